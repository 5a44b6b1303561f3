// The page's side of the schedule worker. Only the latest request matters, and none may run for long.

import type { SiteData } from "../site-data.js";
import { WorkerCalls } from "../worker-calls.js";
import type { Month } from "./month.js";
import type { Input, Reading, ScheduleFunctions } from "./worker.js";

const TIME_LIMIT_SECONDS = 20;

export class Expander {
  readonly #site: SiteData;
  #worker: WorkerCalls<ScheduleFunctions> | undefined;
  /** What the worker holds, so that turning the month does not read a large file again. */
  #held: { input: Input; reading: Reading } | undefined;

  constructor(site: SiteData) {
    this.#site = site;
  }

  /** An earlier call that is still running fails. */
  async expand(input: Input, yearMonth: string | undefined): Promise<{ reading: Reading; month: Month }> {
    const worker = this.#idleWorker();
    const timer = setTimeout(
      () => worker.stop(`this takes more than ${TIME_LIMIT_SECONDS} seconds to expand, and was stopped`),
      TIME_LIMIT_SECONDS * 1000,
    );
    try {
      if (!this.#held || !isSameInput(this.#held.input, input)) {
        this.#held = undefined;
        this.#held = { input, reading: await worker.call("read", input) };
      }
      return { reading: this.#held.reading, month: await worker.call("expand", yearMonth) };
    } finally {
      clearTimeout(timer);
    }
  }

  #idleWorker(): WorkerCalls<ScheduleFunctions> {
    if (this.#worker && !this.#worker.isBusy && !this.#worker.isStopped) return this.#worker;
    this.#worker?.stop("a newer request took its place");
    this.#held = undefined;
    this.#worker = new WorkerCalls("schedule-worker.js");
    // The page has already read this data. If the worker itself fails, the next call says so.
    this.#worker.call("useZoneSource", this.#site).catch(() => undefined);
    return this.#worker;
  }
}

function isSameInput(a: Input, b: Input): boolean {
  return a.content === b.content && a.zone === b.zone && a.start === b.start;
}

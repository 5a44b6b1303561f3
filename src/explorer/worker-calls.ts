// Calls to functions in a worker, as promises.

import { messageOf } from "./wording.js";

type Functions = Record<string, (argument: never) => unknown>;
type Call = { id: number; name: string; argument: never };
type Answer = { id: number; result?: unknown; error?: string };

/** In the worker: answers the page's calls. */
export function answerCalls(functions: Functions): void {
  addEventListener("message", async ({ data: { id, name, argument } }: MessageEvent<Call>) => {
    try {
      postMessage({ id, result: await functions[name]!(argument) } satisfies Answer);
    } catch (error) {
      postMessage({ id, error: messageOf(error) } satisfies Answer);
    }
  });
}

/** In the page: a worker that answers with the functions `F`. */
export class WorkerCalls<F extends Functions> {
  readonly #worker: Worker;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #nextId = 0;
  #failure: string | undefined;

  constructor(url: string) {
    this.#worker = new Worker(url, { type: "module" });
    this.#worker.onmessage = ({ data }: MessageEvent<Answer>) => this.#waiting.get(data.id)?.(data);
    this.#worker.onerror = () => this.stop(`cannot run ${url}; reload the page`);
  }

  get isStopped(): boolean {
    return this.#failure !== undefined;
  }

  get isBusy(): boolean {
    return this.#waiting.size > 0;
  }

  call<Name extends keyof F>(
    name: Name,
    argument: Parameters<F[Name]>[0],
  ): Promise<Awaited<ReturnType<F[Name]>>> {
    if (this.isStopped) return Promise.reject(new Error(this.#failure));
    const id = this.#nextId++;
    this.#worker.postMessage({ id, name, argument });
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, ({ result, error }) => {
        this.#waiting.delete(id);
        if (error === undefined) resolve(result as Awaited<ReturnType<F[Name]>>);
        else reject(new Error(error));
      });
    });
  }

  /** Ends the worker, even in the middle of a call. Waiting and later calls fail with the reason. */
  stop(reason: string): void {
    this.#failure = reason;
    this.#worker.terminate();
    for (const [id, settle] of this.#waiting) settle({ id, error: reason });
  }
}

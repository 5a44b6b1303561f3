// Leaflet's tiles, painted by the worker.

import { type Coords, GridLayer } from "leaflet";
import { html } from "../dom.js";
import type { WorkerCalls } from "../worker-calls.js";
import type { Palette } from "./paint.js";
import { TILE_PIXELS, type TileAddress } from "./sample.js";
import type { MapFunctions } from "./worker.js";

/** Up to here, the light index's cells are about as small as pixels. */
export const LAST_LIGHT_ZOOM = 4;
/** Enough to hide the wait for the network. The rest stay here, where they can be dropped if the map moves on. */
const MAX_TILES_AT_ONCE = 4;

interface Tile {
  readonly canvas: HTMLCanvasElement;
  readonly address: TileAddress;
  onFirstPaint?: (() => void) | undefined;
}

export class ZoneLayer extends GridLayer {
  readonly #worker: WorkerCalls<MapFunctions>;
  readonly #onStatus: (status: { isBusy: boolean; error: unknown }) => void;
  readonly #tiles = new Map<HTMLElement, Tile>();
  readonly #waiting = new Set<Tile>();
  #palette: Palette;
  #painting = 0;
  #error: unknown;

  constructor(
    worker: WorkerCalls<MapFunctions>,
    palette: Palette,
    onStatus: (status: { isBusy: boolean; error: unknown }) => void,
  ) {
    super({ updateWhenZooming: false, updateWhenIdle: false, keepBuffer: 1 });
    this.#worker = worker;
    this.#palette = palette;
    this.#onStatus = onStatus;
    this.on("tileunload", ({ tile: canvas }) => {
      this.#waiting.delete(this.#tiles.get(canvas)!);
      this.#tiles.delete(canvas);
    });
  }

  /** Paints over the tiles in place if the colours have changed, so that nothing flickers. */
  setPalette(palette: Palette): void {
    if (JSON.stringify(palette) === JSON.stringify(this.#palette)) return;
    this.#palette = palette;
    for (const tile of this.#tiles.values()) this.#waiting.add(tile);
    this.#paintWaiting();
  }

  protected override createTile({ x, y, z }: Coords, onFirstPaint: () => void): HTMLElement {
    const canvas = html("canvas", { width: TILE_PIXELS, height: TILE_PIXELS });
    const tile = { canvas, address: { x, y, z }, onFirstPaint };
    this.#tiles.set(canvas, tile);
    this.#waiting.add(tile);
    this.#paintWaiting();
    return canvas;
  }

  #paintWaiting(): void {
    if (this.#painting === 0 && this.#waiting.size > 0) this.#error = undefined;
    for (const tile of this.#waiting) {
      if (this.#painting === MAX_TILES_AT_ONCE) break;
      this.#waiting.delete(tile);
      this.#painting++;
      this.#paint(tile)
        .catch((error) => {
          this.#error = error;
        })
        .finally(() => {
          this.#painting--;
          this.#paintWaiting();
        });
    }
    this.#onStatus({ isBusy: this.#painting > 0, error: this.#error });
  }

  async #paint(tile: Tile): Promise<void> {
    const palette = this.#palette;
    const isExact = tile.address.z > LAST_LIGHT_ZOOM;
    const image = await this.#worker.call("paint", { tile: tile.address, palette, isExact });
    if (palette !== this.#palette || !this.#tiles.has(tile.canvas)) return;
    tile.canvas.getContext("2d")!.putImageData(image, 0, 0);
    tile.onFirstPaint?.();
    tile.onFirstPaint = undefined;
  }
}

import { viewOf, WORD_BYTES } from "../format.js";

/** Bytes that grow as they are written. What is skipped stays zero. */
export class ByteWriter {
  #bytes = new Uint8Array(1024);
  #view = viewOf(this.#bytes);
  length = 0;

  /** Makes room for `count` bytes, and gives their offset. */
  skip(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.#bytes.length) {
      const grown = new Uint8Array(2 * this.length);
      grown.set(this.#bytes);
      this.#bytes = grown;
      this.#view = viewOf(grown);
    }
    return at;
  }

  alignTo(multiple: number): void {
    this.skip((multiple - (this.length % multiple)) % multiple);
  }

  append(bytes: ArrayLike<number>): number {
    const at = this.skip(bytes.length);
    this.#bytes.set(bytes, at);
    return at;
  }

  setWord(at: number, word: number): void {
    this.#view.setInt32(at, word, true);
  }

  /** Seven bits to a byte, low bits first; the top bit says that more follow. */
  unsigned(value: number): void {
    for (let rest = value; ; rest >>>= 7) {
      const at = this.skip(1);
      this.#bytes[at] = rest < 0x80 ? rest : rest | 0x80;
      if (rest < 0x80) return;
    }
  }

  /** Zigzag: 0, -1, 1, -2… are written as 0, 1, 2, 3… */
  signed(value: number): void {
    this.unsigned((value << 1) ^ (value >> 31));
  }

  /** Signed fields of `width` bits each, high bits first, filled up to a whole byte. */
  packed(values: readonly number[], width: number): void {
    let bit = 8 * this.skip(Math.ceil((values.length * width) / 8) + WORD_BYTES);
    for (const value of values) {
      const field = (value << (32 - width)) >>> (bit & 7);
      this.#view.setInt32(bit >> 3, this.#view.getInt32(bit >> 3) | field);
      bit += width;
    }
    this.length -= WORD_BYTES;
  }

  /** A view of what has been written. */
  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.length);
  }
}

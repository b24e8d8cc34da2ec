import { hashNumber } from "./hash.ts";

/** Some lines that follow one another: the index of the first, and how many there are. */
export type Run = [first: number, count: number];

const NONE = -1;

/**
 * A set of lines of a file, from which a line can be removed by its text. The set stores no text,
 * only 16 bytes for each line. A `Map` would need many times that memory, and holds only 2^24 keys.
 */
export class LineSet {
  /** The hash of each line by its index, or NaN for a line that is not in the set. */
  #hashes: number[] = [];
  /** With `#nextInBucket`, a hash table. Each bucket is a linked list of rising line indices. */
  #firstInBucket: Int32Array;
  #nextInBucket: Int32Array;

  /** The set of all `lines`, or only of those that `runs` name. */
  constructor(lines: Iterable<string>, runs: Run[] = [[0, Infinity]]) {
    const ahead = runs.toSorted(([a], [b]) => b - a);
    for (const line of lines) {
      if (ahead.length === 0) break;
      const [first, count] = ahead.at(-1)!;
      const length = this.#hashes.push(this.#hashes.length < first ? NaN : hashNumber(line));
      if (length >= first + count) ahead.pop();
    }
    this.#firstInBucket = new Int32Array(this.#hashes.length + 1).fill(NONE);
    this.#nextInBucket = new Int32Array(this.#hashes.length);
    for (let index = this.#hashes.length - 1; index >= 0; index--) {
      if (Number.isNaN(this.#hashes[index])) continue;
      const bucket = this.#hashes[index] % this.#firstInBucket.length;
      this.#nextInBucket[index] = this.#firstInBucket[bucket];
      this.#firstInBucket[bucket] = index;
    }
  }

  /** Takes the first line with this text out of the set, and says whether there was such a line. */
  take(text: string): boolean {
    if (this.#hashes.length === 0) return false;
    const hash = hashNumber(text);
    const bucket = hash % this.#firstInBucket.length;
    let [before, index] = [NONE, this.#firstInBucket[bucket]];
    while (index !== NONE && this.#hashes[index] !== hash) {
      [before, index] = [index, this.#nextInBucket[index]];
    }
    if (index === NONE) return false;
    if (before === NONE) this.#firstInBucket[bucket] = this.#nextInBucket[index];
    else this.#nextInBucket[before] = this.#nextInBucket[index];
    this.#hashes[index] = NaN;
    return true;
  }

  /** The lines that are still in the set. */
  runs(): Run[] {
    const runs: Run[] = [];
    this.#hashes.forEach((hash, index) => {
      if (Number.isNaN(hash)) return;
      const last = runs.at(-1);
      if (last && last[0] + last[1] === index) last[1]++;
      else runs.push([index, 1]);
    });
    return runs;
  }
}

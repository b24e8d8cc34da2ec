/** A seeded source of random choices, so that a failing property test fails again. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** A whole number from 0 to `bound` - 1. */
  below(bound: number) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor((this.#state >>> 0) / 2 ** 32 * bound);
  }

  chance(percent: number) {
    return this.below(100) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  /** Up to `most` results of `make`. */
  some<T>(most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.below(most + 1) }, (_, index) => make(index));
  }

  /** A copy of `bytes` that is cut short or has a few bytes changed. */
  damage(bytes: Uint8Array) {
    if (this.chance(25)) return bytes.slice(0, this.below(bytes.length));
    const damaged = new Uint8Array(bytes);
    for (let n = this.below(3); n >= 0; n--) damaged[this.below(bytes.length)] = this.below(256);
    return damaged;
  }
}

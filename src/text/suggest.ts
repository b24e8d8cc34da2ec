/**
 * The hint for a mistyped word. It names a similar word of `known`, or else lists all of `known`.
 */
export function suggest(word: string, known: readonly string[]): string {
  const near = nearest(word, known);
  return near ? `did you mean "${near}"?` : `use one of ${known.join(", ")}`;
}

/** The word in `known` that is most like `word`, if the two differ by at most `most` edits. */
export function nearest(word: string, known: readonly string[], most?: number): string | undefined {
  return known
    .map((candidate) => ({ candidate, edits: distance(word.toLowerCase(), candidate) }))
    .filter(({ candidate, edits }) => edits <= (most ?? Math.max(2, candidate.length / 3)))
    .sort((a, b) => a.edits - b.edits)[0]?.candidate;
}

/** How many characters must be inserted, deleted or replaced to turn `a` into `b`. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}

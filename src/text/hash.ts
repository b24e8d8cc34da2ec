/** A 14-character hash that is the same on every run. It is not meant to resist an attacker. */
export function hash(text: string): string {
  return halvesOf(text).map((half) => half.toString(36).padStart(7, "0")).join("");
}

/** Like {@linkcode hash}, but a whole number of 53 bits. */
export function hashNumber(text: string): number {
  const [low, high] = halvesOf(text);
  return (high >>> 11) * 2 ** 32 + low;
}

function halvesOf(text: string): [number, number] {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul((high << 13 | high >>> 19) ^ unit, 0x85ebca6b);
  }
  return [low >>> 0, high >>> 0];
}

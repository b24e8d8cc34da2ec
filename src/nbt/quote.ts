/**
 * Quotes `text` as an SNBT string that every version reads. Before 1.21.5, only a quote and a
 * backslash can be escaped.
 */
export function quoteSnbt(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

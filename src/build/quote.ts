/** A string in SNBT for every version. Before 1.21.5 only these two escapes exist. */
export function quoteSnbt(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** A string in a text component, for every version, that no macro line takes for a variable. */
export function quoteComponent(text: string): string {
  return JSON.stringify(text).replaceAll("$", "\\u0024");
}

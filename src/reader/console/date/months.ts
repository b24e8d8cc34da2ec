// Forge and journalctl name the month in the system's language.
const ENGLISH = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

/** The months by their names in all languages. Built on first use, as building takes 0.1 s. */
let inOtherLanguages: Map<string, { month: number }[]> | undefined;

/** The months (1 to 12) that `name` may mean: "lis" is November in Polish, October in Croatian. */
export function monthsCalled(name: string): number[] {
  const number = Number(/\d+/.exec(name)?.[0] ?? ENGLISH.indexOf(keyOf(name)) + 1);
  if (number > 0) return [number];
  inOtherLanguages ??= Map.groupBy(allNames(), ({ name }) => keyOf(name));
  // Java's short names can be a letter longer, as "marrask." for "marras".
  const found = inOtherLanguages.get(keyOf(name)) ?? inOtherLanguages.get(keyOf(name).slice(0, -1));
  return [...new Set(found?.map(({ month }) => month))];
}

function* allNames(): Generator<{ name: string; month: number }> {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const languages = letters.flatMap((first) => letters.map((second) => first + second));
  const options = { month: "short", calendar: "gregory", timeZone: "UTC" } as const;
  for (const locale of Intl.DateTimeFormat.supportedLocalesOf([...languages, "de-AT", "sr-Latn"])) {
    // Some languages spell a month differently when it stands alone and when it is in a date.
    for (const day of [undefined, "numeric"] as const) {
      const format = new Intl.DateTimeFormat(locale, { ...options, day });
      for (let month = 1; month <= 12; month++) {
        const parts = format.formatToParts(Date.UTC(2026, month - 1));
        yield { name: parts.find(({ type }) => type === "month")!.value, month };
      }
    }
  }
}

function keyOf(name: string): string {
  return name.normalize().toLowerCase().replace(/[.\s]/g, "");
}

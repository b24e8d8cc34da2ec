// @ts-check
// What the page advises about a source that logs too much.

/** The most characters that the game's chat box takes. */
const CHAT_BOX = 256;
/** The chat box drops control characters and `§`, and turns any run of spaces into one space. */
const UNTYPABLE = /[\p{C}§]|[^\S ]| {2}/u;

/**
 * Says how to stop the entries that `source` logs at `level`. The advice never stops critical
 * entries, nor the entries of unrelated sources.
 *
 * @param {string} source
 * @param {string} level
 * @param {string[]} levels The names of the levels, by rising severity.
 * @returns {{ text: string, command?: string }}
 */
export function howToQuieten(source, level, levels) {
  const threshold = levels[levels.indexOf(level) + 1];
  if (threshold === undefined) {
    return {
      text: `"${source}" logs mostly critical entries. Mend their cause: switching the source ` +
        "off would also hide its next failure.",
    };
  }
  if (source === "") {
    return { text: "Entries with an empty source cannot be quietened without all the others." };
  }
  const kept = threshold === levels.at(-1) ? threshold : `${threshold} and more severe`;
  const aim = `To quieten "${source}" and below, record only ${kept} entries`;
  // `set` pastes the source into a command of its own, so the source is escaped twice.
  const argument = escapeQuotes(escapeQuotes(source));
  const command = `/function loggr.levels:set {source:"${argument}",level:"${threshold}"}`;
  if (UNTYPABLE.test(source) || command.length > CHAT_BOX) {
    return {
      text: `${aim}: give the source "${threshold}" under "levels" in loggr's config. ` +
        "Its name cannot be typed in chat.",
    };
  }
  return { text: `${aim}:`, command };
}

/** @param {string} text */
function escapeQuotes(text) {
  return text.replace(/["\\]/g, "\\$&");
}

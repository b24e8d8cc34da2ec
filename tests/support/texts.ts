/** Texts that break a logger which splices them into a command or takes them for a component. */
export const AWKWARD_TEXTS = [
  'say "hi"',
  "it's",
  `both " and '`,
  "back\\slash\\",
  "$(level) $(x) $& $1",
  '{"text":"boo","color":"red"}',
  '"}] run function loggr:uninstall',
  "[1, {a}]",
  "😀 é 日本",
  "§cred",
  " padded ",
  "__proto__",
  "a..b",
  ".",
  "",
];

/** A text as an SNBT string. */
export function quoted(text: string) {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

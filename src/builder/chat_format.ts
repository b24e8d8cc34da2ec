import { type Field, parsePattern } from "../entry/pattern.ts";
import { LoggrError } from "../error.ts";

// Text components that show one part of a chat line. loggr.shared:_/line/prepare writes the parts
// to storage.
const interpreted = (part: string) =>
  `{"storage": "loggr.shared:_", "nbt": "line.${part}", "interpret": true}`;
const plain = (part: string) =>
  `{"storage": "loggr.shared:_", "nbt": "line.${part}", "plain": true}`;

function fieldComponents(field: Field, levelName: string): string[] {
  switch (field) {
    case "time":
    case "subtick_order":
      return [plain(`entry.${field}`)];
    case "source":
      return [interpreted("source")];
    case "level":
      return [JSON.stringify(levelName.toUpperCase())];
    case "message":
      return [interpreted("text"), plain("data")];
    case "error":
      return [interpreted("error.extra")];
    case "seq":
      throw new LoggrError('"%s" is only for reading logs, as chat does not number entries');
    case "place":
      throw new LoggrError('"%a" is only for reading logs, as chat always shows the place last');
    case "entity":
      throw new LoggrError('"%u" is only for reading logs, as chat shows the entity on hover');
    case "logged_at":
      throw new LoggrError('"%d" is only for reading logs, as commands cannot tell the date');
  }
}

/**
 * The text components that show an entry of the level `levelName` in chat: first what `pattern`
 * asks for, then the place where the entry was logged.
 */
export function chatComponents(pattern: string, levelName = ""): string[] {
  // The space before a final %e is shown only if the entry has an error, so that no line ends in a
  // space. The part `tail` holds that space, the error and the place.
  const head = pattern.replace(/ %e$/, "");
  const components = parsePattern(head).flatMap((part) =>
    "text" in part ? [JSON.stringify(part.text)] : fieldComponents(part.field, levelName)
  );
  return [...components, interpreted(head === pattern ? "place" : "tail")];
}

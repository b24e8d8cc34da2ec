import { type Field, parsePattern } from "../entry/pattern.ts";
import { LoggrError } from "../error.ts";

// The paths are the parts of a line that loggr.shared:_/line/prepare makes.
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

/** The text components that show an entry of that level in chat as `pattern` says, and its place. */
export function chatComponents(pattern: string, levelName = ""): string[] {
  // The space before a final %e comes and goes with the error, so that no line ends in one.
  const head = pattern.replace(/ %e$/, "");
  const components = parsePattern(head).flatMap((part) =>
    "text" in part ? [JSON.stringify(part.text)] : fieldComponents(part.field, levelName)
  );
  return [...components, interpreted(head === pattern ? "place" : "tail")];
}

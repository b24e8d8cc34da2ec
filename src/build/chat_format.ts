import { type Field, parsePattern } from "../entry/pattern.ts";
import { LoggrError } from "../error.ts";
import { quoteComponent } from "./quote.ts";

// The variables and the `view` are those of loggr.chat:_/line, which these components go into.
const AS_TEXT = '"interpret": $(interpret)';
const AS_DATA = '"plain": true';

const fromEntry = (key: string, style: string) =>
  `{"storage": "loggr:hook", "nbt": "on_log[-1].info.entry.${key}", ${style}}`;

const fromView = (key: string) => [
  `{"storage": "loggr.chat:_", "nbt": "view.${key}.text", ${AS_TEXT}}`,
  `{"storage": "loggr.chat:_", "nbt": "view.${key}.data", ${AS_DATA}}`,
];

const COMPONENTS: Record<Exclude<Field, "seq" | "logged_at">, string[]> = {
  time: [fromEntry("time", AS_DATA)],
  subtick_order: [fromEntry("subtick_order", AS_DATA)],
  source: [fromEntry("source", AS_TEXT)],
  level: ['{"text": "$(label)"}'],
  message: fromView("message"),
  error: fromView("error"),
};

/** The text components that show an entry in chat as `pattern` says. */
export function chatComponents(pattern: string): string[] {
  return parsePattern(pattern).flatMap((part) => {
    if ("text" in part) return [`{"text": ${quoteComponent(part.text)}}`];
    if (part.field === "logged_at") {
      throw new LoggrError('"%d" is only for reading logs, as commands cannot tell the date');
    }
    if (part.field !== "seq") return COMPONENTS[part.field];
    throw new LoggrError('"%s" is only for reading logs, as chat does not number entries');
  });
}

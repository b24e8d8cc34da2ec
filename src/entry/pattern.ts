import { LoggrError } from "../error.ts";

const FIELDS = {
  "%d": "logged_at",
  "%t": "time",
  "%o": "subtick_order",
  "%s": "seq",
  "%n": "source",
  "%p": "level",
  "%m": "message",
  "%e": "error",
  "%a": "place",
  "%u": "entity",
} as const;

/** The part of an entry that a placeholder stands for. */
export type Field = typeof FIELDS[keyof typeof FIELDS];

/** A piece of a format pattern. */
export type Part = { text: string } | { field: Field };

/** Splits a format pattern such as `[%p] %m` into its text and its placeholders. */
export function parsePattern(pattern: string): Part[] {
  return pattern.split(/(%.?)/su).filter((piece) => piece !== "").map((piece) => {
    if (piece === "%%") return { text: "%" };
    if (!piece.startsWith("%")) return { text: piece };
    if (piece in FIELDS) return { field: FIELDS[piece as keyof typeof FIELDS] };
    const known = Object.entries(FIELDS).map(([code, field]) => `${code} ${field}`).join(", ");
    throw new LoggrError(`"${piece}" is not a placeholder; use ${known}, or %% for a percent sign`);
  });
}

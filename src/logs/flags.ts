import { asUsage, describeFlags, type Flag, UsageError, type Values } from "../cli/flags.ts";
import { parseThreshold, THRESHOLDS } from "../entry/level.ts";
import { explain } from "../error.ts";
import { compileFilter } from "./filter.ts";
import { type Formatter, jsonLine, textFormatter } from "./output/format.ts";
import { HISTORY, parseStorageId } from "./saved/locate.ts";
import { parsePath } from "../nbt/path.ts";
import type { Query } from "./query.ts";

export const FLAGS = {
  level: { value: "NAME", help: `this level and up: ${THRESHOLDS.slice(0, -1).join(", ")}` },
  source: { value: "NAME", help: "this source and those below it: db covers db.users" },
  since: { value: "TICK", help: "from this gametime on" },
  until: { value: "TICK", help: "up to and including this gametime" },
  grep: { value: "TEXT", help: "the message or the error holds this text, in any case" },
  tail: { value: "N", help: "only the last N of those" },
  format: { value: "PATTERN", help: "the pattern of a line, see below" },
  json: { help: "JSON Lines: one object for each entry" },
  html: { value: "FILE", help: "write one page, to open in a browser" },
  out: { value: "FILE", help: "append to a file the entries that it does not have yet" },
  follow: { help: "go on with new entries each time that the game saves" },
  storage: { value: "NS:PATH", help: `the storage that holds the list (default: ${HISTORY})` },
  path: { value: "NBT_PATH", help: "the list in that storage (default: entries)" },
  dump: { help: "print every storage of a file as one JSON object" },
  help: { help: "show this text" },
  version: { help: "show loggr's version" },
} as const satisfies Record<string, Flag>;

export type LogFlags = Values<typeof FLAGS>;

export const HELP = `Reads log entries out of a saved world.

Usage: deno task logs WORLD_OR_FILE [flags]

WORLD_OR_FILE is a world's folder, a server's folder, a save's name, or a .dat file.

${describeFlags(FLAGS)}

In a pattern: %t time, %o order in the tick, %s seq, %n source, %p level, %m message,
%e error, %% a percent sign. Exit status: 0 done, 1 failed, 2 wrong usage.
`;

/** For a flag, those that would mean nothing beside it. */
const EXCLUDES: Partial<Record<keyof LogFlags, (keyof LogFlags)[]>> = {
  json: ["format"],
  html: ["format", "json", "out", "follow"],
  dump: [
    "level",
    "source",
    "since",
    "until",
    "grep",
    "tail",
    "format",
    "html",
    "out",
    "follow",
    "path",
  ],
};

/** Checks the flags, and returns which entries they ask for and how a line is to look. */
export function requestFrom(flags: LogFlags): { query: Query; format: Formatter } {
  for (const [name, excluded] of Object.entries(EXCLUDES)) {
    const other = name in flags && excluded.find((flag) => flag in flags);
    if (other) throw new UsageError(`--${name} does not go with --${other}`);
  }
  // A slip of the hand must not ruin a file of the game's, or a log that `--out` has collected.
  if (flags.html && !/\.html?$/i.test(flags.html)) {
    throw new UsageError(
      `--html replaces its file, which must end in .html, but is "${flags.html}"`,
    );
  }
  if (flags.out && /\.(dat|dat_old|mca|properties)$/i.test(flags.out)) {
    throw new UsageError(`--out cannot append to "${flags.out}", which belongs to the game`);
  }
  // A dump is of a whole namespace, so it needs no more than that.
  const storage = flags.dump ? flags.storage?.replace(/:.*|$/, ":all") : flags.storage;
  const { path, source, grep } = flags;
  const [since, until, tail] = (["since", "until", "tail"] as const).map((name) => {
    const text = flags[name];
    if (text === undefined || /^\d+$/.test(text)) return text === undefined ? text : Number(text);
    throw new UsageError(`--${name} must be a whole number from 0, but is "${text}"`);
  });
  const level = flags.level === undefined ? undefined : asUsage(() => parseThreshold(flags.level!));
  const query = { storage, path, level, source, since, until, grep, tail };
  return asUsage(() => {
    compileFilter(query);
    if (storage) explain("--storage", () => parseStorageId(storage));
    if (path) explain("--path", () => parsePath(path));
    const format = flags.json ? jsonLine : explain("--format", () => textFormatter(flags.format));
    return { query, format };
  });
}

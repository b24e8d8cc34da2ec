import { boolean, documented, either, list, object, type Rule, text } from "./rules.ts";

// A control character in a path is nearly always a backslash that JSON took for an escape.
export const PATH: Rule = text("a path, written with / or doubled backslashes", /^\P{Cc}+$/u);

// Nine digits always fit a score.
export const STAMP: Rule = text(
  "three numbers such as 1.2.3",
  /^(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})$/,
);

const ID = text(
  'an id such as "mypack:on_log" or "#mypack:on_log", made of a-z, 0-9 and _ - . /',
  /^#?(?!\.+:)[a-z0-9_.-]+:[a-z0-9_.-]+(\/[a-z0-9_.-]+)*$/,
);

const SUBSCRIBER = object({
  id: documented("A function, or a tag after #.", ID),
  required: documented("Whether the game reports it if it is missing. Default false.", boolean),
}, ["id"]);

/** The rule for each key of the config. */
export const CONFIG_KEYS: Record<string, Rule> = {
  $schema: documented("Where editors find this schema.", text()),
  subscribers: documented("Who receives each entry, in order.", list(either(ID, SUBSCRIBER))),
  out: documented('The folder to build, which is itself the pack. Default "dist".', PATH),
  version: documented("The version that loggr shows in game. Default: its real one.", STAMP),
};

import { parseThreshold, THRESHOLD_NAMES } from "../../entry/level.ts";
import { LoggrError } from "../../error.ts";
import { parseRange } from "../../pack/format.ts";
import { hiddenBy } from "../../pack/merge/filters.ts";
import { ADDONS } from "../addons.ts";
import { chatComponents } from "../chat_format.ts";
import { MOD } from "./mod_keys.ts";
import {
  anyObject,
  boolean,
  choice,
  dictionary,
  documented,
  either,
  integer,
  list,
  object,
  refined,
  type Rule,
  text,
} from "./rules.ts";

// A control character in a path is nearly always a backslash that JSON took for an escape.
const PATH: Rule = text("a path, written with / or doubled backslashes", /^\P{Cc}+$/u);

// Nine digits always fit a score.
const STAMP: Rule = text(
  "three numbers such as 1.2.3",
  /^(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})\.(0|[1-9]\d{0,8})$/,
);

const ID = text(
  'an id such as "mypack:on_log" or "#mypack:on_log", made of a-z, 0-9 and _ - . /',
  /^#?(?!\.+:)[a-z0-9_.-]+:[a-z0-9_.-]+(\/[a-z0-9_.-]+)*$/,
);

// The schema gives editors the names in lower case, but the build accepts any letter case.
const LEVEL = refined({ ...choice(THRESHOLD_NAMES), inspect: undefined }, parseThreshold);

// Before 1.21.5 a function file has no way to write a line break inside a string.
const SOURCE = text('a source such as "db.users", without line breaks', /^[^\p{Cc}\p{Cs}]*$/u);

const SOURCE_WITH_LEVEL = refined(SOURCE, (source: string) => {
  if (source.length > 256) throw new LoggrError("a source with a level has at most 256 characters");
});

/** A search of history costs 5 commands an entry, and must fit the game's limit of 65,536. */
const MAX_CAPACITY = 10_000;

const FORMAT_NUMBER = integer(0, 2 ** 31 - 1);
const FORMAT = either(FORMAT_NUMBER, list(FORMAT_NUMBER, 2, 2));

// The game and the loaders drop a pack whose description is no text component.
const CONTENTS = ["text", "translate", "keybind", "score", "selector", "nbt", "sprite", "player"];
const COMPONENT = refined(anyObject, (component: object) => {
  if (CONTENTS.some((key) => key in component)) return;
  throw new LoggrError('a text component needs a key such as "text", even if that is ""');
});

const SUBSCRIBER = object({
  id: documented("A function, or a tag after #.", ID),
  required: documented("Whether the game reports a missing subscriber. Default false.", boolean),
  source: documented("The subscriber gets only this source and the sources below it.", SOURCE),
  level: documented("The subscriber gets only this level and the more severe levels.", LEVEL),
}, ["id"]);

/** The rule for each key of the config. */
export const CONFIG_KEYS: Record<string, Rule> = {
  $schema: documented("Where editors find this schema.", text()),
  subscribers: documented("Who receives each entry, in order.", list(either(ID, SUBSCRIBER))),
  addons: documented(
    "The add-ons to include. chat, history and console bring in levels.",
    list(choice(ADDONS)),
  ),
  levels: documented(
    'The starting threshold of each source. "" covers all the others.',
    dictionary(SOURCE_WITH_LEVEL, LEVEL),
  ),
  chat: object({
    format: documented(
      'The pattern of a line in chat. Default "[%p] %n: %m %e".',
      refined(text('a pattern such as "[%p] %m"', /./), chatComponents),
    ),
  }),
  history: object({
    capacity: documented("How many of the newest entries to keep.", integer(1, MAX_CAPACITY)),
  }),
  console: object({
    level: documented('A further threshold for the console alone. Default "all".', LEVEL),
    limit: documented(
      "The most debug and info entries in 20 ticks. Warnings get as many, and so do critical entries.",
      integer(1, 10_000),
    ),
  }),
  out: documented('The folder to build, which is itself the pack. Default "dist".', PATH),
  version: documented(
    "The version that loggr shows in game. Default: loggr's real version.",
    STAMP,
  ),
  description: documented(
    "The pack's description: text or a text component. Default: the last pack's description.",
    either(text(), COMPONENT, list(either(text(), COMPONENT), 1)),
  ),
  icon: documented("A PNG to show in the pack list.", PATH),
  formats: documented(
    "The lowest and the highest data pack format to declare. Default: the formats that all packs support.",
    refined(list(FORMAT, 2, 2), ([min, max]: unknown[]) => parseRange(min, max)),
  ),
  filter: documented(
    "Files of lower packs that the game is to hide, as in pack.mcmeta.",
    object({
      block: refined(list(object({ namespace: text(), path: text() })), hiddenBy),
    }, ["block"]),
  ),
  merge: documented("Other packs, each a folder or a zip, to merge in this order.", list(PATH)),
  exclude: documented(
    "Files of the merged packs to leave out, by their path inside the pack.",
    list(text('a pattern such as "notes" or "**/*.md", written with /', /^\P{Cc}+$/u)),
  ),
  mod: documented("What a jar tells mod loaders.", MOD),
};

/** The rule for each option of a build that a config cannot hold. */
export const OUTPUT_KEYS: Record<string, Rule> = {
  zip: text("a path that ends in .zip, in lower case, or the game ignores it", /\.zip$/),
  jar: text("a path that ends in .jar, in lower case, or loaders ignore it", /\.jar$/),
  world: PATH,
};

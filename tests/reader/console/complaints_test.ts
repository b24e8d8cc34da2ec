// The game's complaints about packs.
import { readLogs } from "../../../mod.ts";
import { Complaints } from "../../../src/reader/console/batch/complaints.ts";
import { join } from "../../../src/std/path.ts";
import { assert, assertEquals, assertIncludes, assertMatch } from "../../support/assert.ts";
import { found } from "../../support/findings.ts";
import { runTask, startTask, testOnDisk, writeTree } from "../../support/disk.ts";
import { line, PLATFORMS, WRAPPERS } from "../../support/game_log.ts";
import { SHARED } from "../../support/shared.ts";

const FAILED = line("Failed to load function a:b", "12:00:00", "ERROR");
const CAUSE = "java.util.concurrent.CompletionException: java.lang.IllegalArgumentException: ";
const FRAME = "\tat a.b.C.d(C.java:1)";
const CYCLE = "java.lang.IllegalStateException: Feature order cycle found, involved sources: " +
  "[Reference{ResourceKey[minecraft:worldgen/biome / a:swamp]=net.minecraft.class_1959@1f}, " +
  "Reference{ResourceKey[minecraft:worldgen/biome / minecraft:plains]=cnk@2e}]";

/** The lines that a user is shown for the complaints in a log's text. */
function told(text: string, grep?: string) {
  const complaints = new Complaints(grep);
  for (const complaint of found(text)) complaints.add(complaint, 0, false);
  return complaints.report().map((line) => line.replace("00:00:00 ", ""));
}

const warning = (...lines: string[]) => line(lines.join("\n"), "12:00:00", "WARN");
const error = (...lines: string[]) => found(line(lines.join("\n"), "12:00:00", "ERROR"));

Deno.test("each trouble of the samples gets one line, with its cause (needs ../shared)", {
  ignore: !SHARED,
}, async () => {
  const troubles = {
    "": [
      /badmeta.*No key description/,
      /nometa.*no "pack"/,
      /wrapped.*pack\.mcmeta directly/,
      /function demo:typo.*line 3/,
      /Upper\.mcfunction.*a-z/,
      /minecraft:tick.*demo:typo.*demo:gone/,
      /demo:soft.*no_such_block/,
      /demo:broken.*End of input at line 2/,
      /demo:chest.*minecraft:no_such_item$/,
      /demo:comma.*Unterminated object at line 1/,
      /demo:ref.*demo:gone/,
      /demo:night.*key \[?condition\]?$/,
      /demo:shine.*minecraft:no_such$/,
      /demo:stick.*No key ingredients; No key result$/,
      /demo:root.*No key criteria$/,
      /demo:child.*parent/,
      /65536/,
    ],
    "-no-start": [/demo:zap.*file\/demo.*sometimes$/, /demo:spark.*No key slots/],
  };
  for (const version of ["1.21.1", "1.21.10", "26.1.2"]) {
    for (const [suffix, patterns] of Object.entries(troubles)) {
      const { problems } = await readLogs(
        join(SHARED!, "samples/complaints", `${version}${suffix}.log`),
      );
      const all = problems.join("\n");
      const counts = patterns.map((pattern) =>
        problems.filter((text) => pattern.test(text)).length
      );
      assertEquals([problems.length, counts], [patterns.length, patterns.map(() => 1)], all);
      assert(
        !/Exception|DataResult|MapLike|ResourceKey|net\.minecraft|https:|times\)/.test(all),
        all,
      );
    }
  }
});

Deno.test("a cause is taken from wherever the game has put it", () => {
  const cases: [string[], string][] = [
    [
      [
        "Failed to load function a:b",
        `${CAUSE}Can't parse function line 2: 'say hi'`,
        FRAME,
        "Caused by: java.lang.IllegalArgumentException: Can't parse function line 2: 'say hi'",
        "Caused by: java.lang.IllegalArgumentException: No variables in macro",
      ],
      "Failed to load function a:b: Can't parse function line 2: 'say hi': No variables in macro",
    ],
    [
      [
        "Couldn't load tag a:t as it is missing following references: ",
        "\ta:b (from x)",
        "\t#a:c (from y)",
      ],
      "Couldn't load tag a:t as it is missing following references: a:b (from x), #a:c (from y)",
    ],
    [
      [
        "Couldn't load tag a:t as it is missing following references: a:b (from x), ",
        "\ta:c (from y)",
      ],
      "Couldn't load tag a:t as it is missing following references: a:b (from x), a:c (from y)",
    ],
    [
      ["Found validation problems in advancement a:b: ", " at hit.player[0]: Missing element a:p"],
      "Found validation problems in advancement a:b: at hit.player[0]: Missing element a:p",
    ],
    [
      ["Couldn't parse element ResourceKey[minecraft:root / minecraft:loot_table]:a:b - No key rolls"],
      "Couldn't parse element minecraft:loot_table:a:b - No key rolls",
    ],
    [
      [`Couldn't parse data file 'a:b' from 'a:predicate/b.json': DataResult.Error['Failed to parse either. First: Not a JSON object: [{}]; Second: No key condition in MapLike[{"a":[{}]}]': []]`],
      "Couldn't parse data file 'a:b' from 'a:predicate/b.json': No key condition",
    ],
    [
      [
        "Couldn't read tag list a:t from a:tags/item/t.json in data pack file/a",
        "com.google.gson.JsonSyntaxException: com.google.gson.stream.MalformedJsonException: Use JsonReader.setStrictness(Strictness.LENIENT) to accept malformed JSON at line 2 column 4 path $",
        "See https://github.com/google/gson/blob/main/Troubleshooting.md#malformed-json",
      ],
      "Couldn't read tag list a:t from a:tags/item/t.json in data pack file/a: Malformed JSON at line 2 column 4 path $",
    ],
    [
      ["Failed to list path ./a", "java.nio.file.AccessDeniedException: ./a/b"],
      "Failed to list path ./a: access denied: ./a/b",
    ],
    [
      [
        "Failed to execute reload",
        "java.util.concurrent.CompletionException: java.lang.NullPointerException",
      ],
      "Failed to execute reload: null pointer",
    ],
    [["Unknown function: a:shine"], "Unknown function: a:shine: there is no such item modifier"],
  ];
  for (const [lines, expected] of cases) assertEquals(error(...lines), [expected]);
});

Deno.test("registry errors give one line for each element", () => {
  const unbound = (what: string, ids: string) =>
    `java.lang.IllegalStateException: Unbound ${what} in registry ResourceKey[minecraft:root / minecraft:x]: [${ids}]`;
  const missing = "a pack refers to it, but it is missing or did not load";
  assertEquals(
    error(
      "Registry loading errors:",
      "> Errors in registry minecraft:recipe:",
      ...["a:one", "a:two"].flatMap((id) => [
        `>> Errors in element ${id}:`,
        `java.lang.IllegalStateException: Failed to parse ${id} from pack file/My Pack.zip`,
        FRAME,
        "Caused by: java.lang.IllegalStateException: No key result in MapLike[{}]",
      ]),
      "> Errors in registry minecraft:root:",
      ">> Errors in element minecraft:worldgen/biome:",
      unbound("values", "a:x, a:y"),
      ">> Errors in element minecraft:enchantment:",
      unbound("tags", "a:z"),
      ">> Errors in element minecraft:wolf_variant:",
      "java.lang.IllegalStateException: Registry must be non-empty",
    ),
    [
      "Failed to load recipe a:one from pack file/My Pack.zip: No key result",
      "Failed to load recipe a:two from pack file/My Pack.zip: No key result",
      `Failed to load worldgen/biome a:x: ${missing}`,
      `Failed to load worldgen/biome a:y: ${missing}`,
      `Failed to load enchantment #a:z: ${missing}`,
      "Failed to load the registry minecraft:wolf_variant: Registry must be non-empty",
    ],
  );
});

Deno.test("what is not about a datapack stays out", () => {
  const errors = [
    "Encountered an unexpected exception",
    "Couldn't load structure from ./world/generated/a.nbt",
    "Missing data pack mod:jei",
    "Failed to load function a:b (vehicle of Alex) moved too quickly! 11.2,0.0,3.1",
    "Invalid path in datapack: minecraft:textures/block/Stone.png, ignoring",
    "Failed to open pack C:\\game\\resourcepacks\\a.zip",
    "Couldn't parse data file 'a:b' from 'a:equipment/b.json'",
    "Invalid path in pack: a:function/.DS_Store, ignoring",
    "Found non-pack entry './world/datapacks/a', ignoring",
    ...["data/.DS_Store", "data/._a", "data\\desktop.ini", "data/thumbs.db", "assets/a.png"]
      .map((path) => `Non-directory entry ./a/${path} found in namespace directory, rejecting`),
  ];
  for (const text of errors) assertEquals(error(text), [], text);
  const news = [
    "Found new data pack file/a, loading it automatically",
    "Found non-pack entry './world/datapacks/.DS_Store', ignoring",
    "Found non-pack entry '.\\world\\datapacks\\notes.txt', ignoring",
    "<Alex> Found non-pack entry 'a', ignoring",
    "Unknown function: a:b",
    `<Alex> ${CYCLE}`,
  ];
  for (const text of news) assertEquals(found(line(text)), [], text);
  assertIncludes(error("Failed to load function a:items/sword")[0], "a:items/sword");
});

Deno.test("a complaint is one line, with its cause", () => {
  const tag = "Couldn't load tag a:t as it is missing following references: a:gone (from file/a)";
  const text = [
    `${FAILED}${CAUSE}Whilst parsing command on line 3: Unknown command at position 0: <--[HERE]\r`,
    "\tat java.base/java.lang.Thread.run(Thread.java:1583)",
    FAILED + line(tag, "12:00:00", "ERROR"),
  ].join("\n");
  assertEquals(found(text), [
    "Failed to load function a:b: Whilst parsing command on line 3: Unknown command at position 0: <--[HERE]",
    "Failed to load function a:b",
    tag,
  ]);
});

Deno.test("a complaint that repeats is told once, until it has paused", () => {
  const complaints = new Complaints();
  const after = (...made: [string, number][]) => {
    for (const [text, moment] of made) complaints.add(text, moment);
    return complaints.report().map((line) => line.replace("1970-01-01T00:", ""));
  };
  assertEquals(after(["a", 1], ["b", 2], ["a", 60]), ["00:02 b", "01:00 a (2 times)"]);
  assertEquals([after(["a", 64]), after(), after(["a", 68])], [[], [], []]);
  assertEquals(after(["a", 80], ["b", 81]), ["01:20 a", "01:21 b"]);
  const many = after(...Array.from({ length: 103 }, (_, n): [string, number] => [`c${n}`, 90]));
  assertEquals([many.length, many[0], many[1]], [
    101,
    "Left out 3 earlier complaints of the game's; --grep searches them all",
    "01:30 c3",
  ]);
});

Deno.test("each trouble of a running game is told once, with a count (needs ../shared)", {
  ignore: !SHARED,
}, async () => {
  const { problems } = await readLogs(join(SHARED!, "samples/complaints/26.1.2-running.log"));
  const troubles = [
    /data\/tick\.mcfunction .*not in data \(2 times\)$/,
    /'active_effects': .* minecraft:no_such \(2 times\)$/,
    /'Pose': Not a map: "flat" \(2 times\)$/,
    /'equipment': .* minecraft:dimond \(2 times\)$/,
    /'Items': .* minecraft:dimond$/,
    /'lock': Not a map: "key"$/,
    /item stack .*minecraft:stone.*max_damage.* both damageable and stackable$/,
  ];
  assertEquals(problems.length, troubles.length, problems.join("\n"));
  for (const [index, trouble] of troubles.entries()) assertMatch(problems[index], trouble);
  assert(!/ResourceKey|Reference|net\.minecraft|ArmorStand|BlockPos/.test(problems.join()));
});

Deno.test("wrong NBT is one trouble, whichever entity, place and slot it struck", () => {
  const heading = "[bzv] Serialization errors:";
  const pig = (id: number) =>
    `Pig['Pig'/${id}, l='ServerLevel[world]', x=${id}.50, y=0.00, z=0.50]`;
  const item = (slot: number) =>
    `Failed to decode value '{Slot:${slot}b,id:"a:b"}' from field 'Items' at index ${slot}': No a:b`;
  const number = "Expected field 'Health' to contain number, but got STRING";
  const text = warning(heading, `${pig(1)}: ${number}`) +
    warning(heading, `${pig(2)}:`, `  ${number}`, "  .Passengers[0]:", `    ${item(0)}`) +
    warning(heading, `: ${item(5)}`) + warning(heading, ": Some new wording");
  assertEquals(told(text), [
    `Wrong NBT: ${number} (2 times)`,
    "Wrong NBT: Failed to decode field 'Items': No a:b (2 times)",
    "Wrong NBT: Some new wording",
  ]);
});

Deno.test("an item that cannot exist is told with its cause, however large it is", () => {
  const [text] = told(warning(
    "Can't create item stack with properties ItemStackTemplate[item=Reference{ResourceKey[" +
      `minecraft:item / a:b]=a:b}, count=1, components={a:lore=>${"x".repeat(900)}}], error: Bad`,
  ));
  assertMatch(text, /^Can't create item stack with item=a:b, count=1, components=.*x, error: Bad$/);
});

Deno.test("a feature order cycle is told once, under whichever error it comes", () => {
  const cycle = "Feature order cycle found, involved sources: [a:swamp, minecraft:plains]";
  const advised = `${cycle}: biomes must list the features that they share in the same order`;
  const crash = warning("Encountered an unexpected exception", "a.b.C: Exception", FRAME);
  for (const wrapper of ["", WRAPPERS["docker compose"], WRAPPERS["journalctl"]]) {
    const wrapped = (text: string) => told(text.trimEnd().replace(/^/gm, wrapper));
    assertEquals(wrapped(`${crash}Caused by: ${CYCLE}\n${FRAME}`), [advised]);
    assertEquals(wrapped(warning("Error executing task", CYCLE, FRAME)), [advised]);
    assertEquals(wrapped(warning(CYCLE)), [advised]);
    const failed = "Failed to load datapacks, can't proceed with server load";
    assertEquals(wrapped(warning(failed, CYCLE, FRAME)), [`${failed}: ${cycle}`]);
  }
});

testOnDisk("a complaint in a stack trace has its file's time, and in a pipe none", async (dir) => {
  const text = line("Starting", "11:00:00") + warning("Error executing task", CYCLE);
  const { problems } = await readLogs(writeTree(dir, { "2026-01-02-1.log": text }));
  assertMatch(problems[0], /^2026-01-02T12:00:00 Feature order/);
  const task = startTask("logs", ["-"], dir);
  await task.write(text);
  assertMatch((await task.end()).stderr, /^warning: Feature order/);
});

const recipes = (namespace: string, length: number) =>
  Array.from({ length }, (_, n) => warning(`Parsing error loading recipe ${namespace}:r${n}`))
    .join("");

Deno.test("each namespace gets its share of the complaints that are shown", () => {
  const own = warning("Couldn't parse element minecraft:loot_table:mine:chest - No key rolls");
  for (const flood of [150, 1500]) {
    const [left, ...shown] = told(own + recipes("few", 9) + recipes("a", 60) + recipes("b", flood));
    const counts = ["mine", "few", "a", "b"]
      .map((namespace) => shown.filter((text) => text.includes(`${namespace}:`)).length);
    assertEquals(counts, [1, 9, 45, 45]);
    assertIncludes(left, `Left out ${flood - 30} earlier`);
    assertIncludes(shown.at(-1)!, `b:r${flood - 1}`);
  }
});

testOnDisk("--grep searches all complaints, also those that would be left out", (dir) => {
  writeTree(dir, { "2026-01-02-1.log": recipes("mod", 1500).replace("r7\n", "Stick\n") });
  const warnings = runTask("logs", [".", "--grep", "STICK"], dir).stderr.match(/^warning.*/gm);
  assertEquals(warnings, ["warning: 2026-01-02T12:00:00 Parsing error loading recipe mod:Stick"]);
});

Deno.test("a long complaint names every pack of a tag, and says how much is left out", () => {
  const start = "Couldn't load tag minecraft:tick as it is missing following references: ";
  const packs = Array.from({ length: 9 }, (_, n) => `file/My Pack (${n}).zip`);
  const members = packs.flatMap((pack, p) =>
    Array.from({ length: p === 0 ? 900 : 2 }, (_, n) => `p${p}:f${n} (from ${pack})`)
  );
  const expected = start +
    packs.map((pack, p) =>
      `p${p}:f0, p${p}:f1${p === 0 ? ", p0:f2 and 897 more" : ""} (from ${pack})`
    ).join(", ");
  for (const text of [start + members.join(", "), [start, ...members].join("\n\t")]) {
    assertEquals(told(warning(text)), [expected]);
    assertEquals(told(warning(text), "p0:f500"), [expected]);
  }
  const long = "Failed to load function a:".padEnd(620, "b");
  assertEquals(told(warning(long)), [`${long.slice(0, 500)}... (120 more characters)`]);
});

Deno.test("a warning about pack.mcmeta is shown only if it names a datapack's format", () => {
  const shown = (last: number) =>
    [
      `Pack declares support for version newer than ${last}, but is missing mandatory fields`,
      `Pack declares support for format 64, but game versions supporting formats 17 to ${last} require a supported_formats field.`,
      `Pack key supported_formats is deprecated starting from pack format ${last + 1}. Remove it`,
    ].flatMap((cause) => {
      const trace = [`com.google.gson.JsonParseException: ${cause}`, FRAME];
      const fallback = warning("Error reading pack metadata, attempting fallback type", ...trace);
      return [
        fallback,
        fallback + warning("Failed to read pack file/a metadata", ...trace),
        warning(`Couldn't load file/a pack metadata: ${cause}`) +
        warning("Missing metadata in pack file/a"),
      ].map((text) => told(text).length);
    });
  assertEquals([shown(64), shown(81)], [Array(9).fill(0), Array(9).fill(1)]);
});

Deno.test("a complaint that was pasted with no-break spaces or curly quotes reads the same", () => {
  const texts = [
    "Couldn't parse data file 'a:b' from 'a:recipe/b.json': No key \"result\"",
    `Failed to load function a:b\n${CAUSE}Can't parse line 3`,
    `Error executing task\n${CYCLE}`,
  ];
  for (const head of Object.values(PLATFORMS)) {
    const clean = texts.map((text) => `${head("12:00:00", "ERROR")}${text}\n`).join("");
    const curly = clean.replaceAll(" '", " ‘").replaceAll("'", "’").replace(/"(\w+)"/, "“$1”");
    assertEquals(found(clean).length, 3);
    const some = clean.replaceAll(" to ", "\u00a0to ");
    for (const pasted of [curly, curly.replaceAll(" ", "\u00a0"), some]) {
      assertEquals(found(pasted), found(clean), pasted);
    }
  }
});

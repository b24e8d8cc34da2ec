import { build, LoggrError, type ModOptions } from "../../mod.ts";
import { checkMod } from "../../src/pack/jar/check_mod.ts";
import { jarFiles } from "../../src/pack/jar/jar.ts";
import { defaultModId } from "../../src/pack/jar/mod_id.ts";
import { readZip } from "../../src/pack/zip/read.ts";
import { join } from "../../src/std/path.ts";
import { assertEquals, assertFails, assertIncludes, assertMatch } from "../support/assert.ts";
import { HAS_DISK, isInstalled, run, testOnDisk, writeTree } from "../support/disk.ts";
import { text } from "../support/game/packs.ts";
import { files, json, METADATA, pack } from "../support/packs.ts";

const FORGE = "META-INF/mods.toml";
const NEOFORGE = "META-INF/neoforge.mods.toml";
const NASTY = 'a "b"\n[[mods]]\nmodId = "x" \\ \'\'\' \x7f 😀';

function jar(mod: ModOptions, name = "mypack", content = {}) {
  return jarFiles(
    pack(name, content),
    { id: "mypack", version: "1.0", license: "MIT", ...mod },
    () => {},
  );
}

const FULL = jar(
  {
    id: "boss",
    name: NASTY,
    authors: ["A", "B"],
    contributors: ["C"],
    credits: "Thanks",
    contact: { homepage: "https://example.org", issues: "https://example.org/bugs" },
    dependencies: {
      "jei": ">=19 <20.1",
      "exact": { version: "1.2.0", required: false },
      "cloth-config": { loaders: ["fabric"] },
    },
  },
  "mypack",
  {
    "pack.png": "icon",
    "pack.mcmeta": {
      pack: { ...METADATA.pack, description: ["A ", { text: "boss", extra: ["!"] }] },
    },
  },
);

Deno.test("Fabric's metadata holds every field, and asks for Fabric API", () => {
  assertEquals(json(FULL, "fabric.mod.json"), {
    schemaVersion: 1,
    id: "boss",
    version: "1.0",
    name: NASTY,
    description: "A boss!",
    authors: ["A", "B"],
    contributors: ["C"],
    contact: { homepage: "https://example.org", issues: "https://example.org/bugs" },
    license: "MIT",
    icon: "pack.png",
    depends: { "fabric-api": "*", "jei": ">=19 <20.1", "cloth-config": "*" },
    suggests: { exact: "1.2.0" },
    custom: { credits: "Thanks" },
  });
});

Deno.test("Quilt's metadata spells people and versions in its own way", () => {
  const { schema_version, quilt_loader: { group, id, metadata, depends } } = json(
    FULL,
    "quilt.mod.json",
  );
  assertEquals([schema_version, group, id, metadata.name], [1, "datapack", "boss", NASTY]);
  assertEquals(metadata.contributors, { A: "Author", B: "Author", C: "Contributor" });
  assertEquals(depends, [
    { id: "fabric-api", versions: "*", optional: false },
    { id: "jei", versions: { all: [">=19", "<20.1"] }, optional: false },
    { id: "exact", versions: "=1.2.0", optional: true },
  ]);
});

Deno.test("Forge and NeoForge each get their loader and their kind of dependency", () => {
  assertIncludes(text(FULL.get(FORGE)!), '"lowcodefml"', "mandatory = true", "mandatory = false");
  assertIncludes(text(FULL.get(NEOFORGE)!), '"javafml"', 'type = "required"', 'type = "optional"');
  const ranges = { "*": "[0,)", "1.2": "[1.2]", ">1": "(1,)", "<=2": "(,2]", ">=1 <2": "[1,2)" };
  for (const [range, maven] of Object.entries(ranges)) {
    assertIncludes(text(jar({ dependencies: { jei: range } }).get(FORGE)!), `Range = "${maven}"`);
  }
});

const hasTomlParser = HAS_DISK && isInstalled("python3") &&
  run("python3", ["-c", "import tomllib"]).code === 0;

testOnDisk("an independent TOML parser reads every field as text", (dir) => {
  const script = "import json,sys,tomllib; print(json.dumps(tomllib.load(open(sys.argv[1],'rb'))))";
  for (const path of [FORGE, NEOFORGE]) {
    const toml = JSON.parse(
      run("python3", ["-c", script, join(writeTree(dir, FULL), path)]).stdout,
    );
    assertEquals(toml.mods, [{
      modId: "boss",
      version: "1.0",
      displayName: NASTY,
      description: "A boss!",
      authors: "A, B",
      credits: "Thanks\nContributors: C",
      displayURL: "https://example.org",
      logoFile: "pack.png",
    }]);
    assertEquals([toml.license, toml.loaderVersion, toml.dependencies.boss.length], [
      "MIT",
      "[1,)",
      2,
    ]);
  }
}, { skip: !hasTomlParser });

Deno.test("the code of a merged mod gets a warning", () => {
  const warnings: string[] = [];
  const mod = { id: "aa", version: "1", license: "MIT" };
  jarFiles(pack("a", { "net/Wrapper.class": "" }), mod, (warning) => warnings.push(warning));
  assertIncludes(warnings.join(), "net/Wrapper.class", "--exclude");
});

Deno.test("only the chosen loaders get metadata", () => {
  assertEquals([...jar({ loaders: ["neoforge"] }).keys()], ["pack.mcmeta", NEOFORGE]);
});

Deno.test("the default id comes from the pack's name, and every loader takes it", () => {
  const ids = {
    "My Päck v1.2.zip": "my_pack",
    "boss-fight": "boss_fight",
    "1up": "pack_1up",
    "x": "pack_x",
    "native": "pack_native",
    "forge": "pack_forge",
    ["y".repeat(99)]: "y".repeat(64),
  };
  for (const [name, id] of Object.entries(ids)) {
    assertEquals(defaultModId(pack(name, { "other:f": "" })), id);
  }
});

Deno.test("where the name says nothing, the id is the pack's own namespace", () => {
  const content = { "lib:a": "", "lib:b": "", "my.boss:load": "", "loggr:a": "", "loggr:b": "" };
  const loading = { ...content, "#load:load": ["lib:a", "my.boss:load", "#loggr:load", "gone:f"] };
  const typed = [
    "alice/datapack",
    "Data Pack v2.zip",
    "Datapack1.21",
    "日本",
    "Босс 2 (1).zip",
    "src",
  ];
  for (
    const name of [...typed, "New folder", "untitled folder 2", "datapack - Copy", "Archive.zip"]
  ) {
    assertEquals(defaultModId(pack(name, loading)), "my_boss", name);
  }
  assertEquals(defaultModId(pack("datapack", { "a:f": "", ...content, "loggr:c": "" })), "lib");

  const nameless = (name: string, description: string) =>
    defaultModId(pack(name, { "pack.mcmeta": { pack: { ...METADATA.pack, description } } }));
  const ids = [nameless("日本", "A 1.0"), nameless("中国", "A 1.0"), nameless("日本", "B 1.0")];
  assertEquals([new Set(ids).size, nameless("日本", "A 1.1.2")], [3, ids[0]]);
  assertMatch(ids[0], /^pack_[a-z0-9]{7}$/);
});

Deno.test("Quilt gets any licence as an object, since a string must be an SPDX id", () => {
  const { license } = json(jar({ license: "GPLv3" }), "quilt.mod.json").quilt_loader.metadata;
  assertEquals(license, { name: "GPLv3", id: "GPLv3", url: "" });
});

Deno.test("a range means the same to every loader", () => {
  const ranges = {
    "1.21.x": [">=1.21 <1.22", { all: [">=1.21", "<1.22"] }, "[1.21,1.22)"],
    "26.*.X": [">=26 <27", { all: [">=26", "<27"] }, "[26,27)"],
    ">=1.21.x": [">=1.21", ">=1.21", "[1.21,)"],
    ">1.9.x": [">=1.10", ">=1.10", "[1.10,)"],
    "<1.21.x": ["<1.21", "<1.21", "(,1.21)"],
    ">1.9 <=1.21.x": [">1.9 <1.22", { all: [">1.9", "<1.22"] }, "(1.9,1.22)"],
    ">=1.21 <=1.21.0": ["1.21", "=1.21", "[1.21]"],
    ">=2-rc.1 <2": [">=2-rc.1 <2", { all: [">=2-rc.1", "<2"] }, "[2-rc.1,2)"],
    "24w14a": ["24w14a", "=24w14a", "[24w14a]"],
  };
  for (const [minecraft, expected] of Object.entries(ranges)) {
    const files = jar({ dependencies: { minecraft } });
    assertEquals([
      json(files, "fabric.mod.json").depends.minecraft,
      json(files, "quilt.mod.json").quilt_loader.depends[1].versions,
      /versionRange = "(.*)"/.exec(text(files.get(NEOFORGE)!))![1],
    ], expected);
  }
});

Deno.test("what a chosen loader would reject is refused, with the fix", () => {
  const needing = (minecraft: string) => ({ dependencies: { minecraft } });
  const cases: [ModOptions, string, ModOptions["loaders"]?][] = [
    [needing(">=26.1 <1.22"), 'the dependency "minecraft": no version is in'],
    [needing(">=1.21 <1.21.0"), "must be lower"],
    [needing(">=1.22 <=1.21.x"), "must be lower"],
    [needing(">=2 <2-beta"), "must be lower"],
    [needing(">=2-pre1 <2"), "loaders disagree"],
    [needing("1.x.2"), "end it at the x"],
    [needing(">=1.21*"), "end it at the x"],
    [needing("1.21+"), 'write ">=1.21"'],
    [needing("1.21-1.21.4"), 'write ">=1.21 <=1.21.4"'],
    [needing("1.21.4-26.x"), 'write ">=1.21.4 <=26.x"'],
    [needing(">=24w14a"), "cannot compare", ["forge"]],
    [{ id: "native" }, "keyword of Java", ["fabric"]],
    [{ version: "1.21+" }, "after each + and -", ["quilt"]],
    [{ version: "2-+a" }, "rejects the version"],
    [{ contact: { issues: "https://[:]/" } }, "host and port"],
    [{ contact: { issues: "https://a@b@c/" } }, "host and port"],
    [{ contact: { issues: "https://example.org:me/bugs" } }, "host and port", ["fabric"]],
    [{ id: "boss", dependencies: { boss: ">2" } }, "itself"],
  ];
  for (const [mod, part, loaders] of cases) {
    assertFails(() => checkMod(mod), LoggrError, part);
    if (loaders) checkMod({ ...mod, loaders });
  }
  checkMod({ dependencies: { minecraft: "26.1-snapshot-1", lib: "1.21-2.0", api: "2.0+1.21" } });
});

Deno.test("no loader is told to need another loader, and Java is a feature to Forge", () => {
  const dependencies = { "fabric-api": ">=0.100", quilt_loader: "*", neoforge: "*", java: ">=21" };
  checkMod({ dependencies });
  const files = jar({ dependencies });
  assertEquals(json(files, "fabric.mod.json").depends, { "fabric-api": ">=0.100", java: ">=21" });
  const ids = (path: string) => text(files.get(path)!).match(/(?<=modId = ")\w+/g);
  assertEquals([ids(FORGE), ids(NEOFORGE)], [["mypack"], ["mypack", "neoforge"]]);
  assertIncludes(text(files.get(FORGE)!), '[features.mypack]\njavaVersion = "[21,)"');
  const optional = jar({ dependencies: { java: { version: ">=25", required: false } } });
  assertEquals(text(optional.get(FORGE)!).includes("java"), false);
});

testOnDisk("a jar needs no mod section, and never gives away a merged pack", async (dir) => {
  const own = { "fabric.mod.json": "{}", "quilt.mod.json": "{}" };
  const merge = [writeTree(join(dir, "mine"), files(own))];
  const describe = async (options: object) => {
    const { warnings } = await build({ jar: join(dir, "a.jar"), version: "2.0.0", ...options });
    const { id, version, license } = json(
      readZip(Deno.readFileSync(join(dir, "a.jar"))),
      "fabric.mod.json",
    );
    return [id, version, license, warnings.length];
  };
  assertEquals(await describe({}), ["loggr", "2.0.0", "MIT", 0]);
  assertEquals(await describe({ merge }), ["mine", "2.0.0", "All rights reserved", 1]);
  assertEquals(await describe({ mod: { licence: "CC0", version: "7" } }), ["loggr", "7", "CC0", 0]);
});

import { build, type ModOptions } from "../../mod.ts";
import { jarFiles } from "../../src/pack/jar/jar.ts";
import { readZip } from "../../src/pack/zip/read.ts";
import { join } from "../../src/std/path.ts";
import { assertEquals, assertIncludes } from "../support/assert.ts";
import { HAS_DISK, isInstalled, run, testOnDisk, writeTree } from "../support/disk.ts";
import { text } from "../support/game/packs.ts";
import { files, json, METADATA, pack } from "../support/packs.ts";

const FORGE = "META-INF/mods.toml";
const NEOFORGE = "META-INF/neoforge.mods.toml";
const NASTY = 'a "b"\n[[mods]]\nmodId = "x" \\ \'\'\' \x7f 😀';

function jar(mod: ModOptions, name = "mypack", content = {}) {
  return jarFiles(pack(name, content), { version: "1.0", license: "MIT", ...mod }, () => {});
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
  const ranges = { "*": "[0,)", "1.2": "[1.2]", ">1": "(1,)", "<=2": "[0,2]", ">=1 <2": "[1,2)" };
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

Deno.test("only the chosen loaders get metadata", () => {
  assertEquals([...jar({ loaders: ["neoforge"] }).keys()], ["pack.mcmeta", NEOFORGE]);
});

Deno.test("the default id comes from the pack's name, and every loader takes it", () => {
  const ids = {
    "My Päck v1.2.zip": "my_pack",
    "boss-fight": "boss_fight",
    "1up": "pack_1up",
    "x": "pack_x",
    "日本": "pack",
    "forge": "pack_forge",
    ["y".repeat(99)]: "y".repeat(64),
  };
  for (const [name, id] of Object.entries(ids)) {
    assertEquals(json(jar({}, name), "fabric.mod.json").id, id);
  }
});

testOnDisk("a jar needs no mod section, and never gives away a merged pack", async (dir) => {
  const merge = [writeTree(join(dir, "mine"), files({ "fabric.mod.json": "{}" }))];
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

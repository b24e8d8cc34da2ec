// What can be told from the text of the built packs, without running them.
import { ADDONS } from "../../src/builder/addons.ts";
import type { Config } from "../../src/builder/config/types.ts";
import { namespaceOf } from "../../src/pack/tag.ts";
import { assert, assertEquals, assertIncludes } from "../support/assert.ts";
import { commandLines } from "../support/game/mcfunction.ts";
import { resolve, stackPacks, text } from "../support/game/packs.ts";
import { built, datapack, testOnEveryFormat } from "../support/packs.ts";

const EVERYTHING: Config = {
  addons: ADDONS,
  subscribers: [{ id: "user:on_log", source: "db", level: "info" }],
  chat: { format: "%t %o %n %p %m %e" },
};
const CONFIGS: Config[] = [{}, ...ADDONS.map((addon) => ({ addons: [addon] })), EVERYTHING];

/** The public storages, and the paths that each may hold. */
const CONTRACT: Record<string, RegExp> = {
  "loggr:in": /^log\b/,
  "loggr:hook": /^on_log\b/,
  "loggr:status": /^(dropped|last_dropped)$/,
  "loggr:meta": /^version$/,
  "loggr.levels:data": /^(format|settings)\b/,
  "loggr.levels:hook": /^on_level_changed\b/,
  "loggr.levels:out": /^level\b/,
  "loggr.chat:data": /^(format|choices)\b/,
  "loggr.history:data": /^(format|last_seq|entries|older)\b/,
};

const STORAGE_USE = /storage(?: |"?: ")([\w.]+:\w+)(?: |", "?nbt"?: "|$)([^\s"]*)/gm;

/** Whether `namespace` may use what is private to `owner`. */
function mayUse(namespace: string, owner: string) {
  return namespace === owner || (owner === "loggr.shared" && namespace !== "loggr");
}

function functionsOf(config: Config) {
  return [...built(config)].flatMap(([path, bytes]) => {
    const [, namespace, name] = /data\/([^/]+)\/function\/(.+)\.mcfunction$/.exec(path) ?? [];
    if (!name) return [];
    const source = text(bytes);
    return [{ namespace, name, source, commands: commandLines(source).join("\n") }];
  });
}

function calledIds(commands: string) {
  return [...commands.matchAll(/function (#?[\w.]+:[\w/]+)/g)].map(([, id]) => id);
}

Deno.test("every storage path is in the contract or private to its namespace", () => {
  let checked = 0;
  for (const { namespace, name, commands } of CONFIGS.flatMap(functionsOf)) {
    const uses = [...commands.matchAll(STORAGE_USE)];
    assertEquals(uses.length, commands.match(/\bstorage\b(?! \$)/g)?.length ?? 0, name);
    for (const [, storage, path] of uses) {
      const [owner, key] = storage.split(":");
      const isAllowed = key === "_" ? mayUse(namespace, owner) : CONTRACT[storage]?.test(path);
      assert(isAllowed, `${storage} ${path}`);
      if (namespace !== "loggr" && storage === "loggr:hook") {
        assert(path.includes("[-1].info.entry") || path === "on_log[7]", path);
      }
      checked++;
    }
  }
  assert(checked > 100);
});

testOnEveryFormat("every function and tag that is named exists", (format) => {
  for (const config of CONFIGS) {
    const stacks = stackPacks([built(config)], format);
    const called = functionsOf(config).flatMap(({ commands }) => calledIds(commands));
    const listed = [...built(config)].filter(([path]) => path.includes("/tags/"))
      .flatMap(([, bytes]) => text(bytes).match(/#?loggr[\w.]*:[\w/]+/g) ?? []);
    for (const id of ["#minecraft:load", ...called, ...listed]) assert(resolve(id, stacks), id);
  }
});

Deno.test("a private function is used, and only by its own namespace", () => {
  const functions = functionsOf(EVERYTHING);
  const everything = [...built(EVERYTHING).values()].map(text).join("\n");
  for (const { namespace, name, commands } of functions) {
    if (name.startsWith("_")) assertIncludes(everything, `${namespace}:${name}`);
    for (const id of calledIds(commands).filter((id) => id.includes(":_/"))) {
      assert(mayUse(namespace, namespaceOf(id)), `${namespace}:${name} calls ${id}`);
    }
  }
});

Deno.test("a public function opens with its header", () => {
  for (const { namespace, name, source } of functionsOf(EVERYTHING)) {
    if (name.startsWith("_")) continue;
    assertIncludes(source.split("\n")[0], "#> ", `${namespace}:${name}`);
    assertIncludes(source, "# Input", "# Result");
  }
});

Deno.test("the default build is the bare core: no add-on, subscriber, macro or tick", () => {
  const files = built();
  const namespaces = [...files.keys()].map((path) => path.split("/").slice(0, 2).join("/"));
  assertEquals(
    new Set(namespaces),
    new Set(["pack.mcmeta", "data/load", "data/loggr", "data/minecraft", "mcdoc/loggr.mcdoc"]),
  );
  assertEquals(JSON.parse(text(files.get("data/loggr/tags/function/hook/on_log.json")!)), {
    values: [],
  });
  assert(functionsOf({}).every(({ commands }) => !/^\$|\bschedule\b/m.test(commands)));
  assert(!files.has("data/minecraft/tags/function/tick.json"));
});

Deno.test("with every add-on, no file of datapack/ is left out", () => {
  assertEquals([...built({ addons: ADDONS }).keys()], ["pack.mcmeta", ...datapack.files.keys()]);
});

Deno.test("the overlay also applies to releases that are yet to come", () => {
  const path = "data/loggr.console/function/_/write.mcfunction";
  assertIncludes(text(stackPacks([built(EVERYTHING)], 500).get(path)![0]), "modifier:");
});

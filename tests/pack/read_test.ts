// Reading packs as people have them.
import { LoggrError, merge } from "../../mod.ts";
import { join } from "../../src/std/path.ts";
import { assertEquals, assertFails, assertIncludes } from "../support/assert.ts";
import { testOnDisk, writeTree } from "../support/disk.ts";
import { foreignZip } from "../support/foreign_zip.ts";
import { bytesOf, files, METADATA } from "../support/packs.ts";

const CLEAN = files({ "a:f": "return 1\n", "LICENSE": "MIT" });

function zipOf(content: Map<string, Uint8Array>, rename = (path: string) => path) {
  return foreignZip([...content].map(([path, bytes]) => [rename(path), bytes]));
}

testOnDisk("folders and zips, wrapped or littered, merge alike", (dir) => {
  const littered = new Map([...CLEAN, [".git/HEAD", bytesOf("1")], [
    "data/desktop.ini",
    bytesOf("1"),
  ]]);
  writeTree(join(dir, "clean"), CLEAN);
  writeTree(join(dir, "littered"), littered);
  writeTree(join(dir, "unzipped", "inner"), CLEAN);
  writeTree(dir, {
    "plain.zip": zipOf(littered),
    "wrapped.zip": zipOf(littered, (path) => `My Pack/${path}`.replaceAll("/", "\\")),
    "beside.zip": zipOf(CLEAN, (path) => path === "LICENSE" ? path : `pack/${path}`),
  });
  const expected = merge([join(dir, "clean")]);
  assertEquals(new Set(expected.files.keys()), new Set(CLEAN.keys()));
  for (const name of ["littered", "unzipped", "plain.zip", "wrapped.zip", "beside.zip"]) {
    assertEquals(merge([join(dir, name)]), expected, name);
  }
});

/** Merges `content` as a folder and as a zip, which must come to the same. */
function shipped(dir: string, content: Record<string, unknown>, exclude?: string[]) {
  const all = new Map(Object.entries(content).map(([path, value]) => [path, bytesOf(value)]));
  const place = Deno.makeTempDirSync({ dir });
  writeTree(place, { "zip/repo": zipOf(all) });
  const { files, notes, warnings } = merge([writeTree(join(place, "repo"), all)], { exclude });
  assertEquals(merge([join(place, "zip", "repo")], { exclude }), { files, notes, warnings });
  return { paths: [...files.keys()].sort(), notes, warnings, files };
}

function blank(...paths: string[]) {
  return Object.fromEntries(paths.map((path) => [path, path]));
}

testOnDisk("of a pack's own folder, everything ships but the tools' files", (dir) => {
  const own = [".old/data/a/x", "CHANGELOG.md", "data/.a/function/.f.mcfunction", "data/a/b.zip"];
  const tools = [
    ".env",
    ".github/ci.yml",
    "data/.vscode/settings.json",
    "data/a/.gitkeep",
    "node_modules/a/b",
    "old/v1.zip",
  ];
  const entries = [{ directory: ".old", formats: 48 }];
  const { paths, notes, warnings } = shipped(dir, {
    "pack.mcmeta": { ...METADATA, overlays: { entries } },
    ...blank(...own, ...tools),
  });
  assertEquals([paths, warnings], [[...own, "pack.mcmeta"], []]);
  assertEquals(notes, [
    "left out of repo: .env, .github/, data/.vscode/settings.json, data/a/.gitkeep, " +
    "node_modules/, old/v1.zip",
  ]);
});

testOnDisk("of what is around a pack, only licences and READMEs ship", (dir) => {
  const { paths, notes, files } = shipped(dir, {
    "top/datapack/pack.mcmeta": METADATA,
    "top/resources/pack.mcmeta": METADATA,
    ...blank("top/datapack/data/a/x", "top/datapack/LICENSE", "top/resources/assets/a/x"),
    ...blank("top/license", "top/README.md", "top/LICENSES/MIT.txt", "COPYING"),
    ...blank("top/notes/README.md", "top/check_license.py", "top/.venv/x/pack.mcmeta"),
  });
  assertEquals(
    paths.join(" "),
    "COPYING LICENSE LICENSES/MIT.txt README.md data/a/x outer-license pack.mcmeta",
  );
  assertEquals(files.get("LICENSE"), bytesOf("top/datapack/LICENSE"));
  assertEquals(notes, [
    "left out of repo: top/.venv/, top/check_license.py, top/notes/, top/resources/",
  ]);
});

testOnDisk("a world that holds one pack gives that pack, and no player's data", (dir) => {
  const { paths, notes } = shipped(dir, {
    "datapacks/mine/pack.mcmeta": METADATA,
    ...blank("datapacks/mine/data/a/x", "data/scoreboard.dat", "level.dat", "playerdata/p.dat"),
  });
  assertEquals(paths, ["data/a/x", "pack.mcmeta"]);
  assertEquals(notes, ["left out of repo: data/, level.dat, playerdata/"]);
});

testOnDisk("exclude goes by the path inside the pack, and spares licences", (dir) => {
  const all = [
    "LICENSE.md",
    "a(1).md",
    "data/a/test/x",
    "data/a/y.md",
    "new/data/a/test/x",
    "test/z",
  ];
  const entries = [{ directory: "new", formats: 48 }];
  const content = {
    "src/pack.mcmeta": { ...METADATA, overlays: { entries } },
    ...blank(...all.map((path) => `src/${path}`)),
  };
  const cases = {
    "test": ["test/z"],
    ".\\test\\": ["test/z"],
    "*.md": ["a(1).md", "data/a/y.md"],
    "/*.md": ["a(1).md"],
    "a(?).{txt,md}": ["a(1).md"],
    "data/*/test": ["data/a/test/x", "new/data/a/test/x"],
    "**/test/**": ["data/a/test/x", "new/data/a/test/x", "test/z"],
    "**": all.slice(1),
  };
  for (const [glob, expected] of Object.entries(cases)) {
    const { paths, warnings } = shipped(dir, content, [glob]);
    assertEquals([all.filter((path) => !paths.includes(path)), warnings], [expected, []], glob);
  }
  const accented = { "pack.mcmeta": METADATA, "cafe\u0301": "" };
  assertEquals(shipped(dir, accented, ["caf\u00e9"]).paths, ["pack.mcmeta"]);
  assertIncludes(shipped(dir, content, ["test", "y.md"]).warnings[0], "would ship y.md,", "**/");
});

testOnDisk("what is not one pack is refused", (dir) => {
  writeTree(dir, { "empty/pack.mcmeta.txt": "", "text.zip": "hello", "world/datapacks/a.zip": "" });
  for (const name of ["a", "b"]) writeTree(join(dir, "two", name), CLEAN);
  const causes = {
    "empty": "no pack.mcmeta; rename pack.mcmeta.txt",
    "world": "merge that: datapacks/a.zip",
    "two": "several packs (a/, b/)",
    "text.zip": "not a zip",
  };
  for (const [name, cause] of Object.entries(causes)) {
    assertFails(() => merge([join(dir, name)]), LoggrError, name, cause);
  }
  assertFails(() => merge([]), LoggrError, "empty list");
});

testOnDisk("a resource pack is called one, unless all the packs are", (dir) => {
  const art = writeTree(join(dir, "art"), files({ "assets/a/x": "" }));
  assertIncludes(
    merge([writeTree(join(dir, "a"), CLEAN), art]).warnings.join(),
    "art is a resource",
  );
  assertEquals(merge([art]).warnings, []);
});

testOnDisk("a flaw in a zip is told with the zip's path", (dir) => {
  writeTree(dir, { "a.zip": zipOf(CLEAN, (path) => path.replace("LICENSE", "../x")) });
  assertIncludes(merge([join(dir, "a.zip")]).warnings[0], "a.zip has entries", "../x");
});

testOnDisk("packs with the same name are told apart by their paths", (dir) => {
  const paths = ["one", "two"].map((name) =>
    writeTree(join(dir, name, "datapack"), files({ x: name }))
  );
  assertIncludes(merge(paths).warnings[0], ...paths);
});

testOnDisk("links are followed, but not in a circle or into nothing", (dir) => {
  const pack = writeTree(join(dir, "pack"), CLEAN);
  Deno.symlinkSync(writeTree(join(dir, "shared"), { file: "linked" }), join(pack, "folder"));
  assertEquals(merge([pack]).files.get("folder/file"), bytesOf("linked"));
  Deno.symlinkSync("absent", join(dir, "no part of the pack"));
  assertEquals(merge([dir]).files, merge([pack]).files);
  for (const [target, cause] of [[join(pack, "data"), "leads back"], ["absent", "no file"]]) {
    Deno.symlinkSync(target, join(pack, "data", "link"));
    assertFails(() => merge([pack]), LoggrError, cause);
    Deno.removeSync(join(pack, "data", "link"));
  }
}, { skip: Deno.build.os === "windows" });

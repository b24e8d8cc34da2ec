// Reading packs as people have them.
import { LoggrError, merge } from "../../mod.ts";
import { join } from "../../src/std/path.ts";
import { assertEquals, assertFails, assertIncludes } from "../support/assert.ts";
import { testOnDisk, writeTree } from "../support/disk.ts";
import { foreignZip } from "../support/foreign_zip.ts";
import { bytesOf, files } from "../support/packs.ts";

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

testOnDisk("a file beside the wrapper that has to give way gets a warning", (dir) => {
  writeTree(join(dir, "inner"), CLEAN);
  const { files, warnings } = merge([writeTree(dir, { LICENSE: "outer" })]);
  assertEquals(files.get("LICENSE"), bytesOf("MIT"));
  assertIncludes(warnings[0], "LICENSE in", "left out");
});

testOnDisk("what is not one pack is refused", (dir) => {
  writeTree(dir, { "empty/pack.mcmeta.txt": "", "text.zip": "hello" });
  for (const name of ["a", "b"]) writeTree(join(dir, "two", name), CLEAN);
  const causes = {
    "empty": "no pack.mcmeta; rename pack.mcmeta.txt",
    "two": "several packs (a/, b/)",
    "text.zip": "not a zip",
  };
  for (const [name, cause] of Object.entries(causes)) {
    assertFails(() => merge([join(dir, name)]), LoggrError, name, cause);
  }
  assertFails(() => merge([]), LoggrError, "empty list");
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
  for (const [target, cause] of [[join(pack, "data"), "leads back"], ["absent", "no file"]]) {
    Deno.symlinkSync(target, join(pack, "data", "link"));
    assertFails(() => merge([pack]), LoggrError, cause);
    Deno.removeSync(join(pack, "data", "link"));
  }
}, { skip: Deno.build.os === "windows" });

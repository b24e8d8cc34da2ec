// loggr 1.0.0, taken from the project's history and built by its own script.
import type { Config } from "../../mod.ts";
import { join } from "../../src/std/path.ts";
import { assertEquals } from "./assert.ts";
import { isInstalled, readTree, ROOT, run, writeTree } from "./disk.ts";

const COMMIT = "80c1d4e";

/** False without permissions, and in a download or a shallow clone. */
export const HAS_FIRST_RELEASE = isInstalled("git") &&
  run("git", ["cat-file", "-e", COMMIT], { cwd: ROOT }).code === 0;

/** Checks out 1.0.0 under `dir`, and gives a function that builds it. */
export function firstRelease(dir: string) {
  const env = { GIT_INDEX_FILE: join(dir, "index"), GIT_WORK_TREE: dir };
  assertEquals(run("git", ["read-tree", "--reset", "-u", COMMIT], { cwd: ROOT, env }).stderr, "");
  return (config: Config) => {
    writeTree(dir, { "loggr.config.json": config });
    const args = ["run", "--quiet", "--cached-only", "--allow-all", "build.ts"];
    assertEquals(run(Deno.execPath(), args, { cwd: dir, env: { INIT_CWD: dir } }).stderr, "");
    return readTree(join(dir, "dist"));
  };
}

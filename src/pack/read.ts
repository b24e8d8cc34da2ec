import { inspect, readFile } from "../disk/access.ts";
import { explain, LoggrError } from "../error.ts";
import { basename, resolve } from "../std/path.ts";
import { listSome } from "../text/count.ts";
import { type Files, METADATA_FILE, type Pack, parsePack, type Warn } from "./pack.ts";
import { listFolder, readFiles } from "./read_folder.ts";
import { readZip } from "./zip/read.ts";

/** Reads packs from folders and zips, leaving out the paths in `skip`. */
export function readPacks(paths: string[], skip: readonly string[], warn: Warn): Pack[] {
  const names = paths.map((path) => basename(resolve(path)));
  return names.map((name, index) => {
    // Warnings must tell apart two folders that are both called "datapack".
    const isUnique = names.indexOf(name) === names.lastIndexOf(name);
    return readPack(paths[index], isUnique ? name : paths[index], skip, warn);
  });
}

function readPack(path: string, name: string, skip: readonly string[], warn: Warn): Pack {
  if (!inspect(path)?.isDirectory) {
    const bytes = readFile(path);
    const files = explain(`Cannot read ${path}`, () => readZip(bytes));
    return parsePack(name, unwrap(files, findWrapper([...files.keys()], path), name, warn));
  }
  const { files, builds } = listFolder(path, skip);
  // Before any reading, because a folder that is no pack may be huge.
  const wrapper = findWrapper(files, path);
  for (const build of builds) warn(`${build} in ${name} is an earlier build, so it is left out`);
  return parsePack(name, unwrap(readFiles(path, files), wrapper, name, warn));
}

/** The folder that holds the pack, with a final slash, or "" if the pack is at the root. */
function findWrapper(paths: string[], source: string): string {
  if (paths.includes(METADATA_FILE)) return "";
  const folders = paths.filter((path) => path.endsWith(`/${METADATA_FILE}`))
    .map((path) => path.slice(0, -METADATA_FILE.length));
  const outermost = folders
    .filter((folder) => !folders.some((other) => other !== folder && folder.startsWith(other)));
  if (outermost.length === 1) return outermost[0];
  if (outermost.length > 1) {
    const packs = listSome(outermost);
    throw new LoggrError(`${source} holds several packs (${packs}); merge the folder of each one`);
  }
  // Explorer hides the .txt that Notepad adds.
  const near = paths.find((path) => path.toLowerCase().startsWith(METADATA_FILE));
  const hint = near ? `; rename ${near}` : "";
  throw new LoggrError(`${source} is not a datapack: it has no ${METADATA_FILE}${hint}`);
}

/** Moves the wrapper's files to the root, where those beside it, such as a licence, stay. */
function unwrap(files: Files, wrapper: string, name: string, warn: Warn): Files {
  if (wrapper === "") return files;
  const unwrapped: Files = new Map();
  for (const [path, bytes] of files) {
    if (path.startsWith(wrapper)) unwrapped.set(path.slice(wrapper.length), bytes);
    else if (!files.has(wrapper + path)) unwrapped.set(path, bytes);
    else warn(`${path} in ${name} is left out, because ${wrapper}${path} takes its place`);
  }
  return unwrapped;
}

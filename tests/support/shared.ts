// Material from the game that lies beside the project, where there is any.
import { resolve } from "../../src/std/path.ts";
import { granted } from "./permissions.ts";

function findShared() {
  if (!granted("read")) return undefined;
  const folder = resolve(import.meta.dirname!, "..", "..", "..", "shared");
  try {
    return Deno.statSync(folder).isDirectory ? folder : undefined;
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}

/** The path of `../shared`, or nothing if it is missing or may not be read. */
export const SHARED = findShared();

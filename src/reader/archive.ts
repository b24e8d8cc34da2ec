import { inspect } from "../disk/access.ts";
import { readPart } from "../disk/read_part.ts";
import { LoggrError } from "../error.ts";

const SIGNATURES = { "zip": "PK\x03\x04", "7z": "7z\xbc\xaf", "rar": "Rar!" };

/**
 * Throws a clear error if `path` is an archive, as a backup often is. Otherwise the user would only
 * learn that the file is not NBT, or has no entries.
 */
export function refuseArchive(path: string): void {
  if (!inspect(path)?.isFile) return;
  const start = String.fromCharCode(...readPart(path, 0, 4));
  const kind = /\.(tar(\.\w+)?|tgz)$/i.test(path)
    ? "tar"
    : Object.entries(SIGNATURES).find(([, signature]) => signature === start)?.[0];
  if (!kind) return;
  throw new LoggrError(
    `Cannot read ${path}: it is a ${kind} archive; unpack it, and name the folder that comes out`,
  );
}

import { gunzipSync } from "node:zlib";
import { readFile } from "../../disk/access.ts";
import { LoggrError } from "../../error.ts";
import { pause } from "../../pause.ts";
import { decodeNbt, IncompleteError } from "../../nbt/decode.ts";
import { child, isCompound, type NbtCompound } from "../../nbt/types.ts";

/** The NBT decoder turns the file into one string, and V8's longest string is a little longer. */
const MAX_BYTES = 500 * 2 ** 20;
const RETRY_DELAYS_MS = [50, 100, 250, 600];

/**
 * Reads every storage in one of the game's command storage files. The game rewrites the file in
 * place, so reading a half-written file is retried for up to a second.
 *
 * @example
 * ```ts
 * import { readStorages } from "@loggr/loggr";
 *
 * const storages = await readStorages("world/data/command_storage_mypack.dat");
 * console.log(Object.keys(storages)); // "main", if there is a storage mypack:main
 * ```
 *
 * @param file The path of the `.dat` file.
 * @returns The storages, keyed by the part of their id after the colon.
 * @throws {LoggrError} If the file is missing, damaged or of another kind.
 */
export async function readStorages(file: string): Promise<NbtCompound> {
  for (let tries = 0;; tries++) {
    const bytes = readFile(file);
    try {
      return decodeStorages(bytes);
    } catch (cause) {
      if (!(cause instanceof LoggrError)) throw cause;
      if (!(cause instanceof IncompleteError) || tries === RETRY_DELAYS_MS.length) {
        throw new LoggrError(`Cannot read ${file}: ${cause.message}`, { cause });
      }
      await pause(RETRY_DELAYS_MS[tries]);
    }
  }
}

/** The storages in the bytes of a storage file, which may be gzipped or not. */
export function decodeStorages(bytes: Uint8Array): NbtCompound {
  if (bytes.length === 0) throw new IncompleteError("it is empty");
  if (bytes.length > MAX_BYTES) tooLarge();
  if (bytes[0] === "[".charCodeAt(0)) {
    throw new LoggrError("it is not an NBT file; if it is a log of the game's, add --console");
  }
  const root = decodeNbt(bytes[0] === 0x1f ? gunzip(bytes) : bytes);
  const contents = child(child(root, "data"), "contents");
  if (isCompound(contents)) return contents;
  throw new LoggrError("it is NBT, but not command storage; give the world's folder instead");
}

function gunzip(bytes: Uint8Array): Uint8Array {
  try {
    const unpacked = gunzipSync(bytes, { maxOutputLength: MAX_BYTES, chunkSize: 2 ** 20 });
    return new Uint8Array(unpacked.buffer, unpacked.byteOffset, unpacked.length);
  } catch (cause) {
    if (cause instanceof RangeError) tooLarge();
    const reason = `it is cut short or damaged (${(cause as Error).message})`;
    throw new IncompleteError(reason, { cause });
  }
}

function tooLarge(): never {
  throw new LoggrError("it unpacks to more than the limit of 500 MiB");
}

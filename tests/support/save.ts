// Saving storage as the game does.
import { gzipSync } from "node:zlib";
import { TAG } from "../../src/nbt/decode.ts";
import {
  elementsOf,
  isCompound,
  type Nbt,
  NbtArray,
  type NbtCompound,
  NbtNumber,
} from "../../src/nbt/types.ts";
import { writeTree } from "./disk.ts";
import type { Game } from "./game/game.ts";
import { QUOTING_FORMAT } from "./game/types.ts";

const NUMBERS = {
  byte: ["setInt8", 1],
  short: ["setInt16", 2],
  int: ["setInt32", 4],
  long: ["setBigInt64", 8],
  float: ["setFloat32", 4],
  double: ["setFloat64", 8],
} as const;

function tagOf(value: Nbt): number {
  if (value instanceof NbtNumber) return TAG[value.type];
  if (value instanceof NbtArray) {
    return { 1: TAG.byteArray, 4: TAG.intArray, 8: TAG.longArray }[value.values.BYTES_PER_ELEMENT]!;
  }
  if (typeof value !== "object") return typeof value === "number" ? TAG.int : TAG.string;
  return Array.isArray(value) ? TAG.list : TAG.compound;
}

class Encoder {
  bytes = new Uint8Array(1024);
  view = new DataView(this.bytes.buffer);
  at = 0;

  number(type: keyof typeof NUMBERS, value: number | bigint) {
    if (this.at + 8 > this.bytes.length) {
      this.bytes = new Uint8Array(this.bytes.buffer.transfer(2 * this.bytes.length));
      this.view = new DataView(this.bytes.buffer);
    }
    const [method, size] = NUMBERS[type];
    this.view[method](this.at, value as never);
    this.at += size;
  }

  string(text: string) {
    const bytes = text.split("").flatMap((char) => {
      const unit = char.charCodeAt(0);
      if (unit > 0 && unit < 0x80) return [unit];
      if (unit < 0x800) return [0xc0 | unit >> 6, 0x80 | unit & 63];
      return [0xe0 | unit >> 12, 0x80 | unit >> 6 & 63, 0x80 | unit & 63];
    });
    this.number("short", bytes.length);
    for (const byte of bytes) this.number("byte", byte);
  }

  named(name: string, value: Nbt) {
    this.number("byte", tagOf(value));
    this.string(name);
    this.value(value);
  }

  value(value: Nbt) {
    if (typeof value === "string") return this.string(value);
    if (typeof value === "number") return this.number("int", value);
    if (value instanceof NbtNumber) return this.number(value.type, value.value);
    if (isCompound(value)) {
      for (const [key, inner] of Object.entries(value)) this.named(key, inner);
      return this.number("byte", TAG.end);
    }
    let elements = elementsOf(value)!;
    if (Array.isArray(value)) {
      const isMixed = new Set(value.map(tagOf)).size > 1;
      elements = value.map((element) => {
        const needsWrapper = isCompound(element) ? isWrapper(element) : isMixed;
        return needsWrapper ? { "": element } : element;
      });
      this.number("byte", elements.length > 0 ? tagOf(elements[0]) : TAG.end);
    }
    this.number("int", elements.length);
    for (const element of elements) this.value(element);
  }
}

function isWrapper(compound: NbtCompound) {
  return "" in compound && Object.keys(compound).length === 1;
}

export function encodeNbt(root: NbtCompound) {
  const encoder = new Encoder();
  encoder.named("", root);
  return encoder.bytes.slice(0, encoder.at);
}

/** The bytes of a storage file with these storages. */
export function storageBytes(contents: NbtCompound) {
  return new Uint8Array(gzipSync(encodeNbt({ DataVersion: 3953, data: { contents } })));
}

export const HISTORY_FILE = "data/command_storage_loggr.history.dat";

/** Saves a world whose history holds `entries`. */
export function saveHistory(world: string, entries: Nbt[], more = {}) {
  return writeTree(world, {
    "level.dat": "",
    [HISTORY_FILE]: storageBytes({ data: { entries, ...more } }),
  });
}

/** Saves all the storages of `game`, in the layout of its version. */
export function saveGame(game: Game, world: string) {
  for (const [namespace, storages] of Map.groupBy(game.storages, ([id]) => id.split(":")[0])) {
    const contents = Object.fromEntries(storages.map(([id, root]) => [id.split(":")[1], root]));
    const file = game.format >= QUOTING_FORMAT
      ? `data/${namespace}/command_storage.dat`
      : `data/command_storage_${namespace}.dat`;
    writeTree(world, { "level.dat": "", [file]: storageBytes(contents) });
  }
  return world;
}

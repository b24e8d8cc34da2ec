import { child, elementsOf, isCompound, type Nbt, numberOf } from "../nbt/types.ts";

const KEYS = ["pos", "dimension", "uuid"];

/** Where an entry was logged and by whom, in the forms that commands take. */
export interface EntryPlace {
  /** Such as `at 0 64 0 in minecraft:overworld`, without the parts that are not known. */
  where: string;
  /** The UUID of the entity that logged the entry, with hyphens. */
  entity?: string;
}

/**
 * Reads the key `at` that the quick add-on gives an entry. Any of `pos`, `dimension` and `uuid` may
 * be missing. An `at` of another shape is the logging pack's own data, and gives no place.
 */
export function placeOf(at: Nbt | undefined): EntryPlace | undefined {
  if (!isCompound(at) || !Object.keys(at).every((key) => KEYS.includes(key))) return undefined;
  const [pos, dimension, uuid] = KEYS.map((key) => child(at, key));
  const [position, entity] = [positionOf(pos), uuidOf(uuid)];
  if ((pos !== undefined && !position) || (uuid !== undefined && !entity)) return undefined;
  if (typeof (dimension ?? "") !== "string") return undefined;

  const where = [position && `at ${position}`, dimension && `in ${dimension}`];
  return { where: where.filter(Boolean).join(" "), entity };
}

function positionOf(pos: Nbt | undefined): string | undefined {
  const coordinates = numbersIn(pos);
  if (coordinates.length !== 3 || !coordinates.every(Number.isFinite)) return undefined;
  return coordinates.map((value) => Number(value.toFixed(2))).join(" ");
}

function uuidOf(uuid: Nbt | undefined): string | undefined {
  const parts = numbersIn(uuid);
  if (parts.length !== 4 || !parts.every((part) => part === (part | 0))) return undefined;
  return parts.map((part) => (part >>> 0).toString(16).padStart(8, "0")).join("")
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/**
 * The numbers in an NBT list or array. Either can arrive: JSON turns arrays into lists, and the log
 * of Minecraft 1.21.1 turns lists into arrays.
 */
function numbersIn(list: Nbt | undefined): number[] {
  return (elementsOf(list ?? []) ?? []).map((element) => numberOf(element) ?? NaN);
}

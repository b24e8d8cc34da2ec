// The one use of `loot` that is modelled: an item that cannot exist, which the game logs.
import {
  isCompound,
  type Nbt,
  NbtArray,
  type NbtCompound,
  NbtNumber,
} from "../../../src/nbt/types.ts";
import { typeOf } from "./nbt.ts";
import { ordinary } from "./queue.ts";
import type { CommandReader } from "./reader.ts";
import { entities } from "./selector.ts";
import { compact } from "./snbt.ts";
import { type Command, fail, MODIFIER_FORMAT, SNBT_FORMAT } from "./types.ts";

export function loot(reader: CommandReader): Command {
  if (!reader.literal("give")) reader.notModelled();
  const players = entities(reader, { players: true });
  if (!reader.literal("loot") || reader.text[reader.at] !== "{") reader.notModelled();
  const data = customData(reader.nbtCompound(), reader);
  const printed = data &&
    compact(reader.format < SNBT_FORMAT ? withArrays(data) : data, reader.format);
  const text =
    `Failed to apply component patch '{minecraft:max_damage=>1, minecraft:custom_data=>${printed}}' to item: 'Item cannot be both damageable and stackable'`;
  return ordinary((context) => {
    if (data) context.game.log.push({ level: "ERROR", text });
    return players(context).length === 0 ? fail() : reader.notModelled();
  });
}

/** The `custom_data` that the game logs. A version ignores the other versions' list of functions. */
function customData(table: NbtCompound, reader: CommandReader): NbtCompound | undefined {
  const only = (value?: Nbt) => {
    const list = [value].flat();
    return list.length === 1 && isCompound(list[0]) ? list[0] : reader.notModelled();
  };
  const expect = (value: Nbt, snbt: string) => {
    if (compact(value, reader.format).replaceAll('"minecraft:', '"') !== snbt) reader.notModelled();
  };
  const { pools, ...restOfTable } = table;
  const { functions, modifier, ...pool } = only(pools);
  expect([restOfTable, pool], '[{},{entries:[{name:"stone",type:"item"}],rolls:1}]');

  const isNew = reader.format >= MODIFIER_FORMAT;
  const own = isNew ? modifier : functions;
  if (own === undefined) return undefined;
  if (!isNew && !Array.isArray(own)) reader.expected("a list of functions");
  const { function: oldType, type, components, ...restOfFunction } = only(own);
  const name = (isNew ? type : oldType) ?? reader.expected("the type of the function");
  const { custom_data: data, max_stack_size: stackSize, ...otherComponents } = only(components);
  expect(
    { name, otherComponents, restOfFunction },
    '{name:"set_components",otherComponents:{max_damage:1},restOfFunction:{}}',
  );
  if (data === undefined || typeof data === "string") reader.notModelled();
  if (!isCompound(data)) reader.expected("a compound as custom_data");
  if (stackSize === undefined) return data;
  // An item that does not stack may be damageable, so there is nothing to log.
  return stackSize === 1 ? undefined : reader.notModelled();
}

/** Before 1.21.5, reading a table turns its lists of bytes, ints or longs into arrays. */
function withArrays(value: Nbt): Nbt {
  if (isCompound(value)) {
    return Object.fromEntries(Object.keys(value).map((key) => [key, withArrays(value[key])]));
  }
  if (!Array.isArray(value)) return value;
  const [first] = value;
  if (typeof first === "number") return new NbtArray(Int32Array.from(value as number[]));
  const type = first instanceof NbtNumber && first.type;
  if (type !== "byte" && type !== "long") {
    // Where only some inner lists become arrays, a wrapper around each keeps the outer of one type.
    const elements = value.map(withArrays);
    return new Set(elements.map(typeOf)).size > 1 ? elements.map((one) => ({ "": one })) : elements;
  }
  const numbers = (value as NbtNumber[]).map((element) => element.value);
  return new NbtArray(
    type === "byte" ? Int8Array.from(numbers, Number) : BigInt64Array.from(numbers, BigInt),
  );
}

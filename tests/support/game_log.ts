// Lines of the game's log file, as each platform writes them.
import { gzipSync } from "node:zlib";
import { bytesOf } from "./packs.ts";

/** The start of a line, given its time and its level. */
export const PLATFORMS = {
  "vanilla": (time: string, level: string) => `[${time}] [Server thread/${level}]: `,
  "Paper's console": (time: string, level: string) => `[${time} ${level}]: `,
  "Paper's console in colour": (time: string, level: string) =>
    `> \r\x1b[K\x1b[31;1m[${time} ${level}]: `,
  "Folia": (time: string, level: string) => `[${time}] [Region Scheduler Thread #0/${level}]: `,
  "NeoForge": (time: string, level: string) =>
    `[20Dec2026 ${time}.120] [Server thread/${level}] [net.minecraft.world.item.ItemStack/]: `,
  "NeoForge in French": (time: string, level: string) =>
    `[20déc.2026 ${time}.120] [Server thread/${level}] [net.minecraft.world.item.ItemStack/]: `,
  "NeoForge's console": (time: string, level: string) =>
    `[${time}] [Server thread/${level}] [minecraft/ItemStack]: `,
  "Fabric": (time: string, level: string) => `[${time}] [Server thread/${level}] (Minecraft) `,
  "with a date": (time: string, level: string) => `[2026-12-20 ${time}] [Server thread/${level}]: `,
};

export function line(text: string, time = "12:00:00", level = "INFO") {
  return `${PLATFORMS.vanilla(time, level)}${text}\n`;
}

/** The text in which the game wraps `data`. */
export function wrapped(data: string) {
  return "Failed to apply component patch '{minecraft:max_damage=>1, " +
    `minecraft:custom_data=>${data}}' to item: 'Item cannot be both damageable and stackable'`;
}

/** The data of a record whose message is this SNBT. */
export function dataOf(message: string | number, more = "") {
  return `{loggr:{level:3,message:${message},source:"db",subtick_order:1,time:7}${more}}`;
}

/** A line of vanilla's that holds an entry. */
export function record(message: string | number, time = "12:00:00", more = "") {
  return line(wrapped(dataOf(message, more)), time, "ERROR");
}

export function gzip(content: string | Uint8Array) {
  return new Uint8Array(gzipSync(bytesOf(content)));
}

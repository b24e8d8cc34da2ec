// Merging many packs into one zip, beside `zip -qr` on the same files.
import { join } from "../../src/std/path.ts";
import { isInstalled, namesIn, writeTree } from "../support/disk.ts";
import { files } from "../support/packs.ts";
import { Random } from "../support/random.ts";
import { measureTask, time } from "./measure.ts";

/** Writes packs of 100 functions of 20 lines, and returns their folders. */
function writePacks(dir: string, count: number) {
  const random = new Random(1);
  return Array.from({ length: count }, (_, index) => {
    const name = `pack${index}`;
    const line = () =>
      random.pick([
        `scoreboard players add @s ${name}.timer ${random.below(100)}`,
        `execute as @e[tag=${name}.mob${random.below(9)}] at @s run function ${name}:f${
          random.below(100)
        }`,
        `data modify storage ${name}:main values[${random.below(50)}] set value ${
          random.below(1e6)
        }`,
        `particle minecraft:flame ~ ~${random.below(5)} ~ 0.${random.below(9)} 0 0 0 ${
          random.below(40)
        }`,
      ]);
    const functions = Array.from(
      { length: 100 },
      (_, n) => [`${name}:f${n}`, Array.from({ length: 20 }, line)],
    );
    writeTree(
      join(dir, name),
      files({ ...Object.fromEntries(functions), "#minecraft:load": [`${name}:f0`] }),
    );
    return name;
  });
}

export function benchBuild(dir: string) {
  const packs = writePacks(dir, 500);
  const clean = () => namesIn(dir).includes("out.zip") && Deno.removeSync(join(dir, "out.zip"));
  const size = () => Math.round(Deno.statSync(join(dir, "out.zip")).size / 1024);
  return Object.fromEntries([50, 500].map((count) => {
    const some = packs.slice(0, count);
    const args = [...some.flatMap((pack) => ["--merge", pack]), "--zip", "out.zip"];
    const own = { ...measureTask("build", args, dir, clean), KiB: size() };
    if (!isInstalled("zip")) return [`${count} packs`, own];
    const ms = time("zip", ["-qr", "out.zip", ...some], dir, clean);
    return [`${count} packs`, {
      ...own,
      "zip -qr ms": ms,
      "its KiB": size(),
      ratio: +(own.ms / ms).toFixed(2),
    }];
  }));
}

import { showPath } from "../cli/user_folder.ts";
import { RELOAD } from "../disk/server.ts";
import { count } from "../text/count.ts";
import { printable } from "../text/printable.ts";
import type { BuildReport } from "./build.ts";
import type { Addon, BuildOptions } from "./config/types.ts";
import type { Output } from "./places.ts";

const NEXT_STEPS: Record<Output["kind"], (path: string) => string> = {
  world: () => `in that world, run ${RELOAD}`,
  folder: (path) => `copy the folder ${path} into a world's datapacks folder and run ${RELOAD}`,
  zip: (path) => `put ${path} in a world's datapacks folder and run ${RELOAD}`,
  jar: (path) => `put ${path} in the mods folder and start the game`,
};

const HINTS: Partial<Record<Addon, string>> = {
  chat: "To see entries, and all that you can do in game: /function loggr.chat:menu",
  console: 'In the console, each entry is inside a harmless "Failed to apply component patch" ' +
    "error; `deno task logs WORLD --console --follow` shows clean lines.",
};

/** What was built, where it is, and what to do next. */
export function summarize(
  { version, addons, outputs, mod, notes }: BuildReport,
  options: BuildOptions,
): string {
  const contents = [
    addons.length > 0 ? `add-ons: ${addons.join(", ")}` : "no add-ons",
    count(options.subscribers?.length ?? 0, "subscriber"),
    ...options.merge?.length ? [count(options.merge.length, "merged pack")] : [],
  ];
  const main = outputs.find(({ kind }) => kind === "world") ?? outputs[0];
  const lines = [
    `Built loggr ${version} (${contents.join("; ")})`,
    ...outputs.map(({ kind, path, changed }) =>
      `  ${kind}: ${showPath(path)}${changed ? "" : " (unchanged)"}`
    ),
    ...mod ? [`  mod: id ${mod.id}, version ${mod.version}`] : [],
    ...notes.map((note) => `  ${note}`),
    `Next: ${NEXT_STEPS[main.kind](showPath(main.path))}.`,
    ...addons.flatMap((addon) => HINTS[addon] ?? []),
  ];
  return lines.map((line) => `${printable(line)}\n`).join("");
}

// Written by `deno task generate`. Run it after adding or removing a file under datapack/.
// deno-fmt-ignore-file
import f0 from "../../datapack/data/load/function/_private/init.mcfunction" with { type: "text" };
import f1 from "../../datapack/data/load/tags/function/_/init.json" with { type: "text" };
import f2 from "../../datapack/data/load/tags/function/_private/init.json" with { type: "text" };
import f3 from "../../datapack/data/load/tags/function/_private/load.json" with { type: "text" };
import f4 from "../../datapack/data/load/tags/function/load.json" with { type: "text" };
import f5 from "../../datapack/data/loggr/function/_/convert_level.mcfunction" with { type: "text" };
import f6 from "../../datapack/data/loggr/function/_/drop.mcfunction" with { type: "text" };
import f7 from "../../datapack/data/loggr/function/_/load.mcfunction" with { type: "text" };
import f8 from "../../datapack/data/loggr/function/_/publish.mcfunction" with { type: "text" };
import f9 from "../../datapack/data/loggr/function/_/report_malformed.mcfunction" with { type: "text" };
import f10 from "../../datapack/data/loggr/function/api/log.mcfunction" with { type: "text" };
import f11 from "../../datapack/data/loggr/function/uninstall.mcfunction" with { type: "text" };
import f12 from "../../datapack/data/loggr/tags/function/hook/on_log.json" with { type: "text" };
import f13 from "../../datapack/data/loggr/tags/function/hook/on_uninstall.json" with { type: "text" };
import f14 from "../../datapack/data/loggr/tags/function/load.json" with { type: "text" };
import f15 from "../../datapack/data/minecraft/tags/function/load.json" with { type: "text" };
import f16 from "../../datapack/pack.mcmeta" with { type: "text" };

/** The path and the text of each file under datapack/. */
export const TEXTS: [string, string][] = [
  ["data/load/function/_private/init.mcfunction", f0],
  ["data/load/tags/function/_/init.json", f1],
  ["data/load/tags/function/_private/init.json", f2],
  ["data/load/tags/function/_private/load.json", f3],
  ["data/load/tags/function/load.json", f4],
  ["data/loggr/function/_/convert_level.mcfunction", f5],
  ["data/loggr/function/_/drop.mcfunction", f6],
  ["data/loggr/function/_/load.mcfunction", f7],
  ["data/loggr/function/_/publish.mcfunction", f8],
  ["data/loggr/function/_/report_malformed.mcfunction", f9],
  ["data/loggr/function/api/log.mcfunction", f10],
  ["data/loggr/function/uninstall.mcfunction", f11],
  ["data/loggr/tags/function/hook/on_log.json", f12],
  ["data/loggr/tags/function/hook/on_uninstall.json", f13],
  ["data/loggr/tags/function/load.json", f14],
  ["data/minecraft/tags/function/load.json", f15],
  ["pack.mcmeta", f16],
];

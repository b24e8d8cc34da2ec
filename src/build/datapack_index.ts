// Written by `deno task generate`. Run it after adding or removing a file under datapack/.
// deno-fmt-ignore-file
import f0 from "../../datapack/data/load/function/_private/init.mcfunction" with { type: "text" };
import f1 from "../../datapack/data/load/tags/function/_/init.json" with { type: "text" };
import f2 from "../../datapack/data/load/tags/function/_private/init.json" with { type: "text" };
import f3 from "../../datapack/data/load/tags/function/_private/load.json" with { type: "text" };
import f4 from "../../datapack/data/load/tags/function/load.json" with { type: "text" };
import f5 from "../../datapack/data/loggr/function/_/check_depth.mcfunction" with { type: "text" };
import f6 from "../../datapack/data/loggr/function/_/check_level.mcfunction" with { type: "text" };
import f7 from "../../datapack/data/loggr/function/_/deliver.mcfunction" with { type: "text" };
import f8 from "../../datapack/data/loggr/function/_/drop.mcfunction" with { type: "text" };
import f9 from "../../datapack/data/loggr/function/_/load.mcfunction" with { type: "text" };
import f10 from "../../datapack/data/loggr/function/_/refuse.mcfunction" with { type: "text" };
import f11 from "../../datapack/data/loggr/function/api/log.mcfunction" with { type: "text" };
import f12 from "../../datapack/data/loggr/function/uninstall.mcfunction" with { type: "text" };
import f13 from "../../datapack/data/loggr/tags/function/hook/on_log.json" with { type: "text" };
import f14 from "../../datapack/data/loggr/tags/function/hook/on_uninstall.json" with { type: "text" };
import f15 from "../../datapack/data/loggr/tags/function/load.json" with { type: "text" };
import f16 from "../../datapack/data/loggr.chat/function/_/confirm.mcfunction" with { type: "text" };
import f17 from "../../datapack/data/loggr.chat/function/_/on_record.mcfunction" with { type: "text" };
import f18 from "../../datapack/data/loggr.chat/function/_/prepare.mcfunction" with { type: "text" };
import f19 from "../../datapack/data/loggr.chat/function/_/print/critical.mcfunction" with { type: "text" };
import f20 from "../../datapack/data/loggr.chat/function/_/print/debug.mcfunction" with { type: "text" };
import f21 from "../../datapack/data/loggr.chat/function/_/print/info.mcfunction" with { type: "text" };
import f22 from "../../datapack/data/loggr.chat/function/_/print/warning.mcfunction" with { type: "text" };
import f23 from "../../datapack/data/loggr.chat/function/_/uninstall.mcfunction" with { type: "text" };
import f24 from "../../datapack/data/loggr.chat/function/listen.mcfunction" with { type: "text" };
import f25 from "../../datapack/data/loggr.console/function/_/load.mcfunction" with { type: "text" };
import f26 from "../../datapack/data/loggr.console/function/_/on_record.mcfunction" with { type: "text" };
import f27 from "../../datapack/data/loggr.console/function/_/take_turn.mcfunction" with { type: "text" };
import f28 from "../../datapack/data/loggr.console/function/_/uninstall.mcfunction" with { type: "text" };
import f29 from "../../datapack/data/loggr.console/function/_/write.mcfunction" with { type: "text" };
import f30 from "../../datapack/data/loggr.console/function/_/write_copy.mcfunction" with { type: "text" };
import f31 from "../../datapack/data/loggr.console/tags/function/_/config.json" with { type: "text" };
import f32 from "../../datapack/data/loggr.history/function/_/find/by_source.mcfunction" with { type: "text" };
import f33 from "../../datapack/data/loggr.history/function/_/find/mark.mcfunction" with { type: "text" };
import f34 from "../../datapack/data/loggr.history/function/_/find/one_by_one.mcfunction" with { type: "text" };
import f35 from "../../datapack/data/loggr.history/function/_/find/search.mcfunction" with { type: "text" };
import f36 from "../../datapack/data/loggr.history/function/_/find/sweep.mcfunction" with { type: "text" };
import f37 from "../../datapack/data/loggr.history/function/_/link/follow.mcfunction" with { type: "text" };
import f38 from "../../datapack/data/loggr.history/function/_/link/line.mcfunction" with { type: "text" };
import f39 from "../../datapack/data/loggr.history/function/_/link/offer.mcfunction" with { type: "text" };
import f40 from "../../datapack/data/loggr.history/function/_/link/remember.mcfunction" with { type: "text" };
import f41 from "../../datapack/data/loggr.history/function/_/load.mcfunction" with { type: "text" };
import f42 from "../../datapack/data/loggr.history/function/_/page/next_row.mcfunction" with { type: "text" };
import f43 from "../../datapack/data/loggr.history/function/_/page/parse.mcfunction" with { type: "text" };
import f44 from "../../datapack/data/loggr.history/function/_/page/print.mcfunction" with { type: "text" };
import f45 from "../../datapack/data/loggr.history/function/_/page/refuse.mcfunction" with { type: "text" };
import f46 from "../../datapack/data/loggr.history/function/_/page/row.mcfunction" with { type: "text" };
import f47 from "../../datapack/data/loggr.history/function/_/page/show.mcfunction" with { type: "text" };
import f48 from "../../datapack/data/loggr.history/function/_/record.mcfunction" with { type: "text" };
import f49 from "../../datapack/data/loggr.history/function/_/remove_oldest.mcfunction" with { type: "text" };
import f50 from "../../datapack/data/loggr.history/function/_/trim.mcfunction" with { type: "text" };
import f51 from "../../datapack/data/loggr.history/function/_/uninstall.mcfunction" with { type: "text" };
import f52 from "../../datapack/data/loggr.history/function/clear.mcfunction" with { type: "text" };
import f53 from "../../datapack/data/loggr.history/function/find.mcfunction" with { type: "text" };
import f54 from "../../datapack/data/loggr.history/function/show.mcfunction" with { type: "text" };
import f55 from "../../datapack/data/loggr.history/tags/function/_/config.json" with { type: "text" };
import f56 from "../../datapack/data/loggr.levels/function/_/climb.mcfunction" with { type: "text" };
import f57 from "../../datapack/data/loggr.levels/function/_/input/level.mcfunction" with { type: "text" };
import f58 from "../../datapack/data/loggr.levels/function/_/input/source.mcfunction" with { type: "text" };
import f59 from "../../datapack/data/loggr.levels/function/_/known/allows.mcfunction" with { type: "text" };
import f60 from "../../datapack/data/loggr.levels/function/_/known/learn.mcfunction" with { type: "text" };
import f61 from "../../datapack/data/loggr.levels/function/_/known/least.mcfunction" with { type: "text" };
import f62 from "../../datapack/data/loggr.levels/function/_/known/most.mcfunction" with { type: "text" };
import f63 from "../../datapack/data/loggr.levels/function/_/known/start.mcfunction" with { type: "text" };
import f64 from "../../datapack/data/loggr.levels/function/_/list/cross_off.mcfunction" with { type: "text" };
import f65 from "../../datapack/data/loggr.levels/function/_/list/next.mcfunction" with { type: "text" };
import f66 from "../../datapack/data/loggr.levels/function/_/load.mcfunction" with { type: "text" };
import f67 from "../../datapack/data/loggr.levels/function/_/on_log.mcfunction" with { type: "text" };
import f68 from "../../datapack/data/loggr.levels/function/_/own_level.mcfunction" with { type: "text" };
import f69 from "../../datapack/data/loggr.levels/function/_/set/announce.mcfunction" with { type: "text" };
import f70 from "../../datapack/data/loggr.levels/function/_/set/check.mcfunction" with { type: "text" };
import f71 from "../../datapack/data/loggr.levels/function/_/set/store.mcfunction" with { type: "text" };
import f72 from "../../datapack/data/loggr.levels/function/_/tell_setting.mcfunction" with { type: "text" };
import f73 from "../../datapack/data/loggr.levels/function/_/uninstall.mcfunction" with { type: "text" };
import f74 from "../../datapack/data/loggr.levels/function/api/describe.mcfunction" with { type: "text" };
import f75 from "../../datapack/data/loggr.levels/function/api/enabled.mcfunction" with { type: "text" };
import f76 from "../../datapack/data/loggr.levels/function/list.mcfunction" with { type: "text" };
import f77 from "../../datapack/data/loggr.levels/function/set.mcfunction" with { type: "text" };
import f78 from "../../datapack/data/loggr.levels/tags/function/_/config.json" with { type: "text" };
import f79 from "../../datapack/data/loggr.levels/tags/function/hook/on_level_changed.json" with { type: "text" };
import f80 from "../../datapack/data/loggr.levels/tags/function/hook/on_record.json" with { type: "text" };
import f81 from "../../datapack/data/loggr.quick/function/critical.mcfunction" with { type: "text" };
import f82 from "../../datapack/data/loggr.quick/function/debug.mcfunction" with { type: "text" };
import f83 from "../../datapack/data/loggr.quick/function/info.mcfunction" with { type: "text" };
import f84 from "../../datapack/data/loggr.quick/function/warning.mcfunction" with { type: "text" };
import f85 from "../../datapack/data/loggr.shared/function/_/copy/entry.mcfunction" with { type: "text" };
import f86 from "../../datapack/data/loggr.shared/function/_/copy/stand_in.mcfunction" with { type: "text" };
import f87 from "../../datapack/data/loggr.shared/function/_/line/dimension.mcfunction" with { type: "text" };
import f88 from "../../datapack/data/loggr.shared/function/_/line/error.mcfunction" with { type: "text" };
import f89 from "../../datapack/data/loggr.shared/function/_/line/link.mcfunction" with { type: "text" };
import f90 from "../../datapack/data/loggr.shared/function/_/line/place.mcfunction" with { type: "text" };
import f91 from "../../datapack/data/loggr.shared/function/_/line/prepare.mcfunction" with { type: "text" };
import f92 from "../../datapack/data/loggr.shared/function/_/line/shorten.mcfunction" with { type: "text" };
import f93 from "../../datapack/data/loggr.shared/function/_/uninstall.mcfunction" with { type: "text" };
import f94 from "../../datapack/data/minecraft/tags/function/load.json" with { type: "text" };
import f95 from "../../datapack/pack.mcmeta" with { type: "text" };
import f96 from "../../datapack/since_26_3/data/loggr.console/function/_/write.mcfunction" with { type: "text" };

/** The path and the text of each file under datapack/. */
export const TEXTS: [string, string][] = [
  ["data/load/function/_private/init.mcfunction", f0],
  ["data/load/tags/function/_/init.json", f1],
  ["data/load/tags/function/_private/init.json", f2],
  ["data/load/tags/function/_private/load.json", f3],
  ["data/load/tags/function/load.json", f4],
  ["data/loggr/function/_/check_depth.mcfunction", f5],
  ["data/loggr/function/_/check_level.mcfunction", f6],
  ["data/loggr/function/_/deliver.mcfunction", f7],
  ["data/loggr/function/_/drop.mcfunction", f8],
  ["data/loggr/function/_/load.mcfunction", f9],
  ["data/loggr/function/_/refuse.mcfunction", f10],
  ["data/loggr/function/api/log.mcfunction", f11],
  ["data/loggr/function/uninstall.mcfunction", f12],
  ["data/loggr/tags/function/hook/on_log.json", f13],
  ["data/loggr/tags/function/hook/on_uninstall.json", f14],
  ["data/loggr/tags/function/load.json", f15],
  ["data/loggr.chat/function/_/confirm.mcfunction", f16],
  ["data/loggr.chat/function/_/on_record.mcfunction", f17],
  ["data/loggr.chat/function/_/prepare.mcfunction", f18],
  ["data/loggr.chat/function/_/print/critical.mcfunction", f19],
  ["data/loggr.chat/function/_/print/debug.mcfunction", f20],
  ["data/loggr.chat/function/_/print/info.mcfunction", f21],
  ["data/loggr.chat/function/_/print/warning.mcfunction", f22],
  ["data/loggr.chat/function/_/uninstall.mcfunction", f23],
  ["data/loggr.chat/function/listen.mcfunction", f24],
  ["data/loggr.console/function/_/load.mcfunction", f25],
  ["data/loggr.console/function/_/on_record.mcfunction", f26],
  ["data/loggr.console/function/_/take_turn.mcfunction", f27],
  ["data/loggr.console/function/_/uninstall.mcfunction", f28],
  ["data/loggr.console/function/_/write.mcfunction", f29],
  ["data/loggr.console/function/_/write_copy.mcfunction", f30],
  ["data/loggr.console/tags/function/_/config.json", f31],
  ["data/loggr.history/function/_/find/by_source.mcfunction", f32],
  ["data/loggr.history/function/_/find/mark.mcfunction", f33],
  ["data/loggr.history/function/_/find/one_by_one.mcfunction", f34],
  ["data/loggr.history/function/_/find/search.mcfunction", f35],
  ["data/loggr.history/function/_/find/sweep.mcfunction", f36],
  ["data/loggr.history/function/_/link/follow.mcfunction", f37],
  ["data/loggr.history/function/_/link/line.mcfunction", f38],
  ["data/loggr.history/function/_/link/offer.mcfunction", f39],
  ["data/loggr.history/function/_/link/remember.mcfunction", f40],
  ["data/loggr.history/function/_/load.mcfunction", f41],
  ["data/loggr.history/function/_/page/next_row.mcfunction", f42],
  ["data/loggr.history/function/_/page/parse.mcfunction", f43],
  ["data/loggr.history/function/_/page/print.mcfunction", f44],
  ["data/loggr.history/function/_/page/refuse.mcfunction", f45],
  ["data/loggr.history/function/_/page/row.mcfunction", f46],
  ["data/loggr.history/function/_/page/show.mcfunction", f47],
  ["data/loggr.history/function/_/record.mcfunction", f48],
  ["data/loggr.history/function/_/remove_oldest.mcfunction", f49],
  ["data/loggr.history/function/_/trim.mcfunction", f50],
  ["data/loggr.history/function/_/uninstall.mcfunction", f51],
  ["data/loggr.history/function/clear.mcfunction", f52],
  ["data/loggr.history/function/find.mcfunction", f53],
  ["data/loggr.history/function/show.mcfunction", f54],
  ["data/loggr.history/tags/function/_/config.json", f55],
  ["data/loggr.levels/function/_/climb.mcfunction", f56],
  ["data/loggr.levels/function/_/input/level.mcfunction", f57],
  ["data/loggr.levels/function/_/input/source.mcfunction", f58],
  ["data/loggr.levels/function/_/known/allows.mcfunction", f59],
  ["data/loggr.levels/function/_/known/learn.mcfunction", f60],
  ["data/loggr.levels/function/_/known/least.mcfunction", f61],
  ["data/loggr.levels/function/_/known/most.mcfunction", f62],
  ["data/loggr.levels/function/_/known/start.mcfunction", f63],
  ["data/loggr.levels/function/_/list/cross_off.mcfunction", f64],
  ["data/loggr.levels/function/_/list/next.mcfunction", f65],
  ["data/loggr.levels/function/_/load.mcfunction", f66],
  ["data/loggr.levels/function/_/on_log.mcfunction", f67],
  ["data/loggr.levels/function/_/own_level.mcfunction", f68],
  ["data/loggr.levels/function/_/set/announce.mcfunction", f69],
  ["data/loggr.levels/function/_/set/check.mcfunction", f70],
  ["data/loggr.levels/function/_/set/store.mcfunction", f71],
  ["data/loggr.levels/function/_/tell_setting.mcfunction", f72],
  ["data/loggr.levels/function/_/uninstall.mcfunction", f73],
  ["data/loggr.levels/function/api/describe.mcfunction", f74],
  ["data/loggr.levels/function/api/enabled.mcfunction", f75],
  ["data/loggr.levels/function/list.mcfunction", f76],
  ["data/loggr.levels/function/set.mcfunction", f77],
  ["data/loggr.levels/tags/function/_/config.json", f78],
  ["data/loggr.levels/tags/function/hook/on_level_changed.json", f79],
  ["data/loggr.levels/tags/function/hook/on_record.json", f80],
  ["data/loggr.quick/function/critical.mcfunction", f81],
  ["data/loggr.quick/function/debug.mcfunction", f82],
  ["data/loggr.quick/function/info.mcfunction", f83],
  ["data/loggr.quick/function/warning.mcfunction", f84],
  ["data/loggr.shared/function/_/copy/entry.mcfunction", f85],
  ["data/loggr.shared/function/_/copy/stand_in.mcfunction", f86],
  ["data/loggr.shared/function/_/line/dimension.mcfunction", f87],
  ["data/loggr.shared/function/_/line/error.mcfunction", f88],
  ["data/loggr.shared/function/_/line/link.mcfunction", f89],
  ["data/loggr.shared/function/_/line/place.mcfunction", f90],
  ["data/loggr.shared/function/_/line/prepare.mcfunction", f91],
  ["data/loggr.shared/function/_/line/shorten.mcfunction", f92],
  ["data/loggr.shared/function/_/uninstall.mcfunction", f93],
  ["data/minecraft/tags/function/load.json", f94],
  ["pack.mcmeta", f95],
  ["since_26_3/data/loggr.console/function/_/write.mcfunction", f96],
];

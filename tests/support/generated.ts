// The files that are derived from others. `deno task generate` writes them, and a test checks them.
import { CONFIG_KEYS } from "../../src/builder/config/keys.ts";
import { DATAPACK_FOLDER } from "../../src/builder/datapack.ts";
import { object } from "../../src/builder/config/rules.ts";
import { listFolder } from "../../src/pack/read_folder.ts";

export function configSchema() {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "loggr.config.json",
    allowComments: true,
    allowTrailingCommas: true,
    ...object(CONFIG_KEYS).schema,
  };
}

function datapackIndex() {
  return [
    "// The text of each file under datapack/, exported under the file's path.",
    "// Written by `deno task generate`. Run that task after adding or removing a file there.",
    "// deno-fmt-ignore-file",
    ...listFolder(DATAPACK_FOLDER!).files.map((path) =>
      `export { default as "${path}" } from "../../datapack/${path}" with { type: "text" };`
    ),
    "",
  ].join("\n");
}

if (import.meta.main) {
  Deno.writeTextFileSync("src/builder/datapack_index.ts", datapackIndex());
  Deno.writeTextFileSync("docs/config.schema.json", `${JSON.stringify(configSchema(), null, 2)}\n`);
}

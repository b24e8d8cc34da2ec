// The descriptions of loggr's storages, as Spyglass takes them.
import { ADDONS } from "../../src/builder/addons.ts";
import { join } from "../../src/std/path.ts";
import { assert, assertEquals, assertIncludes } from "../support/assert.ts";
import { namesIn, ROOT, run, testOnDisk, writeTree } from "../support/disk.ts";
import { blocksOf } from "../support/manual.ts";
import { built } from "../support/packs.ts";
import { SHARED } from "../support/shared.ts";

const HAS_EDITOR = { skip: !SHARED || Deno.build.os === "windows" };
const SET = "data modify storage loggr:in log set value";

/** What the editor says of each line, beside the packs in `folders`. */
function edit(folders: string[], lines: string[]) {
  const check = join(SHARED!, "syntax-check", "check");
  const script = 'printf "%s\\n" "$LINES" | "$@"';
  const { stdout, stderr } = run(
    "sh",
    ["-c", script, "sh", check, "--editor", "26.1", ...folders],
    {
      env: { LINES: lines.join("\n") },
    },
  );
  const answers = stdout.trim().split("\n").map((json) => JSON.parse(json));
  return {
    faults: stderr.split("\n").filter((line) => line.includes(".mcdoc")),
    // The checker has none of the game's registries, and no pack of the reader's.
    problems: answers.map(({ problems = [] }) =>
      problems.filter((problem: string) => !problem.includes("undeclaredSymbol"))
    ),
    offers: answers.map(({ offers = [] }) =>
      Object.fromEntries(
        offers.map((offer: Record<string, string>) => [offer.label, offer.documentation]),
      )
    ),
  };
}

Deno.test("a build describes the storages of just the add-ons in it", () => {
  const described = (...addons: typeof ADDONS) =>
    [...built({ addons }).keys()].filter((path) => path.startsWith("mcdoc/")).map((path) =>
      path.slice(6, -6)
    );
  assertEquals(described(), ["loggr"]);
  assertEquals(described("history", "quick"), ["loggr.history", "loggr.levels", "loggr"]);
});

testOnDisk(
  "the editor offers keys and marks mistakes, also with two copies (needs ../shared)",
  (dir) => {
    const core = writeTree(join(dir, "core"), built());
    const all = writeTree(join(dir, "all"), built({ addons: ADDONS }));
    const wrong = [
      `${SET} {level: 7}`,
      `${SET} {level: "warning"}`,
      "data get storage loggr:hook on_log[-1].entry",
      "data get storage loggr.history:data entry",
      "data get storage loggr.levels:out level.colour",
    ];
    const asked = [
      `${SET} {‸}`,
      `${SET} {level: ‸}`,
      "data get storage loggr.history:data entries[0].‸",
      "data get storage loggr.history:data older[0].‸",
    ];
    for (const folders of [[all], [core, all], [all, core]]) {
      const { faults, offers, problems } = edit(folders, [...asked, ...wrong, `${SET} {level: 2}`]);
      // Spyglass takes the first of two files of one name, and says so in the second.
      assertEquals(faults.filter((fault) => !fault.includes("will be skipped")), []);
      assertEquals(Object.keys(offers[0]), [
        "message",
        "source",
        "level",
        "error",
        "score",
        "data",
      ]);
      assertIncludes(offers[0].score, "inspect", "watch", "list");
      assertEquals(Object.keys(offers[1]), ["0", "1", "2", "3"]);
      assertIncludes(offers[1][1], "Critical");
      for (const keys of offers.slice(2, 4)) assert(keys.seq && keys.subtick_order);
      assertEquals(problems.slice(4).map(({ length }) => length > 0), [
        ...wrong.map(() => true),
        false,
      ]);
    }
  },
  HAS_EDITOR,
);

testOnDisk("the editor marks nothing in the manual or in loggr itself (needs ../shared)", (dir) => {
  const pages = ["README.md", ...namesIn(join(ROOT, "docs")).map((name) => `docs/${name}`)];
  const manual = pages.filter((page) => page.endsWith(".md"))
    .flatMap((page) => blocksOf(Deno.readTextFileSync(join(ROOT, page))))
    .filter(({ language }) => language === "mcfunction").map(({ content }) => content);
  const pack = built({ addons: ADDONS, subscribers: [{ id: "a:b", source: "db" }] });
  const own = [...pack.values()].map((bytes) =>
    new TextDecoder().decode(bytes).replace(/\\\n\s*/g, "")
  );
  const lines = [
    ...[...manual, ...own].join("\n").match(/^[a-z].*storage loggr[\w.]*:[a-z].*/gm)!,
    `${SET} {message: [1], level: 2b, source: 7, mine: {a: 1}}`,
    `${SET} {level: 2.0d}`,
    "data get storage loggr:hook on_log[-1].info.entry.mine.a[0]",
  ];
  const { faults, problems } = edit([writeTree(dir, pack)], lines);
  const marked = lines.flatMap((line, index) =>
    problems[index].length > 0 ? [[line, problems[index]]] : []
  );
  assertEquals([faults, marked], [[], []]);
}, HAS_EDITOR);

// The interpreter's chat, held to the documented behaviour of the game.
import { assertEquals, assertFails } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";

function show(format: number, component: unknown) {
  const game = new Game(format, []);
  game.run('data merge storage t:s {s:"hi there",c:{b:1b,a:[1,2]}}');
  game.run(`tellraw @s ${JSON.stringify(component)}`, "Alex");
  return game.readChat("Alex")[0];
}

Deno.test("interpreter: an nbt component differs by version", () => {
  const shown = (nbt: string, interpret: boolean) =>
    [61, 71, 101].map((format) => show(format, { storage: "t:s", nbt, interpret }).text);
  assertEquals(shown("s", false), ["hi there", "hi there", '"hi there"']);
  assertEquals(shown("s", true), ["", "hi there", "hi there"]);
  assertEquals(shown("c", false), ["{a:[1,2],b:1b}", "{a:[1,2],b:1b}", "{a: [1, 2], b: 1b}"]);
  assertEquals(shown("c.a[]", false), ["1, 2", "1, 2", "1, 2"]);
  assertEquals(shown("missing", false), ["", "", ""]);
  const both = { storage: "t:s", nbt: "s", interpret: true, plain: true };
  assertFails(() => show(101, both), Error, "plain");
});

Deno.test("interpreter: text after a component's path is ignored until format 101", () => {
  assertEquals(show(71, { storage: "t:s", nbt: "s x" }).text, "hi there");
  assertFails(() => show(101, { storage: "t:s", nbt: "s x" }), Error, "the end of the path");
});

Deno.test("interpreter: each version reads its own spelling of events, and styles are inherited", () => {
  const component = {
    text: "",
    color: "red",
    extra: ["x"],
    clickEvent: { action: "run_command", value: "/old" },
    click_event: { action: "run_command", command: "/new" },
    hoverEvent: { action: "show_text", contents: "old" },
    hover_event: { action: "show_text", value: "new" },
  };
  assertEquals(show(61, component).spans, [{
    text: "x",
    color: "red",
    click: "/old",
    hover: "old",
  }]);
  assertEquals(show(71, component).spans, [{
    text: "x",
    color: "red",
    click: "/new",
    hover: "new",
  }]);
});

Deno.test("interpreter: tellraw fails when no player matches", () => {
  assertEquals(new Game(48, []).run('tellraw @a "x"')?.success, false);
});

/** What Alex sees of `value`, which is SNBT, when it is interpreted. Her score is 4. */
function interpreted(format: number, value: string, rest = {}) {
  const game = new Game(format, []);
  game.objectives.set("o", new Map([["Alex", 4]]));
  game.run(`data merge storage t:s {v:${value},l:[{k:1,n:7},{k:2,n:8},{k:1,n:9}]}`);
  const component = { storage: "t:s", nbt: "v", interpret: true, ...rest };
  game.run(`tellraw @s ${JSON.stringify(component)}`, "Alex");
  return game.readChat("Alex")[0];
}

Deno.test("interpreter: an interpreted value is resolved again, with its styles", () => {
  const parts = JSON.stringify([
    { selector: "@a[tag=nobody]", color: "red" },
    { storage: "t:s", nbt: "l[{k:1}].n", separator: { text: "|", italic: true } },
    { score: { name: "@s", objective: "o" }, underlined: true },
  ]);
  for (const [format, value] of [[61, `'${parts}'`], [71, parts], [101, parts]] as const) {
    assertEquals(interpreted(format, value).spans, [
      { text: "7", color: "red" },
      { text: "|", color: "red", italic: true },
      { text: "9", color: "red" },
      { text: "4", color: "red", underlined: true },
    ]);
  }
});

Deno.test("interpreter: the first of several interpreted values styles the rest", () => {
  const value = '[{text:"a",color:"red"},{text:"b"}]';
  const colors = (rest: object) =>
    interpreted(71, value, { nbt: "v[]", ...rest }).spans.map(({ color }) => color);
  assertEquals(colors({}), ["red", "red", "red"]);
  assertEquals(colors({ color: "blue" }), ["blue", "blue", "blue"]);
});

Deno.test("interpreter: before format 71 an interpreted value is read as lenient JSON", () => {
  const texts = {
    "\"{text='a';/* c */extra:[b]}\"": "ab",
    '{text:"a"}': "a",
    '{text:"a",bold:1b}': "",
    '{text:"a",bold:1}': "",
  };
  for (const [value, text] of Object.entries(texts)) {
    assertEquals(interpreted(61, value).text, text);
  }
});

Deno.test("interpreter: a suggestion replaces an inherited click, as a player's name does", () => {
  const click = (action: string, command: string) => ({
    clickEvent: { action, value: command },
    click_event: { action, command },
  });
  const extra = [{ text: "b", ...click("suggest_command", "/tp") }, { selector: "@s" }];
  for (const format of [61, 71]) {
    assertEquals(show(format, { text: "a", extra, ...click("run_command", "/x") }).spans, [
      { text: "a", click: "/x" },
      { text: "b", suggest: "/tp" },
      { text: "Alex", hover: "Alex", suggest: "/tell Alex " },
    ]);
  }
});

Deno.test("interpreter: a fallback takes its arguments, unless it is malformed", () => {
  const shown = (fallback: string) =>
    show(71, { translate: "t.none", fallback, with: ["a", { storage: "t:s", nbt: "s" }] }).text;
  assertEquals(["%2$s %s 1%%", "%s %s %s", "5%"].map(shown), ["hi there a 1%", "%s %s %s", "5%"]);
});

Deno.test("interpreter: from format 101 deep values and long arrays are folded", () => {
  const shown = (value: string) => interpreted(101, value, { interpret: false }).text;
  assertEquals(shown(`${"[".repeat(65)}1${"]".repeat(65)}`).slice(63, 72), "[[<...>]]");
  assertEquals(shown(`[I;${Array(129).fill(0)}]`), `[I;${" 0,".repeat(128)}<...>]`);
});

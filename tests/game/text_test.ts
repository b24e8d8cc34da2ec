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

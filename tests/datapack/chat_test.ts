import { levelsPassing, THRESHOLDS } from "../../src/entry/level.ts";
import { assert, assertEquals, assertIncludes } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";
import { commandLines } from "../support/game/mcfunction.ts";
import { text } from "../support/game/packs.ts";
import { built, log, snbt, testOnEveryFormat, world } from "../support/packs.ts";
import { AWKWARD_TEXTS, quoted } from "../support/texts.ts";

function listen(game: Game, player: string, level: string) {
  const outcome = game.run(`function loggr.chat:listen {level:"${level}"}`, player);
  return { success: outcome?.success, said: game.readChat(player).map(({ text }) => text) };
}

function listening(format: number, pattern?: string) {
  const game = world(format, { addons: ["chat"], chat: { format: pattern } });
  listen(game, "Alex", "all");
  return game;
}

function seen(game: Game, input: string) {
  log(game, input);
  return game.readChat("Alex")[0];
}

testOnEveryFormat("each player sees their own levels, and nobody listens by default", (format) => {
  const game = world(format, { addons: ["chat"], chat: { format: "%m" } });
  game.run("time query gametime", "Idle");
  for (const threshold of THRESHOLDS) {
    listen(game, threshold, "all");
    listen(game, threshold, threshold);
  }
  game.reload().tick();
  for (const level of [0, 3, 2, 1]) log(game, `{message:${level},level:${level}}`);
  for (const threshold of THRESHOLDS) {
    assertEquals(game.readChat(threshold).map(({ text }) => +text), levelsPassing(threshold));
  }
  assertEquals(game.readChat("Idle"), []);
});

testOnEveryFormat("the default line is coloured by level, with the entry on hover", (format) => {
  for (const game of [listening(format), listening(format, "[%p] %n: %m %e")]) {
    const lines = [0, 3, 2, 1].map((level) =>
      seen(game, `{message:"hi",source:"db",level:${level}}`)
    );
    assertEquals(lines.map(({ text, spans }) => [text, ...new Set(spans.map((s) => s.color))]), [
      ["[DEBUG] db: hi", "gray"],
      ["[INFO] db: hi", "white"],
      ["[WARNING] db: hi", "yellow"],
      ["[CRITICAL] db: hi", "red"],
    ]);
    assertEquals(
      snbt(lines[2].spans[0].hover!),
      snbt('{level:2,message:"hi",source:"db",subtick_order:3,time:1}'),
    );
    assertEquals(seen(game, '{message:1.5f,error:"no key"}').text, "[DEBUG] DEBUG: 1.5f no key");
    assertEquals(seen(game, '{message:1,error:""}').text, "[DEBUG] DEBUG: 1");
    const structured = seen(game, '{message:{text:"x"},error:[1]}').text;
    assertEquals(structured.replaceAll(" ", ""), '[DEBUG]DEBUG:{text:"x"}[1]');
  }
});

testOnEveryFormat("logged text is shown exactly", (format) => {
  const game = listening(format);
  for (const text of [...AWKWARD_TEXTS, "two\nlines"]) {
    const line = seen(
      game,
      `{message:${quoted(text)},source:${quoted(text)},error:${quoted(text)}}`,
    );
    assertEquals(line.text, `[DEBUG] ${text}: ${text}${text && ` ${text}`}`);
  }
});

testOnEveryFormat("a pattern's placeholders are filled in, and its text stays text", (format) => {
  const input = '{message:"m",source:"s",level:2}';
  assertEquals(
    seen(listening(format, "%t.%o %p %n %m|%e|100%%"), input).text,
    "1.1 WARNING s m||100%",
  );
  for (const text of [...AWKWARD_TEXTS, "two\nlines\t"]) {
    assertEquals(seen(listening(format, `${text}%m${text}`), input).text, `${text}m${text}`);
  }
});

testOnEveryFormat("chat keeps no copy of a message, which may be too deep to save", (format) => {
  const game = listening(format);
  log(game, "{message:[[1]]}");
  assertEquals([game.readChat("Alex").length, game.storage("loggr.shared:_")], [1, {}]);
});

testOnEveryFormat("chat shows only what passes the levels", (format) => {
  const game = listening(format);
  game.run('function loggr.levels:set {source:"db",level:"warning"}');
  assertEquals(seen(game, '{message:1,source:"db",level:3}'), undefined);
});

testOnEveryFormat("listen answers, even before load, and refuses an unknown level", (format) => {
  const game = new Game(format, [built({ addons: ["chat"] })]);
  assertEquals(listen(game, "Alex", "info"), {
    success: true,
    said: ["You now see log entries of level info and up."],
  });
  const { success, said } = listen(game, "Alex", "inherit");
  assertIncludes(said[0], 'no level "inherit"', ...THRESHOLDS);
  assertEquals([success, seen(game, "{message:1,level:3}").text], [false, "[INFO] DEBUG: 1"]);
  assertEquals(listen(game, "Alex", "off").said, ["You no longer see log entries."]);
  assertEquals(game.run('function loggr.chat:listen {level:"all"}')?.success, false);
});

testOnEveryFormat(
  "a long string is shortened, with a mark, in the line and its hover",
  (format) => {
    const game = listening(format);
    const [fits, long] = ["x".repeat(500), "x".repeat(70_000)];
    for (const key of ["source", "message", "error"]) {
      const line = (text: string) => {
        return seen(game, JSON.stringify({ source: "s", message: "m", error: "e", [key]: text }));
      };
      const { text, spans } = line(long);
      assertEquals(text, line(fits).text.replace(fits, `${fits}… (shortened)`));
      assertIncludes(spans[0].hover!, fits, "(shortened)");
      assert(spans[0].hover!.length < 700);
    }
    assertEquals(seen(game, "{message:12345,error:12345}").text, "[DEBUG] DEBUG: 12345 12345");
    assertEquals(game.log, []);
  },
);

testOnEveryFormat("only the space before a final %e comes and goes with the error", (format) => {
  const lines = (pattern: string) =>
    ["", ',error:"e"'].map((more) => seen(listening(format, pattern), `{message:"m"${more}}`).text);
  assertEquals(lines("%m %e"), ["m", "m e"]);
  assertEquals(lines("%e %m"), [" m", "e m"]);
  assertEquals(lines("%m %%e"), ["m %e", "m %e"]);
  assertEquals(lines(" %e"), ["", " e"]);
});

Deno.test("the handwritten lines are what the default pattern gives", () => {
  const chat = { format: "[%p] %n: %m %e" };
  const [written, generated] = [undefined, chat].map((chat) => {
    const files = [...built({ addons: ["chat"], chat })].filter(([path]) =>
      path.includes("/print/")
    );
    return files.map(([, bytes]) => commandLines(text(bytes)).join().replaceAll('", "', ""));
  });
  assertEquals([written.length, written], [4, generated]);
});

testOnEveryFormat(
  "listen says if the root records less, and its link lowers the root",
  (format) => {
    const game = world(format, { addons: ["chat"], levels: { "": "warning" } });
    const listen = (level: string) => {
      assertEquals(game.run(`function loggr.chat:listen {level:"${level}"}`, "Alex")?.value, 1);
      return game.readChat("Alex").slice(1);
    };
    for (const level of ["warning", "error", "off"]) assertEquals(listen(level), []);
    for (const [root, typed, wanted] of [["warning", "info", "info"], ["info", "all", "debug"]]) {
      const [{ text, spans }, ...more] = listen(typed);
      assertIncludes(text, `root threshold is ${root}`, `record ${wanted} entries`);
      game.run(spans.flatMap(({ click }) => click ?? [])[0].slice(1), "Alex");
      assertEquals(game.get("loggr.levels:data", "settings"), [{ source: "", level: wanted }]);
      game.readChat("Alex");
      assertEquals([more, listen(typed)], [[], []]);
    }
  },
);

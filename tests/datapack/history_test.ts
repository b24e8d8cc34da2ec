import { assert, assertEquals, assertIncludes } from "../support/assert.ts";
import { Game } from "../support/game/game.ts";
import { fillHistory, history, storedEntry } from "../support/history.ts";
import { built, log, logCommands, snbt, testOnEveryFormat, world } from "../support/packs.ts";
import { LONG } from "../support/permissions.ts";
import { AWKWARD_TEXTS, quoted } from "../support/texts.ts";

function loggr(capacity?: number) {
  return [built({ addons: ["history"], history: { capacity } })];
}

const seqs = (game: Game) => history(game).map(({ seq }) => seq);

testOnEveryFormat("history keeps what passes, from before load, in format 1", (format) => {
  const game = new Game(format, loggr());
  log(game, '{message:{hp:1.5f},source:"db",level:2,error:"e",seq:99}');
  game.run('function loggr.levels:set {source:"",level:"info"}');
  log(game, "{message:1}");
  assertEquals(
    game.tick().storage("loggr.history:data"),
    snbt(`{format:1,last_seq:1,entries:[
      {message:{hp:1.5f},source:"db",level:2,error:"e",time:0,subtick_order:1,seq:1}]}`),
  );
});

testOnEveryFormat("history keeps text exactly", (format) => {
  const game = new Game(format, loggr());
  for (const text of AWKWARD_TEXTS) log(game, `{message:${quoted(text)},source:${quoted(text)}}`);
  assertEquals(
    history(game).map(({ message, source }) => [message, source]),
    AWKWARD_TEXTS.map((text) => [text, text]),
  );
});

testOnEveryFormat("history is bounded, and seq survives clear and reload", (format) => {
  const game = new Game(format, loggr(3)).tick();
  for (let n = 0; n < 5; n++) log(game, "{message:1}");
  assertEquals(seqs(game.reload().tick()), [3, 4, 5]);
  game.run("function loggr.history:clear");
  assertEquals([seqs(game), game.storage("loggr.shared:_")], [[], {}]);
  log(game.reload().tick(), "{message:1}");
  assertEquals(seqs(game), [6]);
});

testOnEveryFormat(
  "a stored history opens whole, and a lower capacity trims the oldest",
  (format) => {
    const game = new Game(format, loggr(10_000));
    fillHistory(game, 10_000);
    assertEquals(history(game.tick()).length, 10_000);
    game.reload(loggr(1)).tick();
    assertEquals(history(game), [storedEntry(10_000)]);
  },
  LONG,
);

testOnEveryFormat("the default capacity is 1000", (format) => {
  const game = new Game(format, loggr());
  fillHistory(game, 1000);
  log(game.tick(), "{message:1}");
  assertEquals([history(game).length, history(game)[0].seq], [1000, 2]);
});

testOnEveryFormat("an entry that is too deep to save is replaced by a note", (format) => {
  const nested = (depth: number) => `${"[".repeat(depth)}1${"]".repeat(depth)}`;
  const game = new Game(format, loggr());
  log(game, `{message:${nested(248)}}`);
  log(game, `{message:${nested(249)},source:"db",level:2}`);
  log(game, `{message:1,error:${nested(509)}}`);
  const [whole, replaced, { message }] = history(game);
  assertEquals(whole.message, snbt(nested(248)));
  assertIncludes(`${message}`, "too deep");
  assertEquals(replaced, { message, source: "db", level: 2, time: 0, subtick_order: 2, seq: 2 });
});

testOnEveryFormat("wherever the limit cuts, entries stay whole and seq rises by 1", (format) => {
  const game = world(format, { addons: ["history"] }, { "test:log": logCommands("{message:1}") });
  for (let limit = 1; limit < 100; limit++) {
    game.commandLimit = limit;
    game.run("function test:log");
    game.commandLimit = 65536;
    assertEquals(
      game.get("loggr.shared:_", "copy.fits[0]"),
      undefined,
      "the deep path is not made",
    );
    const next = Number(history(game).at(-1)?.seq ?? 0) + 1;
    if (limit % 2 === format % 2) game.run("function loggr.history:clear");
    game.tick().run("function test:log");
    assertEquals(history(game).at(-1)?.seq, next);
    assert(history(game).every((entry) => Object.keys(entry).length === 6));
  }
});

testOnEveryFormat("history stays bounded after a cut, and after the scores are wiped", (format) => {
  const game = new Game(format, loggr(2)).tick();
  for (let limit = 1; limit < 70; limit++) {
    game.commandLimit = limit;
    log(game, "{message:1}");
    game.commandLimit = 65536;
    if (limit % 5 === 0) game.run("scoreboard players reset *");
    log(game.tick(), "{message:1}");
    log(game, "{message:1}");
    assertEquals(history(game).length, 2);
  }
});

// Following a page of the manual as a reader would.
import { parseConfig } from "../../src/builder/config/load.ts";
import { printSnbt } from "../../src/nbt/print_snbt.ts";
import { assertEquals } from "./assert.ts";
import { Game } from "./game/game.ts";
import { built, bytesOf, files, snbt } from "./packs.ts";

export interface Block {
  language: string;
  content: string;
  /** The file that the text before the block names, as in "... in `a/b.json`:". */
  file?: string;
}

export function blocksOf(page: string): Block[] {
  return [
    ...page.replaceAll("\r\n", "\n").matchAll(
      /(?:`(\S+\.(?:json|mcfunction))`:\n\n)?```(\w+)\n([^]*?)\n```/g,
    ),
  ]
    .map(([, file, language, content]) => ({ file, language, content }));
}

/** From 26.1 the game spaces SNBT out and shows keys in any order. The manual has the older form. */
function compactly(text: string) {
  return printSnbt(snbt(text));
}

/** Runs a block of commands as a player, and with a tick after each, and gives what they see in chat. */
export function play(game: Game, { content }: Block) {
  for (const command of content.split("\n")) {
    game.run(command, "Alex");
    game.tick();
  }
  return game.readChat("Alex").map(({ text }) => text.replace(/\{.*\}/, compactly)).join("\n");
}

/**
 * Saves the blocks that are files, builds, runs the commands, and holds their chat to the text that follows.
 * Returns the chat of each block of commands.
 */
export function follow(page: string, format: number) {
  const blocks = blocksOf(page);
  const game = new Game(format, []);
  const own: Record<string, string> = {};
  let config = {};
  let flags = {};
  return blocks.flatMap((block, index) => {
    const { file, language, content } = block;
    if (file === "loggr.config.json") config = parseConfig(bytesOf(content), file);
    else if (file) own[file] = content;
    else if (content.startsWith("deno task build")) {
      const addons = /--with (\S+)/.exec(content)?.[1].split(",");
      flags = addons ? { addons } : {};
    }
    if (file || language !== "mcfunction") return [];
    const chat = play(game.reload([built({ ...config, ...flags }), files(own)]).tick(), block);
    if (blocks[index + 1]?.language === "text") assertEquals(chat, blocks[index + 1].content);
    return [chat];
  });
}

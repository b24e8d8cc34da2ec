// Following a page of the manual as a reader would.
import { parseConfig } from "../../src/build/config/load.ts";
import { assertEquals } from "./assert.ts";
import { Game } from "./game/game.ts";
import { built, bytesOf, files } from "./packs.ts";

export interface Block {
  language: string;
  content: string;
  /** The file that the text before the block names, as in "... in `a/b.json`:". */
  file?: string;
}

export function blocksOf(page: string): Block[] {
  return [...page.replaceAll("\r\n", "\n").matchAll(/(?:`([^`\s]+)`:\n\n)?```(\w+)\n([^]*?)\n```/g)]
    .map(([, file, language, content]) => ({ file, language, content }));
}

/** Runs a block of commands as a player, and gives what they see in chat. */
export function play(game: Game, { content }: Block) {
  for (const command of content.split("\n")) game.run(command, "Alex");
  return game.readChat("Alex").map(({ text }) => text.trimEnd()).join("\n");
}

/**
 * Saves the blocks that are files, runs the commands, and holds their chat to the text that follows.
 * Returns the chat of each block of commands.
 */
export function follow(page: string, format: number) {
  const blocks = blocksOf(page);
  const game = new Game(format, []);
  const own: Record<string, string> = {};
  let config = {};
  return blocks.flatMap((block, index) => {
    const { file, language, content } = block;
    if (file === "loggr.config.json") config = parseConfig(bytesOf(content), file);
    else if (file) own[file] = content;
    if (file || language !== "mcfunction") return [];
    const chat = play(game.reload([built(config), files(own)]).tick(), block);
    if (blocks[index + 1]?.language === "text") assertEquals(chat, blocks[index + 1].content);
    return [chat];
  });
}

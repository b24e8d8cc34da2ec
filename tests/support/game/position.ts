// Coordinates and dimensions.
import type { CommandReader } from "./reader.ts";
import { type Context, fail, type Position } from "./types.ts";

export const OVERWORLD = "minecraft:overworld";
export const NETHER = "minecraft:the_nether";

const COORDINATE = /~(?:-?(?:\d+\.?\d*|\.\d+))?|-?(?:\d+\.?\d*|\.\d+)/y;

/** Reads `x y z`, each absolute or after `~`. */
export function position(reader: CommandReader, { ofBlock = false } = {}) {
  if (reader.text[reader.at] === "^") reader.notModelled();
  const axes = [0, 1, 2].map((axis) => {
    const text = reader.token(COORDINATE, "a coordinate");
    if (text.startsWith("~")) return (pos: Position) => pos[axis] + Number(text.slice(1));
    const isWhole = !text.includes(".");
    if (ofBlock && !isWhole) reader.expected("a whole number");
    // A whole x or z stands for the middle of its block.
    return () => Number(text) + (isWhole && axis !== 1 && !ofBlock ? 0.5 : 0);
  });
  return ({ pos }: Context) => axes.map((axis) => axis(pos)) as Position;
}

/** Reads the id of a dimension. The result fails if the world has no such dimension. */
export function dimension(reader: CommandReader) {
  const id = reader.id();
  return ({ game }: Context) => game.dimensions.has(id) ? id : fail();
}

/** The same place in another dimension, where the Nether's blocks count as 8. */
export function inDimension(context: Context, dimension: string): Context {
  const scale = (context.dimension === NETHER ? 8 : 1) / (dimension === NETHER ? 8 : 1);
  const [x, y, z] = context.pos;
  return { ...context, dimension, pos: [x * scale, y, z * scale] };
}

/** Whether an entity can be summoned at `pos`. */
export function isInWorld(pos: Position) {
  return [3e7, 2e7, 3e7].every((edge, axis) => -edge <= pos[axis] && pos[axis] < edge);
}

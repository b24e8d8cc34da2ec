// What the datapack costs in game, counted by the interpreter.
import { CASES, countsOf } from "../support/costs.ts";

export function benchCommands() {
  return Object.fromEntries(Object.entries(CASES).map(([name, one]) => [name, countsOf(101, one)]));
}

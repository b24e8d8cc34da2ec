import type { Entry } from "../../src/reader/entry.ts";
import { selectEntries } from "../../src/reader/select.ts";
import { assert, assertEquals } from "../support/assert.ts";

/** The ticks that `--tail` keeps of `total` entries, which come in batches of ten. */
async function lastTicks(total: number, tail: number) {
  const entry = (time: number) => ({ message: "", source: "a", level: 3, time, subtick_order: 1 });
  const batches = Array.from({ length: total / 10 }, (_, index) => ({
    entries: Array.from({ length: 10 }, (_, n) => entry(10 * index + n) as Entry),
    problems: [],
    missed: 0,
    outOf: 10,
    isBacklog: true,
    cursor: index === total / 10 - 1 ? {} : undefined,
  }));
  const selected = await Array.fromAsync(selectEntries(ReadableStream.from(batches), { tail }));
  return selected.flatMap(({ entries }) => entries.map(({ time }) => time));
}

Deno.test("--tail keeps the last entries of many batches", async () => {
  for (const tail of [0, 1, 7, 10, 26, 99, 100, 101]) {
    const all = Array.from({ length: 100 }, (_, time) => time);
    assertEquals(await lastTicks(100, tail), all.filter((time) => time >= 100 - tail));
  }
});

Deno.test("a long --tail is not copied for every batch", async () => {
  const { slice, concat } = Array.prototype;
  let copied = 0;
  const counting = (copy: (...args: never[]) => unknown[]) =>
    function (this: unknown[], ...args: never[]) {
      const result = copy.apply(this, args);
      copied += result.length;
      return result;
    };
  Object.assign(Array.prototype, { slice: counting(slice), concat: counting(concat) });
  try {
    assertEquals((await lastTicks(5000, 2000)).length, 2000);
  } finally {
    Object.assign(Array.prototype, { slice, concat });
  }
  assert(copied < 10_000, `${copied} entries were copied`);
});

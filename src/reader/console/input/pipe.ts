import { ifReadable, inspect, refusal } from "../../../disk/access.ts";
import { DamagedError, decodeLog } from "./decode.ts";
import type { Log } from "./log.ts";

/** The names of standard input. Deno would open the /dev and /proc paths only with --allow-all. */
const STDIN = ["-", "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0"];
const WINDOWS_PIPE = /^\\\\[.?]\\pipe\\/i;
/** An unfinished record or complaint delays the lines after it by at most twice this time. */
const WAIT_MS = 250;

/** Whether `path` is standard input, or another stream that can be read only once. */
export function isPipe(path: string): boolean {
  if (STDIN.includes(path) || WINDOWS_PIPE.test(path)) return true;
  return ifReadable(() => inspect(path)?.isFifo) ?? false;
}

export function pipeName(path: string): string {
  return STDIN.includes(path) ? "standard input" : path;
}

/** The log that comes through the pipe at `path`, until it ends or `signal` stops it. */
export function pipeLog(
  path: string,
  report: (problem: string) => void,
  signal?: AbortSignal,
): Log {
  const name = pipeName(path);
  async function* bytes(): AsyncGenerator<Uint8Array> {
    try {
      const { readable } = STDIN.includes(path) ? Deno.stdin : await Deno.open(path);
      yield* signal ? readable.pipeThrough(new TransformStream(), { signal }) : readable;
    } catch (error) {
      if (!signal?.aborted) throw refusal("read", name, error);
    }
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* withWaits(decodeLog(bytes(), name));
    } catch (error) {
      if (!(error instanceof DamagedError)) throw error;
      report(error.message);
    }
  }
  return { name, chunks: chunks(), offset: 0, ending: "final", repeats: "none" };
}

/** Adds an empty chunk each time that the waiting for `chunks` has added up to `WAIT_MS`. */
async function* withWaits(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  let waited = 0;
  while (true) {
    const next = iterator.next();
    // After two empty chunks the scan holds no line back, so an idle pipe needs no more timers.
    for (let waits = 0; waits < 2; waits++) {
      const start = performance.now();
      const hasCome = await settlesWithin(next, WAIT_MS - waited);
      waited = hasCome ? waited + performance.now() - start : 0;
      if (hasCome) break;
      yield new Uint8Array();
    }
    const { done, value } = await next;
    if (done) return;
    yield value;
  }
}

function settlesWithin(promise: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.max(0, milliseconds), false);
    const settle = () => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settle, settle);
  });
}

import { pause } from "../pause.ts";

const QUIET_MS = 500;

/**
 * Calls `state` every `pollMs` until `signal` aborts. Yields "change" at the start and whenever the
 * result differs from the last, and "quiet" once the result has stayed the same for half a second.
 */
export async function* poll(
  state: () => string,
  pollMs: number,
  signal?: AbortSignal,
): AsyncGenerator<"change" | "quiet"> {
  let last: string | undefined;
  for (let unchanged = 0; !signal?.aborted; await pause(pollMs)) {
    const now = state();
    unchanged = now === last ? unchanged + 1 : 0;
    last = now;
    if (unchanged === 0) yield "change";
    if (unchanged === Math.ceil(QUIET_MS / pollMs)) yield "quiet";
  }
}

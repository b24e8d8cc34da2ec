import { ifReadable } from "./access.ts";

/**
 * Makes a function that runs the writes it is given, at most one in `milliseconds`. A write that
 * comes sooner waits for that time to pass, and is dropped if a later write comes meanwhile.
 */
export function throttleWrites(milliseconds: number): (write: () => void) => void {
  let lastWritten = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;
  return (write) => {
    const run = () => {
      write();
      lastWritten = performance.now();
    };
    clearTimeout(timer);
    const wait = lastWritten + milliseconds - performance.now();
    if (wait <= 0) return run();
    // No caller could catch an error from the timer, so the error is dropped. After such a failure
    // the next write runs at once, and its caller gets the error if the cause remains.
    timer = setTimeout(() => ifReadable(run), wait);
    Deno.unrefTimer(timer);
  };
}

import { ifReadable, onDisk } from "../disk/access.ts";
import { LoggrError } from "../error.ts";
import { printable } from "../text/printable.ts";
import { UsageError } from "./flags.ts";
import { writeStderr, writeStdout } from "./streams.ts";

/** `deno task` passes a Ctrl+C on to a command that has already had it from the terminal. */
const SAME_INTERRUPT_MS = 200;

/** Writes a result. If nothing reads it any more, as after `| head`, the command ends quietly. */
export function print(text: string): void {
  onDisk("write to", "the output", () => {
    try {
      writeStdout(text);
    } catch (error) {
      if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
      Deno.exit(0);
    }
  });
}

/** Writes one line of a message to stderr. If stderr takes no more, the command goes on without. */
export function tell(message: string): void {
  ifReadable(() => onDisk("write to", "stderr", () => writeStderr(`${printable(message)}\n`)));
}

/** Tells of something that did not stop the command. */
export function warn(message: string): void {
  tell(`warning: ${message}`);
}

/** Makes the first Ctrl+C only tell `message`. The second ends the command, as usual. */
export function outliveInterrupt(message: string): void {
  let isFirst = true;
  const listener = () => {
    if (!isFirst) return;
    isFirst = false;
    Deno.unrefTimer(setTimeout(Deno.removeSignalListener, SAME_INTERRUPT_MS, "SIGINT", listener));
    tell(message);
  };
  Deno.addSignalListener("SIGINT", listener);
}

/** Runs `action`, tells of a failure that the user can mend, and returns the exit status. */
export async function attempt(action: () => void | Promise<void>): Promise<number> {
  try {
    await action();
    return 0;
  } catch (error) {
    return tellError(error);
  }
}

/** Tells of a failure that the user can mend, and returns its exit status. Throws other errors. */
export function tellError(error: unknown): number {
  if (!(error instanceof LoggrError)) throw error;
  tell(`error: ${error.message}`);
  // Windows reads `"C:\a b\" --c` as the one argument `C:\a b" --c`.
  if (Deno.args.some((arg) => /^[^"]+"( [^"]*)?$/.test(arg))) {
    tell('If a path in quotes ends in a backslash, leave that out: Windows takes \\" for a quote.');
  }
  if (!(error instanceof UsageError)) return 1;
  tell("Run it with --help for the usage.");
  return 2;
}

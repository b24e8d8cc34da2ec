/**
 * A failure that the user can mend, such as a bad config or a damaged file. Its message names the
 * cause and is fit to show without a stack trace. Any other error is a fault in loggr.
 *
 * @example
 * ```ts
 * import { build, LoggrError } from "@loggr/loggr";
 *
 * try {
 *   await build({ version: "soon" });
 * } catch (error) {
 *   if (!(error instanceof LoggrError)) throw error;
 *   console.error(error.message);
 * }
 * ```
 */
export class LoggrError extends Error {
  /** The name of this class, as stack traces show it. */
  override name = "LoggrError";
}

/** Runs `action`, and puts `context` in front of the message of a {@linkcode LoggrError}. */
export function explain<T>(context: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof LoggrError)) throw error;
    throw new LoggrError(`${context}: ${error.message}`, { cause: error });
  }
}

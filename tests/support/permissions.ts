/** Whether the tests were given a permission. Plain `deno test` gives none. */
export function granted(name: "env" | "read" | "write" | "run" | "net") {
  return Deno.permissions.querySync({ name }).state === "granted";
}

/** Whether this is `deno task test`. Plain `deno test` stays quick by skipping the long runs. */
export const RUNS_LONG_TESTS = granted("read");

/** Registers a test that takes about a second or more. */
export function longTest(name: string, test: () => void | Promise<void>) {
  Deno.test(name, { ignore: !RUNS_LONG_TESTS }, test);
}

/** Whether the tests were given a permission. Plain `deno test` gives none. */
export function granted(name: "env" | "read" | "write" | "run" | "net") {
  return Deno.permissions.querySync({ name }).state === "granted";
}

/** Registers a test that takes seconds. `deno task test` runs it, and plain `deno test` skips it. */
export function longTest(name: string, test: () => void | Promise<void>) {
  Deno.test(name, { ignore: !granted("read") }, test);
}

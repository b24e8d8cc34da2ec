/** Whether the tests were given a permission. Plain `deno test` gives none. */
export function granted(name: "env" | "read" | "write" | "run" | "net") {
  return Deno.permissions.querySync({ name }).state === "granted";
}

/** The options of a test that takes long. Plain `deno test` leaves it to `deno task test`. */
export const LONG = { ignore: !granted("read") };

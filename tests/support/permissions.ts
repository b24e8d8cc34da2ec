/** Whether the tests were given a permission. Plain `deno test` gives none. */
export function granted(name: "env" | "read" | "write" | "run" | "net") {
  return Deno.permissions.querySync({ name }).state === "granted";
}

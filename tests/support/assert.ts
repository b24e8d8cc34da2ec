/** The part of `@std/assert` that the tests use. */
interface Assert {
  assert(value: unknown, message?: string): void;
  assertEquals(actual: unknown, expected: unknown, message?: string): void;
  assertMatch(actual: string, expected: RegExp): void;
}

/** The same from `node:assert`, where JSR is out of reach. */
async function builtIn(): Promise<Assert> {
  const { default: node } = await import("node:assert");
  return { assert: node.ok, assertEquals: node.deepStrictEqual, assertMatch: node.match };
}

const std: Assert = await import("@std/assert").catch(builtIn);

export const { assert, assertEquals, assertMatch } = std;

/** Asserts that `text` holds each of `parts`. */
export function assertIncludes(text: string, ...parts: string[]) {
  for (const part of parts) assert(text.includes(part), `Expected "${part}" in: ${text}`);
}

/** Asserts that `action` throws an error of `type` whose message holds each of `parts`. */
export function assertFails(
  action: () => unknown,
  type: new (...args: never[]) => Error,
  ...parts: string[]
) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof type)) throw error;
    return assertIncludes(error.message, ...parts);
  }
  assert(false, `Expected an error with: ${parts.join(", ")}`);
}

/** Like {@linkcode assertFails}, for a promise. */
export async function assertRejects(
  promise: Promise<unknown>,
  type: new (...args: never[]) => Error,
  ...parts: string[]
) {
  const [settled] = await Promise.allSettled([promise]);
  const rethrow = () => {
    if (settled.status === "rejected") throw settled.reason;
  };
  assertFails(rethrow, type, ...parts);
}

/** The part of `@std/path` that loggr uses. `node:path` stands in if JSR cannot be reached. */
interface Path {
  basename(path: string): string;
  dirname(path: string): string;
  isAbsolute(path: string): boolean;
  join(path: string, ...more: string[]): string;
  relative(from: string, to: string): string;
  resolve(...paths: string[]): string;
}

const path: Path = await import("@std/path").catch(() => import("node:path"));

export const { basename, dirname, isAbsolute, join, relative, resolve } = path;

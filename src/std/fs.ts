/** The part of `@std/fs` that loggr uses. */
interface Fs {
  ensureDirSync(path: string): void;
  walkSync(root: string, options: { includeDirs: false }): Iterable<{ path: string }>;
}

/** Implements `Fs` with `node:fs`, for when `@std/fs` cannot be fetched from JSR. */
async function builtIn(): Promise<Fs> {
  const [fs, { join }] = await Promise.all([import("node:fs"), import("node:path")]);
  const walkSync = (root: string): { path: string }[] =>
    fs.readdirSync(root, { withFileTypes: true }).flatMap((entry) => {
      const path = join(root, entry.name);
      return entry.isDirectory() ? walkSync(path) : [{ path }];
    });
  return {
    ensureDirSync: (path) => void fs.mkdirSync(path, { recursive: true }),
    walkSync,
  };
}

const fs: Fs = await import("@std/fs").catch(builtIn);

export const { ensureDirSync, walkSync } = fs;

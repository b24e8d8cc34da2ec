import { WORK_PREFIX } from "../disk/transaction.ts";

/** The file that marks a folder as a build's output, and lists what the build put there. */
export const MANIFEST_FILE = ".loggr-build.json";

const LITTER = new Set([
  ".git",
  "__macosx",
  ".ds_store",
  "thumbs.db",
  "desktop.ini",
  "icon\r",
  MANIFEST_FILE,
]);

/** Whether a file or folder of this name is bookkeeping of git, the system or loggr. */
export function isLitter(name: string): boolean {
  return LITTER.has(name.toLowerCase()) || name.startsWith("._") || name.startsWith(WORK_PREFIX);
}

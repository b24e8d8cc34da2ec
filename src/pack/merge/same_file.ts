import { LoggrError } from "../../error.ts";
import { normalizeText, sameBytes, tryDecode } from "../../text/encoding.ts";
import { decodeJson, isObject } from "../../text/json.ts";

/** Whether two copies of the file at `path` mean the same, whatever their comments and layout. */
export function sameFile(path: string, a: Uint8Array, b: Uint8Array): boolean {
  if (sameBytes(a, b)) return true;
  if (/\.(nbt|png)$/.test(path)) return false;
  const meaningOf = path.endsWith(".mcfunction") ? commands : path.endsWith(".json") ? json : text;
  const meaning = meaningOf(a);
  return meaning !== undefined && meaning === meaningOf(b);
}

function text(bytes: Uint8Array): string | undefined {
  return tryDecode(normalizeText(bytes))?.trimEnd();
}

// Lines are joined first, as in the game, where a comment that ends in `\` swallows the next line.
function commands(bytes: Uint8Array): string | undefined {
  return text(bytes)?.replace(/^[ \t]+|[ \t]+$/gm, "").replaceAll("\\\n", "").split("\n")
    .filter((line) => line !== "" && !line.startsWith("#")).join("\n");
}

function json(bytes: Uint8Array): string | undefined {
  // Parsing would round a long number, such as a seed, and so hide a difference.
  const written = text(bytes);
  if (written !== undefined && /\d{16}/.test(written)) return written;
  try {
    return JSON.stringify(decodeJson(bytes), (_, value) => {
      if (!isObject(value)) return value;
      return Object.fromEntries(Object.keys(value).sort().map((key) => [key, value[key]]));
    });
  } catch (error) {
    if (error instanceof LoggrError) return undefined;
    throw error;
  }
}

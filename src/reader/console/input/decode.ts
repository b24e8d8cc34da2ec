import { Buffer } from "node:buffer";
import { createGunzip } from "node:zlib";
import { LoggrError } from "../../../error.ts";
import { encode, encodingOf } from "../../../text/encoding.ts";

type Chunks = AsyncIterable<Uint8Array>;

/** Gzipped data ends too soon, or fails its checksum. */
export class DamagedError extends LoggrError {}

export function isGzip([first, second]: Uint8Array): boolean {
  return first === 0x1f && second === 0x8b;
}

/** The text in `chunks` as UTF-8. The input may be gzipped, or UTF-16 from PowerShell's `>`. */
export function decodeLog(chunks: Chunks, name: string, mustBeGzip = false): Chunks {
  const unpacked = byStart(
    chunks,
    (start, all) => mustBeGzip || isGzip(start) ? gunzip(all, name) : all,
  );
  return byStart(unpacked, (start, all) => {
    const encoding = encodingOf(start);
    return encoding === "utf-8" ? all : toUtf8(all, encoding);
  });
}

/** Lets the first two bytes of `chunks` decide how all of them are converted. */
async function* byStart(
  chunks: Chunks,
  convert: (start: Uint8Array, all: Chunks) => Chunks,
): Chunks {
  const iterator = chunks[Symbol.asyncIterator]();
  let start = new Uint8Array();
  for (let next; start.length < 2 && !(next = await iterator.next()).done;) {
    start = new Uint8Array(Buffer.concat([start, next.value]));
  }
  async function* all(): Chunks {
    if (start.length > 0) yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  yield* convert(start, all());
}

// DecompressionStream is not used, as it fails on joined files such as `cat *.log.gz` makes.
async function* gunzip(chunks: Chunks, name: string): Chunks {
  const stream = createGunzip({ chunkSize: 2 ** 16 });
  const unpacked: Uint8Array[] = [];
  stream.on("data", (chunk) => unpacked.push(chunk));
  let resume = () => {};
  stream.on("error", () => resume()).on("close", () => resume());

  async function* feed(chunk?: Uint8Array): Chunks {
    await new Promise<void>((resolve) => {
      resume = resolve;
      if (stream.closed) resolve();
      else if (chunk) stream.write(chunk, () => resolve());
      else stream.end();
    });
    yield* unpacked.splice(0);
    const cause = stream.errored;
    if (!cause) return;
    throw new DamagedError(`Cannot read all of ${name}: it is cut short or damaged`, { cause });
  }
  try {
    for await (const chunk of chunks) yield* feed(chunk);
    yield* feed();
  } finally {
    stream.destroy();
  }
}

async function* toUtf8(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    if (text !== "") yield encode(text);
  }
}

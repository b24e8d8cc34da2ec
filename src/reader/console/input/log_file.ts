import { onDisk, openFile } from "../../../disk/access.ts";
import { encodingOf } from "../../../text/encoding.ts";
import { DamagedError, decodeLog, isGzip } from "./decode.ts";

/** Just under the size from which V8 allocates a string the slow way. */
const CHUNK_BYTES = 120_000;
const PACKED_CHUNK_BYTES = 2 ** 15;
const SAMPLE_BYTES = 2 ** 10;
const SAMPLES = 256;
const LAST_SAMPLE_BYTES = 2 ** 15;

/** A log file, and the day in its name if the file has been rotated. */
export interface Listed {
  path: string;
  day?: string;
}

/** A piece of a file's text, and where it starts. */
interface Sample {
  offset: number;
  bytes: Uint8Array;
}

/** An open log file, as it was when it was opened. All offsets count bytes of its text in UTF-8. */
export class LogFile implements Disposable {
  readonly path: string;
  readonly day?: string;
  /** Its size on disk. */
  readonly size: number;
  readonly written: Date;
  readonly isGzip: boolean;
  /** Whether the file is uncompressed UTF-8, so that reading can start at any offset. */
  #isPlain: boolean;
  #handle: Deno.FsFile;
  /** The last chunk that was unpacked, so that the file's end is read without unpacking again. */
  #lastChunk: Sample = { offset: 0, bytes: new Uint8Array() };

  constructor({ path, day }: Listed) {
    this.path = path;
    this.day = day;
    this.#handle = openFile(path);
    try {
      const { size, mtime } = onDisk("read", path, () => this.#handle.statSync());
      [this.size, this.written] = [size, mtime ?? new Date()];
      const start = this.#read(0, new Uint8Array(2));
      // A .gz file that starts with "[" is plain text: some browsers unpack it and keep the name.
      this.isGzip = isGzip(start) || (/\.gz$/i.test(path) && start[0] !== "[".charCodeAt(0));
      this.#isPlain = !this.isGzip && encodingOf(start) === "utf-8";
    } catch (error) {
      this.#handle.close();
      throw error;
    }
  }

  [Symbol.dispose](): void {
    this.#handle.close();
  }

  /** The checksum that a gzipped file ends with. */
  get checksum(): string {
    return this.#read(Math.max(0, this.size - 8), new Uint8Array(4)).join(" ");
  }

  /** The text from offset `from` on. Asking for the next chunk may overwrite the last chunk. */
  async *chunks(from: number, chunkBytes = CHUNK_BYTES): AsyncGenerator<Uint8Array> {
    if (this.#isPlain) return yield* this.#stored(from, chunkBytes);
    const stored = this.#stored(0, Math.min(chunkBytes, PACKED_CHUNK_BYTES));
    let offset = 0;
    for await (const bytes of decodeLog(stored, this.path, this.isGzip)) {
      this.#lastChunk = { offset, bytes };
      if (from < offset + bytes.length) yield bytes.subarray(Math.max(0, from - offset));
      offset += bytes.length;
    }
  }

  /** Its text from `from` up to `to`, or as much of that as it has. */
  async slice(from: number, to: number): Promise<Uint8Array> {
    const last = this.#lastChunk;
    if (last.offset <= from && to <= last.offset + last.bytes.length) {
      return last.bytes.subarray(from - last.offset, to - last.offset);
    }
    const bytes = new Uint8Array(to - from);
    let filled = 0;
    for await (const chunk of this.chunks(from, this.#isPlain ? to - from : to)) {
      bytes.set(chunk.subarray(0, bytes.length - filled), filled);
      if ((filled += chunk.length) >= bytes.length) break;
    }
    return bytes.subarray(0, filled);
  }

  /** The text from `from` on: all of it if short, or else evenly spaced samples and the end. */
  async *samples(from: number): AsyncGenerator<Sample> {
    if (!this.#isPlain) return yield* this.#samplesInOrder(from);
    const isLarge = this.size - from > SAMPLES * SAMPLE_BYTES + LAST_SAMPLE_BYTES;
    const last = isLarge ? this.size - LAST_SAMPLE_BYTES : from;
    for (let index = 0; isLarge && index < SAMPLES; index++) {
      const offset = from + Math.floor((last - from) * index / SAMPLES);
      yield { offset, bytes: this.#read(offset, new Uint8Array(SAMPLE_BYTES)) };
    }
    yield { offset: last, bytes: this.#read(last, new Uint8Array(Math.max(0, this.size - last))) };
  }

  /** Samples a file that must be decoded in order: its start, the start of each chunk, its end. */
  async *#samplesInOrder(from: number): AsyncGenerator<Sample> {
    let last: Sample = { offset: from, bytes: new Uint8Array() };
    try {
      for await (const bytes of this.chunks(from)) {
        const length = last.offset - from < SAMPLES * SAMPLE_BYTES ? undefined : SAMPLE_BYTES;
        yield { offset: last.offset, bytes: last.bytes.subarray(0, length) };
        last = { offset: last.offset + last.bytes.length, bytes };
      }
    } catch (error) {
      // The scan of this file will meet the same damage later, and report it.
      if (!(error instanceof DamagedError)) throw error;
    }
    yield last;
  }

  async *#stored(from: number, chunkBytes: number): AsyncGenerator<Uint8Array> {
    const length = Math.min(chunkBytes, CHUNK_BYTES, this.size - from);
    const buffer = new Uint8Array(Math.max(0, length));
    for (let chunk; (chunk = this.#read(from, buffer)).length > 0; from += chunk.length) {
      // End a full chunk at a line break, so that the scan need not copy it to finish a line.
      const end = this.#isPlain && chunk.length === CHUNK_BYTES ? chunk.lastIndexOf(0x0a) + 1 : 0;
      yield chunk = chunk.subarray(0, end || chunk.length);
    }
  }

  #read(at: number, buffer: Uint8Array): Uint8Array {
    return onDisk("read", this.path, () => {
      this.#handle.seekSync(at, Deno.SeekMode.Start);
      const room = buffer.subarray(0, Math.max(0, this.size - at));
      return room.subarray(0, this.#handle.readSync(room) ?? 0);
    });
  }
}

import { resolve } from "../std/path.ts";
import type { Query } from "./query.ts";
import { findTarget } from "./saved/locate.ts";
import { savedSource } from "./saved/source.ts";
import type { Source } from "./source.ts";

/** The source that the user means by `given` and `query`. `path` is `given` as a path. */
export function openSource(given: string, query: Query, path: string = resolve(given)): Source {
  return savedSource(findTarget(given, path), query);
}

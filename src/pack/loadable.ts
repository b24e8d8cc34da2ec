// Which files the game could load. An id may have dots anywhere, and its last part may be empty:
// `data/my/function/tick/.mcfunction` is the function `my:tick/`. So no name shows that a file is
// only a tool's.

const NAMESPACE = "[a-z0-9_.-]+";
const ENDING = /\.(mcfunction|json|nbt|mcmeta|png|ogg|[fv]sh|glsl|[ot]tf|bin|txt|zip)/.source;

/** How the path of a loadable file ends. Data lies in a registry's folder, such as `recipe`. */
const LOADABLE = `(data/${NAMESPACE}/[a-z][a-z0-9_]*|assets/${NAMESPACE})/[a-z0-9_./-]*${ENDING}`;
/** The end of the path of a folder that may hold such a file. */
const AROUND_LOADABLE = `(data|assets)/([a-z0-9_./-]+/)?`;

const RESOURCE = new RegExp(`(?<=^|/)(${LOADABLE}|${AROUND_LOADABLE})$`);

/**
 * Where `data/` or `assets/` starts in `path`, if the game could load that file or a file in that
 * folder. Otherwise -1. The path of a folder ends in `/`.
 */
export function loadableFrom(path: string): number {
  return path.search(RESOURCE);
}

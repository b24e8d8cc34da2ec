// Which files the game could load. An id may have dots anywhere, and its last part may be empty:
// `data/my/function/tick/.mcfunction` is the function `my:tick/`. So a name that starts with a dot
// does not prove that the file belongs to a tool and can be left out.

const NAMESPACE = "[a-z0-9_.-]+";
const ENDING = /\.(mcfunction|json|nbt|mcmeta|png|ogg|[fv]sh|glsl|[ot]tf|bin|txt|zip)/.source;

/** The end of the path of a loadable file. Data lies in a registry's folder, such as `recipe`. */
const LOADABLE = `(data/${NAMESPACE}/[a-z][a-z0-9_]*|assets/${NAMESPACE})/[a-z0-9_./-]*${ENDING}`;
/** The end of the path of a folder that may hold a loadable file. */
const AROUND_LOADABLE = `(data|assets)/([a-z0-9_./-]+/)?`;

const RESOURCE = new RegExp(`(?<=^|/)(${LOADABLE}|${AROUND_LOADABLE})$`);

/**
 * The index in `path` at which `data/` or `assets/` starts, if the game could load that file or a
 * file in that folder. Otherwise -1. The path of a folder ends in `/`.
 */
export function loadableFrom(path: string): number {
  return path.search(RESOURCE);
}

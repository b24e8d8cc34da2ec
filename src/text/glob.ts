const WILDCARDS: Record<string, string> = {
  "**/": "(?:.*/)?",
  "**": ".*",
  "*": "[^/]*",
  "?": "[^/]",
};

/**
 * A test for the paths that `glob` names, and for all that lies below them. It knows `*`, `**`, `?`
 * and `{a,b}`. A lone name that starts with `*`, such as `*.md`, is looked for in every folder.
 */
export function compileGlob(glob: string): RegExp {
  const path = glob.replaceAll("\\", "/").replace(/^\.?\/|\/$/g, "");
  const anywhere = /^\*[^/\\]*$/.test(glob) ? WILDCARDS["**/"] : "";
  return new RegExp(`^${anywhere}${translate(path)}(?:/|$)`, "s");
}

function translate(glob: string): string {
  return glob.replace(
    /\{([^{}]*)\}|\*\*\/|\*\*|[*?]|[$()+.[\]^{|}]/g,
    (token, choices?: string) => {
      if (choices !== undefined) return `(?:${choices.split(",").map(translate).join("|")})`;
      return WILDCARDS[token] ?? `\\${token}`;
    },
  );
}

// @ts-check
// This file is JavaScript because the page that `logs --html` writes includes it as it is.

/**
 * Whether `source` is `ancestor` or lies below it: `db` covers `db.users`, but not `dbx`.
 * The root, `""`, covers every source.
 *
 * @param {string} ancestor
 * @param {string} source
 * @returns {boolean}
 */
export function covers(ancestor, source) {
  return ancestor === "" || source === ancestor || source.startsWith(`${ancestor}.`);
}

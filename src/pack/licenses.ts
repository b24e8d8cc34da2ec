// Recognises licences, READMEs and credits, which must ship with the pack that they belong to.

const LICENSE = /(?<![a-z])((un)?li[cs]en[cs]es?|copying|copyright|notices?)(?![a-z])/i;
const ABOUT = /(?<![a-z])(read[ _-]?me|credits)(?![a-z])/i;
const PROGRAM = /\.(py|[cm]?js|ts|sh|bat|ps1|json|ya?ml|zip|jar)$/i;

/**
 * Whether `path` is a licence file, or lies in a folder such as `licenses/`. The path is relative
 * to the root of a pack or a repository.
 */
export function isLicense(path: string): boolean {
  if (path.includes("/")) return /^licen[cs]es?\//i.test(path);
  return LICENSE.test(path) && !PROGRAM.test(path);
}

/** Whether `path` is a licence, a README or a list of credits. */
export function isLicenseOrReadme(path: string): boolean {
  return isLicense(path) || (!path.includes("/") && ABOUT.test(path) && !PROGRAM.test(path));
}

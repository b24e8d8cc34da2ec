// The files that say whose a pack is and on what terms. They go wherever the pack goes.

const LICENSE = /(?<![a-z])((un)?li[cs]en[cs]es?|copying|copyright|notices?)(?![a-z])/i;
const ABOUT = /(?<![a-z])(read[ _-]?me|credits)(?![a-z])/i;
const PROGRAM = /\.(py|[cm]?js|ts|sh|bat|ps1|json|ya?ml|zip|jar)$/i;

/** Whether `path`, from the root of a pack or a repository, is a licence or in a folder of them. */
export function isLicense(path: string): boolean {
  const [top, ...below] = path.split("/");
  if (below.length > 0) return /^licen[cs]es?$/i.test(top);
  return LICENSE.test(top) && !PROGRAM.test(top);
}

/** Whether `path` is a licence, a README or a list of credits. */
export function isPaper(path: string): boolean {
  return isLicense(path) || (!path.includes("/") && ABOUT.test(path) && !PROGRAM.test(path));
}

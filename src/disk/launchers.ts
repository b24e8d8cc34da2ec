// The default folders in which launchers keep the game. An instance is one installation of the
// game, with its own mods and saves.
import { join } from "../std/path.ts";

/** Looks up an environment variable. */
export type Variables = (name: string) => string | undefined;

/** Folders of instances, relative to the system's folder for application data. */
const IN_APP_DATA = [
  "PrismLauncher/instances",
  "ModrinthApp/profiles",
  "com.modrinth.theseus/profiles",
];
const CURSEFORGE = ["curseforge/minecraft/Instances", "Documents/curseforge/minecraft/Instances"];
const FLATPAKS = [
  ".var/app/org.prismlauncher.PrismLauncher/data/PrismLauncher/instances",
  ".var/app/com.modrinth.ModrinthApp/data/ModrinthApp/profiles",
];

/** Where the official launcher keeps saves on the system `os`. */
export function savesFolder(os: string, variable: Variables): string | undefined {
  const base = variable(os === "windows" ? "APPDATA" : "HOME");
  const game = os === "darwin" ? ["Library", "Application Support", "minecraft"] : [".minecraft"];
  return base && join(base, ...game, "saves");
}

/** The folders in which Prism, Modrinth and CurseForge keep their instances on the system `os`. */
export function instanceFolders(os: string, variable: Variables): string[] {
  const under = (name: string, paths: string[]) => {
    const base = variable(name);
    return base ? paths.map((path) => join(base, path)) : [];
  };
  if (os === "windows") {
    return [...under("APPDATA", IN_APP_DATA), ...under("USERPROFILE", CURSEFORGE)];
  }
  const data = os === "darwin" ? "Library/Application Support" : ".local/share";
  const inData = IN_APP_DATA.map((path) => `${data}/${path}`);
  return under("HOME", [...inData, ...CURSEFORGE, ...os === "darwin" ? [] : FLATPAKS]);
}

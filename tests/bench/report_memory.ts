// Loaded ahead of a task, to print its peak memory in KiB as it ends.
import process from "node:process";

addEventListener("unload", () => console.error(`${process.resourceUsage().maxRSS}`));

// Tests of the page that `logs --html` writes.
import type { Nbt } from "../../mod.ts";
import { join } from "../../src/std/path.ts";
import { assertEquals } from "./assert.ts";
import { BROWSER, openPage } from "./browser.ts";
import { runTask, testOnDisk, writeTree } from "./disk.ts";
import { saveHistory } from "./save.ts";

export const HOSTILE =
  "</script><!-- script --><img src=x onerror=\"document.title='hacked'\"> $& \u2028";

/** Registers a test that gets the page of a history's entries, or of a log file's text. */
export function testInBrowser(
  name: string,
  entries: () => Nbt[] | string,
  test: (tab: Awaited<ReturnType<typeof openPage>>) => Promise<void>,
) {
  testOnDisk(`${name} (needs Chromium)`, async (dir) => {
    const made = entries();
    if (typeof made !== "string") saveHistory(join(dir, "Survival"), made);
    else writeTree(dir, { "Survival/2026-12-19-1.log": made });
    assertEquals(runTask("logs", ["Survival", "--html", "log.html"], dir).code, 0);
    await using tab = await openPage(join(dir, "log.html"), dir);
    await test(tab);
    assertEquals(tab.count("Runtime.exceptionThrown"), 0);
    assertEquals(tab.count("Network.requestWillBeSent"), 1, "only the page itself is loaded");
  }, { skip: !BROWSER });
}

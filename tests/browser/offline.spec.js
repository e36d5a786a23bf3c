import { chromium } from "@playwright/test";
import { CHROMIUM } from "./support/browsers.js";
import {
  MAY,
  TABLET,
  expect,
  expectOfflineReady,
  field,
  goTo,
  press,
  repository,
  save,
  test,
  total,
  visit,
} from "./support/fixtures.js";

test.use({ serviceWorkers: "allow", viewport: TABLET });

test("after one visit, with the server gone: import, price, save, restart and find it", async ({ site }, {
  outputDir,
}) => {
  const launch = () => chromium.launchPersistentContext(`${outputDir}/profile`, { ...CHROMIUM, viewport: TABLET });
  let browser = await launch();
  const first = await visit(await browser.newPage(), site);
  await expectOfflineReady(first);
  await expect(first.locator("footer")).toContainText(/The newest rates here are those of .* days/);
  const devtools = await browser.newCDPSession(first);
  expect((await devtools.send("Page.getInstallabilityErrors")).installabilityErrors).toEqual([]);
  await site.stop();

  let page = await visit(await browser.newPage(), site);
  await goTo(page, "Year");
  await field(page, "A file").check();
  await page.locator("#usage-file").setInputFiles(repository("tests/usage/fortisbc.csv"));
  await press(page, "Use these figures");
  await expect(total(page)).toContainText("$");
  const year = await total(page).textContent();
  await save(page, "No signal");
  await browser.close();

  browser = await launch();
  page = await visit(await browser.newPage(), site, "view=saved");
  await expect(page.locator("#estimates")).toContainText(`No signal`);
  await expect(page.locator("#estimates")).toContainText(year);
  await browser.close();
});

test("a first install that is cut short says so, and finishes on reconnecting", async ({ page, open, site }) => {
  site.rewrite = (name, bytes) => (name.endsWith("reader_bg.wasm") ? bytes.subarray(0, 1000) : bytes);
  await open(MAY.link);
  await expect(page.locator("#offline")).toContainText("Not ready for offline use");
  await expect(total(page)).toHaveText(MAY.total);
  site.rewrite = (name, bytes) => bytes;
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await expectOfflineReady(page);
});

// Runs in Firefox as well as Chromium.
import { MAY, expect, field, goTo, press, repository, save, total } from "./support/fixtures.js";
import { MAY_ATTRIBUTES, lastEvent, test } from "./support/partner.js";

test("a bill, an import and a saved estimate", async ({ page, open }) => {
  await open(MAY.link);
  await expect(total(page)).toHaveText(MAY.total);
  await field(page, "Gas used (GJ)").fill("2.5");
  await expect(total(page)).toHaveText("$84.98");
  await save(page, "Smoke");
  await goTo(page, "Year");
  await field(page, "A file").check();
  await page.locator("#usage-file").setInputFiles(repository("tests/usage/fortisbc.csv"));
  await press(page, "Use these figures");
  await expect(page.locator(".figures")).toContainText(/84\.88\d GJ/);
});

test("the embed", async ({ page, embed }) => {
  await embed(`<gasbill-estimator ${MAY_ATTRIBUTES}></gasbill-estimator>`);
  await expect.poll(() => lastEvent(page)).toMatchObject({ detail: { total: "281.93" } });
});

import { MAY, expect, expectAccessible, field, goTo, press, test, total } from "./support/fixtures.js";

test("a real bill's gap is explained by the municipal fee, which can be applied", async ({ page, open }) => {
  await open("schedule=fortisbc/1&area=mainland&from=2026-01-14&to=2026-02-11&gj=10.3");
  await goTo(page, "Check");
  await field(page, "Total on your bill ($)").fill("$157.54");
  await expect(page.locator("#verdict")).toHaveText(/higher/);
  await expect(page.getByText("This would explain it")).toHaveCount(1);
  await expectAccessible(page);
  await press(page, "Apply it");
  await expect(page.locator("#verdict")).toHaveText("It matches");
  await expect(page.getByRole("checkbox", { name: /Municipal operating fee/i })).toBeChecked();
});

test("lines are checked one by one", async ({ page, open }) => {
  await open(`view=check&${MAY.link}`);
  await page.getByText("Lines on your bill").click();
  await page.locator('[name="billed.basic"]').fill("18.34");
  await page.locator('[name="billed.delivery"]').fill("x");
  await expect(page.locator('[name="billed.delivery"]')).toHaveAttribute("aria-invalid", "true");
  await page.locator('[name="billed.delivery"]').fill("230");
  await expect(page.getByRole("row", { name: /Delivery/ })).toContainText("$230.00$223.18+$6.82");
  await expect(page.getByText("No single setting explains it")).toBeVisible();
});

test("a change between two bills is split into gas, days and prices", async ({ page, open }) => {
  const before = "before.from=2025-10-15&before.to=2025-11-14&before.gj=7.3";
  const after = "after.from=2026-01-14&after.to=2026-02-11&after.gj=10.3";
  await open(`view=change&schedule=fortisbc/1&area=mainland&municipal_fee=true&${before}&${after}`);
  // Two real bills: $104.88, then $157.54.
  await expect(total(page)).toHaveText("+$52.66");
  await expect(page.getByRole("table")).toContainText(/7\.3 to 10\.3 GJ.*31 to 29 days.*Delivery/);
  await expectAccessible(page);
});

test("no verdict is given on example figures", async ({ page, open }) => {
  await open();
  await goTo(page, "Check");
  await field(page, "Total on your bill ($)").fill("100");
  await expect(field(page, "Gas used (GJ)")).toHaveValue("");
  await expect(page.getByRole("alert")).toContainText("One more thing is needed");
  await expect(page.locator("#verdict")).toHaveText("—");
});

test("the typed bill becomes the later one, and a bill before the rates is refused", async ({ page, open }) => {
  await open("view=check&schedule=fortisbc/1&area=mainland&from=2026-01-14&to=2026-02-11&gj=10.3");
  await field(page, "Is it right?").press("ArrowRight");
  await expect(field(page, "What changed?")).toBeFocused();
  await expect(page.locator('[name="after.gj"]')).toHaveValue("10.3");
  await expect(page.locator('[name="after.to"]')).toHaveValue("2026-02-11");
  await page.locator('[name="before.from"]').fill("2020-01-01");
  await expect(page.getByRole("alert")).toContainText("Choose a later bill.");
});

import { expect, expectAccessible, field, test } from "./support/fixtures.js";

test("the table is the filed one, with its subtotals and sources", async ({ page, open }) => {
  await open("view=rates&schedule=png/RS1&area=png-west&on=2026-05-15");
  await expect(page.getByRole("row", { name: "Subtotal of $/GJ Delivery Charges" })).toContainText("$22.318");
  await expect(page.getByRole("row", { name: "Total $/GJ Delivery + Commodity" })).toContainText("$24.915");
  await expect(page.locator(".footnotes")).toContainText("page R1-1");
  await expectAccessible(page);
  await field(page, "Rates in force on").fill("2020-01-01");
  await expect(page.getByRole("alert")).toContainText("before May 1, 2026");
});

test("derived prices are marked, and the chart has each change", async ({ page, open }) => {
  await open("view=rates&schedule=fortisbc/1&area=mainland&on=2025-11-01");
  await expect(page.getByRole("table").first()).toContainText("Derived");
  await expect(page.getByRole("table", { name: "Each price that we hold" })).toContainText("January 1, 2026");
  expect(await page.locator(".plot line.c1").count()).toBeGreaterThan(2);
});

import { MAY, expect, expectAccessible, test } from "./support/fixtures.js";

const VIEWS = [
  MAY.link,
  "schedule=fortisbc/7&area=mainland&gj=99999999&curtailments[0].date=",
  "schedule=png/RS3&area=png-west&gj=99999999",
  "view=year&gas_from=months",
  "view=compare&schedule=png/RS2&area=png-west&renewable_percent=20",
  `view=check&${MAY.link}&billed_total=290.39`,
  "view=change",
  "view=rates&schedule=png/RS6-LCE",
  "view=tools&schedule=png/RS1&calculation=back_billing",
  `view=saved&saving=bill`,
  "view=partners",
];

test.use({ viewport: { width: 320, height: 640 }, colorScheme: "dark" });

for (const link of VIEWS) {
  test(`fits 320 px and is accessible in the dark: ${link}`, async ({ page, open }) => {
    await open(link);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await expectAccessible(page);
  });
}

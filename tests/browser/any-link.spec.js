import { expect, test } from "./support/fixtures.js";

const NUMBERS = [
  "0",
  "5",
  "12.3",
  "100",
  "2000",
  "5500",
  "99999999",
  "-5",
  "1e30",
  "0.0000000000000000000000001",
  "9".repeat(28),
  "",
  "é💥",
];
const DATES = [
  "2026-05-01",
  "2026-12-31",
  "2025-03-31",
  "2028-02-29",
  "0001-01-01",
  "9999-12-31",
  "2026-02-30",
  "",
  "é💥é💥é",
];
const MONTHS = ["2026-07", "2027-01", "0001-01", "9999-12", "2026-13", ""];
const SCHEDULES = [
  "png/RS1",
  "png/RS2-LCE",
  "png/RS5",
  "png/RS6",
  "png/RS7",
  "fortisbc/1",
  "fortisbc/3RNG",
  "fortisbc/5",
  "fortisbc/7B",
];
const BILL = [
  "gj",
  "m3",
  "from",
  "to",
  "renewable_percent",
  "daily_demand_gj",
  "rates_on",
  "curtailments[0].date",
  "demand_history[0].month",
];
const YEAR = [
  "start",
  "annual_gj",
  "heating_percent",
  "winter_percent",
  "saving_percent",
  "renewable_percent",
  "rates_on",
];
const HISTORY = ["start", "periods[0].from", "periods[0].to", "periods[0].gj", "monthly_gj[0]"];
const KEYS = [
  ["bill", BILL],
  ["check", [...BILL, "billed_total", "billed.basic"]],
  ["year", YEAR],
  ["year", HISTORY],
  ["compare", YEAR],
  ["change", ["before.from", "before.to", "before.gj", "after.from", "after.to", "after.gj"]],
  ["rates", ["on"]],
];

/** The same sequence at every run. */
function seeded(state) {
  return (list) => list[(state = (state * 48271) % 2147483647) % list.length];
}

const valuesFor = (key) => (/(from|to|on|date)$/.test(key) ? DATES : /(start|month)$/.test(key) ? MONTHS : NUMBERS);

test("any link gives a result or a refusal, and never stops the page", async ({ page, open }) => {
  test.slow();
  const pick = seeded(2026);
  const links = Array.from({ length: 900 }, () => {
    const [view, keys] = pick(KEYS);
    const fields = keys.filter(() => pick([true, false, false])).map((key) => [key, pick(valuesFor(key))]);
    return String(new URLSearchParams([["view", view], ["schedule", pick(SCHEDULES)], ...fields]));
  });
  await open("view=rates");
  const outcomes = await page.evaluate(async (links) => {
    const seen = { result: 0, refusal: 0 };
    for (const link of links) {
      history.replaceState(null, "", `#${link}`);
      dispatchEvent(new PopStateEvent("popstate"));
      await new Promise((resolve) => setTimeout(resolve));
      const [isResult, isRefusal] = [".headline:not(.none)", "[role=alert]"].map((part) =>
        Boolean(document.querySelector(part)),
      );
      if (isResult === isRefusal) return link;
      seen[isResult ? "result" : "refusal"]++;
    }
    return seen;
  }, links);
  expect(outcomes).toEqual({ result: expect.any(Number), refusal: expect.any(Number) });
  expect(Math.min(outcomes.result, outcomes.refusal)).toBeGreaterThan(100);
});

// Imports hourly readings through the page in dist/, from choosing the file to seeing what was read.
// The rival is the browser itself, only parsing the same text: DOMParser for XML, and split for CSV.
import { chromium } from "@playwright/test";
import { CHROMIUM } from "../browser/support/browsers.js";
import { Site } from "../browser/support/server.js";
import { median } from "./median.js";

const RUNS = 5;
const START = Date.UTC(2016, 0, 1, 8) / 1000;

const hours = (years) => Array.from({ length: years * 8760 }, (_, hour) => [START + hour * 3600, 10 + (hour % 17)]);
const stamp = (seconds) => new Date((seconds - 8 * 3600) * 1000).toISOString().slice(0, 16).replace("T", " ");
const entry = (content) => `<entry><content>${content}</content></entry>`;
const reading = ([start, value]) =>
  `<IntervalReading><timePeriod><duration>3600</duration><start>${start}</start></timePeriod><value>${value}</value></IntervalReading>\n`;

const FORMATS = {
  csv: (years) =>
    `Start time,Usage (GJ)\n${hours(years)
      .map(([start, value]) => `${stamp(start)},0.0${value}\n`)
      .join("")}`,
  xml: (years) =>
    `<feed xmlns="http://www.w3.org/2005/Atom">${[
      "<UsagePoint><ServiceCategory><kind>1</kind></ServiceCategory></UsagePoint>",
      "<LocalTimeParameters><tzOffset>-28800</tzOffset></LocalTimeParameters>",
      "<ReadingType><powerOfTenMultiplier>-2</powerOfTenMultiplier><uom>169</uom></ReadingType>",
      `<IntervalBlock>${hours(years).map(reading).join("")}</IntervalBlock>`,
    ]
      .map(entry)
      .join("")}</feed>`,
};

/** Runs in the page. */
async function measure() {
  const input = document.getElementById("usage-file");
  const data = new DataTransfer();
  data.items.add(new File([window.text], "hours"));
  input.files = data.files;
  let start = performance.now();
  input.dispatchEvent(new Event("change", { bubbles: true }));
  const outcome = () => document.querySelector("#import .notices p, #import .problem p");
  while (!outcome()) await new Promise((resolve) => setTimeout(resolve, 2));
  const [ms, found] = [performance.now() - start, outcome().textContent];
  [...document.querySelectorAll("#import button")].at(-1).click();

  start = performance.now();
  if (window.text.startsWith("<")) new DOMParser().parseFromString(window.text, "text/xml");
  else window.text.split("\n").map((line) => line.split(","));
  return { ms, found, rival: performance.now() - start };
}

/** Runs in the page: the size that a fresh reader's memory grows to. */
async function peakMemory() {
  const reader = await import(new URL("../wasm/reader.js", document.querySelector("script[src]").src));
  const { memory } = await reader.default();
  const settings = {
    gj_per_therm: "0.1055056",
    m3_per_cubic_foot: "0.0283",
    gj_per_m3: "0.039",
    today: "2026-12-21",
    answers: [],
  };
  reader.read(new TextEncoder().encode(window.text), JSON.stringify(settings), () => {});
  return memory.buffer.byteLength;
}

const site = await new Site().start();
const browser = await chromium.launch(CHROMIUM);
const rows = [];
for (const [format, write] of Object.entries(FORMATS)) {
  for (const years of [1, 5, 10]) {
    const [page, text, runs] = [await browser.newPage({ serviceWorkers: "block" }), write(years), []];
    await page.goto(`${site.url}#view=year&gas_from=history`);
    await page.evaluate((text) => (window.text = text), text);
    for (let run = 0; run < RUNS; run++) {
      await page.locator("#usage-file").waitFor();
      runs.push(await page.evaluate(measure));
    }
    if (!runs[0].found.startsWith(`Found ${years * 12} periods`)) throw new Error(runs[0].found);
    const [ms, rival] = ["ms", "rival"].map((name) => median(runs.map((run) => run[name])));
    const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
    const memory = megabytes(await page.evaluate(peakMemory));
    rows.push({
      format,
      readings: years * 8760,
      "file MB": megabytes(text.length),
      ms: Math.round(ms),
      "× rival's time": (ms / rival).toFixed(1),
      "memory MB": memory,
    });
    await page.close();
  }
}
console.table(rows);
await browser.close();
await site.stop();

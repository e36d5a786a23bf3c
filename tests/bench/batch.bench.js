// `gasbill bill --jsonl` on ten times the requests should take ten times as long, in the same memory.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readCases } from "../support/files.js";

const REQUESTS = readCases("bills.jsonl").map(({ request }) => `${JSON.stringify(request)}\n`);
const TICKS_A_SECOND = 100;
const NEWLINE = 10;

/** Only Linux tells these of another process. Elsewhere there is just the clock. */
function usage(pid) {
  if (process.platform !== "linux") return {};
  const [user, system] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ").slice(11, 13);
  const peak = readFileSync(`/proc/${pid}/status`, "utf8").match(/VmHWM:\s*(\d+) kB/)[1];
  return { "processor, s": (Number(user) + Number(system)) / TICKS_A_SECOND, "peak memory, kB": Number(peak) };
}

async function measure(count) {
  const start = performance.now();
  const command = spawn(process.env.GASBILL_COMMAND, ["bill", "--jsonl", "-"], { stdio: ["pipe", "pipe", "inherit"] });
  let [answers, bytes, figures] = [0, 0, {}];
  command.stdout.on("data", (chunk) => {
    bytes += chunk.length;
    for (let at = -1; (at = chunk.indexOf(NEWLINE, at + 1)) >= 0;) answers++;
    if (answers < count) return;
    // Its input is still open, so it is still there to be measured.
    figures = { "clock, s": Math.round((performance.now() - start) / 10) / 100, ...usage(command.pid) };
    command.stdin.end();
  });
  const closed = once(command, "close");
  for (let sent = 0; sent < count; sent += REQUESTS.length) {
    if (!command.stdin.write(REQUESTS.slice(0, count - sent).join(""))) await once(command.stdin, "drain");
  }
  assert.deepEqual([(await closed)[0], answers], [0, count]);
  return { requests: count, "output, MB": Math.round(bytes / 1e6), ...figures };
}

console.table([await measure(100_000), await measure(1_000_000)]);
console.log(`The ${REQUESTS.length} worked bills, repeated, through pipes.`);

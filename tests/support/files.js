import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const repository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export const readCases = (file) => jsonLines(readFileSync(repository(`tests/cases/${file}`), "utf8"));

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";

/** The bytes that a browser downloads of the package in this folder, at brotli's best quality. */
export function downloadSizes(folder) {
  const [wasm, script] = ["gasbill.wasm", "gasbill.js"].map((name) => {
    const bytes = readFileSync(join(folder, name));
    return { bytes: bytes.length, brotli: brotliCompressSync(bytes).length };
  });
  return { wasm, script, total: { bytes: wasm.bytes + script.bytes, brotli: wasm.brotli + script.brotli } };
}

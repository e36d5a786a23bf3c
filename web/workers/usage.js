// Reads one usage file away from the page's thread.

/** @typedef {{ default(): Promise<unknown>, read(bytes: Uint8Array, options: string, progress: (percent: number) => void): object }} Reader */

/**
 * @template T
 * @param {Promise<T>} step
 * @param {string} message What to say if it fails.
 */
const orSay = (step, message) => step.catch(() => Promise.reject(new Error(message)));

async function loadReader() {
  /** @type {Reader} */
  const reader = await import(new URL("../wasm/reader.js", import.meta.url).href);
  await reader.default();
  return reader;
}

addEventListener("message", async (/** @type {MessageEvent<{ file: Blob, options: string }>} */ { data }) => {
  try {
    const [reader, bytes] = await Promise.all([
      orSay(loadReader(), "The file reader could not load. Check your connection, then try again."),
      orSay(data.file.arrayBuffer(), "The file could not be opened. If it has moved or changed, choose it again."),
    ]);
    postMessage(reader.read(new Uint8Array(bytes), data.options, (progress) => postMessage({ progress })));
  } catch (error) {
    const isCrash = error instanceof WebAssembly.RuntimeError || !(error instanceof Error);
    const message = isCrash ? "The file reader stopped. Try a smaller file, or save this one as CSV." : error.message;
    postMessage({ error: { message } });
  }
});

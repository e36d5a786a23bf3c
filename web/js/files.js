// Reads the files that a user gives the page. None leaves the device.

const LARGEST = 50_000_000;

/** @type {Worker | undefined} */
let worker;

/** @param {Blob} file */
function checkSize(file) {
  if (file.size > LARGEST)
    throw new Error("The file is over 50 MB. Choose a smaller one, such as one with fewer years.");
}

/** Abandons any file that is still being read. */
export function stop() {
  worker?.terminate();
}

/**
 * Reads a usage file or pasted text in a worker, in place of any other.
 * @param {[Blob | string, string]} request The file, and its options as JSON.
 * @param {(message: object) => void} tell
 * @returns {Promise<unknown>}
 */
export function usage([source, options], tell) {
  stop();
  const file = typeof source === "string" ? new Blob([source]) : source;
  checkSize(file);
  const reader = (worker = new Worker(new URL("../workers/usage.js", import.meta.url), { type: "module" }));
  reader.postMessage({ file, options });
  return new Promise((resolve, reject) => {
    reader.onerror = () => reject(new Error("The file reader could not load. Check your connection, then try again."));
    reader.onmessage = ({ data }) => {
      if ("progress" in data) return tell(data);
      // A worker's memory never shrinks, so each file gets a new one.
      reader.terminate();
      if ("ok" in data) resolve(data.ok);
      else reject(data.error);
    };
  });
}

/**
 * The text of a file in UTF-8, or in UTF-16 with a byte-order mark.
 * @param {Blob} file
 */
export async function text(file) {
  checkSize(file);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { 0xfffe: "utf-16le", 0xfeff: "utf-16be" }[(bytes[0] << 8) | bytes[1]];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new Error("The file is not UTF-8 text. Choose the file as gasbill exported it, or save it again as UTF-8.");
  }
}

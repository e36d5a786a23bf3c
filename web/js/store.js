// Saved estimates in IndexedDB. Each is its own JSON text under its own id, so that one damaged record harms no
// other, and two tabs never write over each other's.

/** @typedef {[id: string, json: string]} Entry */

const STORE = "estimates";
const channel = new BroadcastChannel("gasbill-estimates");

/** @returns {Promise<IDBDatabase>} */
function open() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open("gasbill", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {unknown} error */
function inPlainWords(error) {
  const name = error instanceof DOMException ? error.name : "";
  if (name === "QuotaExceededError") {
    return new Error("This device's storage is full. Free some space, or export and delete old estimates.");
  }
  if (name === "ConstraintError") return new Error("Another tab saved the same estimate first. Try again.");
  return new Error("This browser is blocking storage. Allow site data for this site, or leave private browsing.");
}

/**
 * Does all of the work or none, and settles only once it is on disk.
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => void} work
 */
async function transact(mode, work) {
  let database;
  try {
    database = await open();
    const transaction = database.transaction(STORE, mode, { durability: "strict" });
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
      try {
        work(transaction.objectStore(STORE));
      } catch (error) {
        reject(error);
        transaction.abort();
      }
    });
  } catch (error) {
    throw inPlainWords(error);
  } finally {
    database?.close();
  }
  if (mode === "readwrite") channel.postMessage(null);
}

/** @param {unknown} value */
const asText = (value) => (typeof value === "string" ? value : (JSON.stringify(value) ?? ""));

export async function list() {
  /** @type {Entry[]} */
  const entries = [];
  await transact("readonly", (store) => {
    const [ids, values] = [store.getAllKeys(), store.getAll()];
    values.onsuccess = () => ids.result.forEach((id, at) => entries.push([String(id), asText(values.result[at])]));
  });
  const persistent = await navigator.storage?.persisted?.().catch(() => false);
  return { entries, persistent };
}

/**
 * Fails if any id is taken.
 * @param {Entry[]} entries
 */
export async function add(entries) {
  await transact("readwrite", (store) => entries.forEach(([id, json]) => store.add(json, id)));
  // Firefox asks the user, so the answer is not waited for.
  navigator.storage?.persist?.().catch(() => false);
}

/**
 * Runs `change` on a record's latest text, inside one transaction, and returns that text.
 * @param {string} id
 * @param {(store: IDBObjectStore, json: string) => void} change
 */
async function withLatest(id, change) {
  /** @type {string | undefined} */
  let json;
  await transact("readwrite", (store) => {
    const request = store.get(id);
    request.onsuccess = () => request.result !== undefined && change(store, (json = asText(request.result)));
  });
  if (json === undefined) throw new Error("That estimate was deleted in another tab. Undo it there.");
  return json;
}

/**
 * Changes one field, and leaves whatever another tab did to the rest.
 * @param {[id: string, field: string, text: string]} change
 */
export async function amend([id, field, text]) {
  await withLatest(id, (store, json) => store.put(JSON.stringify({ ...JSON.parse(json), [field]: text }), id));
}

/**
 * @param {string} id
 * @returns {Promise<Entry>} What `add` needs to undo it.
 */
export async function remove(id) {
  return [id, await withLatest(id, (store) => store.delete(id))];
}

/**
 * Tells the latest caller whenever another tab changes the store.
 * @param {unknown} _
 * @param {(message: object) => void} tell
 */
export function watch(_, tell) {
  channel.onmessage = () => tell({ changed: true });
}

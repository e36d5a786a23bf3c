// The engine gets only copies made here. A getter that threw with Rust on the stack would leak the engine's memory,
// and a Date or a Map would look like an empty object.

import { LIST_ITEMS, NESTING } from "../generated/limits.js";
import { Refusal, refuse } from "./refusal.js";

/**
 * A copy of the value that holds only what JSON could.
 * @param {unknown} value
 * @param {string} [path] Where it stands in its request.
 * @param {number} [depth]
 * @returns {unknown}
 */
export function plain(value, path = "", depth = 1) {
  if (isScalar(value)) return value;
  if (depth > NESTING) {
    const message = `The input holds itself, or is nested more than ${NESTING} levels deep. A request needs only three.`;
    throw refuse("too_large", "", message);
  }
  try {
    if (isList(value)) {
      const items = [];
      // One past the limit is enough for the engine to refuse the list.
      for (let index = 0; index < Math.min(value.length, LIST_ITEMS + 1); index++) {
        const item = value[index];
        items.push(isScalar(item) ? item : plain(item, `${path}[${index}]`, depth + 1));
      }
      return items;
    }
    if (!isPlainObject(value)) {
      const fix = value instanceof Date ? "Write the day as YYYY-MM-DD." : "Give only what JSON could hold.";
      throw refuse("invalid_input", path, `${path || "The request"} cannot be ${kindOf(value)}. ${fix}`);
    }
    const inside = path && `${path}.`;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, inside + key, depth + 1)]));
  } catch (cause) {
    throw unreadable(cause, path);
  }
}

/**
 * The refusal for whatever was thrown while the caller's value at `path` was being read.
 * @param {unknown} cause
 * @param {string} path
 */
export function unreadable(cause, path) {
  if (cause instanceof Refusal) return cause;
  const message = `Reading ${path || "the request"} threw an error, which is this one's cause. Give plain values.`;
  return refuse("invalid_input", path, message, { cause });
}

/**
 * @param {unknown} value
 * @returns {value is ArrayLike<unknown>}
 */
export function isList(value) {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** @param {unknown} value */
function isScalar(value) {
  return value === null || (typeof value !== "object" && typeof value !== "function" && typeof value !== "symbol");
}

/**
 * Another frame's objects count too. A class's do not, as its getters would be passed over in silence.
 * @param {unknown} value
 * @returns {value is object}
 */
function isPlainObject(value) {
  if (typeof value !== "object") return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** @param {unknown} value */
function kindOf(value) {
  return typeof value === "object" ? `an instance of ${value?.constructor?.name || "a class"}` : `a ${typeof value}`;
}

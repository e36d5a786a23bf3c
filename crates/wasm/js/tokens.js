// Writes the caller's values as text for `src/tokens.rs`, which describes it.
//
// JSON.stringify would turn NaN into null and a Map into an empty object in silence, and the engine would need a JSON
// parser. Reading the values from Rust would cost a crossing each, and leak memory whenever a getter threw.

import { LIST_ITEMS, NESTING } from "../generated/limits.js";
import { Refusal, refuse } from "./refusal.js";

/**
 * Refuses what JSON could not hold, but takes a BigInt as a number and a typed array as a list.
 * @param {unknown} value
 * @param {string} [path] Where it stands in its request.
 * @param {number} [depth]
 * @returns {string}
 */
export function tokens(value, path = "", depth = 1) {
  return scalar(value) ?? container(value, path, depth);
}

/** @param {unknown} value */
function scalar(value) {
  if (typeof value === "string") return `"${value.includes("\0") ? value.replaceAll("\0", "\ufffd") : value}\0`;
  if (typeof value === "number" || typeof value === "bigint") return `#${value}\0`;
  if (typeof value === "boolean") return value ? "t\0" : "f\0";
  return value === null || value === undefined ? "n\0" : undefined;
}

/**
 * @param {unknown} value
 * @param {string} path
 * @param {number} depth
 */
function container(value, path, depth) {
  if (depth > NESTING) {
    const message = `The input holds itself, or is nested more than ${NESTING} levels deep. A request needs only three.`;
    throw refuse("too_large", "", message);
  }
  try {
    if (isList(value)) {
      // One past the limit is enough for the engine to refuse the list.
      const length = Math.min(value.length, LIST_ITEMS + 1);
      let text = "[\0";
      for (let index = 0; index < length; index++) {
        const item = value[index];
        text += scalar(item) ?? container(item, `${path}[${index}]`, depth + 1);
      }
      return `${text}.\0`;
    }
    if (!isPlainObject(value)) {
      const fix = value instanceof Date ? "Write the day as YYYY-MM-DD." : "Give only what JSON could hold.";
      throw refuse("invalid_input", path, `${path || "The request"} cannot be ${kindOf(value)}. ${fix}`);
    }
    let text = "{\0";
    for (const [key, item] of Object.entries(value)) {
      text += scalar(key) + tokens(item, path ? `${path}.${key}` : key, depth + 1);
    }
    return `${text}.\0`;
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

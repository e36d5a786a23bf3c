const decoder = new TextDecoder();

/**
 * What the engine hands a tape to.
 * @param {(tape: Tape) => unknown} read
 */
export function reader(read) {
  return { read: (/** @type {Uint32Array} */ words, /** @type {Uint8Array} */ text) => read(new Tape(words, text)) };
}

/** Reads a result's values in the order that `src/tape.rs` wrote them. That file describes the words. */
export class Tape {
  #words;
  #text;
  #wordsRead = 0;
  #textRead = 0;
  /** @type {any[]} */
  #values = [null];

  /**
   * @param {Uint32Array} words
   * @param {Uint8Array} text
   */
  constructor(words, text) {
    this.#words = words;
    this.#text = decoder.decode(text);
  }

  count() {
    return this.#words[this.#wordsRead++];
  }

  /** @returns {any} A string, or null. */
  text() {
    const word = this.count();
    if ((word & 1) === 0) return this.#values[word >> 1];
    const text = this.#text.slice(this.#textRead, (this.#textRead += word >> 1));
    this.#values.push(text);
    return text;
  }

  /**
   * Each is a copy, so that a caller who changes one changes no other.
   * @template {object} T
   * @param {(tape: Tape) => T} read
   * @returns {T}
   */
  shared(read) {
    const word = this.count();
    if ((word & 1) === 0) return { ...this.#values[word >> 1] };
    const position = this.#values.push(null) - 1;
    return (this.#values[position] = read(this));
  }

  /**
   * @template T
   * @param {(tape: Tape, position: number, items: T[]) => T} read
   */
  list(read) {
    /** @type {T[]} */
    const items = Array(this.count());
    for (let index = 0; index < items.length; index++) items[index] = read(this, index, items);
    return items;
  }
}

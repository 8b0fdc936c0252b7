/** Reads a page as it is written. The server groups the strokes into lines, and only lines that are new are read. */
import { ask, Latest } from "../api.js";
import { idOf } from "./strokes.js";

export class LiveReader {
  /** @type {Map<string, Promise<InkWord[]>>} */
  #lines = new Map();
  #latest = new Latest();

  /** For when the same ink would now be read otherwise, as after a word is added to the dictionary. */
  forget() {
    this.#lines.clear();
  }

  /**
   * The words of each line, or null when a newer call has overtaken this one.
   * @param {Stroke[]} strokes
   * @param {string} language
   */
  async read(strokes, language) {
    const isLatest = this.#latest.begin();

    /** @type {number[][]} */
    const groups =
      strokes.length > 0 ? await ask("POST", "lines", { strokes: strokes.map((stroke) => stroke.map(([x, y]) => [x, y])) }) : [];
    const [lines, keys] = [/** @type {InkWord[][]} */ ([]), new Set()];
    for (const ink of groups.map((indices) => indices.map((index) => strokes[index]))) {
      if (!isLatest()) return null;
      const key = [language, ...ink.map(idOf)].join(" ");
      keys.add(key);
      lines.push(await this.#readLine(key, ink, language));
    }

    if (!isLatest()) return null;
    for (const key of this.#lines.keys()) if (!keys.has(key)) this.#lines.delete(key);
    return lines.filter((words) => words.length > 0);
  }

  /**
   * @param {string} key
   * @param {Stroke[]} strokes
   * @param {string} language
   */
  #readLine(key, strokes, language) {
    const line = this.#lines.get(key) ?? wordsOf(strokes, language);
    this.#lines.set(key, line);
    line.catch(() => this.#lines.delete(key));
    return line;
  }
}

/**
 * @param {Stroke[]} strokes
 * @param {string} language
 * @returns {Promise<InkWord[]>}
 */
async function wordsOf(strokes, language) {
  /** @type {Reading} */
  const reading = await ask("POST", "recognize", { strokes, language, mode: "line", spelling: true });
  return reading.lines
    .flatMap((line) => line.words)
    .map((word) => {
      const ink = word.strokes.map((index) => strokes[index]);
      return { ...word, ink, key: `${idOf(ink[0])} ${ink.length}` };
    });
}

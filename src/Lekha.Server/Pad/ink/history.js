/** Undo and redo. A step takes back only its own change, so strokes that came from another tab stay. */
import { idOf, merge } from "./strokes.js";

/** @typedef {{ from: Stroke[], to: Stroke[] }} Step */

export class History {
  /** @type {Step[]} */
  #done = [];

  /** @type {Step[]} */
  #undone = [];

  get canUndo() {
    return this.#done.length > 0;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  /**
   * @param {Stroke[]} from
   * @param {Stroke[]} to
   */
  record(from, to) {
    this.#done.push({ from, to });
    this.#undone = [];
  }

  /** @param {Stroke[]} strokes */
  undo = (strokes) => reverse(this.#done, this.#undone, strokes);

  /** @param {Stroke[]} strokes */
  redo = (strokes) => reverse(this.#undone, this.#done, strokes);
}

/**
 * @param {Step[]} source
 * @param {Step[]} target
 * @param {Stroke[]} strokes
 */
function reverse(source, target, strokes) {
  const step = source.pop();
  if (!step) return strokes;

  target.push({ from: step.to, to: step.from });
  return merge(step.from, strokes, step.to.map(idOf));
}

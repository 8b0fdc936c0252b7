/** Strokes as data. */

/**
 * No two strokes start at the same instant and place, so that names a stroke in every tab and on the server.
 * @param {Stroke} stroke
 */
export const idOf = ([[x, y, time]]) => `${time}:${x}:${y}`;

/**
 * Joins two edits of one page: a stroke stays unless either side erased it.
 * @param {Stroke[]} mine
 * @param {Stroke[]} theirs
 * @param {string[]} sharedIds The strokes that both started from.
 */
export function merge(mine, theirs, sharedIds) {
  const [shared, myIds, theirIds] = [new Set(sharedIds), new Set(mine.map(idOf)), new Set(theirs.map(idOf))];
  return [
    ...mine.filter((stroke) => theirIds.has(idOf(stroke)) || !shared.has(idOf(stroke))),
    ...theirs.filter((stroke) => !myIds.has(idOf(stroke)) && !shared.has(idOf(stroke))),
  ];
}

/**
 * @param {Stroke[]} strokes
 * @returns {Box}
 */
export function boundsOf(strokes) {
  /** @type {Box} */
  let box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of strokes.flat()) box = [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)];
  return box;
}

/**
 * Whether any segment of a stroke comes near a point.
 * @param {Stroke} stroke
 * @param {Point} point
 * @param {number} reach
 */
export function passesNear(stroke, [x, y], reach) {
  return stroke.some(([toX, toY], i) => {
    const [fromX, fromY] = stroke[Math.max(i - 1, 0)];
    const [dx, dy] = [toX - fromX, toY - fromY];
    const share = Math.min(Math.max(((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy || 1), 0), 1);
    return Math.hypot(fromX + share * dx - x, fromY + share * dy - y) <= reach;
  });
}

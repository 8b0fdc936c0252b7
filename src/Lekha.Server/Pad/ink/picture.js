/** Draws strokes. */
import { makeSvg } from "../dom.js";
import { getStroke } from "../vendor/perfect-freehand.js";
import { boundsOf } from "./strokes.js";

/**
 * The outline of a stroke as the data of an SVG path. Where the device gives no pressure, speed stands in for it.
 * @param {Stroke} stroke
 * @param {number} size The pen's width.
 */
export function outlineOf(stroke, size) {
  const points = stroke.map(([x, y, , pressure]) => [x, y, pressure ?? 0.5]);
  const outline = getStroke(points, {
    size,
    thinning: 0.45,
    smoothing: 0.6,
    streamline: 0.2,
    simulatePressure: stroke[0].length < 4,
    last: true,
  });
  const middles = outline.map(([x, y], i) => {
    const [nextX, nextY] = outline[(i + 1) % outline.length];
    return `${x.toFixed(2)} ${y.toFixed(2)} ${((x + nextX) / 2).toFixed(2)} ${((y + nextY) / 2).toFixed(2)}`;
  });
  return `M${outline[0]}Q${middles.join(" ")}Z`;
}

/**
 * A still picture with a thin pen, at any scale.
 * @param {Stroke[]} strokes
 * @param {string} label For a screen reader.
 * @param {Box} [box] What to show.
 */
export function pictureOf(strokes, label, [left, top, right, bottom] = boundsOf(strokes)) {
  const margin = 0.04 * Math.max(right - left, bottom - top) || 1;
  const viewBox = [left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin].join(" ");
  const picture = makeSvg("svg", { viewBox, role: "img", "aria-label": label });
  for (const stroke of strokes)
    picture.append(makeSvg("polyline", { points: [stroke[0], ...stroke].map(([x, y]) => `${x},${y}`).join(" ") }));
  return picture;
}

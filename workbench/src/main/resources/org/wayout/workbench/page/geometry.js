// Plane geometry on [x, y] pairs.

/** @import { Line, XY } from "./types.js" */

/**
 * @param {XY} a
 * @param {XY} b
 */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/**
 * @param {DOMMatrixReadOnly} matrix
 * @param {XY} point
 * @returns {XY}
 */
export const moved = ({ a, b, c, d, e, f }, [x, y]) => [a * x + c * y + e, b * x + d * y + f];

/**
 * @param {XY} point
 * @returns {XY} to three decimals, which in the world is a millimetre
 */
export const rounded = ([x, y]) => [Math.round(x * 1000) / 1000, Math.round(y * 1000) / 1000];

/**
 * @param {XY} a
 * @param {XY} b
 * @returns {XY}
 */
export const halfway = (a, b) => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/**
 * @param {XY} point
 * @param {XY} a
 * @param {XY} b
 * @returns {XY} the point between a and b that is nearest
 */
export function nearestOn(point, a, b) {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  const along = Math.min(1, Math.max(0, share));
  return [a[0] + along * dx, a[1] + along * dy];
}

/**
 * Visits each stretch of some lines.
 * @param {Line[]} lines
 * @param {(a: XY, b: XY) => void} visit
 */
export function eachSegment(lines, visit) {
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) visit(/** @type {XY} */ (line[i - 1]), /** @type {XY} */ (line[i]));
  }
}

/**
 * @param {XY} point
 * @param {Line[]} lines
 */
export function distanceTo(point, lines) {
  let least = Infinity;
  eachSegment(lines, (a, b) => (least = Math.min(least, distance(point, nearestOn(point, a, b)))));
  return least;
}

/**
 * @param {XY} point
 * @param {Line[]} rings closed; one within another is a hole
 */
export function isInside([x, y], rings) {
  let inside = false;
  eachSegment(rings, (a, b) => {
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
  });
  return inside;
}

/**
 * @param {XY} a
 * @param {XY} b
 * @returns {Line} the four corners of the upright box between two
 */
export const box = (a, b) => [a, [b[0], a[1]], b, [a[0], b[1]]];

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => number} measure
 * @param {number} [most] no item that measures more is chosen
 * @returns {T | undefined} the item that measures least
 */
export function least(items, measure, most = Infinity) {
  let best;
  for (const item of items) {
    const value = measure(item);
    if (value <= most) [best, most] = [item, value];
  }
  return best;
}

/**
 * @param {Line[]} lines
 * @returns {string} an SVG path's data
 */
export const pathData = (lines) =>
  lines.map((line) => `M${line.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join("L")}`).join("");

// Draws a point to what is already there. All lengths are in one unit, whose axes are the page's.

import { distance, eachSegment, least, nearestOn } from "./geometry.js";

/** @import { Line, XY } from "./types.js" */

/**
 * @typedef {object} Magnets
 * @property {Line[]} walls those that the user has drawn, which pull hardest
 * @property {Line[]} source
 * @property {(at: XY) => [number | undefined, number | undefined]} [ink] the x and y of a picture's lines nearby
 */

/**
 * @param {Line[]} lines
 * @param {XY} at
 * @param {number} reach
 */
function near(lines, [x, y], reach) {
  /** @type {[XY, XY][]} */
  const found = [];
  eachSegment(lines, (a, b) => {
    if (Math.min(a[0], b[0]) <= x + reach && Math.max(a[0], b[0]) >= x - reach
      && Math.min(a[1], b[1]) <= y + reach && Math.max(a[1], b[1]) >= y - reach) found.push([a, b]);
  });
  return found;
}

/**
 * Where a segment crosses the line through a point on which one coordinate is fixed.
 * @param {[XY, XY]} segment
 * @param {XY} through
 * @param {0 | 1} fixed
 * @returns {XY[]}
 */
function crossing([a, b], through, fixed) {
  const share = (through[fixed] - a[fixed]) / (b[fixed] - a[fixed]);
  return share >= 0 && share <= 1 ? [[a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]] : [];
}

/**
 * A corner if one is within reach; else a point square to the last; else a point on a line.
 * @param {XY} at
 * @param {Magnets} magnets
 * @param {number} reach
 * @param {XY} [last] the point before, in the line that is being drawn
 * @returns {XY} `at` itself if nothing pulls
 */
export function snapped(at, { walls, source, ink }, reach, last) {
  const [own, others] = [near(walls, at, reach), near(source, at, reach)];
  const nearest = (/** @type {XY[]} */ points) => least(points, (point) => distance(point, at), reach);
  const corner = nearest(own.flat()) ?? nearest(others.flat());
  if (corner) return corner;
  const [x, y] = ink?.(at) ?? [];
  const fixed = last && /** @type {const} */ ([0, 1]).find((axis) => Math.abs(at[axis] - last[axis]) < reach);
  if (last && fixed !== undefined) {
    return nearest([...own, ...others].flatMap((segment) => crossing(segment, last, fixed)))
      ?? (fixed === 0 ? [last[0], y ?? at[1]] : [x ?? at[0], last[1]]);
  }
  const onLine = (/** @type {[XY, XY][]} */ segments) => nearest(segments.map(([a, b]) => nearestOn(at, a, b)));
  return onLine(own) ?? onLine(others) ?? (x === undefined && y === undefined ? at : [x ?? at[0], y ?? at[1]]);
}

/**
 * The middle of the dark band across a small square of a picture, in each direction.
 * @param {ArrayLike<number>} rgba
 * @param {number} side in pixels
 * @returns {[number | undefined, number | undefined]} in pixels from the square's middle
 */
export function inkMiddle(rgba, side) {
  const [columns, rows] = [new Array(side).fill(0), new Array(side).fill(0)];
  for (let i = 0; i < side * side; i++) {
    const dark = (rgba[4 * i + 1] ?? 255) < 150 ? 1 : 0;
    columns[i % side] += dark;
    rows[Math.floor(i / side)] += dark;
  }
  /** @param {number[]} sums */
  const middle = (sums) => {
    const [faintest, darkest] = [Math.min(...sums), Math.max(...sums)];
    // A wall that ends in the square runs through about half of it.
    if (darkest - faintest < side / 4) return undefined;
    const band = sums.flatMap((sum, at) => (sum > (faintest + darkest) / 2 ? [at + 0.5 - side / 2] : []));
    return (Math.min(...band) + Math.max(...band)) / 2;
  };
  return [middle(columns), middle(rows)];
}

import assert from "node:assert/strict";
import { test } from "node:test";
import { isInside } from "../../main/resources/org/wayout/workbench/page/geometry.js";
import { inkMiddle, snapped } from "../../main/resources/org/wayout/workbench/page/snap.js";

const square = [[0, 0], [10, 0], [10, 10], [0, 10], [0, 0]];
const magnets = { walls: [], source: [square] };

test("a corner pulls harder than the line that is nearer", () => {
  assert.deepEqual(snapped([9.4, 0.1], magnets, 1), [10, 0]);
});

test("a line pulls where no corner is near", () => {
  assert.deepEqual(snapped([5, 0.4], magnets, 1), [5, 0]);
});

test("the end of the user's own wall wins over the source's corner", () => {
  assert.deepEqual(snapped([9.9, 0], { ...magnets, walls: [[[9.5, 0], [9.5, 5]]] }, 1), [9.5, 0]);
});

test("a line that is nearly upright becomes so, and ends on the line that it meets", () => {
  assert.deepEqual(snapped([4.5, 5], magnets, 1, [4, 0]), [4, 5]);
  assert.deepEqual(snapped([4.5, 9.6], magnets, 1, [4, 0]), [4, 10]);
});

test("a point far from everything stays", () => {
  const at = [5, 5];
  assert.equal(snapped(at, magnets, 1, [1, 2]), at);
});

const picture = (isDark) =>
  Array.from({ length: 4 * 400 }, (_, i) => (isDark((i >> 2) % 20, Math.floor(i / 80)) ? 0 : 255));

test("ink gives the middle of a wall, across it only", () => {
  assert.deepEqual(inkMiddle(picture((x) => x >= 12 && x < 16), 20), [4, undefined]);
});

test("ink gives the middle of a corner", () => {
  const corner = (x, y) => (x >= 6 && x < 10 && y >= 10) || (y >= 10 && y < 14 && x >= 6);
  assert.deepEqual(inkMiddle(picture(corner), 20), [-2, 2]);
});

test("blank paper, a speck and a solid fill pull nothing", () => {
  for (const isDark of [() => false, (x, y) => x < 2 && y < 2, () => true]) {
    assert.deepEqual(inkMiddle(picture(isDark), 20), [undefined, undefined]);
  }
});

test("a hole is not inside its room", () => {
  const rings = [square, [[4, 4], [6, 4], [6, 6], [4, 6], [4, 4]]];
  assert.deepEqual([[2, 5], [5, 5], [12, 5]].map((at) => isInside(at, rings)), [true, false, false]);
});

// What ReportData.java puts into the page.
import { byId } from "../view/dom.js";

/**
 * The exit and the rooms on the way are indices of names. The strands are runs.
 * @typedef {[exit: number, people: number, metres: number, seconds: number, exposed: number,
 *   via: number[], strands: number[]]} Route
 */
/** @typedef {[x: number, y: number, present: number[], queue: number[]]} Crowd */
/** @typedef {{routes: Record<string, Route[]>}} Routes by room */
/** @typedef {Routes & {out: number[], crowds: Record<string, Crowd[]>}} Timeline crowds by storey */
/** @typedef {"signed" | "robust" | "nominal"} Plan */

/**
 * A series has a value for each frame, and its last value holds from then on.
 * @typedef {object} Facts
 * @property {number} frameSeconds
 * @property {number} lastFrame
 * @property {number} occupants
 * @property {number} trapped
 * @property {number[]} [stranded] in a drill
 * @property {string[]} names
 * @property {Record<string, string[]>} elements each one's name, then lines about it
 */

/** @type {Facts & Record<Plan, Timeline> & Record<"fallback" | "second", Routes>} */
export const data = JSON.parse(byId("data").textContent ?? "");

/**
 * Looks up an id from the model, which may be any text, even "constructor".
 * @template T
 * @param {Record<string, T[]>} lists
 * @param {string} id
 * @returns {T[]}
 */
export function listOf(lists, id) {
  return Object.hasOwn(lists, id) ? lists[id] : [];
}

/** The plan that the page shows. */
export function shownPlan() {
  return /** @type {Plan} */ (document.body.dataset.plan);
}

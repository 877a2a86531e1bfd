// Draws over a storey what only the workbench shows: leaks, voids, the selection, suggestions and places in doubt.

import { add } from "../../plugin/output/view/dom.js";
import { panel, spelt } from "./controls.js";
import { moved, pathData } from "./geometry.js";
import { isOn } from "./pick.js";

/** @import { Bench } from "./bench.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Line, Proposal, XY } from "./types.js" */

/** The server draws all other kinds. */
const OWN_FITTINGS = ["posting-place", "assembly-point"];

/** Draws in the world's coordinates, with sizes in pixels of the screen. */
export class Pen {
  #group;
  #plan;
  #unit;

  /**
   * @param {Element} group
   * @param {Plan} plan
   */
  constructor(group, plan) {
    this.#group = group;
    this.#plan = plan;
    this.#unit = 1 / plan.viewport.pixels();
  }

  /**
   * @param {Line[]} lines
   * @param {string} kind
   */
  lines(lines, kind) {
    const d = pathData(lines.map((line) => line.map((at) => moved(this.#plan.toPage, at))));
    add(this.#group, "path", "", { d, class: kind });
  }

  /**
   * @param {XY} at
   * @param {number} radius
   * @param {string} kind
   */
  disc(at, radius, kind) {
    const [cx, cy] = moved(this.#plan.toPage, at);
    add(this.#group, "circle", "", { cx, cy, r: radius * this.#unit, class: kind });
  }

  /**
   * @param {XY} at
   * @param {string} words written up and to the right of it
   */
  label(at, words) {
    const [x, y] = moved(this.#plan.toPage, at);
    add(this.#group, "text", words, { x: 9, y: -8, "font-size": 12, transform: `translate(${x} ${y}) scale(${this.#unit})` });
  }

  /**
   * A lettered disc, up and to the left of a point.
   * @param {XY} at
   * @param {string | number} sign
   * @param {string} kind
   */
  pin(at, sign, kind) {
    const [x, y] = moved(this.#plan.toPage, at);
    const group = add(this.#group, "g", "", { transform: `translate(${x} ${y}) scale(${this.#unit})` });
    add(group, "circle", "", { cx: -13, cy: -13, r: 10, class: kind });
    add(group, "text", sign, { x: -13, y: -9, "font-size": 11, class: "sign" });
  }
}

/**
 * What has been taken is in the storey's own drawing, and gets only its number.
 * @param {Pen} pen
 * @param {Proposal} proposal
 * @param {string} storeyId
 */
function drawProposal(pen, { changes, hindrances }, storeyId) {
  for (const { number, taken, marks } of changes) {
    for (const mark of marks.filter((one) => one.storey === storeyId)) {
      if (!taken) pen.lines(mark.lines, "suggested");
      pen.pin(mark.at, number, "work");
    }
  }
  for (const { letter, marks } of hindrances) {
    for (const mark of marks.filter((one) => one.storey === storeyId)) pen.pin(mark.at, letter, "hindrance");
  }
}

/**
 * @param {Bench} bench
 * @param {Plan} plan
 */
export function showOverlay(bench, plan) {
  const shown = () => [bench.building?.serial, bench.tab, bench.selection, bench.rings, bench.desk?.suggestion?.result,
    plan.toPage.toString(), plan.viewport.pixels().toFixed(3)];
  bench.onChange(panel("overlay", shown, (group) => {
    const { building, storey, rings } = bench;
    if (!building || !storey) return;
    const pen = new Pen(group, plan);
    const { id } = storey.naming;
    for (const room of building.rooms.filter((one) => one.storey === id && !one.drawn && one.use !== "gross-area")) {
      pen.lines(room.outline, "empty");
    }
    for (const yard of building.rooms.filter((one) => one.storey === id && one.use === "outdoor")) pen.lines(yard.outline, "outdoors");
    if (storey.leaks.length > 0) {
      pen.lines(storey.leaks, "leak-halo");
      pen.lines(storey.leaks, "leak");
    }
    for (const part of bench.selected.filter((one) => isOn(one, id))) pen.lines(part.outline, `chosen ${part.kind}`);
    for (const thing of building.fittings) {
      if (OWN_FITTINGS.includes(thing.kind) && (thing.storey === id || thing.kind === "assembly-point")) {
        pen.disc(thing.at, 6, `fitting ${thing.kind}`);
        pen.label(thing.at, thing.name || spelt(thing.kind));
      }
    }
    const proposal = bench.desk?.suggestion?.result;
    if (proposal && !proposal.outdated) drawProposal(pen, proposal, id);
    for (const place of rings?.all.filter((one) => one.storey === id) ?? []) {
      if (place === rings?.here && place.part.length > 0) pen.lines(place.part, "place here");
      pen.disc(place.at, 26, place === rings?.here ? "place here" : "place");
    }
  }));
}

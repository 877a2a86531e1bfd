// Draws over a storey what only the workbench shows: leaks, voids, the selection and places in doubt.

import { add } from "../../plugin/output/view/dom.js";
import { panel, spelt } from "./controls.js";
import { moved, pathData } from "./geometry.js";
import { isOn } from "./pick.js";

/** @import { Bench } from "./bench.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Line, XY } from "./types.js" */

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
}

/**
 * @param {Bench} bench
 * @param {Plan} plan
 */
export function showOverlay(bench, plan) {
  const shown = () => [bench.building?.serial, bench.tab, bench.selection, bench.rings, plan.toPage.toString(), plan.viewport.pixels().toFixed(3)];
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
    for (const place of rings?.all.filter((one) => one.storey === id) ?? []) {
      if (place === rings?.here && place.part.length > 0) pen.lines(place.part, "place here");
      pen.disc(place.at, 26, place === rings?.here ? "place here" : "place");
    }
  }));
}

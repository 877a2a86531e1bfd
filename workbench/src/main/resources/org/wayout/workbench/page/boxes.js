// The tool that boxes the storeys on a sheet. The boxes are a draft until they are applied together.

import { add } from "../../plugin/output/view/dom.js";
import { button, field, form, submit } from "./controls.js";
import { box, moved, rounded } from "./geometry.js";
import { toSource } from "./plan.js";

/** @import { Bench } from "./bench.js" */
/** @import { Pen } from "./overlay.js" */
/** @import { Tool } from "./tools.js" */
/** @import { Storey, XY } from "./types.js" */

/** @typedef {{name: string, elevation: number, file: string, page: number, from: XY, to: XY, origin?: XY}} StoreyBox in the source's coordinates */

const USUAL_STOREY = 3;

/** @type {StoreyBox[]} */
export const draft = [];

/** @type {{box: StoreyBox | null}} the one whose origin the next click gives */
const aligning = { box: null };

/** @type {Tool} */
export const BOXER = {
  title: "Storeys", key: "b", icon: "M2 3h7v6H2zM11 3h7v6h-7zM2 11h7v6H2z",
  get shape() {
    return aligning.box ? "point" : "box";
  },
  get snaps() {
    return aligning.box !== null;
  },
  get hint() {
    return aligning.box
      ? `On ${aligning.box.name}, click a point that every storey has, such as a corner of the lift.`
      : "Box each storey's plan by two opposite corners, from the lowest. Then name them on the right.";
  },
  suits: (storey) => storey.file !== "",
  use: (points, { bench, storey }) => {
    const inSource = points.map((at) => rounded(moved(toSource(storey), at)));
    const [xs, ys] = [inSource.map(([x]) => x), inSource.map(([, y]) => y)];
    if (aligning.box) aligning.box.origin = inSource[0];
    else {
      draft.push({
        name: draft.length === 0 ? "Ground floor" : `Floor ${draft.length}`,
        elevation: (draft.at(-1)?.elevation ?? -USUAL_STOREY) + USUAL_STOREY,
        file: storey.file,
        page: storey.pdfPage,
        from: [Math.min(...xs), Math.min(...ys)],
        to: [Math.max(...xs), Math.max(...ys)],
      });
    }
    aligning.box = null;
    bench.change();
  },
};

/**
 * @param {Pen} pen
 * @param {Storey} storey whose sheet is shown
 */
export function drawBoxes(pen, storey) {
  const inWorld = (/** @type {XY} */ at) => moved(toSource(storey).inverse(), at);
  for (const { name, from, to, origin } of draft.filter((one) => one.file === storey.file && one.page === storey.pdfPage)) {
    pen.lines([[...box(from, to), from].map(inWorld)], "target");
    pen.label(inWorld([from[0], to[1]]), name);
    if (origin) pen.disc(inWorld(origin), 5, "snapped");
  }
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 */
export function listBoxes(parent, bench) {
  add(parent, "h3", "Storeys on the sheet");
  if (draft.length === 0) {
    add(parent, "p", "None is boxed yet. The boxes will replace the storeys that were found.", { class: "note" });
    return;
  }
  const list = form(parent, async () => {
    const value = draft.map(({ name, elevation, file, from, to, origin }) =>
      ({ name, elevation, file: bench.desk?.models.length === 1 ? undefined : file, region: [...from, ...to], origin }));
    if (await bench.edit("Box the storeys", [{ set: ["drawing", "storeys"], value }])) {
      draft.length = 0;
      bench.change({ tool: "select", tab: 0 });
    }
  });
  for (const one of draft) {
    const row = add(list, "div", "", { class: "row" });
    const name = field(row, "Name", { value: one.name, required: true });
    name.oninput = () => (one.name = name.value);
    const height = field(row, "Height, m", { type: "number", step: "any", value: one.elevation, required: true });
    height.oninput = () => (one.elevation = height.valueAsNumber);
    button(row, one.origin ? "Aligned" : "Align", () => {
      aligning.box = one;
      bench.change();
    }).title = "Give a point that lies above the same point of the other storeys";
    button(row, "Remove", () => {
      draft.splice(draft.indexOf(one), 1);
      aligning.box = null;
      bench.change();
    }, "link");
  }
  submit(list, "Use these storeys").classList.add("primary");
}

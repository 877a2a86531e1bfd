// The layers of a drawing with their roles, and the boxing of its storeys.

import { add } from "../../plugin/output/view/dom.js";
import { draft, listBoxes } from "./boxes.js";
import { dropped } from "./changes.js";
import { button, choice, field, form, panel, spelt, submit, table } from "./controls.js";
import { takeUp } from "./toolbar.js";

/** @import { Bench } from "./bench.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Change, SourceLayer } from "./types.js" */

const ROLES = ["walls", "columns", "doors", "windows", "openings", "stairs", "rooms", "names", "ignore"];

/**
 * @param {Bench} bench
 * @param {SourceLayer} layer
 */
const statedFor = (bench, layer) => ROLES.flatMap((role) => bench.statements(`drawing.layers.${role}`))
  .filter((statement) => String(statement.value).toLowerCase() === layer.name.toLowerCase());

/**
 * A role that the scenario lists has those layers only, so those that have it by name are listed too.
 * @param {Bench} bench
 * @param {SourceLayer[]} layers
 * @param {SourceLayer} layer
 * @param {string} role empty to leave it to the shapes and the name
 * @returns {Change[]}
 */
function withRole(bench, layers, layer, role) {
  const first = role !== "ignore" && bench.statements(`drawing.layers.${role}`).length === 0;
  const listed = role === "" ? [] : layers.filter((one) => one === layer || (first && one.named === role));
  return [...statedFor(bench, layer).map(dropped), ...listed.map((one) => ({ add: ["drawing", "layers", role], value: one.name }))];
}

/**
 * From now on the building is what the user draws, and the scale comes first.
 * @param {Bench} bench
 */
export async function startTracing(bench) {
  if (await bench.edit("Trace it", [{ set: ["drawing", "traced"], value: true }])) takeUp(bench, "scale");
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 */
function drawReading(parent, bench) {
  if (bench.storey?.pdfPage) {
    const stated = bench.statements("drawing.pages");
    const choosing = form(parent, () =>
      bench.edit("Choose the pages", pages.value.trim() ? [{ set: ["drawing", "pages"], value: pages.value }] : stated.map(dropped)));
    const pages = field(choosing, "Pages", { value: stated.map(({ value }) => value).join(","), placeholder: "all with a plan, or such as 2-4" });
    submit(choosing, "Read");
  }
  if (bench.storey?.file && bench.statements("drawing.traced").length === 0) {
    button(add(parent, "p", "If too much is misread, ", { class: "note" }), "trace over the drawing instead", () => startTracing(bench), "link");
  }
}

/**
 * @param {Bench} bench
 * @param {Plan} plan
 */
export function showLayers(bench, { backdrop }) {
  let scenario = bench.desk?.scenario;
  bench.onChange(() => {
    if (scenario !== bench.desk?.scenario) draft.length = 0;
    scenario = bench.desk?.scenario;
  });
  const boxes = () => bench.tool === "storeys" && draft.map((one) => [one.from, one.origin]);
  bench.onChange(panel("source", () => [bench.building?.serial, backdrop.source && backdrop.key, boxes()], (parent) => {
    if (bench.tool === "storeys") return listBoxes(parent, bench);
    const layers = backdrop.source?.layers ?? [];
    add(parent, "h3", bench.desk?.models.join(", "));
    drawReading(parent, bench);
    if (backdrop.source?.thinned) add(parent, "p", "The drawing is so dense that its shortest lines are not shown.", { class: "note" });
    if (layers.every((layer) => layer.name === "")) {
      add(parent, "p", "It has no layers to give roles to.", { class: "note" });
      return;
    }
    add(parent, "p", "Point at a layer to see its lines. Give it a role if it was misread.", { class: "note" });
    const body = table(parent, ["Layer", "Role"]);
    layers.forEach((layer, index) => {
      if (layer.name === "" || layer.lines.length === 0) return;
      const row = add(body, "tr");
      add(add(row, "td", layer.name), "span", layer.used.length > 0 ? `read as ${layer.used.join(", ")}` : "not used", { class: "note" });
      /** @type {[string, string][]} */
      const roles = ROLES.map((role) => [role, spelt(role)]);
      const list = choice(add(row, "td", "", { class: "n" }), [["", "Automatic"], ...roles], statedFor(bench, layer)[0]?.keys[2] ?? "");
      const stated = list.value;
      list.setAttribute("aria-label", `Role of ${layer.name}`);
      list.onchange = async () => {
        if (!(await bench.edit(`Give ${layer.name} a role`, withRole(bench, layers, layer, list.value)))) list.value = stated;
      };
      for (const type of ["pointerenter", "focusin"]) row.addEventListener(type, () => backdrop.light(index));
      for (const type of ["pointerleave", "focusout"]) row.addEventListener(type, () => backdrop.light(-1));
    });
  }));
}

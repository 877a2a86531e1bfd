// The storey's rooms, doors and stairs as a list to search and tick.

import { add } from "../../plugin/output/view/dom.js";
import { button, panel, spelt, table } from "./controls.js";
import { isOn } from "./pick.js";

/** @import { Bench } from "./bench.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Part } from "./types.js" */

/** @param {Part} part */
function facts(part) {
  if (part.kind === "room") return [spelt(part.use), String(part.people)];
  return [`${part.exit ? "Exit" : spelt(part.kind)}${part.closed ? ", closed" : ""}`, part.width.toFixed(2)];
}

/**
 * @param {Bench} bench
 * @param {Plan} plan
 */
export function showParts(bench, plan) {
  let sought = "";
  /** @type {{id: string, row: HTMLElement, tick: HTMLInputElement}[]} */
  let rows = [];
  const filter = () => {
    for (const { row } of rows) row.hidden = !row.textContent?.toLowerCase().includes(sought.toLowerCase());
  };

  /**
   * @param {HTMLElement} body
   * @param {Part} part
   */
  function listed(body, part) {
    const { id, name } = part.naming;
    const row = add(body, "tr");
    const cell = add(add(row, "td"), "div", "", { class: "check" });
    const tick = add(cell, "input", "", { type: "checkbox", "aria-label": `Select ${name}` });
    tick.onchange = () => bench.change({ selection: [...bench.selection.filter((one) => one !== id), ...tick.checked ? [id] : []] });
    button(cell, name, () => plan.reveal(id), "link");
    facts(part).forEach((fact, at) => add(row, "td", fact, { class: at > 0 ? "n" : "" }));
    return { id, row, tick };
  }

  const draw = panel("rooms", () => [bench.building?.serial, bench.tab], (parent) => {
    const { building, storey } = bench;
    rows = [];
    if (!building || !storey) {
      add(parent, "p", "Choose a storey to list its rooms, doors and stairs.", { class: "note" });
      return;
    }
    const top = add(parent, "div", "", { class: "row" });
    const search = add(top, "input", "", { type: "search", value: sought, placeholder: "Find by name or use", "aria-label": "Find by name or use" });
    search.oninput = () => {
      sought = search.value;
      filter();
    };
    button(top, "Select the rooms shown", () =>
      bench.change({ selection: rows.filter(({ id, row }) => !row.hidden && bench.part(id)?.kind === "room").map(({ id }) => id) }));
    const ways = [...building.doors, ...building.stairs].sort((a, b) => Number(b.exit) - Number(a.exit));
    for (const [heads, parts] of /** @type {[string[], Part[]][]} */ ([
      [["Room", "Use", "People"], building.rooms], [["Door or stair", "Kind", "Width, m"], ways],
    ])) {
      const body = table(parent, heads, 2);
      rows.push(...parts.filter((part) => isOn(part, storey.naming.id)).map((part) => listed(body, part)));
    }
    filter();
  });
  bench.onChange(() => {
    draw();
    for (const { id, tick } of rows) tick.checked = bench.selection.includes(id);
  });
}

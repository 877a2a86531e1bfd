// The rail of tools, their keys, and the hint beneath the plan.

import { add, byId } from "../../plugin/output/view/dom.js";
import { BOXER } from "./boxes.js";
import { button, panel } from "./controls.js";
import { RULER } from "./ruler.js";
import { MENDING_TOOLS } from "./tools.js";

/** @import { Bench } from "./bench.js" */
/** @import { Tool } from "./tools.js" */

/** @type {Record<string, Tool>} */
export const TOOLS = { ...MENDING_TOOLS, scale: RULER, storeys: BOXER };

const STACK_HINT = "Drag to move, scroll to zoom. Click a storey's name to work on it.";

/** @param {Event} event */
export const isTyping = ({ target }) =>
  target instanceof HTMLSelectElement || (target instanceof HTMLInputElement && ["text", "number", "search"].includes(target.type));

/**
 * Takes up a tool, and hands the keyboard to the plan.
 * @param {Bench} bench
 * @param {string} tool
 */
export function takeUp(bench, tool) {
  if (!bench.storey || TOOLS[tool]?.suits?.(bench.storey) === false) return;
  bench.change({ tool, selection: tool === "select" ? bench.selection : [] });
  byId("stage").focus();
}

/** @param {Bench} bench */
export function showToolbar(bench) {
  const buttons = Object.entries(TOOLS).map(([name, tool]) => {
    const made = button(byId("tools"), "", () => takeUp(bench, name), "");
    made.id = `tool-${name}`;
    made.title = `${tool.title} (${tool.key.toUpperCase()})`;
    made.setAttribute("aria-keyshortcuts", tool.key);
    const icon = made.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));
    icon.setAttribute("viewBox", "0 0 20 20");
    add(icon, "path", "", { d: tool.icon });
    add(made, "span", tool.title);
    return { name, tool, made };
  });
  addEventListener("keydown", (event) => {
    const found = buttons.find(({ tool }) => tool.key === event.key.toLowerCase());
    if (!found || isTyping(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    takeUp(bench, found.name);
  });
  const drawOptions = panel("options", () => [bench.tool, bench.tab], (parent) => {
    if (bench.storey) TOOLS[bench.tool]?.options?.(parent, bench);
  });
  bench.onChange(() => {
    const { storey } = bench;
    for (const { name, tool, made } of buttons) {
      made.disabled = !storey || tool.suits?.(storey) === false;
      made.setAttribute("aria-pressed", String(name === bench.tool));
    }
    byId("stage").dataset.tool = storey ? bench.tool : "select";
    const hint = storey ? TOOLS[bench.tool]?.hint ?? "" : STACK_HINT;
    if (byId("hint").textContent !== hint) byId("hint").textContent = hint;
    drawOptions();
  });
}

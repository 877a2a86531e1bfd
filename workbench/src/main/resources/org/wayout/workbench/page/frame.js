// The page round the plan: its heading, undo and redo, the banners and the choice of panel.

import { add, all, byId } from "../../plugin/output/view/dom.js";
import { Tabs } from "../../plugin/output/view/tabs.js";
import { call, get } from "./api.js";
import { dropped } from "./changes.js";
import { button, complain, panel, plural, sentence } from "./controls.js";
import { isTyping } from "./toolbar.js";

/** @import { Bench } from "./bench.js" */

const MISFITS_NAMED = 3;

/** @param {string} id of a panel */
const openPanel = (id) => byId(`tab-${id}`).click();

/**
 * @param {HTMLElement} parent
 * @param {string} text
 * @param {string} [tone]
 */
function banner(parent, text, tone = "bad") {
  const box = add(parent, "div", "", { class: `banner ${tone}`, role: tone === "bad" ? "alert" : "status" });
  add(box, "p", text);
  return box;
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 */
function drawBanners(parent, bench) {
  const { desk, lost, choosing, building } = bench;
  if (lost) banner(parent, lost, "");
  if (!desk || choosing) return;
  if (!building && !desk.problem) {
    banner(parent, `Reading ${desk.models.join(", ")}. A large model can take a minute.`, "");
  } else if (desk.untraced) {
    const offer = banner(parent, `${desk.models[0]} is a scan, with no lines to read. It can lie beneath the plan while you set its scale and draw its walls and doors.`, "");
    button(offer, "Trace it", () => bench.edit("Trace the scan", [{ set: ["drawing", "traced"], value: true }]), "button primary");
  } else if (desk.problem) {
    const meanwhile = building ? "The plan below is the last that could be read. " : "";
    const box = banner(parent, `${sentence(desk.problem)} ${meanwhile}Your edits are kept, and the files are read again when they change.`);
    if (!building) {
      for (const statement of desk.statements.filter(({ keys }) => ["drawing", "scale"].includes(keys[0] ?? ""))) {
        button(banner(parent, `The scenario says how to read it: ${statement.text}`, ""), "Remove this", () => bench.edit("Remove a line", [dropped(statement)]));
      }
    }
    if (desk.undo) button(box, "Undo", () => bench.send("undo"));
  }
  const misfits = desk.statements.filter((statement) => statement.misfit);
  if (misfits.length > 0) {
    const named = misfits.slice(0, MISFITS_NAMED).map(({ line, text }) => `line ${line} (${text})`).join("; ");
    const box = banner(parent, `The results leave out ${plural(misfits.length, "edit")} that the building has no place for now: `
      + `${named}${misfits.length > MISFITS_NAMED ? " and more" : ""}. The commands and downloads refuse the scenario as it is.`);
    button(box, "Why", () => openPanel("edits"));
    button(box, "Remove", () => bench.edit("Remove what no longer fits", misfits.map(dropped)));
  }
}

/**
 * What is being waited for; empty if nothing is.
 * @param {Bench} bench
 * @param {() => boolean} isDrawn
 */
function workOf({ lost, informed, desk, pending, building }, isDrawn) {
  if (lost) return "";
  if (!informed) return "Starting";
  if (desk?.progress) return desk.progress;
  if (pending > 0) return "Saving";
  return building && !isDrawn() ? "Drawing" : "";
}

/** @param {Bench} bench */
function wire(bench) {
  const panels = all("[role=tabpanel]");
  const tabs = new Tabs(byId("panels"), (chosen) => panels.forEach((one, index) => (one.hidden = index !== chosen)));
  tabs.select(0);
  byId("undo").onclick = () => bench.send("undo");
  byId("redo").onclick = () => bench.send("redo");
  byId("another").onclick = async () => bench.change({ choosing: !bench.choosing, offer: await get("offer") });
  byId("quit").onclick = () => call("quit", {}, { method: "POST" }).then(() => bench.end(), complain);
  addEventListener("keydown", (event) => {
    const step = { z: event.shiftKey ? "redo" : "undo", y: "redo" }[event.key.toLowerCase()];
    if (!step || !(event.ctrlKey || event.metaKey) || isTyping(event) || !bench.desk) return;
    event.preventDefault();
    bench.send(step);
  });
}

/**
 * @param {Bench} bench
 * @param {() => boolean} isDrawn whether the plan shows all that is known
 */
export function showFrame(bench, isDrawn) {
  wire(bench);
  const shown = () => [bench.lost, bench.choosing, !bench.building, bench.desk && [bench.desk.models, bench.desk.problem, bench.desk.untraced, bench.desk.statements, bench.desk.undo]];
  const draw = panel("banners", shown, (parent) => drawBanners(parent, bench));
  let tool = "";
  bench.onChange(() => {
    const { desk, building, choosing, lost } = bench;
    byId("start").hidden = Boolean(lost) || !bench.informed || (desk !== null && !choosing);
    byId("desk").hidden = !building || choosing;
    byId("desk").classList.toggle("outdated", Boolean(desk?.problem || lost));
    draw();
    const name = building?.name ?? desk?.models.join(", ") ?? "Workbench";
    byId("name").textContent = name;
    document.title = `${name} · wayout`;
    byId("another").hidden = !desk;
    byId("another").textContent = choosing ? "Back" : "Open another";
    for (const step of /** @type {const} */ (["undo", "redo"])) {
      byId(step).toggleAttribute("disabled", !desk?.[step]);
      byId(step).title = desk?.[step] ?? "";
    }
    byId("tab-doubts").textContent = desk?.now?.doubts ? `Doubts (${desk.now.doubts})` : "Doubts";
    if (bench.tool === "storeys" && tool !== "storeys") openPanel("source");
    tool = bench.tool;
    queueMicrotask(() => {
      const work = workOf(bench, isDrawn);
      const status = work ? `${work}…` : desk?.notice || (desk?.undo ? `Saved: ${desk.undo}` : "");
      if (byId("progress").textContent !== status) byId("progress").textContent = status;
      document.body.classList.toggle("busy", work !== "");
    });
  });
}

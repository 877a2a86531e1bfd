// The page round the plan: its heading, undo and redo, and the choice of panel.

import { all, byId } from "../../plugin/output/view/dom.js";
import { Tabs } from "../../plugin/output/view/tabs.js";
import { call, get } from "./api.js";
import { complain } from "./controls.js";
import { isTyping } from "./toolbar.js";

/** @import { Bench } from "./bench.js" */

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
  let tool = "";
  bench.onChange(() => {
    const { desk, building, choosing, lost } = bench;
    byId("start").hidden = Boolean(lost) || !bench.informed || (desk !== null && !choosing);
    byId("desk").hidden = !building || choosing;
    byId("desk").classList.toggle("outdated", Boolean(desk?.problem || lost));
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
    if (bench.tool === "storeys" && tool !== "storeys") byId("tab-source").click();
    tool = bench.tool;
    queueMicrotask(() => {
      const work = workOf(bench, isDrawn);
      const status = work ? `${work}…` : desk?.notice || (desk?.undo ? `Saved: ${desk.undo}` : "");
      if (byId("progress").textContent !== status) byId("progress").textContent = status;
      document.body.classList.toggle("busy", work !== "");
    });
  });
}

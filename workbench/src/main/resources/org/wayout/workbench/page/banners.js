// What stands between the files and a result that can be trusted, said above everything else.

import { add, byId } from "../../plugin/output/view/dom.js";
import { dropped } from "./changes.js";
import { button, panel, plural, sentence } from "./controls.js";
import { startTracing } from "./layers.js";
import { Renumbering } from "./renumbering.js";

/** @import { Bench } from "./bench.js" */

const MISFITS_NAMED = 3;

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
    button(offer, "Trace it", () => startTracing(bench), "button primary");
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
  if (building?.unbuilt) banner(parent, building.unbuilt, "unbuilt");
  const misfits = desk.statements.filter((statement) => statement.misfit);
  if (misfits.length > 0) {
    const named = misfits.slice(0, MISFITS_NAMED).map(({ line, text }) => `line ${line} (${text})`).join("; ");
    const box = banner(parent, `The results leave out ${plural(misfits.length, "edit")} that the building has no place for now: `
      + `${named}${misfits.length > MISFITS_NAMED ? " and more" : ""}. The commands and downloads refuse the scenario as it is.`);
    button(box, "Why", () => byId("tab-edits").click());
    button(box, "Remove", () => bench.edit("Remove what no longer fits", misfits.map(dropped)));
  }
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 * @param {Renumbering} renumbering
 */
function drawStrays(parent, bench, renumbering) {
  const { desk, building, choosing } = bench;
  const strays = desk && building && !desk.problem ? renumbering.strays(building, desk.statements) : [];
  if (strays.length === 0 || choosing) return;
  const told = strays.map(({ statement, heir }) =>
    `Line ${statement.line} (${statement.text}) meant ${heir ? `what is now ${heir.naming.name}` : "something that is gone"}.`);
  const box = banner(parent, `The drawing's rooms and doors have new numbers. ${told.join(" ")}`);
  button(box, "Follow the places", () =>
    bench.edit("Follow the places", strays.flatMap(({ statement, changes }) => (changes.length > 0 ? changes : [dropped(statement)]))));
  button(box, "Keep the names", () => {
    renumbering.forget();
    box.remove();
    drawStrays(parent, bench, renumbering);
  });
}

/** @param {Bench} bench */
export function showBanners(bench) {
  const renumbering = new Renumbering();
  let scenario = "";
  const shown = () => [bench.lost, bench.choosing, bench.building?.serial, { ...bench.desk, progress: "", suggestion: null, now: null, before: null }];
  bench.onChange(panel("banners", shown, (parent) => {
    if (scenario !== bench.desk?.scenario) renumbering.forget();
    scenario = bench.desk?.scenario ?? "";
    drawBanners(parent, bench);
    drawStrays(parent, bench, renumbering);
  }));
}

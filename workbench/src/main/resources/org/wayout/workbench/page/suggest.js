// Asks for the changes that meet a target, lists them, and takes them into the scenario.

import { add, byId } from "../../plugin/output/view/dom.js";
import { button, choice, complain, field, form, panel, sentence, submit, table } from "./controls.js";
import { download } from "./downloads.js";

/** @import { Bench } from "./bench.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Mark, Proposal } from "./types.js" */

/**
 * @param {HTMLElement} parent
 * @param {string} text
 * @param {string} name
 */
function tick(parent, text, name) {
  const label = add(parent, "label", "", { class: "check" });
  const box = add(label, "input", "", { type: "checkbox", name });
  label.append(text);
  return box;
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 */
function drawTarget(parent, bench) {
  add(parent, "h3", "What should the building achieve?");
  const target = form(parent, () =>
    bench.send("suggest", { time: time.value, bySigns: signs.checked, guarantee: guarantee.checked, code: code.value || null }));
  const time = field(target, "Clear within", { name: "time", placeholder: "such as 2 min" });
  /** @type {[string, string][]} */
  const codes = bench.offer.codes.map((name) => [name, name]);
  const code = choice(add(target, "label", "No failure under"), [["", "No code"], ...codes], "");
  const signs = tick(target, "Meet the time by the signs too", "bySigns");
  const guarantee = tick(target, "Guarantee everyone, whatever collapses", "guarantee");
  submit(target, "Suggest").classList.add("primary");
}

/**
 * @param {HTMLElement} list
 * @param {Plan} plan
 * @param {string | number} sign
 * @param {{words: string, marks: Mark[]}} thing
 */
function listed(list, plan, sign, { words, marks: [mark] }) {
  const item = add(list, "li");
  add(item, "b", sign, { class: "pin" });
  if (mark) button(item, words, () => plan.goTo(mark.storey, mark.at), "item").title = "Show it on the plan";
  else add(item, "span", words);
  return item;
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 * @param {Plan} plan
 * @param {Proposal} proposal
 */
function drawChanges(parent, bench, plan, { changes, outdated }) {
  const serial = bench.desk?.suggestion?.serial;
  const take = (/** @type {number[]} */ numbers) => bench.send("take", { serial, numbers });
  const list = add(parent, "ul", "", { class: "items proposed" });
  for (const change of changes) {
    const item = listed(list, plan, change.number, change);
    const one = button(item, change.taken ? "Taken" : "Take", () => take([change.number]));
    one.disabled = change.taken || outdated;
    one.setAttribute("aria-label", `${one.textContent} change ${change.number}`);
    add(item, "p", `${change.where}. Cost ${change.cost}. ${change.reason}`, { class: "note" });
  }
  const left = changes.filter((change) => !change.taken).map((change) => change.number);
  const row = add(parent, "div", "", { class: "row" });
  if (changes.length > 1) button(row, "Take all", () => take(left)).disabled = outdated || left.length === 0;
  button(row, "Download the proposal", () => download("proposal", "en").catch(complain)).disabled = outdated;
  button(row, "Dismiss", () => bench.send("dismiss"));
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 * @param {Plan} plan
 * @param {Proposal} proposal
 */
function drawProposal(parent, bench, plan, proposal) {
  if (proposal.outdated) {
    add(parent, "p", "Out of date: the building has changed since this suggestion, so its figures no longer hold. Undo that, or suggest again.",
      { class: "warn stale", role: "status" });
  }
  if (proposal.doubt) add(parent, "p", proposal.doubt, { class: "in-doubt" });
  add(add(parent, "p", "", { class: proposal.reached ? "" : "warn" }), "b", proposal.verdict);
  const hindrances = add(parent, "ul", "", { class: "items hindrances", "aria-label": "What stands in the way" });
  for (const hindrance of proposal.hindrances) listed(hindrances, plan, hindrance.letter, hindrance);
  const changed = proposal.changes.length > 0;
  const body = table(parent, changed ? ["", "Before", "With all"] : ["", "As it is"]);
  for (const { name, before, after } of proposal.gains) {
    const row = add(body, "tr");
    add(row, "td", name);
    for (const figure of changed ? [before, after] : [after]) add(row, "td", figure, { class: "n" });
  }
  drawChanges(parent, bench, plan, proposal);
  for (const note of proposal.notes) add(parent, "p", note, { class: "note" });
}

/**
 * @param {Bench} bench
 * @param {Plan} plan
 */
export function showSuggestions(bench, plan) {
  bench.onChange(panel("target", () => [bench.desk?.scenario], (parent) => drawTarget(parent, bench)));
  // Each line of progress would replace the Cancel button under the pointer.
  const shown = () => [{ ...bench.desk?.suggestion, progress: Boolean(bench.desk?.suggestion?.progress) }];
  bench.onChange(panel("proposal", shown, (parent) => {
    const { progress, problem, result } = bench.desk?.suggestion ?? {};
    if (progress) {
      const row = add(parent, "div", "", { class: "row stepper" });
      add(row, "span", "", { id: "searching", role: "status" });
      button(row, "Cancel", () => bench.send("dismiss"));
    }
    if (problem) add(parent, "p", sentence(problem), { class: "warn" });
    if (result) drawProposal(parent, bench, plan, result);
  }));
  bench.onChange(() => {
    const progress = bench.desk?.suggestion?.progress;
    if (progress && byId("searching").textContent !== `${progress}…`) byId("searching").textContent = `${progress}…`;
  });
}

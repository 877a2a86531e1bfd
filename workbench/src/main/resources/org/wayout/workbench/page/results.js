// The plan's results and the studies, each with its change from before.

import { add } from "../../plugin/output/view/dom.js";
import { clock, count, people } from "../../plugin/output/view/words.js";
import { dropped } from "./changes.js";
import { button, choice, field, form, panel, plural, sentence, spelt, submit, table } from "./controls.js";
import { change } from "./verdict.js";

/** @import { Bench } from "./bench.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Finding, Result, Study } from "./types.js" */

const USUAL_RUNS = 200;

/**
 * Says that a study is under way or why it failed, or else returns its result.
 * @template T
 * @param {HTMLElement} parent
 * @param {Study<T> | undefined} study
 */
function resultOf(parent, study) {
  if (!study) add(parent, "p", "Working on it…", { class: "note" });
  else if (study.problem) add(parent, "p", sentence(study.problem), { class: "warn" });
  return study?.result;
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 * @param {Plan} plan
 */
function drawOutcome(parent, bench, plan) {
  const { now, before } = bench.desk ?? {};
  add(parent, "h3", "Signed plan");
  const signed = resultOf(parent, now?.signed);
  if (!signed) return;
  if (signed.caution) add(parent, "p", signed.caution, { class: "note" });
  const earlier = before?.signed?.result?.exits;
  const gone = earlier?.filter((exit) => !signed.exits.some(({ id }) => id === exit.id)) ?? [];
  const body = table(parent, ["Exit", "People"]);
  for (const exit of [...signed.exits, ...gone.map((one) => ({ ...one, people: 0 }))].sort((a, b) => a.name.localeCompare(b.name))) {
    const row = add(body, "tr");
    button(add(row, "td"), exit.name, () => plan.reveal(exit.id), "link");
    const was = earlier && (earlier.find(({ id }) => id === exit.id)?.people ?? 0);
    change(add(row, "td", count(exit.people), { class: "n" }), exit.people, was, count, 0);
  }
  add(parent, "h3", "Robust plan", { class: "later" });
  const robust = resultOf(parent, now?.robust);
  if (robust) {
    add(parent, "p", robust.headline);
    for (const text of [robust.detail, ...robust.causes]) add(parent, "p", text, { class: "note" });
  }
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 */
function drawDeadline(parent, bench) {
  const stated = bench.statements("horizon");
  const deadline = form(parent, () => bench.edit("Set the deadline", time.value.trim() ? [{ set: ["horizon"], value: time.value }] : stated.map(dropped)));
  const time = field(deadline, "Deadline", { value: String(stated[0]?.value ?? ""), placeholder: "such as 5 min" });
  submit(deadline, "Set");
}

/**
 * The two facts that most findings turn on, and that no drawing shows.
 * @param {HTMLElement} parent
 * @param {Bench} bench
 */
function drawBrief(parent, bench) {
  const stated = (/** @type {string} */ key) => String(bench.statements(`review.${key}`)[0]?.value ?? "");
  const brief = form(parent, () => bench.edit("Brief the review", Object.entries({ occupancy: group.value.trim(), sprinklered: sprinklers.value })
    .flatMap(([key, value]) => (value ? [{ set: ["review", key], value }] : bench.statements(`review.${key}`).map(dropped)))));
  const group = field(brief, "Occupancy group", { value: stated("occupancy"), placeholder: "from the rooms" });
  const given = stated("sprinklered") && String(/^(true|yes|on)$/i.test(stated("sprinklered")));
  const sprinklers = choice(add(brief, "label", "Sprinklers"), [["", "Not stated"], ["true", "Yes"], ["false", "No"]], given);
  submit(brief, "Set");
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 * @param {Plan} plan
 */
function drawReview(parent, bench, plan) {
  const { now, before, wishes } = bench.desk ?? {};
  add(parent, "h3", "Review");
  /** @type {[string, string][]} */
  const codes = bench.offer.codes.map((code) => [code, code]);
  const list = choice(parent, [["", "Choose a code"], ...codes], wishes?.code ?? "");
  list.setAttribute("aria-label", "Building code");
  list.onchange = () => bench.wish({ code: list.value || null });
  if (wishes?.code) drawBrief(parent, bench);
  const review = wishes?.code ? resultOf(parent, now?.review) : null;
  if (!review) return;
  const earlier = before?.review?.result;
  const tally = add(parent, "p", plural(review.failures, "failure"), { class: "row tally" });
  change(tally, review.failures, earlier?.failures, count, -1);
  change(add(tally, "span", `· ${count(review.unchecked)} unchecked`), review.unchecked, earlier?.unchecked, count, -1);
  add(tally, "span", `· ${count(review.passes)} pass`);
  const items = add(parent, "ul", "", { class: "items" });
  const statusIn = (/** @type {Finding[]} */ findings, /** @type {string} */ id) => findings.find((one) => one.id === id)?.status;
  for (const finding of earlier?.findings ?? []) {
    if (finding.status === "fail" && !statusIn(review.findings, finding.id)) add(items, "li", `No longer found: ${spelt(finding.rule)}, ${finding.title}`, { class: "note" });
  }
  const isNew = (/** @type {Finding} */ finding) => Boolean(earlier) && statusIn(earlier?.findings ?? [], finding.id) !== finding.status;
  const rank = (/** @type {Finding} */ finding) => (finding.status === "fail" ? 0 : 2) + (isNew(finding) ? 0 : 1);
  for (const finding of [...review.findings].sort((a, b) => rank(a) - rank(b))) {
    const block = add(add(items, "li", "", { class: finding.status }), "details");
    const head = add(block, "summary");
    add(head, "b", { fail: "Fails", accepted: "Accepted" }[finding.status] ?? "Unchecked");
    if (isNew(finding)) add(head, "small", "new", { class: "change" });
    head.append(` ${spelt(finding.rule)}: ${finding.title}`);
    for (const text of [finding.message, finding.remedy, finding.clause]) add(block, "p", text, { class: "note" });
    block.ontoggle = () => {
      const here = block.open && finding.at ? { storey: finding.storey, at: finding.at, element: "", part: [] } : null;
      bench.change({ rings: here && { all: [here], here } });
      if (here) plan.goTo(here.storey, here.at);
    };
  }
  add(parent, "p", "A review is no approval. Confirm each limit against the edition in force.", { class: "note" });
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 * @param {Plan} plan
 */
function drawSweep(parent, bench, plan) {
  const { now, before, wishes } = bench.desk ?? {};
  add(parent, "h3", "Sweep");
  button(parent, wishes?.sweep ? "Stop sweeping" : "Lose each exit, stair and junction", () => bench.wish({ sweep: !wishes?.sweep }));
  const losses = wishes?.sweep ? resultOf(parent, now?.sweep) : null;
  if (!losses) return;
  const body = table(parent, ["Without", "Cut off", "Longer by"]);
  for (const loss of losses) {
    const [row, was] = [add(body, "tr"), before?.sweep?.result?.find(({ id }) => id === loss.id)];
    button(add(row, "td"), loss.name, () => plan.reveal(loss.id), "link");
    change(add(row, "td", count(loss.cutOff), { class: loss.cutOff > 0 ? "n warn" : "n" }), loss.cutOff, was?.cutOff, count, -1);
    change(add(row, "td", clock(loss.addedSeconds), { class: "n" }), loss.addedSeconds, was?.addedSeconds, clock, 0);
  }
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 */
function drawDrill(parent, bench) {
  const { now, before, wishes } = bench.desk ?? {};
  add(parent, "h3", "Drills");
  const blocked = bench.selected.map((part) => part.naming.key);
  const row = add(parent, "div", "", { class: "row" });
  button(row, `Run ${USUAL_RUNS} drills`, () => bench.wish({ drills: { runs: USUAL_RUNS, blocked: [] } }));
  button(row, "with the selection blocked", () => bench.wish({ drills: { runs: USUAL_RUNS, blocked } })).disabled = blocked.length === 0;
  if (!wishes?.drills) return;
  button(row, "Stop", () => bench.wish({ drills: null }));
  if (wishes.drills.blocked.length > 0) add(parent, "p", `Found blocked: ${wishes.drills.blocked.join(", ")}.`, { class: "note" });
  const drill = resultOf(parent, now?.drill);
  if (!drill) return;
  if (drill.stranded > 0) add(parent, "p", `Up to ${people(drill.stranded)} found every way blocked.`, { class: "warn" });
  const line = add(table(parent, ["Median", "95th percentile", "Worst"], 0), "tr");
  for (const key of /** @type {const} */ (["median", "p95", "worst"])) {
    change(add(line, "td", clock(drill[key]), { class: "n" }), drill[key], before?.drill?.result?.[key], clock, 0);
  }
}

/**
 * @param {Bench} bench
 * @param {Plan} plan
 */
export function showResults(bench, plan) {
  /** @param {(keyof Result)[]} studies */
  const shown = (...studies) => [bench.desk?.wishes, bench.desk?.now?.serial, studies.map((study) => bench.desk?.now?.[study])];
  bench.onChange(panel("outcome", () => shown("signed", "robust"), (parent) => drawOutcome(parent, bench, plan)));
  bench.onChange(panel("deadline", () => bench.statements("horizon"), (parent) => drawDeadline(parent, bench)));
  bench.onChange(panel("review", () => shown("review"), (parent) => drawReview(parent, bench, plan)));
  bench.onChange(panel("sweep", () => shown("sweep"), (parent) => drawSweep(parent, bench, plan)));
  bench.onChange(panel("drill", () => [shown("drill"), bench.selection], (parent) => drawDrill(parent, bench)));
}

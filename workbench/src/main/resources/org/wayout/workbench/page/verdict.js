// The result in a sentence and a few figures, each with its change from before.

import { add } from "../../plugin/output/view/dom.js";
import { clock, count, people } from "../../plugin/output/view/words.js";
import { panel, sentence } from "./controls.js";

/** @import { Bench } from "./bench.js" */
/** @import { Result } from "./types.js" */

/**
 * Writes how a figure has changed, if it has.
 * @param {HTMLElement} parent
 * @param {number | undefined} now
 * @param {number | undefined} before
 * @param {(value: number) => string} write
 * @param {number} better 1 if more is better, -1 if less is, and 0 if neither is
 */
export function change(parent, now, before, write, better) {
  if (now === undefined || before === undefined || write(now) === write(before)) return;
  const tone = ["worse", "", "better"][1 + Math.sign(now - before) * better];
  add(parent, "small", `${now > before ? "+" : "−"}${write(Math.abs(now - before))}`, { class: `change ${tone}`, title: `Before: ${write(before)}` });
}

/**
 * The time of the signed plan, if anyone gets out by it.
 * @param {Result | null} result
 */
const seconds = (result) => (result && result.people > result.trapped ? result.signed?.result?.seconds : undefined);

/**
 * Whether some are not guaranteed under a collapse that the user has stated.
 * @param {Result} now
 */
const fallsShort = ({ robust, people: everyone }) => Boolean(robust?.result?.stated && robust.result.guaranteed < everyone);

/** @param {Result} now */
function headline(now) {
  const { signed, robust, doubts, people: everyone } = now;
  const pending = signed ? "There is no plan yet: Results says why." : "Finding the routes…";
  const risk = robust?.result;
  const guarantee = risk?.stated && risk.guaranteedBySigns < everyone
    ? ` If parts collapse, it guarantees ${count(risk.guaranteedBySigns)}, and the robust plan ${count(risk.guaranteed)}.`
    : "";
  const result = (signed?.result?.headline ?? `${people(everyone)}. ${pending}`) + guarantee;
  return doubts > 0 ? `In doubt: the building may have been misread. As it was read: ${result}` : sentence(result);
}

/** @param {Result} now */
function tone(now) {
  const { doubts, trapped, signed, people: everyone } = now;
  if (doubts > 0) return "doubt";
  if (trapped > 0 || signed?.problem) return "bad";
  return everyone === 0 || signed?.result?.late || fallsShort(now) ? "short" : "plain";
}

/** @param {Bench} bench */
export function showVerdict(bench) {
  const brief = (/** @type {Result | null | undefined} */ result) => result && [result.serial, result.signed, result.robust, result.review?.result?.failures];
  bench.onChange(panel("verdict", () => [brief(bench.desk?.now), brief(bench.desk?.before)], (parent) => {
    const { now, before = null } = bench.desk ?? {};
    if (!now) return;
    parent.className = tone(now);
    const blank = bench.statements("drawing.traced").length > 0 && bench.building?.rooms.length === 0;
    add(parent, "p", blank ? "No room is traced yet. Set the scale, then draw the walls, doors and exits." : headline(now), { class: "headline", role: "status" });
    const list = add(parent, "ul", "", { class: "figures" });
    /**
     * @param {string} id
     * @param {string} label
     * @param {(result: Result | null) => number | undefined} value
     * @param {number} better
     * @param {(value: number) => string} [write]
     */
    const figure = (id, label, value, better, write = count) => {
      const [item, shown] = [add(list, "li", "", { id }), value(now)];
      add(item, "b", shown === undefined ? "–" : write(shown));
      change(item, shown, value(before), write, better);
      add(item, "span", label);
    };
    figure("people", "people", (result) => result?.people, 0);
    figure("trapped", "with no way out", (result) => result?.trapped, -1);
    // A building clears sooner when some are trapped in it, which is no gain.
    figure("time", "by the signs", seconds, now.trapped === before?.trapped ? -1 : 0, clock);
    const [horizon, horizonBefore] = [now, before].map((result) => result?.robust?.result?.horizon);
    const by = horizon === undefined ? "by the robust plan" : `${now.robust?.result?.stressTest ? "robust in a stress test," : "by the robust plan,"} in ${clock(horizon)}`;
    const moved = horizon !== undefined && horizonBefore !== undefined && horizon !== horizonBefore;
    figure("guaranteed", moved ? `${by} (was ${clock(horizonBefore)})` : by, (result) => result?.robust?.result?.guaranteed, moved ? 0 : 1);
    if (now.review?.result) figure("failures", "code failures", (result) => result?.review?.result?.failures, -1);
  }));
}

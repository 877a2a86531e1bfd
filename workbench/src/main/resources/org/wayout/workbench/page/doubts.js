import { add, byId } from "../../plugin/output/view/dom.js";
import { dropped, fieldOf } from "./changes.js";
import { button, field, form, panel, plural, submit } from "./controls.js";
import { FIXES } from "./fixes.js";
import { halfway } from "./geometry.js";
import { takeUp } from "./toolbar.js";

/** @import { Bench } from "./bench.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Building, Doubt, Place } from "./types.js" */

/** Doubts about the whole drawing, whose place is only its middle. */
const EVERYWHERE = ["SCALE_ESTIMATED", "UNIT_DOUBTFUL", "UPPER_FLOOR_GUESSED", "NO_EXIT_FOUND", "NO_ROOM_FOUND", "SEVERAL_PLANS"];

/**
 * A doubt's id changes as it is mended. This does not.
 * @param {Doubt} doubt
 */
const topic = (doubt) => `${doubt.code} ${doubt.where} ${doubt.reason === null}`;

/**
 * The gaps of all storeys as one more item of the list.
 * @param {Building} building
 * @returns {Doubt[]}
 */
function leaks({ storeys }) {
  const places = storeys.flatMap((storey) => storey.leaks.map((leak) =>
    ({ storey: storey.naming.id, at: halfway(leak[0] ?? [0, 0], leak[1] ?? [0, 0]), element: "", part: [] })));
  const statement = `The outer walls were closed across ${plural(places.length, "gap")}, marked red on yellow.`;
  return places.length === 0 ? [] : [{ id: "", number: 0, code: "LEAK", where: "", statement, remedy: "", reason: null, places }];
}

/** The doubts as a list of things to do. A click goes to the place, and offers the likely fixes. */
export class DoubtList {
  #bench;
  #plan;
  #topic = "";
  #index = 0;
  #visited = "";

  /**
   * @param {Bench} bench
   * @param {Plan} plan
   */
  constructor(bench, plan) {
    this.#bench = bench;
    this.#plan = plan;
    const draw = panel("doubts", () => [bench.building?.serial, this.#topic, this.#index], (parent) => this.#draw(parent));
    byId("drawing").addEventListener("click", ({ target }) => {
      const id = target instanceof Element ? target.closest(".doubts > g")?.getAttribute("data-id") : null;
      const doubt = this.#items().find((one) => one.id === id);
      if (!doubt) return;
      byId("tab-doubts").click();
      this.#choose(topic(doubt), 0);
    });
    bench.onChange(() => {
      this.#visit();
      draw();
    });
  }

  #items() {
    const { building } = this.#bench;
    if (!building) return [];
    const [open, settled] = [true, false].map((wanted) => building.doubts.filter((doubt) => (doubt.reason === null) === wanted));
    return [...open ?? [], ...leaks(building), ...settled ?? []];
  }

  /** The fixes are for the place that is ringed, so the plan follows when that changes. */
  #visit() {
    const doubt = this.#items().find((one) => topic(one) === this.#topic);
    if (!doubt) this.#topic = "";
    const all = doubt && !EVERYWHERE.includes(doubt.code) ? doubt.places : [];
    this.#index = Math.max(0, Math.min(this.#index, all.length - 1));
    const here = all[this.#index];
    const visited = JSON.stringify([this.#topic, here?.at, all.length]);
    if (visited === this.#visited) return;
    this.#visited = visited;
    queueMicrotask(() => {
      this.#bench.change({ rings: here ? { all, here } : null });
      if (here) this.#plan.goTo(here.storey, here.at);
      else if (doubt) this.#plan.viewport.fit();
    });
  }

  /**
   * @param {string} chosen
   * @param {number} index
   */
  #choose(chosen, index) {
    [this.#topic, this.#index] = [chosen, index];
    this.#bench.change({ selection: [] });
  }

  /** @param {HTMLElement} parent */
  #draw(parent) {
    const { building } = this.#bench;
    if (!building) return;
    if (building.doubts.every((doubt) => doubt.reason !== null)) {
      add(parent, "h3", "No doubt is open");
      add(parent, "p", "Nothing in the reading contradicts itself. Some faults leave no trace, so compare the plan with its source. "
        + "Then click a door, stair or room to ask what if.", { class: "note" });
    }
    const list = add(parent, "ul", "", { class: "items" });
    for (const doubt of this.#items()) {
      const expanded = topic(doubt) === this.#topic;
      const item = add(list, "li", "", { class: doubt.reason === null ? "" : "settled", "data-code": doubt.code });
      const head = button(item, "", () => this.#choose(expanded ? "" : topic(doubt), 0), "item");
      head.setAttribute("aria-expanded", String(expanded));
      const title = `${doubt.reason === null ? "Doubt" : "Settled doubt"} ${doubt.number}${building.several ? ` · ${doubt.where}` : ""}`;
      add(head, "b", doubt.code === "LEAK" ? "Where the outdoors leaks in" : title);
      add(head, "span", doubt.statement);
      if (doubt.reason !== null) this.#drawReason(item, doubt);
      else if (expanded) {
        this.#drawFixes(item, doubt, building);
        item.scrollIntoView({ block: "nearest" });
      }
    }
  }

  /**
   * @param {HTMLElement} item
   * @param {Doubt} doubt
   */
  #drawReason(item, doubt) {
    const bench = this.#bench;
    const said = bench.statements("settled").filter((one) => String(fieldOf(one, "doubt")).toLowerCase() === doubt.id.toLowerCase());
    button(add(item, "p", `Reason: ${doubt.reason} `), "Open again", () => bench.edit("Open a doubt again", said.map(dropped)), "link");
  }

  /**
   * @param {HTMLElement} item
   * @param {Doubt} doubt
   * @param {Building} building
   */
  #drawFixes(item, doubt, building) {
    const bench = this.#bench;
    const { places } = doubt;
    const here = places[this.#index];
    if (places.length > 1 && here) {
      const stepper = add(item, "div", "", { class: "row stepper" });
      add(stepper, "span", `Place ${this.#index + 1} of ${places.length}${here.element ? `: ${bench.part(here.element)?.naming.name ?? ""}` : ""}`);
      for (const [text, step] of /** @type {const} */ ([["Previous", places.length - 1], ["Next", 1]])) {
        button(stepper, text, () => this.#choose(this.#topic, (this.#index + step) % places.length));
      }
    }
    const row = add(item, "div", "", { class: "row fixes" });
    for (const fix of FIXES[doubt.code] ?? []) {
      if ("tool" in fix) button(row, fix.label, () => takeUp(bench, fix.tool));
      else {
        const changesAt = (/** @type {Place} */ place) => fix.changes({ bench, building, place });
        if (!here || changesAt(here).length === 0) continue;
        const pair = add(row, "span", "", { class: "pair" });
        button(pair, fix.label, () => bench.edit(fix.label, changesAt(here)));
        if (places.length > 1 && !fix.single && places.every((place) => changesAt(place).length > 0)) {
          button(pair, `all ${places.length}`, () => bench.edit(fix.label, places.flatMap(changesAt)))
            .setAttribute("aria-label", `${fix.label}, at all ${places.length} places`);
        }
      }
    }
    if (doubt.code === "LEAK") return;
    const settling = form(item, () => bench.edit("Settle a doubt", [{ add: ["settled"], value: { doubt: doubt.id, reason: reason.value } }]));
    const reason = field(settling, "Or say why the reading is right", { required: true });
    submit(settling, "Settle");
    const more = add(item, "details");
    add(more, "summary", "To mend it in the source or the scenario");
    add(more, "p", doubt.remedy);
  }
}

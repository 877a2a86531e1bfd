import { add, all, byId } from "../view/dom.js";
import { clock, people } from "../view/words.js";
import { data, listOf, shownPlan } from "./data.js";

/** @import { Storeys } from "./storeys.js" */

/** For each kind of route, its heading and what the ids of its strands start with. */
const KINDS = {
  signed: { title: "Signed plan", prefix: "s" },
  robust: { title: "Robust plan", prefix: "r" },
  nominal: { title: "Nominal plan", prefix: "n" },
  second: { title: "Second way", prefix: "w" },
  fallback: { title: "Fallback", prefix: "f" },
};

/**
 * A negative number stands for as many further indices.
 * @param {number[]} runs
 */
const expand = (runs) => runs.flatMap((value, at) =>
  value >= 0 ? [value] : Array.from({ length: -value }, (_, step) => runs[at - 1] + step + 1));

/** Lights the chosen element and its routes, and tells of them beside the plan. */
export class Selection {
  #storeys;
  #stage = byId("stage");
  #details = byId("details");
  #hint = [...this.#details.children];
  /** @type {Map<string, Element[]>} */
  #marks = new Map();
  /** @type {string | undefined} */
  #id;

  /** @param {Storeys} storeys */
  constructor(storeys) {
    this.#storeys = storeys;
    for (const mark of all(".storey [data-id]")) {
      const id = mark.dataset.id ?? "";
      this.#marks.set(id, [...this.#marksOf(id), mark]);
    }
    this.#stage.addEventListener("click", ({ target }) => {
      if (storeys.viewport.dragged || !(target instanceof SVGElement)) return;
      this.#select(target.closest("[data-id]")?.getAttribute("data-id") ?? undefined);
    });
    this.#stage.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") this.#select(undefined);
    });
    document.addEventListener("click", ({ target }) => {
      const row = target instanceof Element && target.closest("[data-find]");
      if (row instanceof HTMLElement) this.#find(row.dataset.find ?? "", row.dataset.storey);
    });
  }

  /** Tells of the same element in the plan that is shown now. */
  refresh() {
    this.#select(this.#id);
  }

  /** @param {string | undefined} id */
  #select(id) {
    this.#id = id;
    for (const mark of all(".on", this.#stage)) mark.classList.remove("on");
    this.#stage.classList.remove("tracing");
    const [name, ...facts] = id === undefined ? [] : listOf(data.elements, id);
    if (id === undefined || name === undefined) return this.#details.replaceChildren(...this.#hint);
    this.#details.replaceChildren();
    this.#light(id);
    add(add(this.#details, "h3", name), "button", "Clear", { class: "link" }).onclick = () => {
      this.#select(undefined);
      this.#stage.focus({ preventScroll: true });
    };
    for (const fact of facts) add(this.#details, "p", fact);
    this.#listRoutes(shownPlan(), id);
    this.#listRoutes(shownPlan() === "signed" ? "second" : "fallback", id);
  }

  /**
   * @param {keyof typeof KINDS} kind
   * @param {string} room
   */
  #listRoutes(kind, room) {
    const routes = listOf(data[kind].routes, room);
    if (routes.length === 0) return;
    add(this.#details, "h4", KINDS[kind].title);
    const list = add(this.#details, "ul");
    for (const [exit, number, metres, seconds, exposed, via, strands] of routes) {
      const item = add(list, "li", kind === shownPlan()
        ? `${people(number)} to ${data.names[exit]}, ${metres} m, out by ${clock(seconds)}`
        : `To ${data.names[exit]}, ${metres} m`);
      if (exposed) add(item, "small", "⚠ Passes a place that may collapse");
      if (via.length) add(item, "small", via.map((name) => data.names[name]).join(" → "));
      for (const strand of expand(strands)) this.#light(KINDS[kind].prefix + strand);
    }
    this.#stage.classList.add("tracing");
  }

  /**
   * Goes to an element, on the given storey or else the first that draws it.
   * @param {string} id
   * @param {string | undefined} storey
   */
  #find(id, storey) {
    const { sheets, viewport } = this.#storeys;
    const sheet = sheets.find((one) => one.id === storey)
      ?? sheets.find(({ drawing }) => this.#marksOf(id).some((mark) => drawing.contains(mark)));
    if (sheet) this.#storeys.show(sheets.indexOf(sheet));
    viewport.fit();
    this.#select(id);
    byId("plans").scrollIntoView();
    this.#stage.focus({ preventScroll: true });
  }

  /** @param {string} id */
  #light(id) {
    for (const mark of this.#marksOf(id)) mark.classList.add("on");
  }

  /** @param {string} id */
  #marksOf(id) {
    return this.#marks.get(id) ?? [];
  }
}

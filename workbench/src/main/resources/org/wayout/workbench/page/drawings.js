import { all, byId } from "../../plugin/output/view/dom.js";
import { Stack } from "../../plugin/output/view/stack.js";
import { get } from "./api.js";

/** @import { Bench } from "./bench.js" */
/** @import { Building, Way } from "./types.js" */

const CLOSEST_LEVEL = 5;

/** Routes that come within this time are waited for, so that the plan does not flicker. */
const PATIENCE_MILLISECONDS = 700;

/**
 * The server's drawing, in which it has escaped every name.
 * @param {string} markup
 */
function parsed(markup) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg"><g class="storey">${markup}</g></svg>`;
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return /** @type {SVGGElement} */ (root.firstElementChild);
}

/** Fetches the drawing of the storey or the stack whenever the building, its routes or the zoom change. */
export class Drawings {
  stackSvg = /** @type {SVGSVGElement} */ (document.querySelector("#stack"));
  stack;
  /** Whether what is shown is what is wanted. */
  settled = true;
  #bench;
  #group = byId("drawing");
  #wanted = "";
  #timer = 0;
  /** @type {{storey: string, toWorld: DOMMatrix} | null} */
  #shown = null;

  /** @param {Bench} bench */
  constructor(bench) {
    this.#bench = bench;
    this.stack = new Stack(this.stackSvg, { onPick: (tab) => bench.change({ tab }) });
  }

  /**
   * @param {Building} building
   * @param {number} pixels of the screen for each unit of the page
   * @param {(whole: import("../../plugin/output/view/viewport.js").Box) => void} onStack
   * @param {(failure: unknown) => void} onFailure
   */
  update(building, pixels, onStack, onFailure) {
    const { storey, routes, desk } = this.#bench;
    const zoom = storey ? Math.min(CLOSEST_LEVEL, Math.max(0, Math.floor(Math.log2(pixels) + 0.25))) : 0;
    const found = { signed: desk?.now?.signed, robust: desk?.now?.robust }[routes] !== null;
    const wanted = JSON.stringify([building.serial, storey?.naming.id, zoom, routes, found, !desk?.now?.robust]);
    const sameStorey = this.#shown?.storey === storey?.naming.id;
    if (!sameStorey) this.#group.replaceChildren();
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    this.settled = false;
    clearTimeout(this.#timer);
    const fetched = async () => {
      const query = { serial: building.serial, routes, zoom, storey: storey?.naming.id ?? "" };
      const answer = await get(storey ? "storey" : "stack", query).catch(onFailure);
      if (wanted !== this.#wanted) return;
      this.settled = true;
      if (!answer) this.#bench.change();
      else if (storey) this.#showStorey(building, query, answer);
      else onStack(this.#showStack(building, answer));
    };
    this.#timer = setTimeout(fetched, found || !sameStorey ? 0 : PATIENCE_MILLISECONDS);
  }

  /**
   * Keeps the drawing in its place of the world, though the page may have changed since it came.
   * @param {DOMMatrix} toPage
   */
  place(toPage) {
    const transform = toPage.multiply(this.#shown?.toWorld).toString();
    if (this.#group.getAttribute("transform") !== transform) this.#group.setAttribute("transform", transform);
  }

  /** @param {string[]} ids of the marks to bring out */
  light(ids) {
    for (const mark of all(".routes > g, .signed_routes > g", this.#group)) {
      mark.classList.toggle("on", ids.includes(mark.dataset.id ?? ""));
    }
    this.#group.classList.toggle("tracing", ids.length > 0);
  }

  /**
   * @param {Building} building
   * @param {{storey: string, zoom: number}} query
   * @param {{svg: string, ways: Record<string, Way[]>}} answer
   */
  #showStorey(building, { storey, zoom }, { svg, ways }) {
    this.#group.replaceChildren(parsed(svg));
    this.#shown = { storey, toWorld: new DOMMatrix(building.page.toWorld).scale(2 ** -zoom) };
    this.#bench.change({ ways });
  }

  /**
   * @param {Building} building
   * @param {string[]} markups
   */
  #showStack({ storeys, page }, markups) {
    this.stack.clear();
    this.stackSvg.replaceChildren();
    const drawings = storeys.map(({ naming }, index) => {
      const drawing = parsed(markups[index] ?? "");
      drawing.addEventListener("dblclick", () => this.#bench.change({ tab: index }));
      return { name: naming.name, drawing };
    });
    return this.stack.lay(drawings, { x: 0, y: 0, width: page.width, height: page.height });
  }
}

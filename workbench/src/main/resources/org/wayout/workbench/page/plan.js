import { add, all, byId } from "../../plugin/output/view/dom.js";
import { ZOOM_STEP } from "../../plugin/output/view/gestures.js";
import { Tabs } from "../../plugin/output/view/tabs.js";
import { Viewport } from "../../plugin/output/view/viewport.js";
import { Refusal } from "./api.js";
import { Backdrop } from "./backdrop.js";
import { complain, panel } from "./controls.js";
import { Drawings } from "./drawings.js";
import { distance, moved } from "./geometry.js";
import { isOn } from "./pick.js";

/** @import { Box } from "../../plugin/output/view/viewport.js" */
/** @import { Bench } from "./bench.js" */
/** @import { Building, Storey, XY } from "./types.js" */

const CLOSEST_ZOOM = 48;

/** How much of the building is shown round a place, in metres. */
const NEIGHBOURHOOD = 24;

/** @param {Storey | undefined} storey */
export function toSource(storey) {
  const [a, b, c, d, e, f] = storey?.toSource ?? [1, 0, 0, 0, 1, 0];
  return new DOMMatrix([a, d, b, e, c, f]);
}

/**
 * The page lies along the building's walls. Turned upright, it lies as the sheet does.
 * @param {Building["page"]} page
 * @param {boolean} upright
 */
function pageToWorld({ width, height, toWorld }, upright) {
  const along = new DOMMatrix(toWorld);
  if (!upright) return along;
  const [dot, [x, y]] = [Math.hypot(along.a, along.b), moved(along, [width / 2, height / 2])];
  return new DOMMatrix([dot, 0, 0, -dot, x - (dot * width) / 2, y + (dot * height) / 2]);
}

/**
 * A drawing that was asked for too late is followed by another.
 * @param {unknown} failure
 */
function unlessOutdated(failure) {
  if (!(failure instanceof Refusal && [0, 404, 409].includes(failure.status))) complain(failure);
}

/** The stage: one storey over its source, or all storeys as a stack. */
export class Plan {
  stage = byId("stage");
  backdrop = new Backdrop();
  toWorld = new DOMMatrix();
  toPage = new DOMMatrix();
  drawings;
  viewport;
  /** @type {(event: PointerEvent) => boolean} whether a tool handles this drag */
  claims = () => false;
  #bench;
  #svg = /** @type {SVGSVGElement} */ (document.querySelector("#plan"));
  #tabs;
  #drawTabs;
  /** @type {{building: Building, storey: Storey | undefined, scenario: string | undefined, sheet: boolean} | null} */
  #framed = null;
  #stackFramed = false;

  /** @param {Bench} bench */
  constructor(bench) {
    this.#bench = bench;
    this.drawings = new Drawings(bench);
    this.viewport = new Viewport(this.stage, {
      svg: () => (bench.storey ? this.#svg : this.drawings.stackSvg),
      closest: CLOSEST_ZOOM,
      free: true,
      claims: (event) => this.claims(event),
      onLook: () => queueMicrotask(() => bench.change()),
    });
    this.#tabs = new Tabs(byId("storeys"), (tab) => bench.change({ tab }));
    const titles = () => bench.building?.storeys.map((storey) => storey.naming.name) ?? [];
    this.#drawTabs = panel("storeys", titles, (list) => {
      for (const title of [...titles(), ...(titles().length > 1 ? ["All storeys"] : [])]) {
        add(list, "button", title, { role: "tab", title });
      }
    });
    this.#wire();
    bench.onChange(() => this.#update());
  }

  /** Metres for each pixel of the screen. */
  metresPerPixel() {
    return Math.hypot(this.toWorld.a, this.toWorld.b) / this.viewport.pixels();
  }

  /**
   * Shows a place from close by.
   * @param {string} storeyId
   * @param {XY} at
   */
  goTo(storeyId, at) {
    this.#showStorey(storeyId);
    const [x, y] = moved(this.toPage, at);
    const { whole } = this.viewport;
    const share = Math.min(1, NEIGHBOURHOOD / Math.hypot(this.toWorld.a, this.toWorld.b) / whole.width);
    const [width, height] = [whole.width * share, whole.height * share];
    this.viewport.look(share > 0.7 ? whole : { x: x - width / 2, y: y - height / 2, width, height });
  }

  /**
   * Selects a room, door or stair, and brings it into view.
   * @param {string} id
   */
  reveal(id) {
    const part = this.#bench.part(id);
    if (!part) return;
    if (!isOn(part, this.#bench.storey?.naming.id ?? "")) this.#showStorey(part.storey);
    const [x, y] = moved(this.toPage, part.at);
    const { view } = this.viewport;
    if (x < view.x || y < view.y || x > view.x + view.width || y > view.y + view.height) this.viewport.fit();
    this.#bench.change({ selection: [id], tool: "select" });
  }

  /** Shows all that is on the sheet, but for strays. */
  fitSheet() {
    const points = this.backdrop.corners();
    if (points.length === 0) return;
    const strays = Math.floor(points.length / 500);
    const [xs, ys] = [Float64Array.from(points, ([x]) => x).sort(), Float64Array.from(points, ([, y]) => y).sort()];
    const [x, y] = [xs[strays] ?? 0, ys[strays] ?? 0];
    const [width, height] = [(xs.at(-1 - strays) ?? 0) - x, (ys.at(-1 - strays) ?? 0) - y];
    this.viewport.look({ x: x - width / 10, y: y - height / 10, width: 1.2 * width + 1, height: 1.2 * height + 1 });
  }

  /** @param {string} id */
  #showStorey(id) {
    const tab = this.#bench.building?.storeys.findIndex((storey) => storey.naming.id === id) ?? -1;
    this.#bench.change({ tab: tab >= 0 ? tab : this.#bench.storey ? this.#bench.tab : 0 });
  }

  #wire() {
    byId("zoom-in").onclick = () => this.viewport.zoom(ZOOM_STEP);
    byId("zoom-out").onclick = () => this.viewport.zoom(1 / ZOOM_STEP);
    byId("zoom-fit").onclick = () => this.viewport.fit();
    const turn = /** @type {HTMLInputElement} */ (byId("turn"));
    turn.oninput = () => this.drawings.stack.turn((turn.valueAsNumber * Math.PI) / 180);
    const source = /** @type {HTMLInputElement} */ (byId("show-source"));
    source.onchange = () => this.stage.classList.toggle("no-source", !source.checked);
    for (const radio of /** @type {HTMLInputElement[]} */ (all("[name=routes]"))) {
      radio.onchange = () => this.#bench.change({ routes: radio.value });
    }
    new ResizeObserver(() => this.#bench.change()).observe(this.stage);
  }

  #update() {
    const { building, storey, tab, tool, ways, selection } = this.#bench;
    if (!building) return;
    this.#drawTabs();
    this.#tabs.select(tab);
    if (storey !== this.#framed?.storey) byId("storeys").children[tab]?.scrollIntoView({ block: "nearest", inline: "center" });
    this.#svg.toggleAttribute("hidden", !storey);
    this.drawings.stackSvg.toggleAttribute("hidden", Boolean(storey));
    byId("turning").hidden = Boolean(storey);
    this.#frame(building, storey);
    if (storey) {
      if (this.backdrop.key !== storey.backdrop) {
        this.backdrop.load(building, storey).then(() => this.#bench.change(), unlessOutdated);
      }
      this.backdrop.draw(this.toPage, tool === "storeys" ? null : building.page);
    }
    this.drawings.place(this.toPage);
    this.drawings.update(building, this.viewport.pixels(), (whole) => {
      this.viewport.frame(whole, this.#stackFramed ? this.viewport.view : whole);
      this.#stackFramed = true;
    }, unlessOutdated);
    this.drawings.light(selection.flatMap((id) => (Object.hasOwn(ways, id) ? ways[id] ?? [] : [])).flatMap((way) => way.strands));
  }

  /**
   * Keeps the same part of the source in view when the page changes under it.
   * @param {Building} building
   * @param {Storey | undefined} storey
   */
  #frame(building, storey) {
    const before = this.#framed;
    const sheet = this.#bench.tool === "storeys";
    if (before?.building === building && before.storey === storey && before.sheet === sheet) return;
    this.#framed = { building, storey, scenario: this.#bench.desk?.scenario, sheet };
    const oldToWorld = this.toWorld;
    this.toWorld = pageToWorld(building.page, sheet);
    this.toPage = this.toWorld.inverse();
    if (!storey) {
      this.#stackFramed &&= !before?.storey;
      return;
    }
    const whole = { x: 0, y: 0, width: building.page.width, height: building.page.height };
    const { view } = this.viewport;
    if (!before?.storey || before.scenario !== this.#framed.scenario || before.sheet || view === this.viewport.whole) {
      this.viewport.frame(whole);
      return;
    }
    const viaSource = before.building === building ? new DOMMatrix() : toSource(storey).inverse().multiply(toSource(before.storey));
    this.viewport.frame(whole, carried(view, this.toPage.multiply(viaSource).multiply(oldToWorld)));
  }
}

/**
 * @param {Box} view
 * @param {DOMMatrix} change
 * @returns {Box}
 */
function carried(view, change) {
  const [x, y] = moved(change, [view.x + view.width / 2, view.y + view.height / 2]);
  const scale = distance([0, 0], [change.a, change.b]);
  const [width, height] = [view.width * scale, view.height * scale];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

import { all, byId } from "../view/dom.js";
import { ZOOM_STEP } from "../view/gestures.js";
import { Stack } from "../view/stack.js";
import { Tabs } from "../view/tabs.js";
import { Viewport } from "../view/viewport.js";

/** @typedef {{id: string, name: string, figure: HTMLElement, svg: SVGSVGElement, drawing: SVGGElement}} Sheet */

const CLOSEST_ZOOM = 16;

/** @param {Element} figure */
const svgOf = (figure) => /** @type {SVGSVGElement} */ (figure.querySelector("svg"));

/** Shows one storey on the stage, or the stack of them all. */
export class Storeys {
  /** @type {Sheet[]} */
  sheets = all(".sheet").map((figure, index) => ({
    id: figure.dataset.storey ?? "",
    name: byId(`tab-${index}`).textContent ?? "",
    figure,
    svg: svgOf(figure),
    drawing: /** @type {SVGGElement} */ (figure.querySelector(".storey")),
  }));
  viewport = new Viewport(byId("stage"), { svg: () => this.sheets[this.#tab]?.svg ?? svgOf(byId("stack")) });
  /** Called when other storeys have come into view. */
  onShow = () => {};
  /** The index of a sheet, or one past the last for the stack. */
  #tab = 0;
  #tabs = new Tabs(all("[role=tablist]")[0], (tab) => this.show(tab));
  #stack = new Stack(svgOf(byId("stack")), { onPick: (tab) => this.viewport.dragged || this.show(tab) });
  #page;

  constructor() {
    const { width, height } = this.sheets[0].svg.viewBox.baseVal;
    this.#page = { x: 0, y: 0, width, height };
    this.viewport.frame(this.#page);
    byId("zoom-in").onclick = () => this.viewport.zoom(ZOOM_STEP);
    byId("zoom-out").onclick = () => this.viewport.zoom(1 / ZOOM_STEP);
    byId("zoom-fit").onclick = () => this.viewport.fit();
    const turn = /** @type {HTMLInputElement} */ (byId("turn"));
    turn.oninput = () => this.#stack.turn((turn.valueAsNumber * Math.PI) / 180);
  }

  /** The sheets that are in view. */
  shown() {
    return this.#stacked() ? this.sheets : [this.sheets[this.#tab]];
  }

  /**
   * Going from one storey to another keeps the view.
   * @param {number} tab
   */
  show(tab) {
    const keepsView = !this.#stacked() && tab < this.sheets.length;
    this.#tab = tab;
    this.#tabs.select(tab);
    this.#stack.clear();
    this.sheets.forEach(({ figure, svg, drawing }, index) => {
      figure.classList.toggle("current", index === tab);
      if (drawing.parentNode !== svg) svg.append(drawing);
    });
    byId("stack").hidden = byId("turner").hidden = !this.#stacked();
    const whole = this.#stacked() ? this.#stack.lay(this.sheets, this.#page) : this.#page;
    this.viewport.closest = (CLOSEST_ZOOM * whole.width) / this.#page.width;
    this.viewport.frame(whole, keepsView ? this.viewport.view : whole);
    this.onShow();
  }

  /** Puts every storey on its own sheet, whole. */
  spread() {
    if (this.#stacked()) this.show(0);
    this.viewport.fit();
    for (const { svg } of this.sheets) svg.setAttribute("viewBox", `0 0 ${this.#page.width} ${this.#page.height}`);
  }

  #stacked() {
    return this.#tab === this.sheets.length;
  }
}

import { add } from "./dom.js";

/** @import { Box, Point } from "./viewport.js" */

const MOST_IN_ONE_COLUMN = 8;
const MOST_WITH_BOLD_ROUTES = 6;
/** In font sizes. */
const LETTER_WIDTH = 0.7;
const MOST_LETTERS = 20;
const REST_MILLISECONDS = 300;

/** Storeys drawn obliquely one above the other, a tower in columns. */
export class Stack {
  /** How far the stack is turned, in radians. It outlasts `lay` and `clear`. */
  angle = 0;
  #svg;
  #onPick;
  /** @type {{drawing: SVGGElement, label: SVGElement, oblique: string}[]} */
  #laid = [];
  /** @type {Point} */
  #axis = { x: 0, y: 0 };
  #rest = 0;

  /**
   * @param {SVGSVGElement} svg
   * @param {{onPick: (index: number) => void}} options `onPick` hears of a click on a name
   */
  constructor(svg, { onPick }) {
    this.#svg = svg;
    this.#onPick = onPick;
  }

  /**
   * Moves the drawings into the stack's svg, and names them.
   * @param {{name: string, drawing: SVGGElement}[]} storeys lowest first
   * @param {Box} page what each drawing covers
   * @returns {Box} the box round the stack at every angle
   */
  lay(storeys, page) {
    this.clear();
    const squash = Math.min(0.5, (0.3 * page.width) / page.height);
    const lean = 0.8 * squash;
    const rise = 0.85 * squash * page.height;
    // A turning page sweeps the circle of its diagonal.
    const diagonal = Math.hypot(page.width, page.height);
    const span = diagonal * Math.hypot(1, lean);
    const depth = diagonal * squash;
    const { length } = storeys;
    const columns = length <= MOST_IN_ONE_COLUMN ? 1 : Math.ceil(Math.sqrt((length * rise) / span));
    const rows = Math.max(1, Math.ceil(length / columns));
    const height = rise * (rows - 1) + depth;
    const size = Math.min(rise / 2, Math.max((columns * span) / 70, height / 45));
    const letters = Math.min(MOST_LETTERS, Math.max(0, ...storeys.map(({ name }) => name.length)));
    const margin = letters * LETTER_WIDTH * size;
    const width = margin + span;
    this.#axis = { x: page.x + page.width / 2, y: page.y + page.height / 2 };
    this.#svg.classList.add("stack");
    this.#svg.classList.toggle("low", length <= MOST_WITH_BOLD_ROUTES);
    this.#laid = storeys.map(({ name, drawing }, index) => {
      const x = width * Math.floor(index / rows) + margin;
      const y = rise * (rows - 1 - (index % rows)) + depth / 2;
      this.#svg.append(drawing);
      const label = add(this.#svg, "text", name, { class: "name", x, y, "font-size": size });
      label.addEventListener("click", () => this.#onPick(index));
      return { drawing, label, oblique: `matrix(1 0 ${-lean} ${squash} ${x + span / 2} ${y})` };
    });
    this.#place();
    return { x: 0, y: 0, width: columns * width, height };
  }

  /**
   * Turns the stack to an angle about its upright axis. A tall one is drawn coarsely until it rests.
   * @param {number} radians
   */
  turn(radians) {
    this.angle = radians;
    this.#place();
    this.#svg.classList.add("turning");
    clearTimeout(this.#rest);
    this.#rest = setTimeout(() => this.#svg.classList.remove("turning"), REST_MILLISECONDS);
  }

  /** Removes the transforms and the names. The drawings stay, for their owner to take back. */
  clear() {
    for (const { drawing, label } of this.#laid) {
      drawing.removeAttribute("transform");
      label.remove();
    }
    this.#laid = [];
    this.#svg.classList.remove("stack", "low");
  }

  #place() {
    const turned = `rotate(${(this.angle * 180) / Math.PI}) translate(${-this.#axis.x} ${-this.#axis.y})`;
    for (const { drawing, oblique } of this.#laid) drawing.setAttribute("transform", `${oblique} ${turned}`);
  }
}

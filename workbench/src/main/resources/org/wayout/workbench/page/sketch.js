import { byId } from "../../plugin/output/view/dom.js";
import { drawBoxes } from "./boxes.js";
import { fieldOf, liesOn, pointOf } from "./changes.js";
import { box, distance, halfway, moved } from "./geometry.js";
import { Pen } from "./overlay.js";
import { snapped } from "./snap.js";
import { isTyping, TOOLS } from "./toolbar.js";

/** @import { Bench } from "./bench.js" */
/** @import { Plan } from "./plan.js" */
/** @import { Site, Tool } from "./tools.js" */
/** @import { Line, XY } from "./types.js" */

/** @typedef {{clientX: number, clientY: number, altKey: boolean, shiftKey: boolean}} Pointing */

const REACH_PIXELS = 9;

/** Collects the points that a tool needs, from the mouse or from the cross that the keys move. */
export class Sketch {
  #bench;
  #plan;
  /** @type {Line} in the world */
  #points = [];
  /** @type {Set<Line>} what has been drawn and is not saved yet */
  #pending = new Set();
  /** @type {Pointing | null} */
  #pointer = null;
  /** @type {XY | null} where a drag with Shift began */
  #sweptFrom = null;
  #context = "";

  /**
   * @param {Bench} bench
   * @param {Plan} plan
   */
  constructor(bench, plan) {
    this.#bench = bench;
    this.#plan = plan;
    const { stage } = plan;
    plan.claims = (event) => {
      const sweeps = event.button === 0 && event.shiftKey && this.#tool()?.sweep !== undefined;
      this.#sweptFrom = sweeps ? this.#inWorld(event) : null;
      return sweeps;
    };
    stage.addEventListener("pointermove", (event) => this.#point(event, false));
    stage.addEventListener("pointerleave", () => this.#point(null, false));
    addEventListener("pointerup", (event) => this.#endSweep(event));
    stage.addEventListener("click", (event) => {
      const onControl = event.target instanceof Element && event.target.closest("button, label, details, .doubts");
      // The second click of a double one ends a line, and repeats nothing.
      const repeats = event.detail > 1 && this.#points.length === 0;
      if (!onControl && !repeats && !plan.viewport.dragged) this.#click(event);
    });
    stage.addEventListener("keydown", (event) => this.#key(event));
    addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !isTyping(event)) this.#escape();
    });
    bench.onChange(() => this.#update());
  }

  /** @returns {Tool | undefined} */
  #tool() {
    return this.#bench.storey && TOOLS[this.#bench.tool];
  }

  /**
   * @param {boolean} shift
   * @returns {Site | undefined}
   */
  #site(shift) {
    const { building, storey } = this.#bench;
    const reach = REACH_PIXELS * this.#plan.metresPerPixel();
    return building && storey ? { bench: this.#bench, building, storey, id: storey.naming.id, reach, shift } : undefined;
  }

  #update() {
    const { tool, tab, desk } = this.#bench;
    const context = [tool, tab, desk?.epoch].join();
    if (context !== this.#context) {
      this.#context = context;
      this.#points = [];
      if (tool === "storeys") this.#plan.fitSheet();
    }
    this.#draw();
  }

  /**
   * @param {Pointing | null} pointer
   * @param {boolean} keyed
   */
  #point(pointer, keyed) {
    this.#pointer = pointer;
    this.#plan.stage.classList.toggle("keyed", keyed);
    if (!this.#plan.stage.classList.contains("moving")) this.#draw();
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.target !== this.#plan.stage) return;
    const { x, y, width, height } = this.#plan.stage.getBoundingClientRect();
    const cross = { clientX: x + width / 2, clientY: y + height / 2, altKey: event.altKey, shiftKey: event.shiftKey };
    if (event.key.startsWith("Arrow")) this.#point(cross, true);
    else if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      // While the mouse is in use, Enter ends the line as a double click does.
      if (this.#points.length > 0 && !this.#plan.stage.classList.contains("keyed")) this.#finish(this.#site(false));
      else {
        this.#point(cross, true);
        this.#click(cross);
      }
    } else if (event.key === "Backspace") {
      this.#points.pop();
      this.#draw();
    }
  }

  #escape() {
    if (this.#points.length > 0) this.#points = [];
    else if (this.#bench.tool === "select") this.#bench.change({ selection: [] });
    else this.#bench.change({ tool: "select" });
    this.#draw();
  }

  /**
   * @param {Pointing} pointer
   * @returns {XY}
   */
  #inWorld({ clientX, clientY }) {
    const { x, y } = this.#plan.viewport.toPlan(clientX, clientY);
    return moved(this.#plan.toWorld, [x, y]);
  }

  /**
   * @param {Pointing} pointer
   * @param {Tool} tool
   * @param {Site} site
   * @returns {{at: XY, pulled: boolean}}
   */
  #aim(pointer, tool, site) {
    const raw = this.#inWorld(pointer);
    if (!tool.snaps || pointer.altKey) return { at: raw, pulled: false };
    const { toPage, toWorld, backdrop, viewport } = this.#plan;
    const onPage = (/** @type {XY} */ at) => moved(toPage, at);
    const saved = this.#bench.statements("mends")
      .filter((statement) => fieldOf(statement, "add") === "wall" && liesOn(statement, site.storey))
      .map((statement) => ["from", "to"].map((end) => pointOf(statement, end) ?? raw));
    const walls = [...saved, ...this.#pending, this.#points].map((line) => line.map(onPage));
    const [at, last, pixels] = [onPage(raw), this.#points.at(-1), viewport.pixels()];
    const magnets = { walls, source: backdrop.lines, ink: (/** @type {XY} */ near) => backdrop.ink(near, pixels) };
    const found = snapped(at, magnets, REACH_PIXELS / pixels, last && onPage(last));
    return { at: moved(toWorld, found), pulled: found !== at };
  }

  /** @param {Pointing} pointer */
  #click(pointer) {
    const [tool, site] = [this.#tool(), this.#site(pointer.shiftKey)];
    if (!tool || !site) return;
    const { at } = this.#aim(pointer, tool, site);
    const points = this.#points;
    const isAt = (/** @type {XY | undefined} */ other) => other !== undefined && distance(other, at) < site.reach / 2;
    const closes = points.length > 2 && isAt(points[0]);
    if (tool.shape === "point") this.#use([at], tool, site);
    else if (isAt(points.at(-1)) || (closes && tool.shape === "outline")) this.#finish(site);
    else {
      points.push(at);
      if (tool.shape === "chain" && points.length > 1) this.#use(points.slice(-2), tool, site);
      const ends = { chain: closes, outline: false, flight: !site.shift, line: true, box: true }[tool.shape];
      if (ends && points.length > 1) this.#finish(site);
    }
    this.#draw();
  }

  /** @param {Site | undefined} site */
  #finish(site) {
    const [tool, points] = [this.#tool(), this.#points];
    const [a, b, third] = points;
    this.#points = [];
    if (tool && site && a && b && tool.shape !== "chain") {
      const boxed = tool.shape === "box" || (tool.shape === "outline" && !third);
      this.#use(boxed ? this.#box(a, b) : points, tool, site);
    }
    this.#draw();
  }

  /** @param {PointerEvent} event */
  #endSweep(event) {
    const [from, site] = [this.#sweptFrom, this.#site(true)];
    this.#sweptFrom = null;
    if (from && site && this.#plan.viewport.dragged) this.#tool()?.sweep?.(this.#box(from, this.#inWorld(event)), site);
    this.#draw();
  }

  /**
   * @param {Line} points
   * @param {Tool} tool
   * @param {Site} site
   */
  async #use(points, tool, site) {
    this.#pending.add(points);
    await tool.use(points, site);
    this.#pending.delete(points);
    this.#draw();
  }

  /**
   * A box that is upright on the page, which the world may not be.
   * @param {XY} a
   * @param {XY} b
   */
  #box(a, b) {
    const { toPage, toWorld } = this.#plan;
    return box(moved(toPage, a), moved(toPage, b)).map((corner) => moved(toWorld, corner));
  }

  #draw() {
    const group = byId("sketch");
    const [tool, site, pointer] = [this.#tool(), this.#site(false), this.#pointer];
    group.replaceChildren();
    if (!tool || !site) return;
    const pen = new Pen(group, this.#plan);
    if (this.#bench.tool === "storeys") drawBoxes(pen, site.storey);
    pen.lines([...this.#pending], "pending");
    for (const corner of this.#points) pen.disc(corner, 3, "");
    if (!pointer) return;
    const { at, pulled } = this.#aim(pointer, tool, site);
    const [last, corner] = [this.#points.at(-1), this.#sweptFrom ?? (tool.shape === "box" ? this.#points[0] : null)];
    const target = tool.aims?.(at, site);
    if (corner) pen.lines([[...this.#box(corner, at), corner]], "target");
    else if (target) pen.lines(target.outline, this.#bench.tool === "erase" ? "target doomed" : "target");
    else if (last) {
      pen.lines([[...this.#points, at]], "");
      pen.label(halfway(last, at), `${distance(last, at).toFixed(2)} m`);
    }
    if (tool.snaps) pen.disc(at, 4, pulled ? "snapped" : "");
  }
}

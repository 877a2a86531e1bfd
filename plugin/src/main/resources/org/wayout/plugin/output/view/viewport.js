import { Gestures } from "./gestures.js";

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{x: number, y: number, width: number, height: number}} Box */

/**
 * @typedef {object} ViewportOptions
 * @property {() => SVGSVGElement} svg the drawing that the stage shows now
 * @property {number} [closest] the greatest zoom
 * @property {boolean} [free] may pan and zoom out beyond the whole, and the wheel always zooms
 * @property {(event: PointerEvent) => boolean} [claims] true for a press whose drag the host handles
 * @property {() => void} [onLook] called when a view has been drawn: for a gesture, at its end
 */

const FINE_PRINT_PIXELS = 1.7;
const FARTHEST = 8;

/**
 * @param {Box} box
 * @returns {Point}
 */
const middle = (box) => ({ x: box.x + box.width / 2, y: box.y + box.height / 2 });

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/**
 * @param {Box} frame on the screen
 * @param {Box} view
 * @returns {number} pixels per user unit when the view is fitted into the frame
 */
const scale = (frame, view) => Math.min(frame.width / view.width, frame.height / view.height) || 1;

/**
 * Pans and zooms the svg on a stage. A gesture moves the picture that is already drawn, and the
 * new view is drawn at its end, so the size of the drawing does not slow it.
 */
export class Viewport {
  /** @type {Box} */
  whole = { x: 0, y: 0, width: 1, height: 1 };
  /** @type {Box} */
  view = this.whole;
  /** The greatest zoom, against the whole. */
  closest;
  #stage;
  #svg;
  #free;
  #onLook;
  #gestures;
  /** The view that the viewBox holds. */
  #drawn = this.whole;
  /** @type {SVGSVGElement | null} the svg that a gesture is moving */
  #moving = null;

  /**
   * @param {HTMLElement} stage
   * @param {ViewportOptions} options
   */
  constructor(stage, { svg, closest = 16, free = false, claims = () => false, onLook = () => {} }) {
    this.#stage = stage;
    this.#svg = svg;
    this.closest = closest;
    this.#free = free;
    this.#onLook = onLook;
    stage.classList.add("stage");
    stage.classList.toggle("free", free);
    let running = false;
    /** @param {Box} view */
    const move = (view) => (running ? this.#slide(view) : this.look(view));
    this.#gestures = new Gestures(stage, {
      pan: (right, down) => move(this.#panned(right, down)),
      zoom: (factor, about) => move(this.#zoomed(factor, about)),
      fit: () => this.fit(),
      toPlan: (x, y) => this.toPlan(x, y),
      begin: () => (running = true),
      end: () => {
        running = false;
        if (this.#moving) this.look(this.view);
      },
    }, free, claims);
  }

  /** The last press moved, so its click is no click. */
  get dragged() {
    return this.#gestures.dragged;
  }

  /**
   * Takes on another drawing, or another extent.
   * @param {Box} whole
   * @param {Box} [view]
   */
  frame(whole, view = whole) {
    this.whole = whole;
    this.look(view);
  }

  /** @param {Box} view */
  look(view) {
    this.#moving?.style.removeProperty("transform");
    this.#moving = null;
    this.view = this.#drawn = this.#bounded(view);
    const { x, y, width, height } = this.view;
    const close = this.pixels() > FINE_PRINT_PIXELS;
    this.#svg().setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
    this.#stage.classList.remove("moving");
    this.#stage.classList.toggle("zoomed", width < this.whole.width);
    this.#stage.classList.toggle("close", close);
    this.#onLook();
  }

  fit() {
    this.look(this.whole);
  }

  /**
   * @param {number} factor above 1 goes closer
   * @param {Point} [about] the point that stays where it is; the middle unless given
   */
  zoom(factor, about) {
    this.look(this.#zoomed(factor, about));
  }

  /**
   * @param {number} rightPixels
   * @param {number} downPixels
   */
  pan(rightPixels, downPixels) {
    this.look(this.#panned(rightPixels, downPixels));
  }

  /** Screen pixels per user unit. */
  pixels() {
    return scale(this.#svg().getBoundingClientRect(), this.#drawn);
  }

  /**
   * @param {number} clientX
   * @param {number} clientY
   * @returns {Point}
   */
  toPlan(clientX, clientY) {
    const frame = this.#svg().getBoundingClientRect();
    const pixels = scale(frame, this.#drawn);
    const [onScreen, onPlan] = [middle(frame), middle(this.#drawn)];
    return { x: onPlan.x + (clientX - onScreen.x) / pixels, y: onPlan.y + (clientY - onScreen.y) / pixels };
  }

  /**
   * Shows a view by moving the drawn one.
   * @param {Box} view
   */
  #slide(view) {
    const before = this.view;
    this.view = this.#bounded(view);
    if (this.view === before) return;
    const pixels = (this.pixels() * before.width) / this.view.width;
    const [from, to] = [middle(this.#drawn), middle(this.view)];
    this.#moving = this.#svg();
    this.#moving.style.transform = `translate(${(from.x - to.x) * pixels}px, ${(from.y - to.y) * pixels}px) `
      + `scale(${this.#drawn.width / this.view.width})`;
    this.#stage.classList.add("moving");
  }

  /**
   * @param {number} right
   * @param {number} down
   * @returns {Box}
   */
  #panned(right, down) {
    const { x, y, width, height } = this.view;
    const pixels = this.pixels();
    return { x: x + right / pixels, y: y + down / pixels, width, height };
  }

  /**
   * @param {number} factor
   * @param {Point} [about]
   * @returns {Box}
   */
  #zoomed(factor, about = middle(this.view)) {
    const { x, y, width, height } = this.view;
    const now = this.whole.width / width;
    const shrink = clamp(1 / factor, Math.min(1, now / this.closest), Math.max(1, now * FARTHEST));
    return {
      x: about.x + (x - about.x) * shrink,
      y: about.y + (y - about.y) * shrink,
      width: width * shrink,
      height: height * shrink,
    };
  }

  /**
   * Unless the stage is free, the middle of the view stays within the whole.
   * @param {Box} view
   * @returns {Box}
   */
  #bounded(view) {
    const { whole } = this;
    if (this.#free) return view;
    if (view.width >= whole.width) return whole;
    const { width, height } = view;
    const { x, y } = middle(view);
    return {
      x: clamp(x, whole.x, whole.x + whole.width) - width / 2,
      y: clamp(y, whole.y, whole.y + whole.height) - height / 2,
      width,
      height,
    };
  }
}

// Reads drags, pinches, the wheel and keys on a stage as pans and zooms.

/** @import { Point } from "./viewport.js" */

const CLICK_PIXELS = 6;
const KEY_PIXELS = 60;
const FINE_KEY_PIXELS = 6;
const REST_MILLISECONDS = 200;
const FIELDS = "input, select, textarea, [contenteditable]";

/** How much a key or a button zooms. */
export const ZOOM_STEP = 1.5;

/**
 * What the gestures move.
 * @typedef {object} Moved
 * @property {(right: number, down: number) => void} pan
 * @property {(factor: number, about?: Point) => void} zoom
 * @property {() => void} fit
 * @property {(clientX: number, clientY: number) => Point} toPlan
 * @property {() => void} begin a run of moves starts, or goes on
 * @property {() => void} end the run is over
 */

/**
 * @param {Event} event
 * @param {string} selector
 */
const within = (event, selector) => event.target instanceof Element && event.target.closest(selector) !== null;

/**
 * @param {PointerEvent} a
 * @param {PointerEvent} b
 */
const gap = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

export class Gestures {
  /** The last press moved, so its click is no click. */
  dragged = false;
  #stage;
  #moved;
  /** @type {Map<number, {last: PointerEvent, claimed: boolean}>} */
  #presses = new Map();
  #rest = 0;

  /**
   * @param {HTMLElement} stage
   * @param {Moved} moved
   * @param {boolean} free the stage is not part of a page that scrolls
   * @param {(event: PointerEvent) => boolean} claims
   */
  constructor(stage, moved, free, claims) {
    this.#stage = stage;
    this.#moved = moved;
    stage.addEventListener("pointerdown", (event) => {
      this.dragged = false;
      if (within(event, `button, a, label, ${FIELDS}`)) return;
      this.#presses.set(event.pointerId, { last: event, claimed: claims(event) });
    });
    addEventListener("pointermove", (event) => this.#drag(event));
    addEventListener("pointerup", (event) => this.#release(event));
    addEventListener("pointercancel", (event) => this.#release(event));
    stage.addEventListener("contextmenu", (event) => {
      if (free && !within(event, FIELDS)) event.preventDefault();
    });
    // The wheel scrolls a page until the plan has been clicked.
    stage.addEventListener("wheel", (event) => {
      if (free || event.ctrlKey || stage.contains(document.activeElement)) this.#wheel(event);
    }, { passive: false });
    stage.addEventListener("keydown", (event) => this.#key(event));
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    const press = this.#presses.get(event.pointerId);
    if (!press) return;
    // A context menu swallows the release.
    if (event.buttons === 0) return this.#release(event);
    const { last } = press;
    if (!this.dragged && gap(last, event) < CLICK_PIXELS) return;
    this.dragged = true;
    press.last = event;
    if (press.claimed) return;
    // A captured pointer also spares the browser a search of the drawing at each move.
    if (event.isTrusted) this.#stage.setPointerCapture(event.pointerId);
    const other = [...this.#presses.values()].find((one) => one !== press && !one.claimed)?.last;
    this.#moved.begin();
    if (other) {
      this.#moved.zoom(gap(event, other) / (gap(last, other) || 1), this.#moved.toPlan(other.clientX, other.clientY));
    } else {
      this.#moved.pan(last.clientX - event.clientX, last.clientY - event.clientY);
    }
  }

  /** @param {PointerEvent} event */
  #release(event) {
    if (this.#presses.delete(event.pointerId) && this.#presses.size === 0) this.#moved.end();
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    const about = this.#moved.toPlan(event.clientX, event.clientY);
    this.#runUntilRest();
    this.#moved.zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 200), about);
  }

  #runUntilRest() {
    this.#moved.begin();
    clearTimeout(this.#rest);
    this.#rest = setTimeout(() => this.#moved.end(), REST_MILLISECONDS);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || within(event, FIELDS)) return;
    const moved = this.#moved;
    const step = event.shiftKey ? FINE_KEY_PIXELS : KEY_PIXELS;
    const action = {
      ArrowLeft: () => moved.pan(-step, 0),
      ArrowRight: () => moved.pan(step, 0),
      ArrowUp: () => moved.pan(0, -step),
      ArrowDown: () => moved.pan(0, step),
      "+": () => moved.zoom(ZOOM_STEP),
      "=": () => moved.zoom(ZOOM_STEP),
      "-": () => moved.zoom(1 / ZOOM_STEP),
      0: () => moved.fit(),
    }[event.key];
    if (!action) return;
    event.preventDefault();
    if (event.repeat) this.#runUntilRest();
    action();
  }
}

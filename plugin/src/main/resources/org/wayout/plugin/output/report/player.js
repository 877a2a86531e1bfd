import { add, all, byId } from "../view/dom.js";
import { clock, count } from "../view/words.js";
import { data, listOf, shownPlan } from "./data.js";

/** @import { Layers } from "./layers.js" */
/** @import { Storeys } from "./storeys.js" */

const FRAME_MILLISECONDS = 110;
const LEAST_NUMBERED_QUEUE = 8;

/** Plays the evacuation: the clock, and the crowds on the storeys in view. */
export class Player {
  #storeys;
  #layers;
  #slider = /** @type {HTMLInputElement} */ (byId("slider"));
  /** @type {SVGGElement[]} one for each sheet */
  #crowds = all(".storey > .crowds");
  #timer = 0;

  /**
   * @param {Storeys} storeys
   * @param {Layers} layers
   */
  constructor(storeys, layers) {
    this.#storeys = storeys;
    this.#layers = layers;
    this.#slider.max = String(data.lastFrame);
    this.#slider.oninput = () => {
      this.#pause();
      this.#seek(this.#slider.valueAsNumber);
    };
    byId("play").onclick = () => (this.#timer ? this.#pause() : this.#play());
  }

  /** Shows the slider's moment in the plan that is shown now. */
  refresh() {
    const tally = this.#tally();
    byId("clock").textContent = tally;
    this.#slider.setAttribute("aria-valuetext", tally);
    const shown = this.#layers.shows("crowds") ? this.#storeys.shown() : [];
    this.#storeys.sheets.forEach((sheet, index) => {
      this.#crowds[index].replaceChildren();
      if (shown.includes(sheet)) this.#draw(this.#crowds[index], sheet.id);
    });
  }

  #tally() {
    const plan = data[shownPlan()];
    const out = this.#now(plan.out);
    // Those who are still waiting at the end are trapped, and counted as such.
    const waiting = Object.values(plan.crowds).flat()
      .reduce((sum, [, , , queue]) => sum + this.#now(queue) - (data.stranded ? 0 : queue[queue.length - 1]), 0);
    const stranded = data.stranded ? this.#now(data.stranded) : 0;
    const inside = data.occupants - out - data.trapped - stranded;
    return [
      clock(this.#slider.valueAsNumber * data.frameSeconds),
      `${count(out)} out`,
      `${count(inside)} inside, ${count(Math.min(inside, waiting - stranded))} waiting`,
      data.trapped && `${count(data.trapped)} trapped`,
      stranded && `${count(stranded)} stranded`,
    ].filter(Boolean).join(" · ");
  }

  /**
   * @param {SVGGElement} group
   * @param {string} storey
   */
  #draw(group, storey) {
    for (const [cx, cy, present, queue] of listOf(data[shownPlan()].crowds, storey)) {
      const discs = { present: this.#now(present), queue: this.#now(queue) };
      for (const [kind, number] of Object.entries(discs)) {
        if (number > 0) add(group, "circle", "", { class: kind, cx, cy, r: 2.6 * Math.sqrt(number) });
      }
      if (discs.queue >= LEAST_NUMBERED_QUEUE) add(group, "text", discs.queue, { x: cx, y: cy + 3.2 });
    }
  }

  /** @param {number[]} series */
  #now(series) {
    return series[Math.min(this.#slider.valueAsNumber, series.length - 1)];
  }

  /** @param {number} frame */
  #seek(frame) {
    this.#slider.valueAsNumber = frame;
    this.#layers.set("crowds", true);
  }

  #play() {
    this.#seek(this.#slider.valueAsNumber % data.lastFrame);
    byId("play").textContent = "Pause";
    this.#timer = setInterval(() => {
      this.#slider.stepUp();
      this.refresh();
      if (this.#slider.valueAsNumber === data.lastFrame) this.#pause();
    }, FRAME_MILLISECONDS);
  }

  #pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
    byId("play").textContent = "Play";
  }
}

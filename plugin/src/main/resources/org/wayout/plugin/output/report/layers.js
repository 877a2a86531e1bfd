import { all, byId } from "../view/dom.js";

/** The legend's switches. A layer that is off gives the stage the class `no-` and its name. */
export class Layers {
  /** Called when a layer has been set. */
  onChange = () => {};
  #stage = byId("stage");
  /** @type {HTMLInputElement[]} several may stand for one layer */
  #switches = all("[data-layer]");

  constructor() {
    for (const box of this.#switches) box.onchange = () => this.set(box.dataset.layer ?? "", box.checked);
    this.#apply();
  }

  /** @param {string} layer */
  shows(layer) {
    return !this.#stage.classList.contains(`no-${layer}`);
  }

  /**
   * @param {string} layer
   * @param {boolean} on
   */
  set(layer, on) {
    for (const box of this.#switches) if (box.dataset.layer === layer) box.checked = on;
    this.#apply();
    this.onChange();
  }

  #apply() {
    for (const box of this.#switches) this.#stage.classList.toggle(`no-${box.dataset.layer}`, !box.checked);
    this.#stage.classList.toggle("all-fallbacks", this.shows("fallback_routes"));
  }
}

import { all } from "./dom.js";

/** Works the tabs of a list by mouse and keyboard, whichever are in it at the time. */
export class Tabs {
  #list;

  /**
   * @param {HTMLElement} list
   * @param {(index: number) => void} onChoose called once the user's choice is marked
   */
  constructor(list, onChoose) {
    this.#list = list;
    /** @param {number} index */
    const choose = (index) => {
      this.select(index);
      onChoose(index);
    };
    list.addEventListener("click", (event) => {
      const index = this.#indexOf(event);
      if (index >= 0) choose(index);
    });
    list.addEventListener("keydown", (event) => {
      const index = this.#indexOf(event);
      const step = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (index < 0 || step === undefined || event.altKey) return;
      event.preventDefault();
      const { length } = this.#tabs();
      const next = (step + length) % length;
      choose(next);
      this.#tabs()[next]?.focus();
    });
  }

  /**
   * Marks one tab as chosen, and calls nothing.
   * @param {number} index
   */
  select(index) {
    this.#tabs().forEach((tab, at) => {
      tab.setAttribute("aria-selected", String(at === index));
      tab.tabIndex = at === index ? 0 : -1;
    });
  }

  /** @returns {HTMLElement[]} */
  #tabs() {
    return all("[role=tab]", this.#list);
  }

  /** @param {Event} event */
  #indexOf(event) {
    return this.#tabs().findIndex((tab) => event.composedPath().includes(tab));
  }
}

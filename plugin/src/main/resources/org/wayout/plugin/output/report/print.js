import { all } from "../view/dom.js";

/** @import { Storeys } from "./storeys.js" */

/**
 * Makes a print hold every storey whole, and every table unfolded.
 * @param {Storeys} storeys
 */
export function printInFull(storeys) {
  addEventListener("beforeprint", () => {
    storeys.spread();
    /** @type {HTMLDetailsElement[]} */
    const folded = all("details:not([open])");
    for (const block of folded) block.open = true;
    addEventListener("afterprint", () => folded.forEach((block) => (block.open = false)), { once: true });
  });
}

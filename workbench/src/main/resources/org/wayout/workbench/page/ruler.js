// The tool that sets the scale from two points.

import { byId } from "../../plugin/output/view/dom.js";
import { button, field, form, submit } from "./controls.js";
import { distance, moved, rounded } from "./geometry.js";
import { toSource } from "./plan.js";

/** @import { Site, Tool } from "./tools.js" */
/** @import { XY } from "./types.js" */

/**
 * Asks for the true length between two points, and keeps what has been placed on its spot.
 * @param {XY} from
 * @param {XY} to
 * @param {Site} site
 * @returns {Promise<void>} kept when the question is answered or dropped
 */
function askLength(from, to, { bench, storey }) {
  const options = byId("options");
  const measured = distance(from, to);
  options.replaceChildren();
  return new Promise((done) => {
    const question = form(options, async () => {
      const [a, b] = [from, to].map((at) => rounded(moved(toSource(storey), at)));
      const scale = { from: a, to: b, length: `${length.valueAsNumber} m` };
      if (await bench.edit("Set the scale", [{ rescale: length.valueAsNumber / measured }, { set: ["scale"], value: scale }])) {
        bench.change({ tool: "select" });
        byId("stage").focus();
      }
    });
    const length = field(question, "True length, m", {
      type: "number", min: 0.01, step: "any", required: true, placeholder: measured.toFixed(2),
    });
    submit(question, "Set the scale");
    button(question, "Cancel", () => options.replaceChildren(), "link");
    length.focus();
    new MutationObserver((_, observer) => {
      observer.disconnect();
      done();
    }).observe(options, { childList: true });
  });
}

/** @type {Tool} */
export const RULER = {
  title: "Scale", key: "m", icon: "M2 7h16v6H2zM6 7v3m4-3v3m4-3v3", shape: "line", snaps: true,
  hint: "Click the two ends of a length that you know. A long one gives the truest scale.",
  suits: (storey) => storey.toSource !== null,
  use: ([from, to], site) => from && to && askLength(from, to, site),
};

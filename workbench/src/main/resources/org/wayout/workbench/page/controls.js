// Buttons, fields and panels that are drawn again only when what they show has changed.

import { add, all, byId } from "../../plugin/output/view/dom.js";

const CONTROLS = "button, input, select, summary";

/**
 * @param {HTMLElement} parent
 * @param {string} text
 * @param {() => unknown} act
 * @param {string} [kind] its class
 */
export function button(parent, text, act, kind = "button") {
  const made = add(parent, "button", text, { type: "button", class: kind });
  made.addEventListener("click", () => act());
  return made;
}

/**
 * A form that Enter sends. Add its fields, and then its button with `submit`.
 * @param {HTMLElement} parent
 * @param {() => unknown} act
 */
export function form(parent, act) {
  const made = add(parent, "form");
  made.addEventListener("submit", (event) => {
    event.preventDefault();
    act();
  });
  return made;
}

/**
 * @param {HTMLFormElement} parent
 * @param {string} text
 */
export const submit = (parent, text) => add(parent, "button", text, { class: "button" });

/**
 * @param {HTMLElement} parent
 * @param {string} label
 * @param {Record<string, string | number | boolean>} attributes
 */
export function field(parent, label, attributes) {
  return add(add(parent, "label", label), "input", "", { type: "text", autocomplete: "off", ...attributes });
}

/**
 * @param {HTMLElement} parent
 * @param {[string, string][]} options each a value and its text
 * @param {string} chosen
 */
export function choice(parent, options, chosen) {
  const list = add(parent, "select");
  for (const [value, text] of options) add(list, "option", text, { value });
  list.value = chosen;
  return list;
}

/**
 * @param {HTMLElement} parent
 * @param {string[]} heads
 * @param {number} [figuresFrom] the first column of figures
 * @returns {HTMLElement} the table's body
 */
export function table(parent, heads, figuresFrom = 1) {
  const whole = add(parent, "table");
  const row = add(add(whole, "thead"), "tr");
  heads.forEach((head, at) => add(row, "th", head, { scope: "col", class: at < figuresFrom ? "" : "n" }));
  return add(whole, "tbody");
}

/**
 * A key such as "call-point" as people write it.
 * @param {string} key
 */
export const spelt = (key) => key.charAt(0).toUpperCase() + key.slice(1).replaceAll("-", " ");

/**
 * @param {number} n
 * @param {string} noun
 */
export const plural = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

/**
 * Makes the function that keeps a panel up to date. The keyboard's place in it outlasts a redraw.
 * @param {string} id
 * @param {() => unknown} shown all that the panel depends on, as plain data
 * @param {(panel: HTMLElement) => void} draw
 */
export function panel(id, shown, draw) {
  const element = byId(id);
  let last = "";
  return () => {
    const key = JSON.stringify(shown());
    if (key === last) return;
    last = key;
    const focused = all(CONTROLS, element).findIndex((control) => control === document.activeElement);
    element.replaceChildren();
    draw(element);
    if (focused < 0) return;
    const controls = all(CONTROLS, element);
    (controls[focused] ?? controls.at(-1) ?? byId("stage")).focus({ preventScroll: true });
  };
}

/**
 * Shows a message until it is dismissed or another comes.
 * @param {string} text empty to take it away
 */
export function say(text) {
  const box = byId("message");
  box.replaceChildren();
  box.hidden = text === "";
  if (box.hidden) return;
  add(box, "p", text);
  button(box, "Dismiss", () => say(""), "link");
}

/**
 * A reason that follows a line number in the terminal, as a sentence for someone who clicks.
 * @param {string} reason
 */
export function sentence(reason) {
  const plain = reason.replace(/ (Give positions in metres, as )?`wayout inspect` (shows them|lists the names)\.$/, "");
  return /^[a-z]+ /.test(plain) ? plain.charAt(0).toUpperCase() + plain.slice(1) : plain;
}

/** @param {unknown} failure */
export const complain = (failure) => say(sentence(failure instanceof Error ? failure.message : String(failure)));

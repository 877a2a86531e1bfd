// Finds and makes elements. Text only ever becomes a text node.

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no element #${id}`);
  return element;
}

/**
 * @template {Element} [E=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [root]
 * @returns {E[]}
 */
export function all(selector, root = document) {
  return /** @type {E[]} */ ([...root.querySelectorAll(selector)]);
}

/**
 * The element that a tag makes within a parent.
 * @template {Element} P
 * @template {string} T
 * @typedef {P extends SVGElement
 *   ? (T extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[T] : SVGElement)
 *   : (T extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[T] : HTMLElement)} Child
 */

/**
 * Appends a child in the parent's namespace.
 * @template {Element} P
 * @template {string} T
 * @param {P} parent
 * @param {T} tag
 * @param {string | number} [text]
 * @param {Record<string, string | number | boolean>} [attributes]
 * @returns {Child<P, T>}
 */
export function add(parent, tag, text = "", attributes = {}) {
  const child = document.createElementNS(parent.namespaceURI, tag);
  child.textContent = String(text);
  for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, String(value));
  return /** @type {Child<P, T>} */ (parent.appendChild(child));
}

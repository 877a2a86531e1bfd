import { dropped, fieldOf, names } from "./changes.js";
import { isInside, moved } from "./geometry.js";
import { doorAt, partsOf, roomAt } from "./pick.js";
import { toSource } from "./plan.js";

/** @import { Building, Change, Part, Statement, XY } from "./types.js" */

/**
 * A statement whose name has left the place that it meant.
 * @typedef {object} Stray
 * @property {Statement} statement
 * @property {Part | undefined} heir what lies at that place now
 * @property {Change[]} changes those that name the heir; none if there is none
 */

const LISTS = ["closed", "hazards", "exits.add", "exits.remove"];
const MAPS = ["occupants", "widths"];
/** The lists of maps, with the fields in which a name may stand. */
const NAMING = new Map([["collapse", ["junction", "element", "hub"]], ["changes", ["widen", "turn", "enclose", "limit"]]]);

/** How far a door may shift between two readings and be the same, in metres. */
const SAME_DOOR = 0.5;

/**
 * The name in a statement, and the same statement with another.
 * @param {Statement} statement
 * @returns {{name: unknown, renamed: (name: string) => Change} | undefined}
 */
function reference(statement) {
  const { key, keys, value } = statement;
  const field = NAMING.get(key)?.find((one) => fieldOf(statement, one) !== undefined);
  if (LISTS.includes(key)) return { name: value, renamed: (name) => ({ add: keys, value: name }) };
  if (MAPS.includes(keys[0] ?? "")) return { name: keys[1], renamed: (name) => ({ set: [keys[0] ?? "", name], value }) };
  if (!field) return undefined;
  const others = Object.entries(value ?? {}).filter(([typed]) => typed.toLowerCase() !== field);
  return { name: fieldOf(statement, field), renamed: (name) => ({ add: keys, value: { [field]: name, ...Object.fromEntries(others) } }) };
}

/**
 * @param {Building} building
 * @param {string} kind
 * @param {string} storey
 * @param {XY} at
 */
function heirAt(building, kind, storey, at) {
  if (kind === "door") return doorAt(building, storey, at, SAME_DOOR);
  if (kind === "room") return roomAt(building, storey, at);
  return building.stairs.find((stair) => stair.storey === storey && stair.outline.some((ring) => isInside(at, [ring])));
}

/**
 * Remembers where on its drawing each name of the scenario first lay. Rooms and doors with no
 * name of their own are numbered in reading order, so a new reading can pass a name to another.
 */
export class Renumbering {
  /** @type {Map<string, {kind: string, storey: string, inSource: XY}>} by the statement's text */
  #anchors = new Map();

  /**
   * @param {Building} building
   * @param {Statement[]} statements
   * @returns {Stray[]}
   */
  strays(building, statements) {
    const parts = partsOf(building);
    const drawn = (/** @type {string} */ id) => building.storeys.find((storey) => storey.naming.id === id && storey.file !== "");
    const texts = new Set(statements.map(({ text }) => text));
    for (const text of this.#anchors.keys()) if (!texts.has(text)) this.#anchors.delete(text);
    return statements.flatMap((statement) => {
      const [said, anchor] = [reference(statement), this.#anchors.get(statement.text)];
      if (!said) return [];
      if (!anchor) {
        const [part, namesake] = parts.filter((one) => names(said.name, one));
        if (part && !namesake && drawn(part.storey)) {
          this.#anchors.set(statement.text, { kind: part.kind, storey: part.storey, inSource: moved(toSource(drawn(part.storey)), part.at) });
        }
        return [];
      }
      const at = moved(toSource(drawn(anchor.storey)).inverse(), anchor.inSource);
      const heir = heirAt(building, anchor.kind, anchor.storey, at);
      // A name that is gone, with nothing in its place, is a misfit and is reported as one.
      if (heir ? names(said.name, heir) : statement.misfit) return [];
      return [{ statement, heir, changes: heir ? [dropped(statement), said.renamed(heir.naming.key)] : [] }];
    });
  }

  /** Takes each name to mean what it names now. */
  forget() {
    this.#anchors.clear();
  }
}

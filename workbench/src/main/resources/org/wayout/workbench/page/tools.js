// What each tool does with the points that the user gives it.

import { add } from "../../plugin/output/view/dom.js";
import { asExit, dropped, fieldOf, freshName, liesOn, mend, placed, pointOf, removed } from "./changes.js";
import { choice, field, say, spelt } from "./controls.js";
import { distance, isInside, least, rounded } from "./geometry.js";
import { doorAt, fittingAt, isOn, partAt, roomAt, stairAt } from "./pick.js";

/** @import { Bench } from "./bench.js" */
/** @import { Building, Change, Fitting, Line, Part, Storey, XY } from "./types.js" */

/**
 * Where a tool is used.
 * @typedef {object} Site
 * @property {Bench} bench
 * @property {Building} building
 * @property {Storey} storey
 * @property {string} id the storey's
 * @property {number} reach how far the pointer may miss, in metres
 * @property {boolean} shift
 */

/**
 * @typedef {object} Tool
 * @property {string} title
 * @property {string} key
 * @property {string} icon a path in a square of 20
 * @property {string} hint
 * @property {"point" | "line" | "chain" | "flight" | "outline" | "box"} shape what it collects before `use`
 * @property {boolean} [snaps]
 * @property {(points: Line, site: Site) => unknown} use a promise holds the sketch until it is kept
 * @property {(corners: Line, site: Site) => unknown} [sweep] takes a box that is dragged with Shift
 * @property {(at: XY, site: Site) => Part | undefined} [aims] what a click there would act on
 * @property {(parent: HTMLElement, bench: Bench) => void} [options]
 * @property {(storey: Storey) => boolean} [suits]
 */

/** A point this near to a door means that door to a mend. */
const SAME_DOOR = 0.45;

/** @type {Record<string, string>} what the user has typed for each tool */
const typed = { door: "", exit: "", stair: "", room: "", place: "extinguisher" };

/** @param {string} tool */
const width = (tool) => (typed[tool] ? Number(typed[tool]) : undefined);

/**
 * @param {string} tool
 * @returns {(parent: HTMLElement) => void}
 */
const widthOption = (tool) => (parent) => {
  const attributes = { type: "number", min: 0.3, step: "any", placeholder: "usual", value: typed[tool] ?? "" };
  const input = field(parent, "Clear width, m", attributes);
  input.oninput = () => (typed[tool] = input.value);
};

/**
 * @param {XY} at
 * @param {Site} site
 */
const doorNear = (at, { building, id, reach }) => doorAt(building, id, at, Math.max(SAME_DOOR, Math.min(reach, 1)));

/**
 * @param {Site} site
 * @param {string} label
 * @param {Record<string, unknown>} fields
 */
const mendHere = ({ bench, id }, label, fields) => bench.edit(label, [mend(bench, id, fields)]);

/**
 * What the user placed is taken back. What the model has is removed by a line of its own.
 * @param {Site} site
 * @param {Fitting} thing
 * @returns {Change | undefined}
 */
function withoutFitting({ bench, storey, id }, thing) {
  const posting = thing.kind === "posting-place";
  const own = least(
    bench.statements(posting ? "sheets.places" : "equipment")
      .filter((statement) => liesOn(statement, storey) && (posting || fieldOf(statement, "add") === thing.kind)),
    (statement) => distance(pointOf(statement, "at") ?? [Infinity, 0], thing.at), 1);
  if (own) return dropped(own);
  return posting ? undefined : placed(bench, ["equipment"], id, { remove: thing.kind, at: thing.at });
}

/**
 * @param {XY} at
 * @param {Site} site
 */
function erasable(at, { building, id, reach }) {
  const room = roomAt(building, id, at);
  return doorAt(building, id, at, reach / 2) ?? stairAt(building, id, at) ?? (room?.use === "void" ? room : undefined);
}

/**
 * @param {XY} at
 * @param {Site} site
 */
function erase(at, site) {
  const { bench, building, id, reach } = site;
  const thing = fittingAt(building, id, at, 1.5 * reach);
  const part = erasable(at, site);
  if (thing) {
    const change = withoutFitting(site, thing);
    return change ? bench.edit(`Remove ${spelt(thing.kind)}`, [change]) : say("This place is proposed. Place your own instead.");
  }
  if (part?.kind === "room") return mendHere(site, "Remove a void", { remove: "void", at });
  if (part) return bench.edit(`Remove ${part.naming.name}`, removed(bench, part));
  return mendHere(site, "Remove a wall", { remove: "wall", at });
}

/**
 * @param {string[]} ids
 * @param {Site} site
 */
function select(ids, { bench, shift }) {
  const kept = shift ? bench.selection : [];
  const all = ids.every((id) => kept.includes(id));
  bench.change({ selection: all ? kept.filter((id) => !ids.includes(id)) : [...new Set([...kept, ...ids])] });
}

/**
 * @param {Line} points
 * @returns {XY}
 */
const first = (points) => rounded(points[0] ?? [0, 0]);

/**
 * @param {Line} points
 * @returns {XY}
 */
const last = (points) => first(points.slice(-1));

const OUTLINE_HINT = "Click its corners, and the first again to close it. For a box, click one corner and double-click the opposite.";

/** @type {Record<string, Tool>} */
export const MENDING_TOOLS = {
  select: {
    title: "Select", key: "v", icon: "M5 3v13l3.5-3.2 2.3 4.7 2-1-2.2-4.6H15z", shape: "point",
    hint: "Click a room, door or stair. Shift adds more, and Shift with a drag takes a box of rooms. Drag to move, scroll to zoom.",
    aims: (at, { building, id, reach }) => partAt(building, id, at, reach),
    use: (points, site) => {
      const part = partAt(site.building, site.id, first(points), site.reach);
      select(part ? [part.naming.id] : [], site);
    },
    sweep: (corners, site) => {
      const ring = [...corners, first(corners)];
      const rooms = site.building.rooms.filter((room) => room.drawn && isOn(room, site.id) && isInside(room.at, [ring]));
      select(rooms.map((room) => room.naming.id), site);
    },
  },
  wall: {
    title: "Wall", key: "w", icon: "M3 16V4h14v3H6v9z", shape: "chain", snaps: true,
    hint: "Click from corner to corner. Double-click or press Escape to stop. Alt turns snapping off.",
    use: (points, site) => mendHere(site, "Add a wall", { add: "wall", from: first(points), to: last(points) }),
  },
  door: {
    title: "Door", key: "d", icon: "M2 16h3V5a11 11 0 0 1 11 11h2", shape: "point", options: widthOption("door"),
    hint: "Click a wall, or a gap in one, at the door's middle.",
    aims: doorNear,
    use: (points, site) => {
      const old = doorNear(first(points), site);
      const name = old?.naming.key ?? freshName(site.bench, "New door");
      return mendHere(site, "Add a door", { add: "door", at: old?.at ?? first(points), width: width("door"), name });
    },
  },
  exit: {
    title: "Exit", key: "x", icon: "M11 6V3H4v14h7v-3M8 10h10m-3-3 3 3-3 3", shape: "point", options: widthOption("exit"),
    hint: "Click a door or stair that leads to safety, or an outer wall for a new one.",
    aims: (at, site) => doorNear(at, site) ?? stairAt(site.building, site.id, at),
    use: (points, site) => {
      const at = first(points);
      const way = doorNear(at, site) ?? stairAt(site.building, site.id, at);
      if (way) return site.bench.edit(`Make ${way.naming.name} an exit`, asExit(site.bench, way, true));
      return mendHere(site, "Add an exit", { add: "exit", at, width: width("exit"), name: freshName(site.bench, "New exit") });
    },
  },
  stair: {
    title: "Stair", key: "s", icon: "M3 17v-4h4V9h4V5h6", shape: "flight", snaps: true, options: widthOption("stair"),
    hint: "On the lower storey, click the middle of its foot, then of its head. Shift with a click adds a turn.",
    use: (points, site) => mendHere(site, "Add a stair", {
      add: "stair", from: first(points), to: last(points),
      via: points.length > 2 ? points.slice(1, -1).map(rounded) : undefined,
      width: width("stair"), name: freshName(site.bench, "New stair"),
    }),
  },
  void: {
    title: "Void", key: "o", icon: "M3 4h14v12H3zl14 12M17 4 3 16", shape: "outline", snaps: true,
    hint: `An area with no floor. ${OUTLINE_HINT}`,
    use: (points, site) => mendHere(site, "Add a void", { add: "void", outline: points.map(rounded) }),
  },
  room: {
    title: "Room", key: "r", icon: "M3 4h14v12H3zM7 8h6m-3 0v5", shape: "outline", snaps: true,
    hint: `A room where none was found. ${OUTLINE_HINT}`,
    options: (parent) => {
      const input = field(parent, "Name", { value: typed.room ?? "", placeholder: "New room" });
      input.oninput = () => (typed.room = input.value.trim());
    },
    use: (points, site) =>
      mendHere(site, "Add a room", { room: typed.room || freshName(site.bench, "New room"), outline: points.map(rounded) }),
  },
  erase: {
    title: "Delete", key: "e", icon: "M4 6h12M8 6V3h4v3M5.5 6l1 11h7l1-11", shape: "point",
    hint: "Click a wall, door, stair, void or piece of equipment. Shift with a drag takes all walls in a box.",
    aims: erasable,
    use: (points, site) => erase(first(points), site),
    sweep: (corners, site) => mendHere(site, "Remove walls", { remove: "wall", outline: corners.map(rounded) }),
  },
  place: {
    title: "Place", key: "p", icon: "M10 18S4.5 12 4.5 8a5.5 5.5 0 0 1 11 0c0 4-5.5 10-5.5 10zM10 7v2", shape: "point",
    hint: "Click where it stands. A posting place gets a sheet of its own, turned for a reader who faces the nearest wall.",
    options: (parent, bench) => {
      const kinds = [...bench.offer.equipment, "posting-place"];
      const list = choice(add(parent, "label", "Kind"), kinds.map((kind) => [kind, spelt(kind)]), typed.place ?? "");
      list.onchange = () => (typed.place = list.value);
    },
    use: (points, { bench, id }) => {
      const [kind, at] = [typed.place ?? "", first(points)];
      const proposed = bench.statements("sheets.places").filter((statement) => typeof statement.value === "string");
      return bench.edit(`Place ${spelt(kind)}`, kind === "posting-place"
        ? [...proposed.map(dropped), placed(bench, ["sheets", "places"], id, { at })]
        : [placed(bench, ["equipment"], id, { add: kind, at })]);
    },
  },
};

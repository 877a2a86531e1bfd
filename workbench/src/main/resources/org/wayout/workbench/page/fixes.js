// The likely fixes for each kind of doubt.

import { asExit, described, freshName, mend, removed } from "./changes.js";
import { distanceTo, least } from "./geometry.js";
import { doorAt, roomAt } from "./pick.js";

/** @import { Bench } from "./bench.js" */
/** @import { Building, Change, Place } from "./types.js" */

/**
 * It hands the user a tool, or makes changes at once. Those are empty where it does not apply.
 * One that is `single` is never offered for all places together.
 * @typedef {{label: string, tool: string} | {label: string, single?: boolean, changes: (spot: Spot) => Change[]}} Fix
 */
/** @typedef {{bench: Bench, building: Building, place: Place}} Spot */

/** How near to a doubt's place its door or gap must be, in metres. */
const NEAR = 0.6;

const USUAL_STOREY = 3;

/** @param {Spot} spot */
function door({ bench, building, place }) {
  const part = bench.part(place.element);
  return part?.kind === "door" ? part : doorAt(building, place.storey, place.at, NEAR);
}

/** @param {Spot} spot */
function room({ bench, building, place }) {
  const part = bench.part(place.element);
  return part?.kind === "room" ? part : roomAt(building, place.storey, place.at);
}

/**
 * @template T
 * @param {string} label
 * @param {(spot: Spot) => T | undefined | false} find
 * @param {(found: T, spot: Spot) => Change | Change[]} change
 * @returns {Fix}
 */
const at = (label, find, change) => ({
  label,
  changes: (spot) => {
    const found = find(spot);
    return found ? [change(found, spot)].flat() : [];
  },
});

/**
 * @param {string} label
 * @param {string} tool
 * @returns {Fix}
 */
const by = (label, tool) => ({ label: `${label}…`, tool });

const DRAW_DOOR = by("Draw its door", "door");
const DRAW_WALL = by("Draw the wall", "wall");
const DRAW_STAIR = by("Draw the stair", "stair");
const DRAW_ROOM = by("Outline the room", "room");
const DELETE_WALL = by("Delete a wall", "erase");
const MARK_EXIT = by("Mark an exit", "exit");
const SET_SCALE = by("Set the scale", "scale");

const IS_DOOR = at("It is a door", door, (found, { bench }) =>
  mend(bench, found.storey, { add: "door", at: found.at, name: found.naming.key }));
const NO_DOOR = at("There is no door", door, (found, { bench }) => removed(bench, found));
const IS_EXIT = at("It leads to safety", door, (found, { bench }) => asExit(bench, found, true));
const NO_EXIT = at("It is no exit", door, (found, { bench }) => asExit(bench, found, false));
const NEW_EXIT = {
  ...at("It is an exit", (spot) => !door(spot) && spot.place, (place, { bench }) =>
    mend(bench, place.storey, { add: "exit", at: place.at, name: freshName(bench, "New exit") })),
  single: true,
};

const CLOSE_GAP = at("It is wall or window", (spot) => {
  const leaks = spot.building.storeys.find((storey) => storey.naming.id === spot.place.storey)?.leaks ?? [];
  return !door(spot) && least(leaks, (leak) => distanceTo(spot.place.at, [leak]), NEAR);
}, (leak, { bench, place }) => leak.slice(1).map((to, index) => mend(bench, place.storey, { add: "wall", from: leak[index], to })));

// Never for a room of which some people get out: they would vanish with it.
const IS_VOID = at("It is a shaft or a light well", (spot) => {
  const found = room(spot);
  return found?.trapped === found?.people && found;
}, (found, { bench }) => mend(bench, found.storey, { add: "void", at: found.at }));

// With a hole in it, its outline would take in more than the part.
const PART_IS_VOID = at("This part is a shaft or a light well", ({ place }) => place.part.length === 1 && place.part[0],
  (ring, { bench, place }) => mend(bench, place.storey, { add: "void", outline: ring.slice(1) }));

const IS_ROOM = at("It is indoors", (spot) => room(spot)?.use === "outdoor" && room(spot), (found, { bench }) =>
  described(bench, found, { use: "unknown" }));
const IS_YARD = at("It is outdoors", (spot) => room(spot)?.use === "outdoor" && room(spot), (found, { bench }) =>
  described(bench, found, { use: "outdoor" }));

const IS_UPPER = at(
  "It is an upper floor",
  ({ bench, building }) => !building.several && bench.statements("drawing.storeys").length === 0,
  () => ({ set: ["drawing", "storeys"], value: [{ elevation: USUAL_STOREY }] }));

const NO_STAIR = at("There is no such stair", ({ bench, place }) => {
  const part = bench.part(place.element);
  return part?.kind === "stair" && part;
}, (found, { bench }) => removed(bench, found));

/** @type {Record<string, Fix[]>} by the doubt's code. LEAK is a gap that lets the outdoors in. */
export const FIXES = {
  LEAK: [CLOSE_GAP, NEW_EXIT, NO_DOOR, DRAW_WALL],
  ROOMS_CUT_OFF: [DRAW_DOOR, DELETE_WALL, DRAW_STAIR, IS_VOID, PART_IS_VOID],
  FLOOR_NOT_READ: [DRAW_DOOR, DELETE_WALL, DRAW_ROOM],
  STOREY_NOT_READ: [DRAW_DOOR, DRAW_STAIR, DRAW_ROOM],
  ENCLOSURE_NOT_ENTERED: [DRAW_DOOR, IS_VOID, DELETE_WALL],
  SPACES_MISSING: [DRAW_ROOM],
  SPACES_OFF_WALLS: [DELETE_WALL, DRAW_ROOM],
  NO_ROOM_FOUND: [by("Draw the walls", "wall"), DRAW_ROOM],
  ROOM_NOT_CLOSED: [DRAW_WALL, DRAW_ROOM, NO_DOOR],
  INDOORS_OR_OUT: [DRAW_WALL, DRAW_ROOM],
  YARD_GUESSED: [IS_YARD, IS_ROOM, DRAW_WALL, DRAW_ROOM],
  WALL_MISSING: [DRAW_WALL, NO_DOOR],
  DOOR_LEADS_NOWHERE: [IS_EXIT, NO_DOOR, DRAW_WALL],
  DOOR_UNREADABLE: [DRAW_DOOR, DRAW_WALL],
  WAY_GUESSED: [IS_DOOR, NO_DOOR, DRAW_WALL, DRAW_DOOR],
  OUTER_WALL_OPEN: [CLOSE_GAP, NEW_EXIT, IS_EXIT, NO_DOOR, DRAW_WALL],
  NO_EXIT_FOUND: [MARK_EXIT, DRAW_STAIR],
  EXIT_MISSED: [IS_EXIT, NO_EXIT],
  EXIT_UNSURE: [IS_EXIT, NO_EXIT],
  BALCONY_OR_EXIT: [IS_EXIT, IS_UPPER],
  UPPER_FLOOR_GUESSED: [IS_UPPER, MARK_EXIT],
  STAIR_MISSING: [DRAW_STAIR],
  STAIR_NOT_JOINED: [NO_STAIR, DRAW_STAIR],
  STAIR_UNMATCHED: [DRAW_STAIR, NO_STAIR],
  SCALE_ESTIMATED: [SET_SCALE],
  UNIT_DOUBTFUL: [SET_SCALE],
  SIZES_IMPLAUSIBLE: [SET_SCALE],
  AREAS_DISAGREE: [SET_SCALE],
  SEVERAL_PLANS: [by("Box the storeys", "storeys")],
  SHAPE_NOT_READ: [DRAW_WALL, DRAW_DOOR, DRAW_STAIR],
};

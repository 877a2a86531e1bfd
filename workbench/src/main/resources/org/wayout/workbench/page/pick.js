// Finds what lies at a point of a storey.

import { distance, distanceTo, isInside, least } from "./geometry.js";

/** @import { Building, Door, Fitting, Part, Room, Stair, XY } from "./types.js" */

/**
 * @param {Building | null} building
 * @returns {Part[]}
 */
export const partsOf = (building) => (building ? [...building.rooms, ...building.doors, ...building.stairs] : []);

/**
 * @param {Part} part
 * @param {string} storey
 */
export const isOn = (part, storey) => part.storey === storey || (part.kind === "stair" && part.upper === storey);

/**
 * @param {Building} building
 * @param {string} storey
 * @param {XY} at
 * @param {number} reach in metres
 * @returns {Door | undefined}
 */
export const doorAt = (building, storey, at, reach) =>
  least(building.doors.filter((door) => door.storey === storey), (door) => distanceTo(at, door.outline), reach);

/**
 * Of two stairs above each other, the one that people go down.
 * @param {Building} building
 * @param {string} storey
 * @param {XY} at
 * @returns {Stair | undefined}
 */
export const stairAt = (building, storey, at) => least(
  building.stairs.filter((stair) => isOn(stair, storey) && stair.outline.some((ring) => isInside(at, [ring]))),
  (stair) => (stair.upper === storey ? 0 : 1));

/**
 * @param {Building} building
 * @param {string} storey
 * @param {XY} at
 * @returns {Room | undefined} the smallest
 */
export const roomAt = (building, storey, at) => least(
  building.rooms.filter((room) => room.storey === storey && room.use !== "gross-area" && isInside(at, room.outline)),
  (room) => room.area);

/**
 * @param {Building} building
 * @param {string} storey
 * @param {XY} at
 * @param {number} reach in metres
 * @returns {Fitting | undefined}
 */
export const fittingAt = (building, storey, at, reach) =>
  least(building.fittings.filter((thing) => thing.storey === storey), (thing) => distance(at, thing.at), reach);

/**
 * @param {Building} building
 * @param {string} storey
 * @param {XY} at
 * @param {number} reach how near a door must be, in metres
 * @returns {Part | undefined}
 */
export const partAt = (building, storey, at, reach) =>
  doorAt(building, storey, at, reach) ?? stairAt(building, storey, at) ?? roomAt(building, storey, at);

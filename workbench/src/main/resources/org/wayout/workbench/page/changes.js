// The lines of the scenario that the user's actions write.

import { rounded } from "./geometry.js";
import { partsOf } from "./pick.js";

/** @import { Bench } from "./bench.js" */
/** @import { Change, Door, Part, Room, Stair, Statement, XY } from "./types.js" */

/**
 * @param {Statement} statement
 * @returns {Change}
 */
export const dropped = (statement) => ({ drop: statement.text });

/**
 * One field of a statement that is a map, whose keys may be in any letter case.
 * @param {Statement} statement
 * @param {string} key
 * @returns {unknown}
 */
export function fieldOf({ value }, key) {
  return Object.entries(value instanceof Object ? value : {}).find(([typed]) => typed.toLowerCase() === key)?.[1];
}

/**
 * @param {Statement} statement
 * @param {string} key
 * @returns {XY | undefined}
 */
export function pointOf(statement, key) {
  const pair = fieldOf(statement, key);
  return Array.isArray(pair) ? [Number(pair[0]), Number(pair[1])] : undefined;
}

/**
 * @param {unknown} name
 * @param {{naming: {aliases: string[]}}} thing
 */
export const names = (name, { naming }) =>
  naming.aliases.some((alias) => alias.toLowerCase() === String(name).toLowerCase());

/**
 * @param {Statement} statement one that is placed by position
 * @param {import("./types.js").Storey} storey
 */
export const liesOn = (statement, storey) =>
  fieldOf(statement, "storey") === undefined || names(fieldOf(statement, "storey"), storey);

/**
 * Adds an item that has a position to a list. It names its storey if there are several.
 * @param {Bench} bench
 * @param {string[]} keys
 * @param {string} storeyId
 * @param {Record<string, unknown>} fields those that are undefined are left out
 * @returns {Change}
 */
export function placed(bench, keys, storeyId, fields) {
  const storey = bench.building?.storeys.find((one) => one.naming.id === storeyId);
  return { add: keys, value: { ...fields, storey: bench.building?.several ? storey?.naming.key : undefined } };
}

/**
 * @param {Bench} bench
 * @param {string} storeyId
 * @param {Record<string, unknown>} fields
 */
export const mend = (bench, storeyId, fields) => placed(bench, ["mends"], storeyId, fields);

/** @type {Map<string, number>} the last number given for each stem, which may not be saved yet */
const lastNumbers = new Map();

/**
 * A name that nothing has. One that is written out stays when earlier mends go.
 * @param {Bench} bench
 * @param {string} stem such as "New door"
 */
export function freshName(bench, stem) {
  const taken = new Set(partsOf(bench.building).flatMap((part) => part.naming.aliases));
  for (const statement of bench.statements("mends")) taken.add(String(fieldOf(statement, "name")));
  let number = bench.pending > 0 ? (lastNumbers.get(stem) ?? 0) + 1 : 1;
  while (taken.has(`${stem} ${number}`)) number++;
  lastNumbers.set(stem, number);
  return `${stem} ${number}`;
}

/**
 * The statements of a list that name a part.
 * @param {Bench} bench
 * @param {string} key
 * @param {Part} part
 * @param {string} [field] where the name stands, if the items are maps
 */
export const naming = (bench, key, part, field) =>
  bench.statements(key).filter((statement) => names(field ? fieldOf(statement, field) : statement.value, part));

/**
 * The statement of a map such as `widths` that has a part's name as its key.
 * @param {Bench} bench
 * @param {string} section
 * @param {Part} part
 */
const keyedBy = (bench, section, part) =>
  bench.desk?.statements.find(({ keys }) => keys[0] === section && names(keys[1], part));

/**
 * The scenario's building works that add or alter a part, each with its line.
 * @param {Bench} bench
 * @param {Part} part
 */
export function worksOn(bench, { naming: { id } }) {
  const lines = bench.statements("changes").filter((statement) => !statement.misfit);
  return (bench.building?.works ?? []).flatMap((work, at) => {
    const [statement, adds] = [lines[at], work.added.includes(id)];
    return statement && (adds || work.id === id) ? [{ words: work.words, statement, adds, own: work.id === id }] : [];
  });
}

/**
 * Mends, `closed` and `exits` are about what stands, so they cannot name what a change adds.
 * @param {Bench} bench
 * @param {Part} part
 * @returns {Change[]} a refusal, or nothing
 */
export const unlessNew = (bench, part) => (worksOn(bench, part).some((work) => work.adds)
  ? [{ refuse: `${part.naming.name} is not built yet: a change adds it. To see the building without it, remove that change.` }]
  : []);

/**
 * @param {Part} part
 * @returns {Change[]}
 */
const ofNewStair = (part) => [{ refuse: `${part.naming.name} comes with its outside stair. Select the stair to change or remove both.` }];

/**
 * A change that gives a width would overrule `widths`, so it takes the new one itself.
 * @param {Bench} bench
 * @param {Door | Stair} way
 * @param {number} metres
 * @returns {Change[]}
 */
export function widened(bench, way, metres) {
  const work = worksOn(bench, way).findLast(({ statement }) => fieldOf(statement, "width") !== undefined);
  if (!work) return [{ set: keyedBy(bench, "widths", way)?.keys ?? ["widths", way.naming.key], value: metres }];
  if (!work.own) return ofNewStair(way);
  const fields = Object.entries(work.statement.value ?? {}).map(([key, value]) => [key, key.toLowerCase() === "width" ? metres : value]);
  return [dropped(work.statement), { add: ["changes"], value: Object.fromEntries(fields) }];
}

/**
 * Makes a door or stair an exit, or no exit. What `exits` says of it would overrule a mend.
 * @param {Bench} bench
 * @param {Door | Stair} way
 * @param {boolean} exit
 * @returns {Change[]}
 */
export function asExit(bench, way, exit) {
  const against = naming(bench, exit ? "exits.remove" : "exits.add", way).map(dropped);
  const byName = { add: ["exits", "remove"], value: way.naming.key };
  const refused = unlessNew(bench, way);
  if (refused.length > 0) return refused;
  if (!exit && (!way.exit || against.length > 0)) return [...against, byName];
  return [...against, mend(bench, way.storey, { [exit ? "add" : "remove"]: "exit", at: way.at })];
}

/**
 * Takes a part out of the building, with what the scenario says of it by name.
 * @param {Bench} bench
 * @param {Door | Stair} way
 * @returns {Change[]}
 */
export function removed(bench, way) {
  const works = worksOn(bench, way);
  if (works.some((work) => !work.own)) return ofNewStair(way);
  const width = keyedBy(bench, "widths", way);
  const said = [
    ...["closed", "exits.add", "exits.remove"].flatMap((key) => naming(bench, key, way)),
    ...naming(bench, "collapse", way, "element"),
  ].filter((statement) => statement.value === way.naming.key || fieldOf(statement, "element") === way.naming.key);
  const gone = [...said, ...(width ? [width] : []), ...works.map((work) => work.statement)].map(dropped);
  return works.some((work) => work.adds) ? gone : [...gone, mend(bench, way.storey, { remove: way.kind, at: way.at })];
}

/**
 * @param {Bench} bench
 * @param {Room} room
 * @param {{name?: string, use?: string, people?: number}} facts
 * @returns {Change[]}
 */
export function described(bench, room, { name, use, people }) {
  // A count by name would overrule the mend's, and would lose its room with the name.
  const byName = keyedBy(bench, "occupants", room);
  const takesOver = byName !== undefined && (people !== undefined || name !== undefined);
  const fields = { room: name ?? "", at: rounded(room.at), use, people: people ?? (takesOver ? room.people : undefined) };
  return [...(takesOver ? [dropped(byName)] : []), mend(bench, room.storey, fields)];
}

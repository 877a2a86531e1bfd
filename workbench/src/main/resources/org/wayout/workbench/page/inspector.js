// What can be said and asked about the rooms, doors and stairs that are selected.

import { add, byId } from "../../plugin/output/view/dom.js";
import { clock, people } from "../../plugin/output/view/words.js";
import { asExit, described, dropped, mend, naming, removed, unlessNew, widened, worksOn } from "./changes.js";
import { button, choice, field, form, panel, plural, say, spelt, submit } from "./controls.js";
import { distance } from "./geometry.js";

/** @import { Bench } from "./bench.js" */
/** @import { Door, Part, Room, Stair } from "./types.js" */

/**
 * A button that puts some parts on one of the scenario's lists, or takes them off it.
 * @param {HTMLElement} row
 * @param {Bench} bench
 * @param {Part[]} parts
 * @param {{list: string, field?: string, more?: object, on: string, off: string}} toggle
 */
function listing(row, bench, parts, { list, field: key, more, on, off }) {
  const listed = parts.map((part) => naming(bench, list, part, key));
  const what = parts.length === 1 ? parts[0]?.naming.name : plural(parts.length, "element");
  if (listed.every((statements) => statements.length > 0)) {
    button(row, off, () => bench.edit(`${off}: ${what}`, [...new Set(listed.flat())].map(dropped)));
    return;
  }
  const added = parts.filter((_, at) => listed[at]?.length === 0)
    .map((part) => ({ add: [list], value: key ? { [key]: part.naming.key, ...more } : part.naming.key }));
  const refused = list === "closed" ? parts.flatMap((part) => unlessNew(bench, part)) : [];
  button(row, on, () => bench.edit(`${on}: ${what}`, [...refused, ...added]));
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 * @param {Part[]} parts
 */
function whatIf(parent, bench, parts) {
  add(parent, "p", "What if", { class: "eyebrow" });
  const row = add(parent, "div", "", { class: "row" });
  const stairs = parts.every((part) => part.kind === "stair");
  listing(row, bench, parts, { list: "closed", on: stairs ? "Lose it" : "Close it", off: stairs ? "Restore it" : "Open it again" });
  if (parts.every((part) => part.kind === "room")) {
    listing(row, bench, parts, { list: "collapse", field: "junction", more: { budget: 1 }, on: "A way in may collapse", off: "Its ways in hold" });
    listing(row, bench, parts, { list: "hazards", on: "It is a hazard", off: "It is no hazard" });
  } else {
    listing(row, bench, parts, { list: "collapse", field: "element", on: "It may collapse", off: "It holds" });
  }
}

/**
 * A field that is left as it was changes nothing.
 * @param {HTMLElement} parent
 * @param {Bench} bench
 * @param {Room[]} rooms
 */
function roomFacts(parent, bench, rooms) {
  const only = rooms.length === 1 ? rooms[0] : undefined;
  const [area, everyone] = [rooms.reduce((sum, room) => sum + room.area, 0), rooms.reduce((sum, room) => sum + room.people, 0)];
  add(parent, "p", `${area.toFixed(1)} m² · ${people(everyone)}${only ? ` (${only.peopleFrom})` : ""}`, { class: "note" });
  if (only?.trapped) add(parent, "p", `No way out for ${people(only.trapped)}.`, { class: "warn" });
  const facts = form(parent, async () => {
    const changed = {
      name: name.value.trim() !== (only?.title ?? "") && name.value.trim() ? name.value.trim() : undefined,
      use: use.value !== (only?.use ?? "") ? use.value : undefined,
      people: count.value === "" ? undefined : count.valueAsNumber,
    };
    if (Object.values(changed).every((value) => value === undefined)) return;
    const label = `Describe ${only?.naming.name ?? plural(rooms.length, "room")}`;
    if (!(await bench.edit(label, rooms.flatMap((room) => described(bench, room, changed)))) || changed.people === undefined) return;
    const overruled = rooms.map((room) => bench.part(room.naming.id)).find((room) => room?.kind === "room" && room.people !== changed.people);
    if (overruled) {
      const rule = worksOn(bench, overruled).length > 0 ? "a limit under `changes`" : "the list of --occupants";
      say(`The count is saved, but ${rule} overrules it in ${overruled.naming.name}. Change it there.`);
    }
  });
  const name = field(facts, "Name", { name: "name", value: only?.title ?? "", placeholder: "as they are" });
  name.parentElement?.classList.add("wide");
  /** @type {[string, string][]} */
  const uses = bench.offer.uses.map((key) => [key, spelt(key)]);
  const use = choice(add(facts, "label", "Use"), only ? uses : [["", "as they are"], ...uses], only?.use ?? "");
  const count = field(facts, only ? "People" : "People in each", { name: "people", type: "number", min: 0, step: 1, placeholder: only?.people ?? "" });
  submit(facts, "Apply");
  const row = add(parent, "div", "", { class: "row" });
  const voids = rooms.every((room) => room.use === "void");
  const label = voids ? "It has a floor" : "It is a void";
  button(row, label, () => bench.edit(label, rooms.map((room) => mend(bench, room.storey, { [voids ? "remove" : "add"]: "void", at: room.at }))));
}

/**
 * @param {HTMLElement} parent
 * @param {Bench} bench
 * @param {(Door | Stair)[]} ways
 */
function wayFacts(parent, bench, ways) {
  const only = ways.length === 1 ? ways[0] : undefined;
  const what = only?.naming.name ?? plural(ways.length, "way");
  if (only) {
    const guessed = only.kind === "door" && only.widthGuessed ? ", estimated" : "";
    const facts = [only.exit ? "Exit" : spelt(only.kind), `${only.width.toFixed(2)} m clear${guessed}`, ...only.closed ? ["closed"] : []];
    add(parent, "p", facts.join(" · "), { class: "note" });
  }
  const sizing = form(parent, () => bench.edit(`Set the width of ${what}`, ways.flatMap((way) => widened(bench, way, width.valueAsNumber))));
  const width = field(sizing, "Clear width, m", { name: "width", type: "number", min: 0.3, step: "any", required: true, placeholder: only?.width.toFixed(2) ?? "" });
  submit(sizing, "Set the width");
  const row = add(parent, "div", "", { class: "row" });
  const exit = !ways.every((way) => way.exit);
  const label = exit ? "Make it an exit" : "It is no exit";
  button(row, label, () => bench.edit(`${label}: ${what}`, ways.flatMap((way) => asExit(bench, way, exit))))
    .hidden = ways.some((way) => way.closed);
  button(row, "Delete", () => bench.edit(`Remove ${what}`, ways.flatMap((way) => removed(bench, way))));
  const whole = only?.kind === "stair" ? sameStair(bench, only) : [];
  if (whole.length > 1) button(row, "Select it on all storeys", () => bench.change({ selection: whole.map((stair) => stair.naming.id) }));
}

/**
 * The stairs that lie above and below one, from storey to storey.
 * @param {Bench} bench
 * @param {Stair} stair
 */
function sameStair(bench, stair) {
  const chain = new Set([stair]);
  for (const one of chain) {
    for (const other of bench.building?.stairs ?? []) {
      const follows = other.storey === one.upper || other.upper === one.storey;
      if (follows && distance(other.at, one.at) < 3 * one.width) chain.add(other);
    }
  }
  return [...chain];
}

/** @param {Bench} bench */
export function showInspector(bench) {
  const draw = panel("inspector", () => [bench.building?.serial, bench.selection], (parent) => {
    const parts = bench.selected;
    parent.hidden = parts.length === 0;
    if (parent.hidden) return;
    const rooms = parts.filter((part) => part.kind === "room");
    const ways = parts.filter((part) => part.kind !== "room");
    const title = parts.length === 1 ? parts[0]?.naming.name : plural(parts.length, ways.length === 0 ? "room" : "element");
    button(add(parent, "h3", title), "Clear", () => bench.change({ selection: [] }), "link");
    for (const { words, statement } of parts.length === 1 ? parts.flatMap((part) => worksOn(bench, part)) : []) {
      button(add(parent, "p", `Not built yet: ${words} `, { class: "note" }), "Remove this change",
        () => bench.edit("Remove a change", [dropped(statement)]), "link");
    }
    if (ways.length === 0) roomFacts(parent, bench, rooms);
    if (rooms.length === 0) wayFacts(parent, bench, ways);
    add(parent, "p", "", { id: "ways", class: "note" });
    whatIf(parent, bench, parts);
    byId("side").scrollTop = 0;
  });
  bench.onChange(() => {
    draw();
    const [id = "", another] = bench.selection;
    const ways = !another && Object.hasOwn(bench.ways, id) ? bench.ways[id] ?? [] : [];
    const note = document.getElementById("ways");
    if (note) note.textContent = ways.map((way) => `${people(way.people)} to ${way.exit}, out by ${clock(way.seconds)}.`).join(" ");
  });
}

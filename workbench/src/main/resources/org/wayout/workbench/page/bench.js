import { get, post, Refusal } from "./api.js";
import { complain, say } from "./controls.js";
import { partsOf } from "./pick.js";

/** @import { Building, Change, Desk, Offer, Part, Place, State, Storey, Way, Wishes } from "./types.js" */

const RETRY_MILLISECONDS = 1500;

/** What the page knows and what the user has chosen. All else is drawn from this. */
export class Bench {
  /** @type {Desk | null} */
  desk = null;
  /** @type {Building | null} always of the same reading as the desk */
  building = null;
  /** Why the server cannot be followed; empty if it can. */
  lost = "";
  /** Whether the user is choosing another building. */
  choosing = false;
  /** The index of the storey that is shown. One past the last is the stack. */
  tab = 0;
  routes = "signed";
  tool = "select";
  /** @type {string[]} ids */
  selection = [];
  /** @type {{all: Place[], here: Place} | null} the places to ring */
  rings = null;
  /** @type {Record<string, Way[]>} the ways out of the shown storey's rooms */
  ways = {};
  /** How many requests are on their way, or wait for their turn. */
  pending = 0;
  #version = -1;
  #ended = false;
  /** @type {Map<string, Part>} */
  #parts = new Map();
  /** @type {(() => void)[]} */
  #listeners = [];
  /** @type {Promise<unknown>} */
  #sent = Promise.resolve();
  /** @type {Promise<unknown>} */
  #received = Promise.resolve();

  /** @param {Offer} offer */
  constructor(offer) {
    this.offer = offer;
  }

  /** @param {() => void} listener */
  onChange(listener) {
    this.#listeners.push(listener);
  }

  /** @param {Partial<Pick<Bench, "choosing" | "tab" | "routes" | "tool" | "selection" | "rings" | "ways" | "offer">>} [choices] */
  change(choices = {}) {
    Object.assign(this, choices);
    for (const listener of this.#listeners) listener();
  }

  /** Whether the server has said yet how things stand. */
  get informed() {
    return this.#version >= 0;
  }

  /** @returns {Storey | undefined} none while the stack is shown */
  get storey() {
    return this.building?.storeys[this.tab];
  }

  /** @param {string} id */
  part(id) {
    return this.#parts.get(id);
  }

  get selected() {
    return this.selection.flatMap((id) => this.part(id) ?? []);
  }

  /** @param {string} key such as "closed" or "drawing.layers.walls" */
  statements(key) {
    return this.desk?.statements.filter((statement) => statement.key === key) ?? [];
  }

  /** Follows the server's state until the workbench ends. */
  async follow() {
    for (let seen = -1; !this.#ended;) {
      try {
        /** @type {State} */
        const state = await get("state", { seen });
        if (this.#ended) return;
        seen = state.version;
        this.lost = "";
        await this.#receive(state);
      } catch (failure) {
        if (!(failure instanceof Refusal)) throw failure;
        if (this.#ended) return;
        this.lost = failure.message;
        this.change();
        if (failure.status === 403) return;
        seen = -1;
        await new Promise((wake) => setTimeout(wake, RETRY_MILLISECONDS));
      }
    }
  }

  /** Takes note that the user has ended the workbench. */
  end() {
    this.#ended = true;
    this.lost = "The workbench has ended, and your edits are saved. You can close this page.";
    this.change();
  }

  /**
   * Saves some changes as one edit. A refusal is shown.
   * @param {string} label
   * @param {Change[]} changes
   */
  edit(label, changes) {
    const refused = changes.find((change) => "refuse" in change);
    if (!refused) return this.send("edit", { label, changes });
    say(refused.refuse);
    return Promise.resolve(false);
  }

  /** @param {Partial<Wishes>} wishes */
  wish(wishes) {
    return this.send("studies", { ...this.desk?.wishes, ...wishes });
  }

  /**
   * Sends a request after those before it.
   * @param {string} name
   * @param {Blob | object} [body]
   * @param {string[][]} [query]
   * @returns {Promise<boolean>} whether it was done
   */
  send(name, body = {}, query = []) {
    const epoch = ["epoch", String(this.desk?.epoch ?? -1)];
    say("");
    this.pending++;
    this.change();
    const done = this.#sent
      .then(async () => this.#receive(await post(name, [...query, epoch], body)))
      .then(() => true, (failure) => {
        complain(failure);
        return false;
      })
      .finally(() => {
        this.pending--;
        this.change();
      });
    this.#sent = done;
    return done;
  }

  /** @param {State} state */
  #receive(state) {
    const taken = this.#received.then(() => this.#take(state));
    this.#received = taken.catch(() => {});
    return taken;
  }

  /** @param {State} state */
  async #take({ version, desk }) {
    if (version < this.#version) return;
    const serial = desk?.now?.serial;
    const another = desk?.scenario !== this.desk?.scenario;
    if (serial !== this.building?.serial) {
      /** @type {Building | null} */
      const building = serial === undefined ? null : await get("building");
      // A later state is on its way.
      if (building?.serial !== serial) return;
      this.#adopt(building, another);
    }
    this.#version = version;
    this.desk = desk;
    this.change();
  }

  /**
   * @param {Building | null} building
   * @param {boolean} another
   */
  #adopt(building, another) {
    const before = another ? null : this.building;
    const shown = this.storey?.naming.id;
    this.building = building;
    this.#parts = new Map(partsOf(building).map((part) => [part.naming.id, part]));
    this.selection = before ? this.selection.filter((id) => this.#parts.has(id)) : [];
    const storeys = building?.storeys ?? [];
    const wanted = before ? shown : building?.doors.find((door) => door.exit)?.storey;
    const stacked = before !== null && shown === undefined && storeys.length > 1;
    this.tab = stacked ? storeys.length : Math.max(0, storeys.findIndex((storey) => storey.naming.id === wanted));
    if (!before) Object.assign(this, { tool: "select", rings: null, ways: {} });
  }
}

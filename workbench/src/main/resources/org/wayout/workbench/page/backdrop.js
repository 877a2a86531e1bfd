import { add, all, byId } from "../../plugin/output/view/dom.js";
import { address, get } from "./api.js";
import { distance, moved, pathData } from "./geometry.js";
import { inkMiddle } from "./snap.js";

/** @import { Building, Line, Source, Storey, XY } from "./types.js" */

/** The side of the square in which a picture's lines are looked for, in screen pixels. */
const INK_PIXELS = 29;

/** The source beneath a storey: its lines, its words and its picture. */
export class Backdrop {
  /** @type {Source | null} */
  source = null;
  /** @type {Line[]} the lines that are shown, on the page */
  lines = [];
  /** Tells one source from another. */
  key = "";
  loading = false;
  #group = byId("backdrop");
  #drawn = "";
  #image = new Image();
  #pictureAddress = "";
  /** From the picture's unit square to the page. */
  #placing = new DOMMatrix();
  #probe = new OffscreenCanvas(INK_PIXELS, INK_PIXELS).getContext("2d", { willReadFrequently: true });

  /**
   * Fetches a storey's source, unless it is the one that is here.
   * @param {Building} building
   * @param {Storey} storey
   */
  async load({ serial }, storey) {
    const key = storey.backdrop;
    if (key === this.key) return;
    this.key = key;
    this.source = null;
    this.loading = true;
    /** @type {Source} */
    const source = await get("backdrop", { serial, storey: storey.naming.id }).catch((failure) => {
      if (this.key === key && failure.status === 409) this.key = "";
      throw failure;
    }).finally(() => (this.loading &&= this.key !== key && this.key !== ""));
    if (this.key !== key) return;
    this.source = source;
    this.#pictureAddress = address("picture", { storey: storey.naming.id, key });
    if (source.picture.length > 0) this.#image.src = this.#pictureAddress;
  }

  /**
   * @param {DOMMatrix} toPage
   * @param {{width: number, height: number} | null} page null to show the whole sheet
   */
  draw(toPage, page) {
    const key = JSON.stringify([this.source && this.key, toPage.toString(), page]);
    if (key === this.#drawn) return;
    this.#drawn = key;
    this.#group.replaceChildren();
    this.lines = [];
    if (!this.source) return;
    const onPage = (/** @type {XY} */ at) => moved(toPage, at);
    const shows = (/** @type {XY} */ [x, y]) => !page || (x >= 0 && y >= 0 && x <= page.width && y <= page.height);
    this.#drawPicture(this.source.picture.map(onPage));
    this.source.layers.forEach((layer, index) => {
      const lines = layer.lines.map((line) => line.map(onPage)).filter((line) => line.some(shows));
      if (lines.length > 0) add(this.#group, "path", "", { d: pathData(lines), "data-layer": index });
      this.lines = this.lines.concat(lines);
    });
    for (const { words, at, height, radians } of this.source.texts.filter((text) => shows(onPage(text.at)))) {
      const [x, y] = onPage(at);
      const ahead = onPage([at[0] + height * Math.cos(radians), at[1] + height * Math.sin(radians)]);
      // Letters are set large and scaled, since browsers round a small size up.
      const turn = (Math.atan2(ahead[1] - y, ahead[0] - x) * 180) / Math.PI;
      const transform = `translate(${x} ${y}) rotate(${turn}) scale(${distance([x, y], ahead) / 10})`;
      const rows = words.split("\n");
      const text = add(this.#group, "text", "", { transform, "font-size": 13 });
      rows.forEach((row, index) => add(text, "tspan", row, { x: 0, y: 5 + 16 * (index - (rows.length - 1) / 2) }));
    }
  }

  /** @param {number} index of the layer to bring out; -1 for none */
  light(index) {
    for (const path of all("path", this.#group)) path.classList.toggle("on", path.dataset.layer === String(index));
  }

  /** The corners of all that is shown, on the page. */
  corners() {
    const picture = this.source?.picture.length ? [moved(this.#placing, [0, 0]), moved(this.#placing, [1, 1])] : [];
    return [...picture, ...this.lines.flat()];
  }

  /**
   * Where the picture's lines run near a point of the page.
   * @param {XY} at
   * @param {number} pixels of the screen for each unit of the page
   * @returns {[number | undefined, number | undefined]}
   */
  ink([x, y], pixels) {
    const probe = this.#probe;
    if (!probe || !this.source?.picture.length || !this.#image.complete || this.#image.naturalWidth === 0) {
      return [undefined, undefined];
    }
    probe.resetTransform();
    probe.fillStyle = "#fff";
    probe.fillRect(0, 0, INK_PIXELS, INK_PIXELS);
    probe.setTransform(
      new DOMMatrix().translate(INK_PIXELS / 2, INK_PIXELS / 2).scale(pixels).translate(-x, -y).multiply(this.#placing));
    probe.drawImage(this.#image, 0, 0, 1, 1);
    const [right, down] = inkMiddle(probe.getImageData(0, 0, INK_PIXELS, INK_PIXELS).data, INK_PIXELS);
    return [right === undefined ? right : x + right / pixels, down === undefined ? down : y + down / pixels];
  }

  /** @param {XY[]} corners top left, top right and bottom left; none if there is no picture */
  #drawPicture([origin, right, below]) {
    if (!origin || !right || !below) return;
    const [x, y] = origin;
    this.#placing = new DOMMatrix([right[0] - x, right[1] - y, below[0] - x, below[1] - y, x, y]);
    const size = 1000;
    add(this.#group, "image", "", {
      href: this.#pictureAddress, width: size, height: size, preserveAspectRatio: "none",
      transform: this.#placing.scale(1 / size).toString(),
    });
  }
}

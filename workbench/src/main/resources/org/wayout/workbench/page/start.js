// With no building open: the samples, those opened before, and a place to drop files.

import { add, byId } from "../../plugin/output/view/dom.js";
import { button, panel, say } from "./controls.js";

/** @import { Bench } from "./bench.js" */

/** @param {Bench} bench */
export function showStart(bench) {
  /** @type {Bench["send"]} */
  const open = async (...request) => {
    const done = await bench.send(...request);
    if (done) bench.change({ choosing: false });
    return done;
  };
  const limit = `${bench.offer.mostBytes / 1e6} MB`;

  /** @param {FileList | null | undefined} list */
  function drop(list) {
    // Several drawings are storeys from the lowest, so their order must not be the browser's.
    const files = [...list ?? []].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    const body = new Blob(files);
    if (body.size > bench.offer.mostBytes) say(`The files hold more than ${limit}, which is the limit for a drop. Open them with \`wayout open FILE\`.`);
    else if (files.length > 0) open("drop", body, files.flatMap((file) => [["name", file.name], ["size", String(file.size)]]));
  }

  const picker = /** @type {HTMLInputElement} */ (byId("files"));
  picker.onchange = () => {
    drop(picker.files);
    picker.value = "";
  };
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover");
      if (type === "drop") drop(event.dataTransfer?.files);
    });
  }
  byId("drop-note").textContent = `Up to ${limit}. The files stay on this computer: a copy and your edits are kept in ${bench.offer.folder}.`;
  bench.onChange(panel("shelf", () => bench.offer.shelved, (parent) => {
    const { samples, shelved } = bench.offer;
    for (const [title, cards] of /** @type {const} */ ([
      ["Or try a sample", samples.map(({ file, title: name, about }) => ({ name, about, body: { sample: file } }))],
      ["Opened before", shelved.map((name) => ({ name, about: "With your edits", body: { shelved: name } }))],
    ])) {
      if (cards.length === 0) continue;
      add(parent, "h3", title);
      const list = add(parent, "ul");
      for (const { name, about, body } of cards) {
        const card = button(add(list, "li"), "", () => open("open", body));
        add(card, "b", name);
        add(card, "span", about, { class: "note" });
      }
    }
  }));
}

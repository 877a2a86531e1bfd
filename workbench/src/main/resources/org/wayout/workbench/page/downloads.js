// Every output of the commands, as a download.

import { add } from "../../plugin/output/view/dom.js";
import { call } from "./api.js";
import { button, choice, complain, panel, say } from "./controls.js";

/** @import { Bench } from "./bench.js" */

/** @type {[string, string][]} */
const LANGUAGES = [["en", "English"], ["de", "Deutsch"], ["fr", "Français"], ["es", "Español"], ["nl", "Nederlands"]];

/** @type {[string, string, string][]} each with its name for the server, its title and its format */
const OUTPUTS = [
  ["report", "Report", "HTML"],
  ["pdf", "Sheets for the wall", "PDF"],
  ["model", "Routes in your own file", "IFC or PDF"],
  ["dxf", "Layers for CAD", "DXF"],
  ["gpkg", "Layers for GIS", "GeoPackage"],
  ["geojson", "Layers for the web", "GeoJSON"],
  ["csv", "Schedule of signs", "CSV"],
  ["json", "Plan", "JSON"],
  ["all", "All of these", "ZIP"],
  ["review", "Review", "HTML, JSON and BCF"],
  ["drill", "Drills", "HTML and JSON"],
  ["sweep", "Sweep", "JSON"],
  ["inspection", "What was understood", "SVG and JSON"],
  ["network", "Network", "JSON"],
];

/**
 * @param {string} output
 * @param {string} language
 */
export async function download(output, language) {
  const response = await call("download", { output, language });
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition")?.split("''")[1] ?? output);
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  say(decodeURIComponent(response.headers.get("Wayout-Warnings") ?? ""));
}

/** @param {Bench} bench */
export function showDownloads(bench) {
  let language = "en";
  bench.onChange(panel("downloads", () => [bench.desk?.wishes, bench.desk?.models], (parent) => {
    const { wishes, models = [] } = bench.desk ?? {};
    const list = choice(add(parent, "label", "Language of the sheets ", { class: "check" }), LANGUAGES, language);
    list.onchange = () => (language = list.value);
    /** @type {Record<string, string | false>} */
    const lacking = {
      review: !wishes?.code && "choose a code under Results",
      drill: !wishes?.drills && "run them under Results",
      model: !/\.(ifc|ifczip|pdf)$/i.test(models[0] ?? "") && "needs IFC or PDF",
    };
    const items = add(parent, "ul", "", { class: "items" });
    for (const [output, title, format] of OUTPUTS) {
      const item = add(items, "li");
      const start = button(item, title, async () => {
        if (note.textContent !== format) return;
        note.textContent = "Writing…";
        await download(output, language).catch(complain);
        note.textContent = format;
      });
      start.disabled = Boolean(lacking[output]);
      const note = add(item, "span", lacking[output] || format, { class: "note", role: "status" });
    }
  }));
}

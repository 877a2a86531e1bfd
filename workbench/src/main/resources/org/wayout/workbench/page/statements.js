// The scenario, line by line, and the command that gives the same result.

import { add } from "../../plugin/output/view/dom.js";
import { dropped } from "./changes.js";
import { button, panel, sentence } from "./controls.js";

/** @import { Bench } from "./bench.js" */

/** @param {string} word */
const quoted = (word) => (/^[\w./:,\\-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** @param {Bench} bench */
export function showStatements(bench) {
  bench.onChange(panel("edits", () => [bench.desk?.statements, bench.desk?.command], (parent) => {
    const { desk } = bench;
    if (!desk) return;
    add(parent, "h3", "The scenario");
    const where = add(parent, "p", "Each edit is a line in ", { class: "note" });
    add(where, "code", desk.scenario);
    where.append(". You may edit that file too. This gives the same result:");
    add(add(parent, "p"), "code", desk.command.map(quoted).join(" "));
    const list = add(parent, "ul", "", { class: "items" });
    const urgent = desk.statements.filter((statement) => statement.misfit);
    for (const statement of [...urgent, ...desk.statements.filter((one) => !one.misfit)]) {
      const item = add(list, "li");
      add(item, "code", statement.text);
      button(item, "Remove", () => bench.edit(`Remove line ${statement.line}`, [dropped(statement)]), "link")
        .setAttribute("aria-label", `Remove line ${statement.line}`);
      if (statement.misfit) add(item, "p", `Line ${statement.line} no longer fits. ${sentence(statement.misfit)}`, { class: "warn" });
      if (statement.idle) add(item, "p", "This doubt is no longer raised, so the line settles nothing.", { class: "note" });
    }
  }));
}

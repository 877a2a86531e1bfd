// Starts the workbench's page.

import { get } from "./api.js";
import { showBanners } from "./banners.js";
import { Bench } from "./bench.js";
import { complain } from "./controls.js";
import { DoubtList } from "./doubts.js";
import { showDownloads } from "./downloads.js";
import { showFrame } from "./frame.js";
import { showInspector } from "./inspector.js";
import { showLayers } from "./layers.js";
import { showOverlay } from "./overlay.js";
import { showParts } from "./parts.js";
import { Plan } from "./plan.js";
import { showResults } from "./results.js";
import { Sketch } from "./sketch.js";
import { showStart } from "./start.js";
import { showStatements } from "./statements.js";
import { showSuggestions } from "./suggest.js";
import { showToolbar } from "./toolbar.js";
import { showVerdict } from "./verdict.js";

async function start() {
  const bench = new Bench(await get("offer"));
  // These first, so that the stage has its size when the plan is fitted to it.
  showFrame(bench, () => plan.drawings.settled && !plan.backdrop.loading);
  showBanners(bench);
  const plan = new Plan(bench);
  showOverlay(bench, plan);
  showToolbar(bench);
  new Sketch(bench, plan);
  showVerdict(bench);
  new DoubtList(bench, plan);
  showInspector(bench);
  showResults(bench, plan);
  showSuggestions(bench, plan);
  showParts(bench, plan);
  showLayers(bench, plan);
  showStatements(bench);
  showDownloads(bench);
  showStart(bench);
  await bench.follow();
}

start().catch(complain);

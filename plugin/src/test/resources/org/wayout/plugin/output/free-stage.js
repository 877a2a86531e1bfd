// Replaces the page with a free stage, 2 pixels to the unit, whose host claims drags with Shift.
import { Viewport } from "./view/viewport.js";

document.body.innerHTML = '<div id="free" tabindex="0" style="width: 400px"><svg width="400" height="400"></svg></div>';
const stage = document.getElementById("free");
window.viewport = new Viewport(stage, { svg: () => stage.firstChild, free: true, claims: (event) => event.shiftKey });
window.viewport.frame({ x: 0, y: 0, width: 200, height: 200 });

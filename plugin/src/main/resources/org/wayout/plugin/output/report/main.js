// Makes the report's plans interactive. Without a script, the page lists every storey.
import { all } from "../view/dom.js";
import { Layers } from "./layers.js";
import { Player } from "./player.js";
import { printInFull } from "./print.js";
import { Selection } from "./selection.js";
import { Storeys } from "./storeys.js";

document.body.classList.add("live");
const layers = new Layers();
const storeys = new Storeys();
const selection = new Selection(storeys);
const player = new Player(storeys, layers);
storeys.onShow = layers.onChange = () => player.refresh();
for (const radio of all("[name=plan]")) {
  radio.onchange = () => {
    document.body.dataset.plan = radio.getAttribute("value") ?? "";
    selection.refresh();
    player.refresh();
  };
}
printInFull(storeys);
storeys.show(Math.max(0, storeys.sheets.findIndex(({ drawing }) => drawing.querySelector(".exits"))));

// The buttons under an explorer or a form.
import { button, make } from "./dom.js";
import { copyLink } from "./links.js";
import { showReport } from "./report.js";

/** @typedef {import("./cell.js").Cell} Cell */

/** @param {Cell} cell */
export async function printReport(cell) {
  const report = (await cell.use({ tool: "print" }))?.report;
  if (report) showReport(report, cell.chapter.words);
}

/** @param {Cell} cell @param {Tool[]} tools */
export function toolsFor(cell, tools) {
  const { words } = cell.chapter;
  const buttons = {
    link: button(words.copyLink, () => copyLink(cell)),
    print: button(words.print, () => printReport(cell)),
    drawings: button(words.drawings, () => cell.use({ tool: "drawings" })),
  };
  const className = "rcteach-buttons rcteach-tools";
  return make("div", { className }, ...tools.map((tool) => buttons[tool]));
}

// The buttons that go with an explorer or a form.
import { button, make } from "./dom.js";
import { copyLink } from "./links.js";
import { showReport } from "./report.js";

/** @typedef {import("./cell.js").Cell} Cell */

/** @param {Cell} cell */
export async function printReport(cell) {
  const report = (await cell.use({ tool: "print" }))?.report;
  if (report) showReport(report, cell.chapter.words);
}

/** A link is offered beside the controls, and a report after the working. @param {Cell} cell @param {HTMLElement} output @param {Tool[]} tools */
export function addTools(cell, output, tools) {
  if (new URLSearchParams(location.search).has("slide")) return; // nothing to project
  const { words } = cell.chapter;
  const className = "rcteach-buttons rcteach-tools";
  if (tools.includes("link")) {
    const outcome = make("div", { className: "rcteach-link", role: "status" });
    const copy = button(words.copyLink, () => copyLink(cell, outcome));
    output.prepend(make("div", { className }, copy, outcome));
    output.addEventListener("change", () => outcome.replaceChildren()); // it is of the old values
  }
  const row = make("div", { className });
  if (tools.includes("print")) row.append(button(words.print, () => printReport(cell)));
  if (tools.includes("drawings")) {
    row.append(button(words.drawings, () => cell.use({ tool: "drawings" })));
  }
  if (row.firstChild) output.append(row);
}

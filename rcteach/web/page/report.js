// A report takes the page's place until it is closed: a phone's browser prints only a whole page.
import { button, make } from "./dom.js";

const STYLE = `
body { color: #000; }
@media screen { section { overflow-x: auto; } }
@media print { body { max-width: none; padding: 0; } tr, .rcteach-picture { break-inside: avoid; } }
@media print { .rcteach-picture svg { max-height: 150mm; } a { color: inherit; text-decoration: none; } }`;

/** A table's heading is repeated on each sheet, and a number stays with its unit. @param {Document} report */
function prepare(report) {
  for (const table of report.querySelectorAll("table")) {
    if (table.rows[0]?.querySelector("th")) table.createTHead().append(table.rows[0]);
  }
  for (const { lastChild } of report.querySelectorAll(".rcteach-line")) {
    if (lastChild instanceof Text)
      lastChild.data = lastChild.data.replace(/(\d) (\S+)$/, "$1\u00a0$2");
  }
}

/** @param {string} html a whole document, from Python @param {Words} words */
export function showReport(html, words) {
  const root = document.documentElement;
  if (root.classList.contains("rcteach-reporting")) return;
  const report = new DOMParser().parseFromString(html, "text/html");
  const { title, activeElement } = document;
  const top = scrollY;
  const paper = make("div", { lang: report.documentElement.lang });
  const inside = paper.attachShadow({ mode: "open" }); // out of reach of the book's styles
  prepare(report);
  document.title = report.title; // the name that the PDF is offered under
  inside.append(...report.head.querySelectorAll("style"), make("style", {}, STYLE), report.body);
  for (const link of inside.querySelectorAll("a")) {
    link.onclick = (event) => {
      event.preventDefault();
      inside.getElementById(link.hash.slice(1))?.scrollIntoView();
    };
  }
  const printer = button(words.print, () => print());
  printer.dataset.look = "primary";
  const closer = button(words.close, () => history.back());
  const bar = make("div", { className: "rcteach-buttons" }, printer, closer);
  const view = make("main", { className: "rcteach-report" }, bar, paper);
  const close = () => {
    view.remove();
    root.classList.remove("rcteach-reporting");
    document.title = title;
    scrollTo({ top, behavior: "instant" });
    if (activeElement instanceof HTMLElement) activeElement.focus({ preventScroll: true });
  };
  history.pushState(null, ""); // so that Back closes it
  addEventListener("popstate", close, { once: true });
  document.body.append(view);
  root.classList.add("rcteach-reporting");
  scrollTo({ top: 0, behavior: "instant" });
  printer.focus();
}

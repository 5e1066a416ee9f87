// Links into a chapter: "#explorer=ID&b=300" holds an explorer's controls, "#form=4" names a cell.
import { checksum } from "./checksum.js";
import { fill, make } from "./dom.js";
import { hush, say } from "./status.js";

/** @typedef {import("./cell.js").Cell} Cell */

/** By its code, so that a link outlives new cells above, and never opens another beam. @param {Cell} cell */
function idOf({ chapter, index, data }) {
  const twins = chapter.cells.slice(0, index).filter((each) => each.data.source === data.source);
  return checksum(`${twins.length} ${data.source}`);
}

/** @param {Cell} cell @param {HTMLElement} outcome */
export async function copyLink(cell, outcome) {
  const { words, cells } = cell.chapter;
  const state = (await cell.use({ tool: "link" }))?.state;
  if (!state) return;
  const address = new URL(location.pathname, location.href);
  address.hash = String(new URLSearchParams([["explorer", idOf(cell)], ...Object.entries(state)]));
  const field = make("input", { type: "text", readOnly: true, value: address.href });
  field.onfocus = () => field.select();
  const said = [words.linkCopied];
  try {
    await navigator.clipboard.writeText(address.href);
  } catch {
    said[0] = words.linkToCopy; // plain http has no clipboard
  }
  if (cells.slice(0, cell.index + 1).some((each) => each.accepted !== each.data.source)) {
    said.push(words.linkNoCode);
  }
  outcome.replaceChildren(make("label", {}, said.join(" "), field));
  if (said[0] === words.linkToCopy) field.focus();
}

/** @param {import("./chapter.js").Chapter} chapter */
export function followLinks(chapter) {
  const follow = async () => {
    const { words, cells } = chapter;
    const [[kind, id] = [], ...state] = new URLSearchParams(location.hash.slice(1));
    if (!id || (kind !== "explorer" && kind !== "form")) return;
    const cell = cells.find((each) => (kind === "form" ? String(each.index) : idOf(each)) === id);
    const show = () => cell?.element.scrollIntoView({ behavior: "instant", block: "start" });
    let isReadingOn = false;
    for (const name of ["wheel", "touchmove", "keydown"]) {
      addEventListener(
        name,
        () => {
          isReadingOn = true;
        },
        { once: true, passive: true },
      );
    }
    show();
    await whenLive();
    if (!cell) return say(words.linkStale, { [words.close]: hush });
    if (kind === "explorer") {
      const unused = (await cell.use({ tool: "link", state: Object.fromEntries(state) }))?.unused;
      const parts = unused?.slice(0, 20).join("; ");
      if (parts) say(fill(words.linkUnused, { parts }), { [words.close]: hush });
      cell.element.dataset.linked = "true";
    }
    if (!isReadingOn) show();
  };
  /** Not by starting Python: a reader who is saving data has yet to agree. */
  const whenLive = () =>
    new Promise((resolve) => {
      const root = document.documentElement;
      const look = () => root.dataset.live === "live" && resolve(watcher.disconnect());
      const watcher = new MutationObserver(look);
      watcher.observe(root, { attributeFilter: ["data-live"] });
      if (!chapter.cells.some((cell) => cell.data.widget)) resolve(watcher.disconnect());
      look();
    });
  addEventListener("hashchange", follow);
  follow();
}

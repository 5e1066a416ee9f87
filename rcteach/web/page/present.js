// The chapter as slides. The address holds the slide's number, so a link or a reload returns to it.
import { button, make } from "./dom.js";
import { savesData } from "./network.js";

const BEGIN = "from rcteach.web.kernel.slides import begin; begin()";
const BLOCKS = `section > :not(section, .cell), .cell > .cell_output:not([hidden], .rcteach-unseen) > *,
  .cell > .rcteach-notes`;

/** @param {number} [slide] none for the chapter as a page */
function addressOf(slide) {
  const address = new URL(location.href);
  if (slide) address.searchParams.set("slide", String(slide));
  else address.searchParams.delete("slide");
  return address;
}

/** @param {import("./chapter.js").Chapter} chapter @param {number} opening */
async function showSlides(chapter, opening) {
  // Every cell runs, as its working is drawn differently; so too after a stop.
  const runAll = () => chapter.runThrough(chapter.cells.length - 1);
  const onStart = () => {
    chapter.python.ask({ kind: "run", cell: -2, source: BEGIN }).catch(() => {});
    runAll();
  };
  const watch = () => chapter.python.addEventListener("progress", onStart, { once: true });
  chapter.python.on("ended", watch);
  watch();
  if (!savesData()) runAll();

  const style = make("link", {
    rel: "stylesheet",
    href: new URL("slides.css", import.meta.url).href,
  });
  const styled = new Promise((resolve) => style.addEventListener("load", resolve));
  document.head.append(style);
  const [{ present, within }] = await Promise.all([import("./slides.js"), styled]);
  const stage = /** @type {HTMLElement} */ (document.querySelector("article.bd-article"));
  stage.id = "rendered_cells"; // Voila's name for it, which the style sheet uses
  document.body.append(stage);
  document.body.classList.add("rcteach-presenting");
  document.documentElement.dataset.theme = "light";
  const bar = present({
    stage,
    opening,
    labels: [chapter.words.slideBack, chapter.words.slideOn],
    onTurn: (slide) => history.replaceState(null, "", addressOf(slide)),
    blocks: () =>
      within(stage, BLOCKS).flatMap((each) => {
        const parts = each.querySelector(":scope > .rcteach-slides");
        return parts ? within(parts, ":scope > *") : [each];
      }),
  });
  const leave = () => location.assign(addressOf());
  const endSlides = chapter.words.endSlides;
  bar.append(make("button", { onclick: leave, ariaLabel: endSlides, title: endSlides }, "×"));
}

/** Call it before the chapter opens. @param {import("./chapter.js").Chapter} chapter */
export function offerSlides(chapter) {
  const slide = new URLSearchParams(location.search).get("slide");
  if (slide !== null) return void showSlides(chapter, Math.max(Number.parseInt(slide, 10) || 1, 1));
  const offer = button(chapter.words.present, () => location.assign(addressOf(1)));
  offer.classList.add("rcteach-present");
  document.querySelector(".article-header-buttons")?.prepend(offer);
}

// Keeps the page that is being read, and offers to keep the whole course.
import { button, fill, make } from "./dom.js";
import { KeptCopy } from "./kept.js";
import { savesData } from "./network.js";

const REST = 700; // ms without a download before the page is kept

/** @type {EditionData} */
const data = JSON.parse(document.getElementById("rcteach-edition")?.textContent ?? "");
const { words } = data;
const root = new URL(data.root, location.href).href;
const copy = new KeptCopy(root);
/** @param {string} url */
const pathOf = (url) => decodeURI(url.slice(root.length).replace(/[?#].*/, ""));
// Some servers leave out "index.html", and some ".html".
const here = pathOf(location.href)
  .replace(/(^|\/)$/, "$1index")
  .replace(/(\.html)?$/, ".html");
const used = new Set([here]);

const note = make("p", { role: "status" });
const meter = make("progress", { hidden: true });
const keepButton = button("", () => inTurn(keepAll));
const removeButton = button(words.remove, () => inTurn(remove));
/** Its `data-kept` is "nothing", "page" or "course". */
const panel = make(
  "div",
  { id: "rcteach-offline", hidden: true },
  note,
  meter,
  keepButton,
  removeButton,
);

/** @param {number} bytes */
const megabytes = (bytes) => Math.ceil(bytes / 1e6);
/** @param {Edition} edition @param {string[]} paths */
const sizeOf = (edition, paths) => paths.reduce((sum, path) => sum + edition.sizes[path], 0);
/** Other tabs work on the same copy. @param {() => Promise<void>} task */
const inTurn = (task) => navigator.locks.request(copy.name, task);

/** @param {Edition} edition @param {string} [trouble] */
async function show(edition, trouble) {
  const { isWhole, missing } = await copy.survey(edition);
  const hasPage = here in edition.sizes && !missing.some((path) => used.has(path));
  const size = megabytes(sizeOf(edition, missing));
  const kept = !missing.length ? "course" : hasPage ? "page" : "nothing";
  note.textContent =
    trouble ?? { course: words.courseKept, page: words.pageKept, nothing: "" }[kept];
  keepButton.textContent = fill(isWhole ? words.update : words.keep, { size }).replace(
    /(\d) /,
    "$1\u00a0",
  );
  keepButton.hidden = !missing.length;
  removeButton.hidden = !isWhole && !trouble;
  panel.dataset.kept = kept;
  panel.hidden = false;
}

/** @param {Edition} edition @param {string[]} paths */
async function keepShowingProgress(edition, paths) {
  const total = sizeOf(edition, paths);
  let done = 0;
  const count = (bytes = 0) => {
    done += bytes;
    meter.value = done / (total || 1);
    note.textContent = fill(words.keeping, {
      done: Math.floor(done / 1e6),
      size: megabytes(total),
    });
  };
  note.ariaBusy = "true"; // or a screen reader reads out every file
  keepButton.disabled = true;
  meter.hidden = false;
  count();
  try {
    await copy.keep(edition, paths, count);
  } finally {
    note.ariaBusy = "false";
    keepButton.disabled = false;
    meter.hidden = true;
  }
}

/** @param {unknown} error */
const wordsFor = (error) =>
  error instanceof Error && error.name === "QuotaExceededError" ? words.full : words.failed;

async function keepAll() {
  navigator.storage?.persist?.(); // asks the browser not to clear it when space runs short
  try {
    const edition = await copy.newest();
    await keepShowingProgress(edition, (await copy.survey(edition)).missing);
    await copy.markWhole();
    await show(edition);
  } catch (error) {
    const edition = await copy.lastKnown();
    if (edition) await show(edition, wordsFor(error));
    else note.textContent = wordsFor(error);
  }
}

async function remove() {
  const edition = await copy.lastKnown();
  await copy.remove();
  if (edition) await show(edition);
}

/** What was kept of an older edition is renewed too, unless the browser is saving data. */
async function keepPage() {
  const edition = await copy.newest().catch(() => undefined);
  if (edition?.name !== data.edition) {
    const known = edition ?? (await copy.lastKnown());
    return known && show(known);
  }
  const { isWhole, outdated } = await copy.survey(edition);
  try {
    if (savesData()) {
      // An older copy of this page stays, since it has all its files and this one may not.
      await copy.keep(
        edition,
        [...used].filter((path) => path !== here || !outdated.includes(here)),
      );
    } else if (isWhole && outdated.length) {
      await keepShowingProgress(edition, outdated);
    } else {
      await copy.keep(edition, [...used, ...edition.common, ...outdated]);
    }
    await show(edition);
  } catch (error) {
    await show(edition, isWhole || wordsFor(error) === words.full ? wordsFor(error) : undefined);
  }
}

let timer = 0;
function keepSoon() {
  clearTimeout(timer);
  timer = window.setTimeout(() => {
    if (document.documentElement.dataset.live === "loading") keepSoon();
    else inTurn(keepPage);
  }, REST);
}

/** @param {string} url */
function noteUse(url) {
  if (!url.startsWith(`${root}_live/`) || used.has(pathOf(url))) return;
  used.add(pathOf(url));
  keepSoon();
}

async function start() {
  await navigator.serviceWorker.register(`${root}service-worker.js`);
  await caches.open(copy.name);
  meter.ariaLabel = words.keep.replace(/ *\(.*/, "");
  document.querySelector(".sidebar-primary-items__start")?.append(panel);
  new PerformanceObserver((list) => {
    for (const entry of /** @type {PerformanceResourceTiming[]} */ (list.getEntries())) {
      if (entry.initiatorType !== "fetch") noteUse(entry.name); // not what `copy` downloads
    }
  }).observe({ type: "resource", buffered: true });
  // A browser that has a file in memory may not report it.
  for (const each of document.querySelectorAll("script[src], link[href], img[src]")) {
    noteUse(
      new URL(each.getAttribute("src") ?? each.getAttribute("href") ?? "", location.href).href,
    );
  }
  const downloads = new BroadcastChannel("rcteach-downloads"); // of worker.js
  downloads.onmessage = ({ data }) => Array.isArray(data) && data.forEach(noteUse);
  downloads.postMessage("again");
  keepSoon();
}

// A private window, or storage turned off: the site works as ever, online.
start().catch((error) => console.info(`This site cannot be kept offline: ${error}`));

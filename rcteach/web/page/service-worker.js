// Answers from the copy that kept.js keeps. A page comes from the network if it can, so a new
// edition shows at once; all that a page loads is named after its content, so any copy is good.

const ROOT = new URL(".", location.href).href;
const PATIENCE = 4000; // ms that a bad connection gets before a kept page is shown
const worker = /** @type {any} */ (self);

/** @param {string} url @param {boolean} [ofAnyEdition] */
const kept = (url, ofAnyEdition) =>
  caches
    .match(url, { cacheName: `rcteach ${ROOT}`, ignoreSearch: ofAnyEdition })
    .catch(() => undefined);

/** @param {string} url */
const keptPage = async (url) =>
  (await kept(url.replace(/\/$/, "/index.html"), true)) ?? kept(`${url}.html`, true);

/** @param {Request} request @param {string} url */
async function newest(request, url) {
  // The browser's own cache might give a page whose files the server no longer has.
  const fresh = fetch(new Request(request, { cache: "no-cache" }));
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  const prompt = await Promise.race([fresh.catch(() => undefined), late]);
  if (prompt && prompt.status < 500) return prompt;
  const excuse = async () =>
    (request.mode === "navigate" && (await keptPage(`${ROOT}not-kept.html`))) || Response.error();
  return (await keptPage(url)) ?? fresh.catch(excuse);
}

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (/** @type {any} */ event) =>
  event.waitUntil(worker.clients.claim()),
);
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  /** @type {Request} */
  const request = event.request;
  const url = request.url.replace(/[?#].*/, "");
  // The page's own downloads for keeping must never be answered from what is kept.
  if (request.method !== "GET" || !url.startsWith(ROOT) || request.headers.has("X-Keep")) return;
  if (url.startsWith(`${ROOT}_live/`)) {
    event.respondWith(kept(url).then((copy) => copy ?? fetch(request)));
  } else if (request.mode === "navigate" || url.endsWith(".html")) {
    event.respondWith(newest(request, url));
  }
});

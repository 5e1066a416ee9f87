// Formulas follow a slider only when it rests, so that the picture never waits for their layout.
// Python has set nearly all of them; MathJax is fetched for any that are still TeX.
import { make } from "./dom.js";

const REST = 90; // ms
/** @type {Map<HTMLElement, string>} */
const waiting = new Map();
let timer = 0;
let last = Promise.resolve();

const pageIsRead = new Promise((resolve) => {
  if (document.readyState === "complete") resolve(null);
  document.addEventListener("DOMContentLoaded", resolve);
  addEventListener("load", resolve);
});

/** @returns {Promise<unknown> | undefined} */
function fetchMathJax() {
  const place = document.querySelector('meta[name="mathjax"]');
  if (!place) return;
  place.remove();
  return new Promise((resolve) => {
    const src = place.getAttribute("content") ?? "";
    document.head.append(make("script", { src, onload: resolve, onerror: resolve }));
  });
}

/** The old content stays until the new can be typeset: raw TeX is never seen. */
export function typesetNow() {
  clearTimeout(timer);
  last = last.then(async () => {
    if (!waiting.size) return;
    await pageIsRead;
    if ([...waiting.values()].some((html) => /\\[([]/.test(html))) await fetchMathJax();
    await globalThis.MathJax?.startup?.promise;
    const elements = [...waiting.keys()];
    globalThis.MathJax?.typesetClear?.(elements);
    for (const [element, html] of waiting) {
      element.innerHTML = html;
      element.removeAttribute("aria-busy");
    }
    waiting.clear();
    await globalThis.MathJax?.typesetPromise?.(elements).catch(console.error);
  });
  return last;
}

/** @param {HTMLElement} element @param {string} html */
export function showMaths(element, html) {
  element.classList.add("mathjax_process");
  element.setAttribute("aria-busy", "true");
  waiting.set(element, html);
  holdMaths(false);
}

/** On a slow phone one frame outlasts the rest, so the next is waited for. @param {boolean} held */
export function holdMaths(held) {
  clearTimeout(timer);
  if (!held && waiting.size) timer = window.setTimeout(typesetNow, REST);
}

/** MathJax remembers every formula until it is told to forget. @param {HTMLElement} element */
export function forgetMaths(element) {
  waiting.delete(element);
  globalThis.MathJax?.typesetClear?.([element]);
}

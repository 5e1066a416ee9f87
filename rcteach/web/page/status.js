// One line at the foot of the window. It floats, so it never moves the text.
import { button, make } from "./dom.js";

const bar = /** @type {HTMLElement} */ (document.getElementById("rcteach-status"));
const line = /** @type {HTMLElement} */ (bar.firstElementChild);
const meter = make("progress");

/** @param {string} words @param {Record<string, () => void>} [actions] by their buttons' labels */
export function say(words, actions = {}) {
  line.textContent = words;
  while (line.nextSibling) line.nextSibling.remove();
  bar.append(...Object.entries(actions).map(([label, action]) => button(label, action)));
  bar.hidden = false;
}

/** @param {string} words @param {number} share */
export function sayProgress(words, share) {
  if (bar.hidden || line.textContent !== words || !meter.isConnected) {
    say(words);
    meter.setAttribute("aria-label", words);
    bar.append(meter);
  }
  meter.value = share;
}

export function hush() {
  bar.hidden = true;
}

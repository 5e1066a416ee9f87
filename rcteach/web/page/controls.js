// The browser's own controls for the kinds of widget that the course uses.
import { button, fill, make } from "./dom.js";
import { forgetMaths, showMaths } from "./maths.js";
import { redraw } from "./redraw.js";

const LARGEST_UPLOAD = 32; // MB; Python's readers set their own, lower limits
let captions = 0;

/** @param {Link} link @param {HTMLElement} input */
function described({ state }, input) {
  if (!state.description) return make("div", {}, input);
  return make("label", {}, make("span", {}, state.description), input);
}

/** A wide picture stays where it was scrolled to. @param {HTMLElement} content @param {string} html */
function keepingScroll(content, html) {
  const left = content.querySelector(".rcteach-pan")?.scrollLeft;
  redraw(content, html);
  if (left) content.querySelector(".rcteach-pan")?.scrollTo({ left, behavior: "instant" });
}

/** @param {Link} link @returns {Control} */
function markup({ state }) {
  const hasMaths = state._model_name === "HTMLMathModel";
  const content = make("div", { className: `widget-html${hasMaths ? "math" : ""}-content` });
  return {
    element: make("div", {}, content),
    update({ value }) {
      if (value === undefined) return;
      if (hasMaths) showMaths(content, value);
      else if (state._model_name === "LabelModel") content.textContent = value;
      else keepingScroll(content, value);
    },
    dispose: () => hasMaths && forgetMaths(content),
  };
}

/** The course writes a field's caption as the widget before it. @param {View} view */
function nameByCaption({ element, input }) {
  const caption = element.previousElementSibling;
  if (!input || !caption?.matches(".widget-html, .widget-label") || input.closest("label")) return;
  if (input instanceof HTMLButtonElement) return;
  caption.id ||= `rcteach-caption-${++captions}`;
  input.setAttribute("aria-labelledby", caption.id);
}

/** @param {Link} link @returns {Control} */
function box({ mount }) {
  const element = make("div");
  /** @type {Map<string, View>} */
  const views = new Map();
  /** Children that stay are left in place, and so keep the focus. @param {string[]} children */
  const show = (children) => {
    for (const [child, view] of views) {
      if (children.includes(child)) continue;
      view.dispose();
      view.element.remove();
      views.delete(child);
    }
    [...new Set(children)].forEach((child, index) => {
      const view = views.get(child) ?? mount(child);
      views.set(child, view);
      const present = element.children[index] ?? null;
      if (present !== view.element) element.insertBefore(view.element, present);
      nameByCaption(view);
    });
  };
  return { element, update: ({ children }) => children && show(children), dispose: () => show([]) };
}

/** A folded child is not drawn, so it costs nothing while a slider moves. @param {Link} link @returns {Control} */
function accordion({ state, mount }) {
  const element = make("div");
  /** @type {Map<number, View>} */
  const views = new Map();
  /** @param {number} index */
  const fold = (index) => {
    views.get(index)?.dispose();
    views.get(index)?.element.remove();
    views.delete(index);
  };
  /** @param {string} child @param {number} index */
  const section = (child, index) => {
    const summary = make("summary", {}, state.titles?.[index] ?? "");
    const details = make("details", { open: state.selected_index === index }, summary);
    details.ontoggle = () => {
      fold(index);
      if (!details.open) return;
      const view = mount(child);
      views.set(index, view);
      details.append(view.element);
    };
    return details;
  };
  const dispose = () => [...views.keys()].forEach(fold);
  return {
    element,
    update(changed) {
      if (!["children", "titles", "selected_index"].some((trait) => trait in changed)) return;
      dispose();
      element.replaceChildren(...state.children.map(section));
    },
    dispose,
  };
}

/** It counts stops, since a range in decimals would gather rounding errors. @param {Link} link @returns {Control} */
function slider(link) {
  const { state, set } = link;
  const input = make("input", { type: "range" });
  const readout = make("output");
  const logarithmic = state._model_name === "FloatLogSliderModel";
  const step = () => state.step || (state.max - state.min) / 100;
  const chosen = () => {
    const place = Math.min(state.min + input.valueAsNumber * step(), state.max);
    return logarithmic ? state.base ** place : Number(place.toFixed(10));
  };
  /** @param {number} value */
  const read = (value) => {
    const text = String(Number(value.toPrecision(6)));
    input.setAttribute("aria-valuetext", text);
    readout.textContent = state.readout ? text : "";
  };
  input.oninput = () => {
    read(chosen());
    if (state.continuous_update) set({ value: chosen() });
  };
  input.onchange = () => state.continuous_update || set({ value: chosen() });
  const element = described(link, input);
  if (state.readout) element.append(readout);
  return {
    element,
    input,
    update() {
      const place = logarithmic ? Math.log(state.value) / Math.log(state.base) : state.value;
      input.max = String(Math.round((state.max - state.min) / step()));
      input.value = String(Math.round((place - state.min) / step()));
      read(state.value);
    },
  };
}

/** @param {Link} link @returns {Control} */
function field(link) {
  const { state, set, tell } = link;
  const isLong = state._model_name === "TextareaModel";
  const input = isLong
    ? make("textarea", { rows: state.rows ?? 3 })
    : make("input", {
        type: "text",
        autocapitalize: "off",
        autocomplete: "off",
        spellcheck: false,
      });
  const keep = () => input.value !== state.value && set({ value: input.value });
  input.oninput = () => state.continuous_update && keep();
  input.onchange = keep;
  input.onkeydown = (event) => {
    if (event.key !== "Enter" || isLong) return;
    keep();
    tell({ event: "submit" });
  };
  return {
    element: described(link, input),
    input,
    update({ value }) {
      input.placeholder = state.placeholder.replace("\u200b", "");
      if (value !== undefined && value !== input.value) input.value = value;
    },
  };
}

/** @param {Link} link @returns {Control} */
function menu(link) {
  const { state, set } = link;
  const input = make("select", { onchange: () => set({ index: input.selectedIndex }) });
  return {
    element: described(link, input),
    input,
    update({ _options_labels: labels }) {
      if (labels) input.replaceChildren(...labels.map((/** @type {string} */ l) => new Option(l)));
      input.selectedIndex = state.index ?? -1;
    },
  };
}

/** @param {Link} link @returns {Control} */
function choices({ state, set }) {
  const element = make("fieldset");
  const mark = () =>
    [...element.children].forEach((each, index) => {
      each.setAttribute("aria-pressed", String(index === state.index));
    });
  /** @param {string} label @param {number} index */
  const choice = (label, index) =>
    button(label, () => {
      set({ index });
      mark();
    });
  return {
    element,
    input: element,
    update({ _options_labels: labels }) {
      if (labels) element.replaceChildren(...labels.map(choice));
      mark();
    },
  };
}

/** @param {Link} link @returns {Control} */
function checkbox({ state, set }) {
  const input = make("input", { type: "checkbox", onchange: () => set({ value: input.checked }) });
  return {
    element: make("label", {}, input, state.description),
    input,
    update() {
      input.checked = state.value;
    },
  };
}

/** @param {Link} link @returns {Control} */
function pushButton({ state, tell }) {
  const element = button("", () => tell({ event: "click" }));
  return {
    element,
    input: element,
    update() {
      element.textContent = state.description;
      element.dataset.look = state.button_style;
    },
  };
}

/** @param {Link} link @returns {Control} */
function player({ state, set, words }) {
  let timer = 0;
  /** @param {boolean} playing */
  const play = (playing) => {
    clearInterval(timer);
    timer = playing ? window.setInterval(advance, state.interval) : 0;
    element.textContent = playing ? words.pause : words.play;
  };
  const advance = () => {
    set({ value: Math.min(state.value + state.step, state.max) });
    if (state.value >= state.max) play(false);
  };
  const element = button(words.play, () => {
    if (!timer && state.value >= state.max) set({ value: state.min });
    play(!timer);
  });
  return {
    element,
    input: element,
    update: ({ playing }) => playing === undefined || play(playing),
    dispose: () => play(false),
  };
}

/** @param {File} file @returns {Promise<string>} */
const base64Of = (file) =>
  new Promise((resolve, reject) => {
    if (file.size > LARGEST_UPLOAD * 2 ** 20) return reject(file.name);
    const reader = new FileReader();
    reader.onload = () => resolve(file.size ? String(reader.result).replace(/^.*,/, "") : "");
    reader.onerror = () => reject(file.name);
    reader.readAsDataURL(file);
  });

/** @param {Link} link @returns {Control} */
function upload({ state, set, words }) {
  const picker = make("input", { type: "file", hidden: true });
  const input = button("", () => picker.click());
  const alert = make("p", { className: "rcteach-error", role: "alert" });
  picker.onchange = async () => {
    const files = [...(picker.files ?? [])];
    if (!files.length) return;
    alert.textContent = "";
    try {
      const buffers = await Promise.all(files.map(base64Of));
      const value = files.map(({ name, type, size, lastModified }) => {
        return { name, type, size, last_modified: lastModified };
      });
      set({ value }, { buffers, paths: files.map((_file, index) => ["value", index, "content"]) });
    } catch (name) {
      alert.textContent = fill(words.unreadable, { name: String(name), size: LARGEST_UPLOAD });
    }
    picker.value = ""; // so that the same file, corrected, can be chosen again
  };
  return {
    element: make("div", {}, input, picker, alert),
    input,
    update() {
      input.textContent = state.description;
      Object.assign(picker, { accept: state.accept, multiple: state.multiple });
    },
  };
}

/** @param {Link} link @returns {Control} */
export function unknown({ state, words }) {
  const note = fill(words.unknownWidget, { name: String(state._model_name).replace(/Model$/, "") });
  return { element: make("div", {}, make("p", { className: "rcteach-error" }, note)), update() {} };
}

/** By the name of the ipywidgets class. @type {Record<string, (link: Link) => Control>} */
export const CONTROLS = {
  Accordion: accordion,
  Box: box,
  Button: pushButton,
  Checkbox: checkbox,
  Dropdown: menu,
  FileUpload: upload,
  FloatLogSlider: slider,
  FloatSlider: slider,
  HBox: box,
  HTML: markup,
  HTMLMath: markup,
  IntSlider: slider,
  Label: markup,
  Play: player,
  Text: field,
  Textarea: field,
  ToggleButtons: choices,
  VBox: box,
};

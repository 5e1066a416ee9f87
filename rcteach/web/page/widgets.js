// Keeps the state of Python's widgets, and the controls that show it, in step.
import { CONTROLS, unknown } from "./controls.js";
import { holdMaths } from "./maths.js";
import { Ended } from "./python.js";

/** @typedef {{state: State, listeners: Set<(changed: State) => void>}} Model */

/** @param {string} reference such as "IPY_MODEL_3f…" */
const idOf = (reference) => reference.replace("IPY_MODEL_", "");

export class Widgets {
  /** @type {Map<string, Model>} */
  #models = new Map();

  /** @param {import("./python.js").Python} python @param {Words} words */
  constructor(python, words) {
    this.python = python;
    this.words = words;
    python.on("busy", (request) => request.kind === "widget" && holdMaths(true));
    python.on("reply", (reply) => {
      this.#apply(reply);
      holdMaths(false);
    });
    python.on("ended", () => this.#models.clear());
  }

  /** @param {Reply} reply */
  #apply({ models }) {
    const updates = [];
    for (const [id, changed] of Object.entries(models)) {
      if (!changed) {
        this.#models.delete(id);
        continue;
      }
      const model = this.#models.get(id) ?? { state: {}, listeners: new Set() };
      this.#models.set(id, model);
      for (const trait of this.python.unsent(id)) delete changed[trait];
      Object.assign(model.state, changed);
      updates.push(...[...model.listeners].map((listener) => ({ model, listener, changed })));
    }
    // Only now: a box may name children that come later in the reply.
    for (const { model, listener, changed } of updates) {
      if (model.listeners.has(listener)) listener(changed);
    }
  }

  /**
   * @param {string} reference
   * @param {(reply: Reply) => void} onReply hears what Python answers to the user's doing
   * @returns {View}
   */
  mount(reference, onReply) {
    const id = idOf(reference);
    const model = this.#models.get(id) ?? { state: {}, listeners: new Set() };
    const { state } = model;
    /** @param {WidgetMessage} data @param {string[]} [buffers] */
    const send = async (data, buffers) => {
      if (!this.#models.has(id)) return;
      try {
        const reply = await this.python.ask({ kind: "widget", model: id, data, buffers });
        if (reply) onReply(reply);
      } catch (error) {
        if (!(error instanceof Ended)) throw error;
      }
    };
    const kind = String(state._model_name).replace(/Model$/, "");
    const control = (CONTROLS[kind] ?? unknown)({
      state,
      words: this.words,
      set: (changed, files) => {
        Object.assign(state, changed);
        for (const listener of model.listeners) if (listener !== update) listener(changed);
        send(
          { method: "update", state: changed, buffer_paths: files?.paths ?? [] },
          files?.buffers,
        );
      },
      tell: (content) => send({ method: "custom", content }),
      mount: (child) => this.mount(child, onReply),
    });
    const { element, input } = control;
    const classes = `jupyter-widgets widget-${kind.toLowerCase()} ${element.className}`;
    /** @param {State} changed */
    const update = (changed) => {
      if (changed._dom_classes) element.className = [classes, ...changed._dom_classes].join(" ");
      if (input && "disabled" in input) input.disabled = Boolean(state.disabled);
      control.update(changed);
    };
    /** @param {State} changed */
    const layOut = (changed) => {
      for (const [name, value] of Object.entries(changed)) {
        if (!name.startsWith("_")) element.style.setProperty(name.replaceAll("_", "-"), value);
      }
    };
    const layout = this.#models.get(idOf(state.layout ?? ""));
    layOut(layout?.state ?? {});
    layout?.listeners.add(layOut);
    update(state);
    model.listeners.add(update);
    return {
      element,
      input,
      dispose() {
        model.listeners.delete(update);
        layout?.listeners.delete(layOut);
        control.dispose?.();
      },
    };
  }
}

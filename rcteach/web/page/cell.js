// A code cell: its folded editor, and its output, still or live.
import { button, bytesOf, fill, keepingPlace, make } from "./dom.js";
import { forgetMaths, showMaths, typesetNow } from "./maths.js";
import { NameBar } from "./name.js";
import { Ended } from "./python.js";
import { addTools, printReport } from "./tools.js";

/** Its element's `data-state` is "still", "live", "stale" or "failed"; `data-same` compares it with the still. */
export class Cell {
  /** @type {{dispose(): void}[]} */
  #views = [];
  #live = make("div", { className: "cell_output rcteach-live", hidden: true });
  #notes = make("div", { className: "rcteach-notes", role: "status" });
  /** @type {NameBar | undefined} */
  #nameBar;
  /** The records of the student's work that its forms read. @type {string[]} */
  records = [];
  /** The name under which it last ran. */
  visitor = "";

  /** @param {number} index @param {CellData} data @param {import("./chapter.js").Chapter} chapter */
  constructor(index, data, chapter) {
    this.index = index;
    this.data = data;
    this.chapter = chapter;
    /** What is in the editor. */
    this.source = data.source;
    /** What last ran to its end, and so is safe to run after a stop. */
    this.accepted = data.source;
    /** A cell that the book hides runs all the same. @type {HTMLElement} */
    this.element = document.querySelector(`.cell.tag_live-${index}`) ?? make("div");
    /** @type {HTMLElement | null} */
    this.still = this.element.querySelector(".cell_output");
    this.element.dataset.state = "still";
    this.element.append(this.#live, this.#notes);
    const code = this.element.querySelector("details.rcteach-code");
    code?.addEventListener("toggle", () => this.#addEditor(code), { once: true });
    if (/\bstudent\s*=/.test(data.source)) this.#addNameBar(); // to be filled in while Python loads
  }

  #addNameBar() {
    if (this.#nameBar) return;
    this.#nameBar = new NameBar(this.chapter.words, true);
    (this.still ?? this.#live).before(this.#nameBar.element);
  }

  /** Asks about what the cell shows. @param {Omit<ToolRequest, "kind" | "cell">} request */
  async use(request) {
    await this.chapter.runThrough(this.index);
    if (this.element.dataset.state === "still") return;
    try {
      const reply = await this.chapter.python.ask({ kind: "tool", cell: this.index, ...request });
      if (reply) this.#note(reply, true);
      return reply;
    } catch (error) {
      if (!(error instanceof Ended)) throw error;
    }
  }

  /** @param {Element} code */
  #addEditor(code) {
    const { words } = this.chapter;
    const editor = make("textarea", { spellcheck: false, autocapitalize: "off", wrap: "off" });
    editor.setAttribute("aria-label", words.code);
    editor.setAttribute("autocorrect", "off");
    editor.value = this.source;
    const edited = () => {
      this.source = editor.value;
      editor.rows = this.source.split("\n").length + 1;
    };
    const run = () => this.chapter.run(this.index, this.index);
    const reset = () => {
      editor.value = this.data.source;
      edited();
      if (this.accepted !== this.source) run();
    };
    editor.oninput = edited;
    editor.onkeydown = (event) => {
      if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      run();
    };
    edited();
    const buttons = [
      button(words.run, run),
      button(words.runBelow, () => this.chapter.run(this.index, this.chapter.cells.length - 1)),
      button(words.reset, reset),
      button(words.print, () => printReport(this)),
    ];
    buttons[0].dataset.look = "primary";
    const row = make("div", { className: "rcteach-buttons" }, ...buttons);
    code.querySelector(".cell_input")?.replaceWith(editor, row);
  }

  /** @param {Reply} reply @param {boolean} asked whether the user ran it */
  async show(reply, asked) {
    const problem = reply.outputs.find((output) => output.error)?.error;
    this.element.dataset.same = String(reply.same);
    this.visitor = reply.visitor;
    this.records = Object.keys(reply.opened);
    this.#nameBar?.showOwner(Object.values(reply.opened).find(Boolean));
    if (problem && !asked && this.accepted === this.data.source) {
      this.freeze();
      const error = fill(this.chapter.words.onlyStill, { problem });
      this.#note({ ...reply, outputs: [{ error }] }, false);
    } else {
      if (reply.same && !reply.outputs.length) this.freeze();
      else await this.#draw(reply, asked);
      this.#note({ ...reply, outputs: [] }, asked);
    }
    this.element.dataset.state = problem ? "failed" : "live";
  }

  /** Drawn out of sight, then swapped in whole. @param {Reply} reply @param {boolean} asked */
  async #draw(reply, asked) {
    /** @type {{dispose(): void}[]} */
    const views = [];
    const drawn = make("div", { className: "cell_output rcteach-live rcteach-unseen" });
    drawn.append(...reply.outputs.map((output) => this.#output(output, views)));
    addTools(this, drawn, reply.tools ?? []);
    keepingPlace(() => this.#live.after(drawn)); // its styles may resize the widgets above
    await typesetNow();
    const swap = () => {
      this.#clear();
      this.#live.remove();
      this.#live = drawn;
      this.#views = views;
      if (drawn.querySelector(".rcteach-form")) this.#addNameBar();
      drawn.classList.remove("rcteach-unseen");
      if (this.still) this.still.hidden = true;
    };
    if (asked) swap();
    else keepingPlace(swap);
  }

  /** @param {Reply["outputs"][0]} output @param {{dispose(): void}[]} views */
  #output({ widget, html, text, error }, views) {
    if (widget) {
      const view = this.chapter.widgets.mount(widget, (reply) => this.#note(reply, true));
      views.push(view);
      return view.element;
    }
    if (html === undefined)
      return make("pre", { className: error ? "rcteach-error" : "" }, error ?? text ?? "");
    const element = make("div");
    showMaths(element, html);
    views.push({ dispose: () => forgetMaths(element) });
    return element;
  }

  /** What a widget's callback printed, and files that were saved. @param {Reply} reply @param {boolean} asked */
  #note({ outputs, files }, asked) {
    for (const link of this.#notes.querySelectorAll("a")) URL.revokeObjectURL(link.href);
    this.#notes.replaceChildren(...outputs.map((output) => this.#output(output, this.#views)));
    for (const [path, content] of Object.entries(files)) {
      const name = path.slice(path.lastIndexOf("/") + 1);
      if (name.startsWith(".")) continue; // the course's own records
      const href = URL.createObjectURL(
        new Blob([bytesOf(content)], { type: "application/octet-stream" }),
      );
      const link = make("a", { href, download: name }, fill(this.chapter.words.download, { name }));
      this.#notes.append(make("p", {}, link));
      if (asked) link.click();
    }
  }

  #clear() {
    for (const view of this.#views.splice(0)) view.dispose();
    this.#live.replaceChildren();
  }

  /** Back to the still view: a form with no Python behind it must not look alive. */
  freeze() {
    this.element.dataset.state = "still";
    if (this.#live.hidden) return;
    keepingPlace(() => {
      this.#clear();
      this.#live.hidden = true;
      if (this.still) this.still.hidden = false;
    });
  }
}

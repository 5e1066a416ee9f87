// Brings a chapter's cells to life in order, and tells the reader what is going on.
import { Cell } from "./cell.js";
import { fill } from "./dom.js";
import { followLinks } from "./links.js";
import { savesData } from "./network.js";
import { Ended, Python } from "./python.js";
import { hush, say, sayProgress } from "./status.js";
import { keepWork } from "./visit.js";
import { Widgets } from "./widgets.js";

const PATIENCE = 800; // ms of work before Stop is offered
const AGREED = "rcteach-load-python";

/** Whether the reader has agreed to the download in this tab. @param {boolean} [now] */
function agreed(now) {
  try {
    if (now) sessionStorage.setItem(AGREED, "yes");
    return sessionStorage.getItem(AGREED) !== null;
  } catch {
    return false; // storage is turned off
  }
}

/** The root element's `data-live` is "still", "loading" or "live". @param {string} state */
const mark = (state) => document.documentElement.setAttribute("data-live", state);

export class Chapter {
  /** How many cells, from the top, the present Python has run. */
  #ran = 0;
  /** Counts the ends of Python, so that work planned for one is not given to the next. */
  #life = 0;
  #work = Promise.resolve();
  #timer = 0;
  #offersStop = false;
  #catchingUp = false;

  /** @param {PageData} page */
  constructor(page) {
    this.page = page;
    this.words = page.words;
    this.python = new Python(page.language);
    this.widgets = new Widgets(this.python, this.words);
    this.cells = page.cells.map((data, index) => new Cell(index, data, this));
    this.python.on("progress", (share) => {
      sayProgress(share < 1 ? this.words.loading : this.words.starting, 0.8 * share);
    });
    this.python.on("busy", () => {
      if (!this.#catchingUp) this.#timer = window.setTimeout(() => this.#offerStop(), PATIENCE);
    });
    this.python.on("reply", () => {
      clearTimeout(this.#timer);
      if (this.#offersStop) hush();
      this.#offersStop = false;
    });
    this.python.on("ended", (error) => this.#ended(error));
    keepWork(this);
  }

  /** A page with nothing to move or answer loads no Python until a cell is run. */
  open() {
    mark("still");
    followLinks(this);
    if (!this.cells.some((cell) => cell.data.widget)) return;
    if (!savesData() || agreed()) return void this.wake();
    say(this.words.savingData, {
      [fill(this.words.load, { size: this.page.megabytes })]: () => {
        agreed(true);
        this.wake();
      },
      [this.words.close]: hush,
    });
  }

  /** Runs the cells as far as the last that has a widget or was edited. */
  wake() {
    const needed = this.cells.map(({ data, accepted }) => data.widget || accepted !== data.source);
    return this.runThrough(needed.lastIndexOf(true));
  }

  /** Runs those that have not run yet, up to this one. @param {number} last */
  runThrough(last) {
    return this.#inTurn((life) => this.#catchUp(last, life));
  }

  /** Runs what the user has typed, and stops at an error. @param {number} first @param {number} last */
  run(first, last) {
    return this.#inTurn(async (life) => {
      await this.#catchUp(first - 1, life);
      for (const cell of this.cells.slice(first, last + 1)) {
        await this.#runCell(cell, true, life);
        if (cell.element.dataset.state === "failed") break;
      }
    });
  }

  /** Runs again those that have run, from the first that `isStale`. @param {(cell: Cell) => boolean} isStale */
  refresh(isStale) {
    return this.#inTurn(async (life) => {
      const first = this.cells.findIndex(isStale);
      if (first < 0 || first >= this.#ran) return;
      const stale = this.cells.slice(first, this.#ran);
      mark("loading");
      for (const cell of stale) cell.element.dataset.state = "stale";
      for (const cell of stale) await this.#runCell(cell, false, life);
      mark("live");
    });
  }

  /** @param {(life: number) => Promise<void>} task */
  #inTurn(task) {
    const life = this.#life;
    this.#work = this.#work.then(() =>
      task(life).catch((error) => {
        if (!(error instanceof Ended)) reportError(error);
      }),
    );
    return this.#work;
  }

  /** @param {number} last @param {number} life */
  async #catchUp(last, life) {
    if (life !== this.#life || (this.#ran > last && this.#ran > 0)) return;
    mark("loading");
    if (!this.#ran) sayProgress(this.words.loading, 0);
    this.#catchingUp = true;
    try {
      // An empty cell, so that Python's start is not taken for a loop to be stopped.
      if (!this.#ran) await this.python.ask({ kind: "run", cell: -1, source: "" });
      while (this.#ran <= last) {
        sayProgress(this.words.starting, 0.8 + (0.2 * this.#ran) / (last + 1));
        await this.#runCell(this.cells[this.#ran], false, life);
      }
    } finally {
      this.#catchingUp = false;
    }
    hush();
    mark("live");
  }

  /** @param {Cell} cell @param {boolean} asked @param {number} life */
  async #runCell(cell, asked, life) {
    if (life !== this.#life) throw new Ended();
    const source = asked ? cell.source : cell.accepted;
    const { index, data } = cell;
    const above = this.cells.slice(0, index);
    const asBuilt = source === data.source && above.every((c) => c.accepted === c.data.source);
    const still = asBuilt ? data.still : undefined;
    const reply = await this.python.ask({ kind: "run", cell: index, source, still });
    cell.accepted = source;
    this.#ran = Math.max(this.#ran, index + 1);
    if (reply) await cell.show(reply, asked);
    if (life === this.#life) return;
    cell.freeze();
    throw new Ended();
  }

  #offerStop() {
    this.#offersStop = true;
    say(this.words.running, { [this.words.stop]: () => this.python.stop() });
  }

  /** @param {Ended} error */
  async #ended({ message }) {
    const { words } = this;
    const reason =
      message === "oldBrowser" ? words.oldBrowser : this.#ran ? words.crashed : words.failed;
    clearTimeout(this.#timer);
    this.#offersStop = false;
    this.#ran = 0;
    const life = ++this.#life;
    for (const cell of this.cells) cell.freeze();
    mark("still");
    if (message === "stopped") {
      await this.wake();
      if (life === this.#life) say(words.stopped, { [words.close]: hush });
    } else {
      console.error(message);
      say(reason, { [words.retry]: () => this.wake(), [words.close]: hush });
    }
  }
}

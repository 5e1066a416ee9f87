/** Written into each page by pages.py. */
interface PageData {
  language: string;
  words: Words;
  cells: CellData[];
  megabytes: number;
}
/** The keys of WORDS in words.py. */
type Words = Record<
  | StudentWord
  | "code"
  | "run"
  | "runBelow"
  | "reset"
  | "stop"
  | "close"
  | "play"
  | "pause"
  | "present"
  | "slideBack"
  | "slideOn"
  | "endSlides"
  | "retry"
  | "download"
  | "loading"
  | "starting"
  | "running"
  | "stopped"
  | "savingData"
  | "load"
  | "fromDisk"
  | "oldBrowser"
  | "noScripts"
  | "failed"
  | "crashed"
  | "onlyStill"
  | "unknownWidget"
  | "unreadable",
  string
>;
interface CellData {
  source: string;
  /** The fingerprint of the outputs that the page was built with. */
  still: string;
  widget: boolean;
}

/** Written by runtime/bundle.py. */
interface Manifest {
  loader: Part;
  glue: Part;
  interpreter: Part;
  stdlib: Part;
  lock: object;
  first: Part[];
  later: (Part & { imports: string[] })[];
}
interface Part {
  url: string;
  size: number;
}

/** A widget's traits, as ipywidgets names them. */
type State = Record<string, any>;
/** A message of the Jupyter widgets protocol. */
type WidgetMessage =
  | { method: "update"; state: State; buffer_paths?: (string | number)[][] }
  | { method: "custom"; content: object };

/** Answered by kernel/session.py. Bytes travel as base64. */
type PythonRequest =
  | ToolRequest
  | { kind: "run"; cell: number; source: string; still?: string }
  | { kind: "widget"; model: string; data: WidgetMessage; buffers?: string[] };
interface Reply {
  outputs: { widget?: string; html?: string; text?: string; error?: string }[];
  /** Whether the outputs read as the still ones do. */
  same: boolean;
  models: Record<string, State | null>;
  /** What was written in the working folder, by name. */
  files: Record<string, string>;
}
type FromWorker = { progress: number } | { ready: true } | { reply: string } | { failure: string };

/** What a control is given, and what it gives back: see controls.js. */
interface Link {
  state: State;
  words: Words;
  set(state: State, files?: { paths: (string | number)[][]; buffers: string[] }): void;
  tell(content: object): void;
  mount(reference: string): View;
}
interface Control {
  element: HTMLElement;
  /** What takes the keyboard, and so needs a name. */
  input?: HTMLElement;
  update(changed: State): void;
  dispose?(): void;
}
interface View {
  element: HTMLElement;
  input?: HTMLElement | undefined;
  dispose(): void;
}

declare var MathJax:
  | {
      startup?: { promise: Promise<void> };
      typesetPromise?(elements: Element[]): Promise<void>;
      typesetClear?(elements: Element[]): void;
    }
  | undefined;

/** Sphinx's, on the page of search results. */
declare const Search: {
  _index: { synonyms?: Record<string, string[]> };
  makeSearchSummary(source: string, stems: Set<string>, anchor: string): HTMLElement;
};

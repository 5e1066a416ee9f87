// Joins a chapter's Python to the browser's storage.
import { currentName, keep, onChange, workOf } from "./saved.js";

const REST = 400; // ms after another tab's last key

/** @param {import("./chapter.js").Chapter} chapter */
export function keepWork(chapter) {
  const { python } = chapter;
  let name = currentName();
  let pythonKnows = false;
  let timer = 0;
  /** What has been written elsewhere since the forms were drawn. @type {Set<string>} */
  const changed = new Set();

  python.on("sending", (request) => {
    if (!pythonKnows) request.stored = workOf(name);
    pythonKnows = true;
  });
  python.on("ended", () => {
    pythonKnows = false;
  });
  python.on("reply", (/** @type {Reply} */ { kept }) => {
    for (const entry of kept) keep(...entry);
  });

  const refresh = () => {
    if (document.hidden) return;
    const records = new Set(changed);
    changed.clear();
    chapter.refresh((cell) =>
      cell.records.some((each) => cell.visitor !== name || records.has("") || records.has(each)),
    );
  };
  document.addEventListener("visibilitychange", refresh);
  onChange(({ entry }) => {
    const isRenamed = name !== currentName();
    if (!isRenamed && entry === undefined) return;
    name = currentName();
    pythonKnows = false;
    if (entry !== undefined) changed.add(entry.split("/", 1)[0]);
    clearTimeout(timer);
    if (isRenamed) refresh();
    else timer = window.setTimeout(refresh, REST);
  });
}

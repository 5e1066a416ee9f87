// What the book's theme lacks. It is no module, so that it runs from a disk too.

// A drawer of contents closes on a choice, which may be a place on the same page.
document.addEventListener("click", ({ target }) => {
  if (target instanceof Element) target.closest("dialog a[href]")?.closest("dialog")?.close();
});

if (typeof Search !== "undefined") {
  /** A paragraph that has the words, or their synonyms. It replaces Sphinx's, which quotes code. */
  Search.makeSearchSummary = (source, stems, anchor) => {
    const page = new DOMParser().parseFromString(source, "text/html");
    const part = page.getElementById(anchor.slice(1)) ?? page.querySelector("article") ?? page.body;
    const unread = "pre, svg, .rcteach-code, .rcteach-narrow, .headerlink, div.math";
    for (const each of part.querySelectorAll(unread)) each.remove();
    for (const each of part.querySelectorAll(".math, code")) {
      if (each.querySelector(".m-fraction, .m-root, sup") || /[\\(_=]/.test(plainCode(each)))
        each.replaceWith("…");
    }
    const blocks = [...part.querySelectorAll("p, tr")].filter((each) => !each.closest("td, th"));
    blocks.sort((a, b) => Number(a.matches("tr")) - Number(b.matches("tr"))); // sentences first
    const texts = blocks.map((each) =>
      (each.textContent ?? "")
        .trim()
        .replace(/\S*_\S*/g, "…")
        .replace(/\s+/g, " "),
    );
    const wanted = [...stems].map((stem) => [stem, ...(Search._index.synonyms?.[stem] ?? [])]);
    /** Where each of the query's words starts, of those that are there. @param {string} text */
    const places = (text) =>
      wanted
        .map((names) => text.search(new RegExp(`(^|\\P{L})(${names.join("|")})`, "iu")))
        .filter((place) => place >= 0);
    const best = texts.reduce((a, b) => (places(b).length > places(a).length ? b : a), texts[0]);
    const text = best ?? "";
    const from = text.lastIndexOf(" ", (places(text)[0] ?? 0) - 80) + 1;
    const to = text.indexOf(" ", from + 220);
    const summary = document.createElement("p");
    summary.className = "context";
    summary.textContent =
      (from ? "… " : "") + (to < 0 ? text.slice(from) : `${text.slice(from, to)} …`);
    return summary;
  };
}

/** Code, or TeX that was left for MathJax. @param {Element} element */
function plainCode(element) {
  return element.querySelector(".m-maths") ? "" : (element.textContent ?? "");
}

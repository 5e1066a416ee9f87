// Shows the rendered notebook a screenful at a time. Blocks are measured, not estimated,
// so that a slide fits whatever the screen and the language.
// Both `rcteach present` and the site's Present button use it.

/** @param {Element} parent @param {string} selector */
export const within = (parent, selector) =>
  /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);

/**
 * Returns the bar of buttons.
 * @param {object} host
 * @param {HTMLElement} host.stage holds the chapter
 * @param {() => HTMLElement[]} host.blocks its parts in order, none of which is cut in two
 * @param {number} host.opening the number of the first slide to show
 * @param {(slide: number) => void} host.onTurn
 * @param {string[]} [host.labels] of the buttons that go back and on
 */
export function present({ stage, blocks, opening, onTurn, labels }) {
  const NARROWEST_PICTURE = 45; // per cent of the slide's width
  const FULLEST = 0.96; // margins that merge in the whole page do not on a slide
  /** @type {Array<{ blocks: HTMLElement[], title: string }>} */
  let slides = [];
  let current = 0;
  let revealed = 0;
  let pictureWidth = 100;
  /** Stays when the slide's first block is drawn anew. @type {Element | null | undefined} */
  let cell;

  const topic = Object.assign(document.createElement("div"), { id: "rcteach-topic" });
  const bar = Object.assign(document.createElement("div"), { id: "rcteach-bar" });
  bar.innerHTML = "<button>‹</button><span></span><button>›</button>";
  document.body.append(topic, bar);

  /** @param {EventTarget | null} target */
  const isInWidget = (target) => target instanceof Element && target.closest(".jupyter-widgets");

  /** @param {HTMLElement} block */
  function heightOf(block) {
    return block.offsetHeight + parseFloat(getComputedStyle(block).marginBottom);
  }

  // A line of working that is too wide is set smaller: wrapping would part a number from its unit.
  function fitLines() {
    const lines = within(stage, ".rcteach-slides .rcteach-line");
    for (const line of lines) line.style.removeProperty("font-size");
    const sizes = lines.map((line) => [
      parseFloat(getComputedStyle(line).fontSize),
      line.clientWidth / line.scrollWidth,
    ]);
    sizes.forEach(([size, share], index) => {
      if (share < 1) lines[index].style.fontSize = `${FULLEST * share * size}px`;
    });
  }

  function paginate() {
    const first = slides[current]?.blocks[0],
      all = blocks();
    for (const block of all) block.classList.remove("rcteach-off");
    stage.style.removeProperty("--picture-width");
    fitLines();
    slides = [];
    let used = 0,
      title = "";
    for (const block of all.filter((each) => each.offsetHeight)) {
      const height = heightOf(block),
        last = slides.at(-1);
      const startsTopic = block.matches("h1, h2") && !block.closest(".rcteach-slides");
      if (startsTopic) title = block.textContent.replace(/[¶#]$/, "");
      const afterHeading = last?.blocks.every((each) => each.matches("h1, h2, h3"));
      if (!last || startsTopic || (used + height > FULLEST * stage.clientHeight && !afterHeading)) {
        const heading =
          !startsTopic && last?.blocks.at(-1)?.matches("h3") ? last.blocks.splice(-1) : [];
        slides.push({ blocks: heading, title: startsTopic ? "" : title });
        used = heading.length ? heightOf(heading[0]) : 0;
      }
      slides.at(-1)?.blocks.push(block);
      used += height;
    }
    const places = [
      slides.findIndex((slide) => slide.blocks.includes(first)),
      slides.findIndex((slide) => slide.blocks.some((block) => cell?.contains(block))),
    ];
    const kept = places.find((place) => place >= 0) ?? current;
    current = Math.max(Math.min(opening ? opening - 1 : kept, slides.length - 1), 0);
    show();
  }

  // Each stop is what one key press adds: a reason, an equation, the symbols, the numbers, a result.
  function stops() {
    /** @type {Element[][]} */
    const found = [];
    for (const block of slides[current].blocks) {
      if (!block.matches(".rcteach-step")) {
        found.at(-1)?.push(block);
        continue;
      }
      found.push([block]);
      for (const part of block.querySelectorAll(".rcteach-part")) {
        if (part.matches(".rcteach-stop")) found.push([]);
        found.at(-1)?.push(part);
      }
    }
    return found;
  }

  /** @param {number} widest */
  function fitPicture(widest) {
    for (let width = widest; width >= NARROWEST_PICTURE; width -= 5) {
      pictureWidth = width;
      stage.style.setProperty("--picture-width", `${width}%`);
      if (stage.scrollHeight <= stage.clientHeight) break;
    }
  }

  function show() {
    if (!slides.length) return;
    const slide = slides[current];
    cell = slide.blocks[0].closest(".cell, .jp-Cell");
    for (const block of blocks())
      block.classList.toggle("rcteach-off", !slide.blocks.includes(block));
    for (const each of within(stage, ".rcteach-held")) each.classList.remove("rcteach-held");
    const held = stops().slice(revealed + 1);
    for (const each of held.flat()) each.classList.add("rcteach-held");
    fitPicture(100);
    topic.textContent = slide.title;
    bar.children[1].textContent = `${current + 1} / ${slides.length}`;
  }

  /** @param {number} index @param {boolean} [whole] */
  function go(index, whole) {
    opening = 0;
    if (!slides[index]) return;
    current = index;
    revealed = whole ? stops().length : 0;
    onTurn(index + 1);
    stage.scrollTop = 0;
    show();
  }

  /** @param {number} count */
  function reveal(count) {
    opening = 0;
    revealed = count;
    show();
  }

  const hidesSomething = () => revealed < stops().length - 1;
  const forward = () => (hidesSomething() ? reveal(revealed + 1) : go(current + 1));
  const back = () => go(current - 1, true);
  const skip = () => (hidesSomething() ? reveal(stops().length) : go(current + 1, true));
  /** @type {Record<string, () => void>} */
  const ACTIONS = {
    ArrowRight: forward,
    " ": forward,
    PageDown: forward,
    ArrowLeft: back,
    PageUp: back,
    ArrowDown: skip,
    ArrowUp: back,
    Home: () => go(0),
    End: () => go(slides.length - 1, true),
  };
  within(bar, "button").forEach((button, index) => {
    if (labels) button.ariaLabel = labels[index];
    button.onclick = () => {
      button.blur();
      [back, forward][index]();
    };
  });
  document.addEventListener(
    "keydown",
    (event) => {
      // A slider or a field keeps its own keys, but a presenter's remote always turns the page.
      const inWidget = isInWidget(event.target) && !event.key.startsWith("Page");
      if (!slides.length || !ACTIONS[event.key] || inWidget || event.altKey || event.ctrlKey)
        return;
      event.preventDefault();
      event.stopPropagation();
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      ACTIONS[event.key]();
    },
    true,
  );

  // Outputs, maths and widgets arrive one by one. Once the lecture has begun, slides stay put.
  let timer = 0;
  const soon = () => {
    clearTimeout(timer);
    timer = window.setTimeout(paginate, 250);
  };
  new MutationObserver((changes) => {
    const outsideWidgets = changes.some((each) => !isInWidget(each.target));
    if (opening || outsideWidgets) soon();
    // A slider may bring a warning. The picture makes room, and does not grow back under the hand.
    if (!outsideWidgets && slides.length) fitPicture(pictureWidth);
  }).observe(stage, { childList: true, subtree: true });
  document.fonts.addEventListener("loadingdone", soon);
  new ResizeObserver(soon).observe(stage, { box: "border-box" });
  soon();
  return bar;
}

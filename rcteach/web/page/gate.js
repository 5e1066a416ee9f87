// Any browser can run this. It starts the modules, or says why the page stays still.
(function () {
  var script = /** @type {HTMLScriptElement} */ (document.currentScript);
  var bar = /** @type {HTMLElement} */ (document.getElementById("rcteach-status"));
  var data = /** @type {HTMLElement} */ (document.getElementById("rcteach-page"));
  /** @type {PageData} */
  var page = JSON.parse(data.textContent || "");

  /** @param {string} reason */
  function stayStill(reason) {
    document.documentElement.setAttribute("data-live", "still");
    if (!/"widget": true/.test(data.textContent || "")) return;
    var close = document.createElement("button");
    close.textContent = page.words.close;
    close.onclick = function () {
      bar.hidden = true;
    };
    bar.children[0].textContent = reason;
    bar.appendChild(close);
    bar.hidden = false;
  }

  if (location.protocol === "file:") {
    stayStill(page.words.fromDisk);
  } else if (!("WebAssembly" in window && "Worker" in window && "DecompressionStream" in window)) {
    stayStill(page.words.oldBrowser);
  } else {
    var main = document.createElement("script");
    main.type = "module";
    main.src = script.src.replace(/gate\.js$/, "main.js");
    main.onerror = function () {
      stayStill(page.words.failed);
    };
    document.body.appendChild(main);
  }
})();

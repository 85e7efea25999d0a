// Shows one of a page's panels: the one that holds what the address's fragment names. Without this script all are shown.
"use strict";

(() => {
  function show() {
    const tabs = document.querySelector(".panel-tabs"), panels = [...document.querySelectorAll("[data-panel]")];
    const wanted = document.getElementById(location.hash.slice(1) || tabs.dataset.first)?.closest("[data-panel]") ?? panels[0];
    for (const panel of panels) panel.classList.toggle("is-behind", panel !== wanted);
    for (const tab of tabs.children) tab.ariaCurrent = tab.hash === `#${wanted.id}` ? "true" : null;
  }

  document.addEventListener("click", (event) => {
    if (!event.target.matches(".panel-tabs a")) return;
    event.preventDefault();
    history.replaceState(null, "", event.target.hash);
    show();
    if (event.target.getBoundingClientRect().top > 0.6 * innerHeight) event.target.parentElement.scrollIntoView({ block: "center" });
  });
  addEventListener("hashchange", () => {
    show();
    document.getElementById(location.hash.slice(1))?.scrollIntoView({ block: "center" });
  });
  addEventListener("livereplace", show);
  show();
})();

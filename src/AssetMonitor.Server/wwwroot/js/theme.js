// The system's theme, unless the switch has chosen the other. It runs before the page is drawn, so that nothing flashes.
"use strict";

(() => {
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (localStorage.getItem("theme") ?? (systemIsDark.matches ? "dark" : "light")) === "dark";

  function show(dark = isDark()) {
    document.documentElement.dataset.bsTheme = dark ? "dark" : "light";
    document.getElementById("theme")?.setAttribute("aria-pressed", dark);
    dispatchEvent(new Event("themechange"));
  }

  document.addEventListener("click", ({ target }) => {
    if (!target.closest("#theme")) return;
    const dark = !isDark();
    if (dark === systemIsDark.matches) localStorage.removeItem("theme");
    else localStorage.setItem("theme", dark ? "dark" : "light");
    show();
  });
  systemIsDark.addEventListener("change", () => show());
  document.addEventListener("DOMContentLoaded", () => show());
  addEventListener("beforeprint", () => show(false));
  addEventListener("afterprint", () => show());
  show();
})();

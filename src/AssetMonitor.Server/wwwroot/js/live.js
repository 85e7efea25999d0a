// Keeps the page's data-live regions current. A push only says "something changed": the page then fetches itself again.
"use strict";

const live = (() => {
  const indicator = document.getElementById("connection");
  const shown = new Map([...document.querySelectorAll("[data-live]")].map((region) => [region.id, null]));
  let wanted = false, busy = false, pressed = false, held = false;

  // A link that is replaced between press and release gets no click, so a refresh waits for the release.
  // A native menu can keep the release to itself, which the other events make up for.
  addEventListener("pointerdown", () => (pressed = true));
  for (const type of ["pointerup", "pointercancel", "pointermove", "change", "keydown", "blur"]) {
    addEventListener(type, ({ buttons }) => {
      if (buttons) return;
      pressed = false;
      if (held) refresh();
      held = false;
    });
  }

  // What the user has opened, typed or focused outlasts a refresh.
  function replace(region, fresh) {
    const twin = (old) => (old.id ? fresh.querySelector(`#${CSS.escape(old.id)}`) : null);
    for (const old of region.querySelectorAll("details[id]")) if (twin(old)) twin(old).open = old.open;
    for (const old of region.querySelectorAll("input[id]:not([type=hidden], [type=file]), select[id], textarea[id]")) if (twin(old)) Object.assign(twin(old), { value: old.value, checked: old.checked });
    const active = region.contains(document.activeElement) ? document.activeElement : null;
    const focused = active && (twin(active) ?? [...fresh.querySelectorAll("a")].find((link) => link.getAttribute("href") === active.getAttribute("href")));
    const top = scrollY;
    region.replaceWith(fresh);
    dispatchEvent(new Event("livereplace"));
    charts.refresh();
    focused?.focus({ preventScroll: true });
    scrollTo({ top, behavior: "instant" });
  }

  async function refresh() {
    wanted = shown.size > 0;
    if (busy) return;
    busy = true;
    while (wanted && !document.hidden) {
      wanted = false;
      const started = performance.now();
      try {
        const response = await fetch(location.href);
        if (response.redirected) {
          dispatchEvent(new Event("liveleave"));
          return location.assign(response.url);
        }
        if (!response.ok) throw new Error(response.statusText);
        const page = new DOMParser().parseFromString(await response.text(), "text/html");
        for (const extra of page.querySelectorAll("[data-live-extra]")) document.getElementById(extra.id).textContent = extra.textContent;
        held = pressed;
        for (const [id, before] of held ? [] : shown) {
          const fresh = page.getElementById(id);
          const content = fresh?.innerHTML.replace(/name="__(RequestVerificationToken|Submission)"[^>]*/g, "");
          if (!fresh || content === before) continue;
          shown.set(id, content);
          replace(document.getElementById(id), document.adoptNode(fresh));
        }
      } catch (failure) {
        console.warn(failure);
        setTimeout(refresh, 5000);
      }
      // A slow server is asked less often.
      await new Promise((resume) => setTimeout(resume, Math.max(300, 2 * (performance.now() - started))));
    }
    busy = false;
  }

  // A drawing listens for this, since replacing it would lose its zoom.
  function changed() {
    dispatchEvent(new Event("livechange"));
    refresh();
  }

  function show(isUp) {
    indicator.className = isUp ? "is-up" : "is-down";
    indicator.textContent = isUp ? indicator.dataset.up : indicator.dataset.down;
  }

  const connection = new signalR.HubConnectionBuilder().withUrl(`${document.documentElement.dataset.root}live`).configureLogging(signalR.LogLevel.None).build();

  async function connect() {
    try {
      await connection.start();
    } catch (failure) {
      console.warn(failure);
      retry();
    }
  }

  function retry() {
    show(false);
    setTimeout(connect, 2000);
  }

  // A data-live-form puts its fields into the address and refreshes the page in place.
  function apply(event) {
    const form = event.target.closest("form[data-live-form]");
    if (!form) return;
    event.preventDefault();
    if (!form.reportValidity()) return;
    const address = new URL(location.href);
    for (const [name, value] of new FormData(form)) address.searchParams.set(name, value);
    history.replaceState(null, "", address);
    refresh();
  }

  document.addEventListener("change", apply);
  document.addEventListener("submit", apply);
  connection.on("changed", changed);
  connection.on("joined", () => {
    show(true);
    // Whatever changed while there was no connection.
    changed();
  });
  connection.onclose(retry);
  document.addEventListener("visibilitychange", () => wanted && refresh());
  connect();
  return { refresh };
})();

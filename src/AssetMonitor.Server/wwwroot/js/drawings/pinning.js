// Pins by tapping. A pin shows at once and the next element is offered, while the pins are saved one after another.
"use strict";

function createPinning(root, viewer, { reload, showError }) {
  const byId = (id) => document.getElementById(id), texts = root.dataset;
  const [bar, list, search, start] = ["pinning", "pin-next", "pin-search", "start-pinning"].map(byId);
  const byName = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const unsaved = new Map(), undoable = [];
  let saved = [], elements = [], single = null, chosen, queue = Promise.resolve(), changes = 0;

  const named = (text, name) => text.replace("{name}", () => name);
  const others = (pins, key) => pins.filter((pin) => viewer.keyOf(pin) !== key);
  const shownPins = () => [...saved.filter((pin) => !unsaved.has(viewer.keyOf(pin))), ...[...unsaved.values()].filter((pin) => !pin.isRemoved)];

  async function post(handler, fields) {
    const body = new FormData(bar);
    for (const [name, value] of Object.entries(fields)) if (value !== null && value !== undefined) body.set(name, value);
    const response = await fetch(`${texts.pins}?handler=${handler}`, { method: "POST", body });
    return response.ok && !response.redirected ? response.json() : { error: texts.unreachable };
  }

  async function store(pin, key) {
    const { kind, elementId, location, photoId, x, y } = pin, pinId = saved.find((each) => viewer.keyOf(each) === key)?.id;
    if (pin.isRemoved && !pinId) return;
    const answer = await (pin.isRemoved ? post("Remove", { pinId }) : post("", { kind, elementId, location, photoId, x, y })).catch((failure) => {
      console.warn(failure);
      return { error: texts.unreachable };
    });
    if (answer.error) showError(`${named(texts.notSaved, pin.element)} ${answer.error}`);
    else saved = [...others(saved, key), ...(pin.isRemoved ? [] : [answer])];
    return answer.error;
  }

  function change(pin) {
    const key = viewer.keyOf(pin);
    unsaved.set(key, pin);
    viewer.showPins(shownPins());
    queue = queue.then(async () => {
      const error = await store(pin, key);
      changes++;
      if (unsaved.get(key) === pin) unsaved.delete(key);
      viewer.showPins(shownPins());
      if (error) offer(list.value);
      if (unsaved.size === 0) reload();
    });
  }

  function prompt() {
    const name = single?.element ?? list.selectedOptions[0]?.text;
    byId("pin-prompt").textContent = name ? named(texts.tap, name) : search.value.trim() === "" ? texts.allPinned : texts.noMatch;
    byId("pin-undo").disabled = undoable.length === 0;
  }

  function offer(elementId) {
    const pinned = new Set(shownPins().filter((pin) => pin.kind === "element").map((pin) => pin.elementId)), words = search.value.toLowerCase().split(" ");
    const left = elements.filter(({ id, name }) => !pinned.has(id) && words.every((word) => name.toLowerCase().includes(word)));
    list.replaceChildren(...left.map(({ id, name }) => new Option(name, id, false, `${id}` === `${elementId}`)));
    prompt();
  }

  function setOpen(isOpen, pin = null) {
    single = pin;
    bar.hidden = !isOpen;
    start.hidden = isOpen;
    bar.classList.toggle("is-single", pin !== null);
    viewer.setPinning(isOpen);
    showError("");
    prompt();
    (isOpen ? root.querySelector(".drawing-map") : start).focus({ preventScroll: true });
    if (isOpen) bar.scrollIntoView({ block: "start" });
  }

  function place(share) {
    const option = list.selectedOptions[0], pin = single ?? (option && { kind: "element", elementId: Number(option.value), element: option.text });
    if (!pin) return;
    undoable.push(shownPins().find((each) => viewer.keyOf(each) === viewer.keyOf(pin)) ?? { ...pin, isRemoved: true });
    change({ ...pin, ...share });
    if (single) return setOpen(false);
    list.selectedIndex = (list.selectedIndex + 1) % list.length;
    option.remove();
    prompt();
  }

  start.addEventListener("click", async () => {
    try {
      elements = (await (await fetch(texts.elements)).json()).sort((a, b) => byName.compare(a.name, b.name));
    } catch (failure) {
      console.warn(failure);
      return showError(texts.unreachable);
    }
    offer();
    setOpen(true);
  });
  search.addEventListener("input", () => offer());
  list.addEventListener("change", prompt);
  bar.addEventListener("submit", (event) => event.preventDefault());
  byId("pin-done").addEventListener("click", () => setOpen(false));
  root.addEventListener("keydown", ({ key }) => key === "Escape" && !bar.hidden && setOpen(false));
  byId("pin-skip").addEventListener("click", () => {
    list.selectedIndex = (list.selectedIndex + 1) % list.length;
    prompt();
  });
  byId("pin-undo").addEventListener("click", () => {
    const pin = undoable.pop();
    change({ ...pin });
    offer(pin.elementId);
  });
  byId("pin-move").addEventListener("click", () => setOpen(true, chosen));
  byId("pin-remove").addEventListener("click", () => {
    if (!confirm(named(texts.remove, chosen.element))) return;
    undoable.push(chosen);
    change({ ...chosen, isRemoved: true });
    byId("pin-actions").hidden = true;
  });
  byId("pin-card").addEventListener("click", ({ target }) => {
    const { kind, location, photoId, name } = target.dataset;
    if (kind) setOpen(true, { kind, location: location || null, photoId, elementId: chosen.elementId, element: name });
  });
  addEventListener("beforeunload", (event) => unsaved.size > 0 && event.preventDefault());

  function withUnsaved(pins) {
    saved = pins;
    return shownPins();
  }

  function choose(pin) {
    chosen = shownPins().find((each) => viewer.keyOf(each) === viewer.keyOf(pin)) ?? pin;
    byId("pin-actions").hidden = !shownPins().includes(chosen);
  }

  return { place, choose, withUnsaved, changeCount: () => changes };
}

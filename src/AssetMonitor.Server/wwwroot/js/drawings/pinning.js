// Pins by tapping. A pin shows at once and the next element is offered, while the pins are saved one after another.
"use strict";

function createPinning(root, viewer, { reload, ask, showError, showFailure }) {
  const byId = (id) => document.getElementById(id), texts = root.dataset;
  const [bar, list, search, start] = ["pinning", "pin-next", "pin-search", "start-pinning"].map(byId);
  const byName = new Intl.Collator(document.documentElement.lang, { numeric: true });
  let undoable = [], elements = [], single = null, chosen, earlierSteps = new Set(), isShown = false;
  const named = (text, name) => text.replace("{name}", () => name);
  const nameOf = (pin) => [pin.element, pin.gauge, pin.reference, pin.location, pin.quantityName, pin.fileName].filter(Boolean).join(", ");
  const saver = createPinSaver(root, { keyOf: viewer.keyOf, nameOf, onChange: showChange, onRefusal: forget, onIdle: reload });
  const shownPins = saver.shownPins, shownAs = (pin) => shownPins().find((each) => viewer.keyOf(each) === viewer.keyOf(pin));

  function change(step) {
    undoable.push(step);
    saver.add(step);
  }

  function undo() {
    if (undoable.length === 0) return;
    const { pin, shown, isRemoved } = undoable.pop();
    saver.add({ pin: shown ?? pin, shown: isRemoved ? undefined : pin, isRemoved: !shown, isUndo: true });
    offer(pin.elementId);
  }

  function forget(pin) {
    undoable = undoable.filter((step) => viewer.keyOf(step.pin) !== viewer.keyOf(pin));
    offer(list.value);
  }

  function showChange() {
    const last = undoable.at(-1);
    viewer.showPins(shownPins());
    byId("pin-last").hidden = !last;
    if (last) byId("pin-last").firstElementChild.textContent = named(last.isRemoved ? texts.removed : last.shown ? texts.moved : texts.placed, nameOf(last.pin));
    if (chosen) choose(chosen);
    prompt();
  }

  function prompt() {
    const name = single ? nameOf(single) : list.selectedOptions[0]?.text;
    byId("pin-prompt").textContent = name ? named(texts.tap, name) : search.value.trim() === "" ? texts.allPinned : texts.noMatch;
    byId("pin-undo").disabled = undoable.length === 0 || earlierSteps.has(undoable.at(-1));
  }

  function offer(elementId) {
    const pinned = new Set(shownPins().filter((pin) => pin.kind === "element").map((pin) => pin.elementId)), words = search.value.toLowerCase().split(" ");
    const left = elements.filter(({ id, name }) => !pinned.has(id) && words.every((word) => name.toLowerCase().includes(word)));
    list.replaceChildren(...left.map(({ id, name }) => new Option(name, id, false, `${id}` === `${elementId}`)));
    prompt();
  }

  function setOpen(isOpen, pin = null) {
    single = pin;
    earlierSteps = new Set(undoable);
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
    change({ pin: { ...pin, ...share }, shown: single ? shownAs(pin) : undefined });
    if (single) return setOpen(false);
    list.selectedIndex = (list.selectedIndex + 1) % list.length;
    option.remove();
    prompt();
  }

  start.addEventListener("click", async () => {
    try {
      elements = (await (await ask(texts.elements)).json()).sort((a, b) => byName.compare(a.name, b.name));
    } catch (failure) {
      return showFailure(failure);
    }
    offer();
    setOpen(true);
  });
  search.addEventListener("input", () => offer());
  list.addEventListener("change", prompt);
  bar.addEventListener("submit", (event) => event.preventDefault());
  for (const id of ["pin-done", "pin-cancel"]) byId(id).addEventListener("click", () => setOpen(false));
  root.addEventListener("keydown", ({ key }) => key === "Escape" && !bar.hidden && setOpen(false));
  byId("pin-skip").addEventListener("click", () => {
    list.selectedIndex = (list.selectedIndex + 1) % list.length;
    prompt();
  });
  for (const id of ["pin-undo", "pin-undo-last"]) byId(id).addEventListener("click", undo);
  byId("pin-move").addEventListener("click", () => setOpen(true, chosen));
  byId("pin-remove").addEventListener("click", () => confirm(named(texts.remove, nameOf(chosen))) && change({ pin: chosen, shown: chosen, isRemoved: true }));
  byId("pin-card").addEventListener("click", ({ target }) => {
    const { kind, location, quantity, quantityName, photoId, fileName, defectId, reference, severity, defectState, gaugeId, gauge, gaugeState } = target.dataset;
    if (!kind) return;
    if (gaugeId) {
      const ofGauge = { kind, gaugeId: Number(gaugeId), gauge, gaugeState, elementId: chosen.elementId, element: chosen.element };
      return setOpen(true, shownAs(ofGauge) ?? ofGauge);
    }
    if (defectId) {
      const isClosed = defectState !== "open" && defectState !== "accepted";
      const recorded = { kind, defectId: Number(defectId), reference, severity, defectState, isClosed, elementId: chosen.elementId, element: chosen.element };
      return setOpen(true, shownAs(recorded) ?? recorded);
    }
    const pin = { kind, location: location || null, quantity: quantity || null, quantityName, photoId: photoId && Number(photoId), fileName, elementId: chosen.elementId, element: chosen.element };
    // A pin with no quantity stands for all the defects at its location, and so for the only one.
    const isOnlyOne = [...byId("pin-card").querySelectorAll("[data-kind=defect]")].filter((other) => other.dataset.location === location).length === 1;
    setOpen(true, shownAs(pin) ?? (isOnlyOne && shownAs({ ...pin, quantity: null }) || pin));
  });

  function choose(pin) {
    chosen = shownAs(pin) ?? pin;
    byId("pin-actions").hidden = !shownAs(pin);
  }

  // Changes that waited through a reload need the drawing to be shown first.
  function follow() {
    if (chosen) choose(chosen);
    if (!isShown) saver.send();
    isShown = true;
  }

  return { place, choose, follow, withUnsaved: saver.withUnsaved, changeCount: saver.answerCount };
}

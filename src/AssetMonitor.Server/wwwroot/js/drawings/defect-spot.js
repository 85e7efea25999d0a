// Begins a new defect by a tap on a drawing. The element's form then records it, together with its pin.
/* global device */
"use strict";

// "source" gives the drawing that is shown and the structure's elements, and shows a failure to fetch them.
window.createDefectSpot = (root, viewer, { drawing, elements, showFailure, from = "" }) => {
  const byId = (id) => document.getElementById(id);
  const [start, bar, list, next] = ["start-spot", "defect-spot", "spot-element", "spot-next"].map(byId);
  const byName = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const marker = Object.assign(document.createElement("i"), { className: "pin is-defect is-chosen is-spot" });
  let spot, isChosenByHand;

  function setOpen(isOpen) {
    [spot, isChosenByHand] = [null, false];
    marker.remove();
    bar.hidden = !isOpen;
    start.hidden = isOpen || !drawing()?.id;
    root.classList.toggle("is-spotting", isOpen);
    viewer.setPinning(isOpen);
    showStep();
    if (isOpen) bar.scrollIntoView({ block: "start", behavior: "instant" });
    (isOpen ? root.querySelector(".drawing-map") : start).focus({ preventScroll: true });
  }

  function showStep() {
    byId("spot-prompt").textContent = spot ? bar.dataset.check : bar.dataset.tap;
    next.disabled = !spot || !list.value;
  }

  // Only a first guess, which the inspector sees and can change.
  function nearestElementId({ x, y }) {
    const { pins, widthPx, heightPx } = drawing();
    const distanceOf = (pin) => Math.hypot((pin.x - x) * widthPx, (pin.y - y) * heightPx);
    return pins.filter(({ kind }) => kind === "element").sort((a, b) => distanceOf(a) - distanceOf(b))[0]?.elementId;
  }

  // False when no defect is being placed, and the tap is another's.
  function place(share) {
    if (bar.hidden) return false;
    spot = share;
    Object.assign(marker.style, { left: `${100 * share.x}%`, top: `${100 * share.y}%` });
    root.querySelector(".drawing-sheet").append(marker);
    if (!isChosenByHand) list.value = nearestElementId(share) ?? list.value;
    showStep();
    return true;
  }

  async function open() {
    const sorted = [...(await elements())].sort((a, b) => byName.compare(a.name, b.name));
    list.replaceChildren(new Option(bar.dataset.choose, ""), ...sorted.map(({ id, name }) => new Option(name, id, false, sorted.length === 1)));
    setOpen(true);
  }

  // A spot belongs to the drawing that it was tapped on.
  function follow(isOtherDrawing) {
    if (isOtherDrawing && !bar.hidden) setOpen(false);
    start.hidden = !bar.hidden || !drawing()?.id;
  }

  start.addEventListener("click", () => open().catch(showFailure));
  list.addEventListener("change", () => {
    isChosenByHand = true;
    showStep();
  });
  next.addEventListener("click", () => {
    location.assign(`${device.root}elements/${list.value}/field?${new URLSearchParams({ drawingId: drawing().id, ...spot, from })}`);
  });
  byId("spot-cancel").addEventListener("click", () => setOpen(false));
  root.addEventListener("keydown", ({ key }) => key === "Escape" && !bar.hidden && setOpen(false));
  return { place, follow };
};

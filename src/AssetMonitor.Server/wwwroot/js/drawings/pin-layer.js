// Draws the pins that are in view, and their legend. Up to some hundreds they are buttons with a sign. More would take a second
// to lay out, so they are then shapes on a canvas, and only the pin that the keyboard is on stays a button.
"use strict";

function createPinLayer(host, keyOf) {
  const mostButtons = 400;
  const legend = new Map([...host.nextElementSibling.children].map((item) => [item.dataset.state, item]));
  const layer = document.createElement("div"), canvas = layer.appendChild(document.createElement("canvas"));
  const buttons = new Map();
  const square = [[-1, -1], [1, -1], [1, 1], [-1, 1]];
  const outlines = {
    unsafe: square.map(([x, y]) => [1.5 * x, 1.5 * y]),
    overdue: square,
    due: [[0, -1.2], [1.2, 0], [0, 1.2], [-1.2, 0]],
    inspect: [[0, -1.1], [1.1, 0.9], [-1.1, 0.9]],
  };
  const otherOutline = [[0, 1.1], [1.1, -0.9], [-1.1, -0.9]];

  function lookOf(pin, year) {
    if (pin.gaugeId) return { state: `gauge-${pin.gaugeState}` };
    if (pin.defectState === "awaits-check") return { state: "defect-check" };
    if (pin.severity && !pin.isClosed) return { state: `defect-${pin.severity}` };
    if (pin.kind !== "element") return { state: pin.isClosed ? "closed" : pin.kind };
    const { status, isUnsafe, evidence } = pin.later?.findLast((step) => step.year <= year) ?? pin;
    return { state: isUnsafe ? "unsafe" : status ?? "pending", isHollow: evidence !== "tested", basis: host.dataset[evidence] };
  }

  function showLegend(looks) {
    const counts = {};
    for (const { state, isHollow } of looks) for (const counted of isHollow ? [state, "unmeasured"] : [state]) counts[counted] = (counts[counted] ?? 0) + 1;
    for (const [state, item] of legend) {
      item.hidden = !counts[state];
      item.querySelector("b").textContent = counts[state] ?? "";
    }
  }

  function showButtons(looks, { chosenKey, stopKey }) {
    const wanted = new Set(looks.map(({ key }) => key));
    for (const { key, pin, state, isHollow, basis } of looks) {
      if (!buttons.has(key)) buttons.set(key, layer.appendChild(Object.assign(document.createElement("button"), { type: "button" })));
      const name = legend.get(state).querySelector("span").textContent;
      const title = `${[pin.element, pin.gauge, pin.reference, pin.defectName, pin.location, pin.quantityName].filter(Boolean).join(", ")}: ${[name, basis].filter(Boolean).join(", ")}`;
      const className = `pin is-${state}${isHollow ? " is-hollow" : ""}${key === chosenKey ? " is-chosen" : ""}${pin.isUnsaved ? " is-unsaved" : ""}`;
      const button = Object.assign(buttons.get(key), { pin, className, title, ariaLabel: title, tabIndex: key === stopKey ? 0 : -1 });
      Object.assign(button.style, { left: `${100 * pin.x}%`, top: `${100 * pin.y}%` });
    }
    // The keyboard moves on before its last button goes.
    if (layer.contains(document.activeElement)) buttons.get(stopKey)?.focus({ preventScroll: true });
    for (const [key, button] of buttons) {
      if (wanted.has(key)) continue;
      button.remove();
      buttons.delete(key);
    }
  }

  function showShapes(looks, { left, top, width, height, sheetWidthPx, sheetHeightPx, pinPx }) {
    canvas.hidden = looks.length === 0;
    if (canvas.hidden) return;
    Object.assign(canvas.style, { left: `${100 * left}%`, top: `${100 * top}%`, width: `${100 * width}%`, height: `${100 * height}%` });
    const density = Math.min(2, devicePixelRatio), radius = (density * pinPx) / 2.3;
    Object.assign(canvas, { width: density * width * sheetWidthPx, height: density * height * sheetHeightPx });
    const pen = Object.assign(canvas.getContext("2d"), { lineWidth: 1.2 * density });
    // The legend starts with the gravest, which must end up on top.
    for (const [state, item] of [...legend].reverse()) {
      const colour = getComputedStyle(item.firstElementChild).getPropertyValue("--tone");
      for (const { pin, isHollow } of looks.filter((look) => look.state === state)) {
        const [x, y] = [((pin.x - left) / width) * canvas.width, ((pin.y - top) / height) * canvas.height];
        pen.beginPath();
        if (state === "ok") pen.arc(x, y, radius, 0, 2 * Math.PI);
        else for (const [dx, dy] of outlines[state] ?? otherOutline) pen.lineTo(x + radius * dx, y + radius * dy);
        pen.closePath();
        Object.assign(pen, { fillStyle: isHollow ? "#fff" : colour, strokeStyle: colour });
        pen.fill();
        pen.stroke();
      }
    }
  }

  // The view is in shares of the sheet.
  function show(pins, view, marks) {
    const looks = pins.map((pin) => ({ pin, key: keyOf(pin), ...lookOf(pin, marks.year) }));
    const inView = looks.filter(({ pin: { x, y } }) => x >= view.left && x <= view.left + view.width && y >= view.top && y <= view.top + view.height);
    const isCrowded = inView.length > mostButtons, marked = looks.filter(({ key }) => key === marks.chosenKey || key === marks.stopKey);
    showShapes(isCrowded ? inView : [], view);
    layer.style.setProperty("--pin", `${view.pinPx}px`);
    showButtons(isCrowded ? marked : [...new Set([...inView, ...marked])], marks);
    showLegend(looks);
    host.classList.toggle("is-crowded", isCrowded);
  }

  return { element: layer, show };
}

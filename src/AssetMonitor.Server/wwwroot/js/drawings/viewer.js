// Shows a drawing or a schematic with its pins. The pins are buttons placed by percentages in one layer, so a zoom moves one box and not thousands.
"use strict";

function createViewer(host, { onChoose, onTap }) {
  const [leastPinPx, greatestPinPx] = [7, 26];
  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const legend = new Map([...host.nextElementSibling.children].map((item) => [item.dataset.state, item]));
  const names = new Map([...legend].map(([state, item]) => [state, item.querySelector("span").textContent]));
  const map = L.map(host, { crs: L.CRS.Simple, zoomSnap: 0, zoomDelta: 0.7, minZoom: -10, attributionControl: false, zoomControl: false, scrollWheelZoom: false, maxBoundsViscosity: 1 });
  const sheet = Object.assign(document.createElement("div"), { className: "drawing-sheet" });
  const pinLayer = document.createElement("div");
  const buttons = new Map();
  let drawing, overlay, year, chosenKey, tabStop, spacingPx = Infinity;

  const keyOf = (pin) => [pin.kind, pin.elementId, pin.location, pin.photoId].join(" ");
  const placeOf = ({ x, y }) => L.latLng(-y * drawing.heightPx, x * drawing.widthPx);
  const shareOf = ({ lat, lng }) => ({ x: lng / drawing.widthPx, y: -lat / drawing.heightPx });
  const isOnSheet = ({ x, y }) => Math.min(x, y) >= 0 && Math.max(x, y) <= 1;
  const gapPx = (from, to) => [(to.x - from.x) * drawing.widthPx, (to.y - from.y) * drawing.heightPx];

  function lookOf(pin) {
    if (pin.kind !== "element") return { state: pin.isClosed ? "closed" : pin.kind };
    const { status, isUnsafe, evidence } = pin.later?.findLast((step) => step.year <= year) ?? pin;
    return { state: isUnsafe ? "unsafe" : status ?? "pending", isHollow: evidence !== "tested", basis: host.dataset[evidence] };
  }

  function paint() {
    const counts = {};
    for (const button of buttons.values()) {
      const { pin } = button, { state, isHollow, basis } = lookOf(pin);
      const className = `pin is-${state}${isHollow ? " is-hollow" : ""}${keyOf(pin) === chosenKey ? " is-chosen" : ""}`;
      const label = `${[pin.element, pin.location].filter(Boolean).join(", ")}: ${[names.get(state), basis].filter(Boolean).join(", ")}`;
      if (button.className !== className) button.className = className;
      if (button.title !== label) button.title = button.ariaLabel = label;
      for (const counted of isHollow ? [state, "unmeasured"] : [state]) counts[counted] = (counts[counted] ?? 0) + 1;
    }
    for (const [state, item] of legend) {
      item.hidden = !counts[state];
      item.querySelector("b").textContent = counts[state] ?? "";
    }
  }

  // The usual distance to the nearest neighbour, from a sample of the pins.
  function spacingOf(pins) {
    const sample = pins.filter((_, index) => index % Math.ceil(pins.length / 40) === 0);
    const nearest = sample.map((pin) => pins.reduce((least, other) => Math.min(least, Math.hypot(...gapPx(pin, other)) || Infinity), Infinity));
    return nearest.sort((a, b) => a - b)[nearest.length >> 1] ?? Infinity;
  }

  function sizePins() {
    const scale = 2 ** map.getZoom(), sizePx = Math.round(Math.max(leastPinPx, Math.min(greatestPinPx, 0.75 * spacingPx * scale)));
    pinLayer.style.setProperty("--pin", `${sizePx}px`);
  }

  function makeTabStop(button) {
    if (tabStop) tabStop.tabIndex = -1;
    tabStop = button;
    if (button) button.tabIndex = 0;
  }

  function showPins(pins) {
    const wanted = new Map(pins.map((pin) => [keyOf(pin), pin]));
    for (const [key, button] of buttons) {
      if (wanted.has(key)) continue;
      button.remove();
      buttons.delete(key);
    }
    for (const [key, pin] of wanted) {
      if (!buttons.has(key)) buttons.set(key, pinLayer.appendChild(Object.assign(document.createElement("button"), { type: "button", tabIndex: -1 })));
      const button = Object.assign(buttons.get(key), { pin });
      Object.assign(button.style, { left: `${100 * pin.x}%`, top: `${100 * pin.y}%` });
    }
    if (!tabStop || !pinLayer.contains(tabStop)) makeTabStop(pinLayer.firstElementChild);
    spacingPx = spacingOf(pins.filter((pin) => pin.kind === "element"));
    sizePins();
    paint();
  }

  function axesOf({ axes }) {
    return axes.map(({ label, isUpright, at }) => {
      const line = Object.assign(document.createElement("div"), { className: isUpright ? "axis is-upright" : "axis is-level" });
      line.style[isUpright ? "left" : "top"] = `${100 * at}%`;
      line.append(Object.assign(document.createElement("span"), { textContent: label }));
      return line;
    });
  }

  function open(next, pictureUrl) {
    const isResized = next.widthPx !== drawing?.widthPx || next.heightPx !== drawing?.heightPx;
    const isRedrawn = isResized || next.id !== drawing?.id || JSON.stringify(next.axes) !== JSON.stringify(drawing?.axes);
    drawing = next;
    if (isRedrawn) sheet.replaceChildren(...(pictureUrl ? [Object.assign(new Image(), { src: pictureUrl, alt: next.name, draggable: false })] : axesOf(next)), pinLayer);
    if (isResized) {
      const bounds = L.latLngBounds(placeOf({ x: 0, y: 0 }), placeOf({ x: 1, y: 1 }));
      host.style.aspectRatio = `${next.widthPx} / ${next.heightPx}`;
      map.invalidateSize().setMaxBounds(null).setMinZoom(-10).setMaxZoom(10).fitBounds(bounds, { animate: false, padding: [8, 8] });
      const fitted = map.getZoom();
      map.setMinZoom(fitted - 0.5).setMaxZoom(Math.max(1.5, fitted + 2));
      overlay = overlay?.setBounds(bounds) ?? L.svgOverlay(sheet, bounds, { interactive: true }).addTo(map);
    }
    showPins(next.pins);
  }

  function choose(pin) {
    chosenKey = pin && keyOf(pin);
    paint();
    if (!pin) return;
    makeTabStop(buttons.get(chosenKey));
    map.panInside(placeOf(pin), { padding: [30, 30] });
    onChoose(pin);
  }

  // Of the pins that lie in that direction, the nearest, with a step aside counted three times.
  function neighbourOf({ pin }, [alongX, alongY]) {
    let best, leastCost = Infinity;
    for (const button of buttons.values()) {
      const [dx, dy] = gapPx(pin, button.pin), ahead = dx * alongX + dy * alongY, cost = ahead + 3 * Math.abs(dx * alongY + dy * alongX);
      if (ahead > 0 && cost < leastCost) [best, leastCost] = [button, cost];
    }
    return best;
  }

  function pressOnPin(event) {
    const { key, target } = event;
    const next = key in arrows ? neighbourOf(target, arrows[key]) : { PageDown: target.nextElementSibling, PageUp: target.previousElementSibling }[key];
    if (key === "+" || key === "=" || key === "-") map.setZoomAround(placeOf(target.pin), map.getZoom() + (key === "-" ? -0.7 : 0.7));
    if (key in arrows || key.startsWith("Page")) event.preventDefault();
    if (!next) return;
    makeTabStop(next);
    next.focus({ preventScroll: true });
    map.panInside(placeOf(next.pin), { padding: [30, 30] });
  }

  function tap(place) {
    const share = shareOf(place);
    if (isOnSheet(share)) onTap?.(share);
  }

  // A finger is wider than a pin on a crowded drawing.
  function chooseNear(place) {
    const share = shareOf(place), distanceOf = ({ pin }) => Math.hypot(...gapPx(pin, share)) * 2 ** map.getZoom();
    const nearest = [...buttons.values()].reduce((best, button) => (best && distanceOf(best) <= distanceOf(button) ? best : button), null);
    if (nearest && distanceOf(nearest) < greatestPinPx) choose(nearest.pin);
  }

  function setPinning(isOn) {
    host.classList.toggle("is-pinning", isOn);
    pinLayer.inert = isOn;
    // Two quick taps are two pins, and no zoom.
    map.doubleClickZoom[isOn ? "disable" : "enable"]();
  }

  L.control.zoom({ position: "topright", zoomInTitle: host.dataset.zoomIn, zoomOutTitle: host.dataset.zoomOut }).addTo(map);
  map.on("zoomend", sizePins);
  map.on("click", ({ latlng, originalEvent: { target } }) => (pinLayer.inert ? tap(latlng) : target.pin ? choose(target.pin) : chooseNear(latlng)));
  // The wheel scrolls the page until the drawing has been clicked.
  host.addEventListener("focusin", () => map.scrollWheelZoom.enable());
  host.addEventListener("focusout", () => map.scrollWheelZoom.disable());
  host.addEventListener("keydown", (event) => {
    if (event.target.pin) pressOnPin(event);
    else if (event.key === "Enter" && event.target === host && pinLayer.inert) tap(map.getCenter());
  });

  function showYear(wanted) {
    year = wanted;
    paint();
  }

  return { open, showPins, showYear, choose, setPinning, keyOf };
}

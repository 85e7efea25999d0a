// Shows a drawing or a schematic, to pan and zoom, and lets its pins be chosen by pointer or by keyboard.
"use strict";

function createViewer(host, { onChoose, onTap }) {
  const [leastPinPx, greatestPinPx] = [5, 26];
  const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const map = L.map(host, { crs: L.CRS.Simple, zoomSnap: 0, zoomDelta: 0.7, minZoom: -10, attributionControl: false, zoomControl: false, scrollWheelZoom: false, maxBoundsViscosity: 1 });
  const sheet = Object.assign(document.createElement("div"), { className: "drawing-sheet" });
  const keyOf = (pin) => pin.gaugeId ? `gauge ${pin.gaugeId}` : pin.defectId ? `defect ${pin.defectId}` : [pin.kind, pin.elementId, pin.location, pin.quantity, pin.photoId].join(" ");
  const pinLayer = createPinLayer(host, keyOf), marks = { year: null, chosenKey: null, stopKey: null };
  let drawing, overlay, pins = [], spacingPx = Infinity;

  const placeOf = ({ x, y }) => L.latLng(-y * drawing.heightPx, x * drawing.widthPx);
  const shareOf = ({ lat, lng }) => ({ x: lng / drawing.widthPx, y: -lat / drawing.heightPx });
  const isOnSheet = ({ x, y }) => Math.min(x, y) >= 0 && Math.max(x, y) <= 1;
  const gapPx = (from, to) => [(to.x - from.x) * drawing.widthPx, (to.y - from.y) * drawing.heightPx];
  const distancePx = (from, to) => Math.sqrt(((to.x - from.x) * drawing.widthPx) ** 2 + ((to.y - from.y) * drawing.heightPx) ** 2);

  // A little more than is seen, so that a short drag shows no gap.
  function paint() {
    const seen = map.getBounds().pad(0.2), from = shareOf(seen.getNorthWest()), to = shareOf(seen.getSouthEast()), scale = 2 ** map.getZoom();
    const [left, top] = [Math.max(-0.02, from.x), Math.max(-0.02, from.y)];
    const pinPx = Math.round(Math.max(leastPinPx, Math.min(greatestPinPx, 0.75 * spacingPx * scale)));
    const [width, height] = [Math.min(1.02, to.x) - left, Math.min(1.02, to.y) - top];
    pinLayer.show(pins, { left, top, width, height, sheetWidthPx: drawing.widthPx * scale, sheetHeightPx: drawing.heightPx * scale, pinPx }, marks);
  }

  // The usual distance to the nearest neighbour, from a sample of the pins.
  function spacingOf(pins) {
    const sample = pins.filter((_, index) => index % Math.ceil(pins.length / 40) === 0);
    const nearest = sample.map((pin) => pins.reduce((least, other) => Math.min(least, distancePx(pin, other) || Infinity), Infinity));
    return nearest.sort((a, b) => a - b)[nearest.length >> 1] ?? Infinity;
  }

  function showPins(fresh) {
    pins = fresh;
    if (!pins.some((pin) => keyOf(pin) === marks.stopKey)) marks.stopKey = pins[0] && keyOf(pins[0]);
    spacingPx = spacingOf(pins.filter((pin) => pin.kind === "element"));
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
    if (isRedrawn) sheet.replaceChildren(...(pictureUrl ? [Object.assign(new Image(), { src: pictureUrl, alt: next.name, draggable: false })] : axesOf(next)), pinLayer.element);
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

  function goTo(pin) {
    marks.stopKey = keyOf(pin);
    paint();
    map.panInside(placeOf(pin), { padding: [30, 30] });
  }

  function choose(pin) {
    if (!pin) return;
    marks.chosenKey = keyOf(pin);
    goTo(pin);
    onChoose(pin);
  }

  function cheapest(costOf) {
    let best, leastCost = Infinity;
    for (const pin of pins) if (costOf(pin) < leastCost) [best, leastCost] = [pin, costOf(pin)];
    return best;
  }

  // Of the pins that lie in that direction, the nearest, with a step aside counted three times.
  function neighbourOf(pin, [alongX, alongY]) {
    return cheapest((other) => {
      const [dx, dy] = gapPx(pin, other), ahead = dx * alongX + dy * alongY;
      return ahead > 0 ? ahead + 3 * Math.abs(dx * alongY + dy * alongX) : Infinity;
    });
  }

  function pressOnPin(event) {
    const { key, target: { pin } } = event, step = { PageDown: 1, PageUp: -1 }[key];
    if (key === "+" || key === "=" || key === "-") map.setZoomAround(placeOf(pin), map.getZoom() + (key === "-" ? -0.7 : 0.7));
    if (!(key in arrows) && !step) return;
    event.preventDefault();
    const next = step ? pins[pins.indexOf(pin) + step] : neighbourOf(pin, arrows[key]);
    if (next) goTo(next);
  }

  function tap(place) {
    const share = shareOf(place);
    if (isOnSheet(share)) onTap?.(share);
  }

  // A finger is wider than a pin on a crowded drawing.
  function chooseNear(place) {
    const share = shareOf(place), reachPx = greatestPinPx / 2 ** map.getZoom();
    choose(cheapest((pin) => (distancePx(pin, share) < reachPx ? distancePx(pin, share) : Infinity)));
  }

  function setPinning(isOn) {
    host.classList.toggle("is-pinning", isOn);
    pinLayer.element.inert = isOn;
    // Two quick taps are two pins, and no zoom.
    map.doubleClickZoom[isOn ? "disable" : "enable"]();
  }

  L.control.zoom({ position: "topright", zoomInTitle: host.dataset.zoomIn, zoomOutTitle: host.dataset.zoomOut }).addTo(map);
  map.on("moveend", () => overlay && paint());
  map.on("click", ({ latlng, originalEvent: { target } }) => (pinLayer.element.inert ? tap(latlng) : target.pin ? choose(target.pin) : chooseNear(latlng)));
  // The wheel scrolls the page until the drawing has been clicked.
  host.addEventListener("focusin", () => map.scrollWheelZoom.enable());
  host.addEventListener("focusout", () => map.scrollWheelZoom.disable());
  host.addEventListener("keydown", (event) => {
    if (event.target.pin) pressOnPin(event);
    else if (event.key === "Enter" && event.target === host && pinLayer.element.inert) tap(map.getCenter());
  });

  function showYear(year) {
    if (marks.year === year) return;
    marks.year = year;
    if (drawing) paint();
  }

  return { open, showPins, showYear, choose, setPinning, keyOf };
}

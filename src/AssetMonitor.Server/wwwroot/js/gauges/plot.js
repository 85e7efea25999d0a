// One plot of a gauge's page. uPlot gives the axes and the cursor; the lines are drawn here, as they share no times.
// A scene is { fromMs, untilMs, range, bands, lines, levels, marks, tipAt }, and a line is { unixMs, values, tone }.
/* global uPlot */
"use strict";

window.createGaugePlot = (host, { label, height, timeZone, onZoom }) => {
  const dayMs = 86_400_000;
  const leastDragPx = 8;
  const language = document.documentElement.lang === "en" ? "en-GB" : document.documentElement.lang;
  const tick = new Intl.NumberFormat(language, { maximumSignificantDigits: 6 });
  const cssValue = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
  const colour = (tone) => cssValue(`--tone-${tone}`);
  const tip = Object.assign(document.createElement("div"), { className: "chart-tip", hidden: true });
  let scene = { fromMs: 0, untilMs: 1, range: [0, 1], bands: [], lines: [], levels: [], marks: [] };
  let dragStartPx = null;

  const xOf = (plot, unixMs) => plot.valToPos(unixMs, "x", true);
  const yOf = (plot, value) => plot.valToPos(value, "y", true);

  function timeLabels(plot, times, axisIndex, space, stepMs) {
    const format = (parts, time) => new Intl.DateTimeFormat(language, { timeZone, hourCycle: "h23", ...parts }).format(time);
    const [day, clock] = [{ day: "numeric", month: "short" }, { hour: "2-digit", minute: "2-digit" }];
    return times.map((time) => {
      if (stepMs >= 360 * dayMs) return format({ year: "numeric" }, time);
      if (stepMs >= 28 * dayMs) return format({ month: "short", year: "numeric" }, time);
      return stepMs >= dayMs || format(clock, time) === "00:00" ? format(day, time) : format(clock, time);
    });
  }

  function drawBand(plot, { unixMs, lows, highs, tone }) {
    const pen = plot.ctx;
    Object.assign(pen, { fillStyle: colour(tone), globalAlpha: 0.2 });
    pen.beginPath();
    unixMs.forEach((time, index) => pen.lineTo(xOf(plot, time), yOf(plot, lows[index])));
    for (let index = unixMs.length - 1; index >= 0; index--) pen.lineTo(xOf(plot, unixMs[index]), yOf(plot, highs[index]));
    pen.fill();
  }

  function drawLine(plot, { unixMs, values, tone, widthPx = 1, isDashed, isSamples }) {
    const [pen, unit] = [plot.ctx, uPlot.pxRatio];
    const points = unixMs.map((time, index) => [xOf(plot, time), yOf(plot, values[index])]);
    Object.assign(pen, { strokeStyle: colour(tone), fillStyle: colour(tone), globalAlpha: 1, lineWidth: widthPx * unit, lineJoin: "round" });
    pen.setLineDash(isDashed ? [6 * unit, 4 * unit] : []);
    pen.beginPath();
    for (const [x, y] of points) pen.lineTo(x, y);
    pen.stroke();

    // Samples that stand apart get a dot, and so does a run too short to show as a line.
    const spanPx = (points.at(-1)[0] - points[0][0]) / unit;
    if (!isSamples || (spanPx >= 2 && spanPx / points.length < 8)) return;
    for (const [x, y] of points) {
      pen.beginPath();
      pen.arc(x, y, 2 * unit, 0, 2 * Math.PI);
      pen.fill();
    }
  }

  function drawText(plot, text, tone, left, top) {
    const [pen, unit, box] = [plot.ctx, uPlot.pxRatio, plot.bbox];
    Object.assign(pen, { font: `600 ${11 * unit}px system-ui, sans-serif`, textAlign: "left", textBaseline: "top", globalAlpha: 1 });
    Object.assign(pen, { strokeStyle: cssValue("--surface"), fillStyle: colour(tone), lineWidth: 3 * unit });
    const width = Math.min(pen.measureText(text).width, box.width - 8 * unit);
    const start = Math.min(Math.max(left, box.left) + 4 * unit, box.left + box.width - width - 4 * unit);
    pen.setLineDash([]);
    pen.strokeText(text, start, top, width);
    pen.fillText(text, start, top, width);
  }

  function drawLevel(plot, { value, tone, text }) {
    drawLine(plot, { unixMs: [scene.fromMs, scene.untilMs], values: [value, value], tone, widthPx: 1.5, isDashed: true });
    drawText(plot, text, tone, plot.bbox.left, yOf(plot, value) - 14 * uPlot.pxRatio);
  }

  function drawMark(plot, { unixMs, untilUnixMs, tone, text }, row) {
    const [pen, unit, box] = [plot.ctx, uPlot.pxRatio, plot.bbox];
    const left = xOf(plot, unixMs);
    Object.assign(pen, { fillStyle: colour(tone), globalAlpha: untilUnixMs ? 0.2 : 1 });
    pen.fillRect(left, box.top, Math.max(unit, xOf(plot, untilUnixMs ?? unixMs) - left), box.height);
    if (text) drawText(plot, text, tone, left, box.top + box.height - 15 * unit * (1 + (row % 3)));
  }

  function draw(plot) {
    const [pen, box] = [plot.ctx, plot.bbox];
    pen.save();
    pen.beginPath();
    pen.rect(box.left, box.top, box.width, box.height);
    pen.clip();
    scene.bands.forEach((band) => drawBand(plot, band));
    scene.lines.forEach((line) => drawLine(plot, line));
    scene.levels.forEach((level) => drawLevel(plot, level));
    scene.marks.forEach((mark, row) => drawMark(plot, mark, row));
    pen.restore();
  }

  function showTip(plot) {
    const text = plot.cursor.left >= 0 && scene.tipAt?.(plot.posToVal(plot.cursor.left, "x"));
    const isOnLeft = plot.cursor.left > plot.over.clientWidth / 2;
    Object.assign(tip, { hidden: !text, textContent: text || "" });
    Object.assign(tip.style, { left: isOnLeft ? "0" : "auto", right: isOnLeft ? "auto" : "0" });
  }

  const axis = { stroke: () => colour("grey"), grid: { stroke: () => cssValue("--rule"), width: 1 }, ticks: { show: false } };
  const plot = new uPlot(
    {
      width: host.clientWidth,
      height,
      ms: 1,
      padding: [8, 12, 0, 0],
      tzDate: (time) => uPlot.tzDate(new Date(time), timeZone),
      scales: { x: { range: () => [scene.fromMs, scene.untilMs] }, y: { range: () => scene.range } },
      axes: [
        { ...axis, size: 26, space: 80, values: timeLabels },
        { ...axis, size: 46, label, labelSize: 16, labelFont: "12px system-ui, sans-serif", values: (_, values) => values.map((value) => tick.format(value || 0)) },
      ],
      series: [{}, { paths: () => null, points: { show: false } }],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false }, bind: { dblclick: () => null, mousedown: () => null } },
      hooks: { draw: [draw], setCursor: [showTip] },
    },
    [[0, 1], [0, 1]],
    host,
  );
  plot.over.append(tip);

  // Pointer events serve a finger as well as a mouse, which uPlot's own dragging does not.
  function selectionTo(event) {
    const atPx = Math.min(Math.max(0, event.clientX - plot.over.getBoundingClientRect().left), plot.over.clientWidth);
    dragStartPx ??= atPx;
    return { left: Math.min(dragStartPx, atPx), width: Math.abs(atPx - dragStartPx), top: 0, height: plot.over.clientHeight };
  }

  function endDrag() {
    dragStartPx = null;
    plot.setSelect({ left: 0, width: 0, top: 0, height: 0 }, false);
  }

  plot.over.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    plot.over.setPointerCapture(event.pointerId);
    selectionTo(event);
  });
  plot.over.addEventListener("pointermove", (event) => dragStartPx !== null && plot.setSelect(selectionTo(event), false));
  plot.over.addEventListener("pointercancel", endDrag);
  plot.over.addEventListener("pointerup", (event) => {
    if (dragStartPx === null) return;
    const { left, width } = selectionTo(event);
    endDrag();
    if (width >= leastDragPx) onZoom(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
  });
  new ResizeObserver(() => requestAnimationFrame(() => host.clientWidth > 0 && plot.setSize({ width: host.clientWidth, height }))).observe(host);
  addEventListener("themechange", () => plot.redraw(false, true));

  function show(next) {
    scene = next;
    plot.setData([[scene.fromMs, scene.untilMs], scene.range]);
  }

  return { show };
};

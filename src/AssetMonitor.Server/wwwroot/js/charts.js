// Draws each element that has a data-chart description. uPlot gives the axes, scales and cursor; the series are drawn
// here, because they do not share their x values.
"use strict";

const charts = (() => {
  const language = document.documentElement.lang;
  const figure = new Intl.NumberFormat(language, { maximumSignificantDigits: 3 });
  const tick = new Intl.NumberFormat(language, { maximumSignificantDigits: 6 });
  const plots = new Map();
  const cssValue = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
  const colour = (tone) => cssValue(`--tone-${tone}`);
  const isMarker = (series) => series.style === "points" || series.style === "crosses";
  const barWidth = (series) => (series.x.length > 1 ? series.x[1] - series.x[0] : 1);

  function range(axis, values) {
    const least = values.reduce((a, b) => Math.min(a, b), Infinity);
    const greatest = values.reduce((a, b) => Math.max(a, b), -Infinity);
    const margin = (greatest - least || Math.abs(greatest) || 1) * 0.06;
    return [axis.min ?? least - margin, axis.max ?? greatest + margin];
  }

  function drawSeries(plot, series) {
    const pen = plot.ctx, unit = uPlot.pxRatio;
    const x = (value) => plot.valToPos(value, "x", true), y = (value) => plot.valToPos(value, "y", true);
    pen.strokeStyle = pen.fillStyle = colour(series.tone);
    pen.lineWidth = 2 * unit;
    pen.setLineDash(series.style === "dashed" ? [6 * unit, 4 * unit] : []);
    pen.globalAlpha = { band: 0.14, bars: series.feet ? 0.65 : 0.4, points: 0.7 }[series.style] ?? 1;
    pen.beginPath();
    series.x.forEach((at, index) => {
      const left = x(at), top = y(series.y[index]), arm = 4 * unit;
      if (series.style === "points") {
        pen.moveTo(left, top);
        pen.arc(left, top, 3 * unit, 0, 2 * Math.PI);
      } else if (series.style === "crosses") {
        for (const side of [-arm, arm]) {
          pen.moveTo(left - arm, top - side);
          pen.lineTo(left + arm, top + side);
        }
      } else if (series.style === "bars") {
        const width = x(at + barWidth(series)) - left;
        const foot = series.feet?.[index] ?? 0;
        pen.rect(left - width * 0.47, y(foot + series.y[index]), width * 0.94, y(foot) - y(foot + series.y[index]));
      } else {
        pen.lineTo(left, top);
      }
    });
    for (let index = (series.upper?.length ?? 0) - 1; index >= 0; index--) pen.lineTo(x(series.x[index]), y(series.upper[index]));
    if (["band", "bars", "points"].includes(series.style)) pen.fill();
    else pen.stroke();
  }

  function drawMark(plot, mark) {
    const pen = plot.ctx, unit = uPlot.pxRatio, box = plot.bbox;
    const left = plot.valToPos(mark.at, "x", true);
    pen.fillStyle = colour(mark.tone);
    pen.globalAlpha = mark.to === undefined ? 1 : 0.12;
    pen.fillRect(left, box.top, mark.to === undefined ? unit : plot.valToPos(mark.to, "x", true) - left, box.height);
  }

  function labelMark(plot, mark, row) {
    const pen = plot.ctx, unit = uPlot.pxRatio, box = plot.bbox;
    const left = plot.valToPos(mark.at, "x", true);
    if (left > box.left + box.width) return;
    pen.fillStyle = colour(mark.tone);
    pen.globalAlpha = 1;
    pen.font = `600 ${11 * unit}px system-ui, sans-serif`;
    pen.textBaseline = "top";
    pen.textAlign = "left";
    const width = pen.measureText(mark.label).width;
    const start = left + width + 8 * unit > box.left + box.width ? left - width - 4 * unit : Math.max(left, box.left) + 4 * unit;
    const top = box.top + (3 + 14 * row) * unit;
    pen.strokeStyle = cssValue("--surface");
    pen.lineWidth = 3 * unit;
    pen.setLineDash([]);
    pen.strokeText(mark.label, start, top);
    pen.fillText(mark.label, start, top);
  }

  function drawAll(plot, chart) {
    const pen = plot.ctx, box = plot.bbox;
    pen.save();
    pen.beginPath();
    pen.rect(box.left, box.top, box.width, box.height);
    pen.clip();
    chart.series.forEach((series) => drawSeries(plot, series));
    chart.marks.forEach((mark) => drawMark(plot, mark));
    chart.marks.forEach((mark, row) => labelMark(plot, mark, row % 5));
    pen.restore();
  }

  // What a series shows under the cursor: a curve's value there, or the markers or the bar nearby.
  function valueAt(plot, series, at) {
    if (isMarker(series)) {
      const near = series.y.filter((_, index) => Math.abs(plot.valToPos(series.x[index], "x") - plot.cursor.left) < 5).sort((a, b) => a - b);
      return near.length === 0 ? null : [...new Set([near[0], near.at(-1)])].map(figure.format).join(" – ");
    }
    if (series.style === "bars") {
      const index = series.x.findIndex((middle) => Math.abs(middle - at) <= barWidth(series) / 2);
      return index < 0 ? null : figure.format(series.y[index]);
    }
    const after = series.x.findIndex((value) => value >= at);
    if (after < 1) return null;
    const share = (at - series.x[after - 1]) / (series.x[after] - series.x[after - 1]);
    return [series.y, series.upper].filter(Boolean).map((values) => figure.format(values[after - 1] + share * (values[after] - values[after - 1]))).join(" – ");
  }

  function showTip(plot, chart, tip) {
    tip.hidden = !(plot.cursor.left >= 0);
    if (tip.hidden) return;
    const at = plot.posToVal(plot.cursor.left, "x");
    const lines = chart.series.map((series) => [series.label, valueAt(plot, series, at)]).filter(([label, value]) => label && value !== null);
    tip.textContent = [[chart.x.label, chart.x.isYear ? Math.floor(at + (chart.x.isCentred ? 0.5 : 0)) : figure.format(at)], ...lines].map((line) => line.join(": ")).join("\n");
    const onLeft = plot.cursor.left > plot.over.clientWidth / 2;
    tip.style.left = onLeft ? "0" : "auto";
    tip.style.right = onLeft ? "auto" : "0";
  }

  function legendOf(chart) {
    const legend = Object.assign(document.createElement("div"), { className: "chart-legend" });
    for (const series of chart.series.filter((each) => each.label)) {
      const key = Object.assign(document.createElement("i"), { className: series.style });
      key.style.color = `var(--tone-${series.tone})`;
      if (series.feet) key.style.opacity = 0.65;
      legend.appendChild(document.createElement("span")).append(key, series.label);
    }
    return legend;
  }

  function create(host) {
    const chart = JSON.parse(host.dataset.chart);
    const xs = chart.series.flatMap((series) => (series.style === "bars" ? series.x.flatMap((at) => [at - barWidth(series) / 2, at + barWidth(series) / 2]) : series.x));
    const xRange = range(chart.x, xs), yRange = range(chart.y, chart.series.flatMap((series) => [...series.y.map((value, index) => value + (series.feet?.[index] ?? 0)), ...(series.upper ?? [])]));
    const tip = Object.assign(document.createElement("div"), { className: "chart-tip", hidden: true });
    const axis = ({ label, isYear }, size) => ({
      label,
      size,
      labelSize: 20,
      labelFont: "12px system-ui, sans-serif",
      stroke: () => colour("grey"),
      grid: { stroke: () => cssValue("--rule"), width: 1 },
      ticks: { show: false },
      values: (_, values) => values.map((value) => (isYear ? (Number.isInteger(value) ? value : "") : tick.format(value || 0))),
    });
    host.replaceChildren();
    const plot = new uPlot({
      width: host.clientWidth,
      height: 260,
      scales: { x: { time: false, range: xRange }, y: { range: yRange } },
      axes: [axis(chart.x, 24), axis(chart.y, Math.max(Math.abs(yRange[1]), 1 / Math.abs(yRange[1])) >= 100 ? 52 : 36)],
      series: [{}, { paths: () => null, points: { show: false } }],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false } },
      hooks: { draw: [(self) => drawAll(self, chart)], setCursor: [(self) => showTip(self, chart, tip)] },
    }, [xRange, yRange], host);
    plot.over.append(tip);
    host.append(legendOf(chart));
    return plot;
  }

  const resizes = new ResizeObserver((entries) => requestAnimationFrame(() => {
    for (const { target } of entries) if (target.clientWidth > 0) plots.get(target)?.setSize({ width: target.clientWidth, height: 260 });
  }));

  function refresh() {
    for (const [host, plot] of plots) {
      if (host.isConnected) {
        plot.redraw(false, true);
      } else {
        plot.destroy();
        resizes.unobserve(host);
        plots.delete(host);
      }
    }
    for (const host of document.querySelectorAll("[data-chart]")) {
      if (plots.has(host)) continue;
      plots.set(host, create(host));
      resizes.observe(host);
    }
  }

  addEventListener("themechange", refresh);
  refresh();
  return { refresh };
})();

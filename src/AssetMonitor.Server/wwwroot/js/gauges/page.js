// A gauge's chart: which period is shown, fetching that period's samples, and following new ones.
/* global createGaugePlot */
"use strict";

(() => {
  const hourMs = 3_600_000;
  const leastSpanMs = hourMs / 6;
  const marginShare = 0.02;
  const retryMs = 5000;
  const byId = (id) => document.getElementById(id);
  const root = byId("gauge-chart");
  const texts = root.dataset;
  const language = document.documentElement.lang === "en" ? "en-GB" : document.documentElement.lang;
  const figure = new Intl.NumberFormat(language, { maximumSignificantDigits: 4 });
  const signed = new Intl.NumberFormat(language, { maximumSignificantDigits: 2, signDisplay: "always" });
  const times = new Intl.DateTimeFormat(language, { dateStyle: "medium", timeStyle: "short", timeZone: texts.zone });
  const days = new Intl.DateTimeFormat(language, { dateStyle: "medium", timeZone: texts.zone });
  const plotOf = (id, label, height) => createGaugePlot(byId(id), { label, height, timeZone: texts.zone, onZoom: showPeriod });
  const valuePlot = plotOf("value-plot", `${texts.quantity}, ${texts.unit}`, innerWidth < 640 ? 260 : 320);
  const temperaturePlot = plotOf("temperature-plot", `${texts.temperature}, °C`, 140);

  // One of { whole: "all" | "limit" }, { lastMs } for the latest samples as they come, and { fromMs, untilMs }.
  let view = { whole: "all" };
  let series, version, request, timer;
  let tookMs = 0;

  function periodOf({ whole, lastMs, fromMs, untilMs }) {
    if (!whole && !lastMs) return [fromMs, untilMs];
    const end = whole === "limit" ? series.trend.at(-1).unixMs : series.lastUnixMs;
    const spanMs = lastMs ?? Math.max(leastSpanMs, end - series.firstUnixMs);
    return [end - spanMs * (whole ? 1 + marginShare : 1), end + spanMs * marginShare];
  }

  function rangeOf(values) {
    if (values.length === 0) return [0, 1];
    const least = values.reduce((a, b) => Math.min(a, b));
    const greatest = values.reduce((a, b) => Math.max(a, b));
    const margin = (greatest - least || Math.abs(greatest) || 1) * 0.1;
    return [least - margin, greatest + margin];
  }

  function levelsOf(values) {
    const levels = [
      { size: series.warningLevel, tone: "orange", name: texts.warning },
      { size: series.actionLevel ?? series.limit, tone: "red", name: series.actionLevel ? texts.action : texts.limit },
    ];
    const farthest = values.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a), 0);
    const nearSide = series.isTwoSided && farthest < 0 ? -1 : 1;
    return levels.filter(({ size }) => size).flatMap(({ size, tone, name }) =>
      (series.isTwoSided ? [1, -1] : [1]).map((side) => ({ value: side * size, tone, isNear: side === nearSide, text: `${name}, ${figure.format(side * size)} ${texts.unit}` })),
    );
  }

  function trendLines() {
    const lineOf = (corners, offset, look) => ({ unixMs: corners.map((each) => each.unixMs), values: corners.map((each) => each.value + offset), widthPx: 2, ...look });
    const fitted = series.trend.filter((corner) => !corner.isAhead);
    if (fitted.length === 0) return [];
    const ahead = series.trend.slice(fitted.length - 1);
    const peak = view.whole === "limit" ? [lineOf(series.trend, series.seasonalPeak, { tone: "green", isDashed: true })] : [];
    return [lineOf(fitted, 0, { tone: "purple" }), lineOf(ahead, 0, { tone: "purple", isDashed: true }), ...peak];
  }

  function tipOf(samples, unit) {
    return (unixMs) => {
      const nearest = samples.reduce((best, each) => (Math.abs(each.unixMs - unixMs) < Math.abs(best.unixMs - unixMs) ? each : best), samples[0]);
      return nearest && `${times.format(nearest.unixMs)}\n${figure.format(nearest.value)} ${unit}`;
    };
  }

  function paint() {
    const [fromMs, untilMs] = periodOf(view);
    const shownOf = (runs) => runs.flatMap((run) => run.unixMs.map((unixMs, index) => ({ unixMs, value: run.values[index] }))).filter(({ unixMs }) => unixMs >= fromMs && unixMs <= untilMs);
    const linesOf = (runs, tone) => runs.map((run) => ({ ...run, tone, isSamples: true }));
    const [counted, excluded, temperatures] = [series.values, series.excluded, series.temperaturesC].map(shownOf);
    const tones = { jump: "red", reset: "green", exclusion: "grey" };
    const marks = series.events
      .filter(({ unixMs, untilUnixMs }) => unixMs <= untilMs && (untilUnixMs ?? unixMs) >= fromMs)
      .map((each) => ({ ...each, tone: tones[each.kind], text: each.size ? `${texts.jump} ${signed.format(each.size)} ${texts.unit}` : texts[each.kind] }));

    // A wild excluded value must not flatten the rest. Nor must the levels, once someone has zoomed in.
    const values = (counted.length > 0 ? counted : excluded).map(({ value }) => value);
    const levels = levelsOf(values);
    const framed = view.whole ? levels.filter(({ isNear }) => isNear).map(({ value }) => value) : [];
    const band = { unixMs: series.trend.map((each) => each.unixMs), lows: series.trend.map((each) => each.low), highs: series.trend.map((each) => each.high), tone: "purple" };
    const lines = [...linesOf(series.excluded, "grey"), ...linesOf(series.values, "blue"), ...trendLines()];
    valuePlot.show({ fromMs, untilMs, range: rangeOf([...values, ...framed]), bands: [band], lines, levels, marks, tipAt: tipOf([...counted, ...excluded], texts.unit) });

    byId("temperature-plot").hidden &&= series.temperaturesC.length === 0;
    const range = rangeOf(temperatures.map(({ value }) => value));
    temperaturePlot.show({ fromMs, untilMs, range, bands: [], lines: linesOf(series.temperaturesC, "grey"), levels: [], marks: [], tipAt: tipOf(temperatures, "°C") });
    showControls(fromMs, untilMs, excluded.length > 0);
  }

  function showControls(fromMs, untilMs, hasExcluded) {
    const [start, end] = view.whole === "all" ? [series.firstUnixMs, series.lastUnixMs] : [fromMs, untilMs];
    byId("chart-period").textContent = (end - start > 240 * hourMs ? days : times).formatRange(start, end);
    const isShown = { trend: series.trend.length > 0, peak: view.whole === "limit", excluded: hasExcluded };
    for (const key of root.querySelectorAll("[data-key]")) key.hidden = !isShown[key.dataset.key];
    for (const button of root.querySelectorAll("[data-show], [data-hours]")) {
      button.ariaPressed = button.dataset.show ? button.dataset.show === view.whole : button.dataset.hours * hourMs === view.lastMs;
    }
    root.querySelector("[data-show=limit]").hidden = !reachesLimit();
  }

  function reachesLimit() {
    return series.limitReachedUnixMs > series.lastUnixMs && series.trend.length > 0;
  }

  function addressOf() {
    const address = new URL(texts.series, location.href);
    address.searchParams.set("buckets", Math.min(2000, Math.max(200, root.clientWidth)));
    if (view.whole) return address;
    const [fromMs, untilMs] = periodOf(view);
    address.searchParams.set("from", new Date(fromMs).toISOString());
    if (!view.lastMs) address.searchParams.set("until", new Date(untilMs).toISOString());
    return address;
  }

  async function load() {
    clearTimeout(timer);
    timer = null;
    request?.abort();
    const own = (request = new AbortController());
    const started = performance.now();
    version = byId("headline").dataset.chartVersion;
    root.ariaBusy = true;
    try {
      const response = await fetch(addressOf(), { signal: own.signal });
      if (!response.ok || response.redirected) throw new Error(response.statusText);
      series = await response.json();
      tookMs = performance.now() - started;
      byId("chart-error").hidden = true;
      root.hidden = !series.lastUnixMs;
      if (view.whole === "limit" && !reachesLimit()) view = { whole: "all" };
      if (!root.hidden) paint();
    } catch (failure) {
      if (own.signal.aborted) return;
      console.warn(failure);
      byId("chart-error").hidden = false;
      timer = setTimeout(load, retryMs);
    }
    request = null;
    root.ariaBusy = false;
    followChanges();
  }

  // A long history is asked for less often, however fast its samples come.
  function followChanges() {
    if (!request && !timer && version !== byId("headline").dataset.chartVersion) timer = setTimeout(load, 4 * tookMs);
  }

  function showView(next) {
    view = next;
    paint();
    load();
  }

  function showPeriod(fromMs, untilMs) {
    const isAhead = reachesLimit() && untilMs > periodOf({ whole: "all" })[1];
    const [earliest, latest] = periodOf({ whole: isAhead ? "limit" : "all" });
    const spanMs = Math.max(leastSpanMs, untilMs - fromMs);
    if (spanMs >= latest - earliest) return showView({ whole: isAhead ? "limit" : "all" });
    const start = Math.min(Math.max(earliest, (fromMs + untilMs - spanMs) / 2), latest - spanMs);
    const isLatest = !isAhead && start + spanMs >= series.lastUnixMs;
    showView(isLatest ? { lastMs: Math.max(leastSpanMs, Math.min(spanMs, series.lastUnixMs - start)) } : { fromMs: start, untilMs: start + spanMs });
  }

  root.addEventListener("click", ({ target }) => {
    const { show, hours, pan, zoom } = target.dataset;
    if (!series || !(show || hours || pan || zoom)) return;
    if (show) return showView({ whole: show });
    const [fromMs, untilMs] = periodOf(view);
    const isLatest = !view.untilMs;
    const spanMs = hours ? hours * hourMs : (view.lastMs ?? untilMs - fromMs) * (zoom ?? 1);
    const middle = (fromMs + untilMs) / 2 + ((pan ?? 0) * spanMs) / 2;
    const staysLatest = (isLatest && !(pan < 0)) || middle + spanMs / 2 >= series.lastUnixMs;
    if (!staysLatest) return showPeriod(middle - spanMs / 2, middle + spanMs / 2);
    showView(!hours && spanMs >= series.lastUnixMs - series.firstUnixMs ? { whole: "all" } : { lastMs: Math.max(leastSpanMs, spanMs) });
  });
  root.addEventListener("dblclick", ({ target }) => series && target.closest(".gauge-plot") && showView({ whole: "all" }));
  addEventListener("livereplace", followChanges);
  load();
})();

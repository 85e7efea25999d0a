// Lists the work on this device with all that it holds, so that it can be read even where its form no longer opens.
/* global defectRows, defectWords, device, fieldApp, outbox */
"use strict";

window.workList = (() => {
  const byId = (id) => document.getElementById(id);
  const texts = byId("work-row").dataset;
  const seriesForm = byId("inspection-screen").content.getElementById("series-template").content;
  const elementOf = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const joined = (parts, between = ", ") => parts.filter(Boolean).join(between);
  const optionOf = (name, value) => [...seriesForm.querySelector(`[name=${name}]`).options].find((option) => option.value === value);
  let notes;

  function lineOfSeries(series) {
    const { quantity, location, depth, x, y, reason, lengthToDiameter } = series;
    const chosen = (name) => optionOf(name, series[name])?.text;
    const values = quantity === "condition" ? chosen("verdict") : joined([series.values?.trim(), series.next?.replace(/^[-<>]*$/, "")], " ");
    if (!values) return null;
    const details = {
      potential: [chosen("electrode")],
      "corrosion-rate": [chosen("rateUnit")],
      resistivity: [chosen("resistivityUnit")],
      chloride: [chosen("chlorideOf")],
      strength: [chosen("specimen"), lengthToDiameter],
      condition: [reason],
    };
    const hasDepth = depth && optionOf("quantity", quantity)?.dataset.profile === "True";
    const place = [location, hasDepth && texts.depth.replace("{depth}", () => depth), x && `x ${x}`, y && `y ${y}`];
    return `${chosen("quantity") ?? quantity}: ${joined([values, ...(details[quantity] ?? []), ...place], " · ")}`;
  }

  // The worst first, since a round is mostly zeros.
  function linesOfRound({ taps, names }, pack) {
    const namesInPack = new Map(pack?.elements.map(({ id, name }) => [`${id}`, name]));
    const nameOf = (id) => namesInPack.get(id) ?? names?.[id] ?? `#${id}`;
    const shares = [...new Set(Object.values(taps))].sort((a, b) => b - a);
    return shares.map((pct) => `${pct}%: ${joined(Object.keys(taps).filter((id) => taps[id] === pct).map(nameOf))}`);
  }

  function linkOf(photo) {
    const link = elementOf("a", { href: URL.createObjectURL(photo), download: photo.name, title: photo.name });
    link.append(elementOf("img", { src: link.href, alt: photo.name }));
    return link;
  }

  function stateOf(work) {
    if (work.sentAt) return [texts.sentState, "ok"];
    if (work.problem) return [texts.refusedState, "overdue"];
    return work.isQueued ? [texts.queuedState, "pending"] : [texts.draftState, "due"];
  }

  function questionOf(work) {
    if (work.inspectionId) return texts.discardPhotos;
    if (work.answer?.entryId) return defectWords.texts.discardPhotos;
    if (work.isLocked) return texts.discardUnsure;
    return work.isRemainder ? texts.discardRemainder : texts.discard;
  }

  // It may have been sent while the question stood, or since the row was drawn.
  async function discard(key) {
    const work = (await device.allWork()).find((each) => each.key === key);
    if (!work || !confirm(questionOf(work))) return;
    await device.changeWork(key, (stored) => (stored && questionOf(stored) !== questionOf(work) ? stored : null));
  }

  async function sendAgain(key) {
    await device.changeWork(key, (stored) => stored && { ...stored, isQueued: true, problem: null });
    await outbox.send();
  }

  function rowOf(work, pack) {
    const row = fieldApp.rowOf("work-row");
    const part = (selector) => row.querySelector(selector);
    const isRound = work.kind === "walk-round";
    const form = isRound ? `structures/${work.structureId}/walk-round` : `elements/${work.elementId}/field`;
    const isMark = work.kind === "defect";
    const lines = isRound ? linesOfRound(work, pack) : isMark ? defectRows.linesOf(work) : work.series.map(lineOfSeries).filter(Boolean);
    const [state, tone] = stateOf(work);
    part("strong").textContent = work.title;
    Object.assign(part(".status-badge"), { textContent: state, className: `status-badge is-${tone}` });
    part(".work-head").textContent = joined([fieldApp.dayOf(work.head.date), work.head.inspector, work.head.instrument], " · ");
    part("ul").append(...lines.map((textContent) => elementOf("li", { textContent })));
    part(".photos").append(...(work.photos ?? []).map(linkOf));
    part(".field-error").textContent = work.problem ?? "";
    part(".actions").hidden = Boolean(work.sentAt);
    Object.assign(part(".change"), { href: `${device.root}${form}?work=${work.key}`, hidden: Boolean(work.isLocked && (work.isQueued || isRound || isMark)) });
    part(".send-again").hidden = !work.problem || work.isQuestion === true;
    part(".send-again").addEventListener("click", () => sendAgain(work.key));
    part(".discard").addEventListener("click", () => discard(work.key));
    if (isMark) defectRows.addAnswers(row, work);
    return row;
  }

  // Oldest first. What was sent since its structure was taken along has a "sentAt".
  async function withSent(structureId) {
    const unsent = await device.allWork();
    // A large structure is slow to read, and its notes change only when the outbox does.
    const outboxState = JSON.stringify([structureId, unsent.map(({ key, isQueued }) => [key, isQueued])]);
    if (notes?.outboxState !== outboxState) notes = { outboxState, pack: await (await device.open()).get("structures", structureId) };
    const sent = (notes.pack?.sentSince ?? []).filter(({ key, kind }) => kind === "walk-round" || !unsent.some((work) => work.key === key));
    return [...sent, ...unsent].sort((a, b) => a.startedAt - b.startedAt);
  }

  // Keeps the list in #work up to date, and hides its card while it is empty.
  async function show(find) {
    const packs = await (await device.open()).getAll("structures");
    let shown;
    async function update() {
      const work = (await find()).sort((a, b) => a.startedAt - b.startedAt);
      // A row that is replaced under a finger gets no tap.
      if (JSON.stringify(work) === shown) return;
      shown = JSON.stringify(work);
      for (const link of byId("work").querySelectorAll(".photos a")) URL.revokeObjectURL(link.href);
      byId("work").replaceChildren(...work.map((each) => rowOf(each, packs.find(({ id }) => id === each.structureId))));
      byId("unsent-work").hidden = work.length === 0;
      byId("send-now").hidden = !work.some((each) => each.isQueued && !each.sentAt);
    }
    byId("send-now").addEventListener("click", () => outbox.send());
    addEventListener("workchange", update);
    await update();
  }

  return { show, withSent };
})();

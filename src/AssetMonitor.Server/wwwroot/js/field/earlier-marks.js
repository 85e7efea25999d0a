// What is known of each element's damage apart from the open draft: from the server, and from work on this device.
/* global device, workList */
"use strict";

window.earlierMarks = (() => {
  const isRoundOf = (work, draft) => work.kind === "walk-round" && work.structureId === draft.structureId && work.key !== draft.key;
  const numbersIn = (text) => (text ?? "").replaceAll(",", ".").match(/\d+(\.\d+)?/g)?.map(Number) ?? [];

  // Each is { elementId, date, pct, isMark, isUnsent }. Only a mark, which is a walk-round's, can be replaced by a tap.
  function looksIn(work) {
    const common = { date: work.head.date, isUnsent: !work.sentAt };
    if (work.kind === "walk-round") return Object.entries(work.taps).map(([id, pct]) => ({ ...common, elementId: Number(id), pct, isMark: true }));
    const shares = work.series.filter(({ quantity }) => quantity === "damage").flatMap(({ values }) => numbersIn(values));
    return shares.length > 0 ? [{ ...common, elementId: work.elementId, pct: Math.max(...shares), isMark: false }] : [];
  }

  async function load(pack, draft) {
    const others = (await workList.withSent(pack.id)).filter((work) => work.kind === "inspection" || isRoundOf(work, draft));
    const ownLooks = new Map();
    for (const look of others.flatMap(looksIn)) ownLooks.set(look.elementId, [...(ownLooks.get(look.elementId) ?? []), look]);
    const ownOf = (stop) => ownLooks.get(stop.id) ?? [];

    function markOn(stop, date) {
      return ownOf(stop).findLast((look) => look.isMark && look.date === date)?.pct ?? stop.marksPct?.[date];
    }

    // Damage that this device recorded is never covered by "the rest", whatever its day.
    const isSeen = (stop, date) => stop.lastLookOn === date || markOn(stop, date) !== undefined || ownOf(stop).some((look) => look.date === date || look.pct > 0);
    return { markOn, isSeen, latestOwn: (stop) => ownOf(stop).at(-1) };
  }

  // A wrong mark that has not left the device is mended there, so that it never raises an alert.
  async function correctUnsent(draft) {
    const isCorrectable = (work) => work && isRoundOf(work, draft) && !work.isLocked && work.head.date === draft.head.date;
    for (const { key } of (await device.allWork()).filter(isCorrectable)) {
      await device.changeWork(key, (work) => {
        const ids = isCorrectable(work) ? Object.keys(draft.replaces).filter((id) => id in work.taps) : [];
        if (ids.length === 0) return work;
        const taps = { ...work.taps, ...Object.fromEntries(ids.map((id) => [id, draft.taps[id]])) };
        return { ...work, taps, tab: null, revision: `${work.revision}+` };
      });
    }
  }

  return { load, correctUnsent };
})();

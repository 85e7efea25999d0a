// An element's defects as this device knows them: the server's copy, with the marks that were made here since.
/* global defectDelivery, defectWords */
"use strict";

window.defectSeries = (() => {
  // What the server will make of a mark that it has not answered yet.
  function expectedAfter(defect, work) {
    const seen = { lastSeenOn: work.head.date, size: defectWords.size(work) || defect?.size, file: work.photos.at(-1) ?? defect?.file };
    const open = { ...seen, severity: work.severity, isOpen: true, state: "open", hasProposal: false };
    if (work.mark === "new") return { ...open, originKey: work.key, kind: work.defectKind, location: work.location, extentUnit: work.extentUnit };
    if (defectWords.isUnsafe(defect.kind, defectWords.gradeOf(defect)) && work.severity !== "critical") return { ...defect, ...seen, hasProposal: true };
    if (work.severity === "gone") return { ...defect, ...open, isOpen: false, state: "gone", acceptedUntil: null };
    return { ...defect, ...open, acceptedUntil: work.mark === "worse" ? null : defect.acceptedUntil };
  }

  // A mark that waits in the queue from another day is history, and a new tap is a new observation.
  const canChange = (work, date) => !work.sentAt && !work.isLocked && (!work.isQueued || work.head.date === date);

  function follow({ id, defect: stored, marks }, date) {
    const work = marks.length > 0 && canChange(marks.at(-1), date) ? marks.at(-1) : undefined;
    const earlier = marks.filter((each) => each !== work);
    let defect = stored ?? marks[0].shown;
    for (const each of marks) {
      if (each.answer?.defect) defect = { ...each.answer.defect, file: each === work ? undefined : each.photos.at(-1) };
      else if (each !== work && (!each.problem || !defect)) defect = expectedAfter(defect, each);
    }
    return { id, defect, earlier, work };
  }

  // Each is { id, defect, earlier, work }. "work" is the mark that a tap changes, and a new defect that is only that has no "defect".
  function of(element, marksOldestFirst, date) {
    const series = new Map((element.defects ?? []).map((defect) => [`defect ${defect.id}`, { id: `defect ${defect.id}`, defect, marks: [] }]));
    const answered = marksOldestFirst.filter((work) => work.answer?.defect);
    const learntIds = new Map(answered.map((work) => [defectDelivery.seriesOf(work), `defect ${work.answer.defect.id}`]));
    for (const work of marksOldestFirst) {
      const id = learntIds.get(defectDelivery.seriesOf(work)) ?? defectDelivery.seriesOf(work);
      if (!series.has(id)) series.set(id, { id, marks: [] });
      series.get(id).marks.push(work);
    }
    return [...series.values()].map((each) => follow(each, date));
  }

  return { of };
})();

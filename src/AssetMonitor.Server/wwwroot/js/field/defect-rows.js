// A mark of a defect in the list of work, where the server's question about it is answered.
/* global defectWords, device, outbox */
"use strict";

window.defectRows = (() => {
  const { texts, joined, filled } = defectWords;

  function linesOf(work) {
    const { shown } = work;
    const name = shown && joined([shown.reference, defectWords.kind(shown.kind), shown.location]);
    const captions = work.photos.map((file) => work.captions[file.name]);
    return [name, joined([defectWords.mark(work), work.location, defectWords.size(work), work.pin && texts.pinned]), work.note, ...captions].filter(Boolean);
  }

  // Each is its words, and what it changes in the mark. The server asks again if the defect has changed once more.
  function answersTo(work) {
    const { defect } = work.answer;
    const asNew = { mark: "new", shown: undefined, shownGrade: "gone", location: work.shown?.location };
    if (!defect) return work.severity === "gone" ? [] : [[texts.recordAnew, asNew]];
    const shownGrade = defectWords.gradeOf(defect);
    return [
      [filled(texts.keepMine, { grade: defectWords.grade(work.severity) }), { mark: work.severity === "gone" ? "gone" : "grade", shownGrade }],
      [filled(texts.agree, { grade: defectWords.grade(shownGrade) }), { mark: defect.isOpen ? "same" : "gone", severity: shownGrade, shownGrade }],
    ];
  }

  async function answer(key, changes) {
    const queued = { isQueued: true, isQuestion: false, problem: null, answer: undefined };
    await device.changeWork(key, (work) => (work?.isQuestion ? { ...work, ...changes, ...queued } : work));
    await outbox.send();
  }

  function addAnswers(row, work) {
    for (const [textContent, changes] of work.isQuestion ? answersTo(work).reverse() : []) {
      const button = Object.assign(document.createElement("button"), { type: "button", className: "btn btn-lg answer", textContent });
      button.addEventListener("click", () => answer(work.key, changes).catch(outbox.report));
      row.querySelector(".actions").prepend(button);
    }
  }

  return { linesOf, addAnswers };
})();

// Sends one mark of a defect for the outbox: first the observation, and then its photographs.
// A mark is { mark, severity, shownGrade, shown, defectKind, location, extent, extentUnit, width, note, photos, captions, pin },
// where "shown" is the defect as the form showed it. It has an "answer" once the server has stored it or asked about it.
/* global defectNotices, device, outbox */
"use strict";

window.defectDelivery = (() => {
  const texts = document.getElementById("unsent").dataset;
  const sentFromThisPage = [];
  const numberOf = (text) => (text?.trim() ? Number(text.replace(",", ".")) : null);

  // The marks of one defect must arrive in the order in which they were made.
  const seriesOf = ({ key, shown }) => (shown?.id ? `defect ${shown.id}` : (shown?.originKey ?? key));

  async function postMark(work, path, session) {
    const { head, shown, severity, shownGrade, location, extentUnit, note, pin } = work;
    const sizes = { extent: numberOf(work.extent), extentUnit, widthMm: numberOf(work.width) };
    const mark = { ...head, ...sizes, mark: work.mark, kind: work.defectKind, defectId: shown?.id, severity, shownGrade, location, note, pin };
    try {
      return await outbox.post(path, session, [["draftKey", work.key], ["originKey", shown?.originKey ?? ""], ["mark", JSON.stringify(mark)]]);
    } catch (failure) {
      if (failure instanceof outbox.Gone) return { error: texts.gone, isUnnamed: true };
      throw failure;
    }
  }

  async function deliver(work, session, { wasLocked, amend, deliverPhotos }) {
    const path = `elements/${work.elementId}/field/defects`;
    const answer = work.answer?.entryId ? work.answer : await postMark(work, path, session);
    // Only the server's own refusal shows that no earlier try was stored.
    if (answer.error) return amend(work.key, { isQueued: false, isLocked: answer.isUnnamed === true && wasLocked, problem: answer.error });
    if (answer.query) return amend(work.key, { isQueued: false, isLocked: false, isQuestion: true, problem: answer.query, answer });
    if (answer.notice && answer !== work.answer) await defectNotices.add(work.key, answer.notice);

    const stored = (await amend(work.key, { answer })) ?? { ...work, answer, photos: [] };
    const problems = await deliverPhotos(stored, session, {
      path: `${path}?handler=Photo&defectId=${answer.defect.id}&entryId=${answer.entryId}`,
      fieldsOf: (file) => [["caption", work.captions[file.name] ?? ""]],
    });
    sentFromThisPage.push({ ...stored, photos: [], sentAt: Date.now() });
    await device.noteSent(stored);
    if (problems.length > 0) return amend(work.key, { isQueued: false, photoTries: 0, problem: [texts.defectStored, ...problems].join(" ") });
    await device.changeWork(work.key, () => null);
  }

  return { deliver, seriesOf, numberOf, sentFromThisPage };
})();

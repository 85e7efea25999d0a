// What each tap does to the mark of a defect. A mark is a piece of work of its own, and is a draft until its form is sent.
/* global defectDelivery, defectWords, device, drafts, eviction, fieldApp */
"use strict";

// "common" gives what every new mark of this form starts with.
window.createDefectMarks = (form, common) => {
  const { texts, filled } = defectWords;
  const unitOf = (kind) => (kind === "crack" || kind === "joint" ? "m" : "m2");
  const hasDetails = (work) => work.photos.length > 0 || [work.location, work.extent, work.width, work.note].some((text) => text?.trim());

  function blank(defect) {
    const shown = defect && { ...defect, file: undefined };
    const extentUnit = defect?.extentUnit ?? unitOf(defect?.kind);
    return { ...common(), key: drafts.newKey(), kind: "defect", startedAt: Date.now(), shown, defectKind: defect?.kind, extentUnit, photos: [], captions: {} };
  }

  // A change that gives nothing removes the mark.
  async function change({ defect, work }, changeOf) {
    const begun = work ?? blank(defect);
    await device.changeWork(begun.key, (stored) => {
      if (work && (!stored || stored.isLocked)) {
        drafts.say(texts.tooLate, "due");
        return stored;
      }
      const changes = changeOf(stored ?? begun);
      if (stored?.isQueued && changes) drafts.say(fieldApp.texts.takenBack, "due");
      return changes && { ...(stored ?? begun), ...changes, isQueued: false, isQuestion: false, problem: null };
    });
    eviction.askToPersist();
  }

  function takeBack(series) {
    if (!series.work || (hasDetails(series.work) && !confirm(texts.confirmTakeBack))) return;
    return change(series, () => null);
  }

  function mark(series, name) {
    if (series.work?.mark === name && !series.work.isQuestion) return takeBack(series);
    const severity = { same: series.defect.severity, worse: defectWords.worseThan(series.defect.severity), gone: "gone" }[name];
    return change(series, () => ({ mark: name, severity, shownGrade: defectWords.gradeOf(series.defect) }));
  }

  function grade(series, severity) {
    const shownGrade = defectWords.gradeOf(series.defect);
    const step = defectWords.rankOf(severity) - defectWords.rankOf(series.defect?.severity);
    const name = step === 0 ? "same" : step > 0 && series.defect?.isOpen ? "worse" : "grade";
    return change(series, () => ({ mark: series.defect ? name : "new", severity, shownGrade }));
  }

  function enter(series, field, value) {
    const isKindOfUnsized = (work) => field === "defectKind" && !work.extent;
    return series.work && change(series, (work) => ({ [field]: value, ...(isKindOfUnsized(work) && { extentUnit: unitOf(value) }) }));
  }

  // A phone gives all its pictures one name, and a caption is kept by the name.
  function withOwnNames(photos, files) {
    const all = [...photos];
    for (const file of files) {
      let name = file.name;
      for (let count = 2; all.some((other) => other.name === name); count++) name = `${count} ${file.name}`;
      all.push(new File([file], name, { type: file.type }));
    }
    return all;
  }

  async function addPhotos(series, files) {
    const tooLarge = files.filter((file) => file.size > form.dataset.maxBytes);
    // A copy, since the chosen file may be gone by the time that it is sent.
    const copyOf = async (file) => new File([await file.arrayBuffer()], file.name, { type: file.type });
    const copies = await Promise.all(files.filter((file) => !tooLarge.includes(file)).map(copyOf));
    if (series.work) await change(series, ({ photos }) => ({ photos: withOwnNames(photos, copies) }));
    if (tooLarge.length > 0) drafts.say(filled(form.dataset.tooLarge, { name: tooLarge[0].name }), "overdue");
  }

  function removePhoto(series, name) {
    if (!series.work || !confirm(filled(form.dataset.confirmRemove, { name }))) return;
    return change(series, ({ photos, captions }) => ({ photos: photos.filter((file) => file.name !== name), captions: { ...captions, [name]: "" } }));
  }

  const caption = (series, name, text) => series.work && change(series, ({ captions }) => ({ captions: { ...captions, [name]: text } }));
  const begin = (pin) => change({}, () => ({ mark: "new", shownGrade: "gone", pin }));

  // What the server would refuse is told now, while the inspector is still at the spot.
  function faultOf(work) {
    const isUpTo = (text, most) => !text?.trim() || (defectDelivery.numberOf(text) >= 0 && defectDelivery.numberOf(text) <= most);
    const mostExtent = work.extentUnit === "pct" ? 100 : Number(texts.mostExtent);
    if (!work.defectKind) return texts.needsKind;
    if (!work.severity) return texts.needsGrade;
    if (!isUpTo(work.extent, mostExtent)) return `${work.extent}? ${filled(texts.range, { most: mostExtent })}`;
    if (!isUpTo(work.width, Number(texts.mostWidth))) return `${work.width}? ${filled(texts.range, { most: texts.mostWidth })}`;
    return null;
  }

  return { begin, faultOf, actions: { mark, grade, enter, caption, addPhotos, removePhoto, takeBack } };
};

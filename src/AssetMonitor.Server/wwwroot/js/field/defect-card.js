// One defect on an element's form. It is drawn once and then brought up to date, so that no tap or typed letter is lost.
/* global defectDelivery, defectWords, device, fieldApp */
"use strict";

window.createDefectCard = (element, thumbnails, actions) => {
  const { texts, joined, filled } = defectWords;
  const card = fieldApp.rowOf("defect-card");
  const part = (selector) => card.querySelector(selector);
  const parts = (selector) => [...card.querySelectorAll(selector)];
  const write = (selector, text) => Object.assign(part(selector), { textContent: text || "", hidden: !text });
  const press = (selector, value) => parts(selector).forEach((button) => button.setAttribute("aria-pressed", button.value === value));
  const lastPhoto = part(".last-photo img");
  let shownPhoto, shownFiles;

  function showLastPhoto({ id, photoId, file }) {
    const wanted = file ? `${file.name} ${file.size}` : photoId;
    if (wanted === shownPhoto) return;
    shownPhoto = wanted;
    part(".last-photo").hidden = !wanted;
    part(".no-photo").hidden = true;
    const kept = file ?? thumbnails?.[photoId];
    if (wanted) lastPhoto.src = kept ? URL.createObjectURL(kept) : `${device.root}elements/${element.id}/field/defects?defectId=${id}&photoId=${photoId}`;
  }

  function showDefect(defect, earlier, date) {
    const { reference, kind, severity, state, isOpen, location, size, lastSeenOn, acceptedUntil, derived } = defect;
    const look = state === "awaits-check" ? "defect-check" : !isOpen ? "closed" : derived ? "defect" : `defect-${severity}`;
    const standing = state === "awaits-check" ? texts.awaitsCheck : state === "repaired" ? texts.repaired : derived ? texts.derived : defectWords.grade(severity);
    write(".defect-name", joined([reference ?? texts.unnumbered, !derived && defectWords.kind(kind)]));
    Object.assign(part(".defect-grade"), { textContent: standing, className: `defect-grade is-${look}` });
    write(".defect-place", derived ?? joined([location, size]));
    const seen = lastSeenOn === date ? texts.seenToday : filled(texts.lastSeen, { date: fieldApp.dayOf(lastSeenOn) });
    const accepted = acceptedUntil && filled(texts.accepted, { date: fieldApp.dayOf(acceptedUntil) });
    write(".defect-seen", derived ? texts.derivedHint : joined([seen, accepted, defect.hasProposal && texts.hasProposal]));
    const lineOf = (work) => joined([fieldApp.dayOf(work.head.date), defectWords.mark(work), work.answer?.entryId ? texts.sent : texts.notSent]);
    write(".defect-earlier", earlier.map(lineOf).join("\n"));
    showLastPhoto(defect);
  }

  // A button says what it will do before it is pressed.
  function showMarks(defect, work) {
    const outcomes = { same: defect.severity, worse: defectWords.worseThan(defect.severity) };
    const isUnsafeNow = defectWords.isUnsafe(defect.kind, defectWords.gradeOf(defect));
    for (const [mark, severity] of Object.entries(outcomes)) {
      const makesUnsafe = !isUnsafeNow && defectWords.isUnsafe(defect.kind, severity);
      part(`.marks [value=${mark}]`).classList.toggle("makes-unsafe", makesUnsafe);
      write(`.marks [value=${mark}] small`, makesUnsafe ? texts.unsafe : defectWords.grade(severity));
    }
    write(".marks [value=same] b", defect.isOpen ? texts.same : texts.stillThere);
    part(".marks [value=worse]").hidden = !defect.isOpen;
    press(".marks button", work?.mark);
  }

  function warningOf(defect, work) {
    if (defect && defectWords.isUnsafe(defect.kind, defectWords.gradeOf(defect))) return work.severity === "critical" ? null : [texts.onlyProposal, "due"];
    if (defectWords.isUnsafe(work.defectKind, work.severity)) return [texts.makesUnsafe, "unsafe"];
    const isWide = work.defectKind === "crack" && work.severity !== "gone" && defectDelivery.numberOf(work.width) >= element.unsafeCrackMm;
    return isWide ? [texts.wideCrack, "unsafe"] : null;
  }

  function photoRowOf(file, caption) {
    const row = fieldApp.rowOf("defect-photo");
    Object.assign(row.querySelector("img"), { src: URL.createObjectURL(file), alt: file.name });
    row.querySelector("input").value = caption ?? "";
    row.querySelector("input").addEventListener("input", ({ target }) => actions.caption(file.name, target.value));
    row.querySelector("button").addEventListener("click", () => actions.removePhoto(file.name));
    return row;
  }

  function showWork(defect, work, date) {
    const [warning, tone] = warningOf(defect, work) ?? [];
    const otherDay = work.head.date !== date && fieldApp.dayOf(work.head.date);
    write(".mark-result", joined([defectWords.mark(work), work.pin && texts.pinned, otherDay, work.isQueued && texts.queued]));
    write(".mark-warning", warning).className = `mark-warning notice is-${tone}`;
    write(".field-error", work.problem);
    press(".kinds button", work.defectKind);
    for (const field of parts("[data-field]")) {
      if (field !== document.activeElement) field.value = work[field.dataset.field] ?? "";
    }
    const files = JSON.stringify([work.key, work.photos.map(({ name }) => name)]);
    if (files === shownFiles) return;
    shownFiles = files;
    part(".mark-photos").replaceChildren(...work.photos.map((file) => photoRowOf(file, work.captions[file.name])));
  }

  function show({ defect, earlier, work }, date) {
    const isClosedForGood = Boolean(defect) && !defect.isOpen && defect.state !== "awaits-check";
    card.classList.toggle("is-new", !defect);
    part(".defect-head").hidden = !defect;
    part(".marks").hidden = !defect || Boolean(defect.derived) || isClosedForGood;
    part(".still-there").hidden = !isClosedForGood;
    part(".grades").hidden = !work && !isClosedForGood;
    part(".defect-mark").hidden = !work;
    // Where one tap is enough, the grades wait among the details.
    const beforeGrades = part(part(".marks").hidden ? ".still-there" : "summary");
    if (beforeGrades.nextElementSibling !== part(".grades")) beforeGrades.after(part(".grades"));
    press(".grades button", work?.severity);
    const isUnsafeNow = Boolean(defect) && defectWords.isUnsafe(defect.kind, defectWords.gradeOf(defect));
    const criticalIsUnsafe = !isUnsafeNow && defectWords.isUnsafe(work?.defectKind ?? defect?.kind, "critical");
    part(".grades [value=critical]").classList.toggle("makes-unsafe", criticalIsUnsafe);
    if (defect) showDefect(defect, earlier, date);
    if (defect && !defect.derived) showMarks(defect, work);
    if (work) showWork(defect, work, date);
  }

  // A glove often taps twice, which would take the mark back.
  const onTap = (selector, act) => parts(selector).forEach((button) => button.addEventListener("click", ({ detail }) => detail < 2 && act(button.value)));
  onTap(".marks button", actions.mark);
  onTap(".marks [value=worse]", () => (part("details").open = true));
  onTap(".grades button", actions.grade);
  onTap(".kinds button", (kind) => actions.enter("defectKind", kind));
  onTap(".take-back", actions.takeBack);
  onTap(".last-photo", () => part(".defect-head").classList.toggle("is-enlarged"));
  for (const field of parts("[data-field]")) field.addEventListener("input", () => actions.enter(field.dataset.field, field.value));
  for (const chooser of parts("[type=file]")) {
    chooser.addEventListener("change", () => actions.addPhotos([...chooser.files]).then(() => (chooser.value = "")));
  }
  lastPhoto.addEventListener("error", () => {
    part(".last-photo").hidden = true;
    part(".no-photo").hidden = false;
  });
  return { element: card, show };
};

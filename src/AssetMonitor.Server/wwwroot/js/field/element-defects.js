// The defects on an element's form. Their marks go into the outbox when the form is sent.
/* global createDefectCard, createDefectMarks, defectDelivery, defectSeries, defectWords, device, drafts, fieldApp, outbox, workList */
"use strict";

// "asked" is the query of the form's address, which may name a piece of work or a spot on a drawing.
window.createElementDefects = (pack, element, form, asked) => {
  const { texts, filled } = defectWords;
  const byId = (id) => document.getElementById(id);
  const [section, list] = [byId("element-defects"), byId("defect-cards")];
  const headOf = () => ({ date: form.elements.date.value, inspector: form.elements.inspector.value });
  const common = () => ({ structureId: pack.id, elementId: element.id, title: `${pack.name}, ${element.name}`, head: headOf() });
  const marks = createDefectMarks(form, common);
  const isOwn = (work) => work.kind === "defect" && work.elementId === element.id;
  const isDraft = (work) => work && !work.isQueued && !work.isLocked && !work.isQuestion;
  const cards = new Map();
  let series = [];
  let turn = Promise.resolve();
  let shownDate;

  const draftSeries = () => series.filter(({ work }) => isDraft(work));
  const unsentMarks = async () => (await device.allWork()).filter(isOwn);

  // One after another, each on what the last one stored.
  function inTurn(act) {
    turn = turn.then(act).then(show).catch((failure) => {
      outbox.report(failure);
      drafts.say(fieldApp.texts.notKept, "overdue");
    });
    return turn;
  }

  function cardOf(id) {
    const onSeries = (act) => (...values) => inTurn(() => {
      const found = series.find((each) => each.id === id);
      return found && act(found, ...values);
    });
    const actions = Object.fromEntries(Object.entries(marks.actions).map(([name, act]) => [name, onSeries(act)]));
    const card = createDefectCard(element, pack.thumbnails, actions);
    cards.set(id, card);
    list.append(card.element);
    return card;
  }

  async function show() {
    const kept = (await workList.withSent(pack.id)).filter(isOwn);
    const sentHere = defectDelivery.sentFromThisPage.filter((work) => isOwn(work) && !kept.some(({ key }) => key === work.key));
    series = defectSeries.of(element, [...kept, ...sentHere].sort((a, b) => a.startedAt - b.startedAt), headOf().date);
    for (const each of series) (cards.get(each.id) ?? cardOf(each.id)).show(each, headOf().date);
    for (const [id, card] of cards) {
      if (series.some((each) => each.id === id)) continue;
      card.element.remove();
      cards.delete(id);
    }
    const note = !element.defects ? texts.olderCopy : element.unlistedDefectCount > 0 ? filled(texts.unlisted, { count: element.unlistedDefectCount }) : series.length === 0 ? texts.none : "";
    Object.assign(byId("defects-note"), { textContent: note, hidden: !note });
    const count = draftSeries().length;
    Object.assign(byId("marks-to-send"), { textContent: filled(texts.toSend, { count }), hidden: count === 0 });
  }

  // A draft of another day keeps its day.
  async function followHead() {
    const [head, dateBefore] = [headOf(), shownDate];
    if (!head.date) return;
    shownDate = head.date;
    for (const { key } of (await unsentMarks()).filter(isDraft)) {
      await device.changeWork(key, (work) => (isDraft(work) && work.head.date === dateBefore ? { ...work, head } : work));
    }
  }

  async function begin(pin) {
    await inTurn(() => marks.begin(pin));
    list.lastElementChild?.scrollIntoView({ block: "start", behavior: "instant" });
  }

  function firstFault() {
    const faulty = draftSeries().find(({ work }) => marks.faultOf(work));
    if (!faulty) return null;
    section.open = true;
    cards.get(faulty.id).element.scrollIntoView({ block: "start", behavior: "instant" });
    return marks.faultOf(faulty.work);
  }

  // False when the form is not to be sent, and it then says why. A form with marks needs no readings.
  async function queue(faultOfReadings, hasNoReadings) {
    let isQueued = false;
    form.inert = true;
    await inTurn(async () => {
      const fault = firstFault() ?? (hasNoReadings && series.some(({ work }) => work) ? null : faultOfReadings);
      if (fault) return drafts.say(fault, "due");
      for (const { work: { key } } of draftSeries()) await device.changeWork(key, (work) => (isDraft(work) ? { ...work, isQueued: true, problem: null } : work));
      isQueued = true;
    });
    form.inert = isQueued;
    return isQueued;
  }

  // With the structure taken along, the inspector goes straight on. Otherwise the form waits for the server's answer.
  async function leave() {
    const drawing = asked.get("from") === "drawing" && `structures/${pack.id}/drawings?shown=${Number(asked.get("drawingId"))}&elementId=${element.id}`;
    if (pack.isTaken && !drawing) return location.assign(`${device.root}structures/${pack.id}/field`);
    drafts.say(fieldApp.texts.sending);
    await outbox.send();
    const [left] = await unsentMarks();
    if (!left) return location.replace(device.root + (drawing || `elements/${element.id}`));
    form.inert = false;
    drafts.say(left.problem ?? fieldApp.texts[outbox.state] ?? fieldApp.texts.offline, left.problem ? "overdue" : "due");
  }

  async function start(hasOwnDraft) {
    const named = (await unsentMarks()).find(({ key }) => key === asked.get("work"));
    if (named && !hasOwnDraft) for (const [name, value] of Object.entries(named.head)) form.elements[name].value = value;
    shownDate = headOf().date;
    await (asked.has("drawingId") ? begin(Object.fromEntries(["drawingId", "x", "y"].map((name) => [name, Number(asked.get(name))]))) : inTurn());
  }

  // The readings' draft knows nothing of these fields, and Enter in one of them must not send the form.
  section.addEventListener("input", (event) => event.stopPropagation());
  section.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input:not([type=file])") && event.preventDefault());
  for (const name of ["date", "inspector"]) form.elements[name].addEventListener("input", () => inTurn(followHead));
  byId("new-defect").addEventListener("click", ({ detail }) => detail < 2 && begin());
  addEventListener("workchange", () => inTurn());
  return { start, queue, leave };
};

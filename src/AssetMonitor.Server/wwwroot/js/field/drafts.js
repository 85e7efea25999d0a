// What the two forms share: a draft that is kept at each change, and its way into the outbox.
"use strict";

const drafts = (() => {
  const texts = document.getElementById("main").dataset;
  const newKey = () => [...crypto.getRandomValues(new Uint8Array(16))].map((part) => part.toString(16).padStart(2, "0")).join("");
  const tab = newKey(), today = () => new Date().toLocaleDateString("sv");

  function say(text, tone) {
    Object.assign(document.getElementById("state"), { textContent: text, className: tone ? `notice is-${tone}` : "small text-secondary" });
  }

  // Another tab has changed, sent or discarded it, or the outbox has begun on it.
  const isOutdated = (draft, stored) => (stored ? (stored.tab !== tab && stored.revision !== draft.revision) || (stored.isLocked && !draft.isLocked) : draft.isStored);

  // Queued work opens only if the address names it and the server cannot have it. It stays in the queue until its first change.
  async function open(subject) {
    const isSame = (work) => work.kind === subject.kind && (work.kind === "inspection" ? work.elementId === subject.elementId : work.structureId === subject.structureId);
    const named = new URLSearchParams(location.search).get("work");
    history.replaceState(null, "", location.pathname);

    const open = (await device.allWork()).filter((work) => isSame(work) && (work.key === named ? !(work.isQueued && work.isLocked) : !work.isQueued && !work.isLocked && !work.isRemainder));
    const head = { date: today(), inspector: (await (await device.open()).get("facts", "name")) ?? "" };
    const found = open.find((work) => work.key === named) ?? open[0];
    return { key: newKey(), startedAt: Date.now(), head, ...found, ...subject, isQueued: false };
  }

  // A tab that comes to the front again shows what was entered in the other.
  function follow(draft, form) {
    const reloadIfOutdated = async () => {
      const stored = await (await device.open()).get("work", draft.key);
      if (!document.hidden && !form.inert && isOutdated(draft, stored)) location.reload();
    };
    for (const type of ["focus", "visibilitychange"]) addEventListener(type, reloadIfOutdated);
    form.elements.date.addEventListener("input", () => limitDate(form));
    limitDate(form);
  }

  function limitDate(form) {
    form.elements.date.setCustomValidity(form.elements.date.value > today() ? texts.future : "");
  }

  // An empty draft is not kept: it would count as unsent, and its date would greet the next visit.
  async function keep(draft, isEmpty) {
    let isElsewhere;
    try {
      await device.changeWork(draft.key, (stored) => {
        isElsewhere = isOutdated(draft, stored);
        if (isElsewhere) return stored;
        if (stored?.isQueued && !draft.isQueued) say(texts.takenBack, "due");
        Object.assign(draft, { isStored: !isEmpty, revision: newKey(), tab });
        return isEmpty ? null : draft;
      });
    } catch (failure) {
      outbox.report(failure);
      say(texts.notKept, "overdue");
      return false;
    }
    if (isElsewhere) location.reload();
    else if (!isEmpty) eviction.askToPersist();
    return !isElsewhere;
  }

  function outcomeOf(key) {
    return new Promise((resolve) => {
      addEventListener("workchange", async function check() {
        const stored = await (await device.open()).get("work", key);
        if (stored?.isQueued) return outbox.state && say(texts[outbox.state] ?? texts.offline, outbox.state === "sending" ? null : "due");
        removeEventListener("workchange", check);
        resolve(stored);
      });
      outbox.send();
    });
  }

  // With the structure taken along, the inspector goes straight on. Otherwise the form waits for the server's answer.
  async function submit(draft, form, { isTaken, next, onQueued }) {
    form.inert = true;
    if (draft.isQuestion && confirm(draft.problem)) draft.isChecked = true;
    Object.assign(draft, { isQueued: true, problem: null, isQuestion: false });
    if (!(await keep(draft, false))) return void (draft.isQueued = form.inert = false);
    await onQueued?.();
    if (isTaken) return location.assign(`${device.root}structures/${draft.structureId}/field`);

    const refused = await outcomeOf(draft.key);
    if (!refused) return location.replace(device.root + next);
    Object.assign(draft, refused);
    form.inert = false;
    say(draft.problem, "overdue");
    if (draft.isQuestion && confirm(draft.problem)) return submit(Object.assign(draft, { isChecked: true, isQuestion: false }), form, { isTaken, next });
  }

  // Earlier versions kept drafts under the user's name: inspections in one shared database, and walk-rounds in local storage.
  async function adoptOlder(name) {
    const adopt = (work) => device.changeWork(work.key, (stored) => stored ?? { ...work, startedAt: Date.now(), isStored: true });
    const older = await idb.openDB("assetmonitor", 1, { upgrade: (database) => database.createObjectStore("drafts") });
    for (const key of (await older.getAllKeys("drafts")).filter((each) => each.startsWith(`${name} `))) {
      const draft = await older.get("drafts", key), elementId = Number(key.slice(name.length));
      const hasContent = draft.photos.length > 0 || draft.series.some((series) => series.values || series.verdict);
      if (hasContent) await adopt({ ...draft, kind: "inspection", elementId, isLocked: draft.isQueued, title: texts.inspect.replace("{name}", `#${elementId}`) });
      await older.delete("drafts", key);
    }
    older.close();
    for (const key of Object.keys(localStorage).filter((each) => each.startsWith(`walk-round ${name} `))) {
      const { date, inspector, ...draft } = JSON.parse(localStorage.getItem(key));
      await adopt({ ...draft, kind: "walk-round", structureId: Number(key.split(" ").at(-1)), head: { date, inspector }, title: texts.walkRound });
      localStorage.removeItem(key);
    }
  }

  return { newKey, open, follow, keep, submit, say, adoptOlder };
})();

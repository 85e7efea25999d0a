// The field app's first screen: the structures on this device, and each piece of work that is not sent.
"use strict";

async function showHome() {
  fieldApp.showScreen("home", document.querySelector("h1").textContent);
  const byId = (id) => document.getElementById(id), texts = byId("home").dataset;

  function takenRowOf(pack) {
    const row = fieldApp.rowOf("taken-row");
    Object.assign(row.querySelector("a"), { textContent: pack.name, href: `${device.root}structures/${pack.id}/field` });
    row.querySelector(".small").textContent = `${pack.site} · ${fieldApp.dayOf(pack.asOf)}`;
    row.querySelector("button").addEventListener("click", () => packs.remove(pack.id).then(showTaken));
    return row;
  }

  function workRowOf(work) {
    const row = fieldApp.rowOf("work-row"), form = work.kind === "inspection" ? `elements/${work.elementId}/field` : `structures/${work.structureId}/walk-round`;
    const [state, tone] = work.problem ? [texts.refusedState, "overdue"] : work.isQueued ? [texts.queuedState, "pending"] : [texts.draftState, "due"];
    row.querySelector("strong").textContent = work.title;
    Object.assign(row.querySelector(".status-badge"), { textContent: state, className: `status-badge is-${tone}` });
    row.querySelector("time").textContent = fieldApp.dayOf(work.head.date);
    row.querySelector("output").value = work.photos?.length;
    row.querySelector(".of-photos").hidden = !work.photos?.length;
    row.querySelector(".field-error").textContent = work.problem ?? "";
    Object.assign(row.querySelector("a"), { href: `${device.root}${form}?work=${work.key}`, hidden: Boolean(work.isQueued && work.isLocked) });
    row.querySelector("button").addEventListener("click", () => confirm(texts.discard) && device.changeWork(work.key, () => null));
    return row;
  }

  async function showTaken() {
    const taken = await packs.all();
    byId("taken").replaceChildren(...taken.map(takenRowOf));
    byId("none-taken").hidden = taken.length > 0;
  }

  // The rows are left alone while nothing changed, since one that is replaced under a finger gets no tap.
  let shown;
  async function showWork() {
    const work = (await device.allWork()).sort((a, b) => a.startedAt - b.startedAt), now = JSON.stringify(work);
    if (now !== shown) byId("work").replaceChildren(...work.map(workRowOf));
    shown = now;
    byId("unsent-work").hidden = work.length === 0;
    byId("send-now").hidden = !work.some((each) => each.isQueued);
  }

  byId("send-now").addEventListener("click", () => outbox.send());
  addEventListener("workchange", showWork);
  await Promise.all([showTaken(), showWork()]);
  // With no connection there is nothing to renew.
  packs.learnName().then(outbox.send).then(shellCache.tryToRenew, outbox.report);
}

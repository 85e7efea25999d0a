// Sends queued work from whichever page is open. Work leaves the device only when the server has all of it, and its key makes a second sending add nothing.
"use strict";

const outbox = (() => {
  const [retryMs, answerMs, photoMs] = [15_000, 30_000, 600_000];
  let running, isWanted, retry;

  // Its message is the state that the outbox is then in.
  class Hindrance extends Error {}
  class Gone extends Error {}

  const isExpected = (failure) => failure instanceof Hindrance || failure instanceof Gone;
  const report = (failure) => (isExpected(failure) ? console.warn(failure, failure.cause) : console.error(failure));
  const hindered = (state) => (cause) => Promise.reject(new Hindrance(state, { cause }));

  async function ask(path, { body, waitMs = answerMs } = {}) {
    const options = { method: body ? "POST" : "GET", body, redirect: "manual", cache: "no-store", signal: AbortSignal.timeout(waitMs) };
    const response = await fetch(device.root + path, options).catch(hindered("offline"));
    if (response.type === "opaqueredirect" || response.status === 401) throw new Hindrance("signedOut");
    if (response.status === 403 || response.status === 404) throw new Gone();
    if (!response.ok) throw new Hindrance("failed", { cause: `${response.status} from ${path}` });
    return response;
  }

  async function signIn() {
    const session = await (await ask("field?handler=Session")).json().catch(hindered("failed"));
    if (session.userId !== device.userId) throw new Hindrance("signedOut");
    return session;
  }

  function post(path, session, fields, waitMs) {
    const body = new FormData();
    for (const [name, value] of [["__RequestVerificationToken", session.token], ...fields]) body.append(name, value);
    return ask(path, { body, waitMs }).then((response) => response.json().catch(hindered("failed")));
  }

  function postReadings(work, session) {
    const head = [...Object.entries(work.head), ["draftKey", work.key]];
    if (work.kind === "inspection") return post(`elements/${work.elementId}/field`, session, [...head, ["isChecked", work.isChecked === true], ...work.series.flatMap(Object.entries)]);
    const looks = Object.entries(work.taps).map(([elementId, damagePct]) => ({ elementId: Number(elementId), damagePct }));
    return post(`structures/${work.structureId}/walk-round`, session, [...head, ["looks", JSON.stringify(looks)]]);
  }

  const amend = (key, fields) => device.changeWork(key, (work) => work && { ...work, ...fields });

  // Once the server may hold the readings they are locked: a change under the same key would be dropped as a repeat.
  async function deliver(key, session) {
    const work = await device.changeWork(key, (found) => (found?.isQueued ? { ...found, isLocked: true } : found));
    if (!work?.isQueued) return;

    const { error, query, inspectionId } = work.inspectionId ? work : await postReadings(work, session);
    if (error ?? query) return amend(key, { isQueued: false, isLocked: false, problem: error ?? query, isQuestion: !error });
    for (const [index, file] of (work.photos ?? []).entries()) {
      const answer = await post(`elements/${work.elementId}/field?handler=Photo&inspectionId=${inspectionId}`, session, [["file", file]], photoMs);
      if (answer.error) return amend(key, { inspectionId, isQueued: false, problem: answer.error });
      await amend(key, { inspectionId, photos: work.photos.slice(index + 1) });
    }
    await device.changeWork(key, () => null);
  }

  function setState(state) {
    outbox.state = state;
    dispatchEvent(new Event("workchange"));
  }

  async function sendQueued() {
    const queued = (await device.allWork()).filter((work) => work.isQueued).sort((a, b) => a.startedAt - b.startedAt);
    if (queued.length === 0) return null;
    setState("sending");
    let session, state = null;
    for (const { key } of queued) {
      try {
        await deliver(key, (session ??= await signIn()));
      } catch (failure) {
        report(failure);
        if (failure instanceof Gone) await amend(key, { isQueued: false, problem: document.getElementById("unsent").dataset.gone });
        else state = failure instanceof Hindrance ? failure.message : "appFailed";
        // One piece of work that fails must not hold up the others, but with no connection they all would.
        if (state === "offline" || state === "signedOut") break;
      }
    }
    return state;
  }

  async function run() {
    while (isWanted) {
      isWanted = false;
      clearTimeout(retry);
      const state = await sendQueued().catch((failure) => {
        report(failure);
        return "appFailed";
      });
      setState(state);
      if (outbox.state) retry = setTimeout(send, retryMs);
    }
  }

  function send() {
    isWanted = true;
    return (running ??= run().finally(() => (running = null)));
  }

  addEventListener("online", send);
  document.addEventListener("DOMContentLoaded", send);
  document.addEventListener("visibilitychange", () => document.hidden || send());
  return { state: null, send, ask, signIn, report, isExpected, hindered, Gone };
})();

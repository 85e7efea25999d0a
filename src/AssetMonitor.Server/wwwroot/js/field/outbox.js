// Sends queued work from whichever page is open. Work leaves the device only when the server has all of it, and its key makes a second sending add nothing.
"use strict";

const outbox = (() => {
  const [retryMs, answerMs, photoMs] = [15_000, 30_000, 600_000];
  const mostPhotoTries = 5;
  let running, isWanted, retry;

  // Its message is the state that the outbox is then in.
  class Hindrance extends Error {}
  class Gone extends Error {}

  const isExpected = (failure) => failure instanceof Hindrance || failure instanceof Gone;
  const report = (failure) => (isExpected(failure) ? console.warn(failure, failure.cause) : console.error(failure));
  const hindered = (state) => (cause) => Promise.reject(new Hindrance(state, { cause }));

  const texts = document.getElementById("unsent").dataset;
  const refusalOf = (status) => (status === 413 ? texts.tooLarge : texts.notAccepted.replace("{status}", status));

  async function ask(path, { body, waitMs = answerMs } = {}) {
    const options = { method: body ? "POST" : "GET", body, redirect: "manual", cache: "no-store", signal: AbortSignal.timeout(waitMs) };
    const response = await fetch(device.root + path, options).catch(hindered("offline"));
    if (response.type === "opaqueredirect" || response.status === 401) throw new Hindrance("signedOut");
    if (response.status === 403 || response.status === 404) throw new Gone();
    // A proxy or the server will refuse the same request for ever.
    if (body && response.status >= 400 && response.status < 500 && ![408, 429].includes(response.status)) {
      return new Response(JSON.stringify({ error: refusalOf(response.status), isUnnamed: true }));
    }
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
    const looks = Object.entries(work.taps).map(([elementId, damagePct]) => ({ elementId: Number(elementId), damagePct, replacesPct: work.replaces?.[elementId] }));
    return post(`structures/${work.structureId}/walk-round`, session, [...head, ["looks", JSON.stringify(looks)]]);
  }

  const amend = (key, fields) => device.changeWork(key, (work) => work && { ...work, ...fields });

  // Once the server may hold the readings they are locked: a change under the same key would be dropped as a repeat.
  async function deliver(key, session) {
    let wasLocked;
    const work = await device.changeWork(key, (found) => {
      wasLocked = found?.isLocked === true;
      return found?.isQueued ? { ...found, isLocked: true } : found;
    });
    if (!work?.isQueued) return;
    if (work.kind === "defect") return defectDelivery.deliver(work, session, { wasLocked, amend, deliverPhotos });
    const answer = work.inspectionId ? work : await postReadings(work, session).catch((failure) => (failure instanceof Gone ? { error: texts.gone, isUnnamed: true } : Promise.reject(failure)));
    const { error, query, inspectionId, leftOut } = answer;
    if (leftOut) return keepLeftOut(work, answer);
    // Only the server's own refusal shows that no earlier try was stored.
    if (error ?? query) return amend(key, { isQueued: false, isLocked: answer.isUnnamed === true && wasLocked, problem: error ?? query, isQuestion: !error });
    const problems = work.photos?.length > 0 ? await deliverPhotos(await amend(key, { inspectionId }) ?? { ...work, photos: [] }, session) : [];
    await device.noteSent(work);
    if (problems.length > 0) return amend(key, { isQueued: false, photoTries: 0, problem: [texts.readingsStored, ...problems].join(" ") });
    await device.changeWork(key, () => null);
  }

  async function keepLeftOut(work, { leftOut, error }) {
    const isLeftOut = ([elementId]) => leftOut.some((look) => look.elementId === Number(elementId));
    const tapsWhere = (test) => Object.fromEntries(Object.entries(work.taps).filter(test));
    const names = Object.fromEntries(leftOut.map(({ elementId, element }) => [elementId, element]));
    await device.noteSent({ ...work, taps: tapsWhere((tap) => !isLeftOut(tap)) });
    await amend(work.key, { taps: tapsWhere(isLeftOut), names, isQueued: false, isLocked: false, isRemainder: true, problem: error });
  }

  // Each photograph is tried, whatever became of the others. Those that were refused stay, and their causes are returned.
  async function deliverPhotos({ key, elementId, inspectionId, photos, photoTries = 0 }, session, { path = `elements/${elementId}/field?handler=Photo&inspectionId=${inspectionId}`, fieldsOf = () => [] } = {}) {
    const [kept, problems] = [[], []];
    let hindrance;
    for (const [index, file] of photos.entries()) {
      const { error, isUnnamed } = await post(path, session, [["file", file], ...fieldsOf(file)], photoMs).catch(async (failure) => {
        if (!(failure instanceof Hindrance)) throw failure;
        // A proxy may cut off a large file with no answer. If the server still answers, the fault may be the file's.
        await signIn();
        if (photoTries + 1 < mostPhotoTries) hindrance = new Hindrance("failed", { cause: failure });
        return { error: texts.keepsFailing, isUnnamed: true };
      });
      if (error) {
        kept.push(file);
        problems.push(isUnnamed ? `${file.name}: ${error}` : error);
      }
      await amend(key, { photos: [...kept, ...photos.slice(index + 1)] });
    }
    if (!hindrance) return problems;
    await amend(key, { photoTries: photoTries + 1 });
    throw hindrance;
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
    const heldRounds = new Set(), heldDefects = new Set();
    for (const { key, kind, structureId, shown } of queued) {
      if (kind === "defect" && heldDefects.has(defectDelivery.seriesOf({ key, shown }))) continue;
      // A round may correct an earlier one, and so must not arrive before it.
      if (kind === "walk-round" && heldRounds.has(structureId)) continue;
      try {
        await deliver(key, (session ??= await signIn()));
      } catch (failure) {
        report(failure);
        if (kind === "walk-round") heldRounds.add(structureId);
        if (kind === "defect") heldDefects.add(defectDelivery.seriesOf({ key, shown }));
        if (failure instanceof Gone) await amend(key, { isQueued: false, problem: texts.gone });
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
  return { state: null, send, ask, post, signIn, report, isExpected, hindered, Gone };
})();

// Saves changes of pins one after another. What cannot be saved yet waits in the tab's storage, through a reload or a sign-in.
// A change is { pin, shown, isRemoved, isUndo }, where "shown" is the pin as the page showed it before, if it showed one.
/* global device, outbox */
"use strict";

window.createPinSaver = (root, { keyOf, nameOf, onChange, onRefusal, onIdle }) => {
  const retryMs = 15_000;
  const byId = (id) => document.getElementById(id);
  const texts = root.dataset;
  const storageKey = `pins ${device.userId} ${texts.drawingId}`;
  let { waiting, refusals } = load();
  let saved = [];
  let answerCount = 0;
  let isSending = false;
  let isSigningIn = false;
  let hindrance, session, retry;

  function load() {
    try {
      return JSON.parse(sessionStorage.getItem(storageKey)) ?? { waiting: [], refusals: [] };
    } catch (failure) {
      console.warn(failure);
      return { waiting: [], refusals: [] };
    }
  }

  function keep() {
    try {
      sessionStorage.setItem(storageKey, JSON.stringify({ waiting, refusals }));
    } catch (failure) {
      console.warn(failure);
    }
    showNotices();
  }

  function showNotices() {
    const names = [...new Set(waiting.map(({ pin }) => nameOf(pin)))].join("; ");
    byId("pins-waiting").hidden = !hindrance || waiting.length === 0;
    byId("pins-waiting").firstElementChild.textContent = `${texts.waiting.replace("{name}", () => names)} ${texts[hindrance]}`;
    byId("pins-sign-in").hidden = hindrance !== "signedOut";
    byId("pins-refused").hidden = refusals.length === 0;
    const lines = refusals.map((textContent) => Object.assign(document.createElement("div"), { textContent }));
    byId("pins-refused").firstElementChild.replaceChildren(...lines);
  }

  function shownPins() {
    const pins = new Map(saved.map((pin) => [keyOf(pin), pin]));
    for (const { pin, isRemoved } of waiting) {
      if (isRemoved) pins.delete(keyOf(pin));
      else pins.set(keyOf(pin), { ...pin, isUnsaved: Boolean(hindrance) });
    }
    return [...pins.values()];
  }

  async function post({ pin, shown, isRemoved, isUndo }) {
    const { kind, elementId, location, quantity, photoId, defectId, gaugeId, x, y } = pin;
    const change = { pin: { kind, elementId, location, quantity, photoId, defectId, gaugeId, x, y }, shown: shown && { x: shown.x, y: shown.y }, isRemoved, isUndo };
    try {
      session ??= await outbox.signIn();
      return await outbox.post(`drawings/${texts.drawingId}/pins`, session, [["change", JSON.stringify(change)]]);
    } catch (failure) {
      if (failure instanceof outbox.Gone) return { error: texts.gone };
      throw failure;
    }
  }

  function takeAnswer({ pin }, answer) {
    const isOther = (other) => keyOf(other) !== keyOf(pin);
    answerCount++;
    if (answer.error) {
      // The later changes of that pin went on from this one.
      waiting = waiting.filter((change) => isOther(change.pin));
      refusals.push(`${texts.notSaved.replace("{name}", () => nameOf(pin))} ${answer.error}`);
      onRefusal(pin);
    } else {
      waiting.shift();
      saved = [...saved.filter(isOther), ...(answer.pin ? [answer.pin] : [])];
    }
  }

  async function send() {
    if (isSending || waiting.length === 0) return;
    isSending = true;
    clearTimeout(retry);
    try {
      while (waiting.length > 0) {
        const [change] = waiting;
        takeAnswer(change, await post(change));
        hindrance = null;
        keep();
        onChange();
      }
      onIdle();
    } catch (failure) {
      outbox.report(failure);
      hindrance = failure.message === "signedOut" ? "signedOut" : "unreachable";
      session = null;
      retry = setTimeout(send, retryMs);
      showNotices();
      onChange();
    } finally {
      isSending = false;
    }
  }

  function add(change) {
    waiting.push(change);
    keep();
    onChange();
    send();
  }

  function withUnsaved(pins) {
    saved = pins;
    return shownPins();
  }

  byId("pins-sign-in").href = device.signInLink();
  byId("pins-sign-in").addEventListener("click", () => (isSigningIn = true));
  byId("pins-retry").addEventListener("click", send);
  byId("pins-dismiss").addEventListener("click", () => {
    refusals = [];
    keep();
  });
  addEventListener("online", send);
  addEventListener("beforeunload", (event) => waiting.length > 0 && !isSigningIn && event.preventDefault());
  showNotices();
  return { add, send, shownPins, withUnsaved, answerCount: () => answerCount };
};

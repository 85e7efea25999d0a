// The field form. Every change is kept in this browser's database, photographs included, until the server has all of it.
"use strict";

(async () => {
  const form = document.getElementById("field"), list = document.getElementById("series"), state = document.getElementById("state");
  const [headNames, seriesNames] = [["date", "inspector", "instrument"], ["quantity", "location", "depth", "chlorideOf", "electrode", "rateUnit", "resistivityUnit", "verdict", "reason", "x", "y", "values"]];
  const finished = (request) => new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }));
  const opening = Object.assign(indexedDB.open("assetmonitor"), { onupgradeneeded: () => opening.result.createObjectStore("drafts") });
  const database = await finished(opening);
  const drafts = () => database.transaction("drafts", "readwrite").objectStore("drafts");
  const field = (scope, name) => scope.querySelector(`[name=${name}]`);
  const valuesOf = (scope, names) => Object.fromEntries(names.map((name) => [name, field(scope, name).value]));
  const numberOf = (text) => Number(text.replace(",", "."));
  const newKey = () => [...crypto.getRandomValues(new Uint8Array(16))].map((part) => part.toString(16).padStart(2, "0")).join("");
  const draft = (await finished(drafts().get(form.dataset.draft))) ?? { key: newKey(), head: { date: new Date().toLocaleDateString("sv") }, series: [{}], photos: [] };
  let isSending = false;

  function say(text, tone) {
    state.textContent = text;
    state.className = tone ? `notice is-${tone}` : "small text-secondary";
  }

  // The server checks the values too, but may be out of reach until the inspector has left the spot.
  function review(series) {
    const values = field(series, "values").value.split(/,?\s+|;/).filter(Boolean), { min, max, range } = field(series, "quantity").selectedOptions[0].dataset;
    const slip = values.find((text) => !(numberOf(text) >= min && numberOf(text) <= max));
    series.querySelector("output").value = values.length;
    series.querySelector(".field-error").textContent = slip === undefined ? "" : `${slip}? ${range}`;
  }

  async function keep() {
    draft.head = valuesOf(form, headNames);
    draft.series = [...list.children].map((series) => valuesOf(series, seriesNames));
    [...list.children].forEach(review);
    await finished(drafts().put(draft, form.dataset.draft));
  }

  // Once a send has been tried the server may hold the readings, so they must not change under the same key.
  function lock(isLocked) {
    draft.isQueued = isLocked;
    for (const control of form.querySelectorAll("input:not([type=file], [type=hidden]), textarea")) control.readOnly = isLocked;
    for (const control of [...form.querySelectorAll("select, .add, .sign"), document.getElementById("add-series")]) control.inert = isLocked;
  }

  function takeValue(series) {
    const next = series.querySelector(".next"), values = field(series, "values");
    const isNegative = next.value.startsWith("-");
    if (next.value !== "-") values.value = `${values.value} ${next.value}`.trim();
    next.value = isNegative ? "-" : "";
  }

  function addSeries(values) {
    const series = document.getElementById("series-template").content.firstElementChild.cloneNode(true), next = series.querySelector(".next");
    for (const [name, value] of Object.entries(values)) field(series, name).value = value;
    const take = (event) => {
      event.preventDefault();
      takeValue(series);
      next.focus();
      keep();
    };
    next.addEventListener("keydown", (event) => event.key === "Enter" && take(event));
    series.querySelector(".add").addEventListener("click", take);
    // A phone's keypad for decimals has no minus sign.
    series.querySelector(".sign").addEventListener("click", () => {
      next.value = next.value.startsWith("-") ? next.value.slice(1) : `-${next.value}`;
      next.focus();
    });
    return list.appendChild(series);
  }

  function showPhotos() {
    document.getElementById("photos").replaceChildren(...draft.photos.map((photo) => {
      const remove = Object.assign(document.createElement("button"), { type: "button", className: "btn", title: form.dataset.remove });
      remove.append(Object.assign(new Image(), { src: URL.createObjectURL(photo), alt: photo.name }), "✕");
      remove.addEventListener("click", () => {
        draft.photos = draft.photos.filter((other) => other !== photo);
        showPhotos();
        keep();
      });
      return remove;
    }));
  }

  async function post(address, extra) {
    const body = new FormData(form);
    for (const [name, value] of Object.entries(extra)) body.append(name, value);
    const response = await fetch(address, { method: "POST", body });
    if (response.status >= 500) throw new Error(response.statusText);
    return response.ok && !response.redirected ? response.json() : { error: form.dataset.expired, isUncertain: true };
  }

  async function deliver() {
    const saved = await post(location.href, { draftKey: draft.key, isChecked: draft.isChecked === true });
    if (saved.query && (draft.isChecked = confirm(saved.query))) return deliver();
    if (!saved.next) {
      lock(saved.isUncertain === true && draft.mayHaveArrived === true);
      return say(saved.error ?? saved.query, "overdue");
    }
    for (const photo of [...draft.photos]) {
      const { error } = await post(saved.photos, { file: photo });
      if (error) return say(error, "overdue");
      draft.photos.shift();
      await keep();
    }
    await finished(drafts().delete(form.dataset.draft));
    draft.isDone = true;
    location.assign(saved.next);
  }

  async function send() {
    if (isSending || draft.isDone) return;
    isSending = true;
    lock(true);
    await keep();
    say(form.dataset.sending);
    try {
      await deliver();
    } catch {
      draft.mayHaveArrived = true;
      say(form.dataset.offline, "due");
      setTimeout(send, 15000);
    }
    if (!draft.isDone) await keep();
    isSending = false;
  }

  for (const [name, value] of Object.entries(draft.head)) field(form, name).value = value;
  draft.series.forEach(addSeries);
  showPhotos();
  say(form.dataset.kept);
  form.addEventListener("input", keep);
  document.getElementById("add-series").addEventListener("click", () => {
    const last = valuesOf(list.lastElementChild, seriesNames), isProfile = last.depth !== "";
    const location = isProfile ? last.location : last.location.replace(/\d+$/, (number) => Number(number) + 1);
    const series = addSeries({ ...last, location, depth: "", verdict: "", reason: "", x: "", y: "", values: "" });
    // Another quantity is most likely read at the same spot.
    field(series, "quantity").addEventListener("input", () => field(series, "location").value === location && (field(series, "location").value = last.location), { once: true });
    series.querySelector(isProfile ? "[name=depth]" : ".next").focus();
    keep();
  });
  document.getElementById("photo").addEventListener("change", async ({ target }) => {
    draft.photos.push(...await Promise.all([...target.files].map(async (file) => new File([await file.arrayBuffer()], file.name, { type: file.type }))));
    target.value = "";
    showPhotos();
    keep();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    [...list.children].forEach(takeValue);
    if (draft.photos.length > 0 || [...list.children].some((series) => field(series, field(series, "quantity").value === "condition" ? "verdict" : "values").value !== "")) send();
    else say(form.dataset.empty, "due");
  });
  addEventListener("online", () => draft.isQueued && send());
  if (draft.isQueued) send();
  else [...list.children].forEach(review);
})();

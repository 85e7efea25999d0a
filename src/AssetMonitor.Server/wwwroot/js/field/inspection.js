// The form of one element's inspection. Every change is kept on the device, photographs included.
"use strict";

async function showInspection(pack, elementId) {
  const element = pack.elements.find(({ id }) => id === elementId);
  const asked = new URLSearchParams(location.search);
  const draft = { series: [{}], photos: [], ...(await drafts.open({ kind: "inspection", structureId: pack.id, elementId, title: `${pack.name}, ${element.name}` })) };
  fieldApp.showScreen("inspection", fieldApp.texts.inspect.replace("{name}", () => element.name), pack);
  const form = document.getElementById("field"), list = document.getElementById("series");
  const defects = createElementDefects(pack, element, form, asked);
  const [headNames, seriesNames] = [["date", "inspector", "instrument"], ["quantity", "location", "depth", "chlorideOf", "electrode", "rateUnit", "resistivityUnit", "specimen", "lengthToDiameter", "verdict", "reason", "x", "y", "values"]];
  const field = (scope, name) => scope.querySelector(`[name=${name}]`);
  const valuesOf = (scope, names) => Object.fromEntries(names.map((name) => [name, field(scope, name).value]));
  const numberOf = (text) => Number(text.replace(",", "."));
  const partsOf = (text) => text.match(/^(?<bound>[<>]=?|[≤≥]|)\s*(?<minus>-?)(?<digits>.*)$/s).groups;
  const hasValues = (series) => field(series, field(series, "quantity").value === "condition" ? "verdict" : "values").value.trim() !== "";
  const isEmpty = () => draft.photos.length === 0 && ![...list.children].some((series) => hasValues(series) || series.querySelector(".next").value !== "");

  // The server checks the values too, but may be out of reach until the inspector has left the spot.
  function review(series) {
    const quantity = field(series, "quantity"), ratio = field(series, "lengthToDiameter");
    const values = quantity.value === "condition" ? [] : field(series, "values").value.replace(/([<>≤≥]=?)\s+/g, "$1").split(/,?\s+|;/).filter(Boolean);
    const ratios = quantity.value === "strength" && ratio.value.trim() !== "" ? [ratio.value] : [];
    series.querySelector("output").value = values.length;
    series.querySelector(".field-error").textContent = slipIn(values, quantity.selectedOptions[0].dataset) ?? slipIn(ratios, ratio.dataset) ?? "";
  }

  function slipIn(texts, { min, max, range }) {
    const isInRange = ({ minus, digits }) => digits !== "" && numberOf(minus + digits) >= min && numberOf(minus + digits) <= max;
    const slip = texts.find((text) => !isInRange(partsOf(text)));
    return slip && `${slip}? ${range}`;
  }

  function readForm() {
    draft.head = valuesOf(form, headNames);
    draft.series = [...list.children].map((series) => ({ ...valuesOf(series, seriesNames), next: series.querySelector(".next").value }));
    [...list.children].forEach(review);
  }

  function keep() {
    readForm();
    draft.isChecked = draft.isQuestion = false;
    drafts.keep(draft, isEmpty());
  }

  // The server may hold the readings, so only the photographs can still change.
  function showLock() {
    const isLocked = draft.isLocked === true;
    for (const control of form.querySelectorAll("input:not([type=file]), textarea")) control.readOnly = isLocked;
    for (const control of [...form.querySelectorAll("select, .add, .sign, .bound"), document.getElementById("add-series")]) control.inert = isLocked;
  }

  function showLastReadings() {
    document.getElementById("element-summary").textContent = element.summary;
    document.querySelector("#last-readings ul").append(...element.lastReadings.map((textContent) => Object.assign(document.createElement("li"), { textContent })));
    document.getElementById("no-readings").hidden = element.lastReadings.length > 0;
    document.getElementById("locations").append(...element.locations.map((location) => new Option(location)));
  }

  // What the server would refuse is told now, while the inspector is still at the spot.
  function firstFault() {
    if (isEmpty()) return form.dataset.empty;
    const slip = [...list.querySelectorAll(".field-error")].find((error) => error.textContent !== "");
    if (slip) return slip.textContent;
    const needed = [...list.children].filter(hasValues).flatMap((series) => [...series.querySelectorAll("[data-missing]")]);
    return needed.find((control) => control.offsetParent !== null && control.value.trim() === "")?.dataset.missing;
  }

  function takeValue(series) {
    const next = series.querySelector(".next"), values = field(series, "values");
    const { minus, digits } = partsOf(next.value);
    if (digits !== "") values.value = `${values.value} ${next.value}`.trim();
    next.value = minus;
  }

  function addSeries({ next: typed = "", ...values }) {
    const series = document.getElementById("series-template").content.firstElementChild.cloneNode(true), next = series.querySelector(".next");
    for (const [name, value] of Object.entries(values)) field(series, name).value = value;
    next.value = typed;
    const take = (event) => {
      event.preventDefault();
      takeValue(series);
      next.focus();
      keep();
    };
    next.addEventListener("keydown", (event) => event.key === "Enter" && take(event));
    series.querySelector(".add").addEventListener("click", take);
    // A phone's keypad for decimals has no minus sign, and none for a bound.
    series.querySelector(".sign").addEventListener("click", () => {
      const { bound, minus, digits } = partsOf(next.value);
      next.value = bound + (minus ? "" : "-") + digits;
      next.focus();
    });
    series.querySelector(".bound").addEventListener("click", () => {
      const { bound, minus, digits } = partsOf(next.value);
      next.value = ({ "": ">", ">": "<" }[bound] ?? "") + minus + digits;
      next.focus();
      keep();
    });
    return list.appendChild(series);
  }

  function showPhotos() {
    document.getElementById("photos").replaceChildren(...draft.photos.map((photo) => {
      const remove = Object.assign(document.createElement("button"), { type: "button", className: "btn", title: form.dataset.remove });
      remove.append(Object.assign(new Image(), { src: URL.createObjectURL(photo), alt: photo.name }), "✕");
      remove.addEventListener("click", () => {
        if (!confirm(form.dataset.confirmRemove.replace("{name}", () => photo.name))) return;
        draft.photos = draft.photos.filter((other) => other !== photo);
        showPhotos();
        keep();
      });
      return remove;
    }));
  }

  async function addPhotos({ target }) {
    const files = [...target.files], tooLarge = files.filter((file) => file.size > form.dataset.maxBytes);
    // A copy, since the chosen file may be gone by the time that it is sent.
    const copyOf = async (file) => new File([await file.arrayBuffer()], file.name, { type: file.type });
    draft.photos.push(...(await Promise.all(files.filter((file) => !tooLarge.includes(file)).map(copyOf))));
    if (tooLarge.length > 0) drafts.say(form.dataset.tooLarge.replace("{name}", () => tooLarge[0].name), "overdue");
    target.value = "";
    showPhotos();
    keep();
  }

  async function submit(event) {
    event.preventDefault();
    [...list.children].forEach(takeValue);
    readForm();
    if (!(await defects.queue(firstFault(), isEmpty()))) return;
    if (isEmpty()) return defects.leave();
    await drafts.submit(draft, form, { isTaken: pack.isTaken, next: `elements/${elementId}` });
    showPhotos();
    showLock();
  }

  for (const [name, value] of Object.entries(draft.head)) field(form, name).value = value;
  field(form, "date").min = element.commissioned;
  draft.series.map(addSeries).forEach(review);
  showLastReadings();
  showPhotos();
  showLock();
  drafts.say(draft.problem ?? fieldApp.texts.kept, draft.problem && "overdue");
  drafts.follow(draft, form);
  form.addEventListener("input", keep);
  workList.show(async () => (await workList.withSent(pack.id)).filter((work) => work.elementId === elementId && work.key !== draft.key && (work.kind !== "defect" || work.problem))).catch(outbox.report);
  form.addEventListener("submit", submit);
  document.getElementById("photo").addEventListener("change", addPhotos);
  document.getElementById("add-series").addEventListener("click", () => {
    const last = valuesOf(list.lastElementChild, seriesNames), isProfile = last.depth !== "";
    const location = isProfile ? last.location : last.location.replace(/\d+$/, (number) => Number(number) + 1);
    const series = addSeries({ ...last, location, depth: "", lengthToDiameter: "", verdict: "", reason: "", x: "", y: "", values: "" });
    // Another quantity is most likely read at the same spot.
    field(series, "quantity").addEventListener("input", () => field(series, "location").value === location && (field(series, "location").value = last.location), { once: true });
    series.querySelector(isProfile ? "[name=depth]" : ".next").focus();
    keep();
  });
  await defects.start(draft.isStored);
}

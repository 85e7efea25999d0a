// A structure in the field app. It shows what the device holds at once, and then takes it anew if there is a connection.
"use strict";

async function showStructure(structureId) {
  const [mostRows, scanPx] = [100, 1200];
  const before = await packs.taken(structureId);
  let pack = before ?? (await packs.take(structureId)), unsentIds = new Set(), tasks = new Map(), viewer, defectSpot, shownDrawing;
  fieldApp.showScreen("structure", pack.name);
  const byId = (id) => document.getElementById(id), texts = byId("field-structure").dataset;
  const formOf = (elementId) => `${device.root}elements/${elementId}/field`;

  function rowOf({ id, name, status, isUnsafe, evidence, defects = [] }) {
    const row = Object.assign(fieldApp.rowOf("element-row"), { href: formOf(id) }), state = isUnsafe ? "unsafe" : status ?? "pending";
    row.querySelector("strong").textContent = name;
    row.querySelector("[data-task]").textContent = tasks.get(id) ?? "";
    row.querySelector(".small").textContent = document.querySelector(".drawing-map").dataset[evidence] ?? "";
    const defectCount = defects.filter(({ state }) => state !== "gone").length;
    Object.assign(row.querySelector(".defect-count"), { textContent: texts.defects.replace("{count}", defectCount), hidden: defectCount === 0 });
    Object.assign(row.querySelector(".tag-label"), { textContent: texts.notSent, hidden: !unsentIds.has(id) });
    Object.assign(row.querySelector(".status-badge"), { textContent: document.querySelector(`[data-state=${state}] span`).textContent, className: `status-badge is-${state}` });
    return row;
  }

  // Rows are left alone while nothing changed, since one that is replaced under a finger gets no tap.
  function showList() {
    const words = byId("search").value.toLowerCase().split(" ");
    const found = pack.elements.filter(({ name, externalId }) => words.every((word) => `${name} ${externalId ?? ""}`.toLowerCase().includes(word)));
    const rows = found.sort((a, b) => tasks.has(b.id) - tasks.has(a.id)).slice(0, mostRows).map(rowOf);
    if (rows.map((row) => row.outerHTML).join("") !== byId("field-elements").innerHTML) byId("field-elements").replaceChildren(...rows);
    Object.assign(byId("more-elements"), { textContent: texts.more.replace("{count}", found.length - mostRows), hidden: found.length <= mostRows });
  }

  function markTasks(inspections) {
    const taskOf = (id, tests) => [id, tests[id] ? `${texts.toInspect}: ${tests[id]}` : texts.toInspect];
    tasks = new Map(inspections.flatMap(({ remainingIds, tests }) => remainingIds.map((id) => taskOf(id, tests))));
    showList();
  }

  function showChosen({ elementId, element, reference, defectName, location }) {
    byId("chosen").hidden = false;
    byId("chosen").querySelector("p").textContent = reference ? defectWords.joined([reference, defectName, location]) : pack.elements.find(({ id }) => id === elementId)?.summary;
    Object.assign(byId("chosen").querySelector("a"), { href: formOf(elementId), textContent: fieldApp.texts.inspect.replace("{name}", () => element) });
    byId("chosen").scrollIntoView({ block: "nearest" });
  }

  function showDrawing() {
    const choice = byId("field-drawings"), remembered = `drawing of ${structureId}`;
    const drawing = pack.drawings.find(({ id }) => `${id}` === (choice.value || sessionStorage.getItem(remembered))) ?? pack.drawings[0];
    byId("field-drawing").hidden = !drawing;
    if (!drawing) return;
    choice.replaceChildren(...pack.drawings.map((each) => new Option(each.name, `${each.id}`, false, each === drawing)));
    sessionStorage.setItem(remembered, drawing.id);
    viewer ??= createViewer(document.querySelector(".drawing-map"), { onChoose: showChosen, onTap: (share) => defectSpot.place(share) });
    defectSpot ??= createDefectSpot(byId("field-drawing"), viewer, { drawing: () => shownDrawing, elements: () => pack.elements, showFailure: outbox.report });
    const isOther = shownDrawing?.id !== drawing.id;
    shownDrawing = drawing;
    defectSpot.follow(isOther);
    viewer.open(drawing, drawing.picture && URL.createObjectURL(drawing.picture));
  }

  async function showReadiness(isSettled) {
    const isReady = await shellCache.isKept();
    if (!isReady && !isSettled) return;
    const text = isReady ? texts.ready.replace("{date}", fieldApp.dayOf(pack.asOf)) : shellCache.isPossible ? texts.unready : texts.insecure;
    Object.assign(byId("readiness"), { textContent: text, className: `notice is-${isReady ? "ok" : "due"}` });
  }

  async function markUnsent() {
    unsentIds = new Set((await device.allWork()).flatMap((work) => work.elementId ?? Object.keys(work.taps).map(Number)));
    showList();
  }

  // An installed app has no address bar, and on an iPhone the camera opens labels outside it.
  async function scan({ target }) {
    const picture = await createImageBitmap(target.files[0], { resizeWidth: scanPx, resizeQuality: "medium" }).catch(console.warn);
    target.value = "";
    const elementId = picture && labelIn(picture)?.match(/\/elements\/(\d+)\/field$/)?.[1];
    if (elementId) location.assign(formOf(elementId));
    else byId("scan-error").textContent = texts.noLabel;
  }

  function labelIn(picture) {
    const { width, height } = picture, canvas = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
    canvas.drawImage(picture, 0, 0);
    return jsQR(canvas.getImageData(0, 0, width, height).data, width, height)?.data;
  }

  async function renew() {
    await shellCache.tryToRenew();
    await showReadiness(true);
    if (!before) return defectThumbnails.take(pack);
    await outbox.send();
    pack = await packs.take(structureId);
    showList();
    showDrawing();
    await showReadiness(true);
    await defectThumbnails.take(pack);
  }

  byId("start-walk-round").href = `${device.root}structures/${structureId}/walk-round`;
  byId("search").addEventListener("input", showList);
  byId("scan").addEventListener("change", scan);
  byId("field-drawings").addEventListener("change", showDrawing);
  addEventListener("workchange", markUnsent);
  defectThumbnails.tell(pack, Boolean(before));
  showDrawing();
  await Promise.all([markUnsent(), showReadiness(false), assignedInspections.follow({ structureId, onShown: markTasks })]);
  // With no connection, what the device holds stands. A structure that is no longer this user's has been removed.
  renew().catch((failure) => (failure instanceof outbox.Gone ? location.reload() : outbox.report(failure)));
}

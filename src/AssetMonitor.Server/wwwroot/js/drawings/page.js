// Joins the viewer to its page: live statuses, the slider for the year, and the card of the chosen pin.
"use strict";

(() => {
  const root = document.getElementById("drawing");
  if (!root) return;
  const byId = (id) => document.getElementById(id), texts = root.dataset, slider = byId("drawing-year");
  const viewer = createViewer(root.querySelector(".drawing-map"), { onChoose: showCard, onTap: (share) => defectSpot?.place(share) || pinning?.place(share) });
  const pinning = byId("pinning") && createPinning(root, viewer, { reload, ask, showError, showFailure });
  const defectSpot = pinning && createDefectSpot(root, viewer, { drawing: () => drawing, elements: async () => (await ask(texts.elements)).json(), showFailure, from: "drawing" });
  let drawing, chosen, shownJson, shownCard, isLoading = false, isWanted = false;

  function showError(text) {
    Object.assign(byId("drawing-error"), { textContent: text, hidden: !text });
  }

  async function ask(address) {
    const response = await fetch(address);
    if (!response.ok || response.redirected) throw new Error(response.statusText, { cause: response });
    return response;
  }

  function showFailure(failure) {
    console.warn(failure);
    const { redirected, status } = failure.cause ?? {};
    showError(redirected || status === 401 ? texts.signedOut : status === 403 || status === 404 ? texts.gone : texts.unreachable);
  }

  async function showCard(pin) {
    // Another element's verdict must not stay up beside this pin's buttons, should its own card not come.
    if (chosen?.elementId !== pin.elementId || chosen.defectId !== pin.defectId) byId("pin-card").textContent = shownCard = pin.element;
    chosen = pin;
    pinning?.choose(pin);
    const defects = (pin.defectId ? [pin.defectId] : pin.derivedIds ?? []).map((id) => `&defectId=${id}`).join("");
    const address = `${document.documentElement.dataset.root}elements/${pin.elementId}/card?photoId=${pin.photoId ?? ""}&gaugeId=${pin.gaugeId ?? ""}${defects}`;
    const card = await ask(address).then((response) => response.text(), showFailure);
    if (chosen === pin && card && card !== shownCard) byId("pin-card").innerHTML = shownCard = card;
  }

  function showYear() {
    const yearsAhead = Number(slider.value), year = Number(drawing.asOf.slice(0, 4)) + yearsAhead;
    byId("drawing-when").textContent = slider.ariaValueText = yearsAhead === 0 ? texts.today : texts.later.replace("{year}", year);
    byId("drawing-caveat").hidden = yearsAhead === 0;
    root.classList.toggle("is-later", yearsAhead > 0);
    viewer.showYear(year);
  }

  function show(json) {
    showError("");
    if (json === shownJson) return chosen && showCard(chosen);
    const isFirst = !drawing, fresh = JSON.parse((shownJson = json));
    fresh.pins.push(...fresh.gaugePins);
    drawing = fresh;
    showYear();
    viewer.open({ ...fresh, pins: pinning?.withUnsaved(fresh.pins) ?? fresh.pins }, texts.picture);
    byId("drawing-unpinned").textContent = fresh.unpinnedCount > 0 ? texts.unpinned.replace("{count}", fresh.unpinnedCount) : "";
    pinning?.follow();
    defectSpot?.follow();
    const defectId = isFirst && Number(texts.defectId), ofDefect = fresh.pins.find((pin) => pin.defectId === defectId || pin.derivedIds?.includes(defectId));
    const gaugeId = isFirst && Number(texts.gaugeId), ofGauge = fresh.gaugePins.find((pin) => pin.gaugeId === gaugeId);
    if (ofDefect ?? ofGauge) viewer.choose(ofDefect ?? ofGauge);
    else if (gaugeId) showCard({ kind: "gauge", gaugeId, elementId: Number(texts.elementId), element: texts.elementName });
    else if (defectId) showCard({ kind: "defect", defectId, elementId: Number(texts.elementId), element: texts.elementName }).then(() => byId("pin-card").scrollIntoView({ block: "nearest" }));
    else if (isFirst) viewer.choose(fresh.pins.find((pin) => pin.kind === "element" && `${pin.elementId}` === texts.elementId));
    else if (chosen) showCard(chosen);
  }

  async function reload() {
    isWanted = true;
    if (isLoading) return;
    isLoading = true;
    while (isWanted && !document.hidden) {
      isWanted = false;
      const [started, changesBefore] = [performance.now(), pinning?.changeCount()];
      try {
        const fresh = await (await ask(texts.pins)).text();
        // An answer that set out before a pin was saved would take that pin away.
        if (changesBefore === pinning?.changeCount()) show(fresh);
        else isWanted = true;
      } catch (failure) {
        showFailure(failure);
        setTimeout(reload, 5000);
      }
      await new Promise((resume) => setTimeout(resume, Math.max(700, 2 * (performance.now() - started))));
    }
    isLoading = false;
  }

  slider.addEventListener("input", () => drawing && showYear());
  addEventListener("livechange", reload);
  document.addEventListener("visibilitychange", () => isWanted && reload());
  reload();
})();

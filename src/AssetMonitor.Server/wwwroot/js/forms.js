// Small behaviours of forms, each switched on by a data attribute. It loads before the forms, so that none can be used without it.
"use strict";

document.addEventListener("change", ({ target }) => {
  const isChoice = target.matches("select, [type=checkbox]:not([data-no-choice])") && target.form?.matches("[data-submits-on-choice]");
  if (isChoice || target.matches("[data-submits]")) target.form.requestSubmit(target.form.querySelector("[data-on-choice]"));
});

document.addEventListener("input", ({ target }) => target.matches("[type=password], [type=file]") && target.form?.matches("[method=post]:not([data-draft])") && target.form.toggleAttribute("data-typed", true));

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.matches("[data-sending]")) return event.preventDefault();
  const question = event.submitter?.dataset.confirm ?? form.dataset.confirm ?? (document.querySelector("[data-typed]") && form.dataset.confirmIfTyped);
  if (question && !confirm(question)) return event.preventDefault();
  if (form.matches("[method=post]:not([data-draft], [data-submits-on-choice])")) {
    // Only the second half of a double click is held back, so a form whose sending was stopped can be sent again.
    form.toggleAttribute("data-sending", true);
    setTimeout(() => form.removeAttribute("data-sending"), 1000);
  }
  if (!form.matches("[data-busy]")) return;

  const bar = form.querySelector("progress");
  bar.hidden = false;
  if (!form.dataset.progress) return;
  event.submitter.inert = true;
  setInterval(async () => {
    const share = await fetch(form.dataset.progress).then((response) => response.json(), () => null);
    if (share !== null) bar.value = share;
  }, 700);
});

document.addEventListener("click", ({ target }) => target.closest("[data-print]") && print());

document.addEventListener("click", ({ target }) => {
  const boxes = target.matches("[data-toggles]") ? [...target.form.querySelectorAll(`[type=checkbox][name="${target.dataset.toggles}"]`)] : [];
  const checked = !boxes.every((box) => box.checked);
  for (const box of boxes) box.checked = checked;
});

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-expands]");
  if (button) button.ariaExpanded = button.ariaExpanded !== "true";
});

// What the server said of marks that it stored, such as that a grade is only a proposal. Work is sent from any page, and
// often with the phone in a pocket, so every page shows a notice until it is dismissed.
/* global device, outbox */
"use strict";

window.defectNotices = (() => {
  const list = document.getElementById("defect-notices");
  const prefix = "notice ";
  let shownKeys = "";

  async function dismiss(key) {
    await (await device.open()).delete("facts", prefix + key);
    device.otherTabs.postMessage("");
    await show();
  }

  function rowOf({ key, text }) {
    const row = document.getElementById("defect-notice").content.firstElementChild.cloneNode(true);
    row.querySelector("span").textContent = text;
    row.querySelector("button").addEventListener("click", () => dismiss(key).catch(outbox.report));
    return row;
  }

  async function show() {
    if (!device.userId) return;
    const notices = await (await device.open()).getAll("facts", IDBKeyRange.bound(prefix, `${prefix}~`));
    const keys = notices.map(({ key }) => key).join();
    // A row that is replaced under a finger gets no tap.
    if (keys === shownKeys) return;
    shownKeys = keys;
    list.replaceChildren(...notices.sort((a, b) => a.toldAt - b.toldAt).map(rowOf));
  }

  const add = async (key, text) => (await device.open()).put("facts", { key, text, toldAt: Date.now() }, prefix + key);

  for (const type of ["workchange", "DOMContentLoaded"]) addEventListener(type, () => show().catch(outbox.report));
  return { add };
})();

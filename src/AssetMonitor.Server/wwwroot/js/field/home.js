// The field app's first screen: the structures on this device, and each piece of work that is not sent.
"use strict";

async function showHome() {
  fieldApp.showScreen("home", document.querySelector("h1").textContent);
  const byId = (id) => document.getElementById(id);

  function takenRowOf(pack) {
    const row = fieldApp.rowOf("taken-row");
    Object.assign(row.querySelector("a"), { textContent: pack.name, href: `${device.root}structures/${pack.id}/field` });
    row.querySelector(".small").textContent = `${pack.site} · ${fieldApp.dayOf(pack.asOf)}`;
    row.querySelector("button").addEventListener("click", () => packs.remove(pack.id).then(showTaken));
    return row;
  }

  async function showTaken() {
    const taken = await packs.all();
    byId("taken").replaceChildren(...taken.map(takenRowOf));
    byId("none-taken").hidden = taken.length > 0;
  }

  await Promise.all([showTaken(), assignedInspections.follow(), workList.show(device.allWork)]);
  // With no connection there is nothing to renew.
  packs.learnName().then(outbox.send).then(shellCache.tryToRenew, outbox.report);
}

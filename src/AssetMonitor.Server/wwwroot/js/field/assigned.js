// The inspections that are assigned to this user. The device keeps the last list that it got, for work with no signal.
/* global device, fieldApp, outbox */
"use strict";

window.assignedInspections = (() => {
  const kept = async () => (await (await device.open()).get("facts", "assigned")) ?? [];

  async function renew() {
    await outbox.signIn();
    const answer = await outbox.ask("field?handler=Assigned");
    const inspections = await answer.json().catch(outbox.hindered("failed"));
    await (await device.open()).put("facts", inspections, "assigned");
  }

  function cardOf({ structureId, structure, title, date, lines }, isTaken) {
    const card = fieldApp.rowOf("assigned-row");
    const link = card.querySelector("a");
    link.textContent = structure;
    link.href = `${device.root}structures/${structureId}/field`;
    card.querySelector("strong").textContent = title;
    card.querySelector(".status-badge").hidden = new Date(`${date}T23:59:59`) >= new Date();
    card.querySelector(".tag-label").hidden = isTaken;
    for (const textContent of lines) {
      card.append(Object.assign(document.createElement("div"), { textContent, className: "small user-text" }));
    }
    return card;
  }

  // Shows what the device holds at once, and again whenever work has been sent. With no signal the kept list stands.
  async function follow({ structureId, onShown } = {}) {
    async function show() {
      const inspections = (await kept()).filter((each) => !structureId || each.structureId === structureId);
      const takenIds = await (await device.open()).getAllKeys("structures");
      const section = document.getElementById("assigned");
      section.querySelector("ul").replaceChildren(...inspections.map((each) => cardOf(each, takenIds.includes(each.structureId))));
      section.hidden = inspections.length === 0;
      onShown?.(inspections);
    }

    const showAnew = () => renew().then(show).catch(outbox.report);
    addEventListener("workchange", async () => {
      if ((await device.allWork()).every((work) => !work.isQueued)) await showAnew();
    });
    await show();
    showAnew();
  }

  return { follow };
})();

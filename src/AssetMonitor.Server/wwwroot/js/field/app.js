// Shows the field app's screen that the address names.
"use strict";

const fieldApp = (() => {
  const main = document.getElementById("main"), texts = main.dataset, byId = (id) => document.getElementById(id);

  function showScreen(name, title, pack) {
    main.querySelector("h1").textContent = title;
    document.title = `${title} · AssetMonitor`;
    main.append(byId(`${name}-screen`).content.cloneNode(true));
    if (!pack) return;
    Object.assign(byId("crumb"), { textContent: pack.name, href: `${device.root}structures/${pack.id}${pack.isTaken ? "/field" : ""}` });
    byId("crumb").parentElement.hidden = false;
  }

  function showFailure(failure) {
    const isSignedOut = failure.message === "signedOut";
    if (!isSignedOut) outbox.report(failure);
    const textContent = isSignedOut ? texts.signInFirst : failure instanceof outbox.Gone ? texts.gone : outbox.isExpected(failure) ? texts.notTaken : texts.appFailed;
    Object.assign(byId("app-notice"), { textContent, hidden: false });
    Object.assign(byId("sign-in"), { href: device.signInLink(), hidden: !isSignedOut });
    // The form that cannot open may have work on this device, which can still be read.
    if (!device.userId || byId("work")) return;
    main.append(byId("work-screen").content.cloneNode(true));
    const isHere = ({ kind, elementId, structureId }) => location.pathname.toLowerCase().includes(kind !== "walk-round" && !location.pathname.includes("/structures/") ? `/elements/${elementId}/` : `/structures/${structureId}/`);
    return workList.show(async () => (await device.allWork()).filter(isHere)).catch(outbox.report);
  }

  async function start() {
    if (!device.userId) throw new Error("signedOut");
    const [kind, id, screen] = location.pathname.slice(device.root.length).toLowerCase().split("/");
    if (kind === "elements") await showInspection(await packs.ofElement(Number(id)), Number(id));
    else if (screen === "walk-round") await showWalkRound(await packs.ofStructure(Number(id)));
    else if (kind === "structures") await showStructure(Number(id));
    else await showHome();
  }

  // Back would bring up a form whose draft has been sent.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  document.addEventListener("DOMContentLoaded", () => start().catch(showFailure).finally(() => (main.ariaBusy = false)));
  main.ariaBusy = true;
  return {
    texts,
    showScreen,
    showFailure,
    rowOf: (templateId) => byId(templateId).content.firstElementChild.cloneNode(true),
    dayOf: (isoDate) => (isoDate ? new Date(`${isoDate}T12:00`).toLocaleDateString(document.documentElement.lang.replace(/^en$/, "en-GB"), { dateStyle: "medium" }) : ""),
  };
})();

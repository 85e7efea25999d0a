// The bar that tells on every page what this device has not sent, and the question before signing out.
"use strict";

(() => {
  const bar = document.getElementById("unsent"), texts = bar.dataset, signOut = document.getElementById("sign-out");
  const isFieldApp = document.querySelector("[data-field-app]") !== null;

  async function show() {
    const work = await device.allWork(), refusedCount = work.filter((each) => each.problem).length;
    const parts = [texts.count.replace("{count}", work.length), refusedCount > 0 && texts.refused.replace("{count}", refusedCount), texts[outbox.state]];
    bar.textContent = work.length === 0 ? texts.none : parts.filter(Boolean).join(" ");
    bar.href = outbox.state === "signedOut" ? device.signInLink() : `${device.root}field`;
    bar.className = `unsent d-print-none is-${work.length === 0 ? "ok" : refusedCount > 0 ? "overdue" : "due"}`;
    bar.hidden = !device.userId || (work.length === 0 && !isFieldApp);
  }

  // The structures can be taken again, so they go. The work cannot, so it stays.
  signOut?.addEventListener("submit", async (event) => {
    event.preventDefault();
    if ((await device.allWork().catch(outbox.report))?.length > 0 && !confirm(signOut.dataset.unsent)) return;
    await device.open().then((database) => Promise.all([database.clear("structures"), database.delete("facts", "assigned")])).catch(outbox.report);
    signOut.submit();
  });
  addEventListener("workchange", show);
  show();
})();

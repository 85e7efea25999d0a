// What this device keeps for the user who last signed in on it: structures taken along, and work that is not sent. Each user has a database of their own.
"use strict";

const device = (() => {
  const root = document.documentElement.dataset.root;
  const currentUser = () => document.cookie.match(/(?:^|; )assetmonitor-user=([^;]+)/)?.[1];
  const userId = currentUser();
  const otherTabs = new BroadcastChannel(`assetmonitor ${userId}`);
  let opening;

  function upgrade(database) {
    database.createObjectStore("work", { keyPath: "key" });
    database.createObjectStore("structures", { keyPath: "id" });
    database.createObjectStore("facts");
  }

  const open = () => (opening ??= idb.openDB(`assetmonitor ${userId}`, 1, { upgrade, terminated: () => (opening = null) }));
  const announce = () => dispatchEvent(new Event("workchange"));

  // Reads and writes in one step, since another tab may be sending the same work. A change that gives nothing removes it.
  async function changeWork(key, change) {
    const transaction = (await open()).transaction("work", "readwrite", { durability: "strict" });
    const changed = change(await transaction.store.get(key));
    await Promise.all([changed ? transaction.store.put(changed) : transaction.store.delete(key), transaction.done]);
    announce();
    otherTabs.postMessage("");
    return changed;
  }

  // A structure that was taken along knows nothing of work sent since, so it keeps a note of it until it is taken anew.
  async function noteSent(work) {
    if (!work.structureId) return;
    const transaction = (await open()).transaction("structures", "readwrite");
    const pack = await transaction.store.get(work.structureId);
    const others = (pack?.sentSince ?? []).filter(({ key }) => key !== work.key), before = pack?.sentSince?.find(({ key }) => key === work.key);
    const note = { ...work, taps: work.taps && { ...before?.taps, ...work.taps }, names: { ...before?.names, ...work.names }, photos: [], problem: null, sentAt: Date.now() };
    await Promise.all([pack && transaction.store.put({ ...pack, sentSince: [...others, note] }), transaction.done]);
  }

  // A page that was left open, or that Back brings up again, must not show the last user's records to the next.
  function leaveIfOtherUser() {
    if (currentUser() === userId) return;
    document.body.replaceChildren();
    location.reload();
  }

  otherTabs.addEventListener("message", announce);
  for (const type of ["pageshow", "focus", "visibilitychange"]) addEventListener(type, leaveIfOtherUser);
  return {
    root,
    userId,
    open,
    changeWork,
    noteSent,
    otherTabs,
    allWork: async () => (userId ? (await open()).getAll("work") : []),
    signInLink: () => `${root}account/sign-in?returnUrl=${encodeURIComponent(location.pathname)}`,
  };
})();

// Structures that are taken along: their elements, last readings and drawings.
"use strict";

const packs = (() => {
  const byName = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const all = async () => (await device.open()).getAll("structures");
  const taken = async (structureId) => (await device.open()).get("structures", structureId);
  const remove = async (structureId) => (await device.open()).delete("structures", structureId);

  async function learnName() {
    const { name } = await outbox.signIn();
    await (await device.open()).put("facts", name, "name");
    await drafts.adoptOlder(name);
  }

  async function load(path) {
    await learnName();
    const pack = await (await outbox.ask(`${path}/field?handler=Pack`, { waitMs: 120_000 })).json().catch(outbox.hindered("failed"));
    pack.elements.sort((a, b) => byName.compare(a.name, b.name));
    return pack;
  }

  // A drawing's picture never changes, so one that is here already is kept.
  async function take(structureId) {
    const [before, askedAt] = [await taken(structureId), Date.now()];
    const pack = await load(`structures/${structureId}`).catch(async (failure) => {
      if (failure instanceof outbox.Gone) await remove(structureId);
      throw failure;
    });
    for (const drawing of pack.drawings.filter(({ id }) => id)) {
      drawing.picture = before?.drawings.find(({ id }) => id === drawing.id)?.picture;
      drawing.picture ??= await (await outbox.ask(`drawings/${drawing.id}/pins?handler=Picture`, { waitMs: 600_000 })).blob().catch(outbox.hindered("failed"));
    }
    const transaction = (await device.open()).transaction("structures", "readwrite");
    pack.sentSince = (await transaction.store.get(structureId))?.sentSince?.filter(({ sentAt }) => sentAt >= askedAt) ?? [];
    pack.thumbnails = before?.thumbnails;
    await Promise.all([transaction.store.put(pack), transaction.done]);
    eviction.askToPersist();
    return pack;
  }

  async function ofStructure(structureId) {
    const pack = await taken(structureId);
    return pack ? { ...pack, isTaken: true } : load(`structures/${structureId}`);
  }

  async function ofElement(elementId) {
    const pack = (await all()).find(({ elements }) => elements.some(({ id }) => id === elementId));
    return pack ? { ...pack, isTaken: true } : load(`elements/${elementId}`);
  }

  return { all, taken, take, remove, ofStructure, ofElement, learnName };
})();

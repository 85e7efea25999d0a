// Takes along the last photograph of each defect of a structure. They are kept in its pack, and go when that does.
/* global defectWords, device, outbox */
"use strict";

window.defectThumbnails = (() => {
  const [mostCount, mostBytes, batchSize] = [500, 30 * 1024 * 1024, 20];

  // The gravest first. A repair that awaits its check keeps the grade that it had.
  function wantedOf(pack) {
    const all = pack.elements.flatMap(({ id, defects = [] }) => defects.filter(({ photoId }) => photoId).map((defect) => ({ ...defect, elementId: id })));
    return all.sort((a, b) => defectWords.rankOf(b.severity) - defectWords.rankOf(a.severity));
  }

  async function download({ elementId, id, photoId }) {
    try {
      const response = await outbox.ask(`elements/${elementId}/field/defects?defectId=${id}&photoId=${photoId}`, { waitMs: 120_000 });
      return await response.blob().catch(outbox.hindered("failed"));
    } catch (failure) {
      // It went with an import that was undone since the pack was made.
      if (failure instanceof outbox.Gone) return null;
      throw failure;
    }
  }

  async function store(structureId, thumbnails) {
    const transaction = (await device.open()).transaction("structures", "readwrite");
    const pack = await transaction.store.get(structureId);
    await Promise.all([pack && transaction.store.put({ ...pack, thumbnails }), transaction.done]);
  }

  function tell(pack, isSettled) {
    const notice = document.getElementById("defect-photographs");
    const wanted = wantedOf(pack);
    const count = wanted.filter(({ photoId }) => pack.thumbnails?.[photoId]).length;
    const isWhole = count === wanted.length;
    const counted = defectWords.filled(notice.dataset.counted, { count, total: wanted.length });
    const textContent = defectWords.joined([counted, !isWhole && (isSettled ? notice.dataset.partial : notice.dataset.loading)], " ");
    Object.assign(notice, { textContent, hidden: wanted.length === 0, className: `notice is-${isWhole ? "ok" : isSettled ? "due" : "pending"}` });
  }

  // What has come is stored as it goes, so a lost connection costs little.
  async function take(pack) {
    const wanted = wantedOf(pack).slice(0, mostCount);
    const kept = wanted.filter(({ photoId }) => pack.thumbnails?.[photoId]);
    const missing = wanted.filter((defect) => !kept.includes(defect));
    const hasUnwanted = Object.keys(pack.thumbnails ?? {}).length > kept.length;
    pack.thumbnails = Object.fromEntries(kept.map(({ photoId }) => [photoId, pack.thumbnails[photoId]]));
    const hasRoom = () => Object.values(pack.thumbnails).reduce((bytes, blob) => bytes + blob.size, 0) < mostBytes;
    try {
      if (hasUnwanted) await store(pack.id, pack.thumbnails);
      while (missing.length > 0 && hasRoom()) {
        tell(pack, false);
        const batch = await Promise.all(missing.splice(0, batchSize).map(async (defect) => [defect.photoId, await download(defect)]));
        const thumbnails = { ...pack.thumbnails, ...Object.fromEntries(batch.filter(([, blob]) => blob)) };
        await store(pack.id, thumbnails);
        pack.thumbnails = thumbnails;
      }
    } finally {
      tell(pack, true);
    }
  }

  return { take, tell };
})();

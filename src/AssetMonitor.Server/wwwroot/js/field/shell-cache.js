// Keeps the field app's page and its files on this device, for field-worker.js to answer with.
"use strict";

const shellCache = (() => {
  const scope = new URL(device.root, location.href).href, pageAddress = `${scope}field`;
  const isPossible = "serviceWorker" in navigator;
  const open = () => caches.open(`field ${scope}`);

  // The page goes in last, so that a connection lost halfway leaves the older app whole.
  async function renew() {
    const [cache, response] = [await open(), await outbox.ask("field")];
    const page = new DOMParser().parseFromString(await response.clone().text(), "text/html");
    const links = [...page.querySelectorAll("script[src], img[src], link[rel=stylesheet], link[rel=icon]")];
    const files = [...new Set(links.map((link) => new URL(link.getAttribute("src") ?? link.getAttribute("href"), scope).href))];
    const kept = (await cache.keys()).map((request) => request.url);
    await cache.addAll(files.filter((file) => !kept.includes(file)));
    await navigator.serviceWorker.register(`${scope}field-worker.js`);
    await navigator.serviceWorker.ready;
    await cache.put(pageAddress, response);
    localStorage.setItem(`field ${scope}`, page.getElementById("unsent").dataset.version);
    await Promise.all(kept.filter((file) => file !== pageAddress && !files.includes(file)).map((file) => cache.delete(file)));
  }

  const isKept = async () => isPossible && (await (await open()).match(pageAddress, { ignoreVary: true })) !== undefined;
  const tryToRenew = async () => isPossible && navigator.locks.request(`field ${scope}`, renew).catch(console.warn);

  // After an upgrade or a change of language.
  const keptVersion = localStorage.getItem(`field ${scope}`);
  if (keptVersion && keptVersion !== document.getElementById("unsent").dataset.version) tryToRenew();
  return { isPossible, isKept, tryToRenew };
})();

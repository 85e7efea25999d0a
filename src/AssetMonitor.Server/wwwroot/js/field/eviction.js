// Asks the browser never to erase this site's storage by itself, and warns while unsent work has no such promise.
/* global device */
"use strict";

window.eviction = (() => {
  let hasAsked = false;

  async function showWarning() {
    const isPromised = await navigator.storage?.persisted?.();
    const hasWork = (await device.allWork()).length > 0;
    document.getElementById("main").classList.toggle("may-evict", hasWork && !isPromised);
  }

  // Once on a page, since Firefox asks the user each time.
  async function askToPersist() {
    if (hasAsked) return;
    hasAsked = true;
    try {
      await navigator.storage?.persist?.();
      await showWarning();
    } catch (failure) {
      console.warn(failure);
    }
  }

  for (const type of ["workchange", "DOMContentLoaded"]) addEventListener(type, () => showWarning().catch(console.warn));
  return { askToPersist };
})();

// Answers for the field app from the cache that shell-cache.js fills. It stores nothing itself, and never sees to anyone's records.
"use strict";

const scope = self.registration.scope;
const fieldPage = /^(field|(elements|structures)\/\d+\/field|structures\/\d+\/walk-round)\/?$/;
const asset = /^(js\/|css\/|lib\/|icon)/;

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

// The cache comes first: a weak signal keeps a request waiting far longer than none.
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).split(/[?#]/)[0];
  const key = request.mode === "navigate" ? fieldPage.test(path) && `${scope}field` : asset.test(path) && request.url;
  if (key) event.respondWith(caches.match(key, { cacheName: `field ${scope}`, ignoreVary: true }).then((kept) => kept ?? fetch(request)));
});

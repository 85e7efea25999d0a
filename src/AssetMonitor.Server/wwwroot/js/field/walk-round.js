// The walk-round form. The taps live in a draft on the device, and the list only shows a page of them.
"use strict";

async function showWalkRound(pack) {
  const pageSize = 50, title = fieldApp.texts.walkRound;
  const draft = { taps: {}, ...(await drafts.open({ kind: "walk-round", structureId: pack.id, title: `${pack.name}, ${title}` })) };
  let earlier = await earlierMarks.load(pack, draft);
  const listedIds = new Set(pack.elements.map(({ id }) => id));
  fieldApp.showScreen("walk-round", title, pack);
  const byId = (id) => document.getElementById(id);
  const form = byId("walk-round"), list = byId("stops"), search = byId("search"), texts = form.dataset;
  const unlisted = Object.keys(draft.taps).map(Number).filter((id) => !listedIds.has(id));
  const stops = [...unlisted.map((id) => ({ id, name: draft.names?.[id] ?? `#${id}`, lastLook: texts.unlisted })), ...pack.elements];
  const isTapped = (stop) => stop.id in draft.taps, markOf = (stop) => earlier.markOn(stop, form.elements.date.value);
  const filled = (text, count, total) => text.replace("{count}", count).replace("{total}", total);
  let page = 0;

  function matching() {
    const words = search.value.toLowerCase().split(" ");
    return stops.filter((stop) => words.every((word) => stop.name.toLowerCase().includes(word)));
  }

  const sayProgress = () => drafts.say(filled(texts.progressText, stops.filter(isTapped).length, stops.length));

  function keep() {
    draft.head = { date: form.elements.date.value, inspector: form.elements.inspector.value };
    draft.names = Object.fromEntries(stops.filter(isTapped).map(({ id, name }) => [id, name]));
    sayProgress();
    drafts.keep(draft, !stops.some(isTapped));
  }

  function rowOf(stop) {
    const row = byId("stop-template").content.firstElementChild.cloneNode(true), buttons = row.querySelectorAll("button");
    const showTap = () => buttons.forEach((button) => button.setAttribute("aria-pressed", draft.taps[stop.id] === Number(button.value)));
    row.querySelector("strong").textContent = stop.name;
    const own = earlier.latestOwn(stop);
    row.querySelector("span").textContent = own ? (own.isUnsent ? texts.unsentLook : texts.sentLook).replace("{share}", own.pct).replace("{date}", fieldApp.dayOf(own.date)) : stop.lastLook;
    row.querySelector(".taps").setAttribute("aria-label", stop.name);
    for (const button of buttons) {
      button.classList.toggle("is-earlier", markOf(stop) === Number(button.value));
      button.addEventListener("click", () => {
        if (draft.taps[stop.id] === Number(button.value)) delete draft.taps[stop.id];
        else draft.taps[stop.id] = Number(button.value);
        showTap();
        keep();
      });
    }
    showTap();
    return row;
  }

  function show(wantedPage) {
    const found = matching(), pageCount = Math.ceil(found.length / pageSize);
    page = wantedPage;
    list.replaceChildren(...found.slice(page * pageSize, (page + 1) * pageSize).map(rowOf));
    byId("no-stops").hidden = found.length > 0;
    byId("pages").hidden = pageCount < 2;
    byId("page").textContent = filled(texts.pageText, page + 1, pageCount);
    byId("previous").disabled = page === 0;
    byId("next").disabled = page >= pageCount - 1;
  }

  function turn(by) {
    show(page + by);
    search.scrollIntoView({ behavior: "instant" });
  }

  function markRest() {
    const untapped = matching().filter((stop) => !isTapped(stop));
    const rest = untapped.filter((stop) => !earlier.isSeen(stop, form.elements.date.value)), damagedCount = rest.filter((stop) => stop.wasDamaged).length;
    const warning = damagedCount > 0 ? ` ${filled(texts.restDamaged, damagedCount)}` : "";
    const spared = rest.length < untapped.length ? ` ${filled(texts.restSeen, untapped.length - rest.length)}` : "";
    if (rest.length === 0) return drafts.say(texts.noRest, "due");
    if (!confirm(filled(texts.rest, rest.length) + warning + spared)) return;
    for (const stop of rest) draft.taps[stop.id] = 0;
    show(page);
    keep();
  }

  async function submit(event) {
    event.preventDefault();
    if (!stops.some(isTapped)) return drafts.say(texts.empty, "due");
    const corrected = stops.filter((stop) => isTapped(stop) && (markOf(stop) ?? draft.taps[stop.id]) !== draft.taps[stop.id]);
    const lines = corrected.map((stop) => `${stop.name}: ${markOf(stop)}% → ${draft.taps[stop.id]}%`);
    if (corrected.length > 0 && !confirm([texts.replace, ...lines].join("\n"))) return;
    draft.replaces = Object.fromEntries(corrected.map((stop) => [stop.id, markOf(stop)]));
    await drafts.submit(draft, form, { isTaken: pack.isTaken, next: `structures/${pack.id}`, onQueued: () => earlierMarks.correctUnsent(draft) });
    show(page);
  }

  for (const [name, value] of Object.entries(draft.head)) form.elements[name].value = value;
  drafts.follow(draft, form);
  form.addEventListener("input", ({ target }) => target !== search && keep());
  form.addEventListener("submit", submit);
  // Enter ends a search on a phone's keyboard, and must not send half a walk-round.
  form.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input") && event.preventDefault());
  form.elements.date.addEventListener("input", () => show(page));
  workList.show(async () => (await device.allWork()).filter((work) => work.kind === "walk-round" && work.structureId === pack.id && work.key !== draft.key)).catch(outbox.report);
  device.otherTabs.addEventListener("message", async () => {
    earlier = await earlierMarks.load(pack, draft);
    show(page);
  });
  search.addEventListener("input", () => show(0));
  byId("previous").addEventListener("click", () => turn(-1));
  byId("next").addEventListener("click", () => turn(1));
  byId("rest").addEventListener("click", markRest);
  show(0);
  sayProgress();
  if (draft.problem) drafts.say(draft.problem, "overdue");
}

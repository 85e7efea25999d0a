// Keeps what was typed in a page's forms through a refusal, a live refresh, an ended session or a change of language.
// It waits in the tab's own storage, and is only ever put back for the user who typed it.
"use strict";
(() => {
  const storageKey = "typed-values";
  const revisionKey = "revision 1";
  const { user, posted, unsaved } = document.documentElement.dataset;
  const typed = {};
  let isRestored = false;

  const postForms = () => [...document.querySelectorAll("main form[method=post]:not([data-draft])")];
  const isFrameworks = (field) => field.name.startsWith("__");

  // The revision goes with the values, or old values would be saved over a colleague's newer ones.
  const isKept = (field) => field.name === "revision" || !["hidden", "password", "file"].includes(field.type);
  const isTick = (field) => field.type === "checkbox" || field.type === "radio";
  const namedFields = (form) => [...form.querySelectorAll("input[name], select[name], textarea[name]")].filter((field) => !isFrameworks(field));

  // A page can have one form for each of many records, told apart by its address or its hidden fields.
  function keyOf(form) {
    const address = new URL(form.getAttribute("action"), location.href);
    const ids = namedFields(form).filter((field) => field.type === "hidden" && /id$/i.test(field.name));
    return JSON.stringify([address.pathname, address.searchParams.has("handler") ? address.search : "", ids.map((field) => field.value)]);
  }

  function keptFields(form) {
    const counts = new Map();
    return namedFields(form)
      .filter((field) => isKept(field) && field.autocomplete !== "one-time-code")
      .map((field) => {
        const name = isTick(field) ? `${field.name}=${field.value}` : field.name;
        counts.set(name, (counts.get(name) ?? 0) + 1);
        return [`${name} ${counts.get(name)}`, field];
      });
  }

  const valueOf = (field) => (isTick(field) ? field.checked : field.value);
  const valuesOf = (form) => Object.fromEntries(keptFields(form).map(([key, field]) => [key, valueOf(field)]));

  function putBack(form, values) {
    for (const [key, field] of keptFields(form)) {
      if (!(key in values) || values[key] === valueOf(field)) continue;
      field[isTick(field) ? "checked" : "value"] = values[key];
      field.closest("details")?.toggleAttribute("open", true);
    }
    typed[keyOf(form)] = values;
  }

  function store(saved) {
    try {
      if (saved) sessionStorage.setItem(storageKey, JSON.stringify(saved));
      else sessionStorage.removeItem(storageKey);
    } catch (failure) {
      console.warn(failure);
    }
  }

  function load() {
    try {
      return JSON.parse(sessionStorage.getItem(storageKey));
    } catch (failure) {
      console.warn(failure);
      return null;
    }
  }

  function save({ target: sent, defaultPrevented }) {
    if (defaultPrevented || !user || !sent.matches("[method=post]:not([data-draft])")) return;
    restoreOnce();
    if (sent.matches("#sign-out")) return store(null);

    // A page that answers a post shows typed values as its own, and would come back empty in another language.
    const isLanguage = sent.matches("#language");
    const forms = postForms().filter((form) => form === sent || keyOf(form) in typed || (isLanguage && posted === "true"));
    const values = Object.fromEntries(forms.map((form) => [keyOf(form), valuesOf(form)]));
    store({ user, path: location.pathname, sentKey: isLanguage ? null : keyOf(sent), values });
  }

  function noteInput({ target: { form } }) {
    if (postForms().includes(form)) typed[keyOf(form)] = valuesOf(form);
  }

  function putAllBack(values) {
    for (const form of postForms()) if (keyOf(form) in values) putBack(form, values[keyOf(form)]);
  }

  // The page's other forms for the same record go on from the change that was just saved.
  function forgetSent({ values, sentKey }) {
    const revision = values[sentKey]?.[revisionKey];
    delete values[sentKey];
    for (const other of Object.values(values)) if (other[revisionKey] === revision) delete other[revisionKey];
  }

  function restore(saved) {
    if (user && user !== saved.user) return store(null);

    const isSamePage = Boolean(user) && location.pathname === saved.path;
    if (unsaved === "true") {
      // A refusal shows the form again. The pages of errors and of signing in do not, so the values wait for the way back.
      const isShownAgain = isSamePage && postForms().length > 0;
      if (isShownAgain) putAllBack(saved.values);
      return store({ ...saved, isWaiting: !isShownAgain, isRefused: isShownAgain });
    }

    store(null);
    if (!isSamePage || saved.isRefused) return;
    if (saved.isWaiting) document.getElementById("not-sent").hidden = saved.sentKey === null;
    else forgetSent(saved);
    putAllBack(saved.values);
  }

  function restoreOnce() {
    const saved = isRestored ? null : load();
    isRestored = true;
    if (saved) restore(saved);
  }

  // These listen before the page is shown, since on a slow line a user can type and press while its scripts still load.
  document.addEventListener("input", noteInput);
  // A button such as "All or none" changes fields with no event of their own.
  addEventListener("click", (event) => event.target.matches("[data-toggles]") && noteInput(event));
  addEventListener("livereplace", () => putAllBack(typed));
  addEventListener("liveleave", () => store({ user, path: location.pathname, sentKey: null, values: typed }));
  addEventListener("submit", save);
  document.addEventListener("readystatechange", restoreOnce);
})();

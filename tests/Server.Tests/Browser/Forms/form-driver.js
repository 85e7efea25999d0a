// Finds, fills and sends the forms of any page, for the test of every form.
"use strict";
/* global live */
globalThis.formDriver = (() => {
  const freeText = /^(name|note|comment|author|conclusion|approver|owner|inspector|instrument|reason|caption|restriction)$/;
  const isTick = (field) => field.type === "checkbox" || field.type === "radio";
  const visibleFields = (form) => [...form.querySelectorAll("input[name]:not([type=hidden]), select[name], textarea[name]")];
  const patternOf = (address) => address.pathname.replace(/\/([\da-f-]{36}|\d+)(?=\/|$)/g, "/#").replace(/^\/calculators\/.*/, "/calculators/#");

  // A button's name is the same for every record that has it.
  function describe(form, button, page) {
    const method = form.getAttribute("method");
    const target = new URL(button?.getAttribute("formaction") ?? form.getAttribute("action") ?? "", page);
    const ownNames = [...page.searchParams.keys()].map((name) => name.toLowerCase());
    const choices = [...target.searchParams].filter(([name, value]) => name === "handler" || !(ownNames.includes(name.toLowerCase()) || /\d/.test(value)));
    if (button?.name && form.closest("main")) choices.push([button.name, button.value]);
    const fieldNames = [...form.querySelectorAll("[name]")].map((field) => field.name);
    const what = method === "post" ? `${patternOf(target)}?${new URLSearchParams(choices)}` : `GET ${fieldNames[0]}`;
    return {
      form,
      button,
      name: `${form.closest("main") ? patternOf(page) : "header"}: ${what}`,
      target: target.pathname + target.search,
      isPost: method === "post",
      isMain: !button?.matches("[formaction], [name]"),
      hasRevision: Boolean(form.querySelector("[name=revision]")?.value),
      hasFields: visibleFields(form).some((field) => !isTick(field)),
    };
  }

  function buttonsOf(root, page) {
    return [...root.querySelectorAll("form:not([data-draft])")].flatMap((form) => {
      const buttons = [...form.querySelectorAll("button:not([type=button], [hidden], [disabled])")];
      const sendsItself = buttons.length === 0 && visibleFields(form).length > 0;
      return (sendsItself ? [null] : buttons).map((button) => describe(form, button, page));
    });
  }

  const plain = (buttons) => buttons.map((each) => ({ ...each, form: undefined, button: undefined }));
  const here = () => buttonsOf(document, new URL(location.href));

  function find(name) {
    const found = here().findLast((each) => each.name === name);
    if (!found) throw new Error(`The page ${location.href} lacks the button ${name}.`);
    return found;
  }

  function set(field, value) {
    if (field.type === "file") {
      const files = new DataTransfer();
      files.items.add(new File([Uint8Array.from(atob(value), (char) => char.charCodeAt(0))], field.accept ? "plan.png" : "survey.csv"));
      field.files = files.files;
    } else if (isTick(field)) field.checked = value === "*" || value === field.value;
    else field.value = value === "*" ? [...field.options].at(-1).value : value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function goodValueOf(field, marker, given) {
    if (field.type === "file") return field.accept ? given.picture : given.survey;
    if (field.type === "email") return given.address ?? `${marker}@example.com`;
    if (freeText.test(field.name) && !field.options) return marker;
    const isEmpty = isTick(field) || field.value === "" || given[field.name] === "*";
    return isEmpty ? (given[field.name] ?? (field.required ? marker : undefined)) : undefined;
  }

  return {
    buttons: () => plain(here()),

    async read(address) {
      const response = await fetch(address);
      if (!response.ok || !response.headers.get("content-type")?.includes("html")) return null;
      const [root, page] = [new DOMParser().parseFromString(await response.text(), "text/html"), new URL(response.url)];
      const links = [...root.querySelectorAll("a[href^='/']")].map((link) => link.getAttribute("href").split("#")[0]);
      return { address: page.pathname + page.search, buttons: plain(buttonsOf(root, page)), links: [...new Set(links)] };
    },

    // Says whether the marker went into any field.
    fill([name, marker, given]) {
      const values = visibleFields(find(name).form).map((field) => [field, goodValueOf(field, marker, given)]);
      for (const [field, value] of values) if (value !== undefined) set(field, value);
      for (const box of find(name).form.querySelectorAll("[type=checkbox][required]")) box.checked = true;
      return values.some(([field]) => field.type !== "password" && field.value.includes(marker));
    },

    // Past the browser's own checks, as an old browser or a changed page would send them.
    spoil([name, junk]) {
      const { form } = find(name);
      form.noValidate = true;
      for (const field of visibleFields(form).filter((each) => !isTick(each))) {
        if (field.type === "file") set(field, btoa(junk));
        else if (field.options) field.add(new Option(junk, junk, true, true));
        else {
          if (["date", "datetime-local", "number"].includes(field.type)) field.type = "text";
          set(field, junk);
        }
      }
    },

    typesText: (name) => visibleFields(find(name).form).some((field) => ["text", "email", "url", "textarea"].includes(field.type) && field.name !== "code"),
    shows: (text) => [...document.querySelectorAll("main input, main textarea")].some((field) => field.value.includes(text)),

    async sendByScript(name) {
      const { form, button, target, isPost } = find(name);
      const fields = new FormData(form, button);
      const sent = isPost ? fetch(target, { method: "POST", body: fields }) : fetch(`${target.split("?")[0]}?${new URLSearchParams(fields)}`);
      return (await sent).status;
    },

    // Gives the browser's own complaint, if it would not send the form.
    press([name, times]) {
      const { form, button } = find(name);
      const invalid = form.noValidate || button?.formNoValidate ? null : form.querySelector(":is(input, select, textarea):invalid");
      if (invalid) return `${invalid.name}: ${invalid.validationMessage}`;
      document.documentElement.dataset.left = "";
      setTimeout(() => {
        for (let count = 0; count < times; count++) form.requestSubmit(button);
      });
      return null;
    },

    refreshLive: () => live.refresh(),

    pressPlainButtons() {
      const buttons = [...document.querySelectorAll("button[type=button]:not([data-print])")].filter((button) => button.checkVisibility());
      // The theme's styles are not loaded here, and without them a hidden block can still be laid out.
      for (const button of buttons) if (!button.closest("[hidden]")) button.click();
    },

    outcome: () => ({
      address: location.pathname + location.search,
      isPosted: document.documentElement.dataset.posted === "true",
      isRefused: Boolean(document.querySelector("main .is-overdue[role=alert], main .empty-subtitle")) && (document.documentElement.dataset.posted === "true"),
      text: document.querySelector("main").innerText,
      complaint: document.querySelector("main [role=alert]:not([hidden]), main .empty-subtitle")?.innerText.slice(0, 200) ?? "",
    }),
  };
})();

// Closes an open group of the main menu when the user leaves it. The groups open without this script.
"use strict";

(() => {
  const openGroup = () => document.querySelector(".menu-group[open]");

  function closeUnlessWithin({ target }) {
    const group = openGroup();
    if (group && !group.contains(target)) group.open = false;
  }

  document.addEventListener("click", closeUnlessWithin);
  // Not on focus: on a phone, closing a group would move the link that a finger is just pressing.
  document.addEventListener("keyup", (event) => event.key === "Tab" && closeUnlessWithin(event));
  document.addEventListener("keydown", ({ key }) => {
    const group = openGroup();
    if (key !== "Escape" || !group) return;
    group.open = false;
    group.querySelector("summary").focus();
  });
})();

// The grades and kinds of defects, which the server lists in the card's template, and marks put into words.
"use strict";

window.defectWords = (() => {
  const template = document.getElementById("defect-card");
  const texts = template.dataset;
  const choicesOf = (selector) => new Map([...template.content.querySelectorAll(selector)].map((choice) => [choice.value, choice]));
  const [grades, kinds, units] = [".grades button", "[data-field=defectKind] option", "[data-field=extentUnit] option"].map(choicesOf);
  const mildestFirst = ["gone", ...grades.keys()];

  const joined = (parts, between = " · ") => parts.filter(Boolean).join(between);
  const filled = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
  const grade = (severity) => grades.get(severity)?.textContent ?? texts.gone;
  const kind = (name) => (name && kinds.get(name)?.textContent) || "";
  const rankOf = (severity) => mildestFirst.indexOf(severity);

  function size({ extent, extentUnit, width }) {
    return joined([extent?.trim() && `${extent} ${units.get(extentUnit).textContent}`, width?.trim() && filled(texts.wide, { width })], ", ");
  }

  // Such as "Worse: Moderate → Severe".
  function mark(work) {
    if (work.mark === "new") return joined([texts.new, joined([kind(work.defectKind), work.severity && grade(work.severity)], ", ")], ": ");
    if (work.mark === "gone") return texts.gone;
    const isChange = work.shownGrade !== "gone" && work.shownGrade !== work.severity;
    const name = work.shownGrade === "gone" ? texts.stillThere : texts[work.mark];
    return joined([name, isChange ? `${grade(work.shownGrade)} → ${grade(work.severity)}` : grade(work.severity)], ": ");
  }

  return {
    texts,
    joined,
    filled,
    grade,
    kind,
    size,
    mark,
    rankOf,
    worseThan: (severity) => mildestFirst[rankOf(severity) + 1] ?? severity,
    gradeOf: (defect) => (defect?.isOpen ? defect.severity : "gone"),
    isUnsafe: (name, severity) => severity === "critical" && kinds.get(name)?.dataset.structural !== "False",
  };
})();

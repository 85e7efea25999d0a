import js from "@eslint/js";
import globals from "globals";

const webRoot = "src/AssetMonitor.Server/wwwroot";

// These are older than the rules. Add no script to the list.
const exempt = [
  "field-worker.js",
  "js/charts.js",
  "js/drawings/page.js",
  "js/drawings/pin-layer.js",
  "js/drawings/pinning.js",
  "js/drawings/viewer.js",
  "js/field/app.js",
  "js/field/device.js",
  "js/field/drafts.js",
  "js/field/home.js",
  "js/field/inspection.js",
  "js/field/outbox.js",
  "js/field/packs.js",
  "js/field/shell-cache.js",
  "js/field/structure.js",
  "js/field/unsent.js",
  "js/field/walk-round.js",
  "js/forms.js",
  "js/live.js",
  "js/panels.js",
  "js/theme.js",
];

export default [
  { ignores: ["**/bin/", "**/obj/", "artifacts/", `${webRoot}/lib/`, ...exempt.map((name) => `${webRoot}/${name}`)] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "CatchClause[param=null], CallExpression[callee.property.name='catch'] > :function[params.length=0]",
          message: "Take the failure, and log it or show it.",
        },
      ],
    },
  },
  { files: [".ci/**"], languageOptions: { globals: globals.node } },
];

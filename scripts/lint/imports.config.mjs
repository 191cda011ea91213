// Which way imports may point, for dependency-cruiser. docs/architecture.md has the picture.
const LAYERS = [
  ["wasm"],
  ["web/library/base"],
  ["web/library/model"],
  ["web/library/kinds"],
  ["web/library/methods"],
  ["web/library/solver"],
  ["formats", "replay", "drawing", "editing", "homework", "answers", "program", "reductions"].map(
    (folder) => `web/library/${folder}`,
  ),
  ["web/library/practice"],
  ["web/ui"],
  ["web/apps"],
];

/** The files by which a folder is entered from outside, as patterns. In a folder that is not listed, any file will do. */
const ENTRIES = {
  wasm: "runtime/(protocol|highs|names|message|node|browser|browser/beside)",
  "web/library/kinds": "\\w+|(subgraph|by-hand)/.*|flow/(overload|network)|paths/reader",
  "web/library/methods":
    "\\w+|blossom/(edmonds|frame|numbering)|augmenting-paths/(frame|residual)|hopcroft-karp/layers|hungarian/states",
  "web/library/solver": "index|internal|drawn|solve|solutions",
  "web/library/formats":
    "\\w+|edge-list|json-text|readers/(json|graph6.*)|table/(cells|rows|reading|open|describe|grid)|writers/(edge-list|marked)",
  "web/library/drawing":
    "arrange|curves|describe|export|geometry|glow|hit|layout|legend|overview|pane|scene|settle|shapes|svg|tikz",
  "web/ui/view": "graph-view|motion|png|surface",
  "web/ui/player": "player|predictor|answer|forest|proof|program|reduction",
  "web/ui/editor": "editor|keys|problem-form",
};

/** The one file that may load another app. */
const SERVE_COMMAND = "^web/apps/cli/commands/serve\\.ts$";

const inAny = (folders) => `^(${folders.join("|")})/`;
const rule = (name, from, to, more) => ({ name, severity: "error", from, to, ...more });

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((folders, i) =>
      rule("points-to-a-later-layer", { path: inAny(folders) }, { path: inAny(LAYERS.slice(i + 1).flat()) }),
    ),
    rule("files-import-each-other", {}, { circular: true }),
    rule("folders-import-each-other", { path: "^web/[^/]+/[^/]+" }, { circular: true }, { scope: "folder" }),
    rule(
      "app-imports-another",
      { path: "^web/apps/([^/]+)/", pathNot: SERVE_COMMAND },
      { path: "^web/apps/", pathNot: "^web/apps/$1/" },
    ),
    rule(
      "command-reaches-into-the-server",
      { path: SERVE_COMMAND },
      { path: "^web/apps/", pathNot: "^web/apps/(cli/|server/index\\.ts$)" },
    ),
    rule(
      "facet-imports-its-table",
      { path: "^web/library/(kinds|methods)/[^/]+/" },
      { path: "^web/library/$1/[^/]+$" },
    ),
    ...Object.entries(ENTRIES).map(([folder, files]) =>
      rule(
        "reaches-past-an-entry",
        { pathNot: `^${folder}/` },
        { path: `^${folder}/`, pathNot: `^${folder}/(${files})\\.ts$` },
      ),
    ),
    rule("library-needs-a-page", { path: "^web/library/" }, { path: "node_modules/@?lit" }),
  ],
  options: {
    doNotFollow: { path: "node_modules|^build/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};

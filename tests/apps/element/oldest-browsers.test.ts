// Holds every built-in and every piece of CSS in the source against MDN's tables for the oldest supported browsers.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { expect, test } from "vitest";
import { lowerCss } from "../../../scripts/build/browsers.ts";
import { filesIn } from "../../../scripts/shell.ts";
import { OLDEST } from "../../../web/ui/kit/old-browsers.ts";

const { api, javascript, css } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** Where these are missing, nothing is lost but a refinement. */
const OPTIONAL = [
  "accent-color",
  "field-sizing",
  "forced-color-adjust",
  "overscroll-behavior",
  "page",
  "-webkit-tap-highlight-color",
];

const HARMLESS = [
  // Before version 124, Chrome gives the error another name, which is never read.
  "web/apps/course/student/enrolments.ts: timeout",
  // Plain text is copied where there is no ClipboardItem.
  "web/apps/playground/answers/list.ts: write",
  "web/apps/playground/answers/list.ts: ClipboardItem",
];

const isAtMost = (version: string, limit: string) =>
  version.replace("≤", "").localeCompare(limit, "en", { numeric: true }) <= 0;

function isMissing(feature: any): boolean {
  const support = feature?.__compat?.support;
  const works = ({ version_added: since, version_removed, flags, alternative_name }: any, oldest: string) =>
    since && !version_removed && !flags && !alternative_name && isAtMost(since, oldest);
  return (
    support &&
    Object.entries(OLDEST).some(
      ([browser, oldest]) => ![support[browser]].flat().some((each) => works(each, oldest)),
    )
  );
}

/** The type checker tells whose member a name is. A call with `?.` is guarded. */
function missingBuiltIns(program: ts.Program, file: string): string[] {
  const checker = program.getTypeChecker();
  const missing: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    ts.forEachChild(node, visit);
    if (!ts.isIdentifier(node)) return;
    const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0];
    if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return;
    const name = node.text;
    const member =
      ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : undefined;
    if ((member?.parent as ts.CallExpression)?.questionDotToken) return;
    const types = member ? [checker.getTypeAtLocation(member.expression).getNonNullableType()] : [];
    for (const type of types) types.push(...(type.getBaseTypes() ?? []));
    const owners = [
      member?.expression.getText() ?? "Window",
      (declaration.parent as ts.InterfaceDeclaration).name?.text.replace(/^Readonly/, "") ?? "",
      ...types.map((type) => type.symbol?.name),
    ];
    const features = owners.flatMap((owner) => [
      api[owner]?.[name],
      api[owner]?.[`${name}_static`],
      javascript.builtins[owner]?.[name],
    ]);
    if (!member) features.push(api[name], javascript.builtins[name]);
    if (isMissing(features.find(Boolean))) missing.push(name);
  };
  visit(program.getSourceFile(file)!);
  return missing;
}

function missingCss(text: string): string[] {
  const functions = { ...css.types, ...css.types.color };
  const all = (pattern: RegExp) => [...text.matchAll(pattern)].map(([, ...groups]) => groups);
  return [
    ...all(/[{;]([a-z-]+):([^;{}]*)(?=[;}])/g).flatMap(([name, value]) =>
      isMissing(css.properties[name])
        ? [name]
        : isMissing(css.properties[name]?.[value])
          ? [`${name}: ${value}`]
          : [],
    ),
    ...all(/([a-z-]+)\(/g)
      .flat()
      .filter((name) => isMissing(functions[name])),
    ...all(/:([a-z-]+)(?=[^;{}]*\{)/g)
      .flat()
      .filter((name) => isMissing(css.selectors[name])),
    ...all(/@([a-z-]+)/g)
      .flat()
      .filter((name) => isMissing(css["at-rules"][name])),
    // Lightning CSS leaves these where it has replaced `light-dark()`, but they work only under a root of its making.
    ...all(/(lightningcss-light),/g).map(() => "light-dark"),
  ];
}

/** The build rewrites a template without holes, so that is checked as it will be shipped. */
function stylesIn(file: string): string[] {
  const text = readFileSync(file, "utf8");
  if (file.endsWith(".css")) return [lowerCss(text, file)];
  return [...text.matchAll(/\bcss`([^`]*)`/g)].map(([, styles]) =>
    styles.includes("$") ? styles.replace(/\s*([{};:])\s*/g, "$1") : lowerCss(styles, file),
  );
}

const sources = ["web", "wasm"]
  .flatMap((folder) => filesIn(folder, /\.(ts|css)$/))
  .concat("scripts/manual/manual.css")
  .filter((file) => !/\/(cli|node|server)[/.]|\.d\.ts$/.test(file));

const unexpected = (files: string[], missing: (file: string) => string[]) => [
  ...new Set(
    files.flatMap((file) =>
      missing(file)
        .filter((name) => !OPTIONAL.includes(name))
        .map((name) => `${file}: ${name}`),
    ),
  ),
];

test("the scripts use no built-in that the oldest browsers lack", () => {
  const scripts = sources.filter((file) => file.endsWith(".ts"));
  const sample = "tests/fixtures/too-new.ts";
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync("tsconfig.json", "utf8")),
    ts.sys,
    ".",
  );
  const program = ts.createProgram([sample, ...scripts], { ...options, types: [] });
  expect(missingBuiltIns(program, sample)).toEqual([
    "canParse",
    "togglePopover",
    "any",
    "requestIdleCallback",
  ]);
  expect(unexpected(scripts, (file) => missingBuiltIns(program, file))).toEqual(HARMLESS);
});

test("the styles use nothing that the oldest browsers lack", () => {
  const sample = lowerCss("a:popover-open { color: light-dark(red, blue); field-sizing: content }", "sample");
  expect(missingCss(sample)).toEqual(["field-sizing", "popover-open", "light-dark"]);
  expect(unexpected(sources, (file) => stylesIn(file).flatMap(missingCss))).toEqual([]);
});

test("the manual names the same browsers", () => {
  const { safari, chrome, firefox } = OLDEST;
  expect(readFileSync("docs/limits.md", "utf8")).toContain(
    `Safari ${safari}, Chrome and Edge ${chrome} and Firefox ${firefox}`,
  );
});

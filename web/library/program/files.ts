// A linear program as a file: in the LP format that solvers read, or as LaTeX for notes.
import { type Rational, whole } from "../base/rational.ts";
import { shortened } from "../drawing/shapes.ts";
import { FALLBACK_CHARACTER, texText } from "../drawing/tikz.ts";
import type { Name } from "../model/program.ts";
import type { Rounds } from "./rounds.ts";
import { type Side, sumIn, type Term, writtenOut } from "./written.ts";

export interface FileOptions {
  /** Counted from 0; by default the last. */
  round?: number;
  dual?: boolean;
}

/** Some readers of the LP format take no longer lines. */
const LONGEST_LINE = 200;
const TERMS_IN_TEX_LINE = 7;

const ascii = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "");

/** Only letters, digits and underscores, and unique by its number whatever the nodes are called. */
const lpName = ({ letter, index }: Name, number: number) =>
  `${letter === "λ" ? "k" : letter}${number + 1}_${ascii(index)
    .replace(/[^A-Za-z\d]+/g, "_")
    .slice(0, 40)}`.replace(/_+$/, "");

/** Exactly, with an exponent in place of a long run of zeros. */
function lpNumber(value: Rational): string {
  const text = String(value);
  const [, sign, zeros, digits] = /^(-?)0\.(0{9,})(\d+)$/.exec(text) ?? [];
  if (digits) return `${sign}${digits}e-${zeros.length + digits.length}`;
  return text.replace(/(?<=^-?\d*[1-9])0{9,}$/, (run) => `e${run.length}`);
}

function wrapped(words: readonly string[]): string {
  const lines = [""];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length > LONGEST_LINE) lines.push("  ");
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join("\n");
}

/** Whether the file asks for whole numbers, as the last round's does if its constraints do not make the optimum whole. */
export const needsIntegers = (
  { unsettled, rounds }: Rounds,
  { round = rounds.length - 1, dual }: FileOptions,
) => unsettled !== undefined && !dual && round === rounds.length - 1;

export function lpFile(all: Rounds, options: FileOptions = {}): string {
  const { program, subject, rounds } = all;
  const integral = needsIntegers(all, options);
  const everyForbidden =
    (integral &&
      (program.everyForbidden?.() ?? program.forbidden?.(program.variables.map(() => whole(1))))) ||
    [];
  const added = all.cuts
    .slice(0, options.round ?? rounds.length - 1)
    .filter(({ forbidden }) => !(forbidden && integral));
  const side = writtenOut(program, [...added, ...everyForbidden])[options.dual ? "dual" : "primal"];
  const names = side.variables.map(({ name }, j) => lpName(name, j));
  // The format has no empty sum.
  const sum = (terms: readonly Term[]) =>
    terms.length === 0
      ? [`0 ${names[0] ?? "unused"}`]
      : sumIn(terms, (sign, times, j) =>
          [sign.replace("−", "-"), times && lpNumber(times), names[j]].filter(Boolean).join(" "),
        );
  const comment = (text: string) => `\\ ${ascii(shortened(text, LONGEST_LINE)).replace(/[^ -~]/g, "?")}`;
  return [
    comment(
      `${subject.document.title || "A problem"}: its ${options.dual ? "dual " : ""}linear program, from Blossom Lab`,
    ),
    ...(integral
      ? [comment("These constraints do not make the optimum whole, so the variables are declared to be.")]
      : []),
    side.sense > 0 ? "Maximize" : "Minimize",
    wrapped(["value:", ...sum(side.objective)]),
    "Subject To",
    ...side.lines.flatMap(({ family, terms, relation, right }, i) => [
      ...(family === side.lines[i - 1]?.family ? [] : [comment(family)]),
      wrapped([
        `c${i + 1}:`,
        ...sum(terms),
        `${{ "≤": "<=", "=": "=", "≥": ">=" }[relation]} ${lpNumber(right)}`,
      ]),
    ]),
    "Bounds",
    ...side.variables.map(({ free }, j) => ` ${names[j]} ${free ? "free" : ">= 0"}`),
    ...(integral ? ["General", wrapped(names)] : []),
    "End\n",
  ].join("\n");
}

function texSide({ sense, variables, objective, lines }: Side): string {
  const name = (j: number) => {
    const { letter, index } = variables[j].name;
    return `${letter === "λ" ? "\\lambda" : letter}${index && `_{\\text{${texText(shortened(index, 60))}}}`}`;
  };
  const broken = (items: readonly string[]) =>
    items
      .map((item, k) => (k > 0 && k % TERMS_IN_TEX_LINE === 0 ? `\\\\\n  &\\quad{} ${item}` : item))
      .join(" ");
  const sum = (terms: readonly Term[]) =>
    broken(sumIn(terms, (sign, times, j) => `${sign.replace("−", "-")} ${times ?? ""}${name(j)}`.trim())) ||
    "0";
  const signs = (free: boolean, ending: string) => {
    const some = variables.flatMap((variable, j) => (Boolean(variable.free) === free ? name(j) : []));
    return some.length > 0
      ? `${broken(some.map((each, k) => (k < some.length - 1 ? `${each},` : each)))} ${ending}`
      : [];
  };
  const conditions = [
    lines.map(
      ({ terms, relation, right }) =>
        `${sum(terms)} ${{ "≤": "\\le", "=": "=", "≥": "\\ge" }[relation]} ${right}`,
    ),
    signs(false, "\\ge 0"),
    signs(true, "\\text{ free}"),
  ].flat();
  const rows = [
    `\\text{${sense > 0 ? "maximise" : "minimise"}}\\quad & ${sum(objective)}`,
    ...conditions.map((line, i) => `${i === 0 ? "\\text{subject to}\\quad " : ""}& ${line}`),
  ];
  return `\\begin{align*}\n  ${rows.join(" \\\\\n  ")}\n\\end{align*}\n`;
}

/** It needs only the package amsmath. */
export function texFile({ program, cuts }: Rounds, { round, dual }: FileOptions = {}): string {
  const body = texSide(writtenOut(program, cuts.slice(0, round))[dual ? "dual" : "primal"]);
  const fallback = body.includes("\\blossomchar") ? `${FALLBACK_CHARACTER}\n` : "";
  return `% Needs \\usepackage{amsmath}.\n${fallback}{\\allowdisplaybreaks\n${body}}\n`;
}

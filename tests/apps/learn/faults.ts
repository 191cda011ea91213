// Reads a lesson as a sceptic would. Each function gives a sentence for every fault that it finds.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Token, Tokens } from "marked";
import { figuresOf, type LessonFigure } from "../../../scripts/lessons/figure.ts";
import {
  blocksOf,
  isQuestion,
  itemsOf,
  type Lesson,
  numberOf,
  numbersIn,
} from "../../../scripts/lessons/lesson.ts";
import type { Block, Claim, FigureToken, Item } from "../../../scripts/lessons/syntax.ts";
import { tableTask } from "../../../scripts/lessons/table.ts";
import {
  anchorsOf,
  glossaryRows,
  parsePage,
  plainText,
  targetOf,
  tokensOf,
} from "../../../scripts/manual/pages.ts";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { judgeTable } from "../../../web/apps/learn/lesson/table.ts";
import { judge, mayHaveNone, solveTask, startOf } from "../../../web/apps/learn/lesson/task.ts";
import { factsOf } from "./facts.ts";

/** These are as often pronouns as counts, so they need no claim. */
const FREE_WORDS = /^(zero|one|two)$/i;

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Gives the function that evaluates an expression, with the lesson's figures as its variables. */
async function evaluator(
  slug: string,
  figures: LessonFigure[],
): Promise<(expression: string) => Promise<unknown>> {
  const known = new Map<string, unknown>();
  // Claims need no `await` for a verdict: the first try is thrown out, and the next finds the verdict here.
  const later = <T>(key: string, ask: () => Promise<T>) => {
    if (known.has(key)) return known.get(key) as T;
    throw ask().then((answer) => known.set(key, answer));
  };
  const own = resolve(`tests/apps/learn/claims/${slug}.ts`);
  const variables: Record<string, unknown> = existsSync(own) ? { ...(await import(own)) } : {};
  for (const figure of figures)
    if (figure.words.id) variables[figure.words.id] = await factsOf(figure, later);
  return async (expression) => {
    for (;;) {
      try {
        return await AsyncFunction(
          ...Object.keys(variables),
          `return (${expression});`,
        )(...Object.values(variables));
      } catch (thrown) {
        if (!(thrown instanceof Promise)) throw thrown;
        await thrown;
      }
    }
  };
}

/** An edge reads the same from both ends, and with any dash or arrow. */
const namesIn = (text: string) =>
  (text.match(/[\p{L}\d_']+(?:[-–→][\p{L}\d_']+)?/gu) ?? []).map((name) =>
    name.split(/[-–→]/).sort().join("-"),
  );

const sameSet = (these: string[], those: string[]) =>
  String([...new Set(these)].sort()) === String([...new Set(those)].sort());

function bearsOut(text: string, value: unknown, isName: (name: string) => boolean): boolean {
  const numbers = numbersIn(text).map((number) => number.value);
  const near = (a: number, b?: number) => b !== undefined && Math.abs(a - b) < 1e-9;
  if (typeof value === "boolean") return value;
  if (typeof value === "number") return near(value, numbers.at(-1));
  if (typeof value === "string") return value.toLowerCase().includes(text.toLowerCase());
  if (!Array.isArray(value))
    throw new Error(`It gives ${JSON.stringify(value)}, which is no truth, number, list or text.`);
  if (value.length > 0 && value.every((each) => typeof each === "number"))
    return value.length === numbers.length && value.every((each, i) => near(each, numbers[i]));
  return sameSet(namesIn(text).filter(isName), namesIn(value.join(" ")));
}

/**
 * The numbers and edges in a text that the value says nothing about, and that the expression does not name either.
 * A slip in one of those would go unnoticed.
 */
function untested(text: string, expression: string, value: unknown, isName: (name: string) => boolean) {
  if (typeof value !== "boolean" && typeof value !== "number") return [];
  const given = numbersIn(expression).map((number) => number.value);
  const numbers = numbersIn(text)
    .slice(0, typeof value === "number" ? -1 : undefined)
    .filter((number) => !FREE_WORDS.test(number.text) && !given.includes(number.value));
  const named = namesIn(expression.replaceAll("'", " "));
  const edges = namesIn(text.replaceAll("'", " ")).filter(
    (name) => name.includes("-") && isName(name) && !named.includes(name),
  );
  return [...numbers.map((number) => number.text), ...edges];
}

const claimsIn = (tokens: Token[]) => tokensOf<Claim>(tokens, "claim").filter(({ expression }) => expression);
const opening = ({ body }: Block) => `"${plainText(body).slice(0, 50)}…"`;

export async function falseClaims(lesson: Lesson): Promise<string[]> {
  const figures = [...(await figuresOf(lesson)).values()];
  const evaluate = await evaluator(lesson.slug, figures);
  const known = new Set(figures.flatMap(({ names }) => namesIn([...names.nodes, ...names.edges].join(" "))));
  const isName = (name: string) => known.has(name) || name.split("-").every((end) => known.has(end));
  const denied = claimsIn(
    blocksOf(lesson).flatMap((block) => itemsOf(block, "wrong", "unequal").flatMap(({ label }) => label)),
  );
  const faults: string[] = [];
  const check = async (text: string, expression: string, holds: boolean) => {
    try {
      const value = await evaluate(expression);
      const loose = untested(text, expression, value, isName);
      if (loose.length > 0) faults.push(`[${text}]{${expression}} does not test ${loose.join(", ")}.`);
      if (bearsOut(text, value, isName) === holds) return;
      faults.push(
        `[${text}]{${expression}} ${holds ? "is false" : "is true, in a wrong choice"}: it gives ${JSON.stringify(value)}.`,
      );
    } catch (error) {
      faults.push(`[${text}]{${expression}} cannot be checked. ${messageOf(error)}`);
    }
  };
  for (const claim of claimsIn(lesson.tokens))
    await check(plainText(claim.tokens), claim.expression, !denied.includes(claim));
  for (const figure of figures) {
    const { expect, answer, because } = figure.words;
    if (expect !== undefined) {
      const { exactValue, status } = await figure.result();
      if (expect !== exactValue && expect !== status)
        faults.push(`expect=${expect} is false: it is ${exactValue ?? status}.`);
    }
    if (answer !== undefined && !because) faults.push(`answer="${answer}" needs because="…".`);
    if (answer !== undefined && because) await check(answer.split(";")[0], because, true);
  }
  return faults;
}

/** The runs of text that a reader sees, but for code and for whatever `skips` leaves out. */
function proseOf(tokens: Token[], skips: (token: Token) => boolean): Token[] {
  const skipped = new Set<Token>();
  const runs = [...tokensOf(tokens, "text"), ...tokensOf(tokens, "formula")];
  for (const type of ["claim", "item", "link"])
    for (const token of tokensOf<Claim>(tokens, type as "claim").filter(skips))
      for (const run of [...tokensOf(token.tokens, "text"), ...tokensOf(token.tokens, "formula")])
        skipped.add(run);
  return runs.filter((run) => !skipped.has(run) && !("tokens" in run && run.tokens));
}

export function unmarkedNumbers(lesson: Lesson): string[] {
  const wrongNumbers = blocksOf(lesson).flatMap((block) =>
    itemsOf(block, "unequal").flatMap(({ label }) => label),
  );
  const runs = proseOf(lesson.tokens, ({ type }) => type === "claim").filter(
    (run) => !wrongNumbers.includes(run),
  );
  return runs.flatMap((run) => {
    // A 2-factor is a term, and lesson 3 is a place.
    const text = plainText([run]).replace(
      /\b\d-(?=factor|matching)|\blessons? \d+(?: (?:and|to) \d+)?/gi,
      "",
    );
    const free = run.type === "formula" ? /^[-−]?[012]$|^1\/2$/ : FREE_WORDS;
    return numbersIn(text)
      .filter((number) => !free.test(number.text))
      .map((number) => `${number.text} is in no claim: "${text.trim()}"`);
  });
}

async function faultsOfTable(figure: LessonFigure): Promise<string[]> {
  const task = await tableTask(figure);
  const { state, text } = judgeTable(task, task.answer);
  if (state !== "done") return [`refuses its own answer: ${text}`];
  return judgeTable(task, task.start).state === "done" ? ["is done before the reader picks anything"] : [];
}

async function faultsOfTry(figure: LessonFigure): Promise<string[]> {
  if ("table" in figure.words) return faultsOfTable(figure);
  const { task } = figure;
  const answer = await solveTask(task);
  const { state, text } = await judge(task, answer);
  if (answer === "none" && !mayHaveNone(task)) return ["has no answer that a reader can give"];
  if (state !== "done") return [`refuses its own answer: ${text}`];
  return (await judge(task, startOf(task))).state === "done"
    ? ["is done before the reader picks anything"]
    : [];
}

async function faultsOfQuestion(block: Block, figure?: LessonFigure): Promise<string[]> {
  if (figure?.role === "try") return faultsOfTry(figure);
  const keys = itemsOf(block, "right", "equal");
  if (keys.length !== 1) return ["needs exactly one right answer"];
  const [key] = keys;
  const others = itemsOf(block, "wrong", "unequal");
  const tested = (item: Item) =>
    claimsIn(item.role === "equal" ? item.label : (item.tokens ?? [])).length > 0;
  return [
    [key, ...others].some(({ reason }) => reason.length === 0) && "has an answer without a reason",
    (figure || key.role === "equal") && !tested(key) && "has a right answer that holds no claim",
    key.role === "right" && others.length === 0 && "has no wrong choice",
    key.role === "equal" &&
      others.some((item) => numberOf(item) === numberOf(key)) &&
      "calls its right number wrong",
  ].filter((fault) => typeof fault === "string");
}

export async function wrongKeys(lesson: Lesson): Promise<string[]> {
  const figures = await figuresOf(lesson);
  const asked = blocksOf(lesson).filter(({ kind }) => kind === "try" || kind === "question");
  const faults = asked.some(isQuestion) ? [] : ["The lesson has no question."];
  for (const block of asked) {
    const own = tokensOf<FigureToken>(block.body, "figure").map((token) => figures.get(token));
    const found = await faultsOfQuestion(block, own.find((figure) => figure?.words.ask) ?? own[0]);
    faults.push(...found.map((fault) => `${opening(block)} ${fault}.`));
  }
  return faults;
}

/** Terms that any lesson may use in their everyday sense. */
const EVERYDAY = [
  "kind",
  "method",
  "full",
  "price",
  "exit",
  "island",
  "loop",
  "trace",
  "witness",
  "square",
  "triangle",
];

export const glossaryTerms = () => glossaryRows().flatMap(([term]) => term.text.toLowerCase().split(", "));

const patternOf = (term: string) =>
  new RegExp(
    `(?<![\\p{L}\\d-])${term.replace(/[^\p{L}\d ]/gu, ".").replaceAll(" ", "\\s+")}(?:e?s)?(?![\\p{L}\\d-])`,
    "giu",
  );

/** `lessons` are all, in order. A link to a later lesson may name what that is about. */
export function earlyTerms(lesson: Lesson, lessons: Lesson[], glossary: string[]): string[] {
  const termsOf = (some: Lesson[]) => some.flatMap(({ terms }) => terms.map((term) => term.toLowerCase()));
  const met = termsOf(lessons.slice(0, lessons.indexOf(lesson) + 1));
  const unmet = [...new Set([...glossary, ...termsOf(lessons)])].filter(
    (term) => !met.includes(term) && !EVERYDAY.includes(term),
  );
  const excused = (token: Token) => token.type === "link" || (token.type === "claim" && !token.expression);
  const runs = proseOf(lesson.tokens, excused).filter(({ type }) => type === "text");
  const bold = tokensOf<Tokens.Strong>(lesson.tokens, "strong").map(({ tokens }) => plainText(tokens));
  const early = unmet.flatMap((term) => {
    // A term may be a part of one that has been met, as "cover" is of "vertex cover".
    const longer = met.filter((other) => patternOf(term).test(other));
    const rest = (run: Token) =>
      longer.reduce((text, other) => text.replace(patternOf(other), ""), plainText([run]));
    const run = runs.find((each) => patternOf(term).test(rest(each)));
    return run ? `"${term}" has not been introduced: "${plainText([run]).trim()}"` : [];
  });
  const plain = lesson.terms.filter((term) => !bold.some((text) => patternOf(term).test(text)));
  return [...early, ...plain.map((term) => `"${term}" is never set in bold.`)];
}

export function brokenLinks(lesson: Lesson): string[] {
  return tokensOf<Tokens.Link>(lesson.tokens, "link").flatMap(({ href }) => {
    const target = targetOf(lesson, href);
    if (!target) return [];
    const { file, anchor } = target;
    const anchors = () => [...anchorsOf(parsePage(file, readFileSync(file, "utf8"))).values()];
    return existsSync(file) && (!anchor || anchors().includes(anchor)) ? [] : `${href} leads nowhere.`;
  });
}

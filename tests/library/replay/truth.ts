// Holds each step of a story, of any method, against the picture that is drawn for it.
//
// Whatever a sentence names must be drawn and labelled. Each number in it must be on show, in this step or the one
// before, or else a claim must account for it. Each step must change the picture, and the last must be the answer.
import { Rational } from "../../../web/library/base/rational.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import type { Result } from "../../../web/library/model/result.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { type BlossomView, DETAILS, type Step } from "../../../web/library/model/step.ts";
import { type Story, storyOf } from "../../../web/library/replay/story.ts";
import { evaluate, falseSums, NUMBER, numbersIn, SUM, same } from "./numbers.ts";
import { type Picture, pictureOf, type SeenEdge, type SeenGraph, type SeenNode } from "./picture.ts";

/** A step as the reader has it. */
export class Sight {
  readonly document: ProblemDocument;
  readonly step: Step;
  readonly picture: Picture;
  readonly before?: Sight;
  /** The pattern of any node's name, and of any node's or region's. */
  readonly names: string;

  constructor(document: ProblemDocument, step: Step, before?: Sight, spacing?: number) {
    this.document = document;
    this.step = step;
    this.before = before;
    this.picture = pictureOf(figureOf(document), step.frame, spacing);
    const all = this.picture.graphs
      .flatMap(({ nodes, shrunk }) => [...nodes, ...shrunk].map(({ name }) => name))
      .filter(Boolean);
    const longestFirst = [...new Set(all)].sort((a, b) => b.length - a.length);
    this.names = `(?:${longestFirst.map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")).join("|") || "$^"})`;
  }

  /** The graph on which the method works: the derived one, if there is any. */
  get graph(): SeenGraph {
    return this.picture.graphs.at(-1)!;
  }

  node(name: string): SeenNode | undefined {
    return [...this.picture.graphs]
      .reverse()
      .flatMap(({ nodes, shrunk }) => [...nodes, ...shrunk].filter((v) => v.name === name))[0];
  }

  region(name: string) {
    return this.picture.graphs.flatMap(({ regions }) => regions).find((region) => region.name === name);
  }

  /** The nodes along a text such as `a–b→c`, and the signs between them. */
  walk(text: string): { nodes: string[]; links: string[] } {
    const parts = Array.from(text.matchAll(new RegExp(`(${this.names}|…)([–→←]|$)`, "guy")));
    return { nodes: parts.map((part) => part[1]), links: parts.map((part) => part[2]).filter(Boolean) };
  }

  /** The edges that a name such as `a–b` may mean. Of parallel ones, those that are lit, if any is. */
  edges(name: string, graphs = [this.graph]): SeenEdge[] {
    const { nodes, links } = this.walk(name);
    const turned = { "→": "←", "←": "→" }[links[0]] ?? links[0];
    const found = graphs
      .flatMap(({ edges }) => edges)
      .filter(
        ({ ends: [u, v], link }) =>
          (u.name === nodes[0] && v.name === nodes[1] && link === links[0]) ||
          (u.name === nodes[1] && v.name === nodes[0] && link === turned),
      );
    return found.some(({ lit }) => lit) ? found.filter(({ lit }) => lit) : found;
  }

  fact(name: string): Rational | undefined {
    return numbersIn(this.step.facts?.find((fact) => fact.name === name)?.value ?? "")[0];
  }

  /** The numbers in the picture and in the facts beside it. `1/3` is two numbers, and a fraction too. */
  get numbers(): Rational[] {
    const texts = [...this.picture.texts, ...(this.step.facts ?? []).map(({ value }) => value)];
    const fractions = texts.flatMap((text) => text.match(/−?\d+\/[1-9]\d*/g) ?? []).map(evaluate);
    return [...texts.flatMap(numbersIn), ...fractions];
  }
}

/**
 * A form of words, and what must be true of the picture where a sentence has it. In `says`, a regular expression,
 * `NODE`, `EDGE`, `WALK`, `LIST` (of names), `NUM` and `SUM` each capture one such thing. The numbers in a claim that
 * holds are accounted for.
 */
export interface Claim {
  says: string;
  holds(sight: Sight, ...captured: string[]): boolean | undefined;
}

export const total = (values: Rational[]) => values.reduce((all, value) => all.plus(value), Rational.ZERO);
export const sizeOf = ({ edges }: SeenGraph) => edges.reduce((all, { count }) => all + count, 0);
/** An edge without a weight counts 1, or 0 among edges that have one. */
export function weightOf({ edges }: SeenGraph): Rational {
  const unwritten = Rational.of(edges.some(({ number }) => number) ? 0 : 1);
  return total(edges.map(({ number = unwritten, count }) => number.times(Rational.of(count))));
}
/** The names in `a, b and c`, without a closing `4 more`. */
export const itemsOf = (list: string) => list.split(/, | and /).filter((item) => !/^\d+ more$/.test(item));

/** Claims that any method may make. */
const COMMON: Claim[] = [
  { says: String.raw`y\(NODE\) = NUM(?! [+−×])`, holds: (s, v, y) => same(s.node(v)?.dual, evaluate(y)) },
  {
    says: "(?:chosen edges weigh|edges? and weighs) NUM",
    holds: (s, weight) => s.picture.graphs.some((graph) => same(weightOf(graph), evaluate(weight))),
  },
  {
    says: String.raw`(?<!so a largest )(?:matching|solution|most edges|found) (?:now |still )?has (\d+) edges?`,
    holds: (s, size) => s.picture.graphs.some((graph) => sizeOf(graph) === Number(size)),
  },
  {
    says: "tight (?:edge|loop) EDGE",
    holds: (s, name) => s.edges(name).some(({ looks, value }) => !looks.includes("loose") && !value),
  },
];

const ALONE = String.raw`(?<![\p{L}\d*.'’])`;
const ENDED = String.raw`(?![\p{L}\d⁻⁺′'’]|\.\d)`;
/** Names of the product's own making, which mean nothing unless the picture has them. x′ is a variable. */
const COINED = new RegExp(String.raw`${ALONE}(?!x′)(?:[BUK]\d+|\*\d+|[\p{L}\d]+[⁻⁺′]+)${ENDED}`, "gu");
/** A count of things, or of the items that a list leaves out. */
const COUNT =
  /(?<![\d.−])\d+(?:,\d{3})*(?= (?:more|of \d|(?:[a-z-]+ )?(?:edge|node|part|cycle|triangle|row|case|cut|end)s?\b))|(?<=\d of )\d+/g;

function patternOf(says: string, { names }: Sight): RegExp {
  const name = String.raw`(?:${names}|B\d+)${ENDED}`;
  const parts: Record<string, string> = {
    NODE: `${ALONE}(${name})`,
    EDGE: `${ALONE}(${names}[–→←]${names})${ENDED}`,
    WALK: `${ALONE}(${names}(?:[–→←](?:${names}|…))+)${ENDED}`,
    LIST: String.raw`${ALONE}(${name}(?:, ${name})*(?: and (?:\d+ more|${name}))?)`,
    NUM: `(${NUMBER})(?![\\d/]|[.e]-?\\d)`,
    SUM: `(${SUM})`,
  };
  return new RegExp(
    says.replace(/NODE|EDGE|WALK|LIST|NUM|SUM/g, (part) => parts[part]),
    "gu",
  );
}

/** What the sentence names but the picture does not show, and the sentence without its names. */
function unseen(sight: Sight): { faults: string[]; rest: string } {
  const faults: string[] = [];
  const { graphs, texts } = sight.picture;
  const labelled = (name: string) => {
    if (!graphs.some(({ nodes, shrunk }) => [...nodes, ...shrunk].some((v) => v.name === name && v.labelled)))
      faults.push(`no node is labelled ${name}`);
    return "□";
  };
  let rest = sight.step.sentence.replace(patternOf("WALK", sight), (walk) => {
    const { nodes, links } = sight.walk(walk);
    for (const name of nodes) if (name !== "…") labelled(name);
    links.forEach((link, i) => {
      const edge = nodes[i] + link + nodes[i + 1];
      if (!edge.includes("…") && sight.edges(edge, graphs).length === 0)
        faults.push(`no edge ${edge} is drawn`);
    });
    return "□";
  });
  // "a" before a word is taken for the article, and a name that is a number for that number.
  rest = rest.replace(new RegExp(`${ALONE}(?![aA] [a-z]|\\d)${sight.names}${ENDED}`, "gu"), labelled);
  rest = rest.replace(COINED, (name) => {
    // A blossom that has just been opened was last seen in the step before.
    const gone = !sight.region(name) && sight.before?.region(name)?.labelled;
    if (!gone && !sight.region(name)?.labelled && !texts.includes(name))
      faults.push(`nothing is labelled ${name}`);
    return "□";
  });
  for (const [stray] of rest.matchAll(/\S*[\p{Ll}□)][–→←][\p{Ll}□*]\S*/gu))
    faults.push(`${stray} is not in the picture`);
  return { faults, rest };
}

/** Whether the edges are drawn as tight, and with the slacks, that the drawn duals and weights make them. */
function falseSlacks({ graph, document, step }: Sight): string[] {
  // A shortest-path tree has a z at each node, and no y. proofs.test.ts adds those up.
  if (document.problem.kind === "shortest-paths" && step.title === "Answer") return [];
  const minimises = "source" in document.problem || document.problem.objective === "min-weight";
  return graph.edges.flatMap(({ ends: [u, v], index, looks, number, value }) => {
    const marked = looks.includes("loose") || looks.includes("tight") || looks.includes("tree");
    const around = graph.regions.filter(
      ({ nodes, diamonds }) => diamonds.includes(index) || (nodes.includes(u) && nodes.includes(v)),
    );
    if (!marked || !u.dual || !v.dual || !number || around.some(({ z }) => !z)) return [];
    const [gap, z] = [u.dual.plus(v.dual).minus(number), total(around.map((region) => region.z!))];
    // A derived graph may show the weights that are maximised, or the user's own.
    const slacks = minimises ? [z.minus(gap), z.plus(gap)] : [z.plus(gap)];
    const written = value?.startsWith("(") ? numbersIn(value)[0] : undefined;
    const agrees = (slack: Rational) =>
      looks.includes("loose") === (slack.sign !== 0) && (!written || same(written, slack));
    return slacks.some(agrees)
      ? []
      : `${u.name}–${v.name} is drawn as ${looks.at(-1)} ${value ?? ""}, but its slack is ${slacks[0]}`;
  });
}

/** What is untrue in one step. */
export function untruthsIn(sight: Sight, claims: readonly Claim[] = []): string[] {
  const { sentence, facts } = sight.step;
  const { faults, rest } = unseen(sight);
  if (
    /undefined|null|NaN|Infinity|\[object| {2}|(?<![\p{L}\d])-\d/u.test(
      sentence + JSON.stringify(facts ?? []),
    )
  )
    faults.push("it is garbled");
  const known = [Rational.ZERO, ...sight.numbers, ...(sight.before?.numbers ?? [])];
  for (const { says, holds } of [...COMMON, ...claims]) {
    for (const [words, ...captured] of sentence.matchAll(patternOf(says, sight))) {
      if (!holds(sight, ...captured)) faults.push(`the picture does not bear out "${words}"`);
      known.push(...numbersIn(words));
    }
  }
  for (const sum of falseSums(sentence)) faults.push(`${sum} is false`);
  // The result of a sum that is written out needs no other source, nor does a factor such as that of 2δ.
  const bare = rest
    .replace(new RegExp(`(?<=[+−×] \\(?${NUMBER}\\)* = )${NUMBER}`, "gu"), "□")
    .replace(COUNT, "□")
    .replace(/\d+(?=δ|-[a-z])/g, "□");
  const fractions = Array.from(bare.matchAll(/−?\d+\/[1-9]\d*/g), ([text]) => evaluate(text));
  for (const number of [...fractions, ...numbersIn(bare.replace(/−?\d+\/[1-9]\d*/g, "□"))])
    if (!known.some((each) => same(each, number))) faults.push(`${number} is nowhere to be seen`);
  return [...new Set([...faults, ...falseSlacks(sight)])];
}

/** How the edges drawn as chosen differ from the result's. */
export function otherAnswer({ picture, document }: Sight, result: Result): string[] {
  const counts = new Map<number, number>();
  const { certificate, paths = [] } = result;
  const named = paths.filter(({ edges }) => edges?.length);
  const listed = result.cycle ?? (named.length <= 3 ? named.flatMap(({ edges = [] }) => edges) : []);
  for (const e of listed) counts.set(e, 1);
  if (document.problem.kind !== "shortest-paths" && result.status !== "infeasible")
    for (const { index, count } of certificate.type === "ray" ? certificate.start : result.edges)
      counts.set(index, count);
  const [{ edges, nodes }] = picture.graphs;
  const { indexOf } = figureOf(document);
  return [
    ...edges
      .filter(({ index, count }) => count !== (counts.get(index) ?? 0))
      .map(
        ({ ends: [u, v], count }) =>
          `${u.name}–${v.name} is drawn as used ${count} times, unlike in the result`,
      ),
    ...paths
      .filter(
        ({ target, exactDistance }) =>
          !same(numbersIn(nodes[indexOf(target)].value ?? "")[0], Rational.of(exactDistance)),
      )
      .map(({ target }) => `the distance of ${target} is not the result's`),
  ];
}

export interface Checking {
  /** The method's own claims. */
  claims?: readonly Claim[];
  /** Further faults of a step, in words. */
  check?(sight: Sight): string[];
  /** The steps to check, if they are not the result's own. */
  story?: Pick<Story, "length" | "positions" | "step">;
  view?: BlossomView;
  /** Pixels between neighbouring nodes. */
  spacing?: number;
}

/** Everything untrue in the steps of a traced result, each with its place and its sentence. */
export function untruths(document: ProblemDocument, result: Result, checking: Checking = {}): string[] {
  const { claims, check, story = storyOf(document, result), spacing, view } = checking;
  const sights: Sight[] = [];
  const places = story.positions("edge", view);
  for (const place of places)
    sights.push(new Sight(document, story.step(place, view), sights.at(-1), spacing));
  const faults = sights.map((sight) => [...untruthsIn(sight, claims), ...(check?.(sight) ?? [])]);
  for (const detail of DETAILS) {
    story
      .positions(detail, view)
      .map((place) => places.indexOf(place))
      .forEach((position, i, all) => {
        if (i > 0 && sights[position].picture.print === sights[all[i - 1]].picture.print)
          faults[position].push(`the picture is that of step ${all[i - 1]}`);
      });
  }
  faults.at(-1)!.push(...otherAnswer(sights.at(-1)!, result));
  const ending = sights.at(-2);
  if (ending && result.status === "optimal" && !result.paths)
    faults.at(-2)!.push(...otherAnswer(ending, result).map((fault) => `the run ends elsewhere: ${fault}`));
  return faults.flatMap((found, position) => {
    const { title, sentence } = sights[position].step;
    return [...new Set(found)].map((fault) => `Step ${position}, ${title}: ${fault}. «${sentence}»`);
  });
}

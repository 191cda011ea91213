// How a round finds its cuts, after Section 5 of Kobayashi's paper: the variables y, the star graph and its cut trees.

import { cached, range, total } from "../../base/collections.ts";
import { counted } from "../../base/words.ts";
import { edgeName, edgeNames, nodeNames, nodesOf } from "../../model/figure.ts";
import type { EdgeMark, Figure, Frame, Marks, MatrixPicture, Region } from "../../model/frame.ts";
import type { CutSearch, CuttingPlanesRun, CuttingRound } from "../../model/methods/cutting-planes.ts";
import type { Step } from "../../model/step.ts";
import { isWhole, NOISE, pointMarks, shareMark, shareText } from "./point.ts";
import {
  CHOICES,
  cutForest,
  edgesLeaving,
  type Star,
  sharesOf,
  starOf,
  triangleName,
  usesOneAt,
} from "./star-graph.ts";

const LETTERS = ["α", "β", "γ"];
const MOST_ROWS = 8;
const MOST_TERMS = 6;

const choiceName = (choice: number) => LETTERS.filter((_, i) => choice & (1 << i)).join("") || "∅";
const text = (x: number) => shareText(x < NOISE ? 0 : x);

/** The steps of one round. */
class Search {
  readonly #graph: Figure;
  readonly #triangles: number[][];
  readonly #round: CuttingRound;
  readonly #search: CutSearch;
  readonly #before?: CutSearch;
  readonly #star: Star;
  readonly #forest: ReturnType<typeof cutForest>;
  /** The triangles whose y are listed: first those that are split among several subsets. */
  readonly #listed: number[];

  constructor({ triangles, rounds }: CuttingPlanesRun, index: number, search: CutSearch, graph: Figure) {
    [this.#graph, this.#triangles, this.#round, this.#search] = [graph, triangles, rounds[index], search];
    this.#before = rounds[index - 1]?.search;
    this.#star = starOf(graph, triangles, search);
    this.#forest = cutForest(this.#star, search);
    const whole = (t: number) => Number(sharesOf(search, t).some(isWhole));
    this.#listed = range(triangles.length)
      .sort((s, t) => whole(s) - whole(t))
      .slice(0, MOST_ROWS);
  }

  #outlines(some: number[]): Region[] {
    return some.map((t) => ({
      key: `t${t}`,
      name: triangleName(t),
      kind: "forbidden",
      nodes: nodesOf(this.#graph, this.#triangles[t]),
    }));
  }

  /** The point on the user's graph. Weights play no part in the search, and would crowd out x. */
  #point(): EdgeMark[] {
    const marks = pointMarks(this.#round);
    return this.#graph.edges.map((_, e) => ({ ...marks[e], label: "" }));
  }

  #beside(title: string, figure: Figure, marks: Marks, own: Marks = {}): Frame {
    return { edges: this.#point(), ...own, derived: { title, figure, ...marks } };
  }

  #onStar(marks: Marks, own?: Marks): Frame {
    const edges = this.#star.values.map((x): EdgeMark => (x < NOISE ? {} : shareMark(x)));
    return this.#beside("Star graph, with x′", this.#star.figure, { edges, ...marks }, own);
  }

  #onForest(marks: Marks = {}): Frame {
    const edges = this.#forest.capacities.map(
      (capacity): EdgeMark => ({ role: "tree", label: text(capacity) }),
    );
    return this.#beside("Gomory–Hu trees, with capacities", this.#forest.figure, { edges, ...marks });
  }

  shares(): Step {
    const rows = [...this.#listed].sort((s, t) => s - t);
    const cells: MatrixPicture["cells"] = rows.flatMap((t, row) =>
      CHOICES.flatMap((choice, column) => {
        const y = sharesOf(this.#search, t)[choice];
        const changed = this.#before && Math.abs(sharesOf(this.#before, t)[choice] - y) > NOISE;
        return y < NOISE ? [] : { row, column, text: text(y), ...(changed && { tone: "focus" as const }) };
      }),
    );
    const edges = this.#point();
    for (const t of rows) for (const [i, e] of this.#triangles[t].entries()) edges[e].label = LETTERS[i];
    const part =
      rows.length < this.#triangles.length
        ? ` for ${rows.length} of ${this.#triangles.length} triangles`
        : "";
    const matrix = {
      title: `y(T, J)${part}`,
      rows: rows.map(triangleName),
      columns: CHOICES.map(choiceName),
      cells,
    };
    const [t] = this.#listed;
    const y = sharesOf(this.#search, t);
    const holding = (i: number) => CHOICES.filter((choice) => choice & (1 << i) && y[choice] > NOISE);
    const [i] = range(3).sort((a, b) => holding(b).length - holding(a).length);
    const example = `In ${triangleName(t)}, the edge ${edgeName(this.#graph, this.#triangles[t][i])} is ${LETTERS[i]} and has x = ${this.#sum(t, holding(i))}.`;
    const news = cells.some(({ tone }) => tone) ? " The lit shares have changed since the last round." : "";
    return {
      title: "Shares",
      line: "solve",
      frame: { edges, regions: this.#outlines(rows), matrix },
      sentence: `The point also has a share y for each proper subset of a triangle's edges α, β and γ. An edge's x is the sum of the shares that hold it. ${example}${news}`,
    };
  }

  /** Such as `y(α) + y(αβ) = ½`. */
  #sum(t: number, choices: number[]): string {
    const y = sharesOf(this.#search, t);
    const terms = choices.map((choice) => `y(${choiceName(choice)})`).join(" + ");
    return `${terms}${terms && " = "}${text(total(choices.map((choice) => y[choice])))}`;
  }

  star(): Step {
    const { figure } = this.#star;
    const rooted = figure.nodes.length > this.#graph.nodes.length + this.#triangles.length;
    const root = rooted ? " The root * takes the degree that a node leaves unused." : "";
    const step = { title: "Star graph", line: "star" };
    if (this.#triangles.length === 0)
      return {
        ...step,
        frame: this.#onStar({}),
        sentence: `No triangle is forbidden, so the search for cuts takes each edge as it is, with x′ = x.${root}`,
      };
    const [t] = this.#listed;
    const y = sharesOf(this.#search, t);
    const single = (i: number) => CHOICES.filter((choice) => usesOneAt(choice, i) && y[choice] > NOISE);
    const [i] = range(3).sort((a, b) => single(b).length - single(a).length);
    const spoke = this.#triangles[t][i];
    const { source: corner } = figure.edges[spoke];
    const edges = this.#point();
    for (const [k, e] of this.#triangles[t].entries()) edges[e].label = LETTERS[k];
    const own = { edges, regions: this.#outlines([t]), highlights: [{ nodes: [corner] }] };
    return {
      ...step,
      frame: this.#onStar({ highlights: [{ edges: [spoke] }] }, own),
      sentence: `Each triangle becomes a star. The edge from a corner to the centre gets the shares that use just one edge at that corner, so ${edgeName(figure, spoke)} has x′ = ${this.#sum(t, single(i))}.${root}`,
    };
  }

  trees(): Step {
    const count = this.#forest.capacities.length;
    const none = this.#round.cuts.length === 0 ? " Here none of them is violated." : "";
    const trees =
      count === 0
        ? "Here every x′ is whole, so no edge has any, and each node is a tree by itself."
        : "Each component gets a Gomory–Hu tree, whose edges stand for minimum cuts.";
    return {
      title: "Cut trees",
      line: "tree",
      frame: this.#onForest(),
      sentence: `An edge's capacity is how far its x′ is from being whole. ${trees} If any odd cut is violated, then so is a whole tree or one side of a tree's edge.${none}`,
    };
  }

  candidate(cut: number): Step {
    const { figure, capacities } = this.#forest;
    const nodes = this.#side(cut);
    const [link] = edgesLeaving(figure, nodes);
    const side = `S′ = {${nodeNames(figure, nodes)}}`;
    const regions: Region[] = [{ key: "side", name: "S′", kind: "cut", nodes }];
    return {
      title: "Try a cut",
      line: "tree",
      frame: this.#onForest({ regions, highlights: [link === undefined ? { nodes } : { edges: [link] }] }),
      sentence:
        link === undefined
          ? `The set ${side} is a whole tree, so no capacity leaves it. It is a violated cut if its parity is odd.`
          : `Without the edge ${edgeName(figure, link)}, its tree has the side ${side}. The capacity that leaves it is only ${text(capacities[link])}, so this cut may be violated.`,
    };
  }

  #side(cut: number): number[] {
    return [...this.#search.cuts[cut].nodes].sort((u, v) => u - v);
  }

  violated(cut: number): Step {
    const { figure, values, degrees } = this.#star;
    const [nodes, { edges }] = [this.#side(cut), this.#search.cuts[cut]];
    const crossing = edgesLeaving(figure, nodes);
    const terms = crossing
      .map((e) => (edges.includes(e) ? 1 - values[e] : values[e]))
      .filter((term) => term > NOISE);
    const left = text(total(terms));
    const sum =
      terms.length > 1 && terms.length <= MOST_TERMS && terms.every((term) => !/\d/.test(text(term)))
        ? `${terms.map(text).join(" + ")} = ${left}`
        : left;
    const degree = total(nodes.map((v) => degrees[v]));
    const marked =
      edges.length === 0
        ? ", which is odd"
        : `. With its ${counted(edges.length, "marked edge")}, ${edgeNames(figure, edges, 4)}, the total is odd`;
    const rule =
      edges.length === 0
        ? "Each edge that leaves S′ counts x′"
        : "Of the edges that leave S′, a marked one counts 1 − x′ and any other x′";
    const regions: Region[] = [{ key: "side", name: "S′", kind: "cut", nodes, edges, value: `${left} < 1` }];
    return {
      title: "Odd cut",
      line: "tree",
      frame: this.#onStar({ regions, highlights: [{ edges: crossing }] }),
      sentence: `The degrees in S′ add up to ${degree}${marked}. ${rule}. That gives ${sum}, where every solution gives at least 1.`,
    };
  }
}

const searchOf = cached(
  (search: CutSearch, run: CuttingPlanesRun, round: number, graph: Figure) =>
    new Search(run, round, search, graph),
);

/** The steps that lead up to a cut of a round or, without `cut`, to finding that there is none. */
export function searchSteps(
  run: CuttingPlanesRun,
  round: number,
  graph: Figure,
  cut?: number,
): (() => Step)[] {
  const { search } = run.rounds[round];
  if (!search) return [];
  const steps = () => searchOf(search, run, round, graph);
  const shares = run.triangles.length > 0 ? [() => steps().shares()] : [];
  return [
    ...(cut ? [] : [...shares, () => steps().star(), () => steps().trees()]),
    ...(cut === undefined ? [] : [() => steps().candidate(cut), () => steps().violated(cut)]),
  ];
}

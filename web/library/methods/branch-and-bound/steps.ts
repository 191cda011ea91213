// The search tree as it grows, beside each case's optimum.

import { Rational, whole } from "../../base/rational.ts";
import { counted, shown, signed } from "../../base/words.ts";
import { chosenMarks, edgeName, nodesOf, weightLabel } from "../../model/figure.ts";
import type { Frame, NodeMark, TreePicture } from "../../model/frame.ts";
import type { BranchingRun, SearchEvent } from "../../model/methods/branch-and-bound.ts";
import type { Chapter, CodeLine, Detail, Step, Subject } from "../../model/step.ts";
import { type Case, decisionsOf, decisionText, MOST_CASES, priceRegions, shapeName } from "./cases.ts";

const CODE: CodeLine[] = [
  { id: "root", text: "solve the problem with nothing forbidden" },
  { id: "while", text: "while some case's bound beats the best solution" },
  { id: "branch", text: "split the best case on a forbidden subgraph", indent: 1 },
  { id: "relax", text: "solve each new case, for a bound", indent: 1 },
  { id: "improve", text: "keep the best allowed solution", indent: 1 },
  { id: "restart", text: "if the tree is large, start again with prices", indent: 1 },
  { id: "end", text: "the best solution is optimal" },
];

/** Of a large tree, only so much of the way to the current case is drawn, with the cases beside it. */
const MOST_LEVELS = 12;

type Event<T> = Extract<SearchEvent, { type: T }>;

interface Solved extends Case {
  /** Absent if it has no solution. */
  relaxed?: Event<"relax">;
}

/** The search after some of its events. */
class Position {
  cases: Solved[] = [];
  best?: Event<"improve">;
  /** The case whose optimum `best` is, in the present tree. */
  bestCase?: number;
  readonly #sense: number;

  constructor(events: SearchEvent[], sense: number) {
    this.#sense = sense;
    for (const event of events) {
      if (event.type === "restart") [this.cases, this.bestCase] = [[], undefined];
      else if (event.type === "branch") this.cases[event.case].branch = event.forbidden;
      else if (event.type === "improve") [this.best, this.bestCase] = [event, event.case];
      else
        this.cases.push({
          parent: event.parent,
          without: event.without,
          relaxed: event.type === "relax" ? event : undefined,
        });
    }
  }

  beats(a: string, b: string): boolean {
    const roughly = Number(a) - Number(b);
    return this.#sense * (roughly || Rational.of(a).compare(Rational.of(b))) > 0;
  }

  isOpen({ branch, relaxed }: Solved): boolean {
    return !branch && !!relaxed && (!this.best || this.beats(relaxed.rounded, this.best.weight));
  }
}

class Telling {
  readonly #run: BranchingRun;
  readonly #subject: Subject;
  readonly #sense: number;
  readonly #outside: (NodeMark | undefined)[];

  constructor(run: BranchingRun, subject: Subject) {
    const inside = new Set(run.nodes);
    this.#run = run;
    this.#subject = subject;
    this.#sense = subject.terms.sense;
    this.#outside = subject.figure.nodes.map((_, v) => (inside.has(v) ? undefined : { role: "muted" }));
  }

  step(index: number): Step {
    const { events } = this.#run;
    const position = new Position(events.slice(0, index + 1), this.#sense);
    const event = events[index] as SearchEvent | undefined;
    const step = this.#tell(event, index, position);
    const current = event && "case" in event ? event.case : undefined;
    const open = position.cases.filter((one) => position.isOpen(one)).length;
    const { bonus } = this.#run;
    const way = this.#sense > 0 ? "raised" : "lowered";
    if (bonus && index === 0)
      step.sentence = `To put size first, every weight is ${way} by ${signed(bonus)}. ${step.sentence}`;
    const tree = this.#tree(position, current);
    return {
      ...step,
      frame: { ...step.frame, nodes: this.#outside, edges: this.#reweighted(step.frame.edges), tree },
      facts: [
        { name: "Best so far", value: position.best ? signed(position.best.weight) : "none" },
        {
          name: "Open cases",
          value: String(open + (tree?.nodes.filter(({ text }) => text === "?").length ?? 0)),
        },
      ],
    };
  }

  /** To put size first the search counts every edge as better, and so the drawing does too. */
  #reweighted(marks: Frame["edges"] = []): Frame["edges"] {
    const { bonus } = this.#run;
    if (!bonus) return marks;
    const { weight, capacity } = this.#subject.terms;
    const extra = Rational.of(bonus).times(whole(this.#sense));
    return capacity.map((most, e) => ({
      ...marks[e],
      label: weightLabel(shown(weight(e).plus(extra)), Number.isFinite(most) ? most : "unbounded"),
    }));
  }

  /** The new cases of a branching that are not solved yet. `parent` is the place of their parent in the picture. */
  #awaited(cases: Solved[], index: number, parent: number): TreePicture["nodes"] {
    const { used } = decisionsOf(cases, index);
    return (cases[index].branch ?? [])
      .filter((e) => !used.includes(e) && !cases.some((one) => one.parent === index && one.without === e))
      .map((e) => ({ parent, text: "?", branch: `no ${edgeName(this.#subject.figure, e)}`, state: "open" }));
  }

  #tell(event: SearchEvent | undefined, index: number, position: Position): Step {
    switch (event?.type) {
      case "relax":
        return this.#relax(event, position);
      case "empty": {
        const sentence = `${this.#opening(event.case, position)}, the degrees cannot be met.`;
        return {
          title: "No solution",
          line: event.case === 0 ? "root" : "relax",
          sentence,
          frame: this.#caseFrame(event.case, position),
        };
      }
      case "branch":
        return this.#branch(event, position);
      case "improve":
        return this.#improve(event, index, position);
      case "restart": {
        const sentence =
          "Branching alone would make a large tree. The search starts again, and now charges a price for the edges of forbidden subgraphs, which tightens the bounds.";
        return { title: "Prices", line: "restart", sentence, frame: {} };
      }
      default:
        return this.#end(position);
    }
  }

  #opening(index: number, { cases }: Position): string {
    if (index === 0) return "With nothing forbidden";
    return decisionText(this.#subject.figure, decisionsOf(cases, index)).replace(/^w/, "W");
  }

  #relax(event: Event<"relax">, position: Position): Step {
    const { figure } = this.#subject;
    const { penalties, forbidden, bound, rounded } = event;
    const rounding = bound === rounded ? "" : `, which rounds to ${signed(rounded)}`;
    const found =
      penalties.length > 0
        ? `With prices on ${counted(penalties.length, "forbidden subgraph")}, ${event.case === 0 ? "" : `and ${decisionText(figure, decisionsOf(position.cases, event.case))}, `}the bound is ${signed(bound)}${rounding}.`
        : `${this.#opening(event.case, position)}, the optimum weighs ${signed(bound)}.`;
    let outcome =
      forbidden.length > 0
        ? `It holds ${shapeName(this.#subject, forbidden)}, so it is only a bound.`
        : "It holds nothing forbidden.";
    if (penalties.length > 0) outcome = "The case stays open.";
    if (position.best && !position.isOpen(position.cases[event.case]))
      outcome = `That is no better than the best so far, ${signed(position.best.weight)}, so the case is dropped.`;
    return {
      title: event.case === 0 ? "Relax" : "Bound",
      line: event.case === 0 ? "root" : "relax",
      sentence: `${found} ${outcome}`,
      frame: this.#caseFrame(event.case, position, forbidden),
    };
  }

  #branch(event: Event<"branch">, position: Position): Step {
    const { used } = decisionsOf(position.cases, event.case);
    const free = event.forbidden.filter((e) => !used.includes(e)).length;
    const shape = shapeName(this.#subject, event.forbidden);
    const bound = signed(position.cases[event.case].relaxed?.rounded ?? "");
    const split =
      free === 0
        ? `It must use all of ${shape}, so it has no solution.`
        : `Every solution lacks an edge of ${shape}, and the first that it lacks puts it in ${free === 1 ? "a single new case" : `one of ${free} new cases`}.`;
    return {
      title: "Branch",
      line: "branch",
      sentence: `${event.case === 0 ? "" : `This case has the best bound, ${bound}. `}${split}`,
      frame: this.#caseFrame(event.case, position, event.forbidden),
    };
  }

  #improve(event: Event<"improve">, index: number, position: Position): Step {
    const before = new Position(this.#run.events.slice(0, index), this.#sense);
    const dropped = before.cases.filter(
      (one, i) => i !== event.case && before.isOpen(one) && !position.isOpen(one),
    ).length;
    const made =
      index === 0 ? "The solution given to start from" : "Mending the relaxed optima gives a solution that";
    const source = event.case === undefined ? made : "This is a solution. It";
    const pruning =
      dropped > 0
        ? ` ${counted(dropped, "open case")} cannot beat it, and ${dropped === 1 ? "is" : "are"} dropped.`
        : "";
    return {
      title: "New best",
      line: "improve",
      sentence: `${source} weighs ${signed(event.weight)}, the best so far.${pruning}`,
      frame: { edges: chosenMarks(event.edges), highlights: [{ edges: event.edges }] },
    };
  }

  #end({ best }: Position): Step {
    const frame = { edges: chosenMarks(best?.edges ?? []) };
    if (!this.#run.finished) {
      const sentence = `The search stops with cases still open, and ${best ? `a best solution of ${signed(best.weight)}` : "no solution found"}.`;
      return { title: "Stopped", line: "while", sentence, frame };
    }
    const sentence = best
      ? `No case is left that could beat ${signed(best.weight)}, so this solution is optimal.`
      : "No case has a solution, so there is none.";
    return { title: best ? "Optimal" : "No solution", line: "end", sentence, frame };
  }

  #caseFrame(index: number, { cases }: Position, forbidden: number[] = []): Frame {
    const { figure } = this.#subject;
    const { relaxed } = cases[index];
    const { used, avoided } = decisionsOf(cases, index);
    const edges = chosenMarks(relaxed?.edges ?? []);
    for (const e of used) edges[e] = { count: Math.max(1, edges[e]?.count ?? 0), value: "kept" };
    for (const e of avoided) edges[e] = { role: "removed", value: "out" };
    const regions = priceRegions(figure, relaxed?.penalties ?? []);
    if (forbidden.length === 0) return { edges, regions };
    if (regions.length === 0)
      regions.push({ key: "forbidden", kind: "forbidden", nodes: nodesOf(figure, forbidden) });
    return { edges, regions, highlights: [{ edges: forbidden }] };
  }

  #tree(position: Position, current: number | undefined): TreePicture | undefined {
    const { cases } = position;
    if (cases.length === 0) return undefined;
    const way: number[] = [];
    for (
      let at = current ?? (0 as number | undefined);
      at !== undefined && way.length < MOST_LEVELS;
      at = cases[at].parent
    )
      way.push(at);
    const all = cases.length <= MOST_CASES;
    const drawn = [...cases.keys()].filter(
      (i) => all || way.includes(i) || way.includes(cases[i].parent ?? -1),
    );
    const nodes = drawn.map((i): TreePicture["nodes"][number] => {
      const one = cases[i];
      const parent = drawn.indexOf(one.parent ?? -1);
      const rest = position.isOpen(one) ? "open" : one.branch ? "done" : "pruned";
      return {
        parent: parent < 0 ? undefined : parent,
        text: one.relaxed ? signed(one.relaxed.rounded) : "none",
        branch: one.without === undefined ? undefined : `no ${edgeName(this.#subject.figure, one.without)}`,
        state: i === position.bestCase ? "best" : i === current ? "current" : rest,
        highlight: { edges: decisionsOf(cases, i).avoided, tone: "bad" },
      };
    });
    nodes.push(...drawn.flatMap((i, place) => this.#awaited(cases, i, place)));
    return { title: all ? "Search tree" : `Search tree: ${drawn.length} of ${cases.length} cases`, nodes };
  }
}

function detailOf(event: SearchEvent): Detail {
  if (event.type === "improve") return event.case === undefined ? "edge" : "event";
  return event.type === "branch" || event.type === "restart" || event.case === 0 ? "phase" : "event";
}

export function chapters(run: BranchingRun, subject: Subject): Chapter[] {
  const { figure } = subject;
  const details: Detail[] = ["phase", ...run.events.slice(1).map(detailOf), "phase"];
  const entire = run.nodes.length === figure.nodes.length;
  let telling: Telling | undefined;
  return [
    {
      title: entire
        ? "Branch and bound"
        : `Branch and bound: the part with ${figure.nodes[run.nodes[0]].name}`,
      code: CODE,
      details,
      step(index) {
        telling ??= new Telling(run, subject);
        return telling.step(index);
      },
    },
  ];
}

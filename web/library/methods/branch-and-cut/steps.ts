// Each point of the linear program, each cut that removes it, and each branch.

import { total } from "../../base/collections.ts";
import { Rational, sum } from "../../base/rational.ts";
import { counted, shown, signed } from "../../base/words.ts";
import { chosenMarks, edgeName, edgeNames } from "../../model/figure.ts";
import type { EdgeMark, Frame, TreePicture } from "../../model/frame.ts";
import type { TourEvent, TourRun } from "../../model/methods/branch-and-cut.ts";
import {
  type Chapter,
  type CodeLine,
  chapterOf,
  type Moment,
  type Step,
  type Subject,
} from "../../model/step.ts";
import { decisionText, MOST_CASES } from "../branch-and-bound/cases.ts";
import { pointMarks, shareText } from "../cutting-planes/point.ts";
import { decisionsOf, lengthOf, lengthSign, type Origin, roundedUp } from "./cases.ts";
import { type Cut, cutRegions, rowOf, setOf } from "./cuts.ts";
import { hanging } from "./drawing.ts";

const CODE: CodeLine[] = [
  { id: "start", text: "find a good tour by local search" },
  { id: "take", text: "take the open case with the weakest bound, and repeat" },
  { id: "solve", text: "solve its linear program for a point x and a bound", indent: 1 },
  { id: "close", text: "if the bound rules out a better tour, close the case", indent: 1 },
  { id: "price", text: "else add the edges that could improve x", indent: 1 },
  { id: "cut", text: "else add cuts that x violates", indent: 1 },
  { id: "tour", text: "else look for a better tour that is like x", indent: 1 },
  { id: "branch", text: "and split the case by a fractional edge", indent: 1 },
  { id: "end", text: "once no case is open, the best tour is optimal" },
];

/** The cuts of a round after these are shown only at the finest level. */
const MAIN_CUTS = 3;
/** Among more nodes than this, an outline is easily missed, so the nodes of a cut are lit as well. */
const FEW_NODES = 30;

/** Tells the events of a run. Lengths are shown as the user's weights. */
class Teller {
  readonly #run: TourRun;
  readonly #subject: Subject;
  readonly #origins: Origin[] = [{}];
  /** For each event: the last tour up to it, how many cases there are after it, and how many cuts before it. */
  readonly #so: { tour?: number[]; cases: number; cuts: number }[] = [];
  readonly #longest: Rational;

  constructor(run: TourRun, subject: Subject) {
    [this.#run, this.#subject] = [run, subject];
    let [tour, cuts]: [number[] | undefined, number] = [undefined, 0];
    for (const { type, case: parent, edges, cuts: added } of run.events) {
      if (type === "tour") tour = edges;
      if (type === "branch")
        for (const used of [false, true]) this.#origins.push({ parent, edge: edges[0], used });
      this.#so.push({ tour, cases: this.#origins.length, cuts });
      cuts += added.length;
    }
    this.#longest = sum(
      subject.figure.edges.map((_, e) => lengthOf(subject, e)).filter(({ sign }) => sign > 0),
    );
  }

  moments(): Moment[] {
    const { events } = this.#run;
    const moments: Moment[] = [["phase", () => this.#opening()]];
    events.forEach((event, at) => {
      const add = (detail: Moment[0], make: () => Step) =>
        moments.push([detail, () => this.#dressed(make(), at)]);
      // A tour is found at a point, and what is then done about that point is the next event.
      const isNewPoint = event.point && !(events[at - 1]?.type === "tour" && events[at - 1].point);
      if (isNewPoint)
        add(event.type === "cut" || event.type === "branch" ? "phase" : "event", () => this.#solving(event));
      event.cuts.forEach((_, c) => {
        add(c < MAIN_CUTS ? "event" : "edge", () => this.#cutting(event, c));
      });
      if (event.type === "tour") add("phase", () => this.#tour(event, at));
      if (event.type === "price") add("event", () => this.#pricing(event));
      if (event.type === "refine") add("edge", () => this.#refining(event));
      if (event.type === "branch") add("phase", () => this.#branching(event));
      if (event.type === "close") add("phase", () => this.#closing(event, at));
    });
    return [...moments, ["phase", () => this.#ending()]];
  }

  #weight = (length: Rational) => shown(length, lengthSign(this.#subject));
  #lengthOfTour = (tour: number[]) => sum(tour.map((e) => lengthOf(this.#subject, e)));
  #bound = ({ bound }: TourEvent) => roundedUp(Rational.of(bound), this.#subject);
  #isEmpty = (event: TourEvent) => this.#bound(event).compare(this.#longest) > 0;
  #boundText = (event: TourEvent) => (this.#isEmpty(event) ? "none" : this.#weight(this.#bound(event)));

  /** Such as "no tour with a–b is shorter than 7". */
  #claim(event: TourEvent): string {
    const decisions = decisionText(this.#subject.figure, decisionsOf(this.#origins, event.case));
    const tours = `no tour${decisions && ` ${decisions}`}`;
    if (this.#isEmpty(event)) return `there is ${tours}`;
    return `${tours} is ${lengthSign(this.#subject) > 0 ? "shorter" : "longer"} than ${this.#boundText(event)}`;
  }

  #pointFrame(event: TourEvent): Frame {
    const edges: (EdgeMark | undefined)[] = pointMarks(event);
    for (const e of decisionsOf(this.#origins, event.case).avoided) edges[e] = { role: "removed" };
    return { edges };
  }

  /** Adds the numbers to keep in sight, and the tree if the search has a small one. */
  #dressed(step: Step, at: number): Step {
    const event = this.#run.events[at];
    const { tour, cases, cuts } = this.#so[at];
    const facts = [
      { name: "Best tour", value: tour ? this.#weight(this.#lengthOfTour(tour)) : "none" },
      { name: this.#origins.length > 1 ? "Bound of this case" : "Bound", value: this.#boundText(event) },
      { name: "Cuts", value: String(cuts) },
      ...(this.#origins.length > 1 ? [{ name: "Cases", value: String(cases) }] : []),
    ];
    return { ...step, facts, frame: { ...step.frame, tree: this.#picture(at, step.line === "branch") } };
  }

  #picture(at: number, split: boolean): TreePicture | undefined {
    if (this.#origins.length === 1 || this.#origins.length > MOST_CASES) return undefined;
    const { events } = this.#run;
    const last = new Map(events.slice(0, at + 1).map((event) => [event.case, event]));
    const count = this.#so[at].cases - (events[at].type === "branch" && !split ? 2 : 0);
    const nodes = this.#origins.slice(0, count).map((origin, i): TreePicture["nodes"][number] => {
      const event = last.get(i);
      const ended = event?.type === "close" ? "pruned" : event?.type === "branch" ? "done" : "open";
      return {
        ...hanging(origin, this.#subject.figure),
        text: event ? this.#boundText(event) : "?",
        state: i === events[at].case ? "current" : ended,
      };
    });
    return { title: "The cases, with their bounds", nodes };
  }

  #opening(): Step {
    const sentence =
      this.#run.events.length === 0 && this.#subject.figure.nodes.length < 3
        ? "A tour needs at least 3 nodes."
        : "The search closes in from both sides: local search finds tours, and a linear program proves bounds. It gives each edge a share x from 0 to 1, with shares of 2 in all at each node.";
    return { frame: {}, title: "Start", line: "start", sentence };
  }

  #tour(event: TourEvent, at: number): Step {
    const weight = this.#weight(this.#lengthOfTour(event.edges));
    const frame = { edges: chosenMarks(event.edges) };
    const better = this.#so[at - 1]?.tour ? "a better tour" : "a tour";
    if (!event.point)
      return {
        frame,
        title: "Tour",
        line: "start",
        sentence: `Local search finds ${better}, of length ${weight}.`,
      };
    const how = event.point.x.every((x) => x === 1)
      ? "The point itself is"
      : "Starting from the point, local search finds";
    return { frame, title: "Tour", line: "tour", sentence: `${how} ${better}, of length ${weight}.` };
  }

  #solving(event: TourEvent): Step {
    const x = event.point?.x ?? [];
    const fractional = x.filter((share) => share < 1).length;
    const isShort = Math.abs(total(x) - this.#subject.figure.nodes.length) > 1e-3;
    const shape = isShort
      ? "The program's edges cannot give every node its share of 2"
      : fractional > 0
        ? `The best point uses ${counted(fractional, "edge")} only in part`
        : "The best point is whole";
    const sentence = `${shape}. The duals so far prove that ${this.#claim(event)}.`;
    return { frame: this.#pointFrame(event), title: "Solve", line: "solve", sentence };
  }

  #pricing(event: TourEvent): Step {
    const names = edgeNames(this.#subject.figure, event.edges, 4);
    const [them, join] = event.edges.length > 1 ? ["them", "join"] : ["it", "joins"];
    return {
      frame: { ...this.#pointFrame(event), highlights: [{ edges: event.edges, tone: "good" }] },
      title: "Price",
      line: "price",
      sentence: `The program holds only some of the edges. Its duals show that ${names} could improve the point, and no bound can ignore ${them}, so ${event.edges.length > 1 ? "they" : "it"} ${join} the program.`,
    };
  }

  #refining(event: TourEvent): Step {
    const sentence =
      "Floating point has left an error in the duals that matters here. The program is solved again for a correction, which is added exactly.";
    return { frame: this.#pointFrame(event), title: "Refine", line: "solve", sentence };
  }

  #cutting(event: TourEvent, index: number): Step {
    const { figure } = this.#subject;
    const cut = this.#run.cuts[event.cuts[index]];
    const { edges = [], x = [] } = event.point ?? {};
    const { coefficient, least } = rowOf(cut, figure);
    // A blossom reads best as the distance from using just its teeth.
    const shift = cut.type === "blossom" ? cut.edges.length : 0;
    const side = shift + total(edges.map((e, i) => coefficient(e) * x[i]));
    const has = signed(Number(side.toFixed(3)));
    const name = { subtour: "Subtour cut", blossom: "Blossom", comb: "Comb" }[cut.type];
    const others = index === MAIN_CUTS - 1 ? event.cuts.length - MAIN_CUTS : 0;
    const rest = others > 0 ? ` The finest steps show this round's ${counted(others, "other cut")}.` : "";
    return {
      frame: {
        ...this.#pointFrame(event),
        regions: cutRegions(cut, "cut", { value: `${has} < ${least + shift}` }),
        highlights: [
          {
            edges: edges.filter((e) => coefficient(e) !== 0),
            nodes: figure.nodes.length > FEW_NODES ? cut.nodes : undefined,
          },
        ],
      },
      title: event.cuts.length > 1 ? `${name} (${index + 1} of ${event.cuts.length})` : name,
      line: "cut",
      sentence: `${this.#reason(cut)} This point has only ${has}, so the new constraint cuts it off.${rest}`,
    };
  }

  #reason(cut: Cut): string {
    const { figure } = this.#subject;
    const set = setOf(cut, figure);
    if (cut.type === "subtour")
      return `A tour must enter and leave S = ${set}, so the edges that leave S have shares of at least 2.`;
    if (cut.type === "blossom")
      return `A tour leaves H = ${set} by an even number of edges, so never by just the teeth ${edgeNames(figure, cut.edges, 5)}. What the teeth lack and the other leaving edges have adds up to at least 1.`;
    const count = cut.teeth.length;
    return `A tour crosses the border of each of the ${count} teeth and that of the handle H = ${set} at least 3 times for each tooth, and an even number of times in all. That makes at least ${3 * count + 1}.`;
  }

  #branching(event: TourEvent): Step {
    const [edge] = event.edges;
    const share = event.point?.x[event.point.edges.indexOf(edge)] ?? 0;
    const name = edgeName(this.#subject.figure, edge);
    return {
      frame: { ...this.#pointFrame(event), highlights: [{ edges: [edge] }] },
      title: "Branch",
      line: "branch",
      sentence: `The search finds no more cuts that help, and ${name} has the share ${shareText(share)}. A tour either avoids that edge or uses it, which makes two cases.`,
    };
  }

  #closing(event: TourEvent, at: number): Step {
    const { tour } = this.#so[at];
    const claim = this.#claim(event).replace(/^./, (letter) => letter.toUpperCase());
    const against =
      tour && !this.#isEmpty(event)
        ? `, so none beats the one of length ${this.#weight(this.#lengthOfTour(tour))}`
        : "";
    const sentence = `${claim}${against}.${event.case > 0 ? " The case is closed." : ""}`;
    return { frame: this.#pointFrame(event), title: "Close", line: "close", sentence };
  }

  #ending(): Step {
    const { status, exactValue, exactBound = 0, edges } = this.#subject.result;
    const frame = { edges: chosenMarks(edges.map(({ index }) => index)) };
    const found =
      exactValue === undefined ? "No tour has been found" : `The best tour has length ${signed(exactValue)}`;
    if (status === "stopped") {
      const sentence = `The search stops with cases still open. ${found}, and none can be better than ${signed(exactBound)}.`;
      return { frame, title: "Stopped", line: "take", sentence };
    }
    return status === "optimal"
      ? { frame, title: "Optimal", line: "end", sentence: `${found}. No case is open, so none is better.` }
      : { frame, title: "No tour", line: "end", sentence: `${found} and no case is open, so there is none.` };
  }
}

export const chapters = (run: TourRun, subject: Subject): Chapter[] => [
  chapterOf("Branch and cut", CODE, new Teller(run, subject).moments()),
];

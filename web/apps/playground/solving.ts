import { type Grid, gridOf, isHuge, statesSides } from "../../library/answers/grid.ts";
import { marksOf, pinnedResult, remainderOf } from "../../library/answers/pins.ts";
import { asError, BlossomLabError } from "../../library/base/error.ts";
import { answeringMethod, textbookMethod } from "../../library/editing/textbook.ts";
import { figureOf, solutionFrame } from "../../library/kinds/drawing.ts";
import { type EditorDocument, patched } from "../../library/model/editable.ts";
import type { Frame } from "../../library/model/frame.ts";
import { pointsOf } from "../../library/model/points.ts";
import type { Result, SolveOptions } from "../../library/model/result.ts";
import type { Method } from "../../library/model/schema.ts";
import { type BlossomView, DETAILS, type Detail } from "../../library/model/step.ts";
import { answerFrame } from "../../library/replay/answer.ts";
import { storyOf } from "../../library/replay/story.ts";
import { solve } from "../../library/solver/index.ts";
import { Job, type JobOptions } from "./job.ts";
import type { Place } from "./work/place.ts";

export interface Solved {
  document: EditorDocument;
  result: Result;
  /** Empty for a huge table, which is not drawn. */
  frame: Frame;
  /** For a table. Another document with this grid has the same edges. */
  grid?: Grid;
  /** If pairs are pinned: the problem that is left without them, which is what the proof and the steps are about. */
  rest?: Solved;
}

/** Where the reader is in the run. */
export interface Watching {
  position: number;
  detail: Detail;
  blossoms: BlossomView;
  initial?: number[];
  /** Takes the place of the document's method, for the steps alone. */
  method?: Method;
  frame?: Frame;
}

/** Up to this many nodes and edges, recording the steps takes no time that anyone notices. */
const WATCHABLE = 200;
/** A huge table waits this long after an edit, so that the edit is seen at once and the next one is not held up. */
const HUGE_PAUSE_MS = 400;

export function withMethod(document: EditorDocument, method?: Method): EditorDocument {
  if (method === undefined || method === (document.method ?? "auto")) return document;
  return patched(document, { method: method === "auto" ? undefined : method });
}

/** The method to go on watching after an edit. The textbook's gives way to that of the new problem. */
function carriedOver(
  method: Method | undefined,
  before: EditorDocument,
  now: EditorDocument,
): Method | undefined {
  if (method === undefined || before.method !== now.method) return undefined;
  if (method !== before.method && method === textbookMethod(before)) return textbookMethod(now);
  return before.problem.kind === now.problem.kind ? method : undefined;
}

function withPinnedPairs(document: EditorDocument, rest: Solved): Solved {
  const result = pinnedResult(document, rest.result);
  const edges = [...(rest.frame.edges ?? [])];
  for (const e of isHuge(document) ? [] : marksOf(document).pinned) {
    const label = `${figureOf(document).edges[e].label ?? ""} pinned`.trim();
    edges[e] = { count: result.edges.find(({ index }) => index === e)?.count, label };
  }
  return { ...rest, document, result, frame: { ...rest.frame, edges }, rest };
}

/** The answer's marks for a drawing that is being edited: it keeps all its weights, and has no table beside it. */
function withoutTable(frame: Frame, document: EditorDocument, result: Result): Frame {
  return frame.matrix
    ? { ...frame, matrix: undefined, edges: solutionFrame(document, result.edges).edges }
    : frame;
}

/** The answer to the present problem and, while someone is watching, its run. */
export class Solving {
  readonly answer: Job<Solved>;
  readonly run: Job<Solved>;
  watching?: Watching;
  /** The answer before this one, to keep the panels from flickering. It is never drawn. */
  previous?: Solved;
  #document!: EditorDocument;
  #best?: { of: unknown; frame: Frame };

  /** `list` is given the edges to draw, when an answer joins points that the drawing does not join yet. */
  constructor(
    changed: () => void,
    private readonly list: (edges: EditorDocument["graph"]["edges"]) => void = () => {},
  ) {
    this.answer = new Job(changed);
    this.run = new Job(changed);
  }

  /** The run may end elsewhere than the answer, and the panels must agree with the player. */
  get solved(): Solved | undefined {
    return this.run.value ?? this.answer.value;
  }

  /** Absent while nothing is known of the present problem. */
  get frame(): Frame | undefined {
    // Someone who is watching the steps should not glimpse the answer in between.
    const awaited = this.watching && !this.run.error && !this.run.slow;
    const shown = awaited ? this.watching?.frame : this.answer.value?.frame;
    if (shown) return shown;
    const best = this.answer.progress?.best;
    if (best && !isHuge(this.#document)) {
      if (this.#best?.of !== best)
        this.#best = { of: best, frame: solutionFrame(this.#document, best.edges) };
      return this.#best.frame;
    }
    return undefined;
  }

  /** Whether the last step is on show with other edges than the answer's, as a run from given edges may have. */
  get endedElsewhere(): boolean {
    const [run, answer] = [this.run.value, this.answer.value];
    if (!run || !answer || this.watching?.position !== storyOf(run.document, run.result).length - 1)
      return false;
    const used = ({ result }: Solved) => String(result.edges.map(({ index, count }) => [index, count]));
    return (
      run.result.status === "optimal" && answer.result.status === "optimal" && used(run) !== used(answer)
    );
  }

  /** What it takes to come back to this step. */
  get place(): Place {
    const { position, detail, initial, blossoms, method } = this.watching ?? {};
    return { step: position, detail, initial, method, ...(blossoms === "outlined" && { blossoms }) };
  }

  solve(document: EditorDocument): void {
    this.previous = this.answer.running ? this.previous : this.solved;
    // A starting solution lists edges by index, so it lasts only while they keep their ends.
    const [before, now] = [this.#document?.graph.edges ?? [], document.graph.edges];
    const kept = (e: number) => before[e]?.source === now[e]?.source && before[e]?.target === now[e]?.target;
    const initial = this.watching?.initial?.every(kept) ? this.watching.initial : undefined;
    const sameKind = this.#document?.problem.kind === document.problem.kind;
    const method = carriedOver(this.watching?.method, this.#document, document);
    this.#document = document;
    if (document.graph.nodes.length === 0) {
      this.answer.clear();
      this.stopWatching();
      return;
    }
    void this.answer.start((options) => this.#answered(document, options));
    if (this.watching) this.watch({ ...this.place, method, initial: sameKind ? initial : undefined });
  }

  watch({ step = 0, detail, initial, blossoms, method }: Place = {}): void {
    this.watching = {
      position: step,
      detail: DETAILS.find((known) => known === detail) ?? "event",
      initial,
      blossoms: blossoms ?? "shrunk",
      method,
    };
    const document = withMethod(this.#document, method);
    void this.run.start((options) => this.#solved(document, { ...options, trace: true, initial }));
  }

  /** A run with no answer beside it. */
  record(document: EditorDocument, place?: Place): void {
    this.#document = document;
    this.watch(place);
  }

  stopWatching(): void {
    this.watching = undefined;
    this.run.clear();
  }

  /** A recorded run takes no short cuts and so may end at another optimum. The answer is the one that it ends at. */
  async #answered(document: EditorDocument, options: JobOptions): Promise<Solved> {
    const { nodes, edges } = document.graph;
    if (nodes.length + edges.length <= WATCHABLE && !document.graph.distances) {
      try {
        const untraced = ({ result: { trace: _, ...result }, rest, ...solved }: Solved): Solved => ({
          ...solved,
          result,
          rest: rest && untraced(rest),
        });
        return untraced(await this.#solved(document, { ...options, trace: true }, true));
      } catch (error) {
        if (asError(error).path !== "trace") throw error;
      }
    }
    if (isHuge(document)) await new Promise((paused) => setTimeout(paused, HUGE_PAUSE_MS));
    if (document !== this.#document) throw new BlossomLabError("cancelled", "The problem has changed.");
    return this.#solved(document, options, true);
  }

  async #solved(document: EditorDocument, options: SolveOptions, answering = false): Promise<Solved> {
    const rest = remainderOf(document);
    if (rest !== document) return withPinnedPairs(document, await this.#solved(rest, options, answering));
    const method = answering ? answeringMethod(document) : undefined;
    const amend = (listed: EditorDocument) => document === this.#document && this.list(listed.graph.edges);
    const solved = pointsOf(document.graph)
      ? await (await import("./points.ts")).solvePoints(document, options, amend)
      : { document, result: await solve(withMethod(document, method), options) };
    const marks = isHuge(document) ? {} : answerFrame(solved.document, solved.result);
    const frame = method ? withoutTable(marks, document, solved.result) : marks;
    return { ...solved, frame, grid: statesSides(document) ? gridOf(document) : undefined };
  }
}

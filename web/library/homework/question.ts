// An exercise as one student meets it: a fixed graph, ready to be answered and graded.
import { defined } from "../base/objects.ts";
import { tooLarge } from "../base/wording.ts";
import { askingOf } from "../kinds/asking.ts";
import { figureOf } from "../kinds/drawing.ts";
import { termsOf } from "../kinds/terms.ts";
import type { Asked, Credit, KindAsking } from "../model/asking.ts";
import { edgeName } from "../model/figure.ts";
import type { Reason, Result } from "../model/result.ts";
import type { NodeId, ProblemDocument, ProblemStatement } from "../model/schema.ts";
import type { Model, Sentences, Wording } from "../model/solving.ts";
import type { Terms } from "../model/terms.ts";
import { checkSolution, readProblem, solveModel, verifyModel } from "../solver/internal.ts";
import { generate, plainGraph, seedFor } from "./generator-1.ts";
import { Notation } from "./notation.ts";
import { DEFAULTS, type Exercise, idOf, type Settings, type Sheet } from "./sheet.ts";
import { questionsStamp } from "./stamp.ts";

export class Question implements Asked {
  /** The bare problem: whatever else the exercise's file says about solving it plays no part. */
  readonly document: ProblemDocument;
  readonly problem: ProblemStatement;
  readonly kind: KindAsking;
  readonly model: Model;
  readonly settings: Settings;
  readonly title?: string;
  #optimum?: Promise<Result>;
  #shown?: ProblemDocument;
  #names?: string[];
  #notation?: Notation;

  constructor({ graph, problem, exercise, title }: Exercise) {
    this.kind = askingOf(problem.kind);
    this.problem = this.kind.posed?.(problem) ?? problem;
    this.document = { graph, problem: this.problem };
    this.model = readProblem(this.document);
    this.settings = exercise;
    this.title = title;
  }

  get credit(): Record<Credit, number> {
    return { ...DEFAULTS.credit, ...defined(this.settings.credit ?? {}) };
  }

  get feedbackTime(): NonNullable<Settings["feedback"]> {
    return this.settings.feedback ?? DEFAULTS.feedback;
  }

  get terms(): Terms & { model: Model } {
    return termsOf(this.document);
  }

  get notation(): Notation {
    this.#notation ??= new Notation(this.model, this.names);
    return this.#notation;
  }

  /** The problem as it is drawn: nodes show their labels only if those tell all of them apart. */
  get shown(): ProblemDocument {
    if (!this.#shown) {
      const { nodes } = figureOf(this.document);
      const distinct = new Set(nodes.map(({ name }) => name)).size === nodes.length;
      const graph = plainGraph(this.document);
      for (const node of graph.nodes) delete node.label;
      this.#shown = distinct ? this.document : { ...this.document, graph: { ...graph } };
    }
    return this.#shown;
  }

  get names(): string[] {
    this.#names ??= figureOf(this.shown).nodes.map(({ name }) => name);
    return this.#names;
  }

  nameOf(id: NodeId): string {
    return this.names[this.model.indexOf(id)] ?? String(id);
  }

  edgeName(e: number): string {
    return edgeName(figureOf(this.shown), e);
  }

  /** Has the verifier call nodes, edges and blossoms what the drawing calls them. */
  get wording(): Wording {
    return { node: (v) => this.names[v], edge: (e) => this.edgeName(e), blossom: (b) => `B${b + 1n}` };
  }

  check(counts: Float64Array): ReturnType<typeof checkSolution> {
    return checkSolution(this.model, counts, this.wording);
  }

  async faultIn(result: unknown, sentences?: Sentences): Promise<Reason | undefined> {
    return (await verifyModel(this.model, result, { ...this.wording, sentences })).reasons[0];
  }

  about(document: ProblemDocument): Question {
    return new Question({ ...document, exercise: this.settings });
  }

  /** Solved once, when first needed, and to the end: nothing can be graded against the best so far. */
  optimum(): Promise<Result> {
    this.#optimum ??= solveModel(this.model).then((result) => {
      if (result.status !== "stopped") return result;
      throw tooLarge("", "The search for this exercise's optimum gave up. Make its graph smaller.");
    });
    this.#optimum.catch(() => (this.#optimum = undefined));
    return this.#optimum;
  }
}

/** Hands out the questions of a sheet. Students who draw the same variant share its solve. */
export class Assigner {
  readonly sheet: Sheet;
  #stamp?: number;
  readonly #shared = new Map<string, Question>();

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  get stamp(): number {
    this.#stamp ??= questionsStamp(this.sheet);
    return this.#stamp;
  }

  questionsFor(student: string): Question[] {
    return this.sheet.exercises.map((exercise, i) => {
      const { variants } = exercise.exercise;
      const seed = variants ? seedFor(variants, this.sheet.seed ?? 0, idOf(exercise, i), student) : 0;
      const key = `${i} ${seed}`;
      const question = this.#shared.get(key) ?? new Question(generate(exercise, seed));
      if (!variants || variants.seeds) this.#shared.set(key, question);
      return question;
    });
  }
}

// What the questions share in which a student runs a method by hand. Each has its `Rules`, which say what the moves are
// and when they are legal. This reads a list of moves, replays it and grades it.

import * as v from "valibot";
import { counted } from "../../base/words.ts";
import type { AnswerMove, Shapes } from "../../model/answer.ts";
import type { Frame, Highlight } from "../../model/frame.ts";
import {
  correct,
  type Given,
  type Grade,
  incorrect,
  isNumber,
  readNumber,
  tidyNumber,
} from "../../model/grading.ts";
import { Malformed, readIndex, readList, readNode, readObject } from "../../model/untrusted.ts";
import type { Question } from "../question.ts";

const MOST_MOVES = 5_000;

/** One type of move, with what the student gives for it. Each `key` is the field of the move that holds it. */
export interface Tool {
  type: string;
  title: string;
  /** What is picked in the drawing, or typed. */
  pick?: {
    key: "edge" | "node" | "edges" | "nodes";
    label: string;
    placeholder: string;
    /** For a path, which may be given by its nodes too: its edges. Throws `Malformed`. */
    readPath?(question: Question, text: string): number[];
  };
  number?: { key: "delta" | "amount"; label: string };
  /** Draws what has been picked so far, where a glow would not show it well. */
  preview?(frame: Frame, picks: Highlight): Frame;
  /** The type of move that usually follows. */
  next?: string;
  /** Whether it ends the run, as `stop` does. */
  ends?: boolean;
  /** Whether the page offers it. By default it does. */
  offered?(question: Question): boolean;
}

/** A run so far. */
export interface Progress {
  /** What the last move did. */
  sentence?: string;
  /** Set if no move may follow. */
  over?: boolean;
}

export interface Rules<Position extends Progress = Progress, Move extends AnswerMove = AnswerMove> {
  /** Every move but `stop`. */
  tools: Tool[];
  /** What the button for `stop` says. */
  stop: string;
  /** What a student must keep track of while the moves are not judged. */
  unjudged: string;
  /** What a printed sheet must add to the task, since it does not show the first position. */
  onPaper?(question: Question): string | undefined;
  start(question: Question): Position;
  /** The next position, or why the move is illegal. */
  play(question: Question, position: Position, move: Move): Position | Grade;
  describe(question: Question, move: Move): string;
  frame(question: Question, position: Position): Frame;
  /** The drawing while the moves are not judged. It must not show whether they are legal. */
  noted(question: Question, moves: Move[]): Frame;
  /** Throws `Malformed` for moves that would take too long to replay. */
  check?(moves: Move[]): void;
  /** The share of the work that has been done, for partial credit. */
  share(question: Question, position: Position): Promise<number>;
  /** Has the verifier confirm what a finished run has found. */
  confirm?(question: Question, position: Position): Promise<void>;
}

export const endsRun = ({ tools }: Rules, move?: AnswerMove) =>
  move?.type === "stop" || tools.some(({ type, ends }) => ends && type === move?.type);

/** Throws `Malformed`. */
export function readMove({ tools }: Rules, { model }: Question, value: unknown, place: string): AnswerMove {
  const given = readObject(value, place);
  if (given.type === "stop") return { type: "stop" };
  const tool = tools.find(({ type }) => type === given.type);
  if (!tool)
    throw new Malformed(`${place}.type must be ${tools.map(({ type }) => type).join(", ")} or stop.`);
  const { type, pick, number } = tool;
  const move: AnswerMove = { type };
  const edge = (item: unknown, at: string) => readIndex(item, at, model.source.length);
  const node = (item: unknown, at: string) => model.ids[readNode(item, at, model)];
  const each = <T>(key: string, read: (item: unknown, at: string) => T) =>
    readList(given[key], `${place}.${key}`).map((item, i) => read(item, `${place}.${key}[${i}]`));
  if (pick?.key === "edge") move.edge = edge(given.edge, `${place}.edge`);
  if (pick?.key === "node") move.node = node(given.node, `${place}.node`);
  if (pick?.key === "edges") move.edges = each("edges", edge);
  if (pick?.key === "nodes") move.nodes = [...new Set(each("nodes", node))];
  if (number) {
    readNumber(given[number.key], `The ${number.key === "delta" ? "δ" : number.key} of ${place}`);
    move[number.key] = tidyNumber(String(given[number.key]));
  }
  return move;
}

/** The moves that the page can show. */
export function moveShape({ tools }: Rules, shapes: Shapes) {
  const shapeOf = ({ type, pick, number }: Pick<Tool, "type" | "pick" | "number">) =>
    v.object({
      type: v.literal(type),
      ...(pick && { [pick.key]: shapes[pick.key] }),
      ...(number && { [number.key]: v.pipe(shapes.text, v.check(isNumber)) }),
    });
  return v.union([...tools, { type: "stop" }].map(shapeOf)) as v.GenericSchema<unknown, AnswerMove>;
}

export const playMove = (rules: Rules, question: Question, position: Progress, move: AnswerMove) =>
  position.over ? incorrect("run-over", "The run has ended already.") : rules.play(question, position, move);

/** Plays the moves up to the first illegal one. */
export function replay(rules: Rules, question: Question, moves: AnswerMove[]) {
  let position = rules.start(question);
  for (const [played, move] of moves.entries()) {
    const next = playMove(rules, question, position, move);
    if ("verdict" in next) return { position, played, fault: next };
    position = next;
  }
  return { position, played: moves.length };
}

/** The rest of a run, in which `choose` gives each move. */
export function playOut<Position extends Progress, Move extends AnswerMove>(
  rules: Rules<Position, Move>,
  question: Question,
  choose: (question: Question, position: Position) => Move,
  from = rules.start(question),
): Move[] {
  const moves: Move[] = [];
  for (let position = from; !endsRun(rules, moves.at(-1)); ) {
    const move = choose(question, position);
    const next = rules.play(question, position, move);
    if ("verdict" in next) throw new Error(`A move that was chosen as legal is not: ${next.feedback}`);
    moves.push(move);
    position = next;
  }
  return moves;
}

async function gradeMoves(rules: Rules, question: Question, given: Given): Promise<Grade> {
  if (given.moves === undefined) throw new Malformed('The answer needs "moves".');
  const list = readList(given.moves, "answer.moves");
  if (list.length > MOST_MOVES) throw new Malformed(`A run may have at most ${MOST_MOVES} moves.`);
  const moves = list.map((move, i) => readMove(rules, question, move, `answer.moves[${i}]`));
  rules.check?.(moves);
  const { position, played, fault } = replay(rules, question, moves);
  if (!fault && endsRun(rules, moves.at(-1))) {
    await rules.confirm?.(question, position);
    return correct(`The run is complete after ${counted(played, "legal move")}.`);
  }
  const score = question.credit.progress * Math.min(1, await rules.share(question, position));
  if (!fault)
    return { ...incorrect("unfinished", "Every move so far is legal, but the run has not stopped."), score };
  const feedback = `Move ${played + 1}, ${rules.describe(question, moves[played])}, is illegal. ${fault.feedback}`;
  return { ...fault, score, feedback };
}

/** The parts of a question that follow from its rules. `choose` makes the moves of the model answer. */
export function playedBy<Position extends Progress, Move extends AnswerMove>(
  rules: Rules<Position, Move>,
  choose: (question: Question, position: Position) => Move,
) {
  return {
    rules,
    choose,
    credits: ["progress" as const],
    blank: () => ({ moves: [] }),
    fields: () => ({ fields: [] }),
    grade: (question: Question, given: Given) => gradeMoves(rules, question, given),
    solve: async (question: Question) => ({ moves: playOut(rules, question, choose) }),
  };
}

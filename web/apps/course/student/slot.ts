// A question of a student's variant, with the answer that is on show.
import { Question } from "../../../library/homework/question.ts";
import { idOf, type Sheet } from "../../../library/homework/sheet.ts";
import { showable } from "../../../library/homework/showable.ts";
import type { Answer } from "../../../library/model/answer.ts";
import { same } from "./draft.ts";

export class Slot {
  readonly id: string;
  readonly question: Question;
  #given: unknown;
  #answer?: Answer;

  constructor({ exercises }: Sheet, position: number) {
    const item = exercises[position];
    this.id = idOf(item, position);
    // The page grades nothing. A card counts as finished, and shows feedback, once the server has given some.
    this.question = new Question({ ...item, exercise: { ...item.exercise, feedback: "end" } });
  }

  /** An answer that has not changed stays the same object, so a field keeps the spelling that is being typed. */
  show(given: unknown): Answer | undefined {
    if (!same(given, this.#given)) [this.#given, this.#answer] = [given, showable(this.question, given)];
    return this.#answer;
  }

  revise(answer: Answer): void {
    this.#given = this.#answer = answer;
  }
}

// The sheet that a teacher is writing. It is kept in this browser, with the filters, which no sheet file holds.

import * as v from "valibot";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { toExercise } from "../../library/homework/authoring.ts";
import { filtersFor } from "../../library/homework/fairness.ts";
import { plainGraph } from "../../library/homework/generator-1.ts";
import { asksFor, QUESTIONS } from "../../library/homework/questions/index.ts";
import { readExercise, readSheet } from "../../library/homework/read-sheet.ts";
import {
  ASKS,
  type Ask,
  type Exercise,
  idOf,
  type Settings,
  type Sheet,
} from "../../library/homework/sheet.ts";
import { askingOf } from "../../library/kinds/asking.ts";
import { documentSchema, type ProblemDocument } from "../../library/model/schema.ts";
import { attempt, browserStore, concerns } from "../../ui/kit/storage.ts";

export interface Draft {
  version: 1;
  /** Its exercises all have ids, and may be unfinished. */
  sheet: Sheet;
  /** By exercise id. */
  filters: Record<string, string[] | undefined>;
}

const draftSchema = v.object({
  version: v.literal(1),
  sheet: v.looseObject({
    exercises: v.array(
      v.looseObject({
        ...documentSchema.entries,
        exercise: v.looseObject({ id: v.string(), ask: v.picklist(ASKS) }),
      }),
    ),
  }),
  filters: v.record(v.string(), v.array(v.string())),
});

export function draftOf(sheet?: Sheet): Draft {
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  if (!sheet) return { version: 1, sheet: { version: 1, seed, exercises: [] }, filters: {} };
  const exercises = sheet.exercises.map((item, i) => ({
    ...item,
    exercise: { ...item.exercise, id: idOf(item, i) },
  }));
  return { version: 1, sheet: { ...sheet, exercises }, filters: {} };
}

/** Without the keys whose value is undefined. */
export const asStored = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/** A place in the browser's storage for one draft, and for the sheet that was last handed out from it. */
export class Shelf {
  readonly #draftKey: string;
  readonly #handedOutKey: string;

  constructor(draftKey: string, handedOutKey: string) {
    this.#draftKey = draftKey;
    this.#handedOutKey = handedOutKey;
  }

  load(): Draft | undefined {
    const kept = browserStore.read(this.#draftKey);
    return v.is(draftSchema, kept) ? (kept as Draft) : undefined;
  }

  save(draft: Draft): boolean {
    return browserStore.write(this.#draftKey, draft);
  }

  isChangedBy(event: StorageEvent): boolean {
    return concerns(event, this.#draftKey);
  }

  noteHandedOut(sheet: Sheet): void {
    browserStore.write(this.#handedOutKey, sheet);
  }

  /** The sheet that last left this browser as a file, a link or on paper. */
  handedOut(): Sheet | undefined {
    return attempt(() => readSheet(browserStore.read(this.#handedOutKey)));
  }
}

export const ownShelf = new Shelf("sheet", "handed-out");

/** Each sheet of the course pack has its own, so that opening one replaces nothing. */
export const packShelf = (slug: string) => new Shelf(`pack.${slug}.sheet`, `pack.${slug}.handed-out`);

export const loadDraft = () => ownShelf.load() ?? draftOf();

/** The sheet that was last handed out, if the teacher's own draft has grown from it. */
export function handedOutFrom({ sheet }: Draft): Sheet | undefined {
  const last = ownShelf.handedOut();
  return last?.seed === sheet.seed ? last : undefined;
}

/** The draft with one more exercise, which takes over the last one's rules for feedback. */
export function withExercise(draft: Draft, document: ProblemDocument, settings?: Settings): Draft {
  const { exercises } = draft.sheet;
  const { feedback, hints } = exercises.at(-1)?.exercise ?? {};
  let id = exercises.length + 1;
  while (exercises.some(({ exercise }) => exercise.id === String(id))) id++;
  const added = toExercise(document, { ask: "solution", feedback, hints, ...settings, id: String(id) });
  return {
    ...draft,
    sheet: { ...draft.sheet, exercises: [...exercises, added] },
    filters: { ...draft.filters, [id]: [] },
  };
}

/** Whether the teacher picks a matching for this question. A weighted run starts from none. */
export const givesMatching = ({ problem, exercise }: Exercise) =>
  Boolean(QUESTIONS[exercise.ask].givesMatching?.(problem));

/** How variants can draw new capacities, if they can. */
export function capacitiesOf({ problem }: Exercise): { usual?: boolean } | undefined {
  const capacities = askingOf(problem.kind).capacities?.(problem);
  return capacities?.refusal ? undefined : capacities;
}

/** The exercise with another question, and without the settings that it or the problem has no use for. */
export function withAsk(item: Exercise, ask: Ask): Exercise {
  const { matching, variants: old } = item.exercise;
  const { graph } = QUESTIONS[ask].arranged?.(item) ?? item;
  const next = { ...item, graph, exercise: { ...item.exercise, ask } };
  const gives = givesMatching(next);
  const variants = old && {
    ...old,
    matching: gives ? old.matching : undefined,
    capacities: capacitiesOf(next) ? old.capacities : undefined,
  };
  return { ...next, exercise: { ...next.exercise, matching: gives ? matching : undefined, variants } };
}

/** The exercise on an edited graph. The given matching keeps those of its edges that are left. */
export function withDocument(item: Exercise, document: ProblemDocument): Exercise {
  const next = toExercise(document, item.exercise);
  const ends = (exercise: Exercise) =>
    plainGraph(exercise).edges.map(({ source, target }) => JSON.stringify([source, target]));
  const [before, after] = [ends(item), ends(next)];
  const moved = (e: number) => (before.length === after.length ? e : after.indexOf(before[e]));
  const matching = item.exercise.matching?.map(moved).filter((e) => e >= 0);
  const ask = asksFor(next).includes(item.exercise.ask) ? item.exercise.ask : "solution";
  return withAsk({ ...next, title: item.title, exercise: { ...item.exercise, matching } }, ask);
}

/** Equal for two exercises if the same seeds pass the same filters in both. */
export function fairnessKey(item: Exercise): string {
  const { nodes, edges } = plainGraph(item);
  const { ask, matching, variants } = item.exercise;
  const placeless = nodes.map(({ id, degree, capacity }) => [id, degree, capacity]);
  const about = QUESTIONS[ask].filters ? ask : "";
  return JSON.stringify([placeless, edges, item.problem, about, matching, { ...variants, seeds: undefined }]);
}

export function activeFilters({ filters }: Draft, item: Exercise): string[] {
  const chosen = item.exercise.variants ? (filters[item.exercise.id ?? ""] ?? []) : [];
  return chosen.filter((name) => Object.hasOwn(filtersFor(item), name));
}

/** Why an exercise cannot be handed out yet. */
export function faultOf(draft: Draft, item: Exercise): string | undefined {
  try {
    readExercise(asStored(item));
  } catch (error) {
    return messageOf(error);
  }
  if (plainGraph(item).edges.length === 0) return "The graph has no edge yet.";
  const waiting = activeFilters(draft, item).length > 0 && !item.exercise.variants?.seeds;
  return waiting ? "No variant has passed its filters yet." : undefined;
}

// What each mode needs besides the drawing. A plain figure never downloads any of it.
import { loadParts } from "#extras";
import { BlossomLabError } from "../../library/base/error.ts";
import { worksOnTable } from "../../library/methods/solving.ts";
import type { Result } from "../../library/model/result.ts";
import type { Content } from "./content.ts";

function fetched<T>(what: string, loading: Promise<T>): Promise<T> {
  return loading.catch((error) => {
    throw new BlossomLabError(
      "solver-unavailable",
      `The script of the ${what} did not load: ${error.message}`,
    );
  });
}

/** Defines the elements that will show the content, and gives it in the form that they take. */
export async function prepare(content: Content): Promise<Content> {
  if ("exercise" in content) {
    await (await fetched("exercise", import("../../ui/exercise/exercise.ts"))).prepareExercise(
      content.exercise,
    );
  } else if (content.mode === "player") {
    await fetched("player", import("../../ui/player/player.ts"));
  } else if (content.mode === "editor") {
    const { toEditable } = await fetched("editor", import("./editing.ts"));
    return { ...content, document: toEditable(content.document) };
  }
  return content;
}

export async function prepareSteps({ method, trace }: Result): Promise<void> {
  if (worksOnTable(method)) await loadParts("assignment");
  if (trace)
    await (await fetched("player", import("../../library/methods/explaining.ts"))).readyToTell(trace.runs);
}

/** These panels draw something else in the answer's place, and are offered only where the page has opened one. */
export const isAside = (panel?: string) => panel === "program" || panel === "reduction";

export function loadPanels(panel: string): Promise<unknown> {
  if (panel === "program") return fetched("panel", import("../../ui/player/program.ts"));
  if (panel === "reduction") return fetched("panel", import("../../ui/player/reduction.ts"));
  return fetched("panel", import("./panels.ts"));
}

// A drawing in which the reader picks nodes or edges.
import * as v from "valibot";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { edgesAt, otherEnd } from "../../../library/kinds/by-hand/trails.ts";
import { countsOf } from "../../../library/model/answer.ts";
import "../../../ui/view/graph-view.ts";
import type { PickDetail } from "../../../ui/view/graph-view.ts";
import { all, dataOf, find, isDone, keepAnswer, onPress, reply } from "./part.ts";
import {
  frameOf,
  judge,
  type Picks,
  questionOf,
  RULES,
  solveTask,
  startOf,
  type Task,
  withPick,
} from "./task.ts";

/** What would be said of the reader's own answer, said of ours. */
const asShown = (text: string) =>
  `Here is an answer. ${text.replace("You have", "It has").replace("Your", "This").replace("your", "this")}`;

export function startTry(part: HTMLElement): void {
  const task = dataOf<Task>(part);
  const [stage, status, list] = [".stage", ".standing", ".picks"].map((each) => find(part, each));
  const buttons = all(list, "button");
  const invitation = status.textContent;
  const view = Object.assign(document.createElement("bl-graph-view"), {
    document: task.document,
    embedded: true,
    bare: true,
  });
  const pick = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(buttons.length - 1));
  const shape = v.union([v.literal("none"), v.pipe(v.array(pick), v.maxLength(1000))]);
  let picks: Picks = startOf(task);
  let firstEnd: number | undefined;

  const failed = (error: unknown) => {
    status.textContent = `This could not be checked. ${messageOf(error)}`;
    reply(part, "wrong");
  };

  /** With no picks given, the task is as yet untouched. */
  async function show(given?: Picks, { shownForReader = false } = {}): Promise<void> {
    const own = given ?? startOf(task);
    picks = own;
    firstEnd = undefined;
    view.selection = undefined;
    view.frame = frameOf(task, own);
    view.highlights = [];
    const counts = countsOf(own === "none" ? [] : own);
    for (const [i, button] of buttons.entries()) button.setAttribute("aria-pressed", String(counts.has(i)));
    if (!given || (own.length === 0 && startOf(task).length === 0)) {
      status.textContent = invitation;
      return reply(part, "open");
    }
    const { state, text, highlight } = await judge(task, own);
    if (picks !== own) return;
    view.frame = frameOf(task, own, state === "done");
    view.highlights = [highlight];
    status.textContent = shownForReader ? asShown(text) : text;
    reply(part, state, state);
    if (state === "done" && !shownForReader && !isDone(part)) keep(own, true);
  }

  let peeked: Picks | undefined;
  const keep = keepAnswer(part, (answer) => {
    show(v.is(shape, answer) ? answer : undefined).catch(failed);
  });
  /** The stored answer may be the same as before, while the drawing shows ours. */
  const choose = (next?: Picks) => {
    keep(next);
    if (peeked) show(next).catch(failed);
    peeked = undefined;
  };
  const toggle = (index: number) => choose(withPick(task, picks === "none" ? [] : picks, index));

  /** Where edges cross, a finger hits a node more surely. So an edge can also be picked by its two ends. */
  function pickEnd(node: number): void {
    const { model, names } = questionOf(task);
    const at = firstEnd === undefined ? [] : edgesAt(model, model.source.keys())[node];
    const edge = at.find((e) => otherEnd(model, e, node) === firstEnd);
    firstEnd = edge === undefined && node !== firstEnd ? node : undefined;
    view.selection = { nodes: firstEnd === undefined ? [] : [node] };
    if (edge !== undefined) toggle(edge);
    else {
      status.textContent =
        firstEnd === undefined ? invitation : `Now pick a node that is joined to ${names[node]}.`;
      reply(part, "open");
    }
  }

  view.addEventListener("bl-pick", (event) => {
    const { hit } = (event as CustomEvent<PickDetail>).detail;
    event.preventDefault();
    if (hit?.kind === RULES[task.ask].picks) toggle(hit.index);
    else if (hit?.kind === "node") pickEnd(hit.index);
    else if (hit) status.textContent = invitation;
  });
  for (const [i, button] of buttons.entries()) button.addEventListener("click", () => toggle(i));
  onPress(part, "none", () => choose("none"));
  onPress(part, "reset", () => choose());
  onPress(part, "show", () => {
    solveTask(task)
      .then((answer) => {
        peeked = answer;
        return show(answer, { shownForReader: true });
      })
      .catch(failed);
  });
  onPress(part, "list", () => {
    list.hidden = !list.hidden;
    find(part, '[data-action="list"]').setAttribute("aria-expanded", String(!list.hidden));
  });
  view.frame = frameOf(task, picks);
  stage.append(view);
  void view.updateComplete.then(() => stage.classList.add("live"));
}

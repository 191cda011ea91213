// The steps within one slide: those of its player, or from its question to the answer.
import type { GraphView } from "../../../ui/view/graph-view.ts";
import { all, dataOf, find } from "../lesson/part.ts";
import { startPart } from "../lesson/start.ts";

export interface Steps {
  /** False if there is no further step that way. */
  go(by: 1 | -1): boolean;
  /** The slide comes on, after the one before it or, with -1, after the one behind it. */
  enter?(by: 1 | -1): void;
  leave?(): void;
  /** A player's step, which the address keeps. */
  position?: number;
}

async function playerSteps(part: HTMLElement): Promise<Steps> {
  const [{ startRun }, { SlidePlayer }] = await Promise.all([
    import("../lesson/run.ts"),
    import("./slide-player.ts"),
  ]);
  const player = new SlidePlayer();
  await startRun(part, player);
  if (!player.isConnected) return { go: () => false };
  await player.updateComplete;
  const first = player.position;
  return {
    go(by) {
      const before = player.position;
      player.playing = false;
      player.stepBy(by);
      return player.position !== before;
    },
    enter: (by) => (by < 0 ? player.stepBy(Infinity) : Object.assign(player, { position: first })),
    leave: () => Object.assign(player, { playing: false }),
    get position() {
      return player.position;
    },
    set position(position) {
      player.position = Math.min(position, player.until ?? Infinity);
    },
  };
}

/** How the right answer is given, by the kind of part. */
function answering(part: HTMLElement): (() => void) | undefined {
  const show = part.querySelector<HTMLElement>('[data-action="show"]');
  if (show) return () => show.click();
  if (part.dataset.part === "choice") return () => all(part, ".choices button")[dataOf<number>(part)].click();
  if (part.dataset.part !== "number") return undefined;
  return () => {
    find<HTMLInputElement>(part, "input").value = String(dataOf<number[]>(part)[0]);
    find<HTMLFormElement>(part, "form").requestSubmit();
  };
}

/** Going on shows the answer, unless the class has found it. Going back takes an answer that was shown away again. */
function questionSteps(part: HTMLElement): Steps {
  const answer = answering(part);
  let shown = false;
  const reset = part.querySelector<HTMLElement>('[data-action="reset"]');
  reset?.addEventListener("click", () => (shown = false));
  return {
    go(by) {
      if (!answer || (by < 0 ? !shown : shown || part.dataset.state === "done")) return false;
      shown = by > 0;
      if (shown) answer();
      else if (reset) reset.click();
      else part.dispatchEvent(new Event("reset"));
      return true;
    },
  };
}

export async function startSlide(slide: HTMLElement): Promise<Steps> {
  const part = slide.querySelector<HTMLElement>("[data-part]");
  if (!part) return { go: () => false };
  if (part.dataset.part === "run") return playerSteps(part);
  // The teacher's own answers in the lesson must not be on the screen, and the class's must not replace them.
  delete part.dataset.record;
  await startPart(part);
  for (const view of all<GraphView>(part, "bl-graph-view")) view.large = true;
  // A clicker cannot scroll to a reply that lies below a long question.
  const reveal = () => part.querySelector(".replies")?.scrollIntoView({ block: "nearest" });
  new MutationObserver(() => part.dataset.state === "done" && reveal()).observe(part, {
    attributeFilter: ["data-state"],
  });
  return questionSteps(part);
}

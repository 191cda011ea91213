// The list of lessons, with a tick on each that is finished and a button that leads on.
import "./progress-file.ts";
import { progress } from "./progress.ts";
import { isFinished, lessonRecords } from "./records.ts";

const cards = [...document.querySelectorAll<HTMLElement>("[data-lesson]")];

function stateOf({ dataset: { lesson = "" } }: HTMLElement): "Finished" | "Begun" | "" {
  return isFinished(lesson) ? "Finished" : progress.names(lessonRecords(lesson)).length > 0 ? "Begun" : "";
}

function showProgress(): void {
  const states = cards.map(stateOf);
  for (const [i, card] of cards.entries()) {
    card.classList.toggle("ticked", states[i] === "Finished");
    (card.querySelector(".state") as HTMLElement).textContent = states[i];
  }
  // Someone who has skipped ahead goes on from there, and comes back to the gaps at the end.
  const furthest = states.findLastIndex(Boolean);
  const unfinished = cards.filter((_, i) => states[i] !== "Finished");
  const next = unfinished.find((card) => cards.indexOf(card) >= furthest) ?? unfinished[0];
  const [button, link] = [document.querySelector("a.primary") as HTMLAnchorElement, next?.querySelector("a")];
  button.href = link?.href ?? "practice.html";
  button.textContent = !link
    ? "Go on to practice"
    : furthest < 0
      ? "Start the first lesson"
      : `Continue: ${link.textContent}`;
  const finished = cards.length - unfinished.length;
  (document.querySelector(".tally") as HTMLElement).textContent =
    finished > 0 ? `You have finished ${finished} of ${cards.length}.` : "";
}

progress.watch(showProgress);
showProgress();

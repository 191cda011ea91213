// Brings a figure, a task or a question to life, in a lesson or on a slide.
import { all, find, offerHints, onPress } from "./part.ts";
import { startChoice, startNumber } from "./questions.ts";

/** The picture lies over the element until that has solved its problem, and then only keeps the room for it. */
function startFigure(part: HTMLElement): void {
  const element = find(part, "blossom-lab");
  for (const poster of all<SVGElement>(part, "svg[data-for]"))
    part.style.setProperty(`--${poster.dataset.for}`, `${poster.getAttribute("height")}px`);
  part.classList.add("sized");
  // On a slide, it may have been solved long before it is shown.
  part.classList.toggle("live", Boolean(Object(element).result ?? Object(element).error));
  for (const type of ["solved", "failed"]) element.addEventListener(type, () => part.classList.add("live"));
}

function startSlides(part: HTMLElement): void {
  const slides = all(part, ".slide");
  let shown = 0;
  const go = (step: number) => {
    shown = Math.max(0, Math.min(slides.length - 1, shown + step));
    for (const [i, slide] of slides.entries()) slide.classList.toggle("shown", i === shown);
    find(part, ".count").textContent = `${shown + 1} / ${slides.length}`;
    find(part, '[data-action="back"]').setAttribute("aria-disabled", String(shown === 0));
    find(part, '[data-action="next"]').setAttribute("aria-disabled", String(shown === slides.length - 1));
  };
  onPress(part, "back", () => go(-1));
  onPress(part, "next", () => go(1));
  part.addEventListener("keydown", ({ key, altKey }) => {
    if (!altKey && (key === "ArrowLeft" || key === "ArrowRight")) go(key === "ArrowLeft" ? -1 : 1);
  });
}

const STARTS: Record<string, (part: HTMLElement) => unknown> = {
  figure: startFigure,
  slides: startSlides,
  choice: startChoice,
  number: startNumber,
  run: async (part) => (await import("./run.ts")).startRun(part),
  table: async (part) => (await import("./table-try.ts")).startTable(part),
  try: async (part) => (await import("./try.ts")).startTry(part),
};

export async function startPart(part: HTMLElement): Promise<void> {
  offerHints(part);
  await STARTS[part.dataset.part ?? ""](part);
}

// A lesson's slides. The address keeps the place, as #slide=4, or #slide=4&step=7 in a player.
import { clamp } from "../../../library/drawing/geometry.ts";
import { all, find, onPress } from "../lesson/part.ts";
import { type Steps, startSlide } from "./slide.ts";

/** The same keys as in the player's own presentation. Clickers send some of them. */
const FORWARD = ["ArrowRight", "ArrowDown", "PageDown", " "];
const BACK = ["ArrowLeft", "ArrowUp", "PageUp"];

const deck = find(document, ".deck");
const remote = find(document, ".remote");
const fullScreen = find(remote, '[data-action="full-screen"]');
const slides = all(deck, ":scope > section");
const started = new Map<number, Promise<Steps>>();
let shown = 0;
let steps: Steps | undefined;
let moving = Promise.resolve();

/** Keys that are pressed while a slide still loads take effect in turn. */
function inTurn(move: () => Promise<void>): void {
  moving = moving.then(move).then(noteAddress).catch(reportError);
}

function noteAddress(): void {
  const step = steps?.position ? `&step=${steps.position}` : "";
  history.replaceState(null, "", `#slide=${shown + 1}${step}`);
}

async function show(index: number, by: 1 | -1 = 1): Promise<void> {
  steps?.leave?.();
  [shown, steps] = [clamp(index, 0, slides.length - 1), undefined];
  if (deck.contains(document.activeElement)) deck.focus();
  for (const [i, slide] of slides.entries()) slide.hidden = i !== shown;
  find(remote, ".count").textContent = `${shown + 1} / ${slides.length}`;
  if (!started.has(shown)) started.set(shown, startSlide(slides[shown]));
  steps = await started.get(shown);
  steps?.enter?.(by);
}

const go = (by: 1 | -1) =>
  inTurn(async () => {
    if (!steps?.go(by) && slides[shown + by]) await show(shown + by, by);
  });

function followAddress(): void {
  const route = new URLSearchParams(location.hash.slice(1));
  const [slide, step] = ["slide", "step"].map((key) => Math.trunc(Number(route.get(key))) || 0);
  inTurn(async () => {
    await show(slide - 1);
    if (step > 0 && steps?.position !== undefined) steps.position = step;
  });
}

/** Where that is not allowed, the slides still fill the window. */
function turnFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else document.documentElement.requestFullscreen?.().catch(() => undefined);
}

function handleKey(event: KeyboardEvent): void {
  const { key } = event;
  const [target] = event.composedPath();
  if (event.ctrlKey || event.metaKey || event.altKey || key === "Shift") return;
  const typing = target instanceof Element && target.matches("input:not([type=range]), textarea");
  if (typing && !key.startsWith("Page")) return;
  const screen = document.body.classList;
  if (screen.contains("blank") || /^[bB.]$/.test(key)) screen.toggle("blank");
  else if (FORWARD.includes(key)) go(1);
  else if (BACK.includes(key)) go(-1);
  else if (key === "Home" || key === "End") inTurn(() => show(key === "Home" ? 0 : slides.length));
  else if (/^[fF]$/.test(key)) turnFullScreen();
  else return;
  event.preventDefault();
  event.stopPropagation();
}

// The clicker comes first, whatever was clicked last.
addEventListener("keydown", handleKey, { capture: true });
addEventListener("click", () => document.body.classList.remove("blank"));
addEventListener("hashchange", followAddress);
deck.addEventListener("bl-step", () => inTurn(async () => {}));
onPress(remote, "back", () => go(-1));
onPress(remote, "next", () => go(1));
onPress(remote, "full-screen", turnFullScreen);
fullScreen.hidden = !document.fullscreenEnabled;
document.addEventListener("fullscreenchange", () =>
  fullScreen.setAttribute("aria-pressed", String(Boolean(document.fullscreenElement))),
);
followAddress();

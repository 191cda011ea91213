// The view, the player and the panels, wired together as a host would, for the tests and the benchmark.

import { drawSvg } from "../../web/library/drawing/export.ts";
import type { Result } from "../../web/library/model/result.ts";
import type { ProblemDocument } from "../../web/library/model/schema.ts";
import "../../web/ui/player/answer.ts";
import "../../web/ui/player/forest.ts";
import "../../web/ui/player/player.ts";
import "../../web/ui/player/proof.ts";
import { svgToPng } from "../../web/ui/view/png.ts";

function mount(problem: ProblemDocument, result: Result, options: object): void {
  const make = <Name extends keyof HTMLElementTagNameMap>(name: Name) =>
    Object.assign(document.createElement(name), { document: problem, result });
  const [main, player, forest] = [document.createElement("main"), make("bl-player"), make("bl-forest")];
  Object.assign(player, options).style.height = "85vh";
  const on = (type: string, act: (detail: any) => unknown) =>
    main.addEventListener(type, (event) => act((event as CustomEvent).detail));
  on("bl-step", ({ frame }) => Object.assign(forest, { frame }));
  on("bl-light", ({ highlight }) => Object.assign(player, { highlights: [highlight] }));
  on("bl-hover", ({ hit }) => Object.assign(forest, { lit: hit?.key }));
  on("bl-fold", ({ folded }) => [player, forest].map((element) => Object.assign(element, { folded })));
  main.append(player, make("bl-answer"), forest, make("bl-proof"));
  document.body.style.background = "Canvas";
  document.body.replaceChildren(main);
}

Object.assign(globalThis, { mount, drawSvg, svgToPng });

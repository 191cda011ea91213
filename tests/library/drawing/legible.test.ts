import { expect, test } from "vitest";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { Projector } from "../../../web/ui/view/projector.ts";

/** What a phone leaves for the drawing, above the player or the open sheet. */
const PHONE = { left: 0, top: 0, right: 390, bottom: 350 };

/** Its method refuses it, so it has no steps. */
const REFUSED = "vertex-induced";

test.each(EXAMPLES.filter(({ id }) => id !== REFUSED))(
  "every step of $id has text of 12 pixels or more on a phone",
  async ({ document }) => {
    const story = storyOf(document, await solve(document, { trace: true }));
    const projector = Object.assign(new Projector(), { room: PHONE, buttons: { x: 145, y: 36 } });
    for (let position = 0; position < story.length; position++) {
      projector.show({ figure: figureOf(document), frame: story.step(position).frame, duals: true });
      projector.fit();
      const sizes = projector.scene().front.flatMap((shape) => (shape.kind === "text" ? shape.size : []));
      expect(sizes.length).toBeGreaterThan(0);
      expect(Math.min(...sizes) * projector.scale, `step ${position}`).toBeGreaterThan(11.99);
    }
  },
);

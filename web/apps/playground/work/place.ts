// Where the reader is: at a step, in the Model tab or in a comparison. A link holds it, and it is kept for a reload. It
// changes too often for the tab's history entry.
import { isObject } from "../../../library/base/objects.ts";
import { decodeLink, pack, type Shared, unpack } from "../../../library/formats/link.ts";
import type { Method } from "../../../library/model/schema.ts";
import type { AsideView } from "../../../library/model/step.ts";
import { tabStore } from "../../../ui/kit/storage.ts";
import { type Compared, MODELS, type Model } from "../panels.ts";

export interface Place extends Omit<Shared, "document"> {
  /** Whose steps these are, if not those of the document's own method. */
  method?: Method;
  /** What the Model tab shows, while it is open. */
  model?: AsideView & { name: Model };
  /** The two sides of a comparison, while it is open. */
  compared?: Compared[];
}

/** The fragment of a link, with its `#`. A reader that knows no Model tab or comparison still finds the problem in it. */
export const linkTo = (shared: Shared & Omit<Place, "method">) => `#${pack(shared)}`;

const isCount = (value: unknown): value is number => typeof value === "number" && value >= 0;

function modelIn({ name, added, dual, reduction }: Record<string, unknown>): Place["model"] {
  if (typeof name !== "string" || !Object.hasOwn(MODELS, name)) return undefined;
  return {
    name: name as Model,
    added: isCount(added) ? Math.floor(added) : undefined,
    dual: dual === true,
    reduction: typeof reduction === "string" ? reduction : undefined,
  };
}

/** The comparison puts a method of its own choice in the place of one that it does not offer. */
const comparedIn = ({ method, step, detail, blossoms }: Record<string, unknown>): Compared => ({
  method: method as Method,
  step: isCount(step) ? step : 0,
  detail: String(detail),
  blossoms: blossoms === "outlined" ? blossoms : undefined,
});

/** Throws as `decodeLink` does. */
export function readLink(link: string): Shared & Place {
  const shared = decodeLink(link);
  const { model, compared } = Object(unpack(link.slice(link.indexOf("#")).trim()));
  return {
    ...shared,
    model: isObject(model) ? modelIn(model) : undefined,
    compared: Array.isArray(compared) ? compared.map((side) => comparedIn(Object(side))) : undefined,
  };
}

/** `of` names the drawing or the link. A place without a step says that the player is closed. */
export function keepPlace(of: string, place: Place): void {
  tabStore.write("place", { version: 1, of, place });
}

export function keptPlace(of: string): Place | undefined {
  const kept = Object(tabStore.read("place"));
  return kept.version === 1 && kept.of === of ? kept.place : undefined;
}

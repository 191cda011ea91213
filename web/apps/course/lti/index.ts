// The pages about course platforms.
import { LinkPicker } from "./picker.ts";
import { PlatformsPage } from "./platforms.ts";

export function view(route: URLSearchParams): Element {
  const choice = route.get("deep-link");
  return choice ? Object.assign(new LinkPicker(), { choice }) : new PlatformsPage();
}

// `blossom-lab/element`. Importing it defines <blossom-lab> where there is a page, and does nothing elsewhere.
import "../../ui/kit/old-browsers.ts";
import type { BlossomLabError } from "../../library/base/error.ts";
import type { Result } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { define } from "../../ui/kit/parts.ts";
import { BlossomLabElement } from "./element.ts";

export { BlossomLabElement };

define("blossom-lab", BlossomLabElement);

declare global {
  interface HTMLElementTagNameMap {
    "blossom-lab": BlossomLabElement;
  }

  interface GlobalEventHandlersEventMap {
    solved: CustomEvent<Result>;
    failed: CustomEvent<BlossomLabError>;
    "step-change": CustomEvent<{ step: number; position: number; sentence: string }>;
    "problem-change": CustomEvent<ProblemDocument>;
  }
}

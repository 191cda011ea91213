// How a T-join is explained.
import type { KindProving } from "../../model/proving.ts";
import { paritiesOf } from "../join/parities.ts";
import { joinProving } from "../join/proving.ts";
import { MOAT_CODE, moatChapter } from "../join/steps.ts";

const CODE = [{ id: "start", text: "take the negative edges, if there are any" }, ...MOAT_CODE];

export const proving: KindProving<"t-join"> = {
  ...joinProving,
  lacking: "the terminals cannot be paired up",
  chapters(run, subject, view) {
    const { given, boundary } = paritiesOf(subject);
    const rule = `Each terminal needs an odd number of chosen edges, and each other node${boundary.size > 0 ? " off the boundary" : ""} an even number.`;
    const start = given.includes(1)
      ? " The join starts from the negative edges, and giving one up costs its |w|."
      : "";
    return [moatChapter(run, subject, view, CODE, rule + start)];
  },
};

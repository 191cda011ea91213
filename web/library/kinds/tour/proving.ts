// How a tour is explained. Its certificate comes with its method.

import { counted } from "../../base/words.ts";
import type { KindProving } from "../../model/proving.ts";

export const proving: KindProving<"tour"> = {
  certificates: {},
  approximable: ({ objective }) => objective !== "max-weight",
  value: ({ exactValue, size = 0 }) => `length ${exactValue}, ${counted(size, "node")}`,
  lacking: "there is no tour",
  columns: () => [["length", ({ weight = 1 }) => weight]],
};

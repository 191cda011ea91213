// The postman in the editor. The graph says it all.
import { capacityIfBarred, type KindEditing, weightAttribute } from "../../model/editing.ts";

export const editing: KindEditing<"postman"> = {
  start: () => ({ kind: "postman" }),
  portable: () => true,
  options: () => [{ type: "note", label: "The lightest closed walk that takes every edge at least once." }],
  edgeAttributes: (_, edges) => [weightAttribute("Weight"), ...capacityIfBarred(edges)],
};

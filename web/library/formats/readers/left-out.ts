// The standalone script carries all that it could ever load, so it leaves out the larger readers of rare formats.
import { invalid } from "../refusals.ts";
import type { Reader } from "../types.ts";

export const read: Reader = () => {
  throw invalid(
    0,
    "this script cannot read adjacency lists, GEXF, Mermaid, Pajek or UCINET DL. Convert the file with blossom-lab convert.",
  );
};

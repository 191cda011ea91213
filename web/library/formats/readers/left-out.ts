// The standalone script carries all that it could ever load, so it leaves out the formats of large research networks.
import { invalid } from "../refusals.ts";
import type { Reader } from "../types.ts";

export const read: Reader = () => {
  throw invalid(
    0,
    "this script cannot read GEXF, Pajek or UCINET DL. Convert the file with blossom-lab convert.",
  );
};

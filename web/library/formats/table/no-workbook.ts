// The standalone script carries all that it could ever load, so it leaves out the reader of workbooks.
import { invalid } from "../refusals.ts";
import type { Sheet } from "./rows.ts";

export function readSheets(_packed: Uint8Array): Promise<Sheet[]> {
  return Promise.reject(
    invalid(0, "this script cannot read a workbook or a zip archive. Save the sheet as CSV."),
  );
}

// Delimited text, in whichever layout.
import { readCells, tableOfText } from "../table/open.ts";
import type { Reader } from "../types.ts";

export const read: Reader = (text, options) => [readCells(tableOfText(text, options), options)];

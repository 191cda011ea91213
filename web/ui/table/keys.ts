// Moving about the table, as in a spreadsheet.
import { MARGINS, type Place } from "./sheet.ts";

/** Where a key leads. `page` is the number of rows in sight. The place may lie outside the table. */
export function destination(event: KeyboardEvent, { row, column }: Place, page: number): Place | undefined {
  const far = event.ctrlKey || event.metaKey;
  // A leap back stops at the first pair, and a second one goes on to the names.
  const first = (line: number) => (line > MARGINS ? MARGINS : 0);
  const back = (line: number) => (far ? first(line) : line - 1);
  const on = (line: number) => (far ? Infinity : line + 1);
  const places: Partial<Record<string, Place>> = {
    ArrowUp: { row: back(row), column },
    ArrowDown: { row: on(row), column },
    ArrowLeft: { row, column: back(column) },
    ArrowRight: { row, column: on(column) },
    PageUp: { row: row - page, column },
    PageDown: { row: row + page, column },
    Home: far ? { row: MARGINS, column: MARGINS } : { row, column: first(column) },
    End: { row: far ? Infinity : row, column: Infinity },
  };
  return places[event.key];
}

/** The step after a key that ends typing. The arrows end it only if it began by typing over the cell. */
export function stepAfterTyping(
  { key, shiftKey }: KeyboardEvent,
  typedOver: boolean,
): [number, number] | undefined {
  const way = shiftKey ? -1 : 1;
  const steps: Partial<Record<string, [number, number]>> = {
    Enter: [way, 0],
    Tab: [0, way],
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ...(typedOver && { ArrowLeft: [0, -1], ArrowRight: [0, 1] }),
  };
  return steps[key];
}

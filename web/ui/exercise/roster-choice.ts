// A roster that a teacher has opened, with the choice of the column that holds the ids.
import { nothing } from "lit";
import type { GradebookChoice } from "../../library/homework/gradebook.ts";
import { rosterColumns } from "../../library/homework/roster.ts";
import { choiceField } from "../kit/widgets.ts";
import { textOf } from "./dom.ts";

export interface OpenRoster extends GradebookChoice {
  text: string;
}

/** Throws if the file is no table. */
export async function openRosterFile(file: File): Promise<OpenRoster> {
  const text = await textOf(file);
  rosterColumns(text);
  return { text };
}

export function columnField(
  roster: OpenRoster | undefined,
  idLabel: string | undefined,
  use: (next: OpenRoster) => unknown,
  label = "Column with the ids that students typed",
) {
  if (!roster) return nothing;
  const { titles, chosen = "" } = rosterColumns(roster.text, { ...roster, idLabel });
  if (titles.length < 2) return nothing;
  const options = Object.fromEntries([
    ...(chosen ? [] : [["", "Choose one"]]),
    ...titles.map((title) => [title, title]),
  ]);
  return choiceField(label, options, chosen, (idColumn) => use({ ...roster, idColumn }));
}

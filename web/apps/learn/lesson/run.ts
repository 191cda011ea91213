// A player that stops short of the answer, whose words belong to a later lesson.
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { readyToTell } from "../../../library/methods/explaining.ts";
import type { ProblemDocument } from "../../../library/model/schema.ts";
import { solve } from "../../../library/solver/solve.ts";
import { Player } from "../../../ui/player/player.ts";
import { dataOf, find } from "./part.ts";

export interface Run {
  document: ProblemDocument;
  initial?: number[];
  settings: Pick<Player, "position" | "until" | "detail" | "blossoms" | "hideDuals">;
}

export async function startRun(part: HTMLElement, player = new Player()): Promise<void> {
  const { document, initial, settings } = dataOf<Run>(part);
  try {
    const result = await solve(document, { initial, trace: true });
    await readyToTell(result.trace?.runs ?? []);
    find(part, ".layers").append(Object.assign(player, settings, { document, result, embedded: true }));
    part.classList.add("live");
  } catch (error) {
    find(part, ".waiting").textContent = `The player did not load. ${messageOf(error)}`;
  }
}

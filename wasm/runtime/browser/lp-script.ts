// The entry of blossom-lab.lp.js, the standalone script's companion for linear programs.
import packed from "highs/runtime?gzip";
import { companionKey } from "./beside.ts";
import { highsFrom } from "./highs-from.ts";
import Worker from "./lp-worker.ts?worker&inline";
import type { Companion } from "./program.ts";

Object.assign(globalThis, {
  [companionKey("lp")]: { Worker, packed, start: highsFrom } satisfies Companion<"lp">,
});

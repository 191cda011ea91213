// The entry of blossom-lab.wide.js, the standalone script's companion for weights that outgrow 128 bits.
import start from "../../../build/wasm/wide/wide.mjs";
import packed from "../../../build/wasm/wide/wide.wasm?gzip";
import { companionKey } from "./beside.ts";
import type { Companion } from "./program.ts";
import Worker from "./wide-lp-worker.ts?worker&inline";

Object.assign(globalThis, { [companionKey("wide")]: { Worker, packed, start } satisfies Companion<"wide"> });

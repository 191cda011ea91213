import type { KindProgramming } from "../../model/program.ts";
import { program } from "../join/programming.ts";

export const programming: KindProgramming<"t-join"> = { program };

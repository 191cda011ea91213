// What every benchmark is given. A file named <area>.bench.ts default-exports `async (bench: Bench) => void`.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));
export const scratch = `${root}build/bench`;

export interface Figure {
  name: string;
  value: number;
  /** Such as "× LEMON" or "ms". */
  unit: string;
  target?: { atMost: number } | { atLeast: number };
  detail?: string;
}

export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function rounded(value: number): string {
  return value >= 1000 ? String(Math.round(value)) : String(Number(value.toPrecision(3)));
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Which families to run, by the start of their names, and which instances of each. */
export interface Selection {
  only: string;
  seeds: number[];
}

export class Bench {
  readonly selection: Selection;
  readonly figures: (Figure & { met?: boolean })[] = [];
  readonly #headers: string;

  /** `headers` is the folder that holds lemon/. */
  constructor(headers: string, selection: Selection) {
    this.selection = selection;
    this.#headers = headers;
  }

  /** The least CPU time of several runs, in milliseconds. */
  async cpu(work: () => unknown, runs = 5): Promise<number> {
    let best = Infinity;
    for (let run = 0; run < runs; run++) {
      const start = cpuMilliseconds();
      await work();
      best = Math.min(best, cpuMilliseconds() - start);
    }
    return best;
  }

  /**
   * Runs native/<name>.cpp, compiled at -O2, and gives the JSON that it prints. Undefined, with a message, if it does not
   * compile, as when one of `libraries` is missing.
   */
  native(name: string, args: (string | number)[] = [], { libraries = [] as string[] } = {}): any {
    const source = `${root}tests/bench/native/${name}.cpp`;
    const program = `${scratch}/${name}`;
    if (!existsSync(program) || statSync(program).mtimeMs < statSync(source).mtimeMs) {
      mkdirSync(scratch, { recursive: true });
      const flags = ["-std=gnu++20", "-O2", "-DNDEBUG", "-w", `-I${root}`, `-isystem${this.#headers}`];
      const links = libraries.map((library) => `-l${library}`);
      const build = spawnSync(process.env.CXX ?? "c++", [...flags, source, "-o", program, ...links], {
        encoding: "utf8",
      });
      if (build.status !== 0) {
        const cause = build.error?.message ?? build.stderr.split("\n").find((line) => line.includes("error"));
        console.log(`skipped: the native baseline ${name} does not build (${cause})`);
        return undefined;
      }
    }
    return JSON.parse(execFileSync(program, args.map(String), { encoding: "utf8" }));
  }

  report(figure: Figure): void {
    const { name, value, unit, target, detail } = figure;
    const met = target && ("atMost" in target ? value <= target.atMost : value >= target.atLeast);
    this.figures.push({ ...figure, met });
    const goal = target
      ? ` (${"atMost" in target ? `at most ${target.atMost}` : `at least ${target.atLeast}`})`
      : "";
    console.log(
      `${met === undefined ? "    " : met ? "met " : "MISS"} ${name}: ${rounded(value)} ${unit}${goal}${detail ? `; ${detail}` : ""}`,
    );
  }
}

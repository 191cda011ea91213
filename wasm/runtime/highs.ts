// HiGHS as the core's LpSolver. wasm/bindings/lp.cpp is the other half.
import type loadHighs from "highs";

export type HighsModule = Awaited<ReturnType<typeof loadHighs>>;

/** HiGHS gives up on much larger costs. They are divided by a power of two, which loses no digits. */
const COST_BITS = 20;

/** Its arguments are views of the core's memory, which HiGHS copies at once. */
class LinearProgram {
  readonly #highs: HighsModule;
  readonly #model: ReturnType<HighsModule["createModel"]>;
  #columns = 0;
  #rows = 0;
  #unit = 1;

  constructor(highs: HighsModule) {
    this.#highs = highs;
    this.#model = highs.createModel();
    // Presolve discards the basis that each round starts from, and has called feasible programs infeasible.
    this.#model.options.set({ output_flag: false, presolve: "off", solver: "simplex" });
    this.#model.changeObjectiveSense(highs.constants.objectiveSense.maximize);
  }

  setColumns(cost: Float64Array, lower: Float64Array, upper: Float64Array): void {
    if (cost.length === 0) return;
    const all = { kind: "range", from: 0, to: cost.length - 1 } as const;
    if (this.#columns === 0) this.#model.addVars(lower, upper);
    else this.#model.changeColsBounds(all, lower, upper);
    this.#columns = cost.length;
    const largest = cost.reduce((most, x) => Math.max(most, Math.abs(x)), 1);
    this.#unit = 2 ** Math.max(0, Math.ceil(Math.log2(largest)) - COST_BITS);
    this.#model.options.set({
      dual_feasibility_tolerance: Math.max(1e-10, Math.min(1e-7, 1e-3 / this.#unit)),
    });
    this.#model.changeColsCost(
      all,
      cost.map((x) => x / this.#unit),
    );
  }

  addColumns(
    cost: Float64Array,
    lower: Float64Array,
    upper: Float64Array,
    starts: Int32Array,
    indices: Int32Array,
    values: Float64Array,
  ): void {
    if (cost.length === 0) return;
    const matrix = {
      format: "csc",
      numRows: this.#rows,
      numCols: cost.length,
      starts,
      indices,
      values,
    } as const;
    this.#model.addCols({ cost: cost.map((x) => x / this.#unit), lower, upper, matrix });
    this.#columns += cost.length;
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.#model.changeColBounds(column, lower, upper);
  }

  addRows(
    lower: Float64Array,
    upper: Float64Array,
    starts: Int32Array,
    indices: Int32Array,
    values: Float64Array,
  ): void {
    if (lower.length === 0) return;
    const matrix = {
      format: "csr",
      numRows: lower.length,
      numCols: this.#columns,
      starts,
      indices,
      values,
    } as const;
    this.#model.addRows({ lower, upper, matrix });
    this.#rows += lower.length;
  }

  removeRows(indices: Int32Array): void {
    this.#model.deleteRows({ kind: "set", indices });
    this.#rows -= indices.length;
  }

  solve(): { primal: Float64Array; dual: Float64Array } | undefined {
    if (this.#columns === 0) return { primal: new Float64Array(), dual: new Float64Array() };
    // Unlike `run`, the raw call gives numerical trouble as a status, which the core can recover from.
    this.#model.raw.run();
    if (this.#model.getModelStatus() !== this.#highs.constants.modelStatus.optimal) return undefined;
    const { colValue, rowDual } = this.#model.getSolution();
    return { primal: colValue, dual: rowDual.map((y) => y * this.#unit) };
  }

  dispose(): void {
    this.#model.dispose();
  }
}

/** The function that the core calls, as `host.makeLp`, for each new linear program. */
export type LpFactory = () => LinearProgram;

export function makeLpFactory(highs: HighsModule): LpFactory {
  return () => new LinearProgram(highs);
}

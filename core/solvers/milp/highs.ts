// Runs programs on HiGHS, which is loaded when the first scenario needs it.
import type { CallbackData, Highs, Model, ModelData, OptionValue } from 'highs';
import { columnOf, type Program, type Sum } from './program';

/** A callback may solve a program of its own, but not in the instance that called it, so there are two. */
let instances: Highs[] = [];
let depth = 0;

export const isHighsLoaded = (): boolean => instances.length > 0;

export async function loadHighs(): Promise<void> {
  const { default: load } = await import('highs');
  // By itself the loader opens a file URL, which Electron 25 cannot follow into a packaged app's archive. It can a path.
  const options = { locateFile: (file: string, folder = '') => folder + file };
  instances = await Promise.all([load({ ...options }), load({ ...options })]);
}

/** HiGHS works to absolute tolerances, so an objective with a larger coefficient than this is scaled down. */
const MAX_COST = 1e6;

function modelData({ columns, rows, matrix, fixedCost }: Program, scale: number, isRelaxed: boolean): ModelData {
  const size = { numCols: columns.low.length, numRows: rows.low.length };
  const hasIntegers = !isRelaxed && columns.isInteger.includes(true);
  return {
    ...size,
    offset: fixedCost / scale,
    colCost: columns.cost.map((cost) => cost / scale),
    colLower: columns.low,
    colUpper: columns.high,
    rowLower: rows.low,
    rowUpper: rows.high,
    matrix: { format: 'csr', ...size, ...matrix },
    ...(hasIntegers && { integrality: Int32Array.from(columns.isInteger, Number) }),
  };
}

/** `stopped` is by the time limit or by the caller, and `failed` is by numerical trouble. */
export type Status = 'optimal' | 'infeasible' | 'stopped' | 'failed';

export interface Outcome {
  status: Status;
  /** The best solution found, by column. */
  values?: Float64Array;
  /** No solution costs less. */
  bound: number;
}

/** Where a search among integers stands. */
export interface Standing {
  nodes: number;
  bound: number;
  incumbent: number;
}

export interface Watcher {
  onSolution(values: Float64Array): void;
  /** Returns whether to stop. */
  onProgress(standing: Standing): boolean;
}

export type Options = Record<string, OptionValue>;

/** A program inside HiGHS. It keeps its basis from one run to the next. */
export class LoadedProgram {
  private readonly model: Model;
  private readonly scale: number;
  readonly hasIntegers: boolean;
  private loadedColumns: number;
  private loadedRows: number;

  constructor(
    private readonly highs: Highs,
    private readonly program: Program,
    options: Options,
  ) {
    // HiGHS does not solve a model without columns.
    if (program.columns.low.length === 0) program.variable(0, 1);
    this.scale = program.columns.cost.reduce((scale, cost) => Math.max(scale, Math.abs(cost) / MAX_COST), 1);
    const data = modelData(program, this.scale, options.solve_relaxation === true);
    this.hasIntegers = data.integrality !== undefined;
    this.loadedColumns = program.columns.low.length;
    this.loadedRows = program.rows.low.length;
    this.model = highs.createModel(data);
    // HiGHS 1.15's presolve calls some of these programs infeasible that are not, and it saves them no time.
    this.model.options.set({ output_flag: false, presolve: 'off', ...options });
  }

  /**
   * A first solution, by the values of its integer variables. It must have them all: HiGHS would complete any others by
   * a search of its own, and report that search's bound as if it held for the whole program.
   */
  startFrom(values: [variable: Sum, value: number][]): void {
    const { isInteger } = this.program.columns;
    const byColumn = new Map(values.map(([sum, value]) => [columnOf(sum), value]));
    const indices = [...isInteger.keys()].filter((column) => isInteger[column]);
    if (!indices.every((column) => byColumn.has(column)))
      throw new Error('A first solution lacks an integer variable.');
    if (this.hasIntegers)
      this.model.setSolution({ indices, values: indices.map((column) => byColumn.get(column) ?? 0) });
  }

  /** Takes the rows that the program has gained since, and any continuous columns that only they have. */
  update(): void {
    const { columns, rows, matrix } = this.program;
    for (; this.loadedColumns < columns.low.length; this.loadedColumns++) {
      const k = this.loadedColumns;
      this.model.addCol(columns.cost[k] / this.scale, columns.low[k], columns.high[k], { indices: [], values: [] });
    }
    for (; this.loadedRows < rows.low.length; this.loadedRows++) {
      const row = this.loadedRows;
      const [indices, values] = [matrix.indices, matrix.values].map((all) =>
        all.slice(matrix.starts[row], matrix.starts[row + 1]),
      );
      this.model.addRow(rows.low[row], rows.high[row], { indices, values });
    }
  }

  /** Moves a row's bounds from where the program has them. */
  shiftRow(row: number, lowBy: number, highBy: number): void {
    this.model.changeRowBounds(row, this.program.rows.low[row] + lowBy, this.program.rows.high[row] + highBy);
  }

  /** For a linear program at its optimum: how much the objective rises with each row's bound. */
  multipliers(): Float64Array {
    return this.model.getSolution().rowDual.map((dual) => dual * this.scale);
  }

  /** Likewise: by how much each row is inside its nearer bound. */
  slacks(): Float64Array {
    const { low, high } = this.program.rows;
    return this.model.getSolution().rowValue.map((value, row) => Math.min(value - low[row], high[row] - value));
  }

  /** Blocks until it is solved, or until a deadline on the clock of `performance.now`. */
  run(deadline: number, watcher?: Watcher): Outcome {
    const { model, highs, scale, hasIntegers } = this;
    if (this.program.isContradictory) return { status: 'infeasible', bound: Infinity };
    const seconds = (deadline - performance.now()) / 1000;
    if (seconds <= 0) return { status: 'stopped', bound: -Infinity };
    model.zeroAllClocks();
    model.options.set('time_limit', Math.min(seconds, 1e9));
    const status = this.statusOf(watcher && hasIntegers ? watcher : undefined);
    if (status === 'infeasible' || status === 'failed')
      return { status, bound: status === 'failed' ? -Infinity : Infinity };

    const isFeasible = model.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible;
    const values = isFeasible || status === 'optimal' ? model.getSolution().colValue : undefined;
    if (!hasIntegers)
      return { status, values, bound: status === 'optimal' ? model.getObjectiveValue() * scale : -Infinity };
    const standing = {
      nodes: Math.max(0, Number(model.info.get('mip_node_count'))),
      bound: Number(model.info.get('mip_dual_bound')) * scale,
      incumbent: values ? model.getObjectiveValue() * scale : Infinity,
    };
    watcher?.onProgress(standing);
    return { status, values, bound: standing.bound };
  }

  private statusOf(watcher?: Watcher): Status {
    const { callbackType, modelStatus } = this.highs.constants;
    const standingIn = (data: CallbackData): Standing => ({
      nodes: Number(data.mip_node_count ?? 0),
      bound: (data.mip_dual_bound ?? -Infinity) * this.scale,
      incumbent: (data.mip_primal_bound ?? Infinity) * this.scale,
    });
    try {
      this.model.run(
        watcher && {
          [callbackType.mipImprovingSolution]({ data }) {
            if (data.mip_solution) watcher.onSolution(data.mip_solution);
          },
          [callbackType.mipInterrupt](event) {
            if (watcher.onProgress(standingIn(event.data))) event.interrupt();
          },
        },
      );
    } catch (error) {
      if (error instanceof this.highs.errors.HighsError) return 'failed';
      throw error;
    }
    switch (this.model.getModelStatus()) {
      case modelStatus.optimal:
        return 'optimal';
      // Every output is bounded, so no program here is unbounded.
      case modelStatus.infeasible:
      case modelStatus.unboundedOrInfeasible:
        return 'infeasible';
      case modelStatus.timeLimit:
      case modelStatus.interrupted:
      case modelStatus.solutionLimit:
        return 'stopped';
      default:
        return 'failed';
    }
  }

  dispose(): void {
    this.model.dispose();
  }
}

/** Loads a program for as long as it is used. `loadHighs` must have ended. */
export function withProgram<T>(program: Program, options: Options, use: (loaded: LoadedProgram) => T): T {
  const highs = instances.at(depth);
  if (!highs) throw new Error('HiGHS is not loaded.');
  let loaded: LoadedProgram | undefined;
  depth++;
  try {
    loaded = new LoadedProgram(highs, program, options);
    return use(loaded);
  } catch (error) {
    // After a trap in WebAssembly, as when it runs out of memory, the next solve needs new instances.
    if (error instanceof Error && error.name === 'RuntimeError') [instances, loaded] = [[], undefined];
    throw error;
  } finally {
    depth--;
    loaded?.dispose();
  }
}

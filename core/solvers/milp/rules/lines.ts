// The monitored line limits of a period. Each flow is a constant plus Σ shift factor × output.
import { limitOf } from '../../../model/lines/branches';
import type { LineLimit } from '../../../model/lines/flows';
import type { MonitoredLines } from '../monitored-lines';
import { constant, minus, plus, times, type Sum } from '../program';
import type { Context } from './terms';

export class LineRule {
  /** The row of each limit that has been written, in MW. */
  readonly rows: [limit: LineLimit, row: number][] = [];
  /** By branch. One overload serves all its limits, so it is what its ratings would have to rise by. */
  private readonly overloads = new Map<number, Sum>();

  constructor(
    private readonly context: Context,
    private readonly lines: MonitoredLines,
    private readonly period: number,
    private readonly outputs: Sum[],
  ) {
    this.update();
  }

  /** Writes the limits that have been monitored since the last time. */
  update(): void {
    const { program, slack } = this.context;
    const { lines, period, overloads } = this;
    for (const monitored of lines.limits[period].slice(this.rows.length)) {
      const { branch, outage } = monitored;
      const { constant: circulating, factors } = lines.factors.flowUnder(monitored);
      const flow = plus(constant(circulating), ...this.outputs.map((output, unit) => times(factors[unit], output)));
      const limit = limitOf(lines.factors.network.branches[branch], outage !== undefined);
      const overload = overloads.get(branch) ?? slack({ rule: 'line', period });
      overloads.set(branch, overload);
      const mayOverload = overload.length > 0;
      if (mayOverload) program.row(plus(flow, overload), -limit, Infinity);
      const row = mayOverload ? program.row(minus(flow, overload), -Infinity, limit) : program.row(flow, -limit, limit);
      this.rows.push([monitored, row]);
    }
  }
}

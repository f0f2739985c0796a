import type { Database } from 'better-sqlite3';
import { summaryOf, type Run, type RunSummary } from '../core/bridge/records';
import { InputError } from '../core/errors';
import { costUnit } from '../core/model/scenario';
import { parseColumns } from './json';

type Head = Pick<Run, 'id' | 'scenarioId' | 'startedAt' | 'appVersion' | 'state'>;
type Details = Omit<Run, keyof Head>;

const HEAD = 'id, scenario_id AS scenarioId, started_at AS startedAt, app_version AS appVersion, state';

function summaryJson({ scenario, settings, results }: Details): string {
  const { name, demand } = summaryOf(scenario);
  const summary: Omit<RunSummary, keyof Head> = {
    scenarioName: name,
    demand,
    costUnit: costUnit(scenario),
    variant: settings.variant,
    seed: settings.seed,
    results: Object.fromEntries(Object.values(results).map(({ method, status, cost }) => [method, { status, cost }])),
  };
  return JSON.stringify(summary);
}

export class RunRepository {
  constructor(private readonly db: Database) {}

  /** Stores the inputs before any solver starts, so that a run is on record even if the app stops. */
  start(inputs: Pick<Run, 'scenarioId' | 'appVersion' | 'scenario' | 'settings'>): Run {
    const run: Omit<Run, 'id'> = {
      ...inputs,
      startedAt: new Date().toISOString(),
      state: 'running',
      results: {},
      errors: {},
      trace: [],
    };
    return this.db.transaction(() => {
      const { lastInsertRowid: id } = this.db
        .prepare('INSERT INTO runs (scenario_id, started_at, app_version, state, summary) VALUES (?, ?, ?, ?, ?)')
        .run(run.scenarioId, run.startedAt, run.appVersion, run.state, summaryJson(run));
      this.db
        .prepare(`INSERT INTO run_details VALUES (?, ?, ?, '{}', '{}', '[]')`)
        .run(id, JSON.stringify(run.scenario), JSON.stringify(run.settings));
      return { id: Number(id), ...run };
    })();
  }

  /** Stores the run's state and outcome. Its inputs never change. */
  update(run: Run): void {
    this.db.transaction(() => {
      this.db.prepare('UPDATE runs SET state = ?, summary = ? WHERE id = ?').run(run.state, summaryJson(run), run.id);
      this.db
        .prepare('UPDATE run_details SET results = ?, errors = ?, trace = ? WHERE run_id = ?')
        .run(JSON.stringify(run.results), JSON.stringify(run.errors), JSON.stringify(run.trace), run.id);
    })();
  }

  /** For start-up, when nothing can be running. */
  markInterrupted(): void {
    this.db.prepare(`UPDATE runs SET state = 'interrupted' WHERE state = 'running'`).run();
  }

  /** Newest first. */
  list({ scenarioId, limit }: { scenarioId?: number; limit: number }): RunSummary[] {
    const filter = scenarioId === undefined ? '' : 'WHERE scenario_id = @scenarioId';
    return this.db
      .prepare<object, Head & { summary: string }>(
        `SELECT ${HEAD}, summary FROM runs ${filter} ORDER BY id DESC LIMIT @limit`,
      )
      .all({ scenarioId, limit })
      .map(({ summary, ...head }) => ({ ...head, ...(JSON.parse(summary) as Omit<RunSummary, keyof Head>) }));
  }

  get(id: number): Run {
    const head = this.db.prepare<[number], Head>(`SELECT ${HEAD} FROM runs WHERE id = ?`).get(id);
    const details = this.db
      .prepare<[number], Record<keyof Details, string>>(
        'SELECT scenario, settings, results, errors, trace FROM run_details WHERE run_id = ?',
      )
      .get(id);
    if (!head || !details) throw new InputError(`Run ${id} is not in the database.`);
    return { ...head, ...parseColumns<Details>(details) };
  }
}

// The study command.
import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../core/errors';
import { USUAL_CSV } from '../core/exports/csv';
import { studyCsv, studyWorkbook } from '../core/exports/study';
import { formatJson } from '../core/formats/json';
import { parseNumber } from '../core/formats/number';
import { bestScheduleTable, bestTable, studyTable, trialsTable } from '../core/report/study-tables';
import { bestLine, studyLines, windowAdvice } from '../core/report/study-words';
import { Solve } from '../core/solvers/solve';
import { planOf, PRESET_NAMES, STUDY_LIMITS, subjectName, VARIED, type Plan } from '../core/studies/plan';
import { presetPlan, THESIS_RUNS, type PresetName } from '../core/studies/presets';
import { SCHAFFER } from '../core/studies/schaffer';
import { statisticsOf } from '../core/studies/statistics';
import {
  finishedIn,
  InfeasibleStudy,
  noFindings,
  referenceOf,
  SCHAFFER_REFERENCE,
  type Study,
} from '../core/studies/study';
import { writeUserFile } from '../files';
import { version } from '../package.json';
import { addSettingOptions, settingsFrom } from './options';
import { conductOnThreads } from './pool';
import { render } from './report';
import { noticeLines, readWithSettings, type Options as SolveOptions } from './solving';
import { EXIT, flagOf, notify } from './terminal';

interface Options extends SolveOptions {
  runs?: string;
  workers?: string;
  error?: string;
  preset?: PresetName;
  eachRun?: boolean;
  out?: string;
}

const MAX_WORKERS = 64;

export function addStudyOptions(command: Command): Command {
  command
    .argument('[file]', `A scenario file, - for standard input, or ${SCHAFFER}`)
    .addOption(
      new Option('--preset <name>', 'An experiment of the thesis, beside its published figures').choices(PRESET_NAMES),
    )
    .option('--runs <n>', `Runs for each row; ${THESIS_RUNS} unless set`)
    .option('--workers <n>', 'Threads; one for each core unless set. No figure but the times depends on it')
    .option('--error <percent>', 'Name the smallest window whose mean error is within this')
    .option(
      '--each-run',
      'Print every run and the best dispatch too, and write the runs to a CSV file in place of the summary',
    )
    .option('--json', 'Print JSON in place of the tables')
    .option('--out <file>', 'Also write the study to a .csv, .xlsx or .json file');
  return addSettingOptions(command, VARIED);
}

function wholeNumber(name: string, text: string | undefined, usual: number, most: number): number {
  const number = text === undefined ? usual : Number(text);
  if (!Number.isInteger(number) || number < 1 || number > most)
    throw new InputError(`${flagOf(name)}: Give a whole number from 1 to ${most}.`);
  return number;
}

async function planFrom(file: string | undefined, options: Options): Promise<Plan> {
  const runs = wholeNumber('runs', options.runs, THESIS_RUNS, STUDY_LIMITS.runs);
  const fixed = Object.fromEntries(Object.entries(options).filter(([name]) => !VARIED.some((each) => each === name)));
  const lists = VARIED.flatMap((name) =>
    Array.isArray(options[name]) ? [[name, options[name] as unknown[]] as const] : [],
  );
  const { settings } = settingsFrom(fixed, true);
  for (const [name, values] of lists) for (const value of values) settingsFrom({ [name]: value }, true);
  if (options.preset) {
    if (file !== undefined || lists.length + Object.keys(settings).length > 0)
      throw new InputError('--preset: It has its own system and settings. Give it with --runs at most.');
    return presetPlan(options.preset, runs);
  }
  if (file === undefined) throw new InputError(`Give a scenario file, ${SCHAFFER}, or --preset.`);

  const read = file === SCHAFFER ? undefined : await readWithSettings(file);
  const all = settingsFrom(fixed, true, read?.settings).settings;
  const plan = planOf(read?.scenario ?? SCHAFFER, runs, all, Object.fromEntries(lists));
  if (plan.rows.length > STUDY_LIMITS.rows)
    throw new InputError(`That makes ${plan.rows.length} rows, and the limit is ${STUDY_LIMITS.rows}.`);
  const idle = [...Object.keys(settings), ...lists.map(([name]) => name)].filter((name) =>
    plan.rows.every((row) => !(name in row) || row[name as keyof typeof row] === undefined),
  );
  notify(idle.map((name) => `${flagOf(name)}: No row of this study uses it, so it has no effect.`));
  return plan;
}

function jsonOf(study: Study): string {
  const rows = statisticsOf(study).map((row, k) => ({ ...row, trials: finishedIn(study.trials[k]) }));
  const { state, reference, best } = study;
  return formatJson({ state, optimum: reference?.value ?? null, isProven: reference?.isProven ?? false, rows, best });
}

export async function studyCommand(file: string | undefined, options: Options): Promise<number> {
  const { out, eachRun } = options;
  const ending = extname(out ?? '').toLowerCase();
  if (out !== undefined && (out === file || !['.csv', '.xlsx', '.json'].includes(ending)))
    throw new InputError(`--out: Cannot write ${out}. Give a new name that ends in .csv, .xlsx or .json.`);
  const target =
    options.error === undefined ? undefined : (parseNumber(options.error.replace(/%$/, ''), undefined) ?? NaN);
  if (target !== undefined && !(target >= 0)) throw new InputError('--error: Give a percentage, such as 0.1.');
  const workers = wholeNumber('workers', options.workers, Math.min(MAX_WORKERS, availableParallelism()), MAX_WORKERS);
  const plan = await planFrom(file, options);

  const study: Study = {
    startedAt: new Date().toISOString(),
    appVersion: version,
    state: 'running',
    plan,
    ...noFindings(plan),
  };
  const lagrange =
    plan.subject === SCHAFFER
      ? undefined
      : await new Solve(plan.subject, 'lagrange', { timeLimit: plan.rows[0].timeLimit, gap: plan.rows[0].gap }).run();
  notify(lagrange && plan.subject !== SCHAFFER ? noticeLines(plan.subject, { lagrange }) : []);
  try {
    study.reference = lagrange ? referenceOf(lagrange) : SCHAFFER_REFERENCE;
  } catch (error) {
    if (!(error instanceof InfeasibleStudy)) throw error;
    process.stderr.write(`${error.message}\n`);
    return EXIT.infeasible;
  }
  await conductOnThreads(study, Math.min(workers, plan.rows.length * plan.runs));

  const advice =
    target === undefined
      ? []
      : [
          windowAdvice(study, target) ??
            'There is no window to choose: give several with --window, for one variant and the rule relative-change.',
        ];
  const words = [bestLine(study) ?? 'No run found a dispatch.', ...advice, ...studyLines(study)].join('\n');
  const tables = [
    studyTable(study),
    ...(eachRun ? [trialsTable(study), bestScheduleTable(study) ?? bestTable(study) ?? []] : []),
  ]
    .flat()
    .map(render);
  if (options.json) notify(advice);
  process.stdout.write(
    options.json ? jsonOf(study) : `${[subjectName(plan.subject), ...tables, words].join('\n\n')}\n`,
  );
  if (out && ending === '.csv') await writeUserFile(out, studyCsv(study, eachRun ? 'runs' : 'summary', USUAL_CSV));
  else if (out) await writeUserFile(out, ending === '.xlsx' ? await studyWorkbook(study) : jsonOf(study));
  return study.best ? EXIT.solved : EXIT.failed;
}

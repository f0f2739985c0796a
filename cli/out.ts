// The --out option, and the options that shape a CSV file.
import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError } from '../core/errors';
import { csvOptionsSchema, dispatchCsv, USUAL_CSV, type CsvOptions } from '../core/exports/csv';
import { workbookOf } from '../core/exports/workbook';
import { formatJson } from '../core/formats/json';
import type { Result } from '../core/model/result';
import type { RunRecord } from '../core/report/identity';
import { writeUserFile } from '../files';

export interface OutOptions extends Partial<CsvOptions> {
  out?: string;
}

const CSV_HELP: Record<keyof CsvOptions, string> = {
  layout:
    'A row for each period and unit (long), each period (wide), each period and branch (flows), or each period and bus (buses)',
  separator: 'What stands between two cells',
  decimal: 'The decimal mark',
};
const CSV_NAMES = Object.keys(CSV_HELP) as (keyof CsvOptions)[];

export function addOutOptions(command: Command): Command {
  command.option('--out <file>', 'Also write the result to a .csv, .xlsx or .json file');
  for (const name of CSV_NAMES) {
    const option = new Option(`--${name} <name>`, `${CSV_HELP[name]}; ${USUAL_CSV[name]} unless set`);
    command.addOption(option.choices(csvOptionsSchema.shape[name].options).helpGroup('CSV options:'));
  }
  return command;
}

/** Checks the options before the solve, and returns what writes the file after it. That returns any notices. */
export function writerFor(options: OutOptions): (run: RunRecord, result: Result) => Promise<string[]> {
  const { out, layout = USUAL_CSV.layout, separator = USUAL_CSV.separator, decimal = USUAL_CSV.decimal } = options;
  const ending = extname(out ?? '').toLowerCase();
  if (out !== undefined && !['.csv', '.xlsx', '.json'].includes(ending))
    throw new InputError(`--out: Cannot write ${out}. Give a name that ends in .csv, .xlsx or .json.`);
  const unused = ending === '.csv' ? [] : CSV_NAMES.filter((name) => options[name]);

  return async (run, result) => {
    if (ending === '.csv' && result.periods.length === 0) return [`There is no dispatch, so ${out} was not written.`];
    if (out && ending === '.csv')
      await writeUserFile(out, dispatchCsv(run.scenario, result, { layout, separator, decimal }));
    else if (out) await writeUserFile(out, ending === '.xlsx' ? await workbookOf(run) : formatJson(result));
    return unused.map((name) => `--${name}: This is a CSV option, so it has no effect without --out FILE.csv.`);
  };
}

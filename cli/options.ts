import { Option, type Command } from 'commander';
import { InputError } from '../core/errors';
import { toEntry } from '../core/formats/number';
import { isError, type Problem } from '../core/model/problem';
import { PSO_VARIANTS, SETTING_FIELDS, STOPPING_RULES, validateSettings, type Settings } from '../core/model/settings';
import { flagOf } from './terminal';

/** The command says which methods run. */
type Flag = Exclude<keyof Settings, 'methods'>;

const PLACEHOLDERS: Record<Flag, string> = {
  timeLimit: 'seconds',
  gap: 'percent',
  variant: 'name',
  seed: 'n',
  particles: 'n',
  cognitive: 'x',
  social: 'x',
  vmax: 'mw',
  penalty: 'x',
  stop: 'rule',
  window: 'g',
  tolerance: 'x',
  maxIterations: 'n',
};
const NAMES = Object.keys(PLACEHOLDERS) as Flag[];
const isOfPso = (name: Flag) => name !== 'timeLimit' && name !== 'gap';
const CHOICES: Partial<Record<keyof Settings, readonly string[]>> = { variant: PSO_VARIANTS, stop: STOPPING_RULES };

/** Those that are `listed` take several values, with commas between them. */
export function addSettingOptions(command: Command, listed: readonly (keyof Settings)[] = []): Command {
  for (const name of NAMES) {
    const [isList, choices] = [listed.includes(name), CHOICES[name]];
    const option = new Option(
      `${flagOf(name)} <${PLACEHOLDERS[name]}${isList ? ',…' : ''}>`,
      SETTING_FIELDS[name].meaning,
    );
    const read = (text: string) => toEntry(text) ?? text;
    if (isOfPso(name)) option.helpGroup('PSO options:');
    if (choices) option.choices(choices);
    if (isList) option.argParser((text) => text.split(',').map(read));
    else if (!choices) option.argParser(read);
    command.addOption(option);
  }
  return command;
}

/** The settings among a command's options over those of its file, and a notice for each that will have no effect. */
export function settingsFrom(
  options: Partial<Record<keyof Settings, unknown>>,
  usesPso: boolean,
  ofFile: Settings = {},
): { settings: Settings; notices: string[] } {
  const given = NAMES.filter((name) => options[name] !== undefined);
  const flags = Object.fromEntries(given.map((name) => [name, options[name]]));
  const kept = Object.entries(ofFile).filter(([name]) => name !== 'methods');
  const { settings, problems } = validateSettings({ ...Object.fromEntries(kept), ...flags });
  const describe = ({ path: [name], text }: Problem) => `${name in flags ? flagOf(name) : `settings.${name}`}: ${text}`;
  if (!settings) throw new InputError(problems.filter(isError).map(describe).join('\n'));
  if (usesPso) return { settings, notices: problems.map(describe) };
  const unused = given.filter(isOfPso);
  return {
    settings,
    notices: unused.map((name) => `${flagOf(name)}: This is a PSO option, so it has no effect without --method pso.`),
  };
}

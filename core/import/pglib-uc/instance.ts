// The shape of a PGLib-UC instance, checked so that an error names the generator and the field.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { z } from 'zod';
import { InputError } from '../../errors';
import { requireSize } from '../../model/limits';
import { placeOf, valueAt } from '../../model/problem';
import { parsed, shapeProblems } from '../../model/validation/shape';
import { count, listed, quoted } from '../../text';

const flag = z.literal([0, 1, false, true]);
const series = z.array(z.number());
const amount = z.number().nonnegative();

const instanceSchema = z.looseObject({
  time_periods: z.int().positive(),
  demand: series,
  reserves: series.optional(),
  thermal_generators: z.looseObject({}),
  renewable_generators: z.looseObject({}).optional(),
});

const thermalSchema = z.looseObject({
  must_run: flag,
  power_output_minimum: z.number(),
  power_output_maximum: z.number(),
  ramp_up_limit: amount,
  ramp_down_limit: amount,
  ramp_startup_limit: amount,
  ramp_shutdown_limit: amount,
  time_up_minimum: amount,
  time_down_minimum: amount,
  power_output_t0: z.number(),
  unit_on_t0: flag,
  time_up_t0: amount,
  time_down_t0: amount,
  startup: z.array(z.strictObject({ lag: amount, cost: z.number() })),
  piecewise_production: z.array(z.strictObject({ mw: z.number(), cost: z.number() })),
});

const renewableSchema = z.looseObject({ power_output_minimum: series, power_output_maximum: series });

export type Thermal = z.infer<typeof thermalSchema>;
export type Renewable = z.infer<typeof renewableSchema>;

export interface Instance {
  demand: number[];
  reserves?: number[];
  thermal: [name: string, Thermal][];
  renewable: [name: string, Renewable][];
  /** The fields that the format does not have, each as a phrase. */
  unknown: { labels: string[]; others: string[] };
}

const GROUPS = ['thermal_generators', 'renewable_generators'];
const DEEPEST_NESTING = 32;
const LABEL =
  /^(_.*|name|id|comments?|descriptions?|notes?|source|authors?|licen[cs]e|version|date|fuel|(unit_)?type)$/i;

/** JSON.parse would sort names that are numbers, keep one of a repeated name, and not say where an error is. */
function generatorNames(text: string): string[][] {
  const names = GROUPS.map(() => new Set<string>());
  let [depth, group] = [0, -1];
  const fail = (line: number, column: number, error: string) => {
    throw new InputError(`Line ${line + 1}, column ${column + 1}: ${error}`);
  };
  function enter(_offset: number, _length: number, line: number, column: number) {
    if (++depth > DEEPEST_NESTING) fail(line, column, 'The nesting is far deeper than that of any instance.');
  }
  const leave = () => void depth--;
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(name, _offset, _length, line, column) {
        if (depth === 1) group = GROUPS.indexOf(name);
        if (depth === 2 && group >= 0 && names[group].size === names[group].add(name).size)
          fail(line, column, `The generator ${quoted(name)} is given twice. Rename or remove one.`);
      },
      onError: (code, _offset, _length, line, column) =>
        fail(line, column, `This is not valid JSON (${printParseErrorCode(code)}). The file may be cut short.`),
    },
    { disallowComments: true },
  );
  return names.map((each) => [...each]);
}

function shaped<T>(schema: z.ZodType<T>, input: unknown, owner: string): T {
  const { data, error } = parsed(schema, input);
  if (!error) return data;
  const [{ path, text }] = shapeProblems(error, schema, input);
  throw new InputError(`${[owner, path.length > 0 && placeOf({}, path)].filter(Boolean).join(', ')}: ${text}`);
}

function unknownFields(schema: z.ZodObject, items: [string, object][]): { field: string; phrase: string }[] {
  const owners = new Map<string, string[]>();
  for (const [name, item] of items)
    for (const field of Object.keys(item))
      if (!Object.hasOwn(schema.shape, field) && field !== 'name')
        owners.set(field, [...(owners.get(field) ?? []), name]);
  return [...owners].map(([field, names]) => ({
    field,
    phrase: `the field ${quoted(field)}${names[0] ? ` (of ${listed(names, 'and', 3)})` : ''}`,
  }));
}

export function instanceIn(text: string): Instance {
  const names = generatorNames(text);
  const file = shaped(instanceSchema, JSON.parse(text), '');
  requireSize(names.flat().length, file.time_periods, false);
  const generators = <T>(group: number, schema: z.ZodType<T>) =>
    names[group].map((name): [string, T] => [
      name,
      shaped(schema, valueAt(file, [GROUPS[group], name]), `Generator ${quoted(name)}`),
    ]);
  const [thermal, renewable] = [generators(0, thermalSchema), generators(1, renewableSchema)];

  function requirePeriods(place: string, values?: number[]): void {
    if (values && values.length !== file.time_periods)
      throw new InputError(
        `${place}: There are ${count(values.length, 'value')}, and time_periods is ${file.time_periods}.`,
      );
  }
  for (const field of ['demand', 'reserves'] as const) requirePeriods(field, file[field]);
  for (const [name, generator] of renewable)
    for (const field of ['power_output_minimum', 'power_output_maximum'] as const)
      requirePeriods(`Generator ${quoted(name)}, ${field}`, generator[field]);
  const [costless] = thermal.find(([, { piecewise_production: points }]) => points.length === 0) ?? [];
  if (costless !== undefined)
    throw new InputError(
      `Generator ${quoted(costless)}, piecewise_production: The list is empty. Give at least one point.`,
    );

  const unknown = [
    ...unknownFields(instanceSchema, [['', file]]),
    ...unknownFields(thermalSchema, thermal),
    ...unknownFields(renewableSchema, renewable),
  ];
  const phrases = (areLabels: boolean) =>
    unknown.filter(({ field }) => LABEL.test(field) === areLabels).map(({ phrase }) => phrase);
  const { demand, reserves } = file;
  return { demand, reserves, thermal, renewable, unknown: { labels: phrases(true), others: phrases(false) } };
}

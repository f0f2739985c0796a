// Turns the schema's findings into sentences that say how to correct them.
import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { numberError } from '../../numbers';
import { listed, quoted } from '../../text';
import { isShareAt } from '../fields';
import { error, valueAt, type Path, type Problem } from '../problem';

const EXPECTED: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text in quotes',
  boolean: 'true or false',
  array: 'a list, [ … ]',
  tuple: 'a pair of numbers, such as [100, 120]',
  object: 'an object, { … }',
};

function fieldsAt(schema: z.core.$ZodType, path: Path): string[] {
  if (schema instanceof z.ZodOptional) return fieldsAt(schema.unwrap(), path);
  if (schema instanceof z.ZodPipe) return fieldsAt(schema.out, path);
  if (schema instanceof z.ZodArray) return fieldsAt(schema.element, path.slice(1));
  if (!(schema instanceof z.ZodObject)) return [];
  const shape = schema.shape as z.core.$ZodShape;
  return path.length > 0 ? fieldsAt(shape[path[0]], path.slice(1)) : Object.keys(shape);
}

function unknownField(key: string, known: string[]): string {
  const typos = (field: string) => distance(field.toLowerCase(), key.toLowerCase());
  const nearest = [...known].sort((a, b) => typos(a) - typos(b))[0];
  return typos(nearest) <= Math.min(2, key.length / 3)
    ? `There is no such field. Did you mean "${nearest}"?`
    : `There is no such field. Remove it, or use ${listed(known, 'or', known.length)}.`;
}

function wrongType(value: unknown, expected: string, path: Path): string {
  const wanted = EXPECTED[expected] ?? expected;
  if (value === undefined || value === '') return `This is missing. Give ${wanted}.`;
  if (typeof value === 'number' && !Number.isFinite(value)) return 'This is not a finite number. Give a smaller one.';
  if (typeof value === 'string' && expected === 'number') return numberError(value, isShareAt(path));
  const found =
    typeof value === 'string'
      ? quoted(value)
      : Array.isArray(value)
        ? 'a list'
        : typeof value === 'object' && value
          ? 'an object'
          : JSON.stringify(value);
  return `This must be ${wanted}, not ${found}.`;
}

function explain(issue: z.core.$ZodIssue, base: Path, schema: z.ZodType, input: unknown): Problem[] {
  const path = [...base, ...(issue.path as Path)];
  const value = valueAt(input, path);
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => error([...path, key], unknownField(key, fieldsAt(schema, path))));
    case 'invalid_union':
      // A union is a value or a list of values: judge the input as the one that it looks like.
      return issue.errors[Array.isArray(value) ? 1 : 0].flatMap((inner) => explain(inner, path, schema, input));
    case 'invalid_type':
      return [error(path, wrongType(value, issue.expected, path))];
    case 'invalid_value':
      return [
        error(
          path,
          `This must be ${listed(
            issue.values.map((allowed) => JSON.stringify(allowed)),
            'or',
          )}.`,
        ),
      ];
    case 'too_big':
    case 'too_small': {
      if (Array.isArray(value)) return [error(path, `This must be ${EXPECTED.tuple}.`)];
      const [limit, inclusive, exclusive] =
        issue.code === 'too_big' ? [issue.maximum, 'at most', 'below'] : [issue.minimum, 'at least', 'above'];
      return [error(path, `This must be ${issue.inclusive ? inclusive : exclusive} ${limit.toLocaleString('en-US')}.`)];
    }
    default:
      return [error(path, issue.message)];
  }
}

export function shapeProblems(failure: z.ZodError, schema: z.ZodType, input: unknown): Problem[] {
  return failure.issues.flatMap((issue) => explain(issue, [], schema, input));
}

/** An input with more values than this could have more errors than there is memory for. */
const MAX_VALUES_EXAMINED = 100_000;

function valuesIn(input: unknown): number {
  if (typeof input !== 'object' || input === null) return 1;
  return (Array.isArray(input) ? input : Object.values(input)).reduce<number>(
    (total, item) => total + valuesIn(item),
    1,
  );
}

/** Finds every error of an input; of a huge one, only the first. */
export function parsed<T>(schema: z.ZodType<T>, input: unknown): z.ZodSafeParseResult<T> {
  const options: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: valuesIn(input) > MAX_VALUES_EXAMINED };
  return schema.safeParse(input, options);
}

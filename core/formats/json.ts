import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../errors';
import { LIMITS } from '../model/limits';
import { count, quoted } from '../text';

const DEEPEST_NESTING = 32;
const MAX_FIELDS = 200;

const SYNTAX_ERRORS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: 'A comma is missing before this.',
  ColonExpected: 'A colon is missing after the field name.',
  CloseBraceExpected: 'A closing } is missing. The file may be cut short.',
  CloseBracketExpected: 'A closing ] is missing. The file may be cut short.',
  UnexpectedEndOfString: 'A closing quote is missing.',
  PropertyNameExpected:
    'A field name in double quotes is due here. Look for a stray comma, or a decimal comma: JSON takes a point.',
  ValueExpected: 'A value is due here. Look for a stray comma, or a file that is cut short.',
  InvalidCommentToken: 'JSON has no comments. Remove this one.',
  InvalidSymbol: 'This is not JSON. Text goes in double quotes, and numbers look like 0.5.',
  EndOfFileExpected: 'There is more text after the end. Remove it.',
};

function tooLong(field: string): string {
  const limit =
    field === 'units'
      ? count(LIMITS.units, 'unit')
      : field === 'demand'
        ? count(LIMITS.periods, 'period')
        : count(LIMITS.items, 'item');
  return `The list ${quoted(field)} is longer than the limit of ${limit}.`;
}

/** JSON.parse, with errors placed by line and column. It also refuses a repeated field, of which JSON.parse drops one. */
export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('The file is empty.');
  const fail = (line: number, column: number, error: string) => {
    throw new InputError(`Line ${line + 1}, column ${column + 1}: ${error}`);
  };
  const open: { name: string; fields: Set<string>; items: number }[] = [];
  let [name, values] = ['', 0];
  function onValue() {
    const list = open.at(-1);
    if (list && ++list.items > LIMITS.items) throw new InputError(tooLong(list.name));
    if (++values > LIMITS.cells)
      throw new InputError(`The file has more than the limit of ${count(LIMITS.cells, 'value')}.`);
  }
  function enter(_offset: number, _length: number, line: number, column: number) {
    onValue();
    if (open.push({ name, fields: new Set(), items: 0 }) > DEEPEST_NESTING)
      fail(line, column, 'The nesting is far deeper than that of any scenario.');
  }
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue: onValue,
      onObjectProperty(field, _offset, _length, line, column) {
        const { fields } = open[open.length - 1];
        if (fields.has(field)) fail(line, column, `The field ${quoted(field)} is given twice. Remove one.`);
        if (fields.add((name = field)).size > MAX_FIELDS)
          fail(line, column, 'There are far more fields than any part of a scenario has.');
      },
      onError: (code, _offset, _length, line, column) =>
        fail(line, column, SYNTAX_ERRORS[printParseErrorCode(code)] ?? 'This is not valid JSON.'),
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

/** JSON that a person can read and compare: a list item, such as a unit or a row of B, takes one line. */
export function formatJson(value: unknown, indent = ''): string {
  const inner = `${indent}  `;
  const isNested = (item: unknown) => typeof item === 'object' && item !== null;
  if (Array.isArray(value) && value.some(isNested)) {
    return `[\n${value.map((item) => inner + JSON.stringify(item)).join(',\n')}\n${indent}]`;
  }
  if (!isNested(value) || Array.isArray(value)) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  const lines = fields.map(([name, item]) => `${inner}${JSON.stringify(name)}: ${formatJson(item, inner)}`);
  return lines.length === 0 ? '{}' : `{\n${lines.join(',\n')}\n${indent}}${indent ? '' : '\n'}`;
}

/** Undefined for text that is not JSON. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

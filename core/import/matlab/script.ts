// The variables that a MATLAB file defines. One that is changed in any way but by simple arithmetic, or by setting
// whole columns, is spoilt: asking for it is an error that names the line.
import { InputError } from '../../errors';
import { quoted } from '../../text';
import { COLUMN_NUMBERS } from './column-names';
import { Expression } from './expression';
import { isScalar, numeric, placesOf, widthOf, type Matrix, type Value } from './matrix';
import { statementsOf, type Statement, type Token } from './tokens';

const OPENS_BLOCK = new Set(['if', 'for', 'parfor', 'while', 'switch', 'try']);
const CHANGES_NOTHING =
  /^(clc|clear|clearvars|close|format|disp|display|fprintf|warning|global|tic|toc|else|elseif|case|otherwise|catch|break|continue)$/;
/** Cells that all the statements of a file may make. */
const MAX_WORK = 2e7;

interface Variable extends Pick<Statement, 'line' | 'comments'> {
  value: Value | InputError;
}

/** An error that already names its line. */
class Refusal extends InputError {}

function refusal({ line, tokens }: Statement, reason: string): Refusal {
  const text = tokens
    .slice(0, 30)
    .map((token) => (token.isSpaced ? ' ' : '') + token.text)
    .join('');
  return new Refusal(
    `Line ${line}: ${quoted(text.replace(/\s+/g, ' ').trim())} cannot be read, since ${reason}. Write the numbers out, or remove the statement.`,
  );
}

export class Script {
  /** What the file's function is called and returns, if it is one. */
  signature?: { name: string; output: string };
  /** Commands that were not run, and might have changed anything. */
  readonly commands: { line: number; name: string }[] = [];
  private readonly variables = new Map<string, Variable>();
  private work = 0;

  constructor(text: string) {
    let depth = 0;
    for (const [k, statement] of statementsOf(text).entries()) {
      const { tokens } = statement;
      const word = tokens[0].text;
      const equals = tokens.findIndex((token) => token.kind === 'sign' && token.text === '=');
      if (word === 'function' && k === 0)
        this.signature = {
          name: tokens.at(equals + 1 || 1)?.text ?? '',
          output: tokens.slice(1).find(({ kind }) => kind === 'name')?.text ?? '',
        };
      else if (word === 'function' || (word === 'return' && depth === 0)) break;
      else if (OPENS_BLOCK.has(word)) depth++;
      else if (/^end(if|for|while|switch|function)?$/.test(word)) depth = Math.max(0, depth - 1);
      else if (equals > 0) this.assign(statement, equals, depth > 0);
      else if (word === 'define_constants') this.defineColumns(statement, Object.values(COLUMN_NUMBERS).flat());
      // A matrix by itself can only be meant as B.
      else if (word === '[' || tokens[0].kind === 'number')
        this.assign(
          { ...statement, tokens: [{ ...tokens[0], kind: 'name', text: 'B' }, tokens[0], ...tokens] },
          1,
          depth > 0,
        );
      else if (!CHANGES_NOTHING.test(word) && !this.variables.has(word))
        this.commands.push({ line: statement.line, name: word });
    }
  }

  get names(): string[] {
    return [...this.variables.keys()];
  }

  isSpoilt(name: string): boolean {
    return this.variables.get(name)?.value instanceof InputError;
  }

  /** Throws if it is spoilt, or the structure that holds it is. */
  valueOf(name: string): Value | undefined {
    const whole = name.includes('.') ? this.variables.get(name.split('.')[0])?.value : undefined;
    const value = whole instanceof InputError ? whole : this.variables.get(name)?.value;
    if (value instanceof InputError) throw value;
    return value;
  }

  matrix(name: string): Matrix | undefined {
    const value = this.valueOf(name);
    if (value && 'texts' in value)
      throw new InputError(`Line ${this.placeOf(name).line}: ${name} is text, where numbers are due.`);
    return value;
  }

  placeOf(name: string): Pick<Statement, 'line' | 'comments'> {
    return this.variables.get(name) ?? { line: 1, comments: [] };
  }

  private defineColumns({ line }: Statement, columns: [string, number][]): void {
    for (const [name, column] of columns) this.variables.set(name, { line, comments: [], value: [[column]] });
  }

  private assign(statement: Statement, equals: number, isInBlock: boolean): void {
    const [left, right] = [statement.tokens.slice(0, equals), statement.tokens.slice(equals + 1)];
    const targets = left[0].text === '[' ? left.filter(({ kind, text }) => kind === 'name' || text === '~') : [left[0]];
    const columns = Object.entries(COLUMN_NUMBERS).find(([name]) => name === right.at(0)?.text)?.[1];
    if (columns)
      return this.defineColumns(
        statement,
        targets.slice(0, columns.length).map(({ text }, k) => [text, columns[k][1]]),
      );
    if (
      left.length === 1 &&
      right.at(0)?.text === 'struct' &&
      right.length <= 3 &&
      !this.names.some((name) => name.startsWith(`${left[0].text}.`))
    )
      return;

    let value: Variable['value'];
    try {
      if (isInBlock) throw new InputError('it is inside a condition or a loop');
      if (left[0].kind !== 'name') throw new InputError('it sets several variables at once');
      if (this.work > MAX_WORK) throw new InputError('the file does too much arithmetic');
      value = this.expression(right).whole();
      if (left.length > 1) value = this.withColumns(left, numeric(value));
      if (!('texts' in value)) this.work += value.length * widthOf(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      value = error instanceof Refusal ? error : refusal(statement, error.message);
    }
    for (const { text: name } of targets)
      this.variables.set(name, {
        ...((left.length > 1 || name === right.at(0)?.text ? this.variables.get(name) : undefined) ?? statement),
        value,
      });
  }

  private expression(tokens: Token[]): Expression {
    return new Expression(tokens, (name) => this.valueOf(name));
  }

  private withColumns([{ text: name }, ...rest]: Token[], cells: Matrix): Matrix {
    const indices = this.expression(rest).indices();
    const matrix = this.matrix(name);
    if (!matrix || indices.length !== 2 || indices[0] !== undefined)
      throw new InputError('it changes something other than whole columns');
    const columns = placesOf(indices[1], widthOf(matrix));
    if (!isScalar(cells) && (cells.length !== matrix.length || widthOf(cells) !== columns.length))
      throw new InputError('its two sides differ in size');
    this.work += matrix.length * widthOf(matrix);
    return matrix.map((row, r) => {
      const changed = [...row];
      columns.forEach((column, k) => (changed[column] = isScalar(cells) ? cells[0][0] : cells[r][k]));
      return changed;
    });
  }
}

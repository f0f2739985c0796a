// The variables that a MATLAB file defines. One that is changed in any way but by simple arithmetic, or by setting
// some of its cells, is spoilt: asking for it is an error that names the line.
import { InputError } from '../../errors';
import { quoted } from '../../text';
import { COLUMN_NUMBERS } from './column-names';
import { Expression } from './expression';
import { withCells } from './indexing';
import { numeric, widthOf, type Matrix, type Value } from './matrix';
import { assignmentsIn, statementsOf, type Statement, type Token } from './tokens';
import { assigned, type Variable } from './variable';

const OPENS_BLOCK = /^(if|for|parfor|while|switch|try)$/;
const LOOP = /for|while/;
const CONTINUES_BLOCK = /^(else|elseif|case|otherwise|catch)$/;
const CHANGES_NOTHING =
  /^(clc|clf|clear|clearvars|close|format|disp|display|fprintf|warning|global|tic|toc|break|continue|return|figure|grid|hold|box|legend|drawnow|pause|whos?)$/;
const EVALUATES = /^(eval(c|in)?|assignin)$/;
const LOADS = /^(load|run|source|uiopen|uiimport)$/;
/** Cells that all the statements of a file may make. */
const MAX_WORK = 2e7;
const CASE_COLUMNS = new Map(Object.values(COLUMN_NUMBERS).flat());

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

const namesIn = (tokens: Token[]) => tokens.flatMap(({ kind, text }) => (kind === 'name' ? [text] : []));

export class Script {
  /** What the file's function is called and returns, if it is one. */
  signature?: { name: string; output: string };
  /** Commands that were not run. A function gets copies, so only a script, a load or an eval can set a variable. */
  readonly commands: { line: number; name: string; maySetVariables: boolean }[] = [];
  readonly variables = new Map<string, Variable>();
  readonly statements: Statement[];
  /** The words that opened the blocks around the statement at hand. */
  private readonly blocks: string[] = [];
  private loops = 0;
  private work = 0;

  constructor(text: string) {
    this.statements = statementsOf(text);
    for (const [k, statement] of this.statements.entries()) {
      const word = statement.tokens[0].text;
      if (word === 'function' && k === 0) this.sign(statement);
      else if (word === 'function' || (word === 'return' && this.blocks.length === 0)) break;
      else if (/^end(if|for|while|switch|function|_try_catch)?$/.test(word))
        this.loops -= Number(LOOP.test(this.blocks.pop() ?? ''));
      else if (OPENS_BLOCK.test(word) || CONTINUES_BLOCK.test(word)) this.enter(statement);
      else this.follow(statement);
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

  private hasFields(structure: string): boolean {
    return this.names.some((name) => name.startsWith(`${structure}.`));
  }

  private sign({ tokens }: Statement): void {
    const equals = tokens.findIndex(({ text }) => text === '=');
    this.signature = { name: tokens.at(equals + 1 || 1)?.text ?? '', output: namesIn(tokens).at(1) ?? '' };
  }

  /** A loop sets its counter, and a block's first statement may follow on its line with no comma. */
  private enter(statement: Statement): void {
    const word = statement.tokens[0].text;
    if (OPENS_BLOCK.test(word)) this.blocks.push(word);
    for (const [k, { left, right }] of assignmentsIn(statement.tokens).entries()) {
      const isCounter = k === 0 && word.endsWith('for');
      if (isCounter) this.set(statement, left, [], refusal(statement, 'it is the counter of a loop'));
      else this.assign(statement, left, right);
    }
    this.loops += Number(LOOP.test(word));
  }

  private follow(statement: Statement): void {
    const { tokens, line } = statement;
    const [{ text: word, kind }] = tokens;
    const equals = assignmentsIn(tokens).at(0)?.equals;
    if (equals) this.assign(statement, tokens.slice(0, equals), tokens.slice(equals + 1));
    else if (word === 'define_constants') this.defineColumns(statement, [...CASE_COLUMNS]);
    // A matrix by itself can only be meant as B, unless it shows some variables.
    else if (word === '[' || kind === 'number') {
      if (!this.variables.has('B') && !namesIn(tokens).some((name) => this.variables.has(name)))
        this.assign(statement, [{ ...tokens[0], kind: 'name', text: 'B' }], tokens);
    } else if (kind === 'name' && !CHANGES_NOTHING.test(word) && !this.variables.has(word)) {
      const isShown = word.includes('.') || (tokens.length === 1 && this.hasFields(word));
      const maySetVariables = tokens.length === 1 || EVALUATES.test(word) || LOADS.test(word);
      if (!isShown) this.commands.push({ line, name: word, maySetVariables });
      if (EVALUATES.test(word)) this.spoilNamed(statement);
    }
  }

  private spoilNamed(statement: Statement): void {
    const words = statement.tokens.flatMap(({ kind, text }) => (kind === 'text' && /^.[\s\w.]+/.exec(text)) || []);
    for (const name of words.map((word) => word.slice(1).trim()).filter((word) => this.variables.has(word)))
      this.set(
        statement,
        [{ kind: 'name', text: name, isSpaced: true }],
        [],
        refusal(statement, 'it runs text as code'),
      );
  }

  private defineColumns(statement: Statement, columns: [string, number][]): void {
    for (const [name, column] of columns)
      this.variables.set(name, { ...statement, value: [[column]], origin: 'filler', sources: [], isEdited: false });
  }

  private assign(statement: Statement, left: Token[], right: Token[]): void {
    const [{ text: name, kind }] = left;
    const columns = Object.entries(COLUMN_NUMBERS).find(([each]) => each === right.at(0)?.text)?.[1];
    if (columns) {
      const targets = left.filter(({ kind, text }) => kind === 'name' || text === '~').slice(0, columns.length);
      return this.defineColumns(
        statement,
        targets.map(({ text }, k) => [text, columns[k][1]]),
      );
    }
    const isNewStructure = left.length === 1 && right.at(0)?.text === 'struct' && right.length <= 3;
    if (isNewStructure && !this.hasFields(name)) return;

    let value: Variable['value'];
    try {
      if (this.blocks.length > 0) throw new InputError('it is inside a condition or a loop');
      if (kind !== 'name') throw new InputError('it sets several variables at once');
      if (this.work > MAX_WORK) throw new InputError('the file does too much arithmetic');
      value = this.expression(right, name).whole();
      if (left.length > 1) value = this.edited(name, left.slice(1), numeric(value));
      else if (!('texts' in value)) this.work += value.length * widthOf(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      value = error instanceof Refusal ? error : refusal(statement, error.message);
    }
    this.set(statement, left, right, value);
  }

  private set(statement: Statement, left: Token[], right: Token[], value: Variable['value']): void {
    const isOneOfSeveral = left[0].kind !== 'name';
    const used = [...new Set(namesIn(isOneOfSeveral ? right : [...left.slice(1), ...right]))];
    for (const name of isOneOfSeveral ? namesIn(left) : [left[0].text]) {
      const variable = assigned({
        statement,
        value,
        before: this.variables.get(name),
        isEdit: (!isOneOfSeveral && left.length > 1) || used.includes(name),
        uses: used.filter((each) => each !== name).map((each) => [each, this.variables.get(each)]),
        isInLoop: this.loops > 0,
        isOneOfSeveral,
      });
      this.variables.set(name, variable);
    }
  }

  /** In a statement that sets a part of a case, MATPOWER's names for its columns are known. */
  private expression(tokens: Token[], target: string): Expression {
    const isOfCase = /\.(bus|gen|branch|gencost)$/.test(target);
    return new Expression(tokens, (name) => {
      const column = isOfCase ? CASE_COLUMNS.get(name) : undefined;
      const value = this.valueOf(name) ?? (column === undefined ? undefined : [[column]]);
      if (value && !('texts' in value)) this.work += value.length;
      return value;
    });
  }

  private edited(name: string, indices: Token[], cells: Matrix): Matrix {
    const before = this.matrix(name) ?? [];
    const after = withCells(before, this.expression(indices, name).indices(before), cells);
    this.work += after.length + widthOf(after) * after.filter((row, k) => row !== before[k]).length;
    return after;
  }
}

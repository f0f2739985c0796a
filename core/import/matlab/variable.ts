// What is known of a variable: its value, and whether that is data or something that the code made of data.
import { InputError } from '../../errors';
import { FUNCTIONS } from './functions';
import { isScalar, type Matrix, type Value } from './matrix';
import type { Statement, Token } from './tokens';

export type Origin =
  /** Numbers that are written out, perhaps scaled or edited. */
  | 'written'
  /** Room for later numbers, as from zeros(n) or 1:n. */
  | 'filler'
  /** Worked out from other matrices. */
  | 'derived'
  /** Not known, and from a search, a loop's work or a function's arguments. */
  | 'result'
  /** Not known, though it may be data, as from input or xlsread. */
  | 'unread';

export interface Variable extends Statement {
  value: Value | InputError;
  /** Of a variable that held data and was then spoilt, the origin of that data. */
  origin: Origin;
  /** Its last known matrix. A total that takes over its name does not replace it. */
  data?: Matrix;
  /** The other variables that went into it. */
  sources: string[];
  isEdited: boolean;
  /** The line of other numbers that were written out under its name before. */
  replacedLine?: number;
}

export interface Assignment {
  statement: Statement;
  value: Value | InputError;
  before?: Variable;
  /** Whether it builds on what the variable held. */
  isEdit: boolean;
  /** The other names in it, each with its variable if it has one. */
  uses: [name: string, Variable | undefined][];
  isInLoop: boolean;
  isOneOfSeveral: boolean;
}

const SEARCHES =
  /^(rand[ni]?|randperm|(unif|norm)rnd|(quad|lin|intlin)prog|fmin\w+|fzero|fsolve|ga|particleswarm|run\w*pf)$/;
const PLAIN = /^(round|floor|ceil|fix|min|max|mean|mod|real|end|pi|input|xlsread|csvread|readmatrix|load)$/;
const isBracket = ({ kind, text }: Token) => kind === 'sign' && text === '[';
const isMatrix = (value: Variable['value']): value is Matrix => Array.isArray(value);

function originOfUnknown({ statement, before, isEdit, uses, isInLoop, isOneOfSeveral }: Assignment): Origin {
  const isSearched = uses.some(([name, variable]) =>
    variable
      ? variable.origin === 'result'
      : SEARCHES.test(name) || (isInLoop && !PLAIN.test(name) && !FUNCTIONS.has(name)),
  );
  const isFunction = statement.tokens.some(({ text }) => text === '@');
  const isRedone = isEdit ? before?.origin === 'result' : isInLoop && uses.length > 0;
  return isSearched || isFunction || isRedone || (isOneOfSeveral && uses.some(([, variable]) => variable))
    ? 'result'
    : 'unread';
}

function originOfKnown(matrix: Matrix, { statement, before, isEdit, uses }: Assignment): Origin {
  const isSpeltOut = statement.tokens.some(isBracket) || isEdit;
  const isBlank = (cell: number) => cell === 0 || !Number.isFinite(cell);
  if (matrix.length === 0 || (!isSpeltOut && matrix.every((row) => row.every(isBlank)))) return 'filler';
  const isFromMatrices = uses.some(
    ([, used]) => used && isMatrix(used.value) && (used.origin === 'derived' || !isScalar(used.value)),
  );
  if (isFromMatrices || (isEdit && before?.origin === 'derived'))
    return isEdit && before?.origin === 'written' ? 'written' : 'derived';
  return isSpeltOut || isScalar(matrix) ? 'written' : 'filler';
}

export function assigned(assignment: Assignment): Variable {
  const { statement, value, before, isEdit, uses } = assignment;
  const sources = uses.flatMap(([name, variable]) => (variable ? [name] : []));
  if (value instanceof InputError) {
    // The first statement that could not be followed is the one to name.
    if (before?.origin !== 'filler' && before?.data?.some((row) => row.some(Boolean)))
      return before.value instanceof InputError ? before : { ...before, value };
    return { ...statement, value, sources, origin: originOfUnknown(assignment), isEdited: false };
  }
  if (!isMatrix(value)) return { ...statement, value, sources, origin: 'written', isEdited: false };
  const origin = originOfKnown(value, assignment);
  const isTotal = isScalar(value) && (isEdit || origin === 'derived') && before?.data && !isScalar(before.data);
  if (!before || !(isEdit || isTotal)) {
    const isOther = before?.origin === 'written' && before.data && String(before.data) !== String(value);
    const replaced = isOther && { replacedLine: before.line };
    return { ...statement, value, data: value, sources, origin, isEdited: false, ...replaced };
  }
  const all = [...new Set([...before.sources, ...sources])];
  return isTotal
    ? { ...before, value, sources: all }
    : { ...before, value, data: value, sources: all, origin, isEdited: true };
}

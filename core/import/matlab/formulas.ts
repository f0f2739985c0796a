// The arithmetic in a script's code as sums of products, to see what it does with the data. Nothing is worked out.
import { depthChange, type Statement, type Token } from './tokens';

export interface Term {
  number: number;
  /** What is multiplied, without indices. A square is there twice. */
  names: string[];
}

export interface Formula {
  line: number;
  /** The variable that its statement sets, if any. */
  target?: string;
  terms: Term[];
}

/** A longer statement is a table of numbers. */
const MAX_TOKENS = 300;
const MAX_TERMS = 40;
const ONE: Term = { number: 1, names: [] };
/** Stands for a factor that is more than a name or a number. */
const OTHER: Term = { number: 1, names: ['?'] };

/** Cut before each sign of a kind that is outside all brackets, and is not the sign of a factor or a power. */
function cut(tokens: Token[], signs: RegExp): { sign: string; part: Token[] }[] {
  const parts = [{ sign: '', part: [] as Token[] }];
  let depth = 0;
  for (const [k, token] of tokens.entries()) {
    const isCut = depth === 0 && token.kind === 'sign' && signs.test(token.text);
    if (isCut && !/^\.?[*/^]$/.test(tokens[k - 1]?.text ?? '')) parts.push({ sign: token.text, part: [] });
    else parts[parts.length - 1].part.push(token);
    depth += depthChange(token);
  }
  return parts.filter(({ part }) => part.length > 0);
}

function product(left: Term[], right: Term[]): Term[] {
  if (left.length * right.length > MAX_TERMS) return [OTHER];
  return left.flatMap((one) =>
    right.map((other) => ({ number: one.number * other.number, names: [...one.names, ...other.names] })),
  );
}

function operandOf(tokens: Token[]): Term[] {
  const [{ kind, text }] = tokens;
  const isGroup = tokens.at(-1)?.text === ')' && (text === '(' || text === 'sum');
  if (isGroup) return termsOf(cut(tokens.slice(text === '(' ? 1 : 2, -1), /,/).at(0)?.part ?? []);
  if (kind === 'number') return [{ number: Number(text), names: [] }];
  return [kind === 'name' ? { number: 1, names: [text] } : OTHER];
}

function factorOf(tokens: Token[], isDivisor: boolean): Term[] {
  const parts = cut(tokens, /\^/).map(({ part }) => part);
  const terms = parts.length > 0 ? operandOf(parts[0]) : [];
  const exponent = parts.at(1)?.map(({ text }) => text.replace(/[()]/, ''));
  const power = Number(exponent?.join('') ?? 1) * (isDivisor ? -1 : 1);
  if (power === 1) return terms;
  if (terms.length !== 1) return [OTHER];
  const [{ number, names }] = terms;
  if (names.length > 0 && power !== 2 && power !== 3) return [OTHER];
  return [{ number: number ** power, names: names.flatMap((name) => Array<string>(power).fill(name)) }];
}

function termsOf(tokens: Token[]): Term[] {
  return cut(tokens, /[+-]/).flatMap(({ part }) =>
    cut(part, /[*/]/).reduce((terms, each) => product(terms, factorOf(each.part, each.sign.endsWith('/'))), [ONE]),
  );
}

/** What stands in each pair of parentheses. */
function groupsIn(tokens: Token[]): Token[][] {
  const starts: number[] = [];
  return tokens.flatMap(({ text }, k) => {
    if (text === '(') starts.push(k + 1);
    return text === ')' ? [tokens.slice(starts.pop(), k)] : [];
  });
}

/** Without keywords, transposes, and the "@(x)" that starts a function. */
function arithmeticOf(tokens: Token[]): Token[] {
  const start = tokens.findIndex(({ text }, k) => text === '@' && tokens.at(k + 1)?.text === '(');
  const end = start < 0 ? start : tokens.findIndex(({ text }, k) => k > start && text === ')');
  return tokens.filter(({ text }, k) => (k < start || k > end) && !/^(if|elseif|while|\.?')$/.test(text));
}

/** Each side of an assignment or a comparison, and each argument. Terms are given without their signs. */
export function formulasIn(statements: Statement[]): Formula[] {
  return statements
    .filter(({ tokens }) => tokens.length <= MAX_TOKENS)
    .flatMap(({ line, tokens: all }) => {
      const tokens = arithmeticOf(all);
      const target = cut(tokens, /^=$/).length > 1 ? tokens[0].text : undefined;
      return [tokens, ...groupsIn(tokens)]
        .flatMap((group) => cut(group, /[,;:=<>&|]/))
        .map(({ part }) => ({ line, target, terms: termsOf(part) }));
    });
}

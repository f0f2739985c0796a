// MATLAB text as statements of tokens.
import { requireSplittable } from '../../formats/decode';

export interface Token {
  kind: 'number' | 'name' | 'text' | 'sign';
  text: string;
  /** Inside brackets, a space can part two cells. */
  isSpaced: boolean;
}

export interface Statement {
  line: number;
  tokens: Token[];
  /** The comments just above it and inside it, which may name a matrix's columns. */
  comments: string[];
  /** The comment that is about it alone: the one beside it, else that on the line above. */
  caption?: string;
}

const PATTERNS = {
  space: /[^\S\n]+|\.\.\.[^\n]*\n?/y,
  comment: /[%#][^\n]*/y,
  number: /(?:\d+(?:\.(?![*/^']|\.\.)\d*)?|\.\d+)(?:[ed][+-]?\d+)?/iy,
  name: /[a-z_]\w*(?:\.[a-z]\w*)*/iy,
  text: /'(?:[^'\n]|'')*'|"(?:[^"\n]|"")*"/y,
  sign: /\.[*/^']|[=~<>]=|[^]/y,
};
const KINDS = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];

/** Block comments become blank lines, so that the others keep their numbers. */
function withoutBlockComments(text: string): string {
  let depth = 0;
  const lines = text.split(/\r\n?|\n/).map((line) => {
    if (line.trim() === '%{') depth++;
    const kept = depth > 0 ? '' : line;
    if (line.trim() === '%}' && depth > 0) depth--;
    return kept;
  });
  return lines.join('\n');
}

export const depthChange = ({ kind, text }: Pick<Token, 'kind' | 'text'>): number =>
  kind === 'sign' ? Number('([{'.includes(text)) - Number(')]}'.includes(text)) : 0;

export function statementsOf(source: string): Statement[] {
  requireSplittable(source, /[\w.]+|[^\s\w,;-]/);
  const text = `${withoutBlockComments(source).replaceAll('−', '-')}\n`;
  const statements: Statement[] = [];
  let open: Statement = { line: 1, tokens: [], comments: [] };
  /** The line of the last token, and the last comment that had a line to itself. */
  let [codeLine, above] = [0, { line: 0, comment: '' }];
  for (let at = 0, line = 1, depth = 0, isSpaced = true; at < text.length;) {
    const last = open.tokens.at(-1);
    const isTranspose: boolean =
      text[at] === "'" && !isSpaced && last !== undefined && (last.kind !== 'sign' || /[)\]}']/.test(last.text));
    const kind: (typeof KINDS)[number] = isTranspose
      ? 'sign'
      : (KINDS.find((each) => Object.assign(PATTERNS[each], { lastIndex: at }).test(text)) ?? 'sign');
    const word = text.slice(at, (at = isTranspose ? at + 1 : PATTERNS[kind].lastIndex));
    const endsStatement = kind === 'sign' && depth <= 0 && ';,\n'.includes(word);
    if (kind === 'comment') {
      const comment = word.replace(/^[%#]+/, '');
      open.comments.push(comment);
      if (line === codeLine) (last ? open : statements[statements.length - 1]).caption = comment;
      else above = { line, comment };
    } else if (endsStatement && last) {
      statements.push(open);
      [open, depth] = [{ line, tokens: [], comments: [] }, 0];
    } else if (kind !== 'space' && !endsStatement) {
      if (!last) open.line = line;
      if (!last && line > codeLine && line === above.line + 1) open.caption = above.comment;
      codeLine = line;
      open.tokens.push({ kind, text: word, isSpaced });
      depth += depthChange({ kind, text: word });
    }
    isSpaced = kind === 'space' || word === '\n';
    if (word.endsWith('\n')) line++;
  }
  return open.tokens.length > 0 ? [...statements, open] : statements;
}

const MAX_ASSIGNMENTS = 4;

/** The assignments in a statement. An equals sign inside brackets names an argument, but for "for (k = 1:n)". */
export function assignmentsIn(tokens: Token[]): { equals: number; left: Token[]; right: Token[] }[] {
  const found: ReturnType<typeof assignmentsIn> = [];
  const isLoop = /^(par)?for$/.test(tokens[0].text);
  for (let at = 0, depth = 0, start = 0; at < tokens.length && found.length < MAX_ASSIGNMENTS; at++) {
    const { kind, text } = tokens[at];
    const isOuter = depth === 0 || (isLoop && depth === 1 && found.length === 0);
    if (isOuter && at > 0 && kind === 'sign' && text === '=')
      found.push({ equals: at, left: tokens.slice(start, at), right: tokens.slice(at + 1) });
    else if (isOuter && (kind === 'name' || text === '[') && tokens[at - 1]?.text !== '.') start = at;
    depth += depthChange(tokens[at]);
  }
  return found;
}

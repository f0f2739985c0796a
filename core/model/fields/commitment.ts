// The fields of a unit that the solver may start and stop. docs/file-formats.md gives each field's meaning.
import { headed, whenUsed, type FieldTable } from './definition';
import { BOOLEAN, NUMBER, PAIRS, seriesOf } from './values';

/** The column of yes and no that says which units have commitment, since one may have none of its fields. */
export const COMMITMENT_HEADING = 'Commitment: May start and stop';

/** Patterns for parts of headings. */
export const HOURS = '(times?|tempo|period|duration|hours?|horas?|hrs?|h)*';
export const START = '(start(s|ing)?(up)?|su|partida|arranque)';
const STOP = '(stop|shut(down|off)?|sd|parada|desligamento)';
const LEAST = '(t|tempo)?(min|minimum|minimo)(de|em)?';
const LIMIT = '(ramp|limit|rate|capability|max|power)+';

export const COMMITMENT_FIELDS = {
  minUp: {
    label: 'Min up',
    unit: 'h',
    meaning: 'It may choose to stop only after running this long',
    type: NUMBER,
    absent: '0',
    grid: whenUsed(60),
    ...headed(
      'Commitment: Min up',
      `${LEAST}${HOURS}(up|on|run|running|ligad[ao]|operacao)${HOURS}|(up|on)time${HOURS}(min|minimum)?|timeupminimum|m?ut|t(on|up)`,
    ),
  },
  minDown: {
    label: 'Min down',
    unit: 'h',
    meaning: 'It may start only after being off this long',
    type: NUMBER,
    absent: '0',
    grid: whenUsed(72),
    ...headed(
      'Commitment: Min down',
      `${LEAST}${HOURS}(down|dn|off|desligad[ao]|parad[ao])${HOURS}|(down|off)time${HOURS}(min|minimum)?|timedownminimum|m?dt|t(off|down|dn)`,
    ),
  },
  initialHours: {
    label: 'Hours on or off',
    unit: 'h',
    meaning: 'Before the first period it has been on (positive) or off (negative) this long',
    type: NUMBER,
    absent: 'for ever',
    grid: whenUsed(108),
    ...headed('Commitment: Initial hours'),
  },
  startCosts: {
    label: 'Start costs',
    unit: null,
    meaning: 'Hours off, and what a start costs once they have passed',
    type: PAIRS,
    absent: 'free',
    grid: whenUsed(90),
    ...headed('Commitment: Start costs'),
  },
  stopCost: {
    label: 'Stop cost',
    unit: '¤',
    meaning: 'Paid for each chosen stop',
    type: NUMBER,
    absent: '0',
    grid: whenUsed(72),
    ...headed('Commitment: Stop cost', `(nonfuel)?${STOP}costs?|(custo|cost)(de)?${STOP}|shutdown|sdc`),
  },
  startLimit: {
    label: 'Start limit',
    unit: 'MW',
    meaning: "The most output in a run's first period",
    type: NUMBER,
    absent: 'unlimited',
    grid: whenUsed(74),
    ...headed('Commitment: Start limit', `${LIMIT}${START}(limit)?|${START}${LIMIT}`),
  },
  stopLimit: {
    label: 'Stop limit',
    unit: 'MW',
    meaning: 'The most output in the last period before a chosen stop',
    type: NUMBER,
    absent: 'unlimited',
    grid: whenUsed(72),
    ...headed('Commitment: Stop limit', `${LIMIT}${STOP}(limit)?|${STOP}${LIMIT}`),
  },
  mustRun: {
    label: 'Must run',
    unit: null,
    meaning: 'Whether it is on whenever it is available',
    type: seriesOf(BOOLEAN, { usual: false }),
    absent: 'no',
    grid: null,
    import: null,
    export: 'must run',
  },
} satisfies FieldTable;

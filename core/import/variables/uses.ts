// What a script's own formulas put beside the demand, the cost terms or B, and the import has not taken.
import { formulasIn, type Formula, type Term } from '../matlab/formulas';
import { isScalar, isVector, transposed } from '../matlab/matrix';
import type { Part } from '../reading';
import { isCostKey, keyOf } from './columns';
import { BASE, isOfLosses } from './losses';
import { DEMAND, isSetting, LOSS, OUTPUT } from './names';
import { areEqual, isSpoilt, type Known, type Pool } from './pool';

/** Those of a per-unit formula, which has a question of its own, and of a term that stands for its mirror too. */
const USUAL_LOSS_FACTORS = [1, 100, 0.01, 2];
/** A larger share of the demand is a first guess at an output, and no loss or reserve. */
const MAX_SHARE = 0.25;

const timesIn = ({ names }: Term, name: string) => names.filter((each) => each === name).length;
const squaredIn = (term: Term) => term.names.find((name) => name !== '?' && timesIn(term, name) === 2);
const namesIn = (terms: Term[]) => terms.flatMap(({ names }) => names);

export class Uses {
  private readonly formulas: Formula[];
  private readonly known: Map<string, Known>;
  /** What a formula squares is a unit's output, though the script writes it out. */
  private readonly squared: Set<string | undefined>;
  private readonly taken: Known[];
  private readonly ofLosses: Set<string>;

  constructor(
    private readonly pool: Pool,
    private readonly units: number,
  ) {
    const { known } = pool;
    this.formulas = formulasIn(pool.script.statements);
    this.known = new Map(known.map((entry) => [entry.name, entry]));
    this.squared = new Set(this.formulas.flatMap(({ terms }) => terms.map(squaredIn)));
    this.taken = known.filter((entry) => pool.isUsed(entry));
    this.ofLosses = new Set(this.taken.filter((entry) => isOfLosses(entry, known)).map(({ name }) => name));
  }

  doubt(parts: Part[]): void {
    if (parts.includes('units')) this.doubtCosts();
    if (parts.includes('demand')) this.doubtDemand();
    if (parts.includes('losses')) this.doubtLosses();
  }

  /** Whether it was not taken, and is written out or is a share of the demand, with no loop to change it. */
  isGiven(entry: Known): boolean {
    const isOutput = ({ name, word }: Known) => this.squared.has(name) || OUTPUT.test(word);
    const isPlain = (source?: Known) =>
      source && (DEMAND.test(source.word) || (isScalar(source.data) && !source.sources.length && !isOutput(source)));
    return (
      !this.pool.isUsed(entry) &&
      entry.origin !== 'filler' &&
      !isSpoilt(entry) &&
      !isSetting(entry) &&
      !isOutput(entry) &&
      ![DEMAND, BASE].some((pattern) => pattern.test(entry.word)) &&
      entry.data.flat().some(Boolean) &&
      entry.sources.every((name) => isPlain(this.known.get(name)))
    );
  }

  private doubtGiven(names: string[], fits: (entry: Known) => boolean): void {
    for (const entry of names.flatMap((name) => this.known.get(name) ?? []))
      if (fits(entry) && this.isGiven(entry)) this.pool.doubt(entry);
  }

  private doubtFormula({ line }: Formula, what: string): void {
    this.pool.doubt({ name: `${what} ${line}`, line }, what);
  }

  private isForEachUnit({ data }: Known): boolean {
    return isVector(data) && !isScalar(data) && data.flat().length === this.units;
  }

  /** A table or a column that was taken, or a cost term that is cut from one. */
  private isOfUnits(name: string): boolean {
    const entry = this.known.get(name);
    if (!entry || isScalar(entry.data) || this.ofLosses.has(name)) return false;
    const isCut = ({ data }: Known) => transposed(data).some((column) => areEqual(column, entry.data.flat()));
    return this.pool.isUsed(entry) || (isCostKey(keyOf(entry.word)) && this.taken.some(isCut));
  }

  /** The quadratic and the linear term of a cost curve, each without its coefficient and the output. */
  private factorsOfCurve({ terms }: Formula): Term[] | undefined {
    const own = terms.filter(({ names }) => names.some((name) => this.isOfUnits(name)));
    const quadratic = own.find(squaredIn);
    const output = quadratic && squaredIn(quadratic);
    const linear = output && own.find((term) => timesIn(term, output) === 1);
    if (!linear) return undefined;
    return [quadratic, linear].map(({ number, names }) => ({
      number,
      names: names.filter((name) => name !== output && !this.isOfUnits(name)).sort(),
    }));
  }

  /** A factor on the whole cost moves no unit. One on a single term does, and so does one for each unit. */
  private doubtCosts(): void {
    const isUneven = (entry: Known) => this.isForEachUnit(entry) && entry.data.flat().some((cell) => cell !== 1);
    const isStatus = (entry: Known) => isUneven(entry) && entry.data.flat().every((cell) => cell === 0 || cell === 1);
    const costs = new Set<string | undefined>();
    for (const formula of this.formulas) {
      const products = formula.terms.filter(({ names }) => names.length > 1);
      this.doubtGiven(namesIn(products), isStatus);
      this.doubtGiven(namesIn(products.filter(({ names }) => names.some((name) => costs.has(name)))), isUneven);
      const factors = this.factorsOfCurve(formula);
      if (!factors) continue;
      costs.add(formula.target);
      this.doubtGiven(namesIn(formula.terms), isUneven);
      const [quadratic, linear] = factors;
      const isSlopeOfCubic = quadratic.number === 3 && linear.number === 2;
      if (!isSlopeOfCubic && (quadratic.number !== linear.number || String(quadratic.names) !== String(linear.names)))
        this.doubtFormula(formula, 'the factor on a term of the cost formula');
    }
  }

  private doubtDemand(): void {
    for (const { terms } of this.formulas) {
      const names = namesIn(terms.filter((term) => term.names.length === 1));
      const demand = this.taken.find(({ name, word }) => DEMAND.test(word) && names.includes(name));
      if (demand) this.doubtGiven(names, (entry) => this.isPartOf(demand, entry));
    }
  }

  private isPartOf(demand: Known, entry: Known): boolean {
    const [whole, part] = [demand.data.flat(), entry.data.flat()];
    const fits = part.length === 1 || (part.length === whole.length && !this.isForEachUnit(entry));
    return fits && (!entry.sources.includes(demand.name) || part[0] < MAX_SHARE * whole[0]);
  }

  private doubtLosses(): void {
    const isQuadratic = (term: Term) => squaredIn(term) && term.names.some((name) => this.ofLosses.has(name));
    const losses = new Set<string | undefined>();
    for (const formula of this.formulas) {
      const { target, terms } = formula;
      const quadratic = terms.find(isQuadratic);
      const isNamed = LOSS.test(target ?? '');
      const isPlain = quadratic?.number === 1 && quadratic.names.length === 3;
      if (!isPlain && !(isNamed && (quadratic ?? losses.has(target)))) continue;
      losses.add(target);
      this.doubtGiven(namesIn(terms), (entry) => isScalar(entry.data) || this.isForEachUnit(entry));
      if (quadratic && !USUAL_LOSS_FACTORS.includes(quadratic.number))
        this.doubtFormula(formula, 'the factor in the loss formula');
      if (isNamed && quadratic && terms.some(({ names, number }) => names.length === 0 && number !== 0))
        this.doubtFormula(formula, 'the constant in the loss formula');
    }
  }
}

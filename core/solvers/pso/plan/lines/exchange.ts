// Trades among the blocks of one period, under several rules at once: the balance, the reserve and some line limits.
// Each rule has one marginal block, and together these make up for a change in any other block. So with k lines at their
// limits, a trade moves k + 2 units and leaves those flows as they are. A marginal block that is pushed past its end hands
// over to the block that relieves it at the least cost for each MW, which keeps every block in merit at its own bus's price.
import { checkDeadline } from '../../../deadline';

/** MW at one price: of a unit's output, or of a rule's slack, which is the room under it or the amount by which it is broken. */
export interface Block {
  /** The unit, or for a slack the number of units plus that of the rule. */
  source: number;
  /** −1 for a slack that counts against its rule. */
  sign: number;
  /** 1 if each MW of it gives up a MW of reserve, and otherwise 0. */
  reserve: number;
  width: number;
  price: number;
  taken: number;
  isMarginal: boolean;
  /** In the trade at hand: the MW of relief for each MW of it, and the cost of a MW of that relief. */
  effect: number;
  reliefCost: number;
}

export const [BALANCE, RESERVE] = [0, 1];
/** A smaller effect, and fewer MW past the end of a block, are rounding error. */
const NO_EFFECT = 1e-9;
const NO_EXCESS = 1e-9;
/** Blocks of one price could hand over to each other for ever, so the trades for each rule are limited. */
const TRADES_PER_RULE = 50;
const BLOCK_OPERATIONS = 6;

export class Exchange {
  /** By source: what its next MW is worth. For a unit, that is the price at its bus. */
  prices: Float64Array;
  /** By rule: its marginal block, and by source the MW that this gives way for each MW. */
  private readonly marginal: Block[] = [];
  private responses: Float64Array[] = [];
  /** The first `count` are in use. All are kept, since a day has millions of dispatches. */
  private readonly blocks: Block[] = [];
  private count = 0;
  private readonly candidates: Block[] = [];

  constructor(private readonly size: number) {
    this.prices = new Float64Array(size + 2);
  }

  /**
   * Starts again with no blocks. `needed` MW are to be delivered, of which `factors` has each unit's share of a MW, and
   * `spareReserve` MW may be given up. `price` is a guess at the system's.
   */
  open(factors: Float64Array, needed: number, spareReserve: number, price: number): void {
    const { size, prices } = this;
    this.count = this.marginal.length = 0;
    prices.fill(0);
    for (let i = 0; i < size; i++) prices[i] = price * factors[i];
    prices[size + BALANCE] = price;
    // The balance's first marginal block has no width, so the first trade finds the true one.
    this.addRule(needed, 0, price).set(factors);
    this.addRule(spareReserve, Infinity, 0);
  }

  /** Takes the block if it is in merit. All of a unit's must be offered before the first trade. */
  offer(unit: number, width: number, price: number, reserve: number): void {
    const block = this.newBlock(unit, 1, width, price);
    block.reserve = reserve;
    if (price < this.prices[unit]) this.take(block, width);
  }

  /** Lets a rule fall short (sign 1) or be exceeded (sign −1) at a price. */
  allow(rule: number, sign: number, price: number, width = Infinity): void {
    const block = this.newBlock(this.size + rule, sign, width, price);
    if (price < sign * this.prices[block.source]) this.take(block, width);
  }

  /** Adds the rule that `side` × Σ factor × output may rise by `room`, and beyond that at a price. */
  addLimit(factors: Float64Array, side: number, room: number, price: number): void {
    const { size, marginal } = this;
    const rule = marginal.length;
    const response = this.addRule(room, Infinity, 0);
    for (let i = 0; i < size; i++) response[i] = side * factors[i];
    for (let other = 0; other < rule; other++) {
      const { source } = marginal[other];
      if (source < size) this.addTo(response, this.responses[other], -side * factors[source]);
    }
    this.allow(rule, -1, price);
  }

  /** Asks for this many MW more to be delivered. */
  need(mw: number): void {
    for (const [rule, block] of this.marginal.entries()) block.taken += mw * this.responses[rule][this.size + BALANCE];
  }

  /** Trades until every marginal block is within its ends. */
  settle(): void {
    const { marginal } = this;
    for (let left = TRADES_PER_RULE * marginal.length; left > 0; left--) {
      let [worst, most] = [-1, NO_EXCESS];
      for (let rule = 0; rule < marginal.length; rule++) {
        const excess = Math.max(-marginal[rule].taken, marginal[rule].taken - marginal[rule].width);
        if (excess <= most) continue;
        worst = rule;
        most = excess;
      }
      if (worst < 0 || !this.relieve(worst)) return;
    }
  }

  /** Adds what is taken of each unit's blocks to its output. */
  addTaken(outputs: Float64Array): void {
    checkDeadline(2 * this.count);
    for (let b = 0; b < this.count; b++) {
      const { source, taken } = this.blocks[b];
      if (source < this.size) outputs[source] += taken;
    }
  }

  private newBlock(source: number, sign: number, width: number, price: number): Block {
    if (this.count === this.blocks.length)
      this.blocks.push({
        source,
        sign,
        width,
        price,
        reserve: 0,
        taken: 0,
        isMarginal: false,
        effect: 0,
        reliefCost: 0,
      });
    const block = this.blocks[this.count++];
    block.source = source;
    block.sign = sign;
    block.width = width;
    block.price = price;
    block.reserve = block.taken = 0;
    block.isMarginal = false;
    return block;
  }

  /** With its own slack as its marginal block. Returns that block's responses, for the caller to fill in. */
  private addRule(taken: number, width: number, price: number): Float64Array {
    const rule = this.marginal.length;
    if (this.size + rule === this.prices.length) this.makeRoom(this.size + 2 * rule);
    const block = this.newBlock(this.size + rule, 1, width, price);
    block.taken = taken;
    block.isMarginal = true;
    this.marginal.push(block);
    const response = (this.responses[rule] ??= new Float64Array(this.prices.length)).fill(0);
    response[block.source] = 1;
    return response;
  }

  private makeRoom(sources: number): void {
    const widened = (values: Float64Array) => {
      const wider = new Float64Array(sources);
      wider.set(values);
      return wider;
    };
    this.prices = widened(this.prices);
    this.responses = this.responses.map(widened);
  }

  /** A figure by source, for a MW of a block. */
  private ofBlock(bySource: Float64Array, { source, sign, reserve }: Block): number {
    return sign * bySource[source] + reserve * bySource[this.size + RESERVE];
  }

  private addTo(target: Float64Array, other: Float64Array, multiple: number): void {
    if (multiple === 0) return;
    const sources = this.size + this.marginal.length;
    checkDeadline(sources + 5);
    for (let source = 0; source < sources; source++) target[source] += multiple * other[source];
  }

  /** Takes more of a block, or less, and the marginal ones make up for it. */
  private take(block: Block, mw: number): void {
    const { marginal, responses } = this;
    block.taken += mw;
    for (let rule = 0; rule < marginal.length; rule++)
      marginal[rule].taken -= mw * this.ofBlock(responses[rule], block);
  }

  /** Lists the blocks that can move a rule's marginal one down (side 1) or up (side −1). Returns how many there are. */
  private findCandidates(rule: number, side: number): number {
    const { blocks, candidates, prices } = this;
    const response = this.responses[rule];
    let found = 0;
    checkDeadline(BLOCK_OPERATIONS * this.count);
    for (let b = 0; b < this.count; b++) {
      const block = blocks[b];
      const direction = block.taken > 0 ? -1 : 1;
      const effect = side * direction * this.ofBlock(response, block);
      if (effect < NO_EFFECT || block.isMarginal || block.width === 0) continue;
      block.effect = effect;
      block.reliefCost = Math.max(0, direction * (block.price - this.ofBlock(prices, block))) / effect;
      candidates[found++] = block;
    }
    return found;
  }

  /** Brings a rule's marginal block back to its end, with the cheapest relief first. Returns whether it could. */
  private relieve(rule: number): boolean {
    const { candidates } = this;
    const pushed = this.marginal[rule];
    const [side, end] = pushed.taken > 0 ? [1, pushed.width] : [-1, 0];
    for (let left = this.findCandidates(rule, side); left > 0; left--) {
      let cheapest = 0;
      checkDeadline(2 * left + BLOCK_OPERATIONS * this.marginal.length);
      for (let k = 1; k < left; k++) if (candidates[k].reliefCost < candidates[cheapest].reliefCost) cheapest = k;
      const block = candidates[cheapest];
      const mw = (side * (pushed.taken - end)) / block.effect;
      this.take(block, (block.taken > 0 ? -1 : 1) * Math.min(mw, block.width));
      if (mw <= block.width + NO_EXCESS) {
        pushed.taken = end;
        this.handOver(rule, block);
        return true;
      }
      candidates[cheapest] = candidates[left - 1];
    }
    return false;
  }

  /** Makes a block the marginal one of a rule, and moves the prices so that it breaks even. */
  private handOver(rule: number, block: Block): void {
    const { marginal, responses, prices } = this;
    const response = responses[rule];
    const effect = this.ofBlock(response, block);
    marginal[rule].isMarginal = false;
    marginal[rule] = block;
    block.isMarginal = true;
    for (let source = 0; source < this.size + marginal.length; source++) response[source] /= effect;
    this.addTo(prices, response, block.price - this.ofBlock(prices, block));
    for (let other = 0; other < marginal.length; other++)
      if (other !== rule) this.addTo(responses[other], response, -this.ofBlock(responses[other], block));
  }
}

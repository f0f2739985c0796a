// Code is compiled as it first runs, which takes longer than a small solve does. So it runs once before it is needed.
import { requireSolvable, solve } from '../../core/solvers/solve';
import small from '../../examples/gaing-6.json';

export const warmUpValidation = (): void => void requireSolvable(small);

export const warmUpLagrange = (): void => void solve(small, 'lagrange');

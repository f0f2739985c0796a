// Kept for programs written against version 0.1. Nothing in the project may import it.
export { bestRound, refine } from '../studies/refine';
export { deriveLosses } from './losses';

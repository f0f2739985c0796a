// Where the buses go. It depends on which buses the branches join and on nothing else, so a period, a rating or a
// branch taken out of service moves none of them.
import { forceCollide, forceLink, forceManyBody, forceSimulation } from 'd3-force';
import equal from 'fast-deep-equal';
import type { Graph, Spot } from './graph';
import { pivotMds } from './pivot-mds';

/** d3-force's own scale, to which its strengths are suited. */
const LINK_LENGTH = 30;
/** Half of d3-force's usual number, since the start is close. */
const TICKS = 150;
const FINAL_ALPHA = 0.005;
const SLICE_MS = 12;

/** A timer would be slowed to one a second in a hidden window. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  }).finally(() => port1.close());
}

/** Works in slices, and gives the same spots each time: d3-force seeds its own random numbers. */
export async function layOut(graph: Graph): Promise<Spot[]> {
  const nodes = pivotMds(graph).map(([x, y]) => ({ x: LINK_LENGTH * x, y: LINK_LENGTH * y }));
  const links = graph.corridors.map(({ ends: [source, target] }) => ({ source, target }));
  const simulation = forceSimulation(nodes)
    .stop()
    .alphaDecay(1 - FINAL_ALPHA ** (1 / TICKS))
    .force('branches', forceLink(links).distance(LINK_LENGTH).iterations(2))
    // Repulsion from afar would stretch the long corridors and squeeze the meshes.
    .force('repulsion', forceManyBody().strength(-60).distanceMax(200))
    .force('clearance', forceCollide(LINK_LENGTH / 3));
  for (let tick = 0; tick < TICKS;) {
    await nextTask();
    const until = performance.now() + SLICE_MS;
    do simulation.tick();
    while (++tick < TICKS && performance.now() < until);
  }
  return nodes.map(({ x, y }) => [x, y]);
}

let last: { graph: Graph; spots: Promise<Spot[]> } | undefined;

/** The page, its next run and the printed report mostly ask for the same network. */
export function layoutOf(graph: Graph): Promise<Spot[]> {
  if (!last || !equal(last.graph, graph)) last = { graph, spots: layOut(graph) };
  return last.spots;
}

/** Three units, each with data that the grid of units does not show. */
export const fleet = () => ({
  format: 'dispatch-scenario',
  version: 1,
  name: 'Fleet',
  demand: [200, 250],
  units: [
    { name: 'G1', pMin: 10, pMax: 100, cost: { linear: 1 }, zones: [[20, 30]] },
    { name: 'G2', pMin: 10, pMax: 200, cost: { linear: 2 }, ramp: { up: 90 }, emission: { linear: 0.5 } },
    { name: 'G3', pMin: 10, pMax: 300, cost: { linear: 3 }, capacity: [250, 280] },
  ],
  losses: {
    B: [
      [11e-6, 12e-6, 13e-6],
      [12e-6, 22e-6, 23e-6],
      [13e-6, 23e-6, 33e-6],
    ],
    B0: [1e-3, 2e-3, 3e-3],
  },
});

/** A scenario with its units, its demand and its reserve several times over. */
export const copiesOf = (scenario, copies) => ({
  ...scenario,
  demand: scenario.demand.map((mw) => copies * mw),
  reserve: scenario.reserve.map((mw) => copies * mw),
  units: Array.from({ length: copies }, (_, copy) =>
    scenario.units.map((unit) => ({ ...unit, name: `${unit.name}.${copy + 1}` })),
  ).flat(),
});

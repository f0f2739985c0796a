// What MATPOWER's idx_ functions return, in their order: the names of its columns, with their numbers.

/** Each name is numbered one more than the last, unless it is given its number. */
function numbered(names: string): [string, number][] {
  let last = 0;
  return names.split(' ').map((entry) => {
    const [name, number] = entry.split('=');
    return [name, (last = number ? Number(number) : last + 1)];
  });
}

export const COLUMN_NUMBERS = {
  idx_bus: numbered(
    'PQ PV REF NONE BUS_I=1 BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q MU_VMAX MU_VMIN',
  ),
  idx_brch: numbered(
    'F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF=14 QF PT QT MU_SF MU_ST ANGMIN=12 ANGMAX MU_ANGMIN=20 MU_ANGMAX',
  ),
  idx_gen: numbered(
    'GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX=22 MU_PMIN MU_QMAX MU_QMIN PC1=11 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF',
  ),
  idx_cost: numbered('PW_LINEAR POLYNOMIAL MODEL=1 STARTUP SHUTDOWN NCOST COST'),
};

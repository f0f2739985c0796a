// A made-up fleet with a year of demand and forecasts, laid out as RTS-GMLC's tables are.
const HOURS = Array.from({ length: 366 * 24 }, (_, hour) => new Date(Date.UTC(2020, 0, 1, hour)));

/** `columns` has, for each heading, its value in a month (from 1) at an hour (from 0). */
function yearTable(columns) {
  const rows = HOURS.map((time) => {
    const [month, hour] = [time.getUTCMonth() + 1, time.getUTCHours()];
    const values = columns.map(([, valueAt]) => Number(valueAt(month, hour).toFixed(1)));
    return [2020, month, time.getUTCDate(), hour + 1, ...values];
  });
  return [['Year', 'Month', 'Day', 'Period', ...columns.map(([heading]) => heading)], ...rows].join('\n');
}

export const FLEET = `GEN UID,Bus ID,Unit Type,Category,Fuel,PMax MW,PMin MW,Min Down Time Hr,Min Up Time Hr,Ramp Rate MW/Min,Start Heat Cold MBTU,Non Fuel Start Cost $,Fuel Price $/MMBTU,Output_pct_0,Output_pct_1,HR_avg_0,HR_incr_1,VOM
1_STEAM_1,1,STEAM,Coal,Coal,300,120,8,8,3,900,0,2,0.4,1,11000,9000,0
1_CC_1,1,CC,Gas CC,NG,200,80,4,4,4,400,0,4,0.4,1,8000,7000,0
2_CT_1,2,CT,Oil CT,Oil,100,40,1,1,5,20,0,10,0.4,1,13000,10000,0
2_HYDRO_1,2,HYDRO,Hydro,Hydro,50,0,0,0,50,0,0,0,0,0,0,0,0
3_WIND_1,3,WIND,Wind,Wind,100,0,0,0,100,0,0,0,0,0,0,0,0
3_PV_1,3,PV,Solar PV,Solar,60,0,0,0,60,0,0,0,0,0,0,0,0`;

/** The three regions peak at 15:00: together at 600 MW in July, and at 420 MW in other months. */
export const regionalLoad = () =>
  yearTable(
    [100, 200, 300].map((peak, k) => [
      k + 1,
      (month, hour) => peak * (month === 7 ? 1 : 0.7) * (1 - Math.abs(hour - 15) / 30),
    ]),
  );

const SHARES = {
  Wind: (month) => (month === 7 ? 0.2 : 0.4),
  Solar: (_, hour) => Math.max(0, 0.7 - Math.abs(hour - 12) / 10),
  Hydro: () => 0.5,
};

/** A column for each wind, solar and hydro unit of a table of units. */
export function forecastsFor(fleet) {
  const [headings, ...rows] = fleet
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const [fuel, pMax] = ['Fuel', 'PMax MW'].map((heading) => headings.indexOf(heading));
  const renewables = rows.filter((row) => row[fuel] in SHARES);
  return yearTable(renewables.map((row) => [row[0], (month, hour) => row[pMax] * SHARES[row[fuel]](month, hour)]));
}

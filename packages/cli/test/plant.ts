/** A small plant, as two tables with flags and as the problem that they describe. */
export const TABLES = {
  "stock.csv": "id,width,available,cost\nA,70,10,7\nB,50,12,5\nC,30,9,3\n",
  "orders.csv": "id,width,demand\nP,120,poisson(5)\nQ,150,4\n",
};
export const TABLE_ARGS =
  "stock.csv --products orders.csv --yield 90% --setup-cost 4 --surplus-cost 2 --shortage-cost 50".split(" ");

export const PLANT = {
  version: 1,
  items: [
    { id: "A", width: 70, available: 10, cost: 7 },
    { id: "B", width: 50, available: 12, cost: 5 },
    { id: "C", width: 30, available: 9, cost: 3 },
  ],
  products: [
    { id: "P", width: 120, demand: { type: "poisson", mean: 5 }, surplusCost: 2, shortageCost: 50 },
    { id: "Q", width: 150, demand: 4, surplusCost: 2, shortageCost: 50 },
  ],
  yield: 0.9,
  costs: { setup: 4 },
};
export const FILES = { ...TABLES, "plant.json": JSON.stringify(PLANT) };

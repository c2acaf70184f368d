declare module "jstat" {
  const jStat: {
    gammaln(x: number): number;
    erfc(x: number): number;
    normal: { inv(p: number, mean: number, sd: number): number };
    studentt: { inv(p: number, degreesOfFreedom: number): number };
  };
  export default jStat;
}

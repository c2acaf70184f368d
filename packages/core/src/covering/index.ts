export { CoverPricer } from "./cover-pricer.js";
export type { CheapestCovers, Cover, PricingQuery } from "./pricing-query.js";

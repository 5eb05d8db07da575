/** The plan: its figures, what is proven of it, its warnings and its last check. */
export { claimsOf } from "./claims";
export { holdAll } from "./cuts";
export { named, type NamedRegion, planOf } from "./plan";
export { mayLackStock, remarksOn, stockAdvice } from "./remarks";
export { verify } from "./verify";
export { planRemarks } from "./warnings";

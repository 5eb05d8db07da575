/** The plan: its figures, what is proven of it, its warnings and its last check. */
export { claimsOf } from "./claims";
export { named, type NamedWatch, planOf } from "./plan";
export { remarksOn } from "./remarks";
export { tiles, verify } from "./verify";
export { planWarnings } from "./warnings";

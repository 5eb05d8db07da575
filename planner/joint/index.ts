/** Cuts anywhere: regions and types chosen together. */
export { type JointPlan, planJointly, quickAlternatives, quickWatches } from "./planJointly";
export { type Aim, meets, type Staffed } from "./score";
export { assignWithSplits, type Split } from "./split";

/** Cuts through the points. */
export { type Goal, type Partition, partition } from "./partition";

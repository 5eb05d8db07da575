/** Thesis §1.4: neighbours fly at different heights. Offsets only add height, so a camera's swath never narrows. */
import { meet } from "../../model";
import type { Watch } from "./posting";

/** For each region, the lowest offset that no neighbour has and that leaves a whole step between known heights. */
export function altitudeOffsets(watches: Watch[], stepM: number): number[] {
  const offsets = watches.map(() => 0);
  const heightAt = (i: number): number => (watches[i].posting?.type.altitudeM ?? NaN) + offsets[i];
  // Sweeping from left to right keeps the list of possible neighbours short.
  let open: number[] = [];
  for (const i of [...watches.keys()].sort((a, b) => watches[a].rect.x0 - watches[b].rect.x0)) {
    open = open.filter((j) => watches[j].rect.x1 >= watches[i].rect.x0);
    const neighbours = open.filter((j) => meet(watches[i].rect, watches[j].rect));
    const clashes = (j: number): boolean =>
      offsets[j] === offsets[i] || Math.abs(heightAt(j) - heightAt(i)) < stepM - 1e-9;
    for (let steps = 1; neighbours.some(clashes); steps++) offsets[i] = steps * stepM;
    open.push(i);
  }
  return offsets;
}

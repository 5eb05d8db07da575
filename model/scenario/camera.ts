import type { Scenario } from "./scenario";

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/**
 * The swath as given, or from the camera by the thesis's equation 4, less the overlap between lanes:
 * `w = 2 z tan γ (sin α + cos α tan(π/2 - α - β))`, the width of the picture's near edge.
 * α is the camera's angle below the horizon, and γ and β are half its field of view across and along the track.
 */
export function swathOf(type: Scenario["fleet"][number]): number {
  if (type.swathKm !== undefined) return type.swathKm;
  const { altitudeM = 0, fieldOfViewDeg = 0, fieldOfViewAlongDeg = fieldOfViewDeg, tiltDeg = 0 } = type;
  const [alpha, beta, gamma] = [90 - tiltDeg, fieldOfViewAlongDeg / 2, fieldOfViewDeg / 2].map(radians);
  const reach = Math.sin(alpha) + Math.cos(alpha) * Math.tan(Math.PI / 2 - alpha - beta);
  return 2 * (altitudeM / 1000) * Math.tan(gamma) * reach * (1 - (type.overlapPercent ?? 0) / 100);
}

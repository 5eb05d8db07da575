/** Crews, and the depots that stand for them in a search. */
import {
  aircraftKindOf,
  boundsOf,
  boxAround,
  distance,
  type PlanPlace,
  type Position,
  remembered,
  sumOf,
  TOLERANCE_KM,
  windIn,
} from "../../../model";
import { Lanes, Links, oneWayPass, type Pass, spanWatched } from "../../coverage";
import {
  Aircraft,
  type AircraftType,
  type Pose,
  quickestKm,
  type Router,
  routerOver,
  wordsBetween,
} from "../../motion";
import {
  assembleSortie,
  gateOf,
  hoverHours,
  Pilot,
  runwayIn,
  standingAt,
  type Terminal,
  terminalsAt,
} from "../../sorties";
import { leastAirborne, type TimetableTask } from "../task";

/** The links of one type. An end at a launch place may be flown on any heading, unless a take-off line fixes it. */
class RouteLinks extends Links {
  readonly anyHeading = new WeakSet<Pose>();

  protected override kmIgnoringZones(from: Pose, to: Pose): number {
    return quickestKm(this.aircraft, from, to);
  }

  override endsOf({ to: from }: Pass, { from: to }: Pass): [Pose, Pose] {
    const { aircraft, anyHeading } = this;
    const [isOut, isHome] = [anyHeading.has(from), anyHeading.has(to)];
    if (!isOut && !isHome) return [from, to];
    const km = distance(from, to);
    let heading =
      km > 1e-9 ? aircraft.headingAlong((to.x - from.x) / km, (to.y - from.y) / km) : (isOut ? to : from).heading;
    let [best, leastKm]: [[Pose, Pose], number] = [[from, to], Infinity];
    // The best heading needs no turn at the launch place, so each try takes the last one's turn there out.
    for (let tries = 0; tries < 3; tries++) {
      const ends: [Pose, Pose] = [isOut ? { ...from, heading } : from, isHome ? { ...to, heading } : to];
      const [word] = wordsBetween(aircraft, ...ends);
      if (word.km < leastKm) [best, leastKm] = [ends, word.km];
      const turn = isOut ? word.arcs[0].turn : -word.arcs[2].turn;
      if (Math.abs(turn) < 1e-6) break;
      heading += turn;
    }
    return best;
  }
}

/** All that plans the flight of one type over the site. */
export interface Flyer {
  type: AircraftType;
  aircraft: Aircraft;
  router: Router;
  links: RouteLinks;
  lanes: Lanes;
  /** For a type whose sorties can be exported. */
  pilot?: Pilot;
  /** How many heights its sorties may use. Each route leaves time for the climb to the highest. */
  heightCount: number;
}

/** Where a route starts and ends, as a pass that sees nothing: from the start of the landing to the end of the take-off. */
export interface Depot {
  crew: Crew;
  pass: Pass;
  /** Lanes that every route flies first. The pass ends after them. */
  prefix: Pass[];
}

/** For a type that spends no time on a climb, and has no ceiling. */
const MOST_HEIGHTS = 20;

/** The airframes of one type at one launch place. */
export class Crew {
  readonly type: AircraftType;
  readonly depot: Depot;
  readonly airspacePart?: number;
  private readonly terminalTimes = new Map<string, [number, number]>();

  /** `gates` are where the take-off ends and the landing begins. */
  constructor(
    readonly flyer: Flyer,
    readonly place: Position,
    readonly base: PlanPlace | undefined,
    private readonly gates: [Pose, Pose],
    stepM: number,
    readonly runway?: number,
    private readonly terminal?: Terminal,
  ) {
    const { aircraft, router, type, heightCount } = flyer;
    this.type = type;
    const [up, down] = this.terminalHours((heightCount - 1) * stepM);
    const pass = oneWayPass(aircraft, gates[1], gates[0], up + down + aircraft.helpHours(gates[1], gates[0]));
    this.depot = { crew: this, pass, prefix: [] };
    this.airspacePart = router.airspace?.partAt(gates[0]);
  }

  /** From the launch to the start of a path, and from its end to the landing, so far above the type's altitude. Over terrain, each route adds its own climb. */
  terminalHours(offsetM: number): [climb: number, land: number] {
    const {
      flyer: { aircraft },
      place,
      gates,
      terminal,
      type: { altitudeM },
    } = this;
    return remembered(this.terminalTimes, String(offsetM), () => {
      const heightM = altitudeM === undefined ? 0 : altitudeM + offsetM;
      if (terminal && !aircraft.terrain) {
        const { outHours, backHours } = assembleSortie(aircraft, place, terminal, gates.map(standingAt), heightM);
        return [outHours, backHours];
      }
      const [up, down] = hoverHours(aircraft, aircraft.terrain ? 0 : heightM);
      return [up + aircraft.hoursBetween(place, gates[0]), down + aircraft.hoursBetween(gates[1], place)];
    });
  }

  depotAfter(prefix: Pass[]): Depot {
    const { links, aircraft } = this.flyer;
    const [{ pass }, last] = [this.depot, prefix[prefix.length - 1]];
    const hours =
      pass.hours +
      sumOf([...prefix.keys()], (i) => links.hoursAroundZones(prefix[i - 1] ?? pass, prefix[i]) + prefix[i].hours);
    return { crew: this, pass: oneWayPass(aircraft, pass.from, last.to, hours), prefix };
  }
}

function heightCountFor(task: TimetableTask, type: AircraftType): number {
  // Routes that follow the ground are at no one height, so they are kept apart in time alone.
  if (type.terrain) return 1;
  const { ceilingM = Infinity, altitudeStepM } = task.scenario;
  const underCeiling = Math.floor((ceilingM - (type.altitudeM ?? -Infinity)) / altitudeStepM + 1e-9) + 1;
  const climbs = type.altitudeM !== undefined && (type.isPiloted || aircraftKindOf(type) !== "fixed-wing");
  // Turns and the way out and home add about half, and urgent places may need an aircraft of their own.
  const airborne = 1.5 * leastAirborne(task, type) + (task.layers.length - 1) / 2 + Number(task.types.length > 1);
  return Math.min(
    underCeiling,
    MOST_HEIGHTS,
    climbs ? (airborne <= 1 ? 1 : 1 + Math.ceil(Math.log2(airborne))) : Infinity,
  );
}

/** Makes each flyer and each crew once. */
export class Crews {
  private readonly flyers = new Map<string, Flyer>();
  private readonly crews = new Map<string, Crew | undefined>();

  constructor(private readonly task: TimetableTask) {}

  flyerOf(type: AircraftType): Flyer {
    const { site, ground, layers } = this.task;
    return remembered(this.flyers, type.name, () => {
      const aircraft = new Aircraft(type, windIn(site.frame, ground.wind));
      const span = boundsOf([
        spanWatched(site.area, site.points),
        ...layers.map(({ rings }) => boxAround(rings.flat())),
      ]);
      const router = routerOver(aircraft, ground.noFly, span, site.bases);
      const pilot = type.isPiloted ? new Pilot(router, ground.noFly) : undefined;
      return {
        type,
        aircraft,
        router,
        links: new RouteLinks(router),
        lanes: new Lanes(router),
        pilot,
        heightCount: heightCountFor(this.task, type),
      };
    });
  }

  /** Undefined if the type has no room to take off and land there. */
  at(type: AircraftType, { x, y }: Position): Crew | undefined {
    const { site, scenario } = this.task;
    return remembered(this.crews, `${type.name} ${x} ${y}`, () => {
      const [flyer, place] = [this.flyerOf(type), { x, y }];
      const { aircraft, router, links } = flyer;
      const base = site.bases.find((own) => distance(own, place) < TOLERANCE_KM);
      const runway = runwayIn(site.frame, base);
      const [terminal] = type.isPiloted ? terminalsAt(router, place, runway) : [];
      const open = router.airspace ? router.airspace.nearestOpen(place) : place;
      if (!open || (type.isPiloted && !terminal)) return undefined;
      const [out, home] = [1, -1].map((way) =>
        terminal ? gateOf(aircraft, place, terminal, way) : { ...open, heading: 0 },
      );
      if (!terminal?.lineKm) links.anyHeading.add(out).add(home);
      return new Crew(flyer, place, base, [out, home], scenario.altitudeStepM, runway, terminal);
    });
  }
}

/** Turns a design into routes. Each type in turn covers what it can, and leaves the rest to the next. */
import { distance, groupBy, hullOf, type Position, remembered, type Ring, sumOf, type Timetable } from "../../../model";
import type { Cell } from "../../coverage";
import type { Deadline } from "../../engines";
import type { AircraftType } from "../../motion";
import {
  airframesFor,
  allLanesOf,
  busyHoursOf,
  type Crew,
  type Crews,
  type Depot,
  lanesOfRoute,
  lanesPerMission,
  LaunchPlaces,
  RouteSearch,
  type SearchRoute,
  type Siting,
  withinMaxBases,
} from "../routes";
import type { Rota } from "../schedule";
import { joinedLayers, type Layer, type TimetableTask } from "../task";
import { type Covering, missedIn, rotasOf } from "./coverings";
import { allowedHours, type Design, sortieHoursFor } from "./design";
import { cellsOfLayer } from "./layerCells";
import { prefixedRota } from "./rotas";

export interface Draft {
  design: Design;
  /** Each is a whole way to fly the routes. */
  choices: Rota[][];
  /** 0 if all that must be seen is. It rises by one each time that what is missed doubles. */
  missed: number;
  laneCount: number;
  /** For each crew, the airframes that its routes keep busy. */
  loads: Map<Crew, number>;
}

const placesOf = (coverings: Covering[]): Position[] =>
  coverings.flatMap(({ routes }) => routes.map(({ depot }) => depot.crew.place));

export class Drafter {
  private readonly places = new Map<string, LaunchPlaces>();
  private readonly searches = new Map<Cell[], Map<string, RouteSearch>>();
  private readonly layerings: Record<Design["rates"], Layer[]>;

  constructor(
    private readonly task: TimetableTask,
    private readonly crews: Crews,
    private readonly deadline: Deadline,
    private readonly earlier?: Timetable,
  ) {
    const { layers } = task;
    const together = layers.length > 2 ? [joinedLayers(layers.slice(0, -1)), layers[layers.length - 1]] : layers;
    this.layerings = {
      apart: layers,
      "urgent together": together,
      "urgent first": together,
      "all together": layers.length > 1 ? [joinedLayers(layers)] : layers,
    };
  }

  /** For all that there is to watch, so that one crew can serve every rate. */
  placesFor(type: AircraftType, design: Design): LaunchPlaces {
    const { layers } = this.task;
    const hours = sortieHoursFor(this.task, layers[layers.length - 1], type, { ...design, isPacked: false });
    return remembered(
      this.places,
      `${type.name} ${hours}`,
      () =>
        new LaunchPlaces(
          this.task,
          this.crews,
          type,
          layers.flatMap((layer) => cellsOfLayer(layer, this.crews.flyerOf(type))),
          hours,
        ),
    );
  }

  sitingFor(type: AircraftType, design: Design): Siting | undefined {
    const places = this.placesFor(type, design);
    const { maxBases = Infinity } = this.task.scenario;
    const count = places.fewest(Math.min(type.stock, maxBases)) + (type === design.types[0] ? design.morePlaces : 0);
    return count > maxBases ? undefined : places.siting(count);
  }

  /** For ground that another type has left: a launch place that is in use already, if one is near it all. */
  private crewsForRest(type: AircraftType, cells: Cell[], hours: number, used: Covering[]): Crew[] {
    const reachKm = Math.min(0.9 * type.radiusKm, (hours * type.speedKmh) / 8);
    const corners = hullOf(cells.flatMap(({ ring }) => ring));
    const near = placesOf(used).find((place) => corners.every((corner) => distance(corner, place) < reachKm));
    const crew = near && this.crews.at(type, near);
    const places = crew ? undefined : new LaunchPlaces(this.task, this.crews, type, cells, hours);
    return crew ? [crew] : (places?.siting(places.fewest(type.stock))?.crews ?? []);
  }

  private searchFor(cells: Cell[], depots: Depot[], hours: number, intervalHours: number, rings: Ring[]): RouteSearch {
    const known =
      this.searches.get(cells) ?? (this.searches.set(cells, new Map()).get(cells) as Map<string, RouteSearch>);
    // With one depot, the best routes do not depend on how often they are flown.
    const search = remembered(
      known,
      `${depots[0].crew.type.name} ${depots.map(({ pass }) => pass.id)} ${hours}`,
      () => {
        const limits = {
          hours,
          intervalHours,
          lanes: Math.max(2, lanesPerMission(depots[0].crew.flyer) - depots[0].prefix.length),
        };
        const own = new RouteSearch(cells, depots, limits, this.task.scenario.altitudeStepM, this.deadline, rings);
        if (this.earlier) own.startFrom(this.earlier);
        return own;
      },
    );
    search.limits.intervalHours = intervalHours;
    return search;
  }

  /** Adds the layer's coverings to `all`, and returns what it misses. */
  private cover(
    layer: Layer,
    design: Design,
    workFor: (search: RouteSearch) => number,
    all: Covering[],
    depotsOf = (crews: Crew[]): Depot[] => crews.map(({ depot }) => depot),
    mostHours = Infinity,
  ): number {
    const types = layer.isUrgent ? design.urgentTypes : design.types;
    const interval = allowedHours(this.task, layer, design);
    const whole = cellsOfLayer(layer, this.crews.flyerOf(types[0]));
    let [cells, missed] = [whole, Infinity];
    for (const [rank, type] of types.entries()) {
      const hours = Math.min(mostHours, sortieHoursFor(this.task, layer, type, design));
      const crews =
        rank === 0 ? (this.sitingFor(type, design)?.crews ?? []) : this.crewsForRest(type, cells, hours, all);
      for (const own of groupBy(
        withinMaxBases(this.task, this.crews, crews, placesOf(all)),
        ({ airspacePart }) => airspacePart,
      ).values()) {
        const search = this.searchFor(
          cells,
          rank === 0 ? depotsOf(own) : own.map(({ depot }) => depot),
          hours,
          interval,
          cells === whole ? layer.rings : [],
        );
        search.improve(workFor(search));
        const busy = sumOf(all, (other) =>
          other.search.flyer.type === type
            ? sumOf([...busyHoursOf(other.routes).values()], Number) / other.search.limits.intervalHours
            : 0,
        );
        const wanted =
          design.isRoundedDown && rank === 0 && !layer.isUrgent
            ? Math.ceil(busy + airframesFor(search.routes, interval)) - 1
            : Infinity;
        const airframes = Math.min(wanted, type.stock - (design.usesSpares ? 0 : type.spares)) - busy;
        const isLast = rank === types.length - 1;
        const bent = search.bentWithin(isLast ? Infinity : airframes);
        const routes =
          bent?.routes ?? (isLast ? search.routes : search.within(airframes, this.task.site.bases.length > 0));
        if (routes.length === 0) continue;
        all.push({ layer, search, routes });
        cells = bent?.unseen ?? search.flyer.lanes.unseenBy(allLanesOf(routes), cells);
        if ((missed = missedIn(this.task, cells, layer)) <= 1) return 0;
      }
    }
    return missed === Infinity ? missedIn(this.task, cells, layer) : missed;
  }

  /** The visit to the urgent places must be one short route, of the type that has the ground. */
  private urgentFirst(
    design: Design,
    workFor: (search: RouteSearch) => number,
    all: Covering[],
  ): { rotas: Rota[]; missed: number } | undefined {
    const [urgent, ground] = this.layerings[design.rates];
    if (this.cover(urgent, design, workFor, all) > 0 || all.length !== 1 || all[0].routes.length !== 1)
      return undefined;
    const [
      {
        search,
        routes: [visit],
      },
    ] = all.splice(0);
    const { crew } = visit.depot;
    // A sortie that is over before the next visit is due needs no second airframe.
    const gapHours = allowedHours(this.task, urgent, design) - crew.type.turnaroundHours - 1e-6;
    const mostHours = Math.min(
      sortieHoursFor(this.task, urgent, crew.type, design),
      design.isPacked || gapHours < 1.5 * visit.hours ? Infinity : gapHours,
    );
    if (crew.type !== design.types[0] || visit.hours > 0.7 * mostHours) return undefined;
    const depot = this.prefixed.get(visit) ?? crew.depotAfter(lanesOfRoute(visit));
    this.prefixed.set(visit, depot);
    const missed = this.cover(
      ground,
      design,
      workFor,
      all,
      (crews) => [depot, ...crews.filter((own) => own !== crew).map((own) => own.depot)],
      mostHours,
    );
    const own = all.flatMap((covering) =>
      covering.routes.filter((route) => route.depot === depot).map((route) => covering.search.flown(route)),
    );
    const others = all.map((covering) => ({
      ...covering,
      routes: covering.routes.filter((route) => route.depot !== depot),
    }));
    return {
      rotas: [prefixedRota(own, search.flown(visit), ground, urgent), ...rotasOf(this.task, others, design, 1)],
      missed,
    };
  }

  private readonly prefixed = new Map<SearchRoute, Depot>();

  /** Each search is first improved with the work that `workFor` gives it. Undefined if the design does not suit the site. */
  draft(design: Design, workFor: (search: RouteSearch) => number): Draft | undefined {
    const all: Covering[] = [];
    let choices: Rota[][];
    let missed: number;
    if (design.rates === "urgent first") {
      const own = this.urgentFirst(
        design,
        (search) => (this.prefixed.size > 0 && search.depots[0].prefix.length === 0 ? 0 : workFor(search)),
        all,
      );
      if (!own) return undefined;
      [choices, missed] = [[own.rotas], own.missed];
    } else {
      missed = sumOf(this.layerings[design.rates], (layer) => this.cover(layer, design, workFor, all));
      const lengthOf = (rotas: Rota[]): number =>
        sumOf(rotas, (rota) => rota.turnsFor(({ limitHours }) => limitHours)?.[0].route.lanes.length ?? 0);
      choices = [
        ...new Map(
          [1, 2, 4, Infinity]
            .map((laps) => rotasOf(this.task, all, design, laps))
            .map((rotas) => [lengthOf(rotas), rotas]),
        ).values(),
      ];
    }
    const loads = new Map<Crew, number>();
    for (const { routes, search } of all)
      for (const [crew, hours] of busyHoursOf(routes))
        loads.set(crew, (loads.get(crew) ?? 0) + hours / search.limits.intervalHours);
    return {
      design,
      choices,
      missed: missed > 1 ? 1 + Math.floor(Math.log2(missed)) : 0,
      laneCount: sumOf(all, ({ search }) => search.laneCount),
      loads,
    };
  }
}

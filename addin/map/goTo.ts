/** Moves a map to what the user typed: a position, or the name of a town. */
import type L from "leaflet";
import { listed, type Place } from "../../model";
import { attempt, readPosition } from "../../workbook";
import type { SiteView } from "./siteView";

/** About 4 km across a pane. */
const SITE_ZOOM = 13;

const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

/** "Perth" is the largest town of that name. "Perth, United Kingdom" picks among them. */
async function townsLike(text: string): Promise<{ words: string; place: Place }[]> {
  const towns = (await import(/* webpackChunkName: "towns" */ "city-timezones/data/cityMap.json")).default;
  const [name, ...within] = text.split(",").map(plain);
  const likely = towns.filter(
    ({ city, province, country }) =>
      plain(city).startsWith(name) && within.every((part) => plain(`${province} ${country}`).includes(part)),
  );
  return likely
    .sort((a, b) => Number(plain(b.city) === name) - Number(plain(a.city) === name) || b.pop - a.pop)
    .map(({ city, country, lat, lng }) => ({ words: `${city}, ${country}`, place: { lat, lon: lng } }));
}

/** Returns what to tell the user. */
export async function goTo(view: SiteView, text: string): Promise<string> {
  const map = view.map as L.Map;
  if (!view.site.isOnEarth) {
    const numbers = text
      .split(/[,;\s]+/)
      .filter(Boolean)
      .map(Number);
    if (numbers.length !== 2 || !numbers.every(Number.isFinite)) return "Give x and y in km, such as 40, 25.";
    map.panTo(view.at({ x: numbers[0], y: numbers[1] }), { animate: false });
    return "";
  }
  const typed = attempt(() => readPosition(text));
  const [town, ...others] = typed || /\d/.test(text) ? [] : await townsLike(text).catch(() => []);
  const place: Place | undefined = typed ?? town?.place;
  if (!place || Math.abs(place.lat ?? 0) > 85)
    return "Give a larger town, a latitude and a longitude such as 47.37, 8.54, or an MGRS reference.";
  map.setView(view.at(place), Math.max(SITE_ZOOM, map.getZoom()), { animate: false });
  return town
    ? `This is ${town.words}.${
        others.length > 0
          ? ` There is also ${listed(
              others.map(({ words }) => words),
              3,
            )}.`
          : ""
      }`
    : "";
}

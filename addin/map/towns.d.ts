declare module "city-timezones/data/cityMap.json" {
  const towns: { city: string; province: string; country: string; lat: number; lng: number; pop: number }[];
  export default towns;
}

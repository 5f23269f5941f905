// A rough sketch of Italy, and where to draw its zones, in degrees east and north.

const COASTS = [
  `7.5,43.8 7.7,44.1 6.9,44.4 7,44.8 6.6,45.1 7.1,45.3 6.8,45.8 7.8,45.9 8.4,46.4 9,45.9 9.3,46.5 10.1,46.3 10.5,46.9
   12.1,47.1 12.4,46.7 13.7,46.5 13.4,46.2 13.8,45.6 13.1,45.7 12.3,45.4 12.5,44.9 12.3,44.4 12.9,43.9 13.6,43.6 14,42.7
   14.8,42.1 15.4,41.9 16.1,41.9 15.9,41.5 17,41.1 18,40.6 18.5,40.1 18.3,39.8 17.9,40.3 17,40.5 16.5,39.7 17.1,39.4
   17.1,38.9 16.6,38.8 16.5,38.4 16.1,37.9 15.7,38 15.9,38.6 16.2,38.9 15.7,40 14.9,40.2 14.8,40.7 14.1,40.8 13.7,41.2
   13,41.2 12.2,41.8 11.6,42.3 11.1,42.4 10.5,43 10.2,43.9 8.8,44.4 8.1,43.9`,
  "12.4,37.8 12.7,38.2 13.3,38.2 13.8,38 15.5,38.3 15.1,37.5 15.3,37 15.1,36.7 14.4,36.8 14.1,37.1 12.9,37.6",
  "8.2,40.9 8.6,40.8 9.2,41.2 9.8,40.5 9.6,39.2 9,39.2 8.8,38.9 8.4,39.1 8.5,40.3",
  "9.4,43 9.55,42.1 9.2,41.4 8.7,41.7 8.55,42.3 8.8,42.6 9.3,42.7",
];

const PLACES = new Map(
  Object.entries({
    NORD: [10.3, 45.3],
    CNOR: [11.7, 43.4],
    CSUD: [13.5, 41.7],
    SUD: [16.4, 40.7],
    CALA: [16.6, 38.8],
    SICI: [13.9, 37.6],
    SARD: [9, 40],
    CORS: [8.7, 42.3],
    FRAN: [6.2, 44.6],
    SVIZ: [7.8, 46.9],
    AUST: [12.6, 47.2],
    SLOV: [14.9, 45.9],
    MONT: [18.2, 42.9],
    GREC: [19.8, 39.5],
    MALT: [16.2, 36.2],
    COAC: [5.9, 41.2],
  }),
);

const project = ([east, north]) => [(east - 4.5) * 50, (47.8 - north) * 64];

export const VIEW_BOX = "0 0 830 780";

/** Each outline, as the points of a polygon. */
export const outlines = () =>
  COASTS.map((coast) =>
    coast
      .split(/\s+/)
      .map((point) => project(point.split(",").map(Number)))
      .join(" "),
  );

/** Where to draw each zone. Those that are not Italy's stand in columns in the open sea. */
export function places(zones) {
  const others = zones.filter((zone) => !PLACES.has(zone));
  const atSea = (index) => [5.8 + 2.4 * Math.floor(index / 3), 38.2 - 0.9 * (index % 3)];
  return new Map(zones.map((zone) => [zone, project(PLACES.get(zone) ?? atSea(others.indexOf(zone)))]));
}

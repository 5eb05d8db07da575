/** Every field of an aircraft type, in the order of the scenario sheet's columns. To add one, add it here. */
import * as z from "zod";
import { amountSchema, type Declared, inReleasedOrder, nameSchema, schemasOf, sizeSchema } from "./fields";

const DJI_MODELS = [
  "M30",
  "M30T",
  "M3E",
  "M3T",
  "M3M",
  "M3D",
  "M3TD",
  "M300",
  "M350",
  "M4E",
  "M4T",
  "M4D",
  "M4TD",
] as const;

const viewAngle = z.number().gt(0).lt(180).optional();

export const TYPE_FIELDS = {
  name: { schema: nameSchema, label: "UAV type", kind: "text" },
  speedKmh: { schema: sizeSchema, label: "Speed (km/h)", kind: "kmh" },
  swathKm: {
    schema: sizeSchema.optional().describe("Leave out to work it out from altitudeM and fieldOfViewDeg"),
    label: "Swath (km)",
    kind: "km",
  },
  turnMinutes: { schema: amountSchema, label: "Turn (min)", kind: "minutes" },
  enduranceHours: { schema: sizeSchema, label: "Endurance (h)", kind: "hours" },
  radiusKm: { schema: sizeSchema.optional().describe("Unlimited if left out"), label: "Radius (km)", kind: "km" },
  cost: {
    schema: amountSchema.describe("The relative cost of keeping one on station"),
    label: "Relative cost",
    kind: "plain",
  },
  stock: {
    schema: z.int().min(0).nullish().describe("Airframes on hand; unlimited if left out"),
    label: "Stock (airframes)",
    kind: "plain",
  },
  turnaroundHours: { schema: amountSchema.default(1), label: "Turnaround (h)", kind: "hours" },
  spares: {
    schema: z.int().min(0).max(1000).default(1).describe("For each region. In a timetable, for the type as a whole"),
    label: "Spares per subregion",
    kind: "plain",
  },
  failuresPer1000Hours: {
    schema: z.number().min(0).max(10_000).optional(),
    label: "Failures per 1,000 h",
    kind: "plain",
  },
  shippingKg: {
    schema: sizeSchema.optional().describe("For one airframe"),
    label: "Shipping weight (kg)",
    kind: "plain",
  },
  altitudeM: {
    schema: z.number().positive().max(100_000).optional().describe("Flying height above the ground"),
    label: "Altitude (m)",
    kind: "metres",
  },
  fieldOfViewDeg: {
    schema: viewAngle.describe("The camera's whole angle across the track"),
    label: "View across (°)",
    kind: "degrees",
  },
  fieldOfViewAlongDeg: {
    schema: viewAngle.describe("Along the track; as across if left out"),
    label: "View along (°)",
    kind: "degrees",
  },
  tiltDeg: {
    schema: z.number().min(0).lt(90).optional().describe("Forward from straight down"),
    label: "Camera tilt (°)",
    kind: "degrees",
  },
  overlapPercent: {
    schema: z.number().min(0).lt(100).optional().describe("Shared between neighbouring lanes"),
    label: "Overlap (%)",
    kind: "percent",
  },
  turnRadiusKm: {
    schema: z
      .number()
      .min(0)
      .max(1000)
      .optional()
      .describe("The tightest turn. Half a circle in turnMinutes if left out"),
    label: "Turn radius (km)",
    kind: "km",
  },
  bankDeg: {
    schema: z.number().min(1).max(89).optional().describe("The steepest bank, in place of turnRadiusKm"),
    label: "Bank angle (°)",
    kind: "degrees",
  },
  maxWindKmh: {
    schema: amountSchema.optional().describe("It is not used in more wind. Three quarters of its speed if left out"),
    label: "Wind limit (km/h)",
    kind: "kmh",
  },
  kind: {
    schema: z
      .enum(["fixed-wing", "multirotor", "vtol"])
      .optional()
      .describe("multirotor if its turn radius is 0, else fixed-wing"),
    label: "Kind",
    kind: [
      ["fixed-wing", "Fixed wing"],
      ["multirotor", "Multirotor"],
      ["vtol", "VTOL"],
    ],
  },
  climbMs: {
    schema: z.number().min(0.1).max(100).optional().describe("The fastest climb that is planned. 2.5 if left out"),
    label: "Climb (m/s)",
    kind: "plain",
  },
  descentMs: {
    schema: z.number().min(0.1).max(100).optional().describe("1.5 for a multirotor if left out, else 2"),
    label: "Descent (m/s)",
    kind: "plain",
  },
  djiModel: {
    schema: z.enum(DJI_MODELS).optional().describe("A DJI export needs it"),
    label: "DJI model",
    kind: DJI_MODELS.map((model) => [model, model]),
  },
  chargeHours: {
    schema: amountSchema.optional().describe("A battery is busy from a launch until this long after the landing"),
    label: "Charge (h)",
    kind: "hours",
  },
  batteries: {
    schema: z.int().min(0).optional().describe("No more are busy at once. Unlimited if left out"),
    label: "Batteries",
    kind: "plain",
  },
  hourCost: {
    schema: amountSchema.optional().describe("Of an hour in the air. Its cost if left out"),
    label: "Cost per flight hour",
    kind: "plain",
  },
  lookBankDeg: {
    schema: z
      .number()
      .min(0)
      .max(89)
      .optional()
      .describe("The most bank at which its camera still sees the whole swath. 0 if left out"),
    label: "Camera's bank limit (°)",
    kind: "degrees",
  },
  tailNumbers: {
    schema: z
      .array(nameSchema)
      .max(1000)
      .optional()
      .describe("Names for its airframes in a timetable. They also set its stock"),
    label: "Tail numbers",
    kind: "names",
  },
  forwardOverlapPercent: {
    schema: z.number().min(0).lt(100).optional().describe("Shared between one picture and the next. 30 if left out"),
    label: "Forward overlap (%)",
    kind: "percent",
  },
  pictureSeconds: {
    schema: sizeSchema.optional().describe("The shortest time between pictures. 1 if left out"),
    label: "Picture every (s)",
    kind: "seconds",
  },
} satisfies Record<string, Declared>;

export const aircraftTypeSchema = z.strictObject(
  inReleasedOrder(
    // prettier-ignore
    [
      "name", "speedKmh", "swathKm", "turnMinutes", "enduranceHours", "radiusKm", "cost", "stock", "turnaroundHours",
      "spares", "failuresPer1000Hours", "shippingKg", "altitudeM", "fieldOfViewDeg", "fieldOfViewAlongDeg", "tiltDeg",
      "turnRadiusKm", "bankDeg", "maxWindKmh", "overlapPercent",
    ],
    schemasOf(TYPE_FIELDS),
  ),
);

export const DEFAULT_FLEET: z.input<typeof aircraftTypeSchema>[] = [
  { name: "RQ-11 Raven", speedKmh: 48, swathKm: 1, turnMinutes: 1, enduranceHours: 1.5, radiusKm: 10, cost: 1 },
  { name: "RQ-7 Shadow", speedKmh: 185, swathKm: 3, turnMinutes: 1, enduranceHours: 6, radiusKm: 125, cost: 10 },
  {
    name: "RQ-4 Global Hawk",
    speedKmh: 640,
    swathKm: 10,
    turnMinutes: 1,
    enduranceHours: 32,
    radiusKm: 1e4,
    cost: 100,
  },
];

// @ts-check
// Answers `gnss-codec check` with nmea-simple:
//
//     npm install
//     gnss-codec check --level real --type GGA,RMC,GSA,GSV,VTG -- node check_nmea_simple.mjs

import { createInterface } from "node:readline";
import { parseNmeaSentence } from "nmea-simple";

/** @typedef {Record<string, unknown>} Fields */

/**
 * nmea-simple gives 0 for an empty field on purpose. A field that is `undefined` is left out, and is not compared.
 * @type {(value: number | undefined) => number | undefined}
 */
const stated = (value) => value || undefined;

/** @type {(instant: Date) => { date?: string, time?: string }} */
function dateAndTime(instant) {
  const [date, time] = instant.getTime() ? instant.toISOString().split(/[TZ]/) : [];
  return { date, time };
}

const QUALITIES = ["none", "fix", "delta", "pps", "rtk", "frtk", "estimated", "manual", "simulation"];

/**
 * Our fields of each sentence, from theirs. A code may be given as it stands in the frame.
 * @type {Record<string, (packet: any) => Fields>}
 */
const FIELDS = {
  GGA: (packet) => ({
    time: dateAndTime(packet.time).time,
    latitude: stated(packet.latitude),
    longitude: stated(packet.longitude),
    quality: QUALITIES.indexOf(packet.fixType),
    satellites_used: stated(packet.satellitesInView),
    hdop: stated(packet.horizontalDilution),
    altitude: stated(packet.altitudeMeters),
    geoid_separation: stated(packet.geoidalSeperation),
    correction_age: stated(packet.differentialAge),
    station_id: packet.differentialRefStn || null,
  }),
  RMC: (packet) => ({
    ...dateAndTime(packet.datetime),
    status: packet.status === "valid" ? "A" : "V",
    latitude: stated(packet.latitude),
    longitude: stated(packet.longitude),
    speed: stated(packet.speedKnots),
    course: stated(packet.trackTrue),
    magnetic_variation: stated(packet.variationPole === "W" ? -packet.variation : packet.variation),
    mode: packet.faaMode || null,
  }),
  GSA: (packet) => ({
    selection: packet.selectionMode === "automatic" ? "A" : "M",
    fix_type: ["unknown", "none", "2D", "3D"].indexOf(packet.fixMode),
    satellites: packet.satellites,
    pdop: stated(packet.PDOP),
    hdop: stated(packet.HDOP),
    vdop: stated(packet.VDOP),
  }),
  GSV: (packet) => ({
    sentences: packet.numberOfMessages,
    sentence: packet.messageNumber,
    satellites_in_view: packet.satellitesInView,
    satellites: packet.satellites
      .filter((/** @type {any} */ seen) => seen.prnNumber !== 0)
      .map((/** @type {any} */ seen) => ({
        id: seen.prnNumber,
        elevation: stated(seen.elevationDegrees),
        azimuth: stated(seen.azimuthTrue),
        cn0: stated(seen.SNRdB),
      })),
  }),
  VTG: (packet) => ({
    course: stated(packet.trackTrue),
    magnetic_course: stated(packet.trackMagnetic),
    speed: stated(packet.speedKnots),
    speed_kmh: stated(packet.speedKmph),
    mode: packet.faaMode || null,
  }),
};

/** @type {(request: { op: string, type: string, hex: string }) => object} */
function answer(request) {
  if (request.op !== "decode" || !(request.type in FIELDS)) return { unsupported: true };
  let packet;
  try {
    packet = parseNmeaSentence(Buffer.from(request.hex, "hex").toString("latin1").trimEnd());
  } catch {
    return { error: {} };
  }
  return { fields: FIELDS[request.type](packet) };
}

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(answer(JSON.parse(line))));
}

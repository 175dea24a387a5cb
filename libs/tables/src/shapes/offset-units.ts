import type { Offsets } from '#libs/geometry';
import type { OffsetsOptions } from '#libs/schemas';
import { tidied } from '../values/units';

const METRES_IN = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048 };
const LONGEST_SHIP_M = 500;
const DEEPEST_SHIP_M = 100;

/**
 * Tables with half-breadths in millimetres often keep x and the heights in metres, which their size shows. Where no
 * unit is named, the figures stay as they are, and the ship's dimensions settle it.
 */
export function inMetres(
  { stations, waterlines, halfBreadths }: Offsets,
  titles: string,
  { unit: stated, stationSpacing }: OffsetsOptions,
): { offsets: Offsets; notes: string[] } {
  const named = /\b(mm|millimet(re|er)s)\b/i.test(titles) ? 'mm' : undefined;
  const unit = stated ?? named ?? 'm';
  const factorOf = (values: readonly number[], mostM: number): number =>
    unit === 'ft' || values.at(-1)! > mostM ? METRES_IN[unit] : 1;
  const times = (values: readonly number[], factor: number): number[] =>
    values.map((value) => (factor === 1 ? value : tidied(value * factor)));
  return {
    offsets: {
      stations: times(stations, stationSpacing ?? factorOf(stations, LONGEST_SHIP_M)),
      waterlines: times(waterlines, factorOf(waterlines, DEEPEST_SHIP_M)),
      halfBreadths: halfBreadths.map((row) => times(row, METRES_IN[unit])),
    },
    notes: stated === undefined && named ? ['Read the half-breadths as millimetres, as the title says.'] : [],
  };
}

import { BadInput, type SoundingOptions } from '#libs/schemas';
import { findTable } from '../columns/find-table';
import { RowReader } from '../columns/read-rows';
import { readingOf, type TableReading } from '../columns/table-reading';
import { readSheets } from '../sheets/read-sheets';
import type { Row } from '../sheets/sheet';
import { tidied } from '../values/units';
import { titleOf } from '../writing/table';
import { atEvenKeel } from './even-keel';
import { namedBlocks, type NamedBlock } from './name-soundings';
import { withTanksInRows } from './rows-with-tanks';
import { sifted, type Level, type Tanks, type TankSoundings } from './sift-soundings';
import { blocksOf } from './sounding-blocks';
import { nameWithSide } from './tank-side';
import { soundingVocabulary, type SoundingField } from './tank-titles';

export interface SoundingTables extends TableReading {
  readonly tanks: readonly TankSoundings[];
}

type Reader = RowReader<SoundingField>;

const TALLEST_TANK_M = 60;

/** Reads the tables of one or more tanks, below or beside each other. A tank with a faulty row is refused whole. */
export function readSoundingTables(bytes: Uint8Array, options: SoundingOptions = {}): SoundingTables {
  const sheets = readSheets(bytes, '', options);
  const vocabulary = soundingVocabulary();
  const found = findTable(sheets, options, vocabulary, {
    things: 'soundings',
    absence: 'has no sounding table; it needs the columns "Sounding" and "Volume"',
    isEnough: ({ sounding, ullage, volume }) => (sounding ?? ullage) !== undefined && volume !== undefined,
  });
  const table = atEvenKeel(found, options);
  const { sounding, referenceHeight } = table.header.columns;
  if ((sounding ?? referenceHeight ?? options.referenceHeight) === undefined)
    throw BadInput.at(
      '',
      'has only ullages; give the height from which they are measured, in a column "Reference height" or the option `referenceHeight`',
    );

  const tanks: Tanks = new Map();
  const blocks = namedBlocks(blocksOf(table, options.tank !== undefined), options);
  const readers = blocks.map((block) => readBlock(block, options, tanks));
  if (tanks.size > 1 && (sounding ?? referenceHeight) === undefined)
    throw BadInput.at('referenceHeight', 'is for one tank; for several, add a column "Reference height"');
  const { sound, refused } = sifted(
    tanks,
    readers.flatMap((reader) => reader.refused),
  );
  const reading = readingOf(table, sheets, vocabulary.fields, refused, readers[0]!.warnings);
  return { ...withTanksInRows(reading, blocks, options.tank), tanks: sound };
}

function readBlock({ table, names }: NamedBlock, options: SoundingOptions, tanks: Tanks): Reader {
  const reader = new RowReader(table, options, { numbers: ['sounding', 'ullage', 'volume'] });
  const isUnnamed = (row: Row): boolean => names.get(row.number) === undefined && !isOutsideTheTable(reader, row);
  if (!reader.has('tank') && table.header.body.some(isUnnamed))
    throw BadInput.at('', 'has no column of tanks; add one, or name the tank with the option `tank`');
  let named: string | undefined;
  let sided: { name: string; row: Row } | undefined;
  let referenceM = options.referenceHeight;
  reader.each((row) => {
    if (isUnnamed(row)) reader.refuse(row, 'tank', "the tank's name is missing");
    const written = reader.text(row, 'tank') ?? names.get(row.number);
    if (written === undefined) return [];
    // Merged cells give the tank's side and reference height only in its first row.
    if (written !== sided?.name || reader.rawCell(row, 'side') !== undefined) sided = { name: written, row };
    const name = nameWithSide(reader, sided.row, written);
    if (name !== named) [named, referenceM] = [name, options.referenceHeight];
    if (!tanks.has(name.toLowerCase())) tanks.set(name.toLowerCase(), { id: name, rows: new Set(), levels: [] });
    const { rows, levels } = tanks.get(name.toLowerCase())!;
    if (isOutsideTheTable(reader, row)) return [];
    rows.add(row.number);
    referenceM = reader.number(row, 'referenceHeight', 'length') ?? referenceM;
    levels.push(levelIn(reader, row, referenceM));
    return [];
  });
  return reader;
}

/** A row that only names a tank, or one of a longer table beside this one. */
function isOutsideTheTable(reader: Reader, row: Row): boolean {
  return (['sounding', 'ullage', 'volume'] as const).every((field) => reader.rawCell(row, field) === undefined);
}

function levelIn(reader: Reader, row: Row, referenceM: number | undefined): Level {
  const figure = (field: SoundingField, dimension: 'length' | 'volume'): number => {
    const value = reader.number(row, field, dimension) ?? reader.refuse(row, field, `the ${field} is missing`);
    if (value < 0) reader.refuse(row, field, 'cannot be negative');
    if (dimension === 'length' && value > TALLEST_TANK_M)
      reader.refuse(row, field, `no tank is ${value} m high; name the unit in the title, as "${titleOf(field)} (cm)"`);
    return value;
  };
  const heightM = reader.has('sounding')
    ? figure('sounding', 'length')
    : tidied(
        (referenceM ?? reader.refuse(row, 'referenceHeight', 'the reference height is missing')) -
          figure('ullage', 'length'),
      );
  if (heightM < 0) reader.refuse(row, 'ullage', `the ullage is more than the reference height of ${referenceM} m`);
  return { row: row.number, heightM, volumeM3: figure('volume', 'volume') };
}

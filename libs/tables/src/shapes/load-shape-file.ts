import { loftOffsets, type ShapeFile } from '#libs/geometry';
import { BadInput, type OffsetsOptions } from '#libs/schemas';
import { decodeText } from '../decode-text';
import { foreignFormatOf, isZip } from '../sheets/file-kind';
import { readSheets } from '../sheets/read-sheets';
import { writeCsv } from '../writing/write-csv';
import { readObj } from './obj';
import { readOffsets, type OffsetsTable } from './offsets';
import { isBinaryStl, readBinaryStl, readTextStl } from './stl';

const SAMPLE_BYTES = 4096;

type Shape = Omit<ShapeFile, 'name'>;

/** Reads an STL file, an OBJ file or a table of offsets. The content decides which; `name` is only for messages. */
export function loadShapeFile(bytes: Uint8Array, name: string): ShapeFile {
  try {
    return { name, ...withTriangles(readMesh(bytes) ?? lofted(readOffsets(readSheets(bytes)))) };
  } catch (error) {
    throw error instanceof BadInput ? error.inFile(name) : error;
  }
}

/** The file to keep as a hull: a mesh as it is, and offsets as a plain table that needs no options. */
export function readHullFile(bytes: Uint8Array, options: OffsetsOptions = {}): Shape & { file: Uint8Array } {
  const mesh = readMesh(bytes);
  if (mesh) return { ...withTriangles(mesh), file: bytes };
  const table = readOffsets(readSheets(bytes, '', options), options);
  const { stations, waterlines, halfBreadths } = table.offsets;
  const titles = ['x', ...waterlines.map((height) => `WL ${height}`)];
  const rows = stations.map((x, at) => [x, ...halfBreadths[at]!]);
  return { ...withTriangles(lofted(table)), file: writeCsv({ titles, rows }) };
}

function lofted({ offsets, notes }: OffsetsTable): Shape {
  return { surface: loftOffsets(offsets), notes };
}

function withTriangles(shape: Shape): Shape {
  if (shape.surface.triangles.length === 0) throw BadInput.at('', 'is empty: it holds no triangles');
  return shape;
}

/** Undefined for a file that can only be a table. */
function readMesh(bytes: Uint8Array): Shape | undefined {
  if (isBinaryStl(bytes)) return { surface: readBinaryStl(bytes), notes: [] };
  if (isZip(bytes) || foreignFormatOf(bytes) !== undefined) return undefined;
  const sample = decodeText(bytes.subarray(0, SAMPLE_BYTES)).text;
  if (/^(ISO-10303|ply\s|.{72}S[ 0]{6}1|3D Geometry File)/.test(sample)) {
    throw BadInput.at('', 'is a STEP, IGES, PLY or Rhino file; export the hull as STL or OBJ');
  }
  // A binary STL file of the wrong size: its reader says how.
  if (sample.includes('\0')) return { surface: readBinaryStl(bytes), notes: [] };
  // Some DOS editors end a file with Ctrl-Z.
  const text = decodeText(bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes).text;
  if (/^\s*solid(?![^\s])/i.test(text)) return { surface: readTextStl(text), notes: [] };
  return /^[ \t]*v[ \t]+\S+[ \t]+\S/m.test(text) ? { surface: readObj(text), notes: [] } : undefined;
}

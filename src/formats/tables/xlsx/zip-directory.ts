/**
 * Where the parts of a zip file lie. fflate's own readers either unpack a part whole, trusting the size that it
 * declares, or search for its end and may find a false one; so the directory is read here.
 */

export interface ZipEntry {
  /** As the file spells it. */
  path: string;
  isDeflated: boolean;
  packed: Uint8Array;
}

/** The records of the format: each with the offsets of the fields that we read, and the `length` of its fixed part. */
const END = { signature: 0x06054b50, directory: 16, length: 22 };
const ZIP64_LOCATOR = { end: 8, length: 20 };
const ZIP64_END = { directory: 48 };
const ENTRY = {
  signature: 0x02014b50,
  method: 10,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extrasLength: 30,
  commentLength: 32,
  localHeader: 42,
  length: 46,
};
const EXTRA = { dataLength: 2, length: 4 };
const LOCAL_HEADER = { nameLength: 26, extrasLength: 28, length: 30 };

const DEFLATED = 8;

/** Stands for a number that is in the Zip64 extra instead. Our files are small, so its lower half is all of it. */
const SEE_ZIP64 = 0xffffffff;
const ZIP64_EXTRA = { id: 1, numberLength: 8 };

/** Reading outside the file throws a RangeError. */
class Numbers {
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  short(at: number): number {
    return this.view.getUint16(at, true);
  }

  long(at: number): number {
    return this.view.getUint32(at, true);
  }
}

/** By path in lower case. Throws a RangeError for a damaged file. */
export function readDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  const file = new Numbers(bytes);
  const entries = new Map<string, ZipEntry>();
  let at = directoryStart(file, bytes.length);
  while (file.long(at) === ENTRY.signature) {
    const extras = at + ENTRY.length + file.short(at + ENTRY.nameLength);
    const comment = extras + file.short(at + ENTRY.extrasLength);
    const path = new TextDecoder().decode(bytes.subarray(at + ENTRY.length, extras));
    const { start, size } = dataOf(file, at, zip64Numbers(file, extras, comment));
    entries.set(path.replaceAll("\\", "/").toLowerCase(), {
      path,
      isDeflated: file.short(at + ENTRY.method) === DEFLATED,
      packed: bytes.subarray(start, start + size),
    });
    at = comment + file.short(at + ENTRY.commentLength);
  }
  return entries;
}

/** The end record may have a comment after it, so it is searched for. */
function directoryStart(file: Numbers, length: number): number {
  let end = length - END.length;
  while (file.long(end) !== END.signature) end--;
  const start = file.long(end + END.directory);
  if (start !== SEE_ZIP64) return start;
  return file.long(file.long(end - ZIP64_LOCATOR.length + ZIP64_LOCATOR.end) + ZIP64_END.directory);
}

/** Where the numbers of the Zip64 extra start, among the extras from `start` to `end`. */
function zip64Numbers(file: Numbers, start: number, end: number): number {
  let at = start;
  while (at < end && file.short(at) !== ZIP64_EXTRA.id)
    at += EXTRA.length + file.short(at + EXTRA.dataLength);
  return at + EXTRA.length;
}

/** The Zip64 extra holds only the numbers that refer to it, in this order: size, packed size, local header. */
function dataOf(file: Numbers, entry: number, zip64: number): { start: number; size: number } {
  const inZip64 = [ENTRY.size, ENTRY.packedSize, ENTRY.localHeader].filter(
    (field) => file.long(entry + field) === SEE_ZIP64,
  );
  const valueOf = (field: number) =>
    file.long(
      inZip64.includes(field) ? zip64 + inZip64.indexOf(field) * ZIP64_EXTRA.numberLength : entry + field,
    );
  const header = valueOf(ENTRY.localHeader);
  const variablePart =
    file.short(header + LOCAL_HEADER.nameLength) + file.short(header + LOCAL_HEADER.extrasLength);
  return { start: header + LOCAL_HEADER.length + variablePart, size: valueOf(ENTRY.packedSize) };
}

/**
 * The parts of a zip file, unpacked bit by bit. fflate's own readers either unpack a part whole, trusting
 * the size that it declares, or search for its end; so the directory is read here.
 */
import { Inflate } from "fflate";
import { FileError } from "../file-error";
import { megabytes, type SizeLimits } from "../limits";

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const DEFLATED = 8;

/** Deflate packs at most about 1,000 to 1, so one step never gives more than some 16 MB. */
const STEP = 16_384;

interface Entry {
  isDeflated: boolean;
  packed: Uint8Array;
}

const damaged = () =>
  new FileError("This workbook is damaged or incomplete. Open it in a spreadsheet and save it again.");

export class Zip {
  private readonly entries: Map<string, Entry>;
  private readonly unpacked = new Map<Entry, number>();

  constructor(
    bytes: Uint8Array,
    private readonly limits: SizeLimits,
  ) {
    try {
      this.entries = readDirectory(bytes);
    } catch {
      throw damaged();
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** The text of a part, in pieces. */
  *read(path: string): Generator<string> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    const decoder = new TextDecoder();
    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    this.unpacked.delete(entry);
    const others = [...this.unpacked.values()].reduce((sum, size) => sum + size, 0);
    let size = 0;
    for (let at = 0; at < entry.packed.length; at += STEP) {
      const step = entry.packed.subarray(at, at + STEP);
      try {
        if (entry.isDeflated) inflate.push(step, at + STEP >= entry.packed.length);
        else pieces.push(step);
      } catch {
        throw damaged();
      }
      for (const piece of pieces.splice(0)) {
        size += piece.length;
        this.checkUnpacked(others + size);
        yield decoder.decode(piece, { stream: true });
      }
    }
    this.unpacked.set(entry, size);
  }

  private checkUnpacked(size: number): void {
    if (size <= this.limits.unpackedBytes) return;
    throw new FileError(
      `Unpacked, this workbook is larger than the limit of ${megabytes(this.limits.unpackedBytes)}.`,
    );
  }
}

/** Reading outside the file throws a RangeError. */
function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY) end--;
  const entries = new Map<string, Entry>();
  let at = long(end + 16) === IN_ZIP64_FIELD ? long(long(end - 12) + 48) : long(end + 16);
  while (long(at) === DIRECTORY_ENTRY) {
    const afterName = at + 46 + short(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, afterName));
    let zip64 = afterName;
    while (zip64 < afterName + short(at + 30) && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    const [, size = 0, header = 0] = [24, 20, 42].map((field) =>
      long(at + field) === IN_ZIP64_FIELD ? long((zip64 += 8) - 4) : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const entry = { isDeflated: short(at + 10) === DEFLATED, packed: bytes.subarray(start, start + size) };
    entries.set(name.replaceAll("\\", "/").toLowerCase(), entry);
    at = afterName + short(at + 30) + short(at + 32);
  }
  return entries;
}

/** The parts of a zip file, unpacked bit by bit and within a limit. */
import { Inflate } from "fflate";
import { FileError } from "../../file-error";
import { megabytes, type SizeLimits } from "../../limits";
import { readDirectory, type ZipEntry } from "./zip-directory";

/** Deflate packs at most about 1,000 to 1, so one step never gives more than some 16 MB. */
const STEP = 16_384;

const damaged = () =>
  new FileError("This workbook is damaged or incomplete. Open it in a spreadsheet and save it again.");

export class Zip {
  private readonly entries: Map<string, ZipEntry>;
  private readonly unpacked = new Map<ZipEntry, number>();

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

  /** In the order of the file. */
  paths(): string[] {
    return [...this.entries.values()].map(({ path }) => path.replaceAll("\\", "/"));
  }

  /** The text of a part, in pieces. */
  *read(path: string): Generator<string> {
    const decoder = new TextDecoder();
    for (const piece of this.unpack(path)) yield decoder.decode(piece, { stream: true });
  }

  *unpack(path: string): Generator<Uint8Array> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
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
        yield piece;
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

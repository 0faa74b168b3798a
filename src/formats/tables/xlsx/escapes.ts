/** Excel writes a character that XML can't hold as `_x000D_`, and guards text that looks so already. */
import { count, hexCodeOf } from "../../../common/words";
import { FileError } from "../../file-error";

const CELL_LENGTH = 32_767;

export function checkCellLength(text: string, address: string): void {
  if (text.length <= CELL_LENGTH) return;
  throw new FileError(
    `Cell ${address} would be longer than the ${count(CELL_LENGTH)} characters that Excel allows. Write CSV instead.`,
  );
}

export const escapeCell = (text: string): string =>
  text.replace(
    /_(?=x[\da-fA-F]{4})|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu,
    (character) => `_x${hexCodeOf(character).toUpperCase()}_`,
  );

export const unescapeCell = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

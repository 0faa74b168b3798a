/**
 * A codebook from a CSV file or a workbook. It has a row for each variable, or one for each code, or a sheet of
 * either kind. Any other table is taken for records, and lends the names of its columns.
 */
import type { Code, Codebook, CodebookVariable } from "../../analysis/codebook/codebook";
import { ensure, present } from "../../common/collections";
import { list, quote, some } from "../../common/words";
import { FileError } from "../file-error";
import type { SourceFile } from "../formats";
import { DATA_FILE_LIMITS } from "../limits";
import { headerIn } from "../tables/header";
import { isEmptyRow, type Rows } from "../tables/table";
import { readTables } from "../tables/table-reader";
import { codeOf, codesIn, kindIn } from "./cells";
import { type Line, type Listing, listingIn } from "./columns";
import { codebookOfNames } from "./names";

export interface CodebookReading {
  codebook: Codebook;
  /** What was guessed or passed over. */
  notes: string[];
}

/** Throws a `FileError` for a file that names no variable. */
export async function readCodebook({ name, bytes }: SourceFile): Promise<CodebookReading> {
  const { sheets, notes } = await readTables(bytes, DATA_FILE_LIMITS);
  const tables = sheets
    .filter(({ isHidden }) => !isHidden)
    .map((sheet) => ({ sheet: sheet.name, rows: sheet.rows() }))
    .filter(({ rows }) => !rows.every(isEmptyRow))
    .map((table) => ({ ...table, listing: listingIn(table.rows) }));
  const listings = present(tables.map(({ listing }) => listing));
  if (listings.length === 0) return fromRecords(name, tables[0]?.rows ?? [], notes);
  const { variables, unlisted } = variablesIn(listings);
  if (variables.length === 0) throw new FileError("There are no names of variables below the header.");
  const skipped = tables.flatMap(({ sheet, listing }) => (listing ? [] : quote(sheet)));
  return {
    codebook: { source: name, variables },
    notes: present([
      ...notes,
      skipped.length > 0 && `No header of a codebook was found in ${list(skipped)}, so that was not read.`,
      unlisted.length > 0 && `No codes were found for the code list ${list(unlisted.map(quote))}.`,
    ]),
  };
}

function fromRecords(source: string, rows: Rows, notes: string[]): CodebookReading {
  const codebook = codebookOfNames(source, rows[headerIn(rows)] ?? []);
  const advice = "A codebook has a column “name”, and one or more of “label”, “type” and “codes”.";
  if (!codebook.variables.some(({ name }) => /\p{L}/u.test(name)))
    throw new FileError(`No names of variables were found. ${advice}`);
  const read = `This was read as records, with ${some(codebook.variables.length, "name")} in the header. ${advice}`;
  return { codebook, notes: [...notes, read] };
}

/** A cell that is left empty below a name, or merged with it, continues that name. */
function filledDown({ roles, lines }: Listing): Line[] {
  const key = roles.has("name") ? "name" : "list";
  let above = "";
  return lines.flatMap((line) => {
    // A line of dashes or the like names nothing.
    if (line[key] && !/[\p{L}\p{N}]/u.test(line[key])) return [];
    above = line[key] || above;
    return above && (line[key] || line.codes) ? { ...line, [key]: above } : [];
  });
}

/** With a row for each code and one column of labels, those are the codes' labels, unless they repeat. */
function asCodeRows(lines: Line[], { roles }: Listing): Line[] | undefined {
  if (roles.has("valueLabel")) return lines;
  const continues = (line: Line, index: number) =>
    line.codes !== "" && line.name === lines[index - 1]?.name && line.codes !== lines[index - 1]?.codes;
  const areOfCodes = lines.some(
    (line, index) => continues(line, index) && ![lines[index - 1]?.label, ""].includes(line.label),
  );
  if (!areOfCodes) return undefined;
  return lines.map((line) => (line.codes ? { ...line, label: "", valueLabel: line.label } : line));
}

function variablesIn(listings: Listing[]): { variables: CodebookVariable[]; unlisted: string[] } {
  const variables = new Map<string, CodebookVariable>();
  const [ownCodes, lists] = [new Map<string, Code[]>(), new Map<string, Code[]>()];
  const listNames = new Map<string, string>();
  for (const listing of listings) {
    const lines = filledDown(listing);
    const codeRows = asCodeRows(lines, listing);
    for (const line of codeRows ?? lines) {
      const codes = codeRows && line.codes ? [codeOf(line.codes, line.valueLabel)] : codesIn(line.codes);
      const [byName, name] = line.name ? [ownCodes, line.name] : [lists, line.list];
      for (const code of codes) ensure(byName, name, () => []).push(code);
      if (!line.name) continue;
      const variable = ensure(variables, name, () => ({ name }));
      variable.label ??= line.label.replace(/\s+/g, " ") || undefined;
      variable.kind ??= kindIn(line.kind);
      if (line.list) listNames.set(name, line.list);
    }
  }
  const unlisted = new Set<string>();
  for (const variable of variables.values()) {
    const listName = listNames.get(variable.name);
    const codes = ownCodes.get(variable.name) ?? lists.get(listName ?? "") ?? codesWrittenAs(listName);
    if (codes) variable.codes = [...new Map(codes.map((each) => [each.code, each])).values()];
    else if (listName) unlisted.add(listName);
  }
  return { variables: [...variables.values()], unlisted: [...unlisted] };
}

/** A column headed "code list" may hold the codes themselves. */
function codesWrittenAs(cell = ""): Code[] | undefined {
  const codes = codesIn(cell);
  return codes.length > 1 ? codes : undefined;
}

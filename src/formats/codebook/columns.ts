/** Which column of a codebook holds what, going by the headers that statistical packages and offices use. */
import { present } from "../../common/collections";
import { HEADER_WITHIN } from "../tables/header";
import { plainHeader, type Rows } from "../tables/table";

/** For each role the clearest header comes first. */
const HEADERS = {
  name: `variablename varname variablefieldname fieldname columnname variable var field column name item
    variabele variabelenaam naam variabile nomevariabile nome nom nombre merkmal`,
  valueLabel: `valuelabel codelabel categorylabel optionlabel answerlabel choicelabel meaning betekenis`,
  label: `variablelabel varlabel fieldlabel label questiontext question title description variabledescription
    definition omschrijving beschrijving descrizione etichetta libellé libelle etiqueta descripción bezeichnung`,
  kind: `type kind datatype variabletype vartype fieldtype storagetype class measurementlevel measure format
    soort tipo typ`,
  codes: `codes values valuelabels categories allowedvalues validvalues levels choices options answers
    choicescalculationsorsliderlabels code value category option waarden waarde modalità modalités valori valores`,
  list: `codelist listname list valueset labelset codelijst`,
} as const;

type Role = keyof typeof HEADERS;

/** A row's cells by what they hold, trimmed. */
export type Line = Record<Role, string>;

export interface Listing {
  roles: Set<Role>;
  lines: Line[];
}

const ROLES = Object.keys(HEADERS) as Role[];

function columnsIn(row: string[]): Map<Role, number> {
  const headers = row.map(plainHeader);
  return new Map(
    ROLES.flatMap((role) => {
      const found = HEADERS[role].split(/\s+/).find((header) => headers.includes(header));
      return found === undefined ? [] : [[role, headers.indexOf(found)] as const];
    }),
  );
}

/** Records may well have a column called `name`, so it takes a second known header, unless that is the only one. */
function isHeader(row: string[], rows: Rows): boolean {
  const columns = columnsIn(row);
  if (!columns.has("name")) return columns.has("list") && columns.has("codes");
  return columns.size > 1 || rows.every((each) => each.filter((cell) => cell.trim()).length <= 1);
}

/** Undefined for a table that is not laid out as a codebook. */
export function listingIn(rows: Rows): Listing | undefined {
  const header = rows.slice(0, HEADER_WITHIN).findIndex((row) => isHeader(row, rows));
  if (header < 0) return undefined;
  const columns = columnsIn(rows[header] ?? []);
  const lineOf = (row: string[]) =>
    Object.fromEntries(ROLES.map((role) => [role, row[columns.get(role) ?? -1]?.trim() ?? ""])) as Line;
  const lines = rows.slice(header + 1).map(lineOf);
  return areNamesOfPeople(lines, columns) ? undefined : { roles: new Set(columns.keys()), lines };
}

/** Records with a column `name` hold people or firms there, which have spaces in their names, and no labels. */
function areNamesOfPeople(lines: Line[], columns: Map<Role, number>): boolean {
  const names = present(lines.map(({ name }) => name));
  const spaced = names.filter((name) => name.includes(" "));
  return columns.size > 1 && !columns.has("label") && 2 * spaced.length > names.length;
}

import { expect, test } from "vitest";
import { workbookOf } from "../testing/workbook";
import { codesIn, kindIn } from "./cells";
import { readCodebook } from "./reader";

const read = (content: string | Uint8Array) =>
  readCodebook({ name: "book", bytes: typeof content === "string" ? Buffer.from(content) : content });

const TENURE = [
  { code: "1", label: "Owner" },
  { code: "2", label: "Tenant" },
];
const VARIABLES = [
  { name: "tenure", label: "Tenure", codes: TENURE },
  { name: "rent", label: "Monthly rent" },
];
const rows = (text: string) => text.split("\n").map((line) => line.split(","));

test.each<[string, string | Uint8Array]>([
  ["a row a variable", "name,label,codes\ntenure,Tenure,1=Owner; 2=Tenant\nrent,Monthly rent,"],
  [
    "a title, semicolons and Dutch",
    "Codeboek 2026\n\nVariabele;Omschrijving;Waarden\ntenure;Tenure;1 Owner | 2 Tenant\n;;\n rent ;Monthly rent;",
  ],
  [
    "REDCap's dictionary",
    'Variable / Field Name,Form Name,Field Label,"Choices, Calculations, OR Slider Labels"\ntenure,f,Tenure,"1, Owner | 2, Tenant"\nrent,f,Monthly rent,',
  ],
  [
    "a row a code",
    "variable,label,value,value label\ntenure,Tenure,1,Owner\n,,2,Tenant\nrent,Monthly rent,,",
  ],
  [
    "codes below their variable",
    "variable,code,label\ntenure,,Tenure\n,1,Owner\n,2,Tenant\nrent,,Monthly rent",
  ],
  [
    "labelled codes, one a row",
    "variable,label,codes\ntenure,Tenure,1 = Owner\n,,2 = Tenant\nrent,Monthly rent,",
  ],
  [
    "a sheet of values",
    workbookOf({
      Values: rows("variable,value,label\ntenure,1,Owner\ntenure,2,Tenant"),
      Variables: rows("name,label\ntenure,Tenure\nrent,Monthly rent"),
    }),
  ],
  [
    "a sheet of code lists",
    workbookOf({
      Variables: rows("name,label,code list\ntenure,Tenure,T\nrent,Monthly rent,"),
      Lists: rows("code list,code,label\nT,1,Owner\n,2,Tenant\nU,1,Other"),
    }),
  ],
])("%s", async (_, content) => {
  expect(await read(content)).toEqual({ codebook: { source: "book", variables: VARIABLES }, notes: [] });
});

test.each([
  "1=Owner, 2=Tenant",
  "1: Owner; 2: Tenant",
  "1 - Owner\n2 - Tenant",
  "1. Owner\r\n2. Tenant",
  '1 "Owner"; 2 "Tenant"',
  "1=Owner 2=Tenant",
])("codes written %j", (cell) => expect(codesIn(cell)).toEqual(TENURE));

test.each([
  ["small, 10 or more", ["small", "10 or more"]],
  ["1,2,3", ["1", "2", "3"]],
  ["18 - 65; 99 = Unknown", ["18 - 65", "99"]],
  ["0 to 120", ["0 to 120"]],
  ["1.5; 2.25", ["1.5", "2.25"]],
  ["1 = Yes, often; 2 = No", ["1", "2"]],
])("the codes in %j are %j", (cell, codes) => expect(codesIn(cell).map(({ code }) => code)).toEqual(codes));

test("kinds are read as packages name them", () => {
  const cells = [
    "Numeric",
    "int32",
    "factor",
    "VARCHAR(20)",
    "Date",
    "yes/no",
    "interval",
    "",
    "count",
    "country",
  ];
  const kinds = [
    "number",
    "integer",
    "category",
    "text",
    "date",
    "logical",
    undefined,
    undefined,
    "integer",
    undefined,
  ];
  expect(cells.map(kindIn)).toEqual(kinds);
});

test.each(["id,name,age\n1,Ann,40", "id,name,type\n1,Ann Lee,2\n2,Bo Tan,1"])(
  "records lend their names: %j",
  async (content) => {
    const { codebook, notes } = await read(content);
    expect(codebook.variables.map(({ name }) => name)).toEqual(rows(content)[0]);
    expect(notes).toEqual([expect.stringContaining("read as records")]);
  },
);

test("a line of dashes is no variable, and wide letters name a kind", async () => {
  const { codebook } = await read("name,type\n---,---\nrent,ｎｕｍｂｅｒ");
  expect(codebook.variables).toEqual([{ name: "rent", kind: "number" }]);
});

test("what was not read is named", async () => {
  const { notes } = await read(workbookOf({ About: rows("Made in 2026"), A: rows("name,list\nx,yn") }));
  expect(notes).toEqual([expect.stringContaining("“About”"), expect.stringContaining("“yn”")]);
});

test.each([
  ["", "No names of variables"],
  ["1,2\n3,4", "No names of variables"],
  ["name,label\n", "no names of variables below the header"],
])("%j is refused", (content, words) => expect(read(content)).rejects.toThrow(words));

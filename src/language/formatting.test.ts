import fc from "fast-check";
import { expect, test } from "vitest";
import { format } from "./formatting";
import { parse } from "./parser";
import { print } from "./printer";
import { applyEdits } from "./text";

const formatted = (text: string) => applyEdits(text, format(text));

test.each([
  ["  total :a+b*-2>=c   ", "total: a + b * -2 >= c"],
  ["if(x>0&! is.na( y ))y%in%c(1 ,2 : 5)", "if (x > 0 & !is.na(y)) y %in% c(1, 2:5)"],
  ["IF a≤0 THEN -b IN(1,-2)", "IF a ≤ 0 THEN -b IN (1, -2)"],
  ["sign:-x<0;y ^ 2>d $ e [ 1 ]", "sign: -x < 0; y^2 > d$e[1]"],
  [
    "x>0 # why\r\n\r\n\r\n   #@ keep\r\ny>0&\r\n      z>0\r\n\r\n",
    "x > 0  # why\r\n\r\n#@ keep\r\ny > 0 &\r\n  z > 0\r\n",
  ],
  ['R-12:  "f"(x)>1i\n12 :\nn>0', 'R-12: "f"(x) > 1i\n12 :\n  n > 0'],
  ['size="a  b"', 'size = "a  b"'],
  ["profit<-10\nx >>  1\nlimit:=5", "profit<-10\nx >>  1\nlimit := 5"],
])("%j", (text, expected) => {
  expect(formatted(text)).toBe(expected);
});

test("formatting settles at once, and changes neither meaning nor annotations", () => {
  const pieces =
    'x|y|f(|c(|(|)|1|2.5|"a"|-|+|*|:|<|<-|=|==|!|&|,|;|\n|\n\n|#@ keep\n|# c\n|IF|THEN|else|IN|NOT|x > 1|y <= 2|n:|[|]|{|}|~';
  const piece = fc.tuple(fc.constantFrom(...pieces.split("|")), fc.constantFrom("", " ", "   "));
  const meaning = (text: string) =>
    parse(text).statements.map((each) => [
      each.name,
      each.annotations.length,
      each.arrows.length,
      each.kind === "broken" ? each.source : print(each.expression),
    ]);
  const holds = (parts: string[][]) => {
    const text = parts.flat().join("");
    expect(meaning(formatted(text))).toEqual(meaning(text));
    expect(format(formatted(text))).toEqual([]);
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 9 }), holds), { seed: 1, numRuns: 5000 });
});

/** Solves an LP file as we write one. glpk.js has no reader for the format. */
import loadGlpk from "glpk.js/node";

const glpk = await loadGlpk();

export function isSolvable(file: string, fixed: Record<string, number>) {
  const code = file.replace(/^\\.*\n/gm, "");
  const section = (title: string) => new RegExp(`^${title}\\n((?: .*\\n)*)`, "m").exec(code)?.[1] ?? "";
  const names = (title: string) => section(title).match(/(?<=^ )\S+/gm) ?? [];
  const types = { "<=": glpk.GLP_UP, ">=": glpk.GLP_LO, "=": glpk.GLP_FX };
  const rows = [...section("Subject To").matchAll(/(\S+):([^<>=]*)([<>]?=) (\S+)/g)].map(
    ([, name, sum, sign, limit]) => ({
      name,
      vars: [...sum.matchAll(/([-+]) (?:(\d\S*) )?(\S+)/g)].map(([, minus, size = "1", name]) => ({
        name,
        coef: Number(minus + size),
      })),
      bnds: { type: types[sign], lb: Number(limit), ub: Number(limit) },
    }),
  );
  const pins = Object.entries(fixed).map(([name, value]) => ({
    name: `pin ${name}`,
    vars: [{ name, coef: 1 }],
    bnds: { type: glpk.GLP_FX, lb: value, ub: value },
  }));
  const { result } = glpk.solve(
    {
      name: "rules",
      objective: { direction: glpk.GLP_MIN, name: "objective", vars: pins[0].vars },
      subjectTo: [...rows, ...pins],
      bounds: names("Bounds").map((name) => ({ name, type: glpk.GLP_FR, lb: 0, ub: 0 })),
      generals: names("General"),
      binaries: names("Binary"),
    },
    { msglev: glpk.GLP_MSG_OFF },
  );
  return result.status === glpk.GLP_OPT;
}

import type { Formula } from "../../logic/formula";
import type { Values } from "../../logic/values";
import type { Variable } from "../../logic/variable";
import type { Among, Given, Premises } from "../evidence/premises";

/** What the premises that count for one question say. A search fetches them by variable, so it costs only what it touches. */
export class Givens {
  private readonly counts = ({ premise }: Given) => this.among.has(premise);

  constructor(
    private readonly premises: Premises,
    private readonly among: Among,
  ) {}

  get base(): Values {
    return this.premises.base;
  }

  atomsOn(variable: Variable): Given[] {
    return this.premises.on(variable).atoms.filter(this.counts);
  }

  clausesOn(variable: Variable): Given[] {
    return this.premises.on(variable).clauses.filter(this.counts);
  }

  stating(clause: Formula): Given | undefined {
    return this.premises.stating(clause)?.find(this.counts);
  }

  /** The clauses that were true in the base record through a value that the variable no longer has. */
  unsupportedIn(model: Values, variable: Variable, most?: number): Given[] {
    return this.premises.supports.lostIn(model, variable, most).filter(this.counts);
  }
}

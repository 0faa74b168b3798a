"""Algorithm 3 on native Z3, as z3.ts does it on the WebAssembly build. The job comes on standard input."""
import json
import sys
import time

import z3


def run(script: str, rules: list[int], asked: list[int], seconds: float) -> dict[str, object]:
    """Only the processor time inside Z3 counts. It stops after the question that passes the cap."""
    solver = z3.Solver()
    solver.set(timeout=int(seconds * 1000))
    switches = {rule: z3.Bool(f"passes{rule}") for rule in rules}
    counting = {rule: switch.as_ast() for rule, switch in switches.items()}
    start = time.process_time()
    solver.from_string(script)
    spent = time.process_time() - start
    redundant: list[int] = []
    for rule in asked:
        passes, fails = counting.pop(rule), z3.Bool(f"fails{rule}")
        assumptions = (z3.Ast * (len(counting) + 1))(*counting.values(), fails.as_ast())
        start = time.process_time()
        answer = z3.Z3_solver_check_assumptions(solver.ctx.ref(), solver.solver, len(assumptions), assumptions)
        spent += time.process_time() - start
        if answer == z3.Z3_L_UNDEF or spent > seconds:
            return {"time": spent * 1000, "redundant": None}
        if answer == z3.Z3_L_FALSE:
            redundant.append(rule)
        else:
            counting[rule] = passes
    return {"time": spent * 1000, "redundant": redundant[::-1]}


print(json.dumps(run(**json.load(sys.stdin))))

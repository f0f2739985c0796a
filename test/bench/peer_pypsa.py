"""Prints, as JSON, PyPSA's objective and the seconds of its optimise call on a one-period scenario: FILE RUNS."""

import json
import logging
import math
import resource
import sys
import time

import highspy
import pandas as pd
import pypsa

logging.disable(logging.WARNING)
with open(sys.argv[1], encoding="utf-8") as file:
    scenario = json.load(file)
base = scenario["network"]["baseMva"]
buses = pd.DataFrame(scenario["network"]["buses"])
branches = pd.DataFrame([b for b in scenario["network"]["branches"] if b.get("online", True)])
units = [u for u in scenario["units"] if u.get("online", True)]


def network():
    """Every branch is a line, so the scenario must have no phase shift."""
    n = pypsa.Network()
    n.add("Bus", buses.id.astype(str).values)
    n.add("Load", buses.id.astype(str).values, bus=buses.id.astype(str).values, p_set=buses.pd.values)
    n.add(
        "Line",
        branches.index.astype(str),
        bus0=branches["from"].astype(str).values,
        bus1=branches.to.astype(str).values,
        x=(branches.x * branches.ratio.replace(0, 1) / base).values,
        s_nom=branches.limit.fillna(math.inf).values,
    )
    n.add(
        "Generator",
        [u["name"] for u in units],
        bus=[str(u["terminal"]["bus"]) for u in units],
        p_nom=1,
        p_min_pu=[u["pMin"] for u in units],
        p_max_pu=[u["pMax"] for u in units],
        marginal_cost=[u["cost"].get("linear", 0) for u in units],
    )
    return n


def run():
    n = network()
    started = time.perf_counter()
    n.optimize(solver_name="highs", log_to_console=False)
    return time.perf_counter() - started, n.objective


runs = [run() for _ in range(int(sys.argv[2]))]
result = {
    "seconds": [seconds for seconds, _ in runs],
    "objective": runs[0][1] + sum(u["cost"].get("constant", 0) for u in units),
    "megabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
    "versions": f"PyPSA {pypsa.__version__}, HiGHS {highspy.Highs().version()}",
}
print("\n" + json.dumps(result))

"""Prints PySwarms' evaluations a second on a scenario: FILE PARTICLES ITERATIONS."""

import json
import sys
import time

import numpy as np
from pyswarms.single import GlobalBestPSO

with open(sys.argv[1], encoding="utf-8") as file:
    scenario = json.load(file)
particles, iterations = int(sys.argv[2]), int(sys.argv[3])

units, losses = scenario["units"], scenario["losses"]
quadratic, linear, constant = (np.array([u["cost"][t] for u in units], float) for t in ("quadratic", "linear", "constant"))
bounds = tuple(np.array([u[limit] for u in units], float) for limit in ("pMin", "pMax"))
base = losses.get("baseMva", 1)
B, delivery = np.array(losses["B"]) / base, 1 - np.array(losses["B0"])
fixed_cost, load = constant.sum(), scenario["demand"] + losses["B00"] * base


def objective(P):
    """The whole swarm at once: cost plus the thesis's penalty on the imbalance."""
    imbalance = P @ delivery - np.einsum("ij,ij->i", P @ B, P) - load
    return (P * P) @ quadratic + P @ linear + fixed_cost + 50 * np.abs(imbalance)


def seconds():
    swarm = GlobalBestPSO(
        particles, len(units), {"c1": 2, "c2": 2, "w": 1}, bounds=bounds, bh_strategy="random", velocity_clamp=(-5, 5)
    )
    started = time.perf_counter()
    swarm.optimize(objective, iterations, verbose=False)
    return time.perf_counter() - started


print(particles * iterations / min(seconds() for _ in range(40)))

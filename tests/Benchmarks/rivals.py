"""The slab of ReliabilityBenchmarks.cs in OpenTURNS and NumPy. Prints the best CPU times as JSON."""

import json
import sys
import time
from collections.abc import Callable

import numpy as np
import openturns as ot

TRIALS = int(sys.argv[1])
NAMES = ["h", "a", "As", "Rb", "Rs", "p", "q"]
MEANS = [228, 31, 1700, 30, 466, 3.5, 8]
SDS = [2.5, 2.4, 19, 4, 45, 0.35, 2.4]


def failure() -> ot.ThresholdEvent:
    margin = ot.SymbolicFunction(NAMES, ["As*Rs*(h-a-As*Rs/(2*Rb*1184))-(p+q)*7100^2/8"])
    inputs = ot.RandomVector(ot.Normal(MEANS, SDS, ot.IdentityMatrix(len(NAMES))))
    return ot.ThresholdEvent(ot.CompositeRandomVector(margin, inputs), ot.Less(), 0.0)


def simulate(algorithm: ot.ProbabilitySimulationAlgorithm, block: int, target_cov: float) -> float:
    algorithm.setBlockSize(block)
    algorithm.setMaximumOuterSampling(TRIALS // block)
    algorithm.setMaximumCoefficientOfVariation(target_cov)
    algorithm.run()
    return algorithm.getResult().getProbabilityEstimate()


def openturns_plain() -> float:
    return simulate(ot.ProbabilitySimulationAlgorithm(failure(), ot.MonteCarloExperiment()), 10_000, 0.0)


def openturns_steered(solver: ot.OptimizationAlgorithm) -> float:
    event = failure()
    form = ot.FORM(solver, event, MEANS)
    form.run()
    about = ot.Normal(form.getResult().getStandardSpaceDesignPoint(), ot.IdentityMatrix(len(NAMES)))
    return simulate(ot.ProbabilitySimulationAlgorithm(ot.StandardEvent(event), ot.ImportanceSamplingExperiment(about)), 100, 0.05)


def numpy_plain() -> float:
    generator, block, failures = np.random.default_rng(1), 20_000, 0
    for _ in range(TRIALS // block):
        h, a, area, rb, rs, p, q = (generator.normal(mean, sd, block) for mean, sd in zip(MEANS, SDS))
        failures += np.count_nonzero(area * rs * (h - a - area * rs / (2 * rb * 1184)) < (p + q) * 7100**2 / 8)
    return failures / TRIALS


def best(work: str, program: str, calculate: Callable[[], float], repeats: int = 1) -> dict[str, object]:
    times = []
    for _ in range(5):
        before = time.process_time()
        pf = sum(calculate() for _ in range(repeats)) / repeats
        times.append((time.process_time() - before) * 1000 / repeats)
    return {"work": work, "program": program, "pf": pf, "ms": min(times)}


ot.TBB.Disable()
ot.Log.Show(ot.Log.NONE)
openturns = f"OpenTURNS {ot.__version__}"
print(json.dumps([
    best("monte-carlo", openturns, openturns_plain),
    best("monte-carlo", f"NumPy {np.__version__}", numpy_plain),
    best("auto", f"{openturns}, FORM by Cobyla", lambda: openturns_steered(ot.Cobyla()), 10),
    best("auto", f"{openturns}, FORM by Abdo-Rackwitz", lambda: openturns_steered(ot.AbdoRackwitz()), 10),
]))

"""Writes a made-up inventory: make.py ROWS FILE. Each source has a row for each of five pollutants."""

import random
import sys

POLLUTANTS = ["NOx", "CO", "HC", "PM", "SO2"]
CLASSES = 200

chance = random.Random(1)
factors = [[(chance.uniform(0.5, 60), chance.randint(10, 70)) for _ in POLLUTANTS] for _ in range(CLASSES)]
with open(sys.argv[2], "w", encoding="utf-8") as out:
    out.write("source,pollutant,fuel,factor_id,factor [kg/t],factor_uncertainty [%],")
    out.write("fuel_used [t],fuel_used_uncertainty [%]\n")
    for source in range(int(sys.argv[1]) // len(POLLUTANTS)):
        kind = chance.randrange(CLASSES)
        activity = f"{chance.lognormvariate(3, 1):.2f},{chance.randint(2, 15)}"
        for pollutant, (factor, percent) in zip(POLLUTANTS, factors[kind]):
            out.write(f"Vehicle {source},{pollutant},diesel,class {kind} {pollutant},")
            out.write(f"{factor:.3f},{percent},{activity}\n")

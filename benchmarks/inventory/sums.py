"""The same totals and U in pandas: sums.py FILE [EMETRA.json]. Given Emetra's output, it checks that they agree."""

import json
import math
import sys

import pandas

rows = pandas.read_csv(sys.argv[1])
rows["emission"] = rows["factor [kg/t]"] * rows["fuel_used [t]"] / 1000
rows["by_factor"] = rows["emission"] * rows["factor_uncertainty [%]"] / 100
rows["by_fuel"] = (rows["emission"] * rows["fuel_used_uncertainty [%]"] / 100) ** 2
factors = rows.groupby(["pollutant", "factor_id"])[["emission", "by_factor", "by_fuel"]].sum()
factors["variance"] = factors["by_factor"] ** 2 + factors["by_fuel"]
totals = factors.groupby("pollutant")[["emission", "variance"]].sum()
totals["U"] = totals["variance"] ** 0.5
print(totals[["emission", "U"]])

if len(sys.argv) > 2:
    with open(sys.argv[2], encoding="utf-8") as file:
        results = {result["row"]: result for result in json.load(file)["results"]}
    for pollutant, total in totals.iterrows():
        for ours, theirs in (("value", "emission"), ("U", "U")):
            if not math.isclose(results[pollutant][ours], total[theirs], rel_tol=1e-9):
                sys.exit(f"Emetra and pandas disagree on the {theirs} of {pollutant}.")

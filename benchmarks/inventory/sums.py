"""The same sums in pandas.

sums.py totals FILE               each pollutant's total and U
sums.py all FILE [EMETRA.json]    also the sources' ranking, which Emetra always makes; checks Emetra's output if given
"""

import json
import math
import sys

import pandas

rows = pandas.read_csv(sys.argv[2])
rows["emission"] = rows["factor [kg/t]"] * rows["fuel_used [t]"] / 1000
rows["by_factor"] = rows["emission"] * rows["factor_uncertainty [%]"] / 100
rows["by_fuel"] = (rows["emission"] * rows["fuel_used_uncertainty [%]"] / 100) ** 2
by_id = rows.groupby(["pollutant", "factor_id"])
factors = by_id[["emission", "by_factor", "by_fuel"]].sum()
factors["variance"] = factors["by_factor"] ** 2 + factors["by_fuel"]
totals = factors.groupby("pollutant")[["emission", "variance"]].sum()
totals["U"] = totals["variance"] ** 0.5
print(totals[["emission", "U"]])

if sys.argv[1] == "all":
    rows["covariance"] = rows["by_factor"] * by_id["by_factor"].transform("sum") + rows["by_fuel"]
    sources = rows.groupby(["pollutant", "source"], sort=False)["covariance"].sum()
    leading = {name: 100 * sources[name].nlargest(20) / totals["variance"][name] for name in totals.index}
    print(leading)

if len(sys.argv) > 3:
    with open(sys.argv[3], encoding="utf-8") as file:
        outcome = json.load(file)
    results = {result["row"]: result for result in outcome["results"]}
    ranking = next(table for table in outcome["methods"][0]["tables"] if table["id"] == "ranking")
    shares = {(row[0], row[1]): row[4] for row in ranking["rows"]}
    for name, total in totals.iterrows():
        pairs = [(results[name]["value"], total["emission"]), (results[name]["U"], total["U"])]
        pairs += [(shares.get((name, source), 0), share) for source, share in leading[name].items()]
        if not all(math.isclose(ours, theirs, rel_tol=1e-9) for ours, theirs in pairs):
            sys.exit(f"Emetra and pandas disagree on {name}.")

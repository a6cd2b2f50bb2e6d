"""How much input is accepted. Thirty years of ten-minute data is 1.6 million rows."""

from sitegen.problems import InputError

LIMITS = {
    "bytes after unpacking": 1_000_000_000,
    "rows": 6_000_000,
    "columns": 2_000,
    "spreadsheet cells": 30_000_000,
    "files": 20_000,
}


def check_limit(file: str, measure: str, amount: int) -> None:
    if amount > LIMITS[measure]:
        problem = f"the data has more than {LIMITS[measure]:,} {measure}, which is the limit"
        raise InputError(file, problem, "Keep only the columns and years that you need, or average to ten minutes.")

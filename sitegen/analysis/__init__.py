"""The physics and statistics, as pure functions. Speeds are in m/s, heights in m and power in kW."""

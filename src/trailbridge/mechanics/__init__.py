"""Cables, funicular forms, beams, earth and stability: pure functions, with units in their names."""

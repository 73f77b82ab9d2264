"""Cable, earth and stability mechanics: pure functions in metres and kilonewtons."""

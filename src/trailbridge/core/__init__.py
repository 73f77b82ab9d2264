"""What every layer shares: errors, data files, checks, solids, and the reading of input."""

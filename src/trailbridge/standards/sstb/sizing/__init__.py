"""Sizes each anchor type for the worst of its table rows, least volume first. Builds only read the result."""

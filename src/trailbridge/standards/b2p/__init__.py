"""The suspended bridge of the Bridges to Prosperity manual, Vol. 3 Part 1 (2009)."""

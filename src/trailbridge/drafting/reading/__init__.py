"""Reads a DXF that any CAD program saved, as marks on an A3 page. Nothing else of it is carried over."""

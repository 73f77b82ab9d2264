"""Windguys: their shape, ties, anchors and steel (§3.3.6 A)."""

"""What bridges share whose deck hangs below its cables or rods."""

"""What was issued, and how a build differs from it."""

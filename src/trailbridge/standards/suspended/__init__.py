"""What the standards of suspended bridges share. It is no standard itself."""

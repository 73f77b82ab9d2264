"""The local page. Its routes serve the page alone, and are not part of the API."""

"""The drafting kit: views, annotation, tables, and their DXF."""

"""The engine task, its clock, and the interface that an edge implements."""

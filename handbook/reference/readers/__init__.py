"""Turns rows into records. The catalogue calls each reader once, when its table is first needed."""

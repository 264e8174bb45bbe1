"""The data: models, change sets and the read-only catalogue."""

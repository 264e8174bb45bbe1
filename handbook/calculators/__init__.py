"""The calculators: each declares its inputs and results, and joins lookups to mechanics."""

"""Text to values and back: quantities, designations and material pairs."""

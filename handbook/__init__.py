"""A sourced engineering handbook for friction in machines."""

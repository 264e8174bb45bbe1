"""The physics: plain functions on SI floats, one module a machine element."""

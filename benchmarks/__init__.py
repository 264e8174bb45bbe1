"""Speed, measured side by side in one run. `make bench` runs it; docs/performance.md has the method."""

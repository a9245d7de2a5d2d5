"""The text formats of the literature's benchmarks."""

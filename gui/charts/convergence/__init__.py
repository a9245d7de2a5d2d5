"""The live convergence chart."""

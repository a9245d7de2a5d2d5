"""Kernels for a flow shop: every product is one job, and no assembly station stands between the lines."""

"""Replanning in the window: Now, breakdowns, rush orders, and clearing finished products away."""

"""Replanning in the window: Now, breakdowns, rush orders, and what they changed."""

"""Compiled timing and moves for plants: every shop that the vectorised kernels cannot time.

Every array is flat. A kernel that Python calls turns its records into `pointers` for the steps below it.
"""

"""Compiled evaluation and moves, on plain arrays.

A solution has two forms here. An `Encoding` is the paper's, and leaves each job's factory to the decoder. An
`ExplicitSolution` names the factories too. In both, a `position` is a place in the product order, a `slot`
is a place in the list of jobs, and `clock` is when the assembly station is next free.
"""

"""Instances as CSV, TSV and .xlsx tables: read as people save them, and written for spreadsheets.

A file gives a `Grid` of cells. `layout` finds its header, and columns/ each column's role. rows/ then gives
products and jobs, and `building` the instance's fields. `reading` joins these steps.
"""

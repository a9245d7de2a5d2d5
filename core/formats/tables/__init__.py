"""Instances as CSV, TSV and .xlsx tables: read as people save them, and written for spreadsheets."""

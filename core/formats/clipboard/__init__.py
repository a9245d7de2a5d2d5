"""Blocks of cells that are copied to and pasted from spreadsheets."""

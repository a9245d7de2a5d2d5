"""A campaign's report: its statistics in words, tables and plots."""

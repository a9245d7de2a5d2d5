"""Dialogs, fields and tables that several parts of the window use."""

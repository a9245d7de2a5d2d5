"""A whole plant as a workbook that a person can edit, with a sheet for each topic."""

"""Taking the cells out of an .xlsx workbook."""

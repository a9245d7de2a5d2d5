"""What every view watches: the document and the selection."""

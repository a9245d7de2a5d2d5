"""Charts as pictures, documents and printed pages."""

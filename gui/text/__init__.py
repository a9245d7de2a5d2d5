"""The window's language, and how it shows and reads text and numbers."""

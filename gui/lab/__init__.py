"""The Lab window."""

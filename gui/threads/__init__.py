"""Work off the window's thread, and garbage collection on it."""

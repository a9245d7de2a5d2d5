"""Changes by hand: to an instance, its tables and its schedule."""

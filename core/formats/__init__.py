"""File formats. `catalog` lists them; `loading` and `saving` are the ways in for the rest of the program."""

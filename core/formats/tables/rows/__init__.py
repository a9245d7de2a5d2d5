"""From the rows of each layout to products and jobs."""

"""The editor's parts for what a plant has beyond the classic shop."""

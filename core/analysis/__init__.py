"""What a schedule shows: its critical path and its utilisation."""

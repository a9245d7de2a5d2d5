"""Files that are written for people and other programs, and not read back as they were."""

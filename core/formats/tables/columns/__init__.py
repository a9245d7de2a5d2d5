"""What each column holds, judged by its header and by its values."""

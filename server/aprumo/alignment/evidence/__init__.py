"""What suggests that two sentences translate each other."""

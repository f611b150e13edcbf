"""Files as bytes: their encodings, and how they are found, streamed and replaced."""

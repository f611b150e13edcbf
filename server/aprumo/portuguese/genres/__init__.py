"""What theses, official documents and fiction have that other prose does not."""

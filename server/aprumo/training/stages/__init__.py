"""The trainers of the analysis: each turns gold sentences into one stage's model."""

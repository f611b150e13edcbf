"""Words that sound or look alike: a lost accent, "mas" and "mais", "a" and "há"."""

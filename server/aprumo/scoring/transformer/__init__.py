"""The default scorer: a transformer that labels each word with an edit, after GECToR."""

"""One module for each command that writers use."""

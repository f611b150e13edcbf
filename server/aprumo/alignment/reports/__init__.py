"""An alignment written out, for programs and for people."""

"""The work of `aprumo check`."""

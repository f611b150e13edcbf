"""The dialogs of the Aprumo menu."""

"""The review, as a panel in Writer's sidebar."""

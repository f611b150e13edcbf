"""What every reader gives: paragraphs of prose, tied to their source, and edits of them."""

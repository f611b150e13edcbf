"""Explains the transformer's own edits. One that grammar gives no reason for is not reported."""

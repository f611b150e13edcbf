"""The base of the errors that are meant to be shown to a user."""


class AprumoError(Exception):
    """Bad input or a bad set-up. The message names the cause and needs no traceback."""


class TransformerDamaged(AprumoError):
    """The runtime works, but the transformer's files cannot be used."""

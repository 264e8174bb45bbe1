"""The refusal of a text that cannot be read."""


class NotationError(ValueError):
    """Names the cause and the cure. The caller knows the field, and adds it."""

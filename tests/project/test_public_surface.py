from tests.project.surface import pinned, surface


def test_nothing_public_is_removed_or_changed():
    """Programs rely on each of these lines. Never delete one to make this pass."""
    assert sorted(pinned() - surface()) == []


def test_everything_public_is_pinned():
    """`make docs` adds a new name, which is then a promise."""
    assert sorted(surface() - pinned()) == []

"""The folders that hold the revisions and the seeds, in a checkout or inside an installed package."""

import re
from dataclasses import dataclass
from pathlib import Path

import handbook

# A revision's file starts with its id: its place in the history, then a hash that tells branches apart.
_REVISION_ID = re.compile(r"\d{4}_[0-9a-f]{8}")


@dataclass(frozen=True)
class Folders:
    migrations: Path
    seeds: Path

    @property
    def versions(self) -> Path:
        return self.migrations / "versions"

    @property
    def is_checkout(self) -> bool:
        return self.migrations.name == "migrations"

    def revisions(self) -> list[str]:
        """The ids of the revisions, oldest first. Names alone give them, so start-up needs no Alembic."""
        matches = (_REVISION_ID.match(path.name) for path in self.versions.glob("*.py"))
        return sorted(match[0] for match in matches if match)


def own_folders() -> Folders:
    """The folders that belong to the running program."""
    package = Path(handbook.__file__).parent
    if (package / "_migrations").is_dir():
        return Folders(package / "_migrations", package / "_seeds")
    return _folders_in(package.parent)


def working_folders() -> Folders:
    """The folders of the checkout that the user stands in, else the program's own."""
    for root in (Path.cwd(), *Path.cwd().parents):
        folders = _folders_in(root)
        if (folders.seeds / "sources.csv").is_file() and folders.revisions():
            return folders
    return own_folders()


def _folders_in(root: Path) -> Folders:
    return Folders(root / "migrations", root / "seeds")

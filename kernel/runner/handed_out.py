"""Keeps a handout from overwriting a file that somebody has worked in."""

import hashlib
import json
from pathlib import Path

# It has the SHA-256 of each file as it was handed out, by its path in the folder.
RECORD = ".handed-out.json"


def write_unless_changed(folder: Path, files: dict[Path, bytes]) -> list[Path]:
    """Writes the files, and gives those that it left alone because they hold something else."""
    digests = _read_record(folder)
    kept = []
    for file, content in files.items():
        name = file.relative_to(folder).as_posix()
        if file.exists() and _digest(file.read_bytes()) not in (
            digests.get(name),
            _digest(content),
        ):
            kept.append(file)
            continue
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)
        digests[name] = _digest(content)
        (folder / RECORD).write_text(json.dumps(digests, indent=1))
    return kept


def _read_record(folder: Path) -> dict[str, str]:
    """Without a record that can be read, every file counts as changed."""
    try:
        return dict(json.loads((folder / RECORD).read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):
        return {}


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()

"""An exam's output folder. It remembers what it wrote, so it prints only what is missing or out of date,
and knows a sheet that the teacher has filled in.
"""

import json
import os
import re
import time
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from generator.digests import digest_of
from generator.printing.overwriting import OutputKind, title_of_our_pdf
from item_bank.errors import InputError
from item_bank.messages import Message, Place

_MANIFEST = ".printed.json"
_SECONDS_TO_WRITE = 60  # a younger partial file may be another command's
# Ab-12, or ana.diaz@example.org
_SAFE_STEM = re.compile(r"\w(?:[\w@+. -]{0,58}\w)?")
# CON, or lpt1.old
_RESERVED_ON_WINDOWS = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")
# The ../../ of ../../up
_UNSAFE_RUN = re.compile(r"[^A-Za-z0-9]+")


def write_output(path: Path, content: bytes, kind: OutputKind) -> None:
    """For every path that the teacher can choose."""
    kind.check(path)
    write_whole(path, content)


def write_whole(path: Path, content: bytes) -> None:
    """No half-written file ever stands under the final name."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        partial.unlink(missing_ok=True)


def file_stems(student_ids: Iterable[str]) -> dict[str, str]:
    """A file name for each id: the id itself where every file system can hold it and tell it from the others."""
    ids = list(student_ids)
    uses = Counter(map(_as_compared, ids))
    stems = {}
    for id in ids:
        if _is_safe(id) and uses[_as_compared(id)] == 1:
            stems[id] = id
        else:
            plain = _UNSAFE_RUN.sub("_", unicodedata.normalize("NFKD", id)).strip("_")
            stems[id] = f"{plain[:40]}~{digest_of([id])[:8]}"
    return stems


def _is_safe(stem: str) -> bool:
    return bool(_SAFE_STEM.fullmatch(stem)) and not _RESERVED_ON_WINDOWS.fullmatch(stem) and _can_be_encoded(stem)


def _as_compared(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


def _can_be_encoded(name: str) -> bool:
    try:
        os.fsencode(name)
    except UnicodeError:
        return False
    return True


class OutputFolder:
    """A file's `recipe` is a digest of all that went into it."""

    def __init__(self, root: Path, exam_id: str) -> None:
        self.root = root
        self._exam_id = exam_id
        try:
            stored = json.loads((root / _MANIFEST).read_bytes())
            owner = stored["exam"]
            self._written = {name: (recipe, content) for name, (recipe, content) in stored["files"].items()}
        except (OSError, ValueError, LookupError, TypeError, AttributeError):
            owner = exam_id
            self._written = {}
        if owner != exam_id:
            raise InputError(Message("output_folder_of_other_exam", exam=str(owner)), Place(str(root)))

    def is_current(self, name: str, recipe: str) -> bool:
        return self._is_untouched(name) and self._written[name][0] == recipe

    def count(self, subfolder: str) -> int:
        """How many files we have written there."""
        return len([name for name in self._written if name.startswith(f"{subfolder}/")])

    def is_teachers(self, name: str, blank: bytes) -> bool:
        """A run that was killed may have written the blank sheet without recording it."""
        path = self.root / name
        return path.exists() and not self._is_untouched(name) and path.read_bytes() != blank

    def write(self, name: str, recipe: str, content: bytes) -> None:
        path = self.root / name
        refusal = Message("not_our_output_file", name=name)
        kind = OutputKind(refusal, (path.suffix,), lambda old: self._is_ours(name, old, content))
        write_output(path, content, kind)
        self._written[name] = (recipe, digest_of([content]))

    def remove_outdated(self, recipes: Mapping[str, str], among: Callable[[str], bool]) -> list[str]:
        """Removes our prints of papers that are not the issued ones, lest they be handed out. Gives their names."""
        removed = []
        for name, (recipe, _) in list(self._written.items()):
            is_a_paper = name.endswith(".pdf") or (name.endswith(".html") and "/" in name)
            if is_a_paper and among(name) and recipes.get(name) != recipe:
                if self._is_untouched(name):
                    (self.root / name).unlink()
                    removed.append(name)
                del self._written[name]
        return removed

    def remove(self, among: Callable[[str], bool]) -> None:
        """Those of our files that the teacher has not changed."""
        for name in list(filter(among, self._written)):
            if self._is_untouched(name):
                (self.root / name).unlink()
            del self._written[name]

    @contextmanager
    def saving(self) -> Iterator[None]:
        """Records what the block wrote, even if it is interrupted."""
        for leftover in self.root.rglob(".*.partial"):
            with suppress(OSError):
                if time.time() - leftover.stat().st_mtime > _SECONDS_TO_WRITE:
                    leftover.unlink()
        try:
            yield
        finally:
            manifest = {"exam": self._exam_id, "files": self._written}
            write_whole(self.root / _MANIFEST, json.dumps(manifest, sort_keys=True).encode())

    def _is_ours(self, name: str, old: bytes, new: bytes) -> bool:
        """The record is not enough: a killed run leaves files out of it, and a copied folder may lack it."""
        if self._is_untouched(name) or new.startswith(old):
            return True
        if name.endswith(".pdf"):
            is_damaged = name in self._written and not old.startswith(b"%PDF")
            return is_damaged or title_of_our_pdf(old) is not None
        return set(old.splitlines()) <= set(new.splitlines())

    def _is_untouched(self, name: str) -> bool:
        path = self.root / name
        if name not in self._written or ".." in Path(name).parts or not path.is_file():
            return False
        return bool(self._written[name][1] == digest_of([path.read_bytes()]))

"""Short digests, by which a change to a file, a figure or a paper is noticed."""

import hashlib
from collections.abc import Iterable


def digest_of(pieces: Iterable[bytes | str]) -> str:
    digest = hashlib.sha256()
    for piece in pieces:
        digest.update(hashlib.sha256(piece.encode() if isinstance(piece, str) else piece).digest())
    return digest.hexdigest()[:24]

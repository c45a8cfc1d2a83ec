"""Packets of bytes on a pipe, each after its length."""

from typing import IO

GREETING = b"mechexam worker\n"  # a worker's replies start after this
_BYTES_OF_LENGTH = 8


def send(pipe: IO[bytes], packet: bytes) -> None:
    pipe.write(len(packet).to_bytes(_BYTES_OF_LENGTH) + packet)
    pipe.flush()


def receive(pipe: IO[bytes]) -> bytes:
    """The next packet, which is empty once the other side has finished or died."""
    length = int.from_bytes(pipe.read(_BYTES_OF_LENGTH))
    packet = pipe.read(length)
    return packet if len(packet) == length else b""

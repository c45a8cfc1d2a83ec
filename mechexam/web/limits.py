"""How often one address may ask for something."""

import threading
import time
from collections.abc import Callable

from flask import abort, request

_MOST_ADDRESSES = 10_000


class RateLimit:
    """A token bucket for each address."""

    def __init__(self, per_second: float, burst: int, clock: Callable[[], float] = time.monotonic) -> None:
        self._per_second = per_second
        self._burst = burst
        self._clock = clock
        self._buckets: dict[str, tuple[float, float]] = {}  # tokens, and when; the longest unused first
        self._lock = threading.Lock()

    def allows(self, address: str) -> bool:
        """Takes one of the address's tokens, if it has one."""
        with self._lock:
            now = self._clock()
            tokens, at = self._buckets.pop(address, (self._burst, now))
            tokens = min(self._burst, tokens + (now - at) * self._per_second)
            is_allowed = tokens >= 1
            if is_allowed:
                tokens -= 1
            self._buckets[address] = (tokens, now)
            if len(self._buckets) > _MOST_ADDRESSES:
                del self._buckets[next(iter(self._buckets))]
            return is_allowed

    def spend(self) -> None:
        """Ends the current request with status 429 if its address is over the limit."""
        if not self.allows(request.remote_addr or ""):
            abort(429)

from generator.garbage import collect_garbage_seldom
from generator.workers.parent import worker_pool

__all__ = ["collect_garbage_seldom", "worker_pool"]

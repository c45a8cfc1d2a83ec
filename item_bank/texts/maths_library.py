"""ziamath, loaded so that it leaves the root logger alone."""

import logging
from functools import cache
from importlib import import_module
from typing import Any

from item_bank.texts.maths_speed import measure_only_stretchy_rows

# These call `logging.debug` and the like, which give the root logger of the whole program a handler.
# ziafont's come first, since importing ziamath reads a font.
_MODULES_THAT_LOG = ("ziafont.gpos", "ziafont.gsub", "ziamath.nodes.mnode")


@cache
def load_ziamath() -> Any:
    for name in _MODULES_THAT_LOG:
        logger = logging.getLogger(name)
        logger.addHandler(logging.NullHandler())
        vars(import_module(name))["logging"] = logger
    ziamath = import_module("ziamath")
    measure_only_stretchy_rows()
    return ziamath

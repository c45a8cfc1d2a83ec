import json

from tests.helpers import run


def solve(*arguments):
    """The variants that `bank solve` gives."""
    return json.loads(run("bank", "solve", *arguments, "--json").stdout)

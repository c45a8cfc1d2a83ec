"""What is known of each platform's files. A new platform is a module here, and an entry below."""

from grader.intake.platforms.base import Platform
from grader.intake.platforms.blackboard import Blackboard
from grader.intake.platforms.brightspace import Brightspace
from grader.intake.platforms.canvas import Canvas
from grader.intake.platforms.forms import GoogleForms, MicrosoftForms
from grader.intake.platforms.gradescope import Gradescope
from grader.intake.platforms.moodle import Moodle
from grader.intake.platforms.sakai import Sakai
from grader.intake.sheets.headers import header_words
from grader.intake.sheets.raw_rows import Row

# Those with the more telling headers come first.
_PLATFORMS = (Canvas(), Brightspace(), Sakai(), Gradescope(), Blackboard(), Moodle(), MicrosoftForms(), GoogleForms())


def platform_of(header: Row) -> Platform | None:
    """The platform whose exports have such a header, if any."""
    headers = {header_words(cell.text) for cell in header.cells}
    return next((platform for platform in _PLATFORMS if platform.recognises(headers)), None)


def is_added_by_a_platform(name: str, row: Row) -> bool:
    """Whether a row with no id is one that an export adds, such as `Points Possible`."""
    return any(platform.adds_row(header_words(name), row) for platform in _PLATFORMS)

"""The system's refusals as messages of ours, since its own words are English."""

import errno
import sys

from item_bank.errors import InputError
from item_bank.messages import Message, Place

_CAUSES = {
    errno.EACCES: Message("os_permission_denied"),
    errno.EBUSY: Message("os_busy"),
    errno.EDQUOT: Message("os_quota_exceeded"),
    errno.EEXIST: Message("os_file_exists"),
    errno.EFBIG: Message("os_file_too_large"),
    errno.EINVAL: Message("os_invalid_argument"),
    errno.EIO: Message("os_input_output"),
    errno.EISDIR: Message("os_is_a_directory"),
    errno.ELOOP: Message("os_link_loop"),
    errno.EMFILE: Message("os_too_many_open_files"),
    errno.ENAMETOOLONG: Message("os_name_too_long"),
    errno.ENOENT: Message("os_no_such_file"),
    errno.ENOMEM: Message("os_out_of_memory"),
    errno.ENOSPC: Message("os_disk_full"),
    errno.ENOTDIR: Message("os_not_a_directory"),
    errno.ENOTEMPTY: Message("os_directory_not_empty"),
    errno.EPERM: Message("os_not_permitted"),
    errno.EROFS: Message("os_read_only"),
}


def as_input_error(error: OSError) -> InputError:
    """The error to raise in its stead, which names the file if the system did."""
    cause = _CAUSES.get(error.errno or 0) or Message("os_other_error", reason=error.strerror or str(error))
    if isinstance(error, PermissionError) and sys.platform == "win32":
        cause = cause.then(Message("os_file_may_be_open"))
    if not error.filename:
        return InputError(Message("os_output_failed", cause=cause))
    return InputError(cause, Place(str(error.filename)))

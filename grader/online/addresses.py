"""The address at which students reach the site, and their links on it."""

import ipaddress
import re
import secrets
from urllib.parse import urlsplit

from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.notices import Notices

TOKEN = re.compile(r"[0-9a-f]{32}")  # 128 random bits, with no sign at which a mail program would cut a link
_ADDRESS = re.compile(r"https?://[\w.:\[\]-]+(/[\w./~%-]*)?", re.IGNORECASE)  # https://exams.example.org/statics


def new_token() -> str:
    return secrets.token_hex(16)


def link_at(address: str, token: str) -> str:
    return f"{address}/s/{token}"


def checked_address(typed: str, notices: Notices) -> str:
    address = typed.strip().rstrip("/")
    try:
        parts = urlsplit(address)
        host, _ = parts.hostname, parts.port  # the second raises for a port that is no number
    except ValueError:
        host = None
    if not host or host in ("0.0.0.0", "::") or not _ADDRESS.fullmatch(address):
        raise InputError(Message("not_a_site_address", typed=typed[:80]))
    if host == "localhost" or _is_ip(host, "is_loopback"):
        notices.warning(Message("links_work_only_here", address=address))
    elif parts.scheme == "http" and not _is_ip(host, "is_private") and "." in host and not host.endswith(".local"):
        notices.warning(Message("links_travel_in_the_clear", address=address))
    return address


def _is_ip(host: str, kind: str) -> bool:
    try:
        return bool(getattr(ipaddress.ip_address(host), kind))
    except ValueError:
        return False

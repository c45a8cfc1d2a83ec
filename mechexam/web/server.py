"""Running the site on waitress."""

from collections.abc import Callable
from typing import Any

from waitress.server import create_server

from item_bank.errors import InputError
from mechexam.practice.library import variant_for
from mechexam.practice.site import MAX_REQUEST_BYTES, Site


def serve_site(site: Site, host: str, port: int, behind_proxy: bool, announce: Callable[[str], None]) -> None:
    for item in site.library.items.values():
        variant_for(item, "0")  # compiles its formulas now, not during a student's first visit
    proxy: dict[str, Any] = {}
    if behind_proxy:
        proxy = {"trusted_proxy": "*", "trusted_proxy_headers": {"x-forwarded-for", "x-forwarded-proto"}}
    try:
        server: Any = create_server(
            site.app,
            host=host,
            port=port,
            threads=8,
            connection_limit=450,  # under the 512 sockets that Windows can watch
            channel_timeout=15,
            cleanup_interval=3,
            max_request_body_size=2 * MAX_REQUEST_BYTES,
            max_request_header_size=16_384,
            ident="mechexam",
            **proxy,
        )
    except (OSError, ValueError) as error:
        raise InputError(f"cannot listen on {host}, port {port}: {error}. Try another --port.") from None
    port = server.effective_listen[0][1] if hasattr(server, "effective_listen") else server.effective_port
    announce(f"http://{f'[{host}]' if ':' in host else host}:{port}/")
    try:
        server.run()
    finally:
        site.worksheets.close()

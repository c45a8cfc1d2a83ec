"""The options of a command that serves students."""

import click

from mechexam.language import N_

port_option = click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    metavar="N",
    help=N_("The port to listen on."),
)
host_option = click.option("--host", default="127.0.0.1", show_default=True, help=N_("0.0.0.0 lets other machines in."))
proxy_option = click.option(
    "--behind-proxy", is_flag=True, help=N_("Believe a proxy about each student's address and HTTPS.")
)

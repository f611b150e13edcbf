"""The feed through which LibreOffice's extension manager finds a newer .oxt."""

from __future__ import annotations

from urllib.parse import urljoin, urlsplit
from xml.sax.saxutils import quoteattr

from buildtools.environment import SetupError

_FEED = """\
<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/update/2006"
             xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.aprumo.writer"/>
  <version value="{version}"/>
  <update-download><src xlink:href={download}/></update-download>
</description>
"""


def feed_address(url: str, stem: str, suffix: str = "") -> str:
    """Where the feed of `stem`.oxt will be published.

    `url` is a folder, or the feed itself if it ends in .xml. In that case `suffix` tells apart
    the feeds of several platforms.
    """
    try:
        parts = urlsplit(url)
    except ValueError as error:
        raise SetupError(f"--update-url {url}: {error}") from None
    # What the feed names is installed and run, so it must not be open to change on the way.
    if not (parts.scheme == "file" or (parts.scheme == "https" and parts.netloc)):
        raise SetupError(f"--update-url {url}: the address must start with https:// or file://")
    if any(sign in url for sign in " ?#") or not url.isprintable():
        raise SetupError(f"--update-url {url}: the address can have no space, query or fragment")
    if url.endswith(".xml"):
        return f"{url.removesuffix('.xml')}{suffix}.xml"
    return f"{url.rstrip('/')}/{stem}.update.xml"


def description_element(address: str) -> str:
    return f"<update-information><src xlink:href={quoteattr(address)}/></update-information>"


def feed(address: str, oxt_name: str, version: str) -> str:
    """The feed at `address`, for an .oxt that is published beside it."""
    return _FEED.format(version=version, download=quoteattr(urljoin(address, oxt_name)))

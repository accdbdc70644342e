"""The browser extension as a download."""

import json
from io import BytesIO
from urllib.parse import urlsplit
from zipfile import ZIP_DEFLATED, ZipFile

from flask import Response, request

from xdgdict.resources import EXTENSION

_DEFAULTS = "defaults.json"
# The only hosts that its manifest lets it reach.
_LOCAL_HOSTS = ("localhost", "127.0.0.1")


def download() -> Response:
    """A zip file whose extension starts out with the address that it was fetched from."""
    defaults = json.loads((EXTENSION / _DEFAULTS).read_bytes())
    if request.scheme == "http" and urlsplit(request.host_url).hostname in _LOCAL_HOSTS:
        defaults["address"] = f"http://{request.host.lower()}"
    packed = BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED, strict_timestamps=False) as archive:
        archive.writestr(_DEFAULTS, json.dumps(defaults))
        for path in sorted(EXTENSION.rglob("[!.]*.*")):
            if path.name != _DEFAULTS:
                archive.write(path, path.relative_to(EXTENSION))
    headers = {"Content-Disposition": "attachment; filename=xdgdict-extension.zip"}
    return Response(packed.getvalue(), headers=headers, mimetype="application/zip")

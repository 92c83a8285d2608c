"""The files inside a PDF, unpacked within a limit."""

import zlib
from typing import Any

from pyhanko.pdf_utils.rw_common import PdfHandler

from compliance.common.errors import Refusal
from compliance.common.files import MEGABYTE
from compliance.common.text import say
from compliance.signing.certificates import one_line
from compliance.signing.fields import items, leaves

LIMIT = 200 * MEGABYTE


def read_attachments(document: PdfHandler) -> dict[str, bytes]:
    """By the name that a viewer shows. That name is untrusted: it may hold `..` or a whole path."""
    if "/Names" not in document.root or "/EmbeddedFiles" not in document.root["/Names"]:
        return {}
    files: dict[str, bytes] = {}
    room = LIMIT
    for node in leaves(document.root["/Names"]["/EmbeddedFiles"]):
        for entry in items(node, "/Names")[1::2]:
            name = str(entry["/UF"] if "/UF" in entry else entry["/F"])
            # An entry may hold a different stream for each platform, and viewers differ in their choice.
            streams = {entry["/EF"].raw_get(platform).reference for platform in entry["/EF"]}
            if name in files or len(streams) > 1:
                raise Refusal(say("signatures.duplicate_attachment", name=one_line(name)))
            files[name] = unpack(streams.pop().get_object(), room)
            room -= len(files[name])
    return files


def unpack(stream: Any, room: int) -> bytes:
    content: bytes = stream.encoded_data
    whole = "/Filter" not in stream
    if stream.get("/Filter") in ("/FlateDecode", ["/FlateDecode"]) and "/DecodeParms" not in stream:
        inflater = zlib.decompressobj()
        content = inflater.decompress(content, room + 1)
        whole = inflater.eof
    if len(content) > room:
        raise Refusal(say("signatures.attachments_too_large", limit=f"{LIMIT / MEGABYTE:g}"))
    if not whole:
        raise ValueError("the attachment is cut short, or packed in an unknown way")
    return content

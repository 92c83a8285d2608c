"""What was added to a PDF after it was signed. Only signatures, timestamps and validation data may be."""

from collections.abc import Iterator
from io import BytesIO

from pyhanko.pdf_utils.metadata.info import view_from_info_dict
from pyhanko.pdf_utils.metadata.xmp_xml import meta_from_xmp, parse_xmp
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import diff_analysis as diff
from pyhanko.sign.fields import enumerate_sig_fields
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature

from compliance.common.text import Text, say
from compliance.signing.fields import box_of, items, overlays
from compliance.signing.validation_data import ValidationDataRule

# pyHanko's default also lets other form fields be filled, and an appearance be rewritten in place.
ONLY_SIGNATURES = diff.StandardDiffPolicy(
    global_rules=[
        diff.CatalogModificationRule(),  # type: ignore[no-untyped-call]
        *(
            rule.as_qualified(diff.ModificationLevel.LTA_UPDATES)
            for rule in (
                diff.DocInfoRule(),
                diff.XrefStreamRule(),
                diff.ObjectStreamRule(),
                diff.MetadataUpdateRule(),  # type: ignore[no-untyped-call]
                ValidationDataRule(),
            )
        ),
    ],
    form_rule=diff.FormUpdatingRule(
        field_rules=[
            diff.SigFieldCreationRule(),  # type: ignore[no-untyped-call]
            diff.SigFieldModificationRule(allow_in_place_appearance_stream_changes=False),
        ]
    ),
)
# The annotation flags NoZoom and NoRotate, with which a stamp can leave its rectangle.
UNANCHORED = 8 | 16


def only_signed_since(signature: EmbeddedPdfSignature) -> bool:
    signature.compute_integrity_info(ONLY_SIGNATURES)  # type: ignore[no-untyped-call]
    return bool(signature.summarise_integrity_info()["docmdp_ok"])


def visible_changes(first: PdfFileReader, last: PdfFileReader) -> Iterator[Text]:
    """What pyHanko takes for a part of signing, though it changes what a reader sees."""
    reserved = [box for box, _ in overlays(first)]
    for box, annotation in overlays(last):
        if box in reserved and not int(annotation.get("/F", 0)) & UNANCHORED:
            reserved.remove(box)
        else:
            yield say("signatures.covered", page=box.page + 1)
    if _heading(first) != _heading(last):
        yield say("signatures.retitled")


def is_inert(timestamp: EmbeddedPdfSignature) -> bool:
    """A document timestamp has no signer, so it may show nothing, not even in a free box, and run nothing."""
    field = timestamp.sig_field
    widgets = [field, *items(field, "/Kids")]
    return not any(box_of(widget) or "/A" in widget or "/AA" in widget for widget in widgets)


def signatures_ever(document: PdfFileReader) -> int:
    """How many signatures and timestamps it ever had, even those dropped or that pyHanko skips."""
    revisions = map(document.get_historical_resolver, range(document.xrefs.total_revisions))
    fields = (field for revision in revisions for field in enumerate_sig_fields(revision, filled_status=True))
    return len({value.idnum for _, value, _ in fields})


def _heading(document: PdfFileReader) -> set[tuple[str, str]]:
    """The title, author and subject. A PDF states them twice, and viewers differ in which they show."""
    views = []
    if "/Info" in document.trailer_view:
        views.append(view_from_info_dict(document.trailer_view["/Info"]))
    if "/Metadata" in document.root:
        views.append(meta_from_xmp(parse_xmp(BytesIO(document.root["/Metadata"].data))))
    kinds = ("title", "author", "subject")
    return {(kind, str(words)) for view in views for kind in kinds if (words := getattr(view, kind))}

"""Standard drawings as blank templates: framed, with their fields and slots showing."""

from collections.abc import Iterator, Sequence

from trailbridge.compose.composer import scale_of
from trailbridge.compose.filling import draw_template
from trailbridge.compose.frame import standard_frame
from trailbridge.compose.plans import Entry, Page, StandardSheet
from trailbridge.core.errors import InputError
from trailbridge.drafting.tables import Legend


def blanks(templates: Sequence[StandardSheet]) -> Iterator[Page]:
    """One at a time, since a whole library is too large to hold."""
    frame = standard_frame()
    for number, template in enumerate(templates, 1):
        sheet = draw_template(template, frame, str)
        if not all(isinstance(block, Legend) for block in sheet.overflow):
            raise InputError(
                f"the notes of {template.number} do not fit its sheet. Shorten them in templates/notes."
            )
        (scale, scale_words), variant = (
            scale_of(sheet.doc),
            {"number": template.number, "bank": template.bank, **template.variant},
        )
        for name, value in variant.items():
            if value is not None:
                sheet.doc.header.custom_vars.append(f"trailbridge.{name}", str(value))
        width = f", {template.variant['walkway_cm']} cm walkway" if has_twin(template, templates) else ""
        entry = Entry(template.number, template.title + width, template.bank, number)
        frame.put_on_blank(
            sheet.doc, {"number": entry.number, "title": entry.title, "scale": scale_words}, scale
        )
        yield Page(entry, sheet.doc)


def has_twin(template: StandardSheet, templates: Sequence[StandardSheet]) -> bool:
    """Whether its drawing comes in another width too."""
    return sum(each.number == template.number for each in templates) > 1

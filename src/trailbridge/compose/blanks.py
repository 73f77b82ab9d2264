"""Standard drawings as blank templates: framed, with their fields and slots showing."""

from collections.abc import Iterator, Sequence

from trailbridge.compose.composer import Entry, Page, StandardSheet, draw_template, scale_of
from trailbridge.compose.frame import standard_frame


def blanks(templates: Sequence[StandardSheet]) -> Iterator[Page]:
    """One at a time, since a whole library is too large to hold."""
    frame = standard_frame()
    for number, template in enumerate(templates, 1):
        doc = draw_template(template, frame, str).doc
        (scale, scale_words), variant = scale_of(doc), {"bank": template.bank, **template.variant}
        for name, value in variant.items():
            if value is not None:
                doc.header.custom_vars.append(f"trailbridge.{name}", str(value))
        width = f", {template.variant['walkway_cm']} cm walkway" if has_twin(template, templates) else ""
        entry = Entry(template.number, template.title + width, template.bank, number)
        known = {"sheet": {**entry.listed, "count": len(templates), "scale": scale_words}}
        frame.put_on_blank(doc, known, scale)
        yield Page(entry, doc)


def has_twin(template: StandardSheet, templates: Sequence[StandardSheet]) -> bool:
    """Whether its drawing comes in another width too."""
    return sum(each.number == template.number for each in templates) > 1

"""A layout's entities as things, with their blocks exploded, in black and white."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from ezdxf import colors, const, path
from ezdxf.document import Drawing

from trailbridge.core.solids import Point2
from trailbridge.core.values import NOTE_LIMIT
from trailbridge.drafting import style
from trailbridge.drafting.flatten import corners_of, even_odd, families_of
from trailbridge.drafting.marks import Fill, Logo, Stroke, points_of
from trailbridge.drafting.paragraphs import Paragraph
from trailbridge.drafting.reading import logos, texts
from trailbridge.drafting.reading.things import Band, Dimensioned, Move, Thing, moved
from trailbridge.drafting.style import SLOT

_UNSEEN = ("VIEWPORT", "POINT", "XLINE", "RAY", "SEQEND", "LIGHT")
_COMPOUND = ("LEADER", "MLEADER", "MULTILEADER", "MLINE", "ACAD_TABLE", "ACAD_PROXY_ENTITY")
_DIMENSIONS = ("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION")
# These draw Devanagari for Latin codes.
_LEGACY_FONTS = re.compile("preeti|kantipur|himali|sagarmatha|pcs ?nepali|kruti")
_OUR_OWN = (style.REVISION, style.REGISTER, style.STAMP, "VIEWPORT", "0")
_PALE = 0.6  # of white: a fill that is lighter would hide its words if it were black


class Looks(NamedTuple):
    layer: str = "0"
    lineweight: int = const.LINEWEIGHT_DEFAULT
    linetype: str = "Continuous"


@dataclass
class Reader:
    doc: Drawing
    file: Path
    attributes: Mapping[str, str]  # the text for each tag, which is in capitals
    left_out: dict[str, None] = field(default_factory=dict)  # remarks, in order
    frozen: frozenset[str] = frozenset()  # in the viewport that is being read

    def things(self, entities: Iterable[Any], block: Looks | None = None) -> Iterator[Thing]:
        for entity in entities:
            if entity.dxftype() in _UNSEEN or not hasattr(entity, "graphic_properties"):
                if entity.dxftype() not in _UNSEEN:
                    self._remark(
                        f"a {entity.dxftype()} cannot be plotted, and is left out. Explode it in CAD."
                    )
                continue
            looks = self._looks(entity, block or Looks())
            if not entity.dxf.invisible and self._is_plotted(looks.layer, entity.dxftype() == "INSERT"):
                yield from self._of(entity, looks, block is not None)

    def _remark(self, words: str) -> None:
        self.left_out[words] = None

    def _layer(self, name: str) -> Any:
        return self.doc.layers.get(name) if name in self.doc.layers else None

    def _is_plotted(self, name: str, is_block: bool) -> bool:
        """A block's own layers decide, unless the one that it is on is frozen."""
        if name.upper() == SLOT:
            return True
        layer = self._layer(name)
        if name.upper() in self.frozen or (layer and layer.is_frozen()):
            return False
        return is_block or not (
            name.upper() == "DEFPOINTS" or (layer and (layer.is_off() or not layer.dxf.plot))
        )

    def _looks(self, entity: Any, block: Looks) -> Looks:
        name = block.layer if entity.dxf.layer == "0" else entity.dxf.layer
        layer, weight, linetype = self._layer(name), entity.dxf.lineweight, entity.dxf.linetype
        weights = {
            const.LINEWEIGHT_BYLAYER: layer.dxf.lineweight if layer else 0,
            const.LINEWEIGHT_BYBLOCK: block.lineweight,
        }
        linetypes = {"BYLAYER": layer.dxf.linetype if layer else "", "BYBLOCK": block.linetype}
        return Looks(name, weights.get(weight, weight), linetypes.get(linetype.upper(), linetype))

    def _of(self, entity: Any, looks: Looks, in_block: bool) -> Iterator[Thing]:
        kind = entity.dxftype()
        if kind == "INSERT":
            for each in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from self._inserted(each, looks)
        elif kind in ("TEXT", "MTEXT", "ATTRIB") or (kind == "ATTDEF" and not in_block):
            yield from self._words(entity, looks)
        elif kind in _DIMENSIONS:
            yield from self._dimension(entity, looks)
        elif kind in _COMPOUND or (
            kind == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline)
        ):
            parts = list(entity.virtual_entities())
            if not parts:
                self._remark(f"a {kind} cannot be plotted, and is left out. Explode it in CAD.")
            yield from self.things(parts, looks)
        elif kind in ("HATCH", "MPOLYGON", "SOLID", "TRACE"):
            yield from self._filled(entity, looks)
        elif kind == "WIPEOUT":
            self._remark("a WIPEOUT is left out, so whatever it covers is plotted. Erase that in CAD.")
        elif kind == "IMAGE":
            yield from self._logo(entity, looks)
        elif kind != "ATTDEF":
            yield from self._line(entity, looks)

    def _inserted(self, insert: Any, looks: Looks) -> Iterator[Thing]:
        block = insert.block()
        if block is None or block.block.is_xref or block.block.is_xref_overlay:
            self._remark(
                f"the block {insert.dxf.name} is in another file, which is not read. Bind it in CAD."
            )
            return
        rows = np.array(list(insert.matrix44().rows()))
        given = {each.dxf.tag.upper() for each in insert.attribs}
        unset = [each for each in block.attdefs() if each.dxf.tag.upper() not in given]
        words = (text for each in unset for text in self._words(each, self._looks(each, looks)))
        move = Move(rows[:2, :2], rows[3, :2])
        yield from (moved(each, move, 1) for each in (*self.things(block, looks), *words) if move.by)
        yield from self.things(insert.attribs, looks)

    def _words(self, entity: Any, looks: Looks) -> Iterator[Paragraph]:
        kind = entity.dxftype()
        if kind in ("TEXT", "MTEXT"):
            found = texts.of_text(entity) if kind == "TEXT" else texts.of_mtext(entity)
        elif entity.is_invisible:
            return
        else:
            found, tag = texts.of_attribute(entity), entity.dxf.tag.upper()
            found = replace(found, source=self.attributes.get(tag, found.source), tag=tag)
        if len(found.source) > 5 * NOTE_LIMIT:
            raise ValueError(f"a text is over {5 * NOTE_LIMIT:,} characters long")
        if legacy := _LEGACY_FONTS.search(texts.font_of(entity)):
            self._remark(
                f"text in the {legacy[0].title()} font prints as Latin letters. Retype it in Unicode."
            )
        if found.source.strip() or found.tag:
            yield replace(found, layer=_named(looks.layer))

    def _dimension(self, entity: Any, looks: Looks) -> Iterator[Thing]:
        if entity.get_geometry_block() is None:
            entity.render()
        things = list(self.things(entity.virtual_entities(), looks))
        if entity.dxftype() != "DIMENSION" or entity.dimtype not in (0, 1) or not things:
            yield from things
            return
        first, second, through = (
            entity.dxf.get(name, (0, 0, 0)) for name in ("defpoint2", "defpoint3", "defpoint")
        )
        turn = (
            math.atan2(second[1] - first[1], second[0] - first[0])
            if entity.dimtype
            else math.radians(entity.dxf.angle)
        )
        further = (through[0] + math.cos(turn), through[1] + math.sin(turn))
        yield Dimensioned(
            things, [(each[0], each[1]) for each in (first, second, through, further)], _named(looks.layer)
        )

    def _line(self, entity: Any, looks: Looks) -> Iterator[Stroke]:
        try:
            outline = path.make_path(entity)
        except TypeError:
            self._remark(
                f"a {entity.dxftype()} cannot be plotted, and is left out. Draw it in lines and text."
            )
            return
        known = looks.linetype in self.doc.linetypes
        pattern = self.doc.linetypes.get(looks.linetype).simplified_line_pattern() if known else ()
        by = entity.dxf.ltscale * self.doc.header.get("$LTSCALE", 1)
        weight_mm = looks.lineweight / 100 if looks.lineweight > 0 else 0.25 if looks.lineweight else 0.13
        dashes = tuple(each * by for each in pattern) if len(pattern) > 1 else ()
        for points in filter(lambda each: len(each) > 1, map(_points, outline.sub_paths())):
            yield Band(points, _named(looks.layer), weight_mm, dashes, _width(entity))

    def _filled(self, entity: Any, looks: Looks) -> Iterator[Thing]:
        hatched = entity.dxftype() in ("HATCH", "MPOLYGON")
        outlines = path.from_hatch(entity) if hatched else [path.make_path(entity)]
        rings = [np.array(points) for points in map(_points, outlines) if len(points) > 2]
        area, families = even_odd(rings), families_of(entity) if hatched else []
        if not area.area:
            return
        if families or not self._is_pale(entity, looks):
            yield Fill(area, _named(looks.layer), families=families)
        else:
            yield from (
                Stroke(points_of(shapely.LinearRing(each)), _named(looks.layer), 0.13) for each in rings
            )

    def _is_pale(self, entity: Any, looks: Looks) -> bool:
        owner = (
            self._layer(looks.layer) if entity.dxf.color == const.BYLAYER and not entity.rgb else None
        ) or entity
        # Colour 7 is white on the screen and black on paper.
        if not owner.rgb and abs(owner.dxf.color) not in set(range(1, 256)) - {7}:
            return False
        return bool(colors.luminance(owner.rgb or colors.aci2rgb(abs(owner.dxf.color))) > _PALE)

    def _logo(self, image: Any, looks: Looks) -> Iterator[Logo]:
        named = image.image_def.dxf.filename if image.image_def else ""
        try:
            found = logos.picture(named, self.file.parent)
        except ValueError as error:
            self._remark(f'the image "{named}" is left out: {error}.')
            return
        yield Logo(*found, corners_of(image), _named(looks.layer))


def _named(layer: str) -> str:
    """What is on a layer that we reserve would not be seen as the sheet's content."""
    if layer.upper() in _OUR_OWN:
        return "OFFICE" if layer == "0" else f"OFFICE-{layer.upper()}"
    return (
        layer.upper()
        if layer.upper() in style.LAYERS
        else re.sub(r'[<>/\\":;?*|=`,\ud800-\udfff]', "_", layer) or "OFFICE"
    )


def _points(outline: Any) -> list[Point2]:
    controls = np.array([each.xyz[:2] for each in outline.control_vertices()] or [(0, 0)])
    if not (np.abs(controls) < 1e12).all():
        raise ValueError("a point of it is not a number, or is far out of range")
    size = float(np.ptp(controls, axis=0).max())
    return [(each.x, each.y) for each in outline.flattening(size / 1500, segments=4)] if size else []


def _width(entity: Any) -> float:
    if entity.dxftype() == "LWPOLYLINE":
        return float(entity.dxf.const_width or np.mean([each[2:4] for each in entity]))
    return float(entity.dxf.default_start_width) if entity.dxftype() == "POLYLINE" else 0.0

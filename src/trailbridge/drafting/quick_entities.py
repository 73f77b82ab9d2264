"""The three entities that make up most of a sheet, built and written without ezdxf's general machinery.

That takes a third of a build. These write the same tags, and leave anything unusual to ezdxf.
"""

from typing import Any

from ezdxf import entities
from ezdxf.layouts import BaseLayout

_COMMON = {"_entity", "handle", "owner", "paperspace", "layer", "linetype", "lineweight"}


def added(layout: BaseLayout, entity: entities.DXFGraphic, attributes: dict[str, Any]) -> None:
    """The attributes are not checked or converted: a point must be a Vec3, and a size a float."""
    vars(entity.dxf).update(attributes)
    layout.add_entity(entity)


def _head(entity: entities.DXFGraphic, own: dict[str, Any]) -> str:
    text = f"  0\n{entity.DXFTYPE}\n  5\n{own['handle']}\n330\n{own['owner']}\n100\nAcDbEntity\n"
    text += " 67\n1\n" * bool(own.get("paperspace")) + f"  8\n{own['layer']}\n"
    return text + _unless("  6", own.get("linetype"), None) + _unless("370", own.get("lineweight"), None)


def _unless(code: str, value: object, usual: object) -> str:
    return "" if value == usual else f"{code}\n{value}\n"


def _point(n: int, point: Any) -> str:
    return f" 1{n}\n{point.x}\n 2{n}\n{point.y}\n 3{n}\n{point.z}\n"


class Line(entities.Line):
    _KNOWN = frozenset({*_COMMON, "start", "end"})

    def export_dxf(self, tagwriter: Any) -> None:
        if self.xdata or not (own := vars(self.dxf)).keys() <= self._KNOWN:
            super().export_dxf(tagwriter)
            return
        tagwriter.write_str(
            f"{_head(self, own)}100\nAcDbLine\n{_point(0, own['start'])}{_point(1, own['end'])}"
        )


class Polyline(entities.LWPolyline):
    _KNOWN = frozenset({*_COMMON, "flags"})

    def export_dxf(self, tagwriter: Any) -> None:
        rows: Any = self.lwpoints.values
        if (
            self.xdata
            or not (own := vars(self.dxf)).keys() <= self._KNOWN
            or not len(rows)
            or rows[:, 2:].any()
        ):
            super().export_dxf(tagwriter)
            return
        corners = " 10\n%r\n 20\n%r\n" * len(rows) % tuple(rows[:, :2].ravel().tolist())
        tagwriter.write_str(
            f"{_head(self, own)}100\nAcDbPolyline\n 90\n{len(rows)}\n 70\n{own['flags']}\n{corners}"
        )


class Text(entities.Text):
    _KNOWN = frozenset(
        {*_COMMON, "insert", "height", "text", "rotation", "width", "style", "halign", "align_point"}
    )

    def export_dxf(self, tagwriter: Any) -> None:
        if self.xdata or not (own := vars(self.dxf)).keys() <= self._KNOWN:
            super().export_dxf(tagwriter)
            return
        tagwriter.write_str(
            f"{_head(self, own)}100\nAcDbText\n{_point(0, own['insert'])} 40\n{own['height']}\n"
            f"  1\n{own['text']}\n"
            f"{_unless(' 50', own['rotation'], 0)}  7\n{own['style']}\n{_unless(' 41', own['width'], 1)}"
            f"{_unless(' 72', own['halign'], 0)}{_point(1, own['align_point'])}100\nAcDbText\n"
        )

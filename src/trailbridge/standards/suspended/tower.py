"""What an anchor, its checks and the site's sheets ask of a tower.

x runs from the saddle towards the hill, and z up from the crown of the walkway saddle.
"""

from typing import Protocol

from trailbridge.core.solids import Body


class Head(Protocol):
    @property
    def drawing(self) -> str: ...

    @property
    def outer_mm(self) -> float:
        """From the axis to its side."""

    @property
    def handrail_y_mm(self) -> float: ...

    @property
    def walkway_y_mm(self) -> float: ...

    @property
    def crown_radius_mm(self) -> float:
        """Of a saddle's top."""

    @property
    def pair_mm(self) -> float:
        """Between two cables on one saddle."""


class Pier(Protocol):
    """A head on its base."""

    @property
    def head(self) -> Head: ...

    @property
    def front_mm(self) -> float:
        """Its face at the ground, ahead of the saddle."""

    @property
    def back_mm(self) -> float: ...

    @property
    def toe_x_mm(self) -> float: ...

    @property
    def ground_mm(self) -> float: ...

    @property
    def foundation_mm(self) -> float: ...

    @property
    def footing_width_mm(self) -> float: ...

    @property
    def bodies(self) -> tuple[Body, ...]: ...

    @property
    def paving(self) -> Body: ...

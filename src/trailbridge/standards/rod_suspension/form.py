"""The rods' form, from whichever conditions the bridge file states.

Slopes and anchors' heights are met exactly. The lowest joint, and then the greatest force, take up what
freedom those leave; where none is left, they are limits.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from trailbridge.core.errors import InputError, NoFitError
from trailbridge.core.units import Units
from trailbridge.mechanics.funicular import Condition, Form, Hanging, freedom
from trailbridge.standards.rod_suspension.data import ROD
from trailbridge.standards.rod_suspension.input import RodFile

_SAME_DEG, _SAME_M, _SAME_SHARE = 0.3, 0.015, 0.005


class _Stated(NamedTuple):
    key: str
    value: float
    condition: Condition
    at: int  # of its rod, or its point
    way: int = 0  # of a slope; 0 for a height

    def found_in(self, form: Form) -> float:
        return self.way * form.angles_deg[self.at] if self.way else form.points_m[self.at][1]


def _stated(file: RodFile, line: Hanging) -> Iterator[_Stated]:
    marks = [f"r{n}" for n in range(1, len(line.places_m))]
    if unknown := [each for each in file.rods.slope_deg if each not in marks]:
        raise InputError(
            f"rods.slope_deg: there is no rod {unknown[0].upper()}. They are R1 to R{len(marks)}."
        )
    for key, height_m, point in (
        ("left", file.left.anchor_height, 0),
        ("right", file.right.anchor_height, -1),
    ):
        if height_m is not None:
            yield _Stated(f"{key}.anchor_height", height_m, line.height(point, height_m), point)
    slopes = [("left_deg", file.rods.left_deg, 0, -1), ("right_deg", file.rods.right_deg, -1, 1)]
    slopes += [(f"slope_deg.{e.upper()}", deg, marks.index(e), 1) for e, deg in file.rods.slope_deg.items()]
    for key, angle_deg, rod, way in slopes:
        if angle_deg is not None:
            yield _Stated(f"rods.{key}", angle_deg, line.slope(rod, way * angle_deg), rod, way)


def find(file: RodFile, supports_m: Sequence[float], loads_kn: Sequence[float]) -> Form:
    line, rods = Hanging(_places_m(file, supports_m), loads_kn), file.rods
    stated, used = list(_stated(file, line)), list[_Stated]()
    for each in stated:
        if freedom([one.condition for one in (*used, each)]) < freedom([one.condition for one in used]):
            used.append(each)
    conditions = [each.condition for each in used] or [line.level_ends]
    lowest_m = rods.lowest_joint
    if lowest_m is None and all(each.way for each in used):
        lowest_m = ROD["lowest_joint_m"]
    lowest_m = lowest_m if freedom(conditions) else None
    names = [each.key for each in used] + ["rods.lowest_joint"] * (lowest_m is not None)
    match freedom(conditions) - (lowest_m is not None):
        case 0:
            form = line.solved(conditions, lowest_m)
        case 1 if rods.max_force:
            form = _at_force(file, line, conditions, lowest_m, names)
        case missing:
            raise InputError(_left_open(file, names, missing - bool(rods.max_force)))
    if form is None:
        raise InputError(
            f"no form has {_listed(names)} together: they contradict each other, or one repeats another. "
            "Put a condition on the other side in the place of one."
        )
    _refuse_impossible(form, names, file.units)
    _refuse_contradicted(file, form, stated, names)
    return form


def _places_m(file: RodFile, supports_m: Sequence[float]) -> list[float]:
    for side, bay_m in (("left", supports_m[1]), ("right", supports_m[-1] - supports_m[-2])):
        if not -bay_m / 2 <= (getattr(file, side).anchor_setback or 0) <= supports_m[-1]:
            raise InputError(
                f"{side}.anchor_setback must be from {file.units.length(-bay_m / 2)}, over the deck, to "
                f"{file.units.length(supports_m[-1])} behind it. A number with no unit is metres."
            )
    left_m, right_m = (each.anchor_setback or 0.0 for each in (file.left, file.right))
    return [0 - left_m, *supports_m[1:-1], supports_m[-1] + right_m]


def _listed(names: Sequence[str]) -> str:
    return f"{', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else "".join(names)


def _left_open(file: RodFile, names: Sequence[str], missing: int) -> str:
    keys = {
        "rods.max_force": file.rods.max_force,
        "rods.left_deg": file.rods.left_deg,
        "rods.right_deg": file.rods.right_deg,
        "left.anchor_height": file.left.anchor_height,
        "right.anchor_height": file.right.anchor_height,
        "rods.lowest_joint": 0 if "rods.lowest_joint" in names else None,
    }
    given = [*names, *["rods.max_force"] * bool(file.rods.max_force)]
    if names == ["rods.lowest_joint"]:
        return (
            "the rods' form is left open. State rods.max_force, or both rods.left_deg and rods.right_deg, "
            "or both left.anchor_height and right.anchor_height."
        )
    others = ", ".join(key for key, value in keys.items() if value is None)
    return f"the rods' form is left open by {_listed(given)}. State {missing} more of: {others}."


def _at_force(
    file: RodFile,
    line: Hanging,
    conditions: Sequence[Condition],
    lowest_m: float | None,
    names: Sequence[str],
) -> Form:
    force_kn, units = file.rods.max_force or 0, file.units
    if form := line.at_force(force_kn, conditions, lowest_m):
        return form
    if not (forces := [max(each.forces_kn) for each in line.family(conditions, lowest_m)]):
        raise InputError(
            f"the rods' form is left open by {_listed(names)}. State a height, or another slope."
        )
    if force_kn > max(forces):
        raise InputError(
            f"rods.max_force is {units.amount(force_kn, 'kN')}, far beyond any rod. Check its unit."
        )
    raise InputError(
        f"rods.max_force is {units.amount(force_kn, 'kN')}, and with these loads no form has less than "
        f"{units.amount(min(forces), 'kN')}. State more: {units.amount(1.4 * min(forces), 'kN')} would do."
    )


def _refuse_impossible(form: Form, names: Sequence[str], units: Units) -> None:
    if not 0 < form.horizontal_kn < math.inf:
        fault = "lie straight, under a force without limit" if form.horizontal_kn > 0 else "be in compression"
        raise NoFitError(
            f"with {_listed(names)} the rods would {fault}. They must sag below the line between the "
            "anchors: raise an anchor, steepen an end rod, or lower the joints."
        )
    names = [
        "the left anchor",
        *(f"joint J{n}" for n in range(1, len(form.joints_m) + 1)),
        "the right anchor",
    ]
    height_m, name = min(zip((z for _, z in form.points_m), names, strict=True))
    if height_m <= 0:
        raise NoFitError(
            f"the rods would pass below the deck: {name} is at {units.length(height_m)}. Raise the anchors "
            f"or rods.lowest_joint by {units.length(ROD['lowest_joint_m'] - height_m)}, or flatten the rods."
        )


def _refuse_contradicted(file: RodFile, form: Form, stated: Sequence[_Stated], names: Sequence[str]) -> None:
    def refuse(key: str, wanted: str, found: str) -> None:
        raise InputError(
            f"{key} is {wanted}, which contradicts {_listed(names)}: those give {found}. "
            f"State {found}, or remove one of them."
        )

    units, rods = file.units, file.rods
    for each in stated:
        if abs((found := each.found_in(form)) - each.value) > (_SAME_DEG if each.way else _SAME_M):
            refuse(each.key, *(f"{e:z.1f}°" if each.way else units.length(e) for e in (each.value, found)))
    if rods.lowest_joint is not None and form.lowest_joint_m < rods.lowest_joint - _SAME_M:
        refuse("rods.lowest_joint", units.length(rods.lowest_joint), units.length(form.lowest_joint_m))
    if rods.max_force and max(form.forces_kn) > rods.max_force * (1 + _SAME_SHARE):
        refuse("rods.max_force", *(units.amount(e, "kN") for e in (rods.max_force, max(form.forces_kn))))

"""The grips at a cable's end."""

from trailbridge.drafting.view import View


def grip_detail(
    name: str,
    size_mm: float,
    count: int,
    spacing_mm: float,
    tail_mm: float,
    round_what: str = "deadman or drum",
) -> View:
    view = View(f"{name.upper()}S ON A Ø{size_mm:g} CABLE")
    places = [n * spacing_mm for n in range(count)]
    end_mm = places[-1] + tail_mm
    view.rod([(-300, -70), (-60, 0), (end_mm + 250, 0)], size_mm)
    view.rod([(-300, size_mm + 70), (-60, size_mm), (end_mm, size_mm)], size_mm)
    for x_mm in places:
        view.rod([(x_mm, 1.85 * size_mm), (x_mm, -2 * size_mm)], size_mm * 0.5, "BAR")
        view.rod([(x_mm, 0), (x_mm, -size_mm)], size_mm * 1.5, "BAR")
        view.rod([(x_mm, -size_mm), (x_mm, -1.5 * size_mm)], size_mm * 0.9, "BAR")
    view.dims("top", *((x_mm, 1.85 * size_mm) for x_mm in places), (end_mm, 1.5 * size_mm))
    view.label("Bridge and nuts on the loaded part", (places[1] + size_mm * 0.75, -size_mm))
    view.label("U-bolt on the free end", (places[-2] + size_mm / 4, 1.7 * size_mm))
    view.label("To the saddle", (end_mm + 200, -size_mm / 2))
    view.label(f"Round the {round_what}", (-250, -70))
    return view

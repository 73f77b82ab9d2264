from dataclasses import astuple

from pytest import approx

from trailbridge.core.solids import Body, Material, box
from trailbridge.takeoff.quantities import Materials, materials, volumes_m3


def test_volumes_add_up_by_material():
    cube = box((0, 1000), (0, 1000), (0, 1000))
    bodies = [Body("", material, cube) for material in (Material.RCC, Material.DRY_STONE, Material.RCC)]
    assert volumes_m3(bodies) == approx({Material.RCC: 2, Material.DRY_STONE: 1})


def test_materials_are_volumes_times_mixes():
    mixes = {Material.RCC: Materials(320, 0.45, 0.9), Material.MASONRY_1_6: Materials(75, 0.3, 0, 1.1)}
    total = materials({Material.RCC: 2, Material.MASONRY_1_6: 10}, mixes)
    assert astuple(total) == approx((1390, 3.9, 1.8, 11))

import pytest

from trailbridge import InputError
from trailbridge.takeoff.rates import Rates

CLEAN = "item,unit,rate\nCement,bag,950.5\nSand,m³,2500\n"


@pytest.fixture
def priced(tmp_path):
    """The rates of a bag of cement and a cubic metre of sand, and the warnings."""

    def run(content):
        (tmp_path / "rates.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        rates = Rates(tmp_path / "rates.csv")
        found = (rates.of("Cement", "bag", 50), rates.of("Sand", "m³"))
        return [each and pytest.approx(each.value) for each in found], rates.close()

    return run


FORMS = {
    "clean": CLEAN,
    "code page": CLEAN.replace("item,unit,rate", "Descripción,Unidad,Precio").encode("cp1252"),
    "semicolons": CLEAN.replace(",", ";").replace(".", ",").replace("2500", "2.500"),
    "tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "a title and more columns": (
        "District rates 2083\n\nS.N.,Description,Unit,Rate (Rs)\n1,CEMENT,Bags,950.50\n2,sand ,cu.m,2500\n"
    ),
    "money": CLEAN.replace("950.5", "Rs. 950.50").replace("2500", '"2,500/-"'),
    "nepali": "विवरण,एकाइ,दर\nCement,बोरा,950.5\nSand,घ.मि.,2500\n",
    "an office's headings": "Description of item,Unit,Rate 2082/83\nCement,50 kg bag,950.5\nSand,100 l,250\n",
    "faults in other items": CLEAN + "Paint,l,on request\nMason,day,1200\nMason,day,1400\n",
    "devanagari": CLEAN.replace("2500", "२५००"),
    "other units": "item,unit,rate\nCement,t,19010\nSand,litre,2.5\n",
    "other items, and one twice": CLEAN + "Doors,no,12000\nSand,m3,2500\nGravel,m3,\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_reads_the_same(priced, form):
    assert priced(FORMS[form]) == ([950.5, 2500], [])


def test_an_empty_rate_is_no_price_and_0_is_one(priced):
    assert priced("item,unit,rate\nCement,bag,\nSand,m3,0\n") == ([None, 0], [])


def test_a_mistyped_item_is_unpriced_and_warns(priced):
    rates, (warning,) = priced(CLEAN.replace("Cement", "Cemment"))
    assert rates == [None, 2500] and 'row 2: "Cemment" is not used. Did you mean "Cement"?' in warning


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace("2500", "ask"), 'row 3: rate is "ask"'),
        (CLEAN.replace("2500", "-5"), 'row 3: rate is "-5"'),
        (CLEAN.replace("2500", "2,500"), "row 3: it has more cells than headings"),
        (CLEAN.replace("m³", "truck"), 'row 3: "Sand" is priced by "truck". Give its rate for one m³'),
        (CLEAN + "Sand,m3,2600\n", 'row 4: "Sand" has another rate in row 3'),
        ("item;unit;rate\nSand;m3;2.500\n", "row 2: .*thousands or have decimals"),
        (CLEAN.replace("950.5", "$7").replace("2500", "Rs 2500"), "row 3: this rate is in rupees"),
        (CLEAN.replace("rate", "Rate (Rs '000)"), "row 1: the rates seem to be in thousands"),
        (CLEAN.replace("rate", "Rate,Revised rate"), "could each be the rate"),
        ("item,rate\nSand,2500\n", "headings item, unit, rate"),
    ],
)
def test_a_rate_that_could_be_misread_is_refused(priced, text, message):
    with pytest.raises(InputError, match=message):
        priced(text)


def test_the_price_of_a_50_kg_bag_is_scaled_to_a_smaller_bag(tmp_path):
    (tmp_path / "rates.csv").write_text("item,unit,rate\nCement,50 kg bag,1000\n")
    assert Rates(tmp_path / "rates.csv").of("Cement", "bag", 40).value == pytest.approx(800)


@pytest.mark.parametrize(
    ("unit", "rate"),
    [("tonne", 20000), ("metric ton", 20000), ("short ton", 18143.7), ("Long tons", 20320.94)],
)
def test_a_ton_that_is_named_in_full_has_its_own_weight(priced, unit, rate):
    """Each is 20 a kilogram: a short ton is 907.185 kg, and a long one 1016.047."""
    assert priced(f"item,unit,rate\nCement,{unit},{rate}\n") == ([1000, None], [])


@pytest.mark.parametrize("unit", ["ton", "per Ton", "tons"])
def test_a_bare_ton_is_a_tonne_and_warns(priced, unit):
    rates, (warning,) = priced(f"item,unit,rate\nCement,{unit},20000\nCoal,ton,9000\n")
    assert rates == [1000, None] and "row 2: " in warning and "1000 kg" in warning

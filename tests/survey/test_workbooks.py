import io

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

POINTS = [[-12.5, 101.25], [0, 100], [18.4, 91.705], [60, 98.5]]
PROFILE = [[], [None, "Long section"], [None, "Chainage", "RL"], *([None, *each] for each in POINTS)]


def xlsx(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def xls(sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for n, row in enumerate(rows):
            for at, value in enumerate(row):
                sheet.write(n, at, value)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def ods_cell(value):
    if not isinstance(value, str):
        return table.TableCell() if value is None else table.TableCell(valuetype="float", value=value)
    cell = table.TableCell(valuetype="string")
    cell.addElement(text.P(text=value))
    return cell


def ods(sheets, repeats=(1, 1)):
    """The last cell of each sheet is repeated down and across."""
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for value in row or [None]:
                line.addElement(cell := ods_cell(value))
        line.setAttribute("numberrowsrepeated", repeats[0])
        cell.setAttribute("numbercolumnsrepeated", repeats[1])
    book.write(saved := io.BytesIO())
    return saved.getvalue()


each_format = pytest.mark.parametrize("save", [xlsx, xls, ods])


@each_format
def test_the_table_is_found_on_any_sheet_and_away_from_the_corner(read, save):
    found = read(save({"Cover": [["HFL", 93.2]], "Survey": PROFILE}), f"book.{save.__name__}")
    assert (found["profile"], found["rows"], found["high_flood_level_m"]) == (POINTS, [[4, 7]], 93.2)


@each_format
def test_numbers_stored_as_text_read_beside_true_ones(read, save):
    rows = [["pk", "cote"], ["−12,5", 101.25], [0, "100,00 m"], [18.4, 91.705], [" 60 ", "98,5"]]
    assert read(save({"Profil": rows}), "book")["profile"] == POINTS


@each_format
def test_a_fault_names_the_sheet_and_row(refusal, save):
    message = refusal(save({"Survey": [*PROFILE, [None, 70, "bush"]]}), "book")
    assert message.startswith(', sheet "Survey", row 8: level is "bush"')


def test_a_sheet_is_chosen_by_its_name(read, refusal):
    book = xlsx({"Old": [["ch", "rl"], [0, 5], [4, 1], [9, 6]], "New": PROFILE})
    assert 'on sheet "Old"' in refusal(book, "book.xlsx")
    assert read(book, "book.xlsx", table="new")["profile"] == POINTS


def test_a_formula_with_no_stored_value_is_no_zero(refusal):
    rows = [["ch", "rl"], [0, 100], [10, "=B2-8"], [30, 95], [50, 101]]
    assert 'row 3: level is "not computed"' in refusal(xlsx({"Survey": rows}), "book.xlsx")


def test_text_under_a_workbooks_name_is_read_as_text(read):
    assert read("ch\trl\n0\t5\n4\t1\n9\t6\n", "export.xls")["profile"] == [[0, 5], [4, 1], [9, 6]]


@each_format
def test_a_damaged_workbook_is_refused(refusal, save):
    assert "cannot be opened" in refusal(save({"Survey": PROFILE})[:700], "book")


def test_a_stray_cell_in_the_far_corner_is_refused_before_the_sheet_is_loaded(refusal):
    book = openpyxl.load_workbook(io.BytesIO(xlsx({"Survey": PROFILE})))
    book.active["XFD1000000"] = 1
    book.save(saved := io.BytesIO())
    assert "row 1,000,000 and column 16,384" in refusal(saved.getvalue(), "book.xlsx")


def test_an_ods_padded_with_empty_cells_reads_as_usual(read):
    assert read(ods({"Survey": [*PROFILE, []]}, (1_048_000, 1024)), "book.ods")["profile"] == POINTS


def test_an_ods_that_repeats_a_value_past_the_limit_is_refused(refusal):
    assert "cells at most" in refusal(ods({"Survey": [*PROFILE, [1]]}, (20_000, 1024)), "book.ods")


def test_rows_of_formulas_that_were_never_computed_warn(read):
    found = read(xlsx({"Survey": [*PROFILE, [None, "=B7+5", "=C7+1"]]}), "book.xlsx")
    assert found["profile"] == POINTS and "cell B8 has no stored value" in found["warnings"][0]


def test_a_number_format_in_feet_is_not_read_as_metres(refusal):
    book = openpyxl.load_workbook(io.BytesIO(xlsx({"Survey": PROFILE})))
    book.active["C4"].number_format = '0.00" ft"'
    book.save(saved := io.BytesIO())
    assert "number format in feet" in refusal(saved.getvalue(), "book.xlsx")


def test_an_error_in_a_cell_is_named_and_is_no_blank(refusal):
    assert 'row 8: level is "#REF!"' in refusal(
        xlsx({"Survey": [*PROFILE, [None, 70, "#REF!"]]}), "book.xlsx"
    )

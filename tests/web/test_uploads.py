"""A table uploaded on a calculator's page."""

import csv
import io

import openpyxl
import pytest

from handbook.hosting import MAX_BATCH_BYTES, MAX_BATCH_CASES

UPLOAD = "/calculators/power-screw/table"
TABLE = "part,thread,mu,load [kN]\n=1+1,M14x2,0.175,10\n<b>2</b>,Q7,0.175,10\n"


def form(text=TABLE, **options):
    return {"file": (io.BytesIO(text.encode()), "jacks.csv"), **options}


def test_rows_come_back_in_order_with_results_or_their_error(client):
    response = client.post(UPLOAD, data=form())
    good, bad = csv.DictReader(io.StringIO(response.data.decode("utf-8-sig")))
    assert float(good["raise_torque [N*m]"]) == pytest.approx(16.18, abs=0.005)
    assert "Q7" in bad["error"]
    assert response.headers["X-Failed-Cases"] == "1"


def test_text_is_no_formula_in_a_workbook(client):
    sheet = openpyxl.load_workbook(io.BytesIO(client.post(UPLOAD, data=form(format="xlsx")).data)).active
    assert (sheet["A2"].value, sheet["A2"].data_type) == ("=1+1", "s")


def test_the_preview_counts_the_failures_and_shows_text_as_text(visit):
    page = visit(UPLOAD, method="POST", data=form(format="page", units="us"))
    assert "2 rows, 1 failed." in page.text()
    assert page.all(tag="td", text="143.2")
    assert page.all(tag="td", text="<b>2</b>")


def test_a_long_preview_still_shows_a_late_failure(visit):
    page = visit(
        UPLOAD, method="POST", data=form("thread,mu\n" + "M14,0.1\n" * 300 + "Q7,0.1\n", format="page")
    )
    assert "301 rows, 1 failed. 201 are shown" in page.text()
    assert page.all(tag="td", text="Q7")


def test_a_table_can_be_solved(visit):
    table = "thread,mu,target_raise_torque [N*m]\nM14x2,0.175,32.359\n"
    assert visit(UPLOAD, method="POST", data=form(table, format="page", solve_for="load")).all(text="20000")


@pytest.mark.parametrize(
    ("data", "status", "said"),
    [
        (lambda: {"format": "csv"}, 422, "Choose a CSV or xlsx file"),
        (lambda: form(format="pdf"), 422, "Choose csv, xlsx or page"),
        (lambda: form("thread,mu,laod\nM14,0.1,1 kN\n"), 422, "Name it load"),
        (lambda: form("%PDF-1.7"), 400, "PDF"),
        (lambda: form("thread,mu\n" + "M14,0.1\n" * (MAX_BATCH_CASES + 1)), 413, "10,000 cases"),
        (lambda: form("x" * MAX_BATCH_BYTES), 413, "10,000,000 bytes"),
    ],
)
def test_a_refusal_says_why_and_offers_the_upload_again(visit, data, status, said):
    page = visit(UPLOAD, method="POST", data=data())
    assert page.status == status
    assert said in page.text()
    assert page.all(type="file")

"""Class lists and answer tables as teachers get them. The people are placeholders."""

import datetime
import io
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pdfplumber
import pytest

import graphostatik as gs
from graphostatik.plate.ink import scripts
from graphostatik.teach.key import Answer, read_key
from graphostatik.teach.roster import read_roster
from graphostatik.teach.verdicts import verdict

TWO = ["Ann One", "Bob Two"]
KEY = (
    "variant,student,name,value,tolerance,unit\n1,Ann One,M(B),-1250,50,kN·m\n1,Ann One,R(A),42.5,1.8,kN\n"
    "2,Łucja Żółć,M(B),-140,9,kN·m\n2,Łucja Żółć,R(A),33,2,kN\n"
)
BEAM = gs.Beam(spans=["= a"], loads=[{"q": 10}], parameters={"a": [4, 5, 6, 7, 8]}, worksheet={"ask": ["V(B-)"]})


@pytest.fixture
def saved(tmp_path):
    (tmp_path / "key.csv").write_text(KEY, "utf-8")

    def save(contents):
        (path := tmp_path / "table.csv").write_bytes(contents if isinstance(contents, bytes) else contents.encode())
        return path

    return save


def workbook(rows):
    """One that states too small a size."""
    book, whole, changed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(whole)
    with zipfile.ZipFile(whole) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb'<dimension ref="[^"]+"', b'<dimension ref="A1:A2"', old.read(name)))
    return changed.getvalue()


@pytest.mark.parametrize(
    "table",
    [
        "Matrikelnummer;Familienname;Vorname\n0123;One;Ann\n0124;Two;Bob\n",
        "Name;Vorname;Benutzername;Rolle/Status\nOne;Ann;a1;Kursmitglied\nTwo;Bob;b2;Kursmitglied\nX;Y;x;Kurstutor\n",
        "Nombre,Apellido(s),Número de ID\nAnn,One,1\nBob,Two,2\nPromedio general,,\n",
        "Cognome;Nome\nOne;Ann\nTwo;Bob\n",
        "NOM;Prénom\nOne;Ann\nTwo;Bob\n",
        "Statics I;;\nName:;Winter term;\n;;\nNr.;Imię;Nazwisko\n1;Ann;One\n2;Bob;Two\n",
        "Timestamp,Email Address,What is your name?\n1/2,a@example.org,Ann One\n1/2,b@example.org,Bob Two\n",
        "ID,Start time,Email,Name,Your name,Team name\n1,1/2,none,,Ann One,Red\n2,1/2,none,,Bob Two,Red\n",
        "Timestamp,Your first name,Your last name\n1/2/26,Ann,One\n1/2/26,Bob,Two\n",
        "Student,ID\n    Points Possible,\nAnn One,1\nBob Two,2\nTest Student,3\n",
        "Student,Name\n0123,Ann One\n0124,Bob Two\n",
        "17,Ann One,a@example.org\n18,Bob Two,b@example.org\n",
        "Ann\tOne\nBob\tTwo\n",
        "Ann One,A\nBob Two,B\n",
        "Ann One\nBob Two\n",
        "Ann One\nBob Two\n\n2 students\n",
        "Name\nAnn One\nBob Two\nAnzahl: 2\n",
        workbook([["name"], ["Ann One"], ["Bob Two"]]),
    ],
    ids=range(18),
)
def test_a_class_list_gives_its_students(saved, table):
    assert read_roster(saved(table)).names == TWO


def test_a_student_is_not_taken_for_the_headings(saved):
    assert len(read_roster(saved("Student One,a@example.org\nStudent Two,b@example.org\n")).names) == 2
    with pytest.raises(gs.ModelError, match="--name-column"):
        read_roster(saved("Ann,One\nBob,Last\nCy,Three\n"))
    assert read_roster(saved("Ann,One\nBob,Last\nCy,Three\n"), ["1", "2"]).names == ["Ann One", "Bob Last", "Cy Three"]


def test_a_list_says_whom_it_found_and_passed_over(saved):
    roster = read_roster(saved("Name,ID\nOne, Ann,1\nStudent, Test,2\n,3\n"))
    assert roster.names == ["One, Ann"]
    assert "found 1 in 'Name': One, Ann" in roster.notes[0]
    assert "line 3: passed over 'Student, Test'" in roster.notes[1]
    assert "line 4 has no name" in roster.warnings[0]


@pytest.mark.parametrize(
    "table",
    ["Kode,Wer\n17,Ann One\n18,Bob Two\n", "Wer\nAnn One\nBob Two\n", "Email,Wer\nnone,Ann One\nnone,Bob Two\n"],
)
def test_unknown_headings_are_asked_for(saved, table):
    with pytest.raises(gs.ModelError, match="--name-column"):
        read_roster(saved(table))
    assert read_roster(saved(table), ["wer"]).names == TWO
    with pytest.raises(gs.ModelError, match="has no column 'who'"):
        read_roster(saved(table), ["who"])


@pytest.mark.parametrize(
    "name",
    ["Jörg Müller", "José Muñoz", "François Lefèvre", "Søren Møller", "João Simões", "Zoë Åberg", "Inês Conceição"],
)
def test_a_western_name_is_known(saved, name):
    assert read_roster(saved(f"name\n{name}\n".encode("cp1252"))).names == [name]


@pytest.mark.parametrize(
    ("name", "page"),
    [
        *((name, "cp1250") for name in ("Michał", "Dvořák", "Marić", "Wiśniewski", "Kamiński", "Győző", "Dębski")),
        *((name, "cp1250") for name in ("Věra", "Ştefan", "Dąb", "Żak", "Ševčík", "Bădescu")),
        *((name, "cp1254") for name in ("Yılmaz", "Doğan", "Ayşe", "İpek")),
        ("Eglė", "cp1257"),
        ("Иванова", "cp1251"),
        ("Jörg", "mac-roman"),
        ("Müller", "cp850"),
    ],
)
def test_another_code_page_is_asked_for(saved, name, page):
    path = saved(f"name\n{name}\n".encode(page))
    with pytest.raises(gs.ModelError, match="--encoding"):
        read_roster(path)
    assert read_roster(path, encoding=page).names == [name]


def test_a_heading_or_the_key_tells_the_code_page(saved):
    assert read_roster(saved("Фамилия;Имя\nПервая;Анна\n".encode("cp1251"))).names == ["Анна Первая"]
    path = saved("student,M(B),R(A)\nŁucja Żółć,-140,33\n".encode("cp1250"))
    assert gs.grade(path.parent, path).rows[0]["score"] == 2
    for name in ("latin-99", "hex"):
        with pytest.raises(gs.ModelError, match="is not known"):
            gs.grade(path.parent, path, encoding=name)


@pytest.mark.parametrize(
    "table",
    [
        "variant,M(B) [kN.m],R(A) [KN]\n1,-1250,42.5\n",
        "variant,M(B) at the middle support in MN·m,R(A) =\n1,-1.25,42.5\n",
        "Variante;Frage 1: M(B) / kNm;R_A (in N)\n1;-1.250;42500,0\n",
        "variant,Points - M(B),M(B) (2 points),R(A) [Score],R(A) in kN\n1,0,-1250,0,42.5\n",
        "Full name,M(B),R(A)\nONE Ann,M = −1.25·10^3 kN⋅m,≈42.5 KN\n",
        "Last name,First name,M(B),R(A)\nOne,Ann,-1250,ca. 43\n",
        "variant,M(B),R(A)\n-,[kNm],N\n1,-1250,42500\n",
        "variant,M（B）,R(A)\n1,-1.25×10³,４２.５\n",
        "student,M(B),R(A)\nOne, Ann,-1 250,42.5\n",
    ],
)
def test_right_answers_score_however_they_are_typed(saved, table):
    path = saved(table)
    grades = gs.grade(path.parent, path)
    assert ([(row["student"], row["score"]) for row in grades.rows], grades.problems) == ([("Ann One", 2)], [])


@pytest.mark.parametrize(
    ("table", "problem"),
    [
        ("variant,M(B) [kg/s],R(A)\n1,-1250,42.5\n", "its heading has 'kg/s'"),
        ("variant,M(B) in Kilonewtonmeter,R(A)\n1,-1250,42.5\n", "its heading has 'Kilonewtonmeter'"),
        ("variant,M(B),M(B),R(A)\n1,0,-1250,42.5\n", "several columns"),
        ("variant,M(B),R(A)\n1,see sheet,42.5\n2,see sheet,33\n", "nobody's answer can be read"),
    ],
)
def test_a_column_that_cannot_be_marked_is_the_teachers_problem(saved, table, problem):
    path = saved(table)
    grades = gs.grade(path.parent, path)
    assert problem in grades.problems[0]
    assert (grades.rows[0]["score"], grades.rows[0]["out_of"]) == (1, 1)


def test_a_variant_under_a_strangers_name_is_reported(saved):
    path = saved("variant,student,M(B),R(A)\n2,Anne Onne,-1250,42.5\n")
    assert "variant 2 is Łucja Żółć's" in gs.grade(path.parent, path).problems[0]


def test_a_number_that_became_a_date_is_reported(saved):
    path = saved(workbook([["variant", "M(B)", "R(A)"], [1, -1250, datetime.date(2026, 5, 4)]]))
    assert "a spreadsheet has turned R(A)" in gs.grade(path.parent, path).problems[0]


def test_the_wrong_sign_never_scores(tmp_path):
    assert verdict("-0.5", Answer("M", 1, 3, "")) == "wrong sign"
    loads = [{"P": 100, "x": 0.01}]
    gs.worksheets(gs.Beam(spans=[8], loads=loads, worksheet={"ask": ["V(B-)"]}), tmp_path)
    (answer,) = read_key(tmp_path / "key.csv")[0].answers
    assert 0 < answer.tolerance < abs(answer.value) == pytest.approx(0.125)
    assert '&lt;span class="nolink"&gt;V(B-)' in (tmp_path / "moodle.xml").read_text("utf-8")


def test_the_marks_are_utf_8_on_any_console(saved):
    path = saved("variant,M(B),R(A)\n2,-140,33\n")
    command = [sys.executable, "-m", "graphostatik", "grade", path.parent, path]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, check=True)
    assert "Łucja Żółć" in done.stdout.decode()


def test_a_set_is_replaced_whole_or_not_at_all(tmp_path, monkeypatch):
    gs.worksheets(BEAM, tmp_path, students=["Ünal"])
    before, replace = {path: path.read_bytes() for path in tmp_path.iterdir()}, Path.replace
    assert before[tmp_path / "key.csv"].startswith(b"\xef\xbb\xbf")

    def locked(path, target):
        if target.name == "solutions.pdf":
            raise PermissionError(13, "Permission denied")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(OSError, match="open in another program.*solutions.pdf"):
        gs.worksheets(BEAM, tmp_path, count=2, force=True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_names_of_other_scripts_print_or_are_warned_of(tmp_path):
    unknown = "\U00030000"
    made = gs.worksheets(BEAM, tmp_path, students=["שלום עולם", f"Ann {unknown}"])
    assert [unknown in warning for warning in made.warnings if "font" in warning] == [True] * (
        not scripts.font_with(unknown)
    )
    with pdfplumber.open(tmp_path / "worksheets.pdf") as book:
        letters = [char for char in book.pages[0].chars if scripts.runs_leftward(char["text"])]
    assert "".join(char["text"] for char in sorted(letters, key=lambda char: -char["x0"])) == "שלוםעולם"
    assert scripts.shaped("بببب").width < 0.7 * 4 * scripts.shaped("ب").width  # joined letters are narrower


@pytest.mark.parametrize("heads", ["Ainm;Sloinne", "Isem;Kunjom", "Roepnaam;Familienaam", "Emri;Mbiemri"])
def test_headings_of_small_languages_are_known(saved, heads):
    assert read_roster(saved(f"{heads}\nAnn;One\nBob;Two\n")).names == TWO


@pytest.mark.parametrize("heads", ["Taufname;Geburtsname", "JINA;UKOO"])
def test_a_first_line_that_looks_like_headings_is_asked_about(saved, heads):
    with pytest.raises(gs.ModelError, match="--name-column"):
        read_roster(saved(f"{heads}\nAnn;One\nBob;Two\n"))


def test_a_first_line_that_may_be_headings_is_warned_of(saved):
    (warning,) = read_roster(saved("Jina;Ukoo\nAnn;One\nBob;Two\n")).warnings
    assert "taken for a student: 'Jina Ukoo'" in warning


def test_a_row_of_units_does_not_hide_that_a_value_has_two_columns(saved, tmp_path):
    marks = gs.grade(tmp_path, saved("variant,M(B),R(A),R(A)\n,kNm,kN,kN\n1,-1250,42.5,7\n"))
    assert any("several columns" in problem for problem in marks.problems)

"""The teacher's way from the sample assignment to a table of marks, with the real nbgrader."""

import csv
import shutil
import subprocess
import sys

from support import ROOT

NOTEBOOK = "week1/homework.ipynb"
FORMULA = "wait = (1 + scv) / 2 * load / (1 - load) * meanService;"
# The load is 9 · 5/60, and M/M/1 then waits 0.75/0.25 · 5 minutes.
STUDENTS = {
    "right": (["75%", "900 s", "Shorter"], FORMULA),
    "wrong": (["3/4", "20", "equal"], FORMULA.replace("(1 + scv) / 2", "scv")),
    "empty": (["", "", ""], ""),
}


def test_right_wrong_and_empty_submissions_get_full_less_and_no_marks(tmp_path):
    course = shutil.copytree(ROOT / "notebooks/assignment", tmp_path / "course")

    def nbgrader(*arguments):
        command = [sys.executable, "-m", "nbgrader", *arguments]
        done = subprocess.run(command, cwd=course, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr

    nbgrader("generate_assignment", "week1")
    blank = (course / "release" / NOTEBOOK).read_text()
    assert not [secret for secret in ("exercise(", "assert", "0.75", "1 + scv") if secret in blank]

    for student, (answers, formula) in STUDENTS.items():
        worked = blank.replace("return wait;", f"{formula} return wait;")
        for answer in answers:
            worked = worked.replace('= \\"\\";', f'= \\"{answer}\\" ;', 1)
        file = course / "submitted" / student / NOTEBOOK
        file.parent.mkdir(parents=True)
        file.write_text(worked)
    nbgrader("autograde", "week1")
    nbgrader("export")

    rows = csv.DictReader((course / "grades.csv").read_text().splitlines())
    marks = {row["student_id"]: (row["score"], row["max_score"]) for row in rows}
    assert marks == {"right": ("6.0", "6.0"), "wrong": ("1.0", "6.0"), "empty": ("0.0", "6.0")}

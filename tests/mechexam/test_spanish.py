"""A whole exam in Spanish shows no English, and stores and exports just what it does in English."""

import re
import shutil

from tests.helpers import run

# Words of our English messages that are neither Spanish nor the name of a command, flag, file or column.
ENGLISH = re.compile(
    r"(?<![\w'./-])(?:the|is|are|was|were|of|and|or|for|to|in|with|not|this|that|your|students?|marks?|papers|"
    r"correct|wrong|blank|pending|unreadable|absent|void|line|note|error: no such|wrote|total now)(?![\w'./-])(?! {2})",
    re.IGNORECASE,
)
ANSWERS = "student_id,Q1,Q3a,Q3b\n1001,A,60 o 70,\n1002,B,1,2\n77,A,,\n1003,,,\n"
DATA = [
    ("key", "exam.yaml"),
    ("report", "exam.yaml", "--json"),
    ("bank", "list", "--json"),
    *(("scores", "exam.yaml", "--format", each) for each in ("json", "csv", "csv-semicolon", "moodle", "canvas")),
]


def teach(folder):
    """Runs an exam with the usual mishaps, and gives all that was shown."""
    (folder / "respuestas.csv").write_text(ANSWERS, encoding="utf-8")
    shown = [
        run("scores", "exam.yaml", status=1),
        run("generate", "exam.yaml", status=2),
        run("generate", "exam.yaml", "roster.csv", "--spare", 1),
        run("grade", "exam.yaml", "ninguno.csv", status=1),
        run("grade", "exam.yaml", "respuestas.csv", "--strict", status=1),
        run("grade", "exam.yaml", "respuestas.csv"),
        run("review", "exam.yaml"),
        run("review", "exam.yaml", "-o", "revision.csv"),
        run("review", "exam.yaml", "--step", input="9\n0,25\nCasi\n"),
        run("override", "exam.yaml", "1004", "Q1", "50%", "--reason", "Casi"),
    ]
    exam = folder / "exam.yaml"
    exam.write_text(exam.read_text(encoding="utf-8") + "\npenalty: 25%\n", encoding="utf-8")
    shown += [
        run("generate", "exam.yaml", "roster.csv", status=1),
        run("regrade", "exam.yaml", "--void", "Q2", "--never-lower"),
        run("scores", "exam.yaml"),
        run("scores", "exam.yaml", "--format", "moodle", "-o", "notas.csv"),
        run("scores", "exam.yaml", "-o", "roster.csv", status=1),
        run("history", "exam.yaml", "1001"),
        run("feedback", "exam.yaml"),
    ]
    return "\n".join(result.output for result in shown)


def test_a_whole_exam_in_spanish(tmp_path, monkeypatch, blank_pages):
    run("init", tmp_path / "en", "--language", "es")
    shutil.copytree(tmp_path / "en", tmp_path / "es")
    shown = {}
    data = {}
    for language in ("en", "es"):
        monkeypatch.setenv("MECHEXAM_LANGUAGE", language)
        monkeypatch.chdir(tmp_path / language)
        shown[language] = teach(tmp_path / language)
        data[language] = [run(*command).stdout for command in DATA]
        data[language] += [path.read_bytes() for path in sorted((tmp_path / language).rglob("*.csv"))]
    assert len(ENGLISH.findall(shown["en"])) > 100
    assert [line for line in shown["es"].splitlines() if ENGLISH.search(line)] == []
    assert data["es"] == data["en"]

"""Times generate, grade and report as whole processes, beside baselines that are timed in the same run."""

import argparse
import csv
import io
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# Ten questions with six figures.
PRINTED = [
    "mohr-arc-locus", "lap-joint-net-section", "most-loaded-bolt", "free-surface-stress", "friction-ranking",
    "safety-factor-meaning", "thin-wall-statements", "weld-throat-area", "stepped-shaft-torsion", "glued-beam",
]  # fmt: skip
# Thirty parts, most of which follow from earlier ones.
GRADED = [
    "impact-frame", "tubular-pole", "mohr-plane-stress", "bolt-pattern-moment", "cam-profile-point",
    "shaft-power-radius", "stepped-shaft-torsion", "glued-beam",
]  # fmt: skip
R_EXERCISES = "deriv swisscapital boxplots tstat ttest anova scatterplot regression lagrange relfreq"
BASELINE_PAPERS = 20


def timed(*command, cwd):
    """Seconds, the greatest memory in MB of the process or of any of its children, and standard output."""
    start = time.perf_counter()
    with subprocess.Popen(command, cwd=cwd, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output


def mechexam(folder, *arguments):
    return timed(sys.executable, "-m", "mechexam", arguments[0], "exam.yaml", *arguments[1:], cwd=folder)


def course(root, questions, students):
    folder = Path(tempfile.mkdtemp(dir=root))
    (folder / "exam.yaml").write_text(f"id: bench\ntitle: Benchmark\nseed: benchmark\nquestions: {questions}\n")
    enrol(folder, students)
    return folder


def enrol(folder, students):
    (folder / "roster.csv").write_text("student_id,name\n" + "".join(f"s{n},Made Up {n}\n" for n in range(students)))


def bare_weasyprint(exam_path):
    """Prints the seconds that one process takes for a paper's finished HTML, with fonts and CSS already loaded."""
    from generator.html.pages import paper_html
    from generator.papers.drawing import Holder, draw_paper
    from generator.papers.exam import load_exam
    from generator.papers.records import NamedPaper
    from generator.pdf.engine import laid_out

    exam = load_exam(exam_path)
    papers = [NamedPaper(draw_paper(exam, Holder(f"s{n}"), "AAA-AAAA"), f"s{n}") for n in range(BASELINE_PAPERS + 1)]
    first, *pages = (paper_html(exam, paper) for paper in papers)
    laid_out(first).write_pdf()
    start = time.perf_counter()
    for page in pages:
        laid_out(page).write_pdf()
    print((time.perf_counter() - start) / len(pages))


def r_exams(folder):
    """The seconds that R/exams takes for a paper, or None if it is not installed."""
    has_it = (
        shutil.which("Rscript")
        and not subprocess.run(["Rscript", "-e", "library(exams)"], capture_output=True).returncode
    )
    if not has_it:
        return None
    exercises = ", ".join(f'"{name}.Rnw"' for name in R_EXERCISES.split())
    script = f'library(exams); exams2pdf(c({exercises}), n = {BASELINE_PAPERS}, dir = ".") -> done'
    return timed("Rscript", "-e", script, cwd=folder)[0] / BASELINE_PAPERS


def printing(root, large):
    folder = course(root, PRINTED, 100)
    seconds, memory, _ = mechexam(folder, "generate", "roster.csv")
    print(f"generate, 100 papers: {seconds:.1f} s, {memory:.0f} MB")
    bare = float(timed(sys.executable, __file__, "--bare", "exam.yaml", cwd=folder)[2])
    for name, each in (("bare WeasyPrint", bare), ("R/exams", r_exams(folder))):
        if each:
            print(f"  {name}: {each:.2f} s a paper; we print {100 * each / seconds:.1f} times as fast")
        else:
            print(f"  {name}: not installed")
    enrol(folder, 101)
    print(f"  one late student: {mechexam(folder, 'generate', 'roster.csv')[0]:.1f} s")
    for students in (1000, 2000) if large else (1000,):
        more, memory, _ = mechexam(course(root, PRINTED, students), "generate", "roster.csv")
        print(f"  {students} papers: {more:.0f} s, {more / seconds:.1f} times as long, {memory:.0f} MB")


def typed_answer(key, factor):
    """The key times a factor. For a letter, any factor but 1 gives another letter."""
    if not key.isalpha():
        return f"{float(key) * factor:.5g}"
    if factor == 1:
        return key
    return "B" if key == "A" else "A"


def answer(folder):
    """A third of the answers are wrong, by a factor that may run through a question."""
    chance = random.Random(0)
    header, *rows = csv.reader(io.StringIO(mechexam(folder, "key")[2]))
    with (folder / "answers.csv").open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(header)
        for student, *keys in rows:
            factor = chance.choice([2, 0.5, -1, 1000, chance.uniform(1.1, 3)])
            factors = [factor if chance.random() < 1 / 3 else 1 for _ in keys]
            typed = map(typed_answer, keys, factors)
            writer.writerow([student, *typed])


def grading(root, large):
    first = {}
    for students in (100, 1000, 2000) if large else (100, 1000):
        folder = course(root, GRADED, students)
        mechexam(folder, "generate", "roster.csv", "--no-pdf")
        answer(folder)
        for command in (("grade", "answers.csv"), ("report",)):
            seconds, memory, _ = mechexam(folder, *command)
            ratio = seconds / first.setdefault(command, seconds)
            print(f"{command[0]}, {students} students: {seconds:.1f} s, {ratio:.1f} times that of 100, {memory:.0f} MB")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--large", action="store_true", help="also run 2,000 students")
    parser.add_argument("--only", choices=["printing", "grading"])
    parser.add_argument("--bare", type=Path, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.bare:
        return bare_weasyprint(options.bare)
    with tempfile.TemporaryDirectory() as root:
        for part in (printing, grading):
            if options.only in (None, part.__name__):
                part(root, options.large)
    return None


if __name__ == "__main__":
    main()

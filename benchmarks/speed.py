"""Times commands as whole processes, beside an earlier commit and R/exams, all in one run."""

import argparse
import csv
import io
import os
import random
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).parent.parent
RELEASE = "9c1dca8"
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
R_PAPERS = 20


def timed(*command, cwd, source=ROOT):
    """Seconds, the greatest memory in MB of the process or of any of its children, and standard output."""
    start = time.perf_counter()
    settings = {"cwd": cwd, "env": os.environ | {"PYTHONPATH": str(source)}, "text": True}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, **settings) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output


class Course:
    """An exam in a folder of its own, for the mechexam in `source`."""

    def __init__(self, scratch, source, questions, students):
        self.source = source
        self.folder = Path(tempfile.mkdtemp(dir=scratch))
        (self.folder / "exam.yaml").write_text(
            f"id: bench\ntitle: Benchmark\nseed: benchmark\nquestions: {questions}\n"
        )
        self.enrol(students)

    def enrol(self, students):
        rows = "".join(f"s{n},Made Up {n}\n" for n in range(students))
        (self.folder / "roster.csv").write_text(f"student_id,name\n{rows}")

    def run(self, command, *arguments):
        exam = () if command == "demo" else ("exam.yaml",)
        return timed(sys.executable, "-m", "mechexam", command, *exam, *arguments, cwd=self.folder, source=self.source)

    def generate(self, *options):
        return self.run("generate", "roster.csv", *options)

    def answer(self):
        """A third of the answers are wrong, by a factor that may run through a question."""
        chance = random.Random(0)
        header, *rows = csv.reader(io.StringIO(self.run("key")[2]))
        with (self.folder / "answers.csv").open("w", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(header)
            for student, *keys in rows:
                factor = chance.choice([2, 0.5, -1, 1000, chance.uniform(1.1, 3)])
                factors = [factor if chance.random() < 1 / 3 else 1 for _ in keys]
                writer.writerow([student, *map(typed_answer, keys, factors)])


def typed_answer(key, factor):
    """The key times a factor. For anything but a number, any factor but 1 gives a letter that is wrong."""
    try:
        return f"{float(key) * factor:.5g}"
    except ValueError:
        if factor == 1:
            return key
        return "B" if key == "A" else "A"


def papers(new):
    course = new(PRINTED, 100)
    yield "100 papers", course.generate()
    course.enrol(101)
    yield "one late student", course.generate()


def solutions(new):
    for name, questions in (("ten questions", PRINTED), ("thirty parts", GRADED)):
        course = new(questions, 100)
        yield f"{name}: 100 papers", course.generate()
        yield f"{name}: their solutions", course.generate("--solutions")
        course.answer()
        course.run("grade", "answers.csv")
        yield f"{name}: their feedback", course.run("feedback")


def demo(new):
    yield "demo", new(PRINTED, 0).run("demo")


def growth(new):
    for students in (1000, 2000):
        yield f"{students} papers", new(PRINTED, students).generate()


def grading(new):
    for students in (100, 1000):
        course = new(GRADED, students)
        course.generate("--no-pdf")
        course.answer()
        yield f"grade, {students} students", course.run("grade", "answers.csv")
        yield f"report, {students} students", course.run("report")


PARTS = {part.__name__: part for part in (papers, solutions, demo, growth, grading)}


def checked_out(commit, scratch):
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    source = Path(tempfile.mkdtemp(dir=scratch))
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(source, filter="data")
    subprocess.run([sys.executable, "-m", "compileall", "-q", source], check=True)
    return source


def r_exams(scratch):
    """The seconds that R/exams takes for 100 papers of ten of its own exercises, or None if it is not installed."""
    if (
        not shutil.which("Rscript")
        or subprocess.run(["Rscript", "-e", "library(exams)"], capture_output=True).returncode
    ):
        return None
    exercises = ", ".join(f'"{name}.Rnw"' for name in R_EXERCISES.split())
    script = f'library(exams); exams2pdf(c({exercises}), n = {R_PAPERS}, dir = ".") -> done'
    return timed("Rscript", "-e", script, cwd=scratch)[0] * 100 / R_PAPERS


def medians(part, sources, runs, scratch):
    """Seconds and memory, by measure and then by source. The sources take turns, so a slow minute hits them alike."""
    found = {}
    for _ in range(runs):
        for name, source in sources.items():
            for measure, (seconds, memory, _) in part(lambda *exam, source=source: Course(scratch, source, *exam)):
                found.setdefault(measure, {}).setdefault(name, []).append((seconds, memory))
    return {
        measure: {
            name: [statistics.median(each) for each in zip(*taken, strict=True)] for name, taken in by_source.items()
        }
        for measure, by_source in found.items()
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS)}; all if none is named")
    parser.add_argument("--beside", action="append", default=[], metavar="COMMIT", help=f"such as {RELEASE}")
    parser.add_argument("--runs", type=int, default=1, help="gives the median of so many")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        sources = {"now": ROOT} | {commit: checked_out(commit, scratch) for commit in options.beside}
        for part in options.parts or PARTS:
            for measure, by_source in medians(PARTS[part], sources, options.runs, scratch).items():
                now, memory = by_source.pop("now")
                print(f"{measure}: {now:.1f} s, {memory:.0f} MB", flush=True)
                for commit, (seconds, memory) in by_source.items():
                    print(f"  {commit}: {seconds:.1f} s, {memory:.0f} MB; {seconds / now:.2f} times as long")
                if measure == "100 papers" and (seconds := r_exams(scratch)):
                    print(f"  R/exams, from {R_PAPERS}: {seconds:.0f} s; {seconds / now:.0f} times as long")


if __name__ == "__main__":
    main()

"""`Course`'s methods for the whole folder in which its exam stands."""

from pathlib import Path

from grader.clock import now
from grader.exports.formats import format_named_by
from grader.tasks import export
from grader.tasks.term.backup import back_up, restore
from grader.tasks.term.erase import erase
from grader.tasks.term.next_year import next_year
from grader.tasks.term.student_data import save_student_data, student_data
from grader.tasks.term.totals import totals
from grader.totals.adding import CourseGrade
from mechexam.course.base import Base, File, Outcome, errors_in_words, outcome
from mechexam.course.words import checked


class Term(Base):
    @checked
    def totals(self, file: File, *, group: str | None = None) -> list[CourseGrade]:
        """Each student's course grade by that file, with the fields of `mechexam totals --format json`.

        >>> with open("grades.yaml", "w") as file:
        ...     print("pass_mark: 5", "exams: [{exam: exam.yaml, weight: 100%}]", sep="\\n", file=file)
        >>> [(each.grade, each.result.value, each.final) for each in course.totals("grades.yaml")]
        [(10.0, 'passed', True), (5.0, 'passed', False), (None, 'absent', True)]
        """
        with errors_in_words():
            return list(totals(Path(file), now(), group, self._db).book.grades)

    @checked
    def export_totals(self, file: File, path: File, format: str | None = None, *, group: str | None = None) -> Outcome:
        """Writes those grades as `export` writes scores, and counts the students.

        >>> with open("grades.yaml", "w") as file:
        ...     print("exams: [{exam: exam.yaml, weight: 100%}]", file=file)
        >>> course.export_totals("grades.yaml", "course.xlsx").count
        3
        """
        with errors_in_words():
            found = totals(Path(file), now(), group, self._db)
            exported = export.export_scores(found.book, format or format_named_by(Path(path)))
            export.save_export(found.book, exported, Path(path))
        return outcome(len(found.book.grades), (*found.notices, *exported.notices), Path(path))

    @checked
    def next_year(self, folder: File) -> Outcome:
        """Copies the exams and items into a new folder, with fresh seeds and no students. Counts the exams.

        >>> sorted(path.name for path in course.next_year("2028").path.iterdir())
        ['exam.yaml', 'items']
        """
        with errors_in_words():
            done = next_year(self._exam.parent, Path(folder))
        return outcome(len(done.exams), done.notices, Path(folder))

    @checked
    def student_data(self, student_id: str, path: File) -> Outcome:
        """Writes all that the course holds on a student to a zip. Counts their exams.

        >>> course.student_data("0429", "0429.zip").count
        1
        """
        with errors_in_words():
            data = student_data(self._exam.parent, student_id, self._db)
            save_student_data(data, Path(path))
        return outcome(data.exams, data.notices, Path(path))

    @checked
    def erase(self, student_id: str) -> Outcome:
        """Erases a student from every exam, for good. Counts the exams, and notes the files of yours that name them.

        >>> course.erase("0429").count, len(course.scores())
        (1, 2)
        """
        with errors_in_words():
            done = erase(self._exam.parent, student_id, self._db)
        return outcome(len(done.exams), done.notices)

    @checked
    def backup(self, path: File) -> Outcome:
        """Writes the whole folder to a new zip, and counts its files.

        >>> course.backup("course.zip").count > 3
        True
        """
        with errors_in_words():
            done = back_up(self._exam.parent, Path(path), self._db)
        return outcome(done.files, done.notices, Path(path))

    @staticmethod
    @checked
    def restore(backup: File, folder: File) -> Outcome:
        """Unpacks a backup into a new or empty folder, and counts its files. It needs no course to start from.

        >>> from mechexam import Course
        >>> folder = Course.restore(course.backup("course.zip").path, "restored").path
        >>> Course(folder / "exam.yaml").scores() == course.scores()
        True
        """
        with errors_in_words():
            done = restore(Path(backup), str(backup), Path(folder))
        return outcome(done.files, done.notices, Path(folder))

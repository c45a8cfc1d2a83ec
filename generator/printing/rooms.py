"""Which papers go to each room, and in what order."""

from collections.abc import Sequence

from generator.papers.arrangements import natural_order
from generator.printing.jobs import PaperJob
from item_bank.texts.folding import folded


def by_room(papers: Sequence[PaperJob]) -> dict[str, list[PaperJob]]:
    """Each room's by seat, and then by name. Those with no room come last, under "". Empty if nobody is seated."""
    students = [job for job in papers if job.named.student_id]
    if not any(job.named.arrangements.place or job.named.arrangements.seat for job in students):
        return {}
    spellings: dict[str, str] = {}
    rooms: dict[str, list[PaperJob]] = {}
    has_rooms = any(job.named.arrangements.room for job in students)
    places = {job.name: job.named.arrangements.room if has_rooms else job.named.arrangements.group for job in students}
    for job in sorted(students, key=lambda job: _order(job, places[job.name])):
        place = places[job.name]
        rooms.setdefault(spellings.setdefault(folded(place), place), []).append(job)
    return rooms


def _order(job: PaperJob, place: str) -> tuple[object, ...]:
    _, student_id, name, sits = job.named
    room = (not place, natural_order(place))
    seat = (not sits.seat, natural_order(sits.seat))
    return (room, seat, natural_order(sits.surname or name), natural_order(name), student_id)

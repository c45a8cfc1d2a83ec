"""Changing issued papers, which always leaves the former ones on record."""

from collections.abc import Mapping

from sqlalchemy.orm import Session

from generator.papers.records import Paper
from grader.store.models import Event, FormerPaper, IssuedPaper


def replace_papers(session: Session, event: Event, papers: Mapping[IssuedPaper, Paper]) -> None:
    session.flush()
    for paper, today in papers.items():
        session.add(FormerPaper(event_id=event.id, paper_id=paper.id, record=paper.record))
        paper.record = today

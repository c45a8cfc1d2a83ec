"""A made-up class saves answers through its last minute, from one address on loopback. Then the server is killed."""

import argparse
import asyncio
import csv
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import chdir
from datetime import UTC, datetime
from pathlib import Path
from urllib.parse import urlencode

from mechexam import Course

EXAM = """\
id: load
title: Load
seed: load
questions: [glued-beam, stepped-shaft-torsion, mohr-plane-stress, weld-throat-area]
"""
NUMBER_BOX = re.compile(r'<input type="text" name="(Q\w+)"')  # <input type="text" name="Q2a"
PORT = re.compile(r":(\d+)/")  # http://127.0.0.1:8000/
LENGTH = re.compile(rb"Content-Length: (\d+)")  # Content-Length: 120


class Student:
    def __init__(self, id, link):
        self.id = id
        self.token = link.rpartition("/")[2]
        self.random = random.Random(id)
        self.acknowledged = {}
        self.unanswered = {}  # the server may or may not have it
        self.times = []
        self.errors = 0

    async def connect(self, port):
        self.reader, self.writer = await asyncio.open_connection("127.0.0.1", port)

    async def request(self, route, form=None):
        body = urlencode(form or {})
        self.writer.write(
            f"{'POST' if form else 'GET'} /{route}/{self.token} HTTP/1.1\r\nHost: 127.0.0.1\r\n"
            "Accept: application/json\r\nContent-Type: application/x-www-form-urlencoded\r\n"
            f"Content-Length: {len(body)}\r\n\r\n{body}".encode()
        )
        head = await self.reader.readuntil(b"\r\n\r\n")
        text = await self.reader.readexactly(int(LENGTH.search(head)[1]))
        self.errors += not head.startswith(b"HTTP/1.1 200")
        return head.startswith(b"HTTP/1.1 200"), text.decode()

    async def open_paper(self, port):
        await self.connect(port)
        self.labels = NUMBER_BOX.findall((await self.request("s"))[1])
        self.writer.close()

    async def keep_saving(self, port, pause, kill_at):
        await asyncio.sleep(self.random.uniform(0, pause))
        try:
            await self.connect(port)
            while True:
                self.unanswered = {self.random.choice(self.labels): f"{self.random.uniform(1, 200):.4f}"}
                start = time.perf_counter()
                is_taken, _ = await self.request("save", self.unanswered | {"page": "a", "turn": len(self.times)})
                self.times.append(1000 * (time.perf_counter() - start))
                if is_taken:
                    self.acknowledged |= self.unanswered
                await asyncio.sleep(pause * self.random.uniform(0.5, 1.5))
        except (OSError, EOFError):
            self.errors += time.time() < kill_at

    def lost(self, parts):
        """How many acknowledged answers are not among those that were marked."""
        allowed = {label: (typed, self.unanswered.get(label)) for label, typed in self.acknowledged.items()}
        return len([label for label, texts in allowed.items() if parts[label].typed not in texts])


def close_at(moment):
    Path("exam.yaml").write_text(f"{EXAM}hand_in: {{closes: '{datetime.fromtimestamp(moment, UTC).isoformat()}'}}\n")


def issue(count):
    close_at(time.time() + 3600)
    Path("roster.csv").write_text("student_id,name\n" + "".join(f"{1000 + n},Made Up {n}\n" for n in range(count)))
    Course("exam.yaml").generate("roster.csv", pdf=False)
    with Course("exam.yaml").links("http://127.0.0.1").path.open(encoding="utf-8-sig") as file:
        return [Student(row["student_id"], row["link"]) for row in csv.DictReader(file)]


async def sit(students, server, seconds, pause):
    port = int(PORT.search(server.stderr.readline())[1])
    start = time.time()
    await asyncio.gather(*(student.open_paper(port) for student in students))
    print(
        f"hand-in: {len(students)} students who open their papers at once all have them in {time.time() - start:.1f} s"
    )
    kill_at = time.time() + seconds
    close_at(kill_at + 1)
    asyncio.get_running_loop().call_later(seconds, server.kill)
    await asyncio.gather(*(student.keep_saving(port, pause, kill_at) for student in students))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--pause", type=float, default=3, help="the mean seconds between one student's saves")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        students = issue(options.students)
        command = [sys.executable, "-m", "mechexam", "host", "exam.yaml", "--port", "0"]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
            try:
                asyncio.run(sit(students, server, options.seconds, options.pause))
            finally:
                server.kill()
        close_at(time.time() - 1)
        Course("exam.yaml").collect()
        parts = {score.student_id: score.parts for score in Course("exam.yaml").scores()}
    times = [each for student in students for each in student.times]
    errors = sum(student.errors for student in students)
    lost = sum(student.lost(parts[student.id]) for student in students)
    answers = sum(len(student.acknowledged) for student in students)
    print(f"  {len(times)} saves, {errors} errors; after the kill, {lost} of {answers} acknowledged answers are lost")
    print(f"  median {statistics.median(times):.0f} ms, 95th percentile {statistics.quantiles(times, n=20)[-1]:.0f} ms")
    return bool(errors or lost)


if __name__ == "__main__":
    sys.exit(main())

"""A class on the practice site, from one address on loopback: each student answers every ten seconds."""

import argparse
import http.client
import random
import re
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from urllib.parse import urlencode

PAUSE = 10
ANSWER_BOX = re.compile(r'<input type="(text|radio|checkbox)" name="(\w)"')  # <input type="text" name="a"
OPTION = re.compile(r'(?:name="(\w)"|class="option") value="([A-Z])"')  # name="a" value="B"
CSRF_FIELD = re.compile(r'name="csrf" value="(\w+)"')  # name="csrf" value="3f2a"
HINT_BUTTON = re.compile(r'name="hint" value="(\w+)"')  # name="hint" value="sigma"
PORT = re.compile(r":(\d+)/")  # http://127.0.0.1:8000/


class Student:
    def __init__(self, port, number):
        self.port = port
        self.random = random.Random(number)
        self.cookie = ""
        self.times = []
        self.errors = 0
        self.attempts = 0

    def request(self, path, form=None):
        """Follows redirects, and times all of it, as the student waits for all of it."""
        start = time.perf_counter()
        while True:
            with closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=30)) as connection:
                headers = {"Cookie": self.cookie, "Content-Type": "application/x-www-form-urlencoded"}
                connection.request("POST" if form else "GET", path, form and urlencode(form), headers)
                response = connection.getresponse()
                page = response.read().decode()
            self.cookie = (response.getheader("Set-Cookie") or self.cookie).split(";")[0]
            if response.status not in (302, 303):
                self.times.append(time.perf_counter() - start)
                if response.status != 200:
                    self.errors += 1
                return path, page
            path = response.getheader("Location").split("#")[0]
            form = None

    def answer(self, page, last):
        """A readable answer to the first part, other than the last."""
        kind, label = ANSWER_BOX.search(page).groups()
        letters = [letter for name, letter in OPTION.findall(page) if name in (label, "")]
        while True:
            typed = f"{self.random.uniform(1, 200):.2f}"
            if letters:
                typed = " ".join(self.random.sample(letters, len(letters) if kind == "text" else 1))
            if {label: typed} != last:
                return {label: typed}

    def work(self, rounds):
        time.sleep(self.random.uniform(0, PAUSE))
        path, page = self.request("/next")
        typed = None
        for _ in range(rounds):
            time.sleep(PAUSE * self.random.uniform(0.9, 1.1))
            typed = self.answer(page, typed)
            csrf = {"csrf": CSRF_FIELD.search(page)[1]}
            self.request(f"{path}/reading", csrf | typed)
            _, page = self.request(path, csrf | typed)
            self.attempts += 1
            luck = self.random.random()
            if luck < 0.2 and (hint := HINT_BUTTON.search(page)):
                self.request(path, csrf | typed | {"hint": hint[1]})
            elif luck > 0.65:
                if luck > 0.85:
                    self.request(path, csrf | typed | {"solution": "1"})
                path, page = self.request("/next")
                typed = None


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=200)
    parser.add_argument("--rounds", type=int, default=6)
    parser.add_argument("--wait", type=float, default=30, help="seconds from its start until the class comes")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        database = Path(folder) / "practice.db"
        command = [sys.executable, "-m", "mechexam", "serve", "--port", "0", "--db", database]
        with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
            try:
                port = int(PORT.search(server.stderr.readline())[1])
                time.sleep(options.wait)
                students = [Student(port, number) for number in range(options.students)]
                with ThreadPoolExecutor(len(students)) as pool:
                    list(pool.map(lambda student: student.work(options.rounds), students))
            finally:
                server.kill()
        with closing(sqlite3.connect(database)) as connection:
            [[stored]] = connection.execute("SELECT count(*) FROM attempts")
    times = [1000 * each for student in students for each in student.times]
    sent = sum(each.attempts for each in students)
    errors = sum(each.errors for each in students)
    print(
        f"practice: {len(students)} students, {len(times)} requests, {errors} errors, {stored}/{sent} attempts stored"
    )
    print(f"  median {statistics.median(times):.0f} ms, 95th percentile {statistics.quantiles(times, n=20)[-1]:.0f} ms")
    return errors or stored != sent


if __name__ == "__main__":
    sys.exit(main())

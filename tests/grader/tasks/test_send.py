"""Against a real SMTP server on loopback. Its students and its password are made up."""

import socket
import ssl
import zipfile
from email import message_from_bytes, policy

import pytest
import trustme
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from hypothesis import example, given
from hypothesis import strategies as st

from grader.clock import now
from grader.course_files import CourseFiles
from grader.mail.letters import Letter, mailbox
from grader.mail.settings import read_settings
from grader.tasks.mailing.outbox import outbox
from grader.tasks.mailing.send import send
from grader.values.mails import Mailing
from grader.values.students import Student
from tests.helpers import run
from tests.online import tokens_of

PASSWORD = "made-up-password"
EVERYONE = ["a@example.org", "b@example.org", "c@example.org"]

pytestmark = pytest.mark.filterwarnings("ignore:Session.login_data is deprecated")


class PostOffice:
    def __init__(self):
        self.delivered = []
        self.refused = set()
        self.drops_before = []  # a connection breaks once for each of these, before its message
        self.drops_after = []  # and after it, but before the reply

    @property
    def recipients(self):
        return [address for addresses, _ in self.delivered for address in addresses]

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.drops_before:
            self.drops_before.remove(address)
            server.transport.abort()
        envelope.rcpt_tos.append(address)
        return "550 No such mailbox" if address in self.refused else "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.delivered.append((envelope.rcpt_tos, message_from_bytes(envelope.content, policy=policy.default)))
        if envelope.rcpt_tos[0] in self.drops_after:
            self.drops_after.remove(envelope.rcpt_tos[0])
            server.transport.abort()
        return "250 OK"


@pytest.fixture
def office(request, course, monkeypatch, tmp_path_factory):
    security = getattr(request, "param", "starttls")
    authority = trustme.CA()
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(tls)
    trusted = tmp_path_factory.mktemp("authority") / "authority.pem"
    authority.cert_pem.write_to_path(trusted)
    monkeypatch.setenv("SSL_CERT_FILE", str(trusted))
    monkeypatch.setenv("MECHEXAM_SMTP_PASSWORD", PASSWORD)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    office = PostOffice()
    server = Controller(
        office,
        "127.0.0.1",
        port,
        server_hostname="mail.test",
        authenticator=lambda *given: AuthResult(success=given[-1].password == PASSWORD.encode(), handled=False),
        auth_require_tls=security == "starttls",
        **{"starttls": {"tls_context": tls, "require_starttls": True}, "tls": {"ssl_context": tls}, "": {}}[security],
    )
    server.start()
    settings = f"from: Dr Made Up <me@example.org>\nserver: 127.0.0.1\nport: {port}\nuser: me\nper_minute: 60000\n"
    course.write("mail.yaml", settings + ("security: tls\n" if security == "tls" else ""))
    course.issue()
    office.tokens = tokens_of(course.exam)
    yield office
    server.stop()


def send_links(*options, status=0):
    return run("send", "exam.yaml", "links", *options, status=status)


@pytest.mark.parametrize("office", ["starttls", "tls"], indirect=True)
def test_each_student_gets_only_their_own_and_only_once(course, office):
    assert "Sent 3 messages" in send_links("--yes", "--note", "¡Ánimo!").stderr
    assert "No message waits" in send_links("--yes").stderr
    assert office.recipients == EVERYONE
    for (_, message), own in zip(office.delivered, office.tokens.values(), strict=True):
        assert [token for token in office.tokens.values() if token in message.get_content()] == [own]
        assert "¡Ánimo!" in message.get_content()
    assert not [path for path in course.folder.rglob("*.*") if PASSWORD.encode() in path.read_bytes()]


def test_it_previews_first_and_a_trial_goes_to_the_teacher_alone(office):
    preview = send_links()
    assert all(words in preview.output for words in ("b@example.org", "Hello Íñigo", "Nothing was sent"))
    assert office.recipients == []
    send_links("--trial", "me@example.org")
    assert office.recipients == ["me@example.org"]
    assert "To send: 3" in send_links().stderr


def test_a_refusal_stops_nobody_else_and_is_tried_again(office):
    office.refused = {"a@example.org"}
    assert "550 No such mailbox" in send_links("--yes", status=1).stderr
    office.refused = set()
    send_links("--yes")
    assert office.recipients == [*EVERYONE[1:], EVERYONE[0]]


def test_a_connection_that_breaks_before_a_message_is_made_again(office):
    office.drops_before = ["b@example.org"]
    send_links("--yes")
    assert office.recipients == EVERYONE


def test_one_that_keeps_breaking_stops_the_run_and_the_next_goes_on(office):
    office.drops_before = ["b@example.org"] * 3
    assert "Sent before that: 1" in send_links("--yes", status=1).stderr
    send_links("--yes")
    assert office.recipients == EVERYONE


def test_a_message_that_may_have_arrived_is_sent_again_only_if_asked(office):
    office.drops_after = ["b@example.org"]
    assert "may or may not have arrived" in send_links("--yes", status=1).stderr
    assert "may or may not have arrived" in send_links("--yes").stderr
    assert "To send: 0" in send_links().stderr
    assert office.recipients == EVERYONE
    send_links("--yes", "--again", "1187")
    assert office.recipients == [*EVERYONE, "b@example.org"]


def test_it_keeps_to_the_rate(course, office):
    files = CourseFiles(course.exam)
    box = outbox(files, "links", "", now(), print)
    pauses = []
    send(files, box, read_settings(course.folder, {"per_minute": 20}), PASSWORD, print, pauses.append)
    assert pauses == [3, 3]


def test_a_wrong_password_or_a_strange_certificate_sends_nothing(office, monkeypatch):
    monkeypatch.setenv("MECHEXAM_SMTP_PASSWORD", "another")
    assert "or its password" in send_links("--yes", status=1).stderr
    monkeypatch.delenv("SSL_CERT_FILE")
    assert "is not trusted" in send_links("--yes", status=1).stderr
    assert office.recipients == []


@pytest.mark.parametrize("office", [""], indirect=True)
def test_nothing_travels_in_the_clear(office):
    assert "offers no encryption" in send_links("--yes", status=1).stderr
    assert office.recipients == []


def test_an_address_that_two_students_share_is_refused(course, office):
    course.edit("roster.csv", "c@example.org", "B@example.org")
    course.issue()
    for _ in range(2):
        assert "several students share" in send_links("--yes", status=1).stderr
    assert office.recipients == ["a@example.org"]


def test_feedback_goes_again_only_to_those_whose_marks_change(course, office, blank_pages):
    course.grade("student_id,Q1a\n0429,79.6\n1187,1\n")
    run("send", course.exam, "feedback", "--yes")
    [attached] = office.delivered[0][1].iter_attachments()
    assert attached.get_content() == (course.out / "feedback/0429.pdf").read_bytes()
    run("override", course.exam, "1187", "Q1a", "1", "--reason", "Right method")
    run("send", course.exam, "feedback", "--yes")
    assert office.recipients == ["a@example.org", "b@example.org", "b@example.org"]


@given(st.text())
@example("Ana\r\nBcc: spy@example.org")
@example('x" <spy@example.org>, "y')
@example("=?utf-8?q?a=0D=0ABcc:_spy@example.org?=")
@example("Ñ, " * 60)
def test_a_name_or_a_title_adds_no_header_and_no_recipient(text):
    letter = Letter(Student("1", text), Mailing("1", "links", "", "a@example.org"), text, text)
    message = message_from_bytes(letter.as_bytes(mailbox("me@example.org"), letter.recipient), policy=policy.default)
    assert [address.addr_spec for address in message["To"].addresses] == ["a@example.org"]
    assert " ".join(message) == "From To Subject Date Message-ID Content-Type Content-Transfer-Encoding MIME-Version"


def test_ready_messages_need_no_server(course, blank_pages):
    course.issue()
    run("send", course.exam, "papers", "--eml")
    message = message_from_bytes((course.out / "mail/papers/1187.eml").read_bytes(), policy=policy.default)
    assert (message["To"], message["X-Unsent"]) == ("Zoë O'Neil <b@example.org>", "1")
    assert next(message.iter_attachments()).get_content() == (course.out / "papers/1187.pdf").read_bytes()


@pytest.mark.parametrize(
    "worksheet",
    [
        "Identifier,Full name,Email address\nParticipant 71,Zoë O_Neil,b@example.org\nParticipant 429,Al,z@z.es",
        "Identificador;Nombre completo;Número de ID\nParticipante71;Zoë O_Neil;1187\nParticipante0429;Al;555",
    ],
)
def test_moodles_zip_goes_by_the_worksheets_numbers(course, blank_pages, worksheet):
    course.issue()
    course.grade("student_id,Q1a\n0429,79.6\n1187,1\n")
    said = run("send", course.exam, "feedback", "--moodle", course.write("worksheet.csv", worksheet)).stderr
    assert "are left out: 0429" in said
    with zipfile.ZipFile(course.out / "moodle-feedback.zip") as archive:
        [name] = archive.namelist()
        assert name == "Zoë O Neil_71_assignsubmission_file_sample-feedback.pdf"
        assert archive.read(name) == (course.out / "feedback/1187.pdf").read_bytes()

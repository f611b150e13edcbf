"""The cache and the deadline that stand between Writer and the daemon."""

import threading

import pytest

from aprumo_writer import answers as module
from aprumo_writer.answers import ATTEMPTS, QUEUE_SIZE, Answers, Cache, Question
from aprumo_writer.client import Finding
from aprumo_writer.errors import Interrupted, Refused, Unavailable

FOUND = [Finding(0, 1, "regra", "tipo", "", "", (), "error")]
LONG = 60  # seconds, which no test that passes waits for


class Rig:
    """Answers over a daemon that can be held up, or made to fail."""

    def __init__(self):
        self.asked, self.failures = [], []
        self.open, self.entered = threading.Event(), threading.Event()
        self.open.set()
        self.rechecks = threading.Semaphore(0)
        self.answers = Answers(self.check, lambda: 0, self.rechecks.release)

    def check(self, question):
        self.asked.append(question.text)
        self.entered.set()
        self.open.wait(LONG)
        if self.failures:
            raise self.failures.pop()
        return FOUND


@pytest.fixture
def rig():
    rig = Rig()
    yield rig
    rig.open.set()
    rig.answers.close()


def test_a_paragraph_is_asked_about_once_and_no_recheck_follows(rig):
    assert [rig.answers.within(LONG, Question("a")) for _ in range(3)] == [FOUND] * 3
    assert rig.answers.wait_for(Question("a")) == FOUND
    assert rig.asked == ["a"]
    assert not rig.rechecks.acquire(blocking=False)


def test_the_same_text_under_other_options_is_another_question(rig):
    rig.answers.wait_for(Question("a"))
    rig.answers.wait_for(Question("a", (("block", "heading"),)))
    assert rig.asked == ["a", "a"]


def test_after_one_miss_nobody_waits_and_one_recheck_follows(rig):
    rig.open.clear()
    assert rig.answers.within(0.01, Question("first")) is None
    assert [rig.answers.within(LONG, Question(str(n))) for n in range(100)] == [None] * 100
    rig.open.set()
    assert rig.rechecks.acquire(timeout=LONG)
    assert len(rig.asked) == QUEUE_SIZE
    assert rig.answers.within(LONG, Question("99")) == FOUND
    assert not rig.rechecks.acquire(blocking=False)


def test_a_late_answer_outlasts_a_long_document(monkeypatch):
    monkeypatch.setattr(module, "CACHE_SIZE", 1000)
    rig = Rig()
    rig.open.clear()
    rig.answers.within(0, Question("slow"))
    rig.open.set()
    assert rig.rechecks.acquire(timeout=LONG)
    for number in range(20):
        rig.answers.within(LONG, Question(str(number)))
    assert rig.answers.within(0, Question("slow")) == FOUND
    rig.answers.close()


def test_an_answer_under_the_old_settings_is_not_kept(rig):
    rig.open.clear()
    rig.answers.within(0, Question("a"))
    assert rig.entered.wait(LONG)
    rig.answers.forget()
    rig.open.set()
    assert rig.rechecks.acquire(timeout=LONG)
    assert rig.asked == ["a", "a"]


@pytest.mark.parametrize(
    ("failures", "answer"),
    [
        ([Unavailable()] * 10, FOUND),
        ([Interrupted()] * (ATTEMPTS - 1), FOUND),
        ([Interrupted()] * ATTEMPTS, ()),
        ([Refused()], ()),
    ],
)
def test_only_a_paragraph_that_is_itself_the_trouble_is_given_up(rig, failures, answer):
    rig.failures += failures
    assert rig.answers.within(LONG, Question("a")) == answer
    assert rig.answers.within(LONG, Question("b")) == FOUND


def test_a_paragraph_that_was_given_up_does_not_pass_for_clean_in_the_review(rig):
    rig.failures += [Refused(), Refused()]
    assert rig.answers.within(LONG, Question("a")) == ()
    with pytest.raises(Refused):
        rig.answers.wait_for(Question("a"))


def test_a_bug_is_logged_without_the_text(rig, caplog):
    text = "confidencial"
    rig.failures.append(KeyError(text))
    assert rig.answers.within(LONG, Question(text)) == ()
    assert "unexpected KeyError" in caplog.text
    assert text not in caplog.text


def test_the_cache_drops_what_was_used_longest_ago():
    cache = Cache(2500)
    for letter in "ab":
        cache.put(Question(letter * 1000), ())
    cache.get(Question("a" * 1000))
    cache.put(Question("c" * 1000), ())
    assert [cache.get(Question(letter * 1000)) for letter in "abc"] == [(), None, ()]


def test_underlines_give_way_to_the_panel_and_catch_up(rig):
    rig.answers.give_way(LONG)
    assert rig.answers.within(0.05, Question("underline")) is None
    assert rig.answers.wait_for(Question("row")) == FOUND
    assert rig.asked == ["row"]
    rig.answers.give_way(0)
    rig.answers.wake()
    assert rig.rechecks.acquire(timeout=LONG)

"""Which files to check, and with which rules."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Iterator
from dataclasses import replace
from difflib import get_close_matches
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from aprumo.checking import Checker, Options
from aprumo.cli.checking import config
from aprumo.cli.checking.workers import Setup, checker_for
from aprumo.cli.terminal import describe
from aprumo.errors import AprumoError
from aprumo.formats import expand_wildcards, find_documents
from aprumo.formats.disk.stream import STANDARD_INPUT
from aprumo.portuguese.spelling import SPELLING_RULES


class Task(NamedTuple):
    """One file to check."""

    path: str
    setup: Setup
    size: int  # in bytes; a guess at how long it will take


class Problem(NamedTuple):
    """Why a file or a folder was not checked, or not fixed."""

    file: str
    message: str  # starts with the file's name


class Plan:
    """The tasks that the arguments ask for. Faulty settings raise before any file is touched."""

    def __init__(self, args: argparse.Namespace) -> None:
        self.tasks: list[Task] = []
        self.problems: list[Problem] = []
        #: The documents in the folders that are of no known kind.
        self.unread: list[Path] = []
        self._args = args
        self._load = cache(config.load)
        self._nearest = cache(config.nearest)
        self._setup = cache(partial(make_setup, args))
        # A file named twice, or through a link, must not be fixed by two workers at once.
        self._seen: set[object] = set()
        for argument in expand_wildcards(args.paths or [STANDARD_INPUT]):
            for path in self._files(argument):
                if (identity := _identity(path)) not in self._seen:
                    self._seen.add(identity)
                    self.tasks.append(Task(path, self._setup(self._config(path)), _size(path)))

    def leaves_out(self, path: Path) -> bool:
        """Whether a file is not to be checked, though the settings do not exclude it."""
        return _identity(str(path)) not in self._seen and not self._config(str(path)).excludes(path)

    def _files(self, argument: str) -> Iterator[str]:
        if argument == STANDARD_INPUT or not argument or not _is_folder(argument):
            yield argument
            return
        problems = len(self.problems)
        found = find_documents(argument, self._unreadable, self.unread.append)
        if not found and len(self.problems) == problems:
            kinds = ".txt, .md, .html, .tex, .odt or .docx"
            self.problems.append(Problem(argument, f"{argument}: no {kinds} file in this folder"))
        yield from (str(path) for path in found if not self._config(str(path)).excludes(path))

    def _unreadable(self, error: OSError) -> None:
        self.problems.append(Problem(str(error.filename), describe(error)))

    def _config(self, path: str) -> config.Config:
        if self._args.no_config:
            return config.Config()
        file = self._args.config or self._nearest(Path(path).parent) or self._nearest(Path())
        return self._load(file) if file else config.Config()


def make_setup(args: argparse.Namespace, settings: config.Config) -> Setup:
    """What the options on rules and a settings file ask for together."""
    rule_dirs = tuple(dict.fromkeys(p.resolve() for p in (*settings.rule_dirs, *args.rules)))
    fast = _chosen(args.fast, settings.fast)
    checker = checker_for(rule_dirs, fast)
    _require_known(settings.enable | settings.disable, checker, f"{settings.path}: ")
    _require_known({*args.enable, *args.disable, *args.only}, checker)
    # The command line wins over the file, also where one names a category and one its rule.
    named = {*args.enable, *args.disable}
    chosen = [rule for rule in checker.rules if named & {rule.category, *rule.ids}]
    overridden = named.union(*(rule.ids for rule in chosen))
    enable, disable = settings.enable - overridden, settings.disable - overridden
    if args.only:
        enable = disable = frozenset()
    quotations = settings.skip_quotations if args.skip_quotations is None else args.skip_quotations
    options = Options(
        enable=enable | {*args.enable, *args.only},
        disable=disable | {*args.disable},
        style=args.style or settings.style,
        only=bool(args.only),
        spelling=_chosen(args.spelling, settings.spelling),
        profile=args.profile or settings.profile,
        skip_quotations=bool(quotations),
    )
    if any(options.selects(rule) for rule in checker.rules if rule.id in SPELLING_RULES):
        options = replace(options, words=settings.own_words())
    # Loads the models once, for all the workers that are forked.
    checker.check("Tudo pronto.", options)
    return Setup(rule_dirs, options, fast, quotations)


def _chosen(flag: bool | None, setting: bool | None) -> bool:
    return bool(setting) if flag is None else flag


def _require_known(ids: Iterable[str], checker: Checker, where: str = "") -> None:
    known = [*checker.categories, *(name for rule in checker.rules for name in rule.ids)]
    for name in sorted(set(ids).difference(known)):
        close = get_close_matches(name.lower(), known, n=1)
        advice = f"did you mean {close[0]}?" if close else "'aprumo rules' lists them"
        raise AprumoError(f"{where}no rule or category {name!r}; {advice}")


def _is_folder(path: str) -> bool:
    try:
        return Path(path).is_dir()
    except OSError:  # reading it will give the cause
        return False


def _identity(path: str) -> object:
    try:
        return path if path == STANDARD_INPUT else Path(path).resolve()
    except (OSError, RuntimeError):  # a loop of links
        return path


def _size(path: str) -> int:
    try:
        return max(Path(path).stat().st_size, 1)
    except OSError:
        return 1

"""Runtimes that fail as real ones do (they need gcc), and an error that takes a working one."""

import subprocess

from aprumo import Options
from aprumo.scoring.transformer.runtime import library

# The real library with one function of its table replaced, which crashes after RUNS calls.
_SOURCE = """
#include <dlfcn.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>

typedef struct { void **(*api)(unsigned); void *version; } Base;
typedef void *(*Run)(void *, void *, void *, void *, size_t, void *, size_t, void *);
static Base base;
static void *table[200];
static Run real;
static int runs;

static void crash(int sign) { setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}); raise(sign); }
__attribute__((constructor)) static void load(void) { if (RUNS < 0) crash(SIGSEGV); }

static void *run(void *a, void *b, void *c, void *d, size_t e, void *f, size_t g, void *h) {
    if (runs++ >= RUNS) crash(SIGILL);
    return real(a, b, c, d, e, f, g, h);
}

static void **api(unsigned version) { return table; }

Base *OrtGetApiBase(void) {
    base = *((Base *(*)(void))dlsym(dlopen(REAL, RTLD_NOW), "OrtGetApiBase"))();
    memcpy(table, base.api(23), sizeof table);
    real = (Run)table[9];
    table[9] = run;
    base.api = api;
    return &base;
}
"""
_RUNS = {"crashes on load": -1, "crashes on first use": 0, "crashes later": 20}
FAULTS = ("is missing", "will not load", "crashes on load", "crashes on first use")


def faulty_library(folder, fault):
    """Puts a library with that fault in the folder."""
    real = library.find()
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / real.name
    target.unlink(missing_ok=True)
    if fault == "will not load":
        target.write_text("not a library")
    elif fault != "is missing":
        constants = f"-DRUNS={_RUNS[fault]}", f'-DREAL="{real}"'
        command = ["gcc", "-shared", "-fPIC", *constants, "-o", target, "-x", "c", "-", "-ldl"]
        subprocess.run(command, input=_SOURCE, text=True, check=True)


def faulty_wheel(folder, fault):
    """A folder that hides the real onnxruntime package, once it is on PYTHONPATH."""
    faulty_library(folder / "onnxruntime/capi", fault)
    (folder / "onnxruntime/__init__.py").write_text("raise SystemExit('it was imported')")
    return folder


def transformer_only(checker):
    """A rule's example in which only the transformer finds the error, and its one finding."""
    for rule in checker.rules:
        for example in rule.examples if rule.score == "proposal" else ():
            found = checker.check(example.text)
            if [f.rule for f in found] == [rule.id] and example.right and example.span:
                word = example.text[slice(*example.span)]
                plain = word.isalpha() and example.text.count(word) == 1
                if plain and not checker.check(example.text, Options(fast=True)):
                    return example, found[0]
    raise AssertionError("the transformer finds nothing of its own")

"""The protocol's messages. Checks run in a thread of their own, so that typing never waits."""

from __future__ import annotations

import argparse
import asyncio
import logging
import os
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcContentModified, JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from aprumo import formats
from aprumo.cli.checking import config
from aprumo.cli.lsp.actions import ADD_WORD, DISABLE_RULE, Actions
from aprumo.cli.lsp.buffer import Buffer
from aprumo.cli.lsp.review import Abandoned, Paragraphs, Review
from aprumo.cli.lsp.settings import Settings, disable_rule
from aprumo.cli.terminal import describe
from aprumo.errors import AprumoError
from aprumo.lexicon.spelling.wordlist import WordList, personal_path
from aprumo.version import __version__

_Result = TypeVar("_Result")

_PAUSE = 0.25  # seconds without typing before a check starts
_KINDS = {
    **dict.fromkeys(("markdown", "pandoc", "quarto", "rmd", "rmarkdown", "mdx"), "md"),
    **dict.fromkeys(("latex", "tex", "plaintex"), "tex"),
    **dict.fromkeys(("html", "xhtml"), "html"),
}


class Server(LanguageServer):
    def __init__(self, args: argparse.Namespace) -> None:
        # Whole texts: pygls misplaces partial changes after a form feed or U+2028.
        whole = types.TextDocumentSyncKind.Full
        super().__init__("aprumo", __version__, text_document_sync_kind=whole)
        self._args = args
        self._worker = ThreadPoolExecutor(1)
        self._tasks: dict[str, asyncio.Task[None]] = {}
        self.buffers: dict[str, Buffer] = {}

    def check(self, uri: str, pause: float = 0.0) -> None:
        """Starts on the document as it is now, in place of any earlier check of it."""
        earlier, document = self.forget(uri), self.workspace.get_text_document(uri)
        path = _path(uri)
        kind = _KINDS.get((document.language_id or "").lower()) or formats.kind_of(path or "")
        self.buffers[uri] = buffer = Buffer(
            uri=uri,
            version=document.version,
            source=document.source,
            kind="txt" if kind in formats.OFFICE_KINDS else kind,
            settings=Settings(self._args, path, self._folder_of(path)),
            encoding=types.PositionEncodingKind(self.workspace.position_encoding).value,
            paragraphs=earlier.paragraphs if earlier else Paragraphs(),
        )
        self._tasks[uri] = asyncio.create_task(self._check(buffer, pause))

    def check_all(self) -> None:
        for uri in list(self.buffers):
            self.check(uri)

    def forget(self, uri: str) -> Buffer | None:
        if buffer := self.buffers.pop(uri, None):
            self._tasks.pop(uri).cancel()
            buffer.abandoned.set()
            buffer.answered.set()
        return buffer

    def publish(self, uri: str, diagnostics: list[types.Diagnostic], version: int | None) -> None:
        params = types.PublishDiagnosticsParams(uri, diagnostics, version)
        self.text_document_publish_diagnostics(params)

    async def actions(self, uri: str) -> Actions | None:
        """For the text as it is now. None if it changes meanwhile, or is not checked."""
        if buffer := self.buffers.get(uri):
            await buffer.answered.wait()
        if not buffer or not buffer.review or buffer.abandoned.is_set():
            return None
        return Actions(buffer, buffer.review, self.client_capabilities)

    def change_settings(self, change: Callable[[], object], failure: str) -> None:
        try:
            change()
        except (AprumoError, OSError) as error:
            message = f"{failure}: {describe(error)}"
            self.window_show_message(types.ShowMessageParams(types.MessageType.Error, message))
        else:
            self.check_all()

    def stop(self) -> None:
        for buffer in self.buffers.values():
            buffer.abandoned.set()
        self._worker.shutdown(cancel_futures=True)

    def report_server_error(self, error: Exception, source: object) -> None:
        """Only the kind of the error: its message may quote the text, and editors log this."""
        message = f"aprumo: internal error: {type(error).__name__}"
        self.window_log_message(types.LogMessageParams(types.MessageType.Error, message))

    async def _check(self, buffer: Buffer, pause: float) -> None:
        await asyncio.sleep(pause)
        try:
            review = buffer.review = await self._in_worker(lambda: _open(buffer))
            is_done = False
            while not is_done:
                is_done = not review or await self._in_worker(
                    lambda: review.step(buffer.paragraphs, buffer.abandoned)
                )
                self.publish(buffer.uri, buffer.diagnostics(), buffer.version)
                buffer.answered.set()
        except Abandoned:
            pass
        except Exception as error:
            is_expected = isinstance(error, AprumoError | OSError | MemoryError)
            cause = describe(error) if is_expected else f"erro interno ({type(error).__name__})"
            notice = buffer.notice(f"O Aprumo não revisou este texto: {cause}")
            buffer.review = None
            self.publish(buffer.uri, [notice], buffer.version)
            buffer.answered.set()

    async def _in_worker(self, work: Callable[[], _Result]) -> _Result:
        return await asyncio.wrap_future(self._worker.submit(work))

    def _folder_of(self, document: Path | None) -> Path | None:
        """The workspace's folder that holds the document; for an unsaved one, its first."""
        uris = [*self.workspace.folders, self.workspace.root_uri or ""]
        folders = filter(None, map(_path, uris))
        return next((f for f in folders if document is None or document.is_relative_to(f)), None)


def _path(uri: str) -> Path | None:
    path = to_fs_path(uri) if uri.startswith("file:") else None
    # Neovim calls a buffer with no name "file://".
    return Path(path) if path and Path(path).name else None


def _open(buffer: Buffer) -> Review | None:
    setup, path = buffer.settings.setup(), buffer.settings.document
    return setup and Review(buffer.source, path.name if path else "texto", buffer.kind, setup)


def _initialized(ls: Server, _: types.InitializedParams) -> None:
    workspace = ls.client_capabilities.workspace
    watching = workspace and workspace.did_change_watched_files
    if watching and watching.dynamic_registration:
        watcher = types.FileSystemWatcher(f"**/{config.NAME}")
        options = types.DidChangeWatchedFilesRegistrationOptions([watcher])
        wanted = types.Registration("settings", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
        ls.client_register_capability(types.RegistrationParams([wanted]))


def _opened(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    ls.check(params.text_document.uri)


def _changed(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    ls.check(params.text_document.uri, _PAUSE)


def _saved(ls: Server, _: types.DidSaveTextDocumentParams) -> None:
    ls.check_all()  # what was saved may be the word list


def _settings_changed(ls: Server, _: types.DidChangeWatchedFilesParams) -> None:
    ls.check_all()


def _closed(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    ls.forget(params.text_document.uri)
    ls.publish(params.text_document.uri, [], None)


async def _offer(ls: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    if params.context.only and types.CodeActionKind.QuickFix not in params.context.only:
        return []
    actions = await ls.actions(params.text_document.uri)
    return await asyncio.to_thread(actions.at, params.range) if actions else []


async def _resolve(ls: Server, action: types.CodeAction) -> types.CodeAction:
    if action.data is None:
        return action
    uri, version, start, suggestion = action.data
    actions = await ls.actions(uri)
    if actions and actions.buffer.version == version:
        action.edit = await asyncio.to_thread(actions.edit, start, suggestion)
    if not actions or ls.workspace.get_text_document(uri).version != version:
        raise JsonRpcContentModified("O texto mudou: escolha a correção de novo.")
    if action.edit is None:
        reason = "Esta correção estragaria a marcação: faça-a à mão."
        raise JsonRpcException(reason, types.LSPErrorCodes.RequestFailed)
    return action


def _add_word(ls: Server, word: str) -> None:
    ls.change_settings(lambda: WordList(personal_path()).add(word), "A palavra não foi adicionada")


def _disable_rule(ls: Server, uri: str, rule: str) -> None:
    if uri in ls.buffers and (file := ls.buffers[uri].settings.file()):
        ls.change_settings(lambda: disable_rule(file, rule), "A regra não foi desativada")


def serve(args: argparse.Namespace) -> None:
    """Serves until the editor says to exit, or closes standard input."""
    # pygls logs a message that it fails on, text and all, and editors keep what a server prints.
    logging.getLogger("pygls").setLevel(logging.CRITICAL + 1)
    server = Server(args)
    server.feature(types.INITIALIZED)(_initialized)
    server.feature(types.TEXT_DOCUMENT_DID_OPEN)(_opened)
    server.feature(types.TEXT_DOCUMENT_DID_CHANGE)(_changed)
    server.feature(types.TEXT_DOCUMENT_DID_SAVE)(_saved)
    server.feature(types.TEXT_DOCUMENT_DID_CLOSE)(_closed)
    server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)(_settings_changed)
    offered = types.CodeActionOptions(code_action_kinds=[types.CodeActionKind.QuickFix])
    server.feature(types.TEXT_DOCUMENT_CODE_ACTION, offered)(_offer)
    server.feature(types.CODE_ACTION_RESOLVE)(_resolve)
    server.command(ADD_WORD)(_add_word)
    server.command(DISABLE_RULE)(_disable_rule)
    try:
        # pygls closes the stream that it is given, and the command still flushes its own.
        server.start_io(stdout=os.fdopen(sys.stdout.fileno(), "wb", closefd=False))
    finally:
        server.stop()

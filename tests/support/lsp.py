"""A small client of `aprumo lsp`, written from the protocol and not with the server's library."""

import itertools
import json
import os
import queue
import re
import subprocess
import sys
import threading
from contextlib import contextmanager

COMMAND = (sys.executable, "-m", "aprumo", "lsp", "--fast")
CAPABILITIES = {
    "workspace": {"workspaceEdit": {"documentChanges": True}},
    "textDocument": {"codeAction": {"resolveSupport": {"properties": ["edit"]}}},
}


class Client:
    def __init__(self, process):
        self.process = process
        self.texts, self.versions = {}, {}
        self._numbers = itertools.count(1)
        self._messages, self._unclaimed = queue.Queue(), []
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self):
        while header := self.process.stdout.readline():
            while self.process.stdout.readline().strip():
                pass
            self._messages.put(json.loads(self.process.stdout.read(int(header.split(b":")[1]))))

    def notify(self, method, params, **more):
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.process.stdin.flush()

    def receive(self, wanted):
        while not (message := next(filter(wanted, self._unclaimed), None)):
            self._unclaimed.append(self._messages.get(timeout=120))
        self._unclaimed.remove(message)
        return message

    def request(self, method, params):
        """The result, or the error."""
        self.notify(method, params, id=(number := next(self._numbers)))
        answer = self.receive(lambda m: m.get("id") == number and "method" not in m)
        return answer.get("error") or answer["result"]

    def open(self, uri, text, language="plaintext"):
        self.texts[uri], self.versions[uri] = text, 1
        document = {"uri": uri, "languageId": language, "version": 1, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": document})
        return self.diagnostics(uri)

    def change(self, uri, text):
        self.texts[uri] = text
        self.versions[uri] += 1
        document = {"uri": uri, "version": self.versions[uri]}
        params = {"textDocument": document, "contentChanges": [{"text": text}]}
        self.notify("textDocument/didChange", params)

    def close(self, uri):
        del self.versions[uri]
        self.notify("textDocument/didClose", {"textDocument": {"uri": uri}})
        return self.diagnostics(uri)

    def diagnostics(self, uri):
        """The next that are published for the current version."""

        def wanted(message):
            params = message.get("params", {})
            return (params.get("uri"), params.get("version")) == (uri, self.versions.get(uri))

        return self.receive(wanted)["params"]["diagnostics"]

    def actions(self, uri, span):
        params = {"textDocument": {"uri": uri}, "range": span, "context": {"diagnostics": []}}
        return self.request("textDocument/codeAction", params)

    def run(self, uri, diagnostic, title):
        (action,) = [a for a in self.actions(uri, diagnostic["range"]) if title in a["title"]]
        assert self.request("workspace/executeCommand", action["command"]) is None

    def marked(self, uri, span):
        return self.texts[uri][slice(*self._offsets(uri, span))]

    def applied(self, uri, action):
        (change,) = action["edit"]["documentChanges"]
        assert change["textDocument"] == {"uri": uri, "version": self.versions[uri]}
        (edit,) = change["edits"]
        start, end = self._offsets(uri, edit["range"])
        return self.texts[uri][:start] + edit["newText"] + self.texts[uri][end:]

    def _offsets(self, uri, span):
        text = self.texts[uri]
        starts = [0, *(found.end() for found in re.finditer(r"\r\n?|\n", text))]
        for position in span["start"], span["end"]:
            line = starts[position["line"]]
            units = text[line:].encode("utf-16-le", "surrogatepass")[: 2 * position["character"]]
            yield line + len(units.decode("utf-16-le", "surrogatepass"))


@contextmanager
def start_client(folder, capabilities=CAPABILITIES):
    """A server for the workspace `folder`, which also gets the personal word list."""
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    environment = {**os.environ, "XDG_CONFIG_HOME": str(folder / "config")}
    with subprocess.Popen(COMMAND, env=environment, **pipes) as process:
        try:
            client = Client(process)
            params = {"processId": None, "rootUri": folder.as_uri(), "capabilities": capabilities}
            client.request("initialize", params)
            client.notify("initialized", {})
            yield client
        finally:
            process.kill()

"""The released program: its commands, and its server as a script and a signed-in browser see it."""

import contextlib
import http.cookiejar
import json
import os
import re
import subprocess
import sys
import time
import urllib.error
import urllib.parse
import urllib.request


def environment(settings):
    """The user's own settings stay out: they could name a real database or mail server."""
    inherited = {name: value for name, value in os.environ.items() if not name.upper().startswith("ASSETMONITOR_")}
    return inherited | {"ASSETMONITOR_" + name.replace(":", "__"): str(value) for name, value in settings.items()}


def run(program, *arguments, settings=None):
    return subprocess.check_output([program, *arguments], text=True, env=environment(settings or {})).strip()


@contextlib.contextmanager
def serving(program, data, token, settings=None):
    command = [program, "serve", "--data", data, "--urls", "http://127.0.0.1:0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment(settings or {})) as process:
        try:
            yield Server(printed(process, "running at"), token, process)
        finally:
            process.terminate()


def printed(process, words):
    """The address that ends the next line with those words."""
    for line in process.stdout:
        if words in line:
            return line.split()[-1]
    sys.exit(f"The program ended without printing: {words}")


def wait(holds):
    deadline = time.monotonic() + 120
    while not holds():
        if time.monotonic() > deadline:
            raise TimeoutError("The program did not finish its work.")
        time.sleep(0.2)


class Server:
    def __init__(self, address, token, process):
        self.address, self.token, self.process = address, token, process
        self.cookies = http.cookiejar.CookieJar()
        self.opener = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor(self.cookies))
        self.path = self.page = ""

    def api(self, method, route, body=None):
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/octet-stream"}
        if isinstance(body, dict):
            body, headers["Content-Type"] = json.dumps(body).encode(), "application/json"
        request = urllib.request.Request(f"{self.address}/api/v1/{route}", body, headers, method=method)
        try:
            content = self.opener.open(request).read()
        except urllib.error.HTTPError as refusal:
            sys.exit(f"{method} {route}: {refusal.read().decode()}")
        return json.loads(content) if content[:1] in (b"{", b"[") else content

    def change(self, method, route, body=None):
        answer = self.api(method, route, body)
        self.await_forecasts()
        return answer

    def await_forecasts(self):
        wait(lambda: all(each["forecastCurrent"] for each in self.api("GET", "elements")["items"]))

    def set_up(self, email, password):
        self.visit(printed(self.process, "set-up").removeprefix(self.address))
        self.submit(email=email, password=password)

    def visit(self, path, body=None, headers=None):
        answer = self.opener.open(urllib.request.Request(self.address + path, body, headers or {}))
        self.path, self.page = answer.url.removeprefix(self.address), answer.read().decode()

    def field(self, name):
        return re.search(f'name="{name}"[^>]*value="([^"]+)', self.page)[1]

    def submit(self, query="", path=None, **fields):
        fields["__RequestVerificationToken"] = self.field("__RequestVerificationToken")
        fields["__Submission"] = self.field("__Submission")
        self.visit((path or self.path) + query, urllib.parse.urlencode(fields).encode())

    def preview(self, text):
        self.visit("/upload")
        part = 'Content-Disposition: form-data; name="file"; filename="gauge.csv"'
        self.visit("/upload", f"--part\r\n{part}\r\n\r\n{text}\r\n--part--\r\n".encode(), {
            "Content-Type": "multipart/form-data; boundary=part",
            "RequestVerificationToken": self.field("__RequestVerificationToken"),
        })

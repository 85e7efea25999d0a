"""The loopback servers that the released program sends to."""

import contextlib
import http.server
import socketserver
import threading


class Webhook(http.server.BaseHTTPRequestHandler):
    def do_POST(self):
        self.rfile.read(int(self.headers["Content-Length"]))
        self.send_response(204)
        self.end_headers()

    def log_message(self, *_):
        pass


class ClosedMailServer(socketserver.BaseRequestHandler):
    def handle(self):
        self.request.sendall(b"421 This invented mail server takes nothing.\r\n")


@contextlib.contextmanager
def listening(handler):
    with socketserver.TCPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server.server_address[1]
        finally:
            server.shutdown()


@contextlib.contextmanager
def webhook():
    """Gives its address."""
    with listening(Webhook) as port:
        yield f"http://127.0.0.1:{port}/"


@contextlib.contextmanager
def failing_mail():
    """Gives the settings that name it. The program then stores a failing part and mail that waits."""
    with listening(ClosedMailServer) as port:
        yield {
            "Mail:Host": "127.0.0.1", "Mail:Port": port, "Mail:Security": "None",
            "Logging:LogLevel:AssetMonitor": "Error", "Logging:LogLevel:Hangfire": "Error",
        }

"""Has the released program start each of its jobs on PostgreSQL, and reads what Hangfire stored of them."""

import contextlib
import glob
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import tempfile

import checkout
import program
import receivers
import records

ENQUEUED = """
    SELECT json_build_object('job', job.invocationdata, 'arguments', job.arguments, 'queue', state.data ->> 'Queue')
    FROM hangfire.job JOIN hangfire.state ON state.jobid = job.id AND state.name = 'Enqueued' ORDER BY job.id DESC
"""
RECURRING = """
    SELECT json_build_object('id', split_part(key, ':', 2), 'fields', json_object_agg(field, value))
    FROM hangfire.hash WHERE key LIKE 'recurring-job:%' GROUP BY key ORDER BY key
"""


@contextlib.contextmanager
def postgres():
    """A server of its own on loopback. Gives its port."""
    control = shutil.which("pg_ctl") or max(glob.glob("/usr/lib/postgresql/*/bin/pg_ctl"))
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        # PostgreSQL refuses to run as root.
        user = "postgres" if os.geteuid() == 0 else None
        if user:
            shutil.chown(folder, user)

        def pg_ctl(*arguments):
            subprocess.run([control, "-s", "-D", folder, *arguments], user=user, cwd=folder, check=True)

        pg_ctl("initdb", "-o", "-U postgres -A trust -E UTF8 --no-sync")
        options = f"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off"
        pg_ctl("start", "-l", f"{folder}/log", "-o", options)
        try:
            yield port
        finally:
            pg_ctl("stop", "-m", "immediate")


def query(port, sql):
    command = ["psql", "-XqAt", "-h", "127.0.0.1", "-p", str(port), "-U", "postgres", "-c", sql]
    return [json.loads(line) for line in subprocess.check_output(command, text=True).splitlines()]


def classes_in_source(commit):
    """The sources only say which jobs to wait for, so that a new kind cannot be left out in silence."""
    pattern = r"\.(Start|Enqueue|Schedule|AddOrUpdate)<(\w+)>"
    calls = checkout.git("grep", "-hE", pattern, commit, "--", "src/AssetMonitor.Server/*.cs")
    return {name for _, name in re.findall(pattern, calls)} - {"TJob"}


def enqueued(port):
    """One stored job of each class and method."""
    return {(row["job"]["Type"], row["job"]["Method"]): row for row in query(port, ENQUEUED)}


def start_every_job(server):
    """The start itself has begun the recurring jobs, the check of mail and the rereading of files."""
    server.change("POST", "imports", records.MISTAKE.encode())
    server.api("POST", "plans/2/run", {})
    server.api("POST", "backups", {})
    server.api("POST", "structures/2/report-jobs", {"author": "Invented author"})
    server.api("POST", "gauges/1/samples", {"samples": [{"time": "2024-09-01T00:00:00Z", "value": 0.25}]})
    server.visit("/account/forgot")
    server.submit(email=records.EMAIL)


def stored_by(path, commit, backup, token, data):
    wanted = classes_in_source(commit)
    with postgres() as port, receivers.failing_mail() as mail:
        settings = mail | {"ConnectionStrings:Postgres": f"Host=127.0.0.1;Port={port};Username=postgres"}
        program.run(path, "restore", backup, "--data", data, settings=settings)
        query(port, 'UPDATE "Imports" SET "ReaderVersion" = 0')

        def missing():
            stored = json.dumps([list(enqueued(port)), query(port, RECURRING)])
            return sorted(name for name in wanted if f".{name}," not in stored)

        with program.serving(path, data, token, settings) as server:
            start_every_job(server)
            try:
                program.wait(lambda: not missing())
            except TimeoutError:
                sys.exit(f"Teach jobs.py to start these jobs: {', '.join(missing())}")

        return {
            "enqueued": [row for _, row in sorted(enqueued(port).items())],
            "recurring": [
                {"id": row["id"], "job": json.loads(row["fields"]["Job"]), "queue": row["fields"]["Queue"]}
                for row in query(port, RECURRING)
            ],
        }

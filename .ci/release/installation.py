"""Has the released program make a data folder and its backups."""

import contextlib
import json
import shutil
import sqlite3
import sys

import facts
import observations
import program
import receivers
import records

SETTINGS = {"Alerts": {"AllowPrivateWebhooks": True}, "Backups": {"EveryHours": 0}}
PASSPHRASE = "an invented passphrase"

# Only single sign-on fills the first two, only a broker the third, and only an upgrade or an older version the rest.
MAY_BE_EMPTY = {
    "AspNetUserLogins", "AspNetUserClaims", "MqttArrivals",
    "Mappings", "DoubtedReadings", "UpgradeSteps", "__EFMigrationsLock",
}


def check_every_table_is_filled(database):
    with contextlib.closing(sqlite3.connect(database)) as db:
        tables = {name for (name,) in db.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}
        empty = [name for name in tables - MAY_BE_EMPTY if not db.execute(f'SELECT 1 FROM "{name}"').fetchone()]
    if empty:
        sys.exit(f"Teach records.py or observations.py to fill these tables: {', '.join(sorted(empty))}")


def make(path, data, pictures, sample):
    """Writes the archives into the sample's folder. Returns the facts and the OpenAPI document."""
    data.mkdir()
    (data / "appsettings.json").write_text(json.dumps(SETTINGS))
    token = program.run(path, "token", "create", "script", "--role", "admin", "--data", data)
    calculator_input = json.loads(program.run(path, "calc", "porosity", "--example"))
    with receivers.webhook() as url, receivers.failing_mail() as mail:
        with program.serving(path, data, token, mail) as server:
            upload_path = records.fill(server, url, pictures, calculator_input)
            more_routes, more_pages = observations.fill(server, pictures, records.EMAIL)
            told = facts.of(server, upload_path, more_routes, more_pages)
            server.visit("/openapi/v1.json")
            openapi = json.loads(server.page)

    shutil.make_archive(sample / "data", "zip", data)
    program.run(path, "backup", sample / "backup.zip", "--data", data)
    program.run(path, "backup", sample / "backup.zip.gpg", "--data", data, settings={"Backups:Passphrase": PASSPHRASE})
    check_every_table_is_filled(data / "assetmonitor.db")
    del openapi["servers"]
    return told | {"passphrase": PASSPHRASE}, openapi

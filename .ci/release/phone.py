"""Drives the released program's field app in Chromium, by the scripts in browser/."""

import json
import pathlib
import shutil
import subprocess

import facts
import program
import records

SCRIPTS = pathlib.Path(__file__).parent / "browser"
ELEMENT_IDS = [1, 4, 5]


def run_script(name, *arguments):
    return subprocess.check_output(["node", SCRIPTS / name, shutil.which("chromium-headless-shell"), *arguments])


def draw_pictures(folder):
    subprocess.run(["npm", "ci", "--ignore-scripts", "--silent"], cwd=SCRIPTS, check=True)
    folder.mkdir()
    run_script("pictures.mjs", folder)
    return folder


def unsent_work(path, data, told, pictures):
    """What the phone held with no signal, and what the release's own server stored once the phone had sent it."""
    with program.serving(path, data, told["token"]) as server:
        held = run_script("field-work.mjs", server.address, told["email"], told["password"], pictures / "phone.jpg")
        answers = {}
        for element_id in ELEMENT_IDS:
            route = f"elements/{element_id}/inspections"
            answers[route] = facts.answer_of(server, route)
            for inspection in answers[route]["items"]:
                for photo in inspection["photos"]:
                    route = f"inspections/{inspection['id']}/photos/{photo['id']}"
                    answers[route] = facts.answer_of(server, route)
        listed = server.api("GET", "defects?elementId=1")["items"]
        route = next(f"defects/{each['id']}" for each in listed if each["reference"] == records.MARKED_DEFECT)
        answers[route] = {"entries": [{"entry": each["entry"]} for each in server.api("GET", route)["entries"]]}
    return json.loads(held) | {"answersOnceSent": answers}

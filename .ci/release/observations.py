"""Adds defects, gauges, the programme and a raised work to the installation. They are all at its second site."""

import datetime
import io
import zipfile

from program import wait

SITE_ID, STRUCTURE_ID, DECK_ID = 2, 2, 6

DECK = "site,structure,element,commissioned,exposure,cover_mm,mix\nQuay,Jetty,Deck,1995-06-01,XC4,40,M2\n"
COVER = "site,structure,element,date,quantity,value,location\nQuay,Jetty,Deck,2023-05-01,cover,41,P1\n"
REMARK = """site,structure,element,date,location,cover,vibration
Quay,Jetty,Deck,2023-05-01,P1,41,14
"""
SCHEDULE = """site,structure,element,reference,date,defect,severity,location,extent,unit,photo,caption
Quay,Jetty,Deck,D1,2024-05-01,Spall,moderate,edge,0.4,m2,photo.jpg,The edge
Quay,Jetty,Deck,D2,2024-05-01,Bearing,critical,pier,,,,
"""
LOGGER_FILE = "time,width\n2024-06-01T00:00:00Z,0.21\n2024-06-01T01:00:00Z,0.22\n2024-06-01T02:00:00Z,0.21\n"


def day(days_ahead):
    return (datetime.datetime.now(datetime.timezone.utc).date() + datetime.timedelta(days_ahead)).isoformat()


def add_defects(server, pictures):
    """The second file repeats a reading of the first, and has a column that no forecast uses."""
    for text in (DECK, COVER, REMARK):
        server.change("POST", "imports", text.encode())
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr("schedule.csv", SCHEDULE)
        archive.write(pictures / "photo.jpg", "photo.jpg")
    server.change("POST", "imports", packed.getvalue())
    server.change("POST", f"elements/{DECK_ID}/safety-measures", {
        "date": "2024-05-02", "kind": "propped", "restriction": "No vehicles", "reviewOn": day(90),
    })
    listed = server.api("GET", f"defects?elementId={DECK_ID}")["items"]
    return next(each["id"] for each in listed if each["reference"] == "D1")


def add_work(server, defect_id):
    work = server.api("POST", "works", {"defectIds": [defect_id], "action": "patch", "date": day(60)})["work"]
    server.api("POST", f"works/{work['id']}/attachments?fileName=tender.txt", b"An invented tender")
    return work["id"]


def add_gauge(server):
    """One sample lies in the future, which leaves a notice."""
    server.api("POST", f"elements/{DECK_ID}/gauges", {
        "name": "Щелемер", "quantity": "crack-width", "location": "edge", "actionLevel": 0.9,
    })
    server.api("POST", "gauges/1/files?fileName=logger.csv", LOGGER_FILE.encode())
    server.api("POST", "gauges/1/samples", {"samples": [
        {"time": "2024-06-02T00:00:00Z", "value": 0.23, "temperatureC": 14.5},
        {"time": f"{day(400)}T00:00:00Z", "value": 0.23},
    ]})
    server.api("POST", "gauges/1/resets", {"at": "2024-06-01T12:00:00Z", "zero": 0.22, "reason": "Refitted"})
    server.api("POST", "gauges/1/exclusions", {
        "from": "2024-06-01T00:30:00Z", "until": "2024-06-01T01:30:00Z", "reason": "Knocked",
    })
    wait(lambda: server.api("GET", "gauges/1")["trend"] is not None)
    server.await_forecasts()


def add_programme(server, inspector):
    server.change("PUT", f"sites/{SITE_ID}/regime", {
        "general": {"intervalYears": 2, "costPerVisit": 300}, "principal": {"intervalYears": 6},
    })
    server.api("POST", f"structures/{STRUCTURE_ID}/assigned-inspections", {
        "kind": "principal", "inspector": inspector, "date": day(30), "note": "At low tide",
    })


def add_background_work(server):
    """A plan of both sites, and a report that a job writes."""
    server.change("PUT", f"sites/{SITE_ID}", {
        "name": "Quay", "revision": 0, "costs": {"currency": "EUR", "repairEach": 1500, "inspectEach": 20},
    })
    plan = server.api("POST", "sites/1/plans", {"name": "Invented company plan", "siteIds": [1, SITE_ID]})
    wait(lambda: server.api("GET", f"plans/{plan['id']}")["state"] not in ("waiting", "running"))
    server.api("POST", f"structures/{STRUCTURE_ID}/report-jobs", {"author": "Invented author"})
    wait(lambda: server.api("GET", f"structures/{STRUCTURE_ID}/reports"))
    wait(lambda: server.api("GET", "track-record")["waitingElementCount"] == 0)


def fill(server, pictures, inspector):
    """Returns the routes that tell what people recorded here, and the pages that show it."""
    defect_id = add_defects(server, pictures)
    work_id = add_work(server, defect_id)
    add_gauge(server)
    add_programme(server, inspector)
    add_background_work(server)
    routes = [
        f"defects/{defect_id}/photos/1", f"defects/{defect_id}/photos/1/thumbnail",
        f"elements/{DECK_ID}/safety-measures", "remarks", f"works/{work_id}/attachments/1",
        "gauges/1/samples", "logger-channels",
    ]
    pages = [
        f"/elements/{DECK_ID}", f"/defects/{defect_id}", "/remarks", f"/works/{work_id}", "/gauges/1", "/plan/3",
        f"/programme?siteId={SITE_ID}", "/assigned-inspections/1", f"/structures/{STRUCTURE_ID}/reports",
        "/track-record",
    ]
    return routes, pages

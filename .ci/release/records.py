"""Fills an invented installation with one of everything, through the released program's routes and pages."""

import datetime

from program import wait

EMAIL = "owner@example.com"
PASSWORD = "an invented password"
APPROVER = "Invented approver"

REGISTER = """site,structure,element,commissioned,exposure,cover_mm,mix,concrete_class,Инв. №
Цех,Tower,Shell,1980,XC4,20,M1,B25,7
Цех,Tower,Old,2020,,,,,
Quay,Jetty,Pile,1995-06-01,XS3,50,M2,B35,8
"""
SURVEY = """site,structure,element,date,quantity,value,location,depth_mm,inspector,note,unit
Цех,Tower,Shell,2022-01-01,carbonation,19,P1,,Laboratory,North face,
Цех,Tower,Shell,2022-01-01,carbonation,17,P2,,Laboratory,,
Цех,Tower,Shell,2022-01-01,carbonation,1.85,P3,,Laboratory,,cm
Quay,Jetty,Pile,2021-05-01,chloride,1.9,C1,10,,,% binder
Quay,Jetty,Pile,2021-05-01,chloride,1.0,C1,25,,,% binder
Quay,Jetty,Pile,2021-05-01,chloride,0.4,C1,40,,,% binder
"""
ADDED_ELEMENT = "site,structure,element,commissioned,exposure,cover_mm,mix\nЦех,Tower,{},1980,XC4,20,M1\n"
DAMAGE = """site,structure,element,date,quantity,value,location
Цех,Tower,Ring,2024-01-01,damage,30,P1
Цех,Tower,Ring,2024-01-01,crack-width,0.8,P2
Цех,Tower,Roof,2024-01-01,damage,30,P1
"""
REPAIRS = "site,structure,element,date,repair,cover_mm\nQuay,Jetty,Pile,2023-09-01,cover-replacement,60\n"
UNKNOWN_HEADING = "site,structure,element,date,gauge\nЦех,Tower,Shell,2023-03-01,21\n"
MISTAKE = "site,structure,element,date,cover\nЦех,Tower,Shell,2023-04-01,45\n"

PHOTOS = ["photo.jpg", "photo.png", "photo.webp"]
DRAWINGS = ["drawing.png", "drawing.pdf"]
RING_ID, ROOF_ID = 4, 5

# The phone marks this one as seen again.
MARKED_DEFECT = "L1"


def add_plant(server, calculator_input):
    # A file each, so that these two get their ids in this order.
    ring, roof = ADDED_ELEMENT.format("Ring"), ADDED_ELEMENT.format("Roof")
    for text in (REGISTER, SURVEY, REPAIRS, ring, roof, DAMAGE):
        server.change("POST", "imports", text.encode())
    server.change("PUT", "sites/1", {
        "name": "Цех", "revision": 0, "timeZone": "Europe/Minsk",
        "climate": {"temperatureC": 7.5}, "costs": {"currency": "EUR", "repairEach": 900, "inspectEach": 10},
    })
    server.change("PUT", "inspections/1/readings/2/exclusion", {"reason": "Wet"})
    server.change("POST", "elements/1/inspections", {
        "date": "2022-06-01", "instrument": "Cover meter", "draftKey": "00000000-0000-0000-0000-00000000000a",
        "readings": [{"quantity": "cover", "value": 22, "location": "P1"}],
    })
    server.change("POST", "elements/1/repairs", {
        "date": "2023-01-01", "kind": "coating", "serviceYears": 2, "cost": 1250.5, "note": "Two coats",
    })
    server.change("POST", "elements/1/calc/porosity", calculator_input)
    server.change("POST", "elements/1/defects", {
        "date": "2024-02-01", "kind": "leak", "severity": "minor", "location": "North", "reference": MARKED_DEFECT,
    })
    server.change("DELETE", "elements/2")
    mistake = server.change("POST", "imports", MISTAKE.encode())
    server.change("POST", f"imports/{mistake['id']}/undo", {})


def add_access(server):
    server.api("POST", "users", {
        "email": "local@example.com", "role": None, "sites": [{"siteId": 1, "role": "inspector"}],
    })
    server.api("POST", "tokens", {"name": "Quay", "role": "viewer", "siteId": 2, "validDays": 30})
    server.visit("/settings/account")
    server.submit("?handler=NewKey")
    server.submit(path="/account/sign-out")
    server.visit("/account/sign-in")
    server.submit(email=EMAIL, password=PASSWORD)


def add_uploads(server):
    """One upload with a mapping that is then remembered, and one left at its preview."""
    server.preview(UNKNOWN_HEADING)
    server.submit(map="gauge=carbonation")
    server.submit("?handler=Confirm", signature=server.field("signature"))
    server.await_forecasts()
    server.preview(UNKNOWN_HEADING.replace("2023", "2024"))
    return server.path


def add_pictures(server, folder):
    for name in PHOTOS:
        server.api("POST", "inspections/1/photos", (folder / name).read_bytes())
    for name in DRAWINGS:
        server.api("POST", f"structures/1/drawings?name=Invented+{name}", (folder / name).read_bytes())
    server.api("POST", "drawings/1/pins", {"elementId": 1, "x": 0.25, "y": 0.75})
    server.api("POST", "drawings/1/pins", {"elementId": 1, "photoId": 1, "x": 0.5, "y": 0.125})
    server.api("POST", "drawings/1/pins", {"elementId": RING_ID, "location": "P2", "x": 0.75, "y": 0.5})
    server.api("POST", "drawings/2/pins", {"elementId": RING_ID, "x": 0.375, "y": 0.625})


def add_report(server):
    server.api("POST", "structures/1/reports", {"author": "Invented author", "conclusion": "An invented sample."})
    server.api("POST", "reports/1/approve", {"approver": APPROVER})


def add_plans(server):
    """An approved plan with one work done and one open, and a draft with a rule."""
    def calculated(plan):
        wait(lambda: server.api("GET", f"plans/{plan['id']}")["state"] not in ("waiting", "running"))
        return server.api("GET", f"plans/{plan['id']}")

    today = datetime.datetime.now(datetime.timezone.utc).date()
    plan = calculated(server.api("POST", "sites/1/plans", {"name": "Invented plan", "terms": {"budget": 5000}}))
    server.api("POST", "plans/1/approve", {"revision": plan["revision"]})
    draft = calculated(server.api("POST", "sites/1/plans", {"name": "Invented draft", "terms": {"budget": 2000}}))
    rule = {"elementIds": [RING_ID], "action": "repair", "kind": "fix", "year": today.year + 2}
    calculated(server.api("POST", f"plans/{draft['id']}/rules", rule))

    work = next(each for each in server.api("GET", "works")["items"] if each["action"] == "repair")
    server.api("PUT", f"works/{work['id']}", {
        "owner": "Invented contractor", "date": today.isoformat(), "state": work["state"], "revision": 0,
    })
    server.change("POST", f"works/{work['id']}/close", {
        "date": today.isoformat(), "realCost": 1100, "elementIds": [ROOF_ID], "revision": 1,
    })


def fill(server, webhook_url, pictures, calculator_input):
    """Returns the path of the upload that was left at its preview."""
    server.set_up(EMAIL, PASSWORD)
    server.api("POST", "subscriptions", {"channel": "webhook", "url": webhook_url})
    webhook = server.api("GET", "subscriptions")[0]
    add_plant(server, calculator_input)
    add_access(server)
    upload_path = add_uploads(server)
    add_pictures(server, pictures)
    add_report(server)

    alert = server.api("GET", "alerts")["items"][0]
    server.api("POST", f"alerts/{alert['id']}/acknowledge", {"comment": "The tender is out."})
    server.api("POST", f"alerts/{alert['id']}/assign", {"email": EMAIL})
    wait(lambda: any(each["state"] == "sent" for each in server.api("GET", "deliveries")["items"]))
    add_plans(server)
    server.api("PUT", f"subscriptions/{webhook['id']}", {"isOn": False})
    return upload_path

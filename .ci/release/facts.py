"""What the released program told of its records. Every later version must tell the same."""

import base64
import datetime
import hashlib

import records

# As in the tests' Records.cs: a larger file is told by its hash.
MOST_BYTES_KEPT = 100_000

PHOTOS = [f"inspections/1/photos/{number + 1}" for number in range(len(records.PHOTOS))]
DRAWINGS = [f"drawings/{number + 1}" for number in range(len(records.DRAWINGS))]
PICTURES = [*PHOTOS, *(f"{each}/thumbnail" for each in PHOTOS), *(f"{each}/picture" for each in DRAWINGS)]

# People recorded or approved what these routes tell, so no later engine may change it.
ROUTES = [
    "sites", "archive", "users", "imports", "imports/1/file", "imports/2/file",
    "elements/1/inspections", "elements/1/repairs", "elements/3/inspections", "elements/3/repairs",
    "elements/5/repairs", "elements/1/calculations", "audit?search=Shell",
    "structures/1/drawings", *DRAWINGS, *(f"{each}/file" for each in DRAWINGS), *PICTURES,
    "structures/1/reports", "reports/1",
    "plans/1", "plans/1/schedule", "plans/1/entries", "plans/2", "works", "works/1",
]

# Of those routes, these fields are worked out or put into words anew each time.
MOVING_FIELDS = {
    "drawings": {"asOf", "status", "isUnsafe", "evidence", "later", "isClosed"},
    "plans": {"headline", "warnings", "whyAction", "whyYear"},
    "structures": {"isOutdated"},
}

PAGES = [
    "/plan/1", "/plan/2", "/plan/scenarios?siteId=1", "/edit/plan/2", "/works", "/works/1", "/elements/4",
    "/elements/5", "/structures/1/drawings", "/drawings/1/pins", "/structures/1/reports", "/structures/1/families",
    "/settings/health",
]


def without(fields, answer):
    if isinstance(answer, dict):
        return {name: without(fields, value) for name, value in answer.items() if name not in fields}
    return [without(fields, each) for each in answer] if isinstance(answer, list) else answer


def answer_of(server, route):
    answer = server.api("GET", route)
    if not isinstance(answer, bytes):
        return without(MOVING_FIELDS.get(route.split("/")[0], set()), answer)
    is_large = len(answer) > MOST_BYTES_KEPT
    return hashlib.sha256(answer).hexdigest().upper() if is_large else base64.b64encode(answer).decode()


def of(server, upload_path, more_routes, more_pages):
    pages = [*PAGES, *more_pages]
    for page in pages:
        server.visit(page)
    return {
        "madeUtc": datetime.datetime.now(datetime.timezone.utc).isoformat(),
        "email": records.EMAIL,
        "password": records.PASSWORD,
        "token": server.token,
        "cookie": next(each.value for each in server.cookies if each.name == "assetmonitor"),
        "uploadPath": upload_path,
        "pages": pages,
        "pictures": PICTURES,
        "reports": {"reports/1": records.APPROVER},
        "answers": {route: answer_of(server, route) for route in [*ROUTES, *more_routes]},
    }

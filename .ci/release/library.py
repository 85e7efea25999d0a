"""Moves a release's public names to the shipped list, and records the shapes of its types."""

import hashlib
import subprocess

import checkout

SHIPPED = "src/AssetMonitor.Engineering/PublicAPI.Shipped.txt"
UNSHIPPED = "src/AssetMonitor.Engineering/PublicAPI.Unshipped.txt"
RECORDS = checkout.ROOT / "tests/Engineering.Tests/Compatibility"
HEADER = "#nullable enable"
REMOVED = "*REMOVED*"


def names_in(text):
    return set(text.splitlines()) - {HEADER, ""}


def write_names(path, names):
    checkout.write(checkout.ROOT / path, "\n".join([HEADER, *sorted(names)]) + "\n")


def ship_names(commit):
    """Names that were added after the commit stay unshipped."""
    shipped = names_in(checkout.read_at(commit, SHIPPED).decode())
    changes = names_in(checkout.read_at(commit, UNSHIPPED).decode())
    removals = {line for line in changes if line.startswith(REMOVED)}
    write_names(SHIPPED, (shipped | changes - removals) - {line.removeprefix(REMOVED) for line in removals})
    write_names(UNSHIPPED, names_in((checkout.ROOT / UNSHIPPED).read_text(encoding="utf-8")) - changes)

    checksum = hashlib.sha256((checkout.ROOT / SHIPPED).read_bytes()).hexdigest()
    checkout.write(RECORDS / "ShippedNames.sha256", checksum + "\n")


def shapes_of(program, work):
    project = checkout.ROOT / ".ci/release/shapes"
    subprocess.run(["dotnet", "build", project, "--output", work / "shapes", "--verbosity", "quiet"], check=True)
    library = program.parent / "AssetMonitor.Engineering.dll"
    return subprocess.check_output(["dotnet", work / "shapes/Shapes.dll", library], text=True)


def record_shapes(shapes):
    checkout.write(RECORDS / "ReleasedShapes.txt", shapes)

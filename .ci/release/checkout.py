"""The repository: its files at a commit, its version, and a build of it."""

import hashlib
import pathlib
import re
import subprocess

ROOT = pathlib.Path(__file__).resolve().parents[2]
PROPERTIES = ROOT / "Directory.Build.props"


def git(*arguments):
    return subprocess.check_output(["git", "-C", ROOT, *arguments], text=True).strip()


def read_at(commit, path):
    return subprocess.check_output(["git", "-C", ROOT, "show", f"{commit}:{path}"])


def write(path, text):
    path.write_text(text, encoding="utf-8", newline="\n")


def build(commit, work):
    """Builds in a clone, so that nothing uncommitted gets into the release."""
    git("clone", "--quiet", "--no-checkout", ROOT, work / "source")
    git("-C", work / "source", "checkout", "--quiet", "--detach", commit)
    project = work / "source/src/AssetMonitor.Server"
    options = ["--output", work / "program", "--verbosity", "quiet", "-p:RunAnalyzers=false"]
    subprocess.run(["dotnet", "build", project, *options], check=True)
    return work / "program/assetmonitor"


def checksums_of_migrations(commit):
    paths = git("ls-tree", "-r", "--name-only", commit, "migrations").splitlines()
    return "".join(
        f"{hashlib.sha256(read_at(commit, path)).hexdigest()}  {path}\n"
        for path in paths
        if re.fullmatch(r"migrations/\w+/Migrations/\d+_.*\.cs", path))


def set_version(version):
    text = PROPERTIES.read_text(encoding="utf-8")
    changed, count = re.subn("<Version>.*</Version>", f"<Version>{version}</Version>", text)
    if count != 1:
        raise SystemExit(f"{PROPERTIES.name} must state the version once.")
    write(PROPERTIES, changed)

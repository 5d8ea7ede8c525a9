"""What scripts/fidelity and scripts/bench share: where things lie, the views table, and running tools."""

from __future__ import annotations

import argparse
import csv
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
QUADKIT = ROOT / "scripts" / "quadkit"
SHARED = Path(os.environ.get("QUADKIT_SHARED", ROOT.parent / "shared"))

# The games that Quadkit draws.
GAME_FOLDERS = {
    "quake1": SHARED / "data" / "quake1" / "id1",
    "quake2": SHARED / "data" / "quake2" / "baseq2",
    "halflife": SHARED / "data" / "halflife" / "valve",
    "quake3": Path(os.environ.get("QUADKIT_OPENARENA", "/usr/lib/openarena/baseoa")),
}


class ToolError(Exception):
    """A tool failed, or there is nothing to measure."""


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, allow_abbrev=False,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--views", type=Path, default=SHARED / "reference" / "views.tsv", metavar="TSV",
                        help="the views table; default: the reference views")
    parser.add_argument("--game", action="append", choices=list(GAME_FOLDERS),
                        help="only this game; repeatable")
    return parser


def view_ids(table: Path, games: Sequence[str] | None) -> dict[str, list[str]]:
    """The ids of each chosen game that has rows in the table."""
    with table.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    ids = {game: [row["id"] for row in rows if row.get("game") == game] for game in games or GAME_FOLDERS}
    if not any(ids.values()):
        raise ToolError(f"{table} has no views of {' or '.join(ids)}")
    return {game: found for game, found in ids.items() if found}


def run(*command: str | Path) -> str:
    """The command's standard output. Its standard error is shown only if it fails."""
    result = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)
    if result.returncode:
        raise ToolError(f"{Path(command[0]).name} failed with exit code {result.returncode}:\n{result.stderr.strip()}")
    return result.stdout


def exit_with(main: Callable[[], int]) -> None:
    try:
        sys.exit(main())
    except (ToolError, OSError, UnicodeError) as error:
        print(f"{Path(sys.argv[0]).name}: {error}", file=sys.stderr)
        sys.exit(2)

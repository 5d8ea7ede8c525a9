"""For scripts/bench --startup: the time from a command to a finished 640x480 picture."""

from __future__ import annotations

import csv
import statistics
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

import views

ENGINES = {"quake1": "quakespasm", "quake3": "ioquake3"}


def seconds(*command: str | Path) -> float:
    start = time.perf_counter()
    views.run(*command)
    return time.perf_counter() - start


def times_of(view: dict[str, str], folder: Path) -> tuple[float, float, float]:
    """Of the engine, of Quadkit from the game's files, and of Quadkit from a pack of that map."""
    game = views.GAME_FOLDERS[view["game"]]
    pack = folder / "map.qpk"
    shot: list[str | Path] = [view["map"], f"--pos={view['x']},{view['y']},{view['z']}",
                              f"--angles={view['pitch']},{view['yaw']}", "--time", view["time"],
                              "-o", folder / "shot.png"]
    views.run(views.QUADKIT, "convert", game, "--map", view["map"], "-o", pack)
    return (seconds(views.SHARED / "tools" / "reference-shot", ENGINES[view["game"]], game, *shot),
            seconds(views.QUADKIT, "render", game, *shot),
            seconds(views.QUADKIT, "render", pack, *shot))


def report(table: Path, games: Sequence[str] | None) -> int:
    with table.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
    wanted = [game for game in ENGINES if game in (games or ENGINES)]
    one_a_map = {game: {row["map"]: row for row in rows if row.get("game") == game} for game in wanted}
    if not any(one_a_map.values()):
        raise views.ToolError(f"{table} has no chosen views of {' or '.join(ENGINES)}")
    for game, by_map in one_a_map.items():
        if by_map:
            report_game(game, list(by_map.values()))
    return 0


def report_game(game: str, chosen: Sequence[dict[str, str]]) -> None:
    print(f"{'seconds':<26}{ENGINES[game]:>11}{'files':>9}{'share':>7}{'pack':>9}{'share':>7}")
    measured = []
    for view in chosen:
        with tempfile.TemporaryDirectory() as folder:
            measured.append(times_of(view, Path(folder)))
        print_row(view["id"], *measured[-1])
    print_row("median", *(statistics.median(column) for column in zip(*measured)))


def print_row(name: str, engine: float, files: float, pack: float) -> None:
    print(f"{name:<28}{engine:>9.2f}{files:>9.2f}{files / engine:>7.2f}{pack:>9.2f}{pack / engine:>7.2f}", flush=True)

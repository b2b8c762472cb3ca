"""Draws seeded lists of zones with hyperdraw and with matplotlib-set-diagrams; prints a table.

Both pictures are measured alike, from the regions of the sets alone.
"""

import json
import random
import resource
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib_set_diagrams import EulerDiagram
from shapely import Geometry, Point, Polygon, union_all

LISTS = 100
MOST_ZONES = 30
LEAST_SHARE_SEEN = 1e-5

Sizes = dict[int, int]  # a zone is the bits of its sets


@dataclass
class Score:
    lost: int
    invented: int
    split: int
    error: float
    seconds: float


def zone_areas(regions: list[Geometry]) -> dict[int, float]:
    parts = {0: union_all(regions)}
    for bit, region in enumerate(regions):
        inside = {zone | 1 << bit: part.intersection(region) for zone, part in parts.items()}
        outside = {zone: part.difference(region) for zone, part in parts.items()}
        parts = {zone: part for zone, part in (inside | outside).items() if part.area > 0}
    total = sum(part.area for part in parts.values())
    return {z: p.area / total for z, p in parts.items() if p.area / total > LEAST_SHARE_SEEN}


def random_sizes(seed: int) -> Sizes:
    """Every other list has the zones of some circles, so that circles can show them all."""
    chance = random.Random(seed)
    sets = 3 + seed // 2 % 6
    while True:
        if seed % 2:
            centres = [Point(chance.random(), chance.random()) for _ in range(sets)]
            zones = list(zone_areas([c.buffer(chance.uniform(0.2, 0.5)) for c in centres]))
        else:
            count = chance.randint(sets, min(MOST_ZONES, 2**sets - 1))
            zones = chance.sample(range(1, 2**sets), count)
        if len(zones) <= MOST_ZONES and all(any(z >> s & 1 for z in zones) for s in range(sets)):
            return {zone: round(4 * 250 ** chance.random()) for zone in sorted(zones)}


def by_circles(sizes: Sizes) -> list[Geometry]:
    sets = max(sizes).bit_length()
    subsets = {tuple(bool(z >> s & 1) for s in range(sets)): n for z, n in sizes.items()}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        diagram = EulerDiagram(subsets, ax=Figure().add_subplot())
    return [Point(o).buffer(r) for o, r in zip(diagram.origins, diagram.radii, strict=True)]


def by_hyperdraw(sizes: Sizes) -> list[Geometry]:
    sets = max(sizes).bit_length()
    names = {z: "&".join(f"S{s}" for s in range(sets) if z >> s & 1) for z in sizes}
    with tempfile.TemporaryDirectory() as folder:
        given, stored = Path(folder, "list.zones"), Path(folder, "result.json")
        given.write_text("".join(f"{names[z]} {n}\n" for z, n in sizes.items()))
        flags = ["--zones", "--fewest-polygons", "--timeout", "20", "-o", str(stored)]
        command = [sys.argv[1], "solve", "compact", str(given), *flags]
        subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
        result = json.loads(stored.read_text())
    drawing = result.get("drawing") or result["certificate"]["fewest_polygons"]
    faces = {
        name: Polygon([[float(Fraction(c)) for c in point] for point in face])
        for name, face in drawing["faces"].items()
    }
    members = {edge["name"]: edge["members"] for edge in result["instance"]["hyperedges"]}
    return [union_all([faces[name] for name in members[f"S{s}"]]) for s in range(sets)]


def processor_time() -> float:
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.thread_time() + children.ru_utime + children.ru_stime


def score(draw: Callable[[Sizes], list[Geometry]], sizes: Sizes) -> Score:
    start = processor_time()
    regions = draw(sizes)
    seconds = processor_time() - start
    found, total = zone_areas(regions), sum(sizes.values())
    return Score(
        lost=len(sizes.keys() - found.keys()),
        invented=len(found.keys() - sizes.keys()),
        split=sum(not isinstance(region, Polygon) for region in regions),
        error=max(abs(found.get(z, 0) - sizes.get(z, 0) / total) for z in {*found, *sizes}),
        seconds=seconds,
    )


def main() -> None:
    lists = [random_sizes(seed) for seed in range(LISTS)]
    print(f"{LISTS} lists, with {sum(map(len, lists))} zones in all.\n")
    print("| | zones lost | zones invented | sets split | error: median, most | s: median, most |")
    print("|---|---|---|---|---|---|")
    for name, draw in ("hyperdraw", by_hyperdraw), ("matplotlib-set-diagrams", by_circles):
        scores = [score(draw, sizes) for sizes in lists]
        errors, seconds = [s.error for s in scores], [s.seconds for s in scores]
        print(
            f"| {name} | {sum(s.lost for s in scores)} | {sum(s.invented for s in scores)} "
            f"| {sum(s.split for s in scores)} "
            f"| {statistics.median(errors):.4f}, {max(errors):.4f} "
            f"| {statistics.median(seconds):.2f}, {max(seconds):.2f} |",
            flush=True,
        )


if __name__ == "__main__":
    main()

"""Draws the first table of docs/benchmark.md, which has each job beside its fastest peer."""

import html
import math

LABELS, DECADE, ROW, TOP = 400, 100, 24, 12


def first_table(page: str) -> list[tuple[str, str, str]]:
    table = page[page.index("|---") :].split("\n\n")[0]
    rows = [[cell.strip() for cell in line.split("|")[1:4]] for line in table.splitlines()[1:]]
    return [(job, peer.split(",")[0].replace("`", ""), ratio) for job, peer, ratio in rows]


def text(x: float, y: float, anchor: str, words: str) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{html.escape(words)}</text>'


def plot(page: str) -> str:
    rows = first_table(page)
    bottom = TOP + ROW * len(rows)
    width, height = LABELS + 4 * DECADE + 30, bottom + 48
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" '
        'font-family="sans-serif" font-size="13">',
        f'<rect width="{width}" height="{height}" fill="white"/>',
    ]
    for power in range(5):
        x = LABELS + power * DECADE
        parts.append(f'<path d="M{x} {TOP}V{bottom}" stroke="#ddd"/>')
        parts.append(text(x, bottom + 16, "middle", f"{10**power:,}"))
    parts.append(text(LABELS + 2 * DECADE, bottom + 38, "middle", "times faster than the peer"))
    for i, (job, peer, ratio) in enumerate(rows):
        y = TOP + ROW * i
        end = LABELS + DECADE * math.log10(float(ratio.split()[-1].replace(",", "")))
        parts.append(f'<path d="M{LABELS} {y + 12}H{end:.0f}" stroke="#3b6ea5" stroke-width="16"/>')
        parts.append(text(LABELS - 8, y + 17, "end", f"{job} ({peer})"))
        parts.append(text(max(end, LABELS) + 6, y + 17, "start", ratio))
    return "\n".join([*parts, "</svg>\n"])

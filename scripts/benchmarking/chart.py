"""Draws the cold builds as dots on a logarithmic scale of seconds."""

import math
from html import escape

from .timing import Row

# Each has a shape as well as a colour.
MARKS = {
    "sylvan": '<circle r="5.5" fill="#1b7a4b"/>',
    "Hugo": '<path d="M0-6 6 5H-6Z" fill="#2f62c4"/>',
    "Forrest": '<rect x="-5" y="-5" width="10" height="10" fill="#b5541c"/>',
}
LEFT, RIGHT, TOP, STEP = 120, 690, 48, 22


def draw(rows: dict[str, Row]) -> str:
    drawn = {site: {k: it for k, it in row.items() if k in MARKS and not it.given_up} for site, row in rows.items()}
    powers = [math.log10(it.seconds) for row in drawn.values() for it in row.values()]
    least, most, bottom = math.floor(min(powers)), math.floor(max(powers)) + 1, TOP + STEP * len(rows)

    def x(seconds: float) -> int:
        return round(LEFT + (math.log10(seconds) - least) / (most - least) * (RIGHT - LEFT))

    parts = ["<title>Seconds for a cold build</title>", '<rect width="100%" height="100%" fill="#fff"/>']
    for seconds in (10.0**power for power in range(least, most + 1)):
        parts.append(f'<path d="M{x(seconds)} {TOP - 12}V{bottom - 8}" stroke="#ddd"/>')
        parts.append(f'<text x="{x(seconds)}" y="{bottom + 8}" text-anchor="middle">{seconds:g} s</text>')
    for n, name in enumerate(name for name in MARKS if any(name in row for row in drawn.values())):
        parts.append(f'<g transform="translate({LEFT + 100 * n} 18)">{MARKS[name]}<text x="12" y="4">{name}</text></g>')
    for n, (site, row) in enumerate(drawn.items()):
        y, places = TOP + STEP * n, {name: x(it.seconds) for name, it in row.items()}
        parts.append(f'<text x="{LEFT - 14}" y="{y + 4}" text-anchor="end">{escape(site)}</text>')
        first, last = min(places.values(), default=0), max(places.values(), default=0)
        parts.append(f'<path d="M{first} {y}H{last}" stroke="#999"/>')
        parts += [f'<g transform="translate({at} {y})">{MARKS[name]}</g>' for name, at in places.items()]
    size = f'width="{RIGHT + 30}" height="{bottom + 20}" viewBox="0 0 {RIGHT + 30} {bottom + 20}"'
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="13" fill="#222">'
    return "\n".join([head, *parts, "</svg>\n"])

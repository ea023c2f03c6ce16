"""Things of known height, kept in order, in as few or as low bins as they need."""

from collections.abc import Sequence

_PRECISION = 0.25  # points


def packed(heights: Sequence[float], room: float) -> list[range]:
    """Each bin's things. One that is taller than a bin has one to itself."""
    bins, start, used = [], 0, 0.0
    for index, height in enumerate(heights):
        if index > start and used + height > room + 1e-6:
            bins.append(range(start, index))
            start, used = index, 0.0
        used += height
    return [*bins, range(start, len(heights))]


def least_height(heights: Sequence[float], bins: int) -> float:
    """How tall that many bins must be."""
    low, high = max(heights, default=0), sum(heights)
    while bins > 1 and high - low > _PRECISION:
        middle = (low + high) / 2
        low, high = (low, middle) if len(packed(heights, middle)) <= bins else (middle, high)
    return high


def fair_shares(wanted: Sequence[float], room: float) -> list[float]:
    """Those who want little get all of it, and the others equal parts of the rest."""
    shares = list(wanted)
    for served, index in enumerate(sorted(range(len(wanted)), key=wanted.__getitem__)):
        shares[index] = min(wanted[index], room / (len(wanted) - served))
        room -= shares[index]
    return shares

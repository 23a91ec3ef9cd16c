"""Estimates when parcels arrive."""

import math


def days_left(km: int, km_per_day: int = 400) -> int:
    """Count the days that a parcel is still on the road.

    Args:
        km: Distance left to travel.
        km_per_day: How far a van gets in a day.

    Returns:
        Whole days, rounded up.

    Raises:
        ValueError: If the distance is negative.
    """
    if km < 0:
        raise ValueError("km must not be negative")
    return math.ceil(km / km_per_day)

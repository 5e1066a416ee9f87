"""Seeded random examples, the same in any order of tests and in any worker.

A source is a function that takes a `random.Random` and returns a value.
"""

import functools
import inspect
import math
import os
import random

EXAMPLES = int(os.environ.get("RCTEACH_TEST_EXAMPLES", "100"))
_AT_AN_END = 0.15  # faults gather at the ends of a range, which an even draw would never reach
_MOST_TRIES = 10  # for each example that is wanted


class UnsuitableError(Exception):
    """The test does not apply to this example."""


def only_if(condition):
    """Otherwise another example is drawn in this one's place."""
    if not condition:
        raise UnsuitableError


def one_of(*choices):
    return lambda dice: dice.choice(choices)


def whole(low, high):
    return lambda dice: (
        dice.choice((low, high)) if dice.random() < _AT_AN_END else dice.randint(low, high)
    )


def number(low, high):
    """Some lie at an end, and some just above the lower one, as an age of hours does."""

    def source(dice):
        kind = dice.random()
        if kind < _AT_AN_END:
            return float(dice.choice((low, high)))
        share = math.pow(10, dice.uniform(-6, 0)) if kind < 2 * _AT_AN_END else dice.random()
        return low + share * (high - low)

    return source


def for_draws(per_hundred=100, /, **sources):
    """Run a test on this many examples, or in proportion if RCTEACH_TEST_EXAMPLES is not 100."""

    def decorate(test):
        @functools.wraps(test)
        def run():
            dice, wanted = random.Random(test.__name__), scaled(per_hundred)
            for _try in range(_MOST_TRIES * wanted):
                example = {name: source(dice) for name, source in sources.items()}
                try:
                    noting(example, test, **example)
                except UnsuitableError:
                    continue
                if not (wanted := wanted - 1):
                    return
            raise AssertionError("Too few of the examples suit this test")

        run.__signature__ = inspect.Signature()  # or pytest would look for fixtures
        return run

    return decorate


def scaled(per_hundred):
    return max(EXAMPLES * per_hundred // 100, 1)


def noting(example, test, /, *arguments, **options):
    """Call the test. A failure then shows the example that caused it."""
    try:
        return test(*arguments, **options)
    except Exception as error:
        error.add_note(f"With {example!r}")
        raise

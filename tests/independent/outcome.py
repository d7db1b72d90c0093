"""What each separate calculation gives, and how it says that it has no figure."""

from dataclasses import dataclass


class NoFigure(Exception):
    """The job lies outside a limit, has no rule or lacks an input."""


def require(condition, reason=""):
    if not condition:
        raise NoFigure(reason)


def given(block, key):
    require(block.get(key) is not None, f"{key} is missing")
    return block[key]


def attempt(calculation, *arguments):
    try:
        return calculation(*arguments)
    except NoFigure:
        return None


@dataclass(frozen=True)
class Outcome:
    """None stands for no figure. A check's verdict is pass, fail or incomplete, whatever kept it from passing."""

    capacities: dict[str, float | None]
    utilisations: dict[str, float | None]
    verdicts: dict[str, str]

    @property
    def status(self):
        return next((each for each in ("fail", "incomplete", "pass") if each in self.verdicts.values()), "no_actions")

"""What each separate calculation gives."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Outcome:
    """None stands for no figure. A check's verdict is pass, fail or incomplete, whatever kept it from passing."""

    capacities: dict[str, float | None]
    utilisations: dict[str, float | None]
    verdicts: dict[str, str]

    @property
    def status(self):
        return next((each for each in ("fail", "incomplete", "pass") if each in self.verdicts.values()), "no_actions")

"""The studies of Dong and Wang, and a quick one, ready to run."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from core.lab.campaign import BUDGET_FACTOR, Campaign, Grid
from core.lab.suites import PER_GROUP
from core.model.messages import Message


@dataclass(frozen=True, kw_only=True)
class Preset:
    """A study on `suites.paper_suite(per_group)`, with the standard budget unless it has `seconds`."""

    name: str
    label: str
    algorithms: tuple[str, ...]
    grid: Grid = field(default_factory=dict)
    runs: int
    per_group: int = int(PER_GROUP.default)
    seconds: float | None = None
    initial: bool = False

    def budget_factor(self, campaign: Campaign, workers: int) -> float:
        """The standard one, or a smaller one with which the campaign takes about `seconds`."""
        if self.seconds is None:
            return BUDGET_FACTOR.default
        fitting = campaign.budget_factor * self.seconds * min(workers, campaign.size) / campaign.seconds
        return min(max(round(float(f"{fitting:.2g}"), 3), BUDGET_FACTOR.minimum), BUDGET_FACTOR.default)


# The Lab opens on it. Both algorithms take plants too.
QUICK = Preset(
    name="quick",
    label=Message("Quick: IIG+ against IIG"),
    algorithms=("iig-plus", "iig"),
    runs=3,
    per_group=1,
    seconds=120,
)

PRESETS: Mapping[str, Preset] = {
    preset.name: preset
    for preset in (
        Preset(
            name="comparison",
            label=Message("IIG against its rivals"),
            algorithms=("iig", "ig", "gils", "giga", "hdiwo", "hbbo", "cma"),
            runs=20,
        ),
        Preset(
            name="calibration",
            label=Message("The 32 settings of IIG"),
            algorithms=("iig",),
            grid={"omega": (6, 8, 10, 12), "d": (3, 5, 7, 9), "beta": (1, 2)},
            runs=5,
        ),
        Preset(
            name="initial",
            label=Message("The start: initial solutions"),
            algorithms=("iig",),
            grid={"random_start": (0, 1)},
            runs=20,
            initial=True,
        ),
        Preset(
            name="start",
            label=Message("The start: final solutions"),
            algorithms=("iig",),
            grid={"random_start": (0, 1)},
            runs=20,
        ),
    )
}

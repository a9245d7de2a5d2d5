"""The workbook to start from. A simple shop fills in three sheets, and leaves the others empty."""

from core.model.instance import Instance


def template() -> Instance:
    """A small instance for people to write over."""
    return Instance(
        [[12.0, 30.0, 8.0], [6.0, 22.5, 0.0], [9.0, 17.0, 11.0], [4.0, 10.0, 5.0]],
        [0, 0, 1, 1],
        [25, 15],
        2,
        time_unit="min",
        job_names=["Housing", "Shaft", "Frame", "Drum"],
        product_names=["Gearbox", "Winch"],
        machine_names=["Saw", "Mill", "Drill"],
        factory_names=["North", "South"],
    )

"""An instance that uses every declared field, and another value for each."""

from core.model.instance import Instance

# Nothing refers to the first job, product, machine or factory, so each can be removed.
FULL = Instance(
    [[1, 2, 3], [4, 5.5, 6], [7, 8, 9], [10, 0, 12]],
    [0, 0, 1, 2],
    [3, 2.25, 1],
    3,
    name="Full",
    time_unit="min",
    job_names=["Frame", "Wheel", "Seat", "Leg"],
    product_names=["Cart", "Stool", "Table"],
    machine_names=["Saw", "Mill", "Drill"],
    factory_names=["North", "South", "West"],
    product_colors=["#112233", None, "#445566"],
)

OTHER_VALUES = {
    "name": "Other",
    "time_unit": "s",
    "job_names": ["Chassis", "Wheel", "Seat", "Leg"],
    "product_names": ["Cart", "Bench", "Table"],
    "machine_names": ["Saw", "Lathe", "Drill"],
    "factory_names": ["North", "South", "East"],
    "product_of": [0, 1, 1, 2],
    "times": [[1, 2, 3], [4, 5.5, 6], [7, 8.125, 9], [10, 0, 12]],
    "assembly_times": [3, 2.25, 0],
    "product_colors": [None, None, "#abcdef"],
}

"""Seeded random work in the window: what reopens is what was shown, and Undo retraces every step."""

import random

import pytest
from PySide6.QtCore import Qt

from core.editing import edits
from core.editing.moves import JobMove, Place, ProductMove
from core.formats.loading import load
from core.model.errors import InputError
from core.model.generate import random_instance
from gui.look.colors import product_rgb
from gui.widgets.dialogs import Answer

# The first run may have to compile.
LONG = 200_000


class Planner:
    """`states[k]` is what the window showed after k undo steps."""

    def __init__(self, window, qtbot, user, path, seed):
        self.window, self.document, self.qtbot, self.user = window, window.document, qtbot, user
        self.random, self.path = random.Random(seed), path
        self.document.load(random_instance(9, 3, 2, 4, seed))
        self.states, self.saved = [self.document.content], self.document.content
        user.paths.append(path)

    def press(self, key):
        self.qtbot.keyClick(self.window, key, Qt.ControlModifier)

    def note(self):
        index = self.document.history.index()
        if index == self.document.history.count():
            self.states[index:] = [self.document.content]

    def edit(self):
        shop, pick = self.document.instance, self.random.randrange
        job, product, machine = pick(shop.jobs), pick(shop.products), pick(shop.machines)
        kind = self.random.choice(["job", "product", "machine", "factory"])
        edit, *arguments = self.random.choice(
            [
                (edits.set_time, job, machine, pick(400) / 4),
                (edits.set_assembly_time, product, pick(99)),
                (edits.rename, kind, 0, f"Name {pick(999)}"),
                (edits.set_color, [product], f"#{pick(2**24):06x}"),
                (edits.move_job, job, product),
                (edits.add_job, product, job),
                (edits.add_product,),
                (edits.add_machine, machine),
                (edits.duplicate_products, [product]),
                (edits.move_machine, machine, 0),
                (edits.remove_jobs, [job]),
                (edits.remove_products, [product]),
                (edits.remove_machines, [machine]),
                (edits.remove_factories, [0]),
                (lambda shop: shop.replace(factories=shop.factories + 1),),
            ]
        )
        try:
            edited = edit(shop, *arguments)
        except InputError:
            return
        before = self.document.result
        self.document.edit(edited, "Edit")
        self.note()
        after = self.document.instance
        assert after.replace(product_colors=None) == edited.replace(product_colors=None)
        if edit is not edits.set_color:
            was, now = (dict(zip(s.product_names, product_rgb(s), strict=True)) for s in (shop, after))
            assert all(was[name] == now[name] for name in was.keys() & now.keys())
        if before and edit is not edits.rename:
            assert frozen_names(self.document.result) == [
                name for name in frozen_names(before) if name in after.product_names
            ]

    def run(self):
        steps = self.document.history.index()
        command = self.random.choice(["run", "continue"] if self.document.result else ["run"])
        with self.qtbot.waitSignal(self.document.run_ended, timeout=LONG):
            self.window.command(command).trigger()
        assert self.document.history.index() == steps + 1
        self.note()

    def drag(self):
        result, pick = self.document.result, self.random.randrange
        if result is None or result.frozen == self.document.instance.products:
            return
        product = self.random.choice(result.schedule.solution.product_order[result.frozen :])
        if pick(2):
            move, factory = ProductMove(result.schedule, product, result.frozen), None
        else:
            job = self.document.instance.product_of.tolist().index(product)
            move, factory = (
                JobMove(result.schedule, job, result.frozen),
                pick(self.document.instance.factories),
            )
        self.document.steer(move.to(Place(factory, self.random.choice(move.positions(factory)))), "Move")
        self.note()

    def freeze(self):
        if self.document.result:
            self.window.freezing.freeze(self.random.randint(0, self.document.instance.products))
            self.note()

    def undo(self):
        self.press(Qt.Key_Z)

    def redo(self):
        self.window.command("redo").trigger()

    def save(self):
        self.user.answers[:] = [Answer.DISCARD]
        self.press(Qt.Key_S)
        self.saved = load(self.path)
        assert self.saved == self.document.content

    def reopen(self):
        self.save()
        self.undo_all_and_redo_all()
        self.user.answers[:] = [Answer.DISCARD]
        assert self.window.files.open(self.path)
        self.states = [self.saved]

    def undo_all_and_redo_all(self):
        history = self.document.history
        while history.canUndo():
            self.undo()
            self.check()
        while history.canRedo():
            self.redo()
            self.check()

    def check(self):
        document = self.document
        assert document.content == self.states[document.history.index()]
        assert self.window.isWindowModified() == (document.content != self.saved)
        if document.result:
            assert document.schedule.instance is document.instance
            self.qtbot.waitUntil(lambda: self.window.schedule_page.shown is document.schedule)


def frozen_names(result):
    names = result.schedule.instance.product_names
    return [names[product] for product in result.schedule.solution.product_order[: result.frozen]]


@pytest.mark.parametrize("seed", range(6))
def test_nothing_is_lost(window, qtbot, user, tmp_path, seed):
    panel = window.parameters
    panel.boxes["threads"].setValue(1)
    panel.limit_checks["iterations"].setChecked(True)
    panel.boxes["iterations"].setValue(3)
    planner = Planner(window, qtbot, user, tmp_path / "plan.json", seed)
    shares = {"edit": 10, "run": 3, "drag": 4, "freeze": 3, "undo": 5, "redo": 3, "save": 3, "reopen": 1}
    for step in planner.random.choices(list(shares), shares.values(), k=80):
        getattr(planner, step)()
        planner.check()
    planner.reopen()
    planner.check()
    assert (len(user.suggested), user.errors) == (1, [])

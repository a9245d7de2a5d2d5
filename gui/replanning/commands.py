"""Set Now, mark a machine as down, add a rush order, and clear products away. Each is one undo step."""

from collections.abc import Callable
from datetime import datetime
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QToolButton

from core.editing.clearing import clear_away, finished_products
from core.editing.events import with_breakdown, with_rush_order
from core.editing.moments import moment_at, words_for
from core.model.carry_over import carry_over, without_past
from core.model.clock import Moment
from core.model.errors import InputError
from core.model.schedule import Schedule
from gui.charts.gantt.geometry import Bar, Resource, Spot
from gui.panels.schedule import SchedulePage
from gui.replanning.forms import BreakdownForm, Form, NowForm, RushOrderForm
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import menu_text, sentence
from gui.text.language import core_text


class ReplanCommands(QObject):
    """They are in the Solve menu. For a plant, or once Now is set, the toolbar and the chart offer them too.

    `form` is the dialog that is open.
    """

    def __init__(self, shell: Shell, document: Document, page: SchedulePage) -> None:
        super().__init__(shell)
        self._shell, self._document, self._page = shell, document, page
        self.form: Form | None = None
        self.menu = QMenu(self.tr("Repla&n"), shell)
        self._set_now = self._add("set_now", self.tr("Set &Now…"), self.ask_now, "F8")
        self._clear_now = self._add("clear_now", self.tr("&Clear Now"), self._remove_now)
        self.menu.addSeparator()
        self._add("machine_down", self.tr("Mark a Machine as &Down…"), self.ask_breakdown)
        self._add("rush_order", self.tr("Add a &Rush Order…"), self.ask_rush_order)
        self.menu.addSeparator()
        self._finished = self._add(
            "clear_finished", self.tr("Clear &Finished Products Away"), self._clear_finished
        )
        self._frozen = self._add("clear_frozen", self.tr("Clear Fro&zen Products Away"), self._clear_frozen)
        self._finished.setStatusTip(
            self.tr("Remove the products that are assembled by Now. Nothing else moves")
        )
        self._frozen.setStatusTip(self.tr("Remove the frozen products as finished. Nothing else moves"))
        shell.place(self.menu.menuAction(), "run.more")
        self.button = QToolButton()
        self.button.setText(self.tr("Replan"))
        self.button.setToolTip(self.tr("Set Now, mark a machine as down, or add a rush order"))
        self.button.setProperty("role", "menu")
        self.button.setMenu(self.menu)
        self.button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._place = shell.toolbar.addWidget(self.button)
        page.commands.spot_menu.connect(self._add_entries)
        page.commands.bar_menu.connect(self._add_bar_entries)
        page.breakdowns.marked.connect(self._mark)
        page.breakdowns.station_refused.connect(self._refuse_station)
        document.status_changed.connect(self._refresh)
        # A dialog's entries are rows of the instance that it was opened on.
        document.loaded.connect(self._close_form)
        self.menu.aboutToShow.connect(self._refresh)

    def ask_now(self) -> None:
        if self._shell.finish_typing() and (schedule := self._page.plan()):
            form = NowForm(self._shell, self._document.instance, _likely_now(schedule))
            self._open(form, lambda: self.set_now(form.now.moment))

    def set_now(self, now: Moment | None) -> None:
        """None clears it. A draft becomes the plan. Raises InputError."""
        schedule, instance = self._page.plan(), self._document.instance
        if schedule is None or now == schedule.now:
            return
        if now is None:
            self._document.carry(
                instance, without_past(schedule, instance, self._frozen_count), self.tr("Clear Now")
            )
            self._shell.say(self.tr("Now is cleared, so all work can be planned anew."))
        else:
            carried = carry_over(schedule, instance, self._frozen_count, now=now)
            self._document.carry(instance, carried, self.tr("Set Now"))
            text = self.tr("Now is {0}. Work that starts before then stays as it is.")
            self._shell.say(text.format(core_text(words_for(instance, now))))

    def ask_breakdown(self, factory: int = 0, machine: int = 0, begin: Moment | None = None) -> None:
        if not self._shell.finish_typing():
            return
        instance, schedule = self._document.instance, self._document.schedule
        if begin is None and schedule:
            begin = _likely_now(schedule) if schedule.now is None else schedule.now
        elif begin is None:
            begin = moment_at(instance, 0)
        form = BreakdownForm(self._shell, instance, factory, machine, begin)

        def apply() -> None:
            assert form.begin.moment is not None
            assert form.end.moment is not None
            chosen = form.machine.currentIndex()
            machine = chosen if chosen < instance.machines else None
            self.mark_down(form.factory.currentIndex(), machine, form.begin.moment, form.end.moment)

        self._open(form, apply)

    def mark_down(self, factory: int, machine: int | None, begin: Moment, end: Moment) -> None:
        """Raises InputError."""
        instance = with_breakdown(self._document.instance, factory, machine, begin, end)
        self._document.edit(instance, self.tr("Mark as Down"))
        times = core_text(words_for(instance, begin)), core_text(words_for(instance, end, end_of_day=True))
        name = instance.factory_names[factory]
        if machine is not None:
            name = self.tr("{0} in {1}").format(instance.machine_names[machine], name)
        self._say_event(self.tr("{0} is down from {1} until {2}.").format(name, *times))

    def ask_rush_order(self) -> None:
        if not self._shell.finish_typing():
            return
        form = RushOrderForm(self._shell, self._document.instance, self._shell.selection.product or 0)

        def apply() -> None:
            assert form.due.moment is not None
            name = form.name.text().strip() or form.name.placeholderText()
            entries = name, form.quantity.value(), form.due.moment, form.order.text().strip()
            instance = with_rush_order(self._document.instance, form.like.currentIndex(), *entries)
            self._document.edit(instance, self.tr("Add Rush Order"))
            self._shell.selection.select_product(instance.products - 1)
            self._say_event(self.tr("{0} is added.").format(name))

        self._open(form, apply)

    @property
    def _frozen_count(self) -> int:
        return self._document.result.frozen if self._document.result else 0

    def _add(self, name: str, text: str, slot: Callable[[], None], shortcut: str = "") -> QAction:
        action = self._shell.add_command(name, text, partial(self._attempt, slot), shortcut=shortcut)
        self.menu.addAction(action)
        return action

    def _say_event(self, text: str) -> None:
        schedule = self._document.schedule
        if schedule and schedule.past:
            text = self.tr("{0} Continue plans the rest anew.").format(text)
        elif schedule:
            text = self.tr("{0} To keep what has started, set Now before you continue.").format(text)
        self._shell.say(text)

    def _attempt(self, step: Callable[[], None], _checked: bool = False) -> None:
        try:
            step()
        except InputError as error:
            self._shell.refuse(sentence(error, with_place=True))

    def _open(self, form: Form, apply: Callable[[], object]) -> None:
        self._close_form()
        self.form, form.apply = form, apply
        form.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        form.finished.connect(self._forget_form)
        form.open()

    def _forget_form(self) -> None:
        self.form = None

    def _close_form(self) -> None:
        if self.form:
            self.form.reject()

    def _remove_now(self) -> None:
        self.set_now(None)

    def _clear_finished(self) -> None:
        if self._shell.finish_typing() and (schedule := self._document.schedule):
            self._clear(schedule, finished_products(schedule), self.tr("Clear Finished Products"))

    def _clear_frozen(self) -> None:
        if self._shell.finish_typing() and (schedule := self._document.schedule):
            products = list(schedule.solution.product_order[: self._frozen_count])
            self._clear(schedule, products, self.tr("Clear Frozen Products"))

    def _clear(self, schedule: Schedule, products: list[int], step: str) -> None:
        if products:
            cleared = clear_away(schedule, products, self._frozen_count)
            if cleared.gone:
                self._document.carry(cleared.instance, cleared.carried, step)
            self._page.gantt.show_notice(core_text(cleared.text))

    def _mark(self, resource: Resource, begin: int, end: int) -> None:
        (factory, machine), shown = resource, self._page.shown
        assert shown
        assert factory is not None
        times = moment_at(shown.instance, begin), moment_at(shown.instance, end)
        self._attempt(partial(self.mark_down, factory, machine, *times))

    def _refuse_station(self) -> None:
        self._shell.refuse(
            self.tr(
                "An assembly station cannot be marked as down. A holiday in its calendar closes them all."
            )
        )

    def _add_bar_entries(self, menu: QMenu, bar: Bar) -> None:
        page = self._page.gantt.canvas.page
        assert page
        spot = self._page.commands.spot or Spot(
            page.geometry.resource_of(bar), page.geometry.times_of(bar)[0]
        )
        self._add_entries(menu, spot)

    def _add_entries(self, menu: QMenu, spot: Spot) -> None:
        shown, (factory, machine) = self._page.shown, spot.resource
        if not (shown and self._page.breakdowns.enabled):
            return
        instance = shown.instance
        moment = moment_at(instance, self._page.breakdowns.time_at(spot.time))
        menu.addSeparator()
        text = self.tr("Set &Now Here ({0})").format(menu_text(core_text(words_for(instance, moment))))
        menu.addAction(text, partial(self._attempt, partial(self.set_now, moment)))
        if shown.past:
            menu.addAction(self._clear_now)
        if factory is not None:
            text = self.tr("Mark {0} as &Down…").format(menu_text(instance.machine_names[machine]))
            menu.addAction(
                text, partial(self._attempt, partial(self.ask_breakdown, factory, machine, moment))
            )
        menu.addAction(self._shell.command("rush_order"))

    def _refresh(self) -> None:
        schedule = self._document.schedule
        has_past = bool(schedule and schedule.past)
        self._place.setVisible(has_past or self._document.instance.is_plant)
        self._set_now.setEnabled(bool(schedule or self._page.shown))
        self._clear_now.setEnabled(has_past)
        self._finished.setEnabled(bool(schedule and finished_products(schedule)))
        self._frozen.setEnabled(self._frozen_count > 0)


def _likely_now(schedule: Schedule) -> Moment:
    """The time of day if that lies within what is still to come, or else the beginning of that."""
    instance, today = schedule.instance, datetime.now().replace(second=0, microsecond=0)
    if instance.start:
        ticks = schedule.started.now if schedule.started else 0, int(schedule.assembly_end.max())
        first, last = (instance.clock.datetime_at(each, instance.scale) for each in ticks)
        if first <= today <= last:
            return today
    return moment_at(instance, 0) if schedule.now is None else schedule.now

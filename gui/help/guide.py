"""The short guide to the problem and the controls."""

from PySide6.QtCore import QObject

from core.model.objectives import Objective
from gui.help.markup import heading, paragraph, steps, table
from gui.text.language import core_text


class Guide(QObject):
    def html(self) -> str:
        return "".join([*self._problem(), *self._first_schedule(), *self._plant(), *self._controls()])

    def _problem(self) -> list[str]:
        shop = self.tr(
            "<b>Jobs</b> are parts. Each is made in one of several identical <b>factories</b>, where it "
            "visits the <b>machines</b> in order. One station assembles each <b>product</b> once all its "
            "jobs are done. These data together are an <b>instance</b>."
        )
        goal = self.tr(
            "A <b>schedule</b> gives the order of the products, and each job’s factory and turn. "
            "The solver makes one <b>objective</b> small:"
        )
        objectives = [(core_text(each.label), core_text(each.definition.meaning)) for each in Objective]
        bound = self.tr(
            "No schedule can beat the <b>lower bound</b>. So “at most 2% above optimal” is a guarantee, and "
            "the schedule may be closer than that."
        )
        return [
            heading(self.tr("The problem")),
            paragraph(shop),
            paragraph(goal),
            table(objectives, (42, 58)),
            paragraph(bound),
        ]

    def _first_schedule(self) -> list[str]:
        return [
            heading(self.tr("Your first schedule")),
            steps(
                self.tr(
                    "Open a workbook or a CSV table with one row a job, or type over the tables on the left. "
                    "<b>File ▸ New Template Workbook</b> gives you one to fill in."
                ),
                self.tr("Choose an objective and a time limit in the <b>Solver</b> panel."),
                self.tr("Press <b>Run</b>. Stop whenever you like: the best schedule so far is kept."),
                self.tr(
                    "Press <b>Save</b> to keep it. <b>File ▸ Print Dispatch Lists</b> prints each machine’s "
                    "work."
                ),
            ),
        ]

    def _plant(self) -> list[str]:
        return [
            heading(self.tr("A real plant")),
            paragraph(
                self.tr(
                    "<b>Features</b>, above the tables, adds due dates, shifts, changeovers, downtime, more "
                    "stations and the like. With due dates, the line above the chart says how many orders "
                    "are late, and <b>Orders</b>, at the bottom right, lists them. Select a late one and "
                    "press <b>Why Is This Late?</b>"
                )
            ),
        ]

    def _controls(self) -> list[str]:
        chart = [
            (self.tr("Zoom and pan"), self.tr("Turn the wheel, then drag. Double-click to see it all.")),
            (self.tr("See what holds a product up"), self.tr("Click one of its bars. Esc shows all again.")),
            (self.tr("Move a job or a product"), self.tr("Drag its bar. Undo takes the move back.")),
            (self.tr("Give it the whole window"), self.tr("Press F9, and again to bring the panels back.")),
        ]
        further = [
            (
                self.tr("Take in a breakdown or a rush order"),
                self.tr("Use Solve ▸ Replan: set Now, enter it, and press Continue."),
            ),
            (self.tr("Take in a newer sheet"), self.tr("Choose File ▸ Update from Table.")),
            (self.tr("Keep the first products as they are"), self.tr("Set Frozen products in the toolbar.")),
            (self.tr("See runs side by side"), self.tr("Go to the Compare page.")),
            (self.tr("See what would help most"), self.tr("Go to the What If page.")),
            (self.tr("Test algorithms on many instances"), self.tr("Choose Solve ▸ Experiment Lab.")),
        ]
        return [
            *(heading(self.tr("In the Gantt chart")), table(chart, (42, 58))),
            *(heading(self.tr("Going further")), table(further, (42, 58))),
        ]

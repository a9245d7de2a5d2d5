from PySide6.QtCore import QObject

from gui.threads.worker import CompileWorker


def test_a_worker_does_not_rely_on_the_systems_stack_size(qapp):
    parent = QObject()
    assert CompileWorker("iig", parent).stackSize() == 16 * 2**20

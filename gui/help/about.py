"""Versions, licences and credit."""

import platform
from importlib import metadata
from importlib.util import find_spec
from typing import NamedTuple

from PySide6.QtCore import QObject, qVersion

from core.version import program_version
from gui.help.markup import heading, paragraph, table


class Library(NamedTuple):
    distribution: str
    module: str
    licence: str


LIBRARIES = (
    Library("PySide6-Essentials", "PySide6", "LGPL-3.0"),
    Library("pyqtgraph", "pyqtgraph", "MIT"),
    Library("NumPy", "numpy", "BSD-3-Clause"),
    Library("Numba", "numba", "BSD-2-Clause"),
    Library("llvmlite", "llvmlite", "BSD-2-Clause, Apache-2.0 with LLVM-exception"),
    Library("openpyxl", "openpyxl", "MIT"),
    Library("charset-normalizer", "charset_normalizer", "MIT"),
    Library("platformdirs", "platformdirs", "MIT"),
    Library("filelock", "filelock", "MIT"),
    Library("ortools", "ortools", "Apache-2.0"),
    Library("SciPy", "scipy", "BSD-3-Clause"),
    Library("distributed", "distributed", "BSD-3-Clause"),
)


class About(QObject):
    def html(self) -> str:
        purpose = self.tr("Schedules the distributed assembly permutation flow shop.")
        licence = self.tr(
            "© 2026 The DAPFSP Studio maintainers. It is free software under the MIT licence, and comes "
            "with no warranty."
        )
        paper = self.tr(
            "The improved iterated greedy algorithm (IIG) and the mixed-integer model are from a paper by "
            "Dong Hai and Wang Zhibin of Shenyang University. This program is an independent implementation."
        )
        translation = self.tr(
            "The Chinese text was translated by a language model, and no person has reviewed it."
        )
        rows = [
            ("Python", platform.python_version(), "PSF-2.0"),
            ("Qt", str(qVersion()), "LGPL-3.0"),
            *((library.distribution, self._version(library), library.licence) for library in LIBRARIES),
        ]
        return "".join(
            [
                *(heading(f"DAPFSP Studio {program_version()}"), paragraph(purpose), paragraph(licence)),
                *(heading(self.tr("Credit")), paragraph(paper), paragraph(translation)),
                *(heading(self.tr("Libraries and their licences")), table(rows, (28, 20, 52))),
            ]
        )

    def _version(self, library: Library) -> str:
        if find_spec(library.module) is None:
            return self.tr("not installed")
        try:
            return metadata.version(library.distribution)
        except metadata.PackageNotFoundError:
            return self.tr("unknown")

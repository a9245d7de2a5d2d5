"""What the kernels can take. Importing this loads no numba."""

from core.model.support import CLASSIC

# They time the paper's shop, and value the sum of the assemblies' ends or the last of them.
KERNEL_SUPPORT = CLASSIC

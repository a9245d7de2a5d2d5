"""Instances for property tests."""

import numpy as np
from hypothesis import strategies as st

from core.model.instance import Instance
from core.model.support import CLASSIC

objectives = st.sampled_from(CLASSIC.objectives)
seeds = st.integers(0, 2**32 - 1)


@st.composite
def shops(draw, jobs=12, machines=5, factories=20):
    """From all zeros and many ties, past 32-bit sums, to the largest times with three decimals."""
    random = np.random.default_rng(draw(seeds))
    n, m = draw(st.integers(1, jobs)), draw(st.integers(1, machines))
    s = draw(st.integers(1, n))
    top, scale = draw(st.sampled_from([(99, 1), (2, 1), (0, 1), (9999, 100), (2**23, 1), (10**12, 1000)]))
    return Instance(
        random.integers(0, top + 1, (n, m)) / scale,
        random.permutation(np.arange(n) % s),
        random.integers(0, top // draw(st.sampled_from([1, 3, top + 1])) + 1, s) / scale,
        draw(st.integers(1, min(3, factories)) | st.integers(1, factories)),
    )

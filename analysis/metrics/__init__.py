"""The measurements of a drill: recruitment, the balance of the legs, peaks and spectra."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from analysis.metrics.drill import measure
else:

    def __getattr__(name):
        # Loaded on first use, so that the result types and the dictionary come without scipy.
        if name != "measure":
            raise AttributeError(name)
        from analysis.metrics.drill import measure

        return measure


__all__ = ["measure"]

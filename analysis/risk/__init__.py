"""Stage 4: whether a screening's hamstrings, adductors or calves work unlike their usual selves."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from analysis.risk.verdict import assess
else:

    def __getattr__(name):
        if name != "assess":  # which is loaded late, so that `results` comes without scipy
            raise AttributeError(name)
        from analysis.risk.verdict import assess

        return assess


__all__ = ["assess"]

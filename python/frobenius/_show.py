"""Short forms of values, for reprs, messages and the tables of a notebook."""

import dataclasses
import html
import math
import reprlib
from collections.abc import Iterable, Iterator
from typing import Any, cast


class _Short(reprlib.Repr):
    def __init__(self) -> None:
        super().__init__()
        self.maxstring = self.maxother = 70
        self.maxtuple = self.maxlist = 12

    def repr_int(self, x: int, level: int) -> str:
        # Python refuses to write an integer of thousands of digits.
        if abs(x) < 10 ** 40:
            return repr(x)
        exponent, fraction = divmod(math.log10(abs(x)), 1)
        return f"<about {'-' * (x < 0)}{10 ** fraction:.3f}e{exponent:.0f}>"

    def repr_instance(self, x: Any, level: int) -> str:
        return repr(x) if isinstance(x, Shown) else super().repr_instance(x, level)


def short(value: object) -> str:
    return _Short().repr(value)


def table(title: str, rows: Iterable[tuple[str, object]]) -> str:
    left = 'style="text-align:left"'
    cells = "".join(f"<tr><th {left}>{html.escape(name)}</th>"
                    f"<td {left}><code>{html.escape(short(value))}</code></td></tr>"
                    for name, value in rows)
    # The classes keep MathJax from reading a letter $ as the start of a formula.
    return (f'<table class="tex2jax_ignore mathjax_ignore"><caption>{html.escape(title)}</caption>'
            f"{cells}</table>")


class Shown:
    """A dataclass that shows those of its fields that have a value."""

    def _rows(self) -> Iterator[tuple[str, object]]:
        for field in dataclasses.fields(cast(Any, self)):
            if field.repr and getattr(self, field.name) is not None:
                yield field.name, getattr(self, field.name)

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={short(value)}" for name, value in self._rows())
        return f"{type(self).__name__}({fields})"

    def _repr_html_(self) -> str:
        return table(type(self).__name__, self._rows())

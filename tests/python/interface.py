"""Prints the public interface of the module, one promise to a line."""

import dataclasses
import inspect

import frobenius


def arguments(name, function):
    yield name
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        line = f"{name}: {parameter.name}"
        if parameter.default is not parameter.empty:
            line += f"={parameter.default!r}"
        yield line if parameter.kind is parameter.KEYWORD_ONLY else f"{line} at {place}"


def members(name, kind):
    yield name
    if dataclasses.is_dataclass(kind):
        yield from (f"{name}.{field.name}" for field in dataclasses.fields(kind))
    for member in (member for member in vars(kind) if member[0] != "_"):
        value = getattr(kind, member)
        yield from arguments(f"{name}.{member}", value) if callable(value) else [f"{name}.{member}"]


def promises():
    yield from arguments("frobenius.WordSet()", frobenius.WordSet)
    for module in frobenius, frobenius.debruijn:
        for name in module.__all__:
            value = getattr(module, name)
            if callable(value):
                describe = members if inspect.isclass(value) else arguments
                yield from describe(f"{module.__name__}.{name}", value)


if __name__ == "__main__":
    print(*promises(), sep="\n")

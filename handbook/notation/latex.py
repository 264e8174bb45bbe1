"""The program's own LaTeX formulas as one line of plain text, for a terminal."""

import re
import unicodedata

_SIGNS = {"cdot": "·", "times": "×", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "circ": "°", "varphi": "φ"}
_SIGNS |= {"lceil": "⌈", "rceil": "⌉", "pm": "±", "mp": "∓", "lor": "or", "land": "and", "quad": " "}
_SIGNS |= {"lambda": "λ", "Lambda": "Λ", "left": "", "right": "", ",": " ", ";": " ", " ": " ", "!": ""}
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.")
_ONE_TERM = re.compile(r"[\w.,'²³]+|\([^()]*\)")


def plain_formula(latex: str) -> str:
    r"""For people to read, not for reading back.

    >>> plain_formula(r"T_{tr} = F \frac{d_m}{2} \tan(\varphi + \lambda)")
    'T_tr = F (d_m / 2) tan(φ + λ)'
    >>> plain_formula(r"\sqrt{\sigma^2 + 3 \tau^2} e^{\mu \beta}")
    '√(σ² + 3 τ²) e^(μ β)'
    """
    tokens = _TOKEN.findall(latex)[::-1]
    words = []
    while tokens:
        words.append(_next(tokens))
    formula = re.sub(r"(?<=\() | (?=\))", "", " ".join("".join(words).split()))
    is_one_fraction = len(words) == 1 and latex.startswith(r"\frac")
    return formula[1:-1] if is_one_fraction else formula


def _next(tokens: list[str]) -> str:
    """Takes one letter, group or command with its arguments from the end of `tokens`."""
    token = tokens.pop()
    if token == "{":
        words = []
        while tokens[-1] != "}":
            words.append(_next(tokens))
        tokens.pop()
        return "".join(words)
    if token == "^":
        power = _next(tokens)
        return {"2": "²", "3": "³", "°": "°"}.get(power) or f"^{_term(power)}"
    if token in (r"\frac", r"\tfrac", r"\dfrac"):
        return f" ({_term(_next(tokens))} / {_term(_next(tokens))})"
    if token == r"\sqrt":
        return f"√{_term(_next(tokens))}"
    if token in (r"\text", r"\mathrm", r"\operatorname"):
        return _next(tokens)
    return _symbol(token[1:], tokens[-1] if tokens else "") if token.startswith("\\") else token


def _symbol(name: str, following: str) -> str:
    if name in _SIGNS:
        return _SIGNS[name]
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name[0].isupper() else 'SMALL'} LETTER {name}")
    except KeyError:  # a function, such as tan
        return name if following in ("(", "_", "^", "}", r"\left") else f"{name} "


def _term(text: str) -> str:
    return text.strip() if _ONE_TERM.fullmatch(text.strip()) else f"({text})"

"""Writes all of cargo-mutants' mutants into one copy of the source, each behind a switch.

One build then serves thousands, where cargo-mutants would build once for each.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import tree_sitter_rust
from tree_sitter import Language, Node, Parser

CONSTANT = {"const_item", "static_item", "const_block", "array_type", "type_arguments"}


@dataclass
class Mutant:
    number: int
    listing: dict[str, Any]
    place: int = -1
    outcome: str = ""
    code: bytes = b""

    @property
    def name(self) -> str:
        return self.listing["name"].removeprefix("src/")


@dataclass
class Place:
    node: Node
    kind: str
    mutants: list[Mutant] = field(default_factory=list)


def ancestors(node: Node | None) -> list[Node]:
    return [node, *ancestors(node.parent)] if node else []


def is_constant(node: Node) -> bool:
    return node.type in CONSTANT or bool(node.parent) and node.parent.child_by_field_name("length") == node


class File:
    def __init__(self, path: Path, mutants: list[Mutant]) -> None:
        self.path, self.text = path, path.read_bytes()
        self.root = Parser(Language(tree_sitter_rust.language())).parse(self.text).root_node
        self.places: dict[int, Place] = {}
        self.lines = self.text.decode().splitlines(keepends=True)
        for mutant in mutants:
            self.add(mutant)

    def offset(self, at: dict[str, int]) -> int:
        return len(("".join(self.lines[: at["line"] - 1]) + self.lines[at["line"] - 1][: at["column"] - 1]).encode())

    def add(self, mutant: Mutant) -> None:
        start, end = (self.offset(mutant.listing["span"][side]) for side in ("start", "end"))
        chain, kind = ancestors(self.root.descendant_for_byte_range(start, end)), mutant.listing["genre"]
        new = mutant.listing["replacement"].encode()
        if kind == "StructField" or kind != "FnValue" and any(map(is_constant, chain)):
            mutant.outcome = "left out"
            return
        if kind == "FnValue":
            node = next(x for x in chain if x.type == "block" and x.parent.type == "function_item")
        elif kind == "MatchArm":
            node = next(x for x in chain if x.type == "match_arm").child_by_field_name("pattern")
        elif kind == "MatchArmGuard":
            node = next(x for x in chain if x.type == "match_pattern").child_by_field_name("condition")
        else:
            node = chain[1]
            new = self.text[node.start_byte : start] + new + self.text[end : node.end_byte]
        if node.type == "let_condition" or node.type == "let_chain":
            mutant.outcome = "left out"
            return
        place = self.places.setdefault(node.id, Place(node, "value" if "Operator" in kind else kind))
        place.mutants.append(mutant)
        mutant.place, mutant.code = place.mutants[0].number, new

    def write(self, root: Path) -> None:
        """Also notes, in `spans`, which mutants each part of the new text belongs to."""
        self.out = bytearray()
        self.spans: list[tuple[int, int, list[Mutant]]] = []
        self.out += self.text[: self.root.start_byte]
        self.emit(self.root)
        # Forced inlining changes no result, and would only slow the build. The length must stay.
        text = re.sub(rb"inline\(always\)", b"inline        ", self.out)
        (root / self.path).write_bytes(text)

    def children(self, node: Node) -> None:
        at = node.start_byte
        for child in node.children:
            self.out += self.text[at : child.start_byte]
            start = len(self.out)
            self.emit(child)
            at = child.end_byte
            if node.type == "match_expression" and child == node.child_by_field_name("value"):
                self.note_arms(node, start)
        self.out += self.text[at : node.end_byte]

    def note_arms(self, match: Node, start: int) -> None:
        """A match that lacks an arm is reported at its value."""
        patterns = (arm.child_by_field_name("pattern") for arm in match.child_by_field_name("body").children)
        places = (self.places.get(pattern.id) for pattern in patterns if pattern)
        if live := [x for place in places if place for x in place.mutants if not x.outcome]:
            self.spans.append((start, len(self.out), live))

    def emit(self, node: Node) -> None:
        place = self.places.get(node.id)
        live = [mutant for mutant in place.mutants if not mutant.outcome] if place else []
        if not live:
            return self.children(node)
        start, on = len(self.out), b"crate::switch::on(%d)" % live[0].place
        if place.kind == "MatchArm":
            self.children(node)
            self.out += b" if %s != %d" % (on, live[0].number)
        else:
            brackets = b"{}" if place.kind == "FnValue" else b"()"
            numbers = b" | ".join(b"%d" % mutant.number for mutant in live)
            self.out += brackets[:1] + b"match %s { mutant if !matches!(mutant, %s) => " % (on, numbers)
            self.children(node)
            for mutant in live:
                arm = len(self.out)
                self.out += b", %d => %s" % (mutant.number, mutant.code)
                self.spans.append((arm, len(self.out), [mutant]))
            self.out += b", _ => unreachable!() }" + brackets[1:]
        self.spans.append((start, len(self.out), live))

    def blame(self, start: int, end: int) -> list[Mutant]:
        """The mutants of the smallest part that holds a compile error, or else of those inside it."""
        around = [(b - a, mutants) for a, b, mutants in self.spans if a <= start and end <= b]
        if around:
            return min(around, key=lambda part: part[0])[1]
        return [mutant for a, b, mutants in self.spans if start <= a and b <= end for mutant in mutants]


def files(mutants: list[Mutant]) -> dict[str, File]:
    by_file: dict[str, list[Mutant]] = defaultdict(list)
    for mutant in mutants:
        by_file[mutant.listing["file"]].append(mutant)
    return {name: File(Path(name), theirs) for name, theirs in by_file.items()}

"""Fails on a link to a file or a heading that does not exist.

usage: links.py REFERENCE-FOLDER MARKDOWN-FILE...
"""

import functools
import html
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote


def prose(page: Path) -> str:
    return re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL)


@functools.cache
def anchors(page: Path) -> set[str]:
    if page.suffix == ".html":
        return {unquote(html.unescape(name)) for name in re.findall(r' id="([^"]*)"', page.read_text())}
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)}


def links(page: Path) -> list[str]:
    if page.suffix == ".md":
        return re.findall(r"]\(([^)\s]*)\)", prose(page))
    # What follows the first impl of a trait is mostly other crates' text, and rustdoc's own links.
    # A link that is still a Rust path is another crate's too, as rustdoc refuses gint's.
    own = re.split(r'id="(?:trait-implementations|implementors|foreign-impls)"', page.read_text())[0]
    return [html.unescape(link) for block in re.findall(r'class="docblock">(.*?)</details>', own, re.DOTALL)
            for link in re.findall(r'<a [^>]*href="([^"]*)"', block) if "::" not in link]


def dead(page: Path) -> Iterator[str]:
    for link in links(page):
        file, _, anchor = unquote(link).partition("#")
        target = page.parent / file if file else page
        if "://" not in file and not (target.exists() and (not anchor or "/src/" in file or anchor in anchors(target))):
            yield f"{page}: {link}"


def main(reference: str, *manual: str) -> None:
    pages = [*Path(reference).rglob("*.html"), *map(Path, manual)]
    if not links(Path(reference) / "index.html"):
        sys.exit("no link was found on the front page")
    if found := sorted({link for page in pages for link in dead(page)}):
        sys.exit("dead links:\n  " + "\n  ".join(found))
    print(f"the links of {len(pages)} pages work")


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Writing TIGER-XML afresh."""

from collections.abc import Iterator, Mapping

from arbolog.formats.tiger.reading import NONE, VIRTUAL_ROOT
from arbolog.formats.xml_editing import legal_attributes, start_tag
from arbolog.model.sentence import Node, Sentence
from arbolog.model.tree import Tree

HEADER = '<?xml version="1.0" encoding="UTF-8"?>\n<corpus id="corpus">\n<body>\n'
FOOTER = "</body>\n</corpus>\n"


def write(sentence: Sentence) -> str:
    return "".join(f"{line}\n" for line in _lines(Tree(sentence)))


def node_attributes(node: Node, node_id: str) -> dict[str, str]:
    if node.kind == "phrase":
        own = {"id": node_id, "cat": node.tag or NONE}
        own |= {"morph": node.morph} if node.morph else {}
    else:
        own = {"id": node_id, "word": node.form, "lemma": node.lemma or NONE}
        own |= {"pos": node.tag or NONE, "morph": node.morph or NONE}
        own |= {"xpos": node.xpos} if node.xpos else {}
        own |= {"empty": "yes"} if node.kind == "empty" else {}
    return _with_extras(own, node.attributes)


def _with_extras(own: dict[str, str], extras: Mapping[str, str]) -> dict[str, str]:
    return own | legal_attributes(extras, own)


def _lines(tree: Tree) -> Iterator[str]:
    sentence = tree.sentence
    # XML ids may not start with a digit, and must be unique in the whole file.
    name = f"s{sentence.id}" if sentence.id.isdigit() else sentence.id
    ids = {node.id: f"{name}_{sentence.short_id(node.id)}" for node in tree.order}
    if len(set(ids.values())) < len(ids):
        ids = {node.id: f"{name}_{node.id}" for node in tree.order}

    def edges(daughters: list[Node]) -> list[str]:
        links = ({"label": node.edge or NONE, "idref": ids[node.id]} for node in daughters)
        return [start_tag("edge", link, empty=True) for link in links]

    def element(tag: str, node: Node) -> Iterator[str]:
        inside = edges(tree.children[node.id]) if tag == "nt" else []
        for link in node.secondary:
            values = {"label": link.label or NONE, "idref": ids[link.parent]}
            inside.append(start_tag("secedge", values, empty=True))
        yield from _element(tag, node_attributes(node, ids[node.id]), inside)

    # Only a VROOT can carry the label of an edge above the top nodes.
    tops = tree.children[""]
    virtual = f"{name}_{VIRTUAL_ROOT}" if any(top.edge for top in tops) else ""
    yield start_tag("s", _with_extras({"id": name}, sentence.attributes))
    yield "  " + start_tag("graph", {"root": virtual or ids[tree.roots[0].id]})
    yield "    <terminals>"
    for node in sentence.terminals:
        yield from element("t", node)
    yield "    </terminals>\n    <nonterminals>"
    for node in sentence.phrases:
        yield from element("nt", node)
    if virtual:
        yield from _element("nt", {"id": virtual, "cat": VIRTUAL_ROOT}, edges(tops))
    yield "    </nonterminals>\n  </graph>\n</s>"


def _element(tag: str, attributes: dict[str, str], inside: list[str]) -> Iterator[str]:
    yield "      " + start_tag(tag, attributes, empty=not inside)
    if inside:
        yield from (f"        {line}" for line in inside)
        yield f"      </{tag}>"

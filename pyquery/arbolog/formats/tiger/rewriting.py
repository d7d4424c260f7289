"""Carrying corrections into the text of an `<s>` element."""

from collections import Counter

from arbolog.formats.base import Segment
from arbolog.formats.tiger.reading import NONE, VIRTUAL_ROOTS
from arbolog.formats.tiger.writing import node_attributes
from arbolog.formats.xml_editing import Markup
from arbolog.model.features import TIGER_FEATURES, features
from arbolog.model.sentence import Link, Node, Sentence


def rewrite(segment: Segment, old: Sentence, new: Sentence) -> str:
    top = Markup.parse(segment.text)
    graph = next(top.descendants("graph"), top)
    elements = {element.get("id") or "": element for element in graph.descendants("t", "nt")}
    before = {node.id: node for node in old.nodes}
    virtual_root = next((e for key, e in elements.items() if key not in before), None)
    for gone in before.keys() - {node.id for node in new.nodes}:
        elements.pop(gone).remove()
    _add_nodes(_section(graph, "terminals"), "t", new.terminals, elements)
    _add_nodes(_section(graph, "nonterminals"), "nt", new.phrases, elements)
    _update_edges(graph, old, new, elements, virtual_root)
    for node in new.nodes:
        if earlier := before.get(node.id):
            _update_values(elements[node.id], earlier, node)
        _update_secondary_edges(elements[node.id], node)
    if new.root != old.root and not (virtual_root and graph.get("root") == virtual_root.get("id")):
        graph.set("root", new.root or None)
    top.update(old.attributes, new.attributes)
    return str(top)


def _section(graph: Markup, name: str) -> Markup:
    return next(graph.descendants(name), None) or Markup(f"<{name}/>", parent=graph)


def _add_nodes(section: Markup, tag: str, nodes: list[Node], elements: dict[str, Markup]) -> None:
    previous = None
    for node in nodes:
        if node.id not in elements:
            if section.parent and section not in section.parent.content:
                section.parent.append(section)
            elements[node.id] = Markup.new(tag, node_attributes(node, node.id))
            section.insert(elements[node.id], previous)
        previous = elements[node.id]


def _update_values(element: Markup, old: Node, new: Node) -> None:
    before, after = node_attributes(old, old.id), node_attributes(new, new.id)
    separate = [name for name in TIGER_FEATURES if element.get(name) is not None]
    if old.morph != new.morph and separate:
        values = dict(features(new.morph))
        for name in separate:
            underspecified = "*" in new.morph and element.get(name) != NONE
            element.set(name, values.pop(name, "*" if underspecified else NONE))
        if element.get("morph") is None and not values:
            del before["morph"], after["morph"]
    element.update(before, after)


def _target(edge: Markup) -> str:
    return (edge.get("idref") or "").removeprefix("#")


def _update_edges(
    graph: Markup,
    old: Sentence,
    new: Sentence,
    elements: dict[str, Markup],
    virtual_root: Markup | None,
) -> None:
    missing = {node.id: node for node in new.nodes}
    was_attached = {node.id for node in old.nodes if node.parent}
    existed = {node.id for node in old.nodes}
    for edge in list(graph.descendants("edge")):
        child = missing.get(_target(edge))
        if child and edge.parent is elements.get(child.parent, virtual_root):
            if (edge.get("label") or NONE) != (child.edge or NONE):
                edge.set("label", child.edge or NONE)
            del missing[child.id]
        else:
            edge.remove()
    for child in missing.values():
        values = {"label": child.edge or NONE, "idref": child.id}
        newly_on_top = child.id in was_attached or child.id not in existed
        if child.parent:
            parent = elements[child.parent]
            parent.insert(Markup.new("edge", values), next(reversed(parent.children("edge")), None))
        elif virtual_root and virtual_root.get("cat") in VIRTUAL_ROOTS and newly_on_top:
            virtual_root.append(Markup.new("edge", values))


def _update_secondary_edges(element: Markup, node: Node) -> None:
    wanted = Counter(Link(link.label or NONE, link.parent) for link in node.secondary)
    for secedge in element.children("secedge"):
        link = Link(secedge.get("label") or NONE, _target(secedge))
        if wanted[link]:
            wanted[link] -= 1
        else:
            secedge.remove()
    for link in wanted.elements():
        element.append(Markup.new("secedge", {"label": link.label, "idref": link.parent}))

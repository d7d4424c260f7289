"""A two-word sentence in each format that can be read, with any words and id put into it."""

from dataclasses import dataclass
from html import escape


@dataclass
class Sample:
    extension: str
    sentence: str
    header: str = ""
    footer: str = ""
    quote: object = str
    has_ids: bool = True
    #: Words that the format has no way to spell.
    unwritable: tuple = ()

    def text(self, *pairs, ids=None):
        names = ids or [str(number) for number in range(1, len(pairs) + 1)]
        filled = (
            self.sentence.replace("{id}", name)
            .replace("{a}", self.quote(first))
            .replace("{b}", self.quote(second))
            for name, (first, second) in zip(names, pairs, strict=True)
        )
        return self.header + "".join(filled) + self.footer


SAMPLES = {
    "tiger": Sample(
        ".xml",
        """<s id="{id}">
<graph root="p">
<terminals>
<t id="1" word="{a}" pos="NN"/>
<t id="2" word="{b}" pos="VVFIN"/>
</terminals>
<nonterminals>
<nt id="p" cat="S"><edge label="SB" idref="1"/><edge label="HD" idref="2"/></nt>
</nonterminals>
</graph>
</s>
""",
        "<corpus>\n<body>\n",
        "</body>\n</corpus>\n",
        escape,
    ),
    "export": Sample(
        ".export",
        "#BOS {id}\n{a}\tNN\t--\tSB\t500\n{b}\tVVFIN\t--\tHD\t500\n#500\tS\t--\t--\t0\n#EOS {id}\n",
    ),
}

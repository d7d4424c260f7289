:- module(scheme_part_penn, []).

/** <module> What the Penn schemes share: labels, tags and later categories

A phrase's function tags are its label. The table labels the rest.
*/

% Categories that later corpora add, for the layout of a document or for speech.

head_priority(['TITLE', 'HEADING', 'CAPTION', 'CIT', 'META', 'EDITED', 'EMBED', 'CODE'], left,
              [['S', 'SQ', 'SBARQ', 'SINV'], *]).
head_priority(*, sole, [*]).

dependency(*, [['CC', 'CONJP']], [], 'CC').
dependency(*, ['PRN'], [], 'PRN').
dependency(*, [['LST', 'LS']], [], 'LST').
dependency('VP', [['NP', 'S', 'SBAR', 'SQ', 'SBARQ', 'UCP']], ['VB*'], 'OBJ').
dependency('VP', ['VP'], [['VB*', 'MD', 'TO']], 'VC').
dependency('VP', ['TO'], ['VP'], 'VMOD').
dependency(['SQ', 'SINV'], ['VP'], [['VB*', 'MD']], 'VC').
dependency('VP', ['PRT'], [], 'PRT').
dependency('VP', ['VP'], ['VP'], 'COORD').
dependency('S', ['S'], ['S'], 'COORD').
dependency('PP', ['PP'], ['PP'], 'COORD').
dependency('SBAR', ['SBAR'], ['SBAR'], 'COORD').
dependency('UCP', [], [], 'COORD').
dependency('S', ['NP'], ['VP'], 'SBJ').
dependency('SBAR', [['S', 'SQ', 'SINV', 'FRAG']], [], 'SBAR').
dependency(['S', 'SQ', 'SINV', 'SBARQ', 'SBAR', 'VP', 'RRC'], [], [], 'VMOD').
dependency(['NP', 'NX', 'NML', 'NAC', 'WHNP'], [], [], 'NMOD').
dependency(['ADJP', 'JJP', 'ADVP', 'QP', 'WHADJP', 'WHADVP'], [], [], 'AMOD').
dependency(['PP', 'WHPP'], [], [], 'PMOD').

punctuation([',', '.', ':', '``', '\'\'', '-LRB-', '-RRB-', 'HYPH', 'NFP']).
root_label('ROOT').
default_label('DEP').
punctuation_label('P').

upos('ADJ',   ['JJ*', 'AFX']).
upos('ADP',   ['IN', 'RP']).
upos('ADV',   ['RB*', 'WRB']).
upos('AUX',   ['MD']).
upos('CCONJ', ['CC']).
upos('DET',   ['DT', 'PDT', 'WDT']).
upos('INTJ',  ['UH']).
upos('PROPN', ['NNP*']).
upos('NOUN',  ['NN*']).
upos('NUM',   ['CD']).
upos('PART',  ['POS', 'TO']).
upos('PRON',  ['PRP*', 'WP*', 'EX']).
upos('PUNCT', [',', '.', ':', '``', '\'\'', '-LRB-', '-RRB-', 'HYPH', 'NFP']).
upos('SYM',   ['SYM', '$', '#']).
upos('VERB',  ['VB*']).

scheme(penn).
packs([penn]).
common_in([penn, untagged]).
verbs(['VB*', 'MD']).
punctuation_pattern('[()"]|-[LR][SC]B-').
labels(['NN', 'NNS', 'NNP', 'NNPS', 'DT', 'IN', 'JJ', 'JJR', 'RB', 'CC', 'CD', 'TO', 'MD', 'VB',
        'VBD', 'VBG', 'VBN', 'VBP', 'VBZ', 'PRP', 'PRP$', 'POS', 'WDT', 'HYPH', 'SYM', ',', '.',
        ':', '``', '\'\'', '-LRB-', '-RRB-', '-NONE-', 'S', 'SBAR', 'NP', 'VP', 'PP', 'ADJP',
        'ADVP', 'NML', 'QP', 'PRN', 'WHNP', 'FRAG', 'SBJ', 'PRD', 'TMP', 'LOC', 'CLR', 'MNR', 'ADV',
        'DIR', 'LGS', 'NOM', 'TPC', 'EXT', 'HLN', 'TTL']).

:- module(scheme_part_btb, []).

/** <module> What the three BulTreeBank conversions share

These rules come after each conversion's own, and complete the report's
extracts from its text and the treebank's categories.
*/

head_priority(*, sole, [*]).
head_priority(['S', 'CL', 'CLR', 'CLQ', 'CLDA', 'CLZADA', 'CLCHE', 'VPS', 'VPC', 'VPA', 'VPF'], left,
              [['VPS', 'VPA', 'VPC', 'VPF'], 'V', 'Verbalised', 'Participle', 'Gerund',
               all(['CoordP', tag(['V*', 'Tx'])]), 'CL*', 'CoordP']).
head_priority(['S', 'CL', 'CLR', 'CLQ'], left, [not(['C', 'Conj', 'Pragmatic', 'Disc*', 'I'])]).
head_priority(['NPA', 'NPC'], left,
              [['NPA', 'NPC'], 'N', 'H', ['Subst', 'Nomin'], all(['CoordP', tag(['N*', 'H*'])]),
               'Pron', 'CoordP', 'M', 'A']).
head_priority(['APA', 'APC'], left, ['A', ['APA', 'APC'], 'Participle', 'CoordP', 'Pron', 'M', 'Adv']).
head_priority(['AdvPA', 'AdvPC'], left, [['AdvPA', 'AdvPC'], 'Adv', 'Gerund', 'CoordP', 'Pron']).
head_priority('PP', left, ['Prep', 'PP', all(['CoordP', tag('R')])]).
head_priority('V', left, ['V', 'Participle', 'Verbalised', tag('V*')]).
head_priority('Participle', left, ['Participle', tag('V*')]).
head_priority('Gerund', left, ['Gerund', tag('V*')]).
head_priority('N', left, ['N', tag('N*')]).
head_priority('A', left, ['A', tag('A*')]).
head_priority('Adv', left, ['Adv', tag('D*')]).
head_priority('Pron', left, ['Pron', tag('P*')]).
head_priority('Prep', left, ['Prep', tag('R')]).
head_priority('M', right, ['M', tag('M*')]).
head_priority('C', left, ['C', tag('C*')]).
head_priority(['H', 'T', 'I', 'N', 'A', 'Adv', 'Pron', 'Prep', 'C', 'Conj', 'Subst', 'Nomin',
               'Verbalised', 'Pragmatic', 'Disc*'], left, [*]).
head_priority('ConjArg', left, [not(['C', 'Conj', 'Pragmatic', 'Disc*'])]).

coordination(['CoordP']).
conjunct('ConjArg').
conjunction('Conj').

punctuation([pt, punct]).

upos('AUX',   ['Vx*', 'Vy*', 'Vi*', 'Tx']).
upos('VERB',  ['V*']).
upos('PROPN', ['Np*', 'H*']).
upos('NOUN',  ['N*']).
upos('ADJ',   ['A*', 'Mo*']).
upos('NUM',   ['M*']).
upos('PRON',  ['P*']).
upos('ADV',   ['D*']).
upos('ADP',   ['R']).
upos('SCONJ', ['Cs']).
upos('CCONJ', ['C*']).
upos('PART',  ['T*']).
upos('INTJ',  ['I']).
upos('PUNCT', [pt, punct]).

scheme(btb).
packs([heads, btb]).
formats([btb]).
verbs(['V*']).
punctuation_pattern('(?i:pt)').
labels(['S', 'VPC', 'VPS', 'VPA', 'NPA', 'NPC', 'APA', 'AdvPA', 'PP', 'CoordP', 'Conj', 'ConjArg',
        'CL', 'CLR', 'CLDA', 'CLCHE', 'N', 'V', 'A', 'Adv', 'Pron', 'Prep', 'M', 'H', 'C', 'T',
        pt]).

:- module(scheme_btb2, []).

/** <module> BulTreeBank, conversion 2: labels of the Turin treebank

After the report "Dependency conversion and parsing of the BulTreeBank".
Its Table 3 is an extract, which is completed here.
docs/reference/schemes.md explains the facts.
*/

version(1).
rank(52).

% The main verb heads its auxiliaries, and its clause.

head_priority('V', left, [all([['V', 'Participle'], not(tag(['Tx', 'Vx*', 'Vy*', 'Vi*']))])]).

% Table 3.

head_priority('AdvPC', left, ['Adv', 'AdvPA', 'AdvPC', 'Gerund', 'CoordP']).
head_priority('Verbalised', left, ['T', 'I']).
head_priority('Subst', left, ['Pron', 'M', 'A', 'Participle']).
head_priority('APA', left, ['A', 'APA', 'APC', 'Participle', 'CoordP', 'Pron']).
head_priority('APC', left, ['A', 'APC', 'APA', 'Participle', 'CoordP']).
head_priority('C', left, ['C']).
head_priority('CLCHE', left,
              ['V', 'VPA', 'VPS', 'VPC', 'VPF', 'Participle', 'CLDA', 'CLCHE', 'CoordP']).
head_priority('CLDA', left, ['V', 'VPA', 'VPS', 'VPC', 'VPF', 'CoordP']).

coordination_style(chain).

dependency('CoordP', [], [], 'COORDINATOR').
dependency('S', [['C', 'Conj']], [], 'COORDINATOR').
dependency('CL*', [['C', 'T']], [], 'ARG').
dependency('V', [tag(['Tx', 'Vx*', 'Vy*', 'Vi*'])], [], 'ARG').
dependency('V', [tag('Ppx*')], [], 'EMPTYCOMPL').
dependency('V', [tag('Pp*')], [], 'OBJ').
dependency(['S', 'CL*', 'VP*'], [['I', 'Pragmatic']], [], 'INTERJECTION').
dependency('VPS', [], [], 'SUBJ').
dependency('VPC', [not('PP')], [tag(['Vx*', 'Vy*', 'Vi*'])], 'PREDCOMPL').
dependency(['VPC', 'VPA', 'VPF', 'APC'], ['PP'], [], 'INDCOMPL').
dependency(['VPC', 'VPF', 'APC'], [], [], 'OBJ').
dependency('PP', [], ['Prep'], 'ARG').
dependency(['NPA', 'NPC'], [['NPA', 'NPC', 'N', 'H', 'Subst', 'Nomin']], [], 'APPOSITION').
dependency(['Prep', 'C', 'T', 'M', 'H', 'Conj'], [], [], 'CONTIN').
dependency(['VPA', 'V', 'PP', 'Participle', 'Gerund', 'S', 'CL*'], [], [], 'RMOD').
dependency(['NPA', 'NPC', 'N', 'H', 'Subst', 'Nomin'], [], [], 'RMOD').
dependency(['APA', 'APC', 'AdvPA', 'AdvPC', 'A', 'Adv', 'M', 'Pron'], [], [], 'RMOD').

root_label('TOP').
default_label('DEPENDENT').
punctuation_label('SEPARATOR').

include('parts/btb').

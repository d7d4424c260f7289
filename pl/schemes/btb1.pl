:- module(scheme_btb1, []).

/** <module> BulTreeBank, conversion 1: Swedish labels

After the report "Dependency conversion and parsing of the BulTreeBank".
Its Table 2 is an extract, which is completed here.
docs/reference/schemes.md explains the facts.
*/

version(1).
rank(51).

% An auxiliary heads its verb, and a subordinating conjunction its clause.

head_priority(['V', 'CLDA'], left,
              [all([['T', 'V'], tag('Tx')]), all(['V', tag(['Vx*', 'Vy*', 'Vi*'])])]).
head_priority(['CLCHE', 'CLZADA', 'CL', 'CLQ'], left, [all(['C', not(tag(['Cc', 'Cp', 'Cr']))])]).

% Table 2.

head_priority('AdvPC', left, ['Adv', 'Gerund']).
head_priority(['Ako', 'AkoP'], left, ['Ako', 'C']).
head_priority('APA', left, ['A', 'Participle', 'Pron', 'Adv', 'M', 'Prep']).
head_priority('APC', left, ['A', 'Participle']).
head_priority('C', left, ['C', 'Prep']).
head_priority('CLCHE', left, ['C']).
head_priority('CLDA', left, ['T']).

coordination_style(chain).

dependency('CoordP', [], [], 'CC').
dependency(['S', 'CL*'], [['C', 'Conj']], [], 'CC').
dependency(['CL*', 'AkoP'], [], [['C', 'Ako']], 'UK').
dependency('CLDA', [], ['T'], 'VC').
dependency('V', [['V', 'Participle']], [], 'VC').
dependency('V', ['Pron'], [], 'OBJ').
dependency('VPS', [], [], 'SUBJ').
dependency('VPC', [not('PP')], [tag(['Vx*', 'Vy*', 'Vi*'])], 'PRD').
dependency('VPC', [['PP', 'Adv*']], [], 'ADV').
dependency(['VPC', 'VPF', 'APC'], [], [], 'OBJ').
dependency('PP', [], ['Prep'], 'PR').
dependency(['NPA', 'NPC'], [['NPA', 'NPC', 'N', 'H', 'Subst', 'Nomin']], [], 'APP').
dependency(['NPA', 'NPC'], [['M', all(['Pron', tag(['Pd*', 'Pc*', 'Pf*', 'Pn*'])])]], [], 'DET').
dependency(['NPA', 'NPC', 'N', 'H', 'Subst', 'Nomin'], [], [], 'ATT').
dependency(['Prep', 'C', 'T', 'M', 'Conj'], [], [], 'ID').
dependency(['VPA', 'V', 'PP', 'Participle', 'Gerund', 'S', 'CL*'], [], [], 'ADV').
dependency(['APA', 'APC', 'AdvPA', 'AdvPC', 'A', 'Adv', 'M', 'Pron'], [], [], 'ADV').

root_label('ROOT').
default_label('DEP').
punctuation_label('IP').

include('parts/btb').

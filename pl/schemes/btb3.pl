:- module(scheme_btb3, []).

/** <module> BulTreeBank, conversion 3: that of the CoNLL-X shared task

After the report "Dependency conversion and parsing of the BulTreeBank".
Its Table 1 is an extract of 250 rules, which is completed here.
docs/reference/schemes.md explains the facts.
*/

version(1).
rank(50).

% An auxiliary heads its verb, and a subordinating conjunction its clause.

head_priority(['V', 'CLDA'], left,
              [all([['T', 'V'], tag('Tx')]), all(['V', tag(['Vx*', 'Vy*', 'Vi*'])])]).
head_priority(['CLCHE', 'CLZADA', 'CL', 'CLQ'], left, [all(['C', not(tag(['Cc', 'Cp', 'Cr']))])]).

% Table 1.

head_pattern('AdvPA -> Adv Adv', 'Adv[2]').
head_pattern('AdvPC -> Adv Adv', 'Adv[1]').
head_pattern('NPA -> NPA NPA', 'NPA[1]').
head_pattern('NPA -> (N NPA) (N NPA)', '*[1]').
head_pattern('NPA -> (N H) (H N)', '*[1]').
head_pattern('NPA -> N N', 'N[1]').
head_pattern('NPA -> CoordP PP', 'CoordP').
head_pattern('Nomin -> *', '*').

coordination_style(bush).

dependency('CoordP', ['ConjArg'], [], conjarg).
dependency('CoordP', [], [], conj).
dependency(['S', 'CL*'], [['C', 'Conj']], [], conj).
dependency('CL*', [], ['C'], marked).
dependency('CLDA', [], ['T'], comp).
dependency('V', [['V', 'Participle']], [], comp).
dependency(['V', 'Participle', 'Gerund'], ['Pron'], [], clitic).
dependency(['S', 'CL*', 'VP*'], [['I', 'Pragmatic']], [], pragadjunct).
dependency('VPS', ['CL*'], [], xsubj).
dependency('VPS', [], [], subj).
dependency('VPC', [not(['PP', 'CL*'])], [tag(['Vx*', 'Vy*', 'Vi*'])], comp).
dependency(['VPC', 'VPF', 'APC', 'AdvPC', 'NPC'], ['CL*'], [], xcomp).
dependency(['VPC', 'VPF'], ['PP'], [], indobj).
dependency(['VPC', 'VPF'], [['A', 'AP*', 'Adv*', 'Participle']], [], comp).
dependency(['VPC', 'VPF'], [], [], obj).
dependency(['APC', 'AdvPC', 'NPC'], [], [], comp).
dependency(['VPA', 'S'], ['CL*'], [], xadjunct).
dependency(['VPA', 'S', 'CL*'], [], [], adjunct).
dependency('PP', ['CL*'], ['Prep'], xprepcomp).
dependency('PP', [], ['Prep'], prepcomp).
dependency(['NPA', 'APA', 'AdvPA'], ['CL*'], [], xmod).
dependency(['V', 'PP', 'Participle', 'Gerund', 'Prep', 'C', 'T'], [], [], 'mod').
dependency(['NPA', 'NPC', 'N', 'H', 'Subst', 'Nomin'], [], [], 'mod').
dependency(['APA', 'APC', 'AdvPA', 'AdvPC', 'A', 'Adv', 'M', 'Pron'], [], [], 'mod').

root_label('ROOT').
default_label(dep).
punctuation_label(punct).

include('parts/btb').

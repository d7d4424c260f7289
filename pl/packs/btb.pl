:- module(arbolog_pack_btb,
          [ known_category/1,           % +Category
            known_tag/1,                % +Tag
            headed/2,                   % ?Category, ?Kind
            has_head/2,                 % +Phrase, +Kind
            lexical_tags/2,             % ?Category, ?Pattern
            constituent/2,              % +Phrase, -Daughter
            contains_form/2,            % +Phrase, +Form
            only_word/3,                % +Node, -Word, -Tag
            inflection/3,               % +Tag, -Number, -Gender
            reference/2                 % +Node, -Reference
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../arbolog').
:- reexport(common).

/** <module> What the `btb` pack knows about BulTreeBank's categories and tags
*/

%!  known_category(+Category) is semidet.
%
%   Category is an element that can stand in a tree.

known_category(Category) :-
    (   headed(Category, _)
    ;   lexical_tags(Category, _)
    ;   memberchk(Category,
                  [ 'S', 'PP', 'CoordP', 'Conj', 'ConjArg', 'CL', 'CLR', 'CLDA', 'CLZADA', 'CLCHE',
                    'CLQ', 'Subst', 'Nomin', 'Verbalised', 'Pragmatic', 'DiscA', 'DiscE', 'DiscM',
                    nid, 'pro-ss'
                  ])
    ;   sub_atom(Category, _, _, 0, '-Elip')
    ),
    !.

%!  known_tag(+Tag) is semidet.
%
%   Tag starts like one of the positional tagset, or names a kind of token.

known_tag(Tag) :-
    matches(Tag, '^(pt|tok|punct|[NAHPMVDCTRI])$|^(N[cp]|[AH][-mfn]|P[pdrcifns]|M[codyf]|\c
                  V[pnxyi]|D[mtlqd]|C[csrp]|T[anixmvegt])[-a-z0-9]*$').

%!  headed(?Category, ?Kind) is nondet.
%
%   A phrase of Category has a head of this Kind.

headed('VPC',   verbal).
headed('VPS',   verbal).
headed('VPA',   verbal).
headed('VPF',   verbal).
headed('NPA',   nominal).
headed('NPC',   nominal).
headed('APA',   adjectival).
headed('APC',   adjectival).
headed('AdvPA', adverbial).
headed('AdvPC', adverbial).

%!  has_head(+Phrase, +Kind) is semidet.
%
%   A daughter of Phrase can be a head of Kind. A coordination can be any.

has_head(Phrase, Kind) :-
    heads(Kind, Heads),
    constituent(Phrase, Daughter),
    tag(Daughter, Category),
    (   headed(Category, Kind)
    ;   memberchk(Category, ['CoordP', 'DiscA', 'DiscE', 'DiscM', nid|Heads])
    ),
    !.

heads(verbal,     ['V', 'Participle', 'Gerund', 'Verbalised', 'V-Elip', 'VD-Elip', 'CLDA']).
heads(nominal,    ['N', 'H', 'Pron', 'M', 'Subst', 'Nomin', 'N-Elip', 'ND-Elip']).
heads(adjectival, ['A', 'H', 'Participle', 'Pron', 'M', 'A-Elip']).
heads(adverbial,  ['Adv', 'Gerund', 'Pron']).

%!  lexical_tags(?Category, ?Pattern) is nondet.
%
%   The only word of a lexical node of Category has a tag that matches Pattern.

lexical_tags('N',          '^[NH]').
lexical_tags('V',          '^V').
lexical_tags('A',          '^([AH]|Mo|V...c)').
lexical_tags('Adv',        '^(D|P|M[dy])').
lexical_tags('Pron',       '^P').
lexical_tags('Prep',       '^R').
lexical_tags('M',          '^M').
lexical_tags('H',          '^H').
lexical_tags('C',          '^C').
lexical_tags('T',          '^T').
lexical_tags('I',          '^I').
lexical_tags('Participle', '^V...c').
lexical_tags('Gerund',     '^V...g').

%!  constituent(+Phrase, -Daughter) is nondet.
%
%   Daughter is a daughter of Phrase other than punctuation.

constituent(Phrase, Daughter) :-
    child(Phrase, Daughter),
    \+ tagged(Daughter, [pt, punct]).

%!  contains_form(+Phrase, +Form) is semidet.
%
%   Form is a word of Phrase, or part of a multiword in it.

contains_form(Phrase, Form) :-
    dominates(Phrase, Word),
    lower_form(Word, Lower),
    atomic_list_concat(Parts, ' ', Lower),
    memberchk(Form, Parts),
    !.

%!  only_word(+Node, -Word, -Tag) is semidet.
%
%   Node has one daughter, the Word with Tag.

only_word(Node, Word, Tag) :-
    findall(Daughter, constituent(Node, Daughter), [Word]),
    word(Word),
    pos(Word, Tag).

%!  inflection(+Tag, -Number, -Gender) is semidet.
%
%   Tag is that of a noun or adjective with Number (`s` or `p`) and Gender.

inflection(Tag, Number, Gender) :-
    atom_chars(Tag, Letters),
    (   Letters = ['N', _, Gender, Number|_]
    ->  true
    ;   Letters = ['A', Gender, Number|_]
    ),
    memberchk(Number, [s, p]).

%!  reference(+Node, -Reference) is nondet.
%
%   Reference is one of the identifiers in Node's `idref`.

reference(Node, Reference) :-
    attribute(Node, idref, Text),
    atomic_list_concat(References, ' ', Text),
    member(Reference, References),
    Reference \== ''.

:- module(arbolog_words,
          [ sentence_words/3,           % +Sentence, +Options, -Words
            possible_words/4,           % +Sentence, +Options, -Words, -Choices
            own_reading/3,              % +Node, -Lemma, -Tag
            is_member/1,                % +Word
            word_role/2                 % +Word, -Role
          ]).
:- use_module(library(apply), [include/3, maplist/3, maplist/4, partition/4]).
:- use_module(library(lists), [member/2, sum_list/2]).
:- use_module('../store/facts').
:- use_module('../tree/nodes', [attribute/3, reading/3]).
:- use_module(context, [contexts/2]).
:- use_module(description).
:- use_module(grammar, [induced/2, lexicon_fact/1]).

/** <module> A sentence's words as the grammar sees them, with ambiguity settled

A word is word(Node, Class, Form, Features, Values). Class is one of the
language's, or `separator` or `none`. Values are what induced rules can test.
Nothing here looks at the tree.
*/

% The paper takes a pair of word and lemma for wrong if it was seen at most twice.
rare(2).

%!  sentence_words(+Sentence:integer, +Options:list, -Words:list) is det.
%
%   Options may have `lexicon`, to give known words all their readings in
%   place of their own; `prune`, to drop rare ones; and `induced`, to settle
%   the rest by induced rules.

sentence_words(S, Options, Words) :-
    possible_words(S, Options, Possible, Choices),
    (   memberchk(induced, Options),
        memberchk(choice(_, _), Choices)
    ->  contexts(Possible, Contexts),
        maplist(settled, Choices, Contexts, Words)
    ;   maplist(settled, Choices, Words)
    ).

settled(Choice, Context, Word) :-
    (   Choice = choice(_, Outsider),
        induced(outsider, Context)
    ->  Word = Outsider
    ;   settled(Choice, Word)
    ).

settled(certain(Word), Word).
settled(choice(Word, _), Word).

%!  possible_words(+Sentence:integer, +Options:list, -Words:list, -Choices:list) is det.
%
%   Words have the values of all their readings. Each of Choices is
%   certain(Word), or choice(Member, Outsider) if only some readings can be in a group.

possible_words(S, Options, Words, Choices) :-
    findall(N-Lower,
            ( sentence_node(S, N),
              node(N, [kind=word, form=Form]),
              downcase_atom(Form, Lower)
            ),
            Tokens),
    maplist(analyses(Options), Tokens, Analysed),
    with_fused(Analysed, Analyses),
    maplist(choice, Analyses, Words, Choices).

analyses(Options, N-Lower, Words) :-
    readings(Options, N, Lower, Readings),
    findall(Word,
            ( member(r(Lemma, Tag, _), Readings),
              tag_features(Tag, Features),
              classified(N, Lower, Lemma, Features, Word)
            ),
            Words).

readings(Options, N, Lower, Readings) :-
    (   ( memberchk(lexicon, Options) ; node(N, [tag='', xpos='']) ),
        lexicon_fact(word(Lower, Known))
    ->  pruned(Options, Known, Readings)
    ;   node(N, [tag='', xpos=''])
    ->  guessed_tag(Lower, Tag),
        Readings = [r(Lower, Tag, 0)]
    ;   attribute(n(N), readings, _)
    ->  findall(r(Lemma, Tag, Count),
                ( reading(n(N), Lemma, Bare),
                  atom_concat(Bare, '|', Tag),
                  pair_count(Lower, Lemma, Count)
                ),
                Listed),
        sort(3, @>=, Listed, Ordered),
        pruned(Options, Ordered, Readings)
    ;   own_reading(N, Lemma, Tag),
        Readings = [r(Lemma, Tag, 0)]
    ).

%!  own_reading(+Node:integer, -Lemma:atom, -Tag:atom) is det.
%
%   Tag is `XPOS|UPOS|Name=Value|…`. Prague's lemmas lose their sense numbers and remarks.

own_reading(N, Lemma, Tag) :-
    node(N, [lemma=Written, form=Form, tag=Pos, xpos=Xpos, features=Bundle]),
    findall(Pair, (bundle_value(Bundle, Name, Value), atomic_list_concat([Name, Value], =, Pair)), Pairs),
    atomic_list_concat([Xpos, Pos|Pairs], '|', Tag),
    (   Written == ''
    ->  downcase_atom(Form, Lemma)
    ;   sub_atom(Written, Length, 1, _, Mark),
        Length > 0,
        memberchk(Mark, [-, '_', '`'])
    ->  sub_atom(Written, 0, Length, _, Lemma)
    ;   Lemma = Written
    ).

guessed_tag(Lower, Tag) :-
    (   member(Length, [4, 3, 2]),
        sub_atom(Lower, Before, Length, 0, Ending),
        Before > 1,
        lexicon_fact(ending(Ending, Found))
    ->  Tag = Found
    ;   Tag = '|'
    ).

% Of a word that the lexicon lacks, all that is known is whether its lemma is frequent.
pair_count(Lower, Lemma, Count) :-
    (   lexicon_fact(word(Lower, Known))
    ->  findall(Seen, member(r(Lemma, _, Seen), Known), Counts),
        sum_list(Counts, Count)
    ;   lexicon_fact(frequent_lemma(Lemma))
    ->  rare(Rare),
        Count is Rare + 1
    ;   Count = 0
    ).

pruned(Options, Readings, Kept) :-
    (   memberchk(prune, Options),
        include(is_frequent(Readings), Readings, Frequent),
        Frequent \== []
    ->  Kept = Frequent
    ;   Kept = Readings
    ).

is_frequent(Readings, r(Lemma, _, _)) :-
    findall(Count, member(r(Lemma, _, Count), Readings), Counts),
    sum_list(Counts, Total),
    rare(Rare),
    Total > Rare.

classified(N, Lower, Lemma, Given, word(N, Class, Form, Features, Values)) :-
    Known = [word=Lower, lemma=Lemma|Given],
    (   described(class(Class, _, Conditions)),
        has_features(Known, Conditions)
    ->  verb_form(Class, Known, Form)
    ;   Form = none,
        (   ( described(separators(Marks)), memberchk(Lower, Marks)
            ; described(conjunctions(Conditions)), has_features(Known, Conditions)
            )
        ->  Class = separator
        ;   Class = none
        )
    ),
    (   described(finite(Forms)),
        memberchk(Form, Forms)
    ->  Finite = yes
    ;   Finite = no
    ),
    Features = [class=Class, form=Form, finite=Finite|Known],
    findall(Value, testable(Features, Value), Values).

verb_form(Class, Features, Form) :-
    (   described(refine(Class, Conditions, Refined)),
        has_features(Features, Conditions)
    ->  Form = Refined
    ;   memberchk(pos=verb, Features),
        memberchk(form=Own, Features)
    ->  Form = Own
    ;   Form = none
    ).

testable(Features, Value) :-
    member(Name, [class, form, pos]),
    memberchk(Name=Value, Features),
    Value \== none.
testable(Features, Kind) :-
    described(kind(Kind, Conditions)),
    has_features(Features, Conditions).
testable(Features, finite) :-
    memberchk(finite=yes, Features).
testable(Features, case(Case)) :-
    memberchk(case=Case, Features).
testable(Features, lemma(Lemma)) :-
    memberchk(lemma=Lemma, Features).

% A fused word is taken apart only where the treebank has not done so.
with_fused([], []).
with_fused([Words|Later], [Result|Results]) :-
    (   Words = [word(N, _, _, [_, _, _, word=Lower|_], _)|_],
        described(fused(Forms, Features)),
        memberchk(Lower, Forms),
        classified(N, Lower, Lower, Features, Fused),
        arg(2, Fused, Class),
        \+ Later = [[word(_, Class, _, _, _)|_]|_]
    ->  Result = [Fused]
    ;   Result = Words
    ),
    with_fused(Later, Results).

choice([Word], Word, certain(Word)) :-
    !.
choice(Words, word(N, none, none, [], Values), Choice) :-
    Words = [word(N, _, _, _, _)|_],
    findall(Value, (member(word(_, _, _, _, Own), Words), member(Value, Own)), All),
    sort([ambiguous|All], Values),
    partition(is_member, Words, Members, Outsiders),
    (   Members = [_|_]
    ->  shared(Members, Member),
        (   Outsiders = [Outsider|_]
        ->  Choice = choice(Member, Outsider)
        ;   Choice = certain(Member)
        )
    ;   Outsiders = [word(_, Class, Form, Features, _)|_],
        Choice = certain(word(N, Class, Form, Features, Values))
    ).

% The commonest reading, without the features in which others of its shape differ.
shared([word(N, Class, Form, Features, Values)|Others], word(N, Class, Form, Kept, Values)) :-
    include(is_undisputed(Class, Form, Others), Features, Kept).

is_undisputed(Class, Form, Others, Name=Value) :-
    \+ ( memberchk(Name, [person, number, gender]),
         member(word(_, Class, Form, Features, _), Others),
         memberchk(Name=Other, Features),
         Other \== Value
       ).

%!  is_member(+Word) is semidet.
%
%   Word is of a class that groups are made of.

is_member(word(_, Class, _, _, _)) :-
    Class \== none,
    Class \== separator.

%!  word_role(+Word, -Role:atom) is semidet.
%
%   Role is that of Word's class: `auxiliary`, `modal`, `verb`, `prefix` or `clitic`.

word_role(word(_, Class, _, _, _), Role) :-
    described(class(Class, Found, _)),
    !,
    Role = Found.

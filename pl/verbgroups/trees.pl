:- module(arbolog_tree_groups,
          [ tree_groups/2,              % +Words, -Groups
            is_parsed/1,                % +Sentence
            divides_clauses/3           % +Words, +Separator, +Verbs
          ]).
:- use_module(library(apply), [include/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module('../arbolog', [child/2, child/3, has_layer/2, lexical_head/2]).
:- use_module(description).
:- use_module(words, [is_member/1, is_verbal/1]).

/** <module> The verb groups and clauses that a tree implies

Only learning and the `verbgroups` pack use this; recognition never does.
*/

%!  is_parsed(+Sentence:integer) is semidet.
%
%   Sentence has dependencies, or phrases with heads.

is_parsed(S) :-
    (   has_layer(s(S), dependencies)
    ;   has_layer(s(S), heads)
    ),
    !.

%!  tree_groups(+Words:list, -Groups:list(list)) is det.
%
%   Groups are the members among Words that the tree joins, each in surface
%   order. A nominal predicate joins its dependents, but is no member.

tree_groups(Words, Groups) :-
    findall(Top-Word,
            ( member(Word, Words),
              is_member(Word),
              arg(1, Word, Node),
              top(Node, Words, Top)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Grouped),
    pairs_values(Grouped, All),
    include(has_verb, All, Unordered),
    msort(Unordered, Groups).

has_verb(Group) :-
    member(Word, Group),
    is_verbal(Word),
    !.

top(Node, Words, Top) :-
    (   governor(Node, Label, Head),
        (   described(joins(Labels, Conditions))
        ;   described(joins(Labels, Conditions, OfHead)),
            memberchk(word(Head, _, _, Features, _), Words),
            has_features(Features, OfHead)
        ),
        ( Labels == any -> true ; memberchk(Label, Labels) ),
        counts_as(Node, Words, Conditions)
    ->  top(Head, Words, Top)
    ;   Top = Node
    ).

% A predicate has the form of its auxiliary or copula too: `to be seen` is an infinitive.
counts_as(Node, Words, Conditions) :-
    (   Bearer = Node
    ;   memberchk(form=_, Conditions),
        child(n(Node), n(Bearer)),
        governor(Bearer, Label, _),
        described(joins(Labels, [])),
        memberchk(Label, Labels)
    ),
    memberchk(word(Bearer, _, _, Features, _), Words),
    has_features(Features, Conditions),
    !.

governor(Node, Label, Head) :-
    lexical_head(Projection, n(Node)),
    child(Parent, Written, Projection),
    lexical_head(Parent, n(Head)),
    Head \== Node,
    !,
    split_string(Written, ":_", "", [Start|_]),
    atom_string(Label, Start).

%!  divides_clauses(+Words:list, +Separator, +Verbs:list) is semidet.
%
%   The words on the two sides of Separator are in the clauses of different
%   groups. Verbs are the nodes of the sentence's verbs.

divides_clauses(Words, Separator, Verbs) :-
    append(Before, [Found|After], Words),
    Found == Separator,
    !,
    include(is_content, Before, Left),
    include(is_content, After, [word(Right, _, _, _, _)|_]),
    last(Left, word(Previous, _, _, _, _)),
    findall(Top, (member(Verb, Verbs), top(Verb, Words, Top)), Tops),
    clause_of(Previous, Tops, One),
    clause_of(Right, Tops, Other),
    One \== Other.

is_content(word(_, Class, _, _, _)) :-
    Class \== separator.

clause_of(Node, Tops, Clause) :-
    (   memberchk(Node, Tops)
    ->  Clause = Node
    ;   governor(Node, _, Head)
    ->  clause_of(Head, Tops, Clause)
    ;   Clause = none
    ).

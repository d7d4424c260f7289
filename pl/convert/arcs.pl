:- module(arbolog_arcs,
          [ sentence_arcs/4             % +Sentence, +Ellipsis, +Units, -Items
          ]).
:- use_module(library(apply), [partition/4]).
:- use_module(library(lists), [select/3, selectchk/3]).
:- use_module('../store/facts').
:- use_module(coordination).
:- use_module(ellipsis).
:- use_module(punctuation).
:- use_module(scheme).

/** <module> From headed phrases to dependency arcs

A token is the number of a word, or of the phrase whose empty head it is.
*/

%!  sentence_arcs(+Sentence:integer, +Ellipsis, +Units:list, -Items:list) is det.
%
%   Items are the dependency tree of Sentence, whose top nodes are analysed in
%   Units. Ellipsis is `keep` or `resolve`. The items are
%
%     - arc(Token, Head, Label), where the root's Head is 0
%     - empty(Token, Words): an empty head stands after this many words
%     - heads(Node, Token): the head word of each phrase
%     - loose(Node): a top node that had to be hung from the root

sentence_arcs(S, Ellipsis, Units, Items) :-
    sentence_record(S, [scheme=Scheme]),
    main_unit(S, Scheme, Units, Main, Others),
    partition(is_punctuation(Scheme), Others, Marks, Fragments),
    declared(Scheme, root_label(RootLabel)),
    Context = context(Scheme, Ellipsis),
    phrase(( unit_arcs(Main, Context, Root),
             [arc(Root, 0, RootLabel)],
             fragments(Fragments, Context, Root)
           ), Tree),
    punctuation_arcs(S, Marks, Tree, Root, Items, Tree).

main_unit(S, Scheme, Units, Main, Others) :-
    root_fact(S, Root),
    (   Main = unit(Root, _, _, _, _, _),
        selectchk(Main, Units, Others),
        \+ is_punctuation(Scheme, Main)
    ;   select(Main, Units, Others),
        \+ is_punctuation(Scheme, Main)
    ;   Units = [Main|Others]
    ),
    !.

is_punctuation(Scheme, unit(_, _, _, Tag, _, leaf)) :-
    listed(Scheme, punctuation, Tag).

fragments([], _, _) -->
    [].
fragments([Unit|Units], Context, Root) -->
    { arg(1, Unit, Node) },
    [loose(Node)],
    unit_arcs(Unit, Context, Token),
    arc(Unit, Token, Root, Context),
    fragments(Units, Context, Root).

unit_arcs(unit(Word, _, _, _, _, leaf), _, Word) -->
    !.
unit_arcs(Unit, Context, Token) -->
    { Unit = unit(Node, _, _, _, _, parts(Head, Why, Daughters)),
      Context = context(Scheme, Ellipsis)
    },
    daughter_tokens(Daughters, Context, Pairs),
    (   { Why = elided(_), Ellipsis == keep }
    ->  { Token = Node,
          empty_position(Scheme, Unit, Words)
        },
        [empty(Token, Words)],
        attach_all(Pairs, Token, Context)
    ;   { arg(1, Head, HeadNode),
          memberchk(unit(HeadNode, _, _, _, _, _)-Token, Pairs)
        },
        (   { Why == conjunct }
        ->  { chain(Scheme, Pairs, Token, Links) },
            attach_each(Links, Context)
        ;   attach_all(Pairs, Token, Context)
        )
    ),
    [heads(Node, Token)].

daughter_tokens([], _, []) -->
    [].
daughter_tokens([Unit|Units], Context, [Unit-Token|Pairs]) -->
    unit_arcs(Unit, Context, Token),
    daughter_tokens(Units, Context, Pairs).

attach_all([], _, _) -->
    [].
attach_all([Unit-Token|Pairs], Head, Context) -->
    (   { Token == Head }
    ->  []
    ;   arc(Unit, Token, Head, Context)
    ),
    attach_all(Pairs, Head, Context).

attach_each([], _) -->
    [].
attach_each([link(Unit, Token, Head)|Links], Context) -->
    arc(Unit, Token, Head, Context),
    attach_each(Links, Context).

arc(unit(_, Edge, _, _, _, _), Token, Head, context(Scheme, _)) -->
    { memberchk(Edge, ['', '--'])
    ->  declared(Scheme, default_label(Label))
    ;   Label = Edge
    },
    [arc(Token, Head, Label)].

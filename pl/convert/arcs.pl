:- module(arbolog_arcs,
          [ sentence_arcs/4,            % +Sentence, +Options, +Units, -Items
            main_unit/5                 % +Sentence, +Scheme, +Units, -Main, -Others
          ]).
:- use_module(library(apply), [exclude/3, partition/4]).
:- use_module(library(lists), [select/3, selectchk/3]).
:- use_module('../store/facts').
:- use_module(coordination).
:- use_module(ellipsis).
:- use_module(head_rules, [is_punctuation/2]).
:- use_module(labels).
:- use_module(punctuation).
:- use_module(scheme).
:- set_prolog_flag(optimise, true).

/** <module> From headed phrases to dependency arcs

A token is the number of a word, or of the phrase whose empty head it is.
*/

%!  sentence_arcs(+Sentence:integer, +Options:pair, +Units:list, -Items:list) is det.
%
%   Items are the dependency tree of Sentence, whose top nodes are analysed in
%   Units. Options is Ellipsis-Coordination: `keep` or `resolve`, and a style
%   of coordination or `default`. The items are
%
%     - arc(Token, Head, Label, Why), where the root's Head is 0
%     - empty(Token, Words): an empty head stands after this many words
%     - heads(Node, Token): the head word of each phrase
%     - loose(Node): a top node that had to be hung from the root

sentence_arcs(S, Ellipsis-Coordination, Units, Items) :-
    sentence_record(S, [scheme=Scheme]),
    (   Coordination == default
    ->  setting(Scheme, coordination_style(Style))
    ;   Style = Coordination
    ),
    main_unit(S, Scheme, Units, Main, Others),
    partition(is_mark(Scheme), Others, Marks, Fragments),
    setting(Scheme, root_label(RootLabel)),
    Context = context(Scheme, Ellipsis, Style),
    unit_arcs(Main, Context, Root, Tree, [arc(Root, 0, RootLabel, root)|Loose]),
    fragments(Fragments, Context, Main-Root, Loose, []),
    (   Style == prague
    ->  exclude(has_arc(Tree), Marks, Free)
    ;   Free = Marks
    ),
    punctuation_arcs(S, Free, Tree, Root, Items, Tree).

has_arc(Tree, unit(Mark, _, _, _, _, _)) :-
    memberchk(arc(Mark, _, _, _), Tree).

%!  main_unit(+Sentence, +Scheme, +Units:list, -Main, -Others:list) is semidet.
%
%   Of the top nodes, Main is the declared root, or the first that is no punctuation.

main_unit(S, Scheme, Units, Main, Others) :-
    (   root_fact(S, Root),
        Main = unit(Root, _, _, _, _, _),
        selectchk(Main, Units, Others),
        \+ is_mark(Scheme, Main)
    ;   select(Main, Units, Others),
        \+ is_mark(Scheme, Main)
    ;   Units = [Main|Others]
    ),
    !.

is_mark(Scheme, Unit) :-
    arg(6, Unit, leaf),
    is_punctuation(Scheme, Unit).

fragments([], _, _) -->
    [].
fragments([Unit|Units], Context, Root) -->
    { arg(1, Unit, Node) },
    [loose(Node)],
    unit_arcs(Unit, Context, Token),
    links([link(Unit-Token, Root)], '', Context),
    fragments(Units, Context, Root).

unit_arcs(unit(Word, _, _, _, _, leaf), _, Word) -->
    !.
unit_arcs(Unit, Context, Token) -->
    { Unit = unit(Node, _, Category, _, _, parts(Head, Why, Daughters)),
      Context = context(Scheme, Ellipsis, Style)
    },
    daughter_tokens(Daughters, Context, Pairs),
    (   { Why = elided(_), Ellipsis == keep }
    ->  { Token = Node,
          empty_position(Scheme, Unit, Words),
          Shape = bush,
          Leader = unit(Node, '', '<empty>', '<empty>', Node, leaf)-Token
        },
        [empty(Token, Words)]
    ;   { arg(1, Head, HeadNode),
          Leader = unit(HeadNode, _, _, _, _, _)-_,
          memberchk(Leader, Pairs),
          (   Why == conjunct
          ->  Shape = Style
          ;   Shape = bush
          )
        }
    ),
    { coordination_links(Shape, Scheme, Pairs, Leader, _-Token, Links) },
    links(Links, Category, Context),
    [heads(Node, Token)].

daughter_tokens([], _, []) -->
    [].
daughter_tokens([Unit|Units], Context, [Unit-Token|Pairs]) -->
    unit_arcs(Unit, Context, Token),
    daughter_tokens(Units, Context, Pairs).

links([], _, _) -->
    [].
links([link(Dependent-Token, Governor-Head)|Links], Mother, Context) -->
    { arg(1, Context, Scheme),
      arc_label(Scheme, Mother, Dependent, Governor, Label, Why)
    },
    [arc(Token, Head, Label, Why)],
    links(Links, Mother, Context).

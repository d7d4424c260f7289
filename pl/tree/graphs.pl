:- module(arbolog_graphs,
          [ graph_node/2,               % ?Sentence, ?Node
            graph_feature/3,            % +Node, +Name, ?Value
            graph_position/2,           % +Node, -Position
            graph_edge/4,               % ?Head, +Edges, ?Label, ?Dependent
            graph_path/2,               % +Node, +Lower
            graph_metadata/3,           % +Sentence, +Name, ?Value
            graph_is/2,                 % +Sentence, +Shape
            label_part/3                % +Label, +Part, ?Value
          ]).
:- autoload(library(lists), [member/2]).
:- use_module('../store/facts').
:- use_module(nodes).
:- use_module(order, [span/3]).
:- use_module(relations).

/** <module> Trees as Grew sees them, which is what its requests are compiled to

A dependency tree has an anchor above its root, at position 0. The sentence stands for it.
*/

%!  graph_node(?Sentence, ?Node) is nondet.
%
%   Node is a word or phrase of Sentence, or its anchor.

graph_node(Sentence, Node) :-
    (   Node = Sentence,
        Sentence = s(S),
        sentence_record(S, [kind=dependencies])
    ;   (   var(Node)
        ->  sentence(Sentence)
        ;   true
        ),
        in_sentence(Node, Sentence),
        \+ empty(Node)
    ).

%!  graph_feature(+Node, +Name:atom, ?Value:atom) is semidet.
%
%   Node has this field (form, lemma, upos, xpos, cat, deprel), feature or item of MISC. Several
%   values are joined by commas.

graph_feature(leaf(Node), Name, Value) :-
    graph_feature(Node, Name, Value).
graph_feature(s(_), form, '__0__').
graph_feature(n(N), Name, Value) :-
    (   field(Name, Predicate)
    ->  call(Predicate, n(N), Found)
    ;   findall(Each, feat(n(N), Name, Each), [First|Others])
    ->  atomic_list_concat([First|Others], ',', Found)
    ;   atom_concat('__MISC__', Plain, Name)
    ->  once(attribute(n(N), Plain, Found))
    ;   once(attribute(n(N), Name, Found))
    ),
    Value = Found.

field(form, form).
field(lemma, lemma).
field(upos, pos).
field(pos, pos).
field(xpos, xpos).
field(cat, cat).
field(tag, tag).
field(edge, edge).
field(deprel, edge).

%!  graph_position(+Node, -Position:integer) is det.
%
%   Node is, or begins with, the word at Position.

graph_position(Node, Position) :-
    (   Node = s(_)
    ->  Position = 0
    ;   span(Node, Position, _)
    ).

%!  graph_edge(?Head, +Edges, ?Label:atom, ?Dependent) is nondet.
%
%   An edge leads from Head to Dependent. Edges is `basic`, or `enhanced` to include the secondary
%   edges that differ from the basic one, whose labels start with E:.

graph_edge(Head, Edges, Label, Dependent) :-
    (   basic_edge(Head, Label, Dependent)
    ;   Edges == enhanced,
        secondary(Head, Own, Dependent),
        \+ child(Head, Own, Dependent),
        \+ empty(Head),
        atom_concat('E:', Own, Label)
    ),
    \+ empty(Dependent).

basic_edge(Head, Label, Dependent) :-
    child(Head, Dependent),
    edge(Dependent, Label).
basic_edge(s(S), Label, Dependent) :-
    root(s(S), Dependent),
    sentence_record(S, [kind=dependencies]),
    edge(Dependent, Label).

%!  graph_path(+Node, +Lower) is semidet.
%
%   Basic edges lead from Node down to Lower.

graph_path(Node, Lower) :-
    (   Node = s(_)
    ->  Lower = n(_)
    ;   dominates(Node, Lower)
    ).

%!  graph_metadata(+Sentence, +Name:atom, ?Value:atom) is semidet.
%
%   Sentence has this `sent_id`, or another comment of the form Name = Value.

graph_metadata(Sentence, Name, Value) :-
    (   Name == sent_id
    ->  source_id(Sentence, Value)
    ;   once(attribute(Sentence, Name, Value))
    ).

%!  graph_is(+Sentence, +Shape:atom) is semidet.
%
%   Its basic edges are `projective`, a `tree` or a `forest`. They are never `cyclic`.

graph_is(_, forest).
graph_is(Sentence, tree) :-
    \+ ( in_sentence(Node, Sentence), unattached(Node), \+ empty(Node) ).
graph_is(Sentence, projective) :-
    findall(Start-End,
            ( graph_node(Sentence, Head),
              graph_edge(Head, basic, _, Dependent),
              graph_position(Head, One),
              graph_position(Dependent, Other),
              Start is min(One, Other),
              End is max(One, Other)
            ),
            Arcs),
    \+ ( member(A-C, Arcs), member(B-D, Arcs), A < B, B < C, C < D ).

%!  label_part(+Label:atom, +Part:atom, ?Value:atom) is semidet.
%
%   In `E:comp:obl@agent`, part '1' is comp, '2' is obl, `deep` is agent, and `enhanced` is yes.

label_part(Label, Part, Value) :-
    (   atom_concat('E:', Own, Label)
    ->  Marks = [enhanced-yes]
    ;   Own = Label,
        Marks = []
    ),
    atomic_list_concat([Surface|Deep], @, Own),
    atomic_list_concat([First|Rest], :, Surface),
    atomic_list_concat(Rest, :, Second),
    atomic_list_concat(Deep, @, Last),
    memberchk(Part-Found, ['1'-First, '2'-Second, deep-Last|Marks]),
    Found \== '',
    Value = Found.

:- module(arbolog_pack_common,
          [ in_use/2,                   % +Kind, -Label
            feature_in_use/3,           % -Tag, -Name, -Value
            unlabelled/1,               % -Node
            without_form/1,             % -Node
            tagged/2,                   % ?Node, +Tags
            labelled/2,                 % ?Node, +Labels
            lower_form/2,               % +Word, ?Form
            second_with_label/3         % ?Node, +Labels, -First
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../arbolog').
:- use_module('../store/facts').

/** <module> Shorthands for the goals of every shipped pack
*/

%!  in_use(+Kind, -Label:atom) is nondet.
%
%   Label is a `pos`, `cat` or `edge` that the loaded sentences may have. A rule that judges
%   these few first does not have to look at every node.

in_use(Kind, Label) :-
    findall(Found, (shape_fact(Own, Tag, Edge, _), label_of(Kind, Own, Tag, Edge, Found)), All),
    sort(All, Labels),
    member(Label, Labels),
    Label \== ''.

label_of(pos, Kind, Tag, _, Tag) :-
    Kind \== phrase.
label_of(cat, phrase, Category, _, Category).
label_of(edge, _, _, Label, Label).

%!  feature_in_use(-Tag:atom, ?Name:atom, ?Value:atom) is nondet.
%
%   In the same way, a node with Tag, which may be '', may have this feature.

feature_in_use(Tag, Name, Value) :-
    findall(Own-Name-Value, (shape_fact(_, Own, _, Bundle), bundle_value(Bundle, Name, Value)), All),
    sort(All, Features),
    member(Tag-Name-Value, Features).

%!  unlabelled(-Node) is nondet.
%
%   Node has no tag or category.

unlabelled(n(N)) :-
    once(( shape_fact(_, Tag, _, _), Tag == '' )),
    nodes_with(tag='', N, []).

%!  without_form(-Node) is nondet.
%
%   Node is a word, but is not spelt.

without_form(n(N)) :-
    formless_fact(N).

%!  tagged(?Node, +Tags:list) is nondet.
%
%   Node's part of speech or category is one of Tags.

tagged(Node, Tags) :-
    (   nonvar(Node)
    ->  tag(Node, Tag),
        memberchk(Tag, Tags)
    ;   member(Tag, Tags),
        tag(Node, Tag)
    ).

%!  labelled(?Node, +Labels:list) is nondet.
%
%   The edge above Node has one of Labels.

labelled(Node, Labels) :-
    (   nonvar(Node)
    ->  edge(Node, Label),
        memberchk(Label, Labels)
    ;   member(Label, Labels),
        edge(Node, Label)
    ).

%!  lower_form(+Word, ?Form:atom) is semidet.
%
%   Form is Word in lower case.

lower_form(Word, Form) :-
    form(Word, Written),
    downcase_atom(Written, Lower),
    Form = Lower.

%!  second_with_label(?Node, +Labels:list, -First) is nondet.
%
%   Node has one of Labels, and First is an earlier sister with the same one.

second_with_label(Node, Labels, First) :-
    member(Label, Labels),
    child(Parent, Label, Node),
    once(child(Parent, Label, First)),
    First \== Node.

:- module(arbolog_pack_common,
          [ tagged/2,                   % ?Node, +Tags
            labelled/2,                 % ?Node, +Labels
            lower_form/2,               % +Word, ?Form
            second_with_label/3         % ?Node, +Labels, -First
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../arbolog').

/** <module> Shorthands for the goals of every shipped pack
*/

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

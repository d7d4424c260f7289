:- module(arbolog_prague_labels,
          [ label_parts/3,              % +Label, -Function, -Suffixes
            afun/2,                     % ?Node, ?Function
            afun_in/2,                  % ?Node, +Functions
            suffix/2,                   % ?Node, ?Suffix
            member_mark/2,              % ?Node, ?Mark
            has_elided_head/1,          % +Node
            corpus_label/3              % ?Label, ?Function, ?Suffixes
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../arbolog').
:- use_module('../store/facts', []).

/** <module> The parts of a Prague-style label

A label is an analytical function and any number of suffixes, as in `Atr_Co`,
`OBJ_AP_CO` and `Sb_M`. All parts are given in lower case, and Perseus's `SBJ`
as `sb`.
*/

:- dynamic parsed/3, labels_are_parsed/0.
:- multifile arbolog_facts:derived/1.

arbolog_facts:derived(arbolog_prague_labels:parsed(_, _, _)).
arbolog_facts:derived(arbolog_prague_labels:labels_are_parsed).

%!  label_parts(+Label:atom, -Function:atom, -Suffixes:list(atom)) is det.
%
%   Label consists of Function and Suffixes. A numbered `ExD0` counts as `exd`.

label_parts(Label, Function, Suffixes) :-
    downcase_atom(Label, Lower),
    atomic_list_concat(Written, '_', Lower),
    findall(Part, (member(Spelling, Written), usual_spelling(Spelling, Part)), Parts),
    Parts = [Function|Suffixes].

usual_spelling(Spelling, Part) :-
    (   Spelling == sbj
    ->  Part = sb
    ;   matches(Spelling, '^exd[0-9]+$')
    ->  Part = exd
    ;   Part = Spelling
    ).

%!  corpus_label(?Label, ?Function, ?Suffixes) is nondet.
%
%   As label_parts/3, for the labels that occur. Knowing their spellings lets
%   a search for a function use the index on edges.

corpus_label(Label, Function, Suffixes) :-
    (   labels_are_parsed
    ->  true
    ;   parse_labels
    ),
    parsed(Label, Function, Suffixes).

parse_labels :-
    forall(( edge(_, Label),
             Label \== '--',
             \+ parsed(Label, _, _)
           ),
           ( label_parts(Label, Function, Suffixes),
             assertz(parsed(Label, Function, Suffixes))
           )),
    assertz(labels_are_parsed).

%!  afun(?Node, ?Function:atom) is nondet.
%
%   Node has this analytical Function, whatever its suffixes.

afun(Node, Function) :-
    (   nonvar(Node)
    ->  edge(Node, Label),
        corpus_label(Label, Found, _),
        Function = Found
    ;   corpus_label(Label, Function, _),
        edge(Node, Label)
    ).

%!  afun_in(?Node, +Functions:list(atom)) is nondet.
%
%   Node has one of Functions.

afun_in(Node, Functions) :-
    (   nonvar(Node)
    ->  afun(Node, Function),
        memberchk(Function, Functions)
    ;   member(Function, Functions),
        afun(Node, Function)
    ).

%!  suffix(?Node, ?Suffix:atom) is nondet.
%
%   Node's label has Suffix, such as `pa` for a parenthesis.

suffix(Node, Suffix) :-
    (   nonvar(Node)
    ->  edge(Node, Label),
        corpus_label(Label, _, Suffixes),
        member(Suffix, Suffixes)
    ;   corpus_label(Label, _, Suffixes),
        member(Suffix, Suffixes),
        edge(Node, Label)
    ).

%!  member_mark(?Node, ?Mark:atom) is nondet.
%
%   Node is marked as a member of a coordination (`co`), of an apposition
%   (`ap`), or of either (`m`).

member_mark(Node, Mark) :-
    member(Mark, [co, ap, m]),
    suffix(Node, Mark).

%!  has_elided_head(+Node) is semidet.
%
%   Node's label goes on to describe a missing head, as Perseus's
%   `SBJ_ExD_PRED_CO` does. Its function then says nothing about its parent.

has_elided_head(Node) :-
    once(suffix(Node, exd)).

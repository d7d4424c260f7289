:- module(arbolog_transformation,
          [ transform/2,                % +Arguments, -Cells
            label_marks/2               % +Arguments, -Cells
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../transform/chaining').
:- use_module('../transform/unchaining').
:- use_module('../transform/verb_groups').
:- use_module('../transform/words').

/** <module> Transforming dependency trees for Python

Only heads and labels cross, so the fact store is left alone (see
`transform/transformation.py`).
*/

%!  transform(+Arguments:list(string), -Cells:list) is det.
%
%   The arguments are a variant, the steps, the sentences, and the labels. A
%   sentence is a line with two numbers a word: its head (0 for the root, -1
%   for none) and its label, counting from 1. Cells are the new head and label
%   of each word.

transform([VariantName, StepNames, Sentences|Spellings], Cells) :-
    atom_string(Variant, VariantName),
    split_string(StepNames, " ", "", Steps),
    maplist(label_entry, Spellings, Entries),
    compound_name_arguments(Labels, labels, Entries),
    split_string(Sentences, "\n", "", Lines),
    foldl(sentence(Variant, Steps, Labels), Lines, Cells, []).

label_entry(String, Label-Marks) :-
    atom_string(Spelling, String),
    read_label(Spelling, Label, Marks).

sentence(Variant, Steps, Labels, Line, Cells, Rest) :-
    split_string(Line, " ", "", Fields),
    maplist(number_string, Numbers, Fields),
    arcs(Numbers, 1, Labels, Arcs0),
    keysort(Arcs0, Arcs),
    group_pairs_by_key(Arcs, Groups),
    list_to_assoc(Groups, ByHead),
    findall(Row,
            ( member(Head-Root, Arcs),
              Head =< 0,
              subtree(ByHead, Root, Tree0),
              foldl(step(Variant), Steps, Tree0, Tree),
              phrase(rows(Head, Tree), TreeRows),
              member(Row, TreeRows)
            ),
            Rows0),
    keysort(Rows0, Rows),
    foldl(cells, Rows, Cells, Rest).

arcs([], _, _, []).
arcs([Head, Number|Numbers], At, Labels, [Head-word(At, Label, Marks, [])|Arcs]) :-
    arg(Number, Labels, Label-Marks),
    Next is At + 1,
    arcs(Numbers, Next, Labels, Arcs).

subtree(ByHead, word(At, Label, Marks, []), word(At, Label, Marks, Below)) :-
    (   get_assoc(At, ByHead, Dependents)
    ->  maplist(subtree(ByHead), Dependents, Below)
    ;   Below = []
    ).

step(Variant, "coordination", Tree0, Tree) =>
    once(chain_coordinations(Variant, Tree0, Tree)).
step(Variant, "verb_groups", Tree0, Tree) =>
    once(raise_auxiliaries(Variant, Tree0, Tree)).
step(_, "undo_coordination", Tree0, Tree) =>
    once(unchain_coordinations(Tree0, Tree)).
step(_, "undo_verb_groups", Tree0, Tree) =>
    once(lower_auxiliaries(Tree0, Tree)).

rows(Head, word(At, Label, Marks, Below)) -->
    { label_spelling(Label, Marks, Spelling) },
    [At-arc(Head, Spelling)],
    foldl(rows(At), Below).

cells(_-arc(Head, Spelling)) -->
    [Head, Spelling].

%!  label_marks(+Labels:list(string), -Cells:list) is det.
%
%   Cells are rows of two: a label, and a transformation that has marked it.

label_marks(Spellings, Cells) :-
    findall(Cell,
            ( member(Spelling, Spellings),
              label_entry(Spelling, _-Marks),
              member(Mark, Marks),
              mark_of(Mark, Transformation),
              member(Cell, [Spelling, Transformation])
            ),
            Cells).

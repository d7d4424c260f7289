:- module(arbolog_query_labels,
          [ doubtful_labels/2,          % +Arguments, -Cells
            labels/2                    % +Arguments, -Labels
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [occurrences_of_var/3]).
:- use_module('../arbolog').
:- use_module('../bridge/goals').
:- use_module('../bridge/queries', [read_request/3]).
:- use_module('../store/facts').
:- use_module(literals).

/** <module> The labels in a goal, against those in the corpus

The wording of the hints is in `engine/hints.py`.
*/

% slot(Literal, Kind, Key, Label): Literal has a label of this Kind; Key is a feature's name.
slot(cat(_, Label), cat, '', Label).
slot(pos(_, Label), pos, '', Label).
slot(tag(_, Label), tag, '', Label).
slot(xpos(_, Label), xpos, '', Label).
slot(form(_, Label), form, '', Label).
slot(lemma(_, Label), lemma, '', Label).
slot(edge(_, Label), edge, '', Label).
slot(child(_, Label, _), edge, '', Label).
slot(function(_, Label), function, '', Label).
slot(secondary(_, Label, _), secondary, '', Label).
slot(feat(_, Name, _), feature, '', Name).
slot(feat(_, Name, Value), value, Name, Value) :-
    atom(Name),
    once(occurs(feature, '', Name)).

occurs(feature, _, Name) :-
    !,
    occurs(value, Name, _).
occurs(value, Name, Value) :-
    !,
    findall(Bundle, node(_, [features=Bundle]), All),
    sort(All, Bundles),
    member(Bundle, Bundles),
    bundle_value(Bundle, Name, Value).
occurs(Kind, _, Label) :-
    once(slot(Literal, Kind, _, Label)),
    call(Literal).

%!  labels(+Arguments:list(string), -Labels:list) is det.
%
%   Labels are all that the corpus has of a kind, or all values of a feature.

labels([KindText, KeyText], Labels) :-
    atom_string(Kind, KindText),
    atom_string(Key, KeyText),
    findall(Label, occurs(Kind, Key, Label), All),
    sort(All, Labels).

%!  doubtful_labels(+Arguments:list(string), -Cells:list) is det.
%
%   The arguments are `user` and a request, or a pack's module and a rule's goal.
%   Cells have four for each doubt about a goal: the slip, the kind of label, its key, and the
%   text. The slip is a `variable` named like a label, a label that is `unquoted`, or one `absent`.

doubtful_labels([ModuleName|Request], Cells) :-
    (   ModuleName == "user"
    ->  read_request(Request, Goal, Variables)
    ;   Request = [GoalText],
        atom_string(Module, ModuleName),
        read_goal(GoalText, Module, Goal, Variables)
    ),
    findall(Cell,
            ( literal(Goal, Literal),
              compound(Literal),
              slot(Literal, Kind, Key, Label),
              doubt(Label, Kind, Key, Goal, Variables, Slip, Text),
              member(Cell, [Slip, Kind, Key, Text])
            ),
            Cells).

doubt(Label, Kind, Key, Goal, Variables, variable, Name) :-
    var(Label),
    !,
    member(Name=Variable, Variables),
    Variable == Label,
    findall(x, (literal(Goal, Use), compound(Use), slot(Use, _, _, In), In == Label), Uses),
    length(Uses, Count),
    occurrences_of_var(Label, Goal, Count),
    once(occurs(Kind, Key, Name)).
doubt(Label, Kind, Key, _, _, absent, Label) :-
    atom(Label),
    !,
    \+ occurs(Kind, Key, Label).
doubt(Label, _, _, _, Variables, unquoted, Text) :-
    format(string(Text), '~W', [Label, [variable_names(Variables)]]).

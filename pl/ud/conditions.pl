:- module(arbolog_ud_conditions,
          [ condition_goal/5,           % +Condition, +Tables, +Constituent, +Context, -Goal
            in_set/3,                   % +Set, +Tables, +Member
            set_members/3               % +Set, +Tables, -Members
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(error), [existence_error/2]).
:- use_module(library(lists), [append/2, member/2]).
:- set_prolog_flag(optimise, true).

/** <module> The conditions of the UD tables, compiled to goals

A *set* is a string of members with spaces between them, the name of a
class/2, or a list of sets. A *condition* is about one daughter of a phrase:

  - cat(Set), function(Set): its category or tag, and its labels
  - tag(Set), word(Set), suffix(Set), `capital`, `digits`, length(N): its head
    word, whose form is compared in lower case
  - has(Relations), has(Relations, Condition): its dependents
  - previous(C), next(C), earlier(C), later(C), `last`: its sisters
  - head(C), `before`, `after`, `like_head`: the phrase's head
  - within(Set): the phrase's own labels
  - relation(Set): in the table of words, the word's relation
  - `any`, a list (all of them), `A ; B`, `\+ C`, or the name of a condition/2
*/

%!  condition_goal(+Condition, +Tables:atom, +Constituent, +Context, -Goal) is det.
%
%   Goal tests Condition on the variables in Constituent, which is described
%   in phrases.pl, and in Context: x(Before, After, Side, Head, Within).

condition_goal(Condition, Tables, Constituent, Context, Goal) :-
    (   goal(Condition, Tables, Constituent, Context, Found)
    ->  Goal = Found
    ;   existence_error(condition, Condition)
    ).

goal(any, _, _, _, true).
goal([], _, _, _, true).
goal([A|B], Tables, C, X, (First, Rest)) :-
    condition_goal(A, Tables, C, X, First),
    condition_goal(B, Tables, C, X, Rest).
goal((A ; B), Tables, C, X, (First -> true ; Second)) :-
    condition_goal(A, Tables, C, X, First),
    condition_goal(B, Tables, C, X, Second).
goal(\+ A, Tables, C, X, \+ Goal) :-
    condition_goal(A, Tables, C, X, Goal).
goal(cat(Set), Tables, c(Cat, _, _, _), _, Goal) :-
    member_goal(Set, Tables, Cat, Goal).
goal(function(Set), Tables, c(_, Functions, _, _), _, Goal) :-
    overlap_goal(Set, Tables, Functions, Goal).
goal(within(Set), Tables, _, x(_, _, _, _, Functions), Goal) :-
    overlap_goal(Set, Tables, Functions, Goal).
goal(relation(Set), Tables, _, x(_, _, _, _, Relation), Goal) :-
    member_goal(Set, Tables, Relation, Goal).
goal(tag(Set), Tables, c(_, _, w(_, Tag, _, _), _), _, Goal) :-
    member_goal(Set, Tables, Tag, Goal).
goal(word(Set), Tables, c(_, _, w(_, _, Key, _), _), _, Goal) :-
    member_goal(Set, Tables, Key, Goal).
goal(suffix(Set), Tables, c(_, _, w(_, _, Key, _), _), _,
     arbolog_ud_conditions:has_suffix(Suffixes, Key)) :-
    set_members(Set, Tables, Suffixes).
goal(capital, _, c(_, _, w(_, _, Key, Form), _), _, Key \== Form).
goal(digits, _, c(_, _, w(_, _, Key, _), _), _, (string_code(1, Key, Code), code_type(Code, digit))).
goal(length(Length), _, c(_, _, w(_, _, Key, _), _), _, atom_length(Key, Length)).
goal(has(Set), Tables, C, X, Goal) :-
    (   set_members(Set, Tables, [Relation])
    ->  arg(4, C, Arcs),
        Goal = memberchk(a(Relation, _, _), Arcs)
    ;   goal(has(Set, any), Tables, C, X, Goal)
    ).
goal(has(Set, A), Tables, c(_, _, _, Arcs), _,
     (lists:member(a(Relation, _, C), Arcs), Named, Goal -> true)) :-
    member_goal(Set, Tables, Relation, Named),
    other_goal(A, Tables, C, x([], [], none, none, []), Goal).
goal(previous(A), Tables, _, x(Before, _, Side, Head, Within), (Before = [C|Rest], Goal)) :-
    other_goal(A, Tables, C, x(Rest, [], Side, Head, Within), Goal).
goal(next(A), Tables, _, x(_, After, Side, Head, Within), (After = [C|Rest], Goal)) :-
    other_goal(A, Tables, C, x([], Rest, Side, Head, Within), Goal).
goal(earlier(A), Tables, _, x(Before, _, Side, Head, Within),
     (lists:member(C, Before), Goal -> true)) :-
    other_goal(A, Tables, C, x([], [], Side, Head, Within), Goal).
goal(later(A), Tables, _, x(_, After, Side, Head, Within),
     (lists:member(C, After), Goal -> true)) :-
    other_goal(A, Tables, C, x([], [], Side, Head, Within), Goal).
goal(last, _, _, x(_, After, _, _, _), After == []).
goal(before, _, _, x(_, _, Side, _, _), Side == before).
goal(after, _, _, x(_, _, Side, _, _), Side == after).
goal(head(A), Tables, _, x(_, _, _, Head, Within), (Head = C, Goal)) :-
    other_goal(A, Tables, C, x([], [], none, none, Within), Goal).
goal(like_head, _, c(Cat, _, _, _), x(_, _, _, Head, _), Head = c(Cat, _, _, _)).
goal(Name, Tables, C, X, Goal) :-
    atom(Name),
    Tables:condition(Name, Condition),
    condition_goal(Condition, Tables, C, X, Goal).

other_goal(Condition, Tables, C, X, Goal) :-
    C = c(_, _, w(_, _, _, _), _),
    condition_goal(Condition, Tables, C, X, Goal).

member_goal(Set, Tables, Value, Goal) :-
    set_members(Set, Tables, Members),
    (   Members = [Only]
    ->  Goal = (Value == Only)
    ;   Goal = memberchk(Value, Members)
    ).

overlap_goal(Set, Tables, Values, (Values \== [], Goal)) :-
    set_members(Set, Tables, Members),
    (   Members = [Only]
    ->  Goal = memberchk(Only, Values)
    ;   Goal = (lists:member(Value, Values), memberchk(Value, Members) -> true)
    ).

:- public has_suffix/2.

has_suffix(Suffixes, Word) :-
    member(Suffix, Suffixes),
    sub_atom(Word, Stem, _, 0, Suffix),
    Stem > 2,
    !.

%!  in_set(+Set, +Tables:atom, +Member:atom) is semidet.
%
%   Set, which may be `any`, has Member.

in_set(any, _, _) :-
    !.
in_set(Set, Tables, Member) :-
    set_members(Set, Tables, Members),
    memberchk(Member, Members).

%!  set_members(+Set, +Tables:atom, -Members:list(atom)) is det.
%
%   Members are those of Set.

:- dynamic known_set/4.

set_members(Set, Tables, Members) :-
    term_hash(Set, Hash),
    (   known_set(Hash, Set, Tables, Found)
    ->  true
    ;   members(Set, Tables, Found),
        assertz(known_set(Hash, Set, Tables, Found))
    ),
    Members = Found.

members(Set, Tables, Members) :-
    (   string(Set)
    ->  normalize_space(atom(Text), Set),
        atomic_list_concat(Members, ' ', Text)
    ;   is_list(Set)
    ->  maplist(members_of(Tables), Set, Lists),
        append(Lists, Members)
    ;   Tables:class(Set, Definition)
    ->  set_members(Definition, Tables, Members)
    ;   existence_error(class, Set)
    ).

members_of(Tables, Set, Members) :-
    set_members(Set, Tables, Members).

:- module(arbolog_ud_phrases,
          [ word_constituent/5,         % +Scheme, +Sentence, +Node, +Functions, -Constituent
            headed/5                    % +Tables, +Category, +Functions, +Daughters, -Head
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2, reverse/2, select/3, selectchk/3]).
:- use_module('../convert/scheme', [listed/3]).
:- use_module('../store/facts').
:- use_module(guidelines).
:- use_module(tables).
:- set_prolog_flag(optimise, true).

/** <module> One phrase at a time: its head, and the relations of its other daughters

A *constituent* is a word or phrase that has been converted:

    c(Category, Functions, w(Position, Tag, LowerCaseForm, Form), Arcs)

Arcs are the head word's dependents, as a(Relation, Why, Constituent), the
last one attached first. Punctuation has the Functions `[punct]`, and gets its
head when the tree is complete.

The action in a table's row is a relation, or

  - Relation + lift(From, To): the daughter's dependents that have the relation
    From become dependents of the head, with the relation To
  - `gap`: a wh-phrase with no trace goes to a stranded preposition, or else is
    the object of the lowest verb that has none
*/

%!  word_constituent(+Scheme, +Sentence, +Node, +Functions:list, -Constituent) is det.
%
%   Constituent is the word Node, with no dependents yet.

word_constituent(Scheme, S, Node, Functions, c(Tag, Own, w(Position, Tag, Key, Form), [])) :-
    node(Node, [tag=Tag, form=Form, from=From]),
    !,
    Position is From - S,
    downcase_atom(Form, Key),
    (   listed(Scheme, punctuation, Tag)
    ->  Own = [punct]
    ;   Own = Functions
    ).

%!  headed(+Tables, +Category, +Functions:list, +Daughters:list, -Head) is det.
%
%   Head is the head daughter of the phrase, with its sisters as dependents.

headed(_, _, _, [Only], Only) :-
    !.
headed(Tables, Mother, Within, Flat, c(Cat, Functions, Word, Arcs)) :-
    table_joins(Tables, Mother, Flat, Daughters),
    table_head(Tables, Mother, Within, Daughters, Choice),
    (   Choice = head(Before, Head, After)
    ->  Head = c(Cat, Functions, Word, Own),
        Phrase = phrase(Tables, Mother, Head, Within),
        leftwards(Before, [Head|After], Phrase, Own, Left),
        rightwards(After, [Head|Before], Phrase, [], Left, Arcs)
    ;   promoted(Daughters, Tables, Mother, Within, c(Cat, Functions, Word, Arcs))
    ).

related(phrase(Tables, Mother, Head, Within), C, Before, After, Side, Result) :-
    (   C = c(_, [punct], _, _)
    ->  Result = punct-punctuation
    ;   table_relation(Tables, Mother, C, Before, After, Side, Head, Within, Result)
    ).

leftwards([], _, _, Arcs, Arcs).
leftwards([C|Before], After, Phrase, Arcs0, Arcs) :-
    related(Phrase, C, Before, After, before, Action-Why),
    attached(Action, Why, C, Arcs0-Arcs1),
    leftwards(Before, [C|After], Phrase, Arcs1, Arcs).

% A conjunction, and whatever stands between it and the next conjunct, waits for that conjunct.
rightwards([], _, _, Waiting, Arcs0, Arcs) :-
    foldl(attached_arc, Waiting, Arcs0, Arcs).
rightwards([C|After], Before, Phrase, Waiting, Arcs0, Arcs) :-
    related(Phrase, C, Before, After, after, Action-Why),
    (   Waiting == [],
        Action \== cc
    ->  attached(Action, Why, C, Arcs0-Arcs1),
        StillWaiting = []
    ;   ( Action == conj ; Action == parataxis )
    ->  C = c(Cat, Functions, Word, Own0),
        foldl(attached_arc, Waiting, Own0, Own),
        Arcs1 = [a(conj, Why, c(Cat, Functions, Word, Own))|Arcs0],
        StillWaiting = []
    ;   Arcs1 = Arcs0,
        StillWaiting = [a(Action, Why, C)|Waiting]
    ),
    rightwards(After, [C|Before], Phrase, StillWaiting, Arcs1, Arcs).

attached_arc(a(Action, Why, C), Arcs0, Arcs) :-
    attached(Action, Why, C, Arcs0-Arcs).

%!  attached(+Action, +Why, +Dependent, +Change:pair) is det.
%
%   Change is Arcs0-Arcs: a word's arcs before and after it takes Dependent.
%   A function word hands on those of its dependents that it may not have.

attached(Relation + lift(From, To), Why, c(Cat, Functions, Word, Own), Arcs0-Arcs) :-
    !,
    partition(has_relation(From), Own, Lifted, Kept),
    attached(Relation, Why, c(Cat, Functions, Word, Kept), Arcs0-Arcs1),
    maplist(relabelled(To, Why), Lifted, Relabelled),
    append(Relabelled, Arcs1, Arcs).
attached(gap, Why, Filler, Arcs0-Arcs) :-
    !,
    (   at_stranded_preposition(Filler, Why, Arcs0, Found)
    ->  Arcs = Found
    ;   as_object(Filler, Why, Arcs0, Arcs)
    ).
attached(Relation, Why, C, Arcs0-Arcs) :-
    C = c(Cat, Functions, Word, Own),
    (   Own \== [],
        function_word(Relation, Allowed)
    ->  partition(has_one_of(Allowed), Own, Kept, Lifted),
        append(Lifted, [a(Relation, Why, c(Cat, Functions, Word, Kept))|Arcs0], Arcs)
    ;   Arcs = [a(Relation, Why, C)|Arcs0]
    ).

has_relation(Relation, a(Relation, _, _)).

has_one_of(Relations, a(Relation, _, _)) :-
    memberchk(Relation, Relations).

relabelled(Relation, Why, a(_, _, C), a(Relation, Why, C)).

at_stranded_preposition(c(Cat, Functions, Word, Own), Why, Arcs0, [Arc|Others]) :-
    select(a(Relation, OwnWhy, C), Arcs0, Others),
    (   C = c('PP', _, w(_, Tag, _, _), []),
        memberchk(Tag, ['IN', 'TO', 'RP'])
    ->  Arc = a(Relation, Why, c(Cat, Functions, Word, [a(case, Why, C)|Own]))
    ;   memberchk(Relation, [xcomp, ccomp, obj]),
        C = c(InnerCat, InnerFunctions, InnerWord, Inner0),
        at_stranded_preposition(c(Cat, Functions, Word, Own), Why, Inner0, Inner),
        Arc = a(Relation, OwnWhy, c(InnerCat, InnerFunctions, InnerWord, Inner))
    ).

as_object(Filler, Why, Arcs0, Arcs) :-
    (   select(a(xcomp, OwnWhy, c(Cat, Functions, Word, Inner0)), Arcs0, Others),
        Word = w(_, 'VB', _, _),
        \+ memberchk(a(obj, _, _), Inner0)
    ->  as_object(Filler, Why, Inner0, Inner),
        Arcs = [a(xcomp, OwnWhy, c(Cat, Functions, Word, Inner))|Others]
    ;   selectchk(a(obj, OwnWhy, Object), Arcs0, Others)
    ->  Arcs = [a(obj, Why, Filler), a(iobj, OwnWhy, Object)|Others]
    ;   Arcs = [a(obj, Why, Filler)|Arcs0]
    ).

% The daughters get the relations that they would have to a verb, and the first in rank leads.
promoted(Daughters, Tables, Mother, Within, c(Cat, Functions, Word, Arcs)) :-
    Missing = c('<empty>', [], w(0, '<empty>', '', ''), []),
    would_be(Daughters, [], phrase(Tables, Mother, Missing, Within), Candidates),
    Leader = a(_, _, c(Cat, Functions, Word, Own)),
    (   select(Leader, Candidates, Others),
        memberchk(manual, Functions)
    ;   promotion_order(Relations),
        member(Relation, Relations),
        select(Leader, Candidates, Others),
        base_relation(Leader, Relation)
    ;   select(Leader, Candidates, Others),
        Functions \== [punct]
    ;   Candidates = [Leader|Others]
    ),
    !,
    reverse(Others, Reversed),
    foldl(orphaned, Reversed, Own, Arcs).

would_be([], _, _, []).
would_be([C|After], Before, Phrase, [a(Action, Why, C)|Arcs]) :-
    related(Phrase, C, Before, After, after, Action-Why),
    would_be(After, [C|Before], Phrase, Arcs).

base_relation(a(Action, _, _), Base) :-
    (   Action = Relation + _
    ->  true
    ;   Action == gap
    ->  Relation = obj
    ;   Relation = Action
    ),
    atomic_list_concat([Base|_], :, Relation).

orphaned(Arc, Arcs0, Arcs) :-
    (   base_relation(Arc, Base),
        promotion_order(Relations),
        memberchk(Base, Relations)
    ->  arg(3, Arc, C),
        attached(orphan + lift(orphan, orphan), orphan, C, Arcs0-Arcs)
    ;   attached_arc(Arc, Arcs0, Arcs)
    ).

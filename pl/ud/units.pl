:- module(arbolog_ud_units,
          [ units_constituent/6         % +Sentence, +Scheme, +Tables, -Top, -Units, -Loose
          ]).
:- use_module('../convert/analysis').
:- use_module('../convert/arcs', [main_unit/5]).
:- use_module('../convert/head_rules', [is_punctuation/2]).
:- use_module(phrases).
:- set_prolog_flag(optimise, true).

/** <module> TIGER trees as constituents

They are built on the converter's analysis. Beside its edge label, the daughter
that the analysis takes as the head has the function `head`. One that a patch
names has `manual`, and the stand-in for an elided verb has `elided`.
*/

%!  units_constituent(+Sentence, +Scheme, +Tables, -Top, -Units:list, -Loose:list) is semidet.
%
%   Top is the whole sentence, whose top nodes form a phrase of the category `TOP`.

units_constituent(S, Scheme, Tables, Top, Units, Loose) :-
    top_units(S, Units),
    main_unit(S, Scheme, Units, unit(Main, _, _, _, _, _), Others),
    loose(Others, Scheme, Loose),
    daughters(Units, Main, [head], s(S, Scheme, Tables), Daughters),
    headed(Tables, 'TOP', [], Daughters, Top).

loose([], _, []).
loose([Unit|Units], Scheme, Loose) :-
    (   is_punctuation(Scheme, Unit)
    ->  Loose = Rest
    ;   arg(1, Unit, Node),
        Loose = [Node|Rest]
    ),
    loose(Units, Scheme, Rest).

daughters([], _, _, _, []).
daughters([unit(Node, Label, Cat, _, _, Parts)|Units], Head, Marks, Sentence, [C|Cs]) :-
    (   Node == Head
    ->  Functions = [Label|Marks]
    ;   Functions = [Label]
    ),
    Sentence = s(S, Scheme, Tables),
    (   Parts = parts(unit(Inner, _, _, _, _, _), Why, Below)
    ->  marks(Why, InnerMarks),
        daughters(Below, Inner, InnerMarks, Sentence, Daughters),
        headed(Tables, Cat, Functions, Daughters, Headed),
        (   Headed = c(_, [punct], _, _)
        ->  C = Headed
        ;   Headed = c(_, _, Word, Arcs),
            C = c(Cat, Functions, Word, Arcs)
        )
    ;   word_constituent(Scheme, S, Node, Functions, C)
    ),
    daughters(Units, Head, Marks, Sentence, Cs).

marks(manual, [head, manual]) :- !.
marks(elided(manual), [elided, manual]) :- !.
marks(elided(_), [elided]) :- !.
marks(_, [head]).

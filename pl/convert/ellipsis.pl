:- module(arbolog_ellipsis,
          [ empty_position/3            % +Scheme, +Unit, -Words
          ]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module('../tree/order', [span/3]).
:- use_module(scheme).

/** <module> Where an elided verb would have stood

Seeker and Kuhn (2012), section 4.
*/

%!  empty_position(+Scheme, +Unit, -Words:integer) is det.
%
%   The empty head of Unit stands after this many Words of its sentence.

empty_position(Scheme, Unit, Words) :-
    Unit = unit(_, _, _, _, _, parts(_, _, Daughters)),
    (   verb_is_last(Scheme, Unit),
        reverse(Daughters, Leftwards),
        member(Before, Leftwards),
        \+ follows_verb(Scheme, Before)
    ->  unit_span(Before, _, Words)
    ;   second_position(Daughters, Words)
    ).

% A discontinuous first daughter counts up to where the second interrupts it.
second_position([First|Others], Words) :-
    unit_span(First, _, End),
    (   Others = [Second|_]
    ->  unit_span(Second, Start, _),
        Words is min(End, Start - 1)
    ;   Words = End
    ).

unit_span(unit(Node, _, _, _, _, _), From, To) :-
    span(n(Node), From, To).

verb_is_last(Scheme, unit(_, Label, Category, _, _, parts(_, _, Daughters))) :-
    (   declared(Scheme, elided_head(Category, last))
    ;   declared(Scheme, verb_last_if(own_label(Label)))
    ;   declared(Scheme, verb_last_if(daughter_label(Marker))),
        memberchk(unit(_, Marker, _, _, _, _), Daughters)
    ),
    !.

follows_verb(Scheme, unit(_, _, Category, _, _, _)) :-
    (   listed(Scheme, extraposed, Category)
    ;   listed(Scheme, punctuation, Category)
    ),
    !.

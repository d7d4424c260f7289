:- module(arbolog_ud_marks,
          [ punctuation_heads/2         % +Scheme, +Rows
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../convert/scheme', [declared/2]).
:- set_prolog_flag(optimise, true).
:- encoding(utf8).

/** <module> Attaching punctuation as UD asks

A mark depends on the head of a subtree that begins or ends beside it and has
no gap, so that its arc crosses no other. The guidelines choose among these: a
mark goes with the conjunct after it, or with the subordinate part that it sets
off, and both marks of a pair go to the same word.
*/

%!  punctuation_heads(+Scheme, +Rows) is semidet.
%
%   Give a head to each mark in Rows (see tree.pl). Fails if a word has no row.

punctuation_heads(Scheme, Rows) :-
    functor(Rows, _, Count),
    gaps(1, Count, Rows, 0, 0, [], Gaps),
    foldl(gap_heads(Scheme, Rows), Gaps, [], _).

% Each gap(Left, Marks, Right) has the marks between two words; 0 is the sentence's edge.
% The words are numbered on the way, without the marks, to tell which subtrees are unbroken.
gaps(Position, Count, Rows, Left, Rank, Marks, Gaps) :-
    (   Position > Count
    ->  gap(Marks, Left, 0, Gaps, [])
    ;   arg(Position, Rows, Row),
        nonvar(Row),
        Next is Position + 1,
        (   Row = row(_, _, _, _, _, _, span(_, _, _, Rank))
        ->  gap(Marks, Left, Position, Gaps, Later),
            NextRank is Rank + 1,
            gaps(Next, Count, Rows, Position, NextRank, [], Later)
        ;   append(Marks, [Row], More),
            gaps(Next, Count, Rows, Left, Rank, More, Gaps)
        )
    ).

gap([], _, _, Gaps, Gaps).
gap([Mark|Marks], Left, Right, [gap(Left, [Mark|Marks], Right)|Gaps], Gaps).

% Open lists Head-Form for the marks that stand before their heads.
gap_heads(Scheme, Rows, gap(Left, Marks, Right), Open0, Open) :-
    candidates(Left, 2, Rows, Ending),
    candidates(Right, 1, Rows, Starting),
    mark_heads(Marks, Scheme, Rows, Ending, Starting, Open0, Open).

% Word, after the heads of the unbroken subtrees whose first (1) or last (2) word it is, highest first.
candidates(Word, Edge, Rows, Heads) :-
    (   arg(Word, Rows, row(_, Head, _, _, _, _, _))
    ->  subtrees(Head, Edge, Word, Rows, [Word], Heads)
    ;   Heads = []
    ).

subtrees(Position, Edge, Word, Rows, Lower, Heads) :-
    (   arg(Position, Rows, row(_, Head, _, _, _, _, Span)),
        arg(Edge, Span, Word)
    ->  (   unbroken(Span, Rows)
        ->  subtrees(Head, Edge, Word, Rows, [Position|Lower], Heads)
        ;   subtrees(Head, Edge, Word, Rows, Lower, Heads)
        )
    ;   Heads = Lower
    ).

unbroken(span(First, Last, Size, _), Rows) :-
    arg(First, Rows, row(_, _, _, _, _, _, span(_, _, _, From))),
    arg(Last, Rows, row(_, _, _, _, _, _, span(_, _, _, To))),
    Size =:= To - From + 1.

% Within a gap, each mark that closes goes as high as the one before it or higher, and each that
% opens as low or lower, so that their arcs nest.
mark_heads([], _, _, _, _, Open, Open).
mark_heads([Mark|Marks], Scheme, Rows, Ending, Starting, Open0, Open) :-
    Mark = row(w(Position, _, _, Form), Head, _, _, _, _, _),
    once(chosen(Form, Position, Scheme, Rows, Ending, Starting, Open0, Head)),
    (   Head < Position
    ->  (   Marks == []
        ->  true
        ;   once(append(Higher, [Head|_], Ending)),
            append(Higher, [Head], StillEnding)
        ),
        mark_heads(Marks, Scheme, Rows, StillEnding, Starting, Open0, Open)
    ;   once(append(_, [Head|Lower], Starting)),
        mark_heads(Marks, Scheme, Rows, [], [Head|Lower], [Head-Form|Open0], Open)
    ).

chosen(Form, Position, Scheme, Rows, Ending, Starting, Open, Head) :-
    (   closes(Form, Scheme, Opening),
        member(Head, Ending),
        memberchk(Head-Opening, Open)
    ;   opens(Form, Scheme, Closing),
        Starting = [Highest|_],
        (   closing_position(Position, Closing, Rows, End),
            member(Head, Starting),
            arg(Head, Rows, row(_, _, _, _, _, _, span(_, Last, _, _))),
            Last < End
        ;   Head = Highest
        )
    ;   closes(Form, Scheme, _),
        Ending = [Head|_]
    ;   separating(Form, Position, Rows, Ending, Starting, Open, Head)
    ).

separating(Form, Position, Rows, Ending, Starting, Open, Head) :-
    (   Starting = [Head|_],
        arg(Head, Rows, row(_, _, conj, _, _, _, _))
    ;   Starting \== [],
        member(Head, Ending),
        memberchk(Head-Form, Open),
        \+ arg(Head, Rows, row(_, _, conj, _, _, _, _))
    ;   Starting = [Head|_],
        arg(Head, Rows, row(_, Governor, _, _, _, _, span(First, _, _, _))),
        Governor < Head,
        First > Position
    ;   Ending = [Head|_]
    ;   Starting = [Head|_]
    ).

closing_position(Position, Closing, Rows, End) :-
    functor(Rows, _, Count),
    Next is Position + 1,
    between(Next, Count, End),
    arg(End, Rows, row(w(_, _, _, Closing), _, _, _, _, _, _)),
    !.

opens(Opening, Scheme, Closing) :-
    pair(Opening, Closing, Scheme).

closes(Closing, Scheme, Opening) :-
    pair(Opening, Closing, Scheme).

pair(Opening, Closing, Scheme) :-
    Opening \== (','),
    Closing \== (','),
    (   declared(Scheme, pair(_, _))
    ->  ( declared(Scheme, pair(Opening, Closing)) ; Opening-Closing = '"'-'"' )
    ;   member(Opening-Closing, ['('-')', '['-']', '{'-'}', '``'-'\'\'', '“'-'”', '‘'-'’', '"'-'"'])
    ).

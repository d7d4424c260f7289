:- module(arbolog_pack_ud_punctuation,
          [ punctuation_head/2          % +Mark, -Head
          ]).
:- use_module('../arbolog').
:- use_module(ud).

/** <module> Where UD's guidelines attach a punctuation mark
*/

%!  punctuation_head(+Mark, -Head) is semidet.
%
%   Mark belongs to Head, and not to its present one. Head is the highest word of the unit that
%   Mark closes or opens: the next conjunct, what a bracket encloses, or a dependent beside it.

punctuation_head(Mark, Head) :-
    \+ child(Mark, _),
    (   neighbour(previous_word, Mark, Before)
    ->  (   neighbour(next_word, Mark, After)
        ->  between_words(Mark, Before, After, Head)
        ;   highest(Before, Mark, none, Head)
        )
    ;   neighbour(next_word, Mark, After),
        highest(After, Mark, none, Head)
    ),
    \+ child(Head, Mark).

neighbour(Step, Mark, Word) :-
    call(Step, Mark, Next),
    (   relation(Next, punct)
    ->  neighbour(Step, Next, Word)
    ;   Word = Next
    ).

between_words(Mark, Before, After, Head) :-
    highest(Before, Mark, After, Left),
    highest(After, Mark, Before, Right),
    (   dominates(Left, After)
    ->  Head = Right
    ;   dominates(Right, Before)
    ->  Head = Left
    ;   spelt_as(Mark, [')', ']', '}'])
    ->  Head = Left
    ;   ( spelt_as(Mark, ['(', '[', '{']) ; relation(Right, conj) )
    ->  Head = Right
    ;   child(Above, Left),
        precedes(Mark, Above)
    ->  Head = Left
    ;   Head = Right
    ).

% Upwards from Word, while on its side of Mark, and short of what is above the word Across.
highest(Word, Mark, Across, Highest) :-
    (   child(Parent, Word),
        compare(Side, Word, Mark),
        compare(Side, Parent, Mark),
        \+ dominates(Parent, Across)
    ->  highest(Parent, Mark, Across, Highest)
    ;   Highest = Word
    ).

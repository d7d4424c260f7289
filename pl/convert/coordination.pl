:- module(arbolog_coordination,
          [ chain/4                     % +Scheme, +Daughters, +Head, -Links
          ]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module(scheme).

/** <module> The shape of a coordination
*/

%!  chain(+Scheme, +Daughters:list(pair), +Head, -Links:list) is det.
%
%   Links, each link(Unit, Token, Governor), chain the conjuncts and
%   conjunctions outwards from Head. Daughters are Unit-Token pairs.

chain(Scheme, Daughters, Head, Links) :-
    append(Before, [_-Head|After], Daughters),
    !,
    reverse(Before, Leftwards),
    phrase(( links(Leftwards, Scheme, Head, Head),
             links(After, Scheme, Head, Head)
           ), Links).

links([], _, _, _) -->
    [].
links([Unit-Token|Daughters], Scheme, Head, Previous) -->
    (   { is_link(Scheme, Unit) }
    ->  [link(Unit, Token, Previous)],
        links(Daughters, Scheme, Head, Token)
    ;   [link(Unit, Token, Head)],
        links(Daughters, Scheme, Head, Previous)
    ).

is_link(Scheme, unit(_, Label, _, _, _, _)) :-
    (   declared(Scheme, conjunct_label(Label))
    ;   declared(Scheme, conjunction_label(Label))
    ),
    !.

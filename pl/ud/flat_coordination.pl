:- module(arbolog_ud_flat_coordination,
          [ grouped_conjuncts/4         % +Tables, +Category, +Flat, -Daughters
          ]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(phrases).

/** <module> The conjuncts that Penn trees leave without brackets

*red and blue cars* and *the cats and their kittens* can both be one flat NP.
In the first, two words of a kind are joined. The second is cut into two NPs.
*/

%!  grouped_conjuncts(+Tables, +Category, +Flat:list, -Daughters:list) is det.
%
%   In Daughters, the conjuncts of Flat are constituents.

grouped_conjuncts(Tables, Cat, Flat, Daughters) :-
    (   Flat = [_, _, _|_],
        Flat = [_|Others],
        memberchk(c('CC', _, _, _), Others)
    ->  like_words(Flat, [], Cat, Joined),
        (   nominal(Cat),
            Joined = [_|Later],
            memberchk(c('CC', _, _, _), Later),
            member(c(Tag, _, w(_, Tag, _, _), _), Joined),
            kind(Tag, noun)
        ->  segments(Joined, [], Tables, Daughters)
        ;   Daughters = Joined
        )
    ;   Daughters = Flat
    ).

nominal(Cat) :-
    memberchk(Cat, ['NP', 'NML', 'NX', 'NAC', 'WHNP']).

kind(Cat, Kind) :-
    member(Kind-Cats, [ noun-['NN', 'NNS', 'NNP', 'NNPS', 'NML', 'PRP'],
                        adjective-['JJ', 'JJR', 'JJS', 'ADJP', 'VBN', 'VBG'],
                        verb-['VB', 'VBD', 'VBG', 'VBN', 'VBP', 'VBZ', 'MD'],
                        adverb-['RB', 'RBR', 'RBS'],
                        preposition-['IN', 'TO'],
                        number-['CD'],
                        determiner-['DT', 'PRP$']
                      ]),
    memberchk(Cat, Cats).

% Passed has the daughters so far, last first.
like_words([], Passed, _, Daughters) :-
    reverse(Passed, Daughters).
like_words([C|Cs], Passed, Mother, Daughters) :-
    (   C = c('CC', _, _, _),
        Cs = [c(Cat, Functions, Word, Arcs)|Rest],
        kind(Cat, Kind),
        conjuncts(Passed, Kind, First, Between, Earlier),
        joinable(Kind, Mother, First, Cat, Rest)
    ->  Last = a(conj, like_words, c(Cat, Functions, Word, [a(cc, like_words, C)|Arcs])),
        First = c(FirstCat, FirstFunctions, FirstWord, Own),
        append([Last|Between], Own, All),
        like_words(Rest, [c(FirstCat, FirstFunctions, FirstWord, All)|Earlier], Mother, Daughters)
    ;   like_words(Cs, [C|Passed], Mother, Daughters)
    ).

conjuncts([C|Passed], Kind, First, Arcs, Earlier) :-
    (   C = c(_, [punct], _, _)
    ->  Arcs = [a(punct, punctuation, C)|More],
        conjuncts(Passed, Kind, First, More, Earlier)
    ;   C = c(Cat, _, _, _),
        once(kind(Cat, Kind)),
        (   Passed = [c(',', _, _, _)|_],
            conjuncts(Passed, Kind, First, More, Earlier)
        ->  Arcs = [a(conj, like_words, C)|More]
        ;   First-Arcs-Earlier = C-[]-Passed
        )
    ).

% Nouns are joined only where both can modify the noun that follows: food and drink prices.
joinable(Kind, Mother, c(FirstCat, _, _, _), Cat, Rest) :-
    (   Kind == noun,
        nominal(Mother)
    ->  memberchk(FirstCat, ['NN', 'NML']),
        memberchk(Cat, ['NN', 'NML']),
        Rest = [c(Next, _, _, _)|_],
        kind(Next, noun)
    ;   true
    ).

segments([], Passed, Tables, Daughters) :-
    segment(Passed, Tables, Daughters, []).
segments([C|Cs], Passed, Tables, Daughters) :-
    (   C = c(Cat, _, _, _),
        (   Cat == 'CC'
        ;   Cat == (','),
            memberchk(c('CC', _, _, _), Cs)
        ;   memberchk(Cat, ['PP', 'SBAR', 'S', 'VP']),
            \+ memberchk(c('CC', _, _, _), Cs)
        )
    ->  segment(Passed, Tables, Daughters, [C|Later]),
        segments(Cs, [], Tables, Later)
    ;   segments(Cs, [C|Passed], Tables, Daughters)
    ).

segment([], _, Daughters, Daughters) :-
    !.
segment(Passed, Tables, [C|Later], Later) :-
    reverse(Passed, Parts),
    headed(Tables, 'NP', [], Parts, Head),
    (   Head = c(_, [punct], _, _)
    ->  C = Head
    ;   Head = c(_, Functions, Word, Arcs),
        C = c('NP', Functions, Word, Arcs)
    ).

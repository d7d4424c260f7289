:- module(arbolog_recogniser,
          [ recognised_groups/2,        % +Words, -Groups
            clauses/2,                  % +Words, -Clauses
            candidate/2,                % +Members, -Candidate
            with_gaps/2,                % +Members, -Items
            may_stand_apart/1,          % +Word
            is_verbal/1                 % +Word
          ]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2, select/3, subset/2]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).
:- use_module('../tree/order', [span/3]).
:- use_module(context, [contexts/2, p/3]).
:- use_module(description).
:- use_module(grammar).
:- use_module(words, [is_member/1, word_role/2]).

/** <module> Finding the verb groups of a sentence

Induced rules cut the sentence into clauses. In each, the largest sets of
words that the grammar parses become groups. Then what is still incomplete
looks for its rest beyond an embedded clause.
*/

:- thread_local conceivable/3.

% A group lies among this many consecutive members of a clause, which keeps the search linear.
window(7).
% And it reaches over at most this many boundaries.
reach(4).

%!  recognised_groups(+Words:list, -Groups:list(list)) is det.
%
%   Groups are the verb groups among Words, each in surface order.

recognised_groups(Words, Groups) :-
    retractall(conceivable(_, _, _)),
    clauses(Words, Clauses),
    maplist(clause_pieces, Clauses, Parsed),
    bridged(Parsed, Pieces),
    include(has_verb, Pieces, Unordered),
    maplist(pairs_values, Unordered, Bare),
    msort(Bare, Groups).

has_verb(Piece) :-
    member(_-Word, Piece),
    is_verbal(Word),
    !.

%!  is_verbal(+Word) is semidet.
%
%   Word is a verb, and so a group by itself if it joins no other.

is_verbal(Word) :-
    word_role(Word, Role),
    memberchk(Role, [auxiliary, modal, verb]).

%!  clauses(+Words:list, -Clauses:list) is det.
%
%   Each of Clauses is clause(Start, Members). Start is `opened` if the clause
%   begins like a new one, `conjoined` after a conjunction, or else `continued`.
%   A member is Link-Word, where Link is `apart` if induced rules keep it from
%   any finite verb.

clauses(Words, Clauses) :-
    contexts(Words, Contexts),
    pairs_keys_values(Pairs, Words, Contexts),
    clauses(Pairs, none, Clauses).

clauses([], _, []) :-
    !.
clauses(Pairs, Boundary, [clause(Start, Members)|Clauses]) :-
    Pairs = [First-_|_],
    (   fits(openers, First),
        \+ fits(enclitics, First)
    ->  Start = opened
    ;   fits(conjunctions, Boundary)
    ->  Start = conjoined
    ;   Start = continued
    ),
    clause_members(Pairs, Members, Next, Rest),
    clauses(Rest, Next, Clauses).

fits(Kind, word(_, _, _, Features, _)) :-
    Fact =.. [Kind, Conditions],
    described(Fact),
    has_features(Features, Conditions).

clause_members([], [], none, []).
clause_members([Word-Context|Pairs], Members, Next, Rest) :-
    (   arg(2, Word, separator),
        ( induced(boundary, Context) ; \+ has_induced(boundary) )
    ->  Members = [],
        Next = Word,
        Rest = Pairs
    ;   is_member(Word)
    ->  (   may_stand_apart(Word),
            ( induced(apart, Context) ; is_described_apart(Context) )
        ->  Members = [apart-Word|Others]
        ;   Members = [free-Word|Others]
        ),
        clause_members(Pairs, Others, Next, Rest)
    ;   clause_members(Pairs, Members, Next, Rest)
    ).

is_described_apart(context(Word, Left, Right)) :-
    described(apart_if(Own, Nearby, Unless)),
    p(Word, somewhere, somewhere(Own)),
    append(Left, Right, Around),
    p(Around, somewhere, somewhere(Nearby)),
    \+ ( member(Value, Unless), p(Around, somewhere, somewhere([Value])) ),
    \+ ( member(Other, Around), memberchk(finite, Other), \+ subset(Nearby, Other) ).

%!  may_stand_apart(+Word) is semidet.
%
%   Words like this one do not always belong with their clause's finite verb.

may_stand_apart(word(_, _, _, Features, _)) :-
    described(may_stand_apart(Kinds)),
    member(Conditions, Kinds),
    has_features(Features, Conditions),
    !.

clause_pieces(clause(Start, Members), clause(Start, Pieces)) :-
    findall(Rank-Candidate,
            ( candidate(Members, Candidate),
              reliability(Candidate, Reliability),
              Reliability > 0.5,
              rank(Candidate, Reliability, Rank)
            ),
            Ranked),
    sort(1, @>=, Ranked, Best),
    pairs_values(Best, Candidates),
    chosen(Candidates, Members, Pieces).

% Larger first; then the surer, with a little taken off for each word of distance.
rank(Candidate, Reliability, Size-Score) :-
    length(Candidate, Size),
    Candidate = [_-word(First, _, _, _, _)|_],
    last(Candidate, _-word(Last, _, _, _, _)),
    Score is Reliability - 0.03 * (Last - First).

chosen([], Members, Singles) :-
    findall([Member], member(Member, Members), Singles).
chosen([Candidate|Candidates], Members, Pieces) :-
    (   without(Candidate, Members, Left)
    ->  Pieces = [Candidate|Others],
        chosen(Candidates, Left, Others)
    ;   chosen(Candidates, Members, Pieces)
    ).

without([], Members, Members).
without([Taken|Candidate], [Member|Members], Left) :-
    (   Taken == Member
    ->  without(Candidate, Members, Left)
    ;   Left = [Member|Rest],
        without([Taken|Candidate], Members, Rest)
    ).

%!  candidate(+Members:list, -Candidate:list) is nondet.
%
%   Candidate is two or more of Members that could be one group.

candidate(Members, [First|Others]) :-
    append(_, [First|Later], Members),
    window(Window),
    some_of(Window, Later, Others),
    Others \== [],
    \+ is_vetoed([First|Others]).

some_of(Room, [Member|Members], Some) :-
    Room > 1,
    !,
    Left is Room - 1,
    (   Some = [Member|Rest]
    ;   Some = Rest
    ),
    some_of(Left, Members, Rest).
some_of(_, _, []).

is_vetoed(Candidate) :-
    memberchk(apart-_, Candidate),
    memberchk(_-word(_, _, _, [_, _, finite=yes|_], _), Candidate).

%!  with_gaps(+Words:list, -Items:list) is det.
%
%   Items are Words, with `gap` between two that are not adjacent.

with_gaps([Word], [Word]) :-
    !.
with_gaps([Word, Next|Words], [Word|Items]) :-
    arg(1, Word, Node),
    arg(1, Next, NextNode),
    span(n(Node), Position, _),
    span(n(NextNode), NextPosition, _),
    (   NextPosition =:= Position + 1
    ->  Items = Rest
    ;   Items = [gap|Rest]
    ),
    with_gaps([Next|Words], Rest).

% Word order is free and training data is small, so a rule also stands for its other orders, and
% for itself with a further clitic, or with a modal or auxiliary in the place of its verb.
reliability(Candidate, Reliability) :-
    pairs_values(Candidate, Words),
    is_conceivable(Words),
    (   loose_rule(Words, Loose)
    ->  (   with_gaps(Words, Items),
            group_rule(Items, _, Exact)
        ->  Reliability = Exact
        ;   Reliability = Loose
        )
    ;   simpler(Words, Simpler),
        (   Simpler = [Verb]
        ->  is_verbal(Verb),
            Found = 1
        ;   loose_rule(Simpler, Found)
        ),
        Found > 0.5
    ->  Reliability is 0.5 + Found / 10
    ).

% Most candidates fail whatever their features, and the same shapes recur in a long sentence.
is_conceivable(Words) :-
    findall(word(0, Class, Form, [A, B, C], []), member(word(_, Class, Form, [A, B, C|_], _), Words), All),
    msort(All, Bare),
    term_hash(Bare, Hash),
    (   conceivable(Hash, Bare, Known)
    ->  Known == true
    ;   ( Parsed = Bare ; simpler(Bare, Parsed) ),
        ( Parsed = [_] ; loose_rule(Parsed, _) )
    ->  assertz(conceivable(Hash, Bare, true))
    ;   assertz(conceivable(Hash, Bare, false)),
        fail
    ).

simpler(Words, Simpler) :-
    (   Plain = Words
    ;   without_addable(Words, Plain)
    ),
    (   without_clitic(Plain, Fewer)
    ;   Fewer = Plain
    ),
    (   Simpler = Fewer,
        Fewer \== Words
    ;   helper_as_verb(Fewer, Simpler)
    ;   unrefined(Fewer, Simpler)
    ).

unrefined(Words, [word(Node, Class, Plain, Features, Values)|Others]) :-
    select(word(Node, Class, Form, Features, Values), Words, Others),
    memberchk(word(_, _, passive, _, _), Others),
    described(refine(Class, Conditions, Form)),
    memberchk(form=Plain, Conditions).

without_addable(Words, Fewer) :-
    described(addable(Own, Company)),
    select(word(_, _, _, Features, _), Words, Fewer),
    has_features(Features, Own),
    forall(member(Conditions, Company),
           ( member(word(_, _, _, Other, _), Fewer),
             has_features(Other, Conditions)
           )).

without_clitic(Words, Fewer) :-
    select(Word, Words, Fewer),
    word_role(Word, clitic),
    arg(2, Word, Class),
    \+ memberchk(word(_, Class, _, _, _), Fewer).

helper_as_verb(Words, [word(Node, Class, Form, Features, Values)|Simpler]) :-
    select(Helper, Words, Others),
    Helper = word(Node, _, Form, Features, Values),
    word_role(Helper, Role),
    (   ( Role == modal ; Role == auxiliary, member(Other, Others), is_dependent(Other) )
    ->  Use = any
    ;   Role == auxiliary,
        memberchk(finite=no, Features),
        Use = governing
    ),
    once(described(class(Class, verb, _))),
    (   Use == any,
        Simpler = Others
    ;   select(Governed, Others, Simpler),
        Governed = word(_, _, _, [_, _, finite=no|_], _),
        is_verbal(Governed),
        (   Role == modal
        ->  arg(3, Governed, infinitive)
        ;   loose_rule([Helper, Governed], Reliability),
            Reliability > 0.5
        )
    ).

is_dependent(word(_, _, Form, _, _)) :-
    described(dependent(Forms)),
    memberchk(Form, Forms).

% Such a piece can be a clause's whole predicate, so two of them are two clauses.
is_self_sufficient(Piece) :-
    member(_-Word, Piece),
    Word = word(_, _, _, [_, _, finite=yes|_], _),
    \+ is_dependent(Word),
    !.

bridged([], []).
bridged([clause(_, Pieces)|Clauses], All) :-
    reach(Reach),
    (   select(Piece, Pieces, Others),
        is_incomplete(Piece),
        completed(Piece, Reach, Clauses, Later)
    ->  bridged([clause(opened, Others)|Later], All)
    ;   append(Pieces, Rest, All),
        bridged(Clauses, Rest)
    ).

is_incomplete(Piece) :-
    \+ ( member(_-Word, Piece),
         word_role(Word, verb)
       ),
    \+ memberchk(apart-_, Piece).
is_incomplete([_-Word]) :-
    once(described(class(_, prefix, _))),
    word_role(Word, verb).

completed(Piece, Reach, [clause(Start, Pieces)|Clauses], [clause(Start, Changed)|Later]) :-
    Reach > 0,
    (   (   Start == continued
        ;   Start == conjoined,
            \+ is_self_sufficient(Piece),
            member(_-Waiting, Piece),
            is_dependent(Waiting)
        ),
        select(Other, Pieces, Rest),
        \+ maplist(is_self_sufficient, [Piece, Other]),
        findall(free-Word, (member(Part, [Piece, Other]), member(_-Word, Part)), Joined),
        reliability(Joined, Reliability),
        Reliability > 0.5
    ->  Changed = [Joined|Rest],
        Later = Clauses
    ;   Changed = Pieces,
        Left is Reach - 1,
        completed(Piece, Left, Clauses, Later)
    ).

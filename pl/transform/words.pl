:- module(arbolog_transform_words,
          [ read_label/3,               % +Spelling, -Label, -Marks
            label_spelling/3,           % +Label, +Marks, -Spelling
            mark_of/2,                  % ?Mark, ?Transformation
            function/2,                 % +Word, ?Function
            has_suffix/2,               % +Word, ?Suffix
            is_member/1,                % +Word
            has_mark/2,                 % +Word, ?Mark
            marked/4,                   % +Variant, +Mark, +Word0, -Word
            without_marks/3,            % +Transformation, +Word0, -Word
            position/2,                 % +Word, -Position
            dependents/2,               % +Word, -Dependents
            with_dependents/3,          % +Dependents, +Word0, -Word
            adopt/3,                    % +Dependents, +Word0, -Word
            map_dependents/3            % :Goal, +Word0, -Word
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../packs/prague_labels', [label_parts/3]).

/** <module> Dependency trees as terms, and the marks on their labels

A tree is word(Position, Label, Marks, Dependents), with the dependents from
left to right. Label is label(Text, Function, Suffixes), the treebank's own.
Marks are what transformations have added to it, the newest first.
*/

:- meta_predicate map_dependents(2, +, -).

%!  mark_of(?Mark, ?Transformation) is nondet.
%
%   Transformation may put Mark on a label. An argument is a level of nesting.

mark_of(cc(_), coordination).
mark_of(conj(_), coordination).
mark_of(sep(_), coordination).
mark_of(shared(_), coordination).
mark_of(alone, coordination).
mark_of(own, verb_groups).
mark_of(stacked, verb_groups).

% variant_mark(?Variant, ?Meant, ?Written): what a variant writes of a mark.
variant_mark(lossless, Mark, Mark).
variant_mark(conjuncts, conj(_), conj(1)).
variant_mark(shared, shared(_), shared(1)).
variant_mark(both, conj(_), conj(1)).
variant_mark(both, shared(_), shared(1)).

%!  read_label(+Spelling:atom, -Label, -Marks:list) is det.
%!  label_spelling(+Label, +Marks:list, -Spelling:atom) is det.
%
%   Spelling is Label with Marks, as in `Obj_Co:conj2`. Level 1 is not written.

read_label(Spelling, label(Text, Function, Suffixes), Marks) :-
    atomic_list_concat(Parts, :, Spelling),
    reverse(Parts, Backwards),
    read_marks(Backwards, Marks, Rest),
    reverse(Rest, Own),
    atomic_list_concat(Own, :, Text),
    label_parts(Text, Function, Suffixes).

read_marks([Part, Next|Parts], [Mark|Marks], Rest) :-
    read_mark(Part, Mark),
    !,
    read_marks([Next|Parts], Marks, Rest).
read_marks(Rest, [], Rest).

read_mark(Part, Mark) :-
    mark_of(Mark, _),
    (   Mark =.. [Name, Level]
    ->  atom_concat(Name, Digits, Part),
        (   Digits == ''
        ->  Level = 1
        ;   atom_number(Digits, Level),
            integer(Level),
            Level > 1
        )
    ;   true
    ),
    mark_spelling(Mark, Part).

label_spelling(label(Text, _, _), Marks, Spelling) :-
    foldl(spell_mark, Marks, [], Parts),
    atomic_list_concat([Text|Parts], :, Spelling).

spell_mark(Mark, Parts, [Part|Parts]) :-
    mark_spelling(Mark, Part).

mark_spelling(Mark, Part) :-
    Mark =.. [Name|Levels],
    exclude(==(1), Levels, Written),
    atomic_list_concat([Name|Written], Part).

%!  function(+Word, ?Function:atom) is semidet.
%!  has_suffix(+Word, ?Suffix:atom) is nondet.
%
%   The parts of Word's label, in lower case.

function(word(_, label(_, Function, _), _, _), Function).

has_suffix(word(_, label(_, _, Suffixes), _, _), Suffix) :-
    member(Suffix, Suffixes).

%!  is_member(+Word) is semidet.
%
%   The treebank's own label says that Word is a member of a coordination.

is_member(Word) :-
    (   has_suffix(Word, co)
    ;   has_suffix(Word, m)
    ),
    !.

%!  has_mark(+Word, ?Mark) is semidet.

has_mark(word(_, _, Marks, _), Mark) :-
    memberchk(Mark, Marks).

%!  marked(+Variant:atom, +Mark, +Word0, -Word) is det.
%
%   Word is Word0 with as much of Mark as Variant writes.

marked(Variant, Mark, word(At, Label, Marks0, Below), word(At, Label, Marks, Below)) :-
    (   variant_mark(Variant, Mark, Written)
    ->  Marks = [Written|Marks0]
    ;   Marks = Marks0
    ).

%!  without_marks(+Transformation, +Word0, -Word) is det.
%
%   Word is Word0 with no mark of Transformation left anywhere in it.

without_marks(Transformation, word(At, Label, Marks0, Below0), word(At, Label, Marks, Below)) :-
    exclude(made_by(Transformation), Marks0, Marks),
    maplist(without_marks(Transformation), Below0, Below).

made_by(Transformation, Mark) :-
    mark_of(Mark, Transformation).

%!  position(+Word, -Position:integer) is det.
%!  dependents(+Word, -Dependents:list) is det.

position(word(At, _, _, _), At).

dependents(word(_, _, _, Below), Below).

%!  with_dependents(+Dependents:list, +Word0, -Word) is det.
%!  adopt(+Dependents:list, +Word0, -Word) is det.
%
%   Word is Word0 with Dependents instead of its own, or as well as them.

with_dependents(Dependents, word(At, Label, Marks, _), word(At, Label, Marks, Below)) :-
    sort(1, @<, Dependents, Below).

adopt(Dependents, Word0, Word) :-
    dependents(Word0, Own),
    append(Dependents, Own, All),
    with_dependents(All, Word0, Word).

%!  map_dependents(:Goal, +Word0, -Word) is det.
%
%   Word is Word0 with each dependent replaced by what Goal makes of it.

map_dependents(Goal, Word0, Word) :-
    dependents(Word0, Below0),
    maplist(Goal, Below0, Below),
    with_dependents(Below, Word0, Word).

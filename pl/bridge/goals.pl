:- module(arbolog_goals,
          [ read_goal/4,                % +Text, +Module, -Goal, -Variables
            timeout_error/2,            % +Seconds, -Error
            guarded/1                   % :Goal
          ]).
:- autoload(library(aggregate), [aggregate_all/3]).
:- autoload(library(apply), [exclude/3]).
:- autoload(library(lists), [member/2]).
:- use_module(bridge, [error_text/2]).

/** <module> Reading and running the goals that users write
*/

%!  read_goal(+Text:string, +Module, -Goal, -Variables:list) is det.
%
%   Goal is Text, with or without `?-` and a full stop. Variables are its
%   Name=Variable pairs, without those whose names start with an underscore.
%   Text in double quotes is an atom, as the labels are.

read_goal(Text, Module, Goal, Variables) :-
    split_string(Text, "", " \t\r\n", [Trimmed]),
    (   string_concat(Body, ".", Trimmed)
    ->  true
    ;   Body = Trimmed
    ),
    string_concat(Body, "\n.", Closed),
    catch(setup_call_cleanup(open_string(Closed, Stream),
                             read_only_term(Stream, Module, Term, Named),
                             close(Stream)),
          error(syntax_error(What), Where),
          refuse_syntax(Body, What, Where)),
    (   nonvar(Term),
        Term = (?- Goal)
    ->  true
    ;   Goal = Term
    ),
    (   callable(Goal)
    ->  exclude(is_hidden, Named, Variables)
    ;   throw(arbolog_error("this is not a goal",
                            "Write a question such as cat(P, 'NP').", '', 0))
    ).

read_only_term(Stream, Module, Term, Named) :-
    read_term(Stream, Term, [module(Module), variable_names(Named), double_quotes(atom)]),
    character_count(Stream, End),
    (   read_term(Stream, Rest, [syntax_errors(quiet)]),
        Rest \== end_of_file
    ->  Stop is End - 1,
        throw(error(syntax_error('a full stop ends the goal; join goals with a comma'),
                    stream(Stream, 1, 0, Stop)))
    ;   true
    ).

is_hidden(Name=_) :-
    sub_atom(Name, 0, 1, _, '_').

refuse_syntax(Text, What, Where) :-
    error_text(error(syntax_error(What), _), Said),
    (   likely_slip(Text, Slip)
    ->  format(string(Cause), "~w; ~w", [Said, Slip])
    ;   Cause = Said
    ),
    string_length(Text, Length),
    (   Where = stream(_, _, _, Offset)
    ->  Column is min(Offset, Length)
    ;   Column = Length
    ),
    split_string(Text, "\n\t", "", Lines),
    atomic_list_concat(Lines, ' ', OneLine),
    format(string(Advice), "~w~n  ~*c^", [OneLine, Column, 32]),
    throw(arbolog_error(Cause, Advice, '', 0)).

likely_slip(Text, Slip) :-
    string_chars(Text, Characters),
    findall(Count,
            ( member(Wanted, ['(', ')']), aggregate_all(count, member(Wanted, Characters), Count) ),
            [Opened, Closed]),
    (   member(Curly, ['\u2018', '\u2019', '\u201C', '\u201D']),
        memberchk(Curly, Characters)
    ->  Slip = "use straight quotes"
    ;   Opened > Closed
    ->  Slip = "a ) may be missing"
    ;   Opened < Closed
    ->  Slip = "there may be a ) too many"
    ).

%!  timeout_error(+Seconds, -Error) is det.
%
%   Error is for a goal that has used up its time.

timeout_error(Seconds, arbolog_error(Cause, Advice, '', 0)) :-
    format(string(Cause), "the goal was stopped after ~w seconds", [Seconds]),
    Advice = "Its answers are incomplete. Raise the timeout, or narrow the goal.".

:- meta_predicate guarded(0).

%!  guarded(:Goal) is nondet.
%
%   As call/1, but a call of an unknown predicate is explained.

guarded(Goal) :-
    strip_module(Goal, Module, _),
    catch(Goal,
          error(existence_error(procedure, Indicator), _),
          refuse_unknown(Module, Indicator)).

refuse_unknown(Module, Indicator) :-
    strip_module(Indicator, _, Name/Arity),
    format(string(Cause), "there is no predicate ~q/~d", [Name, Arity]),
    (   findall(Known, misspelt(Module, Name/Arity, Known), Found),
        Found \== []
    ->  true
    ;   findall(Known, akin(Name, Known), Found)
    ),
    sort(Found, Nearest),
    (   Nearest == []
    ->  Advice = "`arbolog shell` lists the predicates under help."
    ;   findall(Text, (member(Near, Nearest), format(atom(Text), "~q", [Near])), Texts),
        atomic_list_concat(Texts, ' or ', Names),
        format(string(Advice), "Did you mean ~w?", [Names])
    ),
    throw(arbolog_error(Cause, Advice, '', 0)).

misspelt(Module, Name/Arity, Other/OtherArity) :-
    functor(Head, Name, Arity),
    dwim_predicate(Module:Head, _:Similar),
    functor(Similar, Other, OtherArity).

akin(Name, Other/Arity) :-
    module_property(arbolog, exports(Vocabulary)),
    member(Other/Arity, Vocabulary),
    (   other_word(Name, Other)
    ->  true
    ;   sub_atom(Name, 0, 3, _, Start),
        sub_atom(Other, 0, 3, _, Start)
    ).

other_word(Name, Known) :-
    member(Known-Names, [ child-[parent, mother, daughter, dependent], dominates-[ancestor],
                          sibling-[sister], edge-[deprel, relation], pos-[upos], word-[token],
                          precedes-[before, follows, after], adjacent-[next], feat-[morph]
                        ]),
    memberchk(Name, Names).

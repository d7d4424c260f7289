:- module(arbolog_goals,
          [ read_goal/4,                % +Text, +Module, -Goal, -Variables
            guarded/1                   % :Goal
          ]).
:- autoload(library(apply), [exclude/3]).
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
    error_text(error(syntax_error(What), _), Cause),
    string_length(Text, Length),
    (   Where = stream(_, _, _, Offset)
    ->  Column is min(Offset, Length)
    ;   Column = Length
    ),
    split_string(Text, "\n\t", "", Lines),
    atomic_list_concat(Lines, ' ', OneLine),
    format(string(Advice), "~w~n  ~*c^", [OneLine, Column, 32]),
    throw(arbolog_error(Cause, Advice, '', 0)).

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
    functor(Head, Name, Arity),
    findall(Known,
            ( dwim_predicate(Module:Head, _:Similar),
              functor(Similar, OtherName, OtherArity),
              format(atom(Known), "~q/~d", [OtherName, OtherArity])
            ),
            Found),
    sort(Found, Nearest),
    (   Nearest == []
    ->  Advice = "`arbolog shell` lists the predicates under help."
    ;   atomic_list_concat(Nearest, ' or ', Names),
        format(string(Advice), "Did you mean ~w?", [Names])
    ),
    throw(arbolog_error(Cause, Advice, '', 0)).

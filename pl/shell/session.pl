:- module(arbolog_shell_session,
          [ start/2,                    % +Arguments, -Cells
            input_kind/2,               % +Arguments, -Cells
            define/2,                   % +Arguments, -Cells
            requests/2,                 % +Arguments, -Cells
            own_predicates/2,           % +Arguments, -Names
            supporting_clauses/2,       % +Arguments, -Texts
            request/1,                  % +Request
            forget_predicate/1          % +Name
          ]).
:- autoload(library(listing), [portray_clause/1]).
:- use_module(library(lists), [member/2]).
:- use_module('../bridge/goals').
:- use_module('../bridge/queries', []).
:- use_module('../bridge/values').
:- use_module('../query/literals').

/** <module> The state of a shell: what the user has defined, and what commands have asked for
*/

:- dynamic
    requested/1,
    typed/1.

%!  start(+Arguments:list, -Cells:list) is det.
%
%   Goals can use the shell's commands from now on.

start([], []) :-
    goal:use_module(arbolog(shell/commands)).

%!  request(+Request:list) is det.
%
%   Python is to do this. Its nodes are described now, since a correction renumbers them.

request(Request) :-
    phrase(value(Request), Cells),
    assertz(requested(Cells)).

%!  requests(+Arguments:list, -Cells:list) is det.
%
%   Cells are the requests since the last call.

requests([], Cells) :-
    findall(Cell, (retract(requested(Request)), member(Cell, Request)), Cells).

%!  input_kind(+Arguments:list(string), -Cells:list) is det.
%
%   What was typed: a `clause`, `files` with their names, a goal with a `command`, or a `question`.

input_kind([Text], Cells) :-
    read_goal(Text, goal, Term, _),
    (   ( Term = (_ :- _) ; Term = (_ --> _) )
    ->  Cells = [clause]
    ;   files(Term, Files)
    ->  Cells = [files|Files]
    ;   literal(Term, Literal),
        is_command(Literal),
        Literal \= node(_, _, _)
    ->  Cells = [command]
    ;   Cells = [question]
    ).

files(consult(File), [File]) :-
    atom(File).
files(Files, Files) :-
    is_list(Files),
    forall(member(File, Files), atom(File)).

is_command(Literal) :-
    callable(Literal),
    predicate_property(goal:Literal, imported_from(arbolog_shell_commands)).

%!  define(+Arguments:list(string), -Cells:list) is det.
%
%   Add a clause. Cells are its predicate's name and arity, and how many clauses that now has.

define([Text], [Name, Arity, Count]) :-
    read_goal(Text, goal, Term, _),
    expand_term(Term, Expanded),
    once(( Expanded = (Head :- Body) ; member((Head :- Body), Expanded) )),
    functor(Head, Name, Arity),
    (   current_predicate(Name, goal:Head),
        \+ predicate_property(goal:Head, dynamic)
    ->  format(string(Cause), "~q/~d is defined already, and not at the prompt", [Name, Arity]),
        throw(arbolog_error(Cause, "Choose another name.", '', 0))
    ;   assertz(goal:(Head :- Body))
    ),
    (   typed(Name/Arity)
    ->  true
    ;   assertz(typed(Name/Arity))
    ),
    predicate_property(goal:Head, number_of_clauses(Count)).

%!  forget_predicate(+Name) is semidet.
%
%   Remove what was typed for Name or Name/Arity, if anything was.

forget_predicate(Given) :-
    (   Given = Name/Arity
    ->  true
    ;   Name = Given
    ),
    \+ \+ typed(Name/Arity),
    forall(retract(typed(Name/Arity)),
           ( functor(Head, Name, Arity),
             retractall(goal:Head),
             abolish(goal:Name/Arity)
           )).

%!  own_predicates(+Arguments:list, -Names:list) is det.
%
%   Names are those of the predicates that were typed or consulted.

own_predicates([], Names) :-
    findall(Name,
            ( current_predicate(Name, goal:Head),
              predicate_property(goal:Head, implementation_module(goal))
            ),
            Names).

%!  supporting_clauses(+Arguments:list(string), -Texts:list) is det.
%
%   Texts are the name and then the source of each of the user's predicates that a goal needs.

supporting_clauses([Text], Texts) :-
    read_goal(Text, goal, Goal, _),
    user_predicates(Goal, goal, Heads),
    (   ( Body = Goal ; member(Head, Heads), clause(goal:Head, Body) ),
        literal(Body, Literal),
        is_command(Literal)
    ->  functor(Literal, Name, Arity),
        format(string(Cause), "~q/~d exists only in the shell", [Name, Arity]),
        throw(arbolog_error(Cause, "Ask the question without it, then save that.", '', 0))
    ;   findall(Part,
                ( member(Head, Heads),
                  functor(Head, Name, _),
                  with_output_to(string(Source),
                                 forall(clause(goal:Head, Body), portray_clause((Head :- Body)))),
                  member(Part, [Name, Source])
                ),
                Texts)
    ).

:- module(arbolog_queries,
          [ consult_file/2,             % +Arguments, -Problems
            goal_variables/2,           % +Arguments, -Names
            answers/2,                  % +Arguments, -Cells
            count_answers/2             % +Arguments, -Cells
          ]).
:- autoload(library(aggregate), [aggregate_all/3]).
:- autoload(library(lists), [member/2]).
:- autoload(library(solution_sequences), [limit/2]).
:- autoload(library(time), [alarm/4, remove_alarm/1]).
:- use_module(bridge).
:- use_module(goals).
:- use_module(values).

/** <module> Answering a user's goal over the whole loaded corpus

Goals and consulted files share the module `goal`.
*/

:- initialization(prepare_module(goal)).

:- thread_local pending/1.

%!  consult_file(+Arguments:list(string), -Problems:list) is det.
%
%   Load a user's Prolog file; see load_reporting/3.

consult_file([Path], Problems) :-
    atom_string(File, Path),
    setup_call_cleanup(open(File, read, Stream, [encoding(utf8), bom(true)]),
                       load_reporting(goal:File, [stream(Stream)], Problems),
                       close(Stream)).

%!  goal_variables(+Arguments:list(string), -Names:list) is det.
%
%   Names are the variables that a goal's answers show.

goal_variables([Text], Names) :-
    read_goal(Text, goal, _, Variables),
    findall(Name, member(Name=_, Variables), Names).

%!  answers(+Arguments:list(string), -Cells:list) is multi.
%
%   Cells are a batch of answers, each a list of the variables' values. The
%   arguments are the goal, the most answers, the most seconds (0 for no
%   limit) and the batch size. The answers found before an error come first.

answers([Text, Limit, Seconds, SizeText], Cells) :-
    read_goal(Text, goal, Goal, Variables),
    variable_values(Variables, Values),
    number_string(Size, SizeText),
    retractall(pending(_)),
    Count = count(0),
    (   catch(( bounded(Goal, Limit, Seconds),
                phrase(value(Values), Answer),
                assertz(pending(Answer))
              ), Error, true),
        (   nonvar(Error)
        ->  ( batch(Cells) ; throw(Error) )
        ;   is_full(Count, Size),
            batch(Cells)
        )
    ;   batch(Cells)
    ).

variable_values([], []).
variable_values([_=Value|Variables], [Value|Values]) :-
    variable_values(Variables, Values).

is_full(Count, Size) :-
    arg(1, Count, Before),
    Now is (Before + 1) mod Size,
    nb_setarg(1, Count, Now),
    Now =:= 0.

batch(Cells) :-
    findall(Cell, (retract(pending(Answer)), member(Cell, Answer)), Cells).

%!  count_answers(+Arguments:list(string), -Cells:list) is det.
%
%   Cells has the number of answers that answers/2 would give.

count_answers([Text, Limit, Seconds], [Count]) :-
    read_goal(Text, goal, Goal, _),
    aggregate_all(count, bounded(Goal, Limit, Seconds), Count).

bounded(Goal, LimitText, SecondsText) :-
    number_string(Limit, LimitText),
    number_string(Seconds, SecondsText),
    (   Limit > 0
    ->  within(Seconds, limit(Limit, guarded(goal:Goal)))
    ;   within(Seconds, guarded(goal:Goal))
    ).

:- meta_predicate within(+, 0).

% call_with_time_limit/2 would stop at the first answer.
within(Seconds, Goal) :-
    (   Seconds > 0
    ->  format(string(Cause), "the goal was stopped after ~w seconds", [Seconds]),
        Advice = "Its answers are incomplete. Raise --timeout, or put the most selective part first.",
        setup_call_cleanup(alarm(Seconds, throw(arbolog_error(Cause, Advice, '', 0)), Alarm, []),
                           Goal,
                           remove_alarm(Alarm))
    ;   call(Goal)
    ).

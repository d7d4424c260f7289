:- module(arbolog_cursors,
          [ open_cursor/2,              % +Arguments, -Cells
            fetch/2,                    % +Arguments, -Cells
            close_cursor/2              % +Arguments, -Cells
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../bridge/goals', [guarded/1, timeout_error/2]).
:- use_module('../bridge/queries', [prepared/4]).
:- use_module('../bridge/values').

/** <module> Several goals open at once

Each goal waits in a thread of its own, and runs only while its answers are
being fetched. So no two run at the same time.
*/

:- dynamic cursor/3.                    % Name, Thread, Queue

%!  open_cursor(+Arguments:list(string), -Cells:list) is det.
%
%   The arguments are a name for the cursor, and those of prepared/4.

open_cursor([Name, Order|Request], []) :-
    prepared(Order, Request, Goal, Values),
    message_queue_create(Queue),
    thread_create(catch(serve(Goal, Values, Queue), Error, thread_send_message(Queue, error(Error))),
                  Thread),
    assertz(cursor(Name, Thread, Queue)).

serve(Goal, Values, Queue) :-
    thread_get_message(wanted(First)),
    Left = left(First),
    forall(guarded(goal:Goal),
           ( phrase(value(Values), Answer),
             thread_send_message(Queue, answer(Answer)),
             wait_if_enough(Left)
           )),
    thread_send_message(Queue, end).

wait_if_enough(Left) :-
    (   Left = left(1)
    ->  thread_get_message(wanted(Count))
    ;   Left = left(Before),
        Count is Before - 1
    ),
    nb_setarg(1, Left, Count).

%!  fetch(+Arguments:list(string), -Cells:list) is det.
%
%   Cells are a cursor's next answers: fewer than were wanted only at the end. The arguments are
%   its name, how many, the seconds that are left and those that were allowed (0 for no limit).

fetch([Name, CountText, LeftText, Allowed], Cells) :-
    number_string(Count, CountText),
    number_string(Left, LeftText),
    cursor(Name, Thread, Queue),
    get_time(Now),
    (   Allowed == "0"
    ->  Options = []
    ;   Deadline is Now + Left,
        Options = [deadline(Deadline)]
    ),
    thread_send_message(Thread, wanted(Count)),
    received(Count, Queue, Options, Allowed, Answers),
    findall(Cell, (member(Answer, Answers), member(Cell, Answer)), Cells).

received(0, _, _, _, []) :-
    !.
received(Count, Queue, Options, Allowed, Answers) :-
    (   thread_get_message(Queue, Message, Options)
    ->  true
    ;   timeout_error(Allowed, Late),
        Message = error(Late)
    ),
    (   Message = answer(Answer)
    ->  Answers = [Answer|Rest],
        Fewer is Count - 1,
        received(Fewer, Queue, Options, Allowed, Rest)
    ;   Message = error(Error)
    ->  throw(Error)
    ;   Answers = []
    ).

%!  close_cursor(+Arguments:list(string), -Cells:list) is det.
%
%   End a cursor's goal, wherever it is.

close_cursor([Name], []) :-
    forall(retract(cursor(Name, Thread, Queue)),
           ( catch(thread_signal(Thread, abort), error(existence_error(_, _), _), true),
             thread_join(Thread, _),
             message_queue_destroy(Queue)
           )).

:- module(arbolog_regexes,
          [ matching/2                  % +Arguments, -Cells
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../tree/text', [matches/2]).

/** <module> Regular expressions for the search on columns
*/

%!  matching(+Arguments:list(string), -Cells:list) is det.
%
%   The arguments are an expression and texts. The one cell has, for each text, a 1 if the
%   expression matches in it, and a 0 if not.

matching([RegexText|Texts], [Flags]) :-
    atom_string(Regex, RegexText),
    maplist(flag_for(Regex), Texts, Codes),
    string_codes(Flags, Codes).

flag_for(Regex, Text, Code) :-
    (   matches(Text, Regex)
    ->  Code = 0'1
    ;   Code = 0'0
    ).

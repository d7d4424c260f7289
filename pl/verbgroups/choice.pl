:- module(arbolog_rule_choice,
          [ sentence_language/3,        % +Sentence, -Language, -Evidence
            words_language/2            % +Forms, -Language
          ]).
:- encoding(utf8).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../store/facts').
:- use_module('../tree/text', [matches/2]).

/** <module> Which of the shipped rules fit a file

Its first words decide: by their tags if these are of one language's tagset,
and else by their spelling. Where nothing speaks for another, it is Czech.
*/

:- dynamic file_language/3.

:- multifile arbolog_facts:derived/1.

arbolog_facts:derived(arbolog_rule_choice:file_language(_, _, _)).

tagset(cs, '^([A-Z].{14}|k[0-9A-Z]([a-z].)*)$').
tagset(de, '^(V[AMV](FIN|INF|PP|IMP|IZU)|ART|APPR.*|ADJ[AD]|PPER|KON|KOUS|NE|\\$[.,(])$').
tagset(en, '^(VB[DGNPZ]|MD|DT|IN|JJ[RS]?|NNP?S|NNP|PRP\\$?|RB|CC)$').

% Common words that neither of the other two languages has.
spelling(cs, '[áčďéěíňřšťůýž]|^(se|je|na|ve|jsem|byl|bych|byste)$').
spelling(de, '[äöüß]|^(der|die|das|und|ist|nicht|ich|er|sie|es|wir|hat|wird|eine?|zu|mit|sich)$').
spelling(en, '^(the|of|and|is|are|not|it|he|she|we|you|they|ha(s|ve|d)|be|been|that|with|would|did)$').

%!  sentence_language(+Sentence:integer, -Language:atom, -Evidence:atom) is det.
%
%   Evidence for the Language of Sentence's file is its `tags`, its `words`, or `nothing`.

sentence_language(S, Language, Evidence) :-
    sentence_record(S, [file=File]),
    !,
    (   file_language(File, Known, Why)
    ->  true
    ;   findall(Form-Tag, limit(500, file_word(File, Form, Tag)), Words),
        judged(Words, Known, Why),
        assertz(file_language(File, Known, Why))
    ),
    Language-Evidence = Known-Why.

file_word(File, Form, Tag) :-
    sentence_record(S, [file=File]),
    sentence_node(S, N),
    node(N, [kind=word, form=Form, tag=Pos, xpos=Xpos]),
    ( Xpos == '' -> Tag = Pos ; Tag = Xpos ).

judged(Words, Language, Evidence) :-
    findall(Tag, member(_-Tag, Words), Tags),
    findall(Lower, (member(Form-_, Words), downcase_atom(Form, Lower)), Forms),
    length(Words, Count),
    (   commonest(tagset, Tags, Language, Fitting),
        Fitting * 4 > Count
    ->  Evidence = tags
    ;   commonest(spelling, Forms, Language, Fitting),
        Fitting > 0
    ->  Evidence = words
    ;   Language-Evidence = cs-nothing
    ).

commonest(Table, Values, Language, Most) :-
    aggregate_all(max(Count, Each),
                  ( call(Table, Each, Pattern),
                    aggregate_all(count, (member(Value, Values), matches(Value, Pattern)), Count)
                  ),
                  max(Most, Language)).

%!  words_language(+Forms:list(atom), -Language:atom) is det.
%
%   The same for words without tags.

words_language(Forms, Language) :-
    findall(Form-'', member(Form, Forms), Words),
    judged(Words, Language, _).

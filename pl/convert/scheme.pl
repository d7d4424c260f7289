:- module(arbolog_scheme,
          [ has_head_rules/1,           % +Scheme
            head_rule/3,                % +Scheme, +Category, -Rule
            declared/2,                 % +Scheme, ?Fact
            listed/3,                   % +Scheme, +List, +Label
            universal_tag/3             % +Scheme, +Tag, -Upos
          ]).
:- autoload(library(lists), [member/2]).
:- autoload(library(readutil), [read_file_to_terms/3]).

/** <module> Schemes: head and label tables, read as data
*/

:- dynamic
    loaded/1,
    stored_rule/3,                      % Category, Scheme, Rule
    stored_setting/2,                      % Fact, Scheme
    stored_member/3,                    % Label, List, Scheme
    stored_upos/3.                      % Tag, Scheme, Upos

%!  has_head_rules(+Scheme:atom) is semidet.
%
%   Scheme has a head table, which is now loaded.

has_head_rules(Scheme) :-
    (   loaded(Scheme)
    ->  true
    ;   forall(scheme_file(Scheme, File), load(Scheme, File)),
        assertz(loaded(Scheme))
    ),
    once(stored_rule(_, Scheme, _)).

scheme_file(Scheme, File) :-
    module_property(arbolog_scheme, file(Here)),
    file_directory_name(Here, Folder),
    atomic_list_concat([Folder, '/../schemes/', Scheme, '.pl'], File),
    exists_file(File).

load(Scheme, File) :-
    read_file_to_terms(File, Facts, [encoding(utf8)]),
    forall(member(Fact, Facts), store(Fact, Scheme)).

store((:- _), _) :-
    !.
store(head_rule(Category, Labels, Tags, Direction), Scheme) :-
    !,
    assertz(stored_rule(Category, Scheme, head_rule(Category, Labels, Tags, Direction))).
store(upos(Upos, Tags), Scheme) :-
    !,
    forall(member(Tag, Tags), assertz(stored_upos(Tag, Scheme, Upos))).
store(Fact, Scheme) :-
    assertz(stored_setting(Fact, Scheme)),
    forall(( Fact =.. [List, Labels],
             is_list(Labels),
             member(Label, Labels)
           ),
           assertz(stored_member(Label, List, Scheme))).

%!  head_rule(+Scheme, +Category, -Rule) is nondet.
%
%   Rule is a head rule for Category, in the order of the table.

head_rule(Scheme, Category, Rule) :-
    stored_rule(Category, Scheme, Rule).

%!  declared(+Scheme, ?Fact) is nondet.
%
%   The scheme's file has this Fact.

declared(Scheme, Fact) :-
    stored_setting(Fact, Scheme).

%!  listed(+Scheme, +List:atom, +Label:atom) is semidet.
%
%   Label is in the scheme's fact List([...]).

listed(Scheme, List, Label) :-
    stored_member(Label, List, Scheme),
    !.

%!  universal_tag(+Scheme, +Tag:atom, -Upos:atom) is det.
%
%   Upos is Tag as a part of speech of Universal Dependencies; 'X' if unknown.

universal_tag(Scheme, Tag, Upos) :-
    (   stored_upos(Tag, Scheme, Found)
    ->  Upos = Found
    ;   Upos = 'X'
    ).

:- module(arbolog_pack_prague,
          [ well_formed_label/2,        % +Function, +Suffixes
            plain/2,                    % ?Node, +Functions
            holder/2,                   % +Node, -Holder
            group_member/2,             % +Group, -Member
            member_function/2,          % +Member, -Function
            heads_group/1,              % ?Node
            stray_member/1,             % ?Node
          marks_members/1,            % +Node
            governor/2,                 % +Node, -Governor
            has_content_dependent/1,    % +Node
            is_punctuation/1,           % +Word
            word_class/2,               % +Word, ?Class
            is_finite/1,                % +Word
            case/2                      % +Word, ?Case
          ]).
:- use_module('../arbolog').
:- reexport(common).
:- reexport(prague_labels).

/** <module> What the `prague` pack knows about analytical trees

A group is a coordination or an apposition. Tags and features are understood in
their Czech and Perseus spellings; about others, nothing is claimed.
*/

%!  well_formed_label(+Function, +Suffixes:list) is semidet.
%
%   These are the parts of a label of some Prague-style treebank.

well_formed_label(Function, Suffixes) :-
    known_function(Function),
    well_formed_suffixes(Suffixes).

well_formed_suffixes([]).
well_formed_suffixes([exd, Function|Suffixes]) :-
    !,
    well_formed_label(Function, Suffixes).
well_formed_suffixes([Suffix|Suffixes]) :-
    memberchk(Suffix, [co, ap, m, pa, p, exd]),
    well_formed_suffixes(Suffixes).

known_function(Function) :-
    functions(_, Functions),
    memberchk(Function, Functions),
    !.

functions(czech,   [pred, sb, obj, adv, atv, atvv, atr, pnom, coord, apos, exd, auxc, auxg, auxk,
                    auxo, auxp, auxr, auxs, auxt, auxv, auxx, auxy, auxz, atratr, atradv, advatr,
                    atrobj, objatr, denom, partl, vocat]).
functions(perseus, [ocomp, xseg, mwe]).
functions(greek,   [iobj]).
functions(arabic,  [ante, auxe, auxm, predc, prede, predm, predp]).
functions(tamil,   [aadjn, acomp, adjatr, auxa, cc, comp]).
functions(hamledt, [apposition, neg, nr]).

%!  plain(?Node, +Functions:list) is nondet.
%
%   Node has one of Functions, and its head is not said to be elided.

plain(Node, Functions) :-
    afun_in(Node, Functions),
    \+ has_elided_head(Node).

%!  holder(+Node, -Holder) is semidet.
%
%   Holder is Node's nearest ancestor that is no preposition or subordinator.

holder(Node, Holder) :-
    child(Parent, Node),
    (   afun_in(Parent, [auxp, auxc])
    ->  holder(Parent, Holder)
    ;   Holder = Parent
    ).

%!  group_member(+Group, -Member) is nondet.
%
%   Member is a member of Group. A group inside it counts even without a mark,
%   since Perseus mostly gives it none.

group_member(Group, Member) :-
    child(Group, Child),
    (   member_mark(Child, _)
    ->  Member = Child
    ;   afun_in(Child, [auxp, auxc])
    ->  group_member(Child, Member)
    ;   afun_in(Child, [coord, apos]),
        Member = Child
    ).

%!  member_function(+Member, -Function) is semidet.
%
%   Member has a Function of its own, which the other members should share.

member_function(Member, Function) :-
    afun(Member, Function),
    \+ memberchk(Function, [coord, apos, exd, auxp, auxc]),
    \+ has_elided_head(Member).

%!  heads_group(?Node) is nondet.
%
%   Node is the technical head of a group. Tamil, and Perseus in part, put Apos
%   on the apposed word itself, which then has no members.

heads_group(Node) :-
    (   afun(Node, coord)
    ;   afun(Node, apos),
        once(( is_punctuation(Node)
             ; tagged(Node, [c, u, 'J', 'Z'])
             ; child(Node, Member),
               member_mark(Member, ap)
             ))
    ).

%!  stray_member(?Node) is nondet.
%
%   Node is marked as a member, but hangs from something other than a group. A
%   node with no head at all is left to the `structure` pack.

stray_member(Node) :-
    member_mark(Node, _),
    \+ has_elided_head(Node),
    (   holder(Node, Holder)
    ->  \+ afun_in(Holder, [coord, apos])
    ;   \+ unattached(Node),
        \+ ( dominates(Above, Node),
             unattached(Above)
           )
    ).

%!  marks_members(+Node) is semidet.
%
%   Node's sentence has a member mark, so the treebank is one that uses them.

marks_members(Node) :-
    in_sentence(Node, Sentence),
    in_sentence(Other, Sentence),
    member_mark(Other, _),
    !.

%!  governor(+Node, -Governor) is semidet.
%
%   Governor is Node's nearest ancestor that is no technical head.

governor(Node, Governor) :-
    child(Parent, Node),
    (   afun_in(Parent, [auxp, auxc, coord, apos])
    ->  governor(Parent, Governor)
    ;   Governor = Parent
    ).

%!  has_content_dependent(+Node) is semidet.
%
%   Node has a dependent that is not labelled as punctuation.

has_content_dependent(Node) :-
    child(Node, Child),
    \+ plain(Child, [auxx, auxg, auxk]),
    !.

%!  is_punctuation(+Word) is semidet.
%
%   Word is spelt with sentence punctuation only. A symbol, such as `%`, can
%   have any function.

is_punctuation(Word) :-
    word(Word),
    form(Word, Form),
    matches(Form, '^[.,;:!?]+$').

%!  word_class(+Word, ?Class) is semidet.
%
%   Word is a `noun`, `adjective`, `verb` or `preposition`.

word_class(Word, Class) :-
    pos(Word, Tag),
    (   Tag == 'R'
    ->  xpos(Word, Detailed),           % Tamil's R is a pronoun
        matches(Detailed, '^([RVF]|R[RVF](--.*)?)$'),
        Class = preposition
    ;   tag_class(Tag, Class)
    ).

tag_class(n,   noun).
tag_class('N', noun).
tag_class(a,   adjective).
tag_class('A', adjective).
tag_class(v,   verb).
tag_class('V', verb).
tag_class(r,   preposition).

%!  is_finite(+Word) is semidet.
%
%   Word is a finite verb, or a Czech past participle, which serves as one.

is_finite(Word) :-
    (   pos(Word, v)
    ->  feat(Word, mood, Mood),
        memberchk(Mood, [i, s, m, o])
    ;   pos(Word, 'V'),
        xpos(Word, Detailed),
        matches(Detailed, '^([Bip]|V[Bip](.{13})?)$')
    ),
    !.

%!  case(+Word, ?Case) is semidet.
%
%   Word is in this Case, such as `dative`.

case(Word, Case) :-
    (   feat(Word, case, Value)
    ;   feat(Word, 'Cas', Value)
    ),
    case_name(Value, Name),
    !,
    Case = Name.

case_name(n,   nominative).
case_name(g,   genitive).
case_name(d,   dative).
case_name(a,   accusative).
case_name(v,   vocative).
case_name(b,   ablative).
case_name(l,   locative).
case_name('1', nominative).
case_name('2', genitive).
case_name('3', dative).
case_name('4', accusative).
case_name('5', vocative).
case_name('6', locative).
case_name('7', instrumental).

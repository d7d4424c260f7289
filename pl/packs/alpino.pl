:- module(arbolog_pack_alpino,
          [ category/2,                 % ?Phrase, ?Category
            category_in/2,              % ?Phrase, +Categories
            daughter/3,                 % ?Phrase, ?Relation, ?Daughter
            own_daughter/3,             % ?Phrase, ?Relation, ?Daughter
            known_category/1,           % +Category
            known_relation/1,           % +Relation
            required/2,                 % ?Category, ?Relation
            relation_places/2,          % ?Relation, ?Categories
            word_class/2,               % ?Word, ?Class
            cgn/2,                      % +Word, +Value
            verb_form/2                 % +Word, -Form
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../arbolog').
:- reexport(common).

/** <module> What the `alpino` pack knows about the Lassy, Alpino and CGN scheme

Labels are given in lower case, and also found in upper case, as export files
have them.
*/

spelling(Label, Label).
spelling(Label, Upper) :-
    upcase_atom(Label, Upper),
    Upper \== Label.

%!  category(?Phrase, ?Category) is nondet.
%
%   As cat/2, in lower case.

category(Phrase, Category) :-
    (   var(Phrase),
        nonvar(Category)
    ->  spelling(Category, Written),
        cat(Phrase, Written)
    ;   cat(Phrase, Written),
        downcase_atom(Written, Category)
    ).

%!  category_in(?Phrase, +Categories:list) is nondet.
%
%   Phrase has one of Categories.

category_in(Phrase, Categories) :-
    (   nonvar(Phrase)
    ->  category(Phrase, Category),
        memberchk(Category, Categories)
    ;   member(Category, Categories),
        category(Phrase, Category)
    ).

%!  own_daughter(?Phrase, ?Relation, ?Daughter) is nondet.
%
%   As child/3, in lower case.

own_daughter(Phrase, Relation, Daughter) :-
    (   var(Phrase),
        var(Daughter),
        nonvar(Relation)
    ->  spelling(Relation, Written),
        child(Phrase, Written, Daughter)
    ;   child(Phrase, Written, Daughter),
        downcase_atom(Written, Relation)
    ).

%!  daughter(?Phrase, ?Relation, ?Daughter) is nondet.
%
%   Daughter has Relation in Phrase, there or through a co-indexed node. The
%   empty elements that stand for such nodes are left out, so none counts twice.

daughter(Phrase, Relation, Daughter) :-
    own_daughter(Phrase, Relation, Daughter),
    \+ ( empty(Daughter),
         \+ form(Daughter, _)
       ).
daughter(Phrase, Relation, Daughter) :-
    secondary(Phrase, Written, Daughter),
    downcase_atom(Written, Relation).

%!  known_category(+Category) is semidet.
%!  known_relation(+Relation) is semidet.
%
%   The label is one of Lassy's, or of those that only CGN has.

known_category(Category) :-
    memberchk(Category, [np, pp, smain, ssub, sv1, inf, ppart, ppres, ti, oti, ahi, cp, svan, ap,
                         advp, detp, rel, whrel, whsub, whq, conj, du, mwu, top, list, compp]).

known_relation(Relation) :-
    memberchk(Relation, [hd, mod, obj1, det, su, mwp, cnj, crd, vc, body, cmp, predc, predm, app,
                         rhd, whd, pc, ld, me, se, svp, sup, obj2, pobj1, obcomp, hdf, dp, nucl,
                         sat, tag, dlink, top, lp, prt, part, '--', '']).

%!  required(?Category, ?Relation) is nondet.
%
%   A phrase of Category has a daughter with Relation.

required(Category, Relation) :-
    parts(Categories, Relations),
    member(Category, Categories),
    member(Relation, Relations).

parts([smain, ssub, sv1, inf, ppart, ppres, np, pp, ap, advp], [hd]).
parts([cp, ti, oti, ahi], [cmp, body]).
parts([rel, whrel], [rhd, body]).
parts([whq, whsub], [whd, body]).

%!  relation_places(?Relation, ?Categories:list) is nondet.
%
%   Relation occurs only in phrases of these Categories.

relation_places(cnj,   [conj]).
relation_places(crd,   [conj]).
relation_places(mwp,   [mwu]).
relation_places(dp,    [du]).
relation_places(nucl,  [du]).
relation_places(sat,   [du]).
relation_places(tag,   [du]).
relation_places(dlink, [du]).
relation_places(rhd,   [rel, whrel]).
relation_places(whd,   [whq, whsub]).
relation_places(cmp,   [cp, ti, oti, ahi, svan]).
relation_places(body,  [cp, ti, oti, ahi, svan, rel, whrel, whq, whsub]).
relation_places(su,    [smain, ssub, sv1, inf, ppart, ppres]).

%!  word_class(?Word, ?Class) is nondet.
%
%   Word has this Class, by its `pt` or by Alpino's older `pos`. The older `det`
%   covers more than articles, and has no class here.

word_class(Word, Class) :-
    (   nonvar(Word)
    ->  pos(Word, Written),
        downcase_atom(Written, Tag),
        tag_class(Tag, Class)
    ;   tag_class(Tag, Class),
        spelling(Tag, Written),
        pos(Word, Written)
    ).

tag_class(n,    noun).
tag_class(noun, noun).
tag_class(name, noun).
tag_class(ww,   verb).
tag_class(verb, verb).
tag_class(vz,   preposition).
tag_class(prep, preposition).
tag_class(adj,  adjective).
tag_class(bw,   adverb).
tag_class(adv,  adverb).
tag_class(vnw,  pronoun).
tag_class(pron, pronoun).
tag_class(tw,   numeral).
tag_class(num,  numeral).
tag_class(vg,   conjunction).
tag_class(lid,  article).

%!  cgn(+Word, +Value) is semidet.
%
%   Word's CGN tag has Value, as an attribute or inside `WW(pv,tgw,ev)`.

cgn(Word, Value) :-
    (   feat(Word, _, Text)
    ;   xpos(Word, Text)
    ),
    (   Text == Value
    ->  true
    ;   sub_atom(Text, _, 1, 0, ')'),
        split_string(Text, "(,)", "", [_|Values]),
        atom_string(Value, String),
        memberchk(String, Values)
    ),
    !.

%!  verb_form(+Word, -Form) is semidet.
%
%   Word is finite (`pv`), an infinitive (`inf`) or a participle (`vd`, `od`).

verb_form(Word, Form) :-
    word_class(Word, verb),
    member(Found, [pv, inf, vd, od]),
    cgn(Word, Found),
    !,
    Form = Found.

:- module(language_de, []).
:- encoding(utf8).

/** <module> German verb groups, in STTS

A group is a chain of verbs, with `zu` and a separable particle. The file is
read as data; docs/guide/verbgroups.md explains its facts.
*/

version(1).

tags('^[A-Z$]',
     [ '^VA' - [pos=verb, kind=auxiliary], '^VM' - [pos=verb, kind=modal], '^VV' - [pos=verb],
       '^PTKVZ' - [pos=verb_particle], '^PTKZU' - [pos=zu], '^N' - [pos=noun],
       '^ADJ' - [pos=adjective], '^ADV' - [pos=adverb], '^AP' - [pos=preposition],
       '^ART' - [pos=article], '^P(REL|W)' - [pos=relative], '^PTK' - [pos=particle],
       '^P' - [pos=pronoun], '^KOU' - [pos=subordinator], '^KON' - [pos=conjunction],
       '^\\$' - [pos=punctuation],
       '^V.FIN' - [form=tensed], '^V.IMP' - [form=imperative], '^V.INF' - [form=infinitive],
       '^VVIZU' - [form=zu_infinitive], '^V.PP' - [form=participle],
       '^V.*person=1' - [person=1], '^V.*person=2' - [person=2], '^V.*person=3' - [person=3],
       '^V.*=Sg' - [number=singular], '^V.*=Pl' - [number=plural],
       '^V.*=Past' - [tense=past], '^V.*=Pres' - [tense=present], '^V.*=Subj' - [mood=subjunctive]
     ]).

class(werden, auxiliary,
      [kind=auxiliary,
       word=[werde, wirst, wird, werden, werdet, wurde, wurdest, wurden, wurdet, würde, würdest,
             würden, würdet, worden, geworden]]).
class(aux, auxiliary, [kind=auxiliary]).
class(modal, modal, [kind=modal]).
class(verb, verb, [pos=verb]).
class(particle, prefix, [pos=verb_particle]).
class(zu, clitic, [pos=zu]).

finite([tensed, imperative]).
separators([',', ;, :, '(', ')', -, '–', '.', ?, !]).
conjunctions([pos=conjunction]).
openers([pos=[subordinator, relative, conjunction]]).
may_stand_apart([[form=[infinitive, zu_infinitive, participle]], [class=zu]]).
agreeing([]).

joins(['SVP', 'PM'], []).
joins(['OC'], [form=[infinitive, zu_infinitive, participle]]).

category(mood, imperative, [[form=imperative]]).
category(mood, conditional, [[mood=subjunctive]]).
category(mood, indicative, [[finite=yes]]).
category(mood, infinitive, [[form=[infinitive, zu_infinitive]]]).
category(mood, participle, []).
category(tense, past, [[tense=past]]).
category(tense, past, [[class=aux, finite=yes], [form=[participle, infinitive]]]).
category(tense, future, [[class=werden, finite=yes], [form=infinitive]]).
category(tense, present, [[tense=present]]).
category(voice, passive, [[class=werden], [class=verb, form=participle]]).
category(voice, active, []).

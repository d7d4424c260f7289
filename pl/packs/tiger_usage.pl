:- module(arbolog_pack_tiger_usage,
          [ usual_tags/2,               % ?Form, ?Tags
            tag_members/2,              % ?Tag, ?Forms
            usual_places/2,             % ?Label, ?Categories
            usual_fillers/2,            % ?Label, ?Tags
            rules_out/2,                % +Label, +Tag
            last_kernel/2,              % +Phrase, -Kernel
            own_preposition/2,          % +Phrase, -Form
            verb_of_kind/2              % +Verb, ?Kind
          ]).
:- encoding(utf8).
:- use_module(library(lists), [last/2, member/2]).
:- use_module('../arbolog').
:- use_module(tiger).

/** <module> How STTS and the TIGER scheme treat German's closed classes and functions
*/

term_expansion(words(Forms, Tags), Clauses) :-
    findall(usual_tags(Form, Tags), member(Form, Forms), Clauses).

%!  usual_tags(?Form, ?Tags:list) is nondet.
%
%   The word Form, in lower case, nearly always has one of Tags.

words([deshalb, deswegen, darum, dabei, dafür, dagegen, daran, darauf, daraus, darin, darüber,
       darunter, davon, davor, dazu, danach, dadurch, daher, daneben, demnach, hierfür, hierzu,
       hierbei, trotzdem, außerdem, zudem, stattdessen],
      ['PROAV', 'PAV', 'PTKVZ']).
words([auch, noch, nur, schon, sehr, jetzt, heute, gestern, hier, dort, immer, nie, niemals, oft,
       bereits, vielleicht, sogar, etwa, fast, kaum, bisher, bislang, damals, dann, nun, erst,
       zuerst, zunächst, zumindest, allerdings, freilich, leider, gern, gerne, ebenfalls, ebenso,
       durchaus, eher, bald, sonst, überhaupt, überall, jedenfalls, derzeit, zuletzt, ohnehin,
       insgesamt, besonders, mindestens, wenigstens, meistens, manchmal, gar, also, eben, nämlich,
       schließlich, eigentlich, endlich, lediglich, anders, sofort, inzwischen, mittlerweile],
      ['ADV', 'KON', 'PTKANT']).
words([für, von, aus, bei, seit, gegen, in, trotz, zwischen, ohne, unter, hinter, neben, durch, mit,
       an, auf, vor, nach, über],
      ['APPR', 'APPO', 'APZR', 'PTKVZ', 'ADV', 'KOUS', 'KOUI']).
words([als, wie], ['KOKOM', 'KOUS', 'APPR', 'KON', 'PWAV']).
words([aber, doch, jedoch], ['ADV', 'KON', 'PTKANT']).
words([warum, wieso, weshalb, wo, wann, woher, wohin, womit, wofür, wobei, worauf], ['PWAV']).
words([niemand, jemand, nichts], ['PIS', 'PIAT']).
words([sie, du, ihnen], ['PPER']).
words([diese, dieser, diesem, diesen, dieses, jene, jener, jenen], ['PDAT', 'PDS']).
words([kein, keine, keinen, keinem, keiner, jede, jeder, jeden, jedem, jedes],
      ['PIAT', 'PIS', 'PIDAT']).
words([haben, werden], ['VAFIN', 'VAINF']).
words([worden, gewesen, geworden, gehabt], ['VAPP']).
words([können, müssen, sollen, wollen, dürfen], ['VMFIN', 'VMINF', 'VMPP']).
words([sei, seien, habe, werde, würde, würden, hätten, wären], ['VAFIN', 'VAIMP']).

%!  tag_members(?Tag, ?Forms:list) is nondet.
%
%   Forms are all the standard words, in lower case, that have Tag.

tag_members('ART', [der, die, das, des, dem, den, ein, eine, einer, eines, einem, einen]).
tag_members('PRELS', [der, die, das, dem, den, denen, dessen, deren, derer, was, wer, wem, wen,
                      welcher, welche, welches, welchem, welchen]).
tag_members('PRF', [sich, mich, mir, dich, dir, uns, euch, einander]).
tag_members('PPER', [ich, du, er, sie, es, wir, ihr, mich, mir, dich, dir, ihn, ihm, uns, euch,
                     ihnen,
                     meiner, deiner, seiner, ihrer, unser, euer, s, '\'s', '’s']).
tag_members('KOKOM', [als, wie, denn]).
tag_members('KON', [und, oder, aber, doch, denn, sondern, sowie, bis, weder, noch, entweder, sowohl,
                    als, wie, jedoch, beziehungsweise, 'bzw.', respektive, plus, 'u.', &, /, +]).
tag_members('PTKNEG', [nicht]).
tag_members('PTKZU', [zu]).

%!  usual_places(?Label, ?Categories:list) is nondet.
%!  usual_fillers(?Label, ?Tags:list) is nondet.
%
%   As label_places/2 and label_fillers/2, for functions that have rare exceptions.

usual_places('AG',  ['NP', 'PP', 'PN', 'AP']).
usual_places('PG',  ['NP', 'PP']).
usual_places('APP', ['NP', 'PP', 'AVP']).
usual_places('RC',  ['NP', 'PP', 'S', 'VP', 'AVP']).
usual_places('MNR', ['NP', 'PP', 'S', 'VP', 'PN']).
usual_places('OA',  ['S', 'VP', 'AP']).
usual_places('DA',  ['S', 'VP', 'AP', 'AVP']).
usual_places('PD',  ['S', 'VP', 'AP']).
usual_places('JU',  ['S', 'VP', 'NP', 'PP', 'AP', 'AVP']).
usual_places('SBP', ['S', 'VP', 'AP']).
usual_places('CVC', ['S', 'VP', 'AP']).

usual_fillers('OC', ['VP', 'CVP', 'S', 'CS', 'VZ', 'CVZ', 'CO', 'DL', 'VVPP', 'VVINF', 'VVIZU',
                     'VAPP', 'VAINF', 'VMINF', 'VMPP', 'CH', 'NP']).
usual_fillers('RE', ['S', 'CS', 'VP', 'CVP', 'VZ', 'VVIZU', 'NP', 'CNP', 'PP', 'CO', 'DL', 'PN']).
usual_fillers('MO', ['PP', 'CPP', 'ADV', 'AVP', 'CAVP', 'ADJD', 'AP', 'CAP', 'AA', 'PROAV', 'PAV',
                     'PWAV', 'S', 'CS', 'VP', 'CVP', 'NP', 'CNP', 'NN', 'NE', 'PN', 'CARD', 'NM',
                     'CO',
                     'PTKA', 'PIS', 'PWS', 'VVPP', 'PTKNEG', 'ISU', 'CH', 'FM', 'PTKANT', 'ADJA',
                     'KON', 'APPR', 'PIAT', 'TRUNC', 'XY', 'DL', 'VZ', 'PRELS']).
usual_fillers('MNR', ['PP', 'CPP', 'ADV', 'AVP', 'CAVP', 'PROAV', 'PAV', 'PWAV', 'NP', 'CNP', 'AP',
                      'CAP', 'ADJD', 'S', 'CS', 'VP', 'CO', 'CARD', 'NE', 'NN', 'PN']).

%!  rules_out(+Label, +Tag) is semidet.
%
%   A conjunction with Tag cannot have Label, so the word is rather a misspelt other one.

rules_out(Label, Tag) :-
    memberchk(Tag-Labels, ['KOUS'-['CP', 'CJ', 'AVC', 'CM'], 'PTKNEG'-['NG', 'MO', 'HD', 'AVC']]),
    \+ memberchk(Label, Labels).

%!  last_kernel(+Phrase, -Kernel) is semidet.
%
%   Kernel is the last NK daughter of Phrase, or its HD where a treebank marks that.

last_kernel(Phrase, Kernel) :-
    findall(Each, ( child(Phrase, Each), labelled(Each, ['NK', 'HD']) ), Kernels),
    last(Kernels, Kernel).

%!  own_preposition(+Phrase, -Form) is semidet.
%
%   Form is the first preposition of the PP, in lower case.

own_preposition(Phrase, Form) :-
    once(child(Phrase, 'AC', Preposition)),
    lower_form(Preposition, Form).

%!  verb_of_kind(+Verb, ?Kind) is semidet.
%
%   Verb is a form of `sein`, `werden` or `haben`, a `modal`, or another `linking` verb.

verb_of_kind(Verb, Kind) :-
    lower_form(Verb, Form),
    pos(Verb, Tag),
    (   sub_atom(Tag, 0, 2, _, 'VM')
    ->  Found = modal
    ;   sub_atom(Tag, 0, 2, _, 'VA')
    ->  (   starts_with(Form, [ha, hä, geha])
        ->  Found = haben
        ;   starts_with(Form, [wer, wir, wur, wür, wor, gewo, ward])
        ->  Found = werden
        ;   Found = sein
        )
    ;   starts_with(Form, [bleib, blieb, geblieb, heiß, hieß, schein, schien, erschein, erschien,
                           wirk, kling, klang, gelt, gilt, galt, nenn, nann, genann])
    ->  Found = linking
    ),
    Kind = Found.

starts_with(Form, Starts) :-
    member(Start, Starts),
    sub_atom(Form, 0, _, _, Start),
    !.

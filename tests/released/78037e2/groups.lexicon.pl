:- module('lexicon_groups', []).
:- encoding(utf8).

% Learned by arbolog from village.xml.
% It is read as data.

version(1).

tag(1, 'TRUNC|TRUNC').
tag(2, 'VVINF|VVINF|verbform=Inf').
tag(3, 'VVPP|VVPP|verbform=Psp').
tag(4, 'VAFIN|VAFIN|person=3|number=Sg|tense=Pres|mood=Ind').
tag(5, 'VMFIN|VMFIN|person=1|number=Pl|tense=Pres|mood=Ind').
tag(6, 'VVFIN|VVFIN|person=3|number=Pl|tense=Pres|mood=Ind').
tag(7, 'VVFIN|VVFIN|person=3|number=Sg|tense=Pres|mood=Ind').
tag(8, 'ADJD|ADJD|degree=Pos').
tag(9, 'ADV|ADV').
tag(10, 'ART|ART|case=Acc|number=Sg|gender=Fem').
tag(11, 'KON|KON').
tag(12, 'NE|NE|case=Nom|number=Sg|gender=Fem').
tag(13, 'PTKNEG|PTKNEG').
tag(14, 'APPR|APPR').
tag(15, 'PPER|PPER|person=1|case=Nom|number=Pl').
tag(16, '$,|$,').
tag(17, 'PRELS|PRELS|case=Nom|number=Pl|gender=Masc').
tag(18, 'PTKVZ|PTKVZ').
word('!',[r('!',16,1)]).
word(',',[r(',',16,2)]).
word('.',[r('.',16,7)]).
word('auf',[r('auf',9,1)]).
word('bis',[r('bis',14,1)]).
word('bäckerin',[r('Bäckerin',12,1)]).
word('das',[r('der',10,1)]).
word('den',[r('der',10,2)]).
word('der',[r('der',10,2)]).
word('die',[r('der',10,4),r('der',17,1)]).
word('dorf',[r('Dorf',12,1)]).
word('ein',[r('ein',10,1)]).
word('feiert',[r('feiern',7,1)]).
word('fest',[r('Fest',12,1)]).
word('finden',[r('finden',6,1)]).
word('flöte',[r('Flöte',12,1)]).
word('gar',[r('gar',9,1)]).
word('gebacken',[r('backen',3,1)]).
word('geige',[r('Geige',12,1)]).
word('greta',[r('Greta',12,1)]).
word('gäste',[r('Gast',12,1)]).
word('hat',[r('haben',4,1)]).
word('herein',[r('herein',18,1)]).
word('holt',[r('holen',7,1)]).
word('im',[r('in',14,1)]).
word('juni',[r('Juni',12,1)]).
word('kinder',[r('Kind',12,1)]).
word('kirche',[r('Kirche',12,1)]).
word('kleine',[r('klein',8,1)]).
word('kommen',[r('kommen',6,1)]).
word('kuchen',[r('Kuchen',12,1)]).
word('käsestände',[r('Käsestand',12,1)]).
word('mitternacht',[r('Mitternacht',12,1)]).
word('musik',[r('Musik',12,1)]).
word('nicht',[r('nicht',13,1)]).
word('obst-',[r('Obst',1,1)]).
word('otto',[r('Otto',12,1)]).
word('schon',[r('schon',9,1)]).
word('spielt',[r('spielen',7,1)]).
word('spät',[r('spät',8,1)]).
word('stehen',[r('stehen',6,1)]).
word('tanzen',[r('tanzen',2,1)]).
word('und',[r('und',11,2)]).
word('vor',[r('vor',14,1)]).
word('warten',[r('warten',6,1)]).
word('wein',[r('Wein',12,1)]).
word('wir',[r('wir',15,1)]).
word('wirt',[r('Wirt',12,1)]).
word('wollen',[r('wollen',5,1)]).
frequent_lemma('.').
frequent_lemma('der').
ending('en', 6).

:- module('lexicon_de', []).
:- encoding(utf8).

% Learned by arbolog from de_gsd-ud-dev.conllu.
% The data are UD German-GSD 2.16, by its Universal Dependencies contributors. This file is under CC BY-SA 4.0.
% It is read as data.

version(2).

tag(1, 'XY|X').
tag(2, 'VVIMP|VERB|Mood=Imp|Number=Plur|Person=2|VerbForm=Fin').
tag(3, 'VVIMP|VERB|Mood=Imp|Number=Sing|VerbForm=Fin').
tag(4, 'VVFIN|VERB|Mood=Imp|Person=2|Polite=Form|VerbForm=Fin').
tag(5, 'VAINF|AUX|VerbForm=Inf').
tag(6, 'VVINF|ADV').
tag(7, 'NN|PROPN|VerbForm=Inf').
tag(8, 'VVINF|VERB').
tag(9, 'VAPP|AUX|VerbForm=Part').
tag(10, 'ADJA|ADJ|Case=Nom|Degree=Pos|Gender=Masc|Number=Plur|Tense=Past|VerbForm=Part').
tag(11, 'ADJD|ADJ|Degree=Pos|VerbForm=Part').
tag(12, 'VVPP|ADV|VerbForm=Part').
tag(13, 'VAPP|VERB|VerbForm=Part').
tag(14, 'VAFIN|AUX|Mood=Sub|Number=Plur|Person=1|Tense=Past|VerbForm=Fin').
tag(15, 'VAFIN|AUX|Mood=Sub|Number=Plur|Person=3|Tense=Past|VerbForm=Fin').
tag(16, 'VAFIN|AUX|Mood=Sub|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin').
tag(17, 'VAFIN|AUX|Mood=Sub|Number=Sing|Person=1|Tense=Past|VerbForm=Fin').
tag(18, 'VAFIN|AUX|Mood=Sub|Number=Sing|Person=3|Tense=Past|VerbForm=Fin').
tag(19, 'VAFIN|AUX|Mood=Sub|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin').
tag(20, 'VAFIN|AUX|Mood=Ind|Number=Plur|Person=1|Tense=Past|VerbForm=Fin').
tag(21, 'VAFIN|AUX|Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin').
tag(22, 'VAFIN|AUX|Mood=Ind|Number=Plur|Person=2|Tense=Pres|VerbForm=Fin').
tag(23, 'VAFIN|AUX|Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin').
tag(24, 'VAFIN|AUX|Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin').
tag(25, 'VAFIN|AUX|Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin').
tag(26, 'VAFIN|AUX|Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin').
tag(27, 'VAFIN|AUX|Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin').
tag(28, 'VAFIN|AUX|Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin').
tag(29, 'VVFIN|VERB|Mood=Sub|Number=Plur|Person=3|Tense=Past|VerbForm=Fin').
tag(30, 'VMFIN|VERB|Mood=Sub|Number=Sing|Person=3|Tense=Past|VerbForm=Fin').
tag(31, 'VAFIN|VERB|Mood=Sub|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin').
tag(32, 'VAFIN|VERB|Mood=Ind|Number=Plur|Person=1|Tense=Past|VerbForm=Fin').
tag(33, 'VAFIN|VERB|Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin').
tag(34, 'VVFIN|VERB|Mood=Ind|Number=Plur|Person=2|Tense=Pres|VerbForm=Fin').
tag(35, 'VAFIN|VERB|Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin').
tag(36, 'VAFIN|VERB|Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin').
tag(37, 'VMFIN|NOUN|Mood=Ind|Number=Plur|Tense=Pres|VerbForm=Fin').
tag(38, 'VAFIN|VERB|Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin').
tag(39, 'VAFIN|VERB|Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin').
tag(40, 'VVFIN|VERB|Mood=Ind|Number=Sing|Person=2|Tense=Pres|VerbForm=Fin').
tag(41, 'VAFIN|VERB|Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin').
tag(42, 'VAFIN|VERB|Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin').
tag(43, 'VAFIN|NOUN|Mood=Ind|Number=Sing|Tense=Past|VerbForm=Fin').
tag(44, 'VVFIN|NOUN|Case=Nom|Gender=Fem|Number=Sing|Typo=Yes').
tag(45, 'VVFIN|VERB').
tag(46, 'ADV|VERB').
tag(47, 'VVIZU|VERB|VerbForm=Inf').
tag(48, 'PPOSAT|DET|Case=Dat|Gender=Fem|Number=Plur|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(49, 'PRF|PRON|Case=Dat|Number=Plur|Person=1|PronType=Prs').
tag(50, 'PPOSAT|DET|Case=Acc|Gender=Masc|Number=Plur|Person=2|Polite=Form|Poss=Yes|PronType=Prs').
tag(51, 'PRF|PRON|Case=Dat|Number=Plur|Person=2|PronType=Prs').
tag(52, 'PPOSAT|DET|Case=Dat|Number=Plur|Person=3|Poss=Yes|PronType=Prs').
tag(53, 'PPER|PRON|Case=Acc|Number=Plur|Person=3|PronType=Prs').
tag(54, 'ADJA|ADJ|Case=Dat|Degree=Pos|Number=Plur').
tag(55, 'PDS|DET|Case=Nom|Number=Plur|PronType=Dem').
tag(56, 'NN|NOUN|Case=Acc|Number=Plur').
tag(57, 'NN|NUM|Abbr=Yes|Case=Dat|Gender=Neut|Number=Plur|NumType=Card').
tag(58, 'PDS|PRON|Case=Acc|Number=Plur|PronType=Dem,Rel').
tag(59, 'PRELS|PRON|Case=Acc|Number=Plur|PronType=Dem,Rel').
tag(60, 'PPOSAT|DET|Case=Acc|Gender=Fem|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(61, 'NN|PRON|Case=Nom|Number=Sing|Person=1|PronType=Prs').
tag(62, 'PPER|PRON|Case=Nom|Number=Sing|Person=2|PronType=Prs').
tag(63, 'PPOSAT|DET|Case=Acc|Gender=Fem|Number=Sing|Person=3|Poss=Yes|PronType=Prs').
tag(64, 'PPER|PRON|Gender=Neut|Number=Sing|Person=3|PronType=Prs').
tag(65, 'ADJA|ADJ|Degree=Pos|Gender=Fem|Number=Sing').
tag(66, 'NE|ADV|Case=Acc|Gender=Fem|Number=Sing').
tag(67, 'PIS|DET|Case=Acc|Gender=Fem|Number=Sing|PronType=Ind').
tag(68, 'NE|NOUN|Case=Nom|Number=Sing').
tag(69, 'NN|NUM|Case=Dat|Gender=Neut|Number=Sing|NumType=Card').
tag(70, 'PIS|PRON|Case=Nom|Number=Sing|PronType=Ind').
tag(71, 'PWS|PRON|Case=Nom|Number=Sing|PronType=Int,Rel').
tag(72, 'PPER|PRON|Case=Dat|Person=2|Polite=Form|PronType=Prs').
tag(73, 'PRF|PRON|Case=Acc|Person=3|PronType=Prs|Reflex=Yes').
tag(74, 'NE|ADJ|Degree=Pos').
tag(75, 'ADV|ADV').
tag(76, 'ADV|DET|PronType=Emp').
tag(77, 'ADV|CCONJ').
tag(78, 'NN|NOUN').
tag(79, 'CARD|NUM|NumType=Card').
tag(80, 'FM|PART|Foreign=Yes').
tag(81, 'ADV|ADP').
tag(82, 'ADV|PRON|Case=Dat').
tag(83, '$(|PUNCT').
tag(84, 'PWAV|ADV|PronType=Int').
tag(85, 'KOUI|ADP').
tag(86, 'PTKVZ|ADP').
tag(87, 'PTKZU|PART').
tag(88, 'ADV|X').
tag(89, 'ART|X|Foreign=Yes').
tag(90, 'NN|X').
tag(91, '$(|X').
word('!',[r('!',83,88)]).
word('"',[r('"',83,16)]).
word('%',[r('%',90,1)]).
word('\x27\',[r('\x27\',83,2)]).
word('\x27\\x27\',[r('\x27\\x27\',83,83)]).
word('\x27\s',[r('es',64,1),r('\x27\s',80,1),r('\x27\s',89,1)]).
word('(',[r('(',83,28),r('(',91,1)]).
word(')',[r(')',83,28)]).
word(',',[r(',',83,483)]).
word('-',[r('-',83,87)]).
word('--',[r('--',83,20)]).
word('.',[r('.',83,703)]).
word('...',[r('...',83,7)]).
word('....',[r('....',83,2)]).
word('/',[r('/',83,7)]).
word('0',[r('0',79,1)]).
word('000',[r('000',79,13)]).
word('1',[r('1',79,2)]).
word('1,5',[r('1,5',79,1)]).
word('1.',[r('1.',74,2)]).
word('10',[r('10',79,3)]).
word('10.',[r('10.',74,1)]).
word('100',[r('100',79,3)]).
word('101',[r('101',79,1)]).
word('125jährigen',[r('125jährig',65,1)]).
word('129',[r('129',79,1)]).
word('13.',[r('13.',74,2)]).
word('130,00',[r('130,00',79,1)]).
word('14.--',[r('14.',79,1)]).
word('15',[r('15',79,4)]).
word('150',[r('150',79,3)]).
word('17.',[r('17.',74,1)]).
word('17.45',[r('17.45',79,1)]).
word('18',[r('18',79,2)]).
word('18.',[r('18.',74,1)]).
word('18.00',[r('18.00',79,1)]).
word('18jährigen',[r('18jährig',54,1)]).
word('19',[r('19',79,1)]).
word('1945',[r('1945',79,1)]).
word('1964',[r('1964',79,1)]).
word('1970',[r('1970',79,1)]).
word('1980',[r('1980',79,1)]).
word('1982',[r('1982',79,1)]).
word('1985',[r('1985',79,1)]).
word('1987',[r('1987',79,1)]).
word('1988',[r('1988',79,2)]).
word('1990',[r('1990',79,1)]).
word('1991',[r('1991',79,2)]).
word('1992',[r('1992',79,1)]).
word('1993',[r('1993',79,1)]).
word('1994',[r('1994',79,1)]).
word('1996',[r('1996',79,4)]).
word('1998',[r('1998',79,2)]).
word('2',[r('2',79,3)]).
word('2.',[r('2.',74,2)]).
word('2.20',[r('2.20',79,1)]).
word('20',[r('20',79,5)]).
word('20,52',[r('20,52',79,1)]).
word('20.00',[r('20.00',79,1)]).
word('20.000',[r('20.000',79,1)]).
word('2000',[r('2000',79,1)]).
word('2010',[r('2010',79,1)]).
word('2011',[r('2011',79,1)]).
word('2020',[r('2020',79,1)]).
word('206',[r('206',79,1)]).
word('21',[r('21',79,1)]).
word('216',[r('216',79,1)]).
word('2192,82',[r('2192,82',79,1)]).
word('22',[r('22',79,1)]).
word('225',[r('225',79,1)]).
word('23',[r('23',79,1)]).
word('250g',[r('250g',68,1)]).
word('25jährige',[r('25jährig',65,1)]).
word('26',[r('26',79,1)]).
word('3',[r('3',79,3),r('3',69,1)]).
word('3,9',[r('3,9',79,1)]).
word('30',[r('30',79,4)]).
word('300',[r('300',79,1)]).
word('31.',[r('31.',74,1)]).
word('32jährige',[r('32jährige',68,1)]).
word('33',[r('33',79,2)]).
word('35.',[r('35.',74,1)]).
word('36',[r('36',79,1)]).
word('38',[r('38',79,1)]).
word('4',[r('4',79,2)]).
word('4.',[r('4.',74,1)]).
word('40',[r('40',79,1)]).
word('400',[r('400',79,1)]).
word('430',[r('430',79,1)]).
word('45',[r('45',79,2)]).
word('46',[r('46',79,1)]).
word('4600',[r('4600',79,1)]).
word('5',[r('5',79,6)]).
word('5,2',[r('5,2',79,1)]).
word('53',[r('53',79,1)]).
word('53jähriger',[r('53jährig',65,1)]).
word('56',[r('56',79,1)]).
word('6',[r('6',79,1)]).
word('6.',[r('6.',74,1)]).
word('600',[r('600',79,1)]).
word('60qm',[r('60qm',78,1)]).
word('61',[r('61',79,1)]).
word('62',[r('62',79,1)]).
word('67.',[r('67.',74,1)]).
word('7',[r('7',79,3)]).
word('70',[r('70',79,2)]).
word('70er',[r('70er',56,1)]).
word('750',[r('750',79,1)]).
word('8',[r('8',79,3)]).
word('800',[r('800',79,2)]).
word('85',[r('85',79,1)]).
word('88',[r('88',79,1)]).
word('930',[r('930',79,1)]).
word('94',[r('94',79,2)]).
word(':',[r(':',83,11),r(':',91,1)]).
word(':-)',[r(':',90,2)]).
word(';',[r(';',83,2)]).
word(';-)',[r(';',83,1)]).
word('?',[r('?',83,11)]).
word('``',[r('`',83,92),r('"',83,1)]).
word('a',[r('a',1,1)]).
word('aachener',[r('Aachener',74,1)]).
word('ab',[r('ab',86,7),r('ab',81,1)]).
word('abacha',[r('Abacha',68,1)]).
word('abb',[r('ABB',68,1)]).
word('abend',[r('Abend',68,3),r('Abend',78,1)]).
word('abends',[r('abends',75,2),r('Abend',75,2)]).
word('aber',[r('aber',77,33),r('aber',75,8)]).
word('abfertigung',[r('Abfertigung',68,1)]).
word('abflachung',[r('Abflachung',68,1)]).
word('abgebrochener',[r('abgebrochen',65,1)]).
word('abgefertigt',[r('abfertigen',11,1)]).
word('abgehauen',[r('abhauen',13,1)]).
word('abgeklärt',[r('abklären',13,1)]).
word('abgeschleppt',[r('abschleppen',13,1)]).
word('abgeschliffen',[r('abschleifen',13,1)]).
word('abgeschlossen',[r('abschließen',13,1)]).
word('abgesicherte',[r('abgesichert',54,1)]).
word('abgestellte',[r('abgestellt',54,1)]).
word('abgewiesen',[r('abweisen',13,1)]).
word('abgrenzender',[r('abgrenzender',65,1)]).
word('abholen',[r('abholen',8,1)]).
word('abkassiert',[r('abkassieren',13,1)]).
word('abkommens',[r('Abkommen',68,1)]).
word('abläufe',[r('Ablauf',56,1)]).
word('abmachung',[r('Abmachung',68,1)]).
word('abschluß',[r('Abschluß',68,1)]).
word('absolut',[r('absolut',74,5)]).
word('absolute',[r('absolut',66,1)]).
word('abstimmung',[r('Abstimmung',68,2)]).
word('abzuholen',[r('abholen',47,1)]).
word('abzusagen',[r('absagen',47,1)]).
word('abzüglich',[r('abzüglich',81,1)]).
word('acht',[r('acht',79,3)]).
word('achtzehn',[r('achtzehn',79,1)]).
word('ade',[r('ade',1,1)]).
word('adressierte',[r('adressiert',54,1)]).
word('aeg',[r('AEG',68,1)]).
word('afrika',[r('Afrika',68,1)]).
word('ag',[r('AG',68,1)]).
word('agenda',[r('Agenda',68,1)]).
word('ahnen',[r('ahnen',8,1)]).
word('ahnung',[r('Ahnung',68,1)]).
word('akte',[r('Akt',68,1)]).
word('akteneinsicht',[r('Akteneinsicht',68,1)]).
word('aktionäre',[r('Aktionär',68,1)]).
word('aktionären',[r('Aktionär',56,1)]).
word('aktiv',[r('aktiv',74,1)]).
word('aktivität',[r('Aktivität',68,1)]).
word('aktivitäten',[r('Aktivität',56,1)]).
word('akumutator',[r('Akumutator',68,1)]).
word('akzeptieren',[r('akzeptieren',36,2)]).
word('alexander',[r('Alexander',68,1)]).
word('alexandra',[r('Alexandra',68,1)]).
word('alija',[r('Alija',68,1)]).
word('all',[r('alle',76,3)]).
word('alle',[r('alle',55,12),r('alle',78,1)]).
word('allem',[r('alle',67,10),r('Allem',68,1)]).
word('allerdings',[r('allerdings',75,4)]).
word('allermeisten',[r('allermeister',55,1)]).
word('alles',[r('alle',67,17)]).
word('alponte',[r('AlPonte',68,1)]).
word('als',[r('als',81,21),r('als',77,7),r('als',85,5),r('als',75,2)]).
word('also',[r('also',75,13)]).
word('alt',[r('alt',74,1)]).
word('alte',[r('alt',65,3)]).
word('alteigentümer',[r('Alteigentümer',56,1)]).
word('alten',[r('alt',54,2),r('alt',65,1)]).
word('alternative',[r('Alternative',68,1)]).
word('ambiente',[r('Ambiente',68,2)]).
word('ameisen',[r('Ameise',56,1)]).
word('amerikaner',[r('Amerikaner',56,1)]).
word('amerikanern',[r('Amerikaner',56,1)]).
word('amerikanische',[r('amerikanisch',65,1)]).
word('amerikanischen',[r('amerikanisch',65,1)]).
word('amnestie',[r('Amnestie',68,1)]).
word('amsterdamer',[r('Amsterdamer',74,1)]).
word('amt',[r('Amt',68,1)]).
word('amtszeit',[r('Amtszeit',68,1)]).
word('an',[r('an',81,72),r('an',86,11),r('an',75,1)]).
word('anbau',[r('Anbau',68,1)]).
word('anbieten',[r('anbieten',36,1)]).
word('andauern',[r('andauern',8,1)]).
word('andere',[r('anderer',55,5),r('anderer',67,3)]).
word('anderem',[r('anderer',67,2)]).
word('anderen',[r('anderer',55,6),r('anderer',67,5)]).
word('anderer',[r('anderer',67,3)]).
word('anderes',[r('anderer',67,1)]).
word('anders',[r('anders',75,2),r('anderer',76,1)]).
word('anderswo',[r('anderswo',75,1)]).
word('anerkannten',[r('anerkannt',54,1),r('anerkannt',65,1)]).
word('anfahrt',[r('Anfahrt',68,1)]).
word('anfang',[r('Anfang',68,2)]).
word('anfangen',[r('anfangen',8,1)]).
word('anfänger',[r('Anfänger',68,1)]).
word('angaben',[r('Angabe',56,3)]).
word('angeblich',[r('angeblich',74,1)]).
word('angebot',[r('Angebot',68,3)]).
word('angebotene',[r('angeboten',65,1)]).
word('angebotserstellung',[r('Angebotserstellung',68,1)]).
word('angefragt',[r('anfragen',13,1)]).
word('angegebenen',[r('angegeben',65,1)]).
word('angeheuerten',[r('angeheuert',54,1)]).
word('angeht',[r('angehen',42,1)]).
word('angeklagten',[r('Angeklagter',56,1)]).
word('angekommen',[r('ankommen',13,1)]).
word('angekündigt',[r('ankündigen',13,1)]).
word('angelegt',[r('anlegen',13,1)]).
word('angemessen',[r('anmessen',74,1)]).
word('angenehm',[r('angenehm',74,2)]).
word('angenehmen',[r('angenehm',54,1)]).
word('angenehmer',[r('angenehm',65,1)]).
word('angenervt',[r('annerven',74,1)]).
word('angerufen',[r('anrufen',13,1)]).
word('angesetzt',[r('ansetzen',13,1)]).
word('angestellten',[r('Angestellte',56,1)]).
word('angetan',[r('antun',46,1)]).
word('angst',[r('Angst',68,2)]).
word('angsthase',[r('Angsthase',68,1)]).
word('ankämpfen',[r('ankämpfen',8,1)]).
word('anlauf',[r('Anlauf',68,1)]).
word('anlaufstelle',[r('Anlaufstelle',68,1)]).
word('anlaß',[r('Anlaß',68,2)]).
word('anmaßenden',[r('anmaßend',54,1)]).
word('annette',[r('Annette',68,1)]).
word('ansagedienste',[r('Ansagedienst',56,1)]).
word('anschließen',[r('anschließen',8,1)]).
word('ansicht',[r('Ansicht',68,3)]).
word('ansichten',[r('Ansicht',56,1)]).
word('anspricht',[r('ansprechen',42,1)]).
word('anspruch',[r('Anspruch',68,1)]).
word('anstehende',[r('anstehend',65,1)]).
word('anstehenden',[r('anstehend',54,1)]).
word('ansässig',[r('ansässig',74,1)]).
word('anteil',[r('Anteil',68,1)]).
word('anti',[r('Anti',54,1)]).
word('antibakterielles',[r('Antibakterielles',68,1)]).
word('antibiotika',[r('Antibiotikum',68,1)]).
word('antwort',[r('Antwort',68,2)]).
word('anwalt',[r('Anwalt',68,1)]).
word('anwaltskanzlei',[r('Anwaltskanzlei',68,1)]).
word('anzeigen',[r('Anzeige',56,1)]).
word('anzubringen',[r('anbringen',47,1)]).
word('anzuheben',[r('anheben',47,1)]).
word('anzutreffen',[r('antreffen',47,1)]).
word('apotheke',[r('Apotheke',68,1)]).
word('appetit',[r('Appetit',68,1)]).
word('apple',[r('Apple',68,1)]).
word('april',[r('April',68,1)]).
word('arbeit',[r('Arbeit',68,6)]).
word('arbeiten',[r('Arbeit',56,1),r('arbeiten',8,1)]).
word('arbeiterunruhen',[r('Arbeiterunruhe',56,1)]).
word('arbeitet',[r('arbeiten',42,1)]).
word('arbeitgeber',[r('Arbeitgeber',68,1)]).
word('arbeitgebers',[r('Arbeitgeber',68,1)]).
word('arbeitnehmer',[r('Arbeitnehmer',56,1)]).
word('arbeitnehmerinnen',[r('Arbeitnehmerin',56,1)]).
word('arbeitnehmern',[r('Arbeitnehmer',56,1)]).
word('arbeitsausführung',[r('Arbeitsausführung',68,1)]).
word('arbeitsjahre',[r('Arbeitsjahr',56,1)]).
word('arbeitslosengeld',[r('Arbeitslosengeld',68,1)]).
word('arbeitsloser',[r('arbeitslos',65,1)]).
word('arbeitslosigkeit',[r('Arbeitslosigkeit',68,1)]).
word('arbeitsmarkt',[r('Arbeitsmarkt',68,1)]).
word('arbeitsplätze',[r('Arbeitsplatz',56,3)]).
word('archivmaterial',[r('Archivmaterial',68,1)]).
word('argentinischer',[r('argentinisch',65,1)]).
word('argument',[r('Argument',68,1)]).
word('argumente',[r('Argument',56,1)]).
word('armee',[r('Armee',68,1)]).
word('armeesprechers',[r('Armeesprecher',68,1)]).
word('arnezeder',[r('Arnezeder',68,1)]).
word('art',[r('Art',68,1)]).
word('artikel',[r('Artikel',68,1),r('Artikel',56,1)]).
word('arzt',[r('Arzt',68,3)]).
word('asiatischen',[r('asiatisch',65,1)]).
word('asien',[r('Asien',68,2)]).
word('astreiner',[r('astrein',65,1)]).
word('atmosphäre',[r('Atmosphäre',68,3)]).
word('atomindustrie',[r('Atomindustrie',68,1)]).
word('atomkraftwerk',[r('Atomkraftwerk',68,1)]).
word('attentäter',[r('Attentäter',68,2)]).
word('attraktiv',[r('attraktiv',74,1)]).
word('auch',[r('auch',75,76)]).
word('audioequipment',[r('Audioequipment',68,1)]).
word('auf',[r('auf',81,69),r('auf',86,4)]).
word('aufbau',[r('Aufbau',68,3)]).
word('aufbewahrt',[r('aufbewahren',13,1)]).
word('aufbrächten',[r('aufbringen',29,1)]).
word('aufenthaltsraum',[r('Aufenthaltsraum',68,1)]).
word('auferlegt',[r('auferlegen',13,1)]).
word('auffassung',[r('Auffassung',68,1)]).
word('aufgaben',[r('Aufgabe',56,1)]).
word('aufgebaut',[r('aufbauen',13,1)]).
word('aufgeben',[r('Aufgeben',68,1)]).
word('aufgefordert',[r('auffordern',13,2)]).
word('aufgehoben',[r('aufheben',13,1)]).
word('aufgerufen',[r('aufrufen',13,2)]).
word('aufgerückte',[r('aufgerückt',65,1)]).
word('aufgrund',[r('aufgrund',81,3)]).
word('aufklärung',[r('Aufklärung',68,1)]).
word('aufklärungseinsätze',[r('Aufklärungseinsätze',56,1)]).
word('aufklärungsflugzeuge',[r('Aufklärungsflugzeug',56,1)]).
word('aufkommt',[r('aufkommen',42,1)]).
word('aufmerksam',[r('aufmerksam',74,1)]).
word('aufpassen',[r('aufpassen',8,2),r('aufpassen',33,1)]).
word('aufsichtsrat',[r('Aufsichtsrat',68,1)]).
word('auftrag',[r('Auftrag',68,1)]).
word('aufträge',[r('Auftrag',56,3)]).
word('aufwendiger',[r('aufwendig',65,1)]).
word('aufwendungen',[r('Aufwendung',56,1)]).
word('aufwieglerische',[r('aufwieglerisch',54,1)]).
word('aufwiesen',[r('aufweisen',35,1)]).
word('aufzugeben',[r('aufgeben',47,1)]).
word('aufzustellen',[r('aufstellen',47,1)]).
word('aufzutreten',[r('auftreten',47,1)]).
word('auge',[r('Auge',68,1)]).
word('augeben',[r('augeben',8,1)]).
word('augen',[r('Auge',56,2)]).
word('augenblick',[r('Augenblick',68,1)]).
word('august',[r('August',68,2)]).
word('aus',[r('aus',81,29),r('aus',86,7)]).
word('ausbeutung',[r('Ausbeutung',68,1)]).
word('auschwitz',[r('Auschwitz',68,1)]).
word('ausdrücken',[r('ausdrücken',8,1)]).
word('auseinander',[r('auseinander',86,1)]).
word('auseinandersetzung',[r('Auseinandersetzung',68,1)]).
word('ausführlich',[r('ausführlich',74,2)]).
word('ausgabe',[r('Ausgabe',68,1)]).
word('ausgang',[r('Ausgang',68,1)]).
word('ausgangspunkt',[r('Ausgangspunkt',68,1)]).
word('ausgeführt',[r('ausführen',13,1)]).
word('ausgeprägte',[r('ausgeprägt',65,1)]).
word('ausgerechnet',[r('ausgerechnet',75,1)]).
word('ausgesprochen',[r('aussprechen',13,3),r('ausgesprochen',74,1)]).
word('ausgestattet',[r('ausstatten',11,1)]).
word('ausgetauscht',[r('austauschen',13,1)]).
word('ausgrabungszeit',[r('Ausgrabungszeit',68,1)]).
word('ausharren',[r('ausharren',8,1)]).
word('ausklingen',[r('ausklingen',8,1)]).
word('ausloten',[r('ausloten',8,1)]).
word('ausländer',[r('Ausländer',56,1)]).
word('ausländerbeauftragte',[r('Ausländerbeauftragte',68,1)]).
word('ausländern',[r('Ausländer',56,1)]).
word('ausländische',[r('ausländisch',65,1)]).
word('ausländischen',[r('ausländisch',54,1)]).
word('ausmache',[r('ausmachen',31,1)]).
word('ausnahmelos',[r('ausnahmelos',74,1)]).
word('ausnutzen',[r('ausnutzen',36,1)]).
word('auspreisung',[r('Auspreisung',68,1)]).
word('ausprobieren',[r('ausprobieren',8,1)]).
word('ausprobiert',[r('ausprobieren',13,1),r('ausprobieren',42,1)]).
word('ausreichend',[r('ausreichend',74,1)]).
word('ausreichende',[r('ausreichend',65,1)]).
word('aussagen',[r('Aussage',56,1)]).
word('ausschließlich',[r('ausschließlich',75,1)]).
word('aussehen',[r('Aussehen',68,1)]).
word('aussenbereich',[r('Außenbereich',68,1)]).
word('aussenminister',[r('Außenminister',68,1)]).
word('ausserdem',[r('außerdem',75,1)]).
word('aussergewöhnliche',[r('außergewöhnlich',65,1)]).
word('ausspruch',[r('Ausspruch',68,1)]).
word('ausstattung',[r('Ausstattung',68,4)]).
word('ausstellung',[r('Ausstellung',68,2)]).
word('ausstellungsräume',[r('Ausstellungsraum',56,1)]).
word('austausch',[r('Austausch',68,1)]).
word('auswahl',[r('Auswahl',68,4)]).
word('auszeichneten',[r('auszeichnen',35,1)]).
word('auszuforschen',[r('ausforschen',47,1)]).
word('auszuführen',[r('ausführen',47,1)]).
word('auszusetzen',[r('aussetzen',47,1)]).
word('authentisch',[r('authentisch',74,1)]).
word('auto',[r('Auto',68,2)]).
word('autonome',[r('autonom',65,1)]).
word('autoritarismus',[r('Autoritarismus',68,1)]).
word('auwald',[r('Auwald',68,1)]).
word('außenbereich',[r('Außenbereich',68,1)]).
word('außenminister',[r('Außenminister',68,2)]).
word('außenministerin',[r('Außenministerin',68,1)]).
word('außerdem',[r('außerdem',75,1)]).
word('außerhalb',[r('außerhalb',81,1)]).
word('aviv',[r('Aviv',68,1)]).
word('az.',[r('Az.',90,1)]).
word('azr',[r('AZR',1,1)]).
word('badehaus',[r('Badehaus',68,1)]).
word('baden',[r('Baden',68,1)]).
word('badeschlappen',[r('Badeschlappe',56,1)]).
word('badewann',[r('Badewann',68,1)]).
word('bag',[r('BAG',68,1)]).
word('bahnhof',[r('Bahnhof',68,2)]).
word('bahnhöfen',[r('Bahnhof',56,1)]).
word('bald',[r('bald',75,2)]).
word('balkan',[r('Balkan',68,1)]).
word('bandförmigen',[r('bandförmig',65,1)]).
word('bandmassage',[r('Bandmassage',68,1)]).
word('bank',[r('Bank',56,1),r('Bank',68,1)]).
word('bankschulden',[r('Bankschuld',56,1)]).
word('basf',[r('BASF',68,1)]).
word('basis',[r('Basis',68,1)]).
word('bauern',[r('Bauer',56,1)]).
word('bauman',[r('Bauman',68,1)]).
word('baumbestandene',[r('baumbestanden',54,1)]).
word('bautechnik',[r('Bautechnik',68,1)]).
word('bay',[r('Bay',68,1)]).
word('bayerischem',[r('bayerisch',65,1)]).
word('bayerns',[r('Bayern',68,1)]).
word('beanstandungen',[r('Beanstandung',56,1)]).
word('beantwortet',[r('beantworten',13,2)]).
word('beate',[r('Beate',68,1)]).
word('bebel',[r('Bebel',68,1)]).
word('becker',[r('Becker',68,1)]).
word('bedarf',[r('Bedarf',68,1)]).
word('bedeutendste',[r('bedeutend',65,1)]).
word('bedeutet',[r('bedeuten',42,1)]).
word('bedeutung',[r('Bedeutung',68,1)]).
word('bedienen',[r('bedienen',8,1)]).
word('bedienstete',[r('Bediensteter',56,1)]).
word('bedient',[r('bedienen',13,2)]).
word('bedienung',[r('Bedienung',68,2)]).
word('bedingungen',[r('Bedingung',56,2)]).
word('bedrohung',[r('Bedrohung',68,1)]).
word('bedrückend',[r('bedrückend',74,1)]).
word('bedürfnisse',[r('Bedürfnis',56,1)]).
word('befehl',[r('Befehl',68,1)]).
word('befindet',[r('befinden',42,1)]).
word('befürchten',[r('befürchten',8,1)]).
word('befürchtet',[r('befürchten',42,1)]).
word('begegnung',[r('Begegnung',68,1)]).
word('begehbaren',[r('begehbar',65,1)]).
word('begeistert',[r('begeistern',74,4),r('begeistert',74,1)]).
word('begeisterungsfähiges',[r('begeisterungsfähig',65,1)]).
word('beginn',[r('Beginn',68,1)]).
word('begleitende',[r('begleitend',65,2)]).
word('begleitenden',[r('begleitend',65,1)]).
word('begleiterin',[r('Begleiterin',68,1)]).
word('begleithundeprüfung',[r('Begleithundeprüfung',68,1)]).
word('begründen',[r('begründen',36,1)]).
word('begründung',[r('Begründung',68,1)]).
word('begrüßt',[r('begrüßen',13,1)]).
word('behandlung',[r('Behandlung',68,2)]).
word('behandlungsräume',[r('Behandlungsraum',56,1)]).
word('beheizten',[r('beheizt',65,1)]).
word('behörden',[r('Behörde',56,1)]).
word('bei',[r('bei',81,58)]).
word('beide',[r('beide',55,1)]).
word('beiden',[r('beide',55,1)]).
word('beides',[r('beide',67,1)]).
word('beifall',[r('Beifall',68,1)]).
word('beilagen',[r('Beilage',56,2)]).
word('beinhalte',[r('beinhalten',31,1)]).
word('beispiel',[r('Beispiel',68,1)]).
word('beistzer',[r('Beistzer',68,1)]).
word('beiträge',[r('Beitrag',56,1)]).
word('bekannt',[r('bekennen',74,1),r('bekannt',86,1)]).
word('bekannte',[r('Bekannte',68,1),r('bekannt',65,1)]).
word('bekanntgaben',[r('bekanntgeben',35,1)]).
word('bekomme',[r('bekommen',39,4)]).
word('bekommen',[r('bekommen',8,4),r('bekommen',36,2),r('bekommen',13,1)]).
word('bekommt',[r('bekommen',42,3)]).
word('bekämpfen',[r('bekämpfen',8,1)]).
word('belaufen',[r('belaufen',36,1)]).
word('belegt',[r('belegen',13,1)]).
word('beliebig',[r('beliebig',74,1)]).
word('beliebter',[r('beliebt',65,1)]).
word('belieferung',[r('Belieferung',68,1)]).
word('bemüht',[r('bemüht',74,1)]).
word('ben',[r('Ben',68,1)]).
word('benutzen',[r('benutzen',36,1)]).
word('beobachtete',[r('beobachten',41,1)]).
word('bequeme',[r('bequem',54,1)]).
word('beraten',[r('beraten',13,3),r('beraten',11,1)]).
word('beratung',[r('Beratung',68,7)]).
word('beratungsleistung',[r('Beratungsleistung',68,1)]).
word('berechnen',[r('berechnen',8,1)]).
word('berechnet',[r('berechnen',13,1)]).
word('bereich',[r('Bereich',68,1)]).
word('bereit',[r('bereit',74,3),r('bereit',46,1),r('bereit',86,1)]).
word('bereits',[r('bereits',75,8)]).
word('bereitschaftspolizisten',[r('Bereitschaftspolizist',56,1)]).
word('berichte',[r('Bericht',56,1)]).
word('berichten',[r('berichten',8,2)]).
word('berichtet',[r('berichten',42,4)]).
word('berichtete',[r('berichten',41,1)]).
word('berlin',[r('Berlin',68,3)]).
word('berliner',[r('Berliner',74,1)]).
word('bernard',[r('Bernard',68,1)]).
word('bernd',[r('Bernd',68,1)]).
word('bertelsmann',[r('Bertelsmann',68,1)]).
word('beruflicher',[r('beruflich',54,1)]).
word('beschluß',[r('Beschluß',68,1)]).
word('beschreibung',[r('Beschreibung',68,1)]).
word('beschränken',[r('beschränken',8,1)]).
word('beschwerde',[r('Beschwerde',68,1)]).
word('beschwerdefrei',[r('beschwerdefrei',74,1)]).
word('beschwerden',[r('Beschwerde',56,1)]).
word('beschworen',[r('beschwören',13,1)]).
word('beschäftigte',[r('beschäftigen',38,1)]).
word('beschäftigten',[r('Beschäftigter',56,2)]).
word('beschäftigung',[r('Beschäftigung',68,2)]).
word('besetzen',[r('besetzen',8,1)]).
word('besitzer',[r('Besitzer',68,1)]).
word('besitzers',[r('Besitzer',68,1)]).
word('besonderen',[r('besonder',65,1)]).
word('besonders',[r('besonders',75,2)]).
word('bespaßung',[r('Bespaßung',68,1)]).
word('besprochen',[r('besprechen',13,1),r('besprechen',46,1)]).
word('besser',[r('gut',74,3)]).
word('bessere',[r('gut',65,1),r('gut',54,1)]).
word('besseres',[r('gut',68,1)]).
word('best',[r('gut',68,1)]).
word('bestanden',[r('bestehen',13,1)]).
word('beste',[r('gut',65,1)]).
word('bestehen',[r('bestehen',36,2),r('Bestehen',68,1)]).
word('besteht',[r('bestehen',42,4)]).
word('bestellt',[r('bestellen',13,7)]).
word('bestellten',[r('bestellt',54,2)]).
word('bestellungen',[r('Bestellung',56,1)]).
word('besten',[r('gut',54,2),r('Beste',56,1)]).
word('bester',[r('gut',74,1)]).
word('bestimmen',[r('bestimmen',36,1)]).
word('bestimmt',[r('bestimmt',75,2)]).
word('bestätigen',[r('bestätigen',8,1)]).
word('bestätigt',[r('bestätigen',13,2)]).
word('bestätigte',[r('bestätigen',41,2)]).
word('besuch',[r('Besuch',68,5)]).
word('besuchen',[r('besuchen',8,2)]).
word('besucher',[r('Besucher',56,2)]).
word('besuchermengen',[r('Besuchermengen',56,1)]).
word('besuchs',[r('Besuch',68,1)]).
word('besucht',[r('besuchen',42,2),r('besuchen',13,1),r('besuchen',11,1)]).
word('beten',[r('beten',8,1)]).
word('betont',[r('betonen',42,1)]).
word('betonte',[r('betonen',41,2)]).
word('betrachten',[r('betrachten',8,1)]).
word('betreiben',[r('betreiben',36,1)]).
word('betreiber',[r('Betreiber',68,2),r('Betreiber',56,1)]).
word('betreiberkonzepte',[r('Betreiberkonzept',56,1)]).
word('betreten',[r('Betreten',68,1)]).
word('betretet',[r('betretet',45,1)]).
word('betreuung',[r('Betreuung',68,1)]).
word('betrieb',[r('Betrieb',68,2)]).
word('betriebsrats',[r('Betriebsrat',68,1)]).
word('betroffen',[r('betroffen',46,1)]).
word('betrug',[r('betragen',41,1)]).
word('bettlägerig',[r('bettlägerig',74,1)]).
word('beurteilen',[r('beurteilen',8,1)]).
word('beurteilte',[r('beurteilen',41,1)]).
word('beusch',[r('beusch',78,1)]).
word('bevor',[r('bevor',85,1),r('bevor',86,1)]).
word('bevölkerung',[r('Bevölkerung',68,2)]).
word('bewaffnete',[r('bewaffnet',54,1)]).
word('bewegen',[r('bewegen',8,1)]).
word('bewegenden',[r('bewegend',54,1)]).
word('bewegt',[r('bewegen',42,1)]).
word('bewegung',[r('Bewegung',68,1)]).
word('bewegungen',[r('Bewegung',56,1)]).
word('bewertung',[r('Bewertung',68,2)]).
word('bezahlen',[r('bezahlen',8,2)]).
word('bezahlt',[r('bezahlen',13,3)]).
word('bezahlte',[r('bezahlen',38,1)]).
word('bezahlung',[r('Bezahlung',68,1)]).
word('bezeichnet',[r('bezeichnen',13,1)]).
word('beziehungsweise',[r('beziehungsweise',77,1)]).
word('bezüglich',[r('bezüglich',81,1)]).
word('bier',[r('Bier',68,1)]).
word('biergarten',[r('Biergarten',68,1)]).
word('bieten',[r('Bieten',68,1)]).
word('bietet',[r('bieten',42,3)]).
word('bild',[r('Bild',68,1)]).
word('bilder',[r('Bild',56,1)]).
word('bildet',[r('bilden',42,1)]).
word('bildungspolitisch',[r('bildungspolitisch',74,1)]).
word('bill',[r('Bill',68,1)]).
word('billig',[r('billig',65,1)]).
word('bin',[r('sein',26,17),r('sein',39,6)]).
word('biologe',[r('Biologe',68,1)]).
word('birkut',[r('Birkut',68,1)]).
word('bis',[r('bis',81,13),r('bis',85,3)]).
word('bischen',[r('bisschen',75,1)]).
word('bischof',[r('Bischof',68,1)]).
word('bisher',[r('bisher',75,3)]).
word('bisherige',[r('bisherig',65,1)]).
word('bisherigen',[r('bisherig',54,1)]).
word('bisky',[r('Bisky',68,1)]).
word('bislang',[r('bislang',75,1)]).
word('bitte',[r('bitte',75,1)]).
word('bitter',[r('bitter',74,1)]).
word('blasen',[r('Blase',56,1)]).
word('blatt',[r('Blatt',68,1)]).
word('blattstiel',[r('Blattstiel',68,1)]).
word('bleiben',[r('bleiben',8,2),r('Bleiben',68,1)]).
word('bleibt',[r('bleiben',42,3)]).
word('blendender',[r('blendend',65,1)]).
word('blick',[r('Blick',68,3)]).
word('blickes',[r('Blick',68,1)]).
word('blickfang',[r('Blickfang',68,1)]).
word('blickten',[r('blicken',35,1)]).
word('blieb',[r('bleiben',41,2)]).
word('blieben',[r('bleiben',35,1)]).
word('block',[r('Block',68,3)]).
word('blutigste',[r('blutig',65,1)]).
word('bluttaten',[r('Bluttat',56,1)]).
word('blöcke',[r('Block',56,1)]).
word('bmw',[r('BMW',68,1)]).
word('bochum',[r('Bochum',68,1)]).
word('boden',[r('Boden',68,1)]).
word('bodo',[r('Bodo',68,1)]).
word('boheme',[r('Boheme',68,1)]).
word('bonus',[r('Bonus',68,1)]).
word('boomt',[r('boomen',42,1)]).
word('bord',[r('Bord',68,1)]).
word('bordellbetreiber',[r('Bordellbetreiber',56,1)]).
word('bosnien',[r('Bosnien',68,1)]).
word('bosniens',[r('Bosnien',68,1)]).
word('boss',[r('Boß',78,1)]).
word('bot',[r('bieten',41,1)]).
word('botschaft',[r('Botschaft',68,1)]).
word('bourgeois',[r('Bourgeois',68,1)]).
word('box',[r('Box',68,1)]).
word('brach',[r('brechen',41,2)]).
word('brakelmann',[r('Brakelmann',68,1)]).
word('branche',[r('Branche',68,1)]).
word('brandenburgs',[r('Brandenburg',68,2)]).
word('brauch',[r('brauchen',39,1)]).
word('braucht',[r('brauchen',42,5)]).
word('braune',[r('Braune',68,1)]).
word('braunschweiger',[r('Braunschweiger',74,1)]).
word('brautgeschenken',[r('Brautgeschenk',56,1)]).
word('bremen',[r('Bremen',68,2)]).
word('breuer',[r('Breuer',68,1)]).
word('brian',[r('Brian',68,1)]).
word('brief',[r('Brief',68,1)]).
word('bruder',[r('Bruder',68,1)]).
word('brune',[r('Brune',68,1)]).
word('brutal',[r('brutal',74,1)]).
word('bruttoeinkommen',[r('Bruttoeinkommen',56,1)]).
word('bröchten',[r('Brötchen',56,1)]).
word('brötchen',[r('Brötchen',56,1)]).
word('bsg',[r('BSG',68,1)]).
word('bsr',[r('BSR',68,1)]).
word('buchprüfern',[r('Buchprüfer',56,1)]).
word('bugdetkonflikt',[r('Bugdetkonflikt',68,1)]).
word('bulgarischen',[r('bulgarisch',54,1)]).
word('bundesarbeitsgericht',[r('Bundesarbeitsgericht',68,1)]).
word('bundesbank',[r('Bundesbank',68,1)]).
word('bundesbürger',[r('Bundesbürger',56,1)]).
word('bundesgeschäftsführer',[r('Bundesgeschäftsführer',68,1)]).
word('bundeskanzler',[r('Bundeskanzler',68,3)]).
word('bundespräsident',[r('Bundespräsident',68,2)]).
word('bundesrepublik',[r('Bundesrepublik',68,3)]).
word('bundessozialgericht',[r('Bundessozialgericht',68,1)]).
word('bundestag',[r('Bundestag',68,2)]).
word('bundestagswahlkampfes',[r('Bundestagswahlkampf',68,1)]).
word('bundesverwaltungsgericht',[r('Bundesverwaltungsgericht',68,1)]).
word('bundeswehr',[r('Bundeswehr',68,2)]).
word('bundeswirtschaftsminister',[r('Bundeswirtschaftsminister',68,1)]).
word('burger',[r('Burger',56,3),r('Burger',78,2)]).
word('burrichter',[r('Burrichter',68,2)]).
word('burtaris',[r('Burtaris',68,1)]).
word('butros',[r('Butros',68,2)]).
word('butter',[r('Butter',68,1)]).
word('buttons',[r('Button',56,1)]).
word('bvmb',[r('BVMB',68,1)]).
word('bzw',[r('bzw',77,1)]).
word('bäcker',[r('Bäcker',68,1)]).
word('böden',[r('Boden',56,1)]).
word('börse',[r('Börse',68,1)]).
word('börsengang',[r('Börsengang',68,1)]).
word('bündnis',[r('Bündnis',68,1)]).
word('bürger',[r('Bürger',56,1),r('Bürger',68,1)]).
word('bürgeranliegen',[r('Bürgeranliegen',56,1)]).
word('bürgerinnen',[r('Bürgerin',56,1)]).
word('bürgermeister',[r('Bürgermeister',68,1)]).
word('büro',[r('Büro',68,4)]).
word('bürokratismus',[r('Bürokratismus',68,1)]).
word('ca',[r('ca',66,3),r('ca',75,1)]).
word('cafés',[r('Café',56,1)]).
word('carlsson',[r('Carlsson',68,1)]).
word('cdu',[r('CDU',68,2)]).
word('centro',[r('Centro',68,1)]).
word('chance',[r('Chance',68,1)]).
word('chef',[r('Chef',68,3)]).
word('chefs',[r('Chef',56,1)]).
word('china',[r('China',68,1)]).
word('chiracs',[r('Chirac',68,1)]).
word('choclet',[r('Choclet',68,2),r('choclet',68,1)]).
word('christen',[r('Christ',56,1)]).
word('christian',[r('Christian',68,1)]).
word('christoph',[r('Christoph',68,1)]).
word('christusgemeinde',[r('Christusgemeinde',68,1)]).
word('city',[r('City',68,2)]).
word('claus',[r('Claus',68,1)]).
word('clinton',[r('Clinton',68,1)]).
word('copyrights',[r('Copyright',56,1)]).
word('copyshops',[r('Copyshops',68,1)]).
word('cor',[r('Cor',68,1)]).
word('correct',[r('correct',74,1)]).
word('csu',[r('CSU',68,1)]).
word('csv',[r('CSV',68,1)]).
word('cuxhaven',[r('Cuxhaven',68,2)]).
word('d',[r('D',1,2)]).
word('da',[r('da',75,14),r('da',85,7)]).
word('dabei',[r('dabei',75,5)]).
word('dachte',[r('denken',38,1)]).
word('dadurch',[r('dadurch',75,1)]).
word('dafür',[r('dafür',75,6)]).
word('dagegen',[r('dagegen',75,3)]).
word('daher',[r('daher',75,1)]).
word('damals',[r('damals',75,2)]).
word('damit',[r('damit',75,6),r('damit',85,3)]).
word('danach',[r('danach',75,1)]).
word('daneben',[r('daneben',75,1)]).
word('dank',[r('Dank',68,3),r('dank',81,2)]).
word('danke',[r('Dank',75,1)]).
word('dann',[r('dann',75,19)]).
word('danzig',[r('Danzig',68,1)]).
word('dar',[r('dar',86,1)]).
word('daran',[r('daran',75,4)]).
word('darauf',[r('darauf',75,3)]).
word('daraus',[r('daraus',75,2)]).
word('darf',[r('dürfen',26,1)]).
word('darin',[r('darin',75,1)]).
word('darstellung',[r('Darstellung',68,1)]).
word('darüber',[r('darüber',75,5)]).
word('das',[r('der',67,113),r('der',70,27),r('der',71,4),r('dass',85,3),r('d',85,1)]).
word('dass',[r('dass',85,20)]).
word('datenbank',[r('Datenbank',68,1)]).
word('dauernd',[r('dauernd',74,1)]).
word('dauert',[r('dauern',42,2)]).
word('dauerte',[r('dauern',41,1)]).
word('davon',[r('davon',75,1)]).
word('davor',[r('davor',75,1)]).
word('dax',[r('Dax',68,1)]).
word('dazu',[r('dazu',75,4),r('dazu',86,1)]).
word('dazwischen',[r('dazwischen',75,1)]).
word('daß',[r('daß',85,20),r('daß',77,5)]).
word('ddr',[r('DDR',56,1)]).
word('de',[r('De',78,1)]).
word('defektem',[r('defekt',65,1)]).
word('definiert',[r('definieren',13,1)]).
word('defiziten',[r('Defizit',56,1)]).
word('deftig',[r('deftig',74,1)]).
word('deko',[r('Deko',68,1)]).
word('dekoration',[r('Dekoration',68,1)]).
word('delegationen',[r('Delegation',56,1)]).
word('delegationsmitglied',[r('Delegationsmitglied',68,1)]).
word('delikt',[r('Delikt',68,1)]).
word('deluca',[r('Deluca',68,1)]).
word('dem',[r('der',67,187),r('der',71,2),r('der',70,2)]).
word('dementieren',[r('dementieren',8,1)]).
word('demo',[r('Demo',68,1)]).
word('demokratieprinzip',[r('Demokratieprinzip',68,1)]).
word('demokratisches',[r('demokratisch',65,1)]).
word('demokratisierungsprozeß',[r('Demokratisierungsprozeß',68,1)]).
word('demoliert',[r('demolieren',13,1)]).
word('demonstranten',[r('Demonstrant',56,1)]).
word('demonstration',[r('Demonstration',68,1)]).
word('den',[r('der',67,59),r('der',55,50),r('der',71,2)]).
word('denen',[r('der',58,1)]).
word('denken',[r('denken',8,1)]).
word('denkschrift',[r('Denkschrift',68,1)]).
word('denkt',[r('denken',42,1)]).
word('denn',[r('denn',85,4),r('denn',75,3),r('denn',77,1)]).
word('denselben',[r('derselbe',67,1)]).
word('der',[r('der',67,248),r('der',55,37),r('der',71,14),r('der',70,2)]).
word('derart',[r('derart',75,1)]).
word('deren',[r('der',58,4),r('der',59,1)]).
word('derer',[r('der',71,1)]).
word('derselbe',[r('derselbe',67,1)]).
word('derweil',[r('derweil',75,1)]).
word('derzeit',[r('derzeit',75,1)]).
word('des',[r('der',67,42)]).
word('deshalb',[r('deshalb',75,3)]).
word('detail',[r('Detail',68,1)]).
word('deutlich',[r('deutlich',74,2)]).
word('deutliche',[r('deutlich',65,1)]).
word('deutlichen',[r('deutlich',65,1)]).
word('deutlicher',[r('deutlich',74,1)]).
word('deutsch',[r('deutsch',65,1)]).
word('deutsche',[r('Deutsche',68,1),r('deutsch',54,1),r('deutsch',65,1)]).
word('deutschen',[r('deutsch',54,2),r('deutsch',65,2)]).
word('deutschland',[r('Deutschland',68,6)]).
word('deutschlands',[r('Deutschland',68,1)]).
word('deutschsprechend',[r('deutschsprechend',74,1)]).
word('deutschstämmigen',[r('Deutschstämmige',56,1)]).
word('dezember',[r('Dezember',68,3)]).
word('diagnostik',[r('Diagnostik',68,1)]).
word('dick',[r('dick',74,1)]).
word('die',[r('der',67,197),r('der',55,137),r('der',59,21),r('der',71,15),r('der',58,4),r('der',70,1)]).
word('diedenkweisen',[r('diedenkweisen',7,1)]).
word('diejenige',[r('derjenige',55,1)]).
word('dielenboden',[r('Dielenboden',56,1)]).
word('dienstag',[r('Dienstag',68,4)]).
word('dienstmädchen',[r('Dienstmädchen',56,1)]).
word('dies',[r('dieser',67,3)]).
word('diese',[r('dieser',67,12),r('dieser',55,4)]).
word('diesem',[r('dieser',67,5)]).
word('diesen',[r('dieser',67,2)]).
word('dieser',[r('dieser',67,7),r('dieser',55,1)]).
word('dieses',[r('dieser',67,9)]).
word('dieter',[r('Dieter',68,1)]).
word('dimension',[r('Dimension',68,1)]).
word('dinge',[r('Ding',56,1)]).
word('direkt',[r('direkt',74,4)]).
word('direktion',[r('Direktion',68,1)]).
word('dirk',[r('Dirk',68,1)]).
word('diskussion',[r('Diskussion',68,1)]).
word('disney',[r('Disney',68,1)]).
word('division',[r('Division',68,1)]).
word('diätversuchen',[r('Diätversuchen',56,1)]).
word('diözese',[r('Diözese',68,1)]).
word('dj',[r('DJ',68,1)]).
word('doch',[r('doch',77,5),r('doch',75,1),r('doch',85,1)]).
word('doktor',[r('Doktor',68,2)]).
word('dole',[r('Dole',68,1)]).
word('dollar',[r('Dollar',56,1)]).
word('donner',[r('Donner',68,1)]).
word('donnerstag',[r('Donnerstag',68,5)]).
word('dort',[r('dort',75,18)]).
word('dr.',[r('Dr.',68,6)]).
word('drake',[r('Drake',68,1)]).
word('dreck',[r('Dreck',68,2)]).
word('drei',[r('drei',79,4)]).
word('dreieinhalb',[r('dreieinhalb',79,1)]).
word('dreimal',[r('dreimal',75,1)]).
word('dreiminütige',[r('dreiminütig',65,1)]).
word('dresden',[r('Dresden',68,1)]).
word('drittel',[r('Drittel',68,1)]).
word('drohen',[r('drohen',36,1)]).
word('droht',[r('drohen',42,1)]).
word('dromi',[r('Dromi',68,1)]).
word('druck',[r('Druck',68,2)]).
word('druckproben',[r('Druckproben',56,1)]).
word('druckwasserreaktor',[r('Druckwasserreaktor',68,1)]).
word('drängenden',[r('drängend',54,1)]).
word('du',[r('du',62,1)]).
word('dubliner',[r('Dubliner',74,1)]).
word('dudelnde',[r('dudelnd',65,1)]).
word('duftendes',[r('duftend',65,1)]).
word('duma',[r('Duma',68,1)]).
word('durch',[r('durch',81,15),r('durch',86,3)]).
word('durchaus',[r('durchaus',75,3)]).
word('durchbrechen',[r('durchbrechen',8,1)]).
word('durchgeführt',[r('durchführen',13,2)]).
word('durchgehend',[r('durchgehend',74,1)]).
word('durchgreifen',[r('Durchgreifen',68,1)]).
word('durchschnitt',[r('Durchschnitt',68,1)]).
word('dusche',[r('Dusche',68,1)]).
word('duschen',[r('Dusche',56,1)]).
word('dynamik',[r('Dynamik',68,1)]).
word('dänischen',[r('dänisch',54,1)]).
word('dünenkette',[r('Dünenkette',68,1)]).
word('dürfen',[r('dürfen',24,1)]).
word('dürfte',[r('dürfen',17,1)]).
word('dürften',[r('dürfen',15,1)]).
word('düsseldorf',[r('Düsseldorf',68,1)]).
word('e',[r('E',68,2),r('E',56,1),r('E',90,1)]).
word('eben',[r('eben',75,2)]).
word('ebenfalls',[r('ebenfalls',75,1)]).
word('ebenso',[r('ebenso',75,1)]).
word('ebök',[r('ebök',68,1)]).
word('echt',[r('echt',74,3)]).
word('echte',[r('echt',54,1)]).
word('echter',[r('echt',65,1)]).
word('ecke',[r('Ecke',68,1)]).
word('ect',[r('ect',1,1)]).
word('edelmetall',[r('Edelmetall',68,1)]).
word('effekt',[r('Effekt',68,1)]).
word('ehemalige',[r('ehemalig',54,1)]).
word('ehemaligen',[r('ehemalig',65,3)]).
word('eher',[r('eher',75,4)]).
word('eheringen',[r('Ehering',56,1)]).
word('ehrliche',[r('ehrlich',65,1)]).
word('eigendynamik',[r('Eigendynamik',68,1)]).
word('eigenen',[r('eigen',65,1),r('eigen',54,1)]).
word('eigenes',[r('eigen',65,1)]).
word('eigentlich',[r('eigentlich',75,3)]).
word('eigentumsvorbehalt',[r('Eigentumsvorbehalt',68,1)]).
word('eigenverantwortung',[r('Eigenverantwortung',68,1)]).
word('ein',[r('ein',67,62),r('ein',86,9),r('ein',76,1)]).
word('einbau',[r('Einbau',68,2)]).
word('eindrücke',[r('Eindruck',56,1)]).
word('eine',[r('ein',67,63)]).
word('einem',[r('ein',67,21)]).
word('einen',[r('ein',67,24)]).
word('einer',[r('ein',67,36)]).
word('eines',[r('ein',67,8)]).
word('einfach',[r('einfach',75,15)]).
word('einführung',[r('Einführung',68,1)]).
word('eingangstür',[r('Eingangstür',68,1)]).
word('eingedeckt',[r('eindecken',13,1)]).
word('eingeengt',[r('einengen',11,1)]).
word('eingehalten',[r('einhalten',13,1)]).
word('eingehen',[r('Eingehen',68,1)]).
word('eingehender',[r('eingehend',65,1)]).
word('eingeht',[r('eingehen',42,1)]).
word('eingelöst',[r('einlösen',13,1)]).
word('eingerichtet',[r('einrichten',11,1)]).
word('eingeschränkt',[r('einschränken',13,1)]).
word('eingestellt',[r('einstellen',13,3)]).
word('eingewechselt',[r('einwechseln',13,1)]).
word('eingezäunt',[r('einzäunen',46,1)]).
word('eingreifen',[r('Eingreifen',68,1)]).
word('einig',[r('einige',76,2)]).
word('einige',[r('einige',55,7)]).
word('einigen',[r('einige',55,2)]).
word('einigermaßen',[r('einigermaßen',75,1)]).
word('einkaufen',[r('einkaufen',8,1),r('Einkaufen',68,1)]).
word('einkommensteuersatz',[r('Einkommensteuersatz',68,1)]).
word('einkünfte',[r('Einkunft',56,1)]).
word('einleitung',[r('Einleitung',68,1)]).
word('einmal',[r('einmal',75,3)]).
word('einmalige',[r('einmalig',65,1)]).
word('einnahmen',[r('Einnahme',56,1)]).
word('einrichtung',[r('Einrichtung',68,1)]).
word('eins',[r('eins',79,1)]).
word('einsamer',[r('einsam',65,1)]).
word('einsatz',[r('Einsatz',68,2)]).
word('einschätzung',[r('Einschätzung',68,1)]).
word('einstellig',[r('einstellig',74,1)]).
word('einstellung',[r('Einstellung',68,2)]).
word('eintrag',[r('Eintrag',68,1)]).
word('eintritt',[r('Eintritt',68,1)]).
word('einwanderer',[r('Einwanderer',56,1)]).
word('einwandfreier',[r('einwandfrei',65,1)]).
word('einweisung',[r('Einweisung',68,3)]).
word('einwohner',[r('Einwohner',56,1)]).
word('einwände',[r('Einwand',56,1)]).
word('einzelnen',[r('einzeln',54,1),r('einzeln',65,1)]).
word('einzelstunden',[r('Einzelstunde',56,2)]).
word('einzelverträgen',[r('Einzelvertrag',56,1)]).
word('einzelzimmer',[r('einzelzimmer',78,1)]).
word('einziehen',[r('einziehen',36,1)]).
word('einzigartiger',[r('einzigartig',65,1)]).
word('einzige',[r('einzig',65,2)]).
word('einzigen',[r('einzig',65,1)]).
word('einzurichten',[r('einrichten',47,1)]).
word('einzusetzen',[r('einsetzen',47,1)]).
word('elbmündung',[r('Elbmündung',68,1)]).
word('elektrische',[r('elektrisch',65,1)]).
word('elend',[r('Elend',68,1)]).
word('elf',[r('elf',79,1)]).
word('ellen',[r('Ellen',68,1)]).
word('eltern',[r('Eltern',56,1)]).
word('email',[r('Email',68,1)]).
word('emiliy',[r('Emiliy',68,1)]).
word('emotionale',[r('emotional',65,1)]).
word('empfahl',[r('empfehlen',41,1)]).
word('empfang',[r('Empfang',68,2)]).
word('empfehlen',[r('empfehlen',8,14)]).
word('empfehlenswert',[r('empfehlenswert',74,3)]).
word('empfehlenswertes',[r('empfehlenswert',65,1)]).
word('empfehlung',[r('Empfehlung',68,1)]).
word('empfelen',[r('empfehlen',8,1)]).
word('empfohlen',[r('empfehlen',13,1)]).
word('ende',[r('Ende',68,6)]).
word('endlich',[r('endlich',75,1)]).
word('endstand',[r('Endstand',68,1)]).
word('energetische',[r('energetisch',65,1)]).
word('energiebilanz',[r('Energiebilanz',68,1)]).
word('energiekosten',[r('Energiekosten',56,1)]).
word('eng',[r('eng',74,1)]).
word('engagement',[r('Engagement',68,1)]).
word('engangierte',[r('engangiert',10,1)]).
word('entdeckt',[r('entdecken',13,1)]).
word('entfielen',[r('entfallen',35,2)]).
word('entgegenschlage',[r('entgegenschlagen',31,1)]).
word('enthielt',[r('enthalten',41,1)]).
word('entscheiden',[r('entscheiden',8,3)]).
word('entscheidend',[r('entscheidend',74,1)]).
word('entscheidenden',[r('entscheidend',54,1)]).
word('entscheidung',[r('Entscheidung',68,2)]).
word('entscheidungsfindung',[r('Entscheidungsfindung',68,1)]).
word('entschied',[r('entscheiden',41,1)]).
word('entschieden',[r('entscheiden',13,2)]).
word('entschuldigen',[r('entschuldigen',36,1)]).
word('entschädigung',[r('Entschädigung',68,1)]).
word('entschädigungen',[r('Entschädigung',56,1)]).
word('entspannende',[r('entspannend',65,1)]).
word('entspanntes',[r('entspannt',65,1)]).
word('entsprach',[r('entsprechen',41,1)]).
word('entsprechend',[r('entsprechend',74,2),r('entsprechend',81,1)]).
word('entsprechende',[r('entsprechend',54,1)]).
word('entsprechenden',[r('entsprechend',54,1)]).
word('entstehen',[r('entstehen',36,1)]).
word('enttäuscht',[r('enttäuscht',11,1),r('enttäuscht',13,1),r('enttäuscht',74,1)]).
word('enttäuschung',[r('Enttäuschung',68,2)]).
word('entwickelt',[r('entwickeln',13,1)]).
word('entwicklung',[r('Entwicklung',68,1)]).
word('entzündetem',[r('entzündet',65,1)]).
word('epidemie',[r('Epidemie',68,1)]).
word('epr',[r('EPR',68,1)]).
word('er',[r('er',64,29)]).
word('erarbeitet',[r('erarbeiten',13,1)]).
word('erbin',[r('Erbin',68,1)]).
word('ereicht',[r('ereicht',13,1)]).
word('erfahrenen',[r('erfahren',54,1)]).
word('erfahrener',[r('erfahrener',65,1)]).
word('erfahrung',[r('Erfahrung',68,1)]).
word('erfahrungen',[r('Erfahrung',56,3)]).
word('erfolglos',[r('erfolglos',74,1)]).
word('erforderliche',[r('erforderlich',68,1)]).
word('erfüllt',[r('erfüllen',42,1)]).
word('ergeben',[r('ergeben',13,1)]).
word('ergebnis',[r('Ergebnis',68,5)]).
word('ergebnissen',[r('Ergebnis',56,1)]).
word('ergänzt',[r('ergänzen',42,1)]).
word('erhalten',[r('erhalten',13,2),r('erhalten',36,1),r('erhalten',8,1)]).
word('erhielt',[r('erhalten',38,1),r('erhalten',41,1)]).
word('erholen',[r('erholen',8,1)]).
word('erholung',[r('Erholung',68,1)]).
word('erhöhte',[r('erhöht',65,1)]).
word('erinnerung',[r('Erinnerung',68,1)]).
word('erklärt',[r('erklären',42,1),r('erklären',13,1)]).
word('erklärte',[r('erklären',41,2)]).
word('erklärung',[r('Erklärung',68,1)]).
word('erkunden',[r('erkunden',8,1)]).
word('erkälte',[r('erkälte',41,1)]).
word('erleben',[r('Erleben',68,1)]).
word('erlebnis',[r('Erlebnis',68,1)]).
word('erledigt',[r('erledigen',13,2)]).
word('ermittler',[r('Ermittler',56,1)]).
word('ermittlungsakte',[r('Ermittlungsakte',56,1)]).
word('ermordet',[r('ermorden',13,1)]).
word('ermutigt',[r('ermutigen',13,1)]).
word('erneut',[r('erneut',74,3)]).
word('ernst',[r('Ernst',68,1)]).
word('erreichbar',[r('erreichbar',74,1)]).
word('erreichen',[r('erreichen',8,2)]).
word('erreicht',[r('erreichen',13,1)]).
word('erreichte',[r('erreichen',41,1)]).
word('errreicht',[r('errreichen',13,1)]).
word('ersatzteile',[r('Ersatzteil',68,1)]).
word('erschossen',[r('erschießen',13,1),r('erschießen',35,1)]).
word('erst',[r('erst',75,4)]).
word('erstattung',[r('Erstattung',68,1)]).
word('erstaunt',[r('erstaunen',74,1)]).
word('erste',[r('erst',65,5),r('erst',66,1),r('erst',54,1)]).
word('ersten',[r('erst',65,9),r('erst',54,3)]).
word('erstmals',[r('erstmals',75,1)]).
word('erstrahlt',[r('erstrahlen',42,1)]).
word('erteilten',[r('erteilt',54,1)]).
word('erträglich',[r('erträglich',74,1)]).
word('erwarten',[r('erwarten',8,1)]).
word('erwartet',[r('erwarten',13,2)]).
word('erwartete',[r('erwarten',41,1)]).
word('erweitert',[r('erweitern',13,1)]).
word('erweiterungsprojekte',[r('Erweiterungsprojekte',56,1)]).
word('erwerben',[r('erwerben',8,1)]).
word('erwerbstätigkeit',[r('Erwerbstätigkeit',68,1)]).
word('erwogen',[r('erwägen',13,1)]).
word('eröffnungsreden',[r('Eröffnungsrede',56,1)]).
word('es',[r('es',64,91)]).
word('essen',[r('Essen',68,11),r('essen',8,3),r('essen',68,1)]).
word('etc.',[r('etc.',88,1)]).
word('ethische',[r('ethisch',54,1)]).
word('etlichen',[r('etliche',55,2)]).
word('etwa',[r('etwa',75,5)]).
word('etwas',[r('etwas',75,8),r('etwas',70,4)]).
word('eu',[r('EU',56,2),r('EU',68,1)]).
word('euch',[r('ihr',51,2)]).
word('eur',[r('EUR',68,2),r('EUR',56,1)]).
word('euro',[r('Euro',56,2),r('Euro',78,1)]).
word('europa',[r('Europa',68,2)]).
word('europaparlament',[r('Europaparlament',68,1)]).
word('europaweit',[r('europaweit',74,1)]).
word('europäischen',[r('europäisch',65,2)]).
word('evakuiert',[r('evakuieren',13,1)]).
word('evangelen',[r('Evangele',56,1)]).
word('ewald',[r('Ewald',68,1)]).
word('ewi',[r('EWI',68,1)]).
word('ex',[r('Ex',66,1)]).
word('exakt',[r('exakt',74,1)]).
word('exklusiv',[r('exklusiv',74,1)]).
word('export',[r('Export',68,1)]).
word('exportkonjunktur',[r('Exportkonjunktur',68,1)]).
word('externen',[r('extern',54,1)]).
word('extra',[r('extra',75,1)]).
word('extrem',[r('extrem',74,2)]).
word('ezer',[r('Ezer',68,1)]).
word('fa',[r('Fa',68,1)]).
word('fab',[r('Fab',78,1)]).
word('fabelhaft',[r('fabelhaft',74,1)]).
word('fachliche',[r('fachlich',65,1)]).
word('fachmännischen',[r('fachmännisch',65,1)]).
word('faden',[r('Faden',68,1)]).
word('fahradprobleme',[r('Fahradprobleme',56,1)]).
word('fahren',[r('fahren',8,2)]).
word('fahrer',[r('Fahrer',68,1)]).
word('fahrschule',[r('Fahrschule',68,1)]).
word('fahrt',[r('Fahrt',68,1)]).
word('fahrzeuge',[r('Fahrzeug',56,1)]).
word('fairen',[r('fair',54,1)]).
word('falkensee',[r('Falkensee',68,1)]).
word('falklandkrieg',[r('Falklandkrieg',68,1)]).
word('fall',[r('Fall',68,3)]).
word('falls',[r('falls',85,1)]).
word('familie',[r('Familie',68,2)]).
word('familienangehörigen',[r('Familienangehöriger',56,1)]).
word('familienvater',[r('Familienvater',68,1)]).
word('fand',[r('finden',41,3),r('finden',38,2)]).
word('fanden',[r('finden',35,2)]).
word('fans',[r('Fan',56,1)]).
word('fantastisch',[r('fantastisch',74,1)]).
word('farben',[r('Farbe',56,2)]).
word('farnung',[r('Farnung',68,1)]).
word('fassade',[r('Fassade',68,1)]).
word('fast',[r('fast',75,6)]).
word('fastfood',[r('Fastfood',68,1)]).
word('fastfoodketten',[r('Fastfoodkette',56,1)]).
word('faszinierend',[r('faszinierend',74,1)]).
word('faxnummer',[r('Faxnummer',68,1)]).
word('fdp',[r('FDP',68,1)]).
word('feder',[r('Feder',68,1)]).
word('fegen',[r('fegen',36,1)]).
word('fehlentwicklungen',[r('Fehlentwicklung',56,1)]).
word('fehler',[r('Fehler',56,2)]).
word('fehlt',[r('fehlen',42,1)]).
word('feierabend',[r('Feierabend',68,1)]).
word('feige',[r('feig',65,1)]).
word('feinschmecker',[r('Feinschmecker',56,1)]).
word('feldern',[r('Feld',56,1)]).
word('feldkamp',[r('Feldkamp',68,2)]).
word('felizardo',[r('Felizardo',68,1)]).
word('ferienhaus',[r('Ferienhaus',68,1)]).
word('ferienwohnung',[r('Ferienwohnung',68,1)]).
word('ferienwohnungen',[r('Ferienwohnung',56,1)]).
word('fern',[r('fern',86,1)]).
word('fernsehen',[r('Fernsehen',68,1)]).
word('fernseher',[r('Fernseher',68,1)]).
word('fertig',[r('Fertig',65,1)]).
word('fertigpanade',[r('Fertigpanade',68,1)]).
word('fertigprodukten',[r('Fertigprodukt',56,1)]).
word('fertigsauce',[r('Fertigsauce',68,1)]).
word('fertigungstermin',[r('Fertigungstermin',68,1)]).
word('fest',[r('fest',86,3)]).
word('festgenommen',[r('festnehmen',13,1)]).
word('festgestellt',[r('feststellen',13,1)]).
word('festhalten',[r('Festhalten',68,1)]).
word('festlegung',[r('Festlegung',68,1)]).
word('festzustellen',[r('feststellen',47,1)]).
word('feuerlöschen',[r('Feuerlöschen',68,1)]).
word('feuerlöscher',[r('Feuerlöscher',68,1)]).
word('feuerten',[r('feuern',35,1)]).
word('feuerwehr',[r('Feuerwehr',68,1)]).
word('feuerwerk',[r('Feuerwerk',68,1)]).
word('fiel',[r('fallen',41,1)]).
word('figuren',[r('Figur',56,1)]).
word('filiale',[r('Filiale',68,1)]).
word('finale',[r('Finale',68,1)]).
word('finanzausstattung',[r('Finanzausstattung',68,1)]).
word('finanzierungsdefizit',[r('Finanzierungsdefizit',68,1)]).
word('finanzminister',[r('Finanzminister',68,2)]).
word('finanzmärkten',[r('Finanzmarkt',56,1)]).
word('finanzpolitische',[r('finanzpolitisch',54,1)]).
word('finckh',[r('Finckh',68,1)]).
word('finde',[r('finden',39,2)]).
word('finden',[r('finden',36,1)]).
word('findet',[r('finden',42,4),r('finden',34,1)]).
word('firma',[r('Firma',68,14)]).
word('firmenchef',[r('Firmenchef',68,1)]).
word('fitnesspoint',[r('FitnessPoint',68,1)]).
word('flanken',[r('Flanke',56,1)]).
word('flasche',[r('Flasche',68,1)]).
word('flat',[r('Flat',68,1)]).
word('fleisch',[r('Fleisch',68,1)]).
word('fleischgerichte',[r('Fleischgericht',56,1)]).
word('flexibler',[r('flexibel',74,1)]).
word('fließt',[r('fließen',42,1)]).
word('flirt',[r('Flirt',68,1)]).
word('flogen',[r('fliegen',35,1)]).
word('flohhandel',[r('Flohhandel',68,1)]).
word('fluß',[r('Fluß',68,1)]).
word('flüchteten',[r('flüchten',35,1)]).
word('flüchtlinge',[r('Flüchtling',56,1)]).
word('folgen',[r('Folge',56,2)]).
word('folgerungen',[r('Folgerung',56,1)]).
word('fordern',[r('fordern',33,1)]).
word('fordert',[r('fordern',42,1)]).
word('forderte',[r('fordern',41,2)]).
word('formatierten',[r('formatiert',54,1)]).
word('formen',[r('Form',56,1)]).
word('formulieren',[r('formulieren',8,1)]).
word('foyer',[r('Foyer',68,1)]).
word('frage',[r('fragen',39,1)]).
word('fragen',[r('Frage',56,3),r('fragen',8,1)]).
word('fragte',[r('fragen',41,1)]).
word('france',[r('France',78,1)]).
word('frankfurter',[r('Frankfurter',78,1),r('Frankfurter',56,1)]).
word('frankreichs',[r('Frankreich',68,1)]).
word('franz',[r('Franz',68,1)]).
word('französisch',[r('Französisch',68,1)]).
word('französische',[r('französisch',65,1)]).
word('französischen',[r('französisch',65,1)]).
word('frau',[r('Frau',68,8)]).
word('frauen',[r('Frau',56,1)]).
word('freddie',[r('Freddie',68,1)]).
word('freddies',[r('Freddie',68,1)]).
word('frei',[r('frei',86,1)]).
word('freibad',[r('Freibad',68,1)]).
word('freien',[r('frei',54,1)]).
word('freier',[r('frei',65,1)]).
word('freigesprochen',[r('freisprechen',13,1)]).
word('freihandelszone',[r('Freihandelszone',68,1)]).
word('freiheitskampf',[r('Freiheitskampf',68,1)]).
word('freilich',[r('freilich',75,1)]).
word('freitag',[r('Freitag',68,2)]).
word('freizeit',[r('Freizeit',68,1)]).
word('fresenius',[r('Fresenius',68,1)]).
word('freu',[r('freuen',39,1)]).
word('freude',[r('Freude',68,1)]).
word('freuen',[r('freuen',33,1)]).
word('freunde',[r('Freund',56,2)]).
word('freunden',[r('Freund',56,2)]).
word('freundlich',[r('freundlich',74,17)]).
word('freundliche',[r('freundlich',65,1)]).
word('freundlichem',[r('freundlich',65,1)]).
word('freundlicher',[r('freundlich',65,1)]).
word('freundliches',[r('freundlich',65,1)]).
word('freundschaftlichen',[r('freundschaftlich',65,1)]).
word('freut',[r('freuen',42,1)]).
word('frg',[r('FRG',68,1)]).
word('frieden',[r('Frieden',68,3)]).
word('friedens',[r('Frieden',56,1)]).
word('friedensabkommens',[r('Friedensabkommen',68,1)]).
word('friedenslösung',[r('Friedenslösung',68,2)]).
word('friedensprozeß',[r('Friedensprozeß',68,1)]).
word('friedliche',[r('friedlich',65,2)]).
word('friedlichen',[r('friedlich',65,1)]).
word('frisch',[r('Frisch',74,1),r('frisch',74,1)]).
word('frische',[r('frisch',65,1)]).
word('frischware',[r('Frischware',68,1)]).
word('friseur',[r('Friseur',68,1)]).
word('froh',[r('froh',74,1)]).
word('frühen',[r('früh',65,1)]).
word('früher',[r('früher',75,1)]).
word('frühlingsrolle',[r('Frühlingsrolle',68,1)]).
word('frühstück',[r('Frühstück',68,2)]).
word('frühwarnsystems',[r('Frühwarnsystem',68,1)]).
word('fuhr',[r('fahren',41,2)]).
word('fulda',[r('Fulda',68,1)]).
word('funk',[r('Funk',68,1)]).
word('funktioniert',[r('funktionieren',13,1)]).
word('funktionshemden',[r('Funktionshemden',56,1)]).
word('funktionär',[r('Funktionär',68,1)]).
word('furcht',[r('Furcht',68,1)]).
word('futterrationen',[r('Futterrationen',56,1)]).
word('fuß',[r('Fuß',68,2)]).
word('fußball',[r('Fußball',68,1)]).
word('fähre',[r('Fähre',68,1)]).
word('fälle',[r('Fall',56,2)]).
word('fühle',[r('fühlen',39,2)]).
word('fühlt',[r('fühlen',42,2)]).
word('fühlte',[r('fühlen',38,1),r('fühlen',41,1)]).
word('führen',[r('führen',36,1)]).
word('fünf',[r('fünf',79,3)]).
word('für',[r('für',81,91)]).
word('füßen',[r('Fuß',56,1)]).
word('gab',[r('geben',41,5),r('geben',38,1)]).
word('gaben',[r('geben',35,1)]).
word('ganz',[r('ganz',75,6)]).
word('ganzen',[r('ganz',65,2)]).
word('garten',[r('Garten',68,1)]).
word('gast',[r('Gast',68,4)]).
word('gastfreundschaft',[r('Gastfreundschaft',68,1)]).
word('gastgeber',[r('Gastgeber',56,1)]).
word('gastro',[r('Gastro',78,1)]).
word('gastronomie',[r('Gastronomie',68,1)]).
word('gastwirtschaft',[r('Gastwirtschaft',68,1)]).
word('gearbeitet',[r('arbeiten',13,1)]).
word('gebaut',[r('bauen',13,1)]).
word('gebe',[r('geben',31,2),r('geben',39,1)]).
word('geben',[r('geben',8,5)]).
word('gebeten',[r('bitten',13,1)]).
word('gebieten',[r('Gebiet',56,1)]).
word('gebissenem',[r('gebissen',65,1)]).
word('geblasen',[r('blasen',13,1)]).
word('geblieben',[r('bleiben',13,2)]).
word('geboten',[r('bieten',13,1)]).
word('gebotene',[r('geboten',68,1)]).
word('gebotenen',[r('geboten',65,1)]).
word('gebracht',[r('bringen',13,1)]).
word('gebrochener',[r('gebrochen',65,1)]).
word('geburtstagsgutschein',[r('Geburtstagsgutschein',68,1)]).
word('gebäudes',[r('Gebäude',68,1)]).
word('gedacht',[r('denken',13,1)]).
word('gedauert',[r('dauern',13,3)]).
word('gedicht',[r('Gedicht',68,1)]).
word('geduldigeren',[r('geduldig',65,1)]).
word('gefahr',[r('Gefahr',68,1)]).
word('gefallen',[r('gefallen',13,2)]).
word('gefasst',[r('fassen',46,1)]).
word('gefertigt',[r('fertigen',13,1)]).
word('gefolge',[r('Gefolge',68,1)]).
word('gefolgschaft',[r('Gefolgschaft',68,1)]).
word('gefolgt',[r('folgen',13,1)]).
word('gefragt',[r('fragen',13,1)]).
word('gefreut',[r('freuen',13,1)]).
word('gefährdet',[r('gefährden',13,1)]).
word('gefällt',[r('fällen',42,2),r('gefallen',42,1)]).
word('gefängnis',[r('Gefängnis',68,2)]).
word('gefühlt',[r('fühlen',13,2)]).
word('gefühlten',[r('gefühlt',65,1)]).
word('gefüllten',[r('gefüllt',54,1)]).
word('gegangen',[r('gehen',13,2)]).
word('gegeben',[r('geben',13,4)]).
word('gegen',[r('gegen',81,14)]).
word('gegensatz',[r('Gegensatz',68,1)]).
word('gegenteil',[r('Gegenteil',68,1)]).
word('gegenüber',[r('gegenüber',81,1)]).
word('gegessen',[r('essen',13,1)]).
word('gegner',[r('Gegner',68,1)]).
word('gegners',[r('Gegner',68,1)]).
word('gegüllt',[r('gegüllt',13,1)]).
word('gehabt',[r('haben',13,1)]).
word('gehalten',[r('halten',13,2)]).
word('gehe',[r('gehen',39,2)]).
word('geheimdienst',[r('Geheimdienst',68,1)]).
word('geheimtipp',[r('Geheimtip',68,1)]).
word('gehen',[r('gehen',8,5)]).
word('gehetzt',[r('gehetzt',74,1)]).
word('gehofft',[r('hoffen',13,1)]).
word('geholfen',[r('helfen',13,1)]).
word('gehst',[r('gehen',40,1)]).
word('geht',[r('gehen',42,5)]).
word('gehört',[r('hören',13,1),r('gehören',42,1)]).
word('gehörte',[r('gehören',41,1)]).
word('gekauft',[r('kaufen',13,4)]).
word('geklappt',[r('klappen',13,1)]).
word('gekommen',[r('kommen',13,1)]).
word('gekostet',[r('kosten',13,1)]).
word('gekürzt',[r('kürzen',13,1)]).
word('gelang',[r('gelingen',41,1)]).
word('gelangt',[r('gelangen',13,1)]).
word('geld',[r('Geld',68,6)]).
word('geldmarktfonds',[r('Geldmarktfonds',68,1)]).
word('geldstrafe',[r('Geldstrafe',68,1)]).
word('geldstrafen',[r('Geldstrafe',56,1)]).
word('gelegen',[r('liegen',46,1)]).
word('gelegenheit',[r('Gelegenheit',68,1)]).
word('gelegt',[r('legen',13,3)]).
word('geleisteter',[r('geleistet',54,1)]).
word('geleitet',[r('leiten',13,1)]).
word('gelernt',[r('lernen',13,1)]).
word('geliefert',[r('liefern',13,2)]).
word('gelten',[r('gelten',36,1)]).
word('gelände',[r('Gelände',68,2)]).
word('gelöscht',[r('löschen',13,1)]).
word('gelöst',[r('lösen',13,1)]).
word('gema',[r('Gema',68,1)]).
word('gemacht',[r('machen',13,4)]).
word('gemeinsam',[r('gemeinsam',74,1)]).
word('gemeinsames',[r('gemeinsam',65,1)]).
word('gemeinschaft',[r('Gemeinschaft',68,1)]).
word('gemietet',[r('mieten',13,1)]).
word('gemurrt',[r('murren',13,1)]).
word('gemütlich',[r('gemütlich',74,3)]).
word('genannte',[r('genannt',65,1)]).
word('genau',[r('genau',75,2)]).
word('generalinspekteur',[r('Generalinspekteur',68,2)]).
word('generalsekretär',[r('Generalsekretär',68,2)]).
word('genervt',[r('genervt',74,1)]).
word('geniale',[r('genial',65,1),r('genial',54,1)]).
word('genießbar',[r('genießbar',74,1)]).
word('genossen',[r('Genosse',56,2),r('genießen',13,1)]).
word('genossinnen',[r('Genossin',56,1)]).
word('genug',[r('genug',75,2)]).
word('genutzt',[r('nutzen',13,1),r('nützen',13,1)]).
word('gepflegt',[r('pflegen',74,1)]).
word('gepflegte',[r('gepflegt',65,1)]).
word('geplant',[r('planen',74,1)]).
word('geplanten',[r('geplant',65,1)]).
word('gerade',[r('gerade',75,3),r('gerade',86,1)]).
word('geraucht',[r('rauchen',13,1)]).
word('gerd',[r('Gerd',68,1)]).
word('gerechnet',[r('rechnen',13,1)]).
word('gerecht',[r('rechen',74,1)]).
word('gerechtfertigt',[r('rechtfertigen',11,1)]).
word('gericht',[r('Gericht',68,1)]).
word('gerichtet',[r('richten',11,1)]).
word('gerichtlich',[r('gerichtlich',74,1)]).
word('gern',[r('gern',75,1)]).
word('gerne',[r('gerne',75,8)]).
word('gertraud',[r('Gertraud',68,1)]).
word('gerutscht',[r('rutschen',13,1)]).
word('geräte',[r('Gerät',56,1)]).
word('geräten',[r('Gerät',56,2)]).
word('gesagt',[r('sagen',13,1)]).
word('gesamtbetriebsratschefin',[r('Gesamtbetriebsratschefin',68,1)]).
word('gesamte',[r('gesamt',65,2)]).
word('geschaffen',[r('schaffen',13,1)]).
word('geschafft',[r('schaffen',13,1)]).
word('geschenke',[r('Geschenk',56,1)]).
word('geschickt',[r('schicken',13,2)]).
word('geschlossen',[r('schließen',13,1),r('schließen',11,1)]).
word('geschoben',[r('schieben',13,1)]).
word('geschrieben',[r('schreiben',13,3)]).
word('geschäft',[r('Geschäft',68,5)]).
word('geschäftjahres',[r('Geschäftjahr',68,1)]).
word('geschäftsführers',[r('Geschäftsführer',68,1)]).
word('geschäftsleitung',[r('Geschäftsleitung',68,1)]).
word('gesehen',[r('sehen',13,2)]).
word('gesellschaft',[r('Gesellschaft',68,4)]).
word('gesellschaftlichen',[r('gesellschaftlich',54,2)]).
word('gesetz',[r('Gesetz',68,1)]).
word('gesetzlichen',[r('gesetzlich',65,1)]).
word('gesetzt',[r('setzen',13,1)]).
word('gesichter',[r('Gesicht',56,1)]).
word('gespart',[r('sparen',13,1)]).
word('gespickt',[r('spicken',11,1)]).
word('gespräch',[r('Gespräch',68,2)]).
word('gespräche',[r('Gespräch',56,1)]).
word('gesprächspartners',[r('Gesprächspartner',68,1)]).
word('gestalten',[r('gestalten',8,1)]).
word('gestaltet',[r('gestalten',11,1)]).
word('gestaltung',[r('Gestaltung',68,1)]).
word('gestern',[r('gestern',75,1)]).
word('gestoßen',[r('stoßen',13,1)]).
word('gestrichen',[r('streichen',13,1)]).
word('gestritten',[r('streiten',13,1)]).
word('gestört',[r('stören',13,1)]).
word('gesundheitsminister',[r('Gesundheitsminister',68,1)]).
word('gesundheitsschäden',[r('Gesundheitsschaden',56,1)]).
word('getroffen',[r('treffen',13,2)]).
word('getränke',[r('Getränk',56,2)]).
word('getränkt',[r('getränkt',13,1)]).
word('getötet',[r('töten',13,2)]).
word('gewalt',[r('Gewalt',68,1)]).
word('gewaltfreies',[r('gewaltfrei',65,1)]).
word('gewalttaten',[r('Gewalttat',56,1)]).
word('gewartet',[r('warten',13,2)]).
word('gewechselt',[r('wechseln',13,1)]).
word('gewerkschaft',[r('Gewerkschaft',68,1)]).
word('gewerkschaften',[r('Gewerkschaft',56,2)]).
word('gewesen',[r('sein',9,2)]).
word('gewinne',[r('Gewinn',56,1)]).
word('gewinnen',[r('gewinnen',8,1)]).
word('gewissen',[r('Gewissen',68,1)]).
word('gewohnt',[r('wohnen',13,1)]).
word('gewonnen',[r('gewinnen',13,1)]).
word('geworden',[r('werden',9,1),r('werden',13,1)]).
word('gewöhnen',[r('gewöhnen',8,1)]).
word('gezogen',[r('ziehen',13,1)]).
word('geäußert',[r('äußern',13,1)]).
word('geölt',[r('ölen',13,1)]).
word('ghali',[r('Butros',68,1),r('Ghali',68,1)]).
word('gibt',[r('geben',42,24)]).
word('ging',[r('gehen',41,3)]).
word('gingen',[r('gehen',35,1),r('gehen',32,1)]).
word('gipfel',[r('Gipfel',68,1)]).
word('gipfelgegner',[r('Gipfelgegner',56,1)]).
word('gipfels',[r('Gipfel',68,1)]).
word('gipsfassaden',[r('Gipsfassade',56,1)]).
word('glashaus',[r('Glashaus',68,1)]).
word('glatte',[r('glatt',65,1)]).
word('glauben',[r('Glauben',68,1)]).
word('glaubt',[r('glauben',42,1)]).
word('glaubwürdigkeit',[r('Glaubwürdigkeit',68,1)]).
word('gleich',[r('gleich',75,3)]).
word('gleichbleibend',[r('gleichbleibend',74,1)]).
word('gleichen',[r('gleich',54,1),r('gleich',65,1)]).
word('gleichzeitig',[r('gleichzeitig',74,1)]).
word('gleichzusetzen',[r('gleichsetzen',8,1)]).
word('globalisierung',[r('Globalisierung',68,2)]).
word('globus',[r('Globus',68,1)]).
word('glut',[r('Glut',68,1)]).
word('gläubigen',[r('gläubig',54,1),r('Gläubige',56,1)]).
word('gläubiger',[r('Gläubiger',56,1)]).
word('glück',[r('Glück',68,1)]).
word('glücklich',[r('glücklich',74,1)]).
word('gold',[r('Gold',68,1)]).
word('golda',[r('Golda',68,1)]).
word('google',[r('Google',68,1)]).
word('gottesstaat',[r('Gottesstaat',68,1)]).
word('gramm',[r('Gramm',68,1)]).
word('granteln',[r('Granteln',68,1)]).
word('gratschow',[r('Gratschow',68,1)]).
word('greenpeace',[r('Greenpeace',68,1)]).
word('greifen',[r('greifen',8,1)]).
word('gremien',[r('Gremium',56,1)]).
word('grenze',[r('Grenze',68,1)]).
word('grenzen',[r('Grenze',56,1)]).
word('grenzpolizei',[r('Grenzpolizei',68,1)]).
word('grom',[r('Grom',68,1)]).
word('grosse',[r('groß',65,2)]).
word('grossen',[r('groß',54,1),r('groß',65,1)]).
word('grosser',[r('groß',65,1)]).
word('groß',[r('groß',74,2)]).
word('großbauern',[r('Großbauer',56,1)]).
word('großbritannien',[r('Großbritannien',68,1)]).
word('große',[r('groß',54,2)]).
word('großem',[r('groß',65,1)]).
word('großen',[r('groß',65,5),r('groß',54,1)]).
word('großer',[r('groß',65,1)]).
word('großes',[r('groß',65,1)]).
word('großteil',[r('Großteil',68,1)]).
word('grund',[r('Grund',68,4)]).
word('grundriss',[r('Grundriß',68,1)]).
word('grundsätze',[r('Grundsatz',56,1)]).
word('grunduntersuchung',[r('Grunduntersuchung',68,1)]).
word('gruppe',[r('Gruppe',68,5)]).
word('gruppenbildung',[r('Gruppenbildung',68,1)]).
word('gruppenfeierlichkeiten',[r('Gruppenfeierlichkeiten',56,1)]).
word('gruß',[r('Gruß',68,1)]).
word('größer',[r('groß',74,2)]).
word('größere',[r('groß',65,1)]).
word('größte',[r('groß',65,2)]).
word('größten',[r('groß',65,2)]).
word('gründerzeithäusern',[r('Gründerzeithaus',56,1)]).
word('gründung',[r('Gründung',68,1)]).
word('grünen',[r('grüne',56,1)]).
word('grünkohl',[r('Grünkohl',68,1)]).
word('grüße',[r('Gruß',68,1),r('Gruß',56,1)]).
word('gulden',[r('Gulden',56,1)]).
word('gurion',[r('Gurion',68,1)]).
word('gut',[r('gut',74,20),r('GUT',65,1)]).
word('gutachten',[r('Gutachten',68,2)]).
word('gute',[r('gut',65,6),r('gut',54,5)]).
word('gutem',[r('gut',65,2)]).
word('guten',[r('gut',54,2)]).
word('guter',[r('gut',65,4),r('gut',54,1)]).
word('gutes',[r('gut',65,3),r('gut',68,1)]).
word('guyana',[r('Guyana',68,1)]).
word('gymnastiksaal',[r('Gymnastiksaal',68,1)]).
word('gyula',[r('Gyula',68,1)]).
word('gängige',[r('gängig',65,1)]).
word('gäste',[r('Gast',56,6)]).
word('gästeorientiert',[r('gästeorientiert',11,1)]).
word('görtz',[r('Görtz',68,1)]).
word('göttingen',[r('Göttingen',68,1)]).
word('günstig',[r('günstig',74,1)]).
word('günstigen',[r('günstig',65,1),r('günstig',54,1)]).
word('günter',[r('Günter',68,2)]).
word('gütersloher',[r('Gütersloher',65,1)]).
word('haarteil',[r('Haarteil',68,4)]).
word('hab',[r('haben',26,3),r('haben',27,1)]).
word('habe',[r('haben',26,12),r('haben',19,10),r('haben',18,6),r('haben',31,1)]).
word('haben',[r('haben',21,16),r('haben',24,12),r('haben',8,4),r('haben',36,3),r('haben',33,3),r('haben',5,1)]).
word('hackfleisch',[r('Hackfleisch',68,1)]).
word('hafen',[r('Hafen',68,1)]).
word('haftbefehle',[r('Haftbefehl',56,1)]).
word('haftstrafen',[r('Haftstrafe',56,1)]).
word('haider',[r('Haider',68,1)]).
word('halbjahr',[r('Halbjahr',68,1)]).
word('halle',[r('Halle',68,1)]).
word('halse',[r('Hals',68,1)]).
word('halte',[r('halten',39,1)]).
word('halten',[r('halten',36,2),r('halten',8,1)]).
word('hamam',[r('Hamam',68,1)]).
word('hamas',[r('Hamas',68,1)]).
word('hamburg',[r('Hamburg',68,1)]).
word('hamburger',[r('Hamburger',74,1)]).
word('handel',[r('Handel',68,1)]).
word('handeln',[r('handeln',8,1)]).
word('handelnden',[r('Handelnd',56,1),r('handelnd',54,1)]).
word('handels',[r('Handel',68,1)]).
word('handelsbeauftragte',[r('Handelsbeauftragte',68,1)]).
word('handelt',[r('handeln',42,1)]).
word('handlungsfähige',[r('handlungsfähig',65,1)]).
word('handvermittlung',[r('Handvermittlung',68,1)]).
word('handvoll',[r('Handvoll',68,1)]).
word('handwerker',[r('Handwerker',56,1),r('Handwerker',68,1)]).
word('handykap',[r('Handykap',68,1)]).
word('hannover',[r('Hannover',68,1)]).
word('hanseatischen',[r('hanseatisch',65,1)]).
word('haro',[r('Haro',68,1)]).
word('hart',[r('hart',74,1)]).
word('harten',[r('hart',65,1)]).
word('hat',[r('haben',28,36),r('haben',42,6)]).
word('hatte',[r('haben',27,13),r('haben',25,5),r('haben',38,4),r('haben',41,3)]).
word('hatten',[r('haben',23,3),r('haben',32,2),r('haben',20,2),r('haben',35,2)]).
word('hauptbahnhofs',[r('Hauptbahnhof',68,1)]).
word('hauptverantwortlichen',[r('Hauptverantwortliche',56,1)]).
word('hauptverhandlung',[r('Hauptverhandlung',68,1)]).
word('hauptzeiten',[r('Hauptzeiten',56,1)]).
word('haus',[r('Haus',68,1)]).
word('hausarzt',[r('Hausarzt',68,1)]).
word('hausbesuch',[r('Hausbesuch',68,1)]).
word('hausbewohner',[r('Hausbewohner',68,1)]).
word('hause',[r('Haus',68,5)]).
word('hauses',[r('Haus',68,2)]).
word('haushaltsprofis',[r('Haushaltsprofi',56,1)]).
word('hautspezialist',[r('Hautspezialist',68,1)]).
word('haß',[r('Haß',68,1)]).
word('heike',[r('Heike',68,1)]).
word('heilung',[r('Heilung',68,1)]).
word('heimelig',[r('heimelig',74,1)]).
word('heimfrid',[r('Heimfrid',68,1)]).
word('heinz',[r('Heinz',68,1)]).
word('heiterem',[r('heiter',65,1)]).
word('heiß',[r('heiß',74,1)]).
word('heißt',[r('heißen',42,2)]).
word('helfen',[r('helfen',8,2)]).
word('helfer',[r('Helfer',78,1)]).
word('hellauf',[r('hellauf',75,1)]).
word('helmstedt',[r('Helmstedt',68,1)]).
word('helmut',[r('Helmut',68,4)]).
word('heraus',[r('heraus',86,2),r('heraus',75,1)]).
word('herausstellte',[r('herausstellen',41,1)]).
word('herbalife',[r('Herbalife',68,1)]).
word('herkströter',[r('Herkströter',68,1)]).
word('herkunft',[r('Herkunft',68,1)]).
word('herr',[r('Herr',68,6)]).
word('herrn',[r('Herr',68,6)]).
word('herrscherhaus',[r('Herrscherhaus',68,1)]).
word('herrscht',[r('herrschen',42,2)]).
word('hertz',[r('Hertz',56,1),r('Hertz',68,1)]).
word('herumsitzen',[r('Herumsitzen',68,1)]).
word('hervorragend',[r('hervorragend',74,1)]).
word('hervorzuheben',[r('hervorheben',13,1)]).
word('herz',[r('Herz',68,3)]).
word('herzhaft',[r('herzhaft',74,1)]).
word('herzliche',[r('herzlich',65,1)]).
word('herzlichen',[r('herzlich',65,1)]).
word('herzog',[r('Herzog',68,2)]).
word('hessischen',[r('hessisch',65,1)]).
word('heute',[r('heute',75,8)]).
word('heutigen',[r('heutig',65,1)]).
word('hexenschopf',[r('Hexenschopf',68,1)]).
word('hielt',[r('halten',38,1)]).
word('hier',[r('hier',75,24)]).
word('hierfür',[r('hierfür',75,1)]).
word('hiermit',[r('hiermit',75,1)]).
word('hieß',[r('heißen',41,2)]).
word('highlight',[r('Highlight',68,1)]).
word('hildebrandt',[r('Hildebrandt',68,1)]).
word('hilfe',[r('Hilfe',68,2)]).
word('hilfen',[r('Hilfe',56,1)]).
word('hilfreich',[r('hilfreich',74,1)]).
word('hilfsbereit',[r('hilfsbereit',74,2)]).
word('himmel',[r('Himmel',68,1)]).
word('himmelblau',[r('Himmelblaue',68,1)]).
word('hin',[r('hin',86,2)]).
word('hinaus',[r('hinaus',75,1)]).
word('hing',[r('hängen',41,1)]).
word('hingegeben',[r('hingeben',13,1)]).
word('hingegen',[r('hingegen',77,1)]).
word('hingehen',[r('hingehen',8,2)]).
word('hingen',[r('hängen',35,1)]).
word('hinten',[r('hinten',75,1)]).
word('hinter',[r('hinter',81,1)]).
word('hinterhof',[r('Hinterhof',68,1)]).
word('hinterlassen',[r('hinterlassen',13,1)]).
word('hinwegsehen',[r('hinwegsehen',8,1)]).
word('hinweise',[r('Hinweis',56,1)]).
word('hinzu',[r('hinzu',86,2)]).
word('hob',[r('heben',41,1)]).
word('hoch',[r('hoch',74,1)]).
word('hochgespült',[r('hochspülen',13,1)]).
word('hochschulen',[r('Hochschule',56,1)]).
word('hoffe',[r('hoffen',39,1)]).
word('hoffnung',[r('Hoffnung',68,4)]).
word('hohen',[r('hoch',54,1)]).
word('hole',[r('holen',39,1)]).
word('holland',[r('Holland',68,1)]).
word('holzfachmarkt',[r('Holzfachmarkt',68,2)]).
word('homepage',[r('Homepage',68,1)]).
word('hompepage',[r('Hompepage',68,1)]).
word('horn',[r('Horn',68,2)]).
word('horst',[r('Horst',68,2)]).
word('hostel',[r('Hostel',68,1)]).
word('hotel',[r('Hotel',68,10)]).
word('hotels',[r('Hotel',56,1)]).
word('house',[r('House',68,1)]).
word('hrk',[r('HRK',68,1)]).
word('humboldthafen',[r('Humboldthafen',68,1)]).
word('humorvolles',[r('humorvoll',65,1)]).
word('hund',[r('Hund',68,9)]).
word('hunde',[r('Hund',56,3)]).
word('hundebesitzer',[r('Hundebesitzer',56,2)]).
word('hundeführerschein',[r('Hundeführerschein',68,1)]).
word('hunden',[r('Hund',56,1)]).
word('hundertprozentig',[r('hundertprozentig',74,1)]).
word('hundes',[r('Hund',68,1)]).
word('hundeschule',[r('Hundeschule',68,4)]).
word('hundeschulen',[r('Hundeschulen',56,2)]).
word('hundezentrum',[r('Hundezentrum',68,4)]).
word('häftig',[r('häftig',74,1)]).
word('hälfte',[r('Hälfte',68,4)]).
word('hält',[r('halten',42,1)]).
word('händen',[r('Hand',56,1)]).
word('hängt',[r('hängen',42,1)]).
word('härteres',[r('hart',65,1)]).
word('hätte',[r('haben',18,3),r('haben',17,2)]).
word('hätten',[r('haben',14,2),r('haben',15,2)]).
word('häufen',[r('häufen',36,1)]).
word('häuser',[r('Haus',56,1)]).
word('häusermauern',[r('Häusermauer',56,1)]).
word('häusern',[r('Haus',56,1)]).
word('höchst',[r('Höchst',68,1)]).
word('höffner',[r('Höffner',68,1)]).
word('höhepunkt',[r('Höhepunkt',68,1)]).
word('höhere',[r('hoch',65,1)]).
word('höllisch',[r('höllisch',74,1)]).
word('hören',[r('hören',36,1),r('hören',8,1)]).
word('hörten',[r('hören',32,1),r('hören',29,1)]).
word('hübschen',[r('hübsch',65,1)]).
word('hündin',[r('Hündin',68,1)]).
word('hütten',[r('Hütte',56,1)]).
word('ich',[r('ich',61,127)]).
word('icn',[r('ICN',78,1)]).
word('ideal',[r('ideal',74,1)]).
word('idee',[r('Idee',68,1)]).
word('ideen',[r('Idee',56,1)]).
word('identifizierung',[r('Identifizierung',68,1)]).
word('idyllischen',[r('idyllisch',65,1)]).
word('ifo',[r('Ifo',68,1)]).
word('ig',[r('IG',68,1)]).
word('ihm',[r('er',64,4)]).
word('ihn',[r('er',64,4)]).
word('ihnen',[r('Sie',72,1),r('sie',53,1)]).
word('ihr',[r('ihr',63,5),r('ihr',51,4),r('sie',64,2)]).
word('ihre',[r('ihr',63,4),r('ihr',52,3),r('Ihr',50,1)]).
word('ihren',[r('ihr',52,4),r('ihr',63,4)]).
word('ihrer',[r('ihr',63,1)]).
word('ihres',[r('ihr',63,1)]).
word('illegalen',[r('illegal',54,1)]).
word('illustriertenseiten',[r('Illustriertenseite',56,1)]).
word('immer',[r('immer',75,30)]).
word('immerhin',[r('immerhin',75,1)]).
word('impuls',[r('Impuls',68,1)]).
word('imstande',[r('imstande',74,1)]).
word('in',[r('in',81,224)]).
word('inc',[r('Inc',56,1)]).
word('inderinnen',[r('Inderin',56,1)]).
word('individuelle',[r('individuell',65,1)]).
word('industrie',[r('Industrie',78,1)]).
word('inflation',[r('Inflation',68,1)]).
word('informationsreferent',[r('Informationsreferent',68,1)]).
word('informativ',[r('informativ',74,1)]).
word('informieren',[r('informieren',8,1)]).
word('informiert',[r('informieren',13,1)]).
word('inhaber',[r('Inhaber',68,2),r('Inhaber',56,1)]).
word('inhaltlichen',[r('inhaltlich',65,1)]).
word('inländischen',[r('inländisch',65,1)]).
word('inmitten',[r('inmitten',81,1)]).
word('innenminister',[r('Innenminister',68,1)]).
word('innerdeutschen',[r('innerdeutsch',65,1)]).
word('innere',[r('innen',65,1)]).
word('innerhalb',[r('innerhalb',81,1)]).
word('innovationen',[r('Innovation',56,1)]).
word('insbesondere',[r('insbesondere',75,2)]).
word('insgesamt',[r('insgesamt',75,1)]).
word('instanz',[r('Instanz',68,1)]).
word('instinktlos',[r('instinktlos',74,1)]).
word('institut',[r('Institut',68,1)]).
word('institutionelle',[r('institutionell',54,1)]).
word('instituts',[r('Institut',68,1)]).
word('intensivmedizin',[r('Intensivmedizin',68,1)]).
word('interessant',[r('interessant',74,1)]).
word('interessiert',[r('interessieren',42,1)]).
word('interessierte',[r('interessiert',54,1),r('interessieren',41,1)]).
word('interessierten',[r('Interessierte',56,1)]).
word('international',[r('international',74,1)]).
word('internationale',[r('international',65,1)]).
word('internationalen',[r('international',65,2),r('international',54,1)]).
word('internetseite',[r('Internetseite',68,1)]).
word('investieren',[r('investieren',8,3)]).
word('investitionen',[r('Investition',56,1)]).
word('investoren',[r('Investor',56,1)]).
word('inzwischen',[r('inzwischen',75,1)]).
word('ipm',[r('IPM',68,1)]).
word('isarstrasse',[r('Isarstraße',68,1)]).
word('isenburg',[r('Isenburg',68,1)]).
word('islamischen',[r('islamisch',65,1)]).
word('islamistischer',[r('islamistisch',54,1)]).
word('israel',[r('Israel',68,1)]).
word('israelis',[r('Israeli',56,1)]).
word('israelische',[r('israelisch',65,1)]).
word('israels',[r('Israel',68,1)]).
word('ist',[r('sein',28,104),r('sein',42,12)]).
word('italienisch',[r('italienisch',74,1)]).
word('izetbegovic',[r('Izetbegovic',68,1)]).
word('ja',[r('ja',75,3)]).
word('jacques',[r('Jacques',68,1)]).
word('jahr',[r('Jahr',68,6)]).
word('jahre',[r('Jahr',56,7),r('Jahr',68,1)]).
word('jahrelang',[r('jahrelang',74,1)]).
word('jahren',[r('Jahr',56,16)]).
word('jahres',[r('Jahr',68,3)]).
word('jahreswirtschaftsbericht',[r('Jahreswirtschaftsbericht',68,1)]).
word('jahrhundert',[r('Jahrhundert',68,1)]).
word('jahrzehnten',[r('Jahrzehnt',56,1)]).
word('jahrzehnts',[r('Jahrzehnt',68,1)]).
word('jalousienschrank',[r('Jalousienschrank',68,1)]).
word('januar',[r('Januar',68,1)]).
word('japan',[r('Japan',68,1)]).
word('japanischen',[r('japanisch',65,1)]).
word('japanischer',[r('japanisch',54,1)]).
word('japans',[r('Japan',68,1)]).
word('je',[r('je',75,1),r('je',85,1)]).
word('jede',[r('jeder',67,1)]).
word('jedem',[r('jeder',67,2)]).
word('jeden',[r('jeder',67,3)]).
word('jedenfalls',[r('jedenfalls',75,1)]).
word('jeder',[r('jeder',67,2)]).
word('jedesmal',[r('jedesmal',75,2)]).
word('jedoch',[r('jedoch',75,3),r('jedoch',77,2)]).
word('jemand',[r('jemand',70,1)]).
word('jenseits',[r('jenseits',81,1)]).
word('jerusalem',[r('Jerusalem',68,1)]).
word('jetzige',[r('jetzig',65,1)]).
word('jetzt',[r('jetzt',75,14)]).
word('jim',[r('Jim',68,2)]).
word('joachim',[r('Joachim',68,1)]).
word('joghurt',[r('Joghurt',68,1)]).
word('jojo',[r('Jojo',68,1)]).
word('journalisten',[r('Journalist',68,1)]).
word('jugend',[r('Jugend',68,1)]).
word('jugendliche',[r('jugendlich',65,1)]).
word('jugendlichen',[r('Jugendliche',56,1)]).
word('jugndliche',[r('Jugndliche',68,1)]).
word('jugoslawien',[r('Jugoslawien',68,1)]).
word('juli',[r('Juli',68,2)]).
word('jungen',[r('jung',54,1)]).
word('junger',[r('jung',65,1)]).
word('juni',[r('Juni',68,1)]).
word('junta',[r('Junta',68,1)]).
word('juristen',[r('Jurist',56,1)]).
word('jusos',[r('Juso',56,1)]).
word('justiz',[r('Justiz',68,1)]).
word('kaiserswerth',[r('Kaiserswerth',56,1)]).
word('kakerlaken',[r('Kakerlak',56,1)]).
word('kalifornischen',[r('kalifornisch',54,1)]).
word('kam',[r('kommen',41,6),r('kommen',38,1),r('kommen',43,1)]).
word('kamen',[r('kommen',35,2)]).
word('kaminfeuer',[r('Kaminfeuer',68,1)]).
word('kammer',[r('Kammer',68,1)]).
word('kammern',[r('Kammer',56,1)]).
word('kampagne',[r('Kampagne',68,1)]).
word('kampf',[r('Kampf',68,1)]).
word('kampfflugzeuge',[r('Kampfflugzeug',56,1)]).
word('kampieren',[r('kampieren',8,1)]).
word('kandidaten',[r('Kandidat',56,1)]).
word('kandidatur',[r('Kandidatur',68,1)]).
word('kandidieren',[r('kandidieren',8,1)]).
word('kann',[r('können',28,24),r('können',26,12)]).
word('kantor',[r('Kantor',68,1)]).
word('kanzlei',[r('Kanzlei',68,1)]).
word('kanzler',[r('Kanzler',68,1)]).
word('kapazitätsgrenze',[r('Kapazitätsgrenze',68,1)]).
word('kapitäns',[r('Kapitän',68,1)]).
word('kaputter',[r('kaputt',65,1)]).
word('karl',[r('Karl',68,1)]).
word('karte',[r('Karte',68,2)]).
word('karten',[r('Karte',56,1)]).
word('kartoffeln',[r('Kartoffel',56,1)]).
word('kassel',[r('Kassel',68,1)]).
word('kasseler',[r('Kasseler',74,1)]).
word('kassenpatienten',[r('Kassenpatient',56,1)]).
word('kater',[r('Kater',68,1)]).
word('katja',[r('Katja',68,1)]).
word('katze',[r('Katze',68,1)]).
word('kauf',[r('Kauf',68,1)]).
word('kaufe',[r('kaufen',39,3)]).
word('kaufen',[r('kaufen',8,2),r('kaufen',36,1)]).
word('kaufinteresse',[r('Kaufinteresse',68,1)]).
word('kauft',[r('kaufen',42,1)]).
word('kaum',[r('kaum',75,4)]).
word('kctu',[r('KCTU',68,1)]).
word('kein',[r('kein',67,7)]).
word('keine',[r('kein',67,10),r('kein',55,8)]).
word('keinem',[r('kein',67,1)]).
word('keinen',[r('kein',67,3)]).
word('keines',[r('kein',67,2)]).
word('ken',[r('Ken',68,1)]).
word('kenne',[r('kennen',31,1),r('kennen',3,1)]).
word('kennen',[r('kennen',8,1)]).
word('kennt',[r('kennen',42,1)]).
word('kern',[r('Kern',68,1)]).
word('kernpunkte',[r('Kernpunkt',56,1)]).
word('kessel',[r('Kessel',68,1)]).
word('kette',[r('Kette',68,1)]).
word('kiel',[r('Kiel',68,1)]).
word('kind',[r('Kind',68,1)]).
word('kinder',[r('Kind',56,6)]).
word('kindergartenplätzen',[r('Kindergartenplatz',56,1)]).
word('kindern',[r('Kind',56,2)]).
word('kirche',[r('Kirche',68,1)]).
word('kirchenallee',[r('Kirchenallee',68,1)]).
word('klar',[r('klar',74,1)]).
word('klare',[r('klar',54,2)]).
word('klarheit',[r('Klarheit',68,2)]).
word('klarzustellen',[r('klarstellen',47,1)]).
word('klasse',[r('klasse',74,1),r('Klasse',74,1)]).
word('klaus',[r('Klaus',68,4)]).
word('kleine',[r('klein',54,2),r('klein',65,1)]).
word('kleinen',[r('klein',54,1)]).
word('kleiner',[r('klein',65,1)]).
word('kleines',[r('klein',65,1)]).
word('klimaaspekten',[r('Klimaaspekt',56,1)]).
word('klimaschutzstrategie',[r('Klimaschutzstrategie',68,1)]).
word('klimmet',[r('Klimmet',68,3)]).
word('klöster',[r('Kloster',56,1)]).
word('knapp',[r('knapp',74,1),r('knapp',75,1)]).
word('knoblauchbrot',[r('Knoblauchbrot',68,1)]).
word('koalition',[r('Koalition',68,2)]).
word('koch',[r('Koch',68,1)]).
word('kochen',[r('Kochen',68,1)]).
word('kohl',[r('Kohl',68,5)]).
word('kolegin',[r('Kolegin',68,1)]).
word('kollegen',[r('Kollege',68,1)]).
word('komisch',[r('komisch',74,1)]).
word('kommandeurstagung',[r('Kommandeurstagung',68,1)]).
word('kommen',[r('kommen',33,2),r('kommen',8,2),r('kommen',36,1)]).
word('kommenden',[r('kommend',65,2),r('kommend',54,1)]).
word('kommentare',[r('Kommentar',68,1)]).
word('kommentiert',[r('kommentieren',42,1)]).
word('kommst',[r('kommen',40,2)]).
word('kommt',[r('kommen',42,5)]).
word('kommunen',[r('Kommune',56,1)]).
word('kommunikation',[r('Kommunikation',68,1)]).
word('kommunisten',[r('Kommunist',68,1)]).
word('kommunistischen',[r('kommunistisch',65,1)]).
word('kompetent',[r('kompetent',74,5)]).
word('kompetente',[r('kompetent',65,1)]).
word('kompetenter',[r('kompetent',65,1)]).
word('kompetenteren',[r('kompetent',65,1)]).
word('kompetenz',[r('Kompetenz',68,2)]).
word('komplette',[r('komplett',65,1)]).
word('komplexer',[r('komplex',54,1)]).
word('kompliment',[r('Kompliment',68,1)]).
word('kompliziert',[r('kompliziert',74,1)]).
word('konferenzdokumente',[r('Konferenzdokument',56,1)]).
word('konflikt',[r('Konflikt',68,1)]).
word('konflikts',[r('Konflikt',68,2)]).
word('konjunktur',[r('Konjunktur',68,2)]).
word('konkret',[r('konkret',74,1)]).
word('konkurrenz',[r('Konkurrenz',68,1)]).
word('konnte',[r('können',27,6)]).
word('konnten',[r('können',20,3),r('können',23,2),r('können',32,1)]).
word('kono',[r('Kono',68,1)]).
word('konsequenten',[r('konsequent',65,1)]).
word('konsequenz',[r('Konsequenz',68,1)]).
word('konsequenzen',[r('Konsequenz',56,2)]).
word('kontinuierlich',[r('kontinuierlich',74,1)]).
word('konzentrieren',[r('konzentrieren',8,1)]).
word('konzentriert',[r('konzentrieren',13,1)]).
word('konzern',[r('Konzern',68,1)]).
word('konzernchef',[r('Konzernchef',68,1)]).
word('konzernsprecher',[r('Konzernsprecher',68,1)]).
word('kopfsteinpflaster',[r('Kopfsteinpflaster',68,1)]).
word('korruption',[r('Korruption',68,2)]).
word('kosten',[r('Kosten',56,4),r('kosten',8,1)]).
word('kostenlose',[r('kostenlos',54,1)]).
word('kouchner',[r('Kouchner',68,1)]).
word('kourou',[r('Kourou',68,1)]).
word('krankenhaus',[r('Krankenhaus',68,1)]).
word('krankheit',[r('Krankheit',68,1)]).
word('krawall',[r('Krawall',68,1)]).
word('krenz',[r('Krenz',68,1)]).
word('krick',[r('Krick',68,1)]).
word('kriegsveteran',[r('Kriegsveteran',68,1)]).
word('krise',[r('Krise',68,1)]).
word('kristall',[r('Kristall',68,1)]).
word('kritik',[r('Kritik',68,1)]).
word('kritiken',[r('Kritik',56,1)]).
word('kritikpunkte',[r('Kritikpunkt',56,1)]).
word('kritisierten',[r('kritisieren',35,1)]).
word('kroatien',[r('Kroatien',68,1)]).
word('krone',[r('Krone',68,2)]).
word('kronshagen',[r('Kronshagen',68,1)]).
word('krupp',[r('Krupp',68,1)]).
word('kräfte',[r('Kraft',56,1)]).
word('kräftigen',[r('kräftig',65,1)]).
word('kulturrevolution',[r('Kulturrevolution',68,1)]).
word('kunde',[r('Kunde',68,2)]).
word('kunden',[r('Kunde',56,4),r('Kunde',68,2)]).
word('kundenberaters',[r('Kundenberaters',68,1)]).
word('kundenfreundlichkeit',[r('Kundenfreundlichkeit',68,1)]).
word('kundenservice',[r('Kundenservice',68,1)]).
word('kundgebung',[r('Kundgebung',68,1)]).
word('kundschaft',[r('Kundschaft',68,1)]).
word('kurdistan',[r('Kurdistan',68,1)]).
word('kurs',[r('Kurs',68,2)]).
word('kursierte',[r('kursieren',41,1)]).
word('kursverlusten',[r('Kursverlust',56,1)]).
word('kurswechsel',[r('Kurswechsel',68,1)]).
word('kurz',[r('kurz',74,3)]).
word('kurzem',[r('kurz',68,1),r('Kurz',68,1)]).
word('kwasniewski',[r('Kwasniewski',68,1)]).
word('kämpft',[r('kämpfen',42,1)]).
word('kärlich',[r('Kärlich',68,1)]).
word('käse',[r('Käse',68,2)]).
word('köln',[r('Köln',68,2)]).
word('kölner',[r('Kölner',74,2)]).
word('könig',[r('König',68,1)]).
word('könne',[r('können',19,2)]).
word('können',[r('können',24,5),r('können',5,4),r('können',21,3),r('Können',68,1)]).
word('könnte',[r('können',18,1)]).
word('könnten',[r('können',15,1)]).
word('köpfen',[r('Kopf',56,1)]).
word('körper',[r('Körper',68,2)]).
word('küche',[r('Küche',68,7)]).
word('küchen',[r('Küche',68,1)]).
word('küchenblock',[r('Küchenblock',68,1)]).
word('küchenmonteure',[r('Küchenmonteure',56,1)]).
word('küchenstudio',[r('Küchenstudio',68,1)]).
word('kühl',[r('kühl',74,1)]).
word('kündigte',[r('kündigen',41,4)]).
word('künftig',[r('künftig',74,2)]).
word('küng',[r('Küng',68,1)]).
word('kürzester',[r('kurz',65,1)]).
word('kürzungen',[r('Kürzung',56,1)]).
word('lachen',[r('Lachen',68,1)]).
word('laden',[r('Laden',68,4)]).
word('ladenmühle',[r('Ladenmühle',68,1)]).
word('ladens',[r('Laden',68,1)]).
word('ladenschluss',[r('Ladenschluß',68,1)]).
word('lady',[r('Lady',68,1)]).
word('lafontaine',[r('Lafontaine',68,2)]).
word('lafontaines',[r('Lafontaine',68,1)]).
word('lag',[r('liegen',41,3)]).
word('lage',[r('Lage',68,4)]).
word('lagerraum',[r('Lagerraum',68,1)]).
word('lagert',[r('lagern',42,1)]).
word('lagos',[r('Lagos',68,1)]).
word('lahm',[r('lahm',86,1)]).
word('lamar',[r('Lamar',68,1)]).
word('laminatböden',[r('Laminatböden',56,1)]).
word('land',[r('Land',68,1)]).
word('lande',[r('Land',68,1)]).
word('landes',[r('Land',68,1)]).
word('landeskriminalamtes',[r('Landeskriminalamt',68,1)]).
word('landgericht',[r('Landgericht',68,1)]).
word('landkreis',[r('Landkreis',68,1)]).
word('landschaft',[r('Landschaft',68,1)]).
word('lang',[r('lang',74,1)]).
word('lange',[r('lange',75,5)]).
word('langfristige',[r('langfristig',65,1)]).
word('langfristiges',[r('langfristig',65,1)]).
word('langjähriger',[r('langjährig',65,1)]).
word('lanka',[r('Lanka',68,1)]).
word('lasagne',[r('Lasagne',68,1)]).
word('lasse',[r('lassen',39,1)]).
word('lassen',[r('lassen',8,6),r('lassen',33,1)]).
word('last',[r('Last',68,1)]).
word('laufe',[r('Lauf',68,1)]).
word('laufen',[r('laufen',8,1),r('Laufen',68,1),r('laufen',36,1)]).
word('laufendem',[r('laufend',65,1)]).
word('laufenden',[r('laufend',65,1)]).
word('laufkundschaft',[r('Laufkundschaft',68,1)]).
word('laut',[r('laut',81,3),r('laut',74,1),r('Laut',65,1)]).
word('lauten',[r('laut',65,1)]).
word('lautsprechern',[r('Lautsprecher',56,1)]).
word('lax',[r('lax',74,1)]).
word('laßt',[r('lassen',2,1)]).
word('leben',[r('leben',36,1)]).
word('lebendiger',[r('lebendig',65,1)]).
word('lebensgefährte',[r('Lebensgefährte',68,1)]).
word('lebt',[r('leben',42,1)]).
word('lech',[r('Lech',68,2)]).
word('lecker',[r('lecker',74,4),r('leck',74,1)]).
word('leckere',[r('lecker',54,2),r('lecker',65,1)]).
word('ledercouches',[r('Ledercouches',56,1)]).
word('leer',[r('leer',74,1)]).
word('leergemacht',[r('leermachen',13,1)]).
word('legalen',[r('legal',54,1)]).
word('legen',[r('legen',8,1)]).
word('legitimation',[r('Legitimation',68,1)]).
word('legten',[r('legen',35,1)]).
word('lehre',[r('Lehre',68,1)]).
word('lehrers',[r('Lehrer',68,1)]).
word('leibeigenen',[r('leibeigen',54,1)]).
word('leicht',[r('leicht',74,2)]).
word('leichten',[r('leicht',54,2)]).
word('leichtgläubiges',[r('leichtgläubig',65,1)]).
word('leiden',[r('leiden',36,1)]).
word('leider',[r('leider',75,18)]).
word('leine',[r('Leine',68,2)]).
word('leisten',[r('leisten',8,1)]).
word('leistung',[r('Leistung',68,3)]).
word('leistungen',[r('Leistung',56,1)]).
word('leistungs',[r('Leistungs',68,1)]).
word('leiten',[r('leiten',36,1)]).
word('lenkung',[r('Lenkung',68,1)]).
word('lennons',[r('Lennon',68,1)]).
word('lernen',[r('lernen',39,1)]).
word('letzte',[r('letzt',65,3)]).
word('letzten',[r('letzt',54,3),r('letzt',65,2),r('letzter',65,1)]).
word('letzter',[r('letzter',65,2),r('letzt',65,1)]).
word('letztlich',[r('letztlich',75,1)]).
word('leuchten',[r('Leuchte',56,2)]).
word('leuchtende',[r('leuchtend',54,1)]).
word('leute',[r('Leute',56,3)]).
word('licht',[r('Licht',68,1)]).
word('lichtmaschine',[r('Lichtmaschine',68,2)]).
word('liebe',[r('lieb',68,1),r('lieb',65,1),r('Liebe',68,1)]).
word('lieber',[r('lieb',75,4)]).
word('liebes',[r('lieb',65,1)]).
word('liebevoll',[r('liebevoll',74,1)]).
word('liebt',[r('lieben',42,1)]).
word('lief',[r('laufen',41,2)]).
word('liefen',[r('laufen',35,1)]).
word('liefern',[r('liefern',8,3)]).
word('liefert',[r('liefern',42,1)]).
word('lieferung',[r('Lieferung',68,1)]).
word('lieferzeiten',[r('Lieferzeit',56,1)]).
word('liegen',[r('liegen',36,2)]).
word('liegt',[r('liegen',42,2)]).
word('lill',[r('Lill',68,1)]).
word('linksruck',[r('Linksruck',68,1)]).
word('live',[r('Live',68,1)]).
word('lka',[r('LKA',68,1)]).
word('lkw',[r('LKW',68,1)]).
word('lob',[r('Lob',68,1)]).
word('lobbyisten',[r('Lobbyist',56,1)]).
word('location',[r('Location',68,1)]).
word('logistik',[r('Logistik',68,1)]).
word('logistiktruppen',[r('Logistiktruppe',56,1)]).
word('lohn',[r('Lohn',56,1)]).
word('lokal',[r('Lokal',68,1)]).
word('los',[r('los',74,1)]).
word('lothar',[r('Lothar',68,1)]).
word('louise',[r('Louise',68,1)]).
word('ludwig',[r('Ludwig',68,1)]).
word('luger',[r('Luger',68,1)]).
word('luster',[r('Luster',56,1)]).
word('lustigen',[r('lustig',54,1)]).
word('lutz',[r('Lutz',68,1)]).
word('läd',[r('laden',42,1)]).
word('läden',[r('Laden',56,1)]).
word('lädt',[r('laden',42,1)]).
word('länder',[r('Land',56,2)]).
word('länger',[r('lang',74,3)]).
word('längerer',[r('lang',65,1)]).
word('längste',[r('lang',65,1)]).
word('lärm',[r('Lärm',68,2)]).
word('lärmschutz',[r('Lärmschutz',68,1)]).
word('lässt',[r('lassen',42,1)]).
word('läuft',[r('laufen',42,2)]).
word('läßt',[r('lassen',42,1)]).
word('löschen',[r('löschen',8,1)]).
word('löschenrod',[r('Löschenrod',68,1)]).
word('lösen',[r('lösen',33,1)]).
word('lösung',[r('Lösung',68,4)]).
word('mac',[r('Mac',68,1)]).
word('machen',[r('machen',8,7),r('machen',36,2)]).
word('macht',[r('machen',42,5),r('Macht',68,1)]).
word('machte',[r('machen',41,2)]).
word('machthaber',[r('Machthaber',56,1)]).
word('machtmißbrauch',[r('Machtmißbrauch',68,1)]).
word('machtwechsel',[r('Machtwechsel',68,1)]).
word('mag',[r('mögen',42,1)]).
word('mager',[r('mager',74,1)]).
word('mai',[r('Mai',68,4)]).
word('mail',[r('Mail',68,2)]).
word('mails',[r('Mails',56,1)]).
word('mal',[r('mal',75,6),r('Mal',68,4),r('mal',68,2),r('mal',78,1)]).
word('male',[r('Mal',56,1)]).
word('man',[r('man',70,51)]).
word('management',[r('Management',68,1)]).
word('manasse',[r('Manasse',68,1)]).
word('manchmal',[r('manchmal',75,1)]).
word('mandela',[r('Mandela',68,1)]).
word('manfred',[r('Manfred',68,2)]).
word('mann',[r('Mann',68,4)]).
word('mannesmann',[r('Mannesmann',68,1)]).
word('maps',[r('Maps',68,1)]).
word('maresch',[r('Maresch',68,1)]).
word('mark',[r('Mark',78,5)]).
word('markenware',[r('Markenware',68,1)]).
word('markise',[r('Markise',68,1)]).
word('markt',[r('Markt',68,3)]).
word('marktführer',[r('Marktführer',56,1)]).
word('marktweiten',[r('marktweit',54,1)]).
word('marktwirtschaft',[r('Marktwirtschaft',68,2)]).
word('marokko',[r('Marokko',68,1)]).
word('marschschritt',[r('Marschschritt',68,1)]).
word('marx',[r('Marx',68,1)]).
word('maschinen',[r('Maschine',56,1)]).
word('massage',[r('Massage',68,1)]).
word('massagen',[r('Massage',56,2)]).
word('massenabfertigung',[r('Massenabfertigung',68,1)]).
word('massenware',[r('Massenware',68,1)]).
word('massiert',[r('massieren',13,1)]).
word('material',[r('Material',68,1)]).
word('maximal',[r('maximal',75,2)]).
word('may',[r('May',68,1)]).
word('maßnahmen',[r('Maßnahme',56,1)]).
word('maßnahmenpaket',[r('Maßnahmenpaket',68,1)]).
word('mccartney',[r('McCartney',68,1)]).
word('mccurry',[r('McCurry',68,1)]).
word('meciar',[r('Meciar',68,1)]).
word('mecklenburg',[r('Mecklenburg',68,1)]).
word('mecklenburgischen',[r('Mecklenburgischen',68,1)]).
word('medienentwicklung',[r('Medienentwicklung',68,1)]).
word('medizintechnik',[r('Medizintechnik',78,1)]).
word('meer',[r('Meer',68,1)]).
word('meerbusch',[r('Meerbusch',68,1)]).
word('mehr',[r('mehr',75,20),r('mehr',76,6)]).
word('mehrere',[r('mehr',55,4)]).
word('mehrfach',[r('mehrfach',74,2)]).
word('mehrheit',[r('Mehrheit',68,2)]).
word('mein',[r('mein',60,11)]).
word('meine',[r('mein',60,16),r('mein',48,4),r('meinen',39,1)]).
word('meinem',[r('mein',60,6)]).
word('meinen',[r('mein',60,3),r('mein',48,1)]).
word('meiner',[r('mein',60,8)]).
word('meines',[r('mein',60,4)]).
word('meint',[r('meinen',42,2)]).
word('meinte',[r('meinen',41,2)]).
word('meinung',[r('Meinung',68,2)]).
word('meinungsunterschiede',[r('Meinungsunterschied',56,1)]).
word('meir',[r('Meir',68,1)]).
word('meist',[r('meist',75,1)]).
word('meisten',[r('meist',55,2),r('meist',67,1)]).
word('melatonin',[r('Melatonin',68,1)]).
word('melatoninkonzentration',[r('Melatoninkonzentration',68,1)]).
word('melden',[r('melden',4,1)]).
word('menschen',[r('Mensch',56,4)]).
word('menschlichen',[r('menschlich',65,2)]).
word('merkel',[r('Merkel',68,1)]).
word('messager',[r('Messager',68,1)]).
word('metall',[r('Metall',68,1)]).
word('metaxa',[r('Metaxa',68,1)]).
word('methoden',[r('Methode',56,1)]).
word('mez',[r('MEZ',90,1)]).
word('miami',[r('Miami',68,1)]).
word('mich',[r('ich',61,24)]).
word('michael',[r('Michael',68,2)]).
word('mickey',[r('Mickey',68,1)]).
word('mieten',[r('mieten',8,1)]).
word('mietfahrzeuge',[r('Mietfahrzeuge',56,1)]).
word('mietwagen',[r('Mietwagen',68,1)]).
word('milan',[r('Milan',68,1)]).
word('militäraktionen',[r('Militäraktion',56,1)]).
word('militärische',[r('militärisch',65,1)]).
word('milliarden',[r('Milliarde',56,1)]).
word('millionen',[r('Million',56,6)]).
word('mindestens',[r('mindestens',75,2)]).
word('mindestquote',[r('Mindestquote',68,1)]).
word('minenverlegung',[r('Minenverlegung',68,1)]).
word('minibus',[r('Minibus',68,1)]).
word('ministerpräsident',[r('Ministerpräsident',68,5)]).
word('ministerpräsidenten',[r('Ministerpräsident',68,1)]).
word('ministers',[r('Minister',68,1)]).
word('minute',[r('Minute',68,1)]).
word('minuten',[r('Minute',56,4)]).
word('mir',[r('ich',61,22)]).
word('miriam',[r('Miriam',68,1)]).
word('missen',[r('missen',8,1)]).
word('mit',[r('mit',81,102),r('mit',86,4),r('ich',82,1)]).
word('mitarbeiter',[r('Mitarbeiter',56,4)]).
word('mitarbeitern',[r('Mitarbeiter',56,1)]).
word('mitbringen',[r('mitbringen',8,1)]).
word('mitfahrt',[r('Mitfahrt',68,1)]).
word('mitgebracht',[r('mitbringen',13,1)]).
word('mitgliederanteil',[r('Mitgliederanteil',68,1)]).
word('mitgliedschaft',[r('Mitgliedschaft',68,1)]).
word('mithalten',[r('mithalten',8,2)]).
word('mitleid',[r('Mitleid',68,1)]).
word('mitschnittes',[r('Mitschnittes',68,1)]).
word('mitstreiten',[r('mitstreiten',8,1)]).
word('mittel',[r('Mittel',68,1),r('mitteln',68,1)]).
word('mittelfristig',[r('mittelfristig',74,1)]).
word('mittelzufluß',[r('Mittelzufluß',68,1)]).
word('mitten',[r('mitten',75,4)]).
word('mitterrand',[r('Mitterrand',68,1)]).
word('mittlerweile',[r('mittlerweile',75,4)]).
word('mittwoch',[r('Mittwoch',68,2)]).
word('mißt',[r('messen',42,1)]).
word('mißverständnis',[r('Mißverständnis',68,1)]).
word('mißwirtschaft',[r('Mißwirtschaft',68,1)]).
word('mobilfunkbetreiber',[r('Mobilfunkbetreiber',56,1)]).
word('modell',[r('Modell',68,1)]).
word('moderat',[r('moderat',74,2)]).
word('moderneres',[r('modern',68,1)]).
word('monaco',[r('Monaco',68,2)]).
word('monate',[r('Monat',56,3)]).
word('monaten',[r('Monat',56,1)]).
word('monsanto',[r('Monsanto',68,1)]).
word('montag',[r('Montag',68,5)]).
word('monteuren',[r('Monteur',56,1)]).
word('montt',[r('Montt',68,1)]).
word('mord',[r('Mord',68,1)]).
word('mordplänen',[r('Mordplan',56,1)]).
word('morgen',[r('morgen',6,1),r('Morgen',78,1)]).
word('mosche',[r('Mosche',68,1)]).
word('motiviert',[r('motiviert',74,1)]).
word('motor',[r('Motor',68,1)]).
word('motorradtreff',[r('Motorradtreff',68,1)]).
word('murray',[r('Murray',68,1)]).
word('musik',[r('Musik',68,2)]).
word('musikhaus',[r('Musikhaus',68,1)]).
word('musikinstrumente',[r('Musikinstrument',56,1)]).
word('muss',[r('müssen',28,5),r('müssen',42,1)]).
word('musste',[r('müssen',27,3),r('müssen',25,1)]).
word('mut',[r('Mut',68,2)]).
word('mutter',[r('Mutter',68,1),r('Mutter',56,1)]).
word('muß',[r('müssen',28,8),r('müssen',26,1)]).
word('mußte',[r('müssen',27,1)]).
word('mußten',[r('müssen',23,2),r('müssen',20,1)]).
word('mängel',[r('Mangel',56,2)]).
word('mäuse',[r('Maus',56,1)]).
word('möbel',[r('Möbel',56,1),r('Möbel',68,1)]).
word('möbo',[r('MöBo',68,1)]).
word('möchte',[r('mögen',18,1),r('mögen',17,1),r('mögen',30,1)]).
word('mögen',[r('mögen',8,1)]).
word('möglich',[r('möglich',74,2)]).
word('möglicherweise',[r('möglicherweise',75,2)]).
word('möglichkeit',[r('Möglichkeit',68,1)]).
word('möglichst',[r('möglichst',75,1)]).
word('mülheim',[r('Mülheim',68,1)]).
word('müll',[r('Müll',56,1)]).
word('münchen',[r('München',68,3)]).
word('münchner',[r('Münchner',74,2),r('Münchner',78,1)]).
word('müntefering',[r('Müntefering',68,1)]).
word('müritz',[r('Müritz',68,1)]).
word('müsse',[r('müssen',19,1)]).
word('müssen',[r('müssen',24,4),r('müssen',5,2)]).
word('nach',[r('nach',81,45)]).
word('nachbarn',[r('Nachbar',56,1)]).
word('nachdem',[r('nachdem',85,1)]).
word('nachfahren',[r('Nachfahre',68,1)]).
word('nachfolger',[r('Nachfolger',68,1)]).
word('nachfrage',[r('Nachfrage',68,1)]).
word('nachgelassen',[r('nachlassen',13,1)]).
word('nachhaltig',[r('nachhaltig',74,1)]).
word('nachhaltigem',[r('nachhaltig',65,1)]).
word('nachhinein',[r('Nachhinein',68,1)]).
word('nachricht',[r('Nachricht',68,1)]).
word('nacht',[r('Nacht',68,1)]).
word('nachteil',[r('Nachteil',68,1)]).
word('nachtleben',[r('Nachtleben',68,1)]).
word('nachts',[r('nachts',75,1)]).
word('nachtzeit',[r('Nachtzeit',68,1)]).
word('nachwuchses',[r('Nachwuchs',68,1)]).
word('nahen',[r('nah',68,2)]).
word('naja',[r('Naja',75,1)]).
word('namen',[r('Name',68,1),r('Name',56,1)]).
word('nannte',[r('nennen',41,1)]).
word('nasdaq',[r('Nasdaq',68,1)]).
word('nasser',[r('naß',65,1)]).
word('natal',[r('Natal',68,1)]).
word('nationen',[r('Nation',56,1)]).
word('natur',[r('Natur',68,1)]).
word('natürlich',[r('natürlich',75,4)]).
word('naumann',[r('Naumann',68,2)]).
word('nebenbei',[r('nebenbei',75,1)]).
word('nebenkosten',[r('Nebenkosten',56,1)]).
word('nebst',[r('nebst',81,1)]).
word('negativ',[r('negativ',74,1)]).
word('negativen',[r('negativ',54,1)]).
word('nehme',[r('nehmen',31,1)]).
word('nehmen',[r('nehmen',8,1)]).
word('neigung',[r('Neigung',68,1)]).
word('nelson',[r('Nelson',68,1)]).
word('nervös',[r('nervös',74,1)]).
word('nett',[r('nett',74,8)]).
word('nette',[r('nett',65,1)]).
word('nettes',[r('nett',65,2)]).
word('neu',[r('neu',74,2),r('Neu',68,1)]).
word('neue',[r('neu',65,3),r('neu',54,2)]).
word('neuen',[r('neu',54,5),r('neu',65,2)]).
word('neuer',[r('neu',65,2)]).
word('neues',[r('neu',65,2)]).
word('neuesten',[r('neu',54,2)]).
word('neugeborenen',[r('Neugeborener',56,1)]).
word('new',[r('New',74,1)]).
word('ngo',[r('NGO',56,1)]).
word('nicht',[r('nicht',80,95)]).
word('nichts',[r('nichts',70,9)]).
word('nie',[r('nie',75,7)]).
word('niederdorf',[r('Niederdorf',68,1)]).
word('niederschlug',[r('niederschlagen',41,1)]).
word('niedersächsischen',[r('niedersächsisch',65,1)]).
word('niedrigstes',[r('niedrig',65,1)]).
word('niemand',[r('niemand',70,2)]).
word('nigeria',[r('Nigeria',68,1)]).
word('nigerias',[r('Nigeria',68,1)]).
word('nikolaus',[r('Nikolaus',68,1)]).
word('nimmt',[r('nehmen',42,2)]).
word('nitz',[r('Nitz',68,1)]).
word('niveau',[r('Niveau',68,1)]).
word('nix',[r('nichts',70,1)]).
word('nlp',[r('NLP',68,2),r('NLP',56,1)]).
word('noch',[r('noch',75,32),r('noch',77,3)]).
word('nochmal',[r('nochmal',75,1)]).
word('norbert',[r('Norbert',68,1)]).
word('norderney',[r('Norderney',68,1)]).
word('nordhein',[r('Nordhein',68,1)]).
word('nordkaukasus',[r('Nordkaukasus',68,1)]).
word('normal',[r('normal',74,1)]).
word('normalerweise',[r('normalerweise',75,1)]).
word('not',[r('Not',68,1)]).
word('notenserie',[r('Notenserie',68,1)]).
word('notrufnummer',[r('Notrufnummer',68,1)]).
word('notwendige',[r('notwendig',65,1)]).
word('notwendigkeit',[r('Notwendigkeit',68,1)]).
word('november',[r('November',68,2)]).
word('nummer',[r('Nummer',68,1)]).
word('nun',[r('nun',75,6)]).
word('nunmehr',[r('nunmehr',75,1)]).
word('nur',[r('nur',75,39)]).
word('nutzen',[r('nutzen',8,1)]).
word('nymphensittich',[r('Nymphensittich',68,1)]).
word('nächste',[r('nah',65,1)]).
word('nächsten',[r('nah',65,4),r('nah',54,1)]).
word('nächte',[r('Nacht',56,1)]).
word('nähe',[r('Nähe',68,1)]).
word('nördlichen',[r('nördlich',54,1)]).
word('nötig',[r('nötig',74,1)]).
word('nützlicher',[r('nützlich',74,1)]).
word('ob',[r('ob',85,7),r('ob',77,1)]).
word('oberfläche',[r('Oberfläche',68,1)]).
word('obi',[r('Obi',68,1)]).
word('obiger',[r('obig',65,1)]).
word('objekte',[r('Objekt',56,1)]).
word('obwohl',[r('obwohl',85,3)]).
word('oder',[r('oder',77,12)]).
word('ofenkartoffel',[r('Ofenkartoffel',68,1)]).
word('offenbar',[r('offenbar',75,1)]).
word('offene',[r('offen',65,3)]).
word('offiziell',[r('offiziell',74,2)]).
word('oft',[r('oft',75,2)]).
word('ohne',[r('ohne',81,15),r('ohne',85,2)]).
word('ok',[r('ok',74,2)]).
word('okinawas',[r('Okinawa',68,1)]).
word('oktober',[r('Oktober',68,1)]).
word('olaf',[r('Olaf',68,1)]).
word('online',[r('online',74,1),r('online',78,1)]).
word('onnasch',[r('Onnasch',68,1)]).
word('ono',[r('Ono',68,1)]).
word('operieren',[r('operieren',8,1)]).
word('opitz',[r('Opitz',68,1)]).
word('opposition',[r('Opposition',68,2)]).
word('optiker',[r('Optiker',68,1)]).
word('optikers',[r('Optikers',68,1)]).
word('optimismus',[r('Optimismus',68,1)]).
word('optimistisch',[r('optimistisch',74,1)]).
word('ordensschwestern',[r('Ordensbruder',56,1)]).
word('ordentlich',[r('ordentlich',74,3)]).
word('ordnung',[r('Ordnung',68,2)]).
word('organ',[r('Organ',68,1)]).
word('organisationen',[r('Organisation',56,1)]).
word('organisiert',[r('organisieren',13,1)]).
word('original',[r('original',74,1),r('original',68,1)]).
word('ort',[r('Ort',68,3)]).
word('orte',[r('Ort',56,2)]).
word('orten',[r('Ort',56,1)]).
word('ortsverein',[r('Ortsverein',68,1)]).
word('oskar',[r('Oskar',68,1)]).
word('ostdeutschland',[r('Ostdeutschland',68,2)]).
word('osten',[r('Osten',68,2)]).
word('ostprovinz',[r('Ostprovinz',68,1)]).
word('ostslawonien',[r('Ostslawonien',68,1)]).
word('ouargla',[r('Ouargla',68,1)]).
word('paar',[r('paar',74,3)]).
word('pachtverträgen',[r('Pachtvertrag',56,1)]).
word('packungsanweisung',[r('Packungsanweisung',68,1)]).
word('panic',[r('Panic',68,1)]).
word('paniertes',[r('paniert',65,1)]).
word('pankraz',[r('Pankraz',68,1)]).
word('panzer',[r('Panzer',68,3),r('Panzer',56,1)]).
word('panzerdach',[r('Panzerdach',68,1)]).
word('panzerfahrers',[r('Panzerfahrer',68,1)]).
word('panzerfahrt',[r('Panzerfahrt',68,1)]).
word('panzerkutscher',[r('Panzerkutscher',56,1)]).
word('pappel',[r('Pappel',68,1)]).
word('pappschachteln',[r('Pappschachtel',56,1)]).
word('paradies',[r('Paradies',68,2)]).
word('paragraph',[r('Paragraph',68,1)]).
word('parfümeur',[r('Parfümeur',68,1)]).
word('parfümkreation',[r('Parfümkreation',68,1)]).
word('parkett',[r('Parkett',78,1)]).
word('parkplätze',[r('Parkplatz',56,1)]).
word('parlamentswahlen',[r('Parlamentswahl',56,1)]).
word('partei',[r('Partei',68,1)]).
word('parteichef',[r('Parteichef',68,2)]).
word('parteien',[r('Partei',56,4)]).
word('parteipräsidium',[r('Parteipräsidium',68,1)]).
word('parteitag',[r('Parteitag',68,1)]).
word('partizipationsmöglichkeiten',[r('Partizipationsmöglichkeit',56,1)]).
word('partner',[r('Partner',56,1)]).
word('passen',[r('passen',8,1)]).
word('passenden',[r('passend',54,1)]).
word('passiert',[r('passieren',42,1)]).
word('pasta',[r('Pasta',68,1)]).
word('pastellfarbene',[r('pastellfarben',54,1)]).
word('pastor',[r('Pastor',68,1)]).
word('patienten',[r('Patient',56,1)]).
word('paul',[r('Paul',68,1)]).
word('pawel',[r('Pawel',68,1)]).
word('pazifik',[r('Pazifik',68,1)]).
word('paß',[r('Paß',68,1)]).
word('pc',[r('PC',68,1)]).
word('pdf',[r('pdf',68,1)]).
word('pds',[r('PDS',68,2)]).
word('penetrant',[r('penetrant',74,1)]).
word('pensionäre',[r('Pensionär',56,1)]).
word('per',[r('per',81,4)]).
word('peres',[r('Peres',68,1)]).
word('perfect',[r('perfect',74,1)]).
word('perfekt',[r('perfekt',74,1)]).
word('person',[r('Person',68,1)]).
word('personal',[r('Personal',68,12)]).
word('personalprobleme',[r('Personalproblem',56,1)]).
word('personelle',[r('personell',65,1)]).
word('personellen',[r('personell',65,1)]).
word('personen',[r('Person',56,4)]).
word('perspektive',[r('Perspektive',68,1)]).
word('perspektivlosen',[r('Perspektivlosen',56,1)]).
word('persönlich',[r('persönlich',74,1)]).
word('persönlichen',[r('persönlich',65,1)]).
word('persönlichkeit',[r('Persönlichkeit',68,1)]).
word('peter',[r('Peter',68,1)]).
word('petersburg',[r('Petersburg',68,1)]).
word('peymann',[r('Peymann',68,1)]).
word('pfannenkuchen',[r('Pfannenkuchen',56,1)]).
word('pflanzen',[r('Pflanze',56,2)]).
word('pflegehilfe',[r('Pflegehilfe',68,1)]).
word('pflegen',[r('pflegen',8,1)]).
word('pharmaceuticals',[r('Pharmaceuticals',78,1)]).
word('pharmakonzern',[r('Pharmakonzern',68,1)]).
word('phil',[r('Phil',68,1)]).
word('philosophie',[r('Philosophie',68,1)]).
word('pionier',[r('Pionier',68,1)]).
word('pioniereinheiten',[r('Pioniereinheit',56,1)]).
word('pizza',[r('Pizza',68,1)]).
word('pizzeria',[r('Pizzeria',68,1),r('PIZZERIA',68,1)]).
word('planmäßig',[r('planmäßig',74,1)]).
word('planmäßiger',[r('planmäßig',65,1)]).
word('planung',[r('Planung',68,1)]).
word('platin',[r('Platin',68,1)]).
word('platte',[r('Platte',68,2)]).
word('plattenhändler',[r('Plattenhändler',68,1)]).
word('plattenläden',[r('Plattenladen',56,1)]).
word('platz',[r('Platz',68,3)]).
word('plehnert',[r('Plehnert',68,1)]).
word('plus',[r('plus',78,1)]).
word('pläuschen',[r('Pläuschen',68,1)]).
word('plötzlich',[r('plötzlich',74,1)]).
word('poertner',[r('Poertner',68,1)]).
word('polen',[r('Polen',68,1),r('Pole',56,1)]).
word('politik',[r('Politik',68,3)]).
word('politiker',[r('Politiker',56,2)]).
word('politische',[r('politisch',65,1)]).
word('politischen',[r('politisch',65,1)]).
word('politisches',[r('politisch',65,1)]).
word('polizei',[r('Polizei',68,5)]).
word('polizeivorgehen',[r('Polizeivorgehen',68,1)]).
word('popularität',[r('Popularität',68,1)]).
word('population',[r('Population',68,1)]).
word('portionen',[r('Portion',56,1)]).
word('position',[r('Position',68,1)]).
word('positiv',[r('positiv',74,4)]).
word('postsendungen',[r('Postsendung',56,1)]).
word('practitioner',[r('Practitioner',68,1)]).
word('praxis',[r('Praxis',68,5)]).
word('preis',[r('Preis',68,10)]).
word('preise',[r('Preis',56,8)]).
word('preisen',[r('Preis',56,4)]).
word('premium',[r('Premium',68,1)]).
word('presseberichten',[r('Pressebericht',56,1)]).
word('pressesprecherin',[r('Pressesprecherin',68,1)]).
word('prima',[r('prima',74,1)]).
word('prinzip',[r('Prinzip',68,1)]).
word('pro',[r('pro',81,1)]).
word('problem',[r('Problem',68,6),r('problem',68,1)]).
word('problemchen',[r('Problemchen',56,1)]).
word('probleme',[r('Problem',56,2)]).
word('problemlos',[r('problemlos',74,1)]).
word('produktion',[r('Produktion',68,2)]).
word('professionel',[r('professionel',74,1)]).
word('professionell',[r('professionell',74,1)]).
word('profile',[r('Profil',56,1)]).
word('prognos',[r('Prognos',78,1)]).
word('programmierung',[r('Programmierung',68,1)]).
word('programms',[r('Programm',68,1)]).
word('projekt',[r('Projekt',68,1)]).
word('prommersberger',[r('Prommersberger',68,1)]).
word('prompt',[r('prompt',74,1)]).
word('protestaktion',[r('Protestaktion',68,1)]).
word('prothese',[r('Prothese',68,1)]).
word('protzner',[r('Protzner',68,1)]).
word('provoziert',[r('provozieren',42,1)]).
word('prozent',[r('Prozent',78,8),r('Prozent',56,3)]).
word('prozeß',[r('Prozeß',68,3)]).
word('präsentieren',[r('präsentieren',8,1)]).
word('präsentiert',[r('präsentieren',11,1)]).
word('präsident',[r('Präsident',68,4)]).
word('präsidenten',[r('Präsident',68,2)]).
word('präzisierung',[r('Präzisierung',68,1)]).
word('prüfen',[r('prüfen',33,1),r('prüfen',8,1)]).
word('prüfer',[r('Prüfer',56,1)]).
word('punkt',[r('Punkt',68,1)]).
word('punkten',[r('Punkt',56,1)]).
word('pünktlichkeit',[r('Pünktlichkeit',68,1)]).
word('qualität',[r('Qualität',68,10)]).
word('qualitätsböden',[r('Qualitätsböden',56,1)]).
word('queen',[r('Queen',68,1)]).
word('rabin',[r('Rabin',68,2)]).
word('radikalen',[r('radikal',65,1)]).
word('radioaktiv',[r('radioaktiv',74,1)]).
word('radkranz',[r('Radkranz',68,1)]).
word('rahmens',[r('Rahmen',68,1)]).
word('rapide',[r('rapide',74,1)]).
word('rasante',[r('rasant',65,1)]).
word('rate',[r('Rate',68,1)]).
word('rau',[r('Rau',68,1)]).
word('raubpressungen',[r('Raubpressung',56,1)]).
word('rauher',[r('rauh',65,1)]).
word('rauschgold',[r('Rauschgold',68,3)]).
word('reagiere',[r('reagieren',31,1)]).
word('reagierte',[r('reagieren',41,2)]).
word('reaktion',[r('Reaktion',68,1)]).
word('realisiert',[r('realisieren',13,1)]).
word('realität',[r('Realität',68,1)]).
word('rebecca',[r('Rebecca',68,1)]).
word('rebellen',[r('Rebell',56,1)]).
word('rechnen',[r('rechnen',8,1)]).
word('rechner',[r('Rechner',56,1)]).
word('rechnungen',[r('Rechnung',56,2)]).
word('recht',[r('recht',75,2)]).
word('rechten',[r('Rechte',68,1),r('rechter',65,1)]).
word('rechtfertigung',[r('Rechtfertigung',68,1)]).
word('rechtlicher',[r('rechtlich',65,1)]).
word('rechtmäßigkeit',[r('Rechtmäßigkeit',68,1)]).
word('rechtsbeugung',[r('Rechtsbeugung',68,1)]).
word('rechtsform',[r('Rechtsform',68,1)]).
word('rechtsfällen',[r('Rechtsfällen',56,1)]).
word('rechtsstreit',[r('Rechtsstreit',68,1)]).
word('records',[r('records',68,1)]).
word('rede',[r('Rede',68,1)]).
word('reden',[r('reden',8,2)]).
word('reduziert',[r('reduzieren',13,1)]).
word('reduzierung',[r('Reduzierung',68,1)]).
word('regeln',[r('Regel',56,1)]).
word('regelung',[r('Regelung',68,1)]).
word('regierung',[r('Regierung',68,3)]).
word('regierungskreisen',[r('Regierungskreis',56,1)]).
word('regierungspartei',[r('Regierungspartei',68,1)]).
word('regierungssprecher',[r('Regierungssprecher',68,1)]).
word('regimes',[r('Regime',56,1)]).
word('region',[r('Region',68,1)]).
word('regionale',[r('regional',54,1)]).
word('registriert',[r('registrieren',13,1)]).
word('reguläre',[r('regulär',65,1)]).
word('reibungslos',[r('reibungslos',74,1)]).
word('reichhaltig',[r('reichhaltig',74,2)]).
word('reicht',[r('reichen',42,1)]).
word('reihe',[r('Reihe',68,1)]).
word('reimt',[r('reimen',42,1)]).
word('rein',[r('rein',75,1)]).
word('reinigung',[r('Reinigung',68,1)]).
word('reise',[r('Reise',68,1)]).
word('reiste',[r('reisen',41,1)]).
word('rekrutierungsaufwand',[r('Rekrutierungsaufwand',68,1)]).
word('relativ',[r('relativ',74,2)]).
word('religion',[r('Religion',68,1)]).
word('remolade',[r('Remolade',68,1)]).
word('rennen',[r('Rennen',68,1)]).
word('renommierklubs',[r('Renommierklub',68,1)]).
word('renoviert',[r('renovieren',13,2)]).
word('rentner',[r('Rentner',56,1)]).
word('reparatur',[r('Reparatur',68,3)]).
word('reporter',[r('Reporter',56,1)]).
word('repräsentantenhaus',[r('Repräsentantenhaus',68,1)]).
word('repräsentieren',[r('repräsentieren',36,1)]).
word('republik',[r('Republik',68,1)]).
word('respekt',[r('Respekt',68,1)]).
word('rest',[r('Rest',68,2)]).
word('restaurant',[r('Restaurant',68,6)]).
word('restaurante',[r('Restaurante',68,1)]).
word('restaurants',[r('Restaurant',56,1)]).
word('resultieren',[r('resultieren',36,1)]).
word('resümiert',[r('resümieren',42,1)]).
word('rettung',[r('Rettung',68,1)]).
word('rexrodt',[r('Rexrodt',68,1)]).
word('rheinfähre',[r('Rheinfähre',56,1)]).
word('rhythmik',[r('Rhythmik',68,1)]).
word('richten',[r('richten',8,1),r('richten',36,1)]).
word('richter',[r('Richter',56,1)]).
word('richtig',[r('richtig',74,1)]).
word('richtige',[r('richtig',65,3),r('richtig',54,1)]).
word('riechen',[r('riechen',8,1)]).
word('rief',[r('rufen',41,1)]).
word('riesiges',[r('riesig',65,1)]).
word('riet',[r('raten',41,1)]).
word('ring',[r('Ring',68,1)]).
word('rios',[r('Rio',68,1)]).
word('risiko',[r('Risiko',68,1)]).
word('rohstoff',[r('Rohstoff',56,1)]).
word('rollen',[r('rollen',37,1)]).
word('roller',[r('Roller',68,1)]).
word('roman',[r('Roman',68,2)]).
word('rosemarie',[r('Rosemarie',68,1)]).
word('rosenberger',[r('Rosenberger',68,1)]).
word('rosenheim',[r('Rosenheim',68,2)]).
word('rosenheimer',[r('Rosenheimer',74,1)]).
word('roten',[r('rot',54,1)]).
word('roter',[r('rot',65,1)]).
word('royalen',[r('royal',54,1)]).
word('ruhe',[r('Ruhe',68,1)]).
word('ruhig',[r('ruhig',74,2)]).
word('rumpsteak',[r('Rumpsteak',68,1)]).
word('rund',[r('rund',74,8),r('rund',75,2)]).
word('rundschau',[r('Rundschau',68,1)]).
word('rundum',[r('rundum',75,1)]).
word('russen',[r('Russe',56,1)]).
word('russland',[r('Rußland',68,1)]).
word('rußland',[r('Rußland',68,2)]).
word('räumlichkeiten',[r('Räumlichkeit',56,2)]).
word('räumt',[r('räumen',42,1)]).
word('räumte',[r('räumen',41,2)]).
word('röntgen',[r('Röntgen',68,1)]).
word('rübben',[r('Rübben',68,1)]).
word('rückfahrt',[r('Rückfahrt',68,1)]).
word('rückgängig',[r('rückgängig',74,1)]).
word('rückumzug',[r('Rückumzug',68,1)]).
word('sacharbeit',[r('Sacharbeit',68,1)]).
word('sache',[r('Sache',68,2)]).
word('sachzwänge',[r('Sachzwang',56,1)]).
word('sack',[r('Sack',68,1)]).
word('sagen',[r('sagen',8,3)]).
word('sagt',[r('sagen',42,8)]).
word('sagte',[r('sagen',41,9)]).
word('sah',[r('sehen',41,2)]).
word('sahne',[r('Sahne',44,1)]).
word('sakko',[r('Sakko',68,1)]).
word('salat',[r('Salat',68,1)]).
word('salate',[r('Salat',56,1)]).
word('salbe',[r('Salbe',68,1)]).
word('saldo',[r('Saldo',78,1)]).
word('salzburg',[r('Salzburg',68,1)]).
word('samstag',[r('Samstag',68,6)]).
word('sand',[r('Sand',68,1)]).
word('sani',[r('Sani',68,1)]).
word('sanierung',[r('Sanierung',68,2)]).
word('sanitäter',[r('Sanitäter',56,1)]).
word('sarajewo',[r('Sarajewo',68,1)]).
word('saro',[r('Saro',68,1)]).
word('satelliten',[r('Satellit',68,1)]).
word('sau',[r('Sau',68,1)]).
word('sauber',[r('sauber',74,6)]).
word('saubere',[r('sauber',54,1)]).
word('sauerbraten',[r('Sauerbraten',68,1)]).
word('sauna',[r('Sauna',68,3),r('Sauna',56,1)]).
word('saß',[r('sitzen',38,1)]).
word('saßen',[r('sitzen',35,1)]).
word('schade',[r('Schade',68,1)]).
word('schafe',[r('Schaf',56,1)]).
word('schaffen',[r('schaffen',8,1)]).
word('schaffung',[r('Schaffung',68,1)]).
word('schaltung',[r('Schaltung',68,1)]).
word('schamirs',[r('Schamir',68,1)]).
word('schapira',[r('Schapira',68,1)]).
word('scharping',[r('Scharping',68,1)]).
word('schatten',[r('Schatten',56,1)]).
word('schauen',[r('schauen',7,1),r('Schauen',68,1)]).
word('scheiben',[r('Scheibe',56,1)]).
word('scheint',[r('scheinen',42,2)]).
word('scheitern',[r('scheitern',36,1)]).
word('scherben',[r('Scherbe',56,1)]).
word('schering',[r('Schering',68,1)]).
word('schicht',[r('Schicht',68,1)]).
word('schicken',[r('schicken',8,1)]).
word('schlaf',[r('Schlaf',68,1)]).
word('schlafen',[r('schlafen',8,1)]).
word('schlecht',[r('schlecht',74,3)]).
word('schlechten',[r('schlecht',54,1)]).
word('schlechter',[r('schlecht',74,3)]).
word('schleußer',[r('Schleußer',68,1)]).
word('schließen',[r('schließen',8,1)]).
word('schließlich',[r('schließlich',75,3)]).
word('schlimmer',[r('schlimm',74,1)]).
word('schloß',[r('schließen',41,1)]).
word('schluss',[r('Schluß',68,1)]).
word('schlüsselfragen',[r('Schlüsselfrage',56,1)]).
word('schmecken',[r('schmecken',36,1)]).
word('schmeckt',[r('schmecken',42,2)]).
word('schmerzfrei',[r('schmerzfrei',74,1)]).
word('schmiergeldzahlungen',[r('Schmiergeldzahlung',56,1)]).
word('schmugglern',[r('Schmuggler',56,1)]).
word('schmunzeln',[r('schmunzeln',8,1)]).
word('schneiderei',[r('Schneiderei',68,1)]).
word('schnell',[r('schnell',74,5)]).
word('schnelle',[r('schnell',65,1)]).
word('schneller',[r('schnell',74,1)]).
word('schnäppchen',[r('Schnäppchen',56,1)]).
word('schollenfilet',[r('Schollenfilet',68,1)]).
word('schon',[r('schon',75,26)]).
word('schreiben',[r('schreiben',36,1)]).
word('schreibt',[r('schreiben',42,1)]).
word('schrift',[r('Schrift',68,1)]).
word('schriftsteller',[r('Schriftsteller',68,1)]).
word('schritt',[r('Schritt',68,3)]).
word('schuchmann',[r('Schuchmann',68,1)]).
word('schuhe',[r('Schuh',56,3)]).
word('schuhputzerkarriere',[r('Schuhputzerkarriere',68,1)]).
word('schuhreparatur',[r('Schuhreparatur',68,1)]).
word('schulabschluss',[r('Schulabschluß',68,1)]).
word('schuldnerländern',[r('Schuldnerland',56,1)]).
word('schulen',[r('Schule',56,1)]).
word('schulgebühren',[r('Schulgebühr',56,1)]).
word('schutz',[r('Schutz',68,1)]).
word('schwanz',[r('Schwanz',68,1)]).
word('schwartz',[r('Schwartz',68,1)]).
word('schwarze',[r('schwarz',54,2),r('Schwarze',56,1)]).
word('schweiz',[r('Schweiz',68,1)]).
word('schwer',[r('schwer',74,4)]).
word('schweren',[r('schwer',54,1)]).
word('schwierig',[r('schwierig',74,1)]).
word('schwierigkeiten',[r('Schwierigkeit',56,2)]).
word('schäfer',[r('Schäfer',68,1)]).
word('schärfer',[r('scharf',74,1)]).
word('schön',[r('schön',74,3),r('schön',75,1)]).
word('schöne',[r('schön',65,3),r('schön',54,1)]).
word('schönem',[r('schön',65,1)]).
word('schönen',[r('schön',65,3)]).
word('schöner',[r('schön',74,1)]).
word('schönes',[r('schön',65,1)]).
word('sechs',[r('sechs',79,6)]).
word('see',[r('See',68,1)]).
word('seenplatte',[r('Seenplatte',68,1)]).
word('segmüller',[r('Segmüller',68,1)]).
word('sehen',[r('sehen',33,1)]).
word('sehenswert',[r('sehenswert',74,1)]).
word('sehr',[r('sehr',75,65),r('SEHR',66,2)]).
word('sei',[r('sein',19,4),r('sein',31,1)]).
word('seid',[r('sein',22,1)]).
word('seien',[r('sein',16,2)]).
word('sein',[r('sein',5,5),r('sein',63,4),r('sein',8,2)]).
word('seine',[r('sein',63,7),r('sein',52,3)]).
word('seinem',[r('sein',63,1)]).
word('seinen',[r('sein',63,3),r('sein',52,1)]).
word('seiner',[r('sein',63,6),r('sein',52,1)]).
word('seines',[r('sein',63,2)]).
word('seit',[r('seit',81,20),r('seit',85,1)]).
word('seitdem',[r('seitdem',85,1)]).
word('seite',[r('Seite',68,5)]).
word('selben',[r('selber',67,2)]).
word('selber',[r('selber',76,1)]).
word('selbst',[r('selbst',75,7)]).
word('selbstbindungen',[r('Selbstbindung',56,1)]).
word('selbstmordkommandos',[r('Selbstmordkommando',56,1)]).
word('selbstverständlich',[r('selbstverständlich',74,2)]).
word('selten',[r('selten',74,1)]).
word('seminare',[r('Seminar',56,1)]).
word('senat',[r('Senat',68,1)]).
word('senator',[r('Senator',68,1)]).
word('senken',[r('senken',8,1)]).
word('senkung',[r('Senkung',68,1)]).
word('sensation',[r('Sensation',68,1)]).
word('sensationel',[r('sensationel',74,1)]).
word('september',[r('September',68,1)]).
word('serbien',[r('Serbien',68,1)]).
word('service',[r('Service',68,16)]).
word('servicekraft',[r('Servicekraft',68,1)]).
word('servicekräfte',[r('Servicekräfte',56,1)]).
word('serviert',[r('servieren',13,1)]).
word('setzt',[r('setzen',42,2)]).
word('setzte',[r('setzen',41,1)]).
word('setzten',[r('setzen',35,1)]).
word('shell',[r('Shell',68,1)]).
word('shirt',[r('Shirt',68,1)]).
word('shop',[r('Shop',68,3)]).
word('shopping',[r('shopping',78,1)]).
word('sibille',[r('Sibille',68,1)]).
word('sich',[r('sich',73,65)]).
word('sicher',[r('sicher',74,1)]).
word('sicherer',[r('sicher',74,1)]).
word('sicherheit',[r('Sicherheit',68,1)]).
word('sicherheitskordon',[r('Sicherheitskordon',68,1)]).
word('sicherheitskräfte',[r('Sicherheitskraft',56,1)]).
word('sicherheitssystem',[r('Sicherheitssystem',68,1)]).
word('sicherlich',[r('sicherlich',75,2)]).
word('sicherung',[r('Sicherung',68,2)]).
word('sicht',[r('Sicht',68,1)]).
word('sie',[r('sie',53,15),r('sie',64,11),r('Sie',72,3)]).
word('sieben',[r('sieben',78,5),r('sieben',79,1)]).
word('siebziger',[r('siebziger',74,1)]).
word('sieg',[r('Sieg',68,1)]).
word('siegfrieds',[r('Siegfried',68,1)]).
word('sieht',[r('sehen',42,5)]).
word('signale',[r('Signal',68,1)]).
word('silke',[r('Silke',68,1)]).
word('sind',[r('sein',24,37),r('sein',21,5),r('sein',36,3),r('sein',33,1)]).
word('singewald',[r('Singewald',68,1)]).
word('situation',[r('Situation',68,1)]).
word('sitz',[r('Sitz',68,1)]).
word('sitzgruppen',[r('Sitzgruppe',56,1)]).
word('skandinavier',[r('Skandinavier',56,1)]).
word('skinheads',[r('Skinhead',56,1)]).
word('slow',[r('Slow',1,1)]).
word('slowakischen',[r('slowakisch',65,1)]).
word('smart',[r('Smart',68,2)]).
word('so',[r('so',75,32)]).
word('socially',[r('socially',75,1)]).
word('sofort',[r('sofort',75,8)]).
word('sofortiger',[r('sofortig',65,1)]).
word('sogar',[r('sogar',75,2)]).
word('sohnes',[r('Sohn',68,1)]).
word('solarien',[r('Solarie',56,1)]).
word('solche',[r('solcher',55,2)]).
word('solches',[r('solcher',67,1)]).
word('soldaten',[r('Soldat',56,2)]).
word('soll',[r('sollen',28,6),r('sollen',26,1)]).
word('solle',[r('sollen',19,1)]).
word('sollen',[r('sollen',24,4)]).
word('sollte',[r('sollen',27,5),r('sollen',18,3)]).
word('sollten',[r('sollen',23,2)]).
word('somit',[r('somit',75,2)]).
word('sommer',[r('Sommer',68,2)]).
word('sonder',[r('sondern',77,1)]).
word('sondern',[r('sondern',77,9)]).
word('sonderpostenmarkt',[r('Sonderpostenmarkt',68,1)]).
word('sonderwünsche',[r('Sonderwunsch',68,1)]).
word('sonnendüne',[r('Sonnendüne',68,1),r('Sonnendüne',56,1)]).
word('sonntag',[r('Sonntag',68,2)]).
word('sonst',[r('sonst',75,3)]).
word('sorge',[r('Sorge',68,1)]).
word('soviel',[r('soviel',75,1)]).
word('soweit',[r('soweit',77,1)]).
word('sowie',[r('sowie',77,1)]).
word('sowohl',[r('sowohl',77,2)]).
word('sozial',[r('sozial',74,1)]).
word('sozialdemokraten',[r('Sozialdemokrat',56,3)]).
word('soziale',[r('sozial',54,2),r('sozial',65,2)]).
word('sozialen',[r('sozial',65,1)]).
word('sozialer',[r('sozial',65,1)]).
word('sozialethiker',[r('Sozialethiker',68,1)]).
word('sozialistischer',[r('sozialistisch',54,1)]).
word('sozialpartner',[r('Sozialpartner',56,1)]).
word('spa',[r('Spa',68,1)]).
word('spa-/wellness-bereich',[r('Spa',68,1)]).
word('spanische',[r('spanisch',65,1)]).
word('sparen',[r('sparen',8,1)]).
word('spart',[r('sparen',42,2)]).
word('sparte',[r('Sparte',68,1)]).
word('spass',[r('Spaß',68,2)]).
word('spaziergänge',[r('Spaziergang',56,1)]).
word('spaß',[r('Spaß',68,4)]).
word('spd',[r('SPD',68,9),r('SPD',56,1)]).
word('speed',[r('Speed',1,1)]).
word('spezialitäten',[r('Spezialität',56,1)]).
word('spieler',[r('Spieler',68,1)]).
word('spitze',[r('Spitze',68,2),r('spitzen',74,1)]).
word('spitzen',[r('spitz',65,1)]).
word('spitzenservice',[r('Spitzenservice',68,1)]).
word('spontan',[r('spontan',74,1)]).
word('spontanen',[r('spontan',65,1)]).
word('sprach',[r('sprechen',41,1)]).
word('sprache',[r('Sprache',68,1)]).
word('sprecher',[r('Sprecher',68,4)]).
word('sprechstundenhilfen',[r('Sprechstundenhilfe',56,1)]).
word('spricht',[r('sprechen',42,4)]).
word('sprichwörtlichen',[r('sprichwörtlich',65,1)]).
word('springt',[r('springen',42,1)]).
word('spät',[r('spät',74,2)]).
word('späte',[r('spät',65,1)]).
word('späten',[r('spät',65,1)]).
word('später',[r('spät',74,6)]).
word('spöri',[r('Spöri',68,1)]).
word('sri',[r('Sri',78,1)]).
word('st.',[r('St.',78,5)]).
word('staaten',[r('Staat',56,3)]).
word('staatlichen',[r('staatlich',54,1)]).
word('staats',[r('Staat',68,1)]).
word('staatsbürgerschaft',[r('Staatsbürgerschaft',68,1)]).
word('staatshetze',[r('Staatshetze',68,1)]).
word('staatspräsident',[r('Staatspräsident',68,1)]).
word('stabilität',[r('Stabilität',68,1)]).
word('stabilitätspakt',[r('Stabilitätspakt',68,1)]).
word('stadt',[r('Stadt',68,2)]).
word('stadtwerke',[r('Stadtwerk',56,1)]).
word('stand',[r('stehen',41,1)]).
word('standort',[r('Standort',68,2)]).
word('starb',[r('sterben',41,1)]).
word('stark',[r('stark',74,1),r('Stark',68,1)]).
word('starkem',[r('stark',65,1)]).
word('start',[r('Start',68,1)]).
word('starten',[r('starten',8,1)]).
word('startrampe',[r('Startrampe',68,1)]).
word('stationierten',[r('stationieren',36,1),r('stationiert',54,1)]).
word('statt',[r('statt',86,3),r('statt',81,2)]).
word('std',[r('Std',56,1)]).
word('stecken',[r('stecken',8,1)]).
word('stehe',[r('stehen',31,1)]).
word('stehen',[r('stehen',8,1),r('stehen',33,1)]).
word('steht',[r('stehen',42,3)]).
word('steigen',[r('steigen',8,1)]).
word('steigt',[r('steigen',42,1)]).
word('steine',[r('Stein',56,1)]).
word('stelle',[r('stellen',31,1)]).
word('stellen',[r('Stelle',56,1),r('stellen',8,1)]).
word('stellplätzen',[r('Stellplatz',56,1)]).
word('stellt',[r('stellen',42,3)]).
word('stellte',[r('stellen',41,2)]).
word('stellungnahme',[r('Stellungnahme',68,2)]).
word('stephanskirchen',[r('Stephanskirchen',68,1)]).
word('sterne',[r('Stern',56,4),r('Stern',68,1)]).
word('sternen',[r('Stern',56,1)]).
word('stets',[r('stets',75,1)]).
word('steuer',[r('Steuer',68,1)]).
word('steuern',[r('Steuer',56,3)]).
word('sticks',[r('Stick',68,1)]).
word('stiftung',[r('Stiftung',68,1)]).
word('stil',[r('Stil',68,2)]).
word('stimmabgabe',[r('Stimmabgabe',68,1)]).
word('stimmen',[r('Stimme',56,2),r('stimmen',8,1)]).
word('stimmt',[r('stimmen',42,1)]).
word('stimmte',[r('stimmen',41,1)]).
word('stock',[r('Stock',68,1)]).
word('stolpe',[r('Stolpe',68,2)]).
word('store',[r('Store',68,1)]).
word('storniert',[r('stornieren',13,1)]).
word('stoße',[r('stoßen',39,1)]).
word('straffung',[r('Straffung',68,1)]).
word('strafgesetzbuch',[r('Strafgesetzbuch',68,1)]).
word('strafrechtlichen',[r('strafrechtlich',65,1)]).
word('strafrichter',[r('Strafrichter',68,1)]).
word('strafsache',[r('Strafsache',68,1)]).
word('straftäter',[r('Straftäter',56,1)]).
word('strafverteidiger',[r('Strafverteidiger',68,1)]).
word('strandbar',[r('Strandbar',68,1)]).
word('strandbars',[r('Strandbar',56,1)]).
word('straßburg',[r('Straßburg',68,1)]).
word('straße',[r('Straße',68,1)]).
word('straßen',[r('Straße',56,1)]).
word('streben',[r('streben',36,1)]).
word('strecke',[r('Strecke',68,2)]).
word('street',[r('Street',68,1)]).
word('streichen',[r('streichen',36,1)]).
word('stress',[r('Streß',68,2)]).
word('striezel',[r('Striezel',68,1)]).
word('strikte',[r('strikt',54,1)]).
word('stromwirtschaft',[r('Stromwirtschaft',68,1)]).
word('studenten',[r('Student',56,1)]).
word('studio',[r('Studio',68,3)]).
word('studios',[r('Studio',56,1)]).
word('stunde',[r('Stunde',68,4)]).
word('stunden',[r('Stunde',56,5)]).
word('stundenweise',[r('stundenweise',75,1)]).
word('sturm',[r('Sturm',68,1)]).
word('stuttgart',[r('Stuttgart',68,1)]).
word('städte',[r('Stadt',56,1)]).
word('städtetripp',[r('Städtetripp',68,1)]).
word('ständig',[r('ständig',74,1)]).
word('stöhnt',[r('stöhnen',42,1)]).
word('störgeräuschen',[r('Störgeräusch',56,1)]).
word('stößt',[r('stoßen',42,1)]).
word('stündigen',[r('stündigen',65,1)]).
word('suche',[r('Suche',68,1)]).
word('suchen',[r('suchen',36,2),r('suchen',8,1)]).
word('sucht',[r('suchen',42,3)]).
word('super',[r('super',74,8),r('Super',74,3),r('super',54,1),r('Super',65,1),r('super',65,1)]).
word('symbolisiert',[r('symbolisieren',42,1)]).
word('syncronys',[r('Syncronys',68,1)]).
word('system',[r('System',68,2)]).
word('systemwandel',[r('Systemwandel',68,1)]).
word('szene',[r('Szene',68,1)]).
word('säften',[r('Saft',56,1)]).
word('sätze',[r('Satz',56,1)]).
word('südafrikaner',[r('Südafrikaner',68,1)]).
word('süden',[r('Süden',68,1)]).
word('südlichen',[r('südlich',54,1)]).
word('t',[r('Tausend',57,1),r('T',68,1)]).
word('ta',[r('TA',68,1)]).
word('tag',[r('Tag',68,2)]).
word('tage',[r('Tag',56,4),r('Tag',68,1)]).
word('tagen',[r('Tag',56,4)]).
word('tages',[r('Tag',78,1)]).
word('tageszeitung',[r('Tageszeitung',68,1)]).
word('tagung',[r('Tagung',68,2)]).
word('taktik',[r('Taktik',68,1)]).
word('tanz',[r('Tanz',68,1)]).
word('tapferkeitsmedaillen',[r('Tapferkeitsmedaille',56,1)]).
word('tarifstrukturen',[r('Tarifstruktur',56,1)]).
word('taschen',[r('Tasche',56,1)]).
word('tat',[r('Tat',68,3)]).
word('tatsächlich',[r('tatsächlich',75,1)]).
word('tauchten',[r('tauchen',35,1)]).
word('tausende',[r('Tausend',56,1)]).
word('tausenden',[r('Tausend',56,1)]).
word('taxi',[r('Taxi',68,1)]).
word('team',[r('Team',68,3)]).
word('technik',[r('Technik',68,1)]).
word('technogym',[r('TechnoGym',56,1)]).
word('teil',[r('Teil',68,6)]).
word('teilabnahme',[r('Teilabnahme',68,1)]).
word('teilnahme',[r('Teilnahme',68,1)]).
word('teilnehmen',[r('teilnehmen',8,1)]).
word('teilnehmer',[r('Teilnehmer',56,1)]).
word('teilnehmern',[r('Teilnehmer',56,1)]).
word('teilt',[r('teilen',42,1)]).
word('teilte',[r('teilen',41,1),r('teilen',30,1)]).
word('teilweise',[r('teilweise',75,2)]).
word('tel',[r('Tel',78,1)]).
word('telecom',[r('Telecom',68,1)]).
word('telefon',[r('Telefon',68,3)]).
word('telefonaktivitäten',[r('Telefonaktivität',56,1)]).
word('telefonats',[r('Telefonat',68,1)]).
word('telefonisch',[r('telefonisch',74,1)]).
word('telekom',[r('Telekom',68,2)]).
word('termin',[r('Termin',68,4)]).
word('termine',[r('Termin',56,1)]).
word('terminvorgaben',[r('Terminvorgabe',56,1)]).
word('terrassendach',[r('Terrassendach',68,1)]).
word('terroristischen',[r('terroristisch',65,1)]).
word('teuer',[r('teuer',74,3)]).
word('teufels',[r('Teufel',68,1)]).
word('teures',[r('teuer',65,1)]).
word('texanische',[r('texanisch',65,1)]).
word('theke',[r('Theke',68,2)]).
word('thema',[r('Thema',68,2)]).
word('theo',[r('Theo',68,1)]).
word('thesing',[r('Thesing',68,1)]).
word('thomann',[r('Thomann',68,3)]).
word('three',[r('Three',56,1)]).
word('thyssen',[r('Thyssen',68,2)]).
word('thälmann',[r('Thälmann',68,1)]).
word('thüringen',[r('Thüringen',68,1)]).
word('tiefer',[r('tief',74,2),r('tief',65,1)]).
word('tiere',[r('Tier',56,1)]).
word('tieren',[r('Tier',56,1)]).
word('tierversuche',[r('Tierversuch',56,1)]).
word('tipps',[r('Tip',56,1)]).
word('tiptop',[r('tiptop',74,1)]).
word('tischchen',[r('Tischchen',56,1)]).
word('tod',[r('Tod',68,1)]).
word('todesschüsse',[r('Todesschuß',56,2)]).
word('tolerien',[r('landespolitisch',8,1)]).
word('tolle',[r('toll',54,1),r('toll',65,1)]).
word('tollen',[r('toll',54,1),r('toll',65,1)]).
word('toller',[r('toll',65,1)]).
word('tolles',[r('toll',65,1)]).
word('ton',[r('Ton',68,3)]).
word('top',[r('top',74,1)]).
word('torsten',[r('Torsten',68,2)]).
word('total',[r('total',74,2)]).
word('toulouse',[r('Toulouse',68,1)]).
word('traditionellem',[r('traditionell',65,1)]).
word('traditionellen',[r('traditionell',54,1)]).
word('traf',[r('treffen',38,1)]).
word('trage',[r('tragen',39,1)]).
word('tragenden',[r('tragend',65,1)]).
word('trainerin',[r('Trainerin',68,1)]).
word('trainiert',[r('trainieren',42,1)]).
word('trainings',[r('Training',68,1)]).
word('trainingseinheit',[r('Trainingseinheit',68,1)]).
word('transport',[r('Transport',56,1)]).
word('trat',[r('treten',41,1)]).
word('trauer',[r('Trauer',68,1)]).
word('traurig',[r('traurig',74,2)]).
word('treffen',[r('treffen',8,1)]).
word('treffpunkt',[r('Treffpunkt',68,1)]).
word('tresen',[r('Tresen',68,1)]).
word('trifft',[r('treffen',42,3)]).
word('trinkgeld',[r('Trinkgeld',68,1)]).
word('tritium',[r('Tritium',68,1)]).
word('trockel',[r('Trockel',68,1)]).
word('tropische',[r('tropisch',54,1)]).
word('trots',[r('trots',81,1)]).
word('trotz',[r('trotz',81,1)]).
word('truppe',[r('Truppe',68,1)]).
word('trägerrakete',[r('Trägerrakete',68,1)]).
word('tränen',[r('Träne',56,1)]).
word('tummelten',[r('tummeln',35,1)]).
word('tun',[r('tun',8,2),r('tun',36,1)]).
word('tunnels',[r('Tunnel',68,1)]).
word('tutzing',[r('Tutzing',68,1)]).
word('tv',[r('TV',68,4)]).
word('tv\x27\s',[r('TV',56,1)]).
word('typisch',[r('typisch',74,1)]).
word('täglich',[r('täglich',74,1)]).
word('tägliche',[r('täglich',54,1)]).
word('tänzer',[r('Tänzer',56,1)]).
word('tätig',[r('tätig',46,1),r('tätig',74,1)]).
word('tätiger',[r('tätig',54,1)]).
word('türkei',[r('Türkei',68,1)]).
word('ude',[r('Ude',68,1)]).
word('uhr',[r('Uhr',68,6),r('Uhr',78,2)]).
word('ulrich',[r('Ulrich',68,1)]).
word('um',[r('um',81,19),r('um',85,5),r('um',75,1),r('um',86,1)]).
word('umfang',[r('Umfang',68,1)]).
word('umfassende',[r('umfassend',65,1)]).
word('umfassender',[r('umfassend',65,1)]).
word('umfassendes',[r('umfassend',65,1)]).
word('umfasste',[r('umfassen',41,1)]).
word('umgang',[r('Umgang',68,1)]).
word('umgebung',[r('Umgebung',68,2)]).
word('umgegangen',[r('umgehen',13,1)]).
word('umgehend',[r('umgehend',74,1)]).
word('umgeht',[r('umgehen',46,1)]).
word('umgehung',[r('Umgehung',68,1)]).
word('umgerechnet',[r('umgerechnet',74,1)]).
word('umgewandelt',[r('umwandeln',13,1)]).
word('umgstaltet',[r('umgstaltet',13,1)]).
word('umkleiden',[r('Umkleiden',56,1)]).
word('umland',[r('Umland',68,1)]).
word('umschuldung',[r('Umschuldung',68,1)]).
word('umsetzen',[r('umsetzen',8,2)]).
word('umsetzung',[r('Umsetzung',68,2)]).
word('umsonst',[r('umsonst',74,1)]).
word('umwandlung',[r('Umwandlung',68,1)]).
word('umwelt',[r('Umwelt',56,1)]).
word('umweltorientierte',[r('umweltorientiert',65,1)]).
word('umzubringen',[r('umbringen',47,1)]).
word('umzug',[r('Umzug',68,1)]).
word('umzugskosten',[r('Umzugskosten',56,1)]).
word('umzüge',[r('Umzug',56,1)]).
word('un',[r('UN',68,2)]).
word('unadressierte',[r('unadressiert',54,1)]).
word('unangemeldet',[r('unangemeldet',74,1)]).
word('unangemessen',[r('unangemessen',74,1)]).
word('unannehmbaren',[r('unannehmbar',65,1)]).
word('unanständigen',[r('unanständig',54,1)]).
word('unbedingt',[r('unbedingt',75,1)]).
word('unbefangener',[r('unbefangen',74,1)]).
word('unbekannte',[r('Unbekannte',56,1)]).
word('unbeschreiblich',[r('unbeschreiblich',74,1)]).
word('unced',[r('UNCED',68,1)]).
word('und',[r('und',77,315)]).
word('uneingeschränkt',[r('uneingeschränkt',74,1)]).
word('unfreiwillig',[r('unfreiwillig',74,1)]).
word('unfreundlich',[r('unfreundlich',74,2)]).
word('ungarns',[r('Ungarn',68,1)]).
word('ungenießbar',[r('ungenießbar',74,1)]).
word('unglaublich',[r('unglaublich',74,1)]).
word('ungleichheit',[r('Ungleichheit',68,1)]).
word('unglück',[r('Unglück',68,1)]).
word('ungültig',[r('ungültig',74,1)]).
word('unhöflicher',[r('unhöflich',65,1)]).
word('universität',[r('Universität',68,1)]).
word('universitäten',[r('Universität',56,1)]).
word('unlimited',[r('Unlimited',68,1)]).
word('unmittelbar',[r('unmittelbar',74,1)]).
word('unmittelbare',[r('unmittelbar',54,1)]).
word('unpersönlich',[r('unpersönlich',74,1)]).
word('unregelmäßigkeiten',[r('Unregelmäßigkeit',56,1)]).
word('uns',[r('wir',49,27)]).
word('unselbständiger',[r('unselbständig',65,1)]).
word('unser',[r('unser',60,4)]).
word('unsere',[r('unser',60,8),r('unser',48,6)]).
word('unserem',[r('unser',60,7)]).
word('unseren',[r('unser',48,2),r('unser',60,1)]).
word('unserer',[r('unser',48,1)]).
word('unseres',[r('unser',60,2)]).
word('unsozial',[r('unsozial',74,1)]).
word('unter',[r('unter',81,14),r('unter',75,1),r('unter',86,1)]).
word('unterbreitet',[r('unterbreiten',13,1)]).
word('untereinander',[r('untereinander',75,1)]).
word('untergebracht',[r('unterbringen',13,1)]).
word('unterhalte',[r('unterhalten',31,1)]).
word('unterhalten',[r('unterhalten',8,1)]).
word('unterhaltung',[r('Unterhaltung',68,1)]).
word('unterkriegen',[r('unterkriegen',8,1)]).
word('unternehmen',[r('Unternehmen',56,3),r('Unternehmen',68,1)]).
word('unternehmens',[r('Unternehmen',68,1)]).
word('unternehmenspolitik',[r('Unternehmenspolitik',68,1)]).
word('unternehmer',[r('Unternehmer',56,1),r('Unternehmer',68,1)]).
word('unternehmerverbände',[r('Unternehmerverband',56,1)]).
word('unterricht',[r('Unterricht',68,1)]).
word('unterscheiden',[r('unterscheiden',8,1)]).
word('unterschieden',[r('unterscheiden',13,1)]).
word('unterschrift',[r('Unterschrift',68,1)]).
word('unterstützen',[r('unterstützen',8,2)]).
word('unterstützung',[r('Unterstützung',68,1)]).
word('untersuchung',[r('Untersuchung',68,1)]).
word('unverletzt',[r('unverletzt',74,2)]).
word('unvermeidbar',[r('unvermeidbar',74,1)]).
word('unverschämte',[r('unverschämt',54,1)]).
word('unvollständige',[r('unvollständig',65,1)]).
word('unzureichende',[r('unzureichend',65,1)]).
word('urheberrechtsverletzungen',[r('Urheberrechtsverletzung',56,1)]).
word('uri',[r('Uri',68,1)]).
word('urlaub',[r('Urlaub',68,2)]).
word('urteil',[r('Urteil',68,3)]).
word('urteile',[r('Urteil',56,1)]).
word('us',[r('US',68,5),r('US',56,2)]).
word('usa',[r('USA',56,5),r('USA',68,1)]).
word('usb',[r('USB',68,1)]).
word('usbekistan',[r('Usbekistan',68,1)]).
word('varianten',[r('Variante',56,1)]).
word('vater',[r('Vater',68,3)]).
word('vaters',[r('Vater',68,2)]).
word('veba',[r('Veba',68,1)]).
word('veraltet',[r('veralten',74,1)]).
word('veranstalter',[r('Veranstalter',56,2)]).
word('veranstalteten',[r('veranstaltet',65,1)]).
word('verantwortlich',[r('verantwortlich',74,2)]).
word('verantwortlichen',[r('Verantwortliche',68,1)]).
word('verantwortung',[r('Verantwortung',68,2)]).
word('verbessern',[r('verbessern',8,1)]).
word('verbesserungsmöglichkeiten',[r('Verbesserungsmöglichkeit',56,1)]).
word('verbracht',[r('verbringen',13,1)]).
word('verbrannte',[r('verbrannt',65,1),r('verbrannt',68,1)]).
word('verbraucherzentrale',[r('Verbraucherzentrale',68,1)]).
word('verbrauchsteuern',[r('Verbrauchsteuer',56,1)]).
word('verbreitet',[r('verbreiten',13,1)]).
word('verbreitete',[r('verbreiten',41,1)]).
word('verdachts',[r('Verdacht',68,1)]).
word('verdienen',[r('verdienen',36,2)]).
word('verdient',[r('verdienen',42,1)]).
word('verdiente',[r('verdient',54,1)]).
word('verdoppelt',[r('verdoppeln',13,1)]).
word('verdorben',[r('verderben',13,1)]).
word('verdreckte',[r('verdreckt',54,1)]).
word('vereinbarte',[r('vereinbart',65,1)]).
word('vereinbarung',[r('Vereinbarung',68,1)]).
word('vereinbarungen',[r('Vereinbarung',56,1)]).
word('vereinigung',[r('Vereinigung',68,1)]).
word('vereinsrecht',[r('Vereinsrecht',68,1)]).
word('vereinten',[r('vereint',65,1)]).
word('verelendung',[r('Verelendung',68,1)]).
word('verfahren',[r('Verfahren',68,2)]).
word('verfassung',[r('Verfassung',68,1)]).
word('verfolgung',[r('Verfolgung',68,2)]).
word('verfügt',[r('verfügen',42,1)]).
word('vergangen',[r('vergehen',13,1)]).
word('vergangene',[r('vergangen',65,1)]).
word('vergangenen',[r('vergangen',54,1)]).
word('vergeben',[r('vergeben',8,1)]).
word('vergelich',[r('vergelich',78,1)]).
word('vergessen',[r('vergessen',13,1),r('vergessen',8,1)]).
word('vergessene',[r('vergessen',54,1)]).
word('vergewaltigungsfall',[r('Vergewaltigungsfall',68,1)]).
word('vergleich',[r('Vergleich',68,1)]).
word('vergriffen',[r('vergreifen',46,1)]).
word('verhandlungen',[r('Verhandlung',56,1)]).
word('verhältnis',[r('Verhältnis',68,2)]).
word('verhängte',[r('verhängen',41,1)]).
word('verjährt',[r('verjähren',11,1)]).
word('verkaufen',[r('verkaufen',8,1)]).
word('verkehrsplaner',[r('Verkehrsplaner',56,1)]).
word('verkrustet',[r('verkrusten',11,1)]).
word('verkäufer',[r('Verkäufer',56,1),r('Verkäufer',68,1)]).
word('verkündet',[r('verkünden',13,1)]).
word('verlangte',[r('verlangen',41,1)]).
word('verlassen',[r('verlassen',8,1)]).
word('verleihen',[r('verleihen',8,1)]).
word('verletzt',[r('verletzen',13,1)]).
word('verliere',[r('verlieren',31,1)]).
word('verlieren',[r('verlieren',8,1)]).
word('verlobung',[r('Verlobung',68,1)]).
word('verloren',[r('verlieren',13,1),r('verlieren',12,1)]).
word('verlängerung',[r('Verlängerung',68,1)]).
word('vermeidung',[r('Vermeidung',68,1)]).
word('vermittler',[r('Vermittler',56,1)]).
word('vermutet',[r('vermuten',42,1)]).
word('vermutlich',[r('vermutlich',75,1)]).
word('vermögen',[r('Vermögen',68,1)]).
word('vermögensbesitzer',[r('Vermögensbesitzer',56,1)]).
word('verrichtet',[r('verrichten',13,1)]).
word('verringert',[r('verringern',13,1)]).
word('versammelten',[r('versammelt',54,1)]).
word('versand',[r('Versand',68,1)]).
word('versandfertig',[r('versandfertig',74,1)]).
word('verschiedene',[r('verschieden',54,1)]).
word('verschiedensten',[r('verschieden',54,1)]).
word('verschlüsselt',[r('verschlüsseln',46,1)]).
word('verschoben',[r('verschieben',13,1)]).
word('verschrieb',[r('verschreiben',41,1)]).
word('verschriebene',[r('verschrieben',65,1)]).
word('verschärfende',[r('verschärfend',65,1)]).
word('versehen',[r('versehen',8,1)]).
word('versichert',[r('versichern',42,1)]).
word('versicherte',[r('versichern',41,1)]).
word('versicherungsmakler',[r('Versicherungsmakler',68,1)]).
word('verspricht',[r('versprechen',42,3)]).
word('versprochen',[r('versprechen',13,1)]).
word('verstand',[r('verstehen',41,1)]).
word('verstehe',[r('verstehen',39,1)]).
word('verstehen',[r('verstehen',8,1)]).
word('verständlicherweise',[r('verständlicherweise',75,1)]).
word('verständnis',[r('Verständnis',68,1)]).
word('versuch',[r('Versuch',68,1)]).
word('versuchen',[r('versuchen',36,1)]).
word('versucht',[r('versuchen',42,2),r('versuchen',13,2)]).
word('versuchte',[r('versuchen',41,1)]).
word('versuchten',[r('versuchen',33,1)]).
word('verteidigungsminister',[r('Verteidigungsminister',68,1)]).
word('verteidigungsministers',[r('Verteidigungsminister',68,1)]).
word('verteitigt',[r('verteitigt',13,1)]).
word('vertrag',[r('Vertrag',68,3)]).
word('vertrage',[r('vertragen',31,1)]).
word('vertragliche',[r('vertraglich',65,1)]).
word('vertrauen',[r('Vertrauen',68,2)]).
word('vertrauensvertrag',[r('Vertrauensvertrag',68,1)]).
word('vertreten',[r('vertreten',11,1)]).
word('verursacht',[r('verursachen',13,1)]).
word('verweigert',[r('verweigern',42,1),r('verweigern',13,1)]).
word('verweigerung',[r('Verweigerung',68,1)]).
word('verweilen',[r('verweilen',68,1)]).
word('verwirklichung',[r('Verwirklichung',68,1)]).
word('verwunder',[r('verwunder',46,1)]).
word('verwöhnt',[r('verwöhnen',45,1)]).
word('verzerrt',[r('verzerren',42,1)]).
word('verzweifelt',[r('verzweifeln',46,1)]).
word('verändere',[r('verändern',31,1)]).
word('verändert',[r('verändern',13,1)]).
word('veränderte',[r('verändert',65,1)]).
word('veröffentlichten',[r('veröffentlicht',65,1)]).
word('verübt',[r('verüben',13,1)]).
word('vespa',[r('Vespa',68,2)]).
word('video',[r('Video',68,2)]).
word('videomitschnitt',[r('Videomitschnitt',68,1)]).
word('viel',[r('viel',76,13),r('fallen',41,1),r('viel',75,1)]).
word('viele',[r('viel',55,6)]).
word('vielen',[r('viel',67,2),r('viel',55,2)]).
word('vieler',[r('viel',55,1)]).
word('vielleicht',[r('vielleicht',75,1)]).
word('vielmehr',[r('vielmehr',75,4)]).
word('vielschichtig',[r('vielschichtig',74,1)]).
word('vielversprechender',[r('vielversprechend',74,1)]).
word('vier',[r('vier',79,4)]).
word('vierbeinigen',[r('vierbeinig',65,1)]).
word('viertel',[r('Viertel',69,1),r('Viertel',68,1)]).
word('vietnam',[r('Vietnam',68,1)]).
word('vinyl',[r('Vinyl',68,1)]).
word('virus\x27\',[r('Virus',68,1)]).
word('vize',[r('Vize',68,1)]).
word('vladimir',[r('Vladimir',68,1)]).
word('vogel',[r('Vogel',68,2)]).
word('volk',[r('Volk',68,2)]).
word('volkskrant',[r('Volkskrant',78,1)]).
word('volkswirtschaftlichen',[r('volkswirtschaftlich',54,1)]).
word('voll',[r('voll',74,2)]).
word('vollem',[r('voll',65,1)]).
word('vollen',[r('voll',65,1)]).
word('voller',[r('voll',81,1)]).
word('vollstreckt',[r('vollstrecken',13,1)]).
word('vollständig',[r('vollständig',74,2)]).
word('von',[r('von',81,82)]).
word('vor',[r('vor',81,22),r('vor',86,5)]).
word('voraussichtlich',[r('voraussichtlich',74,1)]).
word('vorbehalte',[r('Vorbehalt',56,1)]).
word('vorbeikommen',[r('vorbeikommen',46,1)]).
word('vorbeischleichen',[r('vorbeischleichen',8,1)]).
word('vorbereitung',[r('Vorbereitung',68,1)]).
word('vorbildlich',[r('vorbildlich',74,1)]).
word('vorgehen',[r('vorgehen',8,1)]).
word('vorgelegt',[r('vorlegen',13,1)]).
word('vorgeschriebenen',[r('vorgeschrieben',65,1)]).
word('vorgestellt',[r('vorstellen',13,1)]).
word('vorhanden',[r('vorhanden',46,1)]).
word('vorher',[r('vorher',75,1)]).
word('vorige',[r('vorig',65,1)]).
word('vorkehrungen',[r('Vorkehrung',56,1)]).
word('vornamen',[r('Vorname',56,1)]).
word('vorpommern',[r('Vorpommern',68,1)]).
word('vorreiter',[r('Vorreiter',68,1)]).
word('vorschlag',[r('Vorschlag',68,1)]).
word('vorschlägen',[r('Vorschlag',56,1)]).
word('vorsieht',[r('vorsehen',42,1)]).
word('vorsitzende',[r('Vorsitzend',68,2),r('Vorsitzende',68,1)]).
word('vorsitzenden',[r('Vorsitzende',68,1)]).
word('vorstandschef',[r('Vorstandschef',68,1)]).
word('vorstellen',[r('vorstellen',8,1)]).
word('vorstellt',[r('vorstellen',42,1)]).
word('vorstellungen',[r('Vorstellung',56,1)]).
word('vorteile',[r('Vorteil',56,1)]).
word('vorverlegt',[r('vorverlegen',13,1)]).
word('vorwurf',[r('Vorwurf',68,1)]).
word('vorzudringen',[r('vordringen',47,1)]).
word('völlig',[r('völlig',74,5)]).
word('wachhunden',[r('Wachhund',56,1)]).
word('wachse',[r('wachsen',31,1)]).
word('wachsenden',[r('wachsend',54,1)]).
word('wachstum',[r('Wachstum',68,1)]).
word('wahl',[r('Wahl',68,6)]).
word('wahlbüros',[r('Wahlbüro',56,1)]).
word('wahlen',[r('Wahl',56,1)]).
word('wahlergebnis',[r('Wahlergebnis',68,1)]).
word('wahlkampfversprechen',[r('Wahlkampfversprechen',56,1)]).
word('wahltag',[r('Wahltag',68,1)]).
word('wahrscheinlich',[r('wahrscheinlich',75,1),r('wahrscheinlich',74,1)]).
word('waigel',[r('Waigel',68,1)]).
word('waitzis',[r('Waitzis',68,1)]).
word('walburg',[r('Walburg',68,1)]).
word('wald',[r('Wald',68,1)]).
word('waldhorn',[r('Waldhorn',68,1)]).
word('walesa',[r('Walesa',68,2)]).
word('walesas',[r('Walesa',68,1)]).
word('wall',[r('Wall',78,1)]).
word('walther',[r('Walther',68,3)]).
word('wand',[r('Wand',68,1)]).
word('wandels',[r('Wandel',68,1)]).
word('wandern',[r('Wandern',68,1)]).
word('war',[r('sein',27,50),r('sein',38,8),r('sein',41,7),r('sein',25,2),r('sein',43,1)]).
word('ware',[r('Ware',68,4)]).
word('waren',[r('sein',23,14),r('sein',20,6),r('sein',32,2)]).
word('warf',[r('werfen',41,1)]).
word('warm',[r('warm',74,1)]).
word('warme',[r('warm',65,1)]).
word('warnen',[r('warnen',8,1)]).
word('warten',[r('warten',8,2)]).
word('wartenden',[r('wartend',54,1)]).
word('wartezimmer',[r('Wartezimmer',68,1)]).
word('warum',[r('warum',84,1)]).
word('was',[r('was',71,14),r('was',70,4)]).
word('washington',[r('Washington',68,2)]).
word('wasserwald',[r('Wasserwald',68,1)]).
word('weaving',[r('Weaving',68,1)]).
word('weber',[r('Weber',68,1)]).
word('website',[r('Website',68,2)]).
word('wechselt',[r('wechseln',42,1)]).
word('wechselte',[r('wechseln',41,1)]).
word('wedelt',[r('wedeln',42,1)]).
word('weder',[r('weder',77,3)]).
word('weg',[r('Weg',68,2),r('weg',86,1),r('weg',74,1)]).
word('wege',[r('Weg',56,1)]).
word('wegen',[r('wegen',81,7)]).
word('wehrpflicht',[r('Wehrpflicht',68,1)]).
word('weiblich',[r('weiblich',74,1)]).
word('weichen',[r('weichen',8,1)]).
word('weidenallee',[r('Weidenallee',68,2)]).
word('weigert',[r('weigern',42,1)]).
word('weil',[r('weil',85,7)]).
word('wein',[r('Wein',68,2)]).
word('weingarten',[r('Weingarten',7,1)]).
word('weinklimaschrank',[r('Weinklimaschrank',68,1)]).
word('weise',[r('Weise',68,2)]).
word('weisen',[r('Weise',56,1)]).
word('weissenborn',[r('Weissenborn',68,1)]).
word('weit',[r('weit',74,1)]).
word('weitaus',[r('weitaus',75,1)]).
word('weiter',[r('weiter',75,5),r('weiter',86,1),r('weit',74,1),r('weiter',74,1)]).
word('weiterbildung',[r('Weiterbildung',68,1)]).
word('weitere',[r('weit',65,2),r('weit',54,2),r('Weiter',66,1)]).
word('weiterempfehlen',[r('weiterempfehlen',8,6)]).
word('weiteren',[r('weit',65,1)]).
word('weiterhin',[r('weiterhin',75,3)]).
word('weiterzuarbeiten',[r('weiterarbeiten',47,1)]).
word('weitgehend',[r('weitgehend',74,1)]).
word('weizman',[r('Weizman',68,1)]).
word('weiß',[r('wissen',39,1)]).
word('weißen',[r('weiß',68,1)]).
word('welche',[r('welcher',59,1)]).
word('welchem',[r('welcher',71,1)]).
word('welcher',[r('welcher',71,1)]).
word('wellness',[r('Wellness',68,2)]).
word('welt',[r('Welt',68,2)]).
word('weltmarktes',[r('Weltmarkt',68,1)]).
word('weltmeisterschaft',[r('Weltmeisterschaft',78,1)]).
word('weltproduktion',[r('Weltproduktion',68,1)]).
word('wende',[r('Wende',68,1)]).
word('wendet',[r('wenden',42,1)]).
word('wenig',[r('wenig',76,2),r('wenig',75,1)]).
word('wenige',[r('wenig',55,1)]).
word('weniger',[r('weniger',77,1),r('weniger',75,1)]).
word('wenn',[r('wenn',85,19),r('wenn',77,1)]).
word('wer',[r('wer',71,7)]).
word('werben',[r('werben',8,1)]).
word('werd',[r('werden',26,1)]).
word('werde',[r('werden',19,4),r('werden',26,3)]).
word('werden',[r('werden',5,19),r('werden',24,12),r('werden',21,5),r('werden',8,3)]).
word('werdet',[r('werden',22,1)]).
word('werfen',[r('werfen',33,1)]).
word('werk',[r('Werk',68,1)]).
word('werkschau',[r('Werkschau',68,1)]).
word('werkstatt',[r('Werkstatt',68,3)]).
word('werner',[r('Werner',68,1)]).
word('werte',[r('Wert',56,1)]).
word('wertschöpfung',[r('Wertschöpfung',68,1)]).
word('wertung',[r('Wertung',68,1)]).
word('wesentlich',[r('wesentlich',74,1)]).
word('western',[r('Western',68,1)]).
word('westeuropa',[r('Westeuropa',68,1)]).
word('westfalen',[r('Westfalen',68,1)]).
word('wettbewerb',[r('Wettbewerb',68,1)]).
word('wetter',[r('Wetter',68,1)]).
word('white',[r('White',68,1)]).
word('wichtig',[r('wichtig',74,1)]).
word('wichtigen',[r('wichtig',65,1)]).
word('wichtiger',[r('wichtig',65,1)]).
word('widerspricht',[r('widersprechen',42,1)]).
word('widerstand',[r('Widerstand',68,1)]).
word('wie',[r('wie',85,9),r('wie',77,8),r('wie',75,4),r('wie',84,3),r('wie',81,1)]).
word('wieder',[r('wieder',75,11),r('wieder',86,3)]).
word('wiederkehrendem',[r('wiederkehrendem',65,1)]).
word('wiener',[r('Wiener',74,1)]).
word('wienrich',[r('Wienrich',68,1)]).
word('wikingerdorf',[r('Wikingerdorf',68,1)]).
word('will',[r('wollen',28,4),r('wollen',42,3)]).
word('wille',[r('Wille',68,2)]).
word('willi',[r('Willi',68,1)]).
word('wind',[r('Wind',68,1)]).
word('windows',[r('Windows',56,1)]).
word('winter',[r('Winter',68,1)]).
word('wintergarten',[r('Wintergarten',68,1)]).
word('wintergartenbau',[r('Wintergartenbau',68,3)]).
word('wintergartenparadies',[r('Wintergartenparadies',68,1)]).
word('winterreifen',[r('Winterreifen',56,1)]).
word('wir',[r('wir',49,78)]).
word('wird',[r('werden',28,19),r('werden',42,3)]).
word('wirft',[r('werfen',42,1)]).
word('wirken',[r('wirken',36,1)]).
word('wirklich',[r('wirklich',75,13),r('wirklich',74,3)]).
word('wirkt',[r('wirken',42,4)]).
word('wirkten',[r('wirken',35,1)]).
word('wirt',[r('Wirt',68,2)]).
word('wirtschaft',[r('Wirtschaft',68,2)]).
word('wirtschaftliche',[r('wirtschaftlich',65,1)]).
word('wirtschaftlichen',[r('wirtschaftlich',65,1)]).
word('wirtschaftsforschung',[r('Wirtschaftsforschung',68,1)]).
word('wirtschaftsforums',[r('Wirtschaftsforum',68,1)]).
word('wirtschaftsminister',[r('Wirtschaftsminister',68,1)]).
word('wirtschaftspolitischen',[r('wirtschaftspolitisch',65,1)]).
word('wissen',[r('wissen',8,2),r('wissen',33,2),r('Wissen',68,1)]).
word('wissenschaftlern',[r('Wissenschaftler',56,1)]).
word('witwe',[r('Witwe',68,1)]).
word('wiwa',[r('Wiwa',68,1)]).
word('wo',[r('wo',84,8)]).
word('woche',[r('Woche',68,6)]).
word('wochen',[r('Woche',56,2)]).
word('wochende',[r('Wochende',68,1)]).
word('wochenendausgabe',[r('Wochenendausgabe',68,1)]).
word('wochenende',[r('Wochenende',68,1)]).
word('wochenlanger',[r('wochenlang',65,1)]).
word('wochenstunden',[r('Wochenstunde',56,1)]).
word('wohl',[r('wohl',75,3),r('wohl',74,2)]).
word('wohlfühlen',[r('Wohlfühlen',68,1)]).
word('wohlstand',[r('Wohlstand',68,1)]).
word('wohlstandsmodell',[r('Wohlstandsmodell',68,1)]).
word('wohnen',[r('wohnen',36,1)]).
word('wohnmobil',[r('Wohnmobil',68,1)]).
word('wohnmobile',[r('Wohnmobile',56,1)]).
word('wohnung',[r('Wohnung',68,2)]).
word('wohnungen',[r('Wohnung',56,1)]).
word('wolff',[r('Wolff',68,1)]).
word('wolle',[r('Wolle',68,1),r('wollen',19,1)]).
word('wollen',[r('wollen',24,5)]).
word('wollte',[r('wollen',25,5),r('wollen',27,2),r('wollen',41,1)]).
word('wollten',[r('wollen',23,3),r('wollen',32,2),r('wollen',15,1)]).
word('worden',[r('werden',9,5)]).
word('worte',[r('Worte',56,1),r('Wort',56,1)]).
word('worten',[r('Wort',56,2)]).
word('wortsalat',[r('Wortsalat',68,1)]).
word('wunder',[r('Wunder',68,1)]).
word('wunderbar',[r('wunderbar',74,3),r('Wunderbar',74,1)]).
word('wunderschöne',[r('wunderschön',54,1)]).
word('wunsch',[r('Wunsch',68,1)]).
word('wunschgewicht',[r('Wunschgewicht',68,1)]).
word('wurde',[r('werden',27,25),r('werden',41,2),r('werden',25,1)]).
word('wurden',[r('werden',23,15)]).
word('wurzelkanalbehandlung',[r('Wurzelkanalbehandlung',68,1)]).
word('wurzelähnlichen',[r('wurzelähnlich',65,1)]).
word('wußte',[r('wissen',41,1)]).
word('wußten',[r('wissen',35,1)]).
word('wächst',[r('wachsen',42,1)]).
word('wählen',[r('wählen',8,1)]).
word('wählerwillen',[r('Wählerwille',68,1)]).
word('wählt',[r('wählen',42,1)]).
word('während',[r('während',81,3),r('während',85,1)]).
word('währenden',[r('während',65,1)]).
word('währung',[r('Währung',68,1)]).
word('währungsunion',[r('Währungsunion',68,1)]).
word('wäre',[r('sein',18,1)]).
word('wären',[r('sein',14,2),r('sein',15,1)]).
word('wärmstens',[r('wärmstens',75,1)]).
word('wünschen',[r('wünschen',8,1),r('Wunsch',56,1)]).
word('würde',[r('werden',17,3),r('werden',18,2)]).
word('würden',[r('werden',15,2)]).
word('würdigt',[r('würdigen',42,1)]).
word('würklich',[r('wirklich',75,1)]).
word('württembergs',[r('Württemberg',68,1)]).
word('yitzhak',[r('Yitzhak',68,1)]).
word('yoga',[r('Yoga',68,3)]).
word('yohei',[r('Yohei',68,1)]).
word('yoko',[r('Yoko',68,1)]).
word('yorker',[r('Yorker',74,1)]).
word('zahl',[r('Zahl',68,3)]).
word('zahlen',[r('Zahl',56,2),r('zahlen',36,1),r('zahlen',8,1)]).
word('zahlungsaufschubs',[r('Zahlungsaufschub',68,1)]).
word('zahlungsmittel',[r('Zahlungsmittel',68,1)]).
word('zahn',[r('Zahn',68,1)]).
word('zahnarzt',[r('Zahnarzt',68,1)]).
word('zahnschmerzen',[r('Zahnschmerz',56,1)]).
word('zahnärzte',[r('Zahnarzt',56,2)]).
word('zahnärzten',[r('Zahnarzt',56,1)]).
word('zappeln',[r('zappeln',8,1)]).
word('zartes',[r('zart',65,1)]).
word('zeigen',[r('zeigen',36,1)]).
word('zeit',[r('Zeit',68,10)]).
word('zeiten',[r('Zeit',56,1)]).
word('zeitgemäße',[r('zeitgemäß',65,1)]).
word('zeitnahe',[r('zeitnah',65,1)]).
word('zeitpunkt',[r('Zeitpunkt',68,1)]).
word('zeitung',[r('Zeitung',68,1)]).
word('zeitungs',[r('Zeitungs',56,1)]).
word('zentral',[r('zentral',74,1)]).
word('zentralbanken',[r('Zentralbank',56,1)]).
word('zentralstelle',[r('Zentralstelle',68,1)]).
word('zentrum',[r('Zentrum',68,1)]).
word('zepernick',[r('Zepernick',68,1)]).
word('zerstört',[r('zerstören',13,1)]).
word('ziegelberg',[r('Ziegelberg',68,1)]).
word('zieht',[r('ziehen',42,2)]).
word('ziel',[r('Ziel',68,3)]).
word('zigarettenstummel',[r('Zigarettenstummel',68,1)]).
word('zimmer',[r('Zimmer',56,3),r('Zimmer',68,3),r('zimmern',78,1)]).
word('zivile',[r('zivil',65,1)]).
word('zollunion',[r('Zollunion',68,1)]).
word('zu',[r('zu',81,75),r('zu',87,54),r('zu',75,5),r('zu',86,3)]).
word('zubereitet',[r('zubereiten',13,1)]).
word('zuerst',[r('zuerst',75,1)]).
word('zufolge',[r('zufolge',81,2)]).
word('zufrieden',[r('zufrieden',74,5),r('zufrieden',46,1)]).
word('zufriedenheit',[r('Zufriedenheit',68,1)]).
word('zugenommen',[r('zunehmen',13,1)]).
word('zugeschnitten',[r('zuschneiden',13,1)]).
word('zugespitzt',[r('zuspitzen',13,1)]).
word('zugewanderten',[r('Zugewanderte',56,1)]).
word('zugpflegeleiterinnen',[r('Zugpflegeleiterin',56,1)]).
word('zugverkehr',[r('Zugverkehr',68,1)]).
word('zuhause',[r('zuhause',74,1)]).
word('zukunft',[r('Zukunft',68,1)]).
word('zulieferer',[r('Zulieferer',56,1)]).
word('zumindest',[r('zumindest',75,2)]).
word('zurzeit',[r('zurzeit',75,1)]).
word('zurück',[r('zurück',75,2)]).
word('zurückhaltende',[r('zurückhaltend',65,1)]).
word('zusage',[r('Zusage',68,1)]).
word('zusammen',[r('zusammen',75,2),r('zusammen',86,1)]).
word('zusammenfassung',[r('Zusammenfassung',68,1)]).
word('zusammenlebens',[r('Zusammenleben',68,1)]).
word('zusatzpolice',[r('Zusatzpolice',68,1)]).
word('zusieht',[r('zusehen',42,1)]).
word('zustimmen',[r('zustimmen',8,1)]).
word('zusätzlich',[r('zusätzlich',74,1)]).
word('zusätzliche',[r('zusätzlich',65,1),r('zusätzlich',54,1)]).
word('zusätzlicher',[r('zusätzlich',65,1)]).
word('zutaten',[r('Zutaten',56,1)]).
word('zuverlässig',[r('zuverlässig',74,1)]).
word('zuvor',[r('zuvor',75,3)]).
word('zuvorkommend',[r('zuvorkommend',74,1)]).
word('zuwendung',[r('Zuwendung',68,1)]).
word('zuzumuten',[r('zumuten',47,1)]).
word('zwangsurlaub',[r('Zwangsurlaub',68,1)]).
word('zwanzig',[r('zwanzig',79,1)]).
word('zwar',[r('zwar',75,4)]).
word('zweck',[r('Zweck',68,1)]).
word('zwei',[r('zwei',79,9)]).
word('zweifel',[r('Zweifel',68,1),r('Zweifel',56,1)]).
word('zweimal',[r('zweimal',75,1)]).
word('zweiten',[r('zweit',65,3)]).
word('zweites',[r('zweit',65,1)]).
word('zwickel',[r('Zwickel',68,1)]).
word('zwingen',[r('zwingen',8,1)]).
word('zwischen',[r('zwischen',81,4),r('zwischen',75,1)]).
word('zwölf',[r('zwölf',79,2)]).
word('zähler',[r('Zähler',56,1)]).
word('zänkische',[r('zänkisch',65,1)]).
word('züchtern',[r('Züchter',56,1)]).
word('zügig',[r('zügig',74,1)]).
word('zürcher',[r('Zürcher',74,1)]).
word('ägypten',[r('Ägypten',68,1)]).
word('ähnlich',[r('ähnlich',74,1)]).
word('ähnliche',[r('ähnlich',54,1)]).
word('älterer',[r('alt',65,1)]).
word('ängstlich',[r('ängstlich',74,1)]).
word('ärger',[r('Ärger',68,2)]).
word('ärgert',[r('ärgern',42,1)]).
word('ärmel',[r('Ärmel',68,1)]).
word('äusserst',[r('äußerst',75,1)]).
word('äußerst',[r('äußerst',75,2)]).
word('äußerte',[r('äußern',41,4)]).
word('äußerten',[r('äußern',35,1)]).
word('öffentlich',[r('öffentlich',74,1)]).
word('öffentliche',[r('öffentlich',54,1)]).
word('öffnen',[r('öffnen',8,1)]).
word('öffneten',[r('öffnen',35,1)]).
word('öfter',[r('öfter',75,1)]).
word('öfteren',[r('öfteren',68,1)]).
word('ökonomischen',[r('ökonomisch',65,1)]).
word('öl',[r('Öl',68,1)]).
word('ölbremse',[r('Ölbremse',68,1)]).
word('über',[r('über',81,25),r('über',75,3)]).
word('überall',[r('überall',75,1)]).
word('überbrücken',[r('überbrücken',8,1)]).
word('überfall',[r('Überfall',68,1)]).
word('überfordert',[r('überfordern',74,1)]).
word('überfüllten',[r('überfüllt',54,1)]).
word('überhaupt',[r('überhaupt',75,5)]).
word('überlasteten',[r('überlastet',54,1)]).
word('überlebensnotwendige',[r('überlebensnotwendig',65,1)]).
word('überlebte',[r('überleben',41,1)]).
word('überlege',[r('überlegen',39,1)]).
word('übermäßigen',[r('übermäßig',54,1)]).
word('übernachten',[r('übernachten',8,1)]).
word('übernehmen',[r('übernehmen',8,2)]).
word('überprüfen',[r('überprüfen',8,1)]).
word('überrascht',[r('überraschen',74,2),r('überraschen',11,1)]).
word('überraschung',[r('Überraschung',68,2)]).
word('überreichte',[r('überreichen',41,1)]).
word('überschaubarer',[r('überschaubar',65,1)]).
word('überschwang',[r('Überschwang',68,1)]).
word('übertragung',[r('Übertragung',68,1)]).
word('übertrieben',[r('übertreiben',74,1)]).
word('überwinden',[r('überwinden',8,1)]).
word('überzeugt',[r('überzeugt',42,1),r('überzeugen',45,1)]).
word('überzeugungsarbeit',[r('Überzeugungsarbeit',68,1)]).
word('üblichen',[r('üblich',54,1)]).
word('übrig',[r('übrig',86,1)]).
word('üppig',[r('üppig',74,1)]).
word('€',[r('€',90,4),r('€',1,1)]).
frequent_lemma('!').
frequent_lemma('"').
frequent_lemma('\x27\\x27\').
frequent_lemma('(').
frequent_lemma(')').
frequent_lemma(',').
frequent_lemma('-').
frequent_lemma('--').
frequent_lemma('.').
frequent_lemma('...').
frequent_lemma('/').
frequent_lemma('000').
frequent_lemma('10').
frequent_lemma('100').
frequent_lemma('15').
frequent_lemma('150').
frequent_lemma('1996').
frequent_lemma('2').
frequent_lemma('20').
frequent_lemma('3').
frequent_lemma('30').
frequent_lemma('5').
frequent_lemma('7').
frequent_lemma('8').
frequent_lemma(':').
frequent_lemma(';').
frequent_lemma('?').
frequent_lemma('Abend').
frequent_lemma('Angabe').
frequent_lemma('Angebot').
frequent_lemma('Ansicht').
frequent_lemma('Arbeit').
frequent_lemma('Arbeitsplatz').
frequent_lemma('Arzt').
frequent_lemma('Atmosphäre').
frequent_lemma('Aufbau').
frequent_lemma('Auftrag').
frequent_lemma('Auge').
frequent_lemma('Ausstattung').
frequent_lemma('Auswahl').
frequent_lemma('Außenminister').
frequent_lemma('Bahnhof').
frequent_lemma('Beratung').
frequent_lemma('Berlin').
frequent_lemma('Besuch').
frequent_lemma('Betreiber').
frequent_lemma('Blick').
frequent_lemma('Block').
frequent_lemma('Bundeskanzler').
frequent_lemma('Bundesrepublik').
frequent_lemma('Burger').
frequent_lemma('Butros').
frequent_lemma('Büro').
frequent_lemma('Chef').
frequent_lemma('Dank').
frequent_lemma('Deutschland').
frequent_lemma('Dezember').
frequent_lemma('Dienstag').
frequent_lemma('Donnerstag').
frequent_lemma('Dr.').
frequent_lemma('E').
frequent_lemma('EU').
frequent_lemma('EUR').
frequent_lemma('Einweisung').
frequent_lemma('Ende').
frequent_lemma('Erfahrung').
frequent_lemma('Ergebnis').
frequent_lemma('Essen').
frequent_lemma('Euro').
frequent_lemma('Fall').
frequent_lemma('Firma').
frequent_lemma('Frage').
frequent_lemma('Frau').
frequent_lemma('Freund').
frequent_lemma('Frieden').
frequent_lemma('Fuß').
frequent_lemma('Gast').
frequent_lemma('Geld').
frequent_lemma('Gerät').
frequent_lemma('Geschäft').
frequent_lemma('Gesellschaft').
frequent_lemma('Gespräch').
frequent_lemma('Gewerkschaft').
frequent_lemma('Grund').
frequent_lemma('Gruppe').
frequent_lemma('Gruß').
frequent_lemma('Haarteil').
frequent_lemma('Haus').
frequent_lemma('Helmut').
frequent_lemma('Herr').
frequent_lemma('Herz').
frequent_lemma('Hilfe').
frequent_lemma('Hoffnung').
frequent_lemma('Hotel').
frequent_lemma('Hund').
frequent_lemma('Hundeschule').
frequent_lemma('Hundezentrum').
frequent_lemma('Hälfte').
frequent_lemma('Inhaber').
frequent_lemma('Jahr').
frequent_lemma('Karte').
frequent_lemma('Kind').
frequent_lemma('Klaus').
frequent_lemma('Klimmet').
frequent_lemma('Kohl').
frequent_lemma('Konflikt').
frequent_lemma('Konsequenz').
frequent_lemma('Kosten').
frequent_lemma('Kunde').
frequent_lemma('Küche').
frequent_lemma('Laden').
frequent_lemma('Lafontaine').
frequent_lemma('Lage').
frequent_lemma('Land').
frequent_lemma('Leistung').
frequent_lemma('Leute').
frequent_lemma('Lösung').
frequent_lemma('Mai').
frequent_lemma('Mal').
frequent_lemma('Mann').
frequent_lemma('Mark').
frequent_lemma('Markt').
frequent_lemma('Massage').
frequent_lemma('Mensch').
frequent_lemma('Million').
frequent_lemma('Ministerpräsident').
frequent_lemma('Minute').
frequent_lemma('Mitarbeiter').
frequent_lemma('Monat').
frequent_lemma('Montag').
frequent_lemma('München').
frequent_lemma('Münchner').
frequent_lemma('NLP').
frequent_lemma('Ort').
frequent_lemma('Panzer').
frequent_lemma('Partei').
frequent_lemma('Person').
frequent_lemma('Personal').
frequent_lemma('Platz').
frequent_lemma('Politik').
frequent_lemma('Polizei').
frequent_lemma('Praxis').
frequent_lemma('Preis').
frequent_lemma('Problem').
frequent_lemma('Prozent').
frequent_lemma('Prozeß').
frequent_lemma('Präsident').
frequent_lemma('Qualität').
frequent_lemma('Rauschgold').
frequent_lemma('Regierung').
frequent_lemma('Reparatur').
frequent_lemma('Restaurant').
frequent_lemma('Rußland').
frequent_lemma('SPD').
frequent_lemma('Samstag').
frequent_lemma('Sauna').
frequent_lemma('Schritt').
frequent_lemma('Schuh').
frequent_lemma('Seite').
frequent_lemma('Service').
frequent_lemma('Shop').
frequent_lemma('Sie').
frequent_lemma('Sozialdemokrat').
frequent_lemma('Spaß').
frequent_lemma('Sprecher').
frequent_lemma('St.').
frequent_lemma('Staat').
frequent_lemma('Stadt').
frequent_lemma('Stern').
frequent_lemma('Steuer').
frequent_lemma('Studio').
frequent_lemma('Stunde').
frequent_lemma('Super').
frequent_lemma('TV').
frequent_lemma('Tag').
frequent_lemma('Tat').
frequent_lemma('Tausend').
frequent_lemma('Team').
frequent_lemma('Teil').
frequent_lemma('Telefon').
frequent_lemma('Termin').
frequent_lemma('Thomann').
frequent_lemma('Ton').
frequent_lemma('US').
frequent_lemma('USA').
frequent_lemma('Uhr').
frequent_lemma('Unternehmen').
frequent_lemma('Urteil').
frequent_lemma('Vater').
frequent_lemma('Vertrag').
frequent_lemma('Wahl').
frequent_lemma('Walesa').
frequent_lemma('Walther').
frequent_lemma('Ware').
frequent_lemma('Weg').
frequent_lemma('Weise').
frequent_lemma('Werkstatt').
frequent_lemma('Wintergartenbau').
frequent_lemma('Woche').
frequent_lemma('Wohnung').
frequent_lemma('Wort').
frequent_lemma('Yoga').
frequent_lemma('Zahl').
frequent_lemma('Zahnarzt').
frequent_lemma('Zeit').
frequent_lemma('Ziel').
frequent_lemma('Zimmer').
frequent_lemma('`').
frequent_lemma('ab').
frequent_lemma('aber').
frequent_lemma('absolut').
frequent_lemma('acht').
frequent_lemma('alle').
frequent_lemma('allerdings').
frequent_lemma('als').
frequent_lemma('also').
frequent_lemma('alt').
frequent_lemma('an').
frequent_lemma('anderer').
frequent_lemma('angenehm').
frequent_lemma('arbeiten').
frequent_lemma('auch').
frequent_lemma('auf').
frequent_lemma('aufgrund').
frequent_lemma('aufpassen').
frequent_lemma('aus').
frequent_lemma('ausprobieren').
frequent_lemma('aussprechen').
frequent_lemma('bedienen').
frequent_lemma('begeistern').
frequent_lemma('begleitend').
frequent_lemma('bei').
frequent_lemma('beide').
frequent_lemma('bekommen').
frequent_lemma('beraten').
frequent_lemma('bereit').
frequent_lemma('bereits').
frequent_lemma('berichten').
frequent_lemma('bestehen').
frequent_lemma('bestellen').
frequent_lemma('bestätigen').
frequent_lemma('besuchen').
frequent_lemma('betonen').
frequent_lemma('bezahlen').
frequent_lemma('bieten').
frequent_lemma('bis').
frequent_lemma('bisher').
frequent_lemma('bleiben').
frequent_lemma('brauchen').
frequent_lemma('ca').
frequent_lemma('da').
frequent_lemma('dabei').
frequent_lemma('dafür').
frequent_lemma('dagegen').
frequent_lemma('damit').
frequent_lemma('dann').
frequent_lemma('daran').
frequent_lemma('darauf').
frequent_lemma('darüber').
frequent_lemma('dass').
frequent_lemma('dauern').
frequent_lemma('dazu').
frequent_lemma('daß').
frequent_lemma('denken').
frequent_lemma('denn').
frequent_lemma('der').
frequent_lemma('deshalb').
frequent_lemma('deutlich').
frequent_lemma('deutsch').
frequent_lemma('dieser').
frequent_lemma('direkt').
frequent_lemma('doch').
frequent_lemma('dort').
frequent_lemma('drei').
frequent_lemma('durch').
frequent_lemma('durchaus').
frequent_lemma('dürfen').
frequent_lemma('echt').
frequent_lemma('ehemalig').
frequent_lemma('eher').
frequent_lemma('eigen').
frequent_lemma('eigentlich').
frequent_lemma('ein').
frequent_lemma('einfach').
frequent_lemma('einige').
frequent_lemma('einmal').
frequent_lemma('einstellen').
frequent_lemma('einzig').
frequent_lemma('empfehlen').
frequent_lemma('empfehlenswert').
frequent_lemma('entscheiden').
frequent_lemma('entsprechend').
frequent_lemma('enttäuscht').
frequent_lemma('er').
frequent_lemma('erhalten').
frequent_lemma('erklären').
frequent_lemma('erneut').
frequent_lemma('erreichen').
frequent_lemma('erst').
frequent_lemma('erwarten').
frequent_lemma('es').
frequent_lemma('essen').
frequent_lemma('etwa').
frequent_lemma('etwas').
frequent_lemma('fahren').
frequent_lemma('fast').
frequent_lemma('fest').
frequent_lemma('finden').
frequent_lemma('fordern').
frequent_lemma('fragen').
frequent_lemma('frei').
frequent_lemma('freuen').
frequent_lemma('freundlich').
frequent_lemma('friedlich').
frequent_lemma('fühlen').
frequent_lemma('fünf').
frequent_lemma('für').
frequent_lemma('ganz').
frequent_lemma('geben').
frequent_lemma('gefallen').
frequent_lemma('gegen').
frequent_lemma('gehen').
frequent_lemma('gemütlich').
frequent_lemma('gerade').
frequent_lemma('gerne').
frequent_lemma('gleich').
frequent_lemma('groß').
frequent_lemma('gut').
frequent_lemma('günstig').
frequent_lemma('haben').
frequent_lemma('halten').
frequent_lemma('hart').
frequent_lemma('heißen').
frequent_lemma('helfen').
frequent_lemma('heraus').
frequent_lemma('heute').
frequent_lemma('hier').
frequent_lemma('hoch').
frequent_lemma('hängen').
frequent_lemma('hören').
frequent_lemma('ich').
frequent_lemma('ihr').
frequent_lemma('immer').
frequent_lemma('in').
frequent_lemma('international').
frequent_lemma('investieren').
frequent_lemma('ja').
frequent_lemma('jeder').
frequent_lemma('jedoch').
frequent_lemma('jetzt').
frequent_lemma('kaufen').
frequent_lemma('kaum').
frequent_lemma('kein').
frequent_lemma('kennen').
frequent_lemma('klar').
frequent_lemma('klein').
frequent_lemma('kommen').
frequent_lemma('kommend').
frequent_lemma('kompetent').
frequent_lemma('kurz').
frequent_lemma('können').
frequent_lemma('kündigen').
frequent_lemma('lang').
frequent_lemma('lange').
frequent_lemma('lassen').
frequent_lemma('laufen').
frequent_lemma('laut').
frequent_lemma('lecker').
frequent_lemma('legen').
frequent_lemma('leicht').
frequent_lemma('leider').
frequent_lemma('letzt').
frequent_lemma('letzter').
frequent_lemma('lieb').
frequent_lemma('liefern').
frequent_lemma('liegen').
frequent_lemma('machen').
frequent_lemma('mal').
frequent_lemma('man').
frequent_lemma('mehr').
frequent_lemma('mein').
frequent_lemma('meinen').
frequent_lemma('meist').
frequent_lemma('mit').
frequent_lemma('mitten').
frequent_lemma('mittlerweile').
frequent_lemma('mögen').
frequent_lemma('müssen').
frequent_lemma('nach').
frequent_lemma('nah').
frequent_lemma('natürlich').
frequent_lemma('nehmen').
frequent_lemma('nett').
frequent_lemma('neu').
frequent_lemma('nicht').
frequent_lemma('nichts').
frequent_lemma('nie').
frequent_lemma('noch').
frequent_lemma('nun').
frequent_lemma('nur').
frequent_lemma('ob').
frequent_lemma('obwohl').
frequent_lemma('oder').
frequent_lemma('offen').
frequent_lemma('ohne').
frequent_lemma('ordentlich').
frequent_lemma('paar').
frequent_lemma('per').
frequent_lemma('politisch').
frequent_lemma('positiv').
frequent_lemma('reagieren').
frequent_lemma('richten').
frequent_lemma('richtig').
frequent_lemma('rund').
frequent_lemma('räumen').
frequent_lemma('sagen').
frequent_lemma('sauber').
frequent_lemma('schaffen').
frequent_lemma('schicken').
frequent_lemma('schlecht').
frequent_lemma('schließen').
frequent_lemma('schließlich').
frequent_lemma('schmecken').
frequent_lemma('schnell').
frequent_lemma('schon').
frequent_lemma('schreiben').
frequent_lemma('schwer').
frequent_lemma('schön').
frequent_lemma('sechs').
frequent_lemma('sehen').
frequent_lemma('sehr').
frequent_lemma('sein').
frequent_lemma('seit').
frequent_lemma('selber').
frequent_lemma('selbst').
frequent_lemma('setzen').
frequent_lemma('sich').
frequent_lemma('sie').
frequent_lemma('sieben').
frequent_lemma('so').
frequent_lemma('sofort').
frequent_lemma('solcher').
frequent_lemma('sollen').
frequent_lemma('sondern').
frequent_lemma('sonst').
frequent_lemma('sozial').
frequent_lemma('sparen').
frequent_lemma('sprechen').
frequent_lemma('spät').
frequent_lemma('statt').
frequent_lemma('stehen').
frequent_lemma('stellen').
frequent_lemma('stimmen').
frequent_lemma('stoßen').
frequent_lemma('suchen').
frequent_lemma('super').
frequent_lemma('teilen').
frequent_lemma('teuer').
frequent_lemma('tief').
frequent_lemma('toll').
frequent_lemma('treffen').
frequent_lemma('tun').
frequent_lemma('tätig').
frequent_lemma('um').
frequent_lemma('umfassend').
frequent_lemma('und').
frequent_lemma('unser').
frequent_lemma('unter').
frequent_lemma('verdienen').
frequent_lemma('vergessen').
frequent_lemma('verlieren').
frequent_lemma('versprechen').
frequent_lemma('verstehen').
frequent_lemma('versuchen').
frequent_lemma('viel').
frequent_lemma('vielmehr').
frequent_lemma('vier').
frequent_lemma('voll').
frequent_lemma('von').
frequent_lemma('vor').
frequent_lemma('vorstellen').
frequent_lemma('völlig').
frequent_lemma('warten').
frequent_lemma('was').
frequent_lemma('wechseln').
frequent_lemma('weder').
frequent_lemma('wegen').
frequent_lemma('weil').
frequent_lemma('weit').
frequent_lemma('weiter').
frequent_lemma('weiterempfehlen').
frequent_lemma('weiterhin').
frequent_lemma('welcher').
frequent_lemma('wenig').
frequent_lemma('wenn').
frequent_lemma('wer').
frequent_lemma('werden').
frequent_lemma('werfen').
frequent_lemma('wichtig').
frequent_lemma('wie').
frequent_lemma('wieder').
frequent_lemma('wir').
frequent_lemma('wirken').
frequent_lemma('wirklich').
frequent_lemma('wissen').
frequent_lemma('wo').
frequent_lemma('wohl').
frequent_lemma('wollen').
frequent_lemma('wunderbar').
frequent_lemma('während').
frequent_lemma('ziehen').
frequent_lemma('zu').
frequent_lemma('zufrieden').
frequent_lemma('zusammen').
frequent_lemma('zusätzlich').
frequent_lemma('zuvor').
frequent_lemma('zwar').
frequent_lemma('zwei').
frequent_lemma('zweit').
frequent_lemma('zwischen').
frequent_lemma('äußern').
frequent_lemma('äußerst').
frequent_lemma('über').
frequent_lemma('überhaupt').
frequent_lemma('überraschen').
frequent_lemma('€').
ending('ach', 68).
ending('acht', 13).
ending('ade', 68).
ending('afen', 56).
ending('aft', 68).
ending('ag', 68).
ending('age', 68).
ending('agen', 56).
ending('ahrt', 68).
ending('al', 74).
ending('ald', 68).
ending('ale', 68).
ending('alen', 54).
ending('all', 68).
ending('am', 68).
ending('an', 68).
ending('and', 68).
ending('ang', 68).
ending('ank', 68).
ending('ann', 68).
ending('ant', 74).
ending('anz', 68).
ending('ar', 74).
ending('are', 68).
ending('art', 68).
ending('as', 68).
ending('asse', 68).
ending('at', 68).
ending('aten', 56).
ending('au', 68).
ending('auen', 68).
ending('aus', 68).
ending('bar', 74).
ending('be', 68).
ending('ben', 56).
ending('ber', 68).
ending('bt', 42).
ending('bt', 13).
ending('bung', 68).
ending('burg', 68).
ending('ce', 68).
ending('ch', 74).
ending('che', 65).
ending('chef', 68).
ending('chen', 65).
ending('cher', 65).
ending('ches', 65).
ending('cht', 68).
ending('chte', 41).
ending('chte', 38).
ending('ck', 68).
ending('cken', 8).
ending('cken', 36).
ending('ckt', 13).
ending('ckt', 42).
ending('de', 68).
ending('dem', 65).
ending('den', 56).
ending('der', 68).
ending('dern', 56).
ending('dert', 13).
ending('dert', 42).
ending('des', 68).
ending('det', 42).
ending('det', 13).
ending('ds', 68).
ending('dt', 68).
ending('dung', 68).
ending('eben', 13).
ending('eben', 8).
ending('eben', 47).
ending('eckt', 13).
ending('eckt', 42).
ending('ed', 68).
ending('ee', 68).
ending('ef', 68).
ending('egen', 8).
ending('egen', 46).
ending('egen', 36).
ending('egt', 13).
ending('egt', 42).
ending('ehen', 8).
ending('ehen', 36).
ending('ehr', 68).
ending('eht', 42).
ending('eht', 46).
ending('ei', 68).
ending('eich', 68).
ending('eil', 68).
ending('ein', 68).
ending('eise', 75).
ending('eit', 68).
ending('ekt', 68).
ending('el', 68).
ending('ell', 68).
ending('elle', 65).
ending('eln', 56).
ending('els', 68).
ending('elt', 13).
ending('elt', 42).
ending('em', 65).
ending('eme', 56).
ending('en', 56).
ending('end', 74).
ending('ende', 65).
ending('ene', 54).
ending('enen', 65).
ending('ener', 74).
ending('ens', 68).
ending('ent', 68).
ending('ente', 56).
ending('enz', 68).
ending('er', 68).
ending('ere', 65).
ending('eren', 8).
ending('eren', 36).
ending('erer', 65).
ending('eres', 68).
ending('erin', 68).
ending('ern', 56).
ending('ers', 68).
ending('ert', 13).
ending('ert', 42).
ending('erte', 54).
ending('es', 65).
ending('esen', 9).
ending('esen', 13).
ending('esen', 35).
ending('et', 13).
ending('et', 42).
ending('ete', 68).
ending('eten', 68).
ending('etzt', 13).
ending('euge', 56).
ending('ey', 68).
ending('fang', 68).
ending('fe', 68).
ending('fel', 68).
ending('fen', 8).
ending('fen', 13).
ending('fer', 56).
ending('ffen', 13).
ending('ffen', 46).
ending('ffen', 8).
ending('ft', 68).
ending('fte', 56).
ending('fung', 68).
ending('ge', 65).
ending('gen', 56).
ending('ger', 65).
ending('gert', 42).
ending('gert', 13).
ending('ges', 65).
ending('gs', 68).
ending('gt', 13).
ending('gt', 42).
ending('gte', 65).
ending('gung', 68).
ending('haft', 68).
ending('haus', 68).
ending('he', 65).
ending('hef', 68).
ending('heit', 68).
ending('hen', 65).
ending('hend', 74).
ending('her', 65).
ending('hes', 65).
ending('hl', 68).
ending('hlen', 56).
ending('hlt', 42).
ending('hlt', 13).
ending('hme', 68).
ending('hmen', 56).
ending('hmer', 56).
ending('hnen', 8).
ending('hnen', 36).
ending('hner', 56).
ending('hnet', 13).
ending('hr', 68).
ending('hre', 56).
ending('hren', 68).
ending('hrt', 68).
ending('hst', 68).
ending('ht', 68).
ending('hte', 56).
ending('hten', 56).
ending('hter', 68).
ending('htet', 11).
ending('hung', 68).
ending('ial', 74).
ending('ich', 74).
ending('iche', 65).
ending('icht', 68).
ending('iden', 56).
ending('ie', 68).
ending('ien', 68).
ending('ier', 65).
ending('iert', 13).
ending('iert', 42).
ending('ies', 68).
ending('ifen', 68).
ending('ig', 74).
ending('ige', 65).
ending('igen', 65).
ending('iger', 65).
ending('iges', 65).
ending('igt', 13).
ending('igt', 42).
ending('ik', 68).
ending('il', 68).
ending('ile', 56).
ending('in', 68).
ending('ine', 68).
ending('iner', 65).
ending('ines', 67).
ending('ing', 68).
ending('ion', 68).
ending('is', 68).
ending('isch', 74).
ending('ise', 75).
ending('isen', 56).
ending('it', 68).
ending('iten', 56).
ending('itet', 13).
ending('itt', 68).
ending('ität', 68).
ending('iv', 74).
ending('ke', 68).
ending('keit', 68).
ending('kel', 68).
ending('ken', 8).
ending('ken', 36).
ending('ker', 68).
ending('ko', 68).
ending('kt', 68).
ending('kte', 56).
ending('kten', 56).
ending('land', 68).
ending('ld', 68).
ending('le', 68).
ending('legt', 13).
ending('len', 56).
ending('ler', 68).
ending('lfen', 56).
ending('li', 68).
ending('lich', 74).
ending('lig', 74).
ending('ll', 68).
ending('lle', 68).
ending('llen', 56).
ending('ller', 68).
ending('llt', 13).
ending('llt', 42).
ending('ln', 56).
ending('los', 74).
ending('ls', 68).
ending('lt', 13).
ending('lt', 42).
ending('lte', 41).
ending('lte', 31).
ending('lte', 38).
ending('lten', 54).
ending('lung', 68).
ending('ma', 68).
ending('mal', 75).
ending('mann', 68).
ending('me', 56).
ending('men', 56).
ending('mens', 68).
ending('ment', 68).
ending('mer', 68).
ending('mern', 56).
ending('mmen', 13).
ending('mmer', 68).
ending('mmt', 42).
ending('mt', 42).
ending('mte', 65).
ending('nale', 68).
ending('nd', 68).
ending('nde', 65).
ending('nden', 54).
ending('nder', 65).
ending('ndes', 65).
ending('ne', 68).
ending('nem', 65).
ending('nen', 56).
ending('ner', 68).
ending('nes', 65).
ending('net', 13).
ending('ng', 68).
ending('nge', 56).
ending('ngen', 56).
ending('ngt', 42).
ending('ngt', 13).
ending('nis', 68).
ending('nk', 68).
ending('nken', 56).
ending('nkt', 68).
ending('nn', 68).
ending('nne', 31).
ending('nne', 3).
ending('nne', 19).
ending('nnen', 56).
ending('nnte', 65).
ending('ns', 68).
ending('nt', 68).
ending('nte', 68).
ending('nten', 56).
ending('nter', 68).
ending('nung', 68).
ending('nz', 68).
ending('nzen', 56).
ending('oben', 13).
ending('on', 68).
ending('onen', 56).
ending('or', 68).
ending('oren', 12).
ending('ort', 68).
ending('os', 74).
ending('pp', 68).
ending('rben', 8).
ending('rben', 13).
ending('rd', 68).
ending('rden', 56).
ending('re', 68).
ending('ren', 56).
ending('rer', 65).
ending('res', 68).
ending('rf', 68).
ending('rg', 68).
ending('rger', 68).
ending('rie', 68).
ending('rig', 74).
ending('rin', 68).
ending('rk', 68).
ending('rm', 68).
ending('rn', 56).
ending('rnen', 56).
ending('ro', 68).
ending('rs', 68).
ending('rst', 75).
ending('rt', 13).
ending('rt', 42).
ending('rte', 54).
ending('rten', 56).
ending('rtz', 68).
ending('rung', 68).
ending('sch', 74).
ending('sche', 65).
ending('scht', 13).
ending('scht', 42).
ending('se', 68).
ending('sel', 68).
ending('selt', 13).
ending('selt', 46).
ending('selt', 42).
ending('sen', 56).
ending('ser', 65).
ending('ss', 68).
ending('sse', 68).
ending('ssen', 68).
ending('st', 68).
ending('ste', 65).
ending('sten', 56).
ending('ster', 68).
ending('sung', 68).
ending('tag', 68).
ending('tan', 68).
ending('tand', 68).
ending('te', 56).
ending('teil', 68).
ending('tel', 68).
ending('tem', 65).
ending('ten', 56).
ending('ter', 68).
ending('tern', 56).
ending('ters', 68).
ending('tes', 65).
ending('tet', 13).
ending('tet', 42).
ending('tete', 41).
ending('tig', 74).
ending('tigt', 13).
ending('tik', 68).
ending('tion', 68).
ending('tiv', 74).
ending('tner', 56).
ending('tor', 68).
ending('ts', 68).
ending('tt', 68).
ending('tte', 68).
ending('ttel', 68).
ending('tten', 56).
ending('tter', 68).
ending('tung', 68).
ending('tur', 68).
ending('tz', 68).
ending('tze', 56).
ending('tzen', 8).
ending('tzen', 36).
ending('tzen', 47).
ending('tzer', 68).
ending('tzt', 13).
ending('tät', 68).
ending('uch', 68).
ending('uen', 68).
ending('uer', 68).
ending('uern', 56).
ending('ufen', 8).
ending('ufen', 13).
ending('ufen', 36).
ending('ug', 68).
ending('uge', 56).
ending('um', 68).
ending('ung', 68).
ending('unkt', 68).
ending('ur', 68).
ending('urg', 68).
ending('us', 68).
ending('use', 68).
ending('ut', 68).
ending('uß', 68).
ending('ze', 68).
ending('zeit', 68).
ending('zen', 56).
ending('zer', 56).
ending('zt', 13).
ending('zt', 42).
ending('zung', 68).
ending('ße', 68).
ending('ßen', 56).
ending('ßt', 42).
ending('ät', 68).
ending('äten', 56).
ending('ört', 13).
ending('ört', 42).
ending('ück', 68).

:- module('lexicon_cs', []).
:- encoding(utf8).

% Learned by arbolog from cs_cltt-ud-dev.conllu, cs_cltt-ud-test.conllu, cs_cltt-ud-train.conllu, cs_poetry-ud-test.conllu, cs_cac-ud-dev.conllu.
% The data are UD Czech-CLTT, Czech-Poetry and Czech-CAC, by their Universal Dependencies contributors. This file is under CC BY-SA 4.0.
% It is read as data.

version(2).

tag(1, 'X@-------------|X').
tag(2, 'AANS1----1A----|ADJ|Aspect=Imp|Case=Acc|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos|Tense=Fut|VerbForm=Part|Voice=Act').
tag(3, 'AAMS1----1A----|VERB|Aspect=Imp|Mood=Ind|Number=Sing|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(4, 'NNNS1-----A----|VERB|Aspect=Imp|Mood=Ind|Number=Sing|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(5, 'NNFS1-----A----|VERB|Aspect=Imp|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Conv').
tag(6, 'AGFP1-----A----|ADJ|Aspect=Imp|Case=Nom|Gender=Fem|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(7, 'AGFS1-----A----|ADJ|Aspect=Imp|Case=Nom|Gender=Fem|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(8, 'AGIS1-----N----|ADJ|Animacy=Inan|Aspect=Imp|Case=Nom|Gender=Masc|Number=Sing|Polarity=Neg|Tense=Pres|VerbForm=Part|Voice=Act').
tag(9, 'AGIP1-----A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Nom|Gender=Masc|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(10, 'AGIS1-----A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Nom|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(11, 'AAFP1----1A----|ADJ|Aspect=Imp|Case=Nom|Gender=Neut|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(12, 'AGNP1-----A----|ADJ|Aspect=Imp|Case=Nom|Gender=Neut|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(13, 'AGNS1-----A----|ADJ|Aspect=Imp|Case=Nom|Gender=Neut|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(14, 'NNMS1-----A----|AUX|Aspect=Imp').
tag(15, 'AAIP2----1A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Gen|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Pos|Tense=Fut|VerbForm=Part|Voice=Act').
tag(16, 'AANP2----1A----|ADJ|Aspect=Imp|Case=Gen|Degree=Pos|Gender=Neut|Number=Plur|Polarity=Pos|Tense=Fut|VerbForm=Part|Voice=Act').
tag(17, 'NNIS2-----A----|VERB|Aspect=Imp|Gender=Fem|Number=Plur|Tense=Past|VerbForm=Part|Voice=Act').
tag(18, 'RR--2----------|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(19, 'NNNS2-----A----|VERB|Aspect=Imp|Mood=Ind|Number=Sing|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(20, 'AGFP2-----A----|ADJ|Aspect=Imp|Case=Gen|Gender=Fem|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(21, 'AGFS2-----A----|ADJ|Aspect=Imp|Case=Gen|Gender=Fem|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(22, 'AGIP2-----A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Gen|Gender=Masc|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(23, 'AGIS2-----A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Gen|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(24, 'AGNP2-----A----|ADJ|Aspect=Imp|Case=Gen|Gender=Neut|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(25, 'AGNS2-----A----|ADJ|Aspect=Imp|Case=Gen|Gender=Neut|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(26, 'NNNS2-----A----|NOUN|Aspect=Imp|Case=Gen|Gender=Neut|Number=Sing|VerbForm=Vnoun').
tag(27, 'AAIS7----1A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Ins|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Fut|VerbForm=Part|Voice=Act').
tag(28, 'NNFS7-----A----|VERB|Aspect=Imp|Mood=Imp|Number=Sing|Person=2|Polarity=Pos|VerbForm=Fin').
tag(29, 'AGFP7-----A----|ADJ|Aspect=Imp|Case=Ins|Gender=Fem|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(30, 'AGFS7-----A----|ADJ|Aspect=Imp|Case=Ins|Gender=Fem|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(31, 'AGIS7-----N----|ADJ|Animacy=Inan|Aspect=Imp|Case=Ins|Gender=Masc|Number=Sing|Polarity=Neg|Tense=Pres|VerbForm=Part|Voice=Act').
tag(32, 'AGIP7-----A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Ins|Gender=Masc|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(33, 'AAIS7----1A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Ins|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Pos|VerbForm=Part|Voice=Pass').
tag(34, 'AGIS7-----A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Ins|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(35, 'AGFP7-----A----|ADJ|Aspect=Imp|Case=Ins|Gender=Neut|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(36, 'AGNS7-----A----|ADJ|Aspect=Imp|Case=Ins|Gender=Neut|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(37, 'AAIS4----1A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Acc|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Fut|VerbForm=Part|Voice=Act').
tag(38, 'AANS4----1A----|ADJ|Aspect=Imp|Case=Acc|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos|Tense=Fut|VerbForm=Part|Voice=Act').
tag(39, 'P7-X3----------|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(40, 'AANS6----1A----|VERB|Aspect=Imp|Mood=Ind|Number=Sing|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(41, 'AANS4----1A----|ADJ|Aspect=Imp|Case=Acc|Degree=Pos|Gender=Fem|Number=Plur|Polarity=Pos|VerbForm=Part|Voice=Pass').
tag(42, 'AGFP3-----A----|ADJ|Aspect=Imp|Case=Dat|Gender=Fem|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(43, 'AGFS3-----A----|ADJ|Aspect=Imp|Case=Dat|Gender=Fem|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(44, 'AAIP6----1A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Loc|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Pos|VerbForm=Part|Voice=Pass').
tag(45, 'AGIP3-----A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Dat|Gender=Masc|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(46, 'AGIS3-----A----|ADJ|Animacy=Inan|Aspect=Imp|Case=Dat|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(47, 'AGNP6-----A----|ADJ|Aspect=Imp|Case=Loc|Gender=Neut|Number=Plur|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(48, 'AGNS3-----A----|ADJ|Aspect=Imp|Case=Dat|Gender=Neut|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Part|Voice=Act').
tag(49, 'Vc-P---1-------|AUX|Aspect=Imp|Mood=Cnd|Number=Plur|Person=1|VerbForm=Fin').
tag(50, 'Vc-S---1-------|AUX|Aspect=Imp|Mood=Cnd|Number=Sing|Person=1|VerbForm=Fin').
tag(51, 'Vc-S---2-------|AUX|Aspect=Imp|Mood=Cnd|Number=Sing|Person=2|VerbForm=Fin').
tag(52, 'Vc-X---3-------|AUX|Aspect=Imp|Mood=Cnd|VerbForm=Fin').
tag(53, 'Vc-------------|AUX|Aspect=Imp').
tag(54, 'VB-P---1F-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Plur|Person=1|Polarity=Pos|Tense=Fut|VerbForm=Fin|Voice=Act').
tag(55, 'VB-P---3F-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Plur|Person=3|Polarity=Pos|Tense=Fut|VerbForm=Fin|Voice=Act').
tag(56, 'VB-S---2F-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=2|Polarity=Pos|Tense=Fut|VerbForm=Fin|Voice=Act').
tag(57, 'VB-S---3F-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=3|Polarity=Pos|Tense=Fut|VerbForm=Fin|Voice=Act').
tag(58, 'Vi-S---2--A----|VERB|Animacy=Anim|Aspect=Imp|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(59, 'Vi-S---2--N----|VERB|Aspect=Imp|Mood=Imp|Number=Sing|Person=2|Polarity=Neg|Style=Rare|VerbForm=Fin').
tag(60, 'Vi-P---2--A----|VERB|Aspect=Imp|Mood=Imp|Number=Plur|Person=2|Polarity=Pos|VerbForm=Fin').
tag(61, 'Db-------------|VERB|Aspect=Imp|Mood=Imp|Number=Sing|Person=2|Polarity=Pos|VerbForm=Fin|Voice=Act').
tag(62, 'Vi-S---2--A----|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=2|VerbForm=Fin').
tag(63, 'Vf--------N----|VERB|Aspect=Imp|Polarity=Neg|VerbForm=Inf').
tag(64, 'Vf--------A----|AUX|Aspect=Imp|Polarity=Pos|VerbForm=Inf').
tag(65, 'VsYS---XX-AP---|ADJ|Aspect=Imp|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(66, 'VsNS---XX-AP---|ADJ|Aspect=Imp|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(67, 'VsTP---XX-AP---|ADJ|Animacy=Inan|Aspect=Imp|Degree=Pos|Gender=Fem,Masc|Number=Plur|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(68, 'VsQW---XX-AP---|ADJ|Aspect=Imp|Degree=Pos|Gender=Fem,Neut|Number=Plur,Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(69, 'VpQW---XR-NA---|AUX|Aspect=Imp|Gender=Fem|Number=Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(70, 'VpTP---XR-AA---|AUX|Aspect=Imp|Gender=Fem|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(71, 'VpQW---XR-AA---|AUX|Aspect=Imp|Gender=Fem|Number=Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(72, 'VpYS---XR-NA---|AUX|Aspect=Imp|Gender=Masc|Number=Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(73, 'VpMP---XR-AA---|AUX|Animacy=Anim|Aspect=Imp|Gender=Masc|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(74, 'VpYS---XR-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(75, 'VpYS---XR-AA---|AUX|Aspect=Imp|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(76, 'VpTP---XR-NA---|VERB|Aspect=Imp|Gender=Neut|Number=Plur|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(77, 'VpQW---XR-AA---|VERB|Aspect=Imp|Gender=Neut|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(78, 'VpNS---XR-AA---|ADJ|Aspect=Imp|Gender=Neut|Number=Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(79, 'VpTP---XR-NA---|AUX|Animacy=Inan|Aspect=Imp|Gender=Fem,Masc|Number=Plur|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(80, 'VpQW---XR-NA---|AUX|Aspect=Imp|Gender=Fem,Neut|Number=Plur,Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(81, 'VpTP---XR-AA---|AUX|Animacy=Inan|Aspect=Imp|Gender=Fem,Masc|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(82, 'VpQW---XR-AA---|AUX|Aspect=Imp|Gender=Fem,Neut|Number=Plur,Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(83, 'VB-P---1P-NA---|VERB|Aspect=Imp|Mood=Ind|Number=Plur|Person=1|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(84, 'VB-P---3P-NA---|AUX|Aspect=Imp|Mood=Ind|Number=Plur|Person=3|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(85, 'VB-S---1P-NA---|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=1|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(86, 'VB-S---3P-NA---|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=3|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(87, 'VB-P---1P-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Plur|Person=1|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(88, 'VB-P---2P-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Plur|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(89, 'VB-P---3P-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Plur|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(90, 'VB-S---1P-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=1|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(91, 'Dg-------2A----|VERB|Aspect=Imp|Mood=Ind|Number=Sing|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(92, 'NNFXX-----A---1|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(93, 'VB-S---2P-AA---|AUX|Aspect=Imp|Mood=Ind|Number=Sing|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(94, 'VB-S---3P-AA---|VERB|Aspect=Imp|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Conv|Voice=Act').
tag(95, 'VeFS------A----|VERB|Aspect=Imp|Gender=Fem|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Conv|Voice=Act').
tag(96, 'VeYS------A----|VERB|Aspect=Imp|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Pres|VerbForm=Conv|Voice=Act').
tag(97, 'NNIS1-----A----|VERB|Aspect=Perf|Polarity=Pos|VerbForm=Inf').
tag(98, 'VsQW---XX-AP---|ADJ|Aspect=Perf|Case=Nom|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(99, 'VsYS---XX-AP---|ADJ|Animacy=Inan|Aspect=Perf|Case=Nom|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(100, 'NNIS1-----A----|VERB|Aspect=Perf|Gender=Masc|Number=Sing|Polarity=Pos|Style=Coll|Tense=Past|VerbForm=Part').
tag(101, 'NNNS1-----A----|VERB|Aspect=Perf|Foreign=Yes|Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(102, 'AAFS1----1A----|ADJ|Aspect=Perf|Case=Nom|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Pos|VerbForm=Part|Voice=Act').
tag(103, 'AAIS1----1A----|ADJ|Animacy=Inan|Aspect=Perf|Case=Nom|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Pos|VerbForm=Part|Voice=Pass').
tag(104, 'AANP1----1A----|ADJ|Aspect=Perf|Case=Acc|Degree=Pos|Gender=Neut|Number=Plur|Polarity=Pos|VerbForm=Part|Voice=Pass').
tag(105, 'AAFS7----1A----|ADJ|Aspect=Perf|Case=Ins|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Pos|VerbForm=Part|Voice=Pass').
tag(106, 'AANS7----1N----|ADJ|Aspect=Perf|Case=Ins|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Neg|VerbForm=Part|Voice=Pass').
tag(107, 'AANP3----1A----|ADJ|Aspect=Perf|Case=Dat|Degree=Pos|Gender=Fem|Number=Plur|Polarity=Pos|VerbForm=Part|Voice=Pass').
tag(108, 'AAIP4----1A----|ADJ|Animacy=Inan|Aspect=Perf|Case=Acc|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Pos|VerbForm=Part|Voice=Pass').
tag(109, 'AANS4----1A----|ADJ|Aspect=Perf|Case=Acc|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos|VerbForm=Part|Voice=Pass').
tag(110, 'Vi-S---2--A----|VERB|Aspect=Perf|Gender=Masc|Number=Sing|Style=Coll|Tense=Past|VerbForm=Part').
tag(111, 'Vi-S---2--N----|VERB|Aspect=Perf|Mood=Imp|Number=Sing|Person=3|Polarity=Neg|VerbForm=Fin').
tag(112, 'Vi-P---2--A----|VERB|Aspect=Perf|Mood=Imp|Number=Plur|Person=2|Polarity=Pos|VerbForm=Fin').
tag(113, 'II-------------|VERB|Aspect=Perf|Mood=Imp|Number=Sing|Person=2|Polarity=Pos|VerbForm=Fin').
tag(114, 'Vf--------A----|VERB|Aspect=Perf|Polarity=Pos|VerbForm=Inf').
tag(115, 'VsTP---XX-AP---|ADJ|Aspect=Perf|Degree=Pos|Gender=Fem|Number=Plur|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(116, 'VsQW---XX-AP---|ADJ|Aspect=Perf|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(117, 'VsYS---XX-NP---|ADJ|Aspect=Perf|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Neg|Variant=Short|VerbForm=Part|Voice=Pass').
tag(118, 'VsMP---XX-AP---|ADJ|Animacy=Anim|Aspect=Perf|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(119, 'VsYS---XX-AP---|ADJ|Aspect=Perf|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(120, 'VsNS---XX-AP---|ADJ|Aspect=Perf|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(121, 'VsTP---XX-AP---|ADJ|Animacy=Inan|Aspect=Perf|Degree=Pos|Gender=Fem,Masc|Number=Plur|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(122, 'VsQW---XX-AP---|ADJ|Aspect=Perf|Degree=Pos|Gender=Fem,Neut|Number=Plur,Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(123, 'VpQW---XR-NA---|VERB|Aspect=Perf|Gender=Fem|Number=Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(124, 'VpTP---XR-AA---|VERB|Aspect=Perf|Gender=Fem|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(125, 'VpQW---XR-AA---|VERB|Aspect=Perf|Gender=Fem|Number=Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(126, 'VpYS---XR-NA---|VERB|Aspect=Perf|Gender=Masc|Number=Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(127, 'VpMP---XR-AA---|VERB|Animacy=Anim|Aspect=Perf|Gender=Masc|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(128, 'ACYS------A----|VERB|Aspect=Perf|Gender=Masc|Number=Sing|Polarity=Pos|Style=Coll|Tense=Past|VerbForm=Part').
tag(129, 'VpYS---XR-AA---|VERB|Aspect=Perf|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(130, 'VpNS---XR-NA---|VERB|Aspect=Perf|Gender=Neut|Number=Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(131, 'VpQW---XR-AA--1|VERB|Aspect=Perf|Gender=Neut|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(132, 'VpNS---XR-AA---|VERB|Aspect=Perf|Gender=Neut|Number=Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(133, 'VpQW---XR-NA---|VERB|Aspect=Perf|Gender=Fem,Neut|Number=Plur,Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(134, 'VpTP---XR-AA---|VERB|Animacy=Inan|Aspect=Perf|Gender=Fem,Masc|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(135, 'VpQW---XR-AA---|VERB|Aspect=Perf|Gender=Fem,Neut|Number=Plur,Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(136, 'VB-P---2P-NA---|VERB|Aspect=Perf|Mood=Ind|Number=Plur|Person=2|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(137, 'VB-P---3P-NA---|VERB|Aspect=Perf|Mood=Ind|Number=Plur|Person=3|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(138, 'VB-S---2P-NA---|VERB|Aspect=Perf|Mood=Ind|Number=Sing|Person=2|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(139, 'VB-S---3P-NA---|VERB|Aspect=Perf|Mood=Ind|Number=Sing|Person=3|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(140, 'VB-P---1P-AA---|VERB|Aspect=Perf|Mood=Ind|Number=Plur|Person=1|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(141, 'VB-P---2P-AA---|VERB|Aspect=Perf|Mood=Ind|Number=Plur|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(142, 'VB-P---3P-AA---|VERB|Aspect=Perf|Mood=Ind|Number=Plur|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(143, 'VB-S---1P-AA---|VERB|Aspect=Perf|Mood=Ind|Number=Sing|Person=1|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(144, 'VB-S---2P-AA---|VERB|Aspect=Perf|Mood=Ind|Number=Sing|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(145, 'Db-------------|VERB|Aspect=Perf|Mood=Ind|Number=Sing|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(146, 'VB-S---3P-AA---|VERB|Aspect=Perf|Mood=Ind|Number=Sing|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(147, 'Vi-S---2--A----|PRON|Case=Nom|Number=Sing|Person=2|PronType=Prs').
tag(148, 'VB-S---3P-AA---|NOUN|Case=Nom|Gender=Fem|Number=Sing').
tag(149, 'AAFP1----1N----|ADJ|Case=Nom|Degree=Pos|Gender=Fem|Number=Plur|Polarity=Neg').
tag(150, 'AAFS1----1A----|ADJ|Case=Nom|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Neg').
tag(151, 'PSHP1-P1-------|DET|Case=Nom|Gender=Fem|Number=Plur|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(152, 'AAIP1----1A----|NOUN|Case=Gen|Gender=Fem|Number=Plur').
tag(153, 'NNFP1-----A----|NOUN|Case=Acc|Gender=Fem|Number=Plur').
tag(154, 'CrFP1----------|ADJ|Case=Nom|Gender=Fem|Number=Plur|NumType=Ord').
tag(155, 'PDFP1----------|DET|Case=Acc|Gender=Fem|Number=Plur|PronType=Dem').
tag(156, 'P4FP1----------|DET|Case=Nom|Gender=Fem|Number=Plur|PronType=Int,Rel').
tag(157, 'PSFS1-S1------1|DET|Case=Nom|Gender=Fem|Number=Sing|Number[psor]=Sing|Person=1|Poss=Yes|PronType=Prs').
tag(158, 'PSFS1-S1------1|DET|Case=Nom|Gender=Fem|Number=Sing|Number[psor]=Sing|Person=2|Poss=Yes|PronType=Prs').
tag(159, 'AAFS1----1A----|DET|Case=Nom|Gender=Fem|Number=Sing|PronType=Tot').
tag(160, 'Db-------------|NOUN|Case=Nom|Gender=Fem|Number=Sing').
tag(161, 'NNFP1-----A----|NOUN|Case=Gen|Gender=Fem|Number=Sing').
tag(162, 'CrFS1----------|ADJ|Case=Nom|Gender=Fem|Number=Sing|NumType=Ord').
tag(163, 'PDFS1----------|DET|Case=Nom|Gender=Fem|Number=Sing|PronType=Dem').
tag(164, 'P4FS1----------|DET|Case=Nom|Gender=Fem|Number=Sing|PronType=Rel').
tag(165, 'AAIP1----1N----|ADJ|Animacy=Inan|Case=Nom|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Neg').
tag(166, 'AAIS1----1N----|ADJ|Animacy=Inan|Case=Nom|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Neg').
tag(167, 'PDNS1----------|DET|Animacy=Inan|Case=Acc|Gender=Masc|Number=Plur|Person=2|PronType=Prs').
tag(168, 'PPMP1--3-------|PRON|Animacy=Anim|Case=Nom|Gender=Masc|Number=Plur|Person=3|PronType=Prs').
tag(169, 'AAIP1----1A----|DET|Animacy=Inan|Case=Nom|Gender=Masc|Number=Plur|PronType=Dem').
tag(170, 'NNFP1-----A----|NOUN|Animacy=Inan|Case=Nom|Gender=Masc|Number=Plur').
tag(171, 'PDIP1----------|DET|Animacy=Inan|Case=Nom|Gender=Masc|Number=Plur|PronType=Dem').
tag(172, 'P4IP1----------|DET|Animacy=Inan|Case=Nom|Gender=Masc|Number=Plur|PronType=Rel').
tag(173, 'PSYS1-P1-------|DET|Case=Nom|Gender=Masc|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(174, 'PSYS1-P2-------|DET|Case=Nom|Gender=Masc|Number=Sing|Number[psor]=Plur|Person=2|Poss=Yes|PronType=Prs').
tag(175, 'PPYS1--3-------|PRON|Case=Nom|Gender=Masc|Number=Sing|Person=3|PronType=Prs').
tag(176, 'AAIS1----1A----|DET|Animacy=Inan|Case=Nom|Gender=Masc|Number=Sing|PronType=Tot').
tag(177, 'Db-------------|DET|Case=Nom|Gender=Masc|Number=Sing|PronType=Tot').
tag(178, 'NNFS1-----A----|NOUN|Animacy=Inan|Case=Nom|Gender=Masc|Number=Sing').
tag(179, 'CrIS1----------|ADJ|Animacy=Inan|Case=Nom|Gender=Masc|Number=Sing|NumType=Ord').
tag(180, 'PDYS1----------|DET|Case=Nom|Gender=Masc|Number=Sing|PronType=Dem').
tag(181, 'P4YS1----------|DET|Case=Nom|Gender=Masc|Number=Sing|PronType=Int,Rel').
tag(182, 'PWM-1----------|PRON|Animacy=Anim|Case=Nom|Gender=Masc|PronType=Neg').
tag(183, 'PKM-1----------|PRON|Animacy=Anim|Case=Nom|Gender=Masc|PronType=Ind').
tag(184, 'AANP1----1N----|ADJ|Case=Nom|Degree=Pos|Gender=Neut|Number=Plur|Polarity=Neg').
tag(185, 'AANS1----1N----|ADJ|Case=Nom|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Neg').
tag(186, 'AAFP1----1A----|ADJ|Case=Nom|Degree=Pos|Gender=Neut|Number=Plur|Polarity=Pos').
tag(187, 'NNFP1-----A----|NOUN|Case=Nom|Gender=Neut|Number=Plur').
tag(188, 'PDFP1----------|DET|Case=Nom|Gender=Neut|Number=Plur|PronType=Dem').
tag(189, 'P4NP1----------|DET|Case=Nom|Gender=Neut|Number=Plur|PronType=Int,Rel').
tag(190, 'PSHS1-P1-------|DET|Case=Nom|Gender=Neut|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(191, 'AAFP1----1A----|ADJ|Case=Nom|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos').
tag(192, 'Db-------------|NOUN|Case=Nom|Gender=Neut|Number=Sing').
tag(193, 'NNFP1-----A----|NOUN|Case=Nom|Gender=Neut|Number=Sing').
tag(194, 'PDNS1----------|DET|Case=Nom|Gender=Neut|Number=Sing|PronType=Dem').
tag(195, 'P4NS1----------|DET|Case=Nom|Gender=Neut|Number=Sing|PronType=Int,Rel').
tag(196, 'PP-P1--1-------|PRON|Case=Nom|Number=Plur|Person=1|PronType=Prs').
tag(197, 'PSXP1FS3-------|DET|Case=Nom|Gender[psor]=Fem|Number=Plur|Number[psor]=Sing|Person=3|Poss=Yes|PronType=Prs').
tag(198, 'AANS1----1A----|NUM|Case=Gen|Number=Plur|NumForm=Word|NumType=Card').
tag(199, 'CdXP1----------|ADJ|Case=Nom|Number=Plur|NumType=Mult').
tag(200, 'PJXP1----------|PRON|Case=Nom|Number=Plur|PrepCase=Npr|PronType=Rel').
tag(201, 'PP-S1--1-------|PRON|Case=Nom|Number=Sing|Person=1|PronType=Prs').
tag(202, 'PP-S1--2-------|PRON|Case=Nom|Number=Sing|Person=2|PronType=Prs').
tag(203, 'PSZS1FS3-------|DET|Case=Nom|Gender=Masc,Neut|Gender[psor]=Fem|Number=Sing|Number[psor]=Sing|Person=3|Poss=Yes|PronType=Prs').
tag(204, 'Cn-S1----------|NUM|Case=Nom|Number=Sing|NumForm=Word|NumType=Card').
tag(205, 'NNMS1-----A----|SCONJ').
tag(206, 'Ca--1----------|DET|Case=Nom|NumType=Card|PronType=Dem').
tag(207, 'RR--1----------|ADP|AdpType=Prep|Case=Nom|Foreign=Yes').
tag(208, 'PE--1----------|PRON|Case=Nom|PronType=Rel').
tag(209, 'PQ--1----------|SCONJ').
tag(210, 'Vf--------N----|NOUN|Case=Gen|Gender=Neut|Number=Plur').
tag(211, 'AAFP2----1N----|ADJ|Case=Gen|Degree=Pos|Gender=Fem|Number=Plur|Polarity=Neg').
tag(212, 'AAFS2----1N----|ADJ|Case=Gen|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Neg').
tag(213, 'NNNS2-----A----|ADJ|Case=Nom|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Neg|Variant=Short').
tag(214, 'P5XP2--3-------|PRON|Case=Gen|Gender=Fem|Number=Plur|Person=3|PrepCase=Pre|PronType=Prs').
tag(215, 'AAFP2----1A----|ADJ|Case=Gen|Degree=Pos|Gender=Fem|Number=Plur|Polarity=Pos').
tag(216, 'NNFP2-----A----|NOUN|Case=Gen|Gender=Fem|Number=Plur').
tag(217, 'PSFS2-P1-------|DET|Case=Gen|Gender=Fem|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(218, 'P5FS2--3-------|PRON|Case=Gen|Gender=Fem|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(219, 'AAFS2----1A----|DET|Case=Gen|Gender=Fem|Number=Sing|PronType=Tot').
tag(220, 'Dg-------2A---1|NOUN|Case=Gen|Gender=Fem|Number=Sing').
tag(221, 'NNFS2-----A----|NOUN|Case=Gen|Gender=Fem|Number=Sing').
tag(222, 'CrFS2----------|ADJ|Case=Gen|Gender=Fem|Number=Sing|NumType=Ord').
tag(223, 'PDFS2----------|DET|Case=Gen|Gender=Fem|Number=Sing|PronType=Dem').
tag(224, 'P4FS2----------|DET|Case=Gen|Gender=Fem|Number=Sing|PronType=Int,Rel').
tag(225, 'AAIP2----1N----|ADJ|Animacy=Inan|Case=Gen|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Neg').
tag(226, 'AAIS2----1N----|ADJ|Animacy=Inan|Case=Gen|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Neg').
tag(227, 'PSXP2-P1-------|DET|Animacy=Anim|Case=Gen|Gender=Masc|Number=Plur|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(228, 'AAFS2----1A----|ADJ|Animacy=Inan|Case=Acc|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Pos').
tag(229, 'NNFP2-----A----|NOUN|Animacy=Anim|Case=Gen|Gender=Masc|Number=Plur').
tag(230, 'P5ZS2--3------1|PRON|Animacy=Inan|Case=Gen|Gender=Masc|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(231, 'AAIS2----1A----|DET|Animacy=Inan|Case=Gen|Gender=Masc|Number=Sing|PronType=Tot').
tag(232, 'NNFP2-----A----|NOUN|Animacy=Inan|Case=Nom|Gender=Masc|Number=Sing').
tag(233, 'CrIS2----------|ADJ|Animacy=Inan|Case=Gen|Gender=Masc|Number=Sing|NumType=Ord').
tag(234, 'PDZS2----------|DET|Animacy=Anim|Case=Gen|Gender=Masc|Number=Sing|PronType=Dem').
tag(235, 'AANP2----1N----|ADJ|Case=Gen|Degree=Pos|Gender=Neut|Number=Plur|Polarity=Neg').
tag(236, 'AANS2----1N----|ADJ|Case=Gen|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Neg').
tag(237, 'AANP2----1A----|ADJ|Case=Gen|Degree=Pos|Gender=Neut|Number=Plur|Polarity=Pos').
tag(238, 'NNFP2-----A----|NOUN|Case=Gen|Gender=Neut|Number=Plur').
tag(239, 'PSZS2-P1-------|DET|Case=Gen|Gender=Neut|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(240, 'AANS2----1A----|ADJ|Case=Gen|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos').
tag(241, 'NNNS2-----A----|NOUN|Case=Gen|Gender=Neut|Number=Sing').
tag(242, 'CrNS2----------|ADJ|Case=Gen|Gender=Neut|Number=Sing|NumType=Ord').
tag(243, 'PLZS2----------|NOUN|Case=Gen|Gender=Neut|Number=Sing').
tag(244, 'PP-P2--1-------|PRON|Case=Gen|Number=Plur|Person=1|PronType=Prs').
tag(245, 'PP-P2--2-------|PRON|Case=Gen|Number=Plur|Person=2|PronType=Prs').
tag(246, 'P5XP2--3-------|PRON|Case=Gen|Number=Plur|Person=3|PrepCase=Pre|PronType=Prs').
tag(247, 'ClXP2----------|NUM|Case=Gen|Number=Plur|NumForm=Word|NumType=Card').
tag(248, 'PDXP2----------|DET|Case=Gen|Number=Plur|PronType=Dem').
tag(249, 'P4XP2----------|DET|Case=Gen|Number=Plur|PronType=Int,Rel').
tag(250, 'PSZS2-P1-------|DET|Case=Gen|Gender=Masc,Neut|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(251, 'PSZS2FS3-------|DET|Case=Gen|Gender=Masc,Neut|Gender[psor]=Fem|Number=Sing|Number[psor]=Sing|Person=3|Poss=Yes|PronType=Prs').
tag(252, 'ClXS2----------|NUM|Case=Gen|Number=Sing|NumForm=Word|NumType=Card').
tag(253, 'PDZS2----------|DET|Case=Gen|Gender=Masc,Neut|Number=Sing|PronType=Dem').
tag(254, 'P4ZS2----------|DET|Case=Gen|Gender=Masc,Neut|Number=Sing|PronType=Int,Rel').
tag(255, 'PPXP2--3-------|DET|Number[psor]=Plur|Person=3|Poss=Yes|PronType=Prs').
tag(256, 'NNFS2-----A----|ADP').
tag(257, 'Ca--2----------|DET|Case=Gen|NumType=Card|PronType=Ind').
tag(258, 'RV--2----------|ADP|AdpType=Voc|Case=Gen').
tag(259, 'PE--2----------|PRON|Case=Gen|PronType=Rel').
tag(260, 'VB-P---3P-AA---|NOUN|Case=Ins|Gender=Fem|Number=Sing').
tag(261, 'VB-S---1P-AA---|NOUN|Animacy=Inan|Case=Ins|Gender=Masc|Number=Sing').
tag(262, 'AAFP7----1N----|ADJ|Case=Ins|Degree=Pos|Gender=Fem|Number=Plur|Polarity=Neg').
tag(263, 'AAFS7----1N----|ADJ|Case=Ins|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Neg').
tag(264, 'AAFP7----1A----|ADJ|Case=Ins|Degree=Pos|Gender=Fem|Number=Plur|Polarity=Pos').
tag(265, 'NNFP7-----A----|NOUN|Case=Ins|Gender=Fem|Number=Plur').
tag(266, 'PSFS7-P1-------|DET|Case=Ins|Gender=Fem|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(267, 'P5FS7--3-------|PRON|Case=Ins|Gender=Fem|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(268, 'AAFS7----1A----|ADJ|Case=Ins|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Pos').
tag(269, 'NNFS7-----A----|NOUN|Case=Acc|Gender=Fem|Number=Sing').
tag(270, 'ClFS7----------|NUM|Case=Ins|Gender=Fem|Number=Sing|NumForm=Word|NumType=Card').
tag(271, 'PDFS7----------|DET|Case=Ins|Gender=Fem|Number=Sing|PronType=Dem').
tag(272, 'P4FS7----------|DET|Case=Ins|Gender=Fem|Number=Sing|PronType=Int').
tag(273, 'AAFD7----1A----|ADJ|Case=Ins|Degree=Pos|Gender=Fem|Number=Dual|Polarity=Pos').
tag(274, 'NNFD7-----A----|NOUN|Case=Ins|Gender=Fem|Number=Dual').
tag(275, 'AAMP7----1N----|ADJ|Animacy=Anim|Case=Ins|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Neg').
tag(276, 'AAIS7----1N----|ADJ|Animacy=Inan|Case=Ins|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Neg').
tag(277, 'AAIP7----1A----|ADJ|Animacy=Inan|Case=Ins|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Pos').
tag(278, 'NNIP7-----A----|NOUN|Animacy=Inan|Case=Acc|Gender=Masc|Number=Plur').
tag(279, 'PSZS7-P1-------|DET|Animacy=Anim|Case=Ins|Gender=Masc|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(280, 'P5ZS7--3-------|PRON|Case=Ins|Gender=Masc|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(281, 'AAMS7----1A----|DET|Animacy=Anim|Case=Ins|Gender=Masc|Number=Sing|PronType=Tot').
tag(282, 'NNIS7-----A----|NOUN|Animacy=Inan|Case=Ins|Gender=Masc|Number=Sing').
tag(283, 'CrIS7----------|ADJ|Animacy=Inan|Case=Ins|Gender=Masc|Number=Sing|NumType=Ord').
tag(284, 'AAFD7----1A----|ADJ|Animacy=Inan|Case=Ins|Degree=Pos|Gender=Masc|Number=Dual|Polarity=Pos').
tag(285, 'NNFD7-----A----|NOUN|Animacy=Inan|Case=Ins|Gender=Masc|Number=Dual').
tag(286, 'AANS7----1N----|ADJ|Case=Ins|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Neg').
tag(287, 'AANP7----1A----|ADJ|Case=Ins|Degree=Pos|Gender=Neut|Number=Plur|Polarity=Pos').
tag(288, 'NNIP7-----A----|NOUN|Case=Ins|Gender=Neut|Number=Plur').
tag(289, 'P5ZS7--3-------|PRON|Case=Ins|Gender=Neut|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(290, 'AAIS7----1A----|ADJ|Case=Ins|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos').
tag(291, 'NNIS7-----A----|NOUN|Case=Ins|Gender=Neut|Number=Sing').
tag(292, 'PDZS7----------|DET|Case=Ins|Gender=Neut|Number=Sing|PronType=Dem').
tag(293, 'NNFD7-----A----|NOUN|Case=Ins|Gender=Neut|Number=Dual').
tag(294, 'PP-P7--1-------|PRON|Case=Ins|Number=Plur|Person=1|PronType=Prs').
tag(295, 'PP-P7--2-------|PRON|Case=Ins|Number=Plur|Person=2|PronType=Prs').
tag(296, 'P5XP7--3-------|PRON|Case=Ins|Number=Plur|Person=3|PrepCase=Pre|PronType=Prs').
tag(297, 'ClXP7----------|NUM|Case=Ins|Number=Plur|NumForm=Word|NumType=Card').
tag(298, 'PDXP7----------|DET|Case=Ins|Number=Plur|PronType=Dem').
tag(299, 'P4XP7----------|DET|Case=Ins|Number=Plur|PronType=Int,Rel').
tag(300, 'PP-S7--1-------|PRON|Case=Ins|Number=Sing|Person=1|PronType=Prs').
tag(301, 'PP-S7--2-------|PRON|Case=Ins|Number=Sing|Person=2|PronType=Prs').
tag(302, 'P5ZS7--3-------|PRON|Case=Ins|Gender=Masc,Neut|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(303, 'P1ZS7FS3-------|DET|Case=Ins|Gender=Masc,Neut|Gender[psor]=Fem|Number=Sing|Number[psor]=Sing|Person=3|Poss=Yes|PronType=Rel').
tag(304, 'NNIS7-----A----|NUM|Case=Ins|Number=Sing|NumForm=Word|NumType=Card').
tag(305, 'ClZS7----------|NUM|Case=Ins|Gender=Masc,Neut|Number=Sing|NumForm=Word|NumType=Card').
tag(306, 'PDZS7----------|DET|Case=Ins|Gender=Masc,Neut|Number=Sing|PronType=Dem').
tag(307, 'P4ZS7----------|DET|Case=Ins|Gender=Masc,Neut|Number=Sing|PronType=Int,Rel').
tag(308, 'P1XXXZS3-------|DET|Case=Ins|Gender[psor]=Neut|Number[psor]=Sing|Person=3|Poss=Yes|PronType=Rel').
tag(309, 'NNIS7-----A----|ADV|Polarity=Pos').
tag(310, 'Ca--7----------|DET|Case=Ins|NumType=Card|PronType=Dem').
tag(311, 'RV--7----------|ADP|AdpType=Voc|Case=Ins').
tag(312, 'P6-X7----------|PRON|Case=Ins|PronType=Prs|Reflex=Yes').
tag(313, 'PQ--7----------|PRON|Animacy=Inan|Case=Ins|PronType=Ind').
tag(314, 'VsFS4--XX-AP---|ADJ|Case=Acc|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(315, 'VB-S---3P-AA---|ADJ|Case=Acc|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos|Style=Rare').
tag(316, 'VB-S---3P-AA---|PRON|Case=Acc|Number=Plur|Person=3|PronType=Prs').
tag(317, 'AAFP4----1N----|ADJ|Case=Acc|Degree=Pos|Gender=Fem|Number=Plur|Polarity=Neg').
tag(318, 'AAFS3----1N----|ADJ|Case=Dat|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Neg').
tag(319, 'PPXP4--3-------|PRON|Case=Acc|Gender=Fem|Number=Plur|Person=3|PrepCase=Npr|PronType=Prs').
tag(320, 'AAIS4----1A----|NOUN|Case=Gen|Gender=Fem|Number=Plur|Style=Rare').
tag(321, 'Dg-------2A----|NOUN|Case=Acc|Gender=Fem|Number=Plur').
tag(322, 'NNFP3-----A----|NOUN|Case=Dat|Gender=Fem|Number=Plur').
tag(323, 'CyFP6----------|NUM|Case=Loc|Gender=Fem|Number=Plur|NumType=Frac').
tag(324, 'PDFP4----------|DET|Case=Acc|Gender=Fem|Number=Plur|PronType=Dem').
tag(325, 'P4FP4----------|DET|Case=Acc|Gender=Fem|Number=Plur|PronType=Int,Rel').
tag(326, 'PSFS4-S1------1|DET|Case=Acc|Gender=Fem|Number=Sing|Number[psor]=Sing|Person=1|Poss=Yes|PronType=Prs').
tag(327, 'PSFS4-P2-------|DET|Case=Acc|Gender=Fem|Number=Sing|Number[psor]=Plur|Person=2|Poss=Yes|PronType=Prs|Style=Rare').
tag(328, 'P5FS3--3-------|PRON|Case=Dat|Gender=Fem|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(329, 'AAIS4----1A----|NOUN|Case=Gen|Gender=Fem|Number=Sing').
tag(330, 'Db-------------|NOUN|Case=Acc|Gender=Fem|Number=Sing').
tag(331, 'pred|NOUN|Case=Loc|Gender=Fem|Number=Sing').
tag(332, 'CrFS3----------|ADJ|Case=Dat|Gender=Fem|Number=Sing|NumType=Ord').
tag(333, 'PDFS3----------|DET|Case=Dat|Gender=Fem|Number=Sing|PronType=Dem').
tag(334, 'P4FS3----------|DET|Case=Dat|Gender=Fem|Number=Sing|PronType=Int,Rel').
tag(335, 'NNFS5-----A----|PROPN|Case=Voc|Gender=Fem|NameType=Giv').
tag(336, 'AAIP3----1N----|ADJ|Animacy=Inan|Case=Dat|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Neg').
tag(337, 'AAIS3----1N----|ADJ|Animacy=Inan|Case=Dat|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Neg').
tag(338, 'AAFP3----1A----|ADJ|Animacy=Anim|Case=Dat|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Pos').
tag(339, 'NNIP3-----A----|NOUN|Animacy=Inan|Case=Dat|Gender=Masc|Number=Plur').
tag(340, 'CrIP4----------|ADJ|Animacy=Inan|Case=Acc|Gender=Masc|Number=Plur|NumType=Ord').
tag(341, 'PLYP4----------|DET|Case=Acc|Gender=Masc|Number=Plur|PronType=Tot').
tag(342, 'P4YP4----------|DET|Case=Acc|Gender=Masc|Number=Plur|PronType=Int').
tag(343, 'PSIS4-P1-------|DET|Animacy=Inan|Case=Nom|Gender=Masc|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs').
tag(344, 'PSIS4-P2-------|DET|Animacy=Inan|Case=Acc|Gender=Masc|Number=Sing|Number[psor]=Plur|Person=2|Poss=Yes|PronType=Prs').
tag(345, 'P5ZS3--3-------|PRON|Case=Dat|Gender=Masc|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(346, 'AAIS4----1A----|DET|Animacy=Inan|Case=Acc|Gender=Masc|Number=Sing|PronType=Tot').
tag(347, 'NNFS4-----A----|NOUN|Animacy=Inan|Case=Acc|Gender=Masc|Number=Sing').
tag(348, 'CrIS3----------|ADJ|Animacy=Inan|Case=Dat|Gender=Masc|Number=Sing|NumType=Ord').
tag(349, 'TT-------------|PRON|Animacy=Anim|Case=Acc|Gender=Masc|Number=Sing|PrepCase=Pre|PronType=Prs').
tag(350, 'PDZS6----------|DET|Case=Loc|Gender=Masc|Number=Sing|PronType=Dem').
tag(351, 'P4IS4----------|DET|Animacy=Inan|Case=Acc|Gender=Masc|Number=Sing|PronType=Rel').
tag(352, 'PKM-3----------|PRON|Animacy=Anim|Case=Dat|Gender=Masc|PronType=Int').
tag(353, 'AANS4----1N----|ADJ|Case=Acc|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Neg').
tag(354, 'AANP3----1A----|ADJ|Case=Dat|Degree=Pos|Gender=Neut|Number=Plur|Polarity=Pos').
tag(355, 'NNFP4-----A----|NOUN|Case=Acc|Gender=Neut|Number=Plur').
tag(356, 'PDNP4----------|DET|Case=Acc|Gender=Neut|Number=Plur|PronType=Dem').
tag(357, 'P8NS4---------1|DET|Case=Acc|Gender=Neut|Number=Sing|Number[psor]=Sing|Person=2|Poss=Yes|PronType=Prs|Reflex=Yes').
tag(358, 'P5NS4--3-------|PRON|Case=Acc|Gender=Neut|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(359, 'AANS4----1A----|DET|Case=Acc|Gender=Neut|Number=Sing|PronType=Tot').
tag(360, 'NNFS5-----A----|NOUN|Case=Voc|Gender=Neut|Number=Sing').
tag(361, 'CrNS3----------|ADJ|Case=Dat|Gender=Neut|Number=Sing|NumType=Ord').
tag(362, 'PDNS4----------|DET|Case=Acc|Gender=Neut|Number=Sing|PronType=Dem').
tag(363, 'P4NS4----------|DET|Case=Acc|Gender=Neut|Number=Sing|PronType=Int,Rel').
tag(364, 'PP-P3--1-------|PRON|Case=Dat|Number=Plur|Person=1|PronType=Prs').
tag(365, 'PP-P3--2-------|PRON|Case=Dat|Number=Plur|Person=2|PronType=Prs').
tag(366, 'P5XP3--3-------|PRON|Case=Dat|Number=Plur|Person=3|PrepCase=Pre|PronType=Prs').
tag(367, 'ClXP4----------|NUM|Case=Acc|Number=Plur|NumForm=Word|NumType=Card').
tag(368, 'PDXP3----------|DET|Case=Dat|Number=Plur|PronType=Dem').
tag(369, 'P4XP3----------|DET|Case=Dat|Number=Plur|PronType=Int,Rel').
tag(370, 'PH-S3--2-------|PRON|Case=Dat|Number=Sing|Person=1|PronType=Prs').
tag(371, 'P6-X3----------|PRON|Case=Dat|Number=Sing|Person=2|PronType=Prs').
tag(372, 'P5ZS4--3-------|PRON|Case=Acc|Gender=Masc,Neut|Number=Sing|Person=3|PrepCase=Pre|PronType=Prs').
tag(373, 'Cn-S4----------|NUM|Case=Acc|Number=Sing|NumForm=Word|NumType=Card').
tag(374, 'PDZS3----------|DET|Case=Dat|Gender=Masc,Neut|Number=Sing|PronType=Dem').
tag(375, 'P4ZS3----------|DET|Case=Dat|Gender=Masc,Neut|Number=Sing|PronType=Int,Rel').
tag(376, 'AAFS6----1A----|ADV|Degree=Pos|Polarity=Pos').
tag(377, 'Db-------------|PRON|Animacy=Inan|Case=Acc|PronType=Int').
tag(378, 'NNNS4-----A----|ADP|AdpType=Prep|Case=Loc').
tag(379, 'C?--4----------|DET|Case=Acc|NumType=Card|PronType=Int').
tag(380, 'TT-------------|ADP|AdpType=Prep|Case=Acc').
tag(381, 'RR--3----------|ADV').
tag(382, 'P5FS4--3-------|CCONJ').
tag(383, 'P7-X3----------|PRON|Case=Dat|PronType=Prs|Reflex=Yes|Variant=Short').
tag(384, 'PQ--4----------|SCONJ').
tag(385, 'Vc-------------|SCONJ').
tag(386, 'Vi-P---2--N----|VERB|Mood=Imp|Number=Plur|Person=2|Polarity=Neg|VerbForm=Fin').
tag(387, 'Vi-P---1--A----|VERB|Mood=Imp|Number=Plur|Person=1|Polarity=Pos|VerbForm=Fin').
tag(388, 'Vi-P---2--A----|ADV|Polarity=Pos').
tag(389, 'Vf--------N----|VERB|Polarity=Neg|VerbForm=Inf').
tag(390, 'Vf--------A----|VERB|Polarity=Pos|VerbForm=Inf').
tag(391, 'VsQW---XX-AP---|ADJ|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(392, 'VsMP---XX-AP---|ADJ|Animacy=Anim|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(393, 'VsYS---XX-AP---|ADJ|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(394, 'VsNS---XX-NP---|ADJ|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Neg|Variant=Short|VerbForm=Part|Voice=Pass').
tag(395, 'VsNS---XX-AP---|ADJ|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(396, 'VsTP---XX-AP---|ADJ|Animacy=Inan|Degree=Pos|Gender=Fem,Masc|Number=Plur|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(397, 'VsQW---XX-AP---|ADJ|Degree=Pos|Gender=Fem,Neut|Number=Plur,Sing|Polarity=Pos|Variant=Short|VerbForm=Part|Voice=Pass').
tag(398, 'VpMP---XR-NA---|VERB|Animacy=Anim|Gender=Masc|Number=Plur|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(399, 'VpYS---XR-NA---|VERB|Gender=Masc|Number=Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(400, 'VpMP---XR-AA---|VERB|Animacy=Anim|Gender=Masc|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(401, 'VpYS---XR-AA---|VERB|Gender=Masc|Number=Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(402, 'VpNS---XR-NA---|VERB|Gender=Neut|Number=Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(403, 'VpNS---XR-AA---|ADV|PronType=Dem').
tag(404, 'VpTP---XR-NA---|VERB|Animacy=Inan|Gender=Fem,Masc|Number=Plur|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(405, 'VpQW---XR-NA---|VERB|Gender=Fem,Neut|Number=Plur,Sing|Polarity=Neg|Tense=Past|VerbForm=Part|Voice=Act').
tag(406, 'VpTP---XR-AA---|VERB|Animacy=Inan|Gender=Fem,Masc|Number=Plur|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(407, 'VpQW---XR-AA---|VERB|Gender=Fem,Neut|Number=Plur,Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act').
tag(408, 'VB-P---1P-NA---|VERB|Mood=Ind|Number=Plur|Person=1|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(409, 'VB-P---3P-NA---|VERB|Mood=Ind|Number=Plur|Person=3|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(410, 'VB-S---3P-NA---|VERB|Mood=Ind|Number=Sing|Person=3|Polarity=Neg|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(411, 'VB-P---1P-AA---|VERB|Mood=Ind|Number=Plur|Person=1|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(412, 'VB-P---2P-AA---|VERB|Mood=Ind|Number=Plur|Person=2|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(413, 'VB-P---3P-AA---|VERB|Mood=Ind|Number=Plur|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(414, 'VB-S---3P-AA---|VERB|Mood=Ind|Number=Sing|Person=3|Polarity=Pos|Tense=Pres|VerbForm=Fin|Voice=Act').
tag(415, 'NNFPX-----A---8|PROPN|Abbr=Yes|Gender=Fem|NameType=Com|Number=Plur').
tag(416, 'PSFSXFS3-------|DET|Gender=Fem|Gender[psor]=Fem|Number=Sing|Number[psor]=Sing|Person=3|Poss=Yes|PronType=Prs').
tag(417, 'P1FSXFS3-------|DET|Gender=Fem|Gender[psor]=Fem|Number=Sing|Number[psor]=Sing|Person=3|Poss=Yes|PronType=Rel').
tag(418, 'ACQW------A----|ADJ|Degree=Pos|Gender=Fem|Number=Sing|Polarity=Pos|Variant=Short').
tag(419, 'NNFXX-----A---8|NOUN|Abbr=Yes|Gender=Fem').
tag(420, 'ACMP------A----|ADJ|Animacy=Anim|Degree=Pos|Gender=Masc|Number=Plur|Polarity=Pos|Variant=Short').
tag(421, 'NNIPX-----A----|NOUN|Animacy=Inan|Foreign=Yes|Gender=Masc|Number=Plur').
tag(422, 'ACYS------A----|ADJ|Degree=Pos|Gender=Masc|Number=Sing|Polarity=Pos|Variant=Short').
tag(423, 'NNIXX-----A---8|NOUN|Abbr=Yes|Animacy=Inan|Gender=Masc').
tag(424, 'NNNPX-----A----|NOUN|Foreign=Yes|Gender=Neut|Number=Plur').
tag(425, 'ACNS------A----|ADJ|Degree=Pos|Gender=Neut|Number=Sing|Polarity=Pos|Variant=Short').
tag(426, 'NNNXX-----A----|NOUN|Gender=Neut').
tag(427, 'Dg-------1N----|ADV|Degree=Pos|Polarity=Neg').
tag(428, 'ACTP------A----|ADJ|Animacy=Inan|Degree=Pos|Gender=Fem,Masc|Number=Plur|Polarity=Pos|Variant=Short').
tag(429, 'PSXXXXP3-------|DET|Number[psor]=Plur|Person=3|Poss=Yes|PronType=Prs').
tag(430, 'P1XXXXP3-------|DET|Number[psor]=Plur|Person=3|Poss=Yes|PronType=Rel').
tag(431, 'II-------------|ADJ|Degree=Pos').
tag(432, 'Db-------------|ADP').
tag(433, 'J^-------------|PART').
tag(434, 'NNIXX-----A----|PUNCT').
tag(435, 'Cv-------------|ADV|NumType=Ord').
tag(436, 'TT-------------|PART').
tag(437, 'RR--X----------|ADP|AdpType=Prep').
tag(438, 'PDXXX---------8|DET|Abbr=Yes|PronType=Dem').
tag(439, 'Z:-------------|SYM').
tag(440, 'J,-------------|CCONJ').
word('!',[r('!',439,74)]).
word('"',[r('"',439,6)]).
word('#',[r('&camount;',435,37),r('&cother;',435,24),r('&cdate;',435,10),r('&cyear;',435,6)]).
word('%',[r('%',439,14)]).
word('\x27\',[r('\x27\',439,4)]).
word('(',[r('(',439,109)]).
word('(1)',[r('(1)',439,98)]).
word('(10)',[r('(10)',439,8)]).
word('(11)',[r('(11)',439,5)]).
word('(12)',[r('(12)',439,3)]).
word('(13)',[r('(13)',439,2)]).
word('(14)',[r('(14)',439,2)]).
word('(15)',[r('(15)',439,2)]).
word('(2)',[r('(2)',439,97)]).
word('(3)',[r('(3)',439,78)]).
word('(4)',[r('(4)',439,63)]).
word('(5)',[r('(5)',439,48)]).
word('(6)',[r('(6)',439,39)]).
word('(7)',[r('(7)',439,27)]).
word('(8)',[r('(8)',439,19)]).
word('(9)',[r('(9)',439,13)]).
word(')',[r(')',439,110)]).
word('*',[r('&cwildcard;',1,55),r('*',439,16)]).
word('**',[r('**',439,3)]).
word('***',[r('***',439,1)]).
word('****',[r('****',439,1)]).
word('***výsledek',[r('***Výsledek',1,1)]).
word('+',[r('+',1,4),r('+',439,2)]).
word(',',[r(',',439,3515)]).
word('-',[r('-',439,84)]).
word('.',[r('.',439,1782)]).
word('/',[r('/',439,4)]).
word('0.25',[r('0.25',435,1)]).
word('1',[r('1',435,101)]).
word('1.ledna',[r('1.ledna',1,1)]).
word('10',[r('10',435,5)]).
word('100',[r('100',435,1)]).
word('1000',[r('1000',435,1)]).
word('105',[r('105',435,1)]).
word('112',[r('112',435,1)]).
word('12',[r('12',435,1)]).
word('125',[r('125',435,1)]).
word('13',[r('13',435,1)]).
word('15',[r('15',435,1)]).
word('180',[r('180',435,3)]).
word('1949',[r('1949',435,1)]).
word('1992',[r('1992',435,2)]).
word('1993',[r('1993',435,1)]).
word('1997',[r('1997',435,2)]).
word('19a',[r('19a',1,1)]).
word('2',[r('2',435,45)]).
word('20',[r('20',435,3)]).
word('2003',[r('2003',435,2)]).
word('2004',[r('2004',435,5)]).
word('2005',[r('2005',435,4)]).
word('2008',[r('2008',435,5)]).
word('2009',[r('2009',435,2)]).
word('2010',[r('2010',435,3)]).
word('2011',[r('2011',435,2)]).
word('2012',[r('2012',435,1)]).
word('2013',[r('2013',435,1)]).
word('21',[r('21',435,2)]).
word('22',[r('22',435,3)]).
word('22b',[r('22b',1,2)]).
word('23a',[r('23a',1,2)]).
word('250',[r('250',435,2)]).
word('25000000',[r('25000000',435,1)]).
word('26',[r('26',435,3)]).
word('29',[r('29',435,1)]).
word('3',[r('3',435,46)]).
word('30',[r('30',435,3)]).
word('3000000',[r('3000000',435,1)]).
word('31',[r('31',435,5)]).
word('34',[r('34',435,2)]).
word('350000000',[r('350000000',435,2)]).
word('36',[r('36',435,1)]).
word('38',[r('38',435,1)]).
word('4',[r('4',435,18)]).
word('40000',[r('40000',435,1)]).
word('40000000',[r('40000000',435,1)]).
word('41',[r('41',435,7)]).
word('42',[r('42',435,2)]).
word('43',[r('43',435,1)]).
word('48',[r('48',435,1)]).
word('49',[r('49',435,1)]).
word('5',[r('5',435,14)]).
word('50',[r('50',435,3)]).
word('5000',[r('5000',435,1)]).
word('54a',[r('54a',1,1)]).
word('55',[r('55',435,1)]).
word('57',[r('57',435,1)]).
word('58',[r('58',435,1)]).
word('59',[r('59',435,2)]).
word('6',[r('6',435,5)]).
word('60',[r('60',435,4)]).
word('60000',[r('60000',435,1)]).
word('61a',[r('61a',1,1)]).
word('64',[r('64',435,1)]).
word('7',[r('7',435,7)]).
word('700000000',[r('700000000',435,2)]).
word('8',[r('8',435,4)]).
word('80',[r('80',435,2)]).
word('80000000',[r('80000000',435,1)]).
word('82',[r('82',435,1)]).
word('83',[r('83',435,1)]).
word('84',[r('84',435,1)]).
word('88',[r('88',435,1)]).
word('9',[r('9',435,2)]).
word('90',[r('90',435,3)]).
word(':',[r(':',439,44)]).
word(';',[r(';',439,136)]).
word('?',[r('?',439,18)]).
word('[',[r('[',439,5)]).
word(']',[r(']',439,5)]).
word('a',[r('a',433,1869),r('a',1,40),r('A',1,1)]).
word('a)',[r('a)',1,95)]).
word('a)_a_b)',[r('a)',1,4)]).
word('a)_až_f)',[r('a)',1,2)]).
word('a)_až_k)',[r('a)',1,1)]).
word('a)_bodu_3',[r('a)',1,1)]).
word('a)_§_1_odst._2_písm._a)_až_c)',[r('a)',1,1)]).
word('a.',[r('A.',1,5)]).
word('a.i.1.',[r('A.I.1.',1,1)]).
word('a.i.3.',[r('A.I.3.',1,1)]).
word('a.ii.4.',[r('A.II.4.',1,1)]).
word('a.ii.5.',[r('A.II.5.',1,1)]).
word('a.ii.6.',[r('A.II.6.',1,4)]).
word('a.iii.',[r('A.III.',1,1)]).
word('a.iv.3.',[r('A.IV.3.',1,2)]).
word('abecedy',[r('abeceda',221,5)]).
word('abertamy',[r('Abertamy',170,1)]).
word('absolvo',[r('absolvere',101,1)]).
word('aby',[r('aby',440,46)]).
word('ach',[r('ach',1,2)]).
word('adaptéru',[r('adaptér',232,1)]).
word('adrenalinu',[r('adrenalin',232,1)]).
word('agenturami',[r('agentura',265,1)]).
word('agp',[r('AGP',423,2)]).
word('agronoma',[r('agronom',232,1)]).
word('agroprojektem',[r('Agroprojekt',282,1)]).
word('agrotechnické',[r('agrotechnický',320,1)]).
word('agrotechnických',[r('agrotechnický',237,1),r('agrotechnický',228,1)]).
word('aj',[r('aj',431,1)]).
word('akce',[r('akce',322,1)]).
word('akci',[r('akce',331,1)]).
word('akcie',[r('akcie',153,1),r('akcie',322,1)]).
word('akcionáři',[r('akcionář',170,2),r('akcionář',278,1)]).
word('akciové',[r('akciový',219,3)]).
word('akciových',[r('akciový',215,1)]).
word('akcií',[r('akcie',216,5)]).
word('akciím',[r('akcie',322,1)]).
word('akcí',[r('akce',216,1)]).
word('akreditivu',[r('akreditiv',232,1)]).
word('aktiv',[r('aktivum',238,22),r('aktiv',178,14),r('aktiv',347,3),r('aktivum',178,2)]).
word('aktiva',[r('aktivum',241,7),r('aktivum',187,3),r('aktivum',355,2),r('AKTIVA',1,1)]).
word('aktivaci',[r('aktivace',331,1)]).
word('aktivech',[r('aktivum',339,1),r('aktiv',339,1)]).
word('aktivitami',[r('aktivita',265,1)]).
word('aktivitou',[r('aktivita',269,1)]).
word('aktivity',[r('aktivita',221,1)]).
word('aktivní',[r('aktivní',346,3),r('aktivní',1,3),r('aktivní',219,2),r('aktivní',176,2),r('aktivní',159,1),r('aktivní',338,1),r('aktivní',191,1),r('aktivní',268,1)]).
word('aktivního',[r('aktivní',231,4)]).
word('aktivními',[r('aktivní',264,2)]).
word('aktivně',[r('aktivně',432,2)]).
word('aktivovaných',[r('aktivovaný',228,1)]).
word('aktivována',[r('aktivovaný',397,1)]).
word('aktivovány',[r('aktivovaný',396,1)]).
word('aktivy',[r('aktiv',170,3)]).
word('aktivům',[r('aktiv',339,1)]).
word('aktu',[r('akt',347,1)]).
word('aktualizace',[r('aktualizace',221,1)]).
word('aktualizovat',[r('aktualizovat',390,1)]).
word('aktualizuje',[r('aktualizovat',414,1)]).
word('aktuálních',[r('aktuální',228,3)]).
word('akčního',[r('akční',231,1)]).
word('alarmu',[r('alarm',347,1)]).
word('ale',[r('ale',433,32)]).
word('alespoň',[r('alespoň',432,14)]).
word('alias',[r('alias',433,1)]).
word('alkohol',[r('alkohol',178,1),r('alkohol',347,1)]).
word('alkoholu',[r('alkohol',232,2)]).
word('alkálií',[r('alkálie',216,1)]).
word('alternativně',[r('alternativně',432,2)]).
word('amarancie',[r('Amarancie',221,1)]).
word('ambitech',[r('ambit',339,1)]).
word('an',[r('an',436,2)]).
word('analogový',[r('analogový',346,1)]).
word('analytické',[r('analytický',219,1),r('analytický',338,1)]).
word('analytického',[r('analytický',231,1)]).
word('analytických',[r('analytický',228,4),r('analytický',338,2)]).
word('analýza',[r('analýza',161,1)]).
word('analýzu',[r('analýza',331,2)]).
word('anděl',[r('anděl',178,2)]).
word('anebo',[r('anebo',433,14)]).
word('angažovanost',[r('angažovanost',331,2)]).
word('angažovanosti',[r('angažovanost',221,3)]).
word('angažované',[r('angažovaný',219,1)]).
word('angelico',[r('Angelico',178,1)]).
word('anglického',[r('anglický',231,1)]).
word('ani',[r('ani',433,17)]).
word('anjelské',[r('andělský',228,1)]).
word('antibiotika',[r('antibiotikum',187,1)]).
word('antikoncepčních',[r('antikoncepční',228,1)]).
word('anť',[r('anť',436,1)]).
word('aplikaci',[r('aplikace',331,2)]).
word('aplikací',[r('aplikace',269,1)]).
word('arabesky',[r('arabeska',339,1)]).
word('arabskou',[r('arabský',268,1)]).
word('arabských',[r('arabský',215,1)]).
word('archeologických',[r('archeologický',228,2)]).
word('archiv',[r('archiv',347,2)]).
word('archiválii',[r('archiválie',331,1)]).
word('archiválií',[r('archiválie',216,2)]).
word('aritmetický',[r('aritmetický',176,1)]).
word('aritmetickým',[r('aritmetický',281,1)]).
word('armand',[r('Armand',178,3)]).
word('armandovi',[r('Armand',347,1)]).
word('armáda',[r('armáda',161,1)]).
word('armádou',[r('armáda',269,1)]).
word('aromatické',[r('aromatický',338,1)]).
word('arů',[r('ar',229,1)]).
word('as',[r('as',436,1)]).
word('asi',[r('asi',436,3)]).
word('asingr',[r('Asingr',178,1)]).
word('aspektů',[r('aspekt',229,1)]).
word('aspoň',[r('aspoň',432,3)]).
word('astartiných',[r('Astartin',237,1)]).
word('ateromy',[r('aterom',170,1)]).
word('ateromům',[r('aterom',339,1)]).
word('atmosféře',[r('atmosféra',331,1)]).
word('atrofují',[r('atrofovat',89,1)]).
word('audit',[r('audit',347,2)]).
word('auditora',[r('auditor',232,3)]).
word('auditorem',[r('auditor',282,22)]).
word('auditorovi',[r('auditor',347,2)]).
word('auditorské',[r('auditorský',329,2)]).
word('audity',[r('audit',170,2)]).
word('aut',[r('auto',238,1)]).
word('autobusové',[r('autobusový',219,1)]).
word('automaticky',[r('automaticky',432,1)]).
word('automobilem',[r('automobil',282,1)]).
word('automobilů',[r('automobil',229,1)]).
word('autor',[r('autor',178,3)]).
word('autorských',[r('autorský',237,1)]).
word('autorův',[r('autorův',346,1)]).
word('ave',[r('ave',1,3)]).
word('avšak',[r('avšak',433,5)]).
word('azték',[r('Azték',178,1)]).
word('ač',[r('ač',440,3)]).
word('ačkoli',[r('ačkoliv',440,1)]).
word('ať',[r('ať',436,12),r('ať',440,4),r('ať',433,1)]).
word('až',[r('až',436,34),r('až',440,11),r('až',433,1)]).
word('b',[r('b',426,2)]).
word('b)',[r('b)',1,93)]).
word('b)_a_c)',[r('b)',1,1)]).
word('b)_až_f)',[r('b)',1,1)]).
word('b)_§_1_odst._2_písm._d)_až_h)',[r('b)',1,1)]).
word('b.',[r('B.',1,2),r('B.',426,1)]).
word('b.2.',[r('B.2.',1,1)]).
word('b.i.',[r('B.I.',1,4)]).
word('b.i.1.',[r('B.I.1.',1,2)]).
word('b.i.2.',[r('B.I.2.',1,1)]).
word('b.i.3.',[r('B.I.3.',1,2)]).
word('b.i.4.',[r('B.I.4.',1,1)]).
word('b.i.5.',[r('B.I.5.',1,1)]).
word('b.i.6.',[r('B.I.6.',1,1)]).
word('b.i.7.',[r('B.I.7.',1,1)]).
word('b.i.8.',[r('B.I.8.',1,2)]).
word('b.ii.',[r('B.II.',1,3)]).
word('b.ii.1.',[r('B.II.1.',1,3)]).
word('b.ii.2.',[r('B.II.2.',1,4)]).
word('b.ii.3.',[r('B.II.3.',1,7)]).
word('b.ii.4.',[r('B.II.4.',1,4)]).
word('b.ii.5.',[r('B.II.5.',1,5)]).
word('b.ii.6.',[r('B.II.6.',1,4)]).
word('b.ii.7.',[r('B.II.7.',1,1)]).
word('b.ii.8.',[r('B.II.8.',1,4)]).
word('b.ii.9.',[r('B.II.9.',1,6)]).
word('b.iii.',[r('B.III.',1,1)]).
word('b.iii.1.',[r('B.III.1.',1,1)]).
word('b.iii.10.',[r('B.III.10.',1,1)]).
word('b.iii.3.',[r('B.III.3.',1,2)]).
word('b.iii.4.',[r('B.III.4.',1,3)]).
word('b.iii.5.',[r('B.III.5.',1,2)]).
word('b.iii.6.',[r('B.III.6.',1,1)]).
word('b.iii.7.',[r('B.III.7.',1,2)]).
word('b.iii.9.',[r('B.III.9.',1,1)]).
word('b.iv.2.',[r('B.IV.2.',1,1)]).
word('ba',[r('ba',436,4)]).
word('babylonské',[r('babylonský',169,1)]).
word('babylonských',[r('babylonský',215,1)]).
word('bahna',[r('bahno',241,1)]).
word('bahno',[r('bahno',193,1)]).
word('bahně',[r('bahno',360,1)]).
word('bajušáku',[r('Bajušák',347,1)]).
word('balancujem',[r('balancovat',90,2)]).
word('balení',[r('balení',241,1)]).
word('bance',[r('banka',331,3)]).
word('bank',[r('banka',216,1)]).
word('banka',[r('banka',161,1)]).
word('bankami',[r('banka',265,3)]).
word('bankou',[r('banka',269,6)]).
word('bankovní',[r('bankovní',329,1),r('bankovní',1,1),r('bankovní',320,1)]).
word('bankovních',[r('bankovní',338,1),r('bankovní',228,1)]).
word('bankovního',[r('bankovní',240,1)]).
word('banku',[r('banka',331,1)]).
word('banky',[r('banka',221,1)]).
word('bankách',[r('bankách',1,1)]).
word('barev',[r('barva',216,1)]).
word('barvami',[r('barva',265,1)]).
word('barviva',[r('barvivo',241,1)]).
word('barvu',[r('barva',331,1)]).
word('barvy',[r('barva',221,5)]).
word('baudelaira',[r('Baudelaire',347,1)]).
word('bavlněným',[r('bavlněný',281,1)]).
word('bavím',[r('bavit',90,1)]).
word('bdí',[r('bdít',94,1)]).
word('bdíte',[r('bdít',88,1)]).
word('beauté',[r('beauté',419,1)]).
word('bedrech',[r('bedra',355,1)]).
word('berou',[r('brát',413,1)]).
word('beránku',[r('beránek',347,1)]).
word('besedy',[r('beseda',322,1)]).
word('bez',[r('bez',258,34)]).
word('beze',[r('bez',258,2)]).
word('bezednou',[r('bezedný',268,1)]).
word('bezedné',[r('bezedný',329,1)]).
word('bezemračném',[r('bezmračný',346,1)]).
word('bezpečnosti',[r('bezpečnost',221,2),r('bezpečnost',331,1)]).
word('bezpečnostní',[r('bezpečnostní',338,1),r('bezpečnostní',329,1)]).
word('bezplatná',[r('bezplatný',354,1)]).
word('bezprostřední',[r('bezprostřední',176,1)]).
word('bezprostřednímu',[r('bezprostřední',359,1)]).
word('bezprostředně',[r('bezprostředně',432,9)]).
word('bezprotředně',[r('bezprotředně',1,1)]).
word('bezruče',[r('Bezruč',232,1)]).
word('beztělesně',[r('beztělesně',432,1)]).
word('bezvýkopovou',[r('bezvýkopový',268,1)]).
word('bezúplatná',[r('bezúplatný',186,2)]).
word('bezúplatné',[r('bezúplatný',219,1),r('bezúplatný',191,1)]).
word('bezúplatného',[r('bezúplatný',240,1),r('bezúplatný',231,1)]).
word('bezúplatně',[r('bezúplatně',432,6)]).
word('bijem',[r('bít',90,2)]).
word('bijící',[r('bijící',6,1)]).
word('bila',[r('bít',71,1)]).
word('bilance',[r('bilance',161,14)]).
word('bilanci',[r('bilance',331,14)]).
word('biologickou',[r('biologický',329,1)]).
word('biologicky',[r('biologicky',432,3)]).
word('biotechnická',[r('biotechnický',159,1)]).
word('bičován',[r('bičovaný',65,1)]).
word('blahoslavením',[r('blahoslavení',291,1)]).
word('blahou',[r('blahý',329,1)]).
word('blankyt',[r('blankyt',178,1)]).
word('blata',[r('blata',187,1)]).
word('blaze',[r('blaze',388,2)]).
word('blaženost',[r('blaženost',161,1)]).
word('blaženosti',[r('blaženost',221,1)]).
word('bledou',[r('bledý',329,1)]).
word('bledá',[r('bledý',159,2)]).
word('bledé',[r('bledý',186,1),r('bledý',329,1)]).
word('bledý',[r('bledý',346,1)]).
word('blesk',[r('blesk',178,2)]).
word('bleskne',[r('blesknout',146,1)]).
word('bleskném',[r('bleskný',346,1)]).
word('bližší',[r('blízký',346,1)]).
word('bližších',[r('blízký',215,1)]).
word('blondýnek',[r('blondýnka',216,1)]).
word('bloudí',[r('bloudit',94,1)]).
word('blr',[r('BLR',419,1)]).
word('bludným',[r('bludný',338,1)]).
word('blyskla',[r('blýsknout',125,1)]).
word('bláznovství',[r('bláznovství',360,1)]).
word('blízku',[r('blízko',360,1)]).
word('blížícímu',[r('blížící',46,1)]).
word('bodech',[r('bod',339,3)]).
word('bodech_2_až_4',[r('bodech',1,1)]).
word('bodrého',[r('bodrý',231,1)]).
word('bodu_11',[r('bodu',1,1)]).
word('body',[r('bod',170,1)]).
word('bodě',[r('bod',347,3)]).
word('bodů',[r('bod',229,3)]).
word('boha',[r('bůh',232,6),r('bůh',347,1)]).
word('bohatstvím',[r('bohatství',291,1)]).
word('bohatém',[r('bohatý',359,1)]).
word('bohatě',[r('bohatě',432,1)]).
word('bohu',[r('bůh',347,3)]).
word('bohužel',[r('bohužel',436,1)]).
word('bohy',[r('bůh',339,4),r('bůh',278,1)]).
word('boj',[r('boj',347,3),r('boj',178,1)]).
word('boji',[r('boj',347,1),r('boj',278,1)]).
word('bojištích',[r('bojiště',355,1)]).
word('boku',[r('bok',347,1)]).
word('bol',[r('bol',347,1)]).
word('bolení',[r('bolení',360,1)]).
word('bolesti',[r('bolest',322,1),r('bolest',221,1)]).
word('bor',[r('bor',178,1)]).
word('boraxu',[r('borax',232,1)]).
word('boritou',[r('boritý',329,1)]).
word('boritá',[r('boritý',159,1)]).
word('borkovická',[r('Borkovický',186,1)]).
word('borovce',[r('Borovec',347,1)]).
word('borové',[r('borový',219,1)]).
word('bory',[r('bor',278,1)]).
word('borů',[r('bor',229,2)]).
word('bouři',[r('bouře',331,1)]).
word('bouřích',[r('bouře',322,1)]).
word('bouřím',[r('bouře',322,1)]).
word('bože',[r('bůh',347,6)]).
word('božskou',[r('božský',329,1)]).
word('božské',[r('božský',329,1)]).
word('božství',[r('božství',360,1),r('božství',238,1)]).
word('boží',[r('boží',176,1),r('boží',329,1)]).
word('bradavice',[r('bradavice',153,1)]).
word('bradavičnaté',[r('bradavičnatý',338,1)]).
word('brady',[r('brada',221,1)]).
word('brambor',[r('brambora',216,5)]).
word('bramborovou',[r('bramborový',329,1)]).
word('brambory',[r('brambora',322,2),r('brambora',153,1)]).
word('bratr',[r('bratr',178,3)]).
word('bratra',[r('bratr',232,1)]).
word('bratrské',[r('bratrský',329,1)]).
word('bratru',[r('bratr',347,1)]).
word('bratry',[r('bratr',339,2)]).
word('bratře',[r('bratr',347,1)]).
word('bratří',[r('bratřit',89,1)]).
word('brigád',[r('brigáda',216,1)]).
word('brigáda',[r('brigáda',161,1)]).
word('brigádníci',[r('brigádník',170,1)]).
word('brigádu',[r('brigáda',331,3)]).
word('brigády',[r('brigáda',153,1)]).
word('brigádách',[r('brigáda',322,2)]).
word('brigádě',[r('brigáda',331,1)]).
word('brno',[r('Brno',193,2)]).
word('brodu',[r('brod',347,1)]).
word('brodě',[r('Brod',347,1)]).
word('brutto',[r('brutto',436,1)]).
word('brzo',[r('brzy',432,1)]).
word('brzy',[r('brzy',432,3)]).
word('bránou',[r('brána',269,1)]).
word('bráníš',[r('bránit',93,1)]).
word('brázdou',[r('brázda',269,1)]).
word('bsp',[r('BSP',419,1)]).
word('bude',[r('být',57,31)]).
word('budeme',[r('být',54,24)]).
word('budeš',[r('být',56,6)]).
word('budiž',[r('být',62,1)]).
word('budkách',[r('budka',322,1)]).
word('budou',[r('být',55,14)]).
word('budoucnosti',[r('budoucnost',331,2)]).
word('budoucnu',[r('budoucno',360,1)]).
word('budoucí',[r('budoucí',37,1),r('budoucí',2,1),r('budoucí',38,1)]).
word('budoucích',[r('budoucí',15,3),r('budoucí',16,1)]).
word('budoucím',[r('budoucí',27,1)]).
word('budov',[r('budova',216,1)]).
word('budovatelské',[r('budovatelský',320,1)]).
word('budován',[r('budovaný',65,1)]).
word('budování',[r('budování',360,4)]).
word('budově',[r('budova',331,1)]).
word('buduje',[r('budovat',94,1)]).
word('budí',[r('budit',94,1)]).
word('bujení',[r('bujení',360,1)]).
word('bujnou',[r('bujný',329,1)]).
word('bujná',[r('bujný',159,1)]).
word('burzám',[r('burza',322,1)]).
word('buď',[r('buď',433,3),r('být',62,2)]).
word('buňky',[r('buňka',153,1)]).
word('by',[r('být',53,61),r('aby',385,3),r('být',52,3)]).
word('bych',[r('být',50,5)]).
word('bychom',[r('být',49,9)]).
word('bydliště',[r('bydliště',241,2)]).
word('byl',[r('být',75,29)]).
word('byla',[r('být',82,14),r('být',71,1)]).
word('byli',[r('být',73,2)]).
word('bylinek',[r('bylinka',216,1)]).
word('bylo',[r('být',78,25)]).
word('byly',[r('být',81,30),r('být',70,1)]).
word('bys',[r('být',51,1)]).
word('bystrých',[r('bystrý',228,1)]).
word('bytová',[r('bytový',186,1),r('bytový',159,1)]).
word('bytových',[r('bytový',237,3)]).
word('byty',[r('byt',278,1),r('byt',339,1),r('byt',170,1)]).
word('byť',[r('byť',440,1)]).
word('bzukot',[r('bzukot',178,1)]).
word('bzukotu',[r('bzukot',232,1)]).
word('bzukotů',[r('bzukot',229,1)]).
word('báje',[r('báje',161,1)]).
word('bájné',[r('bájný',338,1)]).
word('básníci',[r('básník',170,1)]).
word('básníka',[r('básník',347,1)]).
word('básníku',[r('básník',347,1)]).
word('básníky',[r('básník',339,1)]).
word('báze',[r('báze',161,1)]).
word('bída',[r('bída',161,1)]).
word('bídný',[r('bídný',346,1)]).
word('bídy',[r('bída',221,1)]).
word('bílkovin',[r('bílkovina',216,1)]).
word('bílkovinných',[r('bílkovinný',237,2)]).
word('bílou',[r('bílý',329,1)]).
word('bílá',[r('bílý',159,1)]).
word('bílé',[r('bílý',329,2),r('bílý',169,1),r('bílý',219,1),r('bílý',152,1)]).
word('bílý',[r('bílý',176,2),r('bílý',346,1)]).
word('bú',[r('BÚ',423,1)]).
word('býku',[r('býk',347,1)]).
word('být',[r('být',64,61)]).
word('bývaly',[r('bývat',70,1)]).
word('bývalých',[r('bývalý',228,1)]).
word('bývalým',[r('bývalý',338,1),r('bývalý',320,1)]).
word('bývá',[r('bývat',94,3)]).
word('běd',[r('běda',216,1)]).
word('bědou',[r('běda',269,1)]).
word('běh',[r('běh',178,2)]).
word('během',[r('během',258,6)]).
word('bělavé',[r('bělavý',320,1),r('bělavý',219,1)]).
word('bělit',[r('bělit',64,1)]).
word('bělostných',[r('bělostný',215,1)]).
word('bělí',[r('běle',269,1),r('bělit',94,1)]).
word('běžnou',[r('běžnou',1,5)]).
word('běžné',[r('běžný',359,6),r('běžný',219,4),r('běžný',329,2),r('běžný',320,1)]).
word('běžného',[r('běžný',240,7),r('běžný',231,2),r('běžného',1,1)]).
word('běžném',[r('běžný',359,2)]).
word('běžnému',[r('běžný',359,1)]).
word('běžných',[r('běžný',215,4)]).
word('běžným',[r('běžný',290,1)]).
word('běžně',[r('běžně',432,2)]).
word('běží',[r('běžet',414,1)]).
word('břeh',[r('břeh',178,1),r('břeh',347,1)]).
word('břehy',[r('břeh',170,1)]).
word('břehů',[r('břeh',229,2)]).
word('břehům',[r('břeh',339,2)]).
word('břemenem',[r('břemeno',291,1)]).
word('března',[r('březen',232,1)]).
word('břicho',[r('břicho',193,1)]).
word('bůh',[r('bůh',178,6)]).
word('bůže',[r('bůže',178,2)]).
word('c)',[r('c)',1,55)]).
word('c.',[r('C.',1,2)]).
word('c.i.',[r('C.I.',1,2)]).
word('c.i.1.',[r('C.I.1.',1,3)]).
word('c.i.2.',[r('C.I.2.',1,2)]).
word('c.i.3.',[r('C.I.3.',1,1)]).
word('c.i.4.',[r('C.I.4.',1,3)]).
word('c.i.5.',[r('C.I.5.',1,2)]).
word('c.i.6.',[r('C.I.6.',1,2)]).
word('c.ii.',[r('C.II.',1,1)]).
word('c.ii.1.',[r('C.II.1.',1,2)]).
word('c.ii.2.',[r('C.II.2.',1,2)]).
word('c.ii.3.',[r('C.II.3.',1,2)]).
word('c.ii.4.',[r('C.II.4.',1,3)]).
word('c.ii.5.',[r('C.II.5.',1,2)]).
word('c.ii.6.',[r('C.II.6.',1,2)]).
word('c.ii.7.',[r('C.II.7.',1,2)]).
word('c.iii.',[r('C.III.',1,1)]).
word('c.iii.1.',[r('C.III.1.',1,1)]).
word('c.iii.2.',[r('C.III.2.',1,2)]).
word('c.iii.3.',[r('C.III.3.',1,2)]).
word('c.iii.4.',[r('C.III.4.',1,3)]).
word('c.iii.6.',[r('C.III.6.',1,2)]).
word('c.iii.7.',[r('C.III.7.',1,2)]).
word('c.iii.8.',[r('C.III.8.',1,1)]).
word('c.iii.9.',[r('C.III.9.',1,1)]).
word('c.iv.1.',[r('C.IV.1.',1,1)]).
word('c.iv.2.',[r('C.IV.2.',1,1)]).
word('c.iv.3.',[r('C.IV.3.',1,1)]).
word('cannona',[r('Cannon',232,1)]).
word('carmagnolu',[r('carmagnola',331,1)]).
word('causerie',[r('causerie',153,1)]).
word('cele',[r('cele',432,1)]).
word('celek',[r('celek',347,7),r('celek',178,6)]).
word('celkem',[r('celkem',432,18),r('celek',282,2),r('CELKEM',1,2)]).
word('celkovou',[r('celkový',329,5)]).
word('celková',[r('celkový',159,2)]).
word('celkové',[r('celkový',219,5),r('celkový',329,3),r('celkový',191,1),r('celkový',152,1),r('celkový',169,1)]).
word('celkového',[r('celkový',240,1)]).
word('celkovém',[r('celkový',346,2)]).
word('celkových',[r('celkový',338,2),r('celkový',237,1)]).
word('celku',[r('celek',232,18),r('celek',347,4)]).
word('celky',[r('celek',339,8),r('celek',170,1),r('celky',1,1)]).
word('celků',[r('celek',229,13)]).
word('celních',[r('celní',228,1)]).
word('celodenní',[r('celodenní',329,1)]).
word('celospolečenský',[r('celospolečenský',346,1)]).
word('celostátní',[r('celostátní',219,1),r('celostátní',159,1),r('celostátní',346,1)]).
word('celostátním',[r('celostátní',359,1)]).
word('celosvětovým',[r('celosvětový',281,1)]).
word('celou',[r('celý',329,2)]).
word('celé',[r('celý',329,3),r('celý',359,1),r('celý',219,1)]).
word('celého',[r('celý',231,2)]).
word('celém',[r('celý',346,1)]).
word('celý',[r('celý',176,2),r('celý',346,2)]).
word('celých',[r('celý',338,2)]).
word('cen',[r('cena',216,2)]).
word('cena',[r('cena',161,16)]).
word('cenami',[r('cena',265,4)]).
word('cenin',[r('cenina',216,3)]).
word('ceniny',[r('cenina',322,1),r('cenina',221,1)]).
word('cennou',[r('cenný',329,1)]).
word('cenné',[r('cenný',169,16),r('cenný',338,4),r('cenné',1,2)]).
word('cenného',[r('cenný',231,8)]).
word('cenný',[r('cenný',176,4)]).
word('cenných',[r('cenný',228,22),r('cenných',1,2),r('cenný',338,1)]).
word('cenným',[r('cenný',281,1)]).
word('cennými',[r('cenný',277,1)]).
word('cenou',[r('cena',269,21)]).
word('cenových',[r('cenový',228,2),r('cenový',215,1)]).
word('centrální',[r('centrální',346,1)]).
word('centrálního',[r('centrální',231,6)]).
word('centrálním',[r('centrální',346,1)]).
word('cenu',[r('cena',331,4)]).
word('ceny',[r('cena',221,16),r('cena',153,3),r('cena',322,2)]).
word('cenám',[r('cena',322,1)]).
word('ceně',[r('cena',331,1)]).
word('certifikace',[r('certifikace',161,1)]).
word('cesta',[r('cesta',161,2)]).
word('cestou',[r('cesta',269,1)]).
word('cestovné',[r('cestovné',193,1)]).
word('cestu',[r('cesta',331,2)]).
word('cesty',[r('cesta',322,1),r('cesta',221,1)]).
word('cestě',[r('cesta',331,4)]).
word('cety',[r('ceta',322,1)]).
word('chaosu',[r('chaos',232,2)]).
word('charakter',[r('charakter',178,2),r('charakter',347,2)]).
word('charakterizačních',[r('charakterizační',338,1)]).
word('charakterizovat',[r('charakterizovat',390,1)]).
word('charakteru',[r('charakter',232,6),r('charakter',347,1)]).
word('chasa',[r('chasa',161,1)]).
word('chatou',[r('chata',269,1)]).
word('chce',[r('chtít',94,6),r('chtít',414,1)]).
word('chcem',[r('chtít',90,4)]).
word('chceme',[r('chtít',411,2),r('chtít',87,1)]).
word('chci',[r('chtít',90,1)]).
word('chemické',[r('chemický',152,1)]).
word('chemických',[r('chemický',215,1)]).
word('chemikáliemi',[r('chemikálie',265,1)]).
word('chilský',[r('chilský',346,1)]).
word('chirurg',[r('chirurg',178,1)]).
word('chirurgicky',[r('chirurgicky',432,4)]).
word('chirurgický',[r('chirurgický',176,2),r('chirurgický',346,1)]).
word('chlad',[r('Chlad',178,1)]).
word('chladem',[r('chlad',282,1)]).
word('chladnou',[r('chladný',268,1)]).
word('chladné',[r('chladný',169,1)]).
word('chlapce',[r('chlapec',347,1),r('chlapec',339,1)]).
word('chlapců',[r('chlapec',229,1)]).
word('chlapská',[r('chlapský',159,1)]).
word('chlup',[r('chlup',178,2)]).
word('chmelnic',[r('chmelnice',216,1)]).
word('chodit',[r('chodit',64,1)]).
word('chodováci',[r('Chodovák',170,1)]).
word('chodí',[r('chodit',94,1)]).
word('chodíme',[r('chodit',87,1)]).
word('chodíte',[r('chodit',88,1)]).
word('cholesterinová',[r('cholesterinový',354,1)]).
word('cholesterinu',[r('cholesterin',232,1)]).
word('cholesterol',[r('cholesterol',178,1)]).
word('cholesterolu',[r('cholesterol',232,2)]).
word('choroby',[r('choroba',322,1)]).
word('choré',[r('chorý',191,1)]).
word('chovala',[r('chovat',82,1)]).
word('chovu',[r('chov',232,1)]).
word('choďte',[r('chodit',60,1)]).
word('chrabří',[r('chrabrý',169,1)]).
word('chronologicky',[r('chronologicky',432,1)]).
word('chrám',[r('chrám',178,1)]).
word('chrámu',[r('chrám',232,1)]).
word('chrámě',[r('chrám',347,1)]).
word('chráníme',[r('chránit',87,1)]).
word('chtí',[r('chtít',89,1)]).
word('chtít',[r('chtít',64,1)]).
word('chtějí',[r('chtít',413,2)]).
word('chtěl',[r('chtít',75,4)]).
word('chtěla',[r('chtít',71,1)]).
word('chtěli',[r('chtít',73,1)]).
word('chudé',[r('chudý',186,1)]).
word('chuti',[r('chuť',331,1)]).
word('chutě',[r('chuť',378,1)]).
word('chuť',[r('chuť',331,1),r('chuť',161,1)]).
word('chvilku',[r('chvilka',331,1)]).
word('chví',[r('chvět',94,1)]).
word('chvíle',[r('chvíle',221,2),r('chvíle',161,1)]).
word('chvílemi',[r('chvíle',265,2)]).
word('chvíli',[r('chvíle',331,6),r('chvíle',269,1)]).
word('chvějivý',[r('chvějivý',176,1)]).
word('chvějnýma',[r('chvějný',284,1)]).
word('chvěla',[r('chvět',71,1)]).
word('chybami',[r('chyba',265,1)]).
word('chybné',[r('chybný',191,1)]).
word('chybí',[r('chybět',94,1)]).
word('chytají',[r('chytat',89,1)]).
word('chytrý',[r('chytrý',176,1)]).
word('chápali',[r('chápat',400,1)]).
word('chápe',[r('chápat',414,2)]).
word('chápá',[r('chápat',94,1)]).
word('chýlíš',[r('chýlit',93,1)]).
word('cigaretový',[r('cigaretový',346,2)]).
word('cit',[r('cit',347,1),r('cit',178,1)]).
word('citlivá',[r('citlivý',159,1)]).
word('citlivé',[r('citlivý',152,1)]).
word('citlivě',[r('citlivě',432,1)]).
word('citové',[r('citový',359,1)]).
word('citrónové',[r('citrónový',219,1)]).
word('city',[r('cit',339,1),r('cit',170,1)]).
word('ciza',[r('cizí',232,1)]).
word('cizinou',[r('cizina',269,1)]).
word('cizoty',[r('cizota',221,1)]).
word('cizí',[r('cizí',329,8),r('cizí',219,3)]).
word('cizích',[r('cizí',215,1),r('cizí',320,1)]).
word('cizího',[r('cizí',231,1)]).
word('cizím',[r('cizí',346,1),r('cizí',320,1)]).
word('clo',[r('clo',193,2)]).
word('co',[r('co',384,13),r('co',432,10),r('co',209,6),r('co',440,2),r('zatímco',209,1),r('co',377,1)]).
word('cokoli',[r('cokoliv',382,1)]).
word('cosi',[r('cosi',382,1)]).
word('což',[r('což',208,5)]).
word('cti',[r('čest',221,1)]).
word('ctil',[r('ctít',75,3)]).
word('ctily',[r('ctít',73,1)]).
word('ctnost',[r('ctnost',331,2),r('ctnost',161,1)]).
word('ctnostně',[r('ctnostně',432,1)]).
word('ctného',[r('ctný',346,1)]).
word('ctí',[r('ctít',94,1),r('čest',269,1)]).
word('cudných',[r('cudný',228,1)]).
word('cukrovku',[r('cukrovka',331,1)]).
word('cukrovky',[r('cukrovka',221,1)]).
word('cviků',[r('cvik',229,1)]).
word('cvičení',[r('cvičení',193,1)]).
word('cvičit',[r('cvičit',64,1)]).
word('cvičte',[r('cvičit',60,1)]).
word('cyklem',[r('cyklus',282,2)]).
word('cyklus',[r('cyklus',178,1)]).
word('cystami',[r('cysta',265,1)]).
word('cysty',[r('cysta',153,3),r('cysta',322,2)]).
word('cév',[r('céva',216,2)]).
word('cévních',[r('cévní',237,1)]).
word('cíl',[r('cíl',178,1)]).
word('cíle',[r('cíl',232,1),r('cíl',339,1)]).
word('cílech',[r('cíl',339,1)]).
word('cílem',[r('cíl',282,4)]).
word('cíli',[r('cíl',347,1)]).
word('církevní',[r('církevní',152,2),r('církevní',219,1),r('církevní',268,1)]).
word('církve',[r('církev',153,2)]).
word('církví',[r('církev',216,1)]).
word('císař',[r('císař',178,1)]).
word('císaře',[r('císař',347,1)]).
word('císařský',[r('císařský',346,1)]).
word('cítil',[r('cítit',75,2)]).
word('cítila',[r('cítit',71,1)]).
word('cítíš',[r('cítit',93,1)]).
word('cítě',[r('cítit',96,1)]).
word('cýt',[r('cit',178,1)]).
word('d)',[r('d)',1,36)]).
word('d)_až_h)',[r('d)',1,1)]).
word('d.',[r('D.',1,2)]).
word('d.i.',[r('D.I.',1,1)]).
word('d.i.1.',[r('D.I.1.',1,1)]).
word('d.i.2.',[r('D.I.2.',1,1)]).
word('d.i.3.',[r('D.I.3.',1,1)]).
word('dají',[r('dát',413,3)]).
word('dal',[r('dát',129,2),r('dát',401,1)]).
word('daleka',[r('daleko',241,1)]).
word('daleko',[r('daleko',432,1)]).
word('dalekém',[r('daleký',359,1)]).
word('dali',[r('dát',127,1)]).
word('daly',[r('dát',127,1)]).
word('další',[r('další',329,8),r('další',152,4),r('další',338,3),r('další',359,3),r('další',346,2),r('další',169,2),r('další',320,1),r('další',354,1),r('další',191,1),r('další',186,1),r('další',176,1)]).
word('dalších',[r('další',228,4),r('další',338,2),r('další',215,2),r('další',320,1),r('další',354,1)]).
word('dalšího',[r('další',240,3),r('další',231,1)]).
word('dalším',[r('další',320,1),r('další',346,1),r('další',359,1),r('další',290,1)]).
word('dalšími',[r('další',287,2),r('další',277,1)]).
word('dalšímu',[r('další',346,3),r('další',359,2)]).
word('dambořicích',[r('Dambořice',322,1)]).
word('dani',[r('daň',331,6)]).
word('dané',[r('daný',219,2),r('daný',329,1),r('daný',359,1),r('daný',191,1)]).
word('danému',[r('daný',346,1)]).
word('daní',[r('daň',216,2),r('danit',414,1)]).
word('daních',[r('daň',322,5)]).
word('danými',[r('daný',264,1)]).
word('daně',[r('daň',221,19),r('daň',153,1),r('Daně',1,1),r('daň',322,1)]).
word('dary',[r('dar',339,2),r('dar',170,1)]).
word('data',[r('datum',187,1),r('datum',355,1)]).
word('datu',[r('datum',360,2)]).
word('datum',[r('datum',178,1),r('datum',193,1),r('datum',360,1)]).
word('davem',[r('dav',282,2)]).
word('davy',[r('dav',170,2)]).
word('daň',[r('daň',331,9),r('Daň',1,4),r('daň',161,2),r('daň',1,2)]).
word('daňovou',[r('daňový',268,2),r('daňový',329,2)]).
word('daňová',[r('daňový',159,1),r('daňová',1,1)]).
word('daňové',[r('daňový',219,5),r('daňový',338,2),r('daňový',359,2),r('daňové',1,2),r('daňový',329,1)]).
word('daňového',[r('daňový',240,1),r('daňový',231,1)]).
word('daňový',[r('daňový',176,2),r('daňový',346,1)]).
word('daňových',[r('daňový',228,2),r('daňový',215,1)]).
word('dcerku',[r('dcerka',331,1)]).
word('dcery',[r('dcera',221,1)]).
word('de',[r('de',207,1)]).
word('dech',[r('dech',178,1)]).
word('dechnutí',[r('dechnutí',241,1)]).
word('dechové',[r('dechový',191,1)]).
word('dechu',[r('dech',347,1),r('dech',232,1)]).
word('definitivně',[r('definitivně',432,1)]).
word('degenerativní',[r('degenerativní',152,1)]).
word('degenerativními',[r('degenerativní',264,1)]).
word('dej',[r('dát',113,2)]).
word('dejte',[r('dát',112,2),r('dát',388,1)]).
word('dejž',[r('dát',113,1)]).
word('dekadence',[r('dekadence',221,2)]).
word('dekonzervační',[r('dekonzervační',219,1)]).
word('delegace',[r('delegace',161,1)]).
word('delegát',[r('delegát',178,2)]).
word('delegáti',[r('delegát',170,1)]).
word('delikt',[r('delikt',347,8)]).
word('deliktu',[r('delikt',232,3)]).
word('delikty',[r('delikt',170,2)]).
word('deliktům',[r('delikt',339,1)]).
word('delikátní',[r('delikátní',152,1)]).
word('delší',[r('dlouhý',329,7),r('dlouhý',159,5),r('delšit',414,4),r('dlouhý',346,2),r('dlouhý',176,1),r('dlouhý',359,1)]).
word('demokracie',[r('demokracie',161,1)]).
word('demokracii',[r('demokracie',331,1)]).
word('demokracií',[r('demokracie',269,1)]).
word('demokratická',[r('demokratický',354,1)]).
word('den',[r('den',347,29),r('den',178,12),r('den',1,1)]).
word('denní',[r('denní',176,1),r('denní',346,1)]).
word('denně',[r('denně',432,4)]).
word('denících',[r('deník',339,1)]).
word('deníku',[r('deník',347,3)]).
word('depót',[r('depót',178,1)]).
word('derivát',[r('derivát',178,4),r('derivát',347,3)]).
word('derivátech',[r('derivát',339,5)]).
word('derivátu',[r('derivát',232,3),r('derivát',347,3)]).
word('deriváty',[r('derivát',170,5),r('derivát',339,1)]).
word('derivátů',[r('derivát',229,8)]).
word('dermabraze',[r('dermabraze',161,3)]).
word('dermabrazí',[r('dermabraze',269,1)]).
word('dermacol',[r('Dermacol',178,1)]).
word('deset',[r('deset',204,1),r('deset',373,1)]).
word('desetiletí',[r('desetiletí',360,1)]).
word('destilovanou',[r('destilovaný',268,1)]).
word('detailech',[r('detail',339,1)]).
word('devalvace',[r('devalvace',221,1)]).
word('devastačních',[r('devastační',228,1)]).
word('devastovaných',[r('devastovaný',215,1)]).
word('devizového',[r('devizový',231,7)]).
word('dezinfikující',[r('dezinfikující',43,1)]).
word('dešti',[r('déšť',347,1)]).
word('deště',[r('déšť',232,2)]).
word('diademu',[r('diadém',347,1)]).
word('diamantovými',[r('diamantový',277,1)]).
word('diatermokoagulace',[r('diatermokoagulace',161,2)]).
word('diatermokoagulací',[r('diatermokoagulace',269,1)]).
word('diderota',[r('Diderot',347,1)]).
word('dieta',[r('dieta',161,1)]).
word('diety',[r('dieta',221,1)]).
word('digitální',[r('digitální',354,1)]).
word('diplomem',[r('diplom',282,1)]).
word('direktiv',[r('direktiva',216,1)]).
word('disciplínu',[r('disciplína',331,1)]).
word('disciplíny',[r('disciplína',221,1)]).
word('disonančních',[r('disonanční',228,1)]).
word('disponovat',[r('disponovat',390,2)]).
word('dispozice',[r('dispozice',221,1)]).
word('dispozici',[r('dispozice',331,4)]).
word('distribuční',[r('distribuční',219,2)]).
word('divadel',[r('divadlo',238,1)]).
word('divadla',[r('divadlo',241,1)]).
word('divadlo',[r('divadlo',193,1)]).
word('dividend',[r('dividenda',216,1)]).
word('dividendami',[r('dividenda',265,2)]).
word('dividendy',[r('dividenda',221,2),r('dividenda',322,2),r('dividenda',153,1)]).
word('divoké',[r('divoký',169,2)]).
word('divokém',[r('divoký',346,1)]).
word('divá',[r('divý',159,1)]).
word('divím',[r('divit',90,1)]).
word('divých',[r('divý',320,1)]).
word('dlaních',[r('dlaň',322,1)]).
word('dlaněma',[r('dlaně',274,1)]).
word('dlaň',[r('dlaň',331,1),r('dlaň',161,1)]).
word('dle',[r('dle',258,2)]).
word('dlouhodobé',[r('dlouhodobý',320,6),r('dlouhodobý',152,5),r('dlouhodobý',338,4),r('Dlouhodobé',1,4),r('dlouhodobý',219,2),r('dlouhodobé',1,1),r('dlouhodobý',169,1),r('dlouhodobý',359,1)]).
word('dlouhodobého',[r('dlouhodobý',231,24),r('dlouhodobý',240,5),r('dlouhodobého',1,3)]).
word('dlouhodobém',[r('dlouhodobý',359,1)]).
word('dlouhodobému',[r('dlouhodobý',346,1)]).
word('dlouhodobý',[r('dlouhodobý',176,13),r('dlouhodobý',1,12),r('dlouhodobý',346,6),r('Dlouhodobý',1,5),r('dlouhodobý',152,1)]).
word('dlouhodobých',[r('dlouhodobý',228,4),r('dlouhodobý',215,3)]).
word('dlouhodobým',[r('dlouhodobý',281,5),r('dlouhodobý',338,1)]).
word('dlouholetou',[r('dlouholetý',329,1)]).
word('dlouhotrvajícím',[r('dlouhotrvající',290,1)]).
word('dlouhé',[r('dlouhý',320,1)]).
word('dlouhých',[r('dlouhý',228,1)]).
word('dluhopis',[r('dluhopis',178,2)]).
word('dluhopisech',[r('dluhopis',339,1)]).
word('dluhopisu',[r('dluhopis',232,1)]).
word('dluhopisy',[r('dluhopisy',1,3),r('dluhopis',170,1)]).
word('dluhopisů',[r('dluhopis',229,9)]).
word('dluhové',[r('dluhový',169,2)]).
word('dluhový',[r('dluhový',176,1)]).
word('dluhových',[r('dluhový',228,2)]).
word('dluhovým',[r('dluhový',281,1)]).
word('dlužníka',[r('dlužník',232,1)]).
word('dlí',[r('dlít',89,1)]).
word('dna',[r('dno',241,1)]).
word('dne',[r('den',232,79)]).
word('dnech',[r('den',339,1)]).
word('dnem',[r('den',282,25),r('dno',291,5)]).
word('dnes',[r('dnes',432,6)]).
word('dnešní',[r('dnešní',329,1)]).
word('dni',[r('den',347,106),r('den',339,1)]).
word('dny',[r('den',278,2),r('den',339,1),r('den',170,1)]).
word('dní',[r('den',229,1)]).
word('dně',[r('dno',360,2)]).
word('dnů',[r('den',229,4)]).
word('do',[r('do',258,237),r('do',431,1)]).
word('dob',[r('doba',216,1)]).
word('doba',[r('doba',161,6)]).
word('dobou',[r('doba',269,9)]).
word('dobro',[r('dobro',360,1)]).
word('dobrodružství',[r('dobrodružství',241,1)]).
word('dobropisů',[r('dobropis',229,1)]).
word('dobrotu',[r('dobrota',331,1)]).
word('dobrou',[r('dobrý',329,2)]).
word('dobrovolné',[r('dobrovolný',169,1)]).
word('dobrovolného',[r('dobrovolný',240,1)]).
word('dobrovolných',[r('dobrovolný',215,1)]).
word('dobru',[r('dobro',360,1)]).
word('dobrá',[r('dobrý',159,1)]).
word('dobré',[r('dobrý',191,1),r('dobrý',359,1),r('dobrý',169,1)]).
word('dobrého',[r('dobrý',231,1)]).
word('dobrém',[r('dobrý',346,2)]).
word('dobrý',[r('dobrý',176,2),r('dobrý',346,1)]).
word('dobrým',[r('dobrý',290,1)]).
word('dobu',[r('doba',331,30)]).
word('doby',[r('doba',221,16)]).
word('dobách',[r('doba',322,1)]).
word('době',[r('doba',331,13)]).
word('dobře',[r('dobře',432,14)]).
word('dochází',[r('docházet',94,1)]).
word('docilovat',[r('docilovat',64,1)]).
word('dodatek',[r('dodatek',178,1)]).
word('dodatků',[r('dodatek',229,1)]).
word('dodavatele',[r('dodavatel',232,1)]).
word('dodavatelem',[r('dodavatel',282,1)]).
word('dodavatelských',[r('dodavatelský',215,1)]).
word('dodavatelskými',[r('dodavatelský',264,1)]).
word('dodrženo',[r('dodržený',395,1)]).
word('dodržet',[r('dodržet',390,2)]).
word('dodržovat',[r('dodržovat',390,1)]).
word('dodržování',[r('dodržování',360,1)]).
word('dodáním',[r('dodání',291,1)]).
word('dodávat',[r('dodávat',64,1)]).
word('dodávky',[r('dodávka',221,2),r('dodávka',153,1)]).
word('dodává',[r('dodávat',94,1)]).
word('dohadné',[r('Dohadné',1,6)]).
word('dohledne',[r('dohlédnout',146,1)]).
word('dohledné',[r('dohledný',329,1)]).
word('dohoda',[r('dohoda',161,3)]).
word('dohodami',[r('dohoda',265,2)]).
word('dohody',[r('dohoda',153,1),r('dohoda',322,1),r('dohoda',221,1)]).
word('dohromady',[r('dohromady',432,2)]).
word('dojde',[r('dojít',414,3)]).
word('dojde-li',[r('dojde',1,1),r('Dojde',426,1)]).
word('dojednáno',[r('dojednaný',120,2)]).
word('dojmu',[r('dojem',347,1)]).
word('dojít',[r('dojít',390,2)]).
word('dokazují',[r('dokazovat',89,1)]).
word('doklad',[r('doklad',178,1)]).
word('dokladem',[r('doklad',282,1)]).
word('dokladovou',[r('dokladový',268,1)]).
word('dokladu',[r('doklad',232,4)]).
word('doklady',[r('doklad',170,7),r('doklad',278,3),r('doklad',339,3)]).
word('dokladů',[r('doklad',229,2)]).
word('dokládají',[r('dokládat',413,1)]).
word('dokládá',[r('dokládat',414,1)]).
word('dokonce',[r('dokonce',432,1)]).
word('dokončena',[r('dokončený',397,2)]).
word('dokončeny',[r('dokončený',396,1)]).
word('dokončení',[r('dokončení',193,2)]).
word('dokončit',[r('dokončit',390,1)]).
word('dokud',[r('dokud',440,1)]).
word('dokument',[r('dokument',347,1)]).
word('dokumentace',[r('dokumentace',161,6),r('dokumentace',153,1),r('dokumentace',221,1)]).
word('dokumentaci',[r('dokumentace',331,2)]).
word('dokumentuje',[r('dokumentovat',414,1)]).
word('dokumenty',[r('dokument',170,2),r('dokument',339,2)]).
word('dokučajeva',[r('Dokučajev',232,1)]).
word('dokáže',[r('dokázat',414,1)]).
word('dokáží',[r('dokázat',413,3)]).
word('dole',[r('dole',432,5)]).
word('dolní',[r('dolní',359,2)]).
word('dolním',[r('dolní',346,1)]).
word('doloženy',[r('doložený',396,2)]).
word('doloží',[r('doložit',414,1)]).
word('doma',[r('doma',432,3)]).
word('domaloval',[r('domalovat',129,1)]).
word('domky',[r('domek',339,1)]).
word('domov',[r('domov',178,1)]).
word('domoviny',[r('domovina',331,1)]).
word('domu',[r('dům',232,1)]).
word('domácnost',[r('domácnost',331,1)]).
word('domácí',[r('domácí',359,1)]).
word('domácích',[r('domácí',228,1)]).
word('domě',[r('dům',347,1)]).
word('doměrky',[r('doměrek',170,1)]).
word('doměrků',[r('doměrek',229,1)]).
word('donativ',[r('donativ',178,1)]).
word('dopad',[r('dopad',178,1)]).
word('dopadu',[r('dopad',232,2),r('dopad',347,1)]).
word('doplní',[r('doplnit',414,2)]).
word('doplněné',[r('doplněný',152,3)]).
word('doplnění',[r('doplnění',193,2)]).
word('doplňkům',[r('doplněk',339,1)]).
word('doplňovaná',[r('doplňovaný',159,1)]).
word('doplňovat',[r('doplňovat',390,1)]).
word('doplňuje',[r('doplňovat',414,2)]).
word('doplňující',[r('doplňující',7,1)]).
word('doplňujících',[r('doplňující',20,4)]).
word('dopoledne',[r('dopoledne',360,1)]).
word('dopomoci',[r('dopomoci',114,1)]).
word('doporučila',[r('doporučit',135,1)]).
word('doporučujeme',[r('doporučovat',87,1)]).
word('doporučují',[r('doporučovat',89,1)]).
word('doprava',[r('doprava',161,1)]).
word('dopravné',[r('dopravné',193,1)]).
word('dopravní',[r('dopravní',219,1),r('dopravní',159,1)]).
word('dopravního',[r('dopravní',231,1)]).
word('dopravně',[r('dopravně',432,1)]).
word('dopravu',[r('doprava',331,1)]).
word('dopravy',[r('doprava',221,5)]).
word('doprovod',[r('doprovod',347,1)]).
word('dopustí',[r('dopustit',414,3)]).
word('dopřeje',[r('dopřát',146,1)]).
word('dopřejeme',[r('dopřát',411,1)]).
word('doručení',[r('doručení',241,1)]).
word('dosahovat',[r('dosahovat',390,2)]).
word('dosavadní',[r('dosavadní',191,1)]).
word('dosavadních',[r('dosavadní',228,2)]).
word('dosavadního',[r('dosavadní',240,1)]).
word('dosaženo',[r('dosažený',395,1)]).
word('dosaženy',[r('dosažený',396,1)]).
word('dosažení',[r('dosažení',360,4),r('dosažení',241,1)]).
word('dosloužit',[r('dosloužit',114,1)]).
word('dospěla',[r('dospět',407,1)]).
word('dospělá',[r('Dospělá',1,4),r('dospělý',354,1)]).
word('dospělých',[r('dospělý',354,1)]).
word('dost',[r('dost',432,2)]).
word('dostalo',[r('dostat',403,1)]).
word('dostat',[r('dostat',390,1)]).
word('dostatek',[r('dostatek',178,2)]).
word('dostatečným',[r('dostatečný',281,1)]).
word('dosti',[r('dost',432,2)]).
word('dostáli',[r('dostát',400,1)]).
word('dostává',[r('dostávat',94,1)]).
word('dosud',[r('dosud',432,9)]).
word('dosáhli',[r('dosáhnout',400,1)]).
word('dosáhly',[r('dosáhnout',406,2)]).
word('dotace',[r('dotace',153,2),r('dotace',221,1)]).
word('dotaci',[r('dotace',331,5)]).
word('dotací',[r('dotace',269,1)]).
word('doteku',[r('dotek',232,1)]).
word('dotčena',[r('dotčený',397,3)]).
word('dotčeno',[r('dotčený',395,1)]).
word('dotčeny',[r('dotčený',396,1)]).
word('dotčenému',[r('dotčený',346,1)]).
word('dovede',[r('dovést',414,3)]).
word('dovedli',[r('dovést',400,1)]).
word('dovolit',[r('dovolit',114,1)]).
word('doví',[r('dovědět',146,1)]).
word('dozorčích',[r('dozorčí',228,7)]).
word('dozvěděl',[r('dozvědět',401,1)]).
word('dočasné',[r('dočasný',359,2)]).
word('dořešení',[r('dořešení',360,2)]).
word('došel',[r('dojít',129,1)]).
word('došlo',[r('dojít',403,10)]).
word('došlo-li',[r('došlo',1,1)]).
word('drahokamů',[r('drahokam',229,1)]).
word('drahé',[r('drahý',169,1),r('drahý',186,1),r('drahý',320,1),r('drahý',219,1)]).
word('drahých',[r('drahý',228,2)]).
word('drak',[r('drak',178,1)]).
word('drakem',[r('drak',282,1)]).
word('draky',[r('drak',339,2)]).
word('dramatické',[r('dramatický',219,1)]).
word('drapového',[r('drapový',231,1)]).
word('dravců',[r('dravec',229,1)]).
word('dravé',[r('dravý',191,1)]).
word('dražší',[r('drahý',338,1)]).
word('drenáž',[r('drenáž',161,1)]).
word('drenáže',[r('drenáž',221,3)]).
word('drenáží',[r('drenáž',216,1)]).
word('drnového',[r('drnový',231,1)]).
word('drobná',[r('drobný',186,1)]).
word('drobné',[r('drobný',320,1),r('drobný',338,1),r('drobný',152,1),r('drobný',359,1),r('drobný',169,1)]).
word('drobného',[r('drobný',231,3),r('drobný',240,1)]).
word('drobný',[r('drobný',346,2),r('drobný',176,1)]).
word('drobných',[r('drobný',228,1)]).
word('drobnými',[r('drobný',264,1)]).
word('drsnou',[r('drsný',268,1)]).
word('drsným',[r('drsný',281,1)]).
word('drtiče',[r('drtič',232,1)]).
word('drtící',[r('drtící',7,1)]).
word('druh',[r('druh',347,3),r('druh',178,2)]).
word('druhové',[r('druhový',191,6)]).
word('druhu',[r('druh',232,7),r('druh',347,1)]).
word('druhy',[r('druh',339,2),r('druh',170,1)]).
word('druhá',[r('druhý',159,2)]).
word('druhé',[r('druhý',219,3),r('druhý',222,1)]).
word('druhého',[r('druhý',348,1)]).
word('druhém',[r('druhý',348,1)]).
word('druhý',[r('druhý',348,1)]).
word('druhým',[r('druhý',338,1)]).
word('druhů',[r('druh',229,6)]).
word('druzích',[r('druh',339,1)]).
word('družby',[r('družba',221,1)]).
word('družkám',[r('družka',322,1)]).
word('družstev',[r('družstvo',238,11)]).
word('družstevní',[r('družstevní',159,1)]).
word('družstva',[r('družstvo',241,14),r('družstva',1,10),r('družstvo',187,2)]).
word('družstvem',[r('družstvo',291,2)]).
word('družstvo',[r('družstvo',193,1)]).
word('družstvu',[r('družstvo',360,3)]).
word('dráha',[r('dráha',161,1)]).
word('drátku',[r('drátek',347,1)]).
word('dráždit',[r('dráždit',64,1)]).
word('dráždivou',[r('dráždivý',268,1)]).
word('dráždivá',[r('dráždivý',159,1)]).
word('dráždivé',[r('dráždivý',169,1),r('dráždivý',329,1)]).
word('dráždivém',[r('dráždivý',346,1)]).
word('dráždíš',[r('dráždit',93,1)]).
word('drážděné',[r('drážděný',41,1)]).
word('drážděním',[r('dráždění',291,1)]).
word('držbou',[r('držba',269,1)]).
word('drženého',[r('držený',240,1)]).
word('držený',[r('držený',176,1)]).
word('držených',[r('držený',228,4)]).
word('drženým',[r('držený',338,1)]).
word('držet',[r('držet',390,3)]).
word('držitelem',[r('držitel',282,4)]).
word('drží',[r('držet',413,4),r('držet',414,1)]).
word('držící',[r('držící',9,1)]).
word('dub',[r('dub',178,4)]).
word('duben',[r('duben',347,1)]).
word('dubna',[r('duben',232,1)]).
word('dubnového',[r('dubnový',240,1)]).
word('dubě',[r('duba',347,1)]).
word('ducha',[r('duch',232,1)]).
word('duchu',[r('duch',347,2)]).
word('dudákovi',[r('Dudák',347,1)]).
word('duje',[r('dovat',94,2),r('dout',94,1)]).
word('dukle',[r('Dukla',331,1)]).
word('dumu',[r('duma',331,1)]).
word('dusnu',[r('dusno',360,1)]).
word('dusných',[r('dusný',320,1)]).
word('dutiny',[r('dutina',221,1)]).
word('duše',[r('duše',161,6),r('duše',221,6),r('duše',331,4),r('duše',153,1)]).
word('duševní',[r('duševní',159,3),r('duševní',219,1)]).
word('duševně',[r('duševně',432,1)]).
word('duši',[r('duše',331,7)]).
word('duška',[r('Dušek',232,1)]).
word('duší',[r('duše',269,2),r('duše',216,2),r('duše',322,1)]).
word('duších',[r('duše',322,1)]).
word('dva',[r('dva',340,2)]).
word('dvacet',[r('dvacet',373,1)]).
word('dvakrát',[r('dvakrát',435,1)]).
word('dvanáct',[r('dvanáct',373,4)]).
word('dvanácti',[r('dvanáct',247,3)]).
word('dvojí',[r('dvojí',348,1)]).
word('dvorem',[r('dvor',282,1)]).
word('dvoru',[r('dvůr',347,1)]).
word('dvou',[r('dva',367,3),r('dva',247,2)]).
word('dvouletá',[r('dvouletý',159,1)]).
word('dvoustranné',[r('dvojstranný',219,1)]).
word('dvořák',[r('Dvořák',178,1)]).
word('dvořáka',[r('Dvořák',347,1)]).
word('dvé',[r('dvojí',247,1),r('dvé',198,1)]).
word('dvéře',[r('dveře',153,1)]).
word('dvě',[r('dva',199,4)]).
word('dvěma',[r('dva',297,2)]).
word('dychtivost',[r('dychtivost',331,1)]).
word('dá',[r('dát',146,1)]).
word('dál',[r('daleko',432,3),r('dále',432,2),r('dál',330,1)]).
word('dálce',[r('dálka',331,2)]).
word('dále',[r('dále',432,77),r('daleko',432,2)]).
word('dálkový',[r('dálkový',346,1)]).
word('dálky',[r('dálka',322,1)]).
word('dám',[r('dát',143,2)]).
word('dáme',[r('dát',411,3),r('dát',140,1)]).
word('dán',[r('daný',393,1)]).
word('dány',[r('daný',396,1)]).
word('dát',[r('dát',114,1),r('dát',390,1)]).
word('dáte',[r('dát',412,1)]).
word('dáti',[r('dát',390,1)]).
word('dávají',[r('dávat',89,1)]).
word('dávali',[r('dávat',73,1)]).
word('dávky',[r('dávka',322,1),r('dávka',153,1)]).
word('dávno',[r('dávno',432,2)]).
word('dávné',[r('dávný',152,1)]).
word('dává',[r('dávat',94,2)]).
word('dáš',[r('dát',144,3)]).
word('délce',[r('délka',331,1)]).
word('délka',[r('délka',161,1)]).
word('déšť',[r('déšť',178,1)]).
word('dí',[r('dít',94,2)]).
word('díky',[r('díky',381,1)]).
word('díků',[r('dík',229,1)]).
word('díla',[r('dílo',187,6)]).
word('díly',[r('dílo',288,1),r('díl',170,1)]).
word('dílčí',[r('dílčí',338,7),r('dílčí',346,3),r('dílčí',169,1)]).
word('dílčích',[r('dílčí',228,6)]).
word('dílčími',[r('dílčí',277,2)]).
word('dílů',[r('díl',229,3)]).
word('dím',[r('dít',90,1)]).
word('díme',[r('dít',87,1)]).
word('dítek',[r('dítko',238,1)]).
word('dítkám',[r('dítka',355,1)]).
word('dítě',[r('dítě',193,2),r('dítě',360,1)]).
word('dívaly',[r('dívat',70,1)]).
word('dívky',[r('dívka',153,2)]).
word('dívčinám',[r('dívčina',322,1)]).
word('dýchám',[r('dýchat',90,1)]).
word('dýchání',[r('dýchání',360,2)]).
word('dýmek',[r('dýmka',216,1)]).
word('dýše',[r('dýchat',94,1)]).
word('dědice',[r('dědic',339,1)]).
word('dědictví',[r('dědictví',193,1),r('dědictví',360,1)]).
word('dědy',[r('děd',339,1),r('děd',229,1)]).
word('dějin',[r('dějiny',216,1)]).
word('dělejte',[r('dělat',60,1)]).
word('dělená',[r('dělený',354,3)]).
word('dělnickou',[r('dělnický',329,1)]).
word('dělnickému',[r('dělnický',359,1)]).
word('dělnických',[r('dělnický',215,1)]).
word('dělná',[r('dělný',159,1)]).
word('dělníky',[r('dělník',339,1)]).
word('dělá',[r('dělat',94,1)]).
word('děláte',[r('dělat',88,1)]).
word('dění',[r('dění',360,1)]).
word('děs',[r('děs',178,1)]).
word('děti',[r('dítě',187,2),r('dítě',322,1)]).
word('dětinnou',[r('dětinný',329,1)]).
word('dětská',[r('dětský',159,1)]).
word('dětské',[r('dětský',329,1)]).
word('dětském',[r('dětský',359,1)]).
word('dětství',[r('dětství',241,1)]).
word('dětí',[r('dítě',216,3)]).
word('děvy',[r('děva',153,1)]).
word('děvčat',[r('děvče',238,1)]).
word('děvčata',[r('děvče',355,1)]).
word('děvče',[r('děvče',360,1)]).
word('dřeva',[r('dřevo',241,3)]).
word('dřevin',[r('dřevina',216,1)]).
word('dřímá',[r('dřímat',94,1)]).
word('dříve',[r('brzy',432,2)]).
word('dštíti',[r('dštít',64,1)]).
word('důchodce',[r('důchodce',178,1)]).
word('důchodového',[r('důchodový',240,1)]).
word('důchody',[r('důchod',339,3),r('důchod',278,1),r('důchody',1,1)]).
word('důkazu',[r('důkaz',347,1)]).
word('důkladností',[r('důkladnost',269,1)]).
word('důkladnou',[r('důkladný',329,1)]).
word('důkladně',[r('důkladně',432,1)]).
word('důležitost',[r('důležitost',331,1)]).
word('důležitá',[r('důležitý',159,1)]).
word('důležité',[r('důležitý',320,1),r('důležitý',191,1),r('důležitý',338,1)]).
word('důležitý',[r('důležitý',176,1)]).
word('důležitých',[r('důležitý',228,1)]).
word('důlní',[r('důlní',186,1),r('důlní',152,1)]).
word('důraz',[r('důraz',347,1),r('důraz',178,1)]).
word('důrazněji',[r('důrazně',432,1)]).
word('důsledek',[r('důsledek',178,1)]).
word('důsledku',[r('důsledek',347,4)]).
word('důsledky',[r('důsledek',170,1),r('důsledek',339,1)]).
word('důsledného',[r('důsledný',240,1)]).
word('důsledným',[r('důsledný',290,1)]).
word('důsledně',[r('důsledně',432,1)]).
word('důstojnost',[r('důstojnost',161,1)]).
word('důtek',[r('důtky',322,1)]).
word('důvodu',[r('důvod',232,4)]).
word('důvody',[r('důvod',170,4),r('důvod',339,4)]).
word('důvodů',[r('důvod',229,6)]).
word('důvěru',[r('důvěra',331,1)]).
word('džbánu',[r('džbán',232,1)]).
word('e)',[r('e)',1,26)]).
word('efektivita',[r('efektivita',161,1)]).
word('efektivnost',[r('efektivnost',331,2)]).
word('efektivnosti',[r('efektivnost',221,9)]).
word('efektivní',[r('efektivní',191,3),r('efektivní',346,1),r('efektivní',359,1),r('efektivní',159,1)]).
word('efektivního',[r('efektivní',240,1)]).
word('efektivnímu',[r('efektivní',359,1)]).
word('efemerné',[r('efemerný',320,1)]).
word('ego',[r('ego',438,1)]).
word('egyptské',[r('egyptský',320,1)]).
word('ejhle',[r('ejhle',1,3),r('ejhle',432,1)]).
word('ekologických',[r('ekologický',215,1),r('ekologický',228,1)]).
word('ekonomickou',[r('ekonomický',329,1)]).
word('ekonomicky',[r('ekonomicky',432,3)]).
word('ekonomické',[r('ekonomický',219,3),r('ekonomický',329,1)]).
word('ekonomického',[r('ekonomický',240,1)]).
word('ekonomických',[r('ekonomický',228,3),r('ekonomický',215,1)]).
word('ekonomickými',[r('ekonomický',277,1)]).
word('ekonomika',[r('ekonomika',161,3)]).
word('ekvivalenci',[r('ekvivalence',331,3)]).
word('ekvivalencí',[r('ekvivalence',216,6),r('ekvivalence',269,5)]).
word('ekvivalenty',[r('ekvivalent',278,1),r('ekvivalent',339,1)]).
word('ekvivalentů',[r('ekvivalent',229,6)]).
word('elastická',[r('elastický',186,1)]).
word('elastických',[r('elastický',237,2)]).
word('elegické',[r('elegický',320,1)]).
word('elektrickou',[r('elektrický',268,2)]).
word('elektrické',[r('elektrický',219,1)]).
word('elektrických',[r('elektrický',215,1)]).
word('elektrickým',[r('elektrický',281,1)]).
word('elektronické',[r('elektronický',338,1)]).
word('elektronického',[r('elektronický',231,1)]).
word('elektronický',[r('elektronický',346,2),r('elektronický',176,1)]).
word('elektronickým',[r('elektronický',281,4)]).
word('elektráren',[r('elektrárna',216,1)]).
word('eliáše',[r('Eliáš',347,1)]).
word('elán',[r('elán',178,1),r('elán',347,1)]).
word('emise',[r('emise',322,7)]).
word('emisním',[r('emisní',281,2)]).
word('emisích',[r('emise',322,1)]).
word('emitenta',[r('emitent',232,1)]).
word('emitentem',[r('emitent',282,5)]).
word('emitované',[r('emitovaný',169,2)]).
word('emitovaných',[r('emitovaný',228,2)]).
word('emoce',[r('emoce',153,1)]).
word('emulze',[r('emulze',322,1)]).
word('emulzi',[r('emulze',331,1)]).
word('energetické',[r('energetický',169,1)]).
word('energie',[r('energie',221,1)]).
word('enzymatická',[r('enzymatický',159,1)]).
word('eroze',[r('eroze',221,1)]).
word('eryzipeloid',[r('eryzipeloid',178,1)]).
word('eskontu',[r('eskont',347,1)]).
word('estetické',[r('estetický',359,1)]).
word('eur',[r('euro',238,2)]).
word('evidence',[r('evidence',221,8),r('evidence',1,1)]).
word('evidenci',[r('evidence',331,1)]).
word('evidovanou',[r('evidovaný',268,1)]).
word('evidované',[r('evidovaný',338,1)]).
word('evidovaných',[r('evidovaný',228,2)]).
word('evropské',[r('evropský',219,9),r('evropský',329,2)]).
word('evropském',[r('evropský',346,7)]).
word('evropských',[r('evropský',228,2)]).
word('evy',[r('Eva',221,1)]).
word('exhalacemi',[r('exhalace',265,1)]).
word('existenci',[r('existence',331,3)]).
word('existovaly',[r('existovat',406,2)]).
word('existuje',[r('existovat',414,1)]).
word('existuje-li',[r('existuje',1,1)]).
word('experimentální',[r('experimentální',159,2),r('experimentální',219,1),r('experimentální',329,1)]).
word('experimentálního',[r('experimentální',231,2)]).
word('expertizní',[r('expertízní',169,1)]).
word('expertízy',[r('expertiza',153,1)]).
word('extrémních',[r('extrémní',215,1),r('extrémní',320,1)]).
word('f)',[r('f)',1,23)]).
word('f.',[r('F.',1,1)]).
word('fajnovka',[r('fajnovka',161,1)]).
word('faktorem',[r('faktor',282,1)]).
word('falenty',[r('Falenty',153,1)]).
word('farizeji',[r('farizej',170,1)]).
word('federální',[r('federální',191,1)]).
word('federálního',[r('federální',240,4)]).
word('fenolem',[r('fenol',282,1)]).
word('fenrir',[r('Fenrir',178,1)]).
word('fiala',[r('fiala',161,1)]).
word('filatelii',[r('filatelie',331,1)]).
word('filtrační',[r('filtrační',169,1)]).
word('financí',[r('finance',216,5)]).
word('finanční',[r('finanční',219,18),r('finanční',346,12),r('finanční',1,12),r('finanční',329,10),r('Finanční',1,5),r('finanční',159,4),r('finanční',176,3),r('finanční',169,3),r('finanční',268,3),r('finanční',191,1),r('finanční',359,1),r('finanční',320,1)]).
word('finančních',[r('finanční',228,12),r('finanční',338,2),r('finančních',1,2),r('finanční',237,2),r('finanční',215,1)]).
word('finančního',[r('finanční',231,13),r('finančního',1,6)]).
word('finančním',[r('finanční',346,5)]).
word('finančními',[r('finanční',264,2)]).
word('finské',[r('finský',219,1)]).
word('finským',[r('finský',281,1)]).
word('firmu',[r('firma',331,10)]).
word('fixované',[r('fixovaný',320,1)]).
word('fmtir',[r('FMTIR',426,1)]).
word('fmzvž',[r('FMZVŽ',426,2)]).
word('folií',[r('folie',269,1)]).
word('fond',[r('fond',178,3),r('fond',1,1)]).
word('fondu',[r('fond',232,14)]).
word('fondy',[r('fond',170,7),r('fondy',1,1),r('fond',339,1)]).
word('fondy,',[r('fondy,',1,1)]).
word('fondů',[r('fond',229,1)]).
word('forem',[r('forma',216,3)]).
word('forma',[r('forma',161,1)]).
word('formami',[r('forma',265,1)]).
word('formou',[r('forma',269,5)]).
word('formu',[r('forma',331,8)]).
word('formulovány',[r('formulovaný',396,1)]).
word('formy',[r('forma',221,14),r('forma',322,6),r('forma',153,1)]).
word('formální',[r('formální',186,1)]).
word('formát',[r('formát',347,2)]).
word('formátu',[r('formát',347,1)]).
word('formě',[r('forma',331,33)]).
word('fortelem',[r('fortel',282,1)]).
word('fra',[r('Fra',178,1)]).
word('francie',[r('Francie',221,1)]).
word('francii',[r('Francie',331,1)]).
word('francouzská',[r('francouzský',159,1)]).
word('fronty',[r('fronta',221,2)]).
word('frotáž',[r('frotáž',161,1)]).
word('frézou',[r('fréza',269,1)]).
word('fs',[r('FS',426,1)]).
word('fungovat',[r('fungovat',390,1)]).
word('fungujícího',[r('fungující',23,1)]).
word('funkce',[r('funkce',221,1)]).
word('funkci',[r('funkce',331,4)]).
word('funkcí',[r('funkce',216,2)]).
word('funkcích',[r('funkce',322,1)]).
word('funkčního',[r('funkční',231,3)]).
word('fyzickou',[r('fyzický',329,7),r('fyzický',268,2)]).
word('fyzické',[r('fyzický',320,7),r('fyzický',219,5),r('fyzický',329,2),r('fyzický',152,1),r('fyzický',191,1)]).
word('fyzických',[r('fyzický',320,1)]).
word('fyzickým',[r('fyzický',320,1)]).
word('fyzickými',[r('fyzický',264,1)]).
word('fyziologa',[r('fyziolog',232,1)]).
word('fyziologickými',[r('fyziologický',277,1)]).
word('fz',[r('FZ',423,2)]).
word('fólie',[r('fólie',221,1)]).
word('fúze',[r('fúze',221,1)]).
word('g)',[r('g)',1,18)]).
word('g.',[r('G.',1,1)]).
word('galba',[r('Galba',178,1)]).
word('garant',[r('garant',178,1)]).
word('garanční',[r('garanční',320,1)]).
word('garizim',[r('Garizim',347,1)]).
word('gely',[r('gel',278,1)]).
word('gelée',[r('gelée',426,1)]).
word('generace',[r('generace',221,4)]).
word('generacemi',[r('generace',265,1)]).
word('generaci',[r('generace',331,1)]).
word('genitálie',[r('genitálie',322,1)]).
word('genitálu',[r('genitál',232,2)]).
word('geochemických',[r('geochemický',228,1)]).
word('geodetické',[r('geodetický',152,1)]).
word('geologické',[r('geologický',152,1)]).
word('geologickým',[r('geologický',281,2)]).
word('german',[r('Germán',178,1)]).
word('glejových',[r('glejový',215,1)]).
word('glycidy',[r('glycid',339,1)]).
word('goldoniho',[r('Goldoni',232,1)]).
word('golf',[r('golf',178,1)]).
word('golgatu',[r('Golgata',331,1)]).
word('goodwill',[r('goodwill',178,5),r('Goodwill',1,1),r('goodwill',347,1)]).
word('goodwillu',[r('goodwill',232,5)]).
word('grains',[r('grains',421,1)]).
word('granty',[r('grant',339,1)]).
word('gulon',[r('Gulon',178,1)]).
word('gumovým',[r('gumový',281,1)]).
word('gymnastiku',[r('gymnastika',331,1)]).
word('h)',[r('h)',1,21)]).
word('h.',[r('H.',1,2)]).
word('ha',[r('ha',423,9)]).
word('haken',[r('Haken',178,1)]).
word('handl',[r('Handl',178,1)]).
word('hasý',[r('hasit',3,1)]).
word('havlíčkobrodské',[r('havlíčkobrodský',219,1)]).
word('hdp',[r('HDP',423,2)]).
word('hebkost',[r('hebkost',331,1)]).
word('hebkou',[r('hebký',269,1),r('hebka',269,1)]).
word('hebká',[r('hebký',186,1)]).
word('hedvábný',[r('hedvábný',346,1)]).
word('hejna',[r('hejno',241,1)]).
word('hektar',[r('ha',178,1)]).
word('hektaru',[r('ha',232,1),r('hektar',347,1)]).
word('hektarů',[r('hektar',229,1)]).
word('helsinkách',[r('Helsinky',322,1)]).
word('hemangiomy',[r('hemangiom',170,1)]).
word('henzl',[r('Henzl',178,1)]).
word('herecké',[r('herecký',191,1)]).
word('hereckém',[r('herecký',346,1)]).
word('hereckých',[r('herecký',228,1)]).
word('herlikanu',[r('Herlikan',347,1)]).
word('hezkou',[r('hezký',268,1)]).
word('hezky',[r('hezky',432,1)]).
word('hezké',[r('hezký',329,1),r('hezký',219,1)]).
word('heřmánkovými',[r('heřmánkový',277,1)]).
word('heřmánku',[r('heřmánek',232,1)]).
word('hidradenomy',[r('hidradenom',339,2)]).
word('historii',[r('historie',331,1)]).
word('historika',[r('historik',232,1)]).
word('hladem',[r('hlad',282,1)]).
word('hladinou',[r('hladina',269,2)]).
word('hladinu',[r('hladina',331,2)]).
word('hladká',[r('hladký',159,1)]).
word('hladký',[r('hladký',346,1)]).
word('hladkým',[r('hladký',281,1)]).
word('hladím',[r('hladit',90,1)]).
word('hlas',[r('hlas',178,3)]).
word('hlasovacích',[r('hlasovací',237,1)]).
word('hlasově',[r('hlasově',432,1)]).
word('hlasu',[r('hlas',347,1)]).
word('hlava',[r('hlava',161,11)]).
word('hlavičky',[r('hlavička',221,1)]).
word('hlavní',[r('hlavní',329,2),r('hlavní',159,2),r('hlavní',338,2),r('hlavní',219,1),r('hlavní',152,1)]).
word('hlavních',[r('hlavní',215,3),r('hlavní',228,3)]).
word('hlavním',[r('hlavní',290,1)]).
word('hlavními',[r('hlavní',277,1)]).
word('hlavně',[r('hlavně',432,10)]).
word('hlavo',[r('hlava',331,1)]).
word('hlavou',[r('hlava',269,3)]).
word('hlavu',[r('hlava',331,4)]).
word('hlavy',[r('hlava',221,2)]).
word('hle',[r('hle',1,2)]).
word('hledat',[r('hledat',64,3)]).
word('hlediska',[r('hledisko',241,12),r('hledisko',355,1)]).
word('hlediskem',[r('hledisko',291,2)]).
word('hledl',[r('pohlédnout',129,1)]).
word('hledá',[r('hledat',94,4)]).
word('hledáme',[r('hledat',87,1)]).
word('hledání',[r('hledání',360,1)]).
word('hledí',[r('hledět',94,1)]).
word('hledím',[r('hledět',90,1)]).
word('hleděl',[r('hledět',75,1)]).
word('hlinišť',[r('hliniště',238,1)]).
word('hloubky',[r('hloubka',221,1)]).
word('hloub’',[r('hloub',269,1)]).
word('hloupém',[r('hloupý',346,1)]).
word('hlubinami',[r('hlubina',265,1)]).
word('hlubinou',[r('hlubina',269,1)]).
word('hlubičů',[r('hlubič',229,1)]).
word('hluboka',[r('hluboko',241,1)]).
word('hluboko',[r('hluboko',432,2)]).
word('hluboký',[r('hluboký',176,1)]).
word('hlubší',[r('hluboký',329,1),r('hluboký',176,1)]).
word('hluk',[r('hluk',178,2)]).
word('hlučel',[r('hlučet',75,1)]).
word('hlučné',[r('hlučný',338,1),r('hlučný',329,1)]).
word('hlučný',[r('hlučný',346,1)]).
word('hlučných',[r('hlučný',237,1)]).
word('hlučně',[r('hlučně',432,1)]).
word('hlučí',[r('hlučet',94,1)]).
word('hlíny',[r('hlína',221,1)]).
word('hmotné',[r('hmotný',338,2)]).
word('hmotného',[r('hmotný',231,22)]).
word('hmotném',[r('hmotný',346,1)]).
word('hmotný',[r('hmotný',176,9),r('hmotný',346,7),r('hmotný',1,7)]).
word('hmotným',[r('hmotný',281,1)]).
word('hmotně',[r('hmotně',432,1)]).
word('hmoty',[r('hmota',153,1),r('hmota',221,1)]).
word('hned',[r('hned',432,3)]).
word('hnisání',[r('hnisání',193,1)]).
word('hnutí',[r('hnutí',241,3),r('hnutí',360,2)]).
word('hnáti',[r('hnát',64,1)]).
word('hnízdo',[r('hnízdo',360,1)]).
word('hnědé',[r('hnědý',320,2)]).
word('hnědému',[r('hnědý',346,1)]).
word('hnět’',[r('hníst',94,1)]).
word('hněvy',[r('hněv',339,1)]).
word('ho',[r('on',345,5),r('on',372,1)]).
word('hodin',[r('hodina',216,1)]).
word('hodiny',[r('hodina',221,1)]).
word('hodinách',[r('hodina',322,1)]).
word('hodková',[r('Hodková',161,1)]).
word('hodni',[r('hodný',420,1)]).
word('hodnocena',[r('hodnocený',68,1)]).
word('hodnocení',[r('hodnocení',360,2),r('hodnocení',193,1),r('hodnocení',241,1)]).
word('hodnot',[r('hodnota',216,2)]).
word('hodnota',[r('hodnota',161,14),r('hodnota',1,1)]).
word('hodnotami',[r('hodnota',265,1)]).
word('hodnotou',[r('hodnota',269,48)]).
word('hodnotu',[r('hodnota',331,13)]).
word('hodnoty',[r('hodnota',221,39),r('hodnota',153,4),r('hodnota',322,1)]).
word('hodnotách',[r('hodnota',322,1)]).
word('hodnotě',[r('hodnota',331,3)]).
word('hodně',[r('hodně',432,1)]).
word('hoduje',[r('hodovat',94,1)]).
word('hoiho',[r('hoiho',1,1)]).
word('holou',[r('holý',329,1)]).
word('holubici',[r('holubice',331,1)]).
word('honební',[r('honební',186,2)]).
word('honza',[r('Honza',178,1)]).
word('honzou',[r('Honza',282,1)]).
word('honzovi',[r('Honza',347,1)]).
word('honzovy',[r('honzův',219,1)]).
word('hor',[r('hor',216,1),r('hora',216,1)]).
word('horami',[r('hora',265,1)]).
word('horizontu',[r('horizont',347,2)]).
word('horkou',[r('horký',268,1)]).
word('horku',[r('horko',360,1)]).
word('horká',[r('horký',159,1)]).
word('horkém',[r('horký',359,1)]).
word('horkých',[r('horký',338,1)]).
word('hormony',[r('hormon',170,1)]).
word('hormonálních',[r('hormonální',320,1)]).
word('horní',[r('horní',186,1)]).
word('horních',[r('horní',228,1)]).
word('horním',[r('horní',359,2)]).
word('horou',[r('hora',269,1)]).
word('horoucně',[r('horoucně',432,1)]).
word('horské',[r('horský',219,1),r('horský',320,1)]).
word('horských',[r('horský',320,4)]).
word('horu',[r('hora',331,2)]).
word('hory',[r('hora',221,2),r('hora',153,1),r('hora',322,1)]).
word('horách',[r('hora',322,1)]).
word('hospodaření',[r('hospodaření',241,33),r('hospodaření',1,27),r('hospodaření',360,4)]).
word('hospodaří',[r('hospodařit',413,2),r('hospodařit',414,1)]).
word('hospodařící',[r('hospodařící',9,1)]).
word('hospodina',[r('Hospodin',232,1)]).
word('hospodine',[r('hospodin',347,1)]).
word('hospodářskou',[r('hospodářský',329,1)]).
word('hospodářské',[r('hospodářský',169,1),r('hospodářský',329,1)]).
word('hospodářského',[r('hospodářský',231,3)]).
word('hospodářském',[r('hospodářský',359,1)]).
word('hospodářský',[r('hospodářský',346,4)]).
word('hospodářských',[r('hospodářský',215,1),r('hospodářský',228,1)]).
word('hospodářským',[r('hospodářský',281,2)]).
word('hospodářství',[r('hospodářství',241,3)]).
word('hosté',[r('host',170,1)]).
word('hotovosti',[r('hotovost',221,1),r('hotovost',331,1)]).
word('hotovostí',[r('hotovost',216,1)]).
word('hotových',[r('hotový',228,1)]).
word('hotovým',[r('hotový',281,1)]).
word('houby',[r('houba',322,1)]).
word('hovor',[r('hovor',178,1),r('hovor',347,1)]).
word('hovoru',[r('hovor',232,1)]).
word('hovořil',[r('hovořit',75,1)]).
word('hoře',[r('hora',331,1),r('hoře',322,1)]).
word('hořel',[r('hořet',75,1)]).
word('hořice',[r('Hořice',153,1)]).
word('hořký',[r('hořký',176,1)]).
word('hoří',[r('hořet',89,2),r('hořet',94,1)]).
word('hořícího',[r('hořící',25,1)]).
word('hořícím',[r('hořící',36,1)]).
word('hoši',[r('hoch',170,2)]).
word('hra',[r('hra',161,1)]).
word('hradec',[r('Hradec',178,1)]).
word('hradech',[r('hrad',339,1)]).
word('hrady',[r('Hrady',170,2)]).
word('hradě',[r('hrad',347,1)]).
word('hraje',[r('hrát',94,1)]).
word('hranici',[r('hranice',331,1)]).
word('hravá',[r('hravý',159,1)]).
word('hrdi',[r('hrd',420,1)]).
word('hrdinou',[r('hrdina',282,1)]).
word('hrdinů',[r('hrdina',229,1)]).
word('hrdinům',[r('hrdina',339,1)]).
word('hrdé',[r('hrdý',219,1)]).
word('hrdý',[r('hrdý',176,1)]).
word('hrdě',[r('hrdě',432,2)]).
word('hrnou',[r('hrnout',89,1)]).
word('hrob',[r('hrob',347,2)]).
word('hrobech',[r('hrob',339,1)]).
word('hrobě',[r('hrob',347,1)]).
word('hromadné',[r('hromadný',329,1)]).
word('hromný',[r('hromný',346,1)]).
word('hromobitném',[r('hromobitný',346,1)]).
word('hroudu',[r('hrouda',331,1)]).
word('hroudě',[r('hrouda',331,1)]).
word('hrozny',[r('hrozen',170,1)]).
word('hrstce',[r('hrstka',331,1)]).
word('hru',[r('hra',331,1)]).
word('hrubozrnná',[r('hrubozrnný',159,1)]).
word('hrubé',[r('hrubý',219,2)]).
word('hrubě',[r('hrubě',432,1)]).
word('hrubší',[r('hrubý',320,2)]).
word('hruď',[r('hruď',331,1)]).
word('hry',[r('hra',221,1),r('hra',153,1)]).
word('hráli',[r('hrát',73,1)]).
word('hrází',[r('hráz',216,1)]).
word('hubí',[r('hubit',94,1)]).
word('hudba',[r('hudba',161,1)]).
word('hustotě',[r('hustota',331,1)]).
word('hučí',[r('hučet',89,1)]).
word('hvězda',[r('hvězda',161,1)]).
word('hvězdný',[r('hvězdný',346,1)]).
word('hvězdy',[r('hvězda',322,1)]).
word('hvězdám',[r('hvězda',322,3)]).
word('hybké',[r('hybký',152,1)]).
word('hydratační',[r('hydratační',338,1)]).
word('hydratujících',[r('hydratující',22,1)]).
word('hydraulický',[r('hydraulický',346,1)]).
word('hydrologický',[r('hydrologický',346,1)]).
word('hydromeliorační',[r('hydromeliorační',346,1)]).
word('hydroprojektem',[r('Hydroprojekt',282,1)]).
word('hydrosféry',[r('hydrosféra',221,1)]).
word('hydrotechniky',[r('hydrotechnika',221,1)]).
word('hygiena',[r('hygiena',161,1)]).
word('hygienickým',[r('hygienický',281,1)]).
word('hygienu',[r('hygiena',331,1)]).
word('hyna',[r('hynout',5,1)]).
word('hynoucími',[r('hynoucí',32,1)]).
word('hypnotika',[r('hypnotikum',187,1)]).
word('hádá',[r('hádat',94,1)]).
word('hálkem',[r('Hálek',282,1)]).
word('hýření',[r('hýření',360,1)]).
word('hýří',[r('hýřit',94,1)]).
word('hřbety',[r('hřbet',339,1)]).
word('hře',[r('hra',331,1)]).
word('hřebů',[r('hřeb',229,1)]).
word('hřešit',[r('hřešit',64,1)]).
word('hřmění',[r('hřmění',360,1)]).
word('hřích',[r('hřích',347,1)]).
word('hříchu',[r('hřích',232,1)]).
word('i',[r('i',433,189)]).
word('i)',[r('i)',1,10)]).
word('i.',[r('I.',1,4)]).
word('ideami',[r('idea',265,1)]).
word('ideje',[r('idea',153,1)]).
word('identifikaci',[r('identifikace',331,1)]).
word('identifikační',[r('identifikační',191,1)]).
word('identifikačních',[r('identifikační',228,1)]).
word('identifikačního',[r('identifikační',231,1)]).
word('identifikačním',[r('identifikační',281,1)]).
word('identifikátor',[r('identifikátor',347,1)]).
word('ideové',[r('ideový',219,1)]).
word('ideově',[r('ideově',432,1)]).
word('ideálů',[r('ideál',229,1)]).
word('igup',[r('IGUP',423,1)]).
word('ii',[r('II',435,2)]).
word('ii.',[r('II.',1,2)]).
word('iii',[r('III',435,2)]).
word('iii.',[r('III.',1,1)]).
word('ilusorní',[r('ilusorní',329,1)]).
word('imponovat',[r('imponovat',64,1)]).
word('imuz',[r('IMUZ',423,1)]).
word('ind',[r('Ind',178,1)]).
word('individuální',[r('individuální',329,1)]).
word('individuálního',[r('individuální',231,1)]).
word('individuálním',[r('individuální',359,1),r('individuální',346,1)]).
word('indulona',[r('Indulona',161,1)]).
word('infarkt',[r('infarkt',178,1)]).
word('infekce',[r('infekce',221,1)]).
word('informace',[r('informace',322,33),r('informace',153,15),r('informace',161,14),r('informace',221,6)]).
word('informacemi',[r('informace',265,1)]).
word('informaci',[r('informace',331,15)]).
word('informací',[r('informace',216,24)]).
word('informační',[r('informační',346,1),r('informační',329,1)]).
word('informačního',[r('informační',231,1)]).
word('informovanosti',[r('informovanost',331,1)]).
word('informovat',[r('informovat',390,2)]).
word('informování',[r('informování',241,1)]).
word('iniciativního',[r('iniciativní',240,1)]).
word('iniciativně',[r('iniciativně',432,2)]).
word('iniciativy',[r('iniciativa',221,7)]).
word('iniciativě',[r('iniciativa',331,2)]).
word('inkasem',[r('inkaso',291,1)]).
word('insolvenčního',[r('insolvenčního',1,1)]).
word('inspirováni',[r('inspirovaný',392,1)]).
word('instituce',[r('instituce',153,3)]).
word('institucemi',[r('instituce',265,2)]).
word('institucí',[r('instituce',269,1)]).
word('institucím',[r('instituce',322,1)]).
word('instruktáž',[r('instruktáž',161,1)]).
word('instrumenty',[r('instrument',339,1)]).
word('integrace',[r('integrace',221,1)]).
word('intenzifikaci',[r('intenzifikace',331,1)]).
word('intenzitou',[r('intenzita',269,1)]).
word('intenzitu',[r('intenzita',331,1)]).
word('intenzity',[r('intenzita',221,1)]).
word('intenzivnímu',[r('intenzívní',346,1)]).
word('internacionalismu',[r('internacionalizmus',232,2)]).
word('internacionalismus',[r('internacionalizmus',178,1)]).
word('intervalu',[r('interval',347,1)]).
word('inventarizace',[r('inventarizace',221,8),r('inventarizace',161,2),r('inventarizace',1,2)]).
word('inventarizaci',[r('inventarizace',331,21)]).
word('inventarizací',[r('inventarizace',216,2),r('inventarizace',269,1)]).
word('inventarizacích',[r('inventarizace',322,1)]).
word('inventarizační',[r('inventarizační',169,3)]).
word('inventarizačních',[r('inventarizační',228,1)]).
word('inventarizačním',[r('inventarizační',359,1)]).
word('inventarizačními',[r('inventarizační',277,1)]).
word('inventarizovat',[r('inventarizovat',390,1)]).
word('inventarizován',[r('inventarizovaný',393,1)]).
word('inventur',[r('inventura',216,1)]).
word('inventurní',[r('inventurní',169,4)]).
word('inventurních',[r('inventurní',338,2)]).
word('inventurou',[r('inventura',269,2)]).
word('inventuru',[r('inventura',331,2)]).
word('inventury',[r('inventura',221,4)]).
word('inventuře',[r('inventura',331,1)]).
word('investiční',[r('investiční',219,4),r('investiční',338,2),r('investiční',329,2),r('investiční',268,2),r('investiční',320,1),r('investiční',359,1)]).
word('investičních',[r('investiční',215,1)]).
word('investičního',[r('investiční',231,1),r('investiční',240,1)]).
word('investorskými',[r('investorský',264,1)]).
word('israele',[r('Israele',178,1)]).
word('iv',[r('IV',435,1)]).
word('iv.',[r('IV.',1,2)]).
word('j)',[r('j)',1,8)]).
word('j.',[r('J.',1,1)]).
word('jablko',[r('jablko',193,1)]).
word('jak',[r('jak',432,34),r('jak',440,16),r('jako',432,3)]).
word('jakby',[r('jakby',440,1)]).
word('jako',[r('jako',440,103)]).
word('jakoby',[r('jakoby',440,2),r('jakoby',432,2)]).
word('jakosti',[r('jakost',221,1)]).
word('jakou',[r('jaký',334,1),r('jaký',272,1)]).
word('jakož',[r('jakož',440,10)]).
word('jaké',[r('jaký',334,2),r('jaký',156,1),r('jaký',342,1)]).
word('jakéhosi',[r('jakýsi',253,1)]).
word('jakékoli',[r('jakýkoliv',223,1)]).
word('jakém',[r('jaký',375,4)]).
word('jakýchkoliv',[r('jakýkoliv',248,1)]).
word('jakým',[r('jaký',307,1)]).
word('jana',[r('Jan',232,1)]).
word('jani',[r('jan',170,1)]).
word('jara',[r('jaro',241,1)]).
word('jarní',[r('jarní',219,1)]).
word('jaro',[r('jaro',193,2),r('jaro',360,1)]).
word('jaru',[r('jaro',360,1)]).
word('jase',[r('jas',347,1)]).
word('jasnou',[r('jasný',268,1)]).
word('jasné',[r('jasný',359,1)]).
word('jasně',[r('jasně',432,2)]).
word('jasu',[r('jas',347,1)]).
word('jasy',[r('jas',278,1)]).
word('jatečných',[r('jatečný',237,2)]).
word('jazyce',[r('jazyk',347,3)]).
word('jazyka',[r('jazyk',232,1)]).
word('jaře',[r('jaro',360,1)]).
word('jde',[r('jít',94,5),r('jít',414,4)]).
word('jde-li',[r('jde',1,7)]).
word('jdou',[r('jít',89,8)]).
word('jdoucích',[r('jdoucí',45,3)]).
word('je',[r('být',94,311),r('on',366,18),r('on',319,1),r('on',316,1)]).
word('jeden',[r('jeden',348,12),r('jeden',179,11)]).
word('jediné',[r('jediný',191,1)]).
word('jediným',[r('jediný',281,1)]).
word('jedině',[r('jedině',432,1)]).
word('jedna',[r('jeden',162,1)]).
word('jednající',[r('jednající',9,2),r('jednající',21,1)]).
word('jednajícími',[r('jednající',29,1)]).
word('jednalo',[r('jednat',78,1)]).
word('jedno',[r('jeden',361,3)]).
word('jednoduchého',[r('jednoduchý',240,4)]).
word('jednoduchém',[r('jednoduchý',359,1)]).
word('jednoduchým',[r('jednoduchý',281,1)]).
word('jednoho',[r('jeden',252,4),r('jeden',348,1)]).
word('jednolitost',[r('jednolitost',331,1)]).
word('jednom',[r('jeden',373,1),r('jeden',361,1)]).
word('jednomu',[r('jeden',373,1)]).
word('jednorázově',[r('jednorázově',432,1)]).
word('jednota',[r('jednota',161,1)]).
word('jednotce',[r('jednotka',331,14)]).
word('jednotek',[r('jednotka',216,82)]).
word('jednotka',[r('jednotka',161,225),r('jednotka',1,9)]).
word('jednotkami',[r('jednotka',265,14)]).
word('jednotkou',[r('jednotka',269,53)]).
word('jednotku',[r('jednotka',331,9)]).
word('jednotky',[r('jednotka',153,171),r('jednotka',221,88),r('jednotka',322,27),r('jednotky',1,1)]).
word('jednotkách',[r('jednotka',322,10)]).
word('jednotkám',[r('jednotka',322,7)]).
word('jednotlivé',[r('jednotlivý',320,4),r('jednotlivý',152,2),r('jednotlivý',219,2),r('jednotlivý',338,1),r('jednotlivý',169,1)]).
word('jednotlivého',[r('jednotlivý',231,4)]).
word('jednotlivém',[r('jednotlivý',346,2)]).
word('jednotlivý',[r('jednotlivý',176,1)]).
word('jednotlivých',[r('jednotlivý',215,16),r('jednotlivý',228,7),r('jednotlivý',320,5),r('jednotlivý',338,2),r('jednotlivý',237,1)]).
word('jednotlivými',[r('jednotlivý',287,1)]).
word('jednotlivě',[r('jednotlivě',432,3)]).
word('jednotné',[r('jednotný',219,2),r('jednotný',329,1)]).
word('jednotnému',[r('jednotný',346,2)]).
word('jednotě',[r('jednota',331,1)]).
word('jednou',[r('jeden',270,4),r('jednou',435,3),r('jednou',432,1)]).
word('jednoznačnou',[r('jednoznačný',329,1),r('jednoznačný',268,1)]).
word('jednoznačné',[r('jednoznačný',359,1)]).
word('jednoznačně',[r('jednoznačně',432,2)]).
word('jednu',[r('jeden',332,3)]).
word('jednáno',[r('jednaný',66,1)]).
word('jednání',[r('jednání',193,3),r('jednání',360,2)]).
word('jednáním',[r('jednání',291,1)]).
word('jedné',[r('jeden',222,8)]).
word('jedním',[r('jeden',305,1)]).
word('jedu',[r('jed',347,1)]).
word('jehlou',[r('jehla',269,1)]).
word('jehly',[r('jehla',221,1)]).
word('jehnědy',[r('jehněda',322,1)]).
word('jeho',[r('jeho',429,94)]).
word('jehož',[r('jehož',430,7),r('jenž',254,5)]).
word('jehožto',[r('jehožto',308,1)]).
word('jej',[r('on',372,13),r('on',345,5)]).
word('jejich',[r('jeho',429,116),r('jejich',1,6)]).
word('jejichž',[r('jejichž',430,14)]).
word('její',[r('jeho',416,8),r('jeho',358,4),r('jeho',345,3),r('jeho',203,2),r('jeho',197,2),r('jeho',175,1)]).
word('jejích',[r('jeho',366,1),r('jeho',246,1)]).
word('jejího',[r('jeho',251,7)]).
word('jejím',[r('jeho',372,5),r('jeho',302,2)]).
word('jejími',[r('jeho',296,1)]).
word('jejímu',[r('jeho',372,1)]).
word('jejímž',[r('jejíž',303,3)]).
word('jejíž',[r('jejíž',417,1)]).
word('jelen',[r('jelen',178,1)]).
word('jelenu',[r('jelen',347,1)]).
word('jeleními',[r('jelení',277,1)]).
word('jelikož',[r('jelikož',440,1)]).
word('jemnou',[r('jemný',329,2),r('jemný',268,1)]).
word('jemná',[r('jemný',159,1)]).
word('jemné',[r('jemný',219,1),r('jemný',152,1)]).
word('jemného',[r('jemný',240,1)]).
word('jemný',[r('jemný',346,1)]).
word('jemným',[r('jemný',281,3)]).
word('jemně',[r('jemně',432,2)]).
word('jemu',[r('on',345,3),r('on',372,1)]).
word('jen',[r('jen',436,66)]).
word('jenom',[r('jenom',436,5)]).
word('jenž',[r('jenž',181,15)]).
word('jest',[r('být',94,9)]).
word('jestli',[r('jestli',440,1)]).
word('jestliže',[r('jestliže',440,14)]).
word('jet',[r('jet',390,1)]).
word('jevů',[r('jev',229,1)]).
word('ještě',[r('ještě',432,19)]).
word('jež',[r('jenž',164,10),r('jenž',369,5),r('jenž',172,5),r('jenž',161,2),r('jenž',156,2),r('jenž',200,2),r('jenž',189,1),r('jenž',195,1),r('jenž',181,1)]).
word('ji',[r('on',328,17)]).
word('jich',[r('on',246,6),r('jeho',255,2),r('on',255,1),r('jejich',255,1)]).
word('jichž',[r('jenž',249,2),r('jejichž',369,1)]).
word('jihomoravském',[r('jihomoravský',346,1)]).
word('jim',[r('on',366,15)]).
word('jimi',[r('on',296,3)]).
word('jimiž',[r('jenž',299,6)]).
word('jimž',[r('jenž',369,2),r('jenž',342,1)]).
word('jinak',[r('jinak',432,34)]).
word('jinakým',[r('jinaký',338,1)]).
word('jindy',[r('jindy',432,1)]).
word('jinou',[r('jiný',329,9),r('jiný',268,1)]).
word('jiná',[r('jiný',159,6),r('jiný',186,3),r('jiná',1,1)]).
word('jiné',[r('jiný',152,9),r('jiný',219,8),r('jiný',320,7),r('jiný',329,6),r('Jiné',1,5),r('jiný',359,3),r('jiný',338,2),r('jiný',169,1)]).
word('jiného',[r('jiný',240,4),r('jiný',231,2)]).
word('jiném',[r('jiný',359,2),r('jiný',346,1)]).
word('jinému',[r('jiný',346,10)]).
word('jiní',[r('jiný',169,2)]).
word('jiný',[r('Jiný',1,6),r('jiný',176,5),r('jiný',346,4)]).
word('jiných',[r('jiný',237,22),r('jiný',228,9),r('jiný',320,4),r('jiný',215,3)]).
word('jiným',[r('jiný',281,7),r('jiný',320,1),r('jiný',338,1)]).
word('jinými',[r('jiný',264,5)]).
word('jiskrou',[r('jiskra',269,2)]).
word('jiskru',[r('jiskra',331,1)]).
word('jiskří',[r('jiskřit',94,1)]).
word('jistotu',[r('jistota',331,1)]).
word('jistá',[r('jistý',159,1)]).
word('jisté',[r('jistý',359,1)]).
word('jistě',[r('jistě',432,3)]).
word('jitro',[r('jitro',360,1)]).
word('jitru',[r('jitro',360,1)]).
word('jizvy',[r('jizva',322,1)]).
word('jiří',[r('Jiří',178,1)]).
word('jiřího',[r('Jiří',232,1)]).
word('již',[r('již',432,20),r('jenž',172,1),r('jenž',334,1)]).
word('jižní',[r('jižní',329,1)]).
word('jmenovitou',[r('jmenovitý',268,8),r('jmenovitý',329,1)]).
word('jmenovitými',[r('jmenovitý',264,1)]).
word('jmenují',[r('jmenovat',142,1)]).
word('jmeny',[r('jméno',288,1)]).
word('jména',[r('jméno',355,1)]).
word('jménem',[r('jméno',291,5)]).
word('jméno',[r('jméno',360,2)]).
word('jmění',[r('jmění',241,16),r('jmění',193,3),r('jmění',360,1)]).
word('jordanských',[r('jordanský',228,1)]).
word('jrd',[r('JRD',426,1)]).
word('jsem',[r('být',90,13)]).
word('jsi',[r('být',93,3),r('být',75,1),r('být',14,1),r('být',39,1),r('být',74,1),r('být',62,1),r('být',18,1)]).
word('jsme',[r('být',87,11)]).
word('jsou',[r('být',89,187)]).
word('jste',[r('být',88,11)]).
word('jugoslávií',[r('Jugoslávie',269,1)]).
word('jugoslávské',[r('jugoslávský',219,1)]).
word('junoše',[r('junoš',178,1),r('Junoš',347,1)]).
word('juž',[r('už',432,2)]).
word('jzd',[r('JZD',426,6)]).
word('já',[r('já',201,10)]).
word('jásotu',[r('jásot',232,1)]).
word('jásáš',[r('jásat',93,1)]).
word('jí',[r('on',328,18),r('on',267,2)]).
word('jídel',[r('jídlo',238,1)]).
word('jídla',[r('jídlo',355,1)]).
word('jídlo',[r('jídlo',193,1)]).
word('jílovém',[r('Jílové',360,1)]).
word('jímavým',[r('jímavý',290,1)]).
word('jímž',[r('jenž',307,1)]).
word('jít',[r('jít',64,1)]).
word('jízdou',[r('jízda',269,1)]).
word('jíž',[r('jenž',334,1)]).
word('jč',[r('JČ',431,1),r('jč',431,1)]).
word('k',[r('k',381,382),r('k',1,10),r('k',382,1)]).
word('k)',[r('k)',1,4)]).
word('k.',[r('K.',1,3)]).
word('kadeř',[r('kadeř',161,1)]).
word('kaina',[r('Kain',347,1)]).
word('kajícnice',[r('kajícnice',221,2)]).
word('kající',[r('kající',43,1)]).
word('kalendářní',[r('kalendářní',346,3)]).
word('kalendářních',[r('kalendářní',228,1)]).
word('kalendářního',[r('kalendářní',231,7)]).
word('kalendářním',[r('kalendářní',281,1),r('kalendářní',346,1)]).
word('kalkulace',[r('kalkulace',221,1)]).
word('kalkulaci',[r('kalkulace',331,1)]).
word('kalmik',[r('Kalmik',178,1)]).
word('kalnou',[r('kalný',329,1)]).
word('kalná',[r('kalný',159,2)]).
word('kalným',[r('kalný',281,1)]).
word('kalorickou',[r('kalorický',329,1)]).
word('kalorické',[r('kalorický',320,1)]).
word('kalí',[r('kalit',94,1)]).
word('kam',[r('kam',432,5)]).
word('kamelií',[r('kamélie',152,1)]).
word('kamene',[r('kámen',232,1)]).
word('kamenném',[r('kamenný',346,3)]).
word('kameny',[r('kámen',278,1),r('kámen',339,1)]).
word('kamenů',[r('kámen',229,1)]).
word('kamid',[r('Kamid',178,1)]).
word('kamčadále',[r('Kamčadál',347,1)]).
word('kanaán',[r('Kanaán',347,1)]).
word('kancelář',[r('kancelář',331,1)]).
word('kanceláři',[r('kancelář',331,1)]).
word('kancelářích',[r('kancelář',322,1)]).
word('kanci',[r('kanec',347,1)]).
word('kanobčan',[r('Kanobčan',178,1)]).
word('kanálu',[r('kanál',232,1)]).
word('kanálů',[r('kanál',229,1)]).
word('kapacit',[r('kapacita',216,1)]).
word('kapacitu',[r('kapacita',331,1)]).
word('kapacity',[r('kapacita',221,1)]).
word('kapesníčkem',[r('kapesníček',282,1)]).
word('kapiláry',[r('kapilára',153,1)]).
word('kapitalizovaných',[r('kapitalizovaný',228,2)]).
word('kapitalizovanými',[r('kapitalizovaný',277,1)]).
word('kapitál',[r('kapitál',178,4),r('kapitál',1,3),r('kapitál',347,3)]).
word('kapitálové',[r('kapitálový',169,2)]).
word('kapitálu',[r('kapitál',232,19),r('kapitál',347,15),r('kapitálu',1,1)]).
word('karet',[r('karta',216,1)]).
word('karieru',[r('kariéra',331,1)]).
word('karlovy',[r('Karlův',169,4)]).
word('kartám',[r('karta',322,1)]).
word('kartáčkem',[r('kartáček',282,1)]).
word('katastru',[r('katastr',232,2)]).
word('katastrálnímu',[r('katastrální',346,1)]).
word('kategorie',[r('kategorie',153,2),r('kategorie',221,1)]).
word('kategorii',[r('kategorie',331,2)]).
word('kategorií',[r('kategorie',216,4)]).
word('kašpar',[r('Kašpar',178,1)]).
word('každodenní',[r('každodenní',359,1)]).
word('každodenním',[r('každodenní',290,1)]).
word('každoročně',[r('každoročně',432,2)]).
word('každou',[r('každý',329,8)]).
word('každá',[r('každý',159,6)]).
word('každé',[r('každý',219,3),r('každý',329,2),r('každý',359,1)]).
word('každého',[r('každý',231,6),r('každý',346,1)]).
word('každý',[r('každý',176,7),r('každý',346,3)]).
word('každým',[r('každý',281,1)]).
word('kde',[r('kde',432,27)]).
word('kdes',[r('kdesi',432,2)]).
word('kdež',[r('kdež',440,2)]).
word('kdo',[r('kdo',183,6)]).
word('kdož',[r('kdo',183,1)]).
word('kdy',[r('kdy',432,34),r('když',432,1)]).
word('kdykoli',[r('kdykoliv',432,2)]).
word('kdys',[r('kdysi',432,4),r('kdysi',205,1),r('kdys',432,1)]).
word('kdysi',[r('kdysi',432,2)]).
word('když',[r('když',440,18)]).
word('ke',[r('k',381,114),r('ke',1,4)]).
word('kekkonen',[r('Kekkonen',178,1)]).
word('keratóze',[r('keratóza',331,1)]).
word('keratózy',[r('keratóza',153,1)]).
word('keře',[r('keř',170,1)]).
word('keři',[r('keř',278,1)]).
word('keřiska',[r('keřisko',187,1)]).
word('keřkovský',[r('keřkovský',176,1)]).
word('keřů',[r('keř',229,1)]).
word('kilogramy',[r('kilogram',170,1)]).
word('kina',[r('kino',241,1)]).
word('kirina',[r('Kirin',347,1)]).
word('kladené',[r('kladený',338,1)]).
word('kladeče',[r('kladeč',232,1)]).
word('kladli',[r('klást',73,1)]).
word('kladly',[r('klást',406,1)]).
word('kladná',[r('kladný',159,1)]).
word('kladného',[r('kladný',231,1)]).
word('kladnému',[r('kladný',346,1)]).
word('kladný',[r('kladný',176,3),r('Kladný',1,1)]).
word('kladně',[r('kladně',432,1)]).
word('klam',[r('klam',347,1)]).
word('klaxony',[r('klaxon',339,1)]).
word('klesají',[r('klesat',89,1)]).
word('klesla',[r('klesnout',135,1)]).
word('klesne',[r('klesnout',146,1)]).
word('klesneš',[r('klesnout',144,1)]).
word('klesá',[r('klesat',94,5)]).
word('kletbami',[r('kletba',265,1)]).
word('klečel',[r('klečet',75,2)]).
word('klidem',[r('klid',282,1)]).
word('klidné',[r('klidný',359,1)]).
word('klidný',[r('klidný',176,1)]).
word('klidným',[r('klidný',281,1)]).
word('klidně',[r('klidně',432,1)]).
word('klopil',[r('klopit',75,1)]).
word('klouzavá',[r('klouzavý',159,1)]).
word('klín',[r('klín',347,1)]).
word('klínem',[r('klín',282,1)]).
word('klínu',[r('klín',347,1)]).
word('kmenové',[r('kmenový',359,1)]).
word('kmeta',[r('kmet',347,1)]).
word('kmital',[r('kmitat',75,2)]).
word('kmínu',[r('kmín',232,1)]).
word('knih',[r('kniha',216,10)]).
word('kniha',[r('kniha',161,2)]).
word('knihkupeckých',[r('knihkupecký',228,1)]).
word('knihomolem',[r('knihomol',282,1)]).
word('knihu',[r('kniha',331,1)]).
word('knihy',[r('kniha',153,9),r('kniha',221,7),r('kniha',322,6)]).
word('knihách',[r('kniha',322,11)]).
word('knize',[r('kniha',331,6)]).
word('knižním',[r('knižní',290,1)]).
word('knv',[r('KNV',423,2)]).
word('knížečka',[r('knížečka',161,1)]).
word('knížku',[r('knížka',331,1)]).
word('knížky',[r('knížka',221,1)]).
word('kněžku',[r('kněžka',331,1)]).
word('koaguluje',[r('koagulovat',414,1)]).
word('kobku',[r('kobka',331,2)]).
word('kohorty',[r('kohorta',153,1)]).
word('kol',[r('kolem',256,1),r('okolo',256,1)]).
word('kola',[r('kolo',355,1)]).
word('kolagenní',[r('kolagenní',186,1)]).
word('kolagenních',[r('kolagenní',237,2)]).
word('kolektiv',[r('kolektiv',347,2),r('kolektiv',178,2)]).
word('kolektivech',[r('kolektiv',339,2)]).
word('kolektivní',[r('kolektivní',176,2),r('kolektivní',346,2),r('kolektivní',329,1),r('kolektivní',219,1)]).
word('kolektivního',[r('kolektivní',231,1)]).
word('kolektivním',[r('kolektivní',281,1)]).
word('kolektivů',[r('kolektiv',229,2)]).
word('kolektivům',[r('kolektiv',339,1)]).
word('kolem',[r('kolem',258,7)]).
word('kolik',[r('kolik',379,2)]).
word('kolkolem',[r('kolkolem',309,1)]).
word('kolo',[r('kolo',360,1)]).
word('kolumbové',[r('Kolumbus',170,1)]).
word('kolébal',[r('kolébat',75,1)]).
word('kolébku',[r('kolébka',331,1)]).
word('kolíně',[r('Kolín',347,1)]).
word('komanditistům',[r('komanditista',339,2)]).
word('komanditní',[r('komanditní',219,1)]).
word('komanditních',[r('komanditní',215,2)]).
word('kombajn',[r('kombajn',347,1)]).
word('kombajny',[r('kombajn',339,1),r('kombajn',170,1)]).
word('kombinací',[r('kombinace',269,1)]).
word('komediální',[r('komediální',329,1)]).
word('komedony',[r('komedon',278,1)]).
word('komise',[r('komise',161,2),r('komise',221,1)]).
word('komodity',[r('komodita',221,2)]).
word('komořího',[r('komoří',232,1)]).
word('komplementářům',[r('komplementář',339,1)]).
word('komplexní',[r('Komplexní',1,1),r('komplexní',219,1),r('komplexní',329,1),r('komplexní',152,1)]).
word('komplexních',[r('komplexní',228,3),r('komplexních',1,1),r('komplexní',320,1),r('komplexní',354,1)]).
word('komplexně',[r('komplexně',432,3)]).
word('komplexu',[r('komplex',232,1)]).
word('komponent',[r('komponenta',216,1)]).
word('komponenta',[r('komponenta',161,2)]).
word('komponentního',[r('komponentní',240,6)]).
word('komponentou',[r('komponenta',269,1)]).
word('komponenty',[r('komponenta',221,9),r('komponenta',170,1),r('komponenta',322,1),r('komponenta',339,1)]).
word('komu',[r('kdo',352,1)]).
word('komunikace',[r('komunikace',153,1)]).
word('komunikaci',[r('komunikace',331,1)]).
word('komunismu',[r('komunizmus',232,1)]).
word('komunistickou',[r('komunistický',268,1)]).
word('komunistické',[r('komunistický',219,2)]).
word('komunistický',[r('komunistický',346,1)]).
word('komunistických',[r('komunistický',215,1)]).
word('konce',[r('konec',232,8)]).
word('koncem',[r('konec',282,7)]).
word('koncentraci',[r('koncentrace',331,1)]).
word('koncentrací',[r('koncentrace',269,1)]).
word('koncentráků',[r('koncentrák',229,1)]).
word('koncepce',[r('koncepce',221,3)]).
word('konci',[r('konec',347,21)]).
word('konečné',[r('konečný',338,1)]).
word('konečný',[r('konečný',176,1)]).
word('konečným',[r('konečný',281,2)]).
word('konečně',[r('konečně',432,2)]).
word('konference',[r('konference',161,4),r('konference',221,1)]).
word('konkrétní',[r('konkrétní',219,1),r('konkrétní',346,1),r('konkrétní',169,1)]).
word('konkrétního',[r('konkrétní',240,1)]).
word('konkurs',[r('konkurs',347,2)]).
word('konkursu',[r('konkurs',232,5)]).
word('konsolidace',[r('konsolidace',221,24),r('konsolidace',161,4)]).
word('konsolidaci',[r('konsolidace',331,4)]).
word('konsolidací',[r('konsolidace',269,1)]).
word('konsolidační',[r('konsolidační',346,6),r('konsolidační',338,6),r('konsolidační',176,4),r('konsolidační',1,2)]).
word('konsolidačních',[r('konsolidační',228,2)]).
word('konsolidačního',[r('konsolidační',231,19)]).
word('konsolidačním',[r('konsolidační',346,3)]).
word('konsolidovanou',[r('konsolidovaný',329,21),r('konsolidovaný',268,5)]).
word('konsolidovaná',[r('konsolidovaný',159,19),r('konsolidovaná',1,1)]).
word('konsolidované',[r('konsolidovaný',219,45),r('konsolidovaný',329,11),r('konsolidovaný',152,8),r('konsolidovaný',320,3),r('konsolidovaný',169,1)]).
word('konsolidovaném',[r('konsolidovaný',346,1)]).
word('konsolidovaný',[r('konsolidovaný',176,2),r('konsolidovaný',346,1)]).
word('konsolidovaných',[r('konsolidovaný',215,10),r('konsolidovaný',237,1)]).
word('konsolidovány',[r('konsolidovaný',396,1)]).
word('konsolidující',[r('konsolidující',7,23),r('konsolidující',21,9),r('konsolidující',30,7),r('konsolidující',6,6),r('konsolidující',43,4),r('konsolidující',9,3),r('konsolidující',42,3),r('konsolidující',1,2),r('konsolidující',10,1)]).
word('konstatoval',[r('konstatovat',401,1)]).
word('konstrukce',[r('konstrukce',221,1)]).
word('konstrukci',[r('konstrukce',331,1)]).
word('konstrukcí',[r('konstrukce',216,1)]).
word('kontinuitu',[r('kontinuita',331,1)]).
word('kontrola',[r('kontrola',161,1)]).
word('kontrole',[r('kontrola',331,1)]).
word('kontrolní',[r('kontrolní',219,1)]).
word('kontrolních',[r('kontrolní',215,1)]).
word('kontroly',[r('kontrola',221,1)]).
word('konzervační',[r('konzervační',152,1)]).
word('konzultace',[r('konzultace',153,1)]).
word('konzultaci',[r('konzultace',331,1)]).
word('konzum',[r('konzum',347,1)]).
word('konzumních',[r('konzumní',215,1)]).
word('koníčku',[r('koníček',347,1)]).
word('koníčky',[r('koníček',339,1)]).
word('končetinách',[r('končetina',322,1)]).
word('končí',[r('končit',414,2)]).
word('končící',[r('končící',10,1)]).
word('kooperaci',[r('kooperace',331,1)]).
word('koordinační',[r('koordinační',159,1)]).
word('kopat',[r('kopat',64,1)]).
word('kopí',[r('kopí',360,1)]).
word('koranda',[r('Koranda',178,1)]).
word('korekce',[r('korekce',161,1)]).
word('koruny',[r('koruna',221,1)]).
word('koráby',[r('koráb',170,1)]).
word('korál',[r('korál',347,1)]).
word('kos',[r('kos',347,1)]).
word('kosmetickou',[r('kosmetický',329,1),r('kosmetický',268,1)]).
word('kosmetické',[r('kosmetický',219,1),r('kosmetický',338,1)]).
word('kosmetických',[r('kosmetický',338,1)]).
word('kosmetika',[r('kosmetika',161,1)]).
word('kosmetiky',[r('kosmetika',221,1)]).
word('kosmetičkou',[r('kosmetička',269,1)]).
word('kosmetologii',[r('kosmetologie',331,1)]).
word('kostjakova',[r('Kostjakov',232,1)]).
word('kostí',[r('kost',269,1)]).
word('kotev',[r('kotva',161,1)]).
word('kotoučem',[r('kotouč',282,1)]).
word('kotouči',[r('kotouč',278,1)]).
word('kotví',[r('kotvit',89,1)]).
word('koupel',[r('koupel',161,3)]).
word('koupele',[r('koupel',153,2)]).
word('koupené',[r('koupený',329,1)]).
word('koupeném',[r('koupený',346,1)]).
word('koupá',[r('koupat',94,2)]).
word('koupí',[r('koupě',269,2),r('koupit',414,1)]).
word('koupě',[r('koupě',221,2),r('koupě',161,1)]).
word('koutku',[r('koutek',347,1),r('koutek',232,1)]).
word('kouzelnice',[r('kouzelnice',161,1)]).
word('kouzelný',[r('kouzelný',176,1)]).
word('kouzla',[r('kouzlo',241,1)]).
word('kouzlit',[r('kouzlit',64,1)]).
word('kouř',[r('kouř',178,1)]).
word('kouření',[r('kouření',193,1)]).
word('kov',[r('kov',347,2)]).
word('kovy',[r('kov',170,1)]).
word('kovů',[r('kov',229,2)]).
word('kozáka',[r('Kozák',232,1)]).
word('koře',[r('kořit',94,1)]).
word('kořen',[r('kořen',347,1)]).
word('kořene',[r('kořen',232,1)]).
word('kořenech',[r('kořen',339,1)]).
word('kořeny',[r('kořen',339,1)]).
word('kořeněná',[r('kořeněný',354,1)]).
word('kořeněné',[r('kořeněný',169,1)]).
word('kožní',[r('kožní',320,1),r('kožní',176,1),r('kožní',186,1)]).
word('kožního',[r('kožní',240,1)]).
word('kožním',[r('kožní',359,1)]).
word('kpvs',[r('KPVS',423,1)]).
word('kpředu',[r('kpředu',432,1)]).
word('krab',[r('krab',178,1)]).
word('krahujcev',[r('krahujec',229,1)]).
word('kraj',[r('kraj',178,3),r('kraj',347,2)]).
word('kraje',[r('kraj',232,2),r('kraj',178,1)]).
word('kraji',[r('kraj',347,3)]).
word('krajinné',[r('krajinný',338,1)]).
word('krajinného',[r('krajinný',240,1)]).
word('krajiny',[r('krajina',221,8)]).
word('krajinářsky',[r('krajinářsky',432,1)]).
word('krajině',[r('krajina',331,1)]).
word('krajích',[r('kraj',339,2)]).
word('kratochvílovi',[r('Kratochvíl',347,1)]).
word('kratší',[r('krátký',329,3),r('krátký',176,1),r('krátký',320,1),r('krátký',359,1)]).
word('krb',[r('KRB',434,4)]).
word('krbu',[r('krb',232,1),r('krb',347,1),r('KRB',232,1)]).
word('kresba',[r('kresba',161,1)]).
word('kreslí',[r('kreslit',89,1)]).
word('krev',[r('krev',331,1),r('krev',161,1)]).
word('krevní',[r('krevní',176,1)]).
word('kriterií',[r('kritérium',238,1)]).
word('kritické',[r('kritický',219,1)]).
word('kritéria',[r('kritérium',187,1),r('kritérium',355,1)]).
word('kritérií',[r('kritérium',238,6)]).
word('krku',[r('krk',347,1)]).
word('krmiv',[r('krmivo',238,2)]).
word('krokem',[r('krok',282,1)]).
word('krokodilu',[r('krokodýl',347,1)]).
word('kroky',[r('krok',170,1)]).
word('kromě',[r('kromě',258,15)]).
word('krotkou',[r('krotký',269,1)]).
word('krouživými',[r('krouživý',277,1)]).
word('kruté',[r('krutý',219,1),r('krutý',191,1)]).
word('krutých',[r('krutý',228,1)]).
word('krvavě',[r('krvavě',432,2)]).
word('krve',[r('krev',221,3)]).
word('krvi',[r('krev',331,3)]).
word('krvácejí',[r('krvácet',89,1)]).
word('krvácet',[r('krvácet',64,1)]).
word('krákorala',[r('krákorat',71,1)]).
word('krále',[r('král',232,1)]).
word('království',[r('království',241,1)]).
word('králové',[r('Králové',431,1)]).
word('králuje',[r('kralovat',94,1)]).
word('králů',[r('král',229,2)]).
word('krás',[r('krása',216,1)]).
word('kráse',[r('krása',331,5)]).
word('krásnou',[r('krásný',329,1)]).
word('krásná',[r('krásný',159,1)]).
word('krásné',[r('krásný',219,1)]).
word('krásou',[r('krása',269,2)]).
word('krásu',[r('krása',331,2)]).
word('krásy',[r('krása',221,1)]).
word('krátkodobé',[r('Krátkodobé',1,6),r('krátkodobý',338,4),r('krátkodobý',320,4),r('krátkodobý',152,2)]).
word('krátkodobém',[r('krátkodobý',346,2)]).
word('krátkodobý',[r('krátkodobý',152,1),r('krátkodobý',176,1)]).
word('krátkodobých',[r('krátkodobý',228,2),r('krátkodobý',215,1)]).
word('krátkodobým',[r('krátkodobý',281,1)]).
word('krátká',[r('krátký',159,1)]).
word('kráčel',[r('kráčet',75,1)]).
word('kráčela',[r('kráčet',71,1)]).
word('krém',[r('krém',178,4),r('krém',347,2)]).
word('krémech',[r('krém',339,1)]).
word('krémem',[r('krém',282,2)]).
word('krému',[r('krém',232,1)]).
word('krémy',[r('krém',170,3),r('krém',278,2),r('krém',339,1)]).
word('krémů',[r('krém',229,1)]).
word('krůpějí',[r('krůpěj',260,1),r('krůpěj',216,1)]).
word('ksč',[r('KSČ',419,22)]).
word('kterou',[r('který',334,11),r('který',272,2)]).
word('která',[r('který',164,69),r('který',189,16)]).
word('které',[r('který',156,102),r('který',172,55),r('který',195,25),r('který',342,16),r('který',325,13),r('který',334,10),r('který',224,6),r('který',363,6)]).
word('kterého',[r('který',254,8)]).
word('kterém',[r('který',375,20)]).
word('kterému',[r('který',375,19)]).
word('který',[r('který',181,53),r('který',351,11)]).
word('kterých',[r('který',249,15),r('který',369,11)]).
word('kterýkoli',[r('kterýkoliv',180,1)]).
word('kterým',[r('který',369,14),r('který',307,13)]).
word('kterými',[r('který',299,3)]).
word('kteří',[r('který',172,10)]).
word('ku',[r('k',381,6)]).
word('kudy',[r('kudy',432,1)]).
word('kukuřice',[r('kukuřice',161,1)]).
word('kukuřici',[r('kukuřice',331,1)]).
word('kulatá',[r('kulatý',186,1)]).
word('kulturní',[r('kulturní',219,4),r('kulturní',152,2)]).
word('kulturních',[r('kulturní',215,2)]).
word('kultury',[r('kultura',221,1)]).
word('kupní',[r('kupní',219,2)]).
word('kuponu',[r('kupón',232,2)]).
word('kurs',[r('kurs',178,9),r('kurs',347,3)]).
word('kursem',[r('kurs',282,3)]).
word('kursové',[r('kursový',169,8),r('kursový',338,1),r('kursový',320,1)]).
word('kursový',[r('kursový',176,1)]).
word('kursových',[r('kursový',228,2)]).
word('kursu',[r('kurs',232,2)]).
word('kurzem',[r('kurs',282,1)]).
word('kurzu',[r('kurs',232,1)]).
word('kus',[r('kus',347,1)]).
word('kusové',[r('kusový',329,1)]).
word('kučera',[r('Kučera',178,2)]).
word('kv',[r('KV',423,2)]).
word('kvalifikované',[r('kvalifikovaný',338,1)]).
word('kvalifikovaném',[r('kvalifikovaný',346,1)]).
word('kvalifikovaným',[r('kvalifikovaný',281,4)]).
word('kvalitní',[r('kvalitní',219,1),r('kvalitní',169,1)]).
word('kvalitně',[r('kvalitně',432,2)]).
word('kvalitu',[r('kvalita',331,3)]).
word('kvasnic',[r('kvasnice',216,1)]).
word('kvete',[r('kvést',94,1)]).
word('kvet’',[r('kvést',94,1)]).
word('kvótách',[r('kvóta',322,1)]).
word('kvótě',[r('kvóta',331,1)]).
word('květ',[r('květ',178,6)]).
word('květinách',[r('květina',322,1)]).
word('květných',[r('květný',215,1)]).
word('květu',[r('květ',232,1)]).
word('květy',[r('květ',339,2),r('květ',170,1)]).
word('květů',[r('květ',229,3)]).
word('kyj',[r('kyj',347,1)]).
word('kypící',[r('kypící',43,1)]).
word('kyselin',[r('kyselina',216,1)]).
word('kyselina',[r('kyselina',161,1)]).
word('kyselinu',[r('kyselina',331,1)]).
word('kyseliny',[r('kyselina',221,3)]).
word('kyselou',[r('kyselý',329,1)]).
word('kyslíkové',[r('kyslíkový',152,1)]).
word('kzs',[r('KZS',423,1)]).
word('kácí',[r('kácet',94,1)]).
word('káně',[r('káně',193,1)]).
word('káva',[r('káva',161,1)]).
word('kávu',[r('káva',331,1)]).
word('kč',[r('Kč',419,18)]).
word('kčs',[r('Kčs',419,2)]).
word('křehká',[r('křehký',159,1)]).
word('křeku',[r('křek',232,1)]).
word('křeče',[r('křeč',322,1)]).
word('křeči',[r('křeč',331,1)]).
word('křik',[r('křik',178,1)]).
word('křikem',[r('křik',282,1)]).
word('křivka',[r('křivka',161,1)]).
word('křišťálových',[r('křišťálový',228,1)]).
word('křtiny',[r('Křtiny',153,1)]).
word('křtitelé',[r('křtitel',170,1)]).
word('křídel',[r('křídlo',238,1)]).
word('křídla',[r('křídlo',355,2)]).
word('křídlo',[r('křídlo',360,1)]).
word('křísí',[r('křísit',94,1)]).
word('křížek',[r('křížek',178,1)]).
word('kříženec',[r('kříženec',178,1)]).
word('křížovkám',[r('křížovka',322,1)]).
word('kůra',[r('kůra',161,1)]).
word('kůrou',[r('kůra',269,1)]).
word('kůry',[r('kůr',229,1)]).
word('kůže',[r('kůže',221,18),r('kůže',161,6)]).
word('kůži',[r('kůže',331,15)]).
word('l)',[r('l)',1,2)]).
word('l.',[r('L.',1,1)]).
word('labe',[r('Labe',241,2)]).
word('labilní',[r('labilní',329,1)]).
word('laboratorního',[r('laboratorní',240,1)]).
word('lak',[r('lak',347,1)]).
word('lakomství',[r('lakomství',193,1)]).
word('lamely',[r('lamela',153,1)]).
word('langhansová',[r('Langhansová',161,1)]).
word('lascivorum',[r('lascivorum',193,1)]).
word('latinské',[r('latinský',219,5)]).
word('leasingu',[r('leasing',232,2),r('leasing',347,1)]).
word('lebku',[r('lebka',331,1)]).
word('leden',[r('leden',178,1)]).
word('ledna',[r('leden',232,8)]).
word('lednem',[r('leden',282,4)]).
word('lednu',[r('leden',347,5)]).
word('ledovatou',[r('ledovatý',329,1)]).
word('ledové',[r('ledový',329,1)]).
word('legalizaci',[r('legalizace',331,1)]).
word('lehce',[r('lehce',432,3)]).
word('lehkou',[r('lehký',329,1)]).
word('lehkovznětní',[r('lehkovznětní',169,1)]).
word('lehká',[r('lehký',159,1)]).
word('lehké',[r('lehký',191,1),r('lehký',338,1)]).
word('lehkých',[r('lehký',228,1)]).
word('lehtání',[r('lehtání',241,1)]).
word('lenost',[r('lenost',161,1)]).
word('lepší',[r('dobrý',176,1),r('dobrý',191,1),r('dobrý',359,1),r('dobrý',159,1)]).
word('lepšího',[r('dobrý',240,1)]).
word('lesa',[r('les',232,3)]).
word('lese',[r('les',347,1)]).
word('lesk',[r('lesk',347,1)]).
word('leskem',[r('lesk',282,1)]).
word('lesklá',[r('lesklý',159,1)]).
word('leskne',[r('lesknout',94,2)]).
word('lesků',[r('lesk',229,1)]).
word('lesnické',[r('lesnický',338,1)]).
word('lesní',[r('lesní',169,1),r('lesní',219,1),r('lesní',329,1)]).
word('lesních',[r('lesní',228,5),r('lesní',215,1)]).
word('lesního',[r('lesní',231,2)]).
word('lesním',[r('lesní',281,4)]).
word('lesními',[r('lesní',277,1)]).
word('lest',[r('lest',331,1)]).
word('lesů',[r('les',229,2),r('les',278,1)]).
word('let',[r('rok',238,19),r('let',1,2),r('let',347,1)]).
word('leta',[r('rok',187,2)]).
word('letech',[r('rok',355,1)]).
word('letištích',[r('letiště',355,1)]).
word('letos',[r('letos',432,2)]).
word('letošní',[r('letošní',159,1)]).
word('letošního',[r('letošní',231,1)]).
word('letošním',[r('letošní',346,2)]).
word('letu',[r('let',347,1)]).
word('letí',[r('letět',94,7),r('letět',89,1)]).
word('letěl',[r('letět',75,1)]).
word('leukoplakie',[r('leukoplakie',322,1)]).
word('levné',[r('levný',359,1)]).
word('levo',[r('levo',360,1)]).
word('leč',[r('leč',440,3)]).
word('ležíme',[r('ležet',411,1)]).
word('lhostejností',[r('lhostejnost',269,1)]).
word('lhostejnou',[r('lhostejný',268,1)]).
word('lhotě',[r('Lhota',331,1)]).
word('lhůta',[r('lhůta',161,4)]).
word('lhůtou',[r('lhůta',269,1)]).
word('lhůtu',[r('lhůta',331,1)]).
word('lhůty',[r('lhůta',221,1),r('lhůta',322,1)]).
word('lhůtě',[r('lhůta',331,5)]).
word('li',[r('li',436,50)]).
word('licence',[r('licence',153,1)]).
word('licenci',[r('licence',331,1)]).
word('lichému',[r('Lichý',347,1)]).
word('lid',[r('lid',178,2)]).
word('lidech',[r('člověk',339,1)]).
word('lidem',[r('člověk',339,3)]).
word('lidi',[r('člověk',339,2)]).
word('lidice',[r('Lidice',153,1)]).
word('lidických',[r('lidický',215,1)]).
word('lidicích',[r('Lidice',322,1)]).
word('lidmi',[r('člověk',278,2)]).
word('lidomlský',[r('lidomilský',176,1)]).
word('lidovostí',[r('lidovost',269,1)]).
word('lidová',[r('lidový',159,1)]).
word('lidové',[r('lidový',219,2)]).
word('lidskost',[r('lidskost',161,1)]).
word('lidskou',[r('lidský',268,1)]).
word('lidské',[r('lidský',359,1),r('lidský',219,1)]).
word('lidských',[r('lidský',237,1)]).
word('lidským',[r('lidský',281,1)]).
word('lidu',[r('lid',232,3),r('lid',347,1)]).
word('lidé',[r('člověk',170,8)]).
word('lidí',[r('člověk',229,15)]).
word('lieskov',[r('Lieskov',178,1)]).
word('likvidace',[r('likvidace',221,6),r('likvidace',161,1)]).
word('likvidaci',[r('likvidace',331,1)]).
word('likvidačního',[r('likvidační',231,1)]).
word('likvidní',[r('likvidní',176,1),r('likvidní',169,1)]).
word('likvidních',[r('likvidní',320,1)]).
word('likvidátora',[r('likvidátor',347,1)]).
word('lila',[r('lít',71,1)]).
word('liliích',[r('lilie',322,1)]).
word('limit',[r('limit',347,1)]).
word('limitech',[r('limit',339,2)]).
word('limitu',[r('limit',347,1),r('limit',232,1)]).
word('limity',[r('limit',339,3)]).
word('limitů',[r('limit',229,4)]).
word('linie',[r('linie',153,1),r('linie',161,1)]).
word('linii',[r('linie',331,2)]).
word('linií',[r('linie',216,1)]).
word('linka',[r('linka',161,1)]).
word('listin',[r('listina',216,4)]).
word('listinnou',[r('listinný',329,2)]).
word('listinné',[r('listinný',329,5),r('listinný',219,1)]).
word('listiny',[r('listina',221,1)]).
word('listopadu',[r('listopad',347,1),r('listopad',232,1)]).
word('listu',[r('list',232,1)]).
word('listy',[r('list',339,1),r('list',170,1)]).
word('literatury',[r('literatura',221,1)]).
word('literáti',[r('literát',170,1)]).
word('litá',[r('lítý',159,1)]).
word('liší',[r('lišit',413,2),r('lišit',414,1)]).
word('liší-li',[r('liší',1,1)]).
word('lkala',[r('lkat',71,1)]).
word('lkání',[r('lkání',360,1)]).
word('lkáte',[r('lkát',88,1)]).
word('lodičkáře',[r('lodičkář',232,1)]).
word('logický',[r('logický',176,1)]).
word('lokomotiv',[r('lokomotiva',216,1)]).
word('loktech',[r('lokt',339,1)]).
word('lomivá',[r('lomivý',159,1)]).
word('lomů',[r('lom',229,1)]).
word('londýn',[r('Londýn',178,1)]).
word('loni',[r('vloni',432,1)]).
word('louhu',[r('louh',232,1)]).
word('loupe',[r('loupat',414,2)]).
word('loupežích',[r('loupež',322,1)]).
word('loupí',[r('loupit',94,1)]).
word('loňské',[r('loňský',219,1)]).
word('loňských',[r('loňský',215,1)]).
word('ložisek',[r('ložisko',238,1)]).
word('ložiska',[r('ložisko',241,3),r('ložisko',187,3)]).
word('ložiskem',[r('ložisko',291,1)]).
word('ložisko',[r('ložisko',193,2),r('ložisko',1,1)]).
word('luhů',[r('luh',229,1)]).
word('luku',[r('luk',232,1)]).
word('lumíru',[r('Lumír',423,1)]).
word('luzích',[r('luh',339,1)]).
word('lučin',[r('lučina',269,1),r('lučina',216,1)]).
word('lučiny',[r('lučina',221,1),r('Lučina',221,1)]).
word('lučních',[r('luční',215,1)]).
word('lužních',[r('lužní',228,1)]).
word('lyricky',[r('lyricky',432,1)]).
word('lyrických',[r('lyrický',215,1)]).
word('lz',[r('LZ',426,2)]).
word('lze',[r('lze',414,33),r('lze',94,1)]).
word('lákadel',[r('lákadlo',238,1)]).
word('lákající',[r('lákající',10,1)]).
word('lásce',[r('láska',331,4)]).
word('láska',[r('láska',161,5)]).
word('láskou',[r('láska',269,1)]).
word('lásku',[r('láska',331,1)]).
word('lásky',[r('láska',221,2),r('láska',322,1),r('láska',153,1),r('láska',331,1)]).
word('látek',[r('látka',216,3)]).
word('látkami',[r('látka',265,2)]).
word('látková',[r('látkový',159,1)]).
word('látky',[r('látka',322,2),r('látka',153,2)]).
word('lázně',[r('lázeň',153,1)]).
word('lék',[r('lék',347,1)]).
word('lékař',[r('lékař',178,3)]).
word('lékaře',[r('lékař',232,1)]).
word('lékařem',[r('lékař',282,2)]).
word('léku',[r('lék',232,1)]).
word('léky',[r('lék',170,2)]).
word('lépe',[r('dobře',432,5)]).
word('létech',[r('léto',355,1)]).
word('léto',[r('léto',193,1)]).
word('létá',[r('létat',94,1)]).
word('léčba',[r('léčba',161,1)]).
word('léčbu',[r('léčba',331,2)]).
word('léčby',[r('léčba',221,1)]).
word('líbezné',[r('líbezný',359,1)]).
word('líbám',[r('líbat',90,1)]).
word('líbí',[r('líbit',94,1)]).
word('líc',[r('líc',178,1),r('líce',331,1)]).
word('líce',[r('líce',187,1),r('líce',321,1)]).
word('lící',[r('líce',216,1),r('líce',329,1)]).
word('límcích',[r('límec',339,1)]).
word('lípa',[r('lípa',161,2)]).
word('lípy',[r('lípa',221,1)]).
word('lístek',[r('lístek',178,1)]).
word('líto',[r('líto',432,1)]).
word('lítost',[r('lítost',161,1)]).
word('líčení',[r('líčení',360,1)]).
word('líčkem',[r('líčko',291,1)]).
word('lůnou',[r('Luna',269,1)]).
word('lůnu',[r('lůno',360,1)]).
word('lůžko',[r('lůžko',360,1),r('lůžko',193,1)]).
word('lůžku',[r('lůžko',360,2)]).
word('lžičkou',[r('lžička',269,2)]).
word('m',[r('metr',423,2)]).
word('m)',[r('m)',1,1)]).
word('m.',[r('M.',1,5)]).
word('m2',[r('m2',423,2)]).
word('madonny',[r('Madonna',221,1)]).
word('magdaleno',[r('Magdaleno',335,4),r('Magdaleno',331,1)]).
word('magický',[r('magický',176,1)]).
word('magii',[r('magie',331,1)]).
word('magnetofonů',[r('magnetofon',229,1)]).
word('majetek',[r('majetek',178,39),r('majetek',347,31),r('majetek',1,17)]).
word('majetkem',[r('majetek',282,12)]).
word('majetkové',[r('majetkový',219,3),r('majetkový',152,2)]).
word('majetkový',[r('majetkový',346,1)]).
word('majetku',[r('majetek',232,193),r('majetek',347,28),r('majetku',1,11)]).
word('majitele',[r('majitel',232,1)]).
word('maják',[r('maják',178,2)]).
word('majákem',[r('maják',282,1)]).
word('mají',[r('mít',413,32)]).
word('makléřům',[r('makléř',339,1)]).
word('malosériové',[r('malosériový',329,1)]).
word('malé',[r('malý',152,2)]).
word('malém',[r('malý',359,1)]).
word('malířem',[r('malíř',282,1)]).
word('malý',[r('malý',176,2)]).
word('malých',[r('malý',354,1)]).
word('mandlových',[r('mandlový',215,1)]).
word('mandlovými',[r('mandlový',264,1)]).
word('manifestací',[r('manifestace',269,1)]).
word('mank',[r('manko',238,2)]).
word('manka',[r('manko',355,1)]).
word('manko',[r('manko',193,1)]).
word('mapování',[r('mapování',193,1)]).
word('marcipánu',[r('marcipán',232,1)]).
word('maria',[r('Maria',161,5)]).
word('marnost',[r('marnost',331,1)]).
word('marně',[r('marně',432,3)]).
word('marže',[r('marže',1,2),r('marže',161,1)]).
word('masa',[r('maso',241,1)]).
word('masek',[r('maska',216,2)]).
word('maska',[r('maska',161,1)]).
word('masku',[r('maska',331,2)]).
word('masky',[r('maska',153,2),r('maska',322,1)]).
word('masou',[r('masa',269,1)]).
word('masovou',[r('masový',329,1)]).
word('mastnou',[r('mastný',329,3)]).
word('mastná',[r('mastný',159,3)]).
word('mastné',[r('mastný',152,2)]).
word('mastný',[r('mastný',176,3)]).
word('mastným',[r('mastný',281,1)]).
word('masu',[r('masa',331,1)]).
word('masáž',[r('masáž',331,2)]).
word('masáží',[r('masáž',269,1)]).
word('materiál',[r('Materiál',1,2),r('materiál',178,1),r('materiál',347,1)]).
word('materiálem',[r('materiál',282,1)]).
word('materiálního',[r('materiální',240,1)]).
word('materiálovými',[r('materiálový',277,2)]).
word('materiálově',[r('materiálově',432,1)]).
word('materiálu',[r('materiál',232,2)]).
word('materiály',[r('materiál',170,1)]).
word('materiálů',[r('materiál',229,1)]).
word('matko',[r('matka',331,1)]).
word('matku',[r('matka',331,2)]).
word('matky',[r('matka',221,1)]).
word('maximální',[r('maximální',359,1),r('maximální',329,1)]).
word('maximálního',[r('maximální',231,1)]).
word('mazadla',[r('mazadlo',241,1)]).
word('mazové',[r('mazový',152,1)]).
word('mazových',[r('mazový',215,3)]).
word('mazovými',[r('mazový',264,1)]).
word('maďarské',[r('maďarský',219,1)]).
word('maštění',[r('maštění',360,1)]).
word('mdle',[r('mdle',432,1)]).
word('mdloba',[r('mdloba',161,1)]).
word('mdlobu',[r('mdloba',331,1)]).
word('mdloby',[r('mdloba',322,1)]).
word('mdlá',[r('mdlý',159,1)]).
word('mdlých',[r('mdlý',338,1)]).
word('mechanizace',[r('mechanizace',221,1)]).
word('mechy',[r('mech',170,1)]).
word('mechů',[r('mech',229,1)]).
word('medné',[r('medný',320,1)]).
word('medu',[r('med',232,2)]).
word('medus',[r('medúza',153,1)]).
word('mejkap',[r('mejkap',178,3)]).
word('mejkapu',[r('mejkap',347,1)]).
word('meliomat',[r('Meliomat',347,1)]).
word('meliorace',[r('meliorace',153,1),r('meliorace',161,1)]).
word('melioracemi',[r('meliorace',265,1)]).
word('meliorací',[r('meliorace',216,14)]).
word('meliorační',[r('meliorační',219,4),r('meliorační',329,2),r('meliorační',320,1),r('meliorační',152,1),r('meliorační',346,1),r('meliorační',268,1)]).
word('melioračních',[r('meliorační',215,3),r('meliorační',228,2),r('meliorační',237,1)]).
word('melioračního',[r('meliorační',231,2)]).
word('melioračními',[r('meliorační',277,1)]).
word('melioračnímu',[r('meliorační',346,1)]).
word('melodicky',[r('melodicky',432,1)]).
word('melodii',[r('melodie',331,1)]).
word('menšinové',[r('menšinový',169,2),r('menšinový',338,1)]).
word('menšinový',[r('menšinový',176,3)]).
word('menší',[r('malý',346,1),r('malý',176,1),r('malý',219,1),r('malý',152,1)]).
word('metaforou',[r('metafora',269,1)]).
word('metamorfóze',[r('metamorfóza',331,1)]).
word('metod',[r('metoda',216,11)]).
word('metoda',[r('metoda',161,11)]).
word('metodami',[r('metoda',265,10)]).
word('metodice',[r('metodika',331,1)]).
word('metodickou',[r('metodický',329,3)]).
word('metodik',[r('metodika',216,1)]).
word('metodika',[r('metodika',161,4)]).
word('metodiky',[r('metodika',322,1)]).
word('metodou',[r('metoda',269,6)]).
word('metodu',[r('metoda',331,11)]).
word('metody',[r('metoda',221,15),r('metoda',153,12),r('metoda',322,4)]).
word('metodách',[r('metoda',322,4)]).
word('metodě',[r('metoda',331,2)]).
word('metonymická',[r('metonymický',354,1)]).
word('mezi',[r('mezi',311,49),r('mezi',381,2)]).
word('mezibankovního',[r('mezibankovní',231,1)]).
word('mezinárodní',[r('mezinárodní',219,8),r('mezinárodní',338,2),r('mezinárodní',169,2),r('mezinárodní',1,1),r('mezinárodní',159,1)]).
word('mezinárodních',[r('mezinárodní',228,12),r('mezinárodní',338,2)]).
word('mezinárodnímu',[r('mezinárodní',359,1)]).
word('mezinárodně',[r('mezinárodně',432,1)]).
word('meziparlamentní',[r('meziparlamentní',219,1)]).
word('meziročně',[r('meziročně',432,1)]).
word('mezitímní',[r('mezitímní',329,3),r('mezitímní',219,2),r('mezitímní',159,1),r('mezitímní',1,1)]).
word('mezitímních',[r('mezitímní',228,1)]).
word('mezy',[r('mezi',256,1)]).
word('meč',[r('meč',178,1)]).
word('meči',[r('meč',278,1)]).
word('mečů',[r('meč',229,1)]).
word('mešká',[r('meškat',94,1)]).
word('mhavou',[r('mlhavý',268,1)]).
word('mhou',[r('mlha',269,1)]).
word('mi',[r('já',370,15)]).
word('michalovce',[r('Michalovce',153,1)]).
word('mihotavý',[r('mihotavý',176,1)]).
word('mikrostudii',[r('mikrostudie',331,1)]).
word('milenci',[r('milenec',278,2)]).
word('milia',[r('milia',424,1),r('milia',355,1)]).
word('miliard',[r('miliarda',216,1)]).
word('milionech',[r('milión',339,1)]).
word('milií',[r('milia',269,1)]).
word('miliónové',[r('miliónový',152,1)]).
word('miliónů',[r('milión',229,1)]).
word('milost',[r('milost',161,1)]).
word('milosti',[r('milost',221,1)]).
word('milostivě',[r('milostivě',432,1)]).
word('milovala',[r('milovat',82,1)]).
word('milování',[r('milování',241,1)]).
word('miluje',[r('milovat',94,1)]).
word('milují',[r('milovat',89,1)]).
word('milý',[r('milý',346,1)]).
word('mimicky',[r('mimicky',432,1)]).
word('mimického',[r('mimický',240,1)]).
word('mimo',[r('mimo',381,6)]).
word('mimoresortními',[r('mimoresortní',287,1)]).
word('mimořádnou',[r('mimořádný',329,5)]).
word('mimořádné',[r('Mimořádné',1,15),r('mimořádné',1,2),r('mimořádný',169,1),r('mimořádný',338,1)]).
word('mimořádného',[r('mimořádný',231,1)]).
word('mimořádný',[r('mimořádný',346,4),r('Mimořádný',1,3)]).
word('mimořádných',[r('mimořádný',215,4),r('mimořádný',228,1)]).
word('mimořádnými',[r('mimořádný',264,1)]).
word('mimořádně',[r('mimořádně',432,1)]).
word('minerálních',[r('minerální',215,2)]).
word('minimálně',[r('minimálně',432,1)]).
word('ministerstva',[r('ministerstvo',241,4)]).
word('ministerstvo',[r('ministerstvo',193,11),r('ministerstvo',1,1)]).
word('ministerstvu',[r('ministerstvo',360,1)]).
word('minskem',[r('Minsk',282,1)]).
word('minulá',[r('minulý',354,1)]).
word('minulé',[r('minulý',359,11),r('minulé',1,1)]).
word('minulého',[r('minulý',231,1)]).
word('minulý',[r('minulý',346,1)]).
word('minulých',[r('minulý',237,3),r('minulých',1,2),r('minulý',354,1)]).
word('misky',[r('miska',322,1)]).
word('mizí',[r('mizet',89,1)]).
word('mladistvost',[r('mladistvost',161,1)]).
word('mladistvého',[r('mladistvý',231,1)]).
word('mladostí',[r('mladost',269,1)]).
word('mladá',[r('mladý',159,3),r('Mladá',1,2)]).
word('mladé',[r('mladý',219,4),r('mladý',338,1),r('mladý',152,1)]).
word('mladého',[r('mladý',346,1)]).
word('mladí',[r('mladý',169,1)]).
word('mladík',[r('mladík',178,1)]).
word('mladých',[r('mladý',228,6),r('mladý',237,2),r('mladý',215,2)]).
word('mladým',[r('mladý',338,2),r('mladý',354,1)]).
word('mlha',[r('mlha',161,3)]).
word('mlhu',[r('mlha',331,1)]).
word('mlhy',[r('mlha',221,1),r('mlha',153,1)]).
word('mluvil',[r('mluvit',75,2)]).
word('mluvit',[r('mluvit',64,1)]).
word('mluvu',[r('mluva',331,1)]).
word('mluví',[r('mluvit',89,2)]).
word('mlvh',[r('MLVH',426,2)]).
word('mládež',[r('mládež',331,5)]).
word('mládeže',[r('mládež',221,22)]).
word('mládežnické',[r('mládežnický',219,2),r('mládežnický',320,1)]).
word('mládežnického',[r('mládežnický',240,3)]).
word('mládežnickém',[r('mládežnický',359,1)]).
word('mládežnických',[r('mládežnický',215,1)]).
word('mládežnickým',[r('mládežnický',338,1)]).
word('mládí',[r('mládí',360,2),r('mládí',241,1),r('mládí',193,1)]).
word('mléka',[r('mléko',241,3)]).
word('mlékem',[r('mléko',291,1)]).
word('mléko',[r('mléko',360,2),r('mléko',193,2)]).
word('mlčky',[r('mlčky',432,3)]).
word('mlčící',[r('mlčící',6,1)]).
word('mlžných',[r('mlžný',215,1)]).
word('mne',[r('já',370,3)]).
word('mnoha',[r('mnoho',379,1)]).
word('mnohem',[r('mnohem',432,1)]).
word('mnoho',[r('mnoho',379,1),r('mnoho',206,1)]).
word('mnohostranné',[r('mnohostranný',219,1)]).
word('mnohotvářnou',[r('mnohotvářný',329,1)]).
word('mnohou',[r('mnohý',329,1)]).
word('mnohočetné',[r('mnohočetný',169,1)]).
word('mnohočetně',[r('mnohočetně',432,1)]).
word('mnohá',[r('mnohý',354,1),r('mnohý',159,1)]).
word('mnohé',[r('mnohý',338,3),r('mnohý',359,1),r('mnohý',169,1),r('mnohý',219,1)]).
word('mnohý',[r('mnohý',176,2)]).
word('mnou',[r('já',300,5)]).
word('mnozí',[r('mnohý',169,1)]).
word('množství',[r('množství',241,4),r('množství',360,3),r('množství',193,2)]).
word('mně',[r('já',370,3)]).
word('moc',[r('moc',331,2),r('moc',432,2)]).
word('mocně',[r('mocně',432,1)]).
word('modeloval',[r('modelovat',75,1)]).
word('modelu',[r('model',232,5),r('model',347,1)]).
word('modely',[r('model',170,1)]).
word('modernizuje',[r('modernizovat',414,1)]).
word('moderní',[r('moderní',159,1)]).
word('modlitbu',[r('modlitba',331,1)]).
word('modlám',[r('modla',322,1)]).
word('modrou',[r('modrý',329,1)]).
word('modrá',[r('modrý',159,2)]).
word('modrém',[r('modrý',346,2)]).
word('modrých',[r('modrý',320,2)]).
word('mohl',[r('moci',75,2),r('moci',401,1)]).
word('mohla',[r('moci',407,1)]).
word('mohli',[r('moci',400,1)]).
word('mohlo',[r('moci',403,2)]).
word('mohly',[r('moci',406,1)]).
word('mohou',[r('moci',413,47)]).
word('mohu',[r('moci',90,1)]).
word('moje',[r('můj',157,2),r('můj',151,2),r('můj',190,1)]).
word('moji',[r('můj',326,2)]).
word('mojí',[r('můj',266,1)]).
word('monitorovacích',[r('monitorovací',215,1)]).
word('montáž',[r('montáž',331,1),r('montáž',161,1)]).
word('moravě',[r('Morava',331,1)]).
word('morózní',[r('morózní',176,1)]).
word('moskva',[r('Moskva',161,2)]).
word('motorismu',[r('motorizmus',232,1)]).
word('motorových',[r('motorový',215,1)]).
word('motýl',[r('motýl',178,1)]).
word('motýla',[r('motýl',232,1)]).
word('mou',[r('můj',266,2),r('můj',326,1)]).
word('movité',[r('movitý',152,8),r('movité',1,4),r('movitý',320,2)]).
word('movitého',[r('movitý',231,1)]).
word('movitých',[r('movitý',215,11),r('movitých',1,4),r('movitý',228,1)]).
word('movitým',[r('movitý',320,1)]).
word('mozek',[r('mozek',347,3)]).
word('mozků',[r('mozek',229,1)]).
word('moře',[r('moře',241,3),r('moře',193,1)]).
word('mořská',[r('mořský',159,1)]).
word('mořského',[r('mořský',231,1)]).
word('moří',[r('moře',238,2),r('mořit',4,1)]).
word('možno',[r('možný',425,11)]).
word('možnost',[r('možnost',331,6),r('možnost',161,1)]).
word('možnosti',[r('možnost',221,2)]).
word('možnostmi',[r('možnost',265,1)]).
word('možností',[r('možnost',216,2)]).
word('možná',[r('možná',432,1)]).
word('možné',[r('možný',191,2),r('možný',320,1)]).
word('možný',[r('možný',176,1)]).
word('mraku',[r('mrak',347,1)]).
word('mraky',[r('mrak',170,1)]).
word('mraků',[r('mrak',229,1)]).
word('mračen',[r('mračno',238,2)]).
word('mrholil',[r('mrholit',75,1)]).
word('mrtvých',[r('mrtvý',228,1)]).
word('mráz',[r('mráz',178,2),r('mráz',347,1)]).
word('mráčky',[r('mráček',170,1)]).
word('mstě',[r('msta',331,1)]).
word('mu',[r('on',345,8),r('on',372,1)]).
word('muencheberg',[r('Muencheberg',178,1)]).
word('mukou',[r('muka',269,1)]).
word('muncheberg',[r('Muncheberg',178,1)]).
word('musel',[r('muset',75,2)]).
word('muselo',[r('muset',403,1)]).
word('musil',[r('muset',75,1)]).
word('musí',[r('muset',414,30),r('muset',413,5),r('muset',94,1)]).
word('musím',[r('muset',90,1)]).
word('musíme',[r('muset',411,4)]).
word('muzejní',[r('muzejní',219,3)]).
word('muž',[r('muž',178,1)]).
word('muže',[r('muž',232,1),r('muž',339,1)]).
word('muži',[r('muž',278,1),r('muž',170,1)]).
word('mužství',[r('mužství',241,1)]).
word('mvos',[r('MVOS',426,1)]).
word('mvt',[r('MVT',426,1)]).
word('my',[r('já',196,4)]).
word('myslitelný',[r('myslitelný',176,1)]).
word('myslíte',[r('myslit',88,1)]).
word('mytí',[r('mytí',193,1)]).
word('myšlenek',[r('myšlenka',216,1)]).
word('myšlení',[r('myšlení',241,2),r('myšlení',360,1)]).
word('myšlének',[r('myšlenka',322,2)]).
word('mzdové',[r('mzdový',338,2)]).
word('mzdovými',[r('mzdový',277,1)]).
word('mzdy',[r('mzda',153,1)]).
word('mzvž',[r('MZVŽ',426,11)]).
word('má',[r('mít',414,45),r('můj',157,2),r('můj',356,1),r('mít',94,1)]).
word('má-li',[r('Má',426,1)]).
word('máje',[r('máj',232,1)]).
word('májový',[r('májový',176,1)]).
word('máky',[r('mák',170,2)]).
word('málo',[r('málo',432,4),r('málo',206,1)]).
word('málokdy',[r('málokdy',432,1)]).
word('mám',[r('mít',90,4)]).
word('máme',[r('mít',411,2)]).
word('mé',[r('můj',217,2),r('můj',190,1)]).
word('méně',[r('málo',432,7)]).
word('míhá',[r('míhat',94,1)]).
word('míjejí',[r('míjet',89,1)]).
word('míní',[r('mínit',94,2)]).
word('mírní',[r('mírnit',94,1)]).
word('mírně',[r('mírně',432,3)]).
word('mírový',[r('mírový',176,1)]).
word('míru',[r('mír',347,1),r('mír',232,1)]).
word('míry',[r('míra',221,2)]).
word('míst',[r('místo',238,1)]).
word('místa',[r('místo',355,1)]).
word('místech',[r('místo',355,1)]).
word('místnosti',[r('místnost',331,1)]).
word('místních',[r('místní',228,2),r('místní',215,1)]).
word('místně',[r('místně',432,3)]).
word('místo',[r('místo',360,5),r('místo',258,1)]).
word('místopředseda',[r('místopředseda',178,2)]).
word('místě',[r('místo',360,5)]).
word('mít',[r('mít',390,14),r('mít',64,1)]).
word('mívá',[r('mívat',94,1)]).
word('míčové',[r('míčový',152,1)]).
word('míň',[r('málo',432,1)]).
word('míře',[r('míra',331,4)]).
word('mých',[r('můj',244,1)]).
word('mýdlem',[r('mýdlo',291,4)]).
word('mýdlo',[r('mýdlo',360,3)]).
word('mýdlovou',[r('mýdlový',268,1)]).
word('mě',[r('já',370,4)]).
word('měkce',[r('měkce',432,2)]).
word('měkká',[r('měkký',354,1),r('měkký',159,1)]).
word('měkké',[r('měkký',191,1),r('měkký',152,1)]).
word('měkkých',[r('měkký',237,1)]).
word('měkkým',[r('měkký',338,1)]).
word('měl',[r('mít',75,8)]).
word('měla',[r('mít',407,2)]).
word('měli',[r('mít',73,1),r('mít',400,1)]).
word('měly',[r('mít',406,1)]).
word('měn',[r('měna',216,1)]).
word('měnovému',[r('měnový',359,1)]).
word('měnu',[r('měna',331,8)]).
word('měny',[r('měna',221,5)]).
word('měnách',[r('měna',322,2)]).
word('mění',[r('měnit',413,1)]).
word('měně',[r('měna',331,7)]).
word('měrnou',[r('měrný',329,1)]).
word('měrných',[r('měrný',215,1)]).
word('měrou',[r('míra',269,1)]).
word('měst',[r('město',238,1)]).
word('města',[r('město',241,1),r('město',187,1)]).
word('městem',[r('město',291,1)]).
word('město',[r('město',360,1)]).
word('městská',[r('městský',159,1)]).
word('městě',[r('město',360,1)]).
word('měsíc',[r('měsíc',347,3),r('měsíc',178,2)]).
word('měsíce',[r('měsíc',339,5),r('měsíc',232,2)]).
word('měsícem',[r('měsíc',282,3)]).
word('měsíců',[r('měsíc',229,22)]).
word('měřením',[r('měření',291,1)]).
word('měřitelná',[r('měřitelný',159,1)]).
word('měřítku',[r('měřítko',360,1)]).
word('můj',[r('můj',173,1),r('můj',343,1)]).
word('může',[r('moci',414,56),r('moci',94,2)]).
word('můžeme',[r('moci',411,4)]).
word('můžeš',[r('moci',93,2)]).
word('můž’',[r('moci',94,1)]).
word('mžikem',[r('mžik',282,1)]).
word('n)',[r('n)',1,1)]).
word('n.',[r('N.',1,3)]).
word('na',[r('na',381,586),r('na',1,17),r('na',380,1),r('na',432,1)]).
word('nabyla',[r('nabýt',407,5)]).
word('nabytá',[r('nabytý',159,1)]).
word('nabyté',[r('nabytý',329,1),r('nabytý',219,1),r('nabytý',338,1)]).
word('nabytého',[r('nabytý',231,6)]).
word('nabytém',[r('nabytý',346,1)]).
word('nabytému',[r('nabytý',346,9),r('nabytému',1,5)]).
word('nabytí',[r('nabytí',241,16),r('nabytí',360,10),r('nabytí',193,1)]).
word('nabytím',[r('nabytí',291,5)]).
word('nabytých',[r('nabytý',228,2),r('nabytý',338,1),r('nabytý',215,1)]).
word('nabyvatel',[r('nabyvatel',178,1)]).
word('nabyvatele',[r('nabyvatel',232,1)]).
word('nabízela',[r('nabízet',71,1)]).
word('nabýt',[r('nabýt',390,1)]).
word('nabývá',[r('nabývat',414,3)]).
word('nach',[r('nach',347,1)]).
word('nacházejí',[r('nacházet',89,1)]).
word('nacházíme',[r('nacházet',87,1)]).
word('nacistických',[r('nacistický',228,1)]).
word('nad',[r('nad',311,23),r('nad',381,5)]).
word('nadarmo',[r('nadarmo',432,1)]).
word('nadační',[r('nadační',169,1)]).
word('nadbytek',[r('nadbytek',347,1)]).
word('nadbytečné',[r('nadbytečný',169,1)]).
word('nade',[r('nad',311,1)]).
word('nadmíru',[r('nadmíru',432,1)]).
word('nadměrná',[r('nadměrný',159,1)]).
word('nadobro',[r('nadobro',432,1)]).
word('naděje',[r('naděje',161,1),r('naděje',221,1)]).
word('nadějí',[r('naděje',265,1),r('naděje',269,1)]).
word('nah',[r('nahý',177,1)]).
word('nahnědlými',[r('nahnědlý',277,1)]).
word('nahodile',[r('nahodile',432,2)]).
word('nahoru',[r('nahoru',432,2)]).
word('nahotu',[r('nahota',331,1)]).
word('nahotě',[r('nahota',331,1)]).
word('nahradíme',[r('nahradit',140,1)]).
word('nahrazeny',[r('nahrazený',396,1)]).
word('nahá',[r('nahý',159,1)]).
word('nahý',[r('nahý',176,2)]).
word('najatého',[r('najatý',231,4)]).
word('najatý',[r('najatý',346,1)]).
word('najdeš',[r('najít',144,1)]).
word('najednou',[r('najednou',432,2)]).
word('najít',[r('najít',390,2)]).
word('nakažlivé',[r('nakažlivý',152,1)]).
word('nakládání',[r('nakládání',360,4),r('nakládání',193,1)]).
word('nakonec',[r('nakonec',432,4)]).
word('nakoupeny',[r('nakoupený',396,1)]).
word('nakoupené',[r('nakoupený',152,1),r('nakoupený',169,1)]).
word('nakupovaných',[r('nakupovaný',215,1)]).
word('nakupuje',[r('nakupovat',414,1)]).
word('naladit',[r('naladit',114,1)]).
word('nalité',[r('nalitý',169,1)]).
word('naložení',[r('naložení',360,1)]).
word('naléhavé',[r('naléhavý',320,1)]).
word('namísto',[r('namísto',258,1)]).
word('naneseme',[r('nanést',411,1)]).
word('nanesen',[r('nanesený',393,1)]).
word('nanášíme',[r('nanášet',87,1)]).
word('naopak',[r('naopak',432,2)]).
word('napjatá',[r('napjatý',159,3),r('napjatý',186,1)]).
word('napjaté',[r('napjatý',152,1)]).
word('naplnit',[r('naplnit',114,1)]).
word('naplníš',[r('naplnit',144,1)]).
word('naplněnou',[r('naplněný',268,1)]).
word('naplnění',[r('naplnění',360,1)]).
word('naplněním',[r('naplnění',291,1)]).
word('napomohla',[r('napomoci',407,1)]).
word('napomáhat',[r('napomáhat',64,3)]).
word('naposledy',[r('naposledy',432,3)]).
word('napsal',[r('napsat',129,1)]).
word('napětí',[r('napětí',360,1),r('napětí',241,1)]).
word('například',[r('například',432,32)]).
word('narozené',[r('narozený',108,1)]).
word('narozený',[r('narozený',103,1)]).
word('narušených',[r('narušený',320,1)]).
word('narušují',[r('narušovat',89,1)]).
word('naráz',[r('naráz',432,1)]).
word('naslouchat',[r('naslouchat',64,1)]).
word('nastal',[r('nastat',401,1)]).
word('nastaly',[r('nastat',406,3)]).
word('nastanou',[r('nastat',413,14)]).
word('nastoupilo',[r('nastoupit',132,1)]).
word('nastupující',[r('nastupující',43,1),r('nastupující',42,1)]).
word('nastává',[r('nastávat',414,2)]).
word('nasvědčuje',[r('nasvědčovat',414,1)]).
word('natahuje',[r('natahovat',94,1)]).
word('nato',[r('nato',432,1)]).
word('natření',[r('natření',360,1)]).
word('nauč',[r('naučit',113,1)]).
word('navazovaly',[r('navazovat',406,1)]).
word('navazuje',[r('navazovat',414,1),r('navazovat',94,1)]).
word('navazují',[r('navazovat',89,1)]).
word('navazující',[r('navazující',10,1)]).
word('navrhne',[r('navrhnout',146,1)]).
word('navrhování',[r('navrhování',360,1)]).
word('navázána',[r('navázaný',122,1)]).
word('navážeme',[r('navázat',411,1)]).
word('navíc',[r('navíc',432,3)]).
word('navždy',[r('navždy',432,1)]).
word('nazaretského',[r('Nazaretský',231,1)]).
word('nazpět',[r('nazpět',432,1)]).
word('nazývá',[r('nazývat',94,1)]).
word('nač',[r('nač',432,1)]).
word('nařasit',[r('nařasit',114,1)]).
word('nařízení',[r('nařízení',360,1)]).
word('naše',[r('můj',364,3),r('můj',190,1),r('můj',157,1),r('můj',151,1),r('můj',201,1)]).
word('našeho',[r('můj',250,8),r('můj',239,1)]).
word('našel',[r('najít',129,1)]).
word('našem',[r('můj',370,1)]).
word('našich',[r('můj',244,3),r('můj',364,2),r('můj',227,1)]).
word('našla',[r('najít',407,1)]).
word('našli',[r('najít',127,1)]).
word('naší',[r('můj',217,15),r('můj',326,4),r('můj',266,1)]).
word('naším',[r('můj',279,2),r('můj',300,2)]).
word('nažloutlou',[r('nažloutlý',329,1)]).
word('nažloutlá',[r('nažloutlý',159,1)]).
word('ne',[r('ne',436,4)]).
word('neauditorské',[r('auditorský',317,2)]).
word('neb',[r('neb',433,2)]).
word('nebdí',[r('bdít',86,1)]).
word('nebem',[r('nebe',291,2)]).
word('nebes',[r('nebesa',238,3),r('nebesa',210,1)]).
word('nebeskou',[r('nebeský',329,1)]).
word('nebeské',[r('nebeský',219,1)]).
word('nebezpečné',[r('bezpečný',149,1)]).
word('nebi',[r('nebe',360,2)]).
word('nebo',[r('nebo',433,504),r('nebo',1,8)]).
word('nebojácné',[r('bojácný',318,1)]).
word('neboť',[r('neboť',433,2)]).
word('nebuďtež',[r('budit',59,1)]).
word('nebyl',[r('být',72,2)]).
word('nebyla',[r('být',80,4),r('být',69,1)]).
word('nebyly',[r('být',79,7)]).
word('nebytové',[r('bytový',317,1),r('bytový',165,1)]).
word('necelé',[r('celý',212,1)]).
word('nech',[r('nechat',113,3)]).
word('nechala',[r('nechat',125,1)]).
word('nechali',[r('nechat',127,2)]).
word('nechce',[r('chtít',86,1)]).
word('nechci',[r('chtít',85,1)]).
word('nechtějí',[r('chtít',409,1)]).
word('nechyběla',[r('chybět',80,1)]).
word('nechť',[r('nechť',436,1)]).
word('necítí',[r('cítit',86,1)]).
word('nedalekého',[r('daleký',236,1)]).
word('nedochází',[r('docházet',410,2)]).
word('nedodání',[r('nedodání',360,1)]).
word('nedojde',[r('dojít',410,2)]).
word('nedokončenou',[r('dokončený',318,1)]).
word('nedokončená',[r('Nedokončená',1,1),r('dokončený',150,1)]).
word('nedokončené',[r('dokončený',212,2)]).
word('nedokončený',[r('Nedokončený',1,2),r('dokončený',166,1)]).
word('nedoplatků',[r('nedoplatek',229,2)]).
word('nedospěl',[r('dospět',126,1)]).
word('nedostatek',[r('nedostatek',347,1)]).
word('nedostatečně',[r('dostatečně',427,1)]).
word('nedostatku',[r('nedostatek',347,2)]).
word('nedotýká',[r('dotýkat',410,1)]).
word('nedovedli',[r('dovést',398,1)]).
word('nedovedou',[r('dovést',409,1)]).
word('nedráždí',[r('dráždit',86,1)]).
word('nedá',[r('dát',410,1)]).
word('nedávno',[r('nedávno',432,1)]).
word('nedílnou',[r('nedílný',268,1)]).
word('nedílný',[r('dílný',166,1)]).
word('nedělitelný',[r('dělitelný',166,1),r('nedělitelný',1,1)]).
word('nedůvěrnost',[r('nedůvěrnost',331,1)]).
word('nedůvěru',[r('nedůvěra',331,1)]).
word('negativním',[r('negativní',338,1)]).
word('nehlučně',[r('hlučně',427,1)]).
word('nehmotné',[r('hmotný',336,1)]).
word('nehmotného',[r('hmotný',226,15),r('hmotný',236,6)]).
word('nehmotném',[r('hmotný',353,1)]).
word('nehmotnému',[r('hmotný',337,1)]).
word('nehmotný',[r('hmotný',166,10),r('nehmotný',1,7),r('hmotný',337,5)]).
word('nehmotných',[r('hmotný',225,1)]).
word('nehmotným',[r('hmotný',276,3)]).
word('nehnul',[r('hnout',126,1)]).
word('nehodovosti',[r('nehodovost',221,1)]).
word('nehybném',[r('nehybný',346,1)]).
word('nejblíže',[r('blízko',432,1)]).
word('nejde',[r('jít',410,1)]).
word('nejde-li',[r('nejde',1,2)]).
word('nejdéle',[r('dlouho',432,2)]).
word('nejdříve',[r('brzy',432,4)]).
word('nejdůležitějších',[r('důležitý',228,1)]).
word('nejednoznačnost',[r('nejednoznačnost',331,1)]).
word('nejedná-li',[r('nejedná',1,1)]).
word('nejefektivnějšího',[r('efektivní',240,1)]).
word('nejen',[r('nejen',436,2)]).
word('nejistota',[r('nejistota',161,2)]).
word('nejistotu',[r('nejistota',331,1)]).
word('nejisté',[r('jistý',149,1)]).
word('nejlepší',[r('dobrý',169,1),r('dobrý',268,1)]).
word('nejluznější',[r('luzný',359,1)]).
word('nejlépe',[r('dobře',432,4)]).
word('nejméně',[r('málo',432,12)]).
word('nejnaléhavějších',[r('naléhavý',228,1)]).
word('nejnovější',[r('nový',338,1)]).
word('nejnovějších',[r('nový',228,1)]).
word('nejpozději',[r('pozdě',432,12)]).
word('nejrůznějšího',[r('různý',231,1)]).
word('nejrůznějším',[r('různý',338,1),r('různý',281,1)]).
word('nejsem',[r('být',85,3)]).
word('nejsmutnější',[r('smutný',191,1)]).
word('nejsou',[r('být',84,60)]).
word('nejvhodnější',[r('vhodný',320,1)]).
word('nejvhodnějších',[r('vhodný',228,1)]).
word('nejvyspělejších',[r('vyspělý',228,1)]).
word('nejvyšší',[r('vysoký',176,2),r('vysoký',159,1),r('vysoký',169,1),r('vysoký',329,1)]).
word('nejvyššího',[r('vysoký',231,1)]).
word('nejvyšším',[r('vysoký',281,2)]).
word('nejvážnější',[r('vážný',159,1)]).
word('nejvíc',[r('hodně',432,1)]).
word('nejvíce',[r('hodně',432,1),r('více',432,1)]).
word('nejvýše',[r('vysoko',432,4)]).
word('největší',[r('velký',159,1),r('velký',176,1)]).
word('největším',[r('velký',290,1)]).
word('nejčastěji',[r('častě',432,1)]).
word('nejširšímu',[r('široký',359,1)]).
word('nekompenzované',[r('kompenzovaný',165,1)]).
word('nekonečná',[r('konečný',150,1)]).
word('nekonečném',[r('konečný',353,1)]).
word('nekvalitním',[r('kvalitní',286,1)]).
word('nelze',[r('lze',410,13),r('lze',86,1)]).
word('nelze-li',[r('nelze',1,1),r('Nelze',426,1)]).
word('nemají',[r('mít',409,3)]).
word('nemalé',[r('malý',353,1)]).
word('nemalým',[r('malý',336,1)]).
word('nemluví',[r('mluvit',84,1)]).
word('nemluvňátko',[r('mluvňátko',360,1)]).
word('nemocemi',[r('nemoc',265,1)]).
word('nemocí',[r('nemoc',216,1)]).
word('nemohlo',[r('moci',402,1)]).
word('nemohou',[r('moci',409,1),r('moci',84,1)]).
word('nemovitost',[r('nemovitost',161,1)]).
word('nemovitostem',[r('nemovitost',322,1)]).
word('nemovitosti',[r('nemovitost',322,1),r('nemovitost',221,1)]).
word('nemovitostí',[r('nemovitost',216,3)]).
word('nemovitých',[r('movitý',211,1)]).
word('nemusí',[r('muset',410,7),r('muset',409,1)]).
word('nemá',[r('mít',410,8)]).
word('nemáme',[r('mít',83,1)]).
word('nemívají',[r('mívat',84,1)]).
word('neměl',[r('mít',72,1)]).
word('neměla',[r('mít',405,1)]).
word('neměnnost',[r('neměnnost',331,1)]).
word('neměnnosti',[r('neměnnost',221,1),r('neměnnost',153,1)]).
word('neměnným',[r('měnný',276,1)]).
word('nemění',[r('měnit',84,1)]).
word('nemůže',[r('moci',410,2)]).
word('nemůžeme',[r('moci',408,1)]).
word('nenadání',[r('nenadání',241,1)]).
word('nenahraditelného',[r('nahraditelný',226,1)]).
word('nenahraditelným',[r('nahraditelný',276,1)]).
word('nenahradí',[r('nahradit',139,1)]).
word('nenaplní-li',[r('nenaplní',1,1)]).
word('nenarazil',[r('narazit',126,1)]).
word('nenastává',[r('nastávat',410,1)]).
word('nenosí',[r('nosit',86,1)]).
word('nenáročná',[r('náročný',150,1)]).
word('nenávist',[r('nenávist',331,1),r('nenávist',161,1)]).
word('není',[r('být',94,40),r('být',86,28)]).
word('neobchází',[r('obcházet',410,1)]).
word('neobsahovala',[r('obsahovat',405,1)]).
word('neobsahuje',[r('obsahovat',410,4)]).
word('neoceňuje',[r('oceňovat',410,1)]).
word('neoceňují',[r('oceňovat',409,1)]).
word('neodepsaná',[r('odepsaný',150,1)]).
word('neodpisuje',[r('odpisovat',410,1)]).
word('neodpisují',[r('odpisovat',409,1)]).
word('neodporuje',[r('odporovat',410,2)]).
word('neodporuje-li',[r('neodporuje',1,1)]).
word('neodpovídá',[r('odpovídat',410,4)]).
word('neodstranitelné',[r('odstranitelný',185,1)]).
word('neohrozí',[r('ohrozit',410,1)]).
word('neomezeným',[r('omezený',286,1)]).
word('neopakovatelnými',[r('opakovatelný',262,1)]).
word('neoprávněnou',[r('oprávněný',263,1)]).
word('neorganizovaným',[r('organizovaný',336,1)]).
word('neotevírá',[r('otevírat',410,1)]).
word('neotřelým',[r('neotřelý',290,1)]).
word('nepeněžní',[r('peněžní',318,2),r('peněžní',150,2),r('peněžní',317,1),r('peněžní',149,1)]).
word('neplatí',[r('platit',410,2)]).
word('nepodařilo',[r('podařit',130,1)]).
word('nepokoj',[r('nepokoj',347,1)]).
word('nepokročila',[r('pokročit',133,1)]).
word('nepomine',[r('pominout',139,1)]).
word('neporozumíte',[r('porozumět',136,1)]).
word('nepostačující',[r('postačující',8,1)]).
word('nepostupuje',[r('postupovat',410,2)]).
word('nepotřebnost',[r('nepotřebnost',331,1)]).
word('nepotřebuje',[r('potřebovat',86,1)]).
word('nepoužije',[r('použít',410,9)]).
word('nepoužijí',[r('použít',409,8)]).
word('nepoužívá',[r('používat',410,2)]).
word('nepovažuje',[r('považovat',410,6)]).
word('nepovede',[r('povést',410,2)]).
word('nepoví',[r('povědět',139,1)]).
word('nepoznala',[r('poznat',123,1)]).
word('nepoznaným',[r('poznaný',106,1)]).
word('nepožádali',[r('požádat',398,1)]).
word('nepracují',[r('pracovat',409,1)]).
word('nepravidelné',[r('pravidelný',185,1)]).
word('nepravidelně',[r('pravidelně',427,1)]).
word('neprobudiž',[r('neprobudit',111,1)]).
word('neprokáže',[r('prokázat',410,1)]).
word('nepromítají',[r('promítat',409,1)]).
word('nepronajímá',[r('pronajímat',410,1)]).
word('neprovádí',[r('provádět',410,1)]).
word('neprovádějí',[r('provádět',409,3)]).
word('neprošly',[r('projít',404,1)]).
word('neprůkaznosti',[r('neprůkaznost',221,1)]).
word('neprůkazné',[r('průkazný',149,1)]).
word('neprůkazný',[r('průkazný',337,1)]).
word('nepřebírá',[r('přebírat',410,1)]).
word('nepředpokládají',[r('předpokládat',409,1)]).
word('nepředstavují',[r('představovat',409,1)]).
word('nepředá',[r('předat',410,1)]).
word('nepřehlednosti',[r('nepřehlednost',221,1)]).
word('nepřesáhnou',[r('přesáhnout',409,1)]).
word('nepřetržitým',[r('nepřetržitý',281,1)]).
word('nepřetržitě',[r('přetržitě',427,4),r('nepřetržitě',432,1)]).
word('nepřevýší',[r('převýšit',410,1)]).
word('nepřihlíží',[r('přihlížet',410,1)]).
word('nepřijaté',[r('přijatý',185,1)]).
word('nepřinutí',[r('přinutit',139,1)]).
word('nepřirozená',[r('přirozený',150,1)]).
word('nepřátelé',[r('nepřítel',170,1)]).
word('nepříjemné',[r('příjemný',336,1)]).
word('nepříliš',[r('nepříliš',432,1)]).
word('nepřímo',[r('přímo',427,2)]).
word('nepřímou',[r('přímý',263,1)]).
word('nepřímé',[r('přímý',336,1)]).
word('nepřímých',[r('přímý',211,2),r('přímý',225,1)]).
word('nepřítel',[r('nepřítel',178,1)]).
word('nepříznivého',[r('příznivý',236,1)]).
word('nepříznivých',[r('příznivý',211,1),r('příznivý',225,1)]).
word('nerostu',[r('nerost',232,4)]).
word('nerovnoměrně',[r('rovnoměrně',427,1)]).
word('nerozborně',[r('rozborně',427,1)]).
word('nerozdrásají',[r('rozdrásat',137,1)]).
word('nerozděleného',[r('rozdělený',226,1)]).
word('nerozhodne',[r('rozhodnout',410,2)]).
word('nerozhodnou-li',[r('nerozhodnou',1,1)]).
word('nerudných',[r('rudný',211,1)]).
word('nervová',[r('nervový',159,2)]).
word('nervové',[r('nervový',329,1)]).
word('nervy',[r('nerv',339,2)]).
word('nervózníma',[r('nervózní',273,1)]).
word('nervů',[r('nerv',229,1)]).
word('neschopnost',[r('neschopnost',161,1)]).
word('nesestavení',[r('nesestavení',241,1)]).
word('nesestavuje',[r('sestavovat',410,2)]).
word('nesestavují',[r('sestavovat',409,1)]).
word('nesestaví',[r('sestavit',410,5),r('sestavit',409,2)]).
word('neshoduje',[r('shodovat',410,6)]).
word('nesli',[r('nést',73,2)]).
word('neslouží',[r('sloužit',410,2)]).
word('neslučitelné',[r('slučitelný',185,1)]).
word('nesluší',[r('slušet',86,1)]).
word('neslýchané',[r('slýchaný',317,1)]).
word('nesmazatelné',[r('smazatelný',149,1)]).
word('nesmrtelná',[r('smrtelný',150,1)]).
word('nesmrtelných',[r('smrtelný',225,2)]).
word('nesmí',[r('smět',410,7)]).
word('nesmírnou',[r('nesmírný',268,1)]).
word('nesmírném',[r('nesmírný',359,2)]).
word('nesmějí',[r('smět',409,4)]).
word('nesmělou',[r('smělý',263,1)]).
word('nesnižuje',[r('snižovat',410,1)]).
word('nesnáší',[r('snášet',86,1)]).
word('nesou',[r('nést',413,1)]).
word('nesoucí',[r('nesoucí',45,1)]).
word('nesouvisí',[r('souviset',410,1)]).
word('nespadajícím',[r('spadající',31,1)]).
word('nesplacené',[r('splacený',317,1)]).
word('nesplacených',[r('splacený',211,1)]).
word('nesplnily',[r('splnit',404,1)]).
word('nesplněnému',[r('splněný',337,1)]).
word('nesplňuje',[r('splňovat',410,2)]).
word('nesplňují',[r('splňovat',409,1),r('splňovat',84,1)]).
word('nespolkla',[r('spolknout',133,1)]).
word('nespoléhala',[r('spoléhat',80,1)]).
word('nesprávnosti',[r('nesprávnost',221,1)]).
word('nesprávné',[r('správný',149,1),r('správný',318,1)]).
word('nesprávného',[r('správný',236,1)]).
word('nesrovnatelných',[r('srovnatelný',211,1)]).
word('nesrozumitelnosti',[r('nesrozumitelnost',221,1)]).
word('nesrozumitelné',[r('srozumitelný',149,1)]).
word('nesrozumitelný',[r('srozumitelný',166,2)]).
word('nestanoví',[r('stanovit',410,6),r('stanovit',409,1)]).
word('nestanoví-li',[r('Nestanoví',426,5),r('nestanoví',1,1)]).
word('nestačí',[r('stačit',84,1)]).
word('nestyděla',[r('stydět',405,1)]).
word('netečnosti',[r('netečnost',221,1)]).
word('netknuté',[r('tknutý',149,1)]).
word('netto',[r('netto',436,4)]).
word('netvoří',[r('tvořit',409,1)]).
word('netřeme',[r('třít',408,1)]).
word('neuhrazené',[r('uhrazený',212,1),r('uhrazený',165,1)]).
word('neuklidní',[r('uklidnit',139,1)]).
word('neumím',[r('umět',85,1)]).
word('neumíral',[r('umírat',72,1)]).
word('neumějí',[r('umět',409,1)]).
word('neuměl',[r('umět',72,1)]).
word('neumělý',[r('umělý',166,1)]).
word('neuplatněnou',[r('uplatněný',318,1)]).
word('neuplatněná',[r('uplatněný',150,1)]).
word('neupravená',[r('upravený',150,2)]).
word('neupraveném',[r('upravený',353,3)]).
word('neurčených',[r('určený',225,1)]).
word('neurčí-li',[r('neurčí',1,1)]).
word('neuschová',[r('uschovat',410,2)]).
word('neuspokojivé',[r('uspokojivý',165,1)]).
word('neustále',[r('ustále',427,1)]).
word('neutoneš',[r('utonout',138,1)]).
word('neuvede',[r('uvést',410,1)]).
word('neuvedená',[r('uvedený',150,1)]).
word('neuvedené',[r('uvedený',212,1),r('uvedený',336,1)]).
word('neuvedení',[r('neuvedení',193,1)]).
word('neuvádějí',[r('uvádět',409,3)]).
word('neuzavírají',[r('uzavírat',409,1)]).
word('nevede',[r('vést',410,5)]).
word('nevedly',[r('vést',404,1)]).
word('nevidíme',[r('vidět',408,1)]).
word('nevidět',[r('vidět',63,1)]).
word('nevinnou',[r('vinný',263,1)]).
word('nevinňátko',[r('neviňátko',360,1)]).
word('nevkrádá',[r('vkrádat',86,1)]).
word('nevnímáme',[r('vnímat',83,1)]).
word('nevrátí',[r('vrátit',139,1)]).
word('nevyfakturované',[r('vyfakturovaný',149,1)]).
word('nevyhlašuje',[r('vyhlašovat',410,1)]).
word('nevyhotovuje',[r('vyhotovovat',410,1)]).
word('nevyhotoví',[r('vyhotovit',409,2),r('vyhotovit',410,1)]).
word('nevyhrazeného',[r('vyhrazený',226,4)]).
word('nevyhrnul',[r('vyhrnout',126,1)]).
word('nevykazovaný',[r('vykazovaný',166,1)]).
word('nevykazuje',[r('vykazovat',410,1)]).
word('nevykazují',[r('vykazovat',409,1)]).
word('nevykonává',[r('vykonávat',410,1)]).
word('nevykázané',[r('vykázaný',336,1),r('vykázaný',212,1)]).
word('nevykázaných',[r('vykázaný',235,1)]).
word('nevykáže',[r('vykázat',410,1)]).
word('nevyplývají',[r('vyplývat',409,1)]).
word('nevytahujeme',[r('vytahovat',83,1)]).
word('nevytvoření',[r('nevytvoření',241,1)]).
word('nevytváří',[r('vytvářit',410,1)]).
word('nevyužívaných',[r('využívaný',225,1)]).
word('nevyžaduje',[r('vyžadovat',410,1)]).
word('nevyžaduje-li',[r('nevyžaduje',1,2)]).
word('nevyžadují',[r('vyžadovat',409,1)]).
word('nevzbudí',[r('vzbudit',139,1)]).
word('nevznikají',[r('vznikat',409,2)]).
word('nevznikla-li',[r('nevznikla',1,5)]).
word('nevznikne',[r('vzniknout',410,1)]).
word('nevzniknou',[r('vzniknout',409,1)]).
word('nevztahuje',[r('vztahovat',410,7)]).
word('nevztahují',[r('vztahovat',409,2)]).
word('neví',[r('vědět',86,3)]).
word('nevím',[r('vědět',85,2)]).
word('nevýznamné',[r('významný',165,1)]).
word('nevýznamný',[r('významný',166,1)]).
word('nevěstko',[r('nevěstka',331,1)]).
word('nezadrží',[r('zadržet',139,1)]).
word('nezahrnutí',[r('nezahrnutí',241,1),r('nezahrnutí',360,1)]).
word('nezahrnutých',[r('zahrnutý',211,1)]).
word('nezahrnutými',[r('zahrnutý',275,2)]).
word('nezahájil',[r('zahájit',399,1)]).
word('nezajistí',[r('zajistit',410,1)]).
word('nezaměnitelnost',[r('nezaměnitelnost',331,1)]).
word('nezaměnitelně',[r('zaměnitelně',427,1)]).
word('nezaneslo',[r('zanést',130,1)]).
word('nezapisovaný',[r('zapisovaný',166,1)]).
word('nezaplacené',[r('zaplacený',318,1)]).
word('nezapomeňte',[r('zapomenout',386,1)]).
word('nezapsané',[r('zapsaný',353,1)]).
word('nezapsaný',[r('zapsaný',337,1)]).
word('nezapřela',[r('zapřít',123,1)]).
word('nezasahuje',[r('zasahovat',86,1)]).
word('nezastupitelnost',[r('nezastupitelnost',331,1)]).
word('nezastupitelný',[r('zastupitelný',337,1)]).
word('nezbavuje',[r('zbavovat',410,1)]).
word('nezbytnou',[r('zbytný',318,1)]).
word('nezbytné',[r('zbytný',165,3),r('zbytný',185,2),r('nezbytný',152,2)]).
word('nezbytný',[r('zbytný',337,1)]).
word('nezbytně',[r('nezbytně',432,1)]).
word('nezkušenou',[r('nezkušený',329,1)]).
word('nezměněno',[r('nezměněný',394,1)]).
word('nezměrné',[r('nezměrný',320,1)]).
word('neznamená',[r('znamenat',86,2)]).
word('neznám',[r('znát',85,1)]).
word('neznáma',[r('známý',213,1)]).
word('nezpochybní',[r('zpochybnět',410,1)]).
word('nezpochybnění',[r('nezpochybnění',241,1)]).
word('nezpůsobuje',[r('způsobovat',410,1)]).
word('nezralé',[r('zralý',318,1)]).
word('nezveřejní',[r('zveřejnit',409,3)]).
word('nezveřejňují',[r('zveřejňovat',409,1)]).
word('nezvrácen',[r('nezvrácený',117,1)]).
word('nezávadná',[r('závadný',184,1)]).
word('nezávisle',[r('závisle',427,1)]).
word('nezískala',[r('získat',405,1)]).
word('nezúčastněný',[r('zúčastněný',166,1)]).
word('nezřely',[r('zřít',76,1)]).
word('nezůstalo',[r('zůstat',402,1)]).
word('neúmorné',[r('úmorný',318,1)]).
word('neúmyslnou',[r('úmyslný',263,1)]).
word('neúměrné',[r('úměrný',212,1),r('úměrný',165,1)]).
word('neúplnosti',[r('neúplnost',331,1)]).
word('neúplné',[r('úplný',149,1)]).
word('neúčtovala',[r('účtovat',405,1)]).
word('neúčtovat',[r('účtovat',389,2)]).
word('neúčtování',[r('neúčtování',241,1)]).
word('neúčtuje',[r('účtovat',410,7)]).
word('neúčtují',[r('účtovat',409,1)]).
word('nečekal',[r('čekat',72,1)]).
word('nečistou',[r('čistý',318,1)]).
word('nečitelné',[r('čitelný',185,1),r('čitelný',165,1)]).
word('nečitelný',[r('čitelný',166,1)]).
word('neřestí',[r('neřest',269,1)]).
word('nešel',[r('jít',72,1)]).
word('než',[r('než',440,74)]).
word('nf',[r('NF',419,3)]).
word('ni',[r('on',328,2),r('ani',436,2),r('ani',381,1),r('ani',382,1)]).
word('nic',[r('nic',208,1)]).
word('nich',[r('on',366,8),r('on',246,2),r('on',214,1)]).
word('nichž',[r('jenž',369,12),r('jenž',249,9)]).
word('nijak',[r('nijak',432,1)]).
word('nikam',[r('nikam',432,1)]).
word('nikde',[r('nikde',432,2)]).
word('nikdo',[r('nikdo',182,3)]).
word('nikdy',[r('nikdy',432,2)]).
word('nikoli',[r('nikoliv',432,1)]).
word('nikoliv',[r('nikoli',436,2)]).
word('nikterak',[r('nikterak',432,1)]).
word('nilu',[r('Nil',232,1)]).
word('nim',[r('on',366,3)]).
word('nimi',[r('on',296,5)]).
word('nimiž',[r('jenž',299,1)]).
word('nimž',[r('jenž',369,3)]).
word('nitra',[r('Nitra',161,1)]).
word('nitro',[r('nitro',360,2)]).
word('ničemnost',[r('ničemnost',161,1)]).
word('ničí',[r('ničit',89,1)]).
word('niž',[r('jenž',334,1)]).
word('nižší',[r('nízký',159,2),r('nízký',338,1),r('nízký',268,1),r('nízký',176,1),r('nízký',152,1)]).
word('nižším',[r('nízký',281,2)]).
word('noc',[r('noc',331,3),r('noc',161,2)]).
word('noci',[r('noc',221,2)]).
word('nocí',[r('noc',269,1)]).
word('nocích',[r('noc',322,1)]).
word('noha',[r('noha',161,3)]).
word('nohy',[r('noha',322,3)]).
word('nohám',[r('noha',322,1)]).
word('normativních',[r('normativní',228,1)]).
word('normy',[r('norma',322,1),r('norma',221,1)]).
word('normální',[r('normální',159,2),r('normální',359,1),r('normální',329,1)]).
word('normám',[r('norma',322,1)]).
word('nosil',[r('nosit',75,1)]).
word('nositelem',[r('nositel',282,1)]).
word('nosič',[r('nosič',347,1)]).
word('nosiči',[r('nosič',278,1)]).
word('nosičové',[r('nosič',170,1)]).
word('nosičů',[r('nosič',229,2)]).
word('nosné',[r('nosný',338,1)]).
word('nosních',[r('nosní',237,1)]).
word('nosných',[r('nosný',215,1)]).
word('nostalgie',[r('nostalgie',221,1)]).
word('nosu',[r('nos',232,1)]).
word('nosítka',[r('nosítka',355,2)]).
word('novinky',[r('novinka',221,1)]).
word('novinách',[r('noviny',322,1)]).
word('novou',[r('nový',329,2)]).
word('nová',[r('nový',159,2)]).
word('nové',[r('nový',329,4),r('nový',320,4),r('nový',219,2),r('nový',169,2),r('Nový',169,2),r('nový',152,2),r('nový',159,1),r('nový',338,1)]).
word('nového',[r('nový',231,1)]).
word('nový',[r('nový',346,2),r('nový',176,2)]).
word('nových',[r('nový',228,5),r('nový',215,4)]).
word('nově',[r('nově',432,5)]).
word('noční',[r('noční',191,1)]).
word('nulové',[r('nulový',329,1)]).
word('nulový',[r('nulový',176,1)]).
word('nutno',[r('nutný',425,4)]).
word('nutnost',[r('nutnost',331,1)]).
word('nutné',[r('nutný',338,1)]).
word('nuž',[r('nuž',436,2)]).
word('nyní',[r('nyní',432,3)]).
word('nyvé',[r('nyvý',169,1)]).
word('náboru',[r('nábor',347,1)]).
word('náboženské',[r('náboženský',152,2)]).
word('náboženských',[r('náboženský',215,1)]).
word('nádech',[r('nádech',178,1)]).
word('nádechu',[r('nádech',347,1)]).
word('nádheru',[r('nádhera',331,1)]).
word('nádor',[r('nádor',347,1)]).
word('nádorové',[r('nádorový',359,1)]).
word('nádraží',[r('nádraží',193,2)]).
word('nádrže',[r('nádrž',153,1)]).
word('náhle',[r('náhle',432,5)]).
word('náhlým',[r('náhlý',281,1)]).
word('náhradní',[r('náhradní',169,1),r('náhradní',329,1)]).
word('náhradních',[r('náhradní',228,3)]).
word('náhradními',[r('náhradní',287,1)]).
word('náhrady',[r('náhrada',153,3),r('náhrada',221,1),r('náhrada',322,1)]).
word('nájemce',[r('nájemce',178,3)]).
word('nájemci',[r('nájemce',170,1)]).
word('nájemné',[r('nájemné',360,1),r('nájemné',193,1)]).
word('nájmu',[r('nájem',347,4),r('nájem',232,1)]).
word('náklad',[r('náklad',347,6),r('náklad',178,1)]).
word('nákladech',[r('náklad',339,12)]).
word('nákladními',[r('nákladní',277,1)]).
word('nákladové',[r('Nákladové',1,3),r('nákladový',219,2),r('nákladový',169,1)]).
word('nákladových',[r('nákladový',320,1)]).
word('náklady',[r('náklad',170,30),r('náklad',339,18),r('náklady',1,15),r('náklad',278,12),r('Náklady',1,6)]).
word('nákladů',[r('náklad',229,51),r('nákladů',1,4)]).
word('nákup',[r('nákup',347,1),r('nákup',178,1)]).
word('nákupu',[r('nákup',232,1)]).
word('náladami',[r('nálada',265,1)]).
word('nálezů',[r('nález',229,2)]).
word('náležející',[r('náležející',6,1)]).
word('náležitostmi',[r('náležitost',265,1)]).
word('náleží',[r('náležet',414,2),r('náležet',94,1)]).
word('nám',[r('já',364,6)]).
word('námi',[r('já',294,4)]).
word('náměstími',[r('náměstí',288,1)]).
word('nápadné',[r('nápadný',169,1)]).
word('náplni',[r('náplň',331,1)]).
word('nápoj',[r('nápoj',347,1)]).
word('nápor',[r('nápor',178,1)]).
word('národ',[r('národ',347,2),r('národ',178,1)]).
word('národem',[r('národ',282,2)]).
word('národní',[r('národní',268,6),r('národní',329,3),r('národní',219,3)]).
word('národních',[r('národní',338,1)]).
word('národního',[r('národní',240,5),r('národní',231,2)]).
word('národním',[r('národní',346,1)]).
word('národy',[r('národ',278,1)]).
word('národů',[r('národ',229,1)]).
word('národům',[r('národ',339,1)]).
word('nárok',[r('nárok',347,1)]).
word('nároky',[r('nárok',339,1),r('nárok',170,1)]).
word('náročnosti',[r('náročnost',221,1)]).
word('náročný',[r('náročný',346,1)]).
word('náruč',[r('náruč',161,1),r('náruč',331,1)]).
word('nás',[r('já',364,10),r('já',244,8)]).
word('následek',[r('následek',347,2)]).
word('následkům',[r('následek',339,1)]).
word('následnou',[r('následný',329,3),r('následný',268,2)]).
word('následné',[r('následný',359,1)]).
word('následně',[r('následně',432,1)]).
word('následování',[r('následování',360,1)]).
word('následuje',[r('následovat',414,3)]).
word('následují',[r('následovat',89,1)]).
word('následující',[r('následující',42,1)]).
word('následujících',[r('následující',47,1)]).
word('následujícího',[r('následující',25,10),r('následující',23,4)]).
word('následujícím',[r('následující',48,3),r('následující',46,1)]).
word('následujícímu',[r('následující',46,6)]).
word('nástroje',[r('nástroj',232,2)]).
word('nástroji',[r('nástroj',278,1)]).
word('nástrojů',[r('nástroj',229,1)]).
word('nástup',[r('nástup',347,1)]).
word('nástupce',[r('nástupce',347,1)]).
word('nástupnickou',[r('nástupnický',268,3),r('nástupnický',329,1)]).
word('nástupnická',[r('nástupnický',159,11),r('nástupnická',1,1)]).
word('nástupnické',[r('nástupnický',219,2),r('nástupnický',152,1)]).
word('nástupnických',[r('nástupnický',215,1)]).
word('návalu',[r('nával',232,1)]).
word('návaznosti',[r('návaznost',331,1)]).
word('návrh',[r('návrh',178,6),r('návrh',347,2)]).
word('návrhu',[r('návrh',232,3)]).
word('návrhy',[r('návrh',339,2),r('návrh',170,1)]).
word('návštěvy',[r('návštěva',322,1)]).
word('návštěvě',[r('návštěva',331,1)]).
word('název',[r('název',347,2)]).
word('názoru',[r('názor',232,1)]).
word('názory',[r('názor',339,1)]).
word('názvem',[r('název',282,1)]).
word('názvy',[r('název',278,1)]).
word('náš',[r('můj',173,7),r('můj',343,1)]).
word('nésti',[r('nést',64,1)]).
word('ní',[r('on',328,4),r('on',218,2),r('on',267,1)]).
word('ním',[r('on',280,4),r('on',302,2),r('on',289,1)]).
word('nímž',[r('jenž',307,1)]).
word('nítí',[r('nítit',94,1)]).
word('nízkých',[r('nízký',338,1)]).
word('níž',[r('jenž',334,8),r('nízko',432,4),r('jenž',224,1)]).
word('nýbrž',[r('nýbrž',433,1)]).
word('ně',[r('on',366,2),r('on',358,1)]).
word('něco',[r('něco',362,1),r('něco',382,1),r('něco',208,1)]).
word('něho',[r('on',230,2)]).
word('něhyplné',[r('něhyplný',329,1)]).
word('něj',[r('on',372,3),r('on',345,2),r('on',349,1)]).
word('nějakou',[r('nějaký',333,1)]).
word('nějaké',[r('nějaký',171,1)]).
word('nějaký',[r('nějaký',180,1)]).
word('nějž',[r('jenž',375,4),r('jenž',351,1)]).
word('někam',[r('někam',432,1)]).
word('někdy',[r('někdy',432,4)]).
word('několik',[r('několik',206,1),r('několik',379,1)]).
word('několika',[r('několik',310,2)]).
word('některá',[r('některý',188,3)]).
word('některé',[r('některý',155,2),r('některý',223,1),r('některý',171,1),r('některý',324,1)]).
word('některý',[r('některý',180,1)]).
word('některých',[r('některý',248,3),r('některý',368,2)]).
word('některými',[r('některý',298,1)]).
word('něm',[r('německý',431,4),r('německy',432,3),r('on',372,2),r('on',345,1)]).
word('němec',[r('Němec',178,2)]).
word('německou',[r('německý',329,1)]).
word('němečtí',[r('německý',169,1)]).
word('němu',[r('on',345,3)]).
word('němuž',[r('jenž',375,12)]).
word('němě',[r('němě',432,1)]).
word('němž',[r('jenž',375,14),r('jenž',351,2)]).
word('něž',[r('jenž',369,2),r('jenž',325,1)]).
word('něžné',[r('něžný',169,1)]).
word('něžně',[r('něžně',432,1)]).
word('o',[r('o',381,378),r('o',1,2)]).
word('o)',[r('o)',1,1)]).
word('o.',[r('O.',1,4)]).
word('obalové',[r('obalový',169,1)]).
word('obaly',[r('obal',170,1)]).
word('obavy',[r('obava',153,1)]).
word('obchod',[r('obchod',347,1)]).
word('obchodech',[r('obchod',339,1)]).
word('obchodní',[r('obchodní',329,10),r('obchodní',176,2),r('obchodní',268,2),r('obchodní',219,2),r('Obchodní',1,2),r('obchodní',159,1)]).
word('obchodních',[r('obchodní',215,6),r('obchodních',1,6),r('obchodní',228,2),r('obchodní',320,1)]).
word('obchodního',[r('obchodní',231,34)]).
word('obchodníka',[r('obchodník',232,1)]).
word('obchodním',[r('obchodní',346,3)]).
word('obchodními',[r('obchodní',264,1)]).
word('obchodovány',[r('obchodovaný',396,7)]).
word('obchodování',[r('obchodování',360,26),r('obchodování',241,1)]).
word('obchoduje',[r('obchodovat',414,1)]).
word('obcí',[r('obec',216,1)]).
word('obcých',[r('obec',322,1)]).
word('obdobná',[r('obdobný',354,1)]).
word('obdobné',[r('obdobný',191,3),r('obdobný',152,2),r('obdobný',338,1)]).
word('obdobném',[r('obdobný',346,2)]).
word('obdobný',[r('obdobný',346,2),r('obdobný',176,1)]).
word('obdobných',[r('obdobný',338,1),r('obdobný',320,1)]).
word('obdobným',[r('obdobný',281,3)]).
word('obdobnými',[r('obdobný',264,1),r('obdobný',277,1)]).
word('obdobně',[r('obdobně',432,19)]).
word('období',[r('období',360,88),r('období',241,84),r('období',193,14),r('období',1,11),r('období',238,8),r('období',355,3)]).
word('obdobích',[r('období',355,11)]).
word('obdobím',[r('období',291,3),r('období',355,1)]).
word('obdobími',[r('období',288,1)]).
word('obecná',[r('obecný',186,1)]).
word('obecných',[r('obecný',215,1)]).
word('obecně',[r('obecně',432,1)]).
word('obilovin',[r('obilovina',216,2)]).
word('obiloviny',[r('obilovina',322,1),r('obilovina',153,1)]).
word('objal',[r('obejmout',129,1)]).
word('objasnění',[r('objasnění',360,1)]).
word('objektech',[r('objekt',339,1)]).
word('objektivních',[r('objektivní',215,1),r('objektivní',237,1)]).
word('objektivně',[r('objektivně',432,2)]).
word('objektu',[r('objekt',232,5)]).
word('objektů',[r('objekt',229,2)]).
word('objem',[r('objem',178,1)]).
word('objemném',[r('objemný',346,1)]).
word('objemové',[r('objemový',219,2)]).
word('objemu',[r('objem',232,1)]).
word('objetí',[r('objetí',360,1),r('objetí',238,1)]).
word('objevují',[r('objevovat',89,2)]).
word('objeví',[r('objevit',142,1)]).
word('obkladem',[r('obklad',282,1)]).
word('obklady',[r('obklad',278,2)]).
word('obkladů',[r('obklad',229,1)]).
word('obklopila',[r('obklopit',135,1)]).
word('obkroužíme',[r('obkroužit',140,1)]).
word('oblak',[r('oblak',178,1)]).
word('oblaka',[r('oblaka',187,2)]).
word('oblast',[r('oblast',331,1)]).
word('oblastech',[r('oblast',322,8)]).
word('oblasti',[r('oblast',331,7),r('oblasti',1,4),r('oblast',322,1)]).
word('oblastí',[r('oblast',216,2)]).
word('obletují',[r('obletovat',89,2)]).
word('oblečeny',[r('oblečený',115,1)]).
word('obličej',[r('obličej',347,3)]).
word('obličeje',[r('obličej',232,1)]).
word('obličeji',[r('obličej',347,4)]).
word('obléct',[r('obléct',114,1)]).
word('oblékání',[r('oblékání',193,1),r('oblékání',360,1)]).
word('oblíbenou',[r('oblíbený',268,1)]).
word('obnažená',[r('obnažený',104,1)]).
word('obnažuješ',[r('obnažovat',93,1)]).
word('obnažují',[r('obnažovat',89,1)]).
word('obnovené',[r('obnovený',191,1)]).
word('obnovení',[r('obnovení',360,2)]).
word('obojí',[r('obojí',199,1)]).
word('oborové',[r('oborový',219,1)]).
word('oborovým',[r('oborový',290,1),r('oborový',338,1)]).
word('oboru',[r('obor',347,4)]).
word('oborů',[r('obor',229,1)]).
word('obou',[r('oba',247,3)]).
word('oboustrannými',[r('oboustranný',264,1)]).
word('obočí',[r('obočí',241,1)]).
word('obraně',[r('obrana',331,1)]).
word('obrat',[r('obrat',178,2)]).
word('obratu',[r('obrat',232,7)]).
word('obraty',[r('obrat',339,2)]).
word('obratů',[r('obrat',229,1)]).
word('obraz',[r('obraz',347,7),r('obraz',178,1)]).
word('obrazný',[r('obrazný',176,1)]).
word('obrazu',[r('obraz',232,6)]).
word('obroušení',[r('obroušení',360,1)]).
word('obrovité',[r('obrovitý',219,1)]).
word('obrovitý',[r('obrovitý',176,1)]).
word('obryse',[r('obrys',347,1)]).
word('obsah',[r('obsah',178,18),r('obsah',347,9)]).
word('obsahem',[r('obsah',282,9)]).
word('obsahovat',[r('obsahovat',390,5)]).
word('obsahové',[r('obsahový',191,27),r('obsahový',359,1),r('obsahový',329,1)]).
word('obsahového',[r('obsahový',240,3)]).
word('obsahovému',[r('obsahový',359,3)]).
word('obsahu',[r('obsah',232,7)]).
word('obsahuje',[r('obsahovat',414,111)]).
word('obsahují',[r('obsahovat',413,3),r('obsahovat',89,1)]).
word('obsahující',[r('obsahující',43,2)]).
word('obsahujících',[r('obsahující',22,1),r('obsahující',42,1)]).
word('obsazení',[r('obsazení',193,1)]).
word('obsaženy',[r('obsažený',396,1)]).
word('obsažená',[r('obsažený',159,1)]).
word('obsažené',[r('obsažený',320,3),r('obsažený',169,1)]).
word('obsažených',[r('obsažený',228,1)]).
word('obstarají',[r('obstarat',142,1)]).
word('obsypy',[r('obsyp',339,1)]).
word('obtíže',[r('obtíž',322,1)]).
word('obvykle',[r('obvykle',432,3)]).
word('obvyklém',[r('obvyklý',359,1)]).
word('obyvatele',[r('obyvatel',347,3),r('obyvatel',339,1)]).
word('obyvatelstva',[r('obyvatelstvo',241,1)]).
word('obzor',[r('obzor',347,1)]).
word('obzoru',[r('obzor',232,1),r('obzor',347,1)]).
word('obzory',[r('obzor',339,1)]).
word('občanská',[r('občanský',186,2)]).
word('občanského',[r('občanský',231,1),r('občanský',240,1)]).
word('občanů',[r('občan',229,2)]).
word('občanům',[r('občan',339,2)]).
word('občas',[r('občas',432,7)]).
word('obě',[r('oba',199,2),r('oba',367,1)]).
word('oběd',[r('oběd',347,1)]).
word('obědě',[r('oběd',347,1)]).
word('oběh',[r('oběh',178,1)]).
word('oběhových',[r('oběhový',215,1)]).
word('obětavou',[r('obětavý',329,2)]).
word('obětavému',[r('obětavý',359,1)]).
word('obětavým',[r('obětavý',290,1)]).
word('obětí',[r('oběť',216,1)]).
word('oběť',[r('oběť',331,1)]).
word('obživy',[r('obživa',221,1)]).
word('ocenit',[r('ocenit',390,2)]).
word('ocenitelná',[r('ocenitelný',354,1)]).
word('ocení',[r('ocenit',414,7),r('ocenit',413,3)]).
word('oceněn',[r('oceněný',393,4)]).
word('oceněny',[r('oceněný',396,1)]).
word('ocenění',[r('ocenění',241,62),r('ocenění',360,60),r('ocenění',193,21),r('ocenění',1,5),r('ocenění',238,2)]).
word('oceněním',[r('ocenění',291,7)]).
word('oceněných',[r('oceněný',228,1)]).
word('oceňovací',[r('Oceňovací',1,6),r('oceňovací',176,5),r('oceňovací',169,5)]).
word('oceňovacích',[r('oceňovací',228,4),r('oceňovací',338,2)]).
word('oceňovacího',[r('oceňovací',231,6)]).
word('oceňovaného',[r('oceňovaný',231,1)]).
word('oceňovaných',[r('oceňovaný',228,2)]).
word('oceňovat',[r('oceňovat',390,2)]).
word('oceňování',[r('oceňování',241,14),r('oceňování',360,8)]).
word('oceňuje',[r('oceňovat',414,1)]).
word('oceňují',[r('oceňovat',413,4)]).
word('ochotni',[r('ochotný',420,1)]).
word('ochrana',[r('ochrana',161,5)]).
word('ochranných',[r('ochranný',354,1)]).
word('ochranou',[r('ochrana',269,2)]).
word('ochranu',[r('ochrana',331,3)]).
word('ochrany',[r('ochrana',221,7)]).
word('ochraně',[r('ochrana',331,4)]).
word('od',[r('od',258,79)]).
word('odbojníku',[r('odbojník',347,1)]).
word('odbornou',[r('odborný',329,1)]).
word('odborného',[r('odborný',231,1)]).
word('odborném',[r('odborný',359,1)]).
word('odborníci',[r('odborník',170,1)]).
word('odborníků',[r('odborník',229,1)]).
word('odborných',[r('odborný',354,1)]).
word('odborným',[r('odborný',281,1)]).
word('odborně',[r('odborně',432,1)]).
word('odbory',[r('odbory',170,1)]).
word('odbytové',[r('Odbytové',1,1)]).
word('odchylek',[r('odchylka',216,1)]).
word('odchylkami',[r('odchylka',265,1)]).
word('odchylku',[r('odchylka',331,1)]).
word('odchylkách',[r('odchylka',322,2)]).
word('odchylné',[r('odchylný',219,1)]).
word('odchylně',[r('odchylně',432,2)]).
word('odchýlit',[r('odchýlit',390,1)]).
word('odcizené',[r('odcizený',169,1)]).
word('odcizením',[r('odcizení',291,1)]).
word('oddaně',[r('oddaně',432,1)]).
word('oddlužení',[r('oddlužení',241,2)]).
word('oddychání',[r('oddychání',360,1)]).
word('odděleně',[r('odděleně',432,7)]).
word('odděluje',[r('oddělovat',94,1)]).
word('ode',[r('od',258,17)]).
word('odepsaných',[r('odepsaný',215,1)]).
word('odepsána',[r('odepsaný',397,1)]).
word('odepíše',[r('odepsat',414,2)]).
word('odervaném',[r('odervaný',346,1)]).
word('odevzdal',[r('odevzdat',129,1)]).
word('odevzdali',[r('odevzdat',127,1)]).
word('odevzdáno',[r('odevzdaný',120,1)]).
word('odečtení',[r('odečtení',360,2)]).
word('odešel',[r('odejít',129,1)]).
word('odhadem',[r('odhad',282,4)]).
word('odhadovaná',[r('odhadovaný',159,1)]).
word('odhadu',[r('odhad',347,1)]).
word('odhazuje',[r('odhazovat',94,1)]).
word('odhodlání',[r('odhodlání',360,1)]).
word('odhání',[r('odhánět',94,1)]).
word('odkalištích',[r('odkaliště',355,1)]).
word('odkladu',[r('odklad',232,3)]).
word('odkuds',[r('odkudsi',432,1)]).
word('odkvet’',[r('odkvést',146,1)]).
word('odl',[r('Odl',178,1)]).
word('odletěla',[r('odletět',125,1)]).
word('odličování',[r('odličování',360,2)]).
word('odlišnosti',[r('odlišnost',221,1)]).
word('odlišné',[r('odlišný',219,2)]).
word('odlišným',[r('odlišný',281,1)]).
word('odloženou',[r('odložený',329,1)]).
word('odložená',[r('odložený',159,2)]).
word('odložené',[r('odložený',219,6),r('odložený',329,5)]).
word('odloženého',[r('odložený',231,1)]).
word('odloženém',[r('odložený',346,1)]).
word('odložený',[r('odložený',176,1),r('odložený',346,1)]).
word('odměn',[r('odměna',216,1)]).
word('odměny',[r('odměna',153,4),r('odměna',322,2)]).
word('odnože',[r('odnož',331,1)]).
word('odnětí',[r('odnětí',360,2)]).
word('odpadu',[r('odpad',232,1)]).
word('odpadů',[r('odpad',229,1)]).
word('odpis',[r('odpis',178,2)]).
word('odpisech',[r('odpis',339,1)]).
word('odpisované',[r('odpisovaný',359,1)]).
word('odpisovaného',[r('odpisovaný',231,2)]).
word('odpisovaný',[r('odpisovaný',346,1),r('odpisovaný',176,1)]).
word('odpisovat',[r('odpisovat',390,10)]).
word('odpisová',[r('odpisový',159,1)]).
word('odpisování',[r('odpisování',241,13),r('odpisování',360,6),r('odpisování',193,5)]).
word('odpisové',[r('odpisový',338,1),r('odpisový',169,1)]).
word('odpisového',[r('odpisový',231,1)]).
word('odpisový',[r('odpisový',346,3),r('odpisový',176,1)]).
word('odpisu',[r('odpis',232,1),r('odpis',347,1)]).
word('odpisuje',[r('odpisovat',414,20)]).
word('odpisují',[r('odpisovat',413,3)]).
word('odpisy',[r('odpis',170,2),r('odpis',339,1)]).
word('odpisů',[r('odpis',229,5)]).
word('odpm',[r('ODPM',423,1)]).
word('odpoledne',[r('odpoledne',193,1),r('odpoledne',192,1),r('odpoledne',360,1)]).
word('odpoutat',[r('odpoutat',114,1)]).
word('odpovídající',[r('odpovídající',21,3),r('odpovídající',7,1),r('odpovídající',43,1)]).
word('odpovídajícího',[r('odpovídající',25,1)]).
word('odpovídajícím',[r('odpovídající',34,1)]).
word('odpovídajícími',[r('odpovídající',29,1)]).
word('odpovídat',[r('odpovídat',390,1)]).
word('odpovídá',[r('odpovídat',414,5)]).
word('odpovědnost',[r('odpovědnost',331,3),r('odpovědnost',161,1)]).
word('odpovědnosti',[r('odpovědnost',331,2),r('odpovědnost',221,1)]).
word('odpovědností',[r('odpovědnost',269,1)]).
word('odpovědnou',[r('odpovědný',268,1),r('odpovědný',329,1)]).
word('odpovědné',[r('odpovědný',152,4),r('odpovědný',219,3),r('odpovědný',338,1)]).
word('odpovědného',[r('odpovědný',231,1)]).
word('odpovědných',[r('odpovědný',215,1)]).
word('odpověď',[r('odpověď',161,1)]).
word('odpočinek',[r('odpočinek',178,1)]).
word('odpočineme',[r('odpočinout',411,3)]).
word('odpočinku',[r('odpočinek',232,1)]).
word('odpočívá',[r('odpočívat',94,1)]).
word('odrůd',[r('odrůda',216,1)]).
word('odsouzený',[r('odsouzený',103,1)]).
word('odstavce',[r('odstavec',232,69),r('odstavec',170,1)]).
word('odstavcem',[r('odstavec',282,1)]).
word('odstavci',[r('odstavec',347,29)]).
word('odstavcích',[r('odstavec',339,4)]).
word('odstavců',[r('odstavec',229,14)]).
word('odstavec',[r('odstavec',178,1)]).
word('odstranit',[r('odstranit',114,5)]).
word('odstraní',[r('odstranit',142,1)]).
word('odstraníme',[r('odstranit',140,1)]).
word('odstranění',[r('odstranění',193,1)]).
word('odstraňuje',[r('odstraňovat',94,2)]).
word('odstín',[r('odstín',347,1)]).
word('odsát',[r('odsát',390,1)]).
word('odsáváme',[r('odsávat',87,1)]).
word('odtrhla',[r('odtrhnout',125,1)]).
word('odtučňovací',[r('odtučňovací',159,1)]).
word('odtučňovat',[r('odtučňovat',64,1)]).
word('odtučňuje',[r('odtučňovat',94,1)]).
word('odtěženého',[r('odtěžený',240,1)]).
word('odumřelé',[r('odumřelý',152,1)]).
word('odvodnění',[r('odvodnění',241,10),r('odvodnění',360,3),r('odvodnění',193,3)]).
word('odvody',[r('odvod',170,1)]).
word('odvodňovacích',[r('odvodňovací',228,3),r('odvodňovací',215,2)]).
word('odvodňovacího',[r('odvodňovací',231,1)]).
word('odvrácené',[r('odvrácený',108,1)]).
word('odštěpením',[r('odštěpení',291,14),r('odštěpením',1,1)]).
word('odůvodní',[r('odůvodnit',414,3)]).
word('odůvodněnost',[r('odůvodněnost',161,2)]).
word('odůvodněním',[r('odůvodnění',291,1)]).
word('oglejených',[r('oglejený',215,1)]).
word('oh',[r('oh',432,1)]).
word('oheň',[r('oheň',178,5)]).
word('ohlas',[r('ohlas',178,1)]).
word('ohlašuje',[r('ohlašovat',94,1)]).
word('ohledem',[r('ohled',282,10)]).
word('ohledu',[r('ohled',232,13)]).
word('ohlásil',[r('ohlásit',129,1)]).
word('ohraničeny',[r('ohraničený',121,1)]).
word('ohraničená',[r('ohraničený',186,1)]).
word('ohraničené',[r('ohraničený',152,1)]).
word('oirt',[r('OIRT',419,1)]).
word('oka',[r('oko',241,2)]).
word('okamžik',[r('okamžik',178,11),r('okamžik',347,4),r('okamžik',1,1)]).
word('okamžikem',[r('okamžik',282,4)]).
word('okamžiku',[r('okamžik',347,34),r('okamžik',232,9)]).
word('okem',[r('oko',291,2)]).
word('okno',[r('okno',360,1)]).
word('oko',[r('oko',193,1),r('oko',360,1)]).
word('okolnostem',[r('okolnost',322,2)]).
word('okolnosti',[r('okolnost',153,1)]).
word('okolností',[r('okolnost',216,1)]).
word('okolí',[r('okolí',360,2)]).
word('okrasnými',[r('okrasný',264,1)]).
word('okrese',[r('okres',347,1)]).
word('okresního',[r('okresní',231,1)]).
word('okrouhlice',[r('Okrouhlice',161,1)]).
word('okrouhlici',[r('Okrouhlice',331,2)]).
word('okrouhlického',[r('okrouhlický',240,1)]).
word('okrscích',[r('okrsek',339,1)]).
word('okruh',[r('okruh',347,1)]).
word('oku',[r('oko',360,1)]).
word('okurkové',[r('okurkový',219,1)]).
word('okwom',[r('OKWOM',419,1)]).
word('okázale',[r('okázale',432,1)]).
word('okřídlená',[r('okřídlený',354,1)]).
word('oldřichem',[r('Oldřich',282,1)]).
word('olej',[r('olej',347,1),r('olej',178,1)]).
word('oleje',[r('olej',170,1)]).
word('olejů',[r('olej',229,1)]).
word('olomouci',[r('Olomouc',331,1)]).
word('oltář',[r('oltář',347,1)]).
word('olupovací',[r('olupovací',159,1),r('olupovací',329,1)]).
word('olupování',[r('olupování',193,1)]).
word('omak',[r('omak',347,2)]).
word('omezen',[r('omezený',393,1)]).
word('omezení',[r('omezení',360,3)]).
word('omezeným',[r('omezený',290,2)]).
word('omezovala',[r('omezovat',407,1)]).
word('omezovat',[r('omezovat',64,1)]).
word('omlazuje',[r('omlazovat',94,1)]).
word('omluví',[r('omluvit',146,1)]).
word('omyjeme',[r('omýt',411,1)]).
word('omyl',[r('omyl',347,1)]).
word('on',[r('on',175,4)]).
word('ondy',[r('ondy',205,1)]).
word('onemocnění',[r('onemocnění',238,2),r('onemocnění',241,1),r('onemocnění',187,1)]).
word('onen',[r('onen',180,1)]).
word('oni',[r('on',168,1)]).
word('onom',[r('onen',350,1)]).
word('oněmlé',[r('oněmělý',109,1)]).
word('op',[r('op',423,3),r('OP',423,2)]).
word('opak',[r('opak',178,1)]).
word('opalování',[r('opalování',360,1)]).
word('opatrnosti',[r('opatrnost',221,2)]).
word('opatrně',[r('opatrně',432,1)]).
word('opatření',[r('opatření',238,5),r('opatření',193,2),r('opatření',355,2)]).
word('opatřeních',[r('opatření',355,1)]).
word('opatří',[r('opatřit',414,1)]).
word('opce',[r('opce',153,1),r('opce',221,1)]).
word('operace',[r('operace',153,2),r('operace',161,2),r('operace',322,2)]).
word('operací',[r('operace',216,8),r('operace',269,1)]).
word('oplachujeme',[r('oplachovat',87,1)]).
word('opláchneme',[r('opláchnout',140,1)]).
word('opláchnutí',[r('opláchnutí',360,1)]).
word('opláchnutím',[r('opláchnutí',291,1)]).
word('oplívat',[r('oplívat',64,1)]).
word('opodstatněnost',[r('opodstatněnost',331,1)]).
word('oponentní',[r('oponentní',159,1)]).
word('oponentních',[r('oponentní',228,1)]).
word('opravdovosti',[r('opravdovost',331,1)]).
word('opravdu',[r('opravdu',432,2)]).
word('opravená',[r('opravený',159,1)]).
word('opravnou',[r('opravný',329,1)]).
word('opravná',[r('opravný',159,1)]).
word('opravnách',[r('opravna',322,1)]).
word('opravné',[r('opravný',320,8),r('opravný',219,3),r('opravný',152,2)]).
word('opravných',[r('opravný',215,16),r('opravných',1,4)]).
word('opravnými',[r('opravný',264,1)]).
word('opravou',[r('oprava',269,1)]).
word('opravovaného',[r('opravovaný',231,1)]).
word('opravu',[r('oprava',331,3)]).
word('opravující',[r('opravující',6,1),r('opravující',7,1)]).
word('opravy',[r('oprava',322,4),r('oprava',153,4),r('oprava',221,1)]).
word('opravě',[r('oprava',331,1)]).
word('oproti',[r('oproti',381,3)]).
word('oprávek',[r('oprávka',216,7)]).
word('oprávky',[r('oprávka',322,4)]).
word('oprávkách',[r('oprávka',322,1)]).
word('oprávněn',[r('oprávněný',393,5)]).
word('oprávněna',[r('oprávněný',397,3)]).
word('oprávněná',[r('oprávněný',159,1)]).
word('oprávněné',[r('oprávněný',219,2)]).
word('oprávnění',[r('oprávnění',241,1)]).
word('oprávněných',[r('oprávněný',338,1)]).
word('oprávněným',[r('oprávněný',320,1)]).
word('ops',[r('OPS',419,1)]).
word('optickým',[r('optický',281,1)]).
word('optimální',[r('optimální',191,2)]).
word('opustil',[r('opustit',129,1)]).
word('opálové',[r('opálový',320,1)]).
word('opční',[r('opční',169,1)]).
word('opět',[r('opět',432,4)]).
word('opěť',[r('opět',205,1)]).
word('opřádá',[r('opřádat',94,1)]).
word('oravě',[r('Orava',331,2)]).
word('organismu',[r('organizmus',347,1)]).
word('organizace',[r('organizace',221,9),r('organizace',153,4),r('organizace',161,2),r('organizace',322,1)]).
word('organizacemi',[r('organizace',265,3)]).
word('organizaci',[r('organizace',331,5)]).
word('organizací',[r('organizace',216,11),r('organizace',269,1)]).
word('organizační',[r('organizační',152,4),r('organizační',329,2),r('organizační',359,2),r('organizační',320,1),r('organizační',268,1),r('organizační',219,1)]).
word('organizačních',[r('organizační',228,1)]).
word('organizačního',[r('organizační',231,1)]).
word('organizován',[r('organizovaný',393,2)]).
word('organizátora',[r('organizátor',232,1)]).
word('orgiích',[r('orgie',322,1)]).
word('orgán',[r('orgán',178,4),r('orgán',347,1)]).
word('orgánem',[r('orgán',282,7)]).
word('orgánu',[r('orgán',232,4)]).
word('orgány',[r('orgán',278,2),r('orgán',339,2)]).
word('orgánů',[r('orgán',229,20)]).
word('orgánům',[r('orgán',339,2)]).
word('orientovat',[r('orientovat',390,2)]).
word('originálu',[r('originál',232,1)]).
word('orlicí',[r('Orlice',269,1)]).
word('osamělý',[r('osamělý',176,1)]).
word('oslav',[r('oslava',216,1)]).
word('oslavíme',[r('oslavit',140,1)]).
word('oslunění',[r('oslunění',360,1)]).
word('osm',[r('osm',373,1)]).
word('osms',[r('OSMS',419,1)]).
word('osnova',[r('osnova',161,5)]).
word('osnovu',[r('osnova',331,3)]).
word('osnovy',[r('osnova',221,3),r('osnova',153,1)]).
word('osob',[r('osoba',216,10)]).
word('osoba',[r('osoba',161,8),r('osoba',1,6)]).
word('osoba,',[r('osoba,',1,2)]).
word('osobami',[r('osoba',265,9)]).
word('osobnosti',[r('osobnost',221,1)]).
word('osobní',[r('osobní',338,1),r('Osobní',1,1),r('osobní',191,1),r('osobní',159,1),r('osobní',329,1)]).
word('osobních',[r('osobní',228,2)]).
word('osobním',[r('osobní',346,1),r('osobní',281,1)]).
word('osobou',[r('osoba',269,20)]).
word('osobu',[r('osoba',331,10)]).
word('osoby',[r('osoba',221,21),r('osoba',153,9),r('osoba',322,9)]).
word('osobách',[r('osoba',322,2)]).
word('osobám',[r('osoba',322,11)]).
word('osobě',[r('osoba',331,9)]).
word('ostatní',[r('ostatní',169,12),r('ostatní',152,10),r('Ostatní',1,10),r('ostatní',320,4),r('ostatní',1,3),r('ostatní',191,3),r('ostatní',338,3),r('ostatní',219,2),r('ostatní',186,1),r('ostatní',176,1),r('ostatní',346,1),r('ostatní',268,1),r('ostatní',354,1),r('ostatní',359,1)]).
word('ostatních',[r('ostatní',215,4),r('ostatní',338,3),r('ostatní',320,3),r('ostatní',228,2),r('ostatní',237,1)]).
word('ostatním',[r('ostatní',338,2)]).
word('ostatně',[r('ostatně',432,1)]).
word('ostrava',[r('Ostrava',161,1)]).
word('ostrou',[r('ostrý',268,1)]).
word('ostrůvky',[r('ostrůvek',339,1)]).
word('ostych',[r('ostych',178,1)]).
word('osud',[r('osud',178,2)]).
word('osvobodí',[r('osvobodit',146,1)]).
word('osvobození',[r('osvobození',241,2),r('osvobození',360,1)]).
word('osvobozených',[r('osvobozený',228,1)]).
word('osvědčené',[r('osvědčený',320,1)]).
word('osvěžit',[r('osvěžit',114,1)]).
word('osázení',[r('osázení',241,1)]).
word('otakara',[r('Otakar',232,1)]).
word('otce',[r('otec',347,1)]).
word('otcovskou',[r('otcovský',329,1)]).
word('otců',[r('otec',339,1)]).
word('otevírají',[r('otevírat',413,3)]).
word('otevírá',[r('otevírat',414,4)]).
word('otevírání',[r('otevírání',193,1)]).
word('otevřela',[r('otevřít',125,1)]).
word('otevřené',[r('otevřený',359,1)]).
word('otevření',[r('otevření',360,3),r('otevření',241,3)]).
word('otevřený',[r('otevřený',176,1)]).
word('otevřených',[r('otevřený',228,2)]).
word('otevřít',[r('otevřít',390,3)]).
word('otho',[r('Otho',178,1)]).
word('othona',[r('Othon',347,1)]).
word('otrub',[r('otruby',216,1)]).
word('otrubami',[r('otruby',265,1)]).
word('otráven',[r('otrávený',119,1),r('otrávený',65,1)]).
word('otto',[r('Otto',178,1)]).
word('otvíraly',[r('otvírat',73,1)]).
word('otvírky',[r('otvírka',153,1)]).
word('otvírám',[r('otvírat',90,1)]).
word('otvíráme',[r('otvírat',87,1)]).
word('otázkami',[r('otázka',265,1)]).
word('otázku',[r('otázka',331,1)]).
word('otírání',[r('otírání',360,1)]).
word('otče',[r('otec',347,1)]).
word('otřásl',[r('otřást',129,1)]).
word('outlý',[r('útlý',176,1)]).
word('ov',[r('OV',423,1)]).
word('ovesné',[r('ovesný',329,1)]).
word('ovlivnily',[r('ovlivnit',406,1)]).
word('ovlivnit',[r('ovlivnit',390,2),r('ovlivnit',114,1)]).
word('ovlivňují',[r('ovlivňovat',413,1)]).
word('ovládací',[r('ovládací',152,1)]).
word('ovládají',[r('ovládat',413,2)]).
word('ovládající',[r('ovládající',1,8),r('ovládající',30,2)]).
word('ovládajících',[r('ovládající',20,1)]).
word('ovládajícím',[r('ovládající',42,2)]).
word('ovládajícími',[r('ovládající',29,1)]).
word('ovládanou',[r('ovládaný',268,1)]).
word('ovládaná',[r('ovládaná',1,8)]).
word('ovládané',[r('ovládaný',329,2),r('ovládaný',152,1)]).
word('ovládaných',[r('ovládaný',215,1),r('ovládaný',320,1)]).
word('ovládaným',[r('ovládaný',320,2)]).
word('ovládanými',[r('ovládaný',264,4)]).
word('ovládá',[r('ovládat',414,3),r('ovládat',94,1)]).
word('ovoce',[r('ovoce',241,2)]).
word('ovocné',[r('ovocný',169,2)]).
word('ovocných',[r('ovocný',215,1)]).
word('oválná',[r('oválný',186,1)]).
word('ověřenou',[r('ověřený',329,8)]).
word('ověřenu',[r('ověřenuý',314,3)]).
word('ověřeny',[r('ověřený',396,3)]).
word('ověření',[r('ověření',360,4),r('ověření',241,2),r('ověření',193,1)]).
word('ověřovací',[r('ověřovací',320,2)]).
word('ověřovat',[r('ověřovat',64,2)]).
word('ověřován',[r('ověřovaný',65,1)]).
word('ověřována',[r('ověřovaný',397,1)]).
word('ověřování',[r('ověřování',241,3),r('ověřování',193,1),r('ověřování',360,1)]).
word('ověřuje',[r('ověřovat',414,4)]).
word('ověřují',[r('ověřovat',413,2)]).
word('ovšem',[r('ovšem',436,3),r('ovšem',433,2)]).
word('ozařování',[r('ozařování',360,1)]).
word('ozbrojené',[r('ozbrojený',320,1),r('ozbrojený',338,1)]).
word('ozdoby',[r('ozdoba',153,1)]).
word('ozimé',[r('ozimý',320,1),r('ozimý',152,1)]).
word('oznamuje',[r('oznamovat',414,1)]).
word('označeny',[r('označený',396,2)]).
word('označené',[r('označený',320,4)]).
word('označení',[r('označení',360,4),r('označení',193,1),r('označení',241,1)]).
word('označován',[r('označovaný',393,1)]).
word('označování',[r('označování',193,13),r('označování',360,2),r('označování',241,1)]).
word('označuje',[r('označovat',414,4)]).
word('označují',[r('označovat',413,2)]).
word('oznámení',[r('oznámení',360,1)]).
word('ozs',[r('OZS',419,2)]).
word('ozss',[r('OZSS',419,1)]).
word('ozářené',[r('ozářený',329,1)]).
word('ozývá',[r('ozývat',94,1)]).
word('očekávané',[r('očekávaný',169,2),r('očekávaný',338,1)]).
word('očekává',[r('očekávat',414,3)]).
word('očesána',[r('očesaný',391,1)]).
word('oči',[r('oko',187,7),r('oko',322,2),r('oko',355,1)]).
word('očima',[r('oko',293,3),r('oko',274,2)]).
word('očištěna',[r('očištěný',391,1)]).
word('očí',[r('oko',216,4),r('oko',238,1)]).
word('ošemetnost',[r('ošemetnost',331,1)]).
word('ošetření',[r('ošetření',193,1)]).
word('ošetřit',[r('ošetřit',114,1)]).
word('ošetřování',[r('ošetřování',360,2)]).
word('ošetřujeme',[r('ošetřovat',87,1)]).
word('ošetříme',[r('ošetřit',140,1)]).
word('oživuje',[r('oživovat',94,1)]).
word('oživuješ',[r('oživovat',93,1)]).
word('ožívala',[r('ožívat',71,1)]).
word('ožívá',[r('ožívat',94,1)]).
word('p)',[r('p)',1,1)]).
word('p.',[r('P.',1,1)]).
word('pade',[r('padnout',146,1)]).
word('padla',[r('padnout',125,1),r('padnout',135,1)]).
word('padlým',[r('padlý',338,1)]).
word('padne',[r('padnout',146,3)]).
word('padá',[r('padat',94,1)]).
word('pak',[r('pak',432,14)]).
word('paletou',[r('paleta',269,1)]).
word('palivo',[r('palivo',193,1)]).
word('palác',[r('palác',347,1)]).
word('palácem',[r('palác',282,1)]).
word('palčivou',[r('palčivý',268,1)]).
word('pamatovat',[r('pamatovat',64,1)]).
word('pamatujeme',[r('pamatovat',87,1)]).
word('pamatuji',[r('pamatovat',90,1)]).
word('památce',[r('památka',331,4)]).
word('památek',[r('památka',216,2)]).
word('památky',[r('památka',153,2),r('památka',221,1)]).
word('památníku',[r('památník',347,1)]).
word('paměti',[r('paměť',221,1)]).
word('pan',[r('pan',178,1)]).
word('panečku',[r('panečku',1,1)]).
word('panno',[r('Panna',331,1)]).
word('pantografových',[r('pantografový',215,1)]).
word('panuje',[r('panovat',94,1)]).
word('paní',[r('paní',161,1)]).
word('papa',[r('papa',178,4),r('Papa',178,1),r('papa',161,1)]).
word('paprsek',[r('paprsek',178,1)]).
word('paprsky',[r('paprsek',339,1)]).
word('paprsků',[r('paprsek',229,1)]).
word('papír',[r('papír',178,4),r('papír',347,2)]).
word('papírech',[r('papír',339,1)]).
word('papírem',[r('papír',282,1)]).
word('papíru',[r('papír',232,8)]).
word('papíry',[r('papír',170,16),r('papír',339,4),r('papíry',1,2),r('papír',278,1)]).
word('papírů',[r('papír',229,22),r('papírů',1,2)]).
word('paralelka',[r('paralelka',161,1)]).
word('pardubice',[r('Pardubice',153,3)]).
word('parku',[r('park',347,1)]).
word('parny',[r('parna',288,2)]).
word('parní',[r('parní',219,1)]).
word('partnerskými',[r('partnerský',277,1),r('partnerský',264,1)]).
word('pasiv',[r('pasívum',238,21)]).
word('pasiva',[r('pasívum',355,2),r('pasívum',241,2),r('pasívum',187,1),r('PASIVA',1,1)]).
word('pasivech',[r('pasívum',355,2)]).
word('pasivní',[r('pasivní',1,3),r('pasivní',219,2),r('pasivní',346,2),r('pasivní',176,2)]).
word('pasivního',[r('pasivní',231,3)]).
word('pastýřů',[r('pastýř',229,1)]).
word('pasáži',[r('pasáž',331,1)]).
word('patentové',[r('patentový',152,1)]).
word('patenty',[r('patent',170,1)]).
word('patnáctičlenná',[r('patnáctičlenný',159,1)]).
word('patrona',[r('patrona',161,1)]).
word('patří',[r('patřit',413,2),r('patřit',94,2)]).
word('paul',[r('Paul',178,1)]).
word('pazourek',[r('Pazourek',178,1)]).
word('pazourka',[r('Pazourek',232,1)]).
word('paříž',[r('Paříž',161,1)]).
word('pd',[r('PD',423,1),r('PD',419,1)]).
word('pe',[r('PE',431,1)]).
word('peeling',[r('peeling',178,3)]).
word('peelingu',[r('peeling',232,1)]).
word('pejcha',[r('Pejcha',161,1)]).
word('pejchal',[r('Pejchal',178,1)]).
word('pekel',[r('peklo',238,1)]).
word('penetrovaného',[r('penetrovaný',231,1)]).
word('penzijní',[r('penzijní',338,1)]).
word('penzijních',[r('penzijní',228,2)]).
word('penzijního',[r('penzijní',231,1)]).
word('penále',[r('penále',193,1)]).
word('peníze',[r('peníze',339,4),r('Peníze',1,1),r('peníze',170,1)]).
word('peněz',[r('peníze',229,1)]).
word('peněžní',[r('peněžní',169,8),r('peněžní',338,6),r('peněžní',329,3),r('peněžní',152,2)]).
word('peněžních',[r('peněžní',228,19),r('peněžní',338,14),r('peněžní',320,3),r('peněžní',215,1)]).
word('peněžním',[r('peněžní',346,1),r('peněžní',320,1)]).
word('peněžními',[r('peněžní',277,1),r('peněžní',264,1)]).
word('periodicky',[r('periodicky',432,1)]).
word('periodická',[r('periodická',1,1)]).
word('periodické',[r('periodický',329,3)]).
word('perleť',[r('perleť',331,1)]).
word('perlorodkou',[r('perlorodka',269,1)]).
word('perspektivních',[r('perspektivní',215,1)]).
word('perspektivně',[r('perspektivně',432,1)]).
word('perutí',[r('peruť',216,1)]).
word('perutích',[r('peruť',322,1)]).
word('peruť',[r('peruť',161,1)]).
word('perversních',[r('perverzní',228,1)]).
word('peršan',[r('Peršan',178,1)]).
word('pestré',[r('pestrý',338,1),r('pestrý',320,1)]).
word('petra',[r('Petr',232,1)]).
word('pevnost',[r('pevnost',331,1)]).
word('pevnou',[r('pevný',268,4)]).
word('pevná',[r('pevný',159,1)]).
word('pevného',[r('pevný',231,1)]).
word('pevný',[r('pevný',176,3),r('pevný',346,1)]).
word('pevných',[r('pevný',338,1)]).
word('pevným',[r('pevný',281,1)]).
word('pevně',[r('pevně',432,1)]).
word('pečovat',[r('pečovat',64,1)]).
word('piešťanské',[r('piešťanský',191,1)]).
word('pigmentace',[r('pigmentace',322,1)]).
word('pigmentovanou',[r('pigmentovaný',329,1)]).
word('pigmentovat',[r('pigmentovat',64,1)]).
word('pigmentové',[r('pigmentový',320,1),r('pigmentový',152,1)]).
word('pihy',[r('piha',322,2)]).
word('pila',[r('pít',71,1)]).
word('pilně',[r('pilně',432,2)]).
word('pionýrská',[r('pionýrský',159,1)]).
word('pionýrské',[r('pionýrský',219,1),r('pionýrský',329,1)]).
word('pionýrských',[r('pionýrský',228,1),r('pionýrský',215,1),r('pionýrský',237,1)]).
word('pionýry',[r('pionýr',339,1)]).
word('pitné',[r('pitný',219,2)]).
word('placeno',[r('placený',395,1)]).
word('placenta',[r('placenta',161,1)]).
word('plachet',[r('placheta',322,1)]).
word('plachou',[r('plachý',268,2)]).
word('plakachu',[r('plakat',17,1)]).
word('plamen',[r('plamen',178,2)]).
word('plameni',[r('plamen',347,1)]).
word('plamínek',[r('plamínek',178,1)]).
word('plamínku',[r('plamínek',232,1)]).
word('plane',[r('planout',94,1)]).
word('plastický',[r('plastický',176,1)]).
word('platby',[r('platba',153,5)]).
word('platební',[r('platební',320,1)]).
word('platen',[r('platný',178,1)]).
word('platnost',[r('platnost',331,1)]).
word('platnosti',[r('platnost',331,2)]).
word('platností',[r('platnost',269,1)]).
word('platná',[r('platný',186,1),r('platný',159,1)]).
word('platné',[r('platný',320,1)]).
word('platného',[r('platný',231,2)]).
word('platném',[r('platný',359,1)]).
word('platných',[r('platný',228,1)]).
word('platí',[r('platit',414,9),r('platit',413,4)]).
word('plavat',[r('plavat',390,1)]).
word('plavání',[r('plavání',193,2)]).
word('plavý',[r('plavý',346,1)]).
word('plenu',[r('plen',347,1)]).
word('ples',[r('ples',178,1)]).
word('plesnou',[r('plesný',268,1)]).
word('plesu',[r('ples',347,1)]).
word('pleti',[r('pleť',221,10),r('pleť',331,1)]).
word('pletou',[r('plést',89,1)]).
word('pletí',[r('pleť',269,1)]).
word('pleť',[r('pleť',331,12),r('pleť',161,10)]).
word('pleťovou',[r('pleťový',329,2)]).
word('pleťová',[r('pleťový',159,1)]).
word('pleťové',[r('pleťový',359,2),r('pleťový',191,1),r('pleťový',152,1)]).
word('pleťového',[r('pleťový',240,1)]).
word('pleťových',[r('pleťový',215,1)]).
word('pleťovým',[r('pleťový',290,1)]).
word('plnil',[r('plnit',75,1)]).
word('plnit',[r('plnit',390,1)]).
word('plno',[r('plno',432,1)]).
word('plnou',[r('plný',268,1),r('plný',329,1)]).
word('plné',[r('plný',219,2),r('plný',329,2),r('plný',359,1)]).
word('plném',[r('plný',346,8)]).
word('plní',[r('plnit',94,3),r('plnit',414,1),r('plnit',413,1),r('plnit',89,1)]).
word('plný',[r('plný',176,4)]).
word('plným',[r('plný',290,2)]).
word('plně',[r('plně',432,4)]).
word('plněny',[r('plněný',67,1)]).
word('plnění',[r('plnění',360,7),r('plnění',193,3),r('plnění',241,3),r('plnění',187,3),r('plnění',238,1),r('plnění',355,1)]).
word('plněním',[r('plnění',291,2)]).
word('ploch',[r('plocha',216,5)]).
word('plocha',[r('plocha',161,1)]).
word('plochy',[r('plocha',221,2),r('plocha',322,1),r('plocha',153,1)]).
word('plochá',[r('plochý',186,1)]).
word('plodí',[r('plodit',94,2)]).
word('plove',[r('plovat',94,1)]).
word('ploše',[r('plocha',331,2),r('ploše',432,1)]).
word('plp',[r('PLP',423,1)]).
word('pluhem',[r('pluh',282,1)]).
word('pluku',[r('pluk',347,1)]).
word('plyne',[r('plynout',94,1)]).
word('plynoucí',[r('plynoucí',45,3),r('plynoucí',21,1)]).
word('plynoucími',[r('plynoucí',32,1)]).
word('plynu',[r('plyn',232,1)]).
word('plyň',[r('plynout',62,3)]).
word('plá',[r('plý',159,1)]).
word('plála',[r('plát',71,1)]).
word('plán',[r('plán',347,5),r('plán',178,3)]).
word('plánem',[r('plán',282,1)]).
word('pláni',[r('pláň',331,2)]).
word('plánovanou',[r('plánovaný',329,1),r('plánovaný',268,1)]).
word('plánované',[r('plánovaný',338,2),r('plánovaný',169,1)]).
word('plánovaných',[r('plánovaný',228,1),r('plánovaný',215,1)]).
word('plánovité',[r('plánovitý',359,1)]).
word('plánování',[r('plánování',241,1)]).
word('plánu',[r('plán',232,11),r('plán',347,1)]).
word('plány',[r('plán',170,4),r('plán',339,1)]).
word('pláče',[r('pláč',232,1)]).
word('pláň',[r('pláň',331,2)]).
word('plášť',[r('plášť',347,1)]).
word('plémě',[r('plémě',360,1)]).
word('pléna',[r('plénum',241,2)]).
word('plénu',[r('plénum',360,1)]).
word('plíží',[r('plížit',94,1)]).
word('po',[r('po',381,106),r('PO',419,2)]).
word('pobledlí',[r('pobledlý',169,1)]).
word('pobytu',[r('pobyt',347,1)]).
word('pocestný',[r('pocestný',176,1)]).
word('pochopení',[r('pochopení',360,5)]).
word('pochopitelně',[r('pochopitelně',432,2)]).
word('pochvala',[r('pochvala',161,1)]).
word('pochvaloval',[r('pochvalovat',75,1)]).
word('pocit',[r('pocit',178,1)]).
word('poctivost',[r('poctivost',331,1)]).
word('poctivostí',[r('poctivost',269,1)]).
word('poctivé',[r('poctivý',219,2),r('poctivý',191,1)]).
word('poctivého',[r('poctivý',231,5),r('poctivý',240,3)]).
word('poctivý',[r('poctivý',346,6),r('poctivý',176,1)]).
word('poctě',[r('pocta',331,1)]).
word('pod',[r('pod',311,41),r('pod',381,2),r('pod',1,1),r('pod',431,1)]).
word('podařilo',[r('podařit',132,1)]).
word('poddanosti',[r('poddanost',221,1)]).
word('poddaní',[r('poddaný',170,1)]).
word('pode',[r('pod',311,1)]).
word('podepsaný',[r('podepsaný',176,1)]).
word('podepsán',[r('podepsaný',393,3)]).
word('podepsána',[r('podepsaný',397,1)]).
word('podepsání',[r('podepsání',241,3),r('podepsání',193,1)]).
word('podhorské',[r('podhorský',320,1)]).
word('podhorských',[r('podhorský',320,4)]).
word('podklad',[r('podklad',178,1)]).
word('podkladu',[r('podklad',232,1)]).
word('podklady',[r('podklad',170,2),r('podklad',339,1)]).
word('podkladě',[r('podklad',347,2)]).
word('podkladů',[r('podklad',229,1)]).
word('podkožního',[r('podkožní',231,1)]).
word('podle',[r('podle',258,366)]).
word('podléhají',[r('podléhat',413,1),r('podléhat',89,1)]).
word('podléhá',[r('podléhat',414,2)]).
word('podmalovává',[r('podmalovávat',94,1)]).
word('podmínek',[r('podmínka',216,18)]).
word('podmínka',[r('podmínka',161,1)]).
word('podmínkou',[r('podmínka',269,1)]).
word('podmínku',[r('podmínka',331,1)]).
word('podmínky',[r('podmínka',322,12),r('podmínka',153,6),r('podmínka',221,5)]).
word('podmínkách',[r('podmínka',322,8)]).
word('podmíněnost',[r('podmíněnost',161,1)]).
word('podmíněny',[r('podmíněný',396,1)]).
word('podnebí',[r('podnebí',360,1)]).
word('podnikají',[r('podnikat',413,1)]).
word('podnikatelem',[r('podnikatel',282,1)]).
word('podnikateli',[r('podnikatel',278,3)]).
word('podnikatelskou',[r('podnikatelský',329,1)]).
word('podnikatelské',[r('podnikatelský',219,3)]).
word('podnikatelé',[r('podnikatel',170,1)]).
word('podniku',[r('podnik',232,20),r('podnik',347,3)]).
word('podniky',[r('podnik',278,2),r('podnik',170,1)]).
word('podnikání',[r('podnikání',241,6),r('podnikání',360,4)]).
word('podniků',[r('podnik',229,2)]).
word('podnikům',[r('podnik',339,1)]).
word('podněty',[r('podnět',339,1)]).
word('podobají',[r('podobat',89,3)]).
word('podobné',[r('podobný',338,3),r('podobné',1,1)]).
word('podobného',[r('podobný',240,1)]).
word('podobných',[r('podobný',338,1)]).
word('podobě',[r('podoba',331,1)]).
word('podotýkám',[r('podotýkat',90,1)]).
word('podpis',[r('podpis',347,3),r('podpis',178,3)]).
word('podpisem',[r('podpis',282,7)]).
word('podpisového',[r('podpisový',231,6)]).
word('podpisový',[r('podpisový',176,10),r('podpisový',346,3)]).
word('podpisových',[r('podpisový',228,1)]).
word('podpisovým',[r('podpisový',281,5)]).
word('podpisu',[r('podpis',232,1)]).
word('podpoložky',[r('podpoložka',322,1)]).
word('podpora',[r('podpora',161,1)]).
word('podporu',[r('podpora',331,1)]).
word('podrobit',[r('podrobit',390,5)]).
word('podrobně',[r('podrobně',432,1)]).
word('podrobnější',[r('podrobný',329,1),r('podrobný',191,1),r('podrobný',338,1)]).
word('podrobnějším',[r('podrobný',290,1)]).
word('podrozvahové',[r('podrozvahový',338,1)]).
word('podrozvahových',[r('podrozvahový',228,7)]).
word('podráždění',[r('podráždění',360,1),r('podráždění',193,1)]).
word('podržely',[r('podržet',406,1)]).
word('podstatné',[r('podstatný',191,1)]).
word('podstatný',[r('podstatný',1,10),r('podstatný',346,8)]).
word('podstatným',[r('podstatný',281,14)]).
word('podstatně',[r('podstatně',432,2)]).
word('podstatu',[r('podstata',331,2)]).
word('podstatě',[r('podstata',331,3)]).
word('podstoupila',[r('podstoupit',135,1)]).
word('podvod',[r('podvod',347,1)]).
word('podvojnými',[r('podvojný',277,1)]).
word('podzemních',[r('podzemní',215,1)]).
word('podzim',[r('podzim',347,2)]).
word('podzimkovém',[r('podzimkový',346,1)]).
word('podán',[r('podaný',393,1)]).
word('podání',[r('podání',241,2),r('podání',360,1)]).
word('podávaje',[r('podávat',96,1)]).
word('podávala',[r('podávat',407,2)]).
word('podává',[r('podávat',414,3)]).
word('podíl',[r('podíl',178,11),r('podíl',347,9)]).
word('podílel',[r('podílet',75,1)]).
word('podílem',[r('podíl',282,2)]).
word('podílet',[r('podílet',64,2)]).
word('podílovém',[r('podílový',359,1)]).
word('podílu',[r('podíl',232,15),r('podílu',1,5),r('podíl',347,1)]).
word('podíly',[r('podíl',170,5),r('podíl',339,5),r('podíly',1,2),r('podíl',278,1)]).
word('podílů',[r('podíl',229,11),r('podílů',1,2)]).
word('podílům',[r('podíl',339,1)]).
word('poděbrad',[r('Poděbrady',229,1)]).
word('poděbradech',[r('Poděbrady',339,1)]).
word('poděkoval',[r('poděkovat',129,1)]).
word('podťata',[r('podťatý',98,1)]).
word('poesie',[r('poesie',331,1)]).
word('poesií',[r('poesie',269,1)]).
word('pohan',[r('pohan',178,1)]).
word('pohasl',[r('pohasnout',129,1)]).
word('pohlaví',[r('pohlaví',360,1)]).
word('pohled',[r('pohled',347,1),r('pohled',178,1)]).
word('pohledávce',[r('pohledávka',331,2)]).
word('pohledávek',[r('pohledávka',216,29)]).
word('pohledávka',[r('pohledávka',161,2)]).
word('pohledávku',[r('pohledávka',331,1)]).
word('pohledávky',[r('Pohledávky',1,18),r('pohledávka',322,15),r('pohledávka',153,7),r('pohledávky',1,7),r('pohledávka',221,6)]).
word('pohlíží',[r('pohlížet',414,3)]).
word('pohmat',[r('pohmat',347,3)]).
word('pohodlnou',[r('pohodlný',268,1)]).
word('pohodlné',[r('pohodlný',191,1)]).
word('pohodou',[r('pohoda',269,2)]).
word('pohody',[r('pohoda',221,1)]).
word('pohotovostní',[r('pohotovostní',320,1)]).
word('pohotově',[r('pohotově',432,1)]).
word('pohoří',[r('pohoří',291,1)]).
word('pohrom',[r('pohroma',216,1)]).
word('pohyb',[r('pohyb',347,2),r('pohyb',178,1)]).
word('pohybech',[r('pohyb',339,1)]).
word('pohyblivou',[r('pohyblivý',329,1)]).
word('pohyblivý',[r('pohyblivý',176,1)]).
word('pohybu',[r('pohyb',347,3),r('pohyb',232,1)]).
word('pohybujete',[r('pohybovat',88,1)]).
word('pohyby',[r('pohyb',278,1)]).
word('pohádek',[r('pohádka',216,1)]).
word('pohádka',[r('pohádka',161,1)]).
word('pohání',[r('pohánět',94,1)]).
word('pojednávající',[r('pojednávající',43,1)]).
word('pojistitelů',[r('pojistitel',229,1)]).
word('pojistná',[r('pojistný',186,1)]).
word('pojistné',[r('pojistné',360,1),r('pojistné',193,1)]).
word('pojistného',[r('pojistné',241,2)]).
word('pojistník',[r('pojistník',178,1)]).
word('pojištění',[r('pojištění',241,9),r('pojištění',1,1),r('pojištění',360,1)]).
word('pojišťovací',[r('pojišťovací',329,1),r('pojišťovací',219,1)]).
word('pojišťovnu',[r('pojišťovna',331,1)]).
word('pojišťovny',[r('pojišťovna',153,1)]).
word('pokladny',[r('pokladna',221,1)]).
word('pokladně',[r('pokladna',331,1)]).
word('poklekala',[r('poklekat',71,1)]).
word('poklepovou',[r('poklepový',329,1)]).
word('pokles',[r('pokles',178,1)]).
word('pokládáme',[r('pokládat',87,1)]).
word('pokládání',[r('pokládání',360,1)]).
word('pokoj',[r('pokoj',178,1)]).
word('pokojová',[r('pokojový',159,1)]).
word('pokorných',[r('pokorný',228,1)]).
word('pokožka',[r('pokožka',161,1)]).
word('pokožku',[r('pokožka',331,2)]).
word('pokožky',[r('pokožka',221,2)]).
word('pokrakujú',[r('pokrakovat',89,1)]).
word('pokračovat',[r('pokračovat',390,4)]).
word('pokračování',[r('pokračování',241,1)]).
word('pokračováním',[r('pokračování',291,1)]).
word('pokračuje',[r('pokračovat',414,2)]).
word('pokračujícími',[r('pokračující',29,1)]).
word('pokrmy',[r('pokrm',339,1),r('pokrm',170,1)]).
word('pokrok',[r('pokrok',178,2)]).
word('pokrokovými',[r('pokrokový',277,1)]).
word('pokroku',[r('pokrok',232,1)]).
word('pokročila',[r('pokročit',135,1)]).
word('pokrytí',[r('pokrytí',360,1)]).
word('pokrývají',[r('pokrývat',89,1)]).
word('pokrývá',[r('pokrývat',94,1)]).
word('pokud',[r('pokud',440,140)]).
word('pokusem',[r('pokus',282,1)]).
word('pokusnického',[r('pokusnický',240,1)]).
word('pokusná',[r('pokusný',354,1)]).
word('pokusné',[r('pokusný',219,1)]).
word('pokuta',[r('pokuta',161,1)]).
word('pokutu',[r('pokuta',331,1)]).
word('pokuty',[r('pokuta',221,3),r('pokuta',153,3),r('pokuta',322,2)]).
word('pokynů',[r('pokyn',229,1)]).
word('poledník',[r('Poledník',178,1)]).
word('poleptat',[r('poleptat',114,1)]).
word('poleptání',[r('poleptání',193,1)]).
word('polesí',[r('polesí',360,1)]).
word('polibky',[r('polibek',339,1)]).
word('politickoorganizátorské',[r('politickoorganizátorský',329,1)]).
word('politickou',[r('politický',329,2)]).
word('politicky',[r('politicky',432,1)]).
word('politická',[r('politický',159,1)]).
word('politické',[r('politický',320,1)]).
word('politického',[r('politický',231,1)]).
word('politický',[r('politický',176,1)]).
word('politickým',[r('politický',281,1)]).
word('politiku',[r('politika',331,2)]).
word('politiky',[r('politika',221,3)]).
word('polnice',[r('polnice',153,1)]).
word('polní',[r('polní',219,1)]).
word('polokouli',[r('polokoule',331,1)]).
word('polomastné',[r('polomastný',169,1)]).
word('polomastný',[r('polomastný',176,1)]).
word('polomastným',[r('polomastný',281,1)]).
word('poloprovozních',[r('poloprovozní',320,1)]).
word('polotovary',[r('polotovar',170,3),r('polotovary',1,1),r('polotovar',278,1)]).
word('polotovarů',[r('polotovar',229,1)]).
word('polovina',[r('polovina',161,1)]).
word('poloze',[r('poloha',331,1)]).
word('položce',[r('položka',331,25)]).
word('položek',[r('položka',216,73),r('položek',1,4)]).
word('položen',[r('položený',119,1)]).
word('položil',[r('položit',129,1)]).
word('položila',[r('položit',125,1),r('položit',135,1)]).
word('položili',[r('položit',127,1)]).
word('položka',[r('položka',161,113)]).
word('položkami',[r('položka',265,3)]).
word('položku',[r('položka',331,11)]).
word('položky',[r('položka',322,34),r('položka',221,17),r('položka',153,15)]).
word('položkách',[r('položka',322,16)]).
word('polské',[r('polský',219,1)]).
word('polyp',[r('polyp',347,1)]).
word('pomalu',[r('pomalu',432,1)]).
word('pomoc',[r('pomoc',331,5),r('pomoc',161,4)]).
word('pomocné',[r('pomocný',320,1)]).
word('pomocníkem',[r('pomocník',282,1)]).
word('pomocí',[r('pomocí',258,2)]).
word('pomohla',[r('pomoci',407,1)]).
word('pomohou',[r('pomoci',413,1)]).
word('pomyslit',[r('pomyslit',114,1)]).
word('pomysly',[r('pomysl',278,1)]).
word('pomáhají',[r('pomáhat',89,1)]).
word('pomáhá',[r('pomáhat',94,2)]).
word('poměr',[r('poměr',178,1)]).
word('poměrné',[r('poměrný',359,3),r('poměrný',219,2),r('poměrný',329,1)]).
word('poměrným',[r('poměrný',290,1)]).
word('poměrně',[r('poměrně',432,1)]).
word('poměru',[r('poměr',347,2)]).
word('poměrů',[r('poměry',229,1)]).
word('ponecháme',[r('ponechat',140,1)]).
word('ponechání',[r('ponechání',193,1)]).
word('poněkud',[r('poněkud',432,1)]).
word('poněvadž',[r('poněvadž',440,2)]).
word('popis',[r('popis',178,3),r('popis',347,2)]).
word('popisu',[r('popis',232,1)]).
word('poplatky',[r('poplatek',170,4),r('poplatky',1,1),r('poplatek',339,1)]).
word('poplatků',[r('poplatek',229,3)]).
word('poprasku',[r('poprask',232,1)]).
word('poprvé',[r('poprvé',435,12)]).
word('popsaných',[r('popsaný',215,1)]).
word('popíše',[r('popsat',414,4)]).
word('popřípadě',[r('popřípadě',432,35)]).
word('porada',[r('porada',161,1)]).
word('poradcům',[r('poradce',339,1)]).
word('poradenské',[r('poradenský',219,2),r('poradenský',320,1)]).
word('poradenství',[r('poradenství',360,2)]).
word('poradit',[r('poradit',390,1)]).
word('poraní',[r('poranit',146,1)]).
word('poranění',[r('poranění',187,1),r('poranění',193,1)]).
word('poraďte',[r('poradit',60,1)]).
word('porce',[r('porce',161,1)]).
word('porost',[r('porost',178,1),r('porost',347,1)]).
word('porostem',[r('porost',282,4)]).
word('porostu',[r('porost',232,3)]).
word('porostů',[r('porost',229,3),r('porostů',1,1)]).
word('porovnání',[r('porovnání',241,1)]).
word('porovnáním',[r('porovnání',291,1)]).
word('porozumí',[r('porozumět',146,1)]).
word('poruchách',[r('porucha',322,1)]).
word('porušeny',[r('porušený',396,1)]).
word('porušení',[r('porušení',360,6)]).
word('porušením',[r('porušení',355,1),r('porušení',291,1)]).
word('poruší',[r('porušit',142,1)]).
word('posekám',[r('posekat',143,1)]).
word('posetá',[r('posetý',159,1)]).
word('poskytnout',[r('poskytnout',390,3)]).
word('poskytnuty',[r('poskytnutý',121,1)]).
word('poskytnutá',[r('poskytnutý',354,1)]).
word('poskytnuté',[r('poskytnutý',320,9),r('Poskytnuté',1,8),r('poskytnuté',1,4),r('poskytnutý',152,3),r('poskytnutý',338,2),r('poskytnutý',219,1)]).
word('poskytnutého',[r('poskytnutý',240,1)]).
word('poskytnutému',[r('poskytnutý',346,1)]).
word('poskytnutí',[r('poskytnutí',193,2)]).
word('poskytnutých',[r('poskytnutý',215,3),r('poskytnutý',228,1)]).
word('poskytovaných',[r('poskytovaný',215,2)]).
word('poskytování',[r('poskytování',241,3)]).
word('poskytováním',[r('poskytování',291,1)]).
word('poskytuje',[r('poskytovat',414,4),r('poskytovat',94,1)]).
word('poskytují',[r('poskytovat',413,3)]).
word('poslance',[r('poslanec',232,1)]).
word('poslanců',[r('poslanec',229,1)]).
word('poslanec',[r('poslanec',178,3)]).
word('poslat',[r('poslat',390,1)]).
word('poslední',[r('poslední',219,2),r('poslední',359,2),r('poslední',354,1),r('poslední',176,1),r('poslední',346,1),r('poslední',329,1),r('poslední',159,1)]).
word('posledních',[r('poslední',215,2)]).
word('posledního',[r('poslední',231,3)]).
word('posledním',[r('poslední',281,1)]).
word('poslednímu',[r('poslední',346,7)]).
word('poslouchaje',[r('poslouchat',96,1)]).
word('poslouchejte',[r('poslouchat',60,1)]).
word('poslání',[r('poslání',360,2)]).
word('posláním',[r('poslání',291,1)]).
word('posoudily',[r('posoudit',134,1)]).
word('posouzen',[r('posouzený',393,1)]).
word('posouzeno',[r('posouzený',395,1)]).
word('posouzení',[r('posouzení',360,6)]).
word('postav',[r('postava',216,1)]).
word('postavení',[r('postavení',360,2)]).
word('postavou',[r('postava',269,1)]).
word('postavu',[r('postava',331,1)]).
word('postavě',[r('postava',331,1)]).
word('postačuje',[r('postačovat',414,1)]).
word('postihnout',[r('postihnout',114,1)]).
word('postihu',[r('postih',347,1),r('postih',232,1)]).
word('postihuje',[r('postihovat',94,2)]).
word('postihují',[r('postihovat',89,2)]).
word('postižená',[r('postižený',354,1)]).
word('postoupených',[r('postoupený',215,1)]).
word('postup',[r('postup',178,9),r('postup',347,1)]).
word('postupem',[r('postup',282,2)]).
word('postupné',[r('postupný',359,1)]).
word('postupném',[r('postupný',359,2)]).
word('postupně',[r('postupně',432,3)]).
word('postupovat',[r('postupovat',390,2)]).
word('postupu',[r('postup',232,3),r('postup',347,1)]).
word('postupuje',[r('postupovat',414,16)]).
word('postupujeme',[r('postupovat',87,1)]).
word('postupují',[r('postupovat',413,4)]).
word('postupy',[r('postup',170,4),r('postup',339,2)]).
word('postupů',[r('postup',229,3)]).
word('posudkem',[r('posudek',282,4)]).
word('posudku',[r('posudek',347,1)]).
word('posudky',[r('posudek',170,2)]).
word('posudků',[r('posudek',229,1)]).
word('posunlivým',[r('posunlivý',338,1)]).
word('posuzovaná',[r('posuzovaný',159,1)]).
word('posuzování',[r('posuzování',360,1)]).
word('posuzuje',[r('posuzovat',414,1)]).
word('posuzují',[r('posuzovat',413,1)]).
word('posázaví',[r('Posázaví',193,1)]).
word('potaše',[r('potaš',221,1)]).
word('potkáme',[r('potkat',140,1)]).
word('potměšilou',[r('potměšilý',329,1)]).
word('potních',[r('potní',215,1)]).
word('potoka',[r('potok',232,1)]).
word('potom',[r('potom',432,7)]).
word('potopená',[r('potopený',186,1)]).
word('potopí',[r('potopit',146,1)]).
word('potravin',[r('potravina',216,4)]).
word('potravinářského',[r('potravinářský',231,1)]).
word('potvrdil',[r('potvrdit',129,1)]).
word('potvrdilo',[r('potvrdit',132,1)]).
word('potvrzení',[r('potvrzení',241,1)]).
word('poté',[r('poté',432,2)]).
word('potížemi',[r('potíž',265,1)]).
word('potěší',[r('potěšit',146,1)]).
word('potřeb',[r('potřeba',216,5)]).
word('potřeba',[r('potřeba',425,1),r('potřeba',161,1)]).
word('potřebnost',[r('potřebnost',331,1)]).
word('potřebná',[r('potřebný',159,1)]).
word('potřebné',[r('potřebný',169,2)]).
word('potřebnými',[r('potřebný',277,2)]).
word('potřebovala',[r('potřebovat',82,1)]).
word('potřebuje',[r('potřebovat',94,2)]).
word('potřebujeme',[r('potřebovat',87,1)]).
word('potřebují',[r('potřebovat',413,1)]).
word('potřeby',[r('potřeba',322,8)]).
word('pouhou',[r('pouhý',329,1)]).
word('pouta',[r('pouto',187,1)]).
word('poutě',[r('pouto',360,1)]).
word('pouze',[r('pouze',432,30)]).
word('použije',[r('použít',414,21)]).
word('použije-li',[r('použije',1,1)]).
word('použijí',[r('použít',413,32)]).
word('použijí-li',[r('Použijí',426,1)]).
word('použila',[r('použít',407,1)]).
word('použita',[r('použitý',397,1)]).
word('použitelnosti',[r('použitelnost',221,14)]).
word('použitelnému',[r('použitelný',346,1)]).
word('použito',[r('použitý',395,2)]).
word('použity',[r('použitý',396,3)]).
word('použitá',[r('použitý',159,2)]).
word('použité',[r('použitý',219,2),r('použitý',152,2),r('použitý',169,1),r('použitý',191,1)]).
word('použitého',[r('použitý',231,2)]).
word('použitém',[r('použitý',346,1)]).
word('použití',[r('použití',360,14),r('použití',241,12),r('použití',193,8)]).
word('použitím',[r('použití',291,3)]).
word('použitých',[r('použitý',320,3),r('použitý',228,1)]).
word('použít',[r('použít',390,24)]).
word('používají',[r('používat',413,1)]).
word('používaný',[r('používaný',346,1)]).
word('používat',[r('používat',390,2)]).
word('používá',[r('používat',414,1)]).
word('používáme',[r('používat',87,3)]).
word('používán',[r('používaný',393,1)]).
word('používány',[r('používaný',396,2)]).
word('používání',[r('používání',241,10),r('používání',360,2),r('používání',193,1)]).
word('používáním',[r('používání',291,1)]).
word('povah',[r('povaha',216,1)]).
word('povaha',[r('povaha',161,1)]).
word('povahu',[r('povaha',331,2)]).
word('povahy',[r('povaha',221,6),r('povaha',153,1)]).
word('povaze',[r('povaha',331,3)]).
word('považované',[r('považovaný',219,1)]).
word('považovat',[r('považovat',390,3)]).
word('považovány',[r('považovaný',396,2)]).
word('považuje',[r('považovat',414,13)]).
word('považují',[r('považovat',413,8)]).
word('povede',[r('povést',146,2)]).
word('povinen',[r('povinný',422,1)]).
word('povinna',[r('povinný',431,22)]).
word('povinnost',[r('povinnost',331,23),r('povinnost',161,7)]).
word('povinnosti',[r('povinnost',221,11),r('povinnost',153,6),r('povinnost',322,5),r('povinnost',331,2)]).
word('povinností',[r('povinnost',216,10),r('povinnost',269,2)]).
word('povinny',[r('povinný',428,52)]).
word('povinné',[r('povinný',320,3)]).
word('povinný',[r('povinný',346,2)]).
word('povinně',[r('povinně',432,1)]).
word('povodí',[r('povodí',241,2),r('povodí',360,2)]).
word('povolenek',[r('povolenka',216,5)]).
word('povolenkami',[r('povolenka',265,1)]).
word('povolenky',[r('povolenka',153,2),r('povolenka',322,1)]).
word('povolení',[r('povolení',360,6)]).
word('povolání',[r('povolání',360,2)]).
word('povrch',[r('povrch',347,3)]).
word('povrchem',[r('povrch',282,3)]).
word('povrchních',[r('povrchní',320,1)]).
word('povrchu',[r('povrch',347,1),r('povrch',232,1)]).
word('povstala',[r('povstat',125,1)]).
word('povstání',[r('povstání',241,2)]).
word('povylétla',[r('povylétnout',125,2)]).
word('povzletů',[r('povzlet',229,1)]).
word('povážlivě',[r('povážlivě',432,1)]).
word('povíme',[r('povědět',411,1)]).
word('povětrnostních',[r('povětrnostní',228,1)]).
word('pověřením',[r('pověření',291,1)]).
word('pověřit',[r('pověřit',390,1)]).
word('pozdní',[r('pozdní',176,1),r('pozdní',346,1)]).
word('pozdravení',[r('pozdravení',193,1)]).
word('později',[r('pozdě',432,15)]).
word('pozdějších',[r('pozdní',228,6)]).
word('pozdějším',[r('pozdní',359,1),r('pozdější',281,1)]).
word('pozdějšímu',[r('pozdní',359,1)]).
word('pozemek',[r('pozemek',347,1)]).
word('pozemkový',[r('pozemkový',176,1)]).
word('pozemku',[r('pozemek',232,6),r('pozemek',347,5)]).
word('pozemky',[r('pozemek',170,1),r('Pozemky',1,1),r('pozemek',339,1)]).
word('pozemků',[r('pozemek',229,4)]).
word('pozemní',[r('pozemní',329,1)]).
word('pozemí',[r('pozemí',360,1)]).
word('pozlátkové',[r('pozlátkový',359,2)]).
word('poznali',[r('poznat',127,4)]).
word('poznamená',[r('poznamenat',146,1)]).
word('poznatky',[r('poznatek',339,2),r('poznatek',170,1)]).
word('poznatků',[r('poznatek',229,6)]).
word('poznání',[r('poznání',360,1)]).
word('poznávání',[r('poznávání',360,1)]).
word('pozor',[r('pozor',347,2)]).
word('pozornost',[r('pozornost',331,2),r('pozornost',161,1)]).
word('pozorovacích',[r('pozorovací',228,1),r('pozorovací',215,1)]).
word('pozorovatel',[r('pozorovatel',178,1)]).
word('pozvednout',[r('pozvednout',114,1)]).
word('počali',[r('počít',127,1)]).
word('počasí',[r('počasí',241,1)]).
word('počest',[r('počest',331,3)]).
word('počet',[r('počet',178,2),r('počet',347,2)]).
word('početné',[r('početný',219,1)]).
word('početný',[r('početný',346,1)]).
word('počtem',[r('počet',282,3)]).
word('počtu',[r('počet',232,1),r('počet',347,1)]).
word('počáteční',[r('počáteční',169,2),r('počáteční',176,2)]).
word('počátečních',[r('počáteční',228,2)]).
word('počátečním',[r('počáteční',281,2)]).
word('počátkem',[r('počátek',282,1)]).
word('počátku',[r('počátek',232,6),r('počátek',347,4)]).
word('počátků',[r('počátek',229,1)]).
word('počínaje',[r('počínat',96,1)]).
word('počínající',[r('počínající',48,1)]).
word('počínajících',[r('počínající',24,2),r('počínající',22,1)]).
word('počítá',[r('počítat',414,1)]).
word('počítáním',[r('počítání',291,1)]).
word('pořadí',[r('pořadí',360,1)]).
word('pořizovací',[r('pořizovací',268,14),r('pořizovací',219,13),r('pořizovací',159,3),r('pořizovací',152,2),r('pořizovací',329,2)]).
word('pořizovacími',[r('pořizovací',264,4)]).
word('pořizované',[r('pořizovaný',152,1)]).
word('pořizovaného',[r('pořizovaný',231,6)]).
word('pořizovaný',[r('pořizovaný',346,2),r('pořizovaný',176,1)]).
word('pořizování',[r('pořizování',360,3),r('pořizování',241,3)]).
word('pořiďte',[r('pořídit',388,1)]).
word('pořádná',[r('pořádný',159,1)]).
word('pořízen',[r('pořízený',393,3)]).
word('pořízeného',[r('pořízený',231,1)]).
word('pořízení',[r('pořízení',360,13),r('pořízení',241,3),r('pořízení',193,1)]).
word('pořízením',[r('pořízení',291,9)]).
word('pořízený',[r('pořízený',176,1)]).
word('pořízených',[r('pořízený',228,1)]).
word('poškozené',[r('poškozený',169,1),r('poškozený',329,1)]).
word('poškození',[r('poškození',193,2)]).
word('poškozením',[r('poškození',291,2)]).
word('poškozující',[r('poškozující',42,1)]).
word('požadavek',[r('požadavek',347,2),r('požadavek',178,1)]).
word('požadavkem',[r('požadavek',282,1)]).
word('požadavku',[r('požadavek',232,1)]).
word('požadavky',[r('požadavek',339,10),r('požadavek',170,10)]).
word('požadavků',[r('požadavek',229,3)]).
word('požadované',[r('požadovaný',219,1)]).
word('požadovaného',[r('požadovaný',231,1),r('požadovaný',240,1)]).
word('požadovat',[r('požadovat',390,1)]).
word('požaduje',[r('požadovat',94,1)]).
word('požaduje-li',[r('Požaduje',426,1)]).
word('požitky',[r('požitek',339,1)]).
word('požádat',[r('požádat',390,1)]).
word('požádá',[r('požádat',414,1)]).
word('požádání',[r('požádání',360,1)]).
word('prabydlitel',[r('prabydlitel',178,1)]).
word('prach',[r('prach',178,1),r('prach',347,1)]).
word('prachu',[r('prach',232,1)]).
word('pracoval',[r('pracovat',75,2)]).
word('pracovat',[r('pracovat',64,1)]).
word('pracovišti',[r('pracoviště',288,1)]).
word('pracovištěm',[r('pracoviště',291,1)]).
word('pracovní',[r('pracovní',346,5),r('pracovní',219,4),r('pracovní',329,2),r('pracovní',176,2),r('pracovní',186,1)]).
word('pracovních',[r('pracovní',338,2),r('pracovní',228,2),r('pracovní',215,1)]).
word('pracovníci',[r('pracovník',170,2)]).
word('pracovnících',[r('pracovník',339,1)]).
word('pracovního',[r('pracovní',231,4)]).
word('pracovníka',[r('pracovník',232,2)]).
word('pracovníky',[r('pracovník',339,2),r('pracovník',278,1)]).
word('pracovníků',[r('pracovník',229,14)]).
word('pracovněprávních',[r('pracovněprávní',228,1)]).
word('pracuje',[r('pracovat',94,1)]).
word('pracují',[r('pracovat',413,2),r('pracovat',89,1)]).
word('pracující',[r('pracující',45,1),r('pracující',10,1),r('pracující',6,1)]).
word('pracujících',[r('pracující',22,1)]).
word('prací',[r('práce',216,6),r('práce',269,1)]).
word('prah',[r('prát',75,1)]).
word('praha',[r('Praha',161,6)]).
word('prahla',[r('prahnout',71,1)]).
word('prahy',[r('Praha',221,2),r('prah',339,1)]).
word('prajznera',[r('Prajzner',232,1)]).
word('prakticky',[r('prakticky',432,1)]).
word('praktických',[r('praktický',215,1)]).
word('praktiků',[r('praktik',229,1)]).
word('pramen',[r('pramen',347,1)]).
word('pramenných',[r('pramenný',215,1)]).
word('pranoc',[r('pranoc',161,1)]).
word('prapodstatě',[r('prapodstata',331,1)]).
word('prapor',[r('prapor',178,2),r('prapor',347,1)]).
word('praporů',[r('prapor',229,1)]).
word('praská',[r('praskat',94,1)]).
word('pravda',[r('pravda',161,1)]).
word('pravdivostí',[r('pravdivost',269,1)]).
word('pravdou',[r('pravda',269,1)]).
word('pravdu',[r('pravda',331,3)]).
word('pravdě',[r('pravda',331,1)]).
word('pravděpodobné',[r('pravděpodobný',191,1)]).
word('pravděpodobných',[r('pravděpodobný',228,1)]).
word('pravděpodobně',[r('pravděpodobně',432,1)]).
word('pravice',[r('pravice',322,1)]).
word('pravidel',[r('pravidlo',238,4)]).
word('pravidelného',[r('pravidelný',240,1)]).
word('pravidelný',[r('pravidelný',176,1)]).
word('pravidelně',[r('pravidelně',432,2)]).
word('pravidla',[r('pravidlo',355,3),r('pravidlo',241,2)]).
word('pravidlo',[r('pravidlo',193,1)]).
word('pravnuk',[r('pravnuk',178,1)]).
word('pravo',[r('pravo',360,1)]).
word('pravé',[r('pravý',219,1),r('pravý',329,1)]).
word('praví',[r('pravý',169,1)]).
word('pravím',[r('pravit',143,1)]).
word('pravý',[r('pravý',176,1)]).
word('pravých',[r('pravý',215,1)]).
word('praxe',[r('praxe',221,7),r('praxe',161,1)]).
word('praxi',[r('praxe',331,9)]).
word('praze',[r('Praha',331,7)]).
word('prašné',[r('prašný',191,1)]).
word('prašném',[r('prašný',359,1)]).
word('prašných',[r('prašný',338,1)]).
word('prchavé',[r('prchavý',338,1)]).
word('prchli',[r('prchnout',127,1)]).
word('preferenční',[r('preferenční',338,3),r('preferenční',346,1)]).
word('preferenčních',[r('preferenční',228,4),r('preferenční',338,1)]).
word('preferenčního',[r('preferenční',231,1)]).
word('pregnenolon',[r('pregnenolon',178,1)]).
word('premiérou',[r('premiéra',269,1)]).
word('president',[r('prezident',178,2)]).
word('prevencí',[r('prevence',269,1)]).
word('primule',[r('primule',161,1)]).
word('primárních',[r('primární',320,1)]).
word('prince',[r('princ',232,1)]).
word('princezniny',[r('princeznin',219,1)]).
word('princip',[r('princip',347,1)]).
word('principu',[r('princip',232,4)]).
word('principy',[r('princip',170,1)]).
word('principů',[r('princip',229,3)]).
word('pro',[r('pro',381,244)]).
word('problematicky',[r('problematicky',432,1)]).
word('problémech',[r('problém',339,1)]).
word('problémem',[r('problém',282,1)]).
word('problémy',[r('problém',339,4),r('problém',170,1)]).
word('problémů',[r('problém',229,5)]).
word('probouzelo',[r('probouzet',78,1)]).
word('probíhá',[r('probíhat',94,2),r('probíhat',414,1)]).
word('procedury',[r('procedura',153,1)]).
word('procenta',[r('procento',241,2)]).
word('procentech',[r('procento',355,1)]).
word('procento',[r('procento',360,1)]).
word('procesu',[r('proces',347,5)]).
word('procesů',[r('proces',229,1)]).
word('procházce',[r('procházka',331,1)]).
word('procházka',[r('procházka',161,1)]).
word('procházky',[r('procházka',322,1)]).
word('procházkám',[r('procházka',322,1)]).
word('procitnutí',[r('procitnutí',241,1)]).
word('procítěně',[r('procítěně',432,1)]).
word('prodané',[r('prodaný',219,1),r('prodaný',359,1),r('prodané',1,1)]).
word('prodaného',[r('prodaný',240,1)]).
word('prodej',[r('prodej',178,5),r('prodej',347,3),r('prodej',1,1)]).
word('prodeje',[r('prodej',232,8),r('prodeje',1,4)]).
word('prodejem',[r('prodej',282,2)]).
word('prodejen',[r('prodejna',216,1)]).
word('prodeji',[r('prodej',347,6)]).
word('prodejní',[r('prodejní',320,3),r('prodejní',159,1)]).
word('prodlení',[r('prodlení',241,4)]).
word('prodloužení',[r('prodloužení',193,1)]).
word('prodloužit',[r('prodloužit',390,1)]).
word('prodlouží',[r('prodloužit',146,1)]).
word('prodlužují',[r('prodlužovat',89,1)]).
word('produkce',[r('produkce',221,2),r('produkce',161,1)]).
word('produkci',[r('produkce',331,1)]).
word('produkty',[r('produkt',339,4)]).
word('produkční',[r('produkční',329,2),r('produkční',320,1)]).
word('produkčního',[r('produkční',231,1)]).
word('prodány',[r('prodaný',396,1)]).
word('prodávající',[r('prodávající',21,1)]).
word('profesích',[r('profese',322,1)]).
word('program',[r('program',178,2),r('program',347,1)]).
word('programem',[r('program',282,1)]).
word('programového',[r('programový',240,2)]).
word('programu',[r('program',232,6)]).
word('progresívní',[r('progresívní',338,1)]).
word('progresívních',[r('progresívní',237,1)]).
word('prohloubení',[r('prohloubení',193,2)]).
word('prohloubila',[r('prohloubit',135,1)]).
word('prohloubíme',[r('prohloubit',140,1)]).
word('prohlubovat',[r('prohlubovat',114,6)]).
word('prohlubováním',[r('prohlubování',291,1)]).
word('prohlubují',[r('prohlubovat',142,2)]).
word('prohlásily',[r('prohlásit',124,1)]).
word('prohlášení',[r('prohlášení',241,1)]).
word('prohlédne',[r('prohlédnout',146,1)]).
word('prohlídku',[r('prohlídka',331,1)]).
word('projednal',[r('projednat',129,2)]).
word('projednat',[r('projednat',114,1)]).
word('projednána',[r('projednaný',122,1)]).
word('projednával',[r('projednávat',75,1)]).
word('projednává',[r('projednávat',414,2)]).
word('projednávání',[r('projednávání',360,1)]).
word('projekt',[r('projekt',178,3),r('projekt',347,3)]).
word('projektové',[r('projektový',152,1),r('projektový',219,1)]).
word('projektových',[r('projektový',215,1)]).
word('projektovými',[r('projektový',264,1)]).
word('projekty',[r('projekt',339,1)]).
word('projektů',[r('projekt',229,1)]).
word('projevem',[r('projev',282,1)]).
word('projevený',[r('projevený',176,1)]).
word('projevu',[r('projev',232,1),r('projev',347,1)]).
word('projevuje',[r('projevovat',94,1)]).
word('projevují',[r('projevovat',89,1)]).
word('projevy',[r('projev',170,1)]).
word('prokazatelnému',[r('prokazatelný',359,1)]).
word('prokazatelně',[r('prokazatelně',432,2)]).
word('prokazuje',[r('prokazovat',414,1)]).
word('prokazují',[r('prokazovat',413,3),r('prokazovat',89,1)]).
word('prokrvená',[r('prokrvený',159,2)]).
word('prokrvení',[r('prokrvení',193,1)]).
word('prokázané',[r('prokázaný',359,1)]).
word('prokázaném',[r('prokázaný',359,1)]).
word('prokázaných',[r('prokázaný',228,1)]).
word('prokázat',[r('prokázat',390,4)]).
word('prokázán',[r('prokázaný',393,3)]).
word('prokázáno',[r('prokázaný',395,1)]).
word('prokáže',[r('prokázat',414,3)]).
word('proletářského',[r('proletářský',231,2)]).
word('prominutou',[r('prominutý',329,1)]).
word('prominutí',[r('prominutí',360,1)]).
word('promluvil',[r('promluvit',129,1)]).
word('promluvit',[r('promluvit',114,1)]).
word('promrhal',[r('promrhat',129,1)]).
word('promítly',[r('promítnout',134,1)]).
word('proměny',[r('proměna',322,1)]).
word('proměníš',[r('proměnit',144,1)]).
word('pronikání',[r('pronikání',360,1)]).
word('pronájem',[r('pronájem',347,1)]).
word('pronájmu',[r('pronájem',232,3)]).
word('propadl',[r('propadnout',129,1)]).
word('propagandě',[r('propaganda',331,1)]).
word('propagační',[r('propagační',219,2)]).
word('propagačních',[r('propagační',215,1)]).
word('propastmi',[r('propast',265,3)]).
word('propustných',[r('propustný',215,1)]).
word('prosil',[r('prosit',75,1)]).
word('prosince',[r('prosinec',232,3)]).
word('prosinci',[r('prosinec',347,2)]).
word('prospívá',[r('prospívat',94,2)]).
word('prospěch',[r('prospěch',347,9)]).
word('prospěchu',[r('prospěch',232,1)]).
word('prospěje',[r('prospět',414,1)]).
word('prospěšná',[r('prospěšný',159,1)]).
word('prospěšné',[r('prospěšný',152,1)]).
word('prostorem',[r('prostor',282,1)]).
word('prostoru',[r('prostor',347,1)]).
word('prostory',[r('prostora',322,1),r('prostor',170,1)]).
word('prostou',[r('prostý',268,2)]).
word('prosté',[r('prostý',169,1)]).
word('prostě',[r('prostě',432,3)]).
word('prostřed',[r('prostřed',256,1)]).
word('prostředcích',[r('prostředek',339,2)]).
word('prostředek',[r('prostředek',347,2)]).
word('prostředkem',[r('prostředek',282,2)]).
word('prostředku',[r('prostředek',232,2)]).
word('prostředky',[r('prostředek',339,6),r('prostředek',170,4),r('prostředek',278,2)]).
word('prostředků',[r('prostředek',229,15)]).
word('prostřednictvím',[r('prostřednictvím',258,17),r('prostřednictví',291,3)]).
word('prostředí',[r('prostředí',241,6),r('prostředí',360,3),r('prostředí',193,2),r('prostředí',187,1)]).
word('prostředím',[r('prostředí',291,1)]).
word('prostřít',[r('prostřít',114,1)]).
word('prosvital',[r('prosvítat',75,2)]).
word('prosí',[r('prosit',94,1)]).
word('proti',[r('proti',381,7)]).
word('protierozní',[r('protierozní',159,2),r('protierozní',329,1),r('protierozní',219,1)]).
word('protierozních',[r('protierozní',237,1)]).
word('protihodnotou',[r('protihodnota',269,2)]).
word('protinožec',[r('protinožec',178,2)]).
word('proto',[r('proto',440,18),r('proto',433,3)]).
word('prototypy',[r('prototyp',170,1)]).
word('prototypů',[r('prototyp',229,2)]).
word('protože',[r('protože',440,5)]).
word('proudech',[r('proud',339,1)]).
word('proudem',[r('proud',282,4)]).
word('proudu',[r('proud',347,1)]).
word('provalují',[r('provalovat',89,1)]).
word('provede',[r('provést',414,3)]).
word('provedeme',[r('provést',411,1)]).
word('proveden',[r('provedený',393,1)]).
word('provedeno',[r('provedený',395,1)]).
word('provedeny',[r('provedený',396,3)]).
word('provedené',[r('provedený',169,1),r('provedený',219,1)]).
word('provedeného',[r('provedený',231,1)]).
word('provedenému',[r('provedený',359,1)]).
word('provedení',[r('provedení',360,9),r('provedení',241,4)]).
word('provedený',[r('provedený',176,2)]).
word('provedených',[r('provedený',320,2),r('provedený',228,1)]).
word('provedla',[r('provést',407,2)]).
word('provedly',[r('provést',406,1)]).
word('provize',[r('provize',161,1),r('provize',221,1)]).
word('provoláním',[r('provolání',291,1)]).
word('provoz',[r('provoz',347,1)]).
word('provozech',[r('provoz',339,1)]).
word('provozní',[r('provozní',329,8),r('Provozní',1,5),r('provozní',1,4),r('provozní',219,3),r('provozní',169,1),r('provozní',269,1),r('provozní',338,1),r('provozní',268,1),r('provozní',331,1)]).
word('provozních',[r('provozních',1,1),r('provozní',216,1),r('provozní',320,1)]).
word('provozního',[r('provozní',231,1)]).
word('provozovat',[r('provozovat',64,1)]).
word('provozovatele',[r('provozovatel',232,3)]).
word('provozovatelem',[r('provozovatel',282,3)]).
word('provozování',[r('provozování',360,2)]).
word('provozu',[r('provoz',232,5),r('provoz',347,3)]).
word('provozují',[r('provozovat',413,5)]).
word('provádí',[r('provádět',414,9),r('provádět',94,6)]).
word('provádíme',[r('provádět',87,1)]).
word('prováděcí',[r('prováděcí',176,5),r('prováděcí',169,1)]).
word('prováděcích',[r('prováděcí',228,1)]).
word('prováděcího',[r('prováděcí',231,1)]).
word('prováděcím',[r('prováděcí',281,5)]).
word('prováděcími',[r('prováděcí',277,7)]).
word('provádějí',[r('provádět',413,6)]).
word('prováděla',[r('provádět',82,1)]).
word('prováděly',[r('provádět',81,2)]).
word('prováděnou',[r('prováděný',268,1)]).
word('prováděny',[r('prováděný',67,2)]).
word('prováděné',[r('prováděný',191,1),r('prováděný',219,1)]).
word('provádění',[r('provádění',360,3)]).
word('prováděných',[r('prováděný',215,2)]).
word('provádět',[r('provádět',390,5),r('provádět',64,1)]).
word('provést',[r('provést',390,8)]).
word('prozatímní',[r('prozatímní',152,1),r('prozatímní',329,1)]).
word('proč',[r('proč',432,7)]).
word('prošly',[r('projít',406,1)]).
word('prsty',[r('prst',339,1)]).
word('prstíčkovitě',[r('prstíčkovitě',432,1)]).
word('prsy',[r('prs',170,1)]).
word('prudkým',[r('prudký',281,1)]).
word('prutu',[r('prut',232,1)]).
word('pružnou',[r('pružný',329,1)]).
word('pružná',[r('pružný',159,1)]).
word('pružné',[r('pružný',359,1)]).
word('pružného',[r('pružný',240,1)]).
word('pružným',[r('pružný',281,1)]).
word('prvky',[r('prvek',170,1)]).
word('prvků',[r('prvek',229,1)]).
word('první',[r('první',332,4),r('první',162,2),r('první',348,1),r('první',340,1),r('první',179,1),r('první',154,1)]).
word('prvního',[r('první',233,4),r('první',242,2)]).
word('prvním',[r('první',283,7),r('první',361,2),r('první',348,2)]).
word('prvnímu',[r('první',348,6),r('první',361,3)]).
word('prvořadou',[r('prvořadý',329,1)]).
word('pryč',[r('pryč',432,1)]).
word('práce',[r('práce',221,15),r('práce',153,7),r('práce',161,4),r('práce',322,1)]).
word('práci',[r('práce',331,18)]).
word('práv',[r('právo',238,5)]).
word('práva',[r('právo',355,4),r('právo',241,3),r('právo',187,2)]).
word('právech',[r('právo',355,1)]).
word('právem',[r('právo',291,8),r('právem',432,1)]).
word('právnickou',[r('právnický',268,11),r('právnický',329,1)]).
word('právnická',[r('právnický',159,1)]).
word('právnické',[r('právnický',329,2),r('právnický',320,2),r('právnický',219,2),r('právnický',152,1)]).
word('právnických',[r('právnický',320,1)]).
word('právnickými',[r('právnický',264,1)]).
word('právní',[r('právní',176,24),r('právní',219,8),r('právní',169,5),r('právní',329,4),r('právní',346,3),r('právní',338,1),r('právní',159,1)]).
word('právních',[r('právní',228,31),r('právní',338,1),r('právní',215,1)]).
word('právního',[r('právní',231,27),r('právní',346,1)]).
word('právníkům',[r('právník',339,1)]).
word('právním',[r('právní',281,6),r('právní',338,1),r('právní',320,1)]).
word('právními',[r('právní',277,13)]).
word('právnímu',[r('právní',346,1)]).
word('právo',[r('právo',360,6),r('právo',193,2)]).
word('právě',[r('právě',432,3)]).
word('práškové',[r('práškový',219,1)]).
word('prémiových',[r('prémiový',237,1)]).
word('próz',[r('próza',216,1)]).
word('průběh',[r('průběh',347,2),r('průběh',178,1)]).
word('průběhu',[r('průběh',347,23),r('průběh',232,1)]).
word('průběžnou',[r('průběžný',329,1)]).
word('průběžná',[r('průběžná',1,1)]).
word('průběžné',[r('průběžný',329,3)]).
word('průběžných',[r('průběžný',215,1)]).
word('průběžně',[r('průběžně',432,6)]).
word('průkaz',[r('průkaz',178,1)]).
word('průkaznost',[r('průkaznost',331,2),r('průkaznost',161,1)]).
word('průkaznosti',[r('průkaznost',221,5)]).
word('průkaznou',[r('průkazný',329,1)]).
word('průkazné',[r('průkazný',169,2),r('průkazný',219,1),r('průkazný',191,1),r('průkazný',152,1),r('průkazný',338,1),r('průkazný',359,1)]).
word('průkazného',[r('průkazný',231,3),r('průkazný',240,1)]).
word('průkazný',[r('průkazný',346,3),r('průkazný',176,1)]).
word('průkazných',[r('průkazný',228,2)]).
word('průkazným',[r('průkazný',281,5)]).
word('průmysl',[r('průmysl',347,1)]).
word('průmyslem',[r('průmysl',282,1)]).
word('průmyslová',[r('průmyslový',159,1)]).
word('průmyslových',[r('průmyslový',228,1)]).
word('průmyslovými',[r('průmyslový',264,1)]).
word('průmyslu',[r('průmysl',232,3)]).
word('průměr',[r('průměr',178,2),r('průměr',347,1)]).
word('průměrem',[r('průměr',282,1)]).
word('průměrné',[r('průměrný',152,1),r('průměrný',320,1)]).
word('průměrný',[r('průměrný',176,5),r('průměrný',346,1)]).
word('průzkum',[r('průzkum',347,2)]).
word('průzkumem',[r('průzkum',282,2)]).
word('průzkumné',[r('průzkumný',152,1)]).
word('průzkumy',[r('průzkum',170,1)]).
word('psa',[r('pes',347,2)]).
word('psacím',[r('psací',281,1)]).
word('pták',[r('pták',178,1)]).
word('ptáče',[r('ptáče',193,1)]).
word('publicistiky',[r('publicistika',221,1)]).
word('publikace',[r('publikace',221,1)]).
word('puchýřky',[r('puchýřek',170,1)]).
word('pudr',[r('pudr',178,2),r('pudr',347,1)]).
word('pulawy',[r('Pulawy',153,1)]).
word('pultů',[r('pult',229,1)]).
word('pupeny',[r('pupen',170,1)]).
word('pupínky',[r('pupínek',170,1)]).
word('purpurový',[r('purpurový',176,1)]).
word('pustili',[r('pustit',127,1)]).
word('pusť',[r('pustit',113,1)]).
word('putovní',[r('putovní',354,1)]).
word('pučí',[r('pučit',146,1)]).
word('pyridoxinu',[r('pyridoxin',232,1)]).
word('pytlování',[r('pytlování',193,1)]).
word('pytlů',[r('pytel',229,1)]).
word('pádů',[r('pád',229,1)]).
word('pálí',[r('pálit',94,2)]).
word('pán',[r('pán',178,1)]).
word('pána',[r('pán',347,1)]).
word('pánek',[r('Pánek',178,1)]).
word('pánové',[r('pán',339,1)]).
word('pánů',[r('pán',229,1)]).
word('páry',[r('pára',221,1),r('pár',170,1)]).
word('pásmech',[r('pásmo',355,1)]).
word('pátá',[r('pátý',162,2)]).
word('páté',[r('pátý',222,1)]).
word('péče',[r('péče',221,4),r('péče',161,2)]).
word('péči',[r('péče',331,4)]).
word('péčí',[r('péče',269,1)]).
word('píce',[r('píce',221,3)]).
word('pídi',[r('píd',322,1)]).
word('píli',[r('píle',331,1)]).
word('písek',[r('písek',347,1)]).
word('písemnosti',[r('písemnost',153,1)]).
word('písemností',[r('písemnost',216,1)]).
word('písemným',[r('písemný',281,1)]).
word('píseň',[r('píseň',161,3)]).
word('pískoven',[r('pískovna',216,1)]).
word('písku',[r('písek',232,1)]).
word('písm._a)',[r('písm.',1,4)]).
word('písm._a),_b)_a_f)',[r('písm.',1,1)]).
word('písm._a)_a_b)',[r('písm.',1,2)]).
word('písm._a)_až_d)',[r('písm.',1,1)]).
word('písm._a)_až_h)',[r('písm.',1,1)]).
word('písm._a)_bodu_1',[r('písm.',1,1)]).
word('písm._b)',[r('písm.',1,1)]).
word('písm._b)_a_c)',[r('písm.',1,2)]).
word('písm._c)',[r('písm.',1,3)]).
word('písm._c)_až_e)_a_g)_až_j)',[r('písm.',1,1)]).
word('písm._c)_až_h)',[r('písm.',1,1)]).
word('písm._k)',[r('písm.',1,1)]).
word('písm._l)',[r('písm.',1,1)]).
word('písmen',[r('písmeno',238,7)]).
word('písmena',[r('písmeno',241,1)]).
word('písmene',[r('písmeno',241,12)]).
word('písmenech',[r('písmeno',355,1)]).
word('písmenem',[r('písmeno',291,1)]).
word('písmeno',[r('písmeno',360,1)]).
word('písmenu',[r('písmeno',360,1)]).
word('písmeny',[r('písmeno',288,7)]).
word('písní',[r('píseň',269,1)]).
word('písním',[r('písní',322,1)]).
word('písně',[r('píseň',322,1)]).
word('písčité',[r('písčitý',152,3)]).
word('písčitých',[r('písčitý',215,2)]).
word('pít',[r('pít',64,1)]).
word('píti',[r('pít',64,1)]).
word('píše',[r('psát',94,1)]).
word('póry',[r('pór',339,2),r('pór',170,1)]).
word('pósou',[r('póza',269,1)]).
word('póze',[r('póza',331,2)]).
word('pózu',[r('póza',331,1)]).
word('pú',[r('PÚ',423,1)]).
word('pýcha',[r('pýcha',161,1)]).
word('pýchu',[r('pýcha',331,1)]).
word('pýše',[r('pýcha',331,1)]).
word('pěkná',[r('pěkný',159,1)]).
word('pěnou',[r('pěna',269,2),r('pěný',268,1)]).
word('pěnu',[r('pěna',331,1)]).
word('pěny',[r('pěna',161,1)]).
word('pěstitelská',[r('pěstitelský',186,1)]).
word('pěstitelské',[r('Pěstitelské',1,1)]).
word('pěstitelským',[r('pěstitelský',281,1)]).
word('pěstě',[r('pěst',322,1)]).
word('pět',[r('pět',373,2)]).
word('pěti',[r('pět',247,2)]).
word('pětiletky',[r('pětiletka',221,1)]).
word('pětinách',[r('pětina',323,1)]).
word('přebytek',[r('přebytek',178,1),r('přebytek',347,1)]).
word('přebírat',[r('přebírat',390,2)]).
word('přebírání',[r('přebírání',193,1)]).
word('přec',[r('přece',432,3),r('přec',432,3)]).
word('přece',[r('přece',432,2)]).
word('přecenění',[r('přecenění',241,1),r('přecenění',1,1)]).
word('přechodem',[r('přechod',282,3)]).
word('přechodná',[r('přechodný',186,7),r('přechodný',159,1)]).
word('přechodné',[r('přechodný',191,1)]).
word('přechodných',[r('přechodný',228,2)]).
word('přechodu',[r('přechod',232,5),r('přechod',347,2)]).
word('přecházejí',[r('přecházet',413,4)]).
word('přecitlivělostí',[r('přecitlivělost',269,1)]).
word('před',[r('před',311,37),r('před',1,1),r('před',437,1)]).
word('předané',[r('předaný',329,1)]).
word('předchozí',[r('předchozí',176,1),r('předchozí',219,1)]).
word('předchozích',[r('předchozí',354,2),r('předchozí',215,1)]).
word('předchozím',[r('předchozí',354,1)]).
word('předchozímu',[r('předchozí',359,1)]).
word('předcházející',[r('předcházející',48,2),r('předcházející',42,2),r('předcházející',46,1),r('předcházející',43,1),r('předcházející',9,1)]).
word('předcházejícího',[r('předcházející',25,4),r('předcházející',23,1)]).
word('předcházejícím',[r('předcházející',34,1),r('předcházející',48,1),r('předcházející',36,1)]).
word('předcházejícímu',[r('předcházející',46,7),r('předcházející',48,5)]).
word('předcházela',[r('předcházet',407,1)]).
word('předcházet',[r('předcházet',64,1)]).
word('předchází',[r('předcházet',414,4)]).
word('předchází-li',[r('Předchází',426,1)]).
word('předcházíme',[r('předcházet',87,1)]).
word('přede',[r('před',311,4)]).
word('předek',[r('předek',178,1)]).
word('předem',[r('předem',432,2)]).
word('předepsané',[r('předepsaný',219,1),r('předepsaný',338,1)]).
word('především',[r('především',432,6)]).
word('předložen',[r('předložený',119,1)]).
word('předložení',[r('předložení',360,1)]).
word('předloží',[r('předložit',414,1)]).
word('předly',[r('příst',70,1)]).
word('předmět',[r('předmět',178,3)]).
word('předmětem',[r('předmět',282,7)]).
word('předmětného',[r('předmětný',231,1)]).
word('předmětu',[r('předmět',232,13)]).
word('předměty',[r('předmět',170,4),r('předmět',339,1)]).
word('přednesl',[r('přednést',401,1)]).
word('přednost',[r('přednost',331,2)]).
word('přednášky',[r('přednáška',322,1)]).
word('předou',[r('příst',89,1)]).
word('předpis',[r('předpis',178,24),r('předpis',347,3)]).
word('předpisech',[r('předpis',339,1)]).
word('předpisem',[r('předpis',282,9)]).
word('předpisu',[r('předpis',232,28),r('předpis',347,2)]).
word('předpisy',[r('předpis',278,13),r('předpis',170,5),r('předpis',339,2)]).
word('předpisů',[r('předpis',229,39)]).
word('předpisům',[r('předpis',339,1)]).
word('předplatitelů',[r('předplatitel',229,1)]).
word('předpokladu',[r('předpoklad',232,6)]).
word('předpoklady',[r('předpoklad',170,1)]).
word('předpokládanou',[r('předpokládaný',329,2),r('předpokládaný',268,2)]).
word('předpokládaná',[r('předpokládaný',159,2)]).
word('předpokládané',[r('předpokládaný',219,3),r('předpokládaný',329,1)]).
word('předpokládaného',[r('předpokládaný',240,1)]).
word('předpokládaných',[r('předpokládaný',228,1)]).
word('předpokládat',[r('předpokládat',390,2)]).
word('předprojektové',[r('předprojektový',152,1)]).
word('předrážděné',[r('předrážděný',152,1)]).
word('předseda',[r('předseda',178,4)]).
word('předsednictvu',[r('předsednictvo',360,1)]).
word('předsedu',[r('předseda',347,1)]).
word('představ',[r('představa',216,2)]).
word('představení',[r('představení',241,2),r('představení',360,1)]).
word('představila',[r('představit',135,1)]).
word('představit',[r('představit',114,1)]).
word('představitele',[r('představitel',232,1)]).
word('představitelé',[r('představitel',170,1)]).
word('představitelů',[r('představitel',229,1)]).
word('představuje',[r('představovat',414,2),r('představovat',94,1)]).
word('představujících',[r('představující',22,1)]).
word('předstihem',[r('předstih',282,1)]).
word('předstihu',[r('předstih',347,2)]).
word('předtím',[r('předtím',432,2)]).
word('předvečer',[r('předvečer',347,1)]).
word('předvádět',[r('předvádět',64,1)]).
word('předvídatelná',[r('předvídatelný',354,1)]).
word('předznamenávaly',[r('předznamenávat',81,1)]).
word('předán',[r('předaný',393,1)]).
word('předány',[r('předaný',396,1)]).
word('předání',[r('předání',241,2),r('předání',360,1),r('předání',355,1)]).
word('předáním',[r('předání',291,3)]).
word('předávají',[r('předávat',413,3)]).
word('předávat',[r('předávat',390,1)]).
word('předávání',[r('předávání',241,3),r('předávání',360,2)]).
word('předčasně',[r('předčasně',432,1)]).
word('přehled',[r('přehled',178,8),r('přehled',347,4)]).
word('přehledem',[r('přehled',282,1)]).
word('přehledné',[r('přehledný',219,1)]).
word('přehledně',[r('přehledně',432,1)]).
word('přehledu',[r('přehled',232,7),r('přehled',347,5)]).
word('přehledy',[r('přehled',170,1)]).
word('přehánět',[r('přehánět',64,1)]).
word('přejímající',[r('přejímající',10,10)]).
word('přejímajícího',[r('přejímající',46,2),r('přejímající',23,2)]).
word('přejímajícím',[r('přejímající',34,3)]).
word('přejímání',[r('přejímání',360,1)]).
word('přejít',[r('přejít',390,2)]).
word('překladištích',[r('překladiště',355,1)]).
word('překládky',[r('překládka',322,1)]).
word('překonávat',[r('překonávat',64,1)]).
word('překročila',[r('překročit',407,3)]).
word('překročily',[r('překročit',406,2)]).
word('překvapivou',[r('překvapivý',268,1)]).
word('překážky',[r('překážka',322,1)]).
word('přeložky',[r('přeložka',322,1)]).
word('přemoh',[r('přemoci',129,1)]).
word('přemístění',[r('přemístění',241,2),r('přemístění',193,1),r('přemístění',360,1)]).
word('přeměn',[r('přeměna',216,5),r('přeměn',1,1)]).
word('přeměna',[r('přeměna',1,1)]).
word('přeměnou',[r('přeměna',269,2)]).
word('přeměny',[r('přeměna',221,50),r('přeměna',322,1)]).
word('přeměnách',[r('přeměna',322,10),r('přeměnách',1,6)]).
word('přeměně',[r('přeměna',331,32)]).
word('přenedůtklivá',[r('přenedůtklivý',150,1)]).
word('přenos',[r('přenos',178,4),r('přenos',347,3)]).
word('přenosové',[r('přenosový',219,1)]).
word('přenosu',[r('přenos',347,3)]).
word('přenášených',[r('přenášený',215,1)]).
word('přepadne',[r('přepadnout',146,1)]).
word('přeplul',[r('přeplout',129,1)]).
word('přepočet',[r('přepočet',347,2)]).
word('přepočtený',[r('přepočtený',176,5),r('přepočtený',346,1)]).
word('přepočtu',[r('přepočet',232,1),r('přepočet',347,1)]).
word('přepočítat',[r('přepočítat',390,1)]).
word('přepočítá',[r('přepočítat',414,1)]).
word('přepočítávají',[r('přepočítávat',413,1)]).
word('přepravci',[r('přepravce',170,1)]).
word('přepraveno',[r('přepravený',120,1)]).
word('přepravné',[r('přepravné',193,1)]).
word('přepravy',[r('přeprava',221,2)]).
word('přerozděluje',[r('přerozdělovat',414,1)]).
word('přes',[r('přes',381,8)]).
word('přesahuje',[r('přesahovat',414,1)]).
word('přeshraniční',[r('přeshraniční',329,10),r('přeshraniční',219,3),r('přeshraniční',191,1)]).
word('přeshraničního',[r('přeshraniční',240,2)]).
word('přeshraničním',[r('přeshraniční',359,1)]).
word('přesnost',[r('přesnost',331,1)]).
word('přesností',[r('přesnost',269,1)]).
word('přesná',[r('přesný',159,2)]).
word('přesné',[r('přesný',191,1)]).
word('přesně',[r('přesně',432,2)]).
word('přestaly',[r('přestat',406,7)]).
word('přestane-li',[r('přestane',1,1),r('Přestane',426,1)]).
word('přestanou-li',[r('přestanou',1,1)]).
word('přestanu',[r('přestat',143,1)]).
word('přestupek',[r('přestupek',347,3)]).
word('přestupku',[r('přestupek',347,1)]).
word('přesunuje',[r('přesunovat',94,1)]).
word('přesvědčení',[r('přesvědčení',241,1)]).
word('přesáhl',[r('přesáhnout',401,1)]).
word('přesáhnout',[r('přesáhnout',390,1)]).
word('přetřídění',[r('přetřídění',360,3)]).
word('přetříděním',[r('přetřídění',291,1)]).
word('přeubohý',[r('přeubohý',176,2)]).
word('převede',[r('převést',414,1)]).
word('převedeno',[r('převedený',395,1)]).
word('převedeného',[r('převedený',240,1)]).
word('převedení',[r('převedení',360,2)]).
word('převedeným',[r('převedený',281,2)]).
word('převedou',[r('převést',413,1)]).
word('převezme-li',[r('převezme',1,1)]).
word('převod',[r('Převod',1,8),r('převod',347,3),r('převod',178,1)]).
word('převodech',[r('převod',339,1)]).
word('převodem',[r('převod',282,5)]).
word('převodu',[r('převod',232,9),r('převod',347,3)]).
word('převody',[r('převod',170,1)]).
word('převrací',[r('převracet',94,1)]).
word('převzaté',[r('převzatý',338,1)]).
word('převzatého',[r('převzatý',231,1)]).
word('převzetí',[r('převzetí',360,4)]).
word('převzetím',[r('převzetí',291,1)]).
word('převádějí',[r('převádět',413,1)]).
word('převážné',[r('převážný',219,1)]).
word('převýšily',[r('převýšit',406,1)]).
word('přezkoušení',[r('přezkoušení',193,1)]).
word('přeúčtovanou',[r('přeúčtovaný',329,1)]).
word('přečerpána',[r('přečerpaný',116,1)]).
word('přečerpání',[r('přečerpání',241,1)]).
word('přečkat',[r('přečkat',114,1)]).
word('přešlo',[r('přejít',403,1),r('přejít',132,1)]).
word('při',[r('při',381,172),r('při',1,5)]).
word('přiblížení',[r('přiblížení',360,2)]).
word('přibyli',[r('přibýt',400,1)]).
word('přibylo',[r('přibýt',403,1)]).
word('přidaná',[r('přidaný',159,1),r('Přidaná',1,1)]).
word('přidané',[r('přidaný',219,1)]).
word('přidružená',[r('přidružená',1,1)]).
word('přidružené',[r('přidružený',152,5),r('přidružený',329,1)]).
word('přidružených',[r('přidružený',215,4),r('přidružený',320,2)]).
word('přidávat',[r('přidávat',390,1)]).
word('přidáváme',[r('přidávat',87,1)]).
word('přiděleno',[r('přidělený',395,1)]).
word('přihlásili',[r('přihlásit',127,1)]).
word('přihlédne',[r('přihlédnout',414,1)]).
word('přihlédnutím',[r('přihlédnutí',291,2)]).
word('přihodilo',[r('přihodit',132,1)]).
word('přijal',[r('přijmout',401,2)]).
word('přijat',[r('přijatý',393,2)]).
word('přijatou',[r('přijatý',329,1)]).
word('přijaty',[r('přijatý',396,1)]).
word('přijaté',[r('přijatý',219,2),r('přijatý',152,1),r('přijatý',169,1)]).
word('přijatých',[r('přijatý',228,4),r('přijatý',215,2)]).
word('přijatými',[r('přijatý',277,3),r('přijatý',264,2)]).
word('přijdu',[r('přijít',143,1)]).
word('přijedou',[r('přijet',413,1)]).
word('přijetí',[r('přijetí',360,6),r('přijetí',241,2)]).
word('přijmout',[r('přijmout',390,1)]).
word('přijímá',[r('přijímat',94,1)]).
word('přijít',[r('přijít',114,1)]).
word('přikládá',[r('přikládat',94,1)]).
word('přikládáním',[r('přikládání',291,1)]).
word('přilnuli',[r('přilnout',127,1)]).
word('přimísené',[r('přimísený',219,1)]).
word('přiměřené',[r('přiměřený',359,2)]).
word('přiměřeného',[r('přiměřený',240,1)]).
word('přiměřeně',[r('přiměřeně',432,7)]).
word('přináší',[r('přinášet',94,1)]).
word('připadající',[r('připadající',10,1)]).
word('připadajících',[r('připadající',20,1)]).
word('připadne-li',[r('připadne',1,2)]).
word('připojen',[r('připojený',393,4)]).
word('připojeno',[r('připojený',395,1)]).
word('připojeny',[r('připojený',396,1)]).
word('připojení',[r('připojení',360,1),r('připojení',193,1)]).
word('připojením',[r('připojení',291,5)]).
word('připojený',[r('připojený',176,1)]).
word('připojištění',[r('připojištění',241,1)]).
word('připojování',[r('připojování',360,1)]).
word('připomeňme',[r('připomenout',387,1)]).
word('připomínající',[r('připomínající',10,1)]).
word('připraven',[r('připravený',119,1)]).
word('připravena',[r('připravený',116,1)]).
word('připraveno',[r('připravený',120,1)]).
word('připraveny',[r('připravený',121,1)]).
word('připravovaným',[r('připravovaný',320,1)]).
word('připravuje',[r('připravovat',94,2)]).
word('připravují',[r('připravovat',89,2)]).
word('připravíme',[r('připravit',140,1)]).
word('přirazí',[r('přirazit',142,1)]).
word('přirovnáním',[r('přirovnání',291,1)]).
word('přispívají',[r('přispívat',89,1)]).
word('přispívala',[r('přispívat',82,2)]).
word('přispívá',[r('přispívat',414,1),r('přispívat',94,1)]).
word('přispějeme',[r('přispět',411,2)]).
word('přispějí',[r('přispět',413,2)]).
word('přispěli',[r('přispět',400,2)]).
word('přispělo',[r('přispět',403,1)]).
word('přispět',[r('přispět',390,2)]).
word('přistoupení',[r('přistoupení',360,1)]).
word('přistupují',[r('přistupovat',89,1)]).
word('přitažlivým',[r('přitažlivý',281,1)]).
word('přitiskneme',[r('přitisknout',140,1)]).
word('přitom',[r('přitom',432,10)]).
word('přivine',[r('přivinout',146,1)]).
word('přivinuli',[r('přivinout',127,1)]).
word('přivírá',[r('přivírat',94,1)]).
word('přizpůsobit',[r('přizpůsobit',114,1)]).
word('přizpůsobí',[r('přizpůsobit',414,2)]).
word('přičemž',[r('přičemž',440,3)]).
word('přičte',[r('přičíst',414,1)]).
word('přiřadit',[r('přiřadit',390,2)]).
word('přiřadí',[r('přiřadit',414,1)]).
word('přišel',[r('přijít',129,1)]).
word('přál',[r('přát',75,1)]).
word('přání',[r('přání',193,1),r('přání',355,1)]).
word('přástvě',[r('přástva',331,1)]).
word('přátelství',[r('přátelství',241,4)]).
word('příboje',[r('příboj',232,1)]).
word('příchovky',[r('příchovek',278,1)]).
word('příjemci',[r('příjemce',170,2)]).
word('příjmech',[r('příjem',339,1)]).
word('příjmení',[r('příjmení',360,1),r('příjmení',355,1)]).
word('příjmy',[r('příjem',170,2),r('Příjmy',1,1),r('příjem',339,1)]).
word('příjmů',[r('příjem',229,26),r('příjmů',1,6)]).
word('příkladem',[r('příklad',282,1)]).
word('příkladnému',[r('příkladný',359,1)]).
word('příklady',[r('příklad',170,1)]).
word('příkonu',[r('příkon',232,1)]).
word('příkopů',[r('příkop',229,1)]).
word('příležitostí',[r('příležitost',269,1)]).
word('příliš',[r('příliš',432,1)]).
word('příloh',[r('příloha',216,1)]).
word('příloha',[r('příloha',161,10)]).
word('přílohu',[r('příloha',331,2)]).
word('přílohy',[r('příloha',221,9)]).
word('přílohách',[r('příloha',322,1)]).
word('příloze',[r('příloha',331,39)]).
word('přímo',[r('přímo',432,10)]).
word('přímou',[r('přímý',268,3)]).
word('přímá',[r('přímý',159,2)]).
word('přímé',[r('přímý',169,3),r('přímý',219,1),r('přímý',329,1),r('přímý',152,1)]).
word('přímého',[r('přímý',231,1)]).
word('přímý',[r('přímý',346,2)]).
word('přímých',[r('přímý',215,1)]).
word('přímými',[r('přímý',277,4)]).
word('přínosy',[r('přínos',339,1)]).
word('případ',[r('případ',347,2)]).
word('případech',[r('případ',339,40)]).
word('případnou',[r('případný',329,5)]).
word('případná',[r('případný',354,1)]).
word('případné',[r('případný',338,1),r('případný',152,1),r('případný',320,1)]).
word('případném',[r('případný',359,3)]).
word('případně',[r('případně',432,14)]).
word('případu',[r('případ',232,7)]).
word('případy',[r('případ',339,2),r('případ',170,2),r('případy',1,1),r('případ',278,1)]).
word('případě',[r('případ',347,64)]).
word('případů',[r('případ',229,17)]).
word('příprava',[r('příprava',161,2)]).
word('přípravek',[r('přípravek',347,1)]).
word('přípravku',[r('přípravek',232,1)]).
word('přípravky',[r('přípravek',170,2),r('přípravek',339,1)]).
word('přípravků',[r('přípravek',229,1)]).
word('přípravná',[r('přípravný',159,1)]).
word('přípravné',[r('přípravný',152,3),r('přípravný',219,1)]).
word('přípravou',[r('příprava',269,1)]).
word('přípravu',[r('příprava',331,2)]).
word('přípravě',[r('příprava',331,2)]).
word('přírodního',[r('přírodní',240,1)]).
word('přírodním',[r('přírodní',290,1)]).
word('přírody',[r('příroda',221,1)]).
word('přírůstcích',[r('přírůstek',339,1)]).
word('přírůstek',[r('přírůstek',347,1)]).
word('přírůstkem',[r('přírůstek',282,1)]).
word('přírůstku',[r('přírůstek',232,1)]).
word('přírůstky',[r('přírůstek',339,2)]).
word('přísada',[r('přísada',161,1)]).
word('přísadou',[r('přísada',269,3)]).
word('příslušnost',[r('příslušnost',331,1)]).
word('příslušnosti',[r('příslušnost',221,1)]).
word('příslušnou',[r('příslušný',329,1)]).
word('příslušné',[r('příslušný',338,5),r('příslušný',219,3),r('příslušný',329,1)]).
word('příslušného',[r('příslušný',231,6)]).
word('příslušném',[r('příslušný',359,1),r('příslušný',346,1)]).
word('příslušnému',[r('příslušný',346,1)]).
word('příslušníci',[r('příslušník',170,2)]).
word('příslušný',[r('příslušný',346,2),r('příslušný',176,1)]).
word('příslušných',[r('příslušný',228,4)]).
word('příslušným',[r('příslušný',320,2),r('příslušný',281,2)]).
word('příslušnými',[r('příslušný',264,1)]).
word('příspěvkové',[r('příspěvkový',152,2)]).
word('příspěvku',[r('příspěvek',347,2)]).
word('přístavu',[r('přístav',232,1)]).
word('přístrojová',[r('přístrojový',159,4)]).
word('přístrojové',[r('přístrojový',219,1)]).
word('přístup',[r('přístup',347,2),r('přístup',178,1)]).
word('přístupu',[r('přístup',232,2)]).
word('přítomna',[r('přítomný',431,1)]).
word('příval',[r('příval',347,1)]).
word('přívětivé',[r('přívětivý',191,1)]).
word('přívětivý',[r('přívětivý',176,1)]).
word('příznakem',[r('příznak',282,2)]).
word('přízraků',[r('přízrak',229,1)]).
word('příčin',[r('příčina',216,1)]).
word('příští',[r('příští',191,1)]).
word('příštích',[r('příští',237,6),r('příštích',1,6),r('příští',354,1),r('příští',215,1)]).
word('příštího',[r('příští',231,1)]).
word('příštím',[r('příští',359,1)]).
word('pšeničnými',[r('pšeničný',264,1)]).
word('půd',[r('půda',216,12)]).
word('půda',[r('půda',161,2)]).
word('půdní',[r('půdní',219,1)]).
word('půdních',[r('půdní',215,1)]).
word('půdního',[r('půdní',231,10)]).
word('půdy',[r('půda',221,14),r('půda',153,3)]).
word('půdách',[r('půda',322,3)]).
word('půdě',[r('půda',331,2)]).
word('půjček',[r('půjčka',216,9)]).
word('půjčky',[r('půjčka',322,4),r('půjčka',153,4),r('Půjčky',1,2)]).
word('půlden',[r('půlden',178,1)]).
word('půlnocí',[r('půlnoc',269,1)]).
word('působení',[r('působení',360,1),r('působení',193,1),r('působení',241,1)]).
word('působit',[r('působit',390,1)]).
word('působivě',[r('působivě',432,1)]).
word('působnost',[r('působnost',161,1)]).
word('působí',[r('působit',414,4)]).
word('půvabná',[r('půvabný',159,1)]).
word('původnost',[r('původnost',331,1)]).
word('původní',[r('původní',329,4)]).
word('původního',[r('původní',231,4)]).
word('původně',[r('původně',432,2)]).
word('q)',[r('q)',1,1)]).
word('q.',[r('Q.',1,1)]).
word('r)',[r('r)',1,1)]).
word('r.',[r('R.',1,4)]).
word('racionalizací',[r('racionalizace',269,1)]).
word('racionalizačních',[r('racionalizační',320,1)]).
word('racionální',[r('racionální',191,3)]).
word('rada',[r('rada',161,1)]).
word('radikálnější',[r('radikální',176,1)]).
word('radit',[r('radit',64,1)]).
word('radku',[r('Radka',331,1)]).
word('radonem',[r('radon',282,1)]).
word('radost',[r('radost',331,1)]).
word('radosti',[r('radost',221,1)]).
word('radostný',[r('radostný',346,1)]).
word('radostí',[r('radost',269,1)]).
word('rady',[r('rada',153,1),r('rada',221,1)]).
word('raket',[r('raketa',161,1)]).
word('ramének',[r('raménko',238,1)]).
word('ranní',[r('ranní',159,1)]).
word('rase',[r('rasa',331,1)]).
word('ratingovými',[r('ratingový',264,1)]).
word('rač',[r('rač',432,1),r('ráčit',62,1)]).
word('rašelin',[r('rašelina',216,1)]).
word('rašeliništních',[r('rašeliništní',320,1)]).
word('rašeliniště',[r('rašeliniště',241,1)]).
word('rašelinné',[r('rašelinný',338,1)]).
word('rašelinového',[r('rašelinový',240,1)]).
word('rašelinových',[r('rašelinový',228,1)]).
word('rašeliny',[r('rašelina',221,1)]).
word('rdí',[r('rdít',89,1)]).
word('reagovat',[r('reagovat',64,2)]).
word('reaguje',[r('reagovat',94,1)]).
word('realitě',[r('realita',331,1)]).
word('realizaci',[r('realizace',331,3)]).
word('realizační',[r('realizační',176,2),r('realizační',169,2),r('realizační',338,1)]).
word('realizačního',[r('realizační',231,3)]).
word('realizačním',[r('realizační',346,1),r('realizační',338,1)]).
word('realizačními',[r('realizační',277,1)]).
word('realizované',[r('realizovaný',169,1)]).
word('realizovaných',[r('realizovaný',228,1)]).
word('realizovatelné',[r('realizovatelný',169,1)]).
word('realizovatelného',[r('realizovatelný',231,1)]).
word('realizovatelných',[r('realizovatelný',228,1)]).
word('realizována',[r('realizovaný',397,1)]).
word('realizovány',[r('realizovaný',396,1)]).
word('realizátory',[r('realizátor',278,2)]).
word('rebelu',[r('rebel',347,1)]).
word('recidivy',[r('recidiva',153,1)]).
word('referenčním',[r('referenční',359,1)]).
word('referát',[r('referát',347,1)]).
word('reform',[r('reforma',216,1)]).
word('refundací',[r('refundace',216,1)]).
word('regenerační',[r('regenerační',159,1)]).
word('regionální',[r('regionální',152,1)]).
word('regionů',[r('region',229,1)]).
word('registr',[r('registr',347,1)]).
word('regulace',[r('regulace',221,2)]).
word('regulační',[r('regulační',219,2),r('regulační',159,1)]).
word('regulovaném',[r('regulovaný',346,12)]).
word('regulovanému',[r('regulovaný',346,3)]).
word('regulovaných',[r('regulovaný',228,2),r('regulovaný',338,1)]).
word('rehabilitace',[r('rehabilitace',221,1)]).
word('reji',[r('rej',347,1)]).
word('rejstřík',[r('rejstřík',347,1)]).
word('rejstříkovému',[r('rejstříkový',346,1)]).
word('rejstříku',[r('rejstřík',232,32),r('rejstřík',347,4)]).
word('reklamační',[r('reklamační',191,1)]).
word('reklamních',[r('reklamní',215,1)]).
word('rekonstrukci',[r('rekonstrukce',331,1)]).
word('rekonstrukcí',[r('rekonstrukce',216,1)]).
word('rekreaci',[r('rekreace',331,1)]).
word('rekultivace',[r('rekultivace',221,2),r('rekultivace',161,2)]).
word('rekultivaci',[r('rekultivace',331,2)]).
word('rekultivací',[r('rekultivace',216,1)]).
word('rekultivační',[r('rekultivační',176,1)]).
word('rekultivačních',[r('rekultivační',215,1)]).
word('rekultivovaných',[r('rekultivovaný',215,1)]).
word('reků',[r('rek',229,1)]).
word('relativně',[r('relativně',432,1)]).
word('reliéf',[r('reliéf',178,1)]).
word('renovací',[r('renovace',216,1)]).
word('rentability',[r('rentabilita',221,1)]).
word('reorganizace',[r('reorganizace',221,2)]).
word('reorganizačního',[r('reorganizační',231,5)]).
word('reprezentaci',[r('reprezentace',331,2)]).
word('reprodukční',[r('reprodukční',268,5),r('reprodukční',219,3),r('reprodukční',152,1),r('reprodukční',159,1),r('reprodukční',329,1)]).
word('reprografickými',[r('reprografický',264,1)]).
word('republice',[r('republika',331,2)]).
word('republiku',[r('republika',331,15)]).
word('republiky',[r('republika',221,11)]).
word('resignaci',[r('resignace',331,1)]).
word('resortní',[r('resortní',329,1)]).
word('resortními',[r('resortní',287,1)]).
word('respektování',[r('respektování',360,2)]).
word('respektováním',[r('respektování',291,3)]).
word('restauruje',[r('restaurovat',146,1)]).
word('restrukturalizace',[r('restrukturalizace',221,1)]).
word('restrukturalizaci',[r('restrukturalizace',331,2)]).
word('ret',[r('ret',178,1),r('ret',347,1)]).
word('revalvace',[r('revalvace',221,1)]).
word('revizi',[r('revize',331,1)]).
word('revizní',[r('revizní',219,1),r('revizní',159,1)]).
word('revoluce',[r('revoluce',221,3)]).
word('revolučním',[r('revoluční',320,1)]).
word('rezerv',[r('rezerva',216,19),r('rezerv',1,4)]).
word('rezerva',[r('rezerva',161,5),r('Rezerva',1,3)]).
word('rezervami',[r('rezerva',265,2)]).
word('rezervní',[r('rezervní',176,1),r('rezervní',169,1),r('Rezervní',1,1)]).
word('rezervu',[r('rezerva',331,6)]).
word('rezervy',[r('rezerva',322,6),r('rezerva',153,4),r('rezerva',221,3),r('Rezervy',1,1),r('rezervy',1,1)]).
word('rezervách',[r('rezerva',322,1)]).
word('rezervě',[r('rezerva',331,1)]).
word('reálnou',[r('reálný',268,35),r('reálný',329,5)]).
word('reálná',[r('reálný',159,1)]).
word('reálné',[r('reálný',219,20),r('reálný',329,1)]).
word('reálných',[r('reálný',215,2),r('reálný',320,1)]).
word('rešerše',[r('rešerše',153,1)]).
word('režie',[r('režie',1,1)]).
word('režim',[r('režim',178,1)]).
word('režimu',[r('režim',232,2),r('režim',347,1)]).
word('režiséra',[r('režisér',232,1)]).
word('režií',[r('režie',269,2)]).
word('režíruje',[r('režírovat',94,1)]).
word('richebourg',[r('Richebourg',178,1)]).
word('riskantní',[r('riskantní',268,1)]).
word('rizicích',[r('riziko',355,2)]).
word('rizik',[r('riziko',238,4)]).
word('rizika',[r('riziko',241,4),r('riziko',187,2),r('riziko',355,2)]).
word('riziko',[r('riziko',360,1)]).
word('riziku',[r('riziko',360,2)]).
word('rlr',[r('RLR',419,1)]).
word('roce',[r('rok',347,11)]).
word('rodnou',[r('rodný',329,1),r('rodný',268,1)]).
word('rodné',[r('rodný',359,1),r('rodný',219,1)]).
word('rodí',[r('rodit',89,1),r('rodit',94,1)]).
word('rodů',[r('rod',229,1)]).
word('roh',[r('ROH',426,2)]).
word('rohovinnou',[r('rohovinný',329,1)]).
word('rohovinné',[r('rohovinný',152,1)]).
word('rohovinný',[r('rohovinný',176,1)]).
word('rohovou',[r('rohový',268,1)]).
word('rohu',[r('roh',232,1)]).
word('rohy',[r('roh',278,1)]).
word('roj',[r('roj',178,1)]).
word('roje',[r('roj',339,1),r('roj',170,1)]).
word('rok',[r('rok',347,18),r('rok',178,6)]).
word('rokem',[r('rok',282,3)]).
word('roku',[r('rok',232,15)]).
word('roky',[r('rok',278,1)]).
word('rosné',[r('rosný',359,1)]).
word('rosou',[r('rosa',269,2)]).
word('roste',[r('růst',414,1)]).
word('rostlinami',[r('rostlina',265,1)]).
word('rostlinná',[r('rostlinný',159,1)]).
word('rostlinné',[r('rostlinný',219,2),r('rostlinný',169,2)]).
word('rostlinných',[r('rostlinný',228,1)]).
word('rostoucího',[r('rostoucí',23,1)]).
word('rosu',[r('rosa',331,1)]).
word('rosy',[r('rosa',161,1)]).
word('rouhavé',[r('rouhavý',320,1)]).
word('rousseaua',[r('Rousseau',347,1)]).
word('rov',[r('rov',347,1)]).
word('roven',[r('rovný',176,1)]).
word('rovnal',[r('rovnat',401,1)]).
word('rovnat',[r('rovnat',390,2)]).
word('rovnoměrného',[r('rovnoměrný',240,1)]).
word('rovnoměrně',[r('rovnoměrně',432,4)]).
word('rovnováha',[r('rovnováha',161,1)]).
word('rovnováhu',[r('rovnováha',331,1)]).
word('rovnováze',[r('rovnováha',331,1)]).
word('rovny',[r('rovný',428,1)]).
word('rovněž',[r('rovněž',432,13)]).
word('royale',[r('royal',431,1)]).
word('rozbojníky',[r('rozbojník',339,1)]).
word('rozchvívaly',[r('rozchvívat',73,1)]).
word('rozcuchán',[r('rozcuchaný',119,1)]).
word('rozdávala',[r('rozdávat',71,1)]).
word('rozdíl',[r('rozdíl',178,18),r('rozdíl',1,7),r('rozdíl',347,4)]).
word('rozdílech',[r('rozdíl',339,2)]).
word('rozdílem',[r('rozdíl',282,4)]).
word('rozdílná',[r('rozdílný',159,1)]).
word('rozdílu',[r('rozdíl',232,10),r('rozdíl',347,1)]).
word('rozdíly',[r('rozdíl',170,18),r('rozdíl',339,6),r('Rozdíly',1,5),r('rozdíl',278,1),r('rozdíly',1,1)]).
word('rozdílů',[r('rozdíl',229,12)]).
word('rozděleny',[r('rozdělený',121,1)]).
word('rozděleném',[r('rozdělený',346,1)]).
word('rozdělení',[r('rozdělení',360,2),r('rozdělení',241,1)]).
word('rozdělovanou',[r('rozdělovaný',329,1),r('rozdělovaný',268,1)]).
word('rozdělovaná',[r('rozdělovaný',159,5),r('rozdělovaná',1,1)]).
word('rozdělované',[r('rozdělovaný',219,4),r('rozdělovaný',152,2),r('rozdělovaný',329,1)]).
word('rozděluje',[r('rozdělovat',414,1)]).
word('rozdělí',[r('rozdělit',414,1)]).
word('rozechvělá',[r('rozechvělý',159,1)]).
word('rozeklaným',[r('rozeklaný',281,1)]).
word('rozepjat',[r('rozepjatý',119,1)]).
word('rozevřená',[r('rozevřený',102,1)]).
word('rozhalila',[r('rozhalit',125,1)]).
word('rozhlasem',[r('rozhlas',282,1)]).
word('rozhodla',[r('rozhodnout',407,1),r('rozhodnout',135,1)]).
word('rozhodli',[r('rozhodnout',127,1)]).
word('rozhodly',[r('rozhodnout',406,2)]).
word('rozhodne',[r('rozhodnout',414,6)]).
word('rozhodnout',[r('rozhodnout',390,6)]).
word('rozhodnuto',[r('rozhodnutý',120,1)]).
word('rozhodnutí',[r('rozhodnutí',241,6),r('rozhodnutí',193,2)]).
word('rozhodnutím',[r('rozhodnutí',291,1)]).
word('rozhodného',[r('rozhodný',231,16)]).
word('rozhodném',[r('rozhodný',346,1)]).
word('rozhodnému',[r('rozhodný',346,10),r('rozhodný',359,1)]).
word('rozhodný',[r('rozhodný',176,6),r('rozhodný',346,5),r('rozhodný',1,1)]).
word('rozhodným',[r('rozhodný',281,5)]).
word('rozhodovací',[r('rozhodovací',354,1)]).
word('rozhodování',[r('rozhodování',360,1)]).
word('rozhodující',[r('rozhodující',10,2),r('rozhodující',46,2)]).
word('rozhodujícími',[r('rozhodující',32,1)]).
word('rozhovor',[r('rozhovor',178,1)]).
word('rozhučela',[r('rozhučet',125,2)]).
word('rozkoš',[r('rozkoš',161,1)]).
word('rozkoše',[r('rozkoš',331,1)]).
word('rozkošného',[r('rozkošný',231,1)]).
word('rozkoší',[r('rozkoše',269,1)]).
word('rozkvetlé',[r('rozkvetlý',191,1)]).
word('rozkvět',[r('rozkvět',347,1)]).
word('rozlišení',[r('rozlišení',241,4),r('rozlišení',1,2),r('rozlišení',193,1),r('rozlišení',360,1)]).
word('rozlišujeme',[r('rozlišovat',87,1)]).
word('rozloze',[r('rozloha',331,1)]).
word('rozlétla',[r('rozlétnout',125,1)]).
word('rozléváš',[r('rozlévat',93,1)]).
word('rozlít',[r('rozlít',114,1)]).
word('rozlívala',[r('rozlívat',71,2)]).
word('rozměrů',[r('rozměr',229,1)]).
word('roznícenými',[r('roznícený',277,1)]).
word('rozpacích',[r('rozpaky',339,1)]).
word('rozpis',[r('rozpis',178,2)]).
word('rozpisem',[r('rozpis',282,2)]).
word('rozplynou',[r('rozplynout',142,1)]).
word('rozporu',[r('rozpor',347,14)]).
word('rozpoznat',[r('rozpoznat',114,1)]).
word('rozpočtová',[r('rozpočtový',354,1)]).
word('rozpočtových',[r('rozpočtový',237,1)]).
word('rozpočtu',[r('rozpočet',232,6)]).
word('rozpočtů',[r('rozpočet',229,5)]).
word('rozpracované',[r('rozpracovaný',338,1)]).
word('rozpracován',[r('rozpracovaný',119,1)]).
word('rozpracována',[r('rozpracovaný',122,1)]).
word('rozpravy',[r('rozprava',221,1)]).
word('rozpravě',[r('rozprava',331,3)]).
word('rozprašovače',[r('rozprašovač',232,1)]).
word('rozprostírá',[r('rozprostírat',94,1)]).
word('rozpustilý',[r('rozpustilý',176,1)]).
word('rozpěň',[r('rozpěnit',113,1)]).
word('rozrušení',[r('rozrušení',193,1)]).
word('rozrýhovanou',[r('rozrýhovaný',329,1)]).
word('rozrývaným',[r('rozrývaný',33,1)]).
word('rozsah',[r('rozsah',178,10),r('rozsah',347,1)]).
word('rozsahem',[r('rozsah',282,3)]).
word('rozsahu',[r('rozsah',347,36),r('rozsah',232,4)]).
word('rozsáhlou',[r('rozsáhlý',329,1),r('rozsáhlý',268,1)]).
word('roztokem',[r('roztok',282,1)]).
word('roztoužená',[r('roztoužený',354,1)]).
word('roztouženě',[r('roztouženě',432,1)]).
word('roztávání',[r('roztávání',26,1)]).
word('rozumná',[r('rozumný',159,2)]).
word('rozumný',[r('rozumný',346,1)]).
word('rozumí',[r('rozumět',414,53),r('rozumět',413,1)]).
word('rozvaha',[r('rozvaha',161,8)]).
word('rozvahové',[r('rozvahové',1,1)]).
word('rozvahového',[r('rozvahový',231,23),r('rozvahový',240,2)]).
word('rozvahovém',[r('rozvahový',346,5)]).
word('rozvahovému',[r('rozvahový',346,14),r('rozvahový',359,1)]).
word('rozvahový',[r('rozvahový',346,6),r('rozvahový',176,2)]).
word('rozvahových',[r('rozvahový',228,8),r('rozvahový',338,2),r('rozvahový',215,2)]).
word('rozvahovým',[r('rozvahový',281,7)]).
word('rozvahovými',[r('rozvahový',277,2)]).
word('rozvahově',[r('rozvahově',432,1)]).
word('rozvahu',[r('rozvaha',331,3)]).
word('rozvahy',[r('rozvaha',221,24)]).
word('rozvaze',[r('rozvaha',331,17)]).
word('rozvinul',[r('rozvinout',401,1)]).
word('rozvinutým',[r('rozvinutý',281,1)]).
word('rozvodněná',[r('rozvodněný',159,2)]).
word('rozvoj',[r('rozvoj',347,6),r('rozvoj',178,6)]).
word('rozvoje',[r('rozvoj',232,6)]).
word('rozvojem',[r('rozvoj',282,3)]).
word('rozvoji',[r('rozvoj',347,8)]).
word('rozvrh',[r('rozvrh',347,7),r('rozvrh',178,3)]).
word('rozvrhneme',[r('rozvrhnout',140,1)]).
word('rozvrhu',[r('rozvrh',232,3),r('rozvrh',347,3)]).
word('rozvržené',[r('rozvržený',219,1)]).
word('rozvádějí',[r('rozvádět',413,1)]).
word('rozvíjení',[r('rozvíjení',360,1)]).
word('rozvíjet',[r('rozvíjet',64,5)]).
word('rozvíjí',[r('rozvít',142,1),r('rozvíjet',94,1)]).
word('rozúčtování',[r('rozúčtování',360,3)]).
word('rozúčtováním',[r('rozúčtování',291,1)]).
word('rozčlenění',[r('rozčlenění',360,1)]).
word('rozčleněných',[r('rozčleněný',228,1)]).
word('rozšiřovat',[r('rozšiřovat',64,2)]).
word('rozšiřování',[r('rozšiřování',241,1)]).
word('rozšiřováním',[r('rozšiřování',291,1)]).
word('rozšířené',[r('rozšířený',320,1),r('rozšířený',152,1)]).
word('rozšíření',[r('rozšíření',193,1)]).
word('rozšířenými',[r('rozšířený',264,1)]).
word('roční',[r('roční',176,3),r('roční',219,2),r('roční',169,1)]).
word('ročních',[r('roční',228,1),r('roční',354,1),r('roční',320,1)]).
word('ročním',[r('roční',281,3)]).
word('rp',[r('RP',423,2)]).
word('rtoma',[r('ret',285,1)]).
word('rtu',[r('ret',347,1)]).
word('rty',[r('ret',278,1)]).
word('rubbing',[r('rubbing',178,1)]).
word('rubínové',[r('rubínový',169,1)]).
word('ruce',[r('ruka',322,5),r('ruka',331,2)]).
word('ruch',[r('ruch',178,1)]).
word('rudných',[r('rudný',215,1)]).
word('rudý',[r('rudý',346,1)]).
word('rudých',[r('rudý',338,2)]).
word('ruka',[r('ruka',161,5)]).
word('rukopisem',[r('rukopis',282,1)]).
word('rukou',[r('ruka',216,3),r('ruka',269,1)]).
word('ruku',[r('ruka',331,4)]).
word('ruky',[r('ruka',221,1)]).
word('rusalky',[r('rusalka',153,1)]).
word('ruská',[r('ruský',159,2)]).
word('rusou',[r('rusý',268,1)]).
word('rusý',[r('rusý',346,1)]).
word('ručením',[r('ručení',291,3)]).
word('ručníkem',[r('ručník',282,2)]).
word('ručně',[r('ručně',432,1)]).
word('rušilo',[r('rušit',78,1)]).
word('ruštiny',[r('ruština',221,1)]).
word('rušících',[r('rušící',22,1)]).
word('rv',[r('RV',419,1)]).
word('rvhp',[r('RVHP',426,1)]).
word('rvt',[r('RVT',419,7)]).
word('rybek',[r('rybka',216,1)]).
word('rybářského',[r('rybářský',231,1)]).
word('rybě',[r('ryba',331,1)]).
word('rychle',[r('rychle',432,6)]).
word('rychleji',[r('rychle',432,1)]).
word('rychlejšímu',[r('rychlý',359,2)]).
word('rychlost',[r('rychlost',161,1)]).
word('rychlé',[r('rychlý',359,2)]).
word('rychlému',[r('rychlý',359,2)]).
word('rydlem',[r('rydlo',291,1)]).
word('rys',[r('rys',347,1)]).
word('rytmické',[r('rytmický',359,1)]).
word('rytíř',[r('rytíř',178,2)]).
word('ráby',[r('Ráby',170,1)]).
word('rád',[r('rád',422,1)]).
word('ráda',[r('rád',418,1)]).
word('rádi',[r('rád',420,4)]).
word('rádiu',[r('rádio',360,1)]).
word('rámci',[r('rámec',347,25)]).
word('rámě',[r('rámě',238,1)]).
word('rána',[r('ráno',241,1)]).
word('ráno',[r('ráno',432,2)]).
word('rány',[r('rána',322,1)]).
word('ráz',[r('ráz',347,1)]).
word('rázem',[r('rázem',309,1),r('ráz',282,1)]).
word('révy',[r('réva',221,1)]).
word('rýdlem',[r('rydlo',291,1)]).
word('rýžovna',[r('Rýžovna',161,1)]).
word('různobarvý',[r('různobarvý',176,1)]).
word('různou',[r('různý',329,1)]).
word('různé',[r('různý',320,2),r('různý',338,2),r('různý',152,1),r('různý',169,1)]).
word('různých',[r('různý',228,1),r('různý',215,1)]).
word('růže',[r('růže',153,1),r('růže',161,1)]).
word('růžným',[r('růžný',290,1)]).
word('růžovka',[r('růžovka',161,1)]).
word('růžích',[r('růže',322,1)]).
word('s',[r('s',311,342),r('s',258,5),r('být',92,2)]).
word('s)',[r('s)',1,1)]).
word('s.',[r('S.',1,1)]).
word('sama',[r('samý',163,3)]).
word('sami',[r('samý',171,1)]).
word('samice',[r('samice',221,2)]).
word('samo',[r('samý',194,2)]).
word('samosprávné',[r('samosprávný',169,1)]).
word('samosprávných',[r('samosprávný',228,8)]).
word('samosprávným',[r('samosprávný',281,1)]).
word('samostatnou',[r('samostatný',329,1)]).
word('samostatná',[r('samostatný',159,1)]).
word('samostatné',[r('samostatný',152,5),r('Samostatné',1,4),r('samostatný',320,1),r('samostatný',219,1),r('samostatný',338,1)]).
word('samostatných',[r('samostatný',215,1),r('samostatný',320,1)]).
word('samostatným',[r('samostatný',290,6)]).
word('samostatně',[r('samostatně',432,10)]).
word('samotinká',[r('samotinký',159,1)]).
word('samozřejmě',[r('samozřejmě',432,1)]).
word('samy',[r('samý',155,1)]).
word('samého',[r('samý',253,1)]).
word('samém',[r('samý',350,1)]).
word('samý',[r('samý',180,1)]).
word('samým',[r('samý',368,1)]).
word('sankce',[r('sankce',153,2)]).
word('saně',[r('saň',161,1)]).
word('satan',[r('Satan',178,1)]).
word('sav',[r('SAV',419,1)]).
word('sazba',[r('sazba',161,5)]).
word('sazbou',[r('sazba',269,4)]).
word('sazby',[r('sazba',221,3)]).
word('sazeb',[r('sazba',216,1)]).
word('saň',[r('saň',161,1)]).
word('saši',[r('Saša',221,1)]).
word('sbor',[r('sbor',178,1)]).
word('sborech',[r('sbor',339,1)]).
word('sboru',[r('sbor',232,2)]).
word('sbory',[r('sbor',339,1)]).
word('sborů',[r('sbor',229,1)]).
word('sbroušení',[r('sbroušení',193,1)]).
word('sbroušením',[r('sbroušení',291,1)]).
word('sbrušujeme',[r('sbrušovat',87,1)]).
word('sbíhá',[r('sbíhat',94,1)]).
word('sbírek',[r('sbírka',216,2)]).
word('sbírky',[r('sbírka',221,5),r('sbírka',153,2)]).
word('sběrače',[r('sběrač',232,1)]).
word('schnou',[r('schnout',89,1)]).
word('schodek',[r('schodek',178,1)]).
word('schodky',[r('schodek',339,1)]).
word('schodků',[r('schodek',229,1)]).
word('schopna',[r('schopný',431,3),r('schopný',418,1)]).
word('schopnost',[r('schopnost',331,4),r('schopnost',161,2)]).
word('schopnosti',[r('schopnost',322,3),r('schopnost',221,1)]).
word('schopny',[r('schopný',428,2)]).
word('schoval',[r('schovat',129,1)]).
word('schvalování',[r('schvalování',360,2),r('schvalování',241,1)]).
word('schvaluje',[r('schvalovat',414,1)]).
word('schválena',[r('schválený',397,3)]).
word('schváleny',[r('schválený',396,2)]).
word('schválené',[r('schválený',219,1)]).
word('schválení',[r('schválení',241,5),r('schválení',360,2),r('schválení',193,2)]).
word('schválili',[r('schválit',400,1)]).
word('schýlen',[r('schýlený',393,1)]).
word('schýlená',[r('schýlený',354,1)]).
word('schýleněji',[r('schýleně',432,1)]).
word('schůze',[r('schůze',221,1)]).
word('scéna',[r('scéna',161,1)]).
word('sdružené',[r('sdružený',152,1)]).
word('sdružení',[r('sdružení',241,10),r('sdružení',1,10),r('sdružení',187,2),r('sdružení',193,1)]).
word('sdružených',[r('sdružený',228,1)]).
word('sdružovat',[r('sdružovat',64,1)]).
word('sdružuje',[r('sdružovat',94,1)]).
word('sdělit',[r('sdělit',390,1)]).
word('sdělí',[r('sdělit',413,1)]).
word('se',[r('se',383,719),r('s',311,53)]).
word('sebe',[r('se',382,1)]).
word('sebevědomí',[r('sebevědomí',360,1),r('sebevědomí',193,1)]).
word('seboroické',[r('seboroický',152,1)]).
word('seboroickým',[r('seboroický',320,1)]).
word('sebou',[r('se',312,4)]).
word('sedli',[r('sednout',127,1)]).
word('sedláčka',[r('Sedláček',232,1)]).
word('sedmdesátku',[r('sedmdesátka',331,1)]).
word('sedmá',[r('sedmý',162,1)]).
word('sedávali',[r('sedávat',73,1)]).
word('sedí',[r('sedět',94,3)]).
word('sedíme',[r('sedět',411,1)]).
word('sedíte',[r('sedět',412,1)]).
word('sejme',[r('sát',94,1)]).
word('sejmeme',[r('sejmout',411,1)]).
word('sekretariát',[r('sekretariát',347,1)]).
word('sem',[r('sem',432,1)]).
word('semináře',[r('seminář',339,1)]).
word('semo',[r('sem',403,1)]).
word('sen',[r('sen',178,5)]).
word('senilní',[r('senilní',152,1),r('senilní',329,1),r('senilní',169,1),r('senilní',320,1)]).
word('sentimentální',[r('sentimentální',176,1)]).
word('sepětí',[r('sepětí',241,1)]).
word('seskupením',[r('seskupení',291,3)]).
word('seskupovat',[r('seskupovat',390,2)]).
word('seskupovány',[r('seskupovaný',396,1)]).
word('sestaven',[r('sestavený',393,1)]).
word('sestavena',[r('sestavený',397,9)]).
word('sestavenou',[r('sestavený',329,2),r('sestavený',268,1)]).
word('sestaveny',[r('sestavený',396,1)]).
word('sestavená',[r('sestavený',159,5)]).
word('sestavené',[r('sestavený',219,3),r('sestavený',329,2),r('sestavený',152,1)]).
word('sestavení',[r('sestavení',360,26),r('sestavení',241,11),r('sestavení',193,6)]).
word('sestavených',[r('sestavený',215,2)]).
word('sestavila',[r('sestavit',407,3)]).
word('sestavit',[r('sestavit',390,8)]).
word('sestavované',[r('sestavovaný',320,3),r('sestavovaný',152,1),r('sestavovaný',329,1)]).
word('sestavovat',[r('sestavovat',390,5)]).
word('sestavování',[r('sestavování',241,6),r('sestavování',360,4)]).
word('sestavuje',[r('sestavovat',414,20)]).
word('sestavují',[r('sestavovat',413,25)]).
word('sestaví',[r('sestavit',413,2),r('sestavit',414,2)]).
word('sestra',[r('sestra',161,1)]).
word('sestry',[r('sestra',153,1)]).
word('setkáních',[r('setkání',355,1)]).
word('setmělém',[r('setmělý',346,1)]).
word('seto',[r('sít',78,1)]).
word('setrvat',[r('setrvat',114,1)]).
word('setřeš',[r('setřít',144,1)]).
word('severní',[r('severní',329,1)]).
word('severomoravském',[r('severomoravský',346,1)]).
word('severočeském',[r('severočeský',346,2)]).
word('severu',[r('sever',347,1),r('sever',232,1)]).
word('sexuelní',[r('sexuální',329,1)]).
word('sezná',[r('seznat',146,1)]).
word('seznámení',[r('seznámení',360,1)]).
word('seznámili',[r('seznámit',127,1)]).
word('seznámit',[r('seznámit',390,1)]).
word('sezónu',[r('sezóna',331,1)]).
word('seškrabuje',[r('seškrabovat',94,1)]).
word('sešli',[r('sejít',400,3)]).
word('shlídli',[r('shlídnout',127,1)]).
word('shoda',[r('shoda',161,1)]).
word('shodný',[r('shodný',176,6)]).
word('shoduje',[r('shodovat',414,4)]).
word('shodě',[r('shoda',331,1)]).
word('shrnuty',[r('shrnutý',396,1)]).
word('shromažďování',[r('shromažďování',360,1),r('shromažďování',193,1)]).
word('shromáždění',[r('shromáždění',241,1)]).
word('shýbám',[r('shýbat',90,1)]).
word('si',[r('se',383,36),r('si',383,1)]).
word('sice',[r('sice',432,4)]).
word('sil',[r('síla',216,4)]).
word('sila',[r('sít',77,1)]).
word('silikónové',[r('silikónový',169,1)]).
word('silniční',[r('silniční',176,1)]).
word('silničního',[r('silniční',231,2)]).
word('silnou',[r('silný',268,1)]).
word('silné',[r('silný',152,1)]).
word('silných',[r('silný',237,1)]).
word('silným',[r('silný',281,1)]).
word('silně',[r('silně',432,2)]).
word('silou',[r('síla',269,2)]).
word('silážní',[r('silážní',159,1)]).
word('sion',[r('Sion',347,2)]).
word('situace',[r('situace',221,15),r('situace',161,5),r('situace',153,1)]).
word('situaci',[r('situace',331,6)]).
word('situacích',[r('situace',322,1)]).
word('sjednaná',[r('sjednaný',159,1)]).
word('sjednaných',[r('sjednaný',228,2)]).
word('sjednocení',[r('sjednocení',241,1)]).
word('sjednocovací',[r('sjednocovací',191,1)]).
word('sjednocuje',[r('sjednocovat',94,1)]).
word('sjednány',[r('sjednaný',396,2)]).
word('sjezd',[r('sjezd',178,4),r('sjezd',347,1)]).
word('sjezdem',[r('sjezd',282,2)]).
word('sjezdu',[r('sjezd',232,11),r('sjezd',347,3)]).
word('skalpelem',[r('skalpel',282,1)]).
word('skartačním',[r('skartační',359,2)]).
word('skartačními',[r('skartační',277,2)]).
word('skladovaného',[r('skladovaný',231,1)]).
word('skladování',[r('skladování',241,1)]).
word('sklepů',[r('sklep',229,1)]).
word('sklesl',[r('sklesnout',129,1)]).
word('sklidila',[r('sklidit',135,1)]).
word('sklidili',[r('sklidit',127,1)]).
word('sklidit',[r('sklidit',114,2)]).
word('sklizeny',[r('sklizený',121,1)]).
word('sklizeň',[r('sklizeň',331,1),r('sklizeň',161,1)]).
word('sklizni',[r('sklizeň',331,2)]).
word('sklizně',[r('sklizeň',221,1)]).
word('sklizňová',[r('sklizňový',159,1)]).
word('sklon',[r('sklon',347,2)]).
word('skloní',[r('sklonit',146,1)]).
word('skloň',[r('skloňt',113,1)]).
word('skládají',[r('skládat',89,1)]).
word('skládá',[r('skládat',94,1)]).
word('sklání',[r('sklánět',94,2)]).
word('skláníš',[r('sklánět',93,1)]).
word('sklízeče',[r('sklízeč',232,1)]).
word('skončení',[r('skončení',360,1)]).
word('skončením',[r('skončení',291,1)]).
word('skončí',[r('skončit',414,1)]).
word('skotské',[r('skotský',169,1)]).
word('skromně',[r('skromně',432,1)]).
word('skryt',[r('skrytý',393,1)]).
word('skryté',[r('skrytý',359,1)]).
word('skrytý',[r('skrytý',176,1)]).
word('skrytých',[r('skrytý',215,1),r('skrytý',237,1)]).
word('skrytě',[r('skrytě',432,1)]).
word('skráni',[r('skráň',331,1)]).
word('skrání',[r('skráň',216,1),r('skráň',269,1)]).
word('skráň',[r('skráň',331,1)]).
word('skrývá',[r('skrývat',94,1)]).
word('skupin',[r('skupina',216,5)]).
word('skupina',[r('skupina',161,4)]).
word('skupinu',[r('skupina',331,1)]).
word('skupiny',[r('skupina',221,11),r('skupiny',1,6),r('skupina',322,5),r('skupina',153,3)]).
word('skupinách',[r('skupina',322,3)]).
word('skupině',[r('skupina',331,10)]).
word('skutečnost',[r('skutečnost',161,6),r('skutečnost',331,5)]).
word('skutečnostech',[r('skutečnost',322,6)]).
word('skutečnosti',[r('skutečnost',153,7),r('skutečnost',322,3),r('skutečnost',331,2),r('skutečnost',221,1)]).
word('skutečností',[r('skutečnost',216,10),r('skutečnost',269,4)]).
word('skutečnou',[r('skutečný',329,1)]).
word('skutečná',[r('skutečný',159,1)]).
word('skutečné',[r('skutečný',219,1),r('skutečný',338,1)]).
word('skutečného',[r('skutečný',231,3)]).
word('skutečném',[r('skutečný',359,1)]).
word('skutečnému',[r('skutečný',346,3)]).
word('skutečný',[r('skutečný',346,6),r('skutečný',176,2)]).
word('skutečných',[r('skutečný',228,1)]).
word('skutečným',[r('skutečný',281,1)]).
word('skutečně',[r('skutečně',432,1)]).
word('skutku',[r('skutek',347,1)]).
word('skvost',[r('skvost',178,1)]).
word('skvrnky',[r('skvrnka',322,1)]).
word('skvrny',[r('skvrna',153,3),r('skvrna',322,2)]).
word('skály',[r('skála',221,1)]).
word('slabé',[r('slabý',338,1)]).
word('sladkém',[r('sladký',359,1)]).
word('sladkých',[r('sladký',228,1)]).
word('sladění',[r('sladění',360,1)]).
word('slast',[r('slast',331,1)]).
word('slavnostnímu',[r('slavnostní',346,1)]).
word('slavné',[r('slavný',329,1),r('slavný',191,1)]).
word('slavných',[r('slavný',228,1)]).
word('slavně',[r('slavně',432,1)]).
word('slavněteskné',[r('slavněteskný',329,1)]).
word('slavobranou',[r('slavobrána',269,1)]).
word('slaví',[r('slavit',89,2)]).
word('sledování',[r('sledování',360,1),r('sledování',241,1)]).
word('sletajú',[r('slétat',89,1)]).
word('slevy',[r('sleva',322,3)]).
word('slib',[r('slib',347,2)]).
word('slibem',[r('slib',282,1)]).
word('sliboval',[r('slibovat',75,1)]).
word('slibujeme',[r('slibovat',87,2)]).
word('slity',[r('slit',339,1)]).
word('sliznicích',[r('sliznice',322,1)]).
word('sličný',[r('sličný',176,1)]).
word('sloky',[r('sloka',322,1)]).
word('slouchal',[r('naslouchat',75,1)]).
word('sloučeny',[r('sloučený',396,1)]).
word('sloučené',[r('sloučený',152,1)]).
word('sloučení',[r('sloučení',193,1)]).
word('sloužit',[r('sloužit',390,1)]).
word('slouží',[r('sloužit',414,2),r('sloužit',94,1)]).
word('slova',[r('slovo',355,3),r('slovo',187,2)]).
word('slovan',[r('Slovan',178,1)]).
word('slovem',[r('slovo',291,1)]).
word('slovenského',[r('slovenský',240,1)]).
word('slovní',[r('slovní',176,1)]).
word('slovo',[r('slovo',360,3)]).
word('slovu',[r('slovo',360,1)]).
word('slovy',[r('slovo',288,1)]).
word('slovům',[r('slovo',355,1)]).
word('slož',[r('složit',113,1)]).
word('složce',[r('složka',331,1)]).
word('složek',[r('složka',216,10)]).
word('složení',[r('složení',360,2),r('složení',241,1)]).
word('složil',[r('složit',129,1)]).
word('složitou',[r('složitý',329,1)]).
word('složkou',[r('složka',269,1)]).
word('složku',[r('složka',331,2)]).
word('složky',[r('složka',221,7),r('složka',153,4),r('složka',322,2)]).
word('složkám',[r('složka',322,1)]).
word('slunce',[r('slunce',241,2),r('slunce',193,2)]).
word('sluncem',[r('slunce',291,2)]).
word('slunci',[r('slunce',360,2)]).
word('sluncí',[r('slunce',187,1)]).
word('slunečnímu',[r('sluneční',359,1)]).
word('slunná',[r('slunný',159,1)]).
word('slunném',[r('slunný',346,1)]).
word('slunný',[r('slunný',176,1)]).
word('sluníčko',[r('sluníčko',193,1)]).
word('slupovací',[r('slupovací',329,2),r('slupovací',268,1),r('slupovací',159,1)]).
word('slupovacích',[r('slupovací',228,1)]).
word('služba',[r('služba',161,2)]).
word('služby',[r('služba',322,7),r('služba',221,1),r('Služby',1,1)]).
word('služeb',[r('služba',216,7),r('služeb',1,1)]).
word('služky',[r('služka',221,1)]).
word('slyšel',[r('slyšet',75,1)]).
word('slyšet',[r('slyšet',64,1)]).
word('slyšte',[r('slyšet',60,1)]).
word('slzami',[r('slza',265,1)]).
word('slzou',[r('slza',269,1)]).
word('slzy',[r('slza',322,1)]).
word('slzí',[r('slzet',89,1),r('slza',320,1)]).
word('slábnou',[r('slábnout',89,1)]).
word('slávě',[r('sláva',331,3)]).
word('slézt',[r('slézt',114,1)]).
word('slíben',[r('slíbený',393,1)]).
word('slíbili',[r('slíbit',127,1)]).
word('slívaly',[r('slívat',73,1)]).
word('smavou',[r('smavý',329,1)]).
word('smavá',[r('smavý',159,1)]).
word('smavý',[r('smavý',176,1)]).
word('smilnící',[r('smilnící',186,1),r('smilnící',11,1)]).
word('smilnýma',[r('smilný',273,1)]).
word('smirkem',[r('smirek',282,1)]).
word('smlouva',[r('smlouva',161,1)]).
word('smlouvou',[r('smlouva',269,2)]).
word('smlouvu',[r('smlouva',331,1)]).
word('smlouvy',[r('smlouva',221,11),r('smlouva',322,2),r('smlouva',153,2)]).
word('smlouvě',[r('smlouva',331,2)]).
word('smluv',[r('smlouva',216,3)]).
word('smluvní',[r('smluvní',320,2),r('smluvní',152,2),r('smluvní',338,1),r('smluvní',169,1),r('smluvní',176,1)]).
word('smluvních',[r('smluvní',228,3)]).
word('smluvním',[r('smluvní',346,1)]).
word('smolík',[r('Smolík',178,1)]).
word('smrky',[r('smrk',170,2),r('smrk',278,1)]).
word('smrků',[r('smrk',229,1)]).
word('smrti',[r('smrt',221,1)]).
word('smrť',[r('smrt',161,1)]).
word('sms',[r('SMS',419,3)]).
word('smutek',[r('smutek',347,1)]).
word('smutku',[r('smutek',232,1)]).
word('smutné',[r('smutný',186,1)]).
word('smutní',[r('smutný',169,1)]).
word('smutně',[r('smutně',432,1)]).
word('smyslnosti',[r('smyslnost',331,2),r('smyslnost',221,1)]).
word('smyslu',[r('smysl',347,1),r('smysl',232,1)]).
word('smyslů',[r('smysl',339,1)]).
word('smál',[r('smát',75,1)]).
word('smála',[r('smát',71,1)]).
word('smáčel',[r('smáčet',75,1)]).
word('smí',[r('smět',94,1)]).
word('smích',[r('smích',178,1),r('smích',347,1)]).
word('smíchovském',[r('smíchovský',346,1)]).
word('smíchu',[r('smích',347,1)]).
word('smířit',[r('smířit',114,1)]).
word('smíš',[r('smět',93,1)]).
word('smíšenou',[r('smíšený',329,3)]).
word('smíšená',[r('smíšený',159,1)]).
word('smíšené',[r('smíšený',329,4),r('smíšený',320,1)]).
word('smíšených',[r('smíšený',215,1)]).
word('smýcený',[r('smýcený',346,1)]).
word('smýšlejících',[r('smýšlející',22,1)]).
word('směle',[r('směle',432,1)]).
word('smělých',[r('smělý',215,1)]).
word('směnek',[r('směnka',216,1)]).
word('směnitelný',[r('směnitelný',176,1)]).
word('směnka',[r('směnka',161,1)]).
word('směnnou',[r('směnný',268,1)]).
word('směrem',[r('směr',282,1)]).
word('směrnic',[r('směrnice',216,1)]).
word('směrnice',[r('směrnice',221,1)]).
word('směrnici',[r('směrnice',331,1)]).
word('směrnou',[r('směrný',329,3)]).
word('směrná',[r('směrný',159,5)]).
word('směrné',[r('směrný',219,3)]).
word('směs',[r('směs',161,2)]).
word('směřují',[r('směřovat',413,1)]).
word('směšná',[r('směšný',159,1)]).
word('snad',[r('snad',432,8)]).
word('snadno',[r('snadno',432,5)]).
word('snaha',[r('snaha',161,1)]).
word('snahy',[r('snaha',153,1)]).
word('snaze',[r('snaha',331,1)]).
word('snažil',[r('snažit',75,1)]).
word('snaží',[r('snažit',89,1)]).
word('snese',[r('snést',146,1)]).
word('snivá',[r('snivý',159,1)]).
word('snivě',[r('snivě',432,1)]).
word('snižovat',[r('snižovat',64,1)]).
word('snižování',[r('snižování',360,1)]).
word('snižuje',[r('snižovat',94,2),r('snižovat',414,1)]).
word('snoubit',[r('snoubit',64,1)]).
word('snu',[r('sen',347,1),r('sen',232,1)]).
word('snuje',[r('snovat',94,1)]).
word('sny',[r('sen',170,3),r('sen',339,2)]).
word('snésti',[r('snést',114,1)]).
word('sníh',[r('sníh',178,2)]).
word('sníženo',[r('snížený',395,1)]).
word('sníženou',[r('snížený',268,2),r('snížený',329,1)]).
word('snížená',[r('snížený',159,7)]).
word('snížené',[r('snížený',219,1),r('snížený',320,1)]).
word('sníženém',[r('snížený',346,1)]).
word('snížení',[r('snížení',193,6),r('snížení',360,5),r('snížení',241,2)]).
word('sníženým',[r('snížený',281,6),r('snížený',290,1)]).
word('snížil',[r('snížit',129,1)]).
word('snížila',[r('snížit',135,1)]).
word('sníží',[r('snížit',414,2)]).
word('sněhem',[r('sníh',282,3)]).
word('sněmovny',[r('sněmovna',221,2)]).
word('sněti',[r('sněť',331,1)]).
word('sobotní',[r('sobotní',329,1)]).
word('sobotních',[r('sobotní',237,1)]).
word('sobotního',[r('sobotní',240,1)]).
word('sobotu',[r('sobota',331,1)]).
word('sobě',[r('se',382,13)]).
word('soběstačnosti',[r('soběstačnost',221,4)]).
word('socialismu',[r('socializmus',232,5)]).
word('socialistickou',[r('socialistický',329,2)]).
word('socialisticky',[r('socialisticky',432,1)]).
word('socialistická',[r('socialistický',159,3)]).
word('socialistické',[r('socialistický',219,15),r('socialistický',329,4),r('socialistický',359,2),r('socialistický',169,1)]).
word('socialistického',[r('socialistický',231,7),r('socialistický',240,2)]).
word('socialistickém',[r('socialistický',359,1)]).
word('socialistickému',[r('socialistický',359,3)]).
word('socialistický',[r('socialistický',176,3),r('socialistický',346,2)]).
word('socialistických',[r('socialistický',215,4),r('socialistický',320,2),r('socialistický',228,1)]).
word('socialistickým',[r('socialistický',281,1)]).
word('socialistickými',[r('socialistický',277,1)]).
word('sociální',[r('sociální',359,3),r('sociální',169,1)]).
word('sociálních',[r('sociální',215,1),r('sociální',228,1)]).
word('sociálního',[r('sociální',240,2),r('sociálního',1,1)]).
word('sociálně',[r('sociálně',432,1)]).
word('software',[r('software',232,2),r('software',347,1)]).
word('sokem',[r('sok',282,1)]).
word('solí',[r('sůl',216,2)]).
word('sotva',[r('sotva',432,1)]).
word('soubor',[r('soubor',178,6),r('soubor',347,3)]).
word('souborem',[r('soubor',282,1)]).
word('souborná',[r('souborný',159,1)]).
word('souboru',[r('soubor',232,11)]).
word('soubory',[r('soubory',1,4),r('soubor',170,4),r('soubor',339,1)]).
word('souborů',[r('soubor',229,1)]).
word('soudnosti',[r('soudnost',221,1)]).
word('soudních',[r('soudní',228,1)]).
word('soudního',[r('soudní',240,1)]).
word('soudruzi',[r('soudruh',170,1)]).
word('soudržnosti',[r('soudržnost',221,1)]).
word('soudu',[r('soud',232,2),r('soud',347,1)]).
word('souhlas',[r('souhlas',347,1)]).
word('souhrnem',[r('souhrn',282,1)]).
word('souhrnnou',[r('souhrnný',329,1)]).
word('souhrnné',[r('souhrnný',338,2),r('souhrnný',191,1)]).
word('souhrnný',[r('souhrnný',176,2)]).
word('souhrnných',[r('souhrnný',228,1)]).
word('souhrnným',[r('souhrnný',320,1)]).
word('souhrnně',[r('souhrnně',432,1)]).
word('soukromé',[r('soukromý',329,1)]).
word('soulad',[r('soulad',178,2),r('soulad',347,2)]).
word('souladu',[r('soulad',347,16),r('soulad',232,1)]).
word('soumrak',[r('soumrak',347,1),r('soumrak',178,1)]).
word('soumrakem',[r('soumrak',282,1)]).
word('soumraku',[r('soumrak',347,1)]).
word('soupisech',[r('soupis',339,2)]).
word('soupisy',[r('soupis',170,4)]).
word('soupravy',[r('souprava',322,1)]).
word('sourodé',[r('sourodý',320,1)]).
word('soustava',[r('soustava',161,2)]).
word('soustavnou',[r('soustavný',268,1)]).
word('soustavné',[r('soustavný',191,1)]).
word('soustavném',[r('soustavný',346,1)]).
word('soustavně',[r('soustavně',432,1)]).
word('soustavu',[r('soustava',331,5)]).
word('soustavy',[r('soustava',221,6)]).
word('soustavě',[r('soustava',331,5)]).
word('soustředit',[r('soustředit',114,1)]).
word('soustředíme',[r('soustředit',140,1)]).
word('soutěž',[r('soutěž',161,1)]).
word('soutěže',[r('soutěž',322,1),r('soutěž',221,1),r('soutěž',153,1)]).
word('soutěžení',[r('soutěžení',241,1)]).
word('soutěžících',[r('soutěžící',22,1)]).
word('souvisejí',[r('souviset',413,3)]).
word('související',[r('související',9,9),r('související',45,2),r('související',6,2),r('související',10,1),r('související',43,1)]).
word('souvisejících',[r('související',22,5),r('související',20,1),r('související',42,1)]).
word('souvislost',[r('souvislost',161,1)]).
word('souvislostech',[r('souvislost',322,1)]).
word('souvislosti',[r('souvislost',331,12)]).
word('souvislém',[r('souvislý',346,1)]).
word('souvisí',[r('souviset',414,1)]).
word('souvrati',[r('souvrať',221,1)]).
word('souvztažně',[r('souvztažně',432,1)]).
word('souzvuk',[r('souzvuk',347,1)]).
word('souzvuku',[r('souzvuk',232,1)]).
word('současnosti',[r('současnost',331,1)]).
word('současnou',[r('současný',329,1)]).
word('současné',[r('současný',329,2)]).
word('současném',[r('současný',359,1)]).
word('současně',[r('současně',432,10)]).
word('součet',[r('součet',178,3)]).
word('součin',[r('součin',178,1)]).
word('součinem',[r('součin',282,2)]).
word('součinnost',[r('součinnost',161,1)]).
word('součinnosti',[r('součinnost',331,2),r('součinnost',221,1)]).
word('součtem',[r('součet',282,9)]).
word('součtu',[r('součet',232,2)]).
word('součást',[r('součást',161,3),r('součást',331,1)]).
word('součásti',[r('součást',322,3)]).
word('součástí',[r('součást',269,19),r('součást',216,1)]).
word('sovám',[r('sova',322,1)]).
word('sovětskou',[r('sovětský',268,2)]).
word('sovětské',[r('sovětský',219,1)]).
word('sovětského',[r('sovětský',231,3)]).
word('sovětskému',[r('sovětský',346,1)]).
word('sovětských',[r('sovětský',215,1),r('sovětský',228,1)]).
word('sovětským',[r('sovětský',281,1)]).
word('spadajících',[r('spadající',20,2)]).
word('spadaly',[r('spadat',70,1)]).
word('spadnou',[r('spadnout',142,1)]).
word('specializace',[r('specializace',221,1)]).
word('specifické',[r('specifický',338,1)]).
word('specifikace',[r('specifikace',221,1)]).
word('speciální',[r('speciální',338,1),r('speciální',169,1),r('speciální',176,1),r('speciální',159,1)]).
word('speciálními',[r('speciální',277,1)]).
word('spi',[r('spát',62,2)]).
word('spisovatel',[r('spisovatel',178,1)]).
word('spisovatelovo',[r('spisovatelův',359,1)]).
word('splatit',[r('splatit',390,1)]).
word('splatnost',[r('splatnost',161,2)]).
word('splatnosti',[r('splatnost',221,15)]).
word('splatností',[r('splatnost',269,1)]).
word('splatné',[r('splatný',219,1)]).
word('splatných',[r('splatný',228,4),r('splatný',215,1)]).
word('splavem',[r('splav',282,1)]).
word('spletí',[r('spleť',269,1)]).
word('splnila',[r('splnit',407,1)]).
word('splnit',[r('splnit',114,3),r('splnit',390,1)]).
word('splní',[r('splnit',413,1)]).
word('splníme',[r('splnit',140,1)]).
word('splněn',[r('splněný',119,2)]).
word('splněna',[r('splněný',397,1)]).
word('splněny',[r('splněný',396,2)]).
word('splnění',[r('splnění',241,8),r('splnění',360,7),r('splnění',193,2)]).
word('splynutím',[r('splynutí',291,1)]).
word('splácení',[r('splácení',360,1)]).
word('splýval',[r('splývat',75,1)]).
word('splňovat',[r('splňovat',390,6)]).
word('splňuje',[r('splňovat',414,8)]).
word('splňují',[r('splňovat',413,1)]).
word('spodině',[r('spodina',331,1)]).
word('spodních',[r('spodní',354,1)]).
word('spofy',[r('spofa',221,1)]).
word('spojené',[r('spojený',169,5),r('spojený',320,2),r('spojený',338,1),r('spojený',152,1)]).
word('spojení',[r('spojení',241,1),r('spojení',360,1)]).
word('spojený',[r('spojený',346,1)]).
word('spojených',[r('spojený',228,2),r('spojený',215,2)]).
word('spojit',[r('spojit',390,1)]).
word('spojovacích',[r('spojovací',228,1)]).
word('spojovali',[r('spojovat',73,1)]).
word('spojovat',[r('spojovat',64,1)]).
word('spojů',[r('spoj',229,1)]).
word('spokojené',[r('spokojený',359,1)]).
word('spolehlivost',[r('spolehlivost',331,1)]).
word('spolehlivou',[r('spolehlivý',329,1)]).
word('spolehlivé',[r('spolehlivý',191,1)]).
word('spolehlivě',[r('spolehlivě',432,2)]).
word('společenskou',[r('společenský',268,1)]).
word('společensky',[r('společensky',432,1)]).
word('společenské',[r('společenský',219,3)]).
word('společenského',[r('společenský',231,1)]).
word('společenských',[r('společenský',215,1)]).
word('společenstva',[r('společenstvo',187,2)]).
word('společenství',[r('společenství',187,1)]).
word('společnost',[r('společnost',161,2),r('společnost',1,1),r('společnost',331,1)]).
word('společnostech',[r('společnost',322,3)]).
word('společnosti',[r('společnost',221,81),r('společnost',331,5),r('společnost',153,3),r('společnosti',1,1)]).
word('společnostmi',[r('společnost',265,1)]).
word('společností',[r('společnost',216,12),r('společností',1,6),r('společnost',269,4)]).
word('společná',[r('společný',159,1),r('společný',186,1)]).
word('společné',[r('společný',219,1)]).
word('společného',[r('společný',231,1)]).
word('společníci',[r('společník',170,2)]).
word('společník',[r('společník',178,10)]).
word('společníka',[r('společník',347,8),r('společník',232,2)]).
word('společníkem',[r('společník',282,5)]).
word('společníky',[r('společník',278,3),r('společník',339,2)]).
word('společníky,',[r('společníky,',1,6)]).
word('společníků',[r('společník',229,2)]).
word('společníkům',[r('společník',339,6),r('společníkům',1,5)]).
word('společníkům,',[r('společníkům,',1,4)]).
word('společný',[r('společný',176,4),r('společný',346,3)]).
word('společných',[r('společný',215,1),r('společný',228,1)]).
word('společným',[r('společný',281,13),r('společným',1,1)]).
word('společně',[r('společně',432,3)]).
word('spolku',[r('spolek',347,2)]).
word('spolu',[r('spolu',432,5)]).
word('spoluodpovědnost',[r('spoluodpovědnost',331,1)]).
word('spolupracuje',[r('spolupracovat',94,1)]).
word('spolupráce',[r('spolupráce',161,4),r('spolupráce',221,3)]).
word('spolupráci',[r('spolupráce',331,12)]).
word('spoluvlastnictví',[r('spoluvlastnictví',360,1)]).
word('spoluvlastník',[r('spoluvlastník',178,1)]).
word('spoluúčastí',[r('spoluúčast',269,1)]).
word('sport',[r('sport',178,1)]).
word('sportu',[r('sport',347,1)]).
word('sportů',[r('sport',229,1)]).
word('spotřeba',[r('spotřeba',1,1),r('spotřeba',161,1)]).
word('spotřebitelů',[r('spotřebitel',229,1)]).
word('spotřebovaných',[r('spotřebovaný',228,1)]).
word('spotřebu',[r('spotřeba',331,2)]).
word('spotřebě',[r('spotřeba',331,2)]).
word('spočinout',[r('spočinout',114,1)]).
word('spočívající',[r('spočívající',7,1)]).
word('spočívá',[r('spočívat',94,2)]).
word('spravit',[r('spravit',114,1)]).
word('spravuje',[r('spravovat',414,1)]).
word('sprcha',[r('sprcha',161,2)]).
word('sprchou',[r('sprcha',269,1)]).
word('sprostnost',[r('sprostnost',331,1)]).
word('spráhlé',[r('spráhlý',186,1)]).
word('správce',[r('správec',339,1)]).
word('správci',[r('správec',347,1)]).
word('správné',[r('správný',219,1),r('správný',191,1),r('správný',329,1)]).
word('správném',[r('správný',346,1)]).
word('správní',[r('správní',346,8),r('správní',169,3),r('správní',176,1),r('Správní',1,1),r('správní',268,1)]).
word('správních',[r('správní',228,3)]).
word('správního',[r('správní',231,3),r('správní',240,1)]).
word('správním',[r('správní',338,1)]).
word('správný',[r('správný',176,1)]).
word('správně',[r('správně',432,1)]).
word('správou',[r('správa',269,1)]).
word('správy',[r('správa',221,2)]).
word('správě',[r('správa',331,1)]).
word('spáchán',[r('spáchaný',393,2)]).
word('spáchání',[r('spáchání',241,1)]).
word('spánek',[r('spánek',178,1)]).
word('spánku',[r('spánek',347,3),r('spánek',232,3)]).
word('spánkům',[r('spánek',339,1)]).
word('spí',[r('spát',94,1)]).
word('spíte',[r('spát',88,1)]).
word('spíš',[r('spíše',432,2),r('spát',91,1)]).
word('spíše',[r('spíše',432,6)]).
word('spěti',[r('spět',64,1)]).
word('spřízněnou',[r('spřízněný',268,5)]).
word('spřízněná',[r('spřízněná',1,2)]).
word('srdce',[r('srdce',360,4),r('srdce',241,2),r('srdce',355,2),r('srdce',193,1)]).
word('srdcem',[r('srdce',291,1)]).
word('srdci',[r('srdce',360,1)]).
word('srdcí',[r('srdce',238,2)]).
word('srdečně',[r('srdečně',432,1)]).
word('srovnatelnosti',[r('srovnatelnost',221,1)]).
word('srovnatelná',[r('srovnatelný',159,1)]).
word('srovnatelné',[r('srovnatelný',191,1),r('srovnatelný',152,1)]).
word('srovnatelný',[r('srovnatelný',176,1)]).
word('srovnání',[r('srovnání',360,1)]).
word('srozumitelnosti',[r('srozumitelnost',221,1),r('srozumitelnost',331,1)]).
word('srozumitelná',[r('srozumitelný',159,1)]).
word('srozumitelné',[r('srozumitelný',191,2),r('srozumitelný',219,1)]).
word('sráz',[r('sráz',347,2)]).
word('srázem',[r('sráz',282,1)]).
word('srůst',[r('srůst',390,1)]).
word('ss',[r('SS',419,3),r('SS',426,1)]).
word('ssaje',[r('sát',94,1)]).
word('ssm',[r('SSM',419,23)]).
word('sssr',[r('SSSR',423,3)]).
word('stabilizovat',[r('stabilizovat',390,2)]).
word('stahuje',[r('stahovat',94,1)]).
word('stahující',[r('stahující',43,1)]).
word('stal',[r('stát',401,1)]).
word('stala',[r('stát',407,1)]).
word('stalo',[r('stát',403,1)]).
word('staly',[r('stát',406,4)]).
word('standardech',[r('standard',339,2)]).
word('standardu',[r('standard',232,1)]).
word('standardy',[r('standarda',221,8),r('standard',170,4),r('standard',339,3),r('standardy',1,2)]).
word('standardů',[r('standard',229,19)]).
word('stane',[r('stát',414,2)]).
word('stanicích',[r('stanice',322,1)]).
word('stanov',[r('stanovy',216,2)]).
word('stanoven',[r('stanovený',393,2),r('stanovený',119,1)]).
word('stanovena',[r('stanovený',397,1)]).
word('stanoveno',[r('stanovený',395,18)]).
word('stanovenou',[r('stanovený',329,5),r('stanovený',268,1)]).
word('stanovená',[r('stanovený',159,2)]).
word('stanovené',[r('stanovený',219,9),r('stanovený',338,3),r('stanovený',152,2),r('stanovený',320,2),r('stanovený',191,2),r('stanovený',169,1),r('stanovený',359,1)]).
word('stanoveného',[r('stanovený',240,2),r('stanovený',231,1)]).
word('stanoveném',[r('stanovený',346,2),r('stanovený',359,1)]).
word('stanovenému',[r('stanovený',346,3)]).
word('stanovení',[r('stanovení',241,6),r('stanovení',360,3),r('stanovení',193,2)]).
word('stanovený',[r('stanovený',346,2),r('stanovený',176,1)]).
word('stanovených',[r('stanovený',215,11),r('stanovený',338,6),r('stanovený',228,1)]).
word('stanoveným',[r('stanovený',281,5)]).
word('stanovil',[r('stanovit',401,1)]).
word('stanovila',[r('stanovit',407,3),r('stanovit',135,1)]).
word('stanovit',[r('stanovit',390,3)]).
word('stanoví',[r('stanovit',414,28),r('stanovit',413,4)]).
word('stanoví-li',[r('stanoví',1,2)]).
word('starat',[r('starat',390,1)]).
word('starci',[r('stařec',347,1),r('stařec',170,1)]).
word('starobných',[r('starobný',338,1)]).
word('starostí',[r('starost',216,1)]).
word('staré',[r('starý',219,2)]).
word('starého',[r('starý',346,1)]).
word('starém',[r('starý',346,1)]).
word('starý',[r('starý',176,1)]).
word('starých',[r('starý',228,2)]).
word('starší',[r('starý',320,2),r('starý',159,1),r('starý',169,1)]).
word('starších',[r('starý',228,3),r('starý',215,3)]).
word('statisíce',[r('stotisíc',339,1)]).
word('statkem',[r('statek',282,1)]).
word('statku',[r('statek',347,1),r('statek',232,1)]).
word('statky',[r('statek',170,1)]).
word('statků',[r('statek',229,1)]).
word('statutárních',[r('statutární',228,5)]).
word('statutárního',[r('statutární',231,3)]).
word('statutárním',[r('statutární',281,4)]).
word('statutárnímu',[r('statutární',346,2)]).
word('stav',[r('stav',178,10),r('stav',347,10)]).
word('stavby',[r('stavba',221,6),r('Stavby',1,2),r('stavba',153,2)]).
word('stavbě',[r('stavba',331,1)]).
word('staveb',[r('stavba',216,3)]).
word('stavební',[r('stavební',186,1),r('stavební',346,1)]).
word('stavebně',[r('stavebně',432,2)]).
word('stavem',[r('stav',282,4)]).
word('staveniště',[r('staveniště',193,1)]).
word('stavu',[r('stav',232,18),r('stav',347,10),r('stavu',1,4)]).
word('stavy',[r('stav',170,3),r('stav',339,1)]).
word('stavět',[r('stavět',64,1)]).
word('stavů',[r('stav',229,1)]).
word('stačí',[r('stačit',94,2)]).
word('stařec',[r('stařec',178,1)]).
word('stejná',[r('stejný',159,1)]).
word('stejné',[r('stejný',338,1),r('stejný',359,1)]).
word('stejného',[r('stejný',231,2)]).
word('stejném',[r('stejný',359,1)]).
word('stejnému',[r('stejný',346,3)]).
word('stejný',[r('stejný',346,2),r('stejný',176,1)]).
word('stejných',[r('stejný',320,1),r('stejný',354,1)]).
word('stejným',[r('stejný',281,1)]).
word('stejně',[r('stejně',432,6)]).
word('sten',[r('sten',232,1)]).
word('sterou',[r('sterý',269,1)]).
word('sterých',[r('sterý',228,1)]).
word('stesky',[r('stesk',339,2)]).
word('stiskli',[r('stisknout',127,1)]).
word('stkví',[r('skvět',94,1),r('skvět',269,1)]).
word('stkána',[r('stkaný',116,1)]).
word('stláno',[r('stlaný',395,1)]).
word('stojí',[r('stát',146,3),r('stát',142,1),r('stát',414,1)]).
word('stokrát',[r('stokrát',435,3)]).
word('stopami',[r('stopa',265,1)]).
word('stopou',[r('stopa',269,2)]).
word('stopových',[r('stopový',228,1)]).
word('stoprocentně',[r('stoprocentně',432,1)]).
word('stopy',[r('stopa',153,1),r('stopa',322,1)]).
word('stostránková',[r('stostránkový',159,1)]).
word('stoupala',[r('stoupat',71,1)]).
word('stoupá',[r('stoupat',94,1)]).
word('strach',[r('strach',178,1)]).
word('stran',[r('strana',216,1)]).
word('strana',[r('strana',1,2),r('strana',161,1)]).
word('stranické',[r('stranický',329,1)]).
word('stranou',[r('strana',269,6)]).
word('strany',[r('strana',221,5),r('strana',322,1)]).
word('strastem',[r('strast',322,1)]).
word('strategií',[r('strategie',269,1)]).
word('stravy',[r('strava',221,1)]).
word('stravě',[r('strava',331,2)]).
word('strašných',[r('strašný',228,1)]).
word('strhnout',[r('strhnout',114,1)]).
word('strmé',[r('strmý',219,1)]).
word('strmí',[r('strmět',94,1)]).
word('stroj',[r('stroj',347,1)]).
word('stroje',[r('stroj',232,3)]).
word('strojem',[r('stroj',282,1)]).
word('stroji',[r('stroj',278,1)]).
word('strojní',[r('strojní',159,1)]).
word('strojů',[r('stroj',229,3)]).
word('stromy',[r('strom',170,1),r('strom',278,1)]).
word('stromě',[r('strom',347,1)]).
word('stromů',[r('strom',229,1)]).
word('stropu',[r('strop',347,1)]).
word('strukturu',[r('struktura',331,3)]).
word('struktury',[r('struktura',221,2)]).
word('strukturální',[r('strukturální',152,1)]).
word('strupy',[r('strup',278,1)]).
word('stručné',[r('stručný',320,1)]).
word('stručně',[r('stručně',432,1)]).
word('strádání',[r('strádání',360,1)]).
word('stránce',[r('stránka',331,1)]).
word('stránky',[r('stránka',221,1)]).
word('strávíme',[r('strávit',140,1)]).
word('stráž',[r('stráž',161,1)]).
word('studenou',[r('studený',268,2)]).
word('studenty',[r('student',339,1)]).
word('studená',[r('studený',159,1)]).
word('studijních',[r('studijní',228,1)]).
word('stuhy',[r('stuha',153,1)]).
word('stupni',[r('stupeň',278,2),r('stupeň',347,1)]).
word('stupních',[r('stupeň',339,1)]).
word('stvol',[r('stvol',347,1)]).
word('sty',[r('sto',288,1)]).
word('styk',[r('styk',178,1)]).
word('styku',[r('styk',232,1)]).
word('styky',[r('styk',339,1)]).
word('stylizovanou',[r('stylizovaný',268,1)]).
word('stylizovaný',[r('stylizovaný',176,1)]).
word('stáda',[r('stádo',241,1)]).
word('stádo',[r('stádo',1,1)]).
word('stáhnou',[r('stáhnout',142,1)]).
word('stáh’',[r('stáhnout',129,1)]).
word('stále',[r('stále',432,11)]).
word('stálou',[r('stálý',329,1)]).
word('stálá',[r('stálý',159,1)]).
word('stálé',[r('stálý',359,1),r('stálý',169,1)]).
word('stání',[r('stání',360,1)]).
word('stárne',[r('stárnout',94,2)]).
word('stárnoucí',[r('stárnoucí',43,2)]).
word('stárnutí',[r('stárnutí',241,3)]).
word('stát',[r('Stát',1,2),r('stát',97,2),r('stát',178,1),r('stát',114,1),r('stát',390,1)]).
word('státní',[r('státní',169,3),r('státní',329,3),r('státní',346,2),r('státní',359,2),r('státní',268,1),r('státní',219,1),r('státní',354,1)]).
word('státních',[r('státní',228,3),r('státní',237,1)]).
word('státního',[r('státní',231,6)]).
word('státním',[r('státní',346,2),r('státní',281,1)]).
word('státními',[r('státní',277,1)]).
word('státu',[r('stát',232,39),r('stát',347,1)]).
word('státě',[r('stát',347,1)]).
word('státům',[r('stát',339,1)]).
word('stávají',[r('stávat',413,1)]).
word('stávající',[r('stávající',268,1)]).
word('stávajících',[r('stávající',215,1)]).
word('stávajícím',[r('stávající',359,1)]).
word('stávaly',[r('stávat',81,1)]).
word('stává',[r('stávat',414,2)]).
word('stáří',[r('stáří',360,3),r('stáří',241,2)]).
word('stíhal',[r('stíhat',75,1)]).
word('stín',[r('stín',178,3)]).
word('stíny',[r('stín',170,1),r('stín',278,1)]).
word('stíráme',[r('stírat',87,1)]).
word('stýská',[r('stýskat',94,1)]).
word('stěžejních',[r('stěžejní',228,1)]).
word('stěžejního',[r('stěžejní',231,1)]).
word('střechu',[r('střecha',331,1)]).
word('střed',[r('střed',178,1)]).
word('střední',[r('střední',159,1)]).
word('středního',[r('střední',231,3)]).
word('středočeského',[r('středočeský',231,1)]).
word('středu',[r('střed',347,1)]).
word('střiky',[r('střik',170,1)]).
word('střádal',[r('střádat',75,1)]).
word('střída',[r('střída',161,1)]).
word('subjektivitu',[r('subjektivita',331,2)]).
word('subjektivity',[r('subjektivita',221,1)]).
word('subjektivních',[r('subjektivní',215,1)]).
word('substráty',[r('substrát',339,1)]).
word('substrátů',[r('substrát',229,1)]).
word('subtilními',[r('subtilní',277,1)]).
word('suchost',[r('suchost',161,1)]).
word('suchosti',[r('suchost',221,1)]).
word('suchou',[r('suchý',329,4)]).
word('suchá',[r('suchý',159,2)]).
word('suché',[r('suchý',152,1)]).
word('suchý',[r('suchý',346,1)]).
word('suchým',[r('suchý',281,1)]).
word('surovin',[r('surovina',216,1)]).
word('suroviny',[r('surovina',221,1)]).
word('surového',[r('surový',240,2)]).
word('suverén',[r('suverén',178,1)]).
word('sušší',[r('suchý',159,2)]).
word('suššího',[r('suchý',231,1)]).
word('svadlé',[r('svadlý',159,1)]).
word('svalnatá',[r('svalnatý',186,1)]).
word('svalstva',[r('svalstvo',241,1)]).
word('svaly',[r('sval',170,1)]).
word('svatba',[r('svatba',161,1)]).
word('svatyně',[r('svatyně',161,2)]).
word('svatá',[r('svatý',159,1),r('svatý',329,1)]).
word('svaté',[r('svatý',329,1)]).
word('svatě',[r('svatě',432,1),r('svatě',376,1)]).
word('svaz',[r('svaz',347,5),r('svaz',178,5)]).
word('svazem',[r('svaz',282,1)]).
word('svazky',[r('svazek',170,1)]).
word('svazu',[r('svaz',232,6),r('svaz',347,2)]).
word('svazácké',[r('svazácký',359,1)]).
word('svede',[r('svést',146,1)]).
word('svitava',[r('Svitava',161,2)]).
word('svitlo',[r('svitnout',132,1)]).
word('svoboda',[r('Svoboda',178,1)]).
word('svoje',[r('svůj',362,3),r('svůj',368,2)]).
word('svoji',[r('svůj',333,4)]).
word('svolaný',[r('svolaný',176,1)]).
word('svolání',[r('svolání',360,1)]).
word('svorné',[r('svorný',329,1)]).
word('svou',[r('svůj',333,10),r('svůj',271,4)]).
word('svrhá',[r('svrhat',146,1)]).
word('svrz’',[r('svrznout',110,1)]).
word('svá',[r('svůj',356,2)]).
word('sváděl',[r('svádět',75,1)]).
word('sváry',[r('svár',170,1)]).
word('svátek',[r('svátek',347,2)]).
word('své',[r('svůj',223,12),r('svůj',333,11),r('svůj',362,9),r('svůj',324,7),r('svůj',341,4)]).
word('svého',[r('svůj',253,6),r('svůj',243,2),r('svůj',350,1)]).
word('svém',[r('svůj',350,2),r('svůj',362,1),r('svůj',374,1)]).
word('svému',[r('svůj',374,2),r('svůj',350,1)]).
word('svévoli',[r('svévole',331,1)]).
word('svíce',[r('svíce',322,1)]).
word('svírala',[r('svírat',71,1)]).
word('svírá',[r('svírat',94,1)]).
word('svístek',[r('svístek',178,1)]).
word('svítil',[r('svítit',75,1)]).
word('svítit',[r('svítit',64,1)]).
word('svítí',[r('svítit',94,2)]).
word('svíčkami',[r('svíčka',265,1)]).
word('svých',[r('svůj',248,11),r('svůj',368,3)]).
word('svým',[r('svůj',306,4),r('svůj',292,1)]).
word('svými',[r('svůj',298,2)]).
word('svědomí',[r('svědomí',193,1)]).
word('svědomím',[r('svědomí',291,1)]).
word('svědí',[r('svědět',414,1),r('svědit',94,1)]).
word('svědčí',[r('svědčit',94,1)]).
word('svědění',[r('svědění',360,1)]).
word('svět',[r('svět',178,7),r('svět',347,1)]).
word('světa',[r('svět',232,2)]).
word('světelkuje',[r('světélkovat',94,1)]).
word('světic',[r('světice',153,1)]).
word('světice',[r('Světice',331,1),r('světice',161,1)]).
word('světici',[r('světice',331,1)]).
word('světla',[r('světlo',241,2),r('světlo',187,1)]).
word('světlu',[r('světlo',360,1)]).
word('světlému',[r('světlý',346,1)]).
word('světnice',[r('světnice',153,1)]).
word('světnici',[r('světnice',331,1)]).
word('světová',[r('světový',159,1)]).
word('světového',[r('světový',231,1)]).
word('světě',[r('svět',347,3)]).
word('světů',[r('svět',229,2)]).
word('svěření',[r('svěření',193,1)]).
word('svěžesť',[r('svěžest',331,1)]).
word('svěží',[r('svěží',176,1),r('svěží',219,1)]).
word('svůdně',[r('svůdně',432,2)]).
word('svůj',[r('svůj',350,12)]).
word('sympatií',[r('sympatie',216,1),r('sympatie',269,1)]).
word('syn',[r('syn',178,2)]).
word('syntetické',[r('syntetický',338,1),r('syntetický',219,1),r('syntetický',169,1)]).
word('syntetických',[r('syntetický',228,5)]).
word('sypký',[r('sypký',176,1),r('sypký',346,1)]).
word('systematicky',[r('systematicky',432,1)]).
word('systematické',[r('systematický',359,1)]).
word('systém',[r('systém',347,3)]).
word('systému',[r('systém',232,9),r('systém',347,1)]).
word('systémů',[r('systém',229,2)]).
word('sytě',[r('sytě',432,1)]).
word('sáh',[r('sáhnout',129,1)]).
word('sáhla',[r('sáhnout',125,1)]).
word('sálajícíma',[r('sálající',35,1)]).
word('sám',[r('samý',180,4)]).
word('sídla',[r('sídlo',241,4)]).
word('sídlem',[r('sídlo',291,1)]).
word('sídlo',[r('sídlo',360,14)]).
word('síla',[r('síla',161,2)]).
word('síly',[r('síla',322,4),r('síla',221,1)]).
word('síně',[r('síň',221,1)]).
word('síti',[r('síť',331,1)]).
word('síť',[r('síť',161,2)]).
word('sóv',[r('sóv',153,1)]).
word('sóvy',[r('sóva',153,2)]).
word('sýly',[r('síla',221,1)]).
word('sčsp',[r('SČSP',423,1)]).
word('sčítat',[r('sčítat',390,1)]).
word('sěn',[r('ten',347,1)]).
word('t',[r('t',419,1),r('tento',438,1)]).
word('t)',[r('t)',1,1)]).
word('t.',[r('T.',1,3)]).
word('ta',[r('ten',163,6),r('ten',356,1)]).
word('tabulku',[r('tabulka',331,1)]).
word('tachov',[r('Tachov',178,2)]).
word('taje',[r('taj',339,1)]).
word('tajemnou',[r('tajemný',268,1),r('tajemný',329,1)]).
word('tajemné',[r('tajemný',329,1)]).
word('tajemníkem',[r('tajemník',282,1)]).
word('tajemně',[r('tajemně',432,1)]).
word('tajný',[r('tajný',176,1)]).
word('tajně',[r('tajně',432,1)]).
word('tajících',[r('tající',20,1)]).
word('tajů',[r('taj',229,1)]).
word('tajůplný',[r('tajuplný',176,1)]).
word('tak',[r('tak',432,56),r('tak',433,4)]).
word('takovou',[r('takový',271,1)]).
word('takovouto',[r('takovýto',333,2)]).
word('taková',[r('takový',163,2)]).
word('takové',[r('takový',324,2),r('takový',341,2),r('takový',194,2),r('takový',333,1)]).
word('takovému',[r('takový',374,3)]).
word('takovéto',[r('takovýto',194,1)]).
word('takový',[r('takový',350,3)]).
word('takových',[r('takový',248,3)]).
word('takovým',[r('takový',306,2)]).
word('takovými',[r('takový',298,2)]).
word('takovýto',[r('takovýto',350,1)]).
word('takto',[r('takto',432,11)]).
word('taká',[r('taková',160,1)]).
word('také',[r('také',432,30)]).
word('takřka',[r('takřka',432,2)]).
word('takže',[r('takže',440,4)]).
word('tam',[r('tam',432,16)]).
word('tampóny',[r('tampón',278,1)]).
word('tančí',[r('tančit',89,1)]).
word('tasenými',[r('tasený',277,1)]).
word('tato',[r('tento',163,30)]).
word('taž',[r('tázat',61,1)]).
word('tažná',[r('tažná',1,1)]).
word('te',[r('tu',436,1)]).
word('tebe',[r('ty',371,5)]).
word('tebou',[r('ty',301,1)]).
word('technicko-ekonomickým',[r('technicko',1,6)]).
word('technickou',[r('technický',329,2)]).
word('technicky',[r('technicky',432,1)]).
word('technické',[r('technický',329,15),r('technický',359,7),r('technický',191,6),r('technický',320,2),r('technický',219,2),r('technický',152,1),r('technický',169,1)]).
word('technického',[r('technický',240,9),r('technický',231,2)]).
word('technickém',[r('technický',359,1)]).
word('technický',[r('technický',176,1)]).
word('technických',[r('technický',228,5),r('technický',215,3),r('technický',237,1)]).
word('technickým',[r('technický',281,1)]).
word('technika',[r('technika',161,5)]).
word('technikami',[r('technika',265,1)]).
word('techniky',[r('technika',221,6),r('technik',339,1)]).
word('technologické',[r('technologický',338,1)]).
word('technologie',[r('technologie',161,1)]).
word('technologií',[r('technologie',216,4),r('technologie',269,1)]).
word('tedy',[r('tedy',432,15)]).
word('tehdy',[r('tehdy',432,3)]).
word('tejrá',[r('týrat',94,1)]).
word('tekutiny',[r('tekutina',221,1)]).
word('tekuté',[r('tekutý',320,1)]).
word('tekutý',[r('tekutý',176,2)]).
word('telefonů',[r('telefon',229,1)]).
word('televize',[r('televize',221,4)]).
word('televizních',[r('televizní',215,1)]).
word('televizí',[r('televize',269,1)]).
word('tematické',[r('tematický',329,1)]).
word('tematický',[r('tematický',346,1)]).
word('temena',[r('temeno',355,1)]).
word('temeno',[r('temeno',360,1)]).
word('temnu',[r('temno',360,1)]).
word('temný',[r('temný',346,1)]).
word('temně',[r('temně',432,1)]).
word('temnější',[r('temný',219,1)]).
word('tempem',[r('tempo',291,2)]).
word('tempo',[r('tempo',360,1)]).
word('ten',[r('ten',180,6),r('ten',350,2)]).
word('tenat',[r('tenata',238,1)]).
word('tenká',[r('tenký',159,1)]).
word('tento',[r('tento',180,24),r('tento',350,7)]).
word('tentokráte',[r('tentokrát',432,1)]).
word('tenturiela',[r('Tenturiel',232,1)]).
word('tenčí',[r('tenčit',94,1),r('tenký',159,1)]).
word('teorie',[r('teorie',161,1)]).
word('tepelné',[r('tepelný',219,1)]).
word('teplem',[r('teplo',291,1)]).
word('teplo',[r('teplo',360,1)]).
word('teplých',[r('teplý',228,1)]).
word('teplými',[r('teplý',277,1)]).
word('teprve',[r('teprve',432,2)]).
word('terapie',[r('terapie',161,1)]).
word('termín',[r('termín',178,1)]).
word('termínech',[r('termín',339,1)]).
word('termínem',[r('termín',282,1)]).
word('termínovány',[r('termínovaný',396,1)]).
word('termínu',[r('termín',347,1),r('termín',232,1)]).
word('termínů',[r('termín',229,1)]).
word('terénní',[r('terénní',219,1)]).
word('terénu',[r('terén',347,1)]).
word('tesklivého',[r('tesklivý',231,1)]).
word('teskná',[r('teskný',159,1)]).
word('teskné',[r('teskný',315,1)]).
word('tesknící',[r('tesknící',43,1)]).
word('teskně',[r('teskně',432,1)]).
word('textilií',[r('textilie',216,1)]).
word('textilní',[r('textilní',176,1)]).
word('tečkami',[r('tečka',265,1)]).
word('teď',[r('teď',432,8)]).
word('theer',[r('Theer',178,1)]).
word('thule',[r('Thule',161,1)]).
word('ti',[r('ty',371,8),r('ten',171,5),r('ten',202,1)]).
word('ticho',[r('ticho',193,6),r('ticho',360,1)]).
word('tichou',[r('tichý',329,1),r('tichý',268,1)]).
word('tichu',[r('ticho',360,2)]).
word('tiché',[r('tichý',329,1),r('tichý',191,1),r('tichý',152,1)]).
word('tichém',[r('tichý',359,2)]).
word('tichému',[r('tichý',346,1)]).
word('tichý',[r('tichý',176,2)]).
word('tichých',[r('tichý',228,1)]).
word('tihle',[r('tenhle',171,1)]).
word('tiskařskými',[r('tiskařský',264,1)]).
word('tiskne',[r('tisknout',94,1)]).
word('tisknem',[r('tisknout',90,1)]).
word('tisknou',[r('tisknout',89,1)]).
word('tiskovým',[r('tiskový',290,1)]).
word('tisku',[r('tisk',232,1)]).
word('tisíc',[r('tisíc',252,1)]).
word('tisíce',[r('tisíc',170,1)]).
word('tisícem',[r('tisíc',304,1)]).
word('tisících',[r('tisíc',339,1)]).
word('titul',[r('titul',347,2),r('titul',178,1)]).
word('titulu',[r('titul',232,12)]).
word('tituly',[r('titul',339,3)]).
word('titulů',[r('titul',229,4)]).
word('tiše',[r('tiše',432,2)]).
word('tiši',[r('tiš',331,1)]).
word('tknuté',[r('tknutý',109,1)]).
word('tkví',[r('tkvět',94,1),r('tkvět',40,1)]).
word('tkám',[r('tkát',90,1)]).
word('tkáti',[r('tkát',64,1)]).
word('tlak',[r('tlak',178,1)]).
word('tlupi',[r('tlupa',153,1)]).
word('tlustší',[r('tlustý',329,1)]).
word('tma',[r('tma',161,1)]).
word('tmavou',[r('tmavý',329,2),r('tmavý',268,1)]).
word('tmavých',[r('tmavý',320,1)]).
word('tmavě',[r('tmavě',432,1)]).
word('tmy',[r('tma',216,1),r('tma',221,1)]).
word('tmách',[r('tma',322,3)]).
word('to',[r('ten',194,42),r('to',436,34),r('ten',362,34)]).
word('toaletní',[r('toaletní',359,2)]).
word('toaletním',[r('toaletní',290,1)]).
word('tobě',[r('ty',371,6),r('ty',382,2),r('ty',370,1)]).
word('tocích',[r('tok',339,14)]).
word('toffola',[r('Toffolo',232,1)]).
word('toho',[r('ten',253,7),r('ten',234,1)]).
word('tohoto',[r('tento',253,57)]).
word('tokem',[r('tok',282,1)]).
word('toky',[r('tok',170,9),r('tok',339,1)]).
word('toků',[r('tok',229,6)]).
word('tolik',[r('tolik',206,1),r('tolik',379,1)]).
word('tolika',[r('tolik',310,3),r('tolik',257,1)]).
word('tom',[r('ten',362,5),r('ten',374,4)]).
word('tomana',[r('Toman',232,1)]).
word('tomkou',[r('Tomka',282,1)]).
word('tomto',[r('tento',374,18)]).
word('tomu',[r('ten',374,16),r('ten',362,1)]).
word('tomuto',[r('tento',374,3)]).
word('tománkovou',[r('Tománková',331,1)]).
word('tomšíčkova',[r('Tomšíčkův',159,1)]).
word('tonizující',[r('tonizující',46,1)]).
word('tonů',[r('tón',229,1)]).
word('totiž',[r('totiž',432,2)]).
word('toto',[r('tento',194,10),r('tento',362,2)]).
word('touha',[r('touha',161,1)]).
word('touhou',[r('touha',269,2)]).
word('touhu',[r('touha',331,1)]).
word('touhy',[r('touha',331,1)]).
word('touto',[r('tento',271,5)]).
word('toužíš',[r('toužit',93,1)]).
word('továrnách',[r('továrna',322,1)]).
word('toxickými',[r('toxický',264,1)]).
word('tradice',[r('tradice',322,1),r('tradice',161,1)]).
word('tradicím',[r('tradice',322,1)]).
word('trakce',[r('trakce',221,1)]).
word('tramvají',[r('tramvaj',216,1)]).
word('transakce',[r('transakce',153,7),r('transakce',322,2),r('transakce',161,2)]).
word('transakcemi',[r('transakce',265,2)]).
word('transakcí',[r('transakce',216,8)]).
word('transakcích',[r('transakce',322,6)]).
word('transformace',[r('transformace',221,1)]).
word('tranzistorů',[r('tranzistor',229,1)]).
word('tratí',[r('tratit',94,1),r('trať',216,1)]).
word('tratě',[r('trať',221,1)]).
word('travinách',[r('travina',322,1)]).
word('travních',[r('travní',228,1)]).
word('travou',[r('trava',269,1)]).
word('trendem',[r('trend',282,1)]).
word('trestající',[r('trestající',7,1)]).
word('trestné',[r('trestný',219,1)]).
word('trestního',[r('trestní',240,1)]).
word('trhla',[r('trhnout',125,1)]).
word('trhu',[r('trh',347,18),r('trh',232,9)]).
word('trhy',[r('trh',170,3)]).
word('trhá',[r('trhat',94,1)]).
word('trhů',[r('trh',229,5)]).
word('triumfu',[r('triumf',347,2)]).
word('trnul',[r('trnout',75,1)]).
word('trochu',[r('trochu',160,1),r('trochu',432,1)]).
word('trofej',[r('trofej',331,1)]).
word('trojhlavém',[r('trojhlavý',346,1)]).
word('troudů',[r('troud',229,1)]).
word('troufáme',[r('troufat',87,1)]).
word('trpkou',[r('trpký',329,1)]).
word('trpí',[r('trpět',89,1),r('trpět',414,1)]).
word('trsy',[r('trs',170,1)]).
word('trubkové',[r('trubkový',219,1)]).
word('truchle',[r('truchlivě',432,1)]).
word('truchlé',[r('truchlivý',329,2)]).
word('trupu',[r('trup',347,2)]).
word('trvající',[r('trvající',10,1)]).
word('trvale',[r('trvale',432,1)]).
word('trvalo',[r('trvat',403,3)]).
word('trvalost',[r('trvalost',331,2)]).
word('trvalosti',[r('trvalost',153,1)]).
word('trvalé',[r('trvalý',359,3),r('trvalý',191,1),r('trvalý',329,1)]).
word('trvalého',[r('trvalý',231,1)]).
word('trvalý',[r('trvalý',176,1),r('trvalý',346,1)]).
word('trvalých',[r('trvalý',228,2),r('trvalých',1,1)]).
word('trvá',[r('trvat',414,1)]).
word('trvání',[r('trvání',241,1)]).
word('tryskla',[r('trysknout',125,1)]).
word('trzích',[r('trh',339,2)]).
word('trápení',[r('trápení',238,1)]).
word('trávníček',[r('Trávníček',178,1)]).
word('trávíme',[r('trávit',87,1)]).
word('trčící',[r('trčící',42,1)]).
word('trůně',[r('trůn',347,3)]).
word('tržby',[r('Tržby',1,4),r('tržba',221,1)]).
word('tržeb',[r('tržba',216,3)]).
word('tržní',[r('tržní',329,3),r('tržní',268,3),r('tržní',159,2)]).
word('tržních',[r('tržní',215,3)]).
word('tu',[r('tady',432,12),r('ten',330,1)]).
word('tucha',[r('tucha',161,1)]).
word('tuchu',[r('tucha',331,1)]).
word('tuhé',[r('tuhý',152,1)]).
word('tuhém',[r('tuhý',346,1)]).
word('tuková',[r('tukový',354,1)]).
word('tukových',[r('tukový',215,1)]).
word('tuku',[r('tuk',232,1)]).
word('tuky',[r('tuk',339,1)]).
word('tuků',[r('tuk',229,1)]).
word('tulíme',[r('tulit',87,1)]).
word('tun',[r('tuna',216,1)]).
word('tunách',[r('tuna',322,1)]).
word('tupou',[r('tupý',329,1)]).
word('tuto',[r('tento',333,16),r('tuto',432,7)]).
word('tučném',[r('tučný',346,2)]).
word('tuší',[r('tušit',94,2)]).
word('tvar',[r('tvar',347,1)]).
word('tvaru',[r('tvar',347,1)]).
word('tvarů',[r('tvar',229,1)]).
word('tvoje',[r('tvůj',223,1),r('tvůj',362,1),r('tvůj',368,1)]).
word('tvoji',[r('tvůj',333,1)]).
word('tvorba',[r('tvorba',161,2)]).
word('tvorbou',[r('tvorba',269,1)]).
word('tvorbu',[r('tvorba',331,2)]).
word('tvorby',[r('tvorba',221,5)]).
word('tvorbě',[r('tvorba',331,1)]).
word('tvorů',[r('tvor',229,1)]).
word('tvou',[r('tvůj',333,2),r('tvůj',271,1)]).
word('tvořen',[r('tvořený',393,2)]).
word('tvořit',[r('tvořit',390,2),r('tvořit',64,1)]).
word('tvoří',[r('tvořit',413,6),r('tvořit',94,3),r('tvořit',414,2),r('tvořit',89,2)]).
word('tvořící',[r('tvořící',21,1),r('tvořící',12,1)]).
word('tvrdou',[r('tvrdý',268,1)]).
word('tvrdé',[r('tvrdý',219,1)]).
word('tvrdém',[r('tvrdý',346,3)]).
word('tvrdý',[r('tvrdý',176,1)]).
word('tvá',[r('tvůj',148,1),r('tvůj',158,1),r('tvůj',163,1)]).
word('tvárný',[r('tvárný',176,1)]).
word('tvář',[r('tvář',331,4),r('tvář',161,1)]).
word('tváře',[r('tvář',221,2),r('tvář',322,1),r('tvář',153,1)]).
word('tvářit',[r('tvářit',64,1)]).
word('tváří',[r('tvář',269,1)]).
word('tvářích',[r('tvář',322,1)]).
word('tvé',[r('tvůj',223,6),r('tvůj',362,1),r('tvůj',357,1),r('tvůj',167,1),r('tvůj',333,1),r('tvůj',169,1)]).
word('tvém',[r('tvůj',344,1)]).
word('tvých',[r('tvůj',248,2)]).
word('tvůj',[r('tvůj',350,1),r('tvůj',173,1)]).
word('tvůrčích',[r('tvůrčí',215,2)]).
word('ty',[r('ty',202,8),r('ten',188,5),r('ten',324,3),r('ten',341,2),r('ten',155,1),r('ten',202,1),r('ty',147,1)]).
word('tyla',[r('Tyl',232,1)]).
word('typ',[r('typ',347,2)]).
word('typizaci',[r('typizace',331,1)]).
word('typu',[r('typ',232,1)]).
word('typy',[r('typ',339,2),r('typ',170,1)]).
word('typů',[r('typ',229,1)]).
word('tyto',[r('tento',155,23),r('tento',171,9),r('tento',341,7),r('tento',324,6)]).
word('tábor',[r('tábor',347,1),r('Tábor',178,1)]).
word('tábora',[r('tábor',232,1)]).
word('táhnou',[r('táhnout',89,1),r('táhnout',142,1)]).
word('té',[r('ten',333,4),r('ten',223,3)]).
word('téměř',[r('téměř',432,3)]).
word('této',[r('tento',223,50),r('tento',333,20)]).
word('též',[r('též',432,27)]).
word('téže',[r('týž',333,1)]).
word('tím',[r('ten',306,11),r('ten',292,2)]).
word('tímto',[r('tento',306,15)]).
word('týden',[r('týden',347,3)]).
word('týdne',[r('týden',232,1)]).
word('týdně',[r('týdně',432,2)]).
word('týkají',[r('týkat',413,12),r('týkat',89,1)]).
word('týkající',[r('týkající',6,5),r('týkající',13,2),r('týkající',43,1),r('týkající',48,1),r('týkající',46,1),r('týkající',42,1)]).
word('týkajících',[r('týkající',20,2),r('týkající',42,1),r('týkající',22,1)]).
word('týkal',[r('týkat',75,1)]).
word('týkat',[r('týkat',390,1)]).
word('týká',[r('týkat',414,1)]).
word('tě',[r('ty',371,10)]).
word('těch',[r('ten',248,4)]).
word('těchto',[r('tento',248,37),r('tento',368,10)]).
word('těchy',[r('těcha',322,1)]).
word('těla',[r('tělo',241,3),r('tělo',355,1)]).
word('tělem',[r('tělo',291,1)]).
word('tělesnou',[r('tělesný',329,1)]).
word('tělesné',[r('tělesný',219,1)]).
word('tělesně',[r('tělesně',432,1)]).
word('tělo',[r('tělo',360,2)]).
word('těm',[r('ten',368,3),r('ten',341,1)]).
word('těmito',[r('tento',298,5)]).
word('těmto',[r('tento',368,1)]).
word('těsného',[r('těsný',240,1)]).
word('těšil',[r('těšit',75,1)]).
word('těšnov',[r('Těšnov',178,1)]).
word('těžbou',[r('těžba',269,1)]).
word('těžbu',[r('těžba',331,1)]).
word('těžby',[r('těžba',221,2)]).
word('těžené',[r('těžený',191,1)]).
word('těženého',[r('těžený',240,2)]).
word('těžko',[r('těžko',432,2)]).
word('těžkou',[r('těžký',268,2)]).
word('těžká',[r('těžký',159,1)]).
word('těžké',[r('těžký',152,2),r('těžký',191,1)]).
word('těžkém',[r('těžký',346,1)]).
word('těžký',[r('těžký',176,1),r('těžký',346,1)]).
word('těžkých',[r('těžký',215,2),r('těžký',320,1)]).
word('třeba',[r('třeba',432,7)]).
word('třesavé',[r('třesavý',338,1)]).
word('třesoucí',[r('třesoucí',43,1)]).
word('třetiny',[r('třetina',222,1)]).
word('třetí',[r('třetí',162,2),r('třetí',222,1)]).
word('třpytí',[r('třpytit',94,1)]).
word('třpytícý',[r('třpytícý',7,1)]).
word('třtin',[r('třtina',216,1)]).
word('tří',[r('tři',247,6)]).
word('tříd',[r('třída',216,1)]).
word('třídičku',[r('třídička',331,1)]).
word('třídičky',[r('třídička',221,1)]).
word('třídně',[r('třídně',432,1)]).
word('třídě',[r('třída',331,2)]).
word('tříletá',[r('tříletý',159,1)]).
word('tříměsíční',[r('tříměsíční',268,1)]).
word('tůni',[r('tůně',331,2)]).
word('u',[r('u',258,128)]).
word('u)',[r('u)',1,1)]).
word('ubohý',[r('ubohý',176,1)]).
word('ubývajícího',[r('ubývající',23,1)]).
word('ubývá',[r('ubývat',94,1)]).
word('uceleně',[r('uceleně',432,1)]).
word('uchovatelný',[r('uchovatelný',346,1)]).
word('uchování',[r('uchování',360,1)]).
word('uchovává',[r('uchovávat',414,1)]).
word('uchvátit',[r('uchvátit',114,1)]).
word('ucpává',[r('ucpávat',94,1)]).
word('udat',[r('udat',114,1)]).
word('udržela',[r('udržet',407,1)]).
word('udržely',[r('udržet',406,1)]).
word('udržet',[r('udržet',390,2)]).
word('udržovací',[r('udržovací',152,1)]).
word('udržovat',[r('udržovat',64,1)]).
word('udržování',[r('udržování',355,1)]).
word('událost',[r('událost',331,1)]).
word('událostí',[r('událost',216,4)]).
word('udělala',[r('udělat',125,1)]).
word('udělen',[r('udělený',119,1)]).
word('udělil',[r('udělit',129,1)]).
word('uděláme',[r('udělat',140,1)]).
word('uhličité',[r('uhličitý',219,3),r('uhličitý',152,1)]).
word('uhlí',[r('uhlí',241,1)]).
word('uhrazené',[r('uhrazený',320,1)]).
word('uhrazených',[r('uhrazený',215,3)]).
word('ujistila',[r('ujistit',135,1)]).
word('ukazatelů',[r('ukazatel',229,1)]).
word('ukazuje',[r('ukazovat',94,3)]).
word('uklidníme',[r('uklidnit',140,1)]).
word('uklidňuje',[r('uklidňovat',94,1)]).
word('ukládá',[r('ukládat',414,3),r('ukládat',94,1)]).
word('ukončené',[r('ukončený',338,1)]).
word('ukončení',[r('ukončení',241,6),r('ukončení',360,2)]).
word('ukončit',[r('ukončit',390,2)]).
word('ukončí',[r('ukončit',413,1)]).
word('ukázal',[r('ukázat',401,1)]).
word('ukázaly',[r('ukázat',406,1)]).
word('ukázněnost',[r('ukázněnost',161,1)]).
word('ukřižovaného',[r('ukřižovaný',231,1)]).
word('ulic',[r('ulice',216,1)]).
word('ulicemi',[r('ulice',265,3)]).
word('ulicích',[r('ulice',322,1)]).
word('uličkách',[r('ulička',322,1)]).
word('uložen',[r('uložený',393,1)]).
word('uložena',[r('uložený',397,1)]).
word('uloženo',[r('uložený',395,1)]).
word('uloženy',[r('uložený',396,2)]).
word('uložené',[r('uložený',338,1)]).
word('uložení',[r('uložení',241,2),r('uložení',360,1)]).
word('uložením',[r('uložení',291,1)]).
word('uložit',[r('uložit',390,1)]).
word('uloží',[r('uložit',414,1)]).
word('um',[r('um',347,1)]).
word('umdlená',[r('umdlený',186,2)]).
word('umdlévá',[r('umdlévat',94,1)]).
word('umožnit',[r('umožnit',390,1)]).
word('umožní',[r('umožnit',413,2),r('umožnit',142,2),r('umožnit',414,1)]).
word('umožněn',[r('umožněný',393,1)]).
word('umožňovat',[r('umožňovat',390,1)]).
word('umožňuje',[r('umožňovat',414,6),r('umožňovat',94,1)]).
word('umožňující',[r('umožňující',21,1)]).
word('umožňujícím',[r('umožňující',34,1)]).
word('umučených',[r('umučený',228,1)]).
word('umyjeme',[r('umýt',411,1)]).
word('umytí',[r('umytí',360,1)]).
word('umí',[r('umět',414,2),r('umět',94,1)]).
word('umístění',[r('umístění',193,1),r('umístění',360,1)]).
word('umělce',[r('umělec',232,1)]).
word('umělecká',[r('umělecký',186,3)]).
word('uměli',[r('umět',400,1)]).
word('umění',[r('umění',193,1)]).
word('umřít',[r('umřít',114,1)]).
word('unavení',[r('unavení',360,1)]).
word('unavíme',[r('unavit',140,1)]).
word('unie',[r('unie',221,10)]).
word('uniformách',[r('uniforma',322,2)]).
word('unii',[r('unie',331,1)]).
word('unikátního',[r('unikátní',240,1)]).
word('unylou',[r('unylý',329,1)]).
word('unésti',[r('unést',114,1)]).
word('upejpavé',[r('upejpavý',320,1)]).
word('upevňovat',[r('upevňovat',64,1)]).
word('upevňování',[r('upevňování',360,1)]).
word('upisovateli',[r('upisovatel',278,1)]).
word('uplatnil',[r('uplatnit',401,1)]).
word('uplatnit',[r('uplatnit',390,4)]).
word('uplatnitelná',[r('uplatnitelný',159,1)]).
word('uplatněna',[r('uplatněný',397,1)]).
word('uplatněno',[r('uplatněný',395,1)]).
word('uplatněny',[r('uplatněný',396,1)]).
word('uplatnění',[r('uplatnění',360,6),r('uplatnění',193,1)]).
word('uplatněný',[r('uplatněný',176,1)]).
word('uplatňovaly',[r('uplatňovat',81,1)]).
word('uplatňovanou',[r('uplatňovaný',329,1)]).
word('uplatňované',[r('uplatňovaný',219,1),r('uplatňovaný',152,1)]).
word('uplatňovat',[r('uplatňovat',64,2)]).
word('uplatňování',[r('uplatňování',360,2)]).
word('uplatňují',[r('uplatňovat',413,2)]).
word('uplatňujícím',[r('uplatňující',42,2)]).
word('uplatňujícími',[r('uplatňující',29,1)]).
word('uplynulé',[r('uplynulý',359,1),r('uplynulý',191,1)]).
word('uplynulého',[r('uplynulý',240,2)]).
word('uplynulém',[r('uplynulý',359,2)]).
word('uplynutí',[r('uplynutí',360,2)]).
word('upomínkou',[r('upomínka',269,1)]).
word('upozornit',[r('upozornit',114,1)]).
word('upraven',[r('upravený',393,1)]).
word('upravená',[r('upravený',159,1)]).
word('upravené',[r('upravený',169,1),r('upravený',219,1)]).
word('upravených',[r('upravený',338,2)]).
word('upravit',[r('upravit',114,1)]).
word('upravuje',[r('upravovat',414,3)]).
word('upravují',[r('upravovat',413,2)]).
word('upravujícího',[r('upravující',23,5)]).
word('upraví',[r('upravit',414,5),r('upravit',413,1)]).
word('upravíme',[r('upravit',140,1)]).
word('upsané',[r('upsaný',320,1)]).
word('upsaný',[r('upsaný',346,1),r('upsaný',1,1)]).
word('upsaných',[r('upsaný',215,1)]).
word('upustit',[r('upustit',390,1)]).
word('upřesnily',[r('upřesnit',134,1)]).
word('upřesněn',[r('upřesněný',393,1)]).
word('upřesněného',[r('upřesněný',231,2)]).
word('upřesnění',[r('upřesnění',193,2),r('upřesnění',360,1)]).
word('upřesněný',[r('upřesněný',176,1)]).
word('upřesňování',[r('upřesňování',360,1)]).
word('upřímné',[r('upřímný',338,1)]).
word('upřímný',[r('upřímný',176,1)]).
word('urychlení',[r('urychlení',360,2)]).
word('urážek',[r('urážka',216,1)]).
word('určen',[r('určený',393,2)]).
word('určena',[r('určený',397,1)]).
word('určeny',[r('určený',396,2)]).
word('určená',[r('určený',159,2)]).
word('určené',[r('určený',219,4)]).
word('určeného',[r('určený',231,1)]).
word('určení',[r('určení',360,5),r('určení',241,2)]).
word('určením',[r('určení',291,6)]).
word('určený',[r('určený',176,2)]).
word('určených',[r('určený',228,5),r('určený',215,1)]).
word('určeným',[r('určený',281,1)]).
word('určila',[r('určit',407,5)]).
word('určit',[r('určit',390,7)]).
word('určitost',[r('určitost',331,1)]).
word('určitém',[r('určitý',359,1)]).
word('určitý',[r('určitý',346,1)]).
word('určování',[r('určování',360,1)]).
word('určuje',[r('určovat',414,1)]).
word('určující',[r('určující',7,1)]).
word('určí',[r('určit',413,1)]).
word('usadila',[r('usadit',125,1)]).
word('uschováním',[r('uschování',291,2)]).
word('uschovávají',[r('uschovávat',413,4)]).
word('uschovávat',[r('uschovávat',390,2)]).
word('uschovává',[r('uschovávat',414,2)]).
word('usd',[r('USD',423,2)]).
word('usilovat',[r('usilovat',64,2)]).
word('uskutečnilo',[r('uskutečnit',132,1)]).
word('uskutečnit',[r('uskutečnit',390,1)]).
word('uskuteční',[r('uskutečnit',146,3),r('uskutečnit',414,1)]).
word('uskutečněn',[r('uskutečněný',393,3)]).
word('uskutečněna',[r('uskutečněný',397,1)]).
word('uskutečnění',[r('uskutečnění',241,3),r('uskutečnění',360,1)]).
word('uskutečňování',[r('uskutečňování',360,1)]).
word('usmívá',[r('usmívat',94,2)]).
word('usměrňovat',[r('usměrňovat',64,1)]).
word('usměvavou',[r('usměvavý',329,1)]).
word('usměvavá',[r('usměvavý',159,1)]).
word('usnadňovat',[r('usnadňovat',64,1)]).
word('usnesení',[r('usnesení',241,1)]).
word('usneš',[r('usnout',144,1)]).
word('uspokojení',[r('uspokojení',360,1)]).
word('uspořádají',[r('uspořádat',413,2)]).
word('uspořádané',[r('uspořádaný',359,1),r('uspořádaný',320,1),r('uspořádaný',152,1)]).
word('uspořádány',[r('uspořádaný',396,2)]).
word('uspořádání',[r('uspořádání',193,23),r('uspořádání',360,8),r('uspořádání',241,3)]).
word('uspávají',[r('uspávat',89,1)]).
word('ustanoveno',[r('ustanovený',120,1)]).
word('ustanovení',[r('ustanovení',193,38),r('ustanovení',360,24),r('ustanovení',187,20),r('ustanovení',241,14),r('ustanovení',238,1),r('ustanovený',169,1)]).
word('ustanoveních',[r('ustanovení',355,2)]).
word('ustanoveními',[r('ustanovení',288,2)]).
word('ustavující',[r('ustavující',7,2)]).
word('ustál',[r('ustát',129,1)]).
word('usíná',[r('usínat',94,1)]).
word('utajení',[r('utajení',193,1)]).
word('utajovanými',[r('utajovaný',264,1)]).
word('utišuje',[r('utišovat',94,1)]).
word('utloukl',[r('utlouci',129,1)]).
word('utvoří',[r('utvořit',142,1)]).
word('utváření',[r('utváření',360,1)]).
word('utěchy',[r('útěcha',161,1)]).
word('uvažované',[r('uvažovaný',152,1)]).
word('uvede',[r('uvést',414,48)]).
word('uveden',[r('uvedený',393,2)]).
word('uvedena',[r('uvedený',397,5)]).
word('uvedeno',[r('uvedený',395,1)]).
word('uvedenou',[r('uvedený',268,1)]).
word('uvedeny',[r('uvedený',396,8)]).
word('uvedená',[r('uvedený',159,6),r('uvedený',186,1),r('uvedený',354,1)]).
word('uvedené',[r('uvedený',152,17),r('uvedený',320,6),r('uvedený',169,4),r('uvedený',338,3),r('uvedený',329,3),r('uvedený',219,2),r('uvedený',359,1)]).
word('uvedeného',[r('uvedený',231,4)]).
word('uvedeném',[r('uvedený',346,3)]).
word('uvedenému',[r('uvedený',346,3)]).
word('uvedení',[r('uvedení',241,4),r('uvedení',360,3),r('uvedení',193,2)]).
word('uvedením',[r('uvedení',291,17)]).
word('uvedený',[r('uvedený',176,6),r('uvedený',346,3)]).
word('uvedených',[r('uvedený',215,14),r('uvedený',228,8),r('uvedený',338,7),r('uvedený',237,4),r('uvedený',320,3)]).
word('uvedeným',[r('uvedený',281,3),r('uvedený',320,1)]).
word('uvedenými',[r('uvedený',264,1)]).
word('uvedlo',[r('uvést',403,1)]).
word('uvedou',[r('uvést',413,6)]).
word('uveřejnění',[r('uveřejnění',360,1)]).
word('uvidíte',[r('uvidět',412,1)]).
word('uvnitř',[r('uvnitř',432,3),r('uvnitř',258,1)]).
word('uvolnit',[r('uvolnit',114,1)]).
word('uvolňuje',[r('uvolňovat',94,2)]).
word('uvádí',[r('uvádět',414,5)]).
word('uvádějí',[r('uvádět',413,10)]).
word('uváděné',[r('uváděný',152,1)]).
word('uvádět',[r('uvádět',390,4)]).
word('uvést',[r('uvést',390,10)]).
word('uvědomil',[r('uvědomit',129,1)]).
word('uvědomujeme',[r('uvědomovat',87,1)]).
word('uvědomění',[r('uvědomění',360,3)]).
word('uzavírají',[r('uzavírat',413,3)]).
word('uzavírá',[r('uzavírat',414,2)]).
word('uzavíráme',[r('uzavírat',411,1)]).
word('uzavírání',[r('uzavírání',193,1),r('uzavírání',241,1),r('uzavírání',360,1)]).
word('uzavřela',[r('uzavřít',407,1)]).
word('uzavřelo',[r('uzavřít',403,1)]).
word('uzavřely',[r('uzavřít',406,1)]).
word('uzavřeny',[r('uzavřený',396,4)]).
word('uzavřené',[r('uzavřený',219,2),r('uzavřený',359,1),r('uzavřený',320,1)]).
word('uzavření',[r('uzavření',360,2)]).
word('uzavřených',[r('uzavřený',215,1)]).
word('uzavřenými',[r('uzavřený',264,1)]).
word('uzavřít',[r('uzavřít',390,2)]).
word('uzeniny',[r('uzenina',322,1)]).
word('uzlové',[r('uzlový',152,1)]).
word('uzlům',[r('uzel',339,1)]).
word('uznávaného',[r('uznávaný',231,1)]).
word('uznávaný',[r('uznávaný',346,1),r('uznávaný',176,1)]).
word('uznávaným',[r('uznávaný',281,3)]).
word('uznávanými',[r('uznávaný',264,1)]).
word('uznávám',[r('uznávat',90,1)]).
word('učení',[r('učení',360,1)]).
word('učně',[r('učeň',347,1)]).
word('uši',[r('ucho',322,1)]).
word('ušlechtilé',[r('ušlechtilý',152,1)]).
word('už',[r('už',432,10)]).
word('užije',[r('užít',414,1)]).
word('užitečné',[r('užitečný',152,1)]).
word('užitky',[r('užitek',170,2)]).
word('užitků',[r('užitek',229,2)]).
word('uživatel',[r('uživatel',178,2),r('uživatel',1,1)]).
word('uživatele',[r('uživatel',339,1)]).
word('uživatelem',[r('uživatel',282,2)]).
word('uživateli',[r('uživatel',278,1)]).
word('užívacího',[r('užívací',240,1)]).
word('užívaný',[r('užívaný',176,1)]).
word('užívá',[r('užívat',414,2)]).
word('užívání',[r('užívání',360,14),r('užívání',241,7),r('užívání',193,1)]).
word('v',[r('v',381,1143),r('v',1,2),r('v',378,2),r('V',1,1)]).
word('v)',[r('v)',1,1)]).
word('v.',[r('V.',1,1)]).
word('vadné',[r('vadný',169,1)]).
word('vady',[r('vada',322,1)]).
word('vadí',[r('vadit',94,1)]).
word('vagónování',[r('vagónování',193,1)]).
word('vagónů',[r('vagón',229,1)]).
word('valník',[r('valník',347,1)]).
word('varholík',[r('Varholík',178,1)]).
word('variantní',[r('variantní',186,1)]).
word('variantních',[r('variantní',237,1)]).
word('variantního',[r('variantní',231,1)]).
word('vary',[r('Vary',170,4)]).
word('vaty',[r('vata',221,1)]).
word('vazbu',[r('vazba',331,2)]).
word('vazbě',[r('vazba',331,3)]).
word('vazivové',[r('vazivový',219,1)]).
word('vazivu',[r('vazivo',360,1)]).
word('vaše',[r('tvůj',202,2),r('tvůj',167,1)]).
word('vaší',[r('tvůj',327,1)]).
word('vbodli',[r('vbodnout',127,1)]).
word('vcelku',[r('vcelku',432,1)]).
word('vděčni',[r('vděčný',420,1)]).
word('ve',[r('v',381,216),r('ve',1,3)]).
word('vede',[r('vést',414,7)]).
word('veden',[r('vedený',393,1)]).
word('vedeno',[r('vedený',395,1)]).
word('vedeny',[r('vedený',396,1)]).
word('vedená',[r('vedený',159,1)]).
word('vedeného',[r('vedený',231,1)]).
word('vedení',[r('vedení',360,14),r('vedení',241,11),r('vedení',193,1)]).
word('vedením',[r('vedení',291,2)]).
word('vedla',[r('vést',71,1)]).
word('vedle',[r('vedle',258,1)]).
word('vedly',[r('vést',406,1)]).
word('vedou',[r('vést',413,7),r('vést',89,1)]).
word('vedoucí',[r('vedoucí',6,1),r('vedoucí',178,1)]).
word('vedoucích',[r('vedoucí',229,1)]).
word('vegetačním',[r('vegetační',359,1)]).
word('vejr',[r('Vejr',178,1)]).
word('velice',[r('velice',432,3)]).
word('velikosti',[r('velikost',331,1),r('velikost',221,1)]).
word('veliká',[r('veliký',159,1)]).
word('veliký',[r('veliký',176,2)]).
word('velikých',[r('veliký',215,1),r('veliký',237,1)]).
word('velikým',[r('veliký',290,1)]).
word('velkosériové',[r('velkosériový',329,1)]).
word('velkou',[r('velký',329,1)]).
word('velkovýroby',[r('velkovýroba',221,1)]).
word('velká',[r('velký',159,2)]).
word('velké',[r('velký',219,3),r('velký',359,2),r('velký',152,2)]).
word('velkém',[r('velký',346,1)]).
word('velký',[r('velký',176,2),r('velký',346,1)]).
word('velkých',[r('velký',237,1),r('velký',228,1)]).
word('velkým',[r('velký',338,1)]).
word('velkými',[r('velký',287,4)]).
word('velmi',[r('velmi',432,3)]).
word('vendulky',[r('Vendulka',221,1)]).
word('venku',[r('venku',432,3)]).
word('vepřového',[r('vepřový',240,1)]).
word('verlaine',[r('Verlaine',178,1)]).
word('veruk',[r('veruka',216,1)]).
word('verukám',[r('veruka',322,1)]).
word('verše',[r('verš',339,1)]).
word('veslo',[r('veslo',193,1)]).
word('vesmír',[r('vesmír',347,1)]).
word('vetřeme',[r('vetřít',411,1)]).
word('večer',[r('večer',432,2),r('večer',178,1),r('večer',347,1)]).
word('večerní',[r('večerní',159,1)]).
word('večerními',[r('večerní',277,1)]).
word('večeře',[r('večeře',161,1)]).
word('večeři',[r('večeře',331,1)]).
word('veřejné',[r('veřejný',219,3)]).
word('veřejného',[r('veřejný',240,4)]).
word('veřejném',[r('veřejný',359,1),r('veřejný',346,1)]).
word('veřejných',[r('veřejný',228,1)]).
word('vešel',[r('vejít',129,1)]).
word('veškerou',[r('veškerý',333,3)]).
word('veškeré',[r('veškerý',171,2),r('veškerý',362,2),r('veškerý',155,1),r('veškerý',341,1),r('veškerý',324,1)]).
word('veškerého',[r('veškerý',253,2)]).
word('veškerých',[r('veškerý',368,1),r('veškerý',248,1)]).
word('veškerými',[r('veškerý',298,2)]).
word('vešla',[r('vejít',125,1)]).
word('vešli',[r('vejít',127,1)]).
word('vhodnou',[r('vhodný',268,1)]).
word('vhodná',[r('vhodný',159,2)]).
word('vhodné',[r('vhodný',338,2)]).
word('vhodný',[r('vhodný',176,4)]).
word('vhodně',[r('vhodně',432,1)]).
word('vhodnějších',[r('vhodný',215,1)]).
word('vi',[r('VI',435,1)]).
word('vi.',[r('VI.',1,1)]).
word('vichr',[r('vichr',178,1)]).
word('vichrům',[r('vichr',339,1)]).
word('videm',[r('vid',261,1)]).
word('vidím',[r('vidět',90,1)]).
word('vidíme',[r('vidět',87,1),r('vidět',411,1)]).
word('viděl',[r('vidět',75,4)]).
word('vidět',[r('vidět',64,2)]).
word('vii.',[r('VII.',1,3)]).
word('viii.',[r('VIII.',1,1)]).
word('vil',[r('víla',265,1)]).
word('vina',[r('vina',161,1)]).
word('vinic',[r('vinice',216,1)]).
word('vinou',[r('vina',269,1)]).
word('vip',[r('VIP',423,1)]).
word('viset',[r('viset',64,1)]).
word('vitamínového',[r('vitamínový',231,1)]).
word('vitamínu',[r('vitamín',232,4)]).
word('vitamíny',[r('vitamín',170,1)]).
word('vizuálně',[r('vizuálně',432,2)]).
word('višnu',[r('Višna',347,1)]).
word('vklad',[r('vklad',347,2)]).
word('vkladatele',[r('vkladatel',232,1)]).
word('vkladem',[r('vklad',282,5)]).
word('vkladu',[r('vklad',232,5),r('vklad',347,2)]).
word('vkladů',[r('vklad',229,1)]).
word('vklepeme',[r('vklepat',411,1)]).
word('vkládající',[r('vkládající',10,1)]).
word('vladimír',[r('Vladimír',178,1)]).
word('vlahá',[r('vlahý',159,3)]).
word('vlak',[r('vlak',347,1)]).
word('vlas',[r('vlas',347,1)]).
word('vlasaté',[r('vlasatý',329,1)]).
word('vlasové',[r('vlasový',329,1)]).
word('vlast',[r('vlast',161,1),r('vlast',331,1)]).
word('vlastenectví',[r('vlastenectví',360,1)]).
word('vlasti',[r('vlast',221,7),r('vlast',331,2)]).
word('vlastnické',[r('vlastnický',359,3),r('vlastnický',191,1)]).
word('vlastnický',[r('vlastnický',346,1)]).
word('vlastnických',[r('vlastnický',237,1)]).
word('vlastnictví',[r('vlastnictví',241,2),r('vlastnictví',360,1)]).
word('vlastnoruční',[r('vlastnoruční',176,2),r('vlastnoruční',346,1)]).
word('vlastnoručním',[r('vlastnoruční',281,4)]).
word('vlastnostech',[r('vlastnost',322,1)]).
word('vlastnosti',[r('vlastnost',322,1),r('vlastnost',153,1)]).
word('vlastností',[r('vlastnost',216,1)]).
word('vlastní',[r('vlastní',268,11),r('vlastní',219,4),r('vlastní',169,2),r('vlastní',329,2),r('vlastní',176,1),r('Vlastní',1,1),r('vlastnit',414,1),r('vlastní',338,1)]).
word('vlastních',[r('vlastní',228,3),r('vlastní',215,1)]).
word('vlastního',[r('vlastní',231,18),r('vlastní',240,1)]).
word('vlastník',[r('vlastník',178,2)]).
word('vlastníka',[r('vlastník',232,1)]).
word('vlastníkem',[r('vlastník',282,1)]).
word('vlastníkovi',[r('vlastníkův',169,1)]).
word('vlastníků',[r('vlastník',229,1)]).
word('vlastním',[r('vlastní',346,13),r('vlastní',290,4)]).
word('vlastními',[r('vlastní',277,7)]).
word('vlastně',[r('vlastně',432,2)]).
word('vlasy',[r('vlas',170,1)]).
word('vlasů',[r('vlas',229,1),r('vlas',339,1)]).
word('vlažnou',[r('vlažný',268,3),r('vlažný',329,2)]).
word('vlažným',[r('vlažný',281,1)]).
word('vleče',[r('vléci',94,1)]).
word('vlhkost',[r('vlhkost',331,1)]).
word('vlhkostí',[r('vlhkost',269,1)]).
word('vlhká',[r('vlhký',159,1)]).
word('vlhkým',[r('vlhký',290,1)]).
word('vliv',[r('vliv',347,17),r('vliv',1,10),r('vliv',178,4)]).
word('vlivem',[r('vliv',282,30),r('vlivem',1,1)]).
word('vlivu',[r('vliv',232,3)]).
word('vlivy',[r('vliv',339,1),r('vliv',278,1)]).
word('vlivů',[r('vliv',229,2)]).
word('vlivům',[r('vliv',339,3)]).
word('vlku',[r('vlk',347,1)]).
word('vln',[r('vlna',216,1)]).
word('vlnami',[r('vlna',265,1)]).
word('vlnitá',[r('vlnitý',159,1)]).
word('vlnu',[r('vlna',331,1)]).
word('vlny',[r('vlna',153,2),r('vlna',161,1),r('vlna',322,1)]).
word('vlnám',[r('vlna',322,1)]).
word('vlní',[r('vlnit',94,1)]).
word('vloženém',[r('vložený',346,2)]).
word('vložených',[r('vložený',338,2)]).
word('vltavy',[r('Vltava',221,2)]).
word('vládní',[r('vládní',346,1)]).
word('vlády',[r('vláda',221,2)]).
word('vláken',[r('vlákno',238,2)]).
word('vlákna',[r('vlákno',187,1)]).
word('vlál',[r('vlát',75,1)]).
word('vlát',[r('vlát',64,1)]).
word('vlídna',[r('vlídný',418,1)]).
word('vnad',[r('vnada',216,1)]).
word('vnadnou',[r('vnadný',329,1)]).
word('vnesli',[r('vnést',127,1)]).
word('vnimg',[r('VNIMG',423,1)]).
word('vnitřní',[r('vnitřní',159,1)]).
word('vnitřního',[r('vnitřní',231,1)]).
word('vnitřním',[r('vnitřní',281,3)]).
word('vnuk',[r('vnuk',178,1)]).
word('vnukům',[r('vnuk',339,1)]).
word('vod',[r('voda',216,2)]).
word('voda',[r('voda',161,3)]).
word('vodní',[r('vodní',186,1),r('vodní',219,1)]).
word('vodních',[r('vodní',228,3)]).
word('vodního',[r('vodní',231,2)]).
word('vodními',[r('vodní',277,1)]).
word('vodohospodářské',[r('vodohospodářský',338,1)]).
word('vodoléčba',[r('vodoléčba',161,2)]).
word('vodoléčebné',[r('vodoléčebný',152,1)]).
word('vodotryskem',[r('vodotrysk',282,1)]).
word('vodou',[r('voda',269,9)]).
word('vodu',[r('voda',331,3)]).
word('vody',[r('voda',221,12)]).
word('vojenskou',[r('vojenský',329,1)]).
word('vojenské',[r('vojenský',219,1)]).
word('vojska',[r('vojsko',241,1)]).
word('vojtěcha',[r('Vojtěch',232,1)]).
word('vojáky',[r('voják',339,1)]).
word('volají',[r('volat',89,1)]).
word('volbu',[r('volba',331,1)]).
word('volit',[r('volit',390,1)]).
word('voličům',[r('volič',339,2)]).
word('volnou',[r('volný',329,1)]).
word('volném',[r('volný',346,1)]).
word('volných',[r('volný',237,1)]).
word('volně',[r('volně',432,3)]).
word('voltaira',[r('Voltair',347,1)]).
word('volu',[r('vůl',347,1)]).
word('volá',[r('volat',94,2)]).
word('volíme',[r('volit',87,2)]).
word('vondrouš',[r('Vondrouš',178,1)]).
word('vonný',[r('vonný',346,1)]).
word('voní',[r('vonět',89,1)]).
word('voněly',[r('vonět',73,1)]).
word('vosku',[r('vosk',232,2)]).
word('vozy',[r('vůz',278,1)]).
word('vpředu',[r('vpředu',432,1)]).
word('vrací',[r('vracet',94,1)]).
word('vrah',[r('vrah',178,1)]).
word('vraha',[r('vrah',347,1)]).
word('vratek',[r('vratka',216,1)]).
word('vraždily',[r('vraždit',73,1)]).
word('vrchol',[r('vrchol',347,1)]).
word('vrcholu',[r('vrchol',232,1)]).
word('vrcholí',[r('vrcholit',89,1)]).
word('vrhli',[r('vrhnout',127,1)]).
word('vroucná',[r('vroucný',159,1)]).
word('vrozené',[r('vrozený',329,3)]).
word('vrstvu',[r('vrstva',331,1)]).
word('vrstvách',[r('vrstva',322,1)]).
word('vrstvě',[r('vrstva',331,1)]).
word('vrtů',[r('vrt',229,1)]).
word('vrub',[r('vrub',347,5)]).
word('vrána',[r('vrána',161,4)]).
word('vrásek',[r('vráska',216,1)]).
word('vráskami',[r('vráska',265,1)]).
word('vrásky',[r('vráska',153,2),r('vráska',322,1)]).
word('vráskám',[r('vráska',322,1)]).
word('vrátit',[r('vrátit',390,1)]).
word('vrátí',[r('vrátit',142,1)]).
word('vsadil',[r('vsadit',129,1)]).
word('vsed',[r('vsednout',129,1)]).
word('vsi',[r('ves',153,1)]).
word('vsn',[r('VSN',419,1)]).
word('vssl',[r('VSSL',419,1)]).
word('vstal',[r('vstát',129,2)]).
word('vstane',[r('vstát',146,2)]).
word('vstoupila',[r('vstoupit',407,1)]).
word('vstoupí',[r('vstoupit',413,1)]).
word('vstupní',[r('vstupní',268,1)]).
word('vstupu',[r('vstup',232,3)]).
word('vstupují',[r('vstupovat',413,1)]).
word('vstupujících',[r('vstupující',20,1)]).
word('vstávají',[r('vstávat',89,1)]).
word('vstává',[r('vstávat',94,1)]).
word('vstříc',[r('vstříc',381,1)]).
word('vtrhnou',[r('vtrhnout',142,1)]).
word('vtělení',[r('vtělení',360,1)]).
word('vvz',[r('VVZ',419,1)]).
word('vybavení',[r('vybavení',241,3),r('vybavení',360,1)]).
word('vybavením',[r('vybavení',291,1)]).
word('vybral',[r('vybrat',401,1)]).
word('vybranou',[r('vybraná',331,1)]).
word('vybraná',[r('vybraný',159,2)]).
word('vybrané',[r('vybraný',152,5),r('vybraný',320,2),r('vybraný',219,1)]).
word('vybraných',[r('vybraný',215,11),r('vybraný',228,1),r('vybraný',320,1)]).
word('vybraným',[r('vybraný',320,1)]).
word('vybranými',[r('vybraný',264,3),r('vybraný',277,1)]).
word('vybudovala',[r('vybudovat',135,1)]).
word('vybudování',[r('vybudování',360,1),r('vybudování',241,1)]).
word('vybájené',[r('vybájený',109,1)]).
word('vybírají',[r('vybírat',89,1)]).
word('vychovávat',[r('vychovávat',64,1)]).
word('vycházejí',[r('vycházet',413,1)]).
word('vycházející',[r('vycházející',43,1)]).
word('vycházejících',[r('vycházející',45,1)]).
word('vycházejícím',[r('vycházející',34,1)]).
word('vycházet',[r('vycházet',390,1),r('vycházet',64,1)]).
word('vycházka',[r('vycházka',161,1)]).
word('vychází',[r('vycházet',414,3)]).
word('vycítila',[r('vycítit',125,1)]).
word('vydal',[r('vydat',129,1)]).
word('vydané',[r('Vydané',1,3)]).
word('vydaných',[r('vydaný',228,3),r('vydaný',215,1)]).
word('vydaným',[r('vydaný',281,1)]).
word('vydat',[r('vydat',390,2)]).
word('vydatné',[r('vydatný',338,1)]).
word('vydatný',[r('vydatný',176,1)]).
word('vydatně',[r('vydatně',432,1)]).
word('vydá',[r('vydat',414,1),r('vydat',146,1)]).
word('vydání',[r('vydání',193,3)]).
word('vydáním',[r('vydání',291,1)]).
word('vydává',[r('vydávat',414,2)]).
word('vydávání',[r('vydávání',360,1)]).
word('vyhledávanou',[r('vyhledávaný',268,1)]).
word('vyhlásit',[r('vyhlásit',114,1)]).
word('vyhlášce',[r('vyhláška',331,6)]).
word('vyhlášena',[r('vyhlášený',397,2)]).
word('vyhlášená',[r('vyhlášený',159,2)]).
word('vyhlášeného',[r('vyhlášený',231,1)]).
word('vyhlášení',[r('vyhlášení',241,1)]).
word('vyhlášený',[r('vyhlášený',176,2),r('vyhlášený',346,1)]).
word('vyhlášeným',[r('vyhlášený',281,2)]).
word('vyhláška',[r('vyhláška',161,8)]).
word('vyhláškou',[r('vyhláška',269,11)]).
word('vyhlášku',[r('vyhláška',331,1)]).
word('vyhlášky',[r('vyhláška',221,40),r('vyhláška',322,1)]).
word('vyhlášky_č._500/2002_sb.',[r('vyhlášky',1,2)]).
word('vyhlížel',[r('vyhlížet',75,1)]).
word('vyhmátnout',[r('vyhmátnout',114,1)]).
word('vyhnaným',[r('vyhnaný',107,1)]).
word('vyhodnocení',[r('vyhodnocení',193,1)]).
word('vyhodnocuje',[r('vyhodnocovat',94,1)]).
word('vyhotoveny',[r('vyhotovený',396,1)]).
word('vyhotovení',[r('vyhotovení',360,2),r('vyhotovení',241,1)]).
word('vyhotoveným',[r('vyhotovený',281,1)]).
word('vyhotovila',[r('vyhotovit',407,1)]).
word('vyhotovit',[r('vyhotovit',390,3)]).
word('vyhotovovat',[r('vyhotovovat',390,2)]).
word('vyhotovuje',[r('vyhotovovat',94,1)]).
word('vyhotovují',[r('vyhotovovat',413,1)]).
word('vyhovět',[r('vyhovět',114,1)]).
word('vyhrabovacího',[r('vyhrabovací',240,1)]).
word('vyjadřuje',[r('vyjadřovat',414,1)]).
word('vyjadřujeme',[r('vyjadřovat',87,1)]).
word('vyjadřují',[r('vyjadřovat',413,3)]).
word('vyjasněné',[r('vyjasněný',219,1)]).
word('vyjela',[r('vyjet',407,1)]).
word('vyjmenované',[r('vyjmenovaný',152,1)]).
word('vyjmenovaných',[r('vyjmenovaný',228,2)]).
word('vyjádřen',[r('vyjádřený',393,1)]).
word('vyjádřeno',[r('vyjádřený',395,1)]).
word('vyjádřeny',[r('vyjádřený',396,4)]).
word('vyjádřené',[r('vyjádřený',338,1)]).
word('vyjádření',[r('vyjádření',360,3),r('vyjádření',241,2),r('vyjádření',355,1)]).
word('vyjádřit',[r('vyjádřit',114,1)]).
word('vyjít',[r('vyjít',390,1)]).
word('vykazovaná',[r('vykazovaný',354,1)]).
word('vykazované',[r('vykazovaný',320,1)]).
word('vykazovaného',[r('vykazovaný',231,1)]).
word('vykazovaný',[r('vykazovaný',346,1)]).
word('vykazovaných',[r('vykazovaný',215,3),r('vykazovaný',338,1),r('vykazovaný',228,1)]).
word('vykazovaným',[r('vykazovaný',281,1)]).
word('vykazovanými',[r('vykazovaný',264,1)]).
word('vykazovat',[r('vykazovat',390,2)]).
word('vykazována',[r('vykazovaný',397,2)]).
word('vykazovány',[r('vykazovaný',396,2)]).
word('vykazování',[r('vykazování',360,2)]).
word('vykazuje',[r('vykazovat',414,6)]).
word('vykazují',[r('vykazovat',413,4)]).
word('vyklenuje',[r('vyklenovat',94,1)]).
word('vyklenutá',[r('vyklenutý',186,1)]).
word('vyklenuté',[r('vyklenutý',152,1)]).
word('vykonaná',[r('vykonaný',159,1)]).
word('vykonávají',[r('vykonávat',413,1)]).
word('vykonávající',[r('vykonávající',6,1)]).
word('vykonávala',[r('vykonávat',407,1)]).
word('vykonává',[r('vykonávat',414,2),r('vykonávat',94,1)]).
word('vykonáván',[r('vykonávaný',393,2)]).
word('vykoupou',[r('vykoupat',142,1)]).
word('vykázala',[r('vykázat',407,1)]).
word('vykázané',[r('vykázaný',219,2),r('vykázaný',338,1)]).
word('vykázaného',[r('vykázaný',231,1)]).
word('vykázaný',[r('vykázaný',176,1),r('vykázaný',346,1)]).
word('vykázaných',[r('vykázaný',228,4),r('vykázaný',215,1)]).
word('vykázán',[r('vykázaný',393,1)]).
word('vykázána',[r('vykázaný',397,1)]).
word('vykázáno',[r('vykázaný',395,1)]).
word('vykázány',[r('vykázaný',396,5)]).
word('vykázání',[r('vykázání',193,2),r('vykázání',238,1),r('vykázání',360,1)]).
word('vykáží',[r('vykázat',413,1)]).
word('vylepšit',[r('vylepšit',114,1)]).
word('vyleť',[r('vyletět',113,1)]).
word('vyloupena',[r('vyloupený',391,2)]).
word('vyloučení',[r('vyloučení',360,2),r('vyloučení',241,1)]).
word('vyloučením',[r('vyloučení',291,2)]).
word('vyložil',[r('vyložit',129,1)]).
word('vylučování',[r('vylučování',360,1)]).
word('vylučují',[r('vylučovat',413,1)]).
word('vylíbat',[r('vylíbat',114,1)]).
word('vymezené',[r('vymezený',152,1),r('vymezený',169,1)]).
word('vymezeném',[r('vymezený',346,1)]).
word('vymezení',[r('vymezení',193,36),r('vymezení',360,6),r('vymezení',241,3)]).
word('vymezený',[r('vymezený',176,1)]).
word('vymezí',[r('vymezit',414,1)]).
word('vymizely',[r('vymizet',406,1)]).
word('vymrštila',[r('vymrštit',125,1)]).
word('vyměnitelných',[r('vyměnitelný',338,1)]).
word('vynahradí',[r('vynahradit',146,1)]).
word('vynaloženy',[r('vynaložený',396,1)]).
word('vynaložené',[r('vynaložený',169,3),r('vynaložené',1,1)]).
word('vynaložených',[r('vynaložený',338,2),r('vynaložený',228,1)]).
word('vynaložila',[r('vynaložit',407,1)]).
word('vynaložíme',[r('vynaložit',140,1)]).
word('vynecháme',[r('vynechat',140,2)]).
word('vynes',[r('vynést',128,1)]).
word('vynikající',[r('vynikající',43,1)]).
word('vynásobená',[r('vynásobený',159,3)]).
word('vypadám',[r('vypadat',90,1)]).
word('vyplacené',[r('vyplacený',219,1),r('vyplacený',152,1),r('vyplacený',320,1)]).
word('vyplacením',[r('vyplacení',291,1)]).
word('vyplacených',[r('vyplacený',215,1)]).
word('vyplacenými',[r('vyplacený',277,3)]).
word('vyplakat',[r('vyplakat',114,1)]).
word('vyplněné',[r('vyplněný',152,1)]).
word('vyplyne',[r('vyplynout',414,1)]).
word('vyplynulo',[r('vyplynout',132,1)]).
word('vyplynuly',[r('vyplynout',134,1)]).
word('vyplácet',[r('vyplácet',390,1)]).
word('vyplývají',[r('vyplývat',413,3)]).
word('vyplývající',[r('vyplývající',9,1),r('vyplývající',43,1)]).
word('vyplývajícími',[r('vyplývající',32,1)]).
word('vypnout',[r('vypnout',390,1)]).
word('vypovídací',[r('vypovídací',219,1)]).
word('vypočtené',[r('vypočtený',219,1)]).
word('vypořádat',[r('vypořádat',390,2)]).
word('vypracován',[r('vypracovaný',119,2),r('vypracovaný',393,1)]).
word('vypracována',[r('vypracovaný',122,2)]).
word('vypracovány',[r('vypracovaný',121,2)]).
word('vypracování',[r('vypracování',360,1)]).
word('vypracujeme',[r('vypracovat',140,1)]).
word('vypraví',[r('vypravit',146,1)]).
word('vypráhlé',[r('vyprahlý',219,1)]).
word('vypustíte',[r('vypustit',141,1)]).
word('vypáčeny',[r('vypáčený',115,1)]).
word('vyrovnaná',[r('vyrovnaný',159,1)]).
word('vyrovnat',[r('vyrovnat',114,1)]).
word('vyrovnává',[r('vyrovnávat',94,1)]).
word('vyrozumí',[r('vyrozumět',414,1)]).
word('vyschla',[r('vyschnout',131,1)]).
word('vyskytuje',[r('vyskytovat',94,1)]).
word('vyskytují',[r('vyskytovat',89,2)]).
word('vyskytujících',[r('vyskytující',22,2)]).
word('vysloveně',[r('vysloveně',432,1)]).
word('vyslovil',[r('vyslovit',129,2)]).
word('vyslyš',[r('vyslyšet',113,1)]).
word('vysněné',[r('vysněný',169,1)]).
word('vysoce',[r('vysoce',432,2)]).
word('vysokou',[r('vysoký',329,2),r('vysoký',268,1)]).
word('vysoká',[r('vysoký',354,1)]).
word('vysoký',[r('vysoký',176,2)]).
word('vysokými',[r('vysoký',264,1)]).
word('vysočina',[r('Vysočina',161,1)]).
word('vysočiny',[r('Vysočina',221,1)]).
word('vyssáta',[r('vysátý',391,1)]).
word('vystavena',[r('vystavený',397,1),r('vystavený',122,1)]).
word('vystaveni',[r('vystavený',118,1)]).
word('vystoupil',[r('vystoupit',129,2)]).
word('vystoupí',[r('vystoupit',146,1)]).
word('vystoupím',[r('vystoupit',143,1)]).
word('vysvětlení',[r('vysvětlení',193,2),r('vysvětlení',360,1)]).
word('vysvětluje',[r('vysvětlovat',414,2)]).
word('vysvětlujeme',[r('vysvětlovat',87,1)]).
word('vysvětlujících',[r('vysvětlující',22,4)]).
word('vysvětlí',[r('vysvětlit',414,1)]).
word('vysázené',[r('vysázený',169,1)]).
word('vytlačit',[r('vytlačit',114,1)]).
word('vytrvale',[r('vytrvale',432,1)]).
word('vytrysklé',[r('vytrysklý',329,1)]).
word('vytvořenou',[r('vytvořený',329,1)]).
word('vytvořené',[r('vytvořený',152,1),r('vytvořený',219,1)]).
word('vytvořeného',[r('vytvořený',231,2),r('vytvořený',240,1)]).
word('vytvoření',[r('vytvoření',360,3)]).
word('vytvořený',[r('vytvořený',354,2),r('vytvořený',176,1)]).
word('vytvořených',[r('vytvořený',215,4)]).
word('vytvořili',[r('vytvořit',127,1)]).
word('vytvořit',[r('vytvořit',114,1)]).
word('vytvářejí',[r('vytvářet',413,3),r('vytvářet',89,2)]).
word('vytvářené',[r('vytvářený',338,1)]).
word('vytvářený',[r('vytvářený',176,1)]).
word('vytvářet',[r('vytvářet',390,1),r('vytvářet',64,1)]).
word('vytváří',[r('vytvářet',94,2),r('vytvářit',414,1)]).
word('vytyčených',[r('vytyčený',228,1)]).
word('vytyčenými',[r('vytyčený',277,1)]).
word('vytyčil',[r('vytyčit',129,1)]).
word('vytýčí',[r('vytýčit',146,1)]).
word('využije',[r('využít',414,5)]).
word('využije-li',[r('Využije',426,1)]).
word('využit',[r('využitý',393,1)]).
word('využitelný',[r('využitelný',176,1)]).
word('využity',[r('využitý',396,1)]).
word('využitá',[r('využitý',159,1),r('využitý',186,1)]).
word('využité',[r('využitý',329,1)]).
word('využití',[r('využití',241,4),r('využití',360,3),r('využití',193,3)]).
word('využitím',[r('využití',291,1)]).
word('využít',[r('využít',390,1)]).
word('využívat',[r('využívat',390,1),r('využívat',64,1)]).
word('využívá',[r('využívat',414,1)]).
word('využívání',[r('využívání',193,4),r('využívání',360,3)]).
word('vyvinutými',[r('vyvinutý',277,1)]).
word('vyvolán',[r('vyvolaný',119,1)]).
word('vyvrcholí',[r('vyvrcholit',142,1)]).
word('vyváženě',[r('vyváženě',432,1)]).
word('vyznamenáno',[r('vyznamenaný',120,1)]).
word('vyznamenání',[r('vyznamenání',360,3),r('vyznamenání',355,1)]).
word('vyznačením',[r('vyznačení',291,1)]).
word('vyznačuje',[r('vyznačovat',94,1)]).
word('vyzýváš',[r('vyzývat',93,1)]).
word('vyúčtované',[r('vyúčtovaný',191,1)]).
word('vyúčtovaných',[r('vyúčtovaný',215,1)]).
word('vyúčtovat',[r('vyúčtovat',390,1)]).
word('vyúčtování',[r('vyúčtování',360,1),r('vyúčtování',241,1)]).
word('vyúčtováním',[r('vyúčtování',291,1)]).
word('vyúčtují',[r('vyúčtovat',413,1)]).
word('vyčerpaný',[r('vyčerpaný',176,1)]).
word('vyčistí',[r('vyčistit',146,1)]).
word('vyčistíme',[r('vyčistit',140,1)]).
word('vyčkávat',[r('vyčkávat',64,1)]).
word('vyčíslení',[r('vyčíslení',241,1)]).
word('vyčíslí',[r('vyčíslit',413,1)]).
word('vyčítavě',[r('vyčítavě',432,1)]).
word('vyřadit',[r('vyřadit',114,1)]).
word('vyřazeny',[r('vyřazený',396,1)]).
word('vyřazení',[r('vyřazení',241,5),r('vyřazení',360,3),r('vyřazení',193,2)]).
word('vyřazením',[r('vyřazení',291,1)]).
word('vyřazovaná',[r('vyřazovaný',159,1)]).
word('vyřazované',[r('vyřazovaný',219,2)]).
word('vyřešení',[r('vyřešení',360,6)]).
word('vyřešila',[r('vyřešit',135,1)]).
word('vyřine',[r('vyřinout',146,1)]).
word('vyřízení',[r('vyřízení',241,1)]).
word('vyšetření',[r('vyšetření',360,1)]).
word('vyškrábat',[r('vyškrábat',114,1)]).
word('vyšší',[r('vysoký',329,3),r('vysoký',219,3),r('vysoký',152,2),r('vysoký',159,1),r('vysoký',191,1),r('vysoký',176,1),r('vysoký',169,1),r('vysoký',268,1)]).
word('vyšších',[r('vysoký',228,2)]).
word('vyžadován',[r('vyžadovaný',393,1)]).
word('vyžadování',[r('vyžadování',193,1)]).
word('vyžaduje',[r('vyžadovat',414,4),r('vyžadovat',94,1)]).
word('vyžaduje-li',[r('vyžaduje',1,1)]).
word('vyžadují',[r('vyžadovat',413,2),r('vyžadovat',89,1)]).
word('vyžadujících',[r('vyžadující',20,1)]).
word('vyžádají',[r('vyžádat',142,1)]).
word('vyžádané',[r('vyžádaný',152,1)]).
word('vyžádaného',[r('vyžádaný',231,1)]).
word('vzbouzet',[r('vzbouzet',64,1)]).
word('vzbouřenci',[r('vzbouřenec',170,1)]).
word('vzbouřené',[r('vzbouřený',152,1)]).
word('vzbudil',[r('vzbudit',129,1)]).
word('vzdechy',[r('vzdech',339,1)]).
word('vzdorné',[r('vzdorný',152,1),r('vzdorný',191,1)]).
word('vzduchu',[r('vzduch',347,4),r('vzduch',232,1)]).
word('vzdušná',[r('vzdušný',159,1)]).
word('vzdušný',[r('vzdušný',176,1)]).
word('vzdychají',[r('vzdychat',89,1)]).
word('vzdán',[r('vzdaný',393,1)]).
word('vzhled',[r('vzhled',347,2),r('vzhled',178,1)]).
word('vzhledem',[r('vzhledem',437,5)]).
word('vzhledu',[r('vzhled',232,1),r('vzhled',347,1)]).
word('vzhoří',[r('vzhořit',146,1)]).
word('vzhůru',[r('vzhůru',432,1)]).
word('vzkvetou',[r('vzkvést',142,1)]).
word('vzkypělého',[r('vzkypělý',240,1)]).
word('vzlet',[r('vzlet',347,1)]).
word('vzlykla',[r('vzlyknout',125,1)]).
word('vznik',[r('vznik',178,1)]).
word('vznikají',[r('vznikat',89,4)]).
word('vznikající',[r('vznikající',9,1)]).
word('vznikajících',[r('vznikající',22,1)]).
word('vznikal',[r('vznikat',75,1)]).
word('vznikla',[r('vzniknout',407,1)]).
word('vzniklou',[r('vzniklý',268,1)]).
word('vznikly',[r('vzniknout',406,1)]).
word('vzniklé',[r('vzniklý',169,1),r('vzniklý',338,1),r('vzniklý',152,1),r('vzniklý',191,1),r('vzniklý',219,1)]).
word('vzniklého',[r('vzniklý',231,1)]).
word('vzniklý',[r('vzniklý',176,2)]).
word('vzniklých',[r('vzniklý',228,3)]).
word('vzniklým',[r('vzniklý',290,1),r('vzniklý',338,1)]).
word('vznikne',[r('vzniknout',414,2)]).
word('vzniknou',[r('vzniknout',413,1),r('vzniknout',142,1)]).
word('vzniknout',[r('vzniknout',114,1)]).
word('vzniku',[r('vznik',347,6),r('vznik',232,5)]).
word('vzniká',[r('vznikat',414,1),r('vznikat',94,1)]).
word('vznáší',[r('vznášet',89,1)]).
word('vznést',[r('vznést',114,1)]).
word('vznésti',[r('vznést',114,1)]).
word('vznětlivost',[r('vznětlivost',161,1)]).
word('vzor',[r('vzor',178,1)]).
word('vzorem',[r('vzor',282,1)]).
word('vzorky',[r('vzorek',170,1)]).
word('vzorového',[r('vzorový',231,1)]).
word('vzorových',[r('vzorový',338,1)]).
word('vzpjal',[r('vzepnout',129,1)]).
word('vzplane',[r('vzplanout',146,1)]).
word('vzpomínek',[r('vzpomínka',153,1)]).
word('vzpomínka',[r('vzpomínka',161,1)]).
word('vzpomínky',[r('vzpomínka',153,1)]).
word('vzpomínám',[r('vzpomínat',90,1)]).
word('vzpínati',[r('vzpínat',64,1)]).
word('vzrostla',[r('vzrůst',125,2)]).
word('vzruch',[r('vzruch',178,1)]).
word('vzruchy',[r('vzruch',339,1)]).
word('vzrušeně',[r('vzrušeně',432,1)]).
word('vzrušují',[r('vzrušovat',89,1)]).
word('vzrůsti',[r('vzrůst',114,1)]).
word('vztah',[r('vztah',347,3),r('vztah',178,2)]).
word('vztahu',[r('vztah',232,5),r('vztah',347,2)]).
word('vztahuje',[r('vztahovat',414,8)]).
word('vztahují',[r('vztahovat',413,6)]).
word('vztahující',[r('vztahující',43,3),r('vztahující',48,2),r('vztahující',46,1)]).
word('vztahujících',[r('vztahující',22,1)]).
word('vztahy',[r('vztah',339,2),r('vztah',170,1)]).
word('vztahů',[r('vztah',229,7),r('vztahů',1,6)]).
word('vztažené',[r('vztažený',320,1)]).
word('vztek',[r('vztek',178,1)]).
word('vztyčuje',[r('vztyčovat',94,1)]).
word('vzájemnou',[r('vzájemný',329,1)]).
word('vzájemné',[r('vzájemný',359,2),r('vzájemný',320,2),r('vzájemný',191,1),r('vzájemný',219,1)]).
word('vzájemného',[r('vzájemný',240,3)]).
word('vzájemný',[r('vzájemný',176,1)]).
word('vzájemných',[r('vzájemný',215,1)]).
word('vzít',[r('vzít',114,1)]).
word('váhy',[r('váha',221,1)]).
word('vám',[r('ty',365,3)]).
word('vámi',[r('ty',295,1)]).
word('vánek',[r('vánek',178,1)]).
word('vás',[r('ty',365,2),r('ty',245,2)]).
word('váčky',[r('váček',170,1)]).
word('váčkům',[r('váček',339,1)]).
word('váš',[r('tvůj',174,3),r('tvůj',344,1)]).
word('vášni',[r('vášeň',331,2)]).
word('vášněmi',[r('vášeň',265,1)]).
word('vážení',[r('vážení',193,1)]).
word('vážením',[r('vážení',291,1)]).
word('vážený',[r('vážený',176,1)]).
word('váženým',[r('vážený',281,1)]).
word('vážnou',[r('vážný',268,1)]).
word('vážné',[r('vážný',169,1)]).
word('vážným',[r('vážný',281,1)]).
word('vážícím',[r('vážící',42,1)]).
word('vést',[r('vést',390,33)]).
word('ví',[r('vědět',94,1)]).
word('víc',[r('hodně',432,3),r('více',432,1)]).
word('více',[r('hodně',432,24),r('více',432,4)]).
word('vídáme',[r('vídat',87,2)]).
word('víkend',[r('víkend',347,1)]).
word('víle',[r('víla',331,1)]).
word('vím',[r('vědět',90,4)]).
word('víme',[r('vědět',411,1)]).
word('vírem',[r('vír',282,1)]).
word('vírou',[r('víra',269,1)]).
word('víru',[r('víra',331,1)]).
word('víry',[r('víra',221,1)]).
word('vítr',[r('vítr',178,5)]).
word('vítězné',[r('vítězný',152,1)]).
word('vítězství',[r('vítězství',241,1)]).
word('víčka',[r('víčko',355,2),r('víčko',187,1)]).
word('víčko',[r('víčko',360,2)]).
word('víčku',[r('víčko',360,2)]).
word('víčkách',[r('víčko',355,1)]).
word('víře',[r('víra',331,1)]).
word('víří',[r('vířit',94,1)]).
word('vú',[r('VÚ',423,2)]).
word('vúlhm',[r('VÚLHM',423,3)]).
word('vúlp',[r('VÚLP',423,1)]).
word('vúm',[r('VÚM',423,9)]).
word('vúv',[r('VÚV',423,2)]).
word('vúzh',[r('VÚZH',423,1)]).
word('vúzt',[r('VÚZT',423,1)]).
word('výbor',[r('výbor',178,7),r('výbor',347,1)]).
word('výborech',[r('výbor',339,1)]).
word('výborné',[r('výborný',320,1)]).
word('výboru',[r('výbor',232,1),r('výbor',347,1)]).
word('výbory',[r('výbor',170,1)]).
word('výběr',[r('výběr',178,2),r('výběr',347,1)]).
word('výběrové',[r('výběrový',359,1)]).
word('výběrovém',[r('výběrový',359,1)]).
word('výběru',[r('výběr',232,2),r('výběr',347,2)]).
word('východ',[r('východ',178,1),r('východ',347,1)]).
word('východiskem',[r('východisko',291,1)]).
word('východočeském',[r('východočeský',346,1)]).
word('východu',[r('východ',232,2)]).
word('výchovné',[r('výchovný',329,1),r('výchovný',219,1)]).
word('výchovy',[r('výchova',221,2)]).
word('výchově',[r('výchova',331,3)]).
word('výdaj',[r('výdaj',178,1)]).
word('výdaje',[r('výdaj',170,4),r('výdaje',1,2),r('výdaj',339,2),r('Výdaje',1,1)]).
word('výdaji',[r('výdaj',278,1)]).
word('výdajích',[r('výdaj',339,1)]).
word('výdajů',[r('výdaj',229,5)]).
word('výdechu',[r('výdech',347,1)]).
word('výdělečné',[r('výdělečný',219,1),r('výdělečný',329,1)]).
word('výheň',[r('výheň',161,1)]).
word('výhodných',[r('výhodný',228,1)]).
word('výhost',[r('výhost',347,1)]).
word('výhradně',[r('výhradně',432,5)]).
word('výjimečných',[r('výjimečný',338,2)]).
word('výjimečně',[r('výjimečně',432,1)]).
word('výjimkou',[r('výjimka',269,45)]).
word('výjimky',[r('výjimka',322,1)]).
word('výkaz',[r('výkaz',178,13),r('výkaz',347,1)]).
word('výkazech',[r('výkaz',339,3)]).
word('výkazu',[r('výkaz',347,24),r('výkaz',232,12)]).
word('výkazy',[r('výkaz',339,4),r('výkaz',170,1)]).
word('výkazů',[r('výkaz',229,11)]).
word('výkazům',[r('výkaz',339,2)]).
word('výkon',[r('výkon',178,2)]).
word('výkonnost',[r('výkonnost',331,1)]).
word('výkonnosti',[r('výkonnost',221,1)]).
word('výkonová',[r('Výkonová',1,1)]).
word('výkonu',[r('výkon',347,2)]).
word('výkony',[r('Výkony',1,2),r('výkon',170,1),r('výkon',339,1)]).
word('výkonů',[r('výkon',229,4)]).
word('výkresová',[r('výkresový',159,2)]).
word('výkresové',[r('výkresový',152,1)]).
word('výkyvy',[r('výkyv',339,1)]).
word('výlety',[r('výlet',339,1)]).
word('výlohy',[r('výloha',322,1)]).
word('výmazu',[r('výmaz',232,1)]).
word('výměna',[r('výměna',161,1)]).
word('výměnou',[r('výměna',269,1)]).
word('výměnu',[r('výměna',331,1)]).
word('výměně',[r('výměna',331,3)]).
word('výměra',[r('výměra',161,4)]).
word('výměry',[r('výměra',221,3)]).
word('výměře',[r('výměra',331,2)]).
word('výnos',[r('výnos',347,4),r('výnos',178,3)]).
word('výnosech',[r('výnos',339,6)]).
word('výnosem',[r('výnos',282,1)]).
word('výnosové',[r('Výnosové',1,3),r('výnosový',320,1),r('výnosový',169,1)]).
word('výnosových',[r('výnosový',320,1)]).
word('výnosy',[r('výnosy',1,12),r('výnos',170,9),r('výnos',339,7),r('Výnosy',1,4),r('výnos',278,1)]).
word('výnosů',[r('výnos',229,28)]).
word('výpomocí',[r('výpomoc',216,1)]).
word('výpovědní',[r('výpovědní',268,1)]).
word('výpočet',[r('výpočet',347,1),r('výpočet',178,1)]).
word('výpočetní',[r('výpočetní',219,1)]).
word('výpočtové',[r('výpočtový',320,2),r('výpočtový',152,1)]).
word('výpočtu',[r('výpočet',347,1),r('výpočet',232,1)]).
word('výpůjčce',[r('výpůjčka',331,3)]).
word('výpůjčky',[r('výpůjčka',221,1)]).
word('výraz',[r('výraz',178,2)]).
word('výrazem',[r('výraz',282,1)]).
word('výrazná',[r('výrazný',159,1)]).
word('výrazně',[r('výrazně',432,1)]).
word('výraznější',[r('výrazný',169,1)]).
word('výroba',[r('výroba',161,4),r('výroba',1,1)]).
word('výrobkem',[r('výrobek',282,1)]).
word('výrobku',[r('výrobek',232,2)]).
word('výrobky',[r('výrobek',339,2),r('Výrobky',1,1),r('výrobek',170,1),r('výrobek',278,1)]).
word('výrobků',[r('výrobek',229,7)]).
word('výrobků,',[r('výrobků,',1,1)]).
word('výrobní',[r('výrobní',268,1),r('výrobní',176,1),r('výrobní',159,1),r('výrobní',191,1)]).
word('výrobního',[r('výrobní',231,1)]).
word('výrobním',[r('výrobní',346,3),r('výrobní',281,1)]).
word('výrobními',[r('výrobní',277,2)]).
word('výrobou',[r('výroba',269,1)]).
word('výrobu',[r('výroba',331,5)]).
word('výroby',[r('výroba',221,16)]).
word('výrobě',[r('výroba',331,10)]).
word('výroční',[r('výroční',329,25),r('výroční',159,8),r('výroční',219,7),r('výroční',152,2),r('výroční',268,1)]).
word('výročí',[r('výročí',241,3),r('výročí',360,2),r('výročí',193,1)]).
word('výročím',[r('výročí',355,1)]).
word('výrůstek',[r('výrůstek',178,1)]).
word('výrůstky',[r('výrůstek',339,1)]).
word('výsadou',[r('výsada',269,1)]).
word('výskající',[r('výskající',43,1)]).
word('výskytu',[r('výskyt',232,2)]).
word('výsledek',[r('výsledek',1,15),r('výsledek',347,6),r('Výsledek',1,6),r('výsledek',178,3)]).
word('výsledkem',[r('výsledek',282,1)]).
word('výsledkových',[r('výsledkový',338,1)]).
word('výsledkově',[r('výsledkově',432,1)]).
word('výsledku',[r('výsledek',347,8),r('výsledek',232,7),r('výsledku',1,5)]).
word('výsledky',[r('výsledek',170,3),r('výsledek',339,1)]).
word('výsledků',[r('výsledek',229,10)]).
word('výsledného',[r('výsledný',231,1)]).
word('výslednému',[r('výsledný',346,1)]).
word('výslovně',[r('výslovně',432,1)]).
word('výstavba',[r('výstavba',161,4)]).
word('výstavbou',[r('výstavba',269,1)]).
word('výstavbu',[r('výstavba',331,3)]).
word('výstavby',[r('výstavba',221,4)]).
word('výstavbě',[r('výstavba',331,2)]).
word('výstavce',[r('výstavce',232,1)]).
word('výstavě',[r('výstava',331,1)]).
word('výstupním',[r('výstupní',290,1)]).
word('výstupy',[r('výstup',170,2),r('výstup',278,1),r('výstup',339,1)]).
word('výtažky',[r('výtažek',170,1)]).
word('vývoj',[r('vývoj',178,1)]).
word('vývoje',[r('vývoj',232,2)]).
word('vývoji',[r('vývoj',347,1)]).
word('vývojových',[r('vývojový',338,1),r('vývojový',228,1)]).
word('výzkum',[r('výzkum',347,2),r('výzkum',178,1)]).
word('výzkumná',[r('výzkumný',159,1)]).
word('výzkumné',[r('výzkumný',219,2)]).
word('výzkumného',[r('výzkumný',231,9)]).
word('výzkumný',[r('výzkumný',176,1)]).
word('výzkumných',[r('výzkumný',228,4),r('výzkumný',215,1)]).
word('výzkumnými',[r('výzkumný',277,1)]).
word('výzkumu',[r('výzkum',232,12),r('výzkum',347,1)]).
word('význam',[r('význam',347,7),r('význam',178,1)]).
word('významnost',[r('významnost',331,5)]).
word('významnosti',[r('významnost',221,7)]).
word('významnou',[r('významný',329,6),r('významný',268,1)]).
word('významná',[r('významný',159,4)]).
word('významné',[r('významný',152,8),r('významný',359,2),r('významný',219,1),r('významný',338,1),r('významný',191,1)]).
word('významnému',[r('významný',359,1)]).
word('významný',[r('významný',346,2)]).
word('významných',[r('významný',215,1),r('významný',228,1)]).
word('významným',[r('významný',281,2),r('významný',354,1)]).
word('významně',[r('významně',432,2)]).
word('významu',[r('význam',232,4),r('význam',347,1)]).
word('výš',[r('vysoko',432,2)]).
word('výše',[r('výše',161,21),r('výše',221,18),r('vysoko',432,6),r('výše',220,1)]).
word('výši',[r('výše',331,53)]).
word('výší',[r('výše',269,2),r('výše',216,1)]).
word('výživa',[r('výživa',161,2)]).
word('výživu',[r('výživa',331,3)]).
word('výživy',[r('výživa',221,2)]).
word('výživě',[r('výživa',331,2)]).
word('včas',[r('včas',432,2)]).
word('včasná',[r('včasný',159,2)]).
word('včel',[r('včela',216,1)]).
word('včely',[r('včela',322,1)]).
word('včera',[r('včera',432,7)]).
word('včerejším',[r('včerejší',359,1)]).
word('včetně',[r('včetně',258,47),r('včetně',432,7)]).
word('věc',[r('věc',331,1)]).
word('věcech',[r('věc',322,1)]).
word('věcem',[r('věc',322,1)]).
word('věci',[r('věc',153,9),r('věc',322,5),r('věci',1,4),r('věc',221,2)]).
word('věcmi',[r('věc',265,1)]).
word('věcné',[r('věcný',329,5),r('věcný',191,2)]).
word('věcného',[r('věcný',240,1)]).
word('věcným',[r('věcný',290,1)]).
word('věcně',[r('věcně',432,3)]).
word('věcí',[r('věc',216,13),r('věcí',1,4)]).
word('věda',[r('věda',161,1)]).
word('vědeckotechnického',[r('vědeckotechnický',231,2)]).
word('vědeckotechnický',[r('vědeckotechnický',176,1)]).
word('vědeckovýzkumné',[r('vědeckovýzkumný',219,2),r('vědeckovýzkumný',338,1),r('vědeckovýzkumný',329,1)]).
word('vědeckovýzkumných',[r('vědeckovýzkumný',228,1)]).
word('vědeckovýzkumnými',[r('vědeckovýzkumný',264,1)]).
word('vědeckých',[r('vědecký',237,1),r('vědecký',228,1)]).
word('vědomí',[r('vědomí',360,1)]).
word('vědy',[r('věda',221,6)]).
word('vědí',[r('vědět',413,1)]).
word('věděl',[r('vědět',75,1)]).
word('vějířem',[r('vějíř',282,1)]).
word('vějířky',[r('vějířek',339,1)]).
word('vějířové',[r('vějířový',169,1)]).
word('věk',[r('věk',347,1)]).
word('věkem',[r('věk',282,1)]).
word('věku',[r('věk',232,5)]).
word('věky',[r('věk',339,1)]).
word('věků',[r('věk',229,2)]).
word('věnce',[r('věnec',339,1)]).
word('věncem',[r('věnec',282,1)]).
word('věnovat',[r('věnovat',64,6)]).
word('věnována',[r('věnovaný',68,3)]).
word('věnujete',[r('věnovat',88,1)]).
word('věnují',[r('věnovat',89,1)]).
word('věrni',[r('věrný',420,3)]).
word('věrnosti',[r('věrnost',221,2)]).
word('věrnou',[r('věrný',329,1)]).
word('věrné',[r('věrný',191,1),r('věrný',152,1)]).
word('věrného',[r('věrný',231,6),r('věrný',240,4)]).
word('věrný',[r('věrný',346,6),r('věrný',176,2)]).
word('věrným',[r('věrný',281,1)]).
word('věru',[r('věru',432,1)]).
word('větrné',[r('větrný',219,1)]).
word('větru',[r('vítr',347,2),r('vítr',232,1)]).
word('větrů',[r('vítr',229,1)]).
word('větrům',[r('větr',339,1)]).
word('větve',[r('větev',221,1)]).
word('věty',[r('věta',221,7)]).
word('větřík',[r('větřík',178,1)]).
word('většinou',[r('většinou',432,2)]).
word('většinovými',[r('většinový',277,1)]).
word('většinu',[r('většina',331,1)]).
word('většiny',[r('většina',221,1)]).
word('větší',[r('velký',329,2),r('velký',152,1)]).
word('věčnost',[r('věčnost',161,1)]).
word('věčnosti',[r('věčnost',221,3)]).
word('věčnou',[r('věčný',329,1)]).
word('věčná',[r('věčný',159,1)]).
word('věčné',[r('věčný',329,2),r('věčný',191,2),r('věčný',219,1)]).
word('věčnému',[r('věčný',346,1)]).
word('věčným',[r('věčný',320,1)]).
word('věčně',[r('věčně',432,1)]).
word('věř',[r('věřit',62,1)]).
word('věře',[r('věřit',96,1)]).
word('věřitelský',[r('věřitelský',176,2)]).
word('věřitelů',[r('věřitel',229,1)]).
word('vřadil',[r('vřadit',129,1)]).
word('vřava',[r('vřava',161,2)]).
word('vřelými',[r('vřelý',287,1)]).
word('vřsr',[r('VŘSR',419,1)]).
word('vša',[r('všechen',234,1)]).
word('všady',[r('všady',432,2)]).
word('však',[r('však',433,39)]).
word('vše',[r('všechen',194,2),r('všechen',155,1),r('všechen',362,1),r('všechno',362,1)]).
word('všecek',[r('všecek',177,1)]).
word('všech',[r('všechen',248,17),r('všechno',248,3),r('všechen',368,2),r('všechno',368,2)]).
word('všechen',[r('všechno',350,2)]).
word('všechna',[r('všechen',188,4),r('všechen',356,3)]).
word('všechno',[r('všechen',362,2),r('všechno',194,2),r('všechno',362,1)]).
word('všechny',[r('všechen',341,6),r('všechen',324,6),r('všechno',324,5),r('všechno',171,2),r('všechen',171,1),r('všechno',341,1),r('všechno',155,1)]).
word('všecka',[r('všecek',188,1)]).
word('všecko',[r('všecek',362,1),r('všecek',194,1)]).
word('všecky',[r('všecek',341,1)]).
word('všedna',[r('všedno',243,1)]).
word('všedních',[r('všední',228,1)]).
word('všeho',[r('všechno',253,1)]).
word('všem',[r('všechno',368,4),r('všechen',368,2),r('všechen',341,1)]).
word('všemi',[r('všechen',298,2),r('všechno',298,1)]).
word('všeobecnou',[r('všeobecný',329,1)]).
word('všeobecného',[r('všeobecný',240,1)]).
word('všestrannou',[r('všestranný',329,1)]).
word('všestranný',[r('všestranný',346,1),r('všestranný',176,1)]).
word('všichni',[r('všechno',171,3)]).
word('všicí',[r('všechen',169,1)]).
word('všt',[r('VŠT',419,1)]).
word('všude',[r('všude',432,2)]).
word('všudy',[r('všudy',432,1)]).
word('všz',[r('VŠZ',419,1)]).
word('vším',[r('všechen',292,3)]).
word('vůbec',[r('vůbec',432,4)]).
word('vůkol',[r('vůkol',432,1)]).
word('vůle',[r('vůle',221,1),r('vůle',161,1)]).
word('vůlí',[r('vůle',269,2)]).
word('vůní',[r('vůně',269,4),r('vůně',216,1)]).
word('vůně',[r('vůně',161,1)]).
word('vůči',[r('vůči',381,4)]).
word('vždy',[r('vždy',432,20)]).
word('vždycky',[r('vždycky',432,1)]).
word('vždyť',[r('vždyť',433,4)]).
word('w)',[r('w)',1,1)]).
word('x.',[r('X.',1,5)]).
word('xantelazma',[r('xantelazma',161,1)]).
word('xantelazmy',[r('xantelazma',322,1)]).
word('xi.',[r('XI.',1,2)]).
word('xiii.',[r('XIII.',1,5)]).
word('z',[r('z',258,253),r('z',1,29)]).
word('za',[r('za',381,176),r('za',258,26),r('za',311,24),r('za',1,21)]).
word('zabezpečena',[r('zabezpečený',122,1)]).
word('zabezpečení',[r('zabezpečení',360,6),r('zabezpečení',241,4),r('zabezpečení',193,2),r('zabezpečení',1,1)]).
word('zabezpečením',[r('zabezpečení',291,1)]).
word('zabezpečit',[r('zabezpečit',390,1)]).
word('zabezpečovací',[r('zabezpečovací',152,1)]).
word('zabezpečovány',[r('zabezpečovaný',67,2)]).
word('zabezpečuje',[r('zabezpečovat',94,1)]).
word('zabezpečují',[r('zabezpečovat',89,2)]).
word('zabit',[r('zabitý',119,1)]).
word('zabraňovala',[r('zabraňovat',407,1)]).
word('zabránila',[r('zabránit',407,1)]).
word('zabýval',[r('zabývat',75,1)]).
word('zacha',[r('Zach',347,1)]).
word('zachováno',[r('zachovaný',395,2)]).
word('zachování',[r('zachování',360,2)]).
word('zachvátí',[r('zachvátit',146,1)]).
word('zachvěješ',[r('zachvět',144,1)]).
word('zachycení',[r('zachycení',360,1)]).
word('zachycovat',[r('zachycovat',390,1)]).
word('zachycují',[r('zachycovat',413,1)]).
word('zadržen',[r('zadržený',393,1)]).
word('zahajovací',[r('zahajovací',219,5),r('zahajovací',152,1)]).
word('zahnán',[r('zahnaný',393,1)]).
word('zahoří',[r('zahořit',142,1)]).
word('zahrabána',[r('zahrabaný',116,1)]).
word('zahrada',[r('zahrada',161,1)]).
word('zahrady',[r('zahrada',153,1)]).
word('zahraniční',[r('zahraniční',219,3),r('zahraniční',268,2),r('zahraniční',320,2),r('zahraniční',159,2),r('zahraniční',338,1),r('zahraniční',169,1)]).
word('zahraničních',[r('zahraniční',338,2),r('zahraniční',228,2)]).
word('zahraničním',[r('zahraniční',346,3)]).
word('zahraničí',[r('zahraničí',241,1)]).
word('zahraničím',[r('zahraničí',291,1)]).
word('zahrne',[r('zahrnout',414,1)]).
word('zahrnou',[r('zahrnout',413,2)]).
word('zahrnout',[r('zahrnout',390,2)]).
word('zahrnované',[r('zahrnovaný',219,1),r('zahrnovaný',320,1)]).
word('zahrnovaných',[r('zahrnovaný',228,1)]).
word('zahrnovat',[r('zahrnovat',390,1)]).
word('zahrnování',[r('zahrnování',241,3)]).
word('zahrnuje',[r('zahrnovat',414,9)]).
word('zahrnuje-li',[r('zahrnuje',1,1)]).
word('zahrnují',[r('zahrnovat',413,3)]).
word('zahrnující',[r('zahrnující',7,1)]).
word('zahrnuta',[r('zahrnutý',397,2)]).
word('zahrnutou',[r('zahrnutý',268,1)]).
word('zahrnuty',[r('zahrnutý',396,6)]).
word('zahrnuté',[r('zahrnutý',152,3)]).
word('zahrnutí',[r('zahrnutí',360,1)]).
word('zahrnutých',[r('zahrnutý',215,2),r('zahrnutý',320,1),r('zahrnutý',228,1)]).
word('zahrádku',[r('zahrádka',331,1)]).
word('zahubení',[r('zahubení',360,1)]).
word('zahájen',[r('zahájený',119,1)]).
word('zahájena',[r('zahájený',397,1)]).
word('zahájení',[r('zahájení',241,8)]).
word('zahájil',[r('zahájit',129,1)]).
word('zahájit',[r('zahájit',390,1),r('zahájit',114,1)]).
word('zahájí',[r('zahájit',414,1),r('zahájit',413,1)]).
word('zainteresovaných',[r('zainteresovaný',215,1)]).
word('zajistit',[r('zajistit',390,8)]).
word('zajistí',[r('zajistit',414,3)]).
word('zajistíme',[r('zajistit',140,1)]).
word('zajištěna',[r('zajištěný',397,1)]).
word('zajištěno',[r('zajištěný',395,1)]).
word('zajištěny',[r('zajištěný',396,1)]).
word('zajištěná',[r('zajištěný',159,1)]).
word('zajištěného',[r('zajištěný',240,1)]).
word('zajištění',[r('zajištění',241,12),r('zajištění',360,8),r('zajištění',193,3),r('zajištění',355,1)]).
word('zajištěním',[r('zajištění',291,3)]).
word('zajištěných',[r('zajištěný',228,1),r('zajištěný',215,1)]).
word('zajišťovací',[r('zajišťovací',346,3),r('zajišťovací',169,1),r('zajišťovací',329,1),r('zajišťovací',219,1),r('zajišťovací',176,1)]).
word('zajišťovacích',[r('zajišťovací',228,2),r('zajišťovací',338,1)]).
word('zajišťovacího',[r('zajišťovací',231,2)]).
word('zajišťovaného',[r('zajišťovaný',240,1)]).
word('zajišťovanému',[r('zajišťovaný',359,1)]).
word('zajišťovaných',[r('zajišťovaný',215,2)]).
word('zajišťovanými',[r('zajišťovaný',264,1)]).
word('zajišťovat',[r('zajišťovat',64,1)]).
word('zajišťován',[r('zajišťovaný',65,1)]).
word('zajišťovány',[r('zajišťovaný',67,1)]).
word('zajišťování',[r('zajišťování',360,2),r('zajišťování',241,1),r('zajišťování',193,1)]).
word('zajišťuje',[r('zajišťovat',94,4),r('zajišťovat',414,3)]).
word('zajišťují',[r('zajišťovat',413,1)]).
word('zajišťujícího',[r('zajišťující',25,1)]).
word('zakladatelské',[r('zakladatelský',219,2)]).
word('zakladatelů',[r('zakladatel',229,1)]).
word('zakládají',[r('zakládat',413,2)]).
word('zakládá',[r('zakládat',94,1)]).
word('zakořeněny',[r('zakořeněný',121,1)]).
word('zakrakoce',[r('zakrákorat',145,1)]).
word('zakryje',[r('zakrýt',414,1)]).
word('zakázkové',[r('zakázkový',329,1)]).
word('zalesněné',[r('zalesněný',320,1)]).
word('založen',[r('založený',393,1)]).
word('založena',[r('založený',397,1),r('založený',122,1)]).
word('založeny',[r('založený',396,1)]).
word('založené',[r('založený',152,1)]).
word('založení',[r('založení',360,1)]).
word('zalíbení',[r('zalíbení',360,1)]).
word('zamezování',[r('zamezování',193,1)]).
word('zamračený',[r('zamračený',176,2)]).
word('zamyšlením',[r('zamyšlení',291,1)]).
word('zamění',[r('zaměnit',142,1)]).
word('zaměstnance',[r('zaměstnanec',339,1)]).
word('zaměstnancem',[r('zaměstnanec',282,1)]).
word('zaměstnanci',[r('zaměstnanec',278,1)]).
word('zaměstnanců',[r('zaměstnanec',229,7)]).
word('zaměstnancům',[r('zaměstnanec',339,2),r('zaměstnancům',1,1)]).
word('zaměstnanosti',[r('zaměstnanost',221,2)]).
word('zaměstnání',[r('zaměstnání',360,1)]).
word('zaměřen',[r('zaměřený',119,1)]).
word('zaměřenou',[r('zaměřený',329,1)]).
word('zaměřené',[r('zaměřený',320,1),r('zaměřený',329,1)]).
word('zaměřit',[r('zaměřit',114,1)]).
word('zaměříme',[r('zaměřit',140,3)]).
word('zanedbání',[r('zanedbání',360,1)]).
word('zanikají',[r('zanikat',89,1)]).
word('zanikající',[r('zanikající',21,8),r('zanikající',7,7),r('zanikající',6,3),r('zanikající',45,1),r('zanikající',1,1)]).
word('zaniká',[r('zanikat',414,1)]).
word('zapadal',[r('zapadat',75,1)]).
word('zapadala',[r('zapadat',71,1)]).
word('zapadne',[r('zapadnout',146,1)]).
word('zapadá',[r('zapadat',94,1)]).
word('zapadáme',[r('zapadat',87,1)]).
word('zapisují',[r('zapisovat',413,2)]).
word('zaplacení',[r('zaplacení',241,1),r('zaplacení',360,1)]).
word('zaplaneme',[r('zaplanout',140,1)]).
word('zaplaveme',[r('zaplavat',411,1)]).
word('zapojení',[r('zapojení',360,1)]).
word('zapomenutého',[r('zapomenutý',231,1)]).
word('zapomeňte',[r('zapomenout',112,1)]).
word('zapomnět’',[r('zapomenout',114,1)]).
word('zapotřebí',[r('zapotřebí',432,1)]).
word('započalo',[r('započít',403,3)]).
word('započatá',[r('započatý',354,1),r('započatý',186,1),r('započatý',159,1)]).
word('započatého',[r('započatý',240,1)]).
word('započatém',[r('započatý',359,1)]).
word('započatému',[r('započatý',359,1)]).
word('započatých',[r('započatý',354,4),r('započatý',228,3)]).
word('započne',[r('započít',414,2)]).
word('zapracovávqá',[r('zapracovávqá',1,1)]).
word('zapsané',[r('zapsaný',359,1)]).
word('zapsaný',[r('zapsaný',346,2)]).
word('zapsány',[r('zapsaný',396,1)]).
word('zapři',[r('zapřít',113,1)]).
word('zardí',[r('zardit',142,1)]).
word('zardělý',[r('zardělý',176,2)]).
word('zaručený',[r('zaručený',346,1)]).
word('zaručuje',[r('zaručovat',414,1)]).
word('zaručujícím',[r('zaručující',34,2)]).
word('zaručí',[r('zaručit',414,1)]).
word('zas',[r('zas',432,11)]).
word('zasazen',[r('zasazený',99,1)]).
word('zase',[r('zase',432,2)]).
word('zasedají',[r('zasedat',89,1)]).
word('zasedání',[r('zasedání',360,1)]).
word('zasety',[r('zasetý',396,1)]).
word('zaskvějí',[r('zaskvět',142,1)]).
word('zasloužil',[r('zasloužit',129,1)]).
word('zaslouží',[r('zasloužit',142,1)]).
word('zaslíbení',[r('zaslíbení',360,1)]).
word('zasmušilí',[r('zasmušilý',169,1)]).
word('zasmušilý',[r('zasmušilý',176,1)]).
word('zasněžená',[r('zasněžený',159,1)]).
word('zastavení',[r('zastavení',360,1)]).
word('zastih’',[r('zastihnout',113,1)]).
word('zastupitelskou',[r('zastupitelský',329,1)]).
word('zastupitelské',[r('zastupitelský',152,1)]).
word('zastupitelských',[r('zastupitelský',228,1)]).
word('zastupující',[r('zastupující',9,1)]).
word('zastírala',[r('zastírat',407,1)]).
word('zastřela',[r('zastřít',125,1)]).
word('zasáhly',[r('zasáhnout',406,1)]).
word('zasít',[r('zasít',390,1)]).
word('zatemněn',[r('zatemněný',393,1)]).
word('zato',[r('zato',440,1)]).
word('zatím',[r('zatím',432,4)]).
word('zatínají',[r('zatínat',89,1)]).
word('zatížení',[r('zatížení',193,1),r('zatížení',360,1)]).
word('zavazujeme',[r('zavazovat',87,3)]).
word('zavedena',[r('zavedený',397,6)]).
word('zavedla',[r('zavést',125,1)]).
word('zavlažíme',[r('zavlažit',140,1)]).
word('zavolám',[r('zavolat',143,1)]).
word('zavrhuje',[r('zavrhovat',94,1)]).
word('završit',[r('završit',114,1)]).
word('zavzni',[r('zaznít',113,1)]).
word('zaváděly',[r('zavádět',81,1)]).
word('zaváděno',[r('zaváděný',66,1)]).
word('zavádění',[r('zavádění',360,5),r('zavádění',241,1)]).
word('zavěšuje',[r('zavěšovat',94,1)]).
word('zaznamenat',[r('zaznamenat',390,1)]).
word('zaznamenání',[r('zaznamenání',241,1)]).
word('zaznamenávají',[r('zaznamenávat',413,1)]).
word('zaznamenávat',[r('zaznamenávat',390,2)]).
word('zaznamenává',[r('zaznamenávat',414,1)]).
word('zazní',[r('zaznít',142,1)]).
word('zazněla',[r('zaznít',407,1)]).
word('zazpívá',[r('zazpívat',146,1)]).
word('zaúčtovala',[r('zaúčtovat',407,1)]).
word('zaúčtovanou',[r('zaúčtovaný',329,1)]).
word('zaúčtovaná',[r('zaúčtovaný',159,1)]).
word('zaúčtované',[r('zaúčtovaný',338,1),r('zaúčtovaný',152,1)]).
word('zaúčtovaného',[r('zaúčtovaný',240,1)]).
word('zaúčtovaný',[r('zaúčtovaný',176,1)]).
word('zaúčtovat',[r('zaúčtovat',390,2)]).
word('zaúčtováno',[r('zaúčtovaný',395,1)]).
word('zaúčtovány',[r('zaúčtovaný',396,3)]).
word('zaúčtování',[r('zaúčtování',360,4),r('zaúčtování',241,3),r('zaúčtování',187,1)]).
word('zaúčtuje',[r('zaúčtovat',414,8)]).
word('zaúčtují',[r('zaúčtovat',413,3)]).
word('začleněných',[r('začleněný',215,1)]).
word('začnem',[r('začít',143,1)]).
word('začátkem',[r('začátek',282,1)]).
word('začínajícím',[r('začínající',46,1)]).
word('začínat',[r('začínat',390,1)]).
word('začíná',[r('začínat',414,1),r('začínat',94,1)]).
word('zařadit',[r('zařadit',114,1)]).
word('zařazeno',[r('zařazený',120,1)]).
word('zařazená',[r('zařazený',354,1)]).
word('zařazené',[r('zařazený',359,1),r('zařazený',169,1)]).
word('zařazením',[r('zařazení',291,1)]).
word('zařazované',[r('zařazovaný',219,1)]).
word('zařazování',[r('zařazování',360,1)]).
word('zařízení',[r('zařízení',360,2),r('zařízení',241,2),r('zařízení',355,1),r('zařízení',187,1)]).
word('zařízeních',[r('zařízení',355,1)]).
word('zařízením',[r('zařízení',291,1)]).
word('zaškolení',[r('zaškolení',360,1)]).
word('zbledla',[r('zblednout',125,1)]).
word('zbojců',[r('zbojec',229,1)]).
word('zbořen',[r('zbořený',119,1)]).
word('zboží',[r('zboží',241,7),r('zboží',1,3),r('Zboží',1,2),r('zboží',193,1),r('zboží',360,1)]).
word('zbožím',[r('zboží',291,1)]).
word('zbraslavi',[r('Zbraslav',331,4)]).
word('zbude',[r('zbýt',146,1)]).
word('zbylé',[r('zbylý',219,1)]).
word('zbytečné',[r('zbytečný',152,1)]).
word('zbytečného',[r('zbytečný',231,3)]).
word('zbytkovou',[r('zbytkový',268,2),r('zbytkový',329,1)]).
word('zbytková',[r('zbytkový',159,1)]).
word('zbytkové',[r('zbytkový',219,3)]).
word('zcela',[r('zcela',432,7)]).
word('zcizila',[r('zcizit',407,1)]).
word('zda',[r('zda',440,15)]).
word('zdají',[r('zdát',89,1)]).
word('zdaleka',[r('zdaleka',432,1)]).
word('zdaněním',[r('zdaněním',1,1)]).
word('zdar',[r('zdar',347,1)]).
word('zdařilou',[r('zdařilý',329,1)]).
word('zdařilé',[r('zdařilý',329,1),r('zdařilý',191,1)]).
word('zde',[r('zde',432,10)]).
word('zdej',[r('zdát',62,1)]).
word('zdokonalovaných',[r('zdokonalovaný',228,1)]).
word('zdokonalovat',[r('zdokonalovat',64,1)]).
word('zdokumentován',[r('zdokumentovaný',393,1)]).
word('zdravotní',[r('zdravotní',329,2),r('zdravotní',359,2),r('zdravotní',152,1),r('zdravotní',176,1)]).
word('zdravotního',[r('zdravotní',240,6),r('zdravotního',1,1)]).
word('zdravotním',[r('zdravotní',346,2)]).
word('zdravotně',[r('zdravotně',432,1)]).
word('zdravé',[r('zdravý',219,1),r('zdravý',169,1)]).
word('zdraví',[r('zdraví',360,4)]).
word('zdroj',[r('zdroj',347,1)]).
word('zdroje',[r('zdroj',232,1),r('zdroj',339,1)]).
word('zdroji',[r('zdroj',278,1)]).
word('zdrojů',[r('zdroj',229,5)]).
word('zdvihají',[r('zdvihat',89,1)]).
word('zdvíhaly',[r('zdvíhat',73,1)]).
word('zdvíhá',[r('zdvihat',94,1)]).
word('zdá',[r('zdát',94,5),r('zdát',414,3)]).
word('zdát',[r('zdát',64,1)]).
word('zdůraznil',[r('zdůraznit',129,2)]).
word('zdůraznila',[r('zdůraznit',135,1)]).
word('zdůrazňuje',[r('zdůrazňovat',94,2)]).
word('zdůrazňujeme',[r('zdůrazňovat',87,1)]).
word('zdůvodnitelná',[r('zdůvodnitelný',159,1)]).
word('zdůvodněním',[r('zdůvodnění',291,2)]).
word('ze',[r('z',258,41),r('ze',1,2)]).
word('zefektivnění',[r('zefektivnění',360,1),r('zefektivnění',241,1)]).
word('zefektivňovat',[r('zefektivňovat',390,1)]).
word('zejména',[r('zejména',432,77)]).
word('zeleniny',[r('zelenina',221,1)]).
word('zelenku',[r('Zelenka',347,1)]).
word('zelenou',[r('zelený',329,1)]).
word('zem',[r('země',161,2),r('země',331,1)]).
word('zemi',[r('země',331,4)]).
word('zeminami',[r('zemina',265,1)]).
word('zemáky',[r('zemák',339,1)]).
word('zemí',[r('země',216,4)]).
word('zemích',[r('země',322,2)]).
word('země',[r('země',221,5),r('země',161,3)]).
word('zemědělce',[r('zemědělec',339,1)]).
word('zemědělská',[r('zemědělský',159,1)]).
word('zemědělské',[r('zemědělský',219,6),r('zemědělský',329,1),r('zemědělský',152,1)]).
word('zemědělského',[r('zemědělský',231,3)]).
word('zemědělských',[r('zemědělský',215,2),r('zemědělský',228,1)]).
word('zemědělskými',[r('zemědělský',277,2)]).
word('zemědělství',[r('zemědělství',241,6),r('zemědělství',360,4),r('zemědělství',193,1)]).
word('zemědělští',[r('zemědělský',169,1)]).
word('zeměpisných',[r('zeměpisný',228,3),r('zeměpisný',215,1)]).
word('zeptali',[r('zeptat',127,1)]).
word('zevní',[r('zevní',329,1),r('zevní',338,1)]).
word('zevním',[r('zevní',338,1),r('zevní',346,1)]).
word('zevními',[r('zevní',277,1)]).
word('zhltne',[r('zhltnout',146,1)]).
word('zhnisají',[r('zhnisat',142,1)]).
word('zhnusena',[r('zhnusený',116,1)]).
word('zhnědnutím',[r('zhnědnutí',291,1)]).
word('zhodnoceny',[r('zhodnocený',121,1)]).
word('zhodnocení',[r('zhodnocení',241,10),r('zhodnocení',360,8),r('zhodnocení',193,6)]).
word('zhoršuje',[r('zhoršovat',94,2)]).
word('zhouba',[r('zhouba',161,1)]).
word('zhruba',[r('zhruba',432,2)]).
word('zhrubělou',[r('zhrubělý',329,2)]).
word('zhubenělá',[r('zhubenělý',186,1)]).
word('zhřešil',[r('zhřešit',129,1)]).
word('zima',[r('zima',161,1)]).
word('zimy',[r('zima',221,1)]).
word('zimě',[r('zima',331,2)]).
word('zisk',[r('zisk',347,2),r('zisk',178,1)]).
word('zisku',[r('zisk',232,50),r('zisk',347,8),r('zisku',1,1)]).
word('zisky',[r('zisk',170,1),r('zisk',339,1)]).
word('zisků',[r('zisk',229,1)]).
word('zjasnily',[r('zjasnit',127,1)]).
word('zjednodušeném',[r('zjednodušený',346,17)]).
word('zjednodušený',[r('zjednodušený',176,1)]).
word('zjednodušeným',[r('zjednodušený',281,1)]).
word('zjevech',[r('zjev',339,1)]).
word('zjevů',[r('zjev',229,1)]).
word('zjistila',[r('zjistit',407,1)]).
word('zjistily',[r('zjistit',406,1)]).
word('zjistit',[r('zjistit',390,5),r('zjistit',114,1)]).
word('zjistí',[r('zjistit',414,3),r('zjistit',413,2)]).
word('zjistí-li',[r('Zjistí',426,2)]).
word('zjizvena',[r('zjizvený',116,1)]).
word('zjištěn',[r('zjištěný',393,1)]).
word('zjištěnou',[r('zjištěný',268,2)]).
word('zjištěná',[r('zjištěný',159,4)]).
word('zjištěného',[r('zjištěný',231,2)]).
word('zjištěném',[r('zjištěný',359,1)]).
word('zjištěnému',[r('zjištěný',346,1)]).
word('zjištění',[r('zjištění',360,4),r('zjištění',241,1)]).
word('zjištěný',[r('zjištěný',176,8),r('zjištěný',346,3)]).
word('zjištěných',[r('zjištěný',228,1)]).
word('zjištěným',[r('zjištěný',281,1)]).
word('zjišťovacích',[r('zjišťovací',215,1)]).
word('zjišťovat',[r('zjišťovat',390,1)]).
word('zjišťování',[r('zjišťování',241,3),r('zjišťování',360,3),r('zjišťování',193,1)]).
word('zjišťováním',[r('zjišťování',291,1)]).
word('zjišťuje',[r('zjišťovat',414,2)]).
word('zjišťují',[r('zjišťovat',413,4)]).
word('zklamalo',[r('zklamat',132,1)]).
word('zklamání',[r('zklamání',193,1)]).
word('zkompletovány',[r('zkompletovaný',396,1)]).
word('zkoušky',[r('zkouška',221,1),r('zkouška',153,1)]).
word('zkracují',[r('zkracovat',89,1)]).
word('zkreslení',[r('zkreslení',360,1)]).
word('zkropená',[r('zkropený',102,1)]).
word('zkrotí',[r('zkrotit',146,1)]).
word('zkrvavělou',[r('zkrvavělý',329,1)]).
word('zkuste',[r('zkusit',388,1)]).
word('zkušenosti',[r('zkušenost',153,2)]).
word('zkušeností',[r('zkušenost',216,2)]).
word('zkvalitnění',[r('zkvalitnění',241,1)]).
word('zkvalitňování',[r('zkvalitňování',360,1)]).
word('zlatou',[r('zlatý',329,1),r('zlatý',268,1)]).
word('zlatá',[r('zlatý',354,1)]).
word('zlatí',[r('zlatit',94,1)]).
word('zlatých',[r('zlatý',215,1)]).
word('zlatým',[r('zlatý',320,1)]).
word('zlatě',[r('zlato',360,1)]).
word('zlepšené',[r('zlepšený',338,1)]).
word('zlepšeného',[r('zlepšený',231,1)]).
word('zlepšení',[r('zlepšení',193,3),r('zlepšení',360,1)]).
word('zlepšením',[r('zlepšení',291,2)]).
word('zlepšit',[r('zlepšit',114,1)]).
word('zlepšování',[r('zlepšování',360,2)]).
word('zlepšuje',[r('zlepšovat',94,1)]).
word('zlepší',[r('zlepšit',146,1)]).
word('zlepšíme',[r('zlepšit',140,1)]).
word('zlobou',[r('zloba',269,1)]).
word('zlobú',[r('zloba',260,1)]).
word('zlomena',[r('zlomený',116,1)]).
word('zlomil',[r('zlomit',129,1)]).
word('zlosti',[r('zlost',161,1)]).
word('zloupí',[r('zloupit',146,1)]).
word('zločinů',[r('zločin',229,1)]).
word('zlém',[r('zlý',346,1)]).
word('zlíbanou',[r('zlíbaný',105,1)]).
word('zmatků',[r('zmatek',229,1)]).
word('zmenšuje',[r('zmenšovat',94,1)]).
word('zmizela',[r('zmizet',407,1)]).
word('zmizet',[r('zmizet',390,1)]).
word('zmlk',[r('zmlknout',100,1)]).
word('zmlkal',[r('zmlkat',75,1)]).
word('zmocňovací',[r('zmocňovací',191,1)]).
word('zmrzlou',[r('zmrzlý',329,1)]).
word('zmáhá',[r('zmáhat',94,1)]).
word('zmínil',[r('zmínit',129,1)]).
word('změkčují',[r('změkčovat',89,1)]).
word('změn',[r('změna',216,10)]).
word('změna',[r('změna',161,6),r('Změna',1,4)]).
word('změnami',[r('změna',265,4)]).
word('změnilo',[r('změnit',132,1)]).
word('změnit',[r('změnit',390,4)]).
word('změnou',[r('změna',269,2)]).
word('změnu',[r('změna',331,9)]).
word('změny',[r('změna',221,14),r('změna',153,14),r('změna',322,4),r('Změny',1,1)]).
word('změnách',[r('změna',322,11)]).
word('změnám',[r('změna',322,2)]).
word('změní',[r('změnit',146,1)]).
word('změní-li',[r('Změní',426,1)]).
word('změně',[r('změna',331,9)]).
word('změněn',[r('změněný',393,1)]).
word('znakem',[r('znak',282,1)]).
word('znaky',[r('znak',278,2)]).
word('znalce',[r('znalec',232,5)]).
word('znalcem',[r('znalec',282,1)]).
word('znalecké',[r('znalecký',169,1),r('znalecký',359,1)]).
word('znalost',[r('znalost',161,1)]).
word('znalostech',[r('znalost',322,1)]).
word('znamená',[r('znamenat',414,3),r('znamenat',94,1)]).
word('znaménky',[r('znaménko',288,1)]).
word('znehodnocení',[r('znehodnocení',241,4),r('znehodnocení',193,3)]).
word('zneužitím',[r('zneužití',291,1)]).
word('zničené',[r('zničený',169,1)]).
word('zničení',[r('zničení',241,1)]).
word('zničením',[r('zničení',291,1)]).
word('znova',[r('znova',432,1)]).
word('znovu',[r('znovu',432,3)]).
word('znovuvytvoření',[r('znovuvytvoření',193,1)]).
word('znám',[r('známý',422,3)]).
word('známa',[r('známý',431,5)]).
word('známky',[r('známka',322,1)]).
word('známo',[r('známý',425,2)]).
word('známou',[r('známý',329,1)]).
word('známy',[r('známý',428,4)]).
word('známý',[r('známý',176,1)]).
word('znát',[r('znát',390,1)]).
word('znáte',[r('znát',88,1)]).
word('zní',[r('znít',94,1)]).
word('znějí',[r('znít',89,1)]).
word('zněla',[r('znít',71,1)]).
word('znění',[r('znění',360,21)]).
word('zo',[r('ZO',419,6)]).
word('zobrazen',[r('zobrazený',393,1)]).
word('zobrazení',[r('zobrazení',241,4),r('zobrazení',193,2)]).
word('zobrazovat',[r('zobrazovat',390,1)]).
word('zodpovědný',[r('zodpovědný',346,1)]).
word('zohlednit',[r('zohlednit',390,1)]).
word('zohlední',[r('zohlednit',413,1)]).
word('zohlednění',[r('zohlednění',360,1)]).
word('zohledněním',[r('zohlednění',291,2)]).
word('zohledňuje',[r('zohledňovat',414,4)]).
word('zora',[r('zora',161,1)]).
word('zoru',[r('zora',331,1)]).
word('zoufalé',[r('zoufalý',159,1)]).
word('zoufalý',[r('zoufalý',346,1)]).
word('zove',[r('zvát',94,1)]).
word('zoře',[r('zoře',148,1)]).
word('zpiju',[r('zpít',143,1)]).
word('zpracovanými',[r('zpracovaný',277,1)]).
word('zpracován',[r('zpracovaný',119,2)]).
word('zpracována',[r('zpracovaný',122,2)]).
word('zpracování',[r('zpracování',241,2)]).
word('zpracováním',[r('zpracování',291,1)]).
word('zpracovávat',[r('zpracovávat',64,1)]).
word('zpracovává',[r('zpracovávat',94,3)]).
word('zpravidla',[r('zpravidla',432,4)]).
word('zpravodaj',[r('zpravodaj',178,1)]).
word('zpravodaji',[r('zpravodaj',347,1)]).
word('zpravodajské',[r('zpravodajský',320,1)]).
word('zprostředkovaně',[r('zprostředkovaně',432,1)]).
word('zprostředkování',[r('zprostředkování',360,1)]).
word('zpráva',[r('zpráva',161,12)]).
word('zprávou',[r('zpráva',269,2)]).
word('zprávu',[r('zpráva',331,27)]).
word('zprávy',[r('zpráva',221,11),r('zpráva',153,3)]).
word('zprávě',[r('zpráva',331,1)]).
word('zpyšněli',[r('zpyšnět',127,1)]).
word('zpáteční',[r('zpáteční',329,1)]).
word('zpíjet',[r('zpíjet',64,1)]).
word('zpíval',[r('zpívat',75,2)]).
word('zpět',[r('zpět',432,3)]).
word('zpěvného',[r('zpěvný',240,1)]).
word('zpřesnění',[r('zpřesnění',241,1)]).
word('zpřesňovat',[r('zpřesňovat',64,1)]).
word('zpříma',[r('zpříma',432,1)]).
word('zpřísněného',[r('zpřísněný',231,1)]).
word('způsob',[r('způsob',347,14),r('způsob',178,14),r('způsoba',216,1)]).
word('způsobech',[r('způsob',339,1)]).
word('způsobem',[r('způsob',282,36)]).
word('způsobeno',[r('způsobený',120,2)]).
word('způsobilost',[r('způsobilost',331,1)]).
word('způsobilého',[r('způsobilý',231,8)]).
word('způsobu',[r('způsob',232,9),r('způsob',347,7)]).
word('způsobuje',[r('způsobovat',94,1)]).
word('způsobují',[r('způsobovat',89,1)]).
word('způsoby',[r('způsob',170,9),r('způsoba',221,5),r('způsob',339,3),r('způsob',278,1)]).
word('způsobů',[r('způsob',229,3)]).
word('zraje',[r('zrát',94,1)]).
word('zrak',[r('zrak',347,1)]).
word('zraky',[r('zrak',278,2),r('zrak',339,1)]).
word('zraků',[r('zrak',229,1)]).
word('zrnitostně',[r('zrnitostně',432,1)]).
word('zrudne',[r('zrudnout',146,1)]).
word('zrušení',[r('zrušení',241,4),r('zrušení',360,1)]).
word('zrušují',[r('zrušovat',413,1)]).
word('zruší',[r('zrušit',414,2)]).
word('zrádný',[r('zrádný',176,1)]).
word('zrálo',[r('zrát',78,1)]).
word('zsinalá',[r('zsinalý',159,1),r('zsinalý',102,1)]).
word('ztemnělé',[r('ztemnělý',329,1)]).
word('ztracené',[r('ztracený',169,1)]).
word('ztrhaného',[r('ztrhaný',231,1)]).
word('ztrouchnivělé',[r('ztrouchnivělý',191,1)]).
word('ztrát',[r('ztráta',216,2)]).
word('ztráta',[r('ztráta',161,2)]).
word('ztrátou',[r('ztráta',269,2)]).
word('ztráty',[r('ztráta',221,47),r('ztráta',322,4),r('ztráta',153,2)]).
word('ztuhlá',[r('ztuhlý',102,1)]).
word('zub',[r('zub',178,1)]).
word('zuby',[r('zub',170,1)]).
word('zuzana',[r('Zuzana',161,1)]).
word('zvadnul',[r('zvadnout',129,1)]).
word('zvad’',[r('zvadnout',146,1)]).
word('zvaného',[r('zvaný',240,1)]).
word('zvedá',[r('zvedat',94,1)]).
word('zvelebení',[r('zvelebení',193,2)]).
word('zvenčí',[r('zvenčí',432,1)]).
word('zveřejnila',[r('zveřejnit',407,1)]).
word('zveřejnit',[r('zveřejnit',390,3)]).
word('zveřejní',[r('zveřejnět',414,1)]).
word('zveřejněny',[r('zveřejněný',396,2)]).
word('zveřejnění',[r('zveřejnění',193,2),r('zveřejnění',241,2),r('zveřejnění',360,1)]).
word('zveřejněný',[r('zveřejněný',176,1)]).
word('zveřejňované',[r('zveřejňovaný',169,1)]).
word('zveřejňování',[r('zveřejňování',241,2),r('zveřejňování',193,1)]).
word('zveřejňují',[r('zveřejňovat',413,4)]).
word('zvlažen',[r('svlažený',119,1)]).
word('zvláštní',[r('zvláštní',176,17),r('zvláštní',346,4),r('zvláštní',169,2),r('zvláštní',329,1),r('zvláštní',338,1),r('zvláštní',219,1)]).
word('zvláštních',[r('zvláštní',228,24),r('zvláštní',338,1),r('zvláštní',215,1)]).
word('zvláštního',[r('zvláštní',231,31)]).
word('zvláštním',[r('zvláštní',281,3)]).
word('zvláštními',[r('zvláštní',277,5)]).
word('zvláštnímu',[r('zvláštní',346,1)]).
word('zvláště',[r('zvláště',432,3)]).
word('zvlášť',[r('zvlášť',432,5)]).
word('zvolená',[r('zvolený',159,2)]).
word('zvolené',[r('zvolený',152,1)]).
word('zvolit',[r('zvolit',390,1),r('zvolit',114,1)]).
word('zvolna',[r('zvolna',432,2)]).
word('zvolí',[r('zvolit',414,1)]).
word('zvonková',[r('Zvonková',159,1)]).
word('zvonění',[r('zvonění',360,1)]).
word('zvuky',[r('zvuk',278,1)]).
word('zvuků',[r('zvuk',229,2)]).
word('zvykla',[r('zvyknout',135,1)]).
word('zvyšování',[r('zvyšování',360,3),r('zvyšování',193,1),r('zvyšování',241,1)]).
word('zvyšuje',[r('zvyšovat',414,2)]).
word('zvyšují',[r('zvyšovat',413,1),r('zvyšovat',89,1)]).
word('zvát',[r('zvát',64,1)]).
word('zváti',[r('zvát',64,1)]).
word('zvíte',[r('zvědět',141,1)]).
word('zvířat',[r('zvíře',238,6)]).
word('zvířata',[r('zvířata',1,7),r('zvíře',355,4),r('zvíře',187,2),r('Zvířata',1,1)]).
word('zvířatech',[r('zvíře',355,1)]).
word('zvýrazněna',[r('zvýrazněný',397,1)]).
word('zvýšeno',[r('zvýšený',395,1)]).
word('zvýšenou',[r('zvýšený',268,2),r('zvýšený',329,2)]).
word('zvýšené',[r('zvýšený',359,2),r('zvýšený',219,1),r('zvýšený',329,1)]).
word('zvýšeném',[r('zvýšený',359,1)]).
word('zvýšení',[r('zvýšení',193,7),r('zvýšení',360,6),r('zvýšení',241,2)]).
word('zvýšených',[r('zvýšený',228,1)]).
word('zvýšit',[r('zvýšit',114,2)]).
word('zvýší',[r('zvýšit',414,1)]).
word('zvýšíme',[r('zvýšit',140,1)]).
word('záchranný',[r('záchranný',176,1)]).
word('záchvěvy',[r('záchvěv',170,1)]).
word('zádumčivé',[r('zádumčivý',191,1)]).
word('záhadné',[r('záhadný',191,1)]).
word('záhadně',[r('záhadně',432,1)]).
word('záhrobí',[r('záhrobí',360,1)]).
word('záhy',[r('záhy',432,1)]).
word('záhyby',[r('záhyb',170,2),r('záhyb',339,1)]).
word('zájem',[r('zájem',178,1),r('zájem',347,1)]).
word('zájmovou',[r('zájmový',329,1)]).
word('zájmové',[r('zájmový',329,1)]).
word('zájmu',[r('zájem',232,2),r('zájem',347,2)]).
word('zájmy',[r('zájem',339,2)]).
word('základ',[r('základ',178,1)]).
word('základem',[r('základ',282,2)]).
word('základnou',[r('základna',269,2)]).
word('základní',[r('základní',176,6),r('základní',346,3),r('Základní',1,2),r('základní',329,2),r('základní',1,1),r('základní',268,1),r('základní',338,1),r('základní',219,1)]).
word('základních',[r('základní',215,1)]).
word('základního',[r('základní',231,4),r('základního',1,1)]).
word('základním',[r('základní',346,2),r('základní',281,1)]).
word('základu',[r('základ',232,2)]).
word('základě',[r('základ',347,34)]).
word('zákon',[r('zákon',178,22),r('zákon',347,2),r('zákon',1,1)]).
word('zákon_č._593/1992_sb.',[r('zákon',1,1)]).
word('zákona',[r('zákon',232,52)]).
word('zákona_č._111/1990_sb.',[r('zákona',1,1)]).
word('zákona_č._117/1994_sb.,_zákona_č._227/1997_sb.,_zákona_č._492/2000_sb.,_zákona_č._353/2001_sb._a_zákona_č._437/2003_sb.',[r('zákona',1,1)]).
word('zákona_č._125/2008_sb.',[r('zákona',1,1)]).
word('zákona_č._128/1989_sb.',[r('zákona',1,1)]).
word('zákona_č._563/1991_sb.',[r('zákona',1,4)]).
word('zákonem',[r('zákon',282,19)]).
word('zákonitostí',[r('zákonitost',216,1)]).
word('zákonné',[r('zákonný',169,2),r('zákonný',329,1)]).
word('zákonodárných',[r('zákonodárný',338,1)]).
word('zákonu',[r('zákon',347,1)]).
word('zákoníku',[r('zákoník',232,2)]).
word('zákrok',[r('zákrok',178,3),r('zákrok',347,2)]).
word('záleží',[r('záležet',94,2)]).
word('zálivech',[r('záliv',339,2)]).
word('záloh',[r('záloha',216,6)]).
word('zálohy',[r('zálohy',1,12),r('záloha',322,5),r('záloha',153,2),r('záloha',221,1)]).
word('záložna',[r('záložna',161,1)]).
word('záminkou',[r('záminka',269,1)]).
word('záměna',[r('záměna',161,1)]).
word('záměnou',[r('záměna',269,1)]).
word('záměr',[r('záměr',178,3),r('záměr',347,1)]).
word('záměru',[r('záměr',232,1),r('záměr',347,1)]).
word('zánik',[r('zánik',178,1)]).
word('zánikem',[r('zánik',282,2)]).
word('zániku',[r('zánik',232,4),r('zánik',347,1)]).
word('zánět',[r('zánět',178,1)]).
word('západ',[r('západ',347,2)]).
word('západu',[r('západ',232,1)]).
word('zápis',[r('zápis',178,1)]).
word('zápisem',[r('zápis',282,1)]).
word('zápisu',[r('zápis',232,22),r('zápis',347,4)]).
word('zápisy',[r('zápis',170,8),r('zápis',339,3),r('zápis',278,2),r('zápisy',1,1)]).
word('zápisů',[r('zápis',229,1)]).
word('záplavě',[r('záplava',331,2)]).
word('zápolením',[r('zápolení',291,1)]).
word('zápornou',[r('záporný',329,3)]).
word('záporného',[r('záporný',231,3)]).
word('záporný',[r('záporný',176,2),r('Záporný',1,1),r('záporný',346,1)]).
word('zápočet',[r('zápočet',178,1)]).
word('zároveň',[r('zároveň',432,7)]).
word('zárukou',[r('záruka',269,1)]).
word('záruky',[r('záruka',322,1)]).
word('záruční',[r('záruční',159,1)]).
word('zásad',[r('zásada',216,2)]).
word('zásadní',[r('zásadní',152,1)]).
word('zásadou',[r('zásada',269,1)]).
word('zásadu',[r('zásada',331,3)]).
word('zásady',[r('zásada',153,3),r('zásada',221,1),r('zásada',322,1)]).
word('zásadách',[r('zásada',322,1)]).
word('zásadě',[r('zásada',331,1)]).
word('zásah',[r('zásah',347,1)]).
word('zásahy',[r('zásah',278,1)]).
word('zásluhy',[r('zásluha',322,1)]).
word('záslužná',[r('záslužný',159,1)]).
word('zásob',[r('zásoba',216,29)]).
word('zásobami',[r('zásoba',265,1)]).
word('zásoby',[r('zásoba',153,5),r('zásoba',221,5),r('zásoby',1,2),r('zásoba',322,2),r('Zásoby',1,1)]).
word('zásobách',[r('zásoba',322,6)]).
word('zástavním',[r('zástavní',290,1)]).
word('zástupci',[r('zástupce',170,1)]).
word('zástupců',[r('zástupce',229,1)]).
word('zástupů',[r('zástup',229,1)]).
word('závad',[r('závada',216,2)]).
word('závazek',[r('závazek',178,4),r('závazek',347,3)]).
word('závazkem',[r('závazek',282,1)]).
word('závazkovou',[r('závazkový',268,1)]).
word('závazková',[r('závazkový',159,1)]).
word('závazkové',[r('závazkový',329,1)]).
word('závazku',[r('závazek',232,8),r('závazek',347,2)]).
word('závazky',[r('závazek',339,41),r('závazek',170,21),r('Závazky',1,15),r('závazek',278,4),r('závazky',1,4)]).
word('závazků',[r('závazek',229,84)]).
word('závazkům',[r('závazek',339,2)]).
word('závazný',[r('závazný',176,1)]).
word('závazně',[r('závazně',432,1)]).
word('závažnosti',[r('závažnost',331,1)]).
word('závažnou',[r('závažný',329,1)]).
word('závažných',[r('závažný',237,1)]).
word('závisejí',[r('záviset',89,1)]).
word('závislosti',[r('závislost',331,2)]).
word('závislé',[r('závislý',219,3)]).
word('závist',[r('závist',161,2)]).
word('závodech',[r('závod',339,1)]).
word('závodů',[r('závod',229,1)]).
word('závoj',[r('závoj',347,1)]).
word('závěr',[r('závěr',347,1)]).
word('závěrce',[r('závěrka',331,37)]).
word('závěrek',[r('závěrka',216,12)]).
word('závěrečná',[r('závěrečný',159,4),r('závěrečný',186,1)]).
word('závěrečných',[r('závěrečný',215,1)]).
word('závěrka',[r('závěrka',161,53),r('závěrka',1,1)]).
word('závěrkou',[r('závěrka',269,5)]).
word('závěrku',[r('závěrka',331,61)]).
word('závěrky',[r('závěrka',221,96),r('závěrka',153,6),r('závěrka',322,5)]).
word('závěrkách',[r('závěrka',322,1)]).
word('závěrů',[r('závěr',229,2)]).
word('zázemí',[r('zázemí',360,1)]).
word('záznam',[r('záznam',178,30),r('záznam',347,13)]).
word('záznamech',[r('záznam',339,7)]).
word('záznamem',[r('záznam',282,18)]).
word('záznamu',[r('záznam',232,34),r('záznam',347,5)]).
word('záznamy',[r('záznam',339,23),r('záznam',170,13),r('záznam',278,7)]).
word('záznamů',[r('záznam',229,36)]).
word('zázrak',[r('zázrak',178,1)]).
word('zázrakem',[r('zázrak',282,2)]).
word('zázraky',[r('zázrak',278,1)]).
word('zázračnými',[r('zázračný',264,1)]).
word('zář',[r('zář',161,3),r('záře',331,2)]).
word('záření',[r('záření',360,1)]).
word('zářením',[r('záření',291,1)]).
word('zářivá',[r('zářivý',159,1)]).
word('září',[r('zářit',94,1)]).
word('zášeru',[r('zášer',232,1)]).
word('záště',[r('zášť',221,1)]).
word('zírají',[r('zírat',89,1)]).
word('získala',[r('získat',135,1)]).
word('získalo',[r('získat',132,1)]).
word('získaných',[r('získaný',228,1)]).
word('získat',[r('získat',390,1)]).
word('získána',[r('získaný',397,1)]).
word('získány',[r('získaný',121,1)]).
word('získání',[r('získání',360,4)]).
word('získávat',[r('získávat',64,2)]).
word('zúrodnění',[r('zúrodnění',360,1)]).
word('zúrodňovacích',[r('zúrodňovací',237,1)]).
word('zúrodňování',[r('zúrodňování',360,3),r('zúrodňování',241,2)]).
word('zúčastněnou',[r('zúčastněný',268,2)]).
word('zúčastněná',[r('zúčastněný',159,3),r('zúčastněná',1,1)]).
word('zúčastněné',[r('zúčastněný',219,3),r('zúčastněný',152,2)]).
word('zúčastněných',[r('zúčastněný',215,2)]).
word('zúčtován',[r('zúčtovaný',393,1)]).
word('zúčtování',[r('zúčtování',360,4),r('zúčtování',241,3),r('zúčtování',193,2)]).
word('zčásti',[r('zčásti',432,2)]).
word('zředěný',[r('zředěný',176,1)]).
word('zřekla',[r('zřeknout',135,1)]).
word('zřel',[r('zřít',75,2)]).
word('zřelť',[r('zřít',58,1)]).
word('zřetelem',[r('zřetel',282,3)]).
word('zřeteli',[r('zřetel',347,1)]).
word('zřizovací',[r('Zřizovací',1,2),r('zřizovací',338,1),r('zřizovací',169,1)]).
word('zřizovacími',[r('zřizovací',277,1)]).
word('zřizovat',[r('zřizovat',390,1)]).
word('zřizovatel',[r('zřizovatel',178,2)]).
word('zřídila',[r('zřídit',125,1)]).
word('zřídka',[r('zřídka',432,1)]).
word('zřídla',[r('zřídlo',187,1)]).
word('zřítelnic',[r('zřítelnice',216,1)]).
word('zříti',[r('zřít',64,1)]).
word('zřítí',[r('zřítit',146,1)]).
word('zřízena',[r('zřízený',397,1),r('zřízený',122,1)]).
word('zřízenou',[r('zřízený',268,1)]).
word('zřízeny',[r('zřízený',396,1)]).
word('zřízeného',[r('zřízený',231,1)]).
word('zřízení',[r('zřízení',360,1)]).
word('zřízených',[r('zřízený',338,1)]).
word('zříš',[r('zřít',93,1)]).
word('zůstal',[r('zůstat',401,1)]).
word('zůstali',[r('zůstat',127,1)]).
word('zůstaly',[r('zůstat',131,1),r('zůstat',124,1)]).
word('zůstane',[r('zůstat',414,1)]).
word('zůstatek',[r('zůstatek',178,7),r('zůstatek',347,5)]).
word('zůstatková',[r('zůstatkový',159,1)]).
word('zůstatkové',[r('zůstatkový',219,1)]).
word('zůstatkových',[r('zůstatkový',215,1)]).
word('zůstatku',[r('zůstatek',232,1)]).
word('zůstatky',[r('zůstatek',339,4),r('zůstatek',170,3)]).
word('zůstatků',[r('zůstatek',229,3)]).
word('zůstává',[r('zůstávat',414,1),r('zůstávat',94,1)]).
word('§_1',[r('§',1,2)]).
word('§_10',[r('§',1,1)]).
word('§_10_zákona',[r('§',1,1)]).
word('§_11',[r('§',1,2)]).
word('§_12',[r('§',1,2)]).
word('§_13',[r('§',1,2)]).
word('§_13_odst._1_písm._c)_a_d)',[r('§',1,1)]).
word('§_13a',[r('§',1,1)]).
word('§_13a_zákona',[r('§',1,1)]).
word('§_14',[r('§',1,2)]).
word('§_14,_39',[r('§',1,1)]).
word('§_14_odst._2',[r('§',1,1)]).
word('§_14a',[r('§',1,1)]).
word('§_14a_odst._1_až_3',[r('§',1,1)]).
word('§_15',[r('§',1,1)]).
word('§_15a',[r('§',1,1)]).
word('§_15a_vyhlášky_č._500/2002_sb.',[r('§',1,1)]).
word('§_16',[r('§',1,2)]).
word('§_16,_26,_31,_55_a_57',[r('§',1,1)]).
word('§_16_odst._3',[r('§',1,1)]).
word('§_17',[r('§',1,2)]).
word('§_17_odst._1',[r('§',1,1)]).
word('§_17_odst._5_zákona',[r('§',1,1)]).
word('§_18',[r('§',1,4)]).
word('§_18_odst._1',[r('§',1,4)]).
word('§_18_odst._1_písm._c)',[r('§',1,1)]).
word('§_18_odst._2_zákona',[r('§',1,1)]).
word('§_18_odst._3',[r('§',1,3)]).
word('§_18_odst._3_zákona',[r('§',1,3)]).
word('§_19',[r('§',1,2)]).
word('§_19_odst._1',[r('§',1,3)]).
word('§_19_odst._3',[r('§',1,2)]).
word('§_19_odst._5_zákona',[r('§',1,1)]).
word('§_19_odst._6_zákona',[r('§',1,2)]).
word('§_19a',[r('§',1,2)]).
word('§_19a_odst._1',[r('§',1,1)]).
word('§_19a_zákona',[r('§',1,1)]).
word('§_1_odst._2',[r('§',1,1)]).
word('§_1_odst._2_písm._a)',[r('§',1,4)]).
word('§_1_odst._2_písm._a),_b)_a_d)_až_h)',[r('§',1,1)]).
word('§_1_odst._2_písm._a)_a_b)',[r('§',1,1)]).
word('§_1_odst._2_písm._a)_a_b)_zákona',[r('§',1,1)]).
word('§_1_odst._2_písm._a)_a_c)',[r('§',1,2)]).
word('§_1_odst._2_písm._a)_až_c)',[r('§',1,2)]).
word('§_1_odst._2_písm._b)',[r('§',1,5)]).
word('§_1_odst._2_písm._b),_d)_až_h)',[r('§',1,1)]).
word('§_1_odst._2_písm._c)',[r('§',1,1)]).
word('§_1_odst._2_písm._d)',[r('§',1,1)]).
word('§_1_odst._2_písm._d),_e)',[r('§',1,2)]).
word('§_1_odst._2_písm._d),_e),_g)',[r('§',1,1)]).
word('§_1_odst._2_písm._d),_g)',[r('§',1,1)]).
word('§_1_odst._2_písm._d)_až_h)',[r('§',1,5)]).
word('§_1_odst._2_písm._d)_až_h)_zákona',[r('§',1,2)]).
word('§_1_odst._2_písm._e)',[r('§',1,1)]).
word('§_1_odst._2_písm._e),_g)',[r('§',1,1)]).
word('§_1_odst._2_písm._f)',[r('§',1,1)]).
word('§_1_odst._2_písm._g)',[r('§',1,1)]).
word('§_1_odst._2_písm._h)',[r('§',1,1)]).
word('§_2',[r('§',1,3)]).
word('§_20',[r('§',1,6)]).
word('§_20_odst._1',[r('§',1,2)]).
word('§_20_odst._1_písm._a)',[r('§',1,1)]).
word('§_20_odst._1_písm._a)_až_d)',[r('§',1,1)]).
word('§_20_odst._1_písm._a)_bodu_1',[r('§',1,4)]).
word('§_20_odst._1_písm._e)',[r('§',1,1)]).
word('§_20_odst._2',[r('§',1,1)]).
word('§_21',[r('§',1,2)]).
word('§_21_odst._1_až_5',[r('§',1,2)]).
word('§_21_odst._6',[r('§',1,2)]).
word('§_21a',[r('§',1,6)]).
word('§_21a_zákona',[r('§',1,1)]).
word('§_22',[r('§',1,4)]).
word('§_22_odst._1',[r('§',1,1)]).
word('§_22_odst._2',[r('§',1,1)]).
word('§_22_odst._2_a_3',[r('§',1,1)]).
word('§_22_odst._3',[r('§',1,2)]).
word('§_22_odst._3_písm._a)',[r('§',1,1)]).
word('§_22a',[r('§',1,2)]).
word('§_22a_odst._1_bodu_1',[r('§',1,1)]).
word('§_22a_zákona',[r('§',1,1)]).
word('§_22b',[r('§',1,1)]).
word('§_22b_odst._2',[r('§',1,2)]).
word('§_23',[r('§',1,2)]).
word('§_23_odst._1_až_4_a_§_23a',[r('§',1,1)]).
word('§_23_odst._2',[r('§',1,1)]).
word('§_23a',[r('§',1,1)]).
word('§_23a_odst._1',[r('§',1,1)]).
word('§_23a_zákona',[r('§',1,1)]).
word('§_23b',[r('§',1,2)]).
word('§_24',[r('§',1,2)]).
word('§_24_a_25',[r('§',1,1)]).
word('§_24_odst._2',[r('§',1,1)]).
word('§_24_odst._2_písm._b)',[r('§',1,2)]).
word('§_24_odst._2_písm._b)_a_§_24_odst._6_písm._b)',[r('§',1,1)]).
word('§_24_odst._3_písm._a)_bodu_1',[r('§',1,2)]).
word('§_24_odst._3_písm._a)_bodu_1_zákona',[r('§',1,2)]).
word('§_24_odst._3_písm._a)_bodu_2_zákona',[r('§',1,1)]).
word('§_24_odst._3_písm._b)_zákona',[r('§',1,2)]).
word('§_24_odst._4_zákona',[r('§',1,1)]).
word('§_24_odst._5_zákona',[r('§',1,1)]).
word('§_25',[r('§',1,6)]).
word('§_25_a_27',[r('§',1,1)]).
word('§_25_odst._3',[r('§',1,6)]).
word('§_25_odst._3_zákona',[r('§',1,1)]).
word('§_25_zákona',[r('§',1,1)]).
word('§_26',[r('§',1,2)]).
word('§_26_odst._3',[r('§',1,4)]).
word('§_26_odst._3_zákona',[r('§',1,1)]).
word('§_26_zákona',[r('§',1,1)]).
word('§_27',[r('§',1,4)]).
word('§_27_odst._3',[r('§',1,1)]).
word('§_27_zákona',[r('§',1,2)]).
word('§_28',[r('§',1,2)]).
word('§_28_odst._6_zákona',[r('§',1,2)]).
word('§_28_zákona',[r('§',1,2)]).
word('§_29',[r('§',1,2)]).
word('§_29_a_30',[r('§',1,1)]).
word('§_2_odst._2,_§_39_odst._10,_§_62_odst._4_a_§_68',[r('§',1,1)]).
word('§_2_odst._2_věty_druhé_a_§_62_až_67_vyhlášky_č._500/2002_sb.',[r('§',1,1)]).
word('§_3',[r('§',1,3)]).
word('§_30',[r('§',1,2)]).
word('§_31',[r('§',1,5)]).
word('§_31,_32_a_§_33_odst._3_a_7',[r('§',1,1)]).
word('§_31_odst._1',[r('§',1,1)]).
word('§_31_odst._2',[r('§',1,4)]).
word('§_32',[r('§',1,3)]).
word('§_32_odst._1',[r('§',1,1)]).
word('§_33',[r('§',1,3)]).
word('§_33_odst._3',[r('§',1,1)]).
word('§_33_odst._5',[r('§',1,1)]).
word('§_33_odst._7',[r('§',1,3)]).
word('§_33a',[r('§',1,3)]).
word('§_33a_odst._4',[r('§',1,1)]).
word('§_34',[r('§',1,2)]).
word('§_35',[r('§',1,2)]).
word('§_36',[r('§',1,2)]).
word('§_36_odst._1',[r('§',1,1)]).
word('§_37',[r('§',1,3)]).
word('§_37_odst._2',[r('§',1,1)]).
word('§_37_odst._2_a_§_37a_odst._3',[r('§',1,1)]).
word('§_37a',[r('§',1,1)]).
word('§_37a_odst._1_písm._k)',[r('§',1,1)]).
word('§_37a_odst._3',[r('§',1,1)]).
word('§_37aa',[r('§',1,1)]).
word('§_37ab',[r('§',1,1)]).
word('§_37b',[r('§',1,1)]).
word('§_38',[r('§',1,2)]).
word('§_38a',[r('§',1,2)]).
word('§_39',[r('§',1,2)]).
word('§_39_odst._1_až_10',[r('§',1,1)]).
word('§_39_odst._7_a_13_vyhlášky_č._500/2002_sb.',[r('§',1,1)]).
word('§_39_odst._8',[r('§',1,1)]).
word('§_3_odst._1_a_§_7_odst._1_a_2',[r('§',1,1)]).
word('§_3_odst._2_a_3',[r('§',1,2)]).
word('§_3_odst._3_zákona',[r('§',1,1)]).
word('§_4',[r('§',1,2)]).
word('§_40',[r('§',1,2)]).
word('§_40,_41_a_43',[r('§',1,1)]).
word('§_41',[r('§',1,1)]).
word('§_42',[r('§',1,1)]).
word('§_43',[r('§',1,1)]).
word('§_44',[r('§',1,1)]).
word('§_45',[r('§',1,1)]).
word('§_46',[r('§',1,1)]).
word('§_47',[r('§',1,2)]).
word('§_47,_61',[r('§',1,1)]).
word('§_48',[r('§',1,1)]).
word('§_49',[r('§',1,1)]).
word('§_4_a_56',[r('§',1,1)]).
word('§_4_odst._1',[r('§',1,1)]).
word('§_4_odst._10',[r('§',1,5)]).
word('§_4_odst._12',[r('§',1,1)]).
word('§_4_odst._12_zákona',[r('§',1,1)]).
word('§_4_odst._2,_§_14_a_§_35_odst._3_zákona_č._21/1971_sb.',[r('§',1,1)]).
word('§_4_odst._2_až_6',[r('§',1,1)]).
word('§_4_odst._2_až_7',[r('§',1,1)]).
word('§_4_odst._8',[r('§',1,4)]).
word('§_4_odst._8,_§_23b_odst._5,_§_24_odst._5,_§_29_odst._4_a_§_30_odst._5',[r('§',1,1)]).
word('§_4_odst._8_a_§_23b_odst._534',[r('§',1,1)]).
word('§_4_odst._9',[r('§',1,2)]).
word('§_5',[r('§',1,2)]).
word('§_50',[r('§',1,1)]).
word('§_51',[r('§',1,1)]).
word('§_51_až_55',[r('§',1,1)]).
word('§_52',[r('§',1,1)]).
word('§_52_a_53',[r('§',1,2)]).
word('§_52_odst._3',[r('§',1,1)]).
word('§_52_odst._3_a_4',[r('§',1,1)]).
word('§_53',[r('§',1,1)]).
word('§_53a',[r('§',1,1)]).
word('§_54',[r('§',1,5)]).
word('§_54_odst._6',[r('§',1,1)]).
word('§_54a',[r('§',1,1)]).
word('§_54b',[r('§',1,2)]).
word('§_55',[r('§',1,1)]).
word('§_56',[r('§',1,1)]).
word('§_56_odst._2_písm._d)_a_odst._4',[r('§',1,1)]).
word('§_56a',[r('§',1,3)]).
word('§_57',[r('§',1,1)]).
word('§_58',[r('§',1,1)]).
word('§_58,_60_a_69',[r('§',1,1)]).
word('§_59',[r('§',1,1)]).
word('§_59_odst._4',[r('§',1,1)]).
word('§_59_odst._6',[r('§',1,1)]).
word('§_6',[r('§',1,2)]).
word('§_60',[r('§',1,1)]).
word('§_61',[r('§',1,1)]).
word('§_61a',[r('§',1,1)]).
word('§_61b',[r('§',1,1)]).
word('§_61b_odst._2_až_4',[r('§',1,1)]).
word('§_62',[r('§',1,1)]).
word('§_62_odst._2_až_5',[r('§',1,1)]).
word('§_62_odst._6_a_§_22a_odst._3_zákona',[r('§',1,1)]).
word('§_62_odst._8',[r('§',1,1)]).
word('§_63',[r('§',1,1)]).
word('§_63_odst._1',[r('§',1,1)]).
word('§_63_odst._4',[r('§',1,1)]).
word('§_64',[r('§',1,1)]).
word('§_65',[r('§',1,2)]).
word('§_66',[r('§',1,2)]).
word('§_67',[r('§',1,1)]).
word('§_69',[r('§',1,1)]).
word('§_6_odst._3_písm._d)',[r('§',1,1)]).
word('§_6_odst._3_písm._d)_a_§_7_odst._10_vyhlášky_č._500/2002_sb.',[r('§',1,1)]).
word('§_6_odst._4',[r('§',1,3)]).
word('§_6_odst._8',[r('§',1,1)]).
word('§_7',[r('§',1,2)]).
word('§_70',[r('§',1,1)]).
word('§_7_odst._1',[r('§',1,1)]).
word('§_7_odst._11',[r('§',1,2)]).
word('§_7_odst._1_a_2',[r('§',1,2)]).
word('§_7_odst._2_písm._a)',[r('§',1,1)]).
word('§_7_odst._2_písm._d)',[r('§',1,1)]).
word('§_7_odst._3_až_5',[r('§',1,1)]).
word('§_7_odst._3_až_5_a_§_19_odst._5',[r('§',1,1)]).
word('§_7_odst._3_písm._b)',[r('§',1,1)]).
word('§_7_odst._4',[r('§',1,1)]).
word('§_7_odst._5_zákona',[r('§',1,1)]).
word('§_8',[r('§',1,2)]).
word('§_8_odst._2',[r('§',1,2)]).
word('§_8_odst._5',[r('§',1,3)]).
word('§_9',[r('§',1,2)]).
word('§_9_odst._5',[r('§',1,1)]).
word('ó',[r('ó',1,6)]).
word('úbytcích',[r('úbytek',339,1)]).
word('úbytek',[r('úbytek',347,1)]).
word('úbytkem',[r('úbytek',282,2)]).
word('úbytku',[r('úbytek',347,4),r('úbytek',232,1)]).
word('úbytky',[r('úbytek',339,2)]).
word('úbytků',[r('úbytek',229,2)]).
word('úbytkům',[r('úbytek',339,2)]).
word('úbělu',[r('úběl',232,1)]).
word('úcta',[r('úcta',161,1)]).
word('úctě',[r('úcta',331,1)]).
word('údaj',[r('údaj',347,1)]).
word('údaje',[r('údaj',339,5),r('údaj',232,3),r('údaj',170,1)]).
word('údajů',[r('údaj',229,3)]).
word('úderům',[r('úder',339,1)]).
word('údržba',[r('údržba',161,1)]).
word('údržbu',[r('údržba',331,1)]).
word('údů',[r('úd',229,1)]).
word('úgg',[r('ÚGG',423,2)]).
word('úhh',[r('ÚHH',423,1)]).
word('úhradu',[r('úhrada',331,2)]).
word('úhrady',[r('úhrada',221,2),r('úhrada',322,1)]).
word('úhradě',[r('úhrada',331,2)]).
word('úhrn',[r('úhrn',178,6)]).
word('úhrnem',[r('úhrn',282,3)]).
word('úhrnné',[r('úhrnný',169,1),r('úhrnný',329,1)]).
word('úhrnu',[r('úhrn',232,2),r('úhrn',347,1)]).
word('újmy',[r('újma',221,2)]).
word('úkol',[r('úkol',178,5),r('úkol',347,2)]).
word('úkolem',[r('úkol',282,1)]).
word('úkolu',[r('úkol',232,2)]).
word('úkoly',[r('úkol',170,10),r('úkol',339,6),r('úkol',278,1)]).
word('úkolů',[r('úkol',229,20)]).
word('úkolům',[r('úkol',339,1)]).
word('úl',[r('úl',178,1)]).
word('úloh',[r('úloha',216,1)]).
word('úlohu',[r('úloha',331,4)]).
word('úloze',[r('úloha',331,1)]).
word('úložky',[r('úložka',153,1)]).
word('úmrtí',[r('úmrtí',241,1)]).
word('úmysl',[r('úmysl',347,1)]).
word('úmyslu',[r('úmysl',347,1)]).
word('únavou',[r('únava',269,1)]).
word('únavy',[r('únava',221,1)]).
word('úp',[r('ÚP',423,1)]).
word('úpadku',[r('úpadek',347,4)]).
word('úplatně',[r('úplatně',432,5)]).
word('úplatu',[r('úplata',331,2)]).
word('úplná',[r('úplný',159,1)]).
word('úplné',[r('úplný',219,1),r('úplný',191,1)]).
word('úplňku',[r('úplněk',232,1)]).
word('úporném',[r('úporný',359,1)]).
word('úprav',[r('úprava',216,3)]).
word('úprava',[r('úprava',161,2)]).
word('úpravami',[r('úprava',265,1)]).
word('úpravou',[r('úprava',269,1)]).
word('úpravu',[r('úprava',331,1)]).
word('úpravy',[r('úprava',221,4),r('úprava',322,3),r('úprava',153,1)]).
word('úpravách',[r('úprava',322,5)]).
word('úpravám',[r('úprava',322,1)]).
word('úpravě',[r('úprava',331,1)]).
word('úrazy',[r('úraz',339,1)]).
word('úro',[r('ÚRO',419,1)]).
word('úroda',[r('úroda',161,2)]).
word('úrodnosti',[r('úrodnost',221,3)]).
word('úrodností',[r('úrodnost',269,1)]).
word('úrodných',[r('úrodný',215,1),r('úrodný',320,1)]).
word('úrokovou',[r('úrokový',268,3)]).
word('úrokové',[r('úrokový',219,2),r('úrokový',338,1),r('úrokový',169,1)]).
word('úrokový',[r('úrokový',176,2)]).
word('úrokových',[r('úrokový',215,1)]).
word('úroky',[r('úrok',170,8),r('úroky',1,6),r('úrok',278,4),r('úrok',339,3)]).
word('úroků',[r('úrok',229,3)]).
word('úroveň',[r('úroveň',331,1)]).
word('úrovni',[r('úroveň',331,3)]).
word('úrovních',[r('úroveň',322,2)]).
word('úschova',[r('úschova',161,1)]).
word('úschovou',[r('úschova',269,1)]).
word('úschovu',[r('úschova',331,1)]).
word('úschovy',[r('úschova',221,3)]).
word('úsecích',[r('úsek',339,1)]).
word('úsek',[r('úsek',347,1)]).
word('úseku',[r('úsek',347,5)]).
word('úseků',[r('úsek',229,1)]).
word('úsilí',[r('úsilí',360,9)]).
word('úspěch',[r('úspěch',178,1)]).
word('úspěchem',[r('úspěch',282,1)]).
word('úspěchy',[r('úspěch',170,1)]).
word('úspěšnou',[r('úspěšný',329,1)]).
word('úspěšný',[r('úspěšný',346,1)]).
word('úspěšně',[r('úspěšně',432,2)]).
word('úst',[r('ústa',238,1)]).
word('ústa',[r('ústa',355,1)]).
word('ústav',[r('ústav',178,2)]).
word('ústavní',[r('ústavní',159,1)]).
word('ústavu',[r('ústav',232,17),r('ústav',347,3)]).
word('ústavy',[r('ústav',278,1)]).
word('ústní',[r('ústní',219,1)]).
word('ústrku',[r('ústrk',347,1)]).
word('ústy',[r('ústa',288,1)]).
word('ústí',[r('Ústí',193,1)]).
word('ústřední',[r('ústřední',159,1),r('ústřední',219,1),r('ústřední',176,1),r('ústřední',268,1)]).
word('ústředního',[r('ústřední',346,1)]).
word('ústřednímu',[r('ústřední',346,1)]).
word('úsudek',[r('úsudek',347,1)]).
word('útlá',[r('útlý',159,1)]).
word('útrobách',[r('útroba',322,1)]).
word('útrpnosti',[r('útrpnost',331,1)]).
word('útvar',[r('útvar',347,1),r('útvar',178,1)]).
word('útvary',[r('útvar',170,1)]).
word('úv',[r('ÚV',423,9)]).
word('úvahu',[r('úvaha',331,1)]).
word('úvodem',[r('úvod',282,1)]).
word('úvodním',[r('úvodní',359,1)]).
word('úvodu',[r('úvod',347,1)]).
word('úvsh',[r('ÚVSH',423,1)]).
word('úvěrové',[r('úvěrový',219,1)]).
word('úvěrových',[r('úvěrový',320,1)]).
word('úvěru',[r('úvěr',232,1)]).
word('úvěry',[r('úvěr',339,4),r('úvěry',1,3),r('úvěr',170,3)]).
word('úvěrů',[r('úvěr',229,10)]).
word('územní',[r('územní',169,1)]).
word('územních',[r('územní',228,8)]).
word('územním',[r('územní',281,1)]).
word('území',[r('území',360,3)]).
word('úzkou',[r('úzký',329,1)]).
word('úzké',[r('úzký',329,3)]).
word('účast',[r('účast',331,3),r('účast',161,2)]).
word('účasti',[r('účast',221,3)]).
word('účastníky',[r('účastníky',1,6),r('účastník',278,4),r('účastník',339,3)]).
word('účastníků',[r('účastník',229,2)]).
word('účastníkům',[r('účastníkům',1,4),r('účastník',339,2)]).
word('účastí',[r('účast',269,2)]).
word('účel',[r('účel',178,6),r('účel',347,4)]).
word('účelem',[r('účel',282,11)]).
word('účelně',[r('účelně',432,2)]).
word('účelové',[r('účelový',191,6)]).
word('účelovém',[r('účelový',359,2)]).
word('účelu',[r('účel',347,6)]).
word('účely',[r('účel',339,32)]).
word('účelům',[r('účel',339,1)]).
word('účesu',[r('účes',347,1)]).
word('účet',[r('účet',347,9)]).
word('účetnictví',[r('účetnictví',360,71),r('účetnictví',241,52),r('účetnictví',193,13)]).
word('účetní',[r('účetní',159,279),r('účetní',219,189),r('účetní',152,187),r('účetní',329,118),r('účetní',268,54),r('účetní',320,39),r('účetní',338,35),r('účetní',359,34),r('účetní',169,31),r('účetní',176,20),r('účetní',1,18),r('účetní',191,12),r('účetní',346,11),r('účetní',331,6),r('účetní',221,5),r('účetní',170,4),r('účetní',161,4),r('účetní',354,3),r('účetní',153,1),r('účetní',269,1)]).
word('účetních',[r('účetní',215,117),r('účetní',228,68),r('účetní',320,17),r('účetní',338,12),r('účetní',354,8),r('účetní',237,4)]).
word('účetního',[r('účetní',240,78),r('účetní',231,38),r('účetního',1,1)]).
word('účetním',[r('účetní',359,28),r('účetní',281,10),r('účetní',320,7),r('účetní',346,3),r('účetní',290,2),r('účetní',338,2),r('účetní',354,1)]).
word('účetními',[r('účetní',264,23),r('účetní',277,10),r('účetní',287,1)]).
word('účetnímu',[r('účetní',359,7),r('účetní',346,3)]).
word('účinkem',[r('účinek',282,1)]).
word('účinku',[r('účinek',232,1)]).
word('účinky',[r('účinek',170,14),r('účinek',278,8)]).
word('účinků',[r('účinek',229,2)]).
word('účinnost',[r('účinnost',161,1)]).
word('účinnosti',[r('účinnost',221,22),r('účinnost',322,1)]).
word('účinností',[r('účinnost',269,2)]).
word('účinné',[r('účinný',152,1),r('účinný',191,1),r('účinný',320,1)]).
word('účinném',[r('účinný',359,11)]).
word('účinných',[r('účinný',228,1)]).
word('účinněji',[r('účinně',432,3)]).
word('účinnější',[r('účinný',186,1)]).
word('účtech',[r('účet',339,11)]).
word('účtem',[r('účet',282,1)]).
word('účtovala',[r('účtovat',407,1)]).
word('účtovaných',[r('účtovaný',215,2)]).
word('účtovat',[r('účtovat',390,11)]).
word('účtovou',[r('účtový',329,3)]).
word('účtová',[r('účtový',159,8)]).
word('účtována',[r('účtovaný',397,1)]).
word('účtováno',[r('účtovaný',395,2)]).
word('účtovány',[r('účtovaný',396,5)]).
word('účtování',[r('účtování',360,23),r('účtování',241,11),r('účtování',193,5)]).
word('účtováním',[r('účtování',291,1)]).
word('účtové',[r('účtový',329,12),r('účtový',219,11),r('účtový',152,2),r('účtový',320,2)]).
word('účtového',[r('účtový',231,2)]).
word('účtovém',[r('účtový',346,3)]).
word('účtový',[r('účtový',346,6),r('účtový',176,3)]).
word('účtových',[r('účtový',215,4),r('účtový',320,2)]).
word('účtu',[r('účet',232,16),r('účet',347,3)]).
word('účtuje',[r('účtovat',414,27)]).
word('účtují',[r('účtovat',413,23)]).
word('účty',[r('účet',339,11),r('účty',1,7),r('účet',170,2),r('Účty',1,1)]).
word('účtů',[r('účet',229,34)]).
word('účtům',[r('účet',339,1)]).
word('úřad',[r('úřad',178,1)]).
word('úřadu',[r('úřad',347,1)]).
word('úředníky',[r('úředník',339,1)]).
word('č._1',[r('č.',1,1)]).
word('č._1,_č._2_a_č._3',[r('č.',1,1)]).
word('č._136/1989_sb.',[r('č.',1,1)]).
word('č._155/1971_sb.',[r('č.',1,1)]).
word('č._2',[r('č.',1,1)]).
word('č._21/1990_sb.',[r('č.',1,1)]).
word('č._23/1990_sb.',[r('č.',1,1)]).
word('č._2_a_č._3',[r('č.',1,1)]).
word('č._3',[r('č.',1,1)]).
word('č._349/2007_sb._čl._ii',[r('č.',1,1)]).
word('č._397/2005_sb._čl._ii',[r('č.',1,1)]).
word('č._4',[r('č.',1,1)]).
word('č._413/2011_sb._čl._ii',[r('č.',1,1)]).
word('č._419/2010_sb._čl._ii',[r('č.',1,1)]).
word('č._469/2008_sb._čl._ii',[r('č.',1,1)]).
word('č._472/2003_sb._čl._ii',[r('č.',1,1)]).
word('č._500/2002_sb.',[r('č.',1,3)]).
word('č._501/2002_sb.',[r('č.',1,2)]).
word('čaloun',[r('čaloun',178,1)]).
word('čapky',[r('čapka',153,1)]).
word('čarných',[r('čarný',228,1)]).
word('čaroděj',[r('čaroděj',178,1)]).
word('čaroskvělý',[r('čaroskvělý',176,2)]).
word('čarovná',[r('čarovný',159,1)]).
word('čarovného',[r('čarovný',231,1)]).
word('čas',[r('čas',178,3),r('čas',347,1)]).
word('čase',[r('čas',347,4)]).
word('časem',[r('čas',282,1)]).
word('časové',[r('časový',329,5),r('Časové',1,2),r('časový',191,1),r('časový',359,1)]).
word('časového',[r('časový',240,5)]).
word('časový',[r('časový',346,1)]).
word('časově',[r('časově',432,3)]).
word('často',[r('často',432,8)]).
word('časté',[r('častý',320,1),r('častý',191,1),r('častý',152,1)]).
word('častěji',[r('často',432,2),r('častě',432,1)]).
word('času',[r('čas',232,5)]).
word('časům',[r('čas',339,1)]).
word('čechy',[r('Čech',331,1)]).
word('čechách',[r('Čechy',322,1)]).
word('čehož',[r('což',259,1)]).
word('čejkovice',[r('Čejkovice',153,1)]).
word('čejkovicích',[r('Čejkovice',322,1)]).
word('čekají',[r('čekat',89,1)]).
word('čekal',[r('čekat',75,1)]).
word('čekala',[r('čekat',82,1)]).
word('čekat',[r('čekat',64,1)]).
word('čeká',[r('čekat',94,4)]).
word('čekáním',[r('čekání',291,1)]).
word('čeládka',[r('čeládka',161,1)]).
word('čem',[r('co',384,1)]).
word('černohnědé',[r('černohnědý',219,1),r('černohnědý',152,1)]).
word('černou',[r('černý',329,1)]).
word('černá',[r('černý',159,3)]).
word('černý',[r('černý',176,1),r('černý',346,1),r('Černý',178,1)]).
word('černých',[r('černý',228,1)]).
word('černými',[r('černý',264,1)]).
word('čerpat',[r('čerpat',390,1)]).
word('čerpáno',[r('čerpaný',395,1)]).
word('čerpání',[r('čerpání',360,1)]).
word('čerstvého',[r('čerstvý',231,1)]).
word('čerstvém',[r('čerstvý',346,2)]).
word('čerstvě',[r('čerstvě',432,1)]).
word('čerta',[r('čert',232,1)]).
word('července',[r('červenec',232,1)]).
word('červené',[r('červený',169,1)]).
word('červnu',[r('červen',347,1)]).
word('červánkem',[r('červánek',282,1)]).
word('červánky',[r('červánek',339,1)]).
word('československa',[r('Československo',241,1)]).
word('československou',[r('československý',329,1),r('československý',268,1)]).
word('československu',[r('Československo',360,1)]).
word('československý',[r('československý',176,1)]).
word('československým',[r('československý',338,1)]).
word('českou',[r('český',329,22),r('český',268,7)]).
word('české',[r('český',219,11),r('český',329,4),r('český',338,1)]).
word('českého',[r('český',231,1)]).
word('českém',[r('český',346,2)]).
word('čestný',[r('čestný',346,1),r('čestný',176,1)]).
word('četa',[r('četa',161,1)]).
word('četbě',[r('četba',331,1)]).
word('četnost',[r('četnost',161,1)]).
word('či',[r('či',433,20)]).
word('čili',[r('čili',433,2)]).
word('čilých',[r('čilý',228,1)]).
word('činit',[r('činit',390,1)]).
word('činitelích',[r('činitel',339,1)]).
word('činnost',[r('činnost',331,18),r('činnost',161,6),r('činnost',1,5)]).
word('činnosti',[r('činnost',221,49),r('činnost',331,23),r('činnosti',1,2),r('činnost',322,1)]).
word('činností',[r('činnost',269,14),r('činnost',216,7)]).
word('činorodé',[r('činorodý',329,1)]).
word('činy',[r('čin',278,1)]).
word('činí',[r('činit',414,5)]).
word('čirosti',[r('čirost',221,1)]).
word('čist',[r('čist',422,1)]).
word('čisticí',[r('čisticí',169,1)]).
word('čističe',[r('čistič',232,1)]).
word('čističi',[r('čistič',347,1)]).
word('čističů',[r('čistič',229,1)]).
word('čistoty',[r('čistota',221,2)]).
word('čistou',[r('čistý',268,1)]).
word('čistého',[r('čistý',231,6)]).
word('čistící',[r('čistící',43,1)]).
word('čistými',[r('čistý',277,1)]).
word('čistších',[r('čistý',228,1)]).
word('čitelnost',[r('čitelnost',331,1)]).
word('čitelný',[r('čitelný',176,4)]).
word('čištění',[r('čištění',360,4)]).
word('čištěním',[r('čištění',291,1)]).
word('čiší',[r('čišet',94,1)]).
word('čl',[r('ČL',423,1)]).
word('čl._i_bodu_4',[r('čl.',1,1)]).
word('čl._i_bodů_18_až_23',[r('čl.',1,1)]).
word('čl._i_bodů_1_až_9_a_13_až_15_této_vyhlášky',[r('čl.',1,1)]).
word('čl._i_bodů_2,_9,_11_a_12',[r('čl.',1,1)]).
word('čl._i_bodů_22,_23_a_45',[r('čl.',1,1)]).
word('čl._i_bodů_3_a_8_vyhlášky_č._500/2002_sb.',[r('čl.',1,1)]).
word('čl._i_bodů_5_a_6',[r('čl.',1,1)]).
word('člena',[r('člen',232,4)]).
word('členem',[r('člen',282,1)]).
word('členit',[r('členit',390,1)]).
word('členka',[r('členka',161,1)]).
word('členové',[r('člen',170,1)]).
word('členského',[r('členský',231,1)]).
word('členském',[r('členský',346,1)]).
word('členský',[r('členský',176,1)]).
word('členství',[r('členství',193,1)]).
word('členy',[r('členy',1,6),r('člen',278,3),r('člen',339,3)]).
word('člení',[r('členit',413,1)]).
word('členěné',[r('členěný',169,1)]).
word('členění',[r('členění',193,13),r('členění',360,10),r('členění',241,4)]).
word('členěním',[r('členění',291,1)]).
word('členů',[r('člen',229,9)]).
word('členům',[r('člen',339,11),r('členům',1,4)]).
word('člověk',[r('člověk',178,7)]).
word('člověka',[r('člověk',347,2)]).
word('člověku',[r('člověk',347,1)]).
word('článek',[r('článek',347,1)]).
word('čm',[r('ČM',423,1)]).
word('čnr',[r('ČNR',419,1)]).
word('čsad',[r('ČSAD',419,1)]).
word('čsav',[r('ČSAV',419,4)]).
word('čsd',[r('ČSD',415,2)]).
word('čsr',[r('ČSR',419,5)]).
word('čssr',[r('ČSSR',419,4)]).
word('čtenář',[r('čtenář',178,1)]).
word('čtenáře',[r('čtenář',232,1)]).
word('čtenáři',[r('čtenář',170,1)]).
word('čtu',[r('číst',90,1)]).
word('čtvrt',[r('čtvrt',331,1)]).
word('čtvrtek',[r('čtvrtek',347,1)]).
word('čtvrthodinka',[r('čtvrthodina',161,1)]).
word('čtvrtletí',[r('čtvrtletí',360,1)]).
word('čtvrtá',[r('čtvrtý',162,2)]).
word('čtvrtém',[r('čtvrtý',361,1)]).
word('čtyřech',[r('čtyři',367,1)]).
word('čtyři',[r('čtyři',367,3)]).
word('čtyřiadvaceti',[r('čtyřiadvacet',367,1)]).
word('čvut',[r('ČVUT',426,1)]).
word('část',[r('část',161,24),r('část',331,3)]).
word('částech',[r('část',322,3)]).
word('částek',[r('částka',216,1)]).
word('části',[r('část',221,15),r('část',331,10),r('část',322,5),r('část',153,2)]).
word('částka',[r('částka',161,5)]).
word('částkami',[r('částka',265,1)]).
word('částku',[r('částka',331,7)]).
word('částky',[r('částka',221,5),r('částka',322,3),r('částka',153,2)]).
word('částkám',[r('částka',322,1)]).
word('částí',[r('část',216,3)]).
word('číms',[r('cos',313,1)]).
word('číny',[r('Čína',221,1)]).
word('čírá',[r('čirý',148,1)]).
word('číselné',[r('číselný',359,1)]).
word('číslic',[r('číslice',216,2)]).
word('číslicemi',[r('číslice',265,4)]).
word('číslicí',[r('číslice',269,1)]).
word('číslo',[r('číslo',193,1)]).
word('čísly',[r('číslo',288,1)]).
word('číst',[r('číst',390,2),r('číst',64,1)]).
word('číš',[r('číš',331,1)]).
word('číše',[r('číše',221,1)]).
word('číši',[r('číše',331,1)]).
word('čúv',[r('ČÚV',423,1)]).
word('ňader',[r('ňadra',238,2),r('ňadro',238,1)]).
word('ňadra',[r('ňadro',355,2)]).
word('ňadrum',[r('ňadro',355,1)]).
word('ňadry',[r('ňadro',288,1)]).
word('ňadrům',[r('ňadro',355,1)]).
word('ňádra',[r('ňádro',187,1)]).
word('řadu',[r('řada',331,3)]).
word('řady',[r('řada',322,1),r('řada',221,1)]).
word('řadě',[r('řada',331,2)]).
word('řas',[r('řasa',216,1)]).
word('řasnatá',[r('řasnatý',159,1)]).
word('řasy',[r('řasa',322,1)]).
word('ředitel',[r('ředitel',178,2)]).
word('ředitele',[r('ředitel',347,1)]).
word('ředitelem',[r('ředitel',282,1)]).
word('řediteli',[r('ředitel',347,1)]).
word('ředitelstvím',[r('ředitelství',291,1)]).
word('ředitelů',[r('ředitel',229,1)]).
word('řekl',[r('říci',129,1),r('říci',401,1)]).
word('řekne',[r('říci',146,1)]).
word('řekou',[r('řeka',269,1)]).
word('řeků',[r('Řek',229,1)]).
word('řetězy',[r('řetěz',170,1)]).
word('řečí',[r('řeč',269,3)]).
word('řešení',[r('řešení',360,8),r('řešení',241,5),r('řešení',187,1),r('řešení',238,1)]).
word('řešených',[r('řešený',228,2)]).
word('řešit',[r('řešit',64,1)]).
word('řeší',[r('řešit',94,3)]).
word('řidičský',[r('řidičský',176,1)]).
word('řidičů',[r('řidič',229,1)]).
word('řkouc',[r('řkouc',95,1)]).
word('řve',[r('řvát',94,1)]).
word('řádnou',[r('řádný',329,5)]).
word('řádného',[r('řádný',240,1)]).
word('řádných',[r('řádný',215,1)]).
word('řádným',[r('řádný',290,2)]).
word('řádu',[r('řád',232,2)]).
word('říci',[r('říci',114,2)]).
word('říct',[r('říci',390,1)]).
word('řídí',[r('řídit',94,3),r('řídit',414,1)]).
word('řídící',[r('řídící',30,1),r('řídící',21,1),r('řídící',45,1)]).
word('řídících',[r('řídící',22,7)]).
word('řídícím',[r('řídící',45,2)]).
word('řídícími',[r('řídící',32,1)]).
word('říjen',[r('říjen',178,1)]).
word('října',[r('říjen',232,1)]).
word('říjnové',[r('říjnový',219,3)]).
word('říjnovém',[r('říjnový',359,1)]).
word('říjnu',[r('říjen',347,1)]).
word('říkají',[r('říkat',89,1)]).
word('říká',[r('říkat',94,1)]).
word('říkáme',[r('říkat',87,1)]).
word('řím',[r('Řím',178,1)]).
word('římský',[r('římský',176,1)]).
word('římských',[r('římský',215,1)]).
word('římskými',[r('římský',264,4)]).
word('římě',[r('Řím',347,1)]).
word('řítíš',[r('řítit',93,1)]).
word('řízení',[r('řízení',360,12),r('řízení',241,9),r('řízení',193,4)]).
word('říčního',[r('říční',231,1)]).
word('šat',[r('šat',347,1)]).
word('šatě',[r('šat',347,1)]).
word('šebestián',[r('Šebestián',178,1)]).
word('šedivějí',[r('šedivět',89,1)]).
word('šel',[r('jít',75,3)]).
word('šelest',[r('šelest',178,1)]).
word('šeru',[r('šero',360,1)]).
word('šesti',[r('šest',247,1)]).
word('šestá',[r('šestý',162,2)]).
word('šetrným',[r('šetrný',290,1)]).
word('šeře',[r('šero',360,1)]).
word('šipkou',[r('šipka',269,1)]).
word('širokou',[r('široký',329,1)]).
word('široká',[r('široký',354,1)]).
word('široké',[r('široký',329,2)]).
word('širokých',[r('široký',237,1)]).
word('širých',[r('širý',228,1)]).
word('širší',[r('široký',338,1)]).
word('škeblí',[r('škeble',216,1)]).
word('škod',[r('škoda',216,1)]).
word('škodliviny',[r('škodlivina',221,1)]).
word('škodou',[r('škoda',282,1)]).
word('škody',[r('škoda',322,2),r('škoda',153,1)]).
word('škodí',[r('škodit',94,2)]).
word('školami',[r('škola',265,1)]).
word('školenou',[r('školený',268,1)]).
word('školy',[r('škola',221,1)]).
word('školáci',[r('školák',170,1)]).
word('škrobených',[r('škrobený',44,1)]).
word('škrábání',[r('škrábání',193,1)]).
word('šla',[r('jít',71,1)]).
word('šlechticům',[r('šlechtic',339,1)]).
word('šlehu',[r('šleh',232,1)]).
word('šli',[r('jít',73,1)]).
word('šlo',[r('jít',403,1)]).
word('šly',[r('jít',406,1)]).
word('šms',[r('ŠMS',419,1)]).
word('španělských',[r('španělský',338,1)]).
word('špatné',[r('špatný',152,1)]).
word('špendlíkové',[r('špendlíkový',219,1)]).
word('špinavý',[r('špinavý',346,1)]).
word('špinavě',[r('špinavě',432,2)]).
word('špíny',[r('špína',221,1)]).
word('štván',[r('štvaný',393,1)]).
word('štěstí',[r('štěstí',360,4),r('štěstí',193,2)]).
word('štěstím',[r('štěstí',291,1)]).
word('šum',[r('šum',178,1)]).
word('šumava',[r('Šumava',161,4)]).
word('šumí',[r('šumí',19,1)]).
word('švandě',[r('Švanda',331,1)]).
word('švarnost',[r('švarnost',161,1)]).
word('šálek',[r('šálek',178,1)]).
word('šíji',[r('šíje',331,2)]).
word('šípem',[r('šíp',282,1)]).
word('šíř',[r('široce',309,2)]).
word('šíří',[r('šířit',89,1)]).
word('šťastného',[r('šťastný',231,1)]).
word('šťáv',[r('šťáva',216,1)]).
word('šťávy',[r('šťáva',221,1)]).
word('žacího',[r('žací',231,1)]).
word('žalné',[r('žalný',338,1)]).
word('žasem',[r('žas',282,1)]).
word('že',[r('že',440,133),r('že',205,1)]).
word('žebrákovského',[r('Žebrákovský',231,1)]).
word('žehnaje',[r('žehnat',96,1)]).
word('železnice',[r('železnice',221,2),r('železnice',161,2)]).
word('železnici',[r('železnice',331,1)]).
word('železniční',[r('železniční',219,2)]).
word('železničních',[r('železniční',320,1),r('železniční',215,1)]).
word('železničního',[r('železniční',240,1)]).
word('železničáři',[r('železničář',170,1)]).
word('železničářů',[r('železničář',229,5)]).
word('železničářům',[r('železničář',339,2)]).
word('želvy',[r('želva',221,1)]).
word('žen',[r('žena',216,4)]).
word('žena',[r('žena',161,6)]).
word('ženou',[r('žena',269,1)]).
word('ženy',[r('žena',153,4),r('žena',322,3)]).
word('ženách',[r('žena',322,1)]).
word('žerdi',[r('žerď',331,1)]).
word('žerdích',[r('žerd',339,1)]).
word('žernov',[r('žernov',178,1)]).
word('žerty',[r('žert',339,1)]).
word('žeň',[r('žeň',331,1)]).
word('žhavou',[r('žhavý',329,1)]).
word('žhavé',[r('žhavý',219,1)]).
word('žhavý',[r('žhavý',176,1)]).
word('žhavých',[r('žhavý',215,1)]).
word('žhavými',[r('žhavý',277,1)]).
word('žijeme',[r('žít',411,1)]).
word('žiji',[r('žít',90,1)]).
word('žijí',[r('žít',413,1)]).
word('žilkami',[r('žilka',265,1)]).
word('žilky',[r('žilka',322,1),r('žilka',153,1)]).
word('žití',[r('žití',241,4),r('žití',193,3),r('žití',360,2)]).
word('živ',[r('živý',176,1)]).
word('živitelka',[r('živitelka',161,1)]).
word('život',[r('život',347,6),r('život',178,3)]).
word('života',[r('život',232,8)]).
word('životem',[r('život',282,1)]).
word('životnost',[r('životnost',331,1)]).
word('životní',[r('životní',346,1)]).
word('životního',[r('životní',240,5)]).
word('životu',[r('život',347,2)]).
word('životy',[r('život',339,2)]).
word('životě',[r('život',347,4)]).
word('živočišných',[r('živočišný',228,1)]).
word('živá',[r('živý',159,1)]).
word('žloutku',[r('žloutek',232,1)]).
word('žlutavé',[r('žlutavý',219,1)]).
word('žluté',[r('žlutý',152,1)]).
word('žláz',[r('žláza',216,3)]).
word('žofinka',[r('Žofinka',161,1)]).
word('žádnou',[r('žádný',333,1)]).
word('žádná',[r('žádný',163,2)]).
word('žádné',[r('žádný',171,2),r('žádný',341,1),r('žádný',333,1)]).
word('žádném',[r('žádný',374,2)]).
word('žádný',[r('žádný',180,2)]).
word('žádost',[r('žádost',331,2)]).
word('žáhne',[r('žahnout',146,1)]).
word('žár',[r('žár',178,1),r('žár',347,1)]).
word('ží',[r('žít',28,1)]).
word('žírných',[r('žírný',228,1)]).
word('žít',[r('žít',390,2),r('žít',64,1)]).
word('žíti',[r('žít',64,1)]).
word('žítí',[r('žití',241,1)]).
word('žíznícímu',[r('žíznící',46,1)]).
word('–',[r('–',439,70),r('–',432,1)]).
word('“',[r('"',439,272),r('“',434,1)]).
word('„',[r('"',439,273)]).
frequent_lemma('!').
frequent_lemma('"').
frequent_lemma('%').
frequent_lemma('&camount;').
frequent_lemma('&cdate;').
frequent_lemma('&cother;').
frequent_lemma('&cwildcard;').
frequent_lemma('&cyear;').
frequent_lemma('\x27\').
frequent_lemma('(').
frequent_lemma('(1)').
frequent_lemma('(10)').
frequent_lemma('(11)').
frequent_lemma('(12)').
frequent_lemma('(2)').
frequent_lemma('(3)').
frequent_lemma('(4)').
frequent_lemma('(5)').
frequent_lemma('(6)').
frequent_lemma('(7)').
frequent_lemma('(8)').
frequent_lemma('(9)').
frequent_lemma(')').
frequent_lemma('*').
frequent_lemma('**').
frequent_lemma('+').
frequent_lemma(',').
frequent_lemma('-').
frequent_lemma('.').
frequent_lemma('/').
frequent_lemma('1').
frequent_lemma('10').
frequent_lemma('180').
frequent_lemma('2').
frequent_lemma('20').
frequent_lemma('2004').
frequent_lemma('2005').
frequent_lemma('2008').
frequent_lemma('2010').
frequent_lemma('22').
frequent_lemma('26').
frequent_lemma('3').
frequent_lemma('30').
frequent_lemma('31').
frequent_lemma('4').
frequent_lemma('41').
frequent_lemma('5').
frequent_lemma('50').
frequent_lemma('6').
frequent_lemma('60').
frequent_lemma('7').
frequent_lemma('8').
frequent_lemma('90').
frequent_lemma(':').
frequent_lemma(';').
frequent_lemma('?').
frequent_lemma('A.').
frequent_lemma('A.II.6.').
frequent_lemma('Armand').
frequent_lemma('B.').
frequent_lemma('B.I.').
frequent_lemma('B.II.').
frequent_lemma('B.II.1.').
frequent_lemma('B.II.2.').
frequent_lemma('B.II.3.').
frequent_lemma('B.II.4.').
frequent_lemma('B.II.5.').
frequent_lemma('B.II.6.').
frequent_lemma('B.II.8.').
frequent_lemma('B.II.9.').
frequent_lemma('B.III.4.').
frequent_lemma('C.I.1.').
frequent_lemma('C.I.4.').
frequent_lemma('C.II.4.').
frequent_lemma('C.III.4.').
frequent_lemma('Daň').
frequent_lemma('Dlouhodobé').
frequent_lemma('Dlouhodobý').
frequent_lemma('Dohadné').
frequent_lemma('Dospělá').
frequent_lemma('Finanční').
frequent_lemma('Honza').
frequent_lemma('I.').
frequent_lemma('JZD').
frequent_lemma('Jiné').
frequent_lemma('Jiný').
frequent_lemma('K.').
frequent_lemma('KRB').
frequent_lemma('KSČ').
frequent_lemma('Karlův').
frequent_lemma('Krátkodobé').
frequent_lemma('Kč').
frequent_lemma('M.').
frequent_lemma('MZVŽ').
frequent_lemma('Magdaleno').
frequent_lemma('Maria').
frequent_lemma('Mimořádné').
frequent_lemma('Mimořádný').
frequent_lemma('N.').
frequent_lemma('NF').
frequent_lemma('Nestanoví').
frequent_lemma('Nákladové').
frequent_lemma('Náklady').
frequent_lemma('O.').
frequent_lemma('Oceňovací').
frequent_lemma('Okrouhlice').
frequent_lemma('Ostatní').
frequent_lemma('Pardubice').
frequent_lemma('Pohledávky').
frequent_lemma('Poskytnuté').
frequent_lemma('Praha').
frequent_lemma('Provozní').
frequent_lemma('Převod').
frequent_lemma('R.').
frequent_lemma('RVT').
frequent_lemma('Rezerva').
frequent_lemma('Rozdíly').
frequent_lemma('SMS').
frequent_lemma('SS').
frequent_lemma('SSM').
frequent_lemma('SSSR').
frequent_lemma('Samostatné').
frequent_lemma('T.').
frequent_lemma('Tržby').
frequent_lemma('VII.').
frequent_lemma('Vary').
frequent_lemma('Vydané').
frequent_lemma('VÚLHM').
frequent_lemma('VÚM').
frequent_lemma('Výnosové').
frequent_lemma('Výnosy').
frequent_lemma('Výsledek').
frequent_lemma('X.').
frequent_lemma('XIII.').
frequent_lemma('ZO').
frequent_lemma('Zbraslav').
frequent_lemma('Změna').
frequent_lemma('Závazky').
frequent_lemma('[').
frequent_lemma(']').
frequent_lemma('a').
frequent_lemma('a)').
frequent_lemma('abeceda').
frequent_lemma('aby').
frequent_lemma('agrotechnický').
frequent_lemma('akce').
frequent_lemma('akcie').
frequent_lemma('akcionář').
frequent_lemma('akciový').
frequent_lemma('aktiv').
frequent_lemma('aktivita').
frequent_lemma('aktivní').
frequent_lemma('aktivovaný').
frequent_lemma('aktivum').
frequent_lemma('aktuální').
frequent_lemma('ale').
frequent_lemma('alespoň').
frequent_lemma('alkohol').
frequent_lemma('analytický').
frequent_lemma('analýza').
frequent_lemma('anebo').
frequent_lemma('angažovanost').
frequent_lemma('ani').
frequent_lemma('aplikace').
frequent_lemma('archiválie').
frequent_lemma('asi').
frequent_lemma('aspoň').
frequent_lemma('audit').
frequent_lemma('auditor').
frequent_lemma('auditorský').
frequent_lemma('autor').
frequent_lemma('ave').
frequent_lemma('avšak').
frequent_lemma('ač').
frequent_lemma('ať').
frequent_lemma('až').
frequent_lemma('b)').
frequent_lemma('ba').
frequent_lemma('bahno').
frequent_lemma('banka').
frequent_lemma('bankovní').
frequent_lemma('barva').
frequent_lemma('bdít').
frequent_lemma('bez').
frequent_lemma('bezpečnost').
frequent_lemma('bezprostředně').
frequent_lemma('bezúplatný').
frequent_lemma('bezúplatně').
frequent_lemma('bilance').
frequent_lemma('biologicky').
frequent_lemma('bledý').
frequent_lemma('bod').
frequent_lemma('boj').
frequent_lemma('bor').
frequent_lemma('bouře').
frequent_lemma('brambora').
frequent_lemma('bratr').
frequent_lemma('brigáda').
frequent_lemma('brzy').
frequent_lemma('budoucí').
frequent_lemma('budování').
frequent_lemma('buď').
frequent_lemma('byt').
frequent_lemma('bytový').
frequent_lemma('bzukot').
frequent_lemma('básník').
frequent_lemma('bílý').
frequent_lemma('bít').
frequent_lemma('být').
frequent_lemma('bývalý').
frequent_lemma('bývat').
frequent_lemma('během').
frequent_lemma('běžnou').
frequent_lemma('běžný').
frequent_lemma('břeh').
frequent_lemma('bůh').
frequent_lemma('c)').
frequent_lemma('celek').
frequent_lemma('celkem').
frequent_lemma('celkový').
frequent_lemma('celostátní').
frequent_lemma('celý').
frequent_lemma('cena').
frequent_lemma('cenina').
frequent_lemma('cenný').
frequent_lemma('cenový').
frequent_lemma('centrální').
frequent_lemma('cesta').
frequent_lemma('charakter').
frequent_lemma('chirurgicky').
frequent_lemma('chirurgický').
frequent_lemma('chlapec').
frequent_lemma('chodit').
frequent_lemma('cholesterol').
frequent_lemma('chrám').
frequent_lemma('chtít').
frequent_lemma('chuť').
frequent_lemma('chvíle').
frequent_lemma('chápat').
frequent_lemma('cit').
frequent_lemma('cizí').
frequent_lemma('co').
frequent_lemma('což').
frequent_lemma('ctnost').
frequent_lemma('ctít').
frequent_lemma('cyklus').
frequent_lemma('cysta').
frequent_lemma('cíl').
frequent_lemma('církev').
frequent_lemma('církevní').
frequent_lemma('cítit').
frequent_lemma('d)').
frequent_lemma('daleko').
frequent_lemma('další').
frequent_lemma('daný').
frequent_lemma('dar').
frequent_lemma('datum').
frequent_lemma('dav').
frequent_lemma('daň').
frequent_lemma('daňový').
frequent_lemma('dech').
frequent_lemma('delegát').
frequent_lemma('delikt').
frequent_lemma('delšit').
frequent_lemma('demokracie').
frequent_lemma('den').
frequent_lemma('denně').
frequent_lemma('deník').
frequent_lemma('derivát').
frequent_lemma('dermabraze').
frequent_lemma('devizový').
frequent_lemma('diatermokoagulace').
frequent_lemma('dispozice').
frequent_lemma('divadlo').
frequent_lemma('dividenda').
frequent_lemma('divoký').
frequent_lemma('dlaň').
frequent_lemma('dlouhodobého').
frequent_lemma('dlouhodobý').
frequent_lemma('dlouhý').
frequent_lemma('dluhopis').
frequent_lemma('dluhopisy').
frequent_lemma('dluhový').
frequent_lemma('dnes').
frequent_lemma('dno').
frequent_lemma('do').
frequent_lemma('doba').
frequent_lemma('dobrovolný').
frequent_lemma('dobrý').
frequent_lemma('dobře').
frequent_lemma('docházet').
frequent_lemma('dodávka').
frequent_lemma('dohoda').
frequent_lemma('dojít').
frequent_lemma('doklad').
frequent_lemma('dokončený').
frequent_lemma('dokument').
frequent_lemma('dokumentace').
frequent_lemma('dokázat').
frequent_lemma('dole').
frequent_lemma('dolní').
frequent_lemma('doma').
frequent_lemma('dopad').
frequent_lemma('doplněný').
frequent_lemma('doplňovat').
frequent_lemma('doplňující').
frequent_lemma('doprava').
frequent_lemma('dopravní').
frequent_lemma('dopustit').
frequent_lemma('dosavadní').
frequent_lemma('dosažení').
frequent_lemma('dost').
frequent_lemma('dosud').
frequent_lemma('dosáhnout').
frequent_lemma('dotace').
frequent_lemma('dotčený').
frequent_lemma('dovést').
frequent_lemma('dozorčí').
frequent_lemma('drahý').
frequent_lemma('drak').
frequent_lemma('drenáž').
frequent_lemma('drobný').
frequent_lemma('druh').
frequent_lemma('druhový').
frequent_lemma('druhý').
frequent_lemma('družstva').
frequent_lemma('družstvo').
frequent_lemma('dráždit').
frequent_lemma('dráždivý').
frequent_lemma('držený').
frequent_lemma('držet').
frequent_lemma('držitel').
frequent_lemma('dub').
frequent_lemma('duch').
frequent_lemma('duše').
frequent_lemma('duševní').
frequent_lemma('dva').
frequent_lemma('dvanáct').
frequent_lemma('dále').
frequent_lemma('dálka').
frequent_lemma('dát').
frequent_lemma('dávat').
frequent_lemma('déšť').
frequent_lemma('díl').
frequent_lemma('dílo').
frequent_lemma('dílčí').
frequent_lemma('dít').
frequent_lemma('dítě').
frequent_lemma('dělat').
frequent_lemma('dělený').
frequent_lemma('dělnický').
frequent_lemma('dětský').
frequent_lemma('děvče').
frequent_lemma('dřevo').
frequent_lemma('důchod').
frequent_lemma('důležitý').
frequent_lemma('důsledek').
frequent_lemma('důvod').
frequent_lemma('e)').
frequent_lemma('efektivnost').
frequent_lemma('efektivní').
frequent_lemma('ejhle').
frequent_lemma('ekonomicky').
frequent_lemma('ekonomický').
frequent_lemma('ekonomika').
frequent_lemma('ekvivalence').
frequent_lemma('ekvivalent').
frequent_lemma('elastický').
frequent_lemma('elektrický').
frequent_lemma('elektronický').
frequent_lemma('emise').
frequent_lemma('emitent').
frequent_lemma('emitovaný').
frequent_lemma('evidence').
frequent_lemma('evidovaný').
frequent_lemma('evropský').
frequent_lemma('existence').
frequent_lemma('existovat').
frequent_lemma('experimentální').
frequent_lemma('f)').
frequent_lemma('federální').
frequent_lemma('finance').
frequent_lemma('finanční').
frequent_lemma('finančního').
frequent_lemma('firma').
frequent_lemma('fond').
frequent_lemma('forma').
frequent_lemma('formát').
frequent_lemma('funkce').
frequent_lemma('funkční').
frequent_lemma('fyzický').
frequent_lemma('g)').
frequent_lemma('generace').
frequent_lemma('geologický').
frequent_lemma('goodwill').
frequent_lemma('h)').
frequent_lemma('ha').
frequent_lemma('herecký').
frequent_lemma('hezký').
frequent_lemma('hladina').
frequent_lemma('hladký').
frequent_lemma('hlas').
frequent_lemma('hlava').
frequent_lemma('hlavní').
frequent_lemma('hlavně').
frequent_lemma('hledat').
frequent_lemma('hledisko').
frequent_lemma('hledět').
frequent_lemma('hluboko').
frequent_lemma('hluboký').
frequent_lemma('hlučný').
frequent_lemma('hmotný').
frequent_lemma('hned').
frequent_lemma('hnutí').
frequent_lemma('hnědý').
frequent_lemma('hodina').
frequent_lemma('hodnocení').
frequent_lemma('hodnota').
frequent_lemma('hodně').
frequent_lemma('hora').
frequent_lemma('horký').
frequent_lemma('horní').
frequent_lemma('horský').
frequent_lemma('hospodaření').
frequent_lemma('hospodařit').
frequent_lemma('hospodářský').
frequent_lemma('hospodářství').
frequent_lemma('hotovost').
frequent_lemma('hovor').
frequent_lemma('hořet').
frequent_lemma('hra').
frequent_lemma('hrdina').
frequent_lemma('hrob').
frequent_lemma('hrubý').
frequent_lemma('hvězda').
frequent_lemma('i').
frequent_lemma('i)').
frequent_lemma('identifikační').
frequent_lemma('individuální').
frequent_lemma('informace').
frequent_lemma('informační').
frequent_lemma('iniciativa').
frequent_lemma('instituce').
frequent_lemma('intenzita').
frequent_lemma('internacionalizmus').
frequent_lemma('inventarizace').
frequent_lemma('inventarizační').
frequent_lemma('inventura').
frequent_lemma('inventurní').
frequent_lemma('investiční').
frequent_lemma('j)').
frequent_lemma('jak').
frequent_lemma('jako').
frequent_lemma('jakoby').
frequent_lemma('jakož').
frequent_lemma('jaký').
frequent_lemma('jaro').
frequent_lemma('jas').
frequent_lemma('jazyk').
frequent_lemma('jde').
frequent_lemma('jdoucí').
frequent_lemma('jeden').
frequent_lemma('jednající').
frequent_lemma('jednoduchý').
frequent_lemma('jednotka').
frequent_lemma('jednotlivý').
frequent_lemma('jednotlivě').
frequent_lemma('jednotný').
frequent_lemma('jednou').
frequent_lemma('jednoznačný').
frequent_lemma('jednání').
frequent_lemma('jeho').
frequent_lemma('jehož').
frequent_lemma('jejich').
frequent_lemma('jejichž').
frequent_lemma('jejíž').
frequent_lemma('jemný').
frequent_lemma('jen').
frequent_lemma('jenom').
frequent_lemma('jenž').
frequent_lemma('jestliže').
frequent_lemma('ještě').
frequent_lemma('jinak').
frequent_lemma('jiný').
frequent_lemma('jiskra').
frequent_lemma('jistý').
frequent_lemma('jistě').
frequent_lemma('již').
frequent_lemma('jmenovitý').
frequent_lemma('jméno').
frequent_lemma('jmění').
frequent_lemma('já').
frequent_lemma('jídlo').
frequent_lemma('jít').
frequent_lemma('k').
frequent_lemma('k)').
frequent_lemma('kalendářní').
frequent_lemma('kalný').
frequent_lemma('kam').
frequent_lemma('kamenný').
frequent_lemma('kancelář').
frequent_lemma('kapacita').
frequent_lemma('kapitalizovaný').
frequent_lemma('kapitál').
frequent_lemma('kategorie').
frequent_lemma('každý').
frequent_lemma('kde').
frequent_lemma('kdo').
frequent_lemma('kdy').
frequent_lemma('kdysi').
frequent_lemma('když').
frequent_lemma('ke').
frequent_lemma('keř').
frequent_lemma('kladný').
frequent_lemma('klesat').
frequent_lemma('klesnout').
frequent_lemma('klidný').
frequent_lemma('klín').
frequent_lemma('kniha').
frequent_lemma('kolagenní').
frequent_lemma('kolektiv').
frequent_lemma('kolektivní').
frequent_lemma('kolem').
frequent_lemma('komanditní').
frequent_lemma('kombajn').
frequent_lemma('komise').
frequent_lemma('komplexní').
frequent_lemma('komplexně').
frequent_lemma('komponenta').
frequent_lemma('komponentní').
frequent_lemma('komunistický').
frequent_lemma('koncepce').
frequent_lemma('konec').
frequent_lemma('konečný').
frequent_lemma('konference').
frequent_lemma('konkrétní').
frequent_lemma('konkurs').
frequent_lemma('konsolidace').
frequent_lemma('konsolidační').
frequent_lemma('konsolidovaný').
frequent_lemma('konsolidující').
frequent_lemma('konstrukce').
frequent_lemma('kontrola').
frequent_lemma('kosmetický').
frequent_lemma('koupel').
frequent_lemma('koupě').
frequent_lemma('kov').
frequent_lemma('kořen').
frequent_lemma('kožní').
frequent_lemma('kraj').
frequent_lemma('krajina').
frequent_lemma('krev').
frequent_lemma('kritérium').
frequent_lemma('kromě').
frequent_lemma('krutý').
frequent_lemma('král').
frequent_lemma('krása').
frequent_lemma('krásný').
frequent_lemma('krátkodobý').
frequent_lemma('krátký').
frequent_lemma('krém').
frequent_lemma('který').
frequent_lemma('kulturní').
frequent_lemma('kurs').
frequent_lemma('kursový').
frequent_lemma('kvalifikovaný').
frequent_lemma('kvalita').
frequent_lemma('kvalitní').
frequent_lemma('květ').
frequent_lemma('kyselina').
frequent_lemma('kámen').
frequent_lemma('křídlo').
frequent_lemma('kůže').
frequent_lemma('latinský').
frequent_lemma('leasing').
frequent_lemma('leden').
frequent_lemma('lehce').
frequent_lemma('lehký').
frequent_lemma('les').
frequent_lemma('lesk').
frequent_lemma('lesní').
frequent_lemma('let').
frequent_lemma('letošní').
frequent_lemma('letět').
frequent_lemma('leč').
frequent_lemma('lhůta').
frequent_lemma('li').
frequent_lemma('lid').
frequent_lemma('lidový').
frequent_lemma('lidský').
frequent_lemma('likvidace').
frequent_lemma('likvidní').
frequent_lemma('limit').
frequent_lemma('linie').
frequent_lemma('list').
frequent_lemma('listina').
frequent_lemma('listinný').
frequent_lemma('lišit').
frequent_lemma('ložisko').
frequent_lemma('lučina').
frequent_lemma('lze').
frequent_lemma('láska').
frequent_lemma('látka').
frequent_lemma('lék').
frequent_lemma('lékař').
frequent_lemma('léčba').
frequent_lemma('líce').
frequent_lemma('lípa').
frequent_lemma('lůžko').
frequent_lemma('majetek').
frequent_lemma('majetkový').
frequent_lemma('majetku').
frequent_lemma('maják').
frequent_lemma('malý').
frequent_lemma('manko').
frequent_lemma('marně').
frequent_lemma('marže').
frequent_lemma('maska').
frequent_lemma('mastný').
frequent_lemma('masáž').
frequent_lemma('materiál').
frequent_lemma('matka').
frequent_lemma('maximální').
frequent_lemma('mazový').
frequent_lemma('mdloba').
frequent_lemma('mejkap').
frequent_lemma('meliorace').
frequent_lemma('meliorační').
frequent_lemma('menšinový').
frequent_lemma('metoda').
frequent_lemma('metodický').
frequent_lemma('metodika').
frequent_lemma('mezi').
frequent_lemma('mezinárodní').
frequent_lemma('mezitímní').
frequent_lemma('meč').
frequent_lemma('milia').
frequent_lemma('milovat').
frequent_lemma('mimo').
frequent_lemma('mimořádný').
frequent_lemma('ministerstvo').
frequent_lemma('minulý').
frequent_lemma('mladý').
frequent_lemma('mlha').
frequent_lemma('mluvit').
frequent_lemma('mládež').
frequent_lemma('mládežnický').
frequent_lemma('mládí').
frequent_lemma('mléko').
frequent_lemma('mlčky').
frequent_lemma('mnoho').
frequent_lemma('mnohý').
frequent_lemma('množství').
frequent_lemma('moc').
frequent_lemma('moci').
frequent_lemma('model').
frequent_lemma('modrý').
frequent_lemma('movité').
frequent_lemma('movitý').
frequent_lemma('movitých').
frequent_lemma('mozek').
frequent_lemma('moře').
frequent_lemma('možnost').
frequent_lemma('možný').
frequent_lemma('mrak').
frequent_lemma('mráz').
frequent_lemma('muset').
frequent_lemma('muzejní').
frequent_lemma('muž').
frequent_lemma('myšlenka').
frequent_lemma('myšlení').
frequent_lemma('mzdový').
frequent_lemma('málo').
frequent_lemma('míra').
frequent_lemma('mírně').
frequent_lemma('místní').
frequent_lemma('místně').
frequent_lemma('místo').
frequent_lemma('mít').
frequent_lemma('mýdlo').
frequent_lemma('měkký').
frequent_lemma('měna').
frequent_lemma('město').
frequent_lemma('měsíc').
frequent_lemma('můj').
frequent_lemma('na').
frequent_lemma('nabytému').
frequent_lemma('nabytí').
frequent_lemma('nabytý').
frequent_lemma('nabýt').
frequent_lemma('nabývat').
frequent_lemma('nad').
frequent_lemma('naděje').
frequent_lemma('nahý').
frequent_lemma('najatý').
frequent_lemma('najít').
frequent_lemma('nakládání').
frequent_lemma('nakonec').
frequent_lemma('nakoupený').
frequent_lemma('napjatý').
frequent_lemma('napomáhat').
frequent_lemma('naposledy').
frequent_lemma('například').
frequent_lemma('nastat').
frequent_lemma('nastávat').
frequent_lemma('navazovat').
frequent_lemma('navíc').
frequent_lemma('ne').
frequent_lemma('nebe').
frequent_lemma('nebesa').
frequent_lemma('nebo').
frequent_lemma('nechat').
frequent_lemma('nedostatek').
frequent_lemma('nehmotný').
frequent_lemma('nejistota').
frequent_lemma('nemovitost').
frequent_lemma('neměnnost').
frequent_lemma('nerost').
frequent_lemma('nerv').
frequent_lemma('nervový').
frequent_lemma('nesmírný').
frequent_lemma('netto').
frequent_lemma('nevznikla').
frequent_lemma('než').
frequent_lemma('nikdo').
frequent_lemma('noc').
frequent_lemma('noha').
frequent_lemma('norma').
frequent_lemma('normální').
frequent_lemma('nosič').
frequent_lemma('nový').
frequent_lemma('nově').
frequent_lemma('nutný').
frequent_lemma('nyní').
frequent_lemma('náboženský').
frequent_lemma('náhle').
frequent_lemma('náhrada').
frequent_lemma('náhradní').
frequent_lemma('nájem').
frequent_lemma('nájemce').
frequent_lemma('náklad').
frequent_lemma('nákladový').
frequent_lemma('náklady').
frequent_lemma('nákladů').
frequent_lemma('nákup').
frequent_lemma('náležet').
frequent_lemma('národ').
frequent_lemma('národní').
frequent_lemma('nárok').
frequent_lemma('následek').
frequent_lemma('následný').
frequent_lemma('následovat').
frequent_lemma('následující').
frequent_lemma('nástroj').
frequent_lemma('nástupnický').
frequent_lemma('návrh').
frequent_lemma('název').
frequent_lemma('nést').
frequent_lemma('nízko').
frequent_lemma('nízký').
frequent_lemma('něco').
frequent_lemma('nějaký').
frequent_lemma('někdy').
frequent_lemma('několik').
frequent_lemma('některý').
frequent_lemma('německy').
frequent_lemma('německý').
frequent_lemma('o').
frequent_lemma('oba').
frequent_lemma('obchodní').
frequent_lemma('obchodních').
frequent_lemma('obchodovaný').
frequent_lemma('obchodování').
frequent_lemma('obdobný').
frequent_lemma('obdobně').
frequent_lemma('období').
frequent_lemma('obilovina').
frequent_lemma('objekt').
frequent_lemma('obklad').
frequent_lemma('oblast').
frequent_lemma('oblasti').
frequent_lemma('obličej').
frequent_lemma('obor').
frequent_lemma('oborový').
frequent_lemma('obrat').
frequent_lemma('obraz').
frequent_lemma('obsah').
frequent_lemma('obsahovat').
frequent_lemma('obsahový').
frequent_lemma('obsahující').
frequent_lemma('obsažený').
frequent_lemma('obvykle').
frequent_lemma('obyvatel').
frequent_lemma('obzor').
frequent_lemma('občan').
frequent_lemma('občanský').
frequent_lemma('občas').
frequent_lemma('obětavý').
frequent_lemma('ocenit').
frequent_lemma('ocenění').
frequent_lemma('oceněný').
frequent_lemma('oceňovací').
frequent_lemma('oceňovaný').
frequent_lemma('oceňovat').
frequent_lemma('oceňování').
frequent_lemma('ochrana').
frequent_lemma('od').
frequent_lemma('odborný').
frequent_lemma('odchylka').
frequent_lemma('odděleně').
frequent_lemma('odepsaný').
frequent_lemma('odhad').
frequent_lemma('odklad').
frequent_lemma('odlišný').
frequent_lemma('odložený').
frequent_lemma('odměna').
frequent_lemma('odpis').
frequent_lemma('odpisovaný').
frequent_lemma('odpisovat').
frequent_lemma('odpisování').
frequent_lemma('odpisový').
frequent_lemma('odpoledne').
frequent_lemma('odpovídající').
frequent_lemma('odpovídat').
frequent_lemma('odpovědnost').
frequent_lemma('odpovědný').
frequent_lemma('odpočinout').
frequent_lemma('odstavec').
frequent_lemma('odstranit').
frequent_lemma('odvodnění').
frequent_lemma('odvodňovací').
frequent_lemma('odštěpení').
frequent_lemma('odůvodnit').
frequent_lemma('oheň').
frequent_lemma('ohled').
frequent_lemma('ohraničený').
frequent_lemma('okamžik').
frequent_lemma('oko').
frequent_lemma('okolnost').
frequent_lemma('olej').
frequent_lemma('omezení').
frequent_lemma('omezený').
frequent_lemma('on').
frequent_lemma('onemocnění').
frequent_lemma('op').
frequent_lemma('opatření').
frequent_lemma('operace').
frequent_lemma('oprava').
frequent_lemma('opravný').
frequent_lemma('opravných').
frequent_lemma('oproti').
frequent_lemma('oprávka').
frequent_lemma('oprávněný').
frequent_lemma('opět').
frequent_lemma('organizace').
frequent_lemma('organizační').
frequent_lemma('organizovaný').
frequent_lemma('orgán').
frequent_lemma('osnova').
frequent_lemma('osoba').
frequent_lemma('osobní').
frequent_lemma('ostatní').
frequent_lemma('osvobození').
frequent_lemma('otec').
frequent_lemma('otevírat').
frequent_lemma('otevření').
frequent_lemma('otevřený').
frequent_lemma('otevřít').
frequent_lemma('otvírat').
frequent_lemma('ovlivnit').
frequent_lemma('ovládající').
frequent_lemma('ovládaná').
frequent_lemma('ovládaný').
frequent_lemma('ovládat').
frequent_lemma('ovocný').
frequent_lemma('ověřenuý').
frequent_lemma('ověření').
frequent_lemma('ověřený').
frequent_lemma('ověřovat').
frequent_lemma('ověřování').
frequent_lemma('ovšem').
frequent_lemma('označení').
frequent_lemma('označený').
frequent_lemma('označovat').
frequent_lemma('označování').
frequent_lemma('očekávaný').
frequent_lemma('očekávat').
frequent_lemma('padnout').
frequent_lemma('pak').
frequent_lemma('pamatovat').
frequent_lemma('památka').
frequent_lemma('papa').
frequent_lemma('paprsek').
frequent_lemma('papír').
frequent_lemma('pasivní').
frequent_lemma('pasívum').
frequent_lemma('patřit').
frequent_lemma('peeling').
frequent_lemma('penzijní').
frequent_lemma('peníze').
frequent_lemma('peněžní').
frequent_lemma('periodický').
frequent_lemma('peruť').
frequent_lemma('pevný').
frequent_lemma('pionýrský').
frequent_lemma('plamen').
frequent_lemma('platba').
frequent_lemma('platit').
frequent_lemma('platnost').
frequent_lemma('platný').
frequent_lemma('pleť').
frequent_lemma('pleťový').
frequent_lemma('plnit').
frequent_lemma('plný').
frequent_lemma('plně').
frequent_lemma('plnění').
frequent_lemma('plocha').
frequent_lemma('plynoucí').
frequent_lemma('plynout').
frequent_lemma('plán').
frequent_lemma('plánovaný').
frequent_lemma('pláň').
frequent_lemma('plénum').
frequent_lemma('po').
frequent_lemma('pochopení').
frequent_lemma('poctivý').
frequent_lemma('pod').
frequent_lemma('podepsaný').
frequent_lemma('podepsání').
frequent_lemma('podhorský').
frequent_lemma('podklad').
frequent_lemma('podle').
frequent_lemma('podléhat').
frequent_lemma('podmínka').
frequent_lemma('podnik').
frequent_lemma('podnikatel').
frequent_lemma('podnikatelský').
frequent_lemma('podnikání').
frequent_lemma('podobat').
frequent_lemma('podobný').
frequent_lemma('podpis').
frequent_lemma('podpisový').
frequent_lemma('podrobit').
frequent_lemma('podrobný').
frequent_lemma('podrozvahový').
frequent_lemma('podstata').
frequent_lemma('podstatný').
frequent_lemma('podání').
frequent_lemma('podávat').
frequent_lemma('podíl').
frequent_lemma('podílet').
frequent_lemma('podílu').
frequent_lemma('pohledávka').
frequent_lemma('pohledávky').
frequent_lemma('pohlížet').
frequent_lemma('pohmat').
frequent_lemma('pohoda').
frequent_lemma('pohyb').
frequent_lemma('pojistné').
frequent_lemma('pojištění').
frequent_lemma('pokožka').
frequent_lemma('pokračovat').
frequent_lemma('pokrok').
frequent_lemma('pokud').
frequent_lemma('pokuta').
frequent_lemma('politický').
frequent_lemma('politika').
frequent_lemma('polomastný').
frequent_lemma('polotovar').
frequent_lemma('položek').
frequent_lemma('položit').
frequent_lemma('položka').
frequent_lemma('pomoc').
frequent_lemma('pomáhat').
frequent_lemma('poměr').
frequent_lemma('poměrný').
frequent_lemma('popis').
frequent_lemma('poplatek').
frequent_lemma('poprvé').
frequent_lemma('popsat').
frequent_lemma('popřípadě').
frequent_lemma('poradenský').
frequent_lemma('porost').
frequent_lemma('porušení').
frequent_lemma('poskytnout').
frequent_lemma('poskytnuté').
frequent_lemma('poskytnutý').
frequent_lemma('poskytovat').
frequent_lemma('poskytování').
frequent_lemma('poslanec').
frequent_lemma('poslední').
frequent_lemma('poslání').
frequent_lemma('posouzení').
frequent_lemma('postava').
frequent_lemma('postihovat').
frequent_lemma('postup').
frequent_lemma('postupný').
frequent_lemma('postupně').
frequent_lemma('postupovat').
frequent_lemma('posudek').
frequent_lemma('potom').
frequent_lemma('potravina').
frequent_lemma('potřeba').
frequent_lemma('potřebný').
frequent_lemma('potřebovat').
frequent_lemma('pouze').
frequent_lemma('použitelnost').
frequent_lemma('použití').
frequent_lemma('použitý').
frequent_lemma('použít').
frequent_lemma('používaný').
frequent_lemma('používat').
frequent_lemma('používání').
frequent_lemma('povaha').
frequent_lemma('považovaný').
frequent_lemma('považovat').
frequent_lemma('povinnost').
frequent_lemma('povinný').
frequent_lemma('povodí').
frequent_lemma('povolenka').
frequent_lemma('povolení').
frequent_lemma('povrch').
frequent_lemma('povést').
frequent_lemma('pozdní').
frequent_lemma('pozdě').
frequent_lemma('pozemek').
frequent_lemma('poznat').
frequent_lemma('poznatek').
frequent_lemma('pozornost').
frequent_lemma('počest').
frequent_lemma('počet').
frequent_lemma('počátek').
frequent_lemma('počáteční').
frequent_lemma('počínající').
frequent_lemma('pořizovací').
frequent_lemma('pořizovaný').
frequent_lemma('pořizování').
frequent_lemma('pořízení').
frequent_lemma('pořízený').
frequent_lemma('poškození').
frequent_lemma('požadavek').
frequent_lemma('požadovaný').
frequent_lemma('požádat').
frequent_lemma('prach').
frequent_lemma('pracovat').
frequent_lemma('pracovní').
frequent_lemma('pracovník').
frequent_lemma('pracující').
frequent_lemma('prapor').
frequent_lemma('pravda').
frequent_lemma('pravidelný').
frequent_lemma('pravidelně').
frequent_lemma('pravidlo').
frequent_lemma('pravý').
frequent_lemma('praxe').
frequent_lemma('prašný').
frequent_lemma('preferenční').
frequent_lemma('princip').
frequent_lemma('pro').
frequent_lemma('problém').
frequent_lemma('probíhat').
frequent_lemma('procento').
frequent_lemma('proces').
frequent_lemma('procházka').
frequent_lemma('prodaný').
frequent_lemma('prodej').
frequent_lemma('prodeje').
frequent_lemma('prodejní').
frequent_lemma('prodlení').
frequent_lemma('produkce').
frequent_lemma('produkt').
frequent_lemma('produkční').
frequent_lemma('program').
frequent_lemma('prohlubovat').
frequent_lemma('projednat').
frequent_lemma('projednávat').
frequent_lemma('projekt').
frequent_lemma('projektový').
frequent_lemma('projev').
frequent_lemma('prokazovat').
frequent_lemma('prokázaný').
frequent_lemma('prokázat').
frequent_lemma('pronájem').
frequent_lemma('propagační').
frequent_lemma('propast').
frequent_lemma('prosinec').
frequent_lemma('prospěch').
frequent_lemma('prostor').
frequent_lemma('prostý').
frequent_lemma('prostě').
frequent_lemma('prostředek').
frequent_lemma('prostřednictví').
frequent_lemma('prostřednictvím').
frequent_lemma('prostředí').
frequent_lemma('proti').
frequent_lemma('protierozní').
frequent_lemma('proto').
frequent_lemma('prototyp').
frequent_lemma('protože').
frequent_lemma('proud').
frequent_lemma('provedení').
frequent_lemma('provedený').
frequent_lemma('provoz').
frequent_lemma('provozní').
frequent_lemma('provozovat').
frequent_lemma('provozovatel').
frequent_lemma('prováděcí').
frequent_lemma('provádění').
frequent_lemma('prováděný').
frequent_lemma('provádět').
frequent_lemma('provést').
frequent_lemma('proč').
frequent_lemma('pružný').
frequent_lemma('první').
frequent_lemma('práce').
frequent_lemma('právnický').
frequent_lemma('právní').
frequent_lemma('právo').
frequent_lemma('právě').
frequent_lemma('průběh').
frequent_lemma('průběžný').
frequent_lemma('průběžně').
frequent_lemma('průkaznost').
frequent_lemma('průkazný').
frequent_lemma('průmysl').
frequent_lemma('průmyslový').
frequent_lemma('průměr').
frequent_lemma('průměrný').
frequent_lemma('průzkum').
frequent_lemma('pudr').
frequent_lemma('pán').
frequent_lemma('pátý').
frequent_lemma('péče').
frequent_lemma('píce').
frequent_lemma('píseň').
frequent_lemma('písm.').
frequent_lemma('písmeno').
frequent_lemma('písčitý').
frequent_lemma('pít').
frequent_lemma('pór').
frequent_lemma('póza').
frequent_lemma('pýcha').
frequent_lemma('pěna').
frequent_lemma('pět').
frequent_lemma('přebírat').
frequent_lemma('přec').
frequent_lemma('přece').
frequent_lemma('přechod').
frequent_lemma('přechodný').
frequent_lemma('přecházet').
frequent_lemma('před').
frequent_lemma('předaný').
frequent_lemma('předchozí').
frequent_lemma('předcházející').
frequent_lemma('předcházet').
frequent_lemma('především').
frequent_lemma('předmět').
frequent_lemma('předpis').
frequent_lemma('předpoklad').
frequent_lemma('předpokládaný').
frequent_lemma('předpokládat').
frequent_lemma('předseda').
frequent_lemma('představení').
frequent_lemma('představitel').
frequent_lemma('představovat').
frequent_lemma('předstih').
frequent_lemma('předání').
frequent_lemma('předávat').
frequent_lemma('předávání').
frequent_lemma('přehled').
frequent_lemma('přejímající').
frequent_lemma('přejít').
frequent_lemma('překročit').
frequent_lemma('přemístění').
frequent_lemma('přeměna').
frequent_lemma('přeměnách').
frequent_lemma('přenos').
frequent_lemma('přepočet').
frequent_lemma('přepočtený').
frequent_lemma('přes').
frequent_lemma('přeshraniční').
frequent_lemma('přesný').
frequent_lemma('přestat').
frequent_lemma('přestupek').
frequent_lemma('přesáhnout').
frequent_lemma('přetržitě').
frequent_lemma('přetřídění').
frequent_lemma('převedený').
frequent_lemma('převod').
frequent_lemma('převzetí').
frequent_lemma('při').
frequent_lemma('přidružený').
frequent_lemma('přijatý').
frequent_lemma('přijetí').
frequent_lemma('přijmout').
frequent_lemma('přijít').
frequent_lemma('přiměřený').
frequent_lemma('přiměřeně').
frequent_lemma('připojení').
frequent_lemma('připojený').
frequent_lemma('připravený').
frequent_lemma('připravovat').
frequent_lemma('přispívat').
frequent_lemma('přispět').
frequent_lemma('přitom').
frequent_lemma('přizpůsobit').
frequent_lemma('přičemž').
frequent_lemma('přiřadit').
frequent_lemma('přátelství').
frequent_lemma('příjem').
frequent_lemma('příjmů').
frequent_lemma('příloha').
frequent_lemma('přímo').
frequent_lemma('přímý').
frequent_lemma('případ').
frequent_lemma('případný').
frequent_lemma('případně').
frequent_lemma('příprava').
frequent_lemma('přípravek').
frequent_lemma('přípravný').
frequent_lemma('přírůstek').
frequent_lemma('přísada').
frequent_lemma('příslušný').
frequent_lemma('přístrojový').
frequent_lemma('přístup').
frequent_lemma('příznivý').
frequent_lemma('příští').
frequent_lemma('příštích').
frequent_lemma('půda').
frequent_lemma('půdní').
frequent_lemma('půjčka').
frequent_lemma('působení').
frequent_lemma('působit').
frequent_lemma('původní').
frequent_lemma('racionální').
frequent_lemma('rada').
frequent_lemma('radost').
frequent_lemma('reagovat').
frequent_lemma('realizace').
frequent_lemma('realizační').
frequent_lemma('realizovaný').
frequent_lemma('realizovatelný').
frequent_lemma('regulační').
frequent_lemma('regulovaný').
frequent_lemma('rejstřík').
frequent_lemma('rekultivace').
frequent_lemma('reorganizační').
frequent_lemma('reprodukční').
frequent_lemma('republika').
frequent_lemma('respektování').
frequent_lemma('restrukturalizace').
frequent_lemma('ret').
frequent_lemma('revoluce').
frequent_lemma('rezerv').
frequent_lemma('rezerva').
frequent_lemma('reálný').
frequent_lemma('režie').
frequent_lemma('režim').
frequent_lemma('riziko').
frequent_lemma('rodný').
frequent_lemma('rohovinný').
frequent_lemma('roj').
frequent_lemma('rok').
frequent_lemma('rosa').
frequent_lemma('rostlinný').
frequent_lemma('rovnat').
frequent_lemma('rovnoměrně').
frequent_lemma('rovnováha').
frequent_lemma('rovněž').
frequent_lemma('rozdíl').
frequent_lemma('rozdělení').
frequent_lemma('rozdělený').
frequent_lemma('rozdělovaný').
frequent_lemma('rozhodnout').
frequent_lemma('rozhodnutí').
frequent_lemma('rozhodný').
frequent_lemma('rozhodující').
frequent_lemma('rozlišení').
frequent_lemma('rozpis').
frequent_lemma('rozpor').
frequent_lemma('rozpočet').
frequent_lemma('rozpracovaný').
frequent_lemma('rozprava').
frequent_lemma('rozsah').
frequent_lemma('rozumný').
frequent_lemma('rozumět').
frequent_lemma('rozvaha').
frequent_lemma('rozvahový').
frequent_lemma('rozvoj').
frequent_lemma('rozvrh').
frequent_lemma('rozvíjet').
frequent_lemma('rozúčtování').
frequent_lemma('rozšířený').
frequent_lemma('roční').
frequent_lemma('rudý').
frequent_lemma('ruka').
frequent_lemma('ručení').
frequent_lemma('rychle').
frequent_lemma('rychlý').
frequent_lemma('rád').
frequent_lemma('rámec').
frequent_lemma('ráno').
frequent_lemma('různý').
frequent_lemma('růže').
frequent_lemma('s').
frequent_lemma('samosprávný').
frequent_lemma('samostatný').
frequent_lemma('samostatně').
frequent_lemma('samý').
frequent_lemma('sazba').
frequent_lemma('sbor').
frequent_lemma('sbírka').
frequent_lemma('schodek').
frequent_lemma('schopnost').
frequent_lemma('schopný').
frequent_lemma('schvalování').
frequent_lemma('schválení').
frequent_lemma('schválený').
frequent_lemma('sdružení').
frequent_lemma('se').
frequent_lemma('sedět').
frequent_lemma('sejít').
frequent_lemma('sen').
frequent_lemma('senilní').
frequent_lemma('seskupení').
frequent_lemma('sestavení').
frequent_lemma('sestavený').
frequent_lemma('sestavit').
frequent_lemma('sestavovaný').
frequent_lemma('sestavovat').
frequent_lemma('sestavování').
frequent_lemma('shodný').
frequent_lemma('shodovat').
frequent_lemma('sice').
frequent_lemma('silniční').
frequent_lemma('silný').
frequent_lemma('situace').
frequent_lemma('sjednaný').
frequent_lemma('sjezd').
frequent_lemma('skartační').
frequent_lemma('sklidit').
frequent_lemma('sklizeň').
frequent_lemma('sklánět').
frequent_lemma('skrytý').
frequent_lemma('skráň').
frequent_lemma('skupina').
frequent_lemma('skupiny').
frequent_lemma('skutečnost').
frequent_lemma('skutečný').
frequent_lemma('skvrna').
frequent_lemma('slavný').
frequent_lemma('sleva').
frequent_lemma('slib').
frequent_lemma('slibovat').
frequent_lemma('sloužit').
frequent_lemma('slovo').
frequent_lemma('složení').
frequent_lemma('složka').
frequent_lemma('slunce').
frequent_lemma('slunný').
frequent_lemma('slupovací').
frequent_lemma('služba').
frequent_lemma('slyšet').
frequent_lemma('slza').
frequent_lemma('sláva').
frequent_lemma('smavý').
frequent_lemma('smlouva').
frequent_lemma('smluvní').
frequent_lemma('smrk').
frequent_lemma('smrtelný').
frequent_lemma('smutný').
frequent_lemma('smysl').
frequent_lemma('smyslnost').
frequent_lemma('smích').
frequent_lemma('smíšený').
frequent_lemma('směrnice').
frequent_lemma('směrný').
frequent_lemma('smět').
frequent_lemma('snad').
frequent_lemma('snadno').
frequent_lemma('snaha').
frequent_lemma('snižovat').
frequent_lemma('sníh').
frequent_lemma('snížení').
frequent_lemma('snížený').
frequent_lemma('snížit').
frequent_lemma('sobotní').
frequent_lemma('soběstačnost').
frequent_lemma('socialistický').
frequent_lemma('socializmus').
frequent_lemma('sociální').
frequent_lemma('software').
frequent_lemma('soubor').
frequent_lemma('soubory').
frequent_lemma('soud').
frequent_lemma('souhrnný').
frequent_lemma('soulad').
frequent_lemma('soumrak').
frequent_lemma('soupis').
frequent_lemma('soustava').
frequent_lemma('soustavný').
frequent_lemma('soutěž').
frequent_lemma('související').
frequent_lemma('souviset').
frequent_lemma('souvislost').
frequent_lemma('současný').
frequent_lemma('současně').
frequent_lemma('součet').
frequent_lemma('součin').
frequent_lemma('součinnost').
frequent_lemma('součást').
frequent_lemma('sovětský').
frequent_lemma('spadající').
frequent_lemma('speciální').
frequent_lemma('splatnost').
frequent_lemma('splatný').
frequent_lemma('splnit').
frequent_lemma('splnění').
frequent_lemma('splněný').
frequent_lemma('splňovat').
frequent_lemma('spojený').
frequent_lemma('společenský').
frequent_lemma('společnost').
frequent_lemma('společností').
frequent_lemma('společník').
frequent_lemma('společníky,').
frequent_lemma('společníkům').
frequent_lemma('společníkům,').
frequent_lemma('společný').
frequent_lemma('společně').
frequent_lemma('spolu').
frequent_lemma('spolupráce').
frequent_lemma('sport').
frequent_lemma('spotřeba').
frequent_lemma('sprcha').
frequent_lemma('správa').
frequent_lemma('správní').
frequent_lemma('správný').
frequent_lemma('spánek').
frequent_lemma('spát').
frequent_lemma('spíše').
frequent_lemma('spřízněný').
frequent_lemma('srdce').
frequent_lemma('srovnatelný').
frequent_lemma('srozumitelný').
frequent_lemma('sráz').
frequent_lemma('standard').
frequent_lemma('standarda').
frequent_lemma('stanovení').
frequent_lemma('stanovený').
frequent_lemma('stanovit').
frequent_lemma('starý').
frequent_lemma('statek').
frequent_lemma('statutární').
frequent_lemma('stav').
frequent_lemma('stavba').
frequent_lemma('stavu').
frequent_lemma('stačit').
frequent_lemma('stařec').
frequent_lemma('stejný').
frequent_lemma('stejně').
frequent_lemma('stokrát').
frequent_lemma('stopa').
frequent_lemma('strana').
frequent_lemma('strava').
frequent_lemma('stroj').
frequent_lemma('strom').
frequent_lemma('struktura').
frequent_lemma('studený').
frequent_lemma('stupeň').
frequent_lemma('styk').
frequent_lemma('stále').
frequent_lemma('stálý').
frequent_lemma('stárnutí').
frequent_lemma('stát').
frequent_lemma('státní').
frequent_lemma('stávající').
frequent_lemma('stávat').
frequent_lemma('stáří').
frequent_lemma('stín').
frequent_lemma('střední').
frequent_lemma('subjektivita').
frequent_lemma('suchý').
frequent_lemma('svatý').
frequent_lemma('svaz').
frequent_lemma('svítit').
frequent_lemma('svět').
frequent_lemma('světice').
frequent_lemma('světlo').
frequent_lemma('svůj').
frequent_lemma('syntetický').
frequent_lemma('systém').
frequent_lemma('sídlo').
frequent_lemma('síla').
frequent_lemma('síť').
frequent_lemma('tady').
frequent_lemma('tajemný').
frequent_lemma('tak').
frequent_lemma('takový').
frequent_lemma('takovýto').
frequent_lemma('takto').
frequent_lemma('také').
frequent_lemma('takže').
frequent_lemma('tam').
frequent_lemma('technicko').
frequent_lemma('technický').
frequent_lemma('technika').
frequent_lemma('technologie').
frequent_lemma('tedy').
frequent_lemma('tehdy').
frequent_lemma('tekutý').
frequent_lemma('televize').
frequent_lemma('tempo').
frequent_lemma('ten').
frequent_lemma('tento').
frequent_lemma('termín').
frequent_lemma('teď').
frequent_lemma('ticho').
frequent_lemma('tichý').
frequent_lemma('tisknout').
frequent_lemma('tisíc').
frequent_lemma('titul').
frequent_lemma('tma').
frequent_lemma('tmavý').
frequent_lemma('to').
frequent_lemma('toaletní').
frequent_lemma('tok').
frequent_lemma('tolik').
frequent_lemma('touha').
frequent_lemma('tradice').
frequent_lemma('transakce').
frequent_lemma('trh').
frequent_lemma('trvalost').
frequent_lemma('trvalý').
frequent_lemma('trvat').
frequent_lemma('trůn').
frequent_lemma('tržba').
frequent_lemma('tržní').
frequent_lemma('tuk').
frequent_lemma('tuto').
frequent_lemma('tvar').
frequent_lemma('tvorba').
frequent_lemma('tvořit').
frequent_lemma('tvrdý').
frequent_lemma('tvář').
frequent_lemma('tvůj').
frequent_lemma('ty').
frequent_lemma('typ').
frequent_lemma('téměř').
frequent_lemma('též').
frequent_lemma('týden').
frequent_lemma('týkající').
frequent_lemma('týkat').
frequent_lemma('tělo').
frequent_lemma('těžba').
frequent_lemma('těžený').
frequent_lemma('těžký').
frequent_lemma('třeba').
frequent_lemma('třetí').
frequent_lemma('tři').
frequent_lemma('třída').
frequent_lemma('u').
frequent_lemma('udržet').
frequent_lemma('událost').
frequent_lemma('uhličitý').
frequent_lemma('uhrazený').
frequent_lemma('ukazovat').
frequent_lemma('ukládat').
frequent_lemma('ukončení').
frequent_lemma('ukončit').
frequent_lemma('ulice').
frequent_lemma('uložení').
frequent_lemma('uložený').
frequent_lemma('umožnit').
frequent_lemma('umožňovat').
frequent_lemma('umělecký').
frequent_lemma('umět').
frequent_lemma('unie').
frequent_lemma('uplatnit').
frequent_lemma('uplatnění').
frequent_lemma('uplatněný').
frequent_lemma('uplatňovaný').
frequent_lemma('uplatňovat').
frequent_lemma('uplatňující').
frequent_lemma('uplynulý').
frequent_lemma('upravený').
frequent_lemma('upravit').
frequent_lemma('upravovat').
frequent_lemma('upravující').
frequent_lemma('upsaný').
frequent_lemma('upřesnění').
frequent_lemma('upřesněný').
frequent_lemma('určení').
frequent_lemma('určený').
frequent_lemma('určit').
frequent_lemma('uschovávat').
frequent_lemma('uskutečnit').
frequent_lemma('uskutečnění').
frequent_lemma('uskutečněný').
frequent_lemma('uspořádaný').
frequent_lemma('uspořádání').
frequent_lemma('ustanovení').
frequent_lemma('uvedení').
frequent_lemma('uvedený').
frequent_lemma('uvnitř').
frequent_lemma('uvádět').
frequent_lemma('uvést').
frequent_lemma('uvědomění').
frequent_lemma('uzavírat').
frequent_lemma('uzavírání').
frequent_lemma('uzavřený').
frequent_lemma('uzavřít').
frequent_lemma('uznávaný').
frequent_lemma('už').
frequent_lemma('užitek').
frequent_lemma('uživatel').
frequent_lemma('užívání').
frequent_lemma('v').
frequent_lemma('variantní').
frequent_lemma('vazba').
frequent_lemma('ve').
frequent_lemma('vedení').
frequent_lemma('vedený').
frequent_lemma('vedoucí').
frequent_lemma('vejít').
frequent_lemma('velice').
frequent_lemma('veliký').
frequent_lemma('velký').
frequent_lemma('velmi').
frequent_lemma('venku').
frequent_lemma('večer').
frequent_lemma('veřejný').
frequent_lemma('veškerý').
frequent_lemma('vhodný').
frequent_lemma('vidět').
frequent_lemma('vitamín').
frequent_lemma('vklad').
frequent_lemma('vlahý').
frequent_lemma('vlas').
frequent_lemma('vlast').
frequent_lemma('vlastnický').
frequent_lemma('vlastnictví').
frequent_lemma('vlastnoruční').
frequent_lemma('vlastnost').
frequent_lemma('vlastní').
frequent_lemma('vlastník').
frequent_lemma('vlažný').
frequent_lemma('vliv').
frequent_lemma('vlna').
frequent_lemma('vložený').
frequent_lemma('vlákno').
frequent_lemma('vnitřní').
frequent_lemma('voda').
frequent_lemma('vodní').
frequent_lemma('volat').
frequent_lemma('volit').
frequent_lemma('volný').
frequent_lemma('volně').
frequent_lemma('vrozený').
frequent_lemma('vrstva').
frequent_lemma('vrub').
frequent_lemma('vrána').
frequent_lemma('vráska').
frequent_lemma('vrátit').
frequent_lemma('vstup').
frequent_lemma('vstát').
frequent_lemma('vybavení').
frequent_lemma('vybraný').
frequent_lemma('vycházející').
frequent_lemma('vycházet').
frequent_lemma('vydaný').
frequent_lemma('vydat').
frequent_lemma('vydání').
frequent_lemma('vyhlášený').
frequent_lemma('vyhláška').
frequent_lemma('vyhotovení').
frequent_lemma('vyhotovit').
frequent_lemma('vyhotovovat').
frequent_lemma('vyhrazený').
frequent_lemma('vyjadřovat').
frequent_lemma('vyjmenovaný').
frequent_lemma('vyjádření').
frequent_lemma('vyjádřený').
frequent_lemma('vykazovaný').
frequent_lemma('vykazovat').
frequent_lemma('vykonávat').
frequent_lemma('vykázaný').
frequent_lemma('vykázat').
frequent_lemma('vykázání').
frequent_lemma('vyloučení').
frequent_lemma('vymezení').
frequent_lemma('vymezený').
frequent_lemma('vynaložený').
frequent_lemma('vynásobený').
frequent_lemma('vyplacený').
frequent_lemma('vyplynout').
frequent_lemma('vyplývající').
frequent_lemma('vyplývat').
frequent_lemma('vypracovaný').
frequent_lemma('vyskytovat').
frequent_lemma('vysoko').
frequent_lemma('vysoký').
frequent_lemma('vystavený').
frequent_lemma('vystoupit').
frequent_lemma('vysvětlení').
frequent_lemma('vysvětlovat').
frequent_lemma('vysvětlující').
frequent_lemma('vytvoření').
frequent_lemma('vytvořený').
frequent_lemma('vytvářet').
frequent_lemma('využití').
frequent_lemma('využitý').
frequent_lemma('využít').
frequent_lemma('využívat').
frequent_lemma('využívání').
frequent_lemma('vyznamenání').
frequent_lemma('vyúčtování').
frequent_lemma('vyřazení').
frequent_lemma('vyřazovaný').
frequent_lemma('vyřešení').
frequent_lemma('vyžadovat').
frequent_lemma('vzduch').
frequent_lemma('vzhled').
frequent_lemma('vzhledem').
frequent_lemma('vznik').
frequent_lemma('vznikat').
frequent_lemma('vzniklý').
frequent_lemma('vzniknout').
frequent_lemma('vzpomínka').
frequent_lemma('vzrůst').
frequent_lemma('vztah').
frequent_lemma('vztahovat').
frequent_lemma('vztahující').
frequent_lemma('vztahů').
frequent_lemma('vzájemný').
frequent_lemma('vášeň').
frequent_lemma('vážný').
frequent_lemma('vést').
frequent_lemma('více').
frequent_lemma('víra').
frequent_lemma('vítr').
frequent_lemma('víčko').
frequent_lemma('výbor').
frequent_lemma('výběr').
frequent_lemma('východ').
frequent_lemma('výchova').
frequent_lemma('výdaj').
frequent_lemma('výhradně').
frequent_lemma('výjimka').
frequent_lemma('výkaz').
frequent_lemma('výkon').
frequent_lemma('výkresový').
frequent_lemma('výměna').
frequent_lemma('výměra').
frequent_lemma('výnos').
frequent_lemma('výnosový').
frequent_lemma('výnosy').
frequent_lemma('výpočet').
frequent_lemma('výpočtový').
frequent_lemma('výpůjčka').
frequent_lemma('výraz').
frequent_lemma('výroba').
frequent_lemma('výrobek').
frequent_lemma('výrobní').
frequent_lemma('výroční').
frequent_lemma('výročí').
frequent_lemma('výsledek').
frequent_lemma('výsledku').
frequent_lemma('výstavba').
frequent_lemma('výstup').
frequent_lemma('vývoj').
frequent_lemma('výzkum').
frequent_lemma('výzkumný').
frequent_lemma('význam').
frequent_lemma('významnost').
frequent_lemma('významný').
frequent_lemma('výše').
frequent_lemma('výživa').
frequent_lemma('včera').
frequent_lemma('včetně').
frequent_lemma('věc').
frequent_lemma('věci').
frequent_lemma('věcný').
frequent_lemma('věcně').
frequent_lemma('věcí').
frequent_lemma('věda').
frequent_lemma('vědeckotechnický').
frequent_lemma('vědeckovýzkumný').
frequent_lemma('vědět').
frequent_lemma('věk').
frequent_lemma('věnovaný').
frequent_lemma('věnovat').
frequent_lemma('věrný').
frequent_lemma('věta').
frequent_lemma('věčnost').
frequent_lemma('věčný').
frequent_lemma('však').
frequent_lemma('všecek').
frequent_lemma('všechen').
frequent_lemma('všechno').
frequent_lemma('všestranný').
frequent_lemma('vůbec').
frequent_lemma('vůle').
frequent_lemma('vůně').
frequent_lemma('vůči').
frequent_lemma('vždy').
frequent_lemma('vždyť').
frequent_lemma('z').
frequent_lemma('za').
frequent_lemma('zabezpečení').
frequent_lemma('zabezpečovat').
frequent_lemma('zahajovací').
frequent_lemma('zahraniční').
frequent_lemma('zahrnout').
frequent_lemma('zahrnovaný').
frequent_lemma('zahrnovat').
frequent_lemma('zahrnování').
frequent_lemma('zahrnutý').
frequent_lemma('zahájení').
frequent_lemma('zahájit').
frequent_lemma('zajistit').
frequent_lemma('zajištění').
frequent_lemma('zajištěný').
frequent_lemma('zajišťovací').
frequent_lemma('zajišťovaný').
frequent_lemma('zajišťovat').
frequent_lemma('zajišťování').
frequent_lemma('zakládat').
frequent_lemma('založený').
frequent_lemma('zaměstnanec').
frequent_lemma('zaměřený').
frequent_lemma('zaměřit').
frequent_lemma('zanikající').
frequent_lemma('zapadat').
frequent_lemma('zapomenout').
frequent_lemma('započatý').
frequent_lemma('započít').
frequent_lemma('zapsaný').
frequent_lemma('zas').
frequent_lemma('zastupitelský').
frequent_lemma('zatím').
frequent_lemma('zavazovat').
frequent_lemma('zavedený').
frequent_lemma('zavádění').
frequent_lemma('zaznamenávat').
frequent_lemma('zaznít').
frequent_lemma('zaúčtovaný').
frequent_lemma('zaúčtovat').
frequent_lemma('zaúčtování').
frequent_lemma('začínat').
frequent_lemma('zařazený').
frequent_lemma('zařízení').
frequent_lemma('zboží').
frequent_lemma('zbytečný').
frequent_lemma('zbytkový').
frequent_lemma('zbytný').
frequent_lemma('zcela').
frequent_lemma('zda').
frequent_lemma('zdařilý').
frequent_lemma('zde').
frequent_lemma('zdravotní').
frequent_lemma('zdraví').
frequent_lemma('zdroj').
frequent_lemma('zdát').
frequent_lemma('zdůraznit').
frequent_lemma('zdůrazňovat').
frequent_lemma('zejména').
frequent_lemma('země').
frequent_lemma('zemědělský').
frequent_lemma('zemědělství').
frequent_lemma('zeměpisný').
frequent_lemma('zevní').
frequent_lemma('zhodnocení').
frequent_lemma('zima').
frequent_lemma('zisk').
frequent_lemma('zjednodušený').
frequent_lemma('zjistit').
frequent_lemma('zjištění').
frequent_lemma('zjištěný').
frequent_lemma('zjišťovat').
frequent_lemma('zjišťování').
frequent_lemma('zkušenost').
frequent_lemma('zlatý').
frequent_lemma('zlepšení').
frequent_lemma('zlepšit').
frequent_lemma('změna').
frequent_lemma('změnit').
frequent_lemma('znak').
frequent_lemma('znalec').
frequent_lemma('znamenat').
frequent_lemma('znehodnocení').
frequent_lemma('znovu').
frequent_lemma('známý').
frequent_lemma('znát').
frequent_lemma('znít').
frequent_lemma('znění').
frequent_lemma('zobrazení').
frequent_lemma('zohlednění').
frequent_lemma('zohledňovat').
frequent_lemma('zpracovaný').
frequent_lemma('zpracování').
frequent_lemma('zpracovávat').
frequent_lemma('zpravidla').
frequent_lemma('zpráva').
frequent_lemma('zpět').
frequent_lemma('způsob').
frequent_lemma('způsoba').
frequent_lemma('způsobilý').
frequent_lemma('způsobovat').
frequent_lemma('zrak').
frequent_lemma('zrušení').
frequent_lemma('ztráta').
frequent_lemma('zveřejnit').
frequent_lemma('zveřejnění').
frequent_lemma('zveřejněný').
frequent_lemma('zveřejňovat').
frequent_lemma('zveřejňování').
frequent_lemma('zvláštní').
frequent_lemma('zvláště').
frequent_lemma('zvlášť').
frequent_lemma('zvolený').
frequent_lemma('zvolit').
frequent_lemma('zvuk').
frequent_lemma('zvyšovat').
frequent_lemma('zvyšování').
frequent_lemma('zvát').
frequent_lemma('zvířata').
frequent_lemma('zvíře').
frequent_lemma('zvýšení').
frequent_lemma('zvýšený').
frequent_lemma('zvýšit').
frequent_lemma('záhyb').
frequent_lemma('zájem').
frequent_lemma('základ').
frequent_lemma('základní').
frequent_lemma('zákon').
frequent_lemma('zákona').
frequent_lemma('zákonný').
frequent_lemma('zákrok').
frequent_lemma('záloha').
frequent_lemma('zálohy').
frequent_lemma('záměr').
frequent_lemma('zánik').
frequent_lemma('západ').
frequent_lemma('zápis').
frequent_lemma('záporný').
frequent_lemma('zároveň').
frequent_lemma('zásada').
frequent_lemma('zásoba').
frequent_lemma('závazek').
frequent_lemma('závazkový').
frequent_lemma('závazky').
frequent_lemma('závislý').
frequent_lemma('závěr').
frequent_lemma('závěrečný').
frequent_lemma('závěrka').
frequent_lemma('záznam').
frequent_lemma('zázrak').
frequent_lemma('zář').
frequent_lemma('získaný').
frequent_lemma('získat').
frequent_lemma('získání').
frequent_lemma('zúrodňování').
frequent_lemma('zúčastněný').
frequent_lemma('zúčtování').
frequent_lemma('zřetel').
frequent_lemma('zřizovací').
frequent_lemma('zřít').
frequent_lemma('zřízený').
frequent_lemma('zůstat').
frequent_lemma('zůstatek').
frequent_lemma('zůstatkový').
frequent_lemma('§').
frequent_lemma('ÚV').
frequent_lemma('ó').
frequent_lemma('úbytek').
frequent_lemma('údaj').
frequent_lemma('úhrada').
frequent_lemma('úhrn').
frequent_lemma('úkol').
frequent_lemma('úloha').
frequent_lemma('úpadek').
frequent_lemma('úplatně').
frequent_lemma('úplný').
frequent_lemma('úprava').
frequent_lemma('úrodnost').
frequent_lemma('úrok').
frequent_lemma('úrokový').
frequent_lemma('úroky').
frequent_lemma('úroveň').
frequent_lemma('úschova').
frequent_lemma('úsek').
frequent_lemma('úsilí').
frequent_lemma('úspěch').
frequent_lemma('ústa').
frequent_lemma('ústav').
frequent_lemma('ústřední').
frequent_lemma('útvar').
frequent_lemma('úvěr').
frequent_lemma('úvěry').
frequent_lemma('územní').
frequent_lemma('území').
frequent_lemma('úzký').
frequent_lemma('účast').
frequent_lemma('účastník').
frequent_lemma('účastníky').
frequent_lemma('účastníkům').
frequent_lemma('účel').
frequent_lemma('účelový').
frequent_lemma('účet').
frequent_lemma('účetnictví').
frequent_lemma('účetní').
frequent_lemma('účinek').
frequent_lemma('účinnost').
frequent_lemma('účinný').
frequent_lemma('účinně').
frequent_lemma('účtovaný').
frequent_lemma('účtovat').
frequent_lemma('účtování').
frequent_lemma('účtový').
frequent_lemma('účty').
frequent_lemma('ČSAV').
frequent_lemma('ČSR').
frequent_lemma('ČSSR').
frequent_lemma('č.').
frequent_lemma('čas').
frequent_lemma('časový').
frequent_lemma('časově').
frequent_lemma('často').
frequent_lemma('častý').
frequent_lemma('čekat').
frequent_lemma('černý').
frequent_lemma('čerstvý').
frequent_lemma('československý').
frequent_lemma('český').
frequent_lemma('či').
frequent_lemma('činit').
frequent_lemma('činnost').
frequent_lemma('čistič').
frequent_lemma('čistý').
frequent_lemma('čitelný').
frequent_lemma('čištění').
frequent_lemma('čl.').
frequent_lemma('člen').
frequent_lemma('členský').
frequent_lemma('členy').
frequent_lemma('členění').
frequent_lemma('členům').
frequent_lemma('člověk').
frequent_lemma('čtenář').
frequent_lemma('čtvrtý').
frequent_lemma('čtyři').
frequent_lemma('část').
frequent_lemma('částka').
frequent_lemma('číslice').
frequent_lemma('číst').
frequent_lemma('ňadro').
frequent_lemma('řada').
frequent_lemma('ředitel').
frequent_lemma('řeč').
frequent_lemma('řešení').
frequent_lemma('řešit').
frequent_lemma('řádný').
frequent_lemma('říci').
frequent_lemma('řídit').
frequent_lemma('řídící').
frequent_lemma('říjen').
frequent_lemma('říjnový').
frequent_lemma('říkat').
frequent_lemma('římský').
frequent_lemma('řízení').
frequent_lemma('Šumava').
frequent_lemma('široký').
frequent_lemma('škoda').
frequent_lemma('štěstí').
frequent_lemma('že').
frequent_lemma('železnice').
frequent_lemma('železniční').
frequent_lemma('železničář').
frequent_lemma('žena').
frequent_lemma('žhavý').
frequent_lemma('žilka').
frequent_lemma('žití').
frequent_lemma('život').
frequent_lemma('životní').
frequent_lemma('žláza').
frequent_lemma('žádný').
frequent_lemma('žít').
frequent_lemma('–').
ending('ace', 221).
ending('aci', 331).
ending('ací', 269).
ending('ad', 178).
ending('adem', 282).
ending('adit', 114).
ending('adit', 390).
ending('adné', 169).
ending('adní', 169).
ending('adně', 432).
ending('adu', 232).
ending('ady', 170).
ending('adí', 414).
ending('adí', 139).
ending('adí', 146).
ending('adě', 347).
ending('adů', 229).
ending('ah', 178).
ending('aje', 96).
ending('aje', 94).
ending('ají', 89).
ending('ají', 413).
ending('ak', 178).
ending('akem', 282).
ending('aky', 278).
ending('al', 75).
ending('al', 129).
ending('al', 401).
ending('ala', 407).
ending('ala', 71).
ending('ala', 82).
ending('ale', 432).
ending('ali', 127).
ending('ali', 73).
ending('alo', 132).
ending('alo', 403).
ending('alo', 78).
ending('alo', 402).
ending('aly', 73).
ending('aly', 406).
ending('aly', 70).
ending('aly', 81).
ending('ami', 265).
ending('an', 178).
ending('ane', 414).
ending('ane', 146).
ending('ane', 94).
ending('anou', 329).
ending('aná', 159).
ending('ané', 219).
ending('aném', 346).
ending('aný', 176).
ending('aným', 320).
ending('ar', 178).
ending('as', 347).
ending('ast', 331).
ending('at', 390).
ending('at', 64).
ending('atek', 178).
ending('atel', 178).
ending('atku', 232).
ending('atků', 229).
ending('atná', 186).
ending('atné', 219).
ending('atou', 329).
ending('atá', 159).
ending('até', 338).
ending('atí', 94).
ending('atí', 410).
ending('atě', 432).
ending('av', 216).
ending('ava', 161).
ending('avné', 193).
ending('avou', 269).
ending('avu', 331).
ending('avy', 221).
ending('avá', 159).
ending('avé', 219).
ending('aví', 169).
ending('avý', 176).
ending('avě', 331).
ending('az', 178).
ending('ační', 346).
ending('ba', 161).
ending('bami', 265).
ending('bení', 360).
ending('bit', 390).
ending('bit', 119).
ending('bit', 64).
ending('bit', 114).
ending('bku', 331).
ending('bná', 159).
ending('bné', 191).
ending('bní', 186).
ending('bou', 269).
ending('bu', 331).
ending('buje', 94).
ending('buje', 410).
ending('buje', 86).
ending('by', 221).
ending('bí', 360).
ending('bě', 331).
ending('ce', 221).
ending('cem', 282).
ending('cemi', 265).
ending('cené', 318).
ending('cení', 360).
ending('ch', 228).
ending('cha', 161).
ending('chou', 268).
ending('chu', 347).
ending('chy', 170).
ending('ci', 331).
ending('cie', 221).
ending('ckou', 329).
ending('cky', 432).
ending('cká', 159).
ending('cké', 338).
ending('ckém', 359).
ending('cký', 176).
ending('ckým', 281).
ending('ctví', 360).
ending('cuje', 94).
ending('cí', 43).
ending('cích', 22).
ending('cího', 231).
ending('cím', 34).
ending('cími', 29).
ending('ců', 229).
ending('da', 161).
ending('dací', 216).
ending('dají', 413).
ending('dají', 89).
ending('dal', 75).
ending('dal', 129).
ending('dat', 390).
ending('de', 410).
ending('de', 146).
ending('dech', 339).
ending('dek', 347).
ending('del', 238).
ending('dem', 282).
ending('den', 393).
ending('deno', 395).
ending('dené', 212).
ending('di', 322).
ending('dice', 339).
ending('dil', 129).
ending('dit', 114).
ending('dit', 64).
ending('dit', 390).
ending('dku', 331).
ending('dky', 170).
ending('dla', 125).
ending('dla', 407).
ending('dla', 135).
ending('dli', 127).
ending('dlo', 193).
ending('dly', 406).
ending('dly', 404).
ending('dly', 70).
ending('dne', 146).
ending('dnou', 268).
ending('dná', 159).
ending('dné', 329).
ending('dní', 176).
ending('dním', 281).
ending('dný', 346).
ending('dným', 290).
ending('dně', 432).
ending('domí', 193).
ending('dou', 269).
ending('du', 347).
ending('duje', 94).
ending('duje', 410).
ending('duje', 414).
ending('dy', 432).
ending('dá', 94).
ending('dá', 414).
ending('dáme', 87).
ending('dání', 360).
ending('dé', 219).
ending('dí', 94).
ending('dím', 90).
ending('díme', 87).
ending('díme', 411).
ending('díme', 140).
ending('dý', 176).
ending('dě', 331).
ending('dějí', 265).
ending('děl', 75).
ending('děl', 401).
ending('děné', 152).
ending('dění', 360).
ending('dů', 229).
ending('eba', 161).
ending('ební', 186).
ending('ec', 178).
ending('ech', 339).
ending('ed', 178).
ending('ede', 410).
ending('ede', 146).
ending('ede', 414).
ending('edek', 347).
ending('edné', 329).
ending('edně', 432).
ending('edou', 413).
ending('edou', 89).
ending('edou', 409).
ending('edu', 347).
ending('ej', 331).
ending('eje', 153).
ending('ejí', 89).
ending('ejí', 413).
ending('ek', 178).
ending('el', 178).
ending('ela', 407).
ending('ela', 125).
ending('ela', 71).
ending('ele', 232).
ending('elem', 282).
ending('eli', 278).
ending('elná', 159).
ending('elné', 185).
ending('elný', 176).
ending('elně', 432).
ending('ely', 406).
ending('ely', 76).
ending('elé', 170).
ending('elů', 229).
ending('em', 282).
ending('eme', 87).
ending('eme', 411).
ending('eme', 140).
ending('emi', 265).
ending('emné', 360).
ending('en', 178).
ending('ena', 397).
ending('ena', 122).
ending('ena', 116).
ending('enci', 331).
ending('eno', 395).
ending('eno', 120).
ending('enou', 329).
ending('enta', 161).
ending('enty', 339).
ending('enu', 347).
ending('eny', 396).
ending('eny', 121).
ending('ená', 159).
ending('ené', 169).
ending('eném', 346).
ending('ení', 360).
ending('ením', 291).
ending('ený', 176).
ending('eným', 281).
ending('eně', 432).
ending('eru', 232).
ending('es', 178).
ending('et', 347).
ending('etou', 329).
ending('ety', 339).
ending('etí', 360).
ending('ev', 161).
ending('eče', 232).
ending('ečná', 159).
ending('ečné', 219).
ending('ečně', 432).
ending('eň', 161).
ending('eš', 144).
ending('eš', 93).
ending('ha', 161).
ending('hají', 89).
ending('hají', 413).
ending('hal', 75).
ending('hal', 129).
ending('hem', 282).
ending('hla', 407).
ending('hla', 125).
ending('hli', 127).
ending('hli', 400).
ending('hly', 406).
ending('hlé', 186).
ending('hnou', 142).
ending('hnou', 89).
ending('hnou', 409).
ending('ho', 231).
ending('hou', 329).
ending('hové', 1).
ending('hu', 331).
ending('huje', 94).
ending('huje', 414).
ending('huje', 86).
ending('hy', 322).
ending('há', 159).
ending('hání', 360).
ending('hém', 359).
ending('hý', 176).
ending('ia', 355).
ending('ic', 216).
ending('ice', 153).
ending('ici', 331).
ending('icky', 432).
ending('ická', 159).
ending('ické', 338).
ending('ický', 176).
ending('icí', 269).
ending('ie', 221).
ending('ihu', 347).
ending('ii', 331).
ending('ik', 178).
ending('ika', 187).
ending('iky', 221).
ending('iká', 414).
ending('iká', 94).
ending('il', 129).
ending('il', 75).
ending('ila', 135).
ending('ila', 407).
ending('ila', 125).
ending('ili', 127).
ending('ilo', 132).
ending('ily', 406).
ending('ily', 73).
ending('ily', 134).
ending('in', 216).
ending('ina', 161).
ending('ine', 146).
ending('ine', 139).
ending('inou', 269).
ending('inu', 331).
ending('iny', 221).
ending('is', 178).
ending('ismu', 232).
ending('isu', 232).
ending('it', 114).
ending('it', 390).
ending('it', 64).
ending('itou', 269).
ending('itu', 331).
ending('ity', 221).
ending('itá', 159).
ending('ité', 329).
ending('iv', 216).
ending('ivně', 432).
ending('ivou', 268).
ending('ivy', 221).
ending('ivá', 159).
ending('ivé', 191).
ending('ivý', 176).
ending('ivě', 432).
ending('ií', 269).
ending('ičů', 229).
ending('iž', 432).
ending('je', 94).
ending('je', 414).
ending('jem', 282).
ending('jeme', 87).
ending('jeme', 411).
ending('jen', 216).
ending('jené', 320).
ending('jení', 360).
ending('ji', 278).
ending('jí', 89).
ending('jí', 413).
ending('jí', 409).
ending('jích', 339).
ending('jící', 43).
ending('jít', 390).
ending('jít', 114).
ending('jší', 191).
ending('jším', 359).
ending('jů', 229).
ending('ka', 161).
ending('kace', 221).
ending('kaci', 331).
ending('kají', 89).
ending('kají', 413).
ending('kají', 409).
ending('kal', 75).
ending('kal', 72).
ending('kala', 405).
ending('kala', 71).
ending('kala', 82).
ending('kala', 135).
ending('kami', 265).
ending('kat', 390).
ending('kat', 114).
ending('kat', 64).
ending('kce', 221).
ending('kem', 282).
ending('kla', 125).
ending('kla', 135).
ending('kne', 146).
ending('kne', 94).
ending('kne', 414).
ending('kne', 410).
ending('knou', 413).
ending('knou', 142).
ending('knou', 409).
ending('knou', 89).
ending('ko', 360).
ending('koli', 432).
ending('kou', 329).
ending('ková', 159).
ending('kové', 219).
ending('kový', 176).
ending('ku', 232).
ending('ky', 339).
ending('ká', 159).
ending('kách', 322).
ending('kám', 322).
ending('ké', 219).
ending('kého', 231).
ending('kém', 346).
ending('ký', 176).
ending('kých', 215).
ending('kým', 281).
ending('kými', 264).
ending('ků', 229).
ending('kům', 339).
ending('la', 407).
ending('la', 125).
ending('la', 71).
ending('la', 135).
ending('lad', 178).
ending('ladů', 229).
ending('lce', 331).
ending('le', 432).
ending('lem', 282).
ending('lená', 354).
ending('lení', 360).
ending('li', 127).
ending('li', 400).
ending('li', 73).
ending('lik', 379).
ending('lit', 390).
ending('lit', 114).
ending('lit', 64).
ending('lií', 216).
ending('lku', 331).
ending('lky', 322).
ending('lnou', 268).
ending('lná', 159).
ending('lné', 185).
ending('lní', 329).
ending('lním', 346).
ending('lný', 176).
ending('lně', 432).
ending('lo', 132).
ending('lo', 403).
ending('lost', 161).
ending('lou', 329).
ending('lové', 169).
ending('lské', 219).
ending('lu', 232).
ending('luje', 414).
ending('luje', 94).
ending('ly', 406).
ending('lá', 159).
ending('ládá', 94).
ending('ládá', 414).
ending('lání', 360).
ending('lé', 170).
ending('lého', 231).
ending('lém', 346).
ending('lí', 269).
ending('lý', 176).
ending('lých', 228).
ending('lým', 338).
ending('lů', 229).
ending('lům', 339).
ending('ma', 161).
ending('me', 87).
ending('me', 140).
ending('me', 411).
ending('mech', 339).
ending('mem', 282).
ending('mení', 360).
ending('mi', 265).
ending('mné', 152).
ending('mní', 329).
ending('mný', 346).
ending('mně', 432).
ending('mo', 425).
ending('mu', 346).
ending('my', 170).
ending('má', 94).
ending('má', 410).
ending('mé', 336).
ending('mí', 360).
ending('mě', 347).
ending('mů', 229).
ending('na', 161).
ending('nami', 265).
ending('nat', 390).
ending('nat', 114).
ending('nce', 232).
ending('nci', 331).
ending('ne', 146).
ending('ne', 414).
ending('ne', 94).
ending('nech', 339).
ending('nek', 178).
ending('nem', 282).
ending('neme', 140).
ending('ni', 331).
ending('nic', 216).
ending('nice', 221).
ending('nici', 331).
ending('nil', 129).
ending('nil', 401).
ending('nil', 75).
ending('nila', 407).
ending('nila', 135).
ending('nily', 406).
ending('nily', 404).
ending('nily', 127).
ending('nily', 134).
ending('niny', 322).
ending('nit', 390).
ending('nit', 114).
ending('nka', 161).
ending('nku', 232).
ending('nky', 221).
ending('nnou', 329).
ending('nná', 159).
ending('nné', 338).
ending('nní', 219).
ending('nný', 176).
ending('no', 395).
ending('no', 120).
ending('nost', 331).
ending('nou', 329).
ending('nout', 114).
ending('nout', 390).
ending('nové', 169).
ending('nské', 219).
ending('nt', 178).
ending('nta', 161).
ending('ntní', 186).
ending('nty', 339).
ending('nu', 331).
ending('nul', 126).
ending('nul', 75).
ending('nul', 129).
ending('nul', 401).
ending('nutí', 360).
ending('ny', 221).
ending('ná', 159).
ending('nách', 322).
ending('nám', 322).
ending('nání', 360).
ending('nává', 414).
ending('nává', 410).
ending('nává', 94).
ending('né', 219).
ending('ného', 231).
ending('ném', 346).
ending('nému', 346).
ending('ní', 360).
ending('ních', 228).
ending('níci', 170).
ending('ního', 231).
ending('ník', 178).
ending('níka', 232).
ending('níku', 347).
ending('níky', 339).
ending('níků', 229).
ending('ním', 291).
ending('níme', 140).
ending('níme', 87).
ending('ními', 277).
ending('nímu', 346).
ending('níš', 93).
ending('níš', 144).
ending('ný', 176).
ending('ných', 228).
ending('ným', 281).
ending('nými', 264).
ending('nčí', 414).
ending('nčí', 413).
ending('nčí', 89).
ending('nčí', 94).
ending('ně', 432).
ending('něn', 393).
ending('něn', 119).
ending('něna', 397).
ending('něny', 396).
ending('něná', 159).
ending('něné', 169).
ending('nění', 360).
ending('něný', 176).
ending('nů', 229).
ending('oby', 322).
ending('oce', 145).
ending('ocí', 216).
ending('od', 347).
ending('ody', 170).
ending('odí', 94).
ending('odí', 146).
ending('ohou', 409).
ending('ohou', 84).
ending('ohou', 413).
ending('oj', 347).
ending('oje', 232).
ending('oji', 278).
ending('oky', 170).
ending('ol', 347).
ending('olem', 282).
ending('oli', 432).
ending('olu', 232).
ending('olí', 414).
ending('olí', 142).
ending('olí', 89).
ending('om', 373).
ending('omy', 170).
ending('omí', 193).
ending('on', 178).
ending('ona', 161).
ending('onu', 347).
ending('or', 178).
ending('ora', 232).
ending('orem', 282).
ending('orné', 329).
ending('oru', 232).
ending('ory', 170).
ending('orů', 229).
ending('ost', 331).
ending('osti', 221).
ending('ostí', 269).
ending('otu', 331).
ending('oty', 221).
ending('otě', 331).
ending('ou', 329).
ending('oucí', 43).
ending('out', 114).
ending('out', 390).
ending('ov', 178).
ending('ova', 161).
ending('oval', 75).
ending('oval', 129).
ending('ovat', 390).
ending('ovat', 64).
ending('ovi', 347).
ending('ovou', 268).
ending('ová', 159).
ending('ován', 393).
ending('ován', 65).
ending('ován', 119).
ending('ové', 219).
ending('ovém', 359).
ending('ový', 176).
ending('ovým', 281).
ending('ově', 432).
ending('oze', 331).
ending('ozí', 176).
ending('očet', 347).
ending('očtu', 347).
ending('oří', 142).
ending('oří', 409).
ending('oří', 146).
ending('ož', 440).
ending('ožen', 393).
ending('ožen', 119).
ending('ožky', 322).
ending('padu', 232).
ending('pis', 178).
ending('pisu', 232).
ending('pu', 232).
ending('py', 170).
ending('pí', 146).
ending('pívá', 94).
ending('pívá', 414).
ending('pívá', 146).
ending('pů', 229).
ending('ra', 232).
ending('rají', 89).
ending('rají', 409).
ending('rají', 142).
ending('rak', 178).
ending('rava', 161).
ending('ravy', 221).
ending('ravě', 331).
ending('rech', 339).
ending('rem', 282).
ending('rg', 178).
ending('rku', 347).
ending('rmy', 322).
ending('rnou', 329).
ending('rné', 320).
ending('rní', 219).
ending('rným', 290).
ending('rně', 432).
ending('ro', 360).
ending('rou', 269).
ending('rové', 219).
ending('rské', 329).
ending('ru', 232).
ending('ry', 221).
ending('rá', 94).
ending('rá', 410).
ending('rání', 193).
ending('ré', 338).
ending('rého', 231).
ending('rých', 228).
ending('rů', 229).
ending('rům', 339).
ending('sané', 320).
ending('saný', 346).
ending('se', 347).
ending('sech', 339).
ending('sek', 216).
ending('sem', 282).
ending('sil', 75).
ending('sil', 129).
ending('ska', 241).
ending('skem', 291).
ending('skou', 329).
ending('sku', 232).
ending('sky', 339).
ending('ská', 159).
ending('ské', 219).
ending('ském', 346).
ending('ský', 176).
ending('ským', 281).
ending('sl', 347).
ending('smu', 232).
ending('snou', 329).
ending('sná', 159).
ending('sné', 359).
ending('sně', 432).
ending('sou', 269).
ending('sové', 219).
ending('st', 331).
ending('sta', 161).
ending('stek', 178).
ending('stem', 322).
ending('sti', 221).
ending('stné', 219).
ending('stný', 176).
ending('stou', 268).
ending('ství', 241).
ending('sty', 339).
ending('sté', 149).
ending('stí', 269).
ending('su', 232).
ending('sy', 170).
ending('sí', 94).
ending('sí', 414).
ending('sí', 410).
ending('sí', 86).
ending('sů', 229).
ending('ta', 161).
ending('tal', 75).
ending('tal', 401).
ending('tal', 129).
ending('tat', 390).
ending('tat', 114).
ending('te', 88).
ending('te', 60).
ending('tech', 355).
ending('tek', 347).
ending('tel', 178).
ending('tele', 232).
ending('teli', 278).
ending('telé', 170).
ending('telů', 229).
ending('tem', 282).
ending('ti', 221).
ending('tila', 125).
ending('tila', 407).
ending('tila', 71).
ending('tila', 135).
ending('tiny', 221).
ending('tit', 390).
ending('tit', 114).
ending('tit', 64).
ending('tkem', 282).
ending('tko', 331).
ending('tku', 232).
ending('tky', 339).
ending('tků', 229).
ending('tná', 186).
ending('tné', 219).
ending('tném', 346).
ending('tní', 219).
ending('tním', 338).
ending('tný', 176).
ending('tně', 432).
ending('to', 360).
ending('tost', 331).
ending('tou', 269).
ending('tová', 159).
ending('tové', 152).
ending('tra', 161).
ending('tské', 320).
ending('tu', 331).
ending('tují', 89).
ending('tují', 409).
ending('tují', 413).
ending('tva', 241).
ending('tví', 360).
ending('ty', 339).
ending('tá', 159).
ending('tává', 94).
ending('tává', 414).
ending('tává', 410).
ending('táž', 161).
ending('té', 329).
ending('tého', 231).
ending('tém', 359).
ending('tí', 269).
ending('tích', 355).
ending('tím', 291).
ending('tý', 176).
ending('tých', 215).
ending('tým', 320).
ending('tými', 277).
ending('tě', 331).
ending('tění', 360).
ending('tů', 229).
ending('tům', 339).
ending('ucí', 43).
ending('uje', 94).
ending('uje', 414).
ending('ují', 89).
ending('ují', 413).
ending('ují', 409).
ending('uk', 178).
ending('ul', 126).
ending('ul', 129).
ending('ul', 75).
ending('ul', 401).
ending('um', 347).
ending('up', 347).
ending('upí', 146).
ending('upí', 413).
ending('upí', 94).
ending('ury', 221).
ending('ut', 114).
ending('ut', 390).
ending('utku', 232).
ending('uté', 152).
ending('utí', 360).
ending('utím', 291).
ending('užit', 390).
ending('užit', 393).
ending('užit', 114).
ending('va', 161).
ending('vací', 329).
ending('vají', 413).
ending('vají', 89).
ending('val', 75).
ending('val', 129).
ending('vala', 407).
ending('vala', 82).
ending('vala', 71).
ending('valy', 81).
ending('valy', 406).
ending('valy', 73).
ending('valy', 70).
ending('vaná', 159).
ending('vané', 219).
ending('vaný', 176).
ending('vat', 390).
ending('vat', 64).
ending('vce', 331).
ending('ve', 432).
ending('vech', 339).
ending('vede', 410).
ending('vede', 414).
ending('vede', 146).
ending('vem', 282).
ending('ven', 393).
ending('ven', 119).
ending('ven', 65).
ending('vena', 397).
ending('vena', 116).
ending('vena', 122).
ending('vená', 159).
ending('vené', 169).
ending('vení', 360).
ending('vi', 347).
ending('vil', 129).
ending('vil', 401).
ending('vil', 75).
ending('vin', 216).
ending('viny', 221).
ending('vit', 114).
ending('vit', 64).
ending('vka', 161).
ending('vku', 232).
ending('vky', 153).
ending('vná', 159).
ending('vné', 193).
ending('vní', 159).
ending('vním', 338).
ending('vně', 432).
ending('vo', 193).
ending('vost', 331).
ending('vou', 329).
ending('vu', 331).
ending('vuje', 94).
ending('vuje', 410).
ending('vují', 89).
ending('vují', 409).
ending('vují', 413).
ending('vy', 221).
ending('vá', 159).
ending('ván', 393).
ending('ván', 65).
ending('vána', 397).
ending('vána', 122).
ending('vány', 396).
ending('vány', 67).
ending('vání', 360).
ending('vé', 219).
ending('vého', 231).
ending('vém', 346).
ending('ví', 360).
ending('vím', 90).
ending('vím', 85).
ending('vím', 143).
ending('víme', 140).
ending('vý', 176).
ending('vých', 215).
ending('vým', 290).
ending('vými', 277).
ending('vě', 331).
ending('vů', 229).
ending('ytek', 347).
ending('zace', 221).
ending('ze', 331).
ending('zem', 282).
ending('zen', 393).
ending('zen', 99).
ending('zeny', 396).
ending('zeny', 121).
ending('zené', 169).
ending('zení', 241).
ending('zený', 176).
ending('zet', 64).
ending('zet', 390).
ending('zní', 176).
ending('zně', 432).
ending('zu', 232).
ending('zuje', 414).
ending('zuje', 94).
ending('zují', 89).
ending('zují', 413).
ending('zují', 409).
ending('zy', 153).
ending('zí', 269).
ending('zích', 339).
ending('ách', 322).
ending('ádá', 94).
ending('ádá', 414).
ending('ál', 75).
ending('ál', 129).
ending('ále', 193).
ending('ální', 329).
ending('álu', 232).
ending('álů', 229).
ending('ám', 322).
ending('áme', 87).
ending('áme', 140).
ending('án', 393).
ending('án', 65).
ending('án', 119).
ending('ána', 397).
ending('ána', 122).
ending('ána', 116).
ending('áno', 395).
ending('áno', 120).
ending('ány', 396).
ending('ání', 360).
ending('áním', 291).
ending('át', 347).
ending('áte', 88).
ending('áti', 64).
ending('ávat', 64).
ending('ávat', 390).
ending('ává', 414).
ending('ává', 94).
ending('ází', 410).
ending('ází', 94).
ending('áž', 161).
ending('ého', 231).
ending('ém', 346).
ending('ému', 346).
ending('íce', 432).
ending('ích', 228).
ending('íci', 170).
ending('ící', 43).
ending('ícím', 34).
ending('ího', 231).
ending('ík', 178).
ending('íka', 232).
ending('íkem', 282).
ending('íku', 347).
ending('íky', 339).
ending('íků', 229).
ending('ím', 291).
ending('íme', 140).
ending('íme', 87).
ending('ími', 277).
ending('ímu', 346).
ending('ímá', 94).
ending('ímá', 410).
ending('ínu', 232).
ending('íny', 221).
ending('írá', 94).
ending('írá', 410).
ending('írá', 414).
ending('ít', 390).
ending('ít', 114).
ending('íte', 88).
ending('íte', 141).
ending('íte', 412).
ending('ívat', 390).
ending('ívat', 64).
ending('ívá', 94).
ending('ívá', 414).
ending('íš', 93).
ending('íš', 144).
ending('ých', 228).
ending('ým', 281).
ending('ými', 264).
ending('ývá', 94).
ending('če', 232).
ending('čel', 75).
ending('čeny', 396).
ending('čeny', 115).
ending('čená', 159).
ending('čené', 152).
ending('čení', 241).
ending('čet', 347).
ending('či', 278).
ending('čin', 216).
ending('čit', 390).
ending('čit', 64).
ending('čit', 114).
ending('čku', 1).
ending('čky', 221).
ending('čnou', 329).
ending('čná', 159).
ending('čné', 219).
ending('čném', 346).
ending('ční', 219).
ending('čním', 359).
ending('čný', 176).
ending('čným', 281).
ending('čně', 432).
ending('čtu', 232).
ending('čuje', 414).
ending('čuje', 94).
ending('čují', 89).
ending('čují', 413).
ending('čí', 94).
ending('čí', 414).
ending('čí', 89).
ending('čů', 229).
ending('ějí', 413).
ending('ějí', 89).
ending('ějí', 409).
ending('ější', 191).
ending('ěl', 75).
ending('ěl', 72).
ending('ěla', 71).
ending('ěla', 405).
ending('ěla', 407).
ending('ěli', 400).
ending('ěli', 127).
ending('ěli', 73).
ending('ělý', 176).
ending('ěn', 393).
ending('ěn', 119).
ending('ěna', 397).
ending('ěna', 391).
ending('ěno', 395).
ending('ěno', 394).
ending('ěno', 66).
ending('ěnou', 269).
ending('ěny', 396).
ending('ěny', 67).
ending('ěná', 159).
ending('ěné', 219).
ending('ění', 360).
ending('ěním', 291).
ending('ěný', 176).
ending('ěrné', 320).
ending('ěru', 347).
ending('ět', 64).
ending('ětí', 360).
ending('ňuje', 94).
ending('ňuje', 410).
ending('ňuje', 414).
ending('ňují', 413).
ending('ňují', 409).
ending('ře', 331).
ending('řeba', 161).
ending('řela', 125).
ending('řela', 407).
ending('řela', 123).
ending('řen', 393).
ending('řen', 119).
ending('řené', 152).
ending('ření', 360).
ending('ři', 331).
ending('řit', 114).
ending('ří', 94).
ending('ří', 89).
ending('ří', 142).
ending('še', 347).
ending('šel', 129).
ending('šení', 193).
ending('ši', 331).
ending('šit', 114).
ending('šit', 64).
ending('ště', 241).
ending('šuje', 94).
ending('šují', 89).
ending('šují', 413).
ending('ší', 159).
ending('ších', 228).
ending('šího', 231).
ending('ším', 281).
ending('ům', 339).
ending('že', 153).
ending('žen', 393).
ending('žen', 119).
ending('ženo', 395).
ending('ženy', 396).
ending('žená', 159).
ending('žené', 152).
ending('žení', 360).
ending('žený', 176).
ending('žil', 129).
ending('žil', 75).
ending('žila', 407).
ending('žila', 135).
ending('žila', 125).
ending('žit', 390).
ending('žit', 114).
ending('žit', 393).
ending('žitá', 159).
ending('žku', 331).
ending('žky', 322).
ending('žnou', 329).
ending('žná', 1).
ending('žné', 169).
ending('žním', 346).
ending('žným', 281).
ending('ží', 414).
ending('žíme', 140).
ending('žíme', 411).

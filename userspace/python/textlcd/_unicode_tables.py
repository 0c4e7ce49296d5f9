# SPDX-License-Identifier: GPL-2.0
"""Unicode tables for _cells.py. Made by scripts/make-unicode-forms; do not edit.

The facts are from the Unicode Character Database, by Unicode, Inc.
"""

# Each range is its first and last code point, its kind, and what replaces the first.
RANGES = [
    (0x007f, 0x009f, "invisible", 0x0),
    (0x00a0, 0x00a0, "space", 0x0),
    (0x00ad, 0x00ad, "invisible", 0x0),
    (0x0300, 0x033f, "accent", 0x0),
    (0x0340, 0x0341, "accent", 0x300),
    (0x0342, 0x0343, "accent", 0x0),
    (0x0344, 0x0344, "accent", 0x308),
    (0x0345, 0x036f, "accent", 0x0),
    (0x0483, 0x0489, "invisible", 0x0),
    (0x061c, 0x061c, "invisible", 0x0),
    (0x1680, 0x1680, "space", 0x0),
    (0x180b, 0x180f, "invisible", 0x0),
    (0x1ab0, 0x1aff, "invisible", 0x0),
    (0x1dc0, 0x1dff, "invisible", 0x0),
    (0x2000, 0x200a, "space", 0x0),
    (0x200b, 0x200f, "invisible", 0x0),
    (0x2028, 0x2029, "space", 0x0),
    (0x202a, 0x202e, "invisible", 0x0),
    (0x202f, 0x202f, "space", 0x0),
    (0x205f, 0x205f, "space", 0x0),
    (0x2060, 0x206f, "invisible", 0x0),
    (0x20d0, 0x20ff, "invisible", 0x0),
    (0x2de0, 0x2dff, "invisible", 0x0),
    (0x3000, 0x3000, "space", 0x0),
    (0x3001, 0x3001, "narrowed", 0xff64),
    (0x3002, 0x3002, "narrowed", 0xff61),
    (0x300c, 0x300d, "narrowed", 0xff62),
    (0x300e, 0x300f, "narrowed", 0xff62),
    (0x301c, 0x301c, "narrowed", 0x7e),
    (0x3041, 0x3096, "kana", 0x0),
    (0x3099, 0x309a, "voicing", 0xff9e),
    (0x309b, 0x309c, "narrowed", 0xff9e),
    (0x30a1, 0x30fc, "kana", 0x0),
    (0xfe00, 0xfe0f, "invisible", 0x0),
    (0xfe20, 0xfe2f, "invisible", 0x0),
    (0xfeff, 0xfeff, "invisible", 0x0),
    (0xff01, 0xff5e, "narrowed", 0x21),
    (0xfff9, 0xfffb, "invisible", 0x0),
    (0x1f1e6, 0x1f1ff, "flag_letter", 0x0),
    (0x1f3fb, 0x1f3ff, "skin_tone", 0x0),
    (0xe0000, 0xe0fff, "invisible", 0x0),
]

DIGIT_ZEROS = [
    0x0660, 0x06f0, 0x07c0, 0x0966, 0x09e6, 0x0a66, 0x0ae6, 0x0b66, 0x0be6, 0x0c66, 0x0ce6,
    0x0d66, 0x0de6, 0x0e50, 0x0ed0, 0x0f20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0,
    0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0,
    0xaa50, 0xabf0, 0xff10, 0x104a0, 0x10d30, 0x11066, 0x110f0, 0x11136, 0x111d0, 0x112f0,
    0x11450, 0x114d0, 0x11650, 0x116c0, 0x11730, 0x118e0, 0x11950, 0x11c50, 0x11d50,
    0x11da0, 0x11f50, 0x16a60, 0x16ac0, 0x16b50, 0x1d7ce, 0x1d7d8, 0x1d7e2, 0x1d7ec,
    0x1d7f6, 0x1e140, 0x1e2f0, 0x1e4f0, 0x1e950, 0x1fbf0,
]

# The half-width form of each kana, in Unicode's order.
KANA = (
    'ｧ ｱ ｨ ｲ ｩ ｳ ｪ ｴ ｫ ｵ ｶ ｶﾞ ｷ ｷﾞ ｸ ｸﾞ ｹ ｹﾞ ｺ ｺﾞ ｻ ｻﾞ ｼ ｼﾞ ｽ ｽﾞ ｾ ｾﾞ ｿ ｿﾞ ﾀ ﾀﾞ ﾁ ﾁﾞ '
    'ｯ ﾂ ﾂﾞ ﾃ ﾃﾞ ﾄ ﾄﾞ ﾅ ﾆ ﾇ ﾈ ﾉ ﾊ ﾊﾞ ﾊﾟ ﾋ ﾋﾞ ﾋﾟ ﾌ ﾌﾞ ﾌﾟ ﾍ ﾍﾞ ﾍﾟ ﾎ ﾎﾞ ﾎﾟ ﾏ ﾐ ﾑ ﾒ ﾓ ｬ ﾔ '
    'ｭ ﾕ ｮ ﾖ ﾗ ﾘ ﾙ ﾚ ﾛ ﾜ ﾜ ｲ ｴ ｦ ﾝ ｳﾞ ｶ ｹ ﾜﾞ ｲﾞ ｴﾞ ｦﾞ ･ ｰ '
).split()

# Each entry is a letter, an accent, and the two combined.
COMPOSITIONS = (
    'ÀÀ ÈÈ ÌÌ ÒÒ ÙÙ àà èè ìì òò ùù ЀЀ ЍЍ ѐѐ ѝѝ ÁÁ ĆĆ ÉÉ ÍÍ ĹĹ ŃŃ '
    'ÓÓ ŔŔ ŚŚ ÚÚ ÝÝ ŹŹ áá ćć éé íí ĺĺ ńń óó ŕŕ śś úú ýý źź ΆΆ ΈΈ '
    'ΉΉ ΊΊ ΌΌ ΎΎ ΏΏ άά έέ ήή ίί όό ύύ ώώ ЃЃ ЌЌ ѓѓ ќќ ÂÂ ĈĈ ÊÊ ĜĜ '
    'ĤĤ ÎÎ ĴĴ ÔÔ ŜŜ ÛÛ ŴŴ ŶŶ ââ ĉĉ êê ĝĝ ĥĥ îî ĵĵ ôô ŝŝ ûû ŵŵ ŷŷ '
    'ÃÃ ĨĨ ÑÑ ÕÕ ŨŨ ãã ĩĩ ññ õõ ũũ ĀĀ ĒĒ ĪĪ ŌŌ ŪŪ āā ēē īī ōō ūū '
    'ĂĂ ĔĔ ĞĞ ĬĬ ŎŎ ŬŬ ăă ĕĕ ğğ ĭĭ ŏŏ ŭŭ ЙЙ ЎЎ йй ўў ĊĊ ĖĖ ĠĠ İİ '
    'ŻŻ ċċ ėė ġġ żż ÄÄ ËË ÏÏ ÖÖ ÜÜ ŸŸ ää ëë ïï öö üü ÿÿ ΪΪ ΫΫ ϊϊ '
    'ϋϋ ЇЇ ЁЁ ёё її ÅÅ ŮŮ åå ůů ŐŐ ŰŰ őő űű ČČ ĎĎ ĚĚ ĽĽ ŇŇ ŘŘ ŠŠ '
    'ŤŤ ŽŽ čč ďď ěě ľľ ňň řř šš ťť žž ȘȘ ȚȚ șș țț ÇÇ ĢĢ ĶĶ ĻĻ ŅŅ '
    'ŖŖ ŞŞ ŢŢ çç ģģ ķķ ļļ ņņ ŗŗ şş ţţ ĄĄ ĘĘ ĮĮ ŲŲ ąą ęę įį ųų ≠≠ '
).split()

# Each entry is a character, and then the cells shown for it.
FORMS = (
    'ƀb ƁB ƂB ƃb ƇC ƈc ƊD ƋD ƌd ƑF ƓG ƗI ƘK ƙk ƚl ƝN ƞn ƟO ƠO ơo ƤP ƥp ƫt ƬT ƭt ƮT ƯU '
    'ưu ƲV ƳY ƴy ƵZ ƶz ǄDŽ ǅDž ǆdž ǇLJ ǈLj ǉlj ǊNJ ǋNj ǌnj ǍA ǎa ǏI ǐi ǑO ǒo ǓU ǔu ǕÜ '
    'ǖü ǗÜ ǘü ǙÜ ǚü ǛÜ ǜü ǞÄ ǟä ǠĀ ǡā ǢÆ ǣæ ǤG ǥg ǦG ǧg ǨK ǩk ǪO ǫo ǬŌ ǭō ǮƷ ǯʒ ǰj '
    'ǱDZ ǲDz ǳdz ǴG ǵg ǸN ǹn ǺÅ ǻå ǼÆ ǽæ ǾØ ǿø ȀA ȁa ȂA ȃa ȄE ȅe ȆE ȇe ȈI ȉi ȊI ȋi ȌO '
    'ȍo ȎO ȏo ȐR ȑr ȒR ȓr ȔU ȕu ȖU ȗu ȞH ȟh ȠN ȡd ȤZ ȥz ȦA ȧa ȨE ȩe ȪÖ ȫö ȬÕ ȭõ ȮO ȯo '
    'ȰŌ ȱō ȲY ȳy ȴl ȵn ȶt ȺA ȻC ȼc ȽL ȾT ȿs ɀz ɃB ɆE ɇe ɈJ ɉj ɋq ɌR ɍr ɎY ɏy ɓb ɕc ɖd '
    'ɗd ɚə ɠg ɦh ɨi ɫl ɬl ɭl ɱm ɲn ɳn ɼr ɽr ɾr ʂs ʈt ʋv ʐz ʑz ʝj ʠq ʰh ʱh ʲj ʳr ʷw ʸy '
    'ˡl ˢs ʹʹ ͺ, ;; ΅¨ ·· ΐϊ ΰϋ ϐβ ϑθ ϒΥ ϓΎ ϔΫ ϕφ ϖπ ϰκ ϱρ ϲς ϴΘ ϵε ϹΣ ѶѴ ѷѵ ҊЙ ҋй ҎР '
    'ҏр ҒГ ғг ҔГ ҕг ҖЖ җж ҘЗ ҙз ҚК қк ҜК ҝк ҞК ҟк ҢН ңн ҦП ҧп ҪС ҫс ҬТ ҭт ҰҮ ұү ҲХ ҳх '
    'ҶЧ ҷч ҸЧ ҹч ҾҼ ҿҽ ӁЖ ӂж ӃК ӄк ӅЛ ӆл ӇН ӈн ӉН ӊн ӍМ ӎм ӐА ӑа ӒА ӓа ӖЕ ӗе ӚӘ ӛә ӜЖ '
    'ӝж ӞЗ ӟз ӢИ ӣи ӤИ ӥи ӦО ӧо ӪӨ ӫө ӬЭ ӭэ ӮУ ӯу ӰУ ӱу ӲУ ӳу ӴЧ ӵч ӶГ ӷг ӸЫ ӹы ӺГ ӻг '
    'ӼХ ӽх ӾХ ӿх ԒЛ ԓл ԠЛ ԡл ԢН ԣн ԤП ԥп ԦҺ ԧһ ԨН ԩн ԮЛ ԯл ᴬA ᴭÆ ᴮB ᴰD ᴱE ᴳG ᴴH ᴵI ᴶJ '
    'ᴷK ᴸL ᴹM ᴺN ᴼO ᴾP ᴿR ᵀT ᵁU ᵂW ᵃa ᵇb ᵈd ᵉe ᵊə ᵍg ᵏk ᵐm ᵑŋ ᵒo ᵖp ᵗt ᵘu ᵛv ᵝβ ᵞγ ᵟδ '
    'ᵠφ ᵡχ ᵢi ᵣr ᵤu ᵥv ᵦβ ᵧγ ᵨρ ᵩφ ᵪχ ᵬb ᵭd ᵮf ᵯm ᵰn ᵱp ᵲr ᵳr ᵴs ᵵt ᵶz ᵸн ᵽp ᶀb ᶁd ᶂf '
    'ᶃg ᶄk ᶅl ᶆm ᶇn ᶈp ᶉr ᶊs ᶌv ᶍx ᶎz ᶏa ᶑd ᶒe ᶕə ᶖi ᶙu ᶜc ᶝc ᶞð ᶠf ᶤi ᶨj ᶩl ᶪl ᶬm ᶮn '
    'ᶯn ᶳs ᶵt ᶹv ᶻz ᶼz ᶽz ᶿθ ḀA ḁa ḂB ḃb ḄB ḅb ḆB ḇb ḈĆ ḉć ḊD ḋd ḌD ḍd ḎD ḏd ḐD ḑd ḒD '
    'ḓd ḔĒ ḕē ḖĒ ḗē ḘE ḙe ḚE ḛe ḜĔ ḝĕ ḞF ḟf ḠG ḡg ḢH ḣh ḤH ḥh ḦH ḧh ḨH ḩh ḪH ḫh ḬI ḭi '
    'ḮÏ ḯï ḰK ḱk ḲK ḳk ḴK ḵk ḶL ḷl ḸL ḹl ḺL ḻl ḼL ḽl ḾM ḿm ṀM ṁm ṂM ṃm ṄN ṅn ṆN ṇn ṈN '
    'ṉn ṊN ṋn ṌÕ ṍõ ṎÕ ṏõ ṐŌ ṑō ṒŌ ṓō ṔP ṕp ṖP ṗp ṘR ṙr ṚR ṛr ṜR ṝr ṞR ṟr ṠS ṡs ṢS ṣs '
    'ṤŚ ṥś ṦŠ ṧš ṨS ṩs ṪT ṫt ṬT ṭt ṮT ṯt ṰT ṱt ṲU ṳu ṴU ṵu ṶU ṷu ṸŨ ṹũ ṺŪ ṻū ṼV ṽv ṾV '
    'ṿv ẀW ẁw ẂW ẃw ẄW ẅw ẆW ẇw ẈW ẉw ẊX ẋx ẌX ẍx ẎY ẏy ẐZ ẑz ẒZ ẓz ẔZ ẕz ẖh ẗt ẘw ẙy '
    'ẚaʾ ẛſ ẜſ ẝſ ẠA ạa ẢA ảa ẤÂ ấâ ẦÂ ầâ ẨÂ ẩâ ẪÂ ẫâ ẬÂ ậâ ẮĂ ắă ẰĂ ằă ẲĂ ẳă ẴĂ ẵă '
    'ẶĂ ặă ẸE ẹe ẺE ẻe ẼE ẽe ẾÊ ếê ỀÊ ềê ỂÊ ểê ỄÊ ễê ỆÊ ệê ỈI ỉi ỊI ịi ỌO ọo ỎO ỏo ỐÔ '
    'ốô ỒÔ ồô ỔÔ ổô ỖÔ ỗô ỘÔ ộô ỚÓ ớó ỜÒ ờò ỞO ởo ỠÕ ỡõ ỢO ợo ỤU ụu ỦU ủu ỨÚ ứú ỪÙ ừù '
    'ỬU ửu ỮŨ ữũ ỰU ựu ỲY ỳy ỴY ỵy ỶY ỷy ỸY ỹy ỾY ỿy ἀα ἁα ἂα ἃα ἄά ἅά ἆα ἇα ἈΑ ἉΑ ἊΑ '
    'ἋΑ ἌΆ ἍΆ ἎΑ ἏΑ ἐε ἑε ἒε ἓε ἔέ ἕέ ἘΕ ἙΕ ἚΕ ἛΕ ἜΈ ἝΈ ἠη ἡη ἢη ἣη ἤή ἥή ἦη ἧη ἨΗ ἩΗ '
    'ἪΗ ἫΗ ἬΉ ἭΉ ἮΗ ἯΗ ἰι ἱι ἲι ἳι ἴί ἵί ἶι ἷι ἸΙ ἹΙ ἺΙ ἻΙ ἼΊ ἽΊ ἾΙ ἿΙ ὀο ὁο ὂο ὃο ὄό '
    'ὅό ὈΟ ὉΟ ὊΟ ὋΟ ὌΌ ὍΌ ὐυ ὑυ ὒυ ὓυ ὔύ ὕύ ὖυ ὗυ ὙΥ ὛΥ ὝΎ ὟΥ ὠω ὡω ὢω ὣω ὤώ ὥώ ὦω ὧω '
    'ὨΩ ὩΩ ὪΩ ὫΩ ὬΏ ὭΏ ὮΩ ὯΩ ὰα άά ὲε έέ ὴη ήή ὶι ίί ὸο όό ὺυ ύύ ὼω ώώ ᾀα ᾁα ᾂα ᾃα ᾄά '
    'ᾅά ᾆα ᾇα ᾈΑ ᾉΑ ᾊΑ ᾋΑ ᾌΆ ᾍΆ ᾎΑ ᾏΑ ᾐη ᾑη ᾒη ᾓη ᾔή ᾕή ᾖη ᾗη ᾘΗ ᾙΗ ᾚΗ ᾛΗ ᾜΉ ᾝΉ ᾞΗ ᾟΗ '
    'ᾠω ᾡω ᾢω ᾣω ᾤώ ᾥώ ᾦω ᾧω ᾨΩ ᾩΩ ᾪΩ ᾫΩ ᾬΏ ᾭΏ ᾮΩ ᾯΩ ᾰα ᾱα ᾲα ᾳα ᾴά ᾶα ᾷα ᾸΑ ᾹΑ ᾺΑ ΆΆ '
    "ᾼΑ ᾽' ιι ᾿' ῀~ ῁¨ ῂη ῃη ῄή ῆη ῇη ῈΕ ΈΈ ῊΗ ΉΉ ῌΗ ῍' ῎' ῏' ῐι ῑι ῒϊ ΐϊ ῖι ῗϊ ῘΙ ῙΙ "
    "ῚΙ ΊΊ ῝' ῞' ῟' ῠυ ῡυ ῢϋ ΰϋ ῤρ ῥρ ῦυ ῧϋ ῨΥ ῩΥ ῪΥ ΎΎ ῬΡ ῭¨ ΅¨ `` ῲω ῳω ῴώ ῶω ῷω ῸΟ "
    "ΌΌ ῺΩ ΏΏ ῼΩ ´´ ῾' ‗_ ‥.. ‴′′′ ⁇?? ⁈?! ⁉!? ⁗′′′′ ₐa ₑe ₒo ₓx ₔə ₕh ₖk ₗl ₘm ₙn ₚp "
    'ₛs ₜt ₨Rs ℀a/c ℁a/s ℂC ℅c/o ℆c/u ℊg ℋH ℌH ℍH ℎh ℏħ ℐI ℑI ℒL ℕN ℙP ℚQ ℛR ℜR ℝR '
    '℠SM ℡TEL ℤZ ΩΩ ℨZ KK ÅÅ ℬB ℭC ℯe ℰE ℱF ℳM ℴo ℹi ℻FAX ℼπ ℽγ ℾΓ ℿΠ ⅀∑ ⅅD ⅆd ⅇe ⅈi '
    'ⅉj ⅐1⁄7 ⅑1⁄9 ⅒1⁄10 ⅔2⁄3 ⅕1⁄5 ⅖2⁄5 ⅗3⁄5 ⅘4⁄5 ⅙1⁄6 ⅚5⁄6 ⅛1⁄8 ⅜3⁄8 ⅝5⁄8 ⅞7⁄8 ⅟1⁄ ⅠI '
    'ⅡII ⅢIII ⅣIV ⅤV ⅥVI ⅦVII ⅧVIII ⅨIX ⅩX ⅪXI ⅫXII ⅬL ⅭC ⅮD ⅯM ⅰi ⅱii ⅲiii ⅳiv ⅴv '
    'ⅵvi ⅶvii ⅷviii ⅸix ⅹx ⅺxi ⅻxii ⅼl ⅽc ⅾd ⅿm ↉0⁄3 ∬∫∫ ∭∫∫∫ ①1 ②2 ③3 ④4 ⑤5 ⑥6 ⑦7 ⑧8 '
    '⑨9 ⑩10 ⑪11 ⑫12 ⑬13 ⑭14 ⑮15 ⑯16 ⑰17 ⑱18 ⑲19 ⑳20 ⑴(1) ⑵(2) ⑶(3) ⑷(4) ⑸(5) ⑹(6) '
    '⑺(7) ⑻(8) ⑼(9) ⑽(10) ⑾(11) ⑿(12) ⒀(13) ⒁(14) ⒂(15) ⒃(16) ⒄(17) ⒅(18) ⒆(19) ⒇(20) '
    '⒈1. ⒉2. ⒊3. ⒋4. ⒌5. ⒍6. ⒎7. ⒏8. ⒐9. ⒑10. ⒒11. ⒓12. ⒔13. ⒕14. ⒖15. ⒗16. ⒘17. ⒙18. '
    '⒚19. ⒛20. ⒜(a) ⒝(b) ⒞(c) ⒟(d) ⒠(e) ⒡(f) ⒢(g) ⒣(h) ⒤(i) ⒥(j) ⒦(k) ⒧(l) ⒨(m) ⒩(n) '
    '⒪(o) ⒫(p) ⒬(q) ⒭(r) ⒮(s) ⒯(t) ⒰(u) ⒱(v) ⒲(w) ⒳(x) ⒴(y) ⒵(z) ⒶA ⒷB ⒸC ⒹD ⒺE ⒻF ⒼG '
    'ⒽH ⒾI ⒿJ ⓀK ⓁL ⓂM ⓃN ⓄO ⓅP ⓆQ ⓇR ⓈS ⓉT ⓊU ⓋV ⓌW ⓍX ⓎY ⓏZ ⓐa ⓑb ⓒc ⓓd ⓔe ⓕf ⓖg ⓗh '
    'ⓘi ⓙj ⓚk ⓛl ⓜm ⓝn ⓞo ⓟp ⓠq ⓡr ⓢs ⓣt ⓤu ⓥv ⓦw ⓧx ⓨy ⓩz ⓪0 ⱠL ⱡl ⱢL ⱣP ⱤR ⱥa ⱦt ⱧH '
    'ⱨh ⱩK ⱪk ⱫZ ⱬz ⱮM ⱱv ⱲW ⱳw ⱴv ⱸe ⱺo ⱼj ⱽV ⱾS ⱿZ ㉐PTE ㉑21 ㉒22 ㉓23 ㉔24 ㉕25 ㉖26 ㉗27 '
    '㉘28 ㉙29 ㉚30 ㉛31 ㉜32 ㉝33 ㉞34 ㉟35 ㊱36 ㊲37 ㊳38 ㊴39 ㊵40 ㊶41 ㊷42 ㊸43 ㊹44 ㊺45 ㊻46 ㊼47 '
    '㊽48 ㊾49 ㊿50 ㋌Hg ㋍erg ㋎eV ㋏LTD ㍱hPa ㍲da ㍳AU ㍴bar ㍵oV ㍶pc ㍷dm ㍸dm² ㍹dm³ ㍺IU ㎀pA '
    '㎁nA ㎂μA ㎃mA ㎄kA ㎅KB ㎆MB ㎇GB ㎈cal ㎉kcal ㎊pF ㎋nF ㎌μF ㎍μg ㎎mg ㎏kg ㎐Hz ㎑kHz ㎒MHz '
    '㎓GHz ㎔THz ㎕μl ㎖ml ㎗dl ㎘kl ㎙fm ㎚nm ㎛μm ㎜mm ㎝cm ㎞km ㎟mm² ㎠cm² ㎡m² ㎢km² ㎣mm³ ㎤cm³ '
    '㎥m³ ㎦km³ ㎧m∕s ㎨m∕s² ㎩Pa ㎪kPa ㎫MPa ㎬GPa ㎭rad ㎰ps ㎱ns ㎲μs ㎳ms ㎴pV ㎵nV ㎶μV ㎷mV ㎸kV '
    '㎹MV ㎺pW ㎻nW ㎼μW ㎽mW ㎾kW ㎿MW ㏀kΩ ㏁MΩ ㏂a.m. ㏃Bq ㏄cc ㏅cd ㏆C∕kg ㏇Co. ㏈dB ㏉Gy ㏊ha ㏋HP '
    '㏌in ㏍KK ㏎KM ㏏kt ㏐lm ㏑ln ㏒log ㏓lx ㏔mb ㏕mil ㏖mol ㏗PH ㏘p.m. ㏙PPM ㏚PR ㏛sr ㏜Sv ㏝Wb '
    '㏞V∕m ㏟A∕m ㏿gal ꟲC ꟳF ꟴQ ﬀff ﬁfi ﬂfl ﬃffi ﬄffl ﬅst ﬆst ︐, ︑､ ︒｡ ︓: ︔; ︕! ︖? ︙… '
    '︰.. ︱— ︲– ︳_ ︴_ ︵( ︶) ︷{ ︸} ﹁｢ ﹂｣ ﹇[ ﹈] ﹉‾ ﹊‾ ﹋‾ ﹌‾ ﹍_ ﹎_ ﹏_ ﹐, ﹑､ ﹒. ﹔; ﹕: ﹖? '
    '﹗! ﹘— ﹙( ﹚) ﹛{ ﹜} ﹟# ﹠& ﹡* ﹢+ ﹣- ﹤< ﹥> ﹦= ﹨\\ ﹩$ ﹪% ﹫@ 𝐀A 𝐁B 𝐂C 𝐃D 𝐄E 𝐅F 𝐆G 𝐇H 𝐈I '
    '𝐉J 𝐊K 𝐋L 𝐌M 𝐍N 𝐎O 𝐏P 𝐐Q 𝐑R 𝐒S 𝐓T 𝐔U 𝐕V 𝐖W 𝐗X 𝐘Y 𝐙Z 𝐚a 𝐛b 𝐜c 𝐝d 𝐞e 𝐟f 𝐠g 𝐡h 𝐢i 𝐣j '
    '𝐤k 𝐥l 𝐦m 𝐧n 𝐨o 𝐩p 𝐪q 𝐫r 𝐬s 𝐭t 𝐮u 𝐯v 𝐰w 𝐱x 𝐲y 𝐳z 𝚤ı 𝚨Α 𝚩Β 𝚪Γ 𝚫Δ 𝚬Ε 𝚭Ζ 𝚮Η 𝚯Θ 𝚰Ι 𝚱Κ '
    '𝚲Λ 𝚳Μ 𝚴Ν 𝚵Ξ 𝚶Ο 𝚷Π 𝚸Ρ 𝚹Θ 𝚺Σ 𝚻Τ 𝚼Υ 𝚽Φ 𝚾Χ 𝚿Ψ 𝛀Ω 𝛂α 𝛃β 𝛄γ 𝛅δ 𝛆ε 𝛇ζ 𝛈η 𝛉θ 𝛊ι 𝛋κ 𝛌λ 𝛍μ '
    '𝛎ν 𝛏ξ 𝛐ο 𝛑π 𝛒ρ 𝛓ς 𝛔σ 𝛕τ 𝛖υ 𝛗φ 𝛘χ 𝛙ψ 𝛚ω 𝛜ε 𝛝θ 𝛞κ 𝛟φ 𝛠ρ 𝛡π 🄀0. 🄁0, 🄂1, 🄃2, 🄄3, 🄅4, '
    '🄆5, 🄇6, 🄈7, 🄉8, 🄊9, 🄐(A) 🄑(B) 🄒(C) 🄓(D) 🄔(E) 🄕(F) 🄖(G) 🄗(H) 🄘(I) 🄙(J) 🄚(K) 🄛(L) '
    '🄜(M) 🄝(N) 🄞(O) 🄟(P) 🄠(Q) 🄡(R) 🄢(S) 🄣(T) 🄤(U) 🄥(V) 🄦(W) 🄧(X) 🄨(Y) 🄩(Z) 🄫C 🄬R 🄭CD '
    '🄮WZ 🄰A 🄱B 🄲C 🄳D 🄴E 🄵F 🄶G 🄷H 🄸I 🄹J 🄺K 🄻L 🄼M 🄽N 🄾O 🄿P 🅀Q 🅁R 🅂S 🅃T 🅄U 🅅V 🅆W 🅇X 🅈Y '
    '🅉Z 🅊HV 🅋MV 🅌SD 🅍SS 🅎PPV 🅏WC '
).split()

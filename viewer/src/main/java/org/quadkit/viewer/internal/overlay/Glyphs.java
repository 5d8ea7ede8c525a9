package org.quadkit.viewer.internal.overlay;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A font of pen strokes, which is sharp at any size and needs nothing of the system. */
final class Glyphs {
    static final int ADVANCE = 6;
    static final int LOWEST = 8;

    /** A character, then its strokes: runs of points, each a digit across (0 to 4) and a digit down (0 to 8). */
    private static final String TABLE = """
            A 062046 1434;B 00304142334445360600 0333;C 4130100105163645;D 00304145360600;E 40000646 0333
            F 400006 0333;G 41301001051636454323;H 0006 4046 0343;I 1030 2026 1636;J 4045361605
            K 0006 400346;L 000646;M 0600234046;N 06004640;O 100105163645413010;P 06003041423303
            Q 100105163645413010 2447;R 06003041423303 2346;S 413010010213334445361605;T 0040 2026
            U 000516364540;V 002640;W 0016233640;X 0046 4006;Y 002340 2326;Z 00400646
            0 100105163645413010 1432;1 112026 1636;2 01103041420646;3 01103041423323 334445361605
            4 36300444;5 400002324345361605;6 30100105163645443303;7 004016
            8 13020110304142331304051636454433;9 16364541301001021343;. 2626;, 2617;: 2222 2525
            - 1333;+ 0343 2125;_ 0747;/ 0640;\\ 0046;* 2125 0244 0442;( 30212536;) 10212516;[ 30101636;] 10303616
            { 30212213242536;} 10212233242516;< 410345;> 014305;= 0242 0444;! 2024 2626;' 2021;" 1011 3031
            ? 01103041422324 2626;# 1016 3036 0242 0444;% 0640 0010110100 3545463635;~ 03123443;| 2027;^ 122032
            $ 4111021333443505 2026;@ 4422244441301001051636;& 461120310405162644;` 1021
            a 12324346 441405163645;b 0006 0312324345361605;c 4332120305163645;d 4046 4332120305163645
            e 044443321203051636;f 40302126 1242;g 42473818 4332120305163645;h 0006 0312324346
            i 122226 1636 2020;j 2232372818 3030;k 0006 4204 2346;l 1020253646;m 0602 0312232623324346
            n 0206 0312324346;o 120305163645433212;p 0208 0312324345361605;q 4248 4332120305163645
            r 0206 04223243;s 4212031434453606;t 10152646 0232;u 0205163645 4246;v 022642;w 0216243642
            ; 2222 2617
            x 0246 4206;y 0226 42261808;z 02420646
            ß 0601102031322344453626;´ 3021;¨ 1010 3030;¡ 2020 2226;đ 4046 4332120305163645 2151
            """;

    private static final ImmutableMap<Character, List<String>> STROKES = Splitter.onPattern(";(?! )|\n")
            .omitEmptyStrings()
            .splitToStream(TABLE)
            .collect(ImmutableMap.toImmutableMap(
                    glyph -> glyph.charAt(0), glyph -> Splitter.on(' ').splitToList(glyph.substring(2))));
    private static final List<String> BOX = List.of("0040460600");

    /** Combining marks, as they sit on a small letter. */
    private static final ImmutableMap<Character, List<String>> ACCENTS = ImmutableMap.of(
            '\u0300', List.of("1021"), // grave
            '\u0301', List.of("3021"), // acute
            '\u0302', List.of("112031"), // circumflex
            '\u0303', List.of("01103140"), // tilde
            '\u0308', List.of("1010", "3030"), // diaeresis
            '\u030a', List.of("2020"), // ring
            '\u030c', List.of("102130"), // caron
            '\u0327', List.of("262718")); // cedilla

    private static final List<String> DOTLESS_I = List.of("122226", "1636");
    private static final String SHORT_LETTERS = "aceinorsuyz";

    private Glyphs() {}

    /** A character that the font lacks is a box. A tall letter has no room for its accent, and loses it. */
    static List<String> strokes(char character) {
        if (character == ' ') {
            return List.of();
        }
        String parts = Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD);
        char letter = parts.charAt(0);
        List<String> plain = Objects.requireNonNullElse(STROKES.get(letter), BOX);
        List<String> accent = parts.length() > 1 ? ACCENTS.get(parts.charAt(1)) : null;
        return accent == null || SHORT_LETTERS.indexOf(letter) < 0
                ? plain
                : Stream.concat((letter == 'i' ? DOTLESS_I : plain).stream(), accent.stream())
                        .toList();
    }
}

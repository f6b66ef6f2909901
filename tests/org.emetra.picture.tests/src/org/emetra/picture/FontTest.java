package org.emetra.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FontTest {
    @Test
    void measuresAsJava2dDoes() {
        String text = "Маса фільтра, µg ± Ґ∞";
        for (Font font : List.of(Font.regular(12), Font.bold(31))) {
            double drawn = Java2dFonts.of(font)
                    .getStringBounds(text, new FontRenderContext(null, true, true))
                    .getWidth();
            assertEquals(drawn, font.width(text), 0.05);
        }
    }

    @Test
    void wrapsAtSpacesAndHyphens() {
        Font font = Font.regular(10);
        assertEquals(List.of("fuel flow", "meter"), font.wrap("fuel flow\nmeter", font.width("fuel flow m")));
        assertEquals(List.of("non-", "linearity"), font.wrap("non-linearity", font.width("linearity")));
        assertEquals(List.of(""), font.wrap(" ", 50));
    }

    @Test
    void wrappingKeepsEveryLetterWithinTheWidth() {
        Random random = new Random(1);
        Font font = Font.regular(12);
        int[] letters = "Щії w-😀".codePoints().toArray();
        for (int trial = 0; trial < 300; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(90), 0, letters.length).forEach(at -> text.appendCodePoint(letters[at]));
            double width = 20 + random.nextInt(200);
            List<String> lines = font.wrap(text.toString(), width);
            assertEquals(
                    text.toString().replace(" ", ""), String.join("", lines).replace(" ", ""));
            assertTrue(lines.stream().allMatch(line -> font.width(line) <= width + 1e-6), lines::toString);
        }
    }

    @Test
    void shortensWithAnEllipsis() {
        Font font = Font.regular(10);
        assertEquals("torque", font.shortened("torque", 100));
        assertEquals("tor…", font.shortened("torque meter", font.width("tor…")));
    }
}

package org.emetra.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramTest {
    private static final Path ESC = Run.EXAMPLES.resolve("esc");

    @TempDir
    Path folder;

    @Test
    void drawsTheFirstMainResultOrTheNamedOne() throws IOException {
        Path svg = folder.resolve("pt.svg");
        Run.of("diagram", ESC, "-o", svg).assertPrints();
        assertTrue(Files.readString(svg).contains(">0.0959 ± 0.0078 g/kWh<"));

        Path text = folder.resolve("power.mmd");
        Run.of("diagram", ESC, "--result", "gravimetric.power", "--row", "2", "--lang", "uk", "-o", text)
                .assertPrints();
        assertTrue(Files.readString(text).startsWith("ishikawa-beta\n    Потужність: 2\n"), Files.readString(text));

        Path png = folder.resolve("six.PNG");
        Run.of("diagram", "--template", "six-m", "-o", png).assertPrints();
        assertTrue(ImageIO.read(png.toFile()).getWidth() > 600);
    }

    @Test
    void aFactorsNameStaysText() throws IOException {
        Path outline = Files.writeString(folder.resolve("in.mmd"), "ishikawa-beta\nEffect\n  <script>&\n");
        Path svg = folder.resolve("out.svg");
        Run.of("diagram", outline, "-o", svg).assertPrints();
        assertTrue(Files.readString(svg).contains(">&lt;script&gt;&amp;<"));
    }

    @Test
    void badInputWritesNothing() throws IOException {
        Path svg = folder.resolve("out.svg");
        String malformed = "ishikawa-beta\nEffect\n    a\n  b\n";
        Path outline = Files.writeString(folder.resolve("in.mmd"), malformed);
        Run.of("diagram", outline, "-o", svg).assertRefuses("in.mmd, line 4");
        Run.of("diagram", outline, "-o", outline).assertRefuses("the input itself");
        Run.of("diagram", ESC, "--result", "noise", "-o", svg).assertRefuses("--result", "noise");
        Run.of("diagram", ESC, "--result", "pt", "--row", "99", "-o", svg).assertRefuses("--row");
        Run.of("diagram", ESC, "-o", folder.resolve("out.gif")).assertRefuses(".svg, .png or .mmd");
        Run.of("diagram", "-o", svg).assertRefuses("nothing to draw");
        assertFalse(Files.exists(svg));
        assertEquals(malformed, Files.readString(outline));
    }
}

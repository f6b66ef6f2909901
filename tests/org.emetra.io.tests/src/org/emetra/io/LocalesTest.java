package org.emetra.io;

import static org.emetra.io.Samples.ESC;
import static org.emetra.io.Samples.modes;
import static org.emetra.io.Samples.save;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalesTest {
    @TempDir
    Path folder;

    /** Capitals with an I in them show a Turkish lower case, and the export a German or Ukrainian decimal mark. */
    @Test
    void givesTheSameBytesUnderEveryLocale() throws IOException, InterruptedException {
        Path table = save(folder, "MODES.CSV", "TEST_DATE,3 APRIL 2026\n\n" + modes().toUpperCase(Locale.ROOT));
        List<String> outputs = new ArrayList<>();
        for (String locale : List.of("en US", "uk UA", "de DE", "tr TR")) {
            String options = "-Duser.language=" + locale.replace(" ", " -Duser.country=");
            Path export = folder.resolve(locale + ".csv");
            String output = Product.start(
                            folder,
                            List.of(),
                            options,
                            "evaluate",
                            table,
                            "--full",
                            "--export",
                            export,
                            "--values",
                            ESC.resolve("values.toml"),
                            "--bench",
                            ESC.resolve("bench.toml"),
                            "--set",
                            "decision_rule=SIMPLE",
                            "--decimal",
                            "POINT")
                    .output(0);
            outputs.add(output + Samples.text(export));
        }
        assertTrue(outputs.getFirst().contains("0.0959 ± 0.0078"));
        outputs.forEach(output -> assertEquals(outputs.getFirst(), output));
    }
}

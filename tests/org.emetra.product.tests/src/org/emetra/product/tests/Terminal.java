package org.emetra.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs programs in one folder, as a user with a home of their own and no display. */
record Terminal(Path folder, Map<String, String> environment) {
    static final Path ROOT = Path.of(System.getProperty("emetra.root"));

    /** How a program ended. */
    record Ended(int status, String out, String err) {
        Ended prints(String... parts) {
            assertEquals(0, status, out + err);
            Stream.of(parts).forEach(part -> assertTrue(out.contains(part), () -> part + " is not in:\n" + out));
            return this;
        }
    }

    Ended run(Object... command) {
        try {
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            ProcessBuilder builder = new ProcessBuilder(
                            Stream.of(command).map(Object::toString).toList())
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment()
                    .keySet()
                    .removeIf(name -> name.startsWith("EMETRA_") || name.startsWith("GIT_") || "DISPLAY".equals(name));
            builder.environment()
                    .put("EMETRA_HOME", folder.resolve("тека користувача").toString());
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(10, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroy);
                process.destroy();
                throw new AssertionError(builder.command() + " did not end");
            }
            return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    /** The words of a PDF, with one space between them. */
    Ended pdfText(String file) {
        Ended text = run("pdftotext", file, "-");
        return new Ended(text.status(), text.out().replaceAll("\\s+", " "), text.err());
    }
}

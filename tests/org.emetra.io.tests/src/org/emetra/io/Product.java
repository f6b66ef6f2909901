package org.emetra.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The product as a process of its own. */
record Product(Process process, Path log) {

    static Product start(Path folder, List<String> before, String javaOptions, Object... words) throws IOException {
        List<String> command = new ArrayList<>(before);
        command.add(System.getProperty("emetra.launcher"));
        Stream.of(words).map(Object::toString).forEach(command::add);
        Path log = Files.createTempFile(folder, "output", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().merge("EMETRA_JAVA_OPTS", javaOptions, (own, added) -> own + " " + added);
        return new Product(builder.start(), log);
    }

    /** Waits for the end, and gives both streams. */
    String output(int status) throws InterruptedException {
        boolean ended = process.waitFor(2, TimeUnit.MINUTES);
        kill();
        assertTrue(ended);
        assertEquals(status, process.exitValue(), () -> Samples.text(log));
        return Samples.text(log);
    }

    void kill() throws InterruptedException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
    }
}

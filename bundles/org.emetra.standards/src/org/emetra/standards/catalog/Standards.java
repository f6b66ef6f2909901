package org.emetra.standards.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.emetra.core.InputException;
import org.emetra.core.Problem;
import org.emetra.core.Text;
import org.emetra.core.files.Home;
import org.emetra.core.files.TextFiles;
import org.emetra.core.files.TomlSection;
import org.emetra.standards.Cycle;
import org.emetra.standards.Tolerances;

/** The cycles, limits and tolerances on offer: those built in, and those in the user's files. */
public final class Standards {
    /** The tolerances of a test whose limits name no others. */
    public static final String USUAL_TOLERANCES = "esc";

    private static final class BuiltIn {
        static final Standards STANDARDS = load();

        private static Standards load() {
            Standards standards = new Standards();
            for (String name : List.of("cycles.toml", "limits.toml", "tolerances.toml")) {
                try (InputStream in = Standards.class.getResourceAsStream(name)) {
                    standards.add(TomlSection.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), name));
                } catch (IOException broken) {
                    throw new UncheckedIOException(broken);
                }
            }
            return standards;
        }
    }

    private final Map<String, Cycle> cycles = new LinkedHashMap<>();
    private final Map<String, Limits> limits = new LinkedHashMap<>();
    private final Map<String, Tolerances> tolerances = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private Standards() {}

    public static Standards builtIn() {
        return BuiltIn.STANDARDS;
    }

    /** With the files of the folder "standards" in the user's Emetra folder. */
    public static Standards installed() {
        return withFolder(Home.folder().resolve("standards"));
    }

    /** A file that cannot be used adds nothing but a {@linkplain #problems problem}. */
    public static Standards withFolder(Path folder) {
        Standards standards = builtIn().copy();
        if (!Files.isDirectory(folder)) {
            return standards;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".toml"))
                    .sorted()
                    .toList()) {
                try {
                    standards = standards.copy().add(TomlSection.read(file));
                } catch (InputException refused) {
                    standards.problems.add(refused.problem());
                }
            }
        } catch (IOException failure) {
            standards.problems.add(TextFiles.unreadable(folder, failure).problem());
        }
        return standards;
    }

    private Standards copy() {
        Standards copy = new Standards();
        copy.cycles.putAll(cycles);
        copy.limits.putAll(limits);
        copy.tolerances.putAll(tolerances);
        copy.problems.addAll(problems);
        return copy;
    }

    private Standards add(TomlSection file) {
        file.allowOnly("cycles", "limits", "tolerances");
        file.sections("cycles").forEach(entry -> put(cycles, entry, StandardsFile.cycle(entry)));
        file.sections("limits").forEach(entry -> put(limits, entry, StandardsFile.limits(entry)));
        file.sections("tolerances").forEach(entry -> put(tolerances, entry, StandardsFile.tolerances(entry)));
        return this;
    }

    /** A report names a rule by its id, so no file may give an id another meaning. */
    private static <T> void put(Map<String, T> known, TomlSection entry, T item) {
        if (known.containsKey(entry.text("id"))) {
            throw new InputException(
                    entry.place("id"),
                    Text.of("The id “{0}” is taken.", "Ідентифікатор «{0}» уже зайнятий.")
                            .with(entry.text("id")),
                    Text.of("Choose another.", "Виберіть інший."));
        }
        known.put(entry.text("id"), item);
    }

    public List<Cycle> cycles() {
        return List.copyOf(cycles.values());
    }

    public List<Limits> limits() {
        return List.copyOf(limits.values());
    }

    public Optional<Cycle> cycle(String id) {
        return Optional.ofNullable(cycles.get(id));
    }

    public Optional<Limits> limits(String id) {
        return Optional.ofNullable(limits.get(id));
    }

    public Optional<Tolerances> tolerances(String id) {
        return Optional.ofNullable(tolerances.get(id));
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }
}

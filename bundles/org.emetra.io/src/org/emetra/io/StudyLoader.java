package org.emetra.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.emetra.core.InputException;
import org.emetra.core.Place;
import org.emetra.core.Text;
import org.emetra.core.files.TextFiles;
import org.emetra.model.Study;
import org.emetra.model.access.Studies;

/** Makes a study of whatever the user named as input. */
public final class StudyLoader {
    /** The setting in a values file that names the study. */
    static final String TITLE = "title";

    /**
     * What is added to the input. Later ones win: the input's own, then values files, then single settings.
     *
     * @param settings each as NAME=VALUE
     * @param columns each as HEADER=quantity [unit]
     */
    public record Additions(
            List<Path> values,
            List<String> settings,
            Optional<Path> bench,
            List<String> methods,
            List<String> columns) {
        public static final Additions NONE =
                new Additions(List.of(), List.of(), Optional.empty(), List.of(), List.of());
    }

    private StudyLoader() {}

    /** @param input a study, a table, or a folder that holds one table with its values.toml and bench.toml */
    public static Study load(Path input, Additions additions) {
        Study study = Files.isDirectory(input) ? fromFolder(input, additions) : fromFile(input, additions);
        additions.values().forEach(file -> ValuesFile.read(file, study));
        additions.settings().forEach(setting -> set(study, setting));
        additions.bench().ifPresent(file -> study.setBench(BenchFile.read(file)));
        if (!additions.methods().isEmpty()) {
            study.getMethods().clear();
            study.getMethods().addAll(new LinkedHashSet<>(additions.methods()));
        }
        return study;
    }

    private static Study fromFile(Path file, Additions additions) {
        String name = String.valueOf(file.getFileName());
        if (name.toLowerCase(Locale.ROOT).endsWith(StudyFile.EXTENSION)) {
            return StudyFile.read(file);
        }
        Study study = Studies.create();
        study.setTitle(name.replaceFirst("\\.[^.]*$", ""));
        if (name.toLowerCase(Locale.ROOT).endsWith(BudgetFile.EXTENSION)) {
            BudgetFile.readInto(study, file);
            return study;
        }
        study.setTable(TableReader.read(file, additions.columns()));
        return study;
    }

    private static Study fromFolder(Path folder, Additions additions) {
        Study study = fromFile(mainFile(folder), additions);
        if (Files.exists(folder.resolve("values.toml"))) {
            ValuesFile.read(folder.resolve("values.toml"), study);
        }
        if (Files.exists(folder.resolve("bench.toml"))) {
            study.setBench(BenchFile.read(folder.resolve("bench.toml")));
        }
        return study;
    }

    private static Path mainFile(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found = files.filter(file -> file.getFileName()
                            .toString()
                            .matches("(?i)[^.~].*\\.(csv|tsv|txt|dat|xlsx|emetra)|budget\\.toml"))
                    .toList();
            if (found.size() != 1) {
                throw new InputException(
                        Place.file(folder.toString()),
                        Text.of(
                                        "The folder holds {0} tables, budgets or studies.",
                                        "Таблиць, бюджетів або досліджень у теці: {0}.")
                                .with(found.size()),
                        Text.of(
                                "Name the file itself, or a folder with just one.",
                                "Вкажіть сам файл або теку, де він один."));
            }
            return found.getFirst();
        } catch (IOException failure) {
            throw TextFiles.unreadable(folder, failure);
        }
    }

    private static void set(Study study, String assignment) {
        String[] parts = assignment.split("=", 2);
        if (parts.length != 2 || parts[0].isBlank()) {
            throw new InputException(
                    Place.file("--set"),
                    Text.of("“{0}” is not a setting.", "«{0}» не є параметром.").with(assignment),
                    Text.of("Write NAME=VALUE, such as cycle=esc.", "Напишіть НАЗВА=ЗНАЧЕННЯ, наприклад cycle=esc."));
        }
        ValuesFile.set(study, parts[0].strip(), parts[1].strip(), "--set");
    }
}

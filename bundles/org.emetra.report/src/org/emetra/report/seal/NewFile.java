package org.emetra.report.seal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.emetra.core.InputException;
import org.emetra.core.Place;
import org.emetra.core.Text;
import org.emetra.core.files.AtomicFile;

/** Writes a file that must not exist yet, whole or not at all, even when two programs want the same name. */
public final class NewFile {
    private NewFile() {}

    public static void write(Path file, byte[] bytes) {
        write(file, bytes, false);
    }

    static void writePrivate(Path file, byte[] bytes) {
        write(file, bytes, file.getFileSystem().supportedFileAttributeViews().contains("posix"));
    }

    private static void write(Path file, byte[] bytes, boolean ownerOnly) {
        try {
            // The empty file claims the name, and lends its permissions to what replaces it.
            if (ownerOnly) {
                Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else {
                Files.createFile(file);
            }
            try {
                AtomicFile.write(file, out -> out.write(bytes));
            } catch (RuntimeException failure) {
                Files.deleteIfExists(file);
                throw failure;
            }
        } catch (FileAlreadyExistsException taken) {
            throw exists(file);
        } catch (IOException failure) {
            throw new InputException(
                    Place.file(file.toString()),
                    Text.of("The file could not be made.", "Не вдалося створити файл."),
                    Text.of(
                            "Check that the folder exists and may be written to.",
                            "Перевірте, чи існує тека і чи дозволено запис до неї."));
        }
    }

    static InputException exists(Path file) {
        return new InputException(
                Place.file(file.toString()),
                Text.of("The file exists, and is not overwritten.", "Файл уже існує, і його не буде перезаписано."),
                Text.of("Choose another name.", "Виберіть іншу назву."));
    }
}

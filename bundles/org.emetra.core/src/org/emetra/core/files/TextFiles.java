package org.emetra.core.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.emetra.core.InputException;
import org.emetra.core.Place;
import org.emetra.core.Text;

/** Reads small text files. */
public final class TextFiles {
    private static final int MOST_MEGABYTES = 16;

    private TextFiles() {}

    public static String read(Path file) {
        Place place = Place.file(file.toString());
        try {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw new InputException(
                        place,
                        Text.of("The file is larger than {0} MB.", "Файл більший за {0} МБ.")
                                .with(MOST_MEGABYTES),
                        Text.of("Check that it is the file you meant.", "Перевірте, чи це потрібний файл."));
            }
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(Files.readAllBytes(file)))
                    .toString();
            return text.startsWith("\ufeff") ? text.substring(1) : text;
        } catch (CharacterCodingException notUnicode) {
            throw new InputException(
                    place,
                    Text.of("The file is not UTF-8 text.", "Файл не є текстом UTF-8."),
                    Text.of("Save it as UTF-8.", "Збережіть його в UTF-8."));
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    public static InputException unreadable(Path file, IOException failure) {
        return new InputException(
                Place.file(file.toString()),
                Text.of("The file could not be read: {0}.", "Не вдалося прочитати файл: {0}.")
                        .with(reason(failure)),
                Text.of("Check its name and folder.", "Перевірте його назву та теку."));
    }

    static Text reason(IOException failure) {
        return switch (failure) {
            case NoSuchFileException absent ->
                Text.of("there is no such file or folder", "такого файлу або теки немає");
            case AccessDeniedException denied -> Text.of("access is denied", "доступ заборонено");
            case FileSystemException other when other.getReason() != null -> Text.plain(other.getReason());
            default -> Text.plain(String.valueOf(failure.getMessage()));
        };
    }
}

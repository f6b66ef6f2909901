package org.emetra.core.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * What a file's bytes tell of its text.
 *
 * @param lines how many line ends it has, roughly
 */
public record Encoding(Charset charset, Certainty certainty, long lines) {
    private static final String COMMON_CYRILLIC = "оаеиінтрсвлкмдп";

    /** How far the charset can be trusted. */
    public enum Certainty {
        /** Marked in the file, or valid as UTF-8. */
        SURE,
        /** A code page, told from how often its letters occur. */
        GUESSED,
        /** UTF-8 with some bytes of another encoding. */
        MIXED,
        /** Not text. */
        BINARY
    }

    /** Reads the stream to its end. */
    public static Encoding detect(InputStream in) throws IOException {
        byte[] block = new byte[1 << 16];
        int length = in.readNBytes(block, 0, block.length);
        Charset wide = wideCharset(block, length);
        Census census = new Census();
        while (length > 0) {
            census.count(block, length);
            length = in.readNBytes(block, 0, block.length);
        }
        long lines = Math.max(census.bytes['\n'], census.bytes['\r']);
        if (!wide.equals(StandardCharsets.UTF_8)) {
            return new Encoding(wide, Certainty.SURE, lines);
        }
        if (census.controls() * 20 > census.total) {
            return new Encoding(wide, Certainty.BINARY, lines);
        }
        long broken = census.broken + (census.awaited > 0 ? 1 : 0);
        if (broken == 0 || census.sequences >= broken) {
            return new Encoding(wide, broken == 0 ? Certainty.SURE : Certainty.MIXED, lines);
        }
        return new Encoding(census.codePage(), Certainty.GUESSED, lines);
    }

    /** UTF-16 by its mark, or by the zero half of its digits and separators; otherwise UTF-8. */
    private static Charset wideCharset(byte[] start, int length) {
        int mark = length < 2 ? 0 : (start[0] & 0xff) << 8 | start[1] & 0xff;
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i & 1] += start[i] == 0 ? 1 : 0;
        }
        if (mark == 0xfffe || (zeros[1] * 16 > length && zeros[0] * 20 < zeros[1])) {
            return StandardCharsets.UTF_16LE;
        }
        if (mark == 0xfeff || (zeros[0] * 16 > length && zeros[1] * 20 < zeros[0])) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static final class Census {
        private final long[] bytes = new long[256];
        private long total;
        private long sequences;
        private long broken;
        private int awaited;
        private int previous;
        private long lettersAfterHigh;
        private long lettersAfterLatin;

        void count(byte[] block, int length) {
            total += length;
            ByteBuffer words = ByteBuffer.wrap(block);
            for (int from = 0; from < length; from += Long.BYTES) {
                int to = Math.min(length, from + Long.BYTES);
                if (to - from == Long.BYTES && previous < 0x80 && isPrintable(words.getLong(from))) {
                    previous = block[to - 1];
                } else {
                    countEach(block, from, to);
                }
            }
        }

        /** Whether all eight bytes lie from space to 127. Most of a table does, and says nothing of its encoding. */
        private static boolean isPrintable(long eight) {
            return ((eight | (eight - 0x2020202020202020L)) & 0x8080808080808080L) == 0;
        }

        private void countEach(byte[] block, int from, int to) {
            for (int i = from; i < to; i++) {
                int value = block[i] & 0xff;
                if ((value | previous) >= 0x80) {
                    countHigh(value, previous);
                }
                bytes[value]++;
                previous = value;
            }
        }

        private void countHigh(int value, int last) {
            if (value >= 0x80 && last >= 0x80) {
                lettersAfterHigh++;
            } else if (Math.max(value, last) >= 0xc0 && Character.isLetter(Math.min(value, last))) {
                lettersAfterLatin++;
            }
            boolean continues = (value & 0xc0) == 0x80;
            if (awaited > 0 && continues) {
                awaited--;
                sequences += awaited == 0 ? 1 : 0;
                return;
            }
            boolean leads = value >= 0xc2 && value <= 0xf4;
            broken += (awaited > 0 ? 1 : 0) + (value >= 0x80 && !leads ? 1 : 0);
            awaited = leads ? (value < 0xe0 ? 1 : value < 0xf0 ? 2 : 3) : 0;
        }

        long controls() {
            long controls = 0;
            for (int value = 0; value < '\t'; value++) {
                controls += bytes[value];
            }
            return controls;
        }

        /** Cyrillic letters come in runs, while accented ones stand among Latin letters. */
        Charset codePage() {
            if (lettersAfterHigh <= lettersAfterLatin) {
                return Charset.forName("windows-1252");
            }
            Charset windows = Charset.forName("windows-1251");
            return Stream.of("IBM866", "KOI8-U")
                    .map(Charset::forName)
                    .filter(rare -> commonLetters(rare) > 10 + 2 * commonLetters(windows))
                    .max(Comparator.comparingLong(this::commonLetters))
                    .orElse(windows);
        }

        private long commonLetters(Charset page) {
            long count = 0;
            for (byte letter : COMMON_CYRILLIC.getBytes(page)) {
                count += letter < 0 ? bytes[letter & 0xff] : 0;
            }
            return count;
        }
    }
}

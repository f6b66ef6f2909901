package org.emetra.io.table;

import java.text.Normalizer;
import java.util.Arrays;

/** Gives equal cells one String, and looks them up without making one. */
final class SharedTexts {
    /** Past this many different texts there is little to share. */
    private static final int MOST_SLOTS = 1 << 18;
    /** Texts that collide more often than this are not worth the search. */
    private static final int MOST_PROBES = 16;

    private record Entry(int hash, char[] letters, String text) {}

    private Entry[] slots = new Entry[64];
    private int count;
    private char[] lastLetters = new char[0];
    private String lastText = "";

    String of(char[] letters, int from, int to) {
        if (Arrays.equals(lastLetters, 0, lastLetters.length, letters, from, to)) {
            return lastText;
        }
        int hash = 0;
        int bits = 0;
        for (int at = from; at < to; at++) {
            hash = hash * 31 + letters[at];
            bits |= letters[at];
        }
        int slot = start(hash);
        int probes = 0;
        for (; slots[slot] != null && probes < MOST_PROBES; slot = (slot + 1) & (slots.length - 1), probes++) {
            Entry entry = slots[slot];
            if (entry.hash == hash && Arrays.equals(entry.letters, 0, entry.letters.length, letters, from, to)) {
                lastLetters = entry.letters;
                lastText = entry.text;
                return entry.text;
            }
        }
        String text = new String(letters, from, to - from);
        if (bits >= 0x80) {
            // A label must be the same label with a no-break space in it, or with its accents stored apart.
            text = Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
        }
        lastLetters = Arrays.copyOfRange(letters, from, to);
        lastText = text;
        if (slots[slot] == null && count * 2 < MOST_SLOTS) {
            slots[slot] = new Entry(hash, lastLetters, text);
            if (++count * 2 > slots.length) {
                grow();
            }
        }
        return text;
    }

    private int start(int hash) {
        return (hash * 0x9e3779b9 >>> 14) & (slots.length - 1);
    }

    private void grow() {
        Entry[] old = slots;
        slots = new Entry[old.length * 2];
        for (Entry entry : old) {
            if (entry != null) {
                int slot = start(entry.hash);
                while (slots[slot] != null) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}

package org.emetra.io.study;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** A part of a stored study, apart from any version of the model. Migrations change its collections in place. */
public record Element(String name, Map<String, String> attributes, List<Element> children, StringBuilder text) {
    private static final int BLOCK = 4096;

    public static Element named(String name) {
        return new Element(name, new LinkedHashMap<>(), new ArrayList<>(), new StringBuilder());
    }

    /** A CRC-32 of the content, which line ends, indents and the order of attributes do not change. */
    String checksum() {
        CRC32 sum = new CRC32();
        addTo(sum, ByteBuffer.allocate(2 * BLOCK));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    private void addTo(CRC32 sum, ByteBuffer block) {
        add(name + " " + attributes.size() + " " + children.size(), sum, block);
        new TreeMap<>(attributes).forEach((key, value) -> {
            add(key, sum, block);
            add(value, sum, block);
        });
        add(text.toString(), sum, block);
        children.forEach(child -> child.addTo(sum, block));
    }

    private static void add(String text, CRC32 sum, ByteBuffer block) {
        sum.update(block.clear().putInt(text.length()).flip());
        for (int from = 0; from < text.length(); from += BLOCK) {
            int to = Math.min(text.length(), from + BLOCK);
            block.clear().asCharBuffer().put(text, from, to);
            sum.update(block.limit(2 * (to - from)));
        }
    }
}

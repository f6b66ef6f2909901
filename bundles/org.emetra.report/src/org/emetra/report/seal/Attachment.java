package org.emetra.report.seal;

/**
 * A file inside a PDF.
 *
 * @param relationship to the printed pages, in PDF/A-3's words: Source, Data or Supplement
 */
public record Attachment(String name, String mediaType, String relationship, String description, byte[] bytes) {}

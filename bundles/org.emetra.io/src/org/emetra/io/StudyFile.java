package org.emetra.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.emetra.core.InputException;
import org.emetra.core.Place;
import org.emetra.core.Text;
import org.emetra.core.files.AtomicFile;
import org.emetra.core.files.TextFiles;
import org.emetra.model.ModelPackage;
import org.emetra.model.Study;

/** A study as an .emetra file. */
public final class StudyFile {
    public static final String EXTENSION = ".emetra";
    public static final int FORMAT_VERSION = 1;

    private StudyFile() {}

    public static Study read(Path file) {
        ModelPackage.eINSTANCE.eClass();
        XMLResource resource = new XMIResourceImpl();
        try (InputStream in = Files.newInputStream(file)) {
            resource.load(
                    in,
                    Map.of(
                            XMLResource.OPTION_PARSER_FEATURES,
                            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
        } catch (IOException failure) {
            throw TextFiles.unreadable(file, failure);
        }
        if (resource.getContents().size() == 1
                && resource.getContents().removeFirst() instanceof Study study
                && study.getFormatVersion() == FORMAT_VERSION) {
            return study;
        }
        throw new InputException(
                Place.file(file.toString()),
                Text.of("This is not a study of this version of Emetra.", "Це не дослідження цієї версії Emetra."),
                Text.of("Open it with a newer version.", "Відкрийте його новішою версією."));
    }

    public static void write(Study study, Path file) {
        Study copy = EcoreUtil.copy(study);
        copy.setFormatVersion(FORMAT_VERSION);
        XMLResource resource = new XMIResourceImpl();
        resource.getContents().add(copy);
        AtomicFile.write(file, out -> resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8")));
    }
}
